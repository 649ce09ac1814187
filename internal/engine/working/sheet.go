package working

import (
	"slices"

	"nianxin/internal/base/lang"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
)

// Sheet is the working behind the year's figures. It has each figure once, in
// the first section that needs it.
type Sheet struct {
	Pay, Loss, Term *Section // the last two are nil unless the year has them
	Readings        []lang.Text
	SameMonth       bool   // pay starts in the month of appointment
	MonthRule       string // as the policy file names it
	MonthsArticle   lang.Text

	rows map[*pay.Figure]string // the anchor of the row that states each figure
}

// NewSheet sets out the working of a year.
func NewSheet(r *pay.Result) *Sheet {
	s := &Sheet{SameMonth: r.Policy.MonthRule == policy.SameMonth, MonthRule: string(r.Policy.MonthRule), MonthsArticle: r.Policy.Def("post.months").Article, rows: map[*pay.Figure]string{}}
	b := newBuilder(r.Policy, s.rows, nil)
	if r.TargetsOnly() {
		return s
	}
	var roots []*pay.Figure
	for _, p := range r.People() {
		roots = append(roots, p.Figure(policy.Basic)) // before a pool draws in the rest of anyone's working
	}
	roots = append(roots, exhibited(r, OfYear)...)
	for _, name := range []string{policy.Performance, policy.Annual, policy.Allowance, policy.Award} {
		for _, p := range r.People() {
			roots = append(roots, p.Figure(name)) // what everyone earns, before how it is paid
		}
	}
	for _, p := range r.People() {
		roots = append(roots, payRoots(p)...)
	}
	s.Pay = b.section(roots, r.People())
	if r.Company.Yes(policy.LossWorsened) {
		s.Loss = b.section([]*pay.Figure{r.Company.Figure(policy.AveragePerformance), r.Company.Figure("last_year.average_performance")}, r.People())
	}
	if members := r.Members(); len(members) > 0 {
		roots = exhibited(r, OfTerm)
		for _, m := range members {
			roots = append(roots, m.Figure(policy.TermIncentive))
			for _, row := range m.Rows(policy.TermInstalments) {
				roots = append(roots, row.Figure(policy.TermInstalmentAmount))
			}
		}
		s.Term = b.section(roots, members)
	}
	s.Readings = b.readings(r)
	return s
}

// payRoots returns the amounts that the papers state for a person.
func payRoots(p *pay.Scope) []*pay.Figure {
	var roots []*pay.Figure
	for _, name := range []string{policy.Basic, policy.Performance, policy.Annual, policy.Allowance, policy.Award, policy.Held, policy.BasicSettlement} {
		if name != policy.BasicSettlement || p.Fen(name) != 0 {
			roots = append(roots, p.Figure(name))
		}
	}
	roots = append(roots, p.PayItems()...)
	for _, row := range p.Rows(policy.Instalments) {
		roots = append(roots, row.Figure(policy.InstalmentAmount))
	}
	roots = append(roots, p.Figure(policy.Prepaid))
	// A settlement that is just the first instalment less the prepayment needs no line.
	if schedule := p.Rows(policy.Instalments); len(schedule) > 0 && schedule[0].Fen(policy.InstalmentAmount)-p.Fen(policy.Prepaid) != p.Fen(policy.Settlement) {
		roots = append(roots, p.Figure(policy.Settlement))
	}
	return roots
}

// exhibited returns the calculated figures of the year's, or the term's, assessment tables.
func exhibited(r *pay.Result, wanted Selection) []*pay.Figure {
	var figures []*pay.Figure
	for _, layout := range r.Policy.Papers.Presentation {
		for s := range r.Company.All() {
			for _, d := range layout.Figures {
				if wanted(layout) && s.Level == layout.Per && d.Rule != nil {
					figures = append(figures, s.Figure(d.Name))
				}
			}
		}
	}
	return slices.DeleteFunc(figures, func(f *pay.Figure) bool {
		// A person's average over a single post is only that post's figure again.
		repeats := func(g *pay.Figure) bool { return g.Scope.Level.Name == policy.PostLevel && g.Value().Equal(f.Value()) }
		return !f.Applies() || slices.ContainsFunc(f.Uses(false), repeats)
	})
}
