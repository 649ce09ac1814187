package pay

import (
	"cmp"
	"math/big"
	"slices"
	"strings"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/policy"
)

// How far apart figures of one kind must be for one of them to look like a slip.
const (
	amountGap  = 50   // so that a hundredfold slip shows even beside a figure twice as large
	pairGap    = 1000 // for figures with less in common: only two people, or a target and its result
	scoreGap   = 5
	fullMarks  = 100 // unless the input declares a scale
	yearsAhead = 2   // a year's pay is settled in the next, and a term's may take one more
)

// reportDoubts makes findings of the places where the files may have been misread.
func (c *calculation) reportDoubts() {
	for _, doubt := range c.File.Doubts {
		severity, message := policy.Explain, doubt.Message
		if doubt.Slight {
			severity, message = policy.Note, lang.F("%s%s", "%s %s", message, doubt.Hint)
		}
		finding := c.note(c.Company, doubt.Pos, severity, doubt.Code, lang.T("文件按本意读取", "The files are read as they were meant"), message)
		finding.Mend = doubt.Hint
	}
}

// checkPlausible reports inputs that are possible, but more likely to be slips.
// It goes by their kinds and declarations, so it serves every policy.
func (c *calculation) checkPlausible() {
	check := plausibility{calculation: c, reported: map[*Figure]bool{}}
	var peers orderedSet[*policy.Def]
	entered := map[*policy.Def][]*Figure{}
	for s := range c.Company.All() {
		var measures []*Figure
		for _, f := range s.figures {
			if f == nil || f.Origin != Entered {
				continue
			}
			check.alone(f)
			switch {
			case !isSize(f):
			case f.Def.Kind == formula.Measure && s.Parent != nil:
				measures = append(measures, f)
			case (f.Def.InYuan() || isScore(f.Def)) && isPersonal(s):
				peers.add(f.Def)
				entered[f.Def] = append(entered[f.Def], f)
			}
		}
		check.together(measures, pairGap)
	}
	for _, d := range peers.items {
		switch figures := entered[d]; {
		case len(figures) == 2 && d.InYuan():
			check.together(figures, pairGap)
		case len(figures) > 2:
			check.together(figures, gapFor(d))
		}
	}
	check.allowances(entered[c.Policy.Def("post.allowance")])
	check.totals()
	check.targets()
	check.percentSigns()
	check.series()
	check.openingFigures()
}

type plausibility struct {
	*calculation
	reported map[*Figure]bool
}

// report makes a finding that a reason answers. Each input has a key of its own,
// so that the answer for one does not cover another.
func (p plausibility) report(f *Figure, id string, message lang.Text) {
	if !p.reported[f] {
		p.reported[f] = true
		finding := p.note(f.Scope, f.Pos(), policy.Explain, id, lang.T("输入的数据合乎常理", "The inputs are plausible"), message)
		finding.Check.Key = id + "." + f.Def.Name
	}
}

func (p plausibility) alone(f *Figure) {
	switch d := f.Def; {
	case d.Input.Refers:
		p.reference(f)
	case d.Input.Shape != policy.Single:
	case d.Kind == formula.Date || d.Kind == formula.Month:
		p.date(f)
	case !isSize(f):
	case isScore(d):
		p.score(f)
		p.besideLastYear(f)
	case d.InYuan():
		p.besideLastYear(f)
		p.besidePay(f)
		p.repeated(f)
	}
}

// besidePay reports other income or contributions above the person's own pay, as when a column in yuan is read in 万元.
func (p plausibility) besidePay(f *Figure) {
	if f.Def.Name != "income.amount" && f.Def.Name != "person.contributions" {
		return
	}
	person := f.Scope.Owner()
	if annual := person.Fen(policy.Annual); annual > 0 && exact.ToFen(f.Value().Num) > annual && !person.Yes(policy.TotalAlone) {
		p.report(f, "implausible-amount", lang.F("%s为%s，超过本人的年度薪酬%s；请核对单位和位数。",
			"“%s” is %s, more than the person's annual pay of %s. Check the unit and the digits.", f.Def.Label, f.Value().InProse(), yuan(annual)))
	}
}

// repeated reports an amount that an earlier post of the person has too, or an
// earlier item of the same kind of income. The two are added, but may each be the year's.
func (p plausibility) repeated(f *Figure) {
	s, d := f.Scope, f.Def
	isIncome := d.Name == "income.amount"
	if !isIncome && (s.Level.Name != policy.PostLevel || d.Kind != formula.Money || d.Input.Standing) {
		return
	}
	kind := func(row *Scope) string { return row.Row.Value("income.kind").Word }
	for _, row := range s.Parent.Rows(s.Level.List.Name) {
		if row == s {
			return
		}
		if g := row.figures[d.Index]; g != nil && g.Origin == Entered && g.Value().Equal(f.Value()) && (!isIncome || kind(row) == kind(s)) {
			p.report(f, "implausible-amount", lang.F("%s在此人的两行中都是%s，已经相加。它是全年合计的，请按行拆分；确是各行自己的金额的，请答复说明。",
				"“%s” is %s in two of the person's rows, which were added up. If it is the year's total, divide it between them. If it is each row's own, say so in an answer.", d.Label, f.Value().InProse()))
		}
	}
}

// isSize reports whether f is one number, and not zero, which is never a matter of a lost 万.
func isSize(f *Figure) bool { return f.Value().Num != nil && f.Value().Num.Sign() != 0 }

func isPersonal(s *Scope) bool { return s.ID != "" || s.Level.Name == policy.PostLevel }

// isScore reports whether an input declares a scale, or is called a score of the company or a person.
func isScore(d *policy.Def) bool {
	if d.Kind != formula.Number || d.Input.Scale != nil {
		return d.Input.Scale != nil
	}
	whole := slices.Contains([]string{policy.CompanyLevel, policy.PersonLevel, policy.MemberLevel}, d.Level.Name)
	called := strings.Contains(d.Name, "score") || strings.Contains(d.Label.ZH, "得分") || strings.Contains(d.Label.ZH, "评分")
	return whole && called && !d.Input.Signed && !strings.ContainsAny(d.Label.ZH, "加扣减奖罚率权") && !strings.Contains(d.Label.ZH, "系数")
}

func gapFor(d *policy.Def) int {
	if d.InYuan() {
		return amountGap
	}
	return scoreGap
}

func apart(a, b *Figure, times int) bool {
	x, y := new(big.Rat).Abs(a.Value().Num), new(big.Rat).Abs(b.Value().Num)
	return x.Cmp(exact.Mul(y, exact.Int(times))) >= 0 || y.Cmp(exact.Mul(x, exact.Int(times))) >= 0
}

func (p plausibility) score(f *Figure) {
	in := f.Def.Input
	scale, leastShare := cmp.Or(in.Scale, in.Max, exact.Int(fullMarks)), big.NewRat(1, 10)
	if in.Scale == nil {
		leastShare = big.NewRat(1, 50) // which leaves room for marks out of five
	}
	if x := f.Value().Num; x.Cmp(exact.Mul(scale, exact.Int(2))) > 0 || x.Cmp(exact.Mul(scale, leastShare)) <= 0 {
		p.report(f, "implausible-score", lang.F("%s为%s，与%s分的分制相差悬殊；请核对小数点，得分不加百分号。",
			"“%s” is %s, far from a scale of %s. Check the decimal point; a score has no percent sign.", f.Def.Label, f.Value().InProse(), formula.Num(scale).Display()))
	}
}

// besideLastYear compares an input with its own value last year. One that states
// last year's figure is compared with this year's.
func (p plausibility) besideLastYear(f *Figure) {
	now, before := f, &Figure{}
	switch from := p.Policy.Def(f.Def.Input.From); {
	case from != nil:
		now, before = f.Scope.at(from.Level).figures[from.Index], f
	case f.Scope.Parent == nil || f.Scope.Level.Name == policy.PersonLevel:
		before = p.recalled(f.Def, f.Scope, p.Year-1)
	}
	if now == nil || !isSize(now) || !isSize(before) || !apart(now, before, gapFor(f.Def)) {
		return
	}
	if now.Origin == Entered {
		f = now
	}
	p.report(f, slipID(f), lang.F("%s本年为%s，上年为%s，相差悬殊；请核对单位和位数。", "“%s” is %s this year and %s last year, which is far apart. Check the units and the digits.",
		now.Def.Label, now.Value().InProse(), before.Value().InProse()))
}

// together looks for a wide gap among figures that should be alike, and reports those on its smaller side.
func (p plausibility) together(figures []*Figure, gap int) {
	slices.SortStableFunc(figures, func(a, b *Figure) int { return new(big.Rat).Abs(a.Value().Num).Cmp(new(big.Rat).Abs(b.Value().Num)) })
	for i := 1; i < len(figures); i++ {
		if !apart(figures[i-1], figures[i], gap) {
			continue
		}
		odd, nearest := figures[:i], figures[i]
		if 2*i > len(figures) {
			odd, nearest = figures[i:], figures[i-1]
		}
		whose := nearest.Def.Label
		if nearest.Def == odd[0].Def && nearest.Scope.Owner() != nil {
			whose = nearest.Scope.Owner().Name
		}
		for _, f := range odd {
			p.report(f, slipID(f), lang.F("%s为%s，而%s为%s，相差悬殊；请核对单位和位数。", "“%s” is %s, far from the %[4]s of %[3]s. Check the unit and the digits.",
				f.Def.Label, f.Value().InProse(), whose, nearest.Value().InProse()))
		}
	}
}

// allowances reports a yearly allowance that looks prorated already: for a part of the
// year, it is less than a month above that part of what others in the role have for the whole.
func (p plausibility) allowances(figures []*Figure) {
	months := func(f *Figure) int { return f.Scope.Count("post.months") }
	role := func(f *Figure) string { return f.Scope.Figure("post.main_role").Value().Word }
	for _, f := range figures {
		if months(f) == 0 || months(f) == 12 {
			continue
		}
		peers := slices.DeleteFunc(slices.Clone(figures), func(g *Figure) bool { return months(g) < 12 || role(g) != role(f) })
		if len(peers) == 0 {
			continue
		}
		least := slices.MinFunc(peers, func(a, b *Figure) int { return a.Value().Num.Cmp(b.Value().Num) })
		if f.Value().Num.Cmp(exact.Mul(least.Value().Num, big.NewRat(int64(months(f)+1), 12))) < 0 {
			p.report(f, "implausible-amount", lang.F("%s为%s，还要按任职月数折算，而全年任职的%s为%s。填的是任职月份的实际金额的，请改填本年实际津贴（allowance_paid）。",
				"“%s” is %s, which is then prorated, while %s has %s for the whole year. If it is the amount for the months served, enter it as allowance_paid.",
				f.Def.Label, f.Value().InProse(), least.Scope.Owner().Name, least.Value().InProse()))
		}
	}
}

func slipID(f *Figure) string {
	if isScore(f.Def) {
		return "implausible-score"
	}
	return "implausible-amount"
}

func (p plausibility) date(f *Figure) {
	if f.Value().Time().Year() > p.Year+cmp.Or(f.Def.Input.YearsAhead, yearsAhead) {
		p.report(f, "implausible-date", lang.F("%s为%s，远在%d年之后；请核对年份。", "“%s” is %s, long after %d. Check the year.", f.Def.Label, f.Value().Display(), p.Year))
	}
	for _, name := range f.Def.Input.NotBefore {
		d := p.Policy.Def(name)
		if f.Scope.at(d.Level) == nil {
			continue
		}
		if earlier := f.Scope.at(d.Level).figures[d.Index]; earlier != nil && earlier.Value().Num != nil && f.Value().Num.Cmp(earlier.Value().Num) < 0 {
			p.report(f, "implausible-date", lang.F("%s为%s，早于%s%s；请核对。", "“%s” is %s, which is before “%s”, %s. Check both.", f.Def.Label, f.Value().Display(), d.Label, earlier.Value().Display()))
		}
	}
}

// reference reports each id that is nobody's. No reason can make it somebody's.
func (p plausibility) reference(f *Figure) {
	ids := f.Value().Items
	if f.Value().Kind != formula.List {
		ids = []formula.Value{f.Value()}
	}
	for _, id := range ids {
		if p.Person(id.Word) != nil {
			continue
		}
		var known []lang.Text
		for _, person := range p.People() {
			if person.Name.ZH == id.Word {
				known = []lang.Text{lang.F("%s（%s）", "%s (%s)", person.ID, person.Name)}
				break
			}
			known = append(known, lang.Same(person.ID))
		}
		p.note(f.Scope, f.Pos(), policy.Explain, "unknown-person", lang.T("所指人员均在名单中", "Everyone referred to is listed"),
			lang.F("%s中的“%s”不是任何人的编号。", "Under “%s”, “%s” is nobody's id.", f.Def.Label, id.Word))
		p.Findings[len(p.Findings)-1].Mend = lang.F("请写人员的编号：%s。", "Write a person's id: %s.", lang.Join(known[:min(len(known), 30)], lang.T("、", ", ")))
	}
}
