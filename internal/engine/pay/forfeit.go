package pay

import (
	"cmp"
	"slices"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/policy"
)

// reportForfeits makes sure that no policy takes pay away, or pays someone whom it
// does not cover, in silence. It adds nothing where the policy has a finding of its own.
func (c *calculation) reportForfeits() {
	for _, p := range c.People() {
		if p.Yes(policy.Covered) {
			c.reportLostPay(p)
			c.reportStatedPayTakenIn(p.Figure(policy.Held))
		} else {
			c.reportPayOutsideScope(p)
		}
	}
	for _, m := range c.Members() {
		c.reportLostTermPay(m)
		c.reportTermPayOutsideScope(m)
	}
}

// reportLostPay reports performance pay that was assessed at nothing, or that a penalty then lowered.
func (c *calculation) reportLostPay(p *Scope) {
	assessed, before, after := p.Figure(policy.PerformanceAssessed), p.Figure(policy.PerformanceBeforePenalties), p.Figure(policy.Performance)
	if assessed.Origin == Calculated && p.Fen(policy.PerformanceAssessed) == 0 && p.Fen(policy.PerformanceStandard) > 0 {
		causes := ownInputs(assessed, p.Figure(policy.PerformanceStandard))
		c.noteForfeit(p, "pay-forfeited", assessed, causes, c.inOwnNames("考核核定的绩效年薪为零%s。", "Performance pay is assessed at nothing%s.", because(causes)))
	}
	lost := p.Fen(policy.PerformanceBeforePenalties) + p.Fen(policy.StatedPerformance) - p.Fen(policy.Deduction) - p.Fen(policy.Performance)
	if lost <= 0 {
		return
	}
	causes := causesOf(after, before, p.Figure(policy.StatedPerformance), p.Figure("person.deduction"))
	if !c.hasFindingOn(p, causes) {
		c.noteForfeit(p, "pay-forfeited", after, causes, c.inOwnNames("绩效年薪扣发%s%s。", "%s of performance pay is forfeited%s.", yuan(lost), because(causes)))
	}
}

// reportLostTermPay reports a tenure incentive of nothing, and pay that was held
// for the term and is more than the incentive that takes its place.
func (c *calculation) reportLostTermPay(m *Scope) {
	var held exact.Fen
	for _, year := range m.Rows("member.years") {
		held += c.thatYear(policy.Held, m, year.Year).Value().Amount().Fen()
	}
	incentive := m.Figure(policy.TermIncentive)
	paid := m.Fen(policy.TermIncentive)
	explained := slices.ContainsFunc(c.Findings, func(f *Finding) bool { return f.Scope == m })
	switch {
	case held > paid && !c.Policy.HeldReturn.ByItself() && !(explained && paid == 0):
		c.noteForfeit(m, "held-pay-forfeited", incentive, nil,
			c.inOwnNames("任期内留存的绩效年薪%s转为任期激励%s，差额%s不再发放。", "The %s that was held during the term becomes a tenure incentive of %s, so %s is forfeited.", yuan(held), yuan(paid), yuan(held-paid)))
	case paid == 0 && !explained && m.Figure(policy.TermCeiling).Origin == Calculated:
		causes := ownInputs(incentive)
		c.noteForfeit(m, "pay-forfeited", incentive, causes, c.inOwnNames("任期激励为零%s。", "The tenure incentive is nothing%s.", because(causes)))
	}
}

// noteForfeit cites the article of the first cause, or else that of the pay. With
// an article, the note goes into the papers that put the pay to the board.
func (c *calculation) noteForfeit(s *Scope, id string, pay *Figure, causes []*Figure, message lang.Text) {
	pos, article := s.Row.Pos, pay.Def.Article
	if len(causes) > 0 {
		pos, article = causes[0].Pos(), cmp.Or(causes[0].Def.Article, article)
	}
	finding := c.note(s, pos, policy.Note, id, lang.T("扣发的薪酬均已列明", "All pay that is forfeited is named"), message)
	finding.Check.Article = article
}

// reportPayOutsideScope reports what the policy's rules give to someone whom it
// does not cover, beyond the amounts that are stated for their posts.
func (c *calculation) reportPayOutsideScope(p *Scope) {
	beyond := p.Fen(policy.Annual) + p.Fen(policy.Deduction) + p.Fen(policy.Award) - p.Fen(policy.StatedPerformance) - p.Fen(policy.Unsplit)
	for _, post := range p.Rows(policy.Posts) {
		beyond -= post.Fen(policy.PostBasicPaid)
	}
	for _, item := range c.Policy.PayItems {
		beyond += p.Fen(item.Name)
	}
	// Without a paid month, it is pay for a post that they have left.
	if beyond > 0 && p.Count(policy.Months) > 0 && !p.Yes(policy.TotalAlone) {
		c.noteOutsideScope(p, lang.F("不在办法的适用范围内，却按办法计发了%s。", "Is not covered by the policy, and yet is paid %s by its rules.", yuan(beyond)))
	}
	if held := p.Fen(policy.Held); held > 0 {
		c.noteOutsideScope(p, lang.F("不在办法的适用范围内，却按办法留存了%s。", "Is not covered by the policy, and yet has %s held back by its rules.", yuan(held)))
	}
}

// reportTermPayOutsideScope reports a tenure incentive by the policy's formula for
// someone whom it never covered, or on pay that it does not cover.
func (c *calculation) reportTermPayOutsideScope(m *Scope) {
	if m.Fen(policy.TermCeiling) <= 0 || m.Figure("member.amount").Known() {
		return
	}
	if !c.NeverCovered(m) {
		c.reportStatedPayTakenIn(m.Figure(policy.TermCeiling))
		return
	}
	c.noteOutsideScope(m, lang.F("任期内各年均不在办法的适用范围内，却按办法计发了%s%s。", "Was covered by the policy in no year of the term, and yet is paid %[2]s of %[1]s by its rules.",
		nameOf(c.Policy, policy.TermIncentive), yuan(m.Fen(policy.TermCeiling))))
}

// statedWithin names the totals of a person's pay, each with the stated pay that it includes.
var statedWithin = map[string][]string{
	policy.Annual:                  {"stated_basic", policy.StatedPerformance},
	policy.Basic:                   {"stated_basic"},
	policy.Performance:             {policy.StatedPerformance},
	"performance_before_deduction": {policy.StatedPerformance},
}

// statedPay is every name under which a working may show stated pay.
var statedPay = []string{"stated_basic", policy.StatedPerformance, "post_stated_basic", policy.PostStatedPerformance, "post.stated.basic", "post.stated.performance"}

// reportStatedPayTakenIn reports held pay or a tenure incentive that is made from a
// total, in a year with stated pay. A rule that names the stated pay has allowed for it,
// and a built-in policy counts it only where its text does.
func (c *calculation) reportStatedPayTakenIn(f *Figure) {
	if c.Policy.BuiltIn || f.Value().Amount().Fen() <= 0 || !c.hasStatedPay(f.Scope) {
		return
	}
	parts := ingredients(f, func(g *Figure) bool { return statedWithin[g.Def.Name] != nil })
	if slices.ContainsFunc(parts, func(g *Figure) bool { return slices.Contains(statedPay, g.Def.Name) }) {
		return
	}
	for _, total := range parts {
		year := cmp.Or(total.Year, c.Year)
		if stated := c.sumIn(year, f.Scope, statedWithin[total.Def.Name]); stated > 0 {
			c.noteOutsideScope(f.Scope, lang.F("%s%s的计算基数含%d年另行确定的薪酬%s，该薪酬不在办法的适用范围内。不应计入的，请在办法文件中改用 performance_under_policy 或 annual_under_policy。",
				"%s, %s, is worked out on pay for %d that includes %s stated for a post outside the policy. To leave that out, use performance_under_policy or annual_under_policy in the policy file.",
				f.Def.Label, f.Value().InProse(), year, yuan(stated)))
			return
		}
	}
}

// hasStatedPay reports whether a person has any this year, or a member in any year of the term.
func (c *calculation) hasStatedPay(s *Scope) bool {
	in := func(year int) bool { return c.sumIn(year, s, statedWithin[policy.Annual]) > 0 }
	if s.Level.Name == policy.PersonLevel {
		return in(c.Year)
	}
	return slices.ContainsFunc(s.Rows("member.years"), func(year *Scope) bool { return in(year.Year) })
}

// sumIn adds up those of someone's named amounts that are known for a year.
func (c *calculation) sumIn(year int, s *Scope, names []string) (sum exact.Fen) {
	for _, name := range names {
		if s.Knows(name) {
			sum += c.thatYear(name, s, year).Value().Amount().Fen()
		}
	}
	return sum
}

func (c *calculation) noteOutsideScope(s *Scope, message lang.Text) {
	c.note(s, s.Row.Pos, policy.Explain, "paid-outside-scope", lang.T("办法只用于其适用范围内的人员", "The policy pays only those whom it covers"), message)
}

// thatYear returns a member's figure in one year of the term.
func (c *calculation) thatYear(name string, m *Scope, year int) *Figure {
	if year == c.Year {
		return c.Person(m.ID).Figure(name)
	}
	return c.recalled(c.Policy.Def(name), m, year)
}

// causesOf returns the typed values that a figure rests on and the others do not.
func causesOf(f *Figure, others ...*Figure) []*Figure {
	own, shared := reachOf(f), reachOf(others...)
	var causes []*Figure
	for _, s := range []*Scope{f.Scope.at(f.Scope.result.Policy.Company), f.Scope} {
		for part := range s.All() {
			if part.Owner() != s.Owner() {
				continue
			}
			for _, g := range part.figures {
				if g != nil && g.Origin == Entered && g.Def.Name != "post.roles" && own[g] && !shared[g] {
					causes = append(causes, g)
				}
			}
		}
	}
	return causes
}

// ownInputs returns those of the causes that were typed for the person.
func ownInputs(f *Figure, others ...*Figure) []*Figure {
	return slices.DeleteFunc(causesOf(f, others...), func(g *Figure) bool { return g.Scope.Owner() != f.Scope })
}

// hasFindingOn reports whether a note about the person, or the company, turns on
// one of the figures. A note that merely quotes the lowered pay does not.
func (c *calculation) hasFindingOn(p *Scope, figures []*Figure) bool {
	found := reach{}
	for _, f := range c.Findings {
		if owner := f.Scope.Owner(); f.Check.Severity == policy.Note && (owner == nil || owner == p) {
			found.addReads(slices.DeleteFunc(slices.Clone(f.grounds), restsOnPay))
		}
	}
	return slices.ContainsFunc(figures, func(f *Figure) bool { return found[f] })
}

func restsOnPay(r read) bool {
	for f := range reachOf(r.figure) {
		if f.Def.Name == policy.Performance {
			return true
		}
	}
	return false
}

// because lists the causes in brackets, or is empty.
func because(causes []*Figure) lang.Text {
	var items []lang.Text
	for _, f := range causes {
		items = append(items, lang.F("%s：%s", "%s: %s", f.Def.Label, f.Value().InProse()))
	}
	if len(items) == 0 {
		return lang.Text{}
	}
	return lang.F("（%s）", " (%s)", lang.Join(items, lang.T("；", "; ")))
}

func yuan(amount exact.Fen) lang.Text {
	return formula.Value{Kind: formula.Money, Num: amount.Yuan()}.InProse()
}
