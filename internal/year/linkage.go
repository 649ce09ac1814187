package year

import (
	"slices"

	"nianxin/internal/engine/policy"
	"nianxin/internal/render/compose"
)

// Linkage is what a company with any loss must say at each step, under Art. 60 of
// the Code of Corporate Governance: whether the change in pay follows its results.
type Linkage struct {
	Year            *Year
	Profit, Average Trend
	Case            string        // "met", "unmet", or "unstated" if the file has no verdict
	Reason          compose.Value // if it is unstated, the blank for the verdict
}

// Linkage is nil unless the year has a loss, be it new, wider or narrower.
func (y *Year) Linkage() *Linkage {
	if !y.HasResults() || !y.scope.Amount("financials.net_profit").Negative() {
		return nil
	}
	l := &Linkage{Year: y, Profit: y.profitTrend(), Average: y.averageTrend(), Reason: fact(y.scope.Figure("procedure.linkage.reason"))}
	switch met := y.scope.Figure("procedure.linkage.met"); {
	case met.Value().Yes:
		l.Case = "met"
	case met.Known():
		l.Case = "unmet"
	default:
		l.Case, l.Reason = "unstated", fact(met)
	}
	return l
}

// StaffOutsideAverage reports whether all of the directors OutsideAverage are staff directors.
func (y *Year) StaffOutsideAverage() bool {
	onStaff := func(post Post) bool {
		return post.hasClass(func(c policy.Class) bool { return c == policy.StaffDirector })
	}
	return y.OutsideAverage() == len(y.Directors.People.where(func(p *Person) bool {
		return !p.Performance.IsZero() && !p.scope.Yes(policy.InAverage) && slices.ContainsFunc(p.Posts, onStaff)
	}))
}
