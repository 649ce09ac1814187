package pay

import (
	"math/big"
	"slices"
	"strings"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/policy"
)

// The limits beyond which an amount seems to have lost or gained a 万 or a 亿.
const (
	totalGap     = 5000 // between neighbours among the company's totals, of which a profit may be slight
	profitToPay  = 10   // how many times a profit or a loss the leaders' pay may be
	leastOpening = 1000 // yuan, for an opening figure
)

// isTotal reports whether an input is an amount of the whole company. One with a
// bare_min is a wage or a standard, which is refused if it lacks its 万.
func isTotal(d *policy.Def) bool {
	return d.Input != nil && d.Kind == formula.Money && d.Input.BareMin == nil
}

// isScale reports whether a total measures the company's size, and so is never near zero.
func isScale(d *policy.Def) bool { return !d.Input.Signed || d.Input.Key == "net_assets" }

func magnitude(f *Figure) *big.Rat { return new(big.Rat).Abs(f.Value().Num) }

// dwarfs reports whether x is at least so many times y.
func dwarfs(x, y *big.Rat, times int) bool { return x.Cmp(exact.Mul(y, exact.Int(times))) >= 0 }

// totals compares the company's totals with each other, with the policy's bands and with its leaders' pay.
func (p plausibility) totals() {
	var totals []*Figure
	for _, f := range p.Company.figures {
		if f == nil || f.Origin != Entered || !isTotal(f.Def) {
			continue
		}
		if !p.Policy.BuiltIn && !f.Def.BuiltIn() { // A company's own input may as well be a small base or a fund.
			if isSize(f) {
				p.besideBands(f)
			}
			continue
		}
		if isSize(f) {
			totals = append(totals, f)
		}
		for i := range f.Value().Items {
			item := &Figure{Def: f.Def, Scope: f.Scope, Origin: Entered, known: Known{&f.Value().Items[i], f.known.pos}}
			if isSize(item) {
				totals = append(totals, item)
			}
		}
	}
	// What has been reported beside last year's figure needs no second finding for the other year.
	totals = slices.DeleteFunc(totals, func(f *Figure) bool { return p.reported[f] || p.reported[p.thisYears(f)] })
	p.together(totals, totalGap)
	sound := slices.DeleteFunc(totals, func(f *Figure) bool { return p.reported[f] })
	var paid exact.Fen
	for _, person := range p.People() {
		paid += person.Fen(policy.Annual)
	}
	for _, f := range sound {
		times := profitToPay
		if largest := sound[len(sound)-1]; isScale(f.Def) {
			times = 1
			if dwarfs(magnitude(largest), magnitude(f), amountGap) {
				p.farFrom(f, largest.Def.Label, largest.Value().InProse())
			}
		}
		p.besideBands(f)
		if dwarfs(paid.Yuan(), magnitude(f), times) {
			p.farFrom(f, lang.T("所列人员的年度薪酬合计", "everyone's annual pay"), yuan(paid))
		}
	}
}

// targets compares the measures typed in a row with one that a rule takes from the company's totals.
func (p plausibility) targets() {
	for s := range p.Company.All() {
		for _, taken := range s.figures {
			if taken == nil || taken.Def.Kind != formula.Measure || taken.Def.Rule == nil || !isSize(taken) ||
				!slices.ContainsFunc(p.Policy.Company.Defs, func(d *policy.Def) bool { return isTotal(d) && taken.Def.Rule.Uses(d) }) {
				continue
			}
			typed := slices.DeleteFunc(slices.Clone(s.figures), func(f *Figure) bool {
				return f == nil || f.Origin != Entered || f.Def.Kind != formula.Measure || !isSize(f)
			})
			if len(typed) > 0 && !slices.ContainsFunc(typed, func(f *Figure) bool { return p.reported[f] || !apart(f, taken, pairGap) }) {
				p.farFrom(typed[0], taken.Def.Label, taken.Value().InProse())
			}
		}
	}
}

// percentSigns reports a row, such as an indicator's, whose measures are typed some with % and some without.
func (p plausibility) percentSigns() {
	for s := range p.Company.All() {
		typed := slices.DeleteFunc(slices.Clone(s.figures), func(f *Figure) bool {
			return f == nil || f.Origin != Entered || f.Def.Kind != formula.Measure || !isSize(f)
		})
		rate := slices.IndexFunc(typed, func(f *Figure) bool { return f.Value().Kind == formula.Rate })
		plain := slices.IndexFunc(typed, func(f *Figure) bool { return f.Value().Kind != formula.Rate && dwarfs(magnitude(f), exact.Int(1), 1) })
		if s.Parent != nil && rate >= 0 && plain >= 0 {
			p.farFrom(typed[plain], typed[rate].Def.Label, typed[rate].Value().InProse())
		}
	}
}

// series compares the totals in each column of a policy's own lists, such as the profit of each month.
func (p plausibility) series() {
	for _, d := range p.Policy.Defs {
		if !isTotal(d) || !d.Input.ForRules || d.Level.List == nil || d.Level.List.Level != p.Policy.Company {
			continue
		}
		var column []*Figure
		for _, row := range p.Company.Rows(d.Level.List.Name) {
			if f := row.figures[d.Index]; f != nil && f.Origin == Entered && isSize(f) && !isPersonal(row) {
				column = append(column, f)
			}
		}
		p.together(column, pairGap)
	}
}

// thisYears returns the figure of this year of which f states last year's, or nil.
func (p plausibility) thisYears(f *Figure) *Figure {
	if d := p.Policy.Def(f.Def.Input.From); d != nil {
		return p.Company.figures[d.Index]
	}
	return nil
}

func (p plausibility) farFrom(f *Figure, what, other lang.Text) {
	p.report(f, "implausible-amount", lang.F("%s为%s，而%s为%s，相差悬殊；请核对单位和位数。", "“%s” is %s, far from the %[4]s of %[3]s. Check the unit and the digits.",
		f.Def.Label, f.Value().InProse(), what, other))
}

// besideBands reports a total that lies far outside the edges of the bands in which a rule looks it up.
func (p plausibility) besideBands(f *Figure) {
	for _, d := range p.Policy.Company.Defs {
		if d.Bands == nil || !slices.ContainsFunc(p.Policy.Defs, func(by *policy.Def) bool { return by.Rule != nil && by.Rule.Uses(d) && by.Rule.Uses(f.Def) }) {
			continue
		}
		var edges []*big.Rat
		for _, band := range d.Bands.Rows {
			for _, edge := range []formula.Value{band.Lower.At, band.Upper.At} {
				if edge.IsYuan() && edge.Num.Sign() > 0 {
					edges = append(edges, edge.Num)
				}
			}
		}
		slices.SortFunc(edges, (*big.Rat).Cmp)
		switch what := lang.F("“%s”的分档界限", "the edge of a band in “%s”", d.Label); {
		case edges == nil:
		case dwarfs(edges[0], magnitude(f), amountGap):
			p.farFrom(f, what, yuan(exact.ToFen(edges[0])))
		case dwarfs(magnitude(f), edges[len(edges)-1], pairGap):
			p.farFrom(f, what, yuan(exact.ToFen(edges[len(edges)-1])))
		}
	}
}

// openingFigures reports amounts under earlier_years that are tiny, or far from the same figure this year.
func (p plausibility) openingFigures() {
	for _, year := range p.Company.Rows("earlier_years") {
		p.openingRow(year, "earlier_year.figures", p.Company)
		for _, row := range year.Rows("earlier_year.people") {
			p.openingRow(row, "earlier_person.figures", p.Person(row.Row.Value("earlier_person.id").Word))
		}
	}
}

// openingRow does so for one row. The scope now is that of this year, and is nil for a leaver.
func (p plausibility) openingRow(row *Scope, figures string, now *Scope) {
	stated := row.Row.Entry(figures)
	if stated == nil {
		return
	}
	for _, field := range stated.Node.Fields {
		d := p.Policy.Def(strings.ToLower(field.Key))
		v, _ := d.Read(field.Value) // A year with one that cannot be read is refused before this.
		f := &Figure{Def: d, Scope: p.Company, known: Known{&v, &field.Value.Pos}}
		if !d.InYuan() || !isSize(f) {
			continue
		}
		odd := dwarfs(exact.Int(leastOpening), magnitude(f), 1)
		if now != nil {
			f.Scope = now
			same := now.figures[d.Index]
			odd = odd || same != nil && isSize(same) && apart(f, same, pairGap)
		}
		if odd {
			p.report(f, "implausible-amount", lang.F("期初数据中的%s为%s，不合常理；请核对单位和位数。",
				"Among the opening figures, “%s” is %s, which is implausible. Check the unit and the digits.", d.Label, v.InProse()))
		}
	}
}
