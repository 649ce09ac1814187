package year

import (
	"slices"

	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
)

// measure is a rule of the contract, followed by those that served in its place
// in the policies that were stored without it.
type measure []string

// What averages take of a person.
var (
	paidMonths           = measure{policy.PaidExecutiveMonths, policy.ExecutiveMonths}
	monthsInAverage      = measure{policy.MonthsInAverage, policy.PaidExecutiveMonths, policy.ExecutiveMonths}
	performanceInAverage = measure{policy.PerformanceInAverage, policy.Performance}
)

func (m measure) of(person *pay.Scope) formula.Value {
	for _, name := range m {
		if f := person.Figure(name); f.Known() {
			return f.Value()
		}
	}
	return formula.Value{}
}

func (m measure) in(record *pay.PersonRecord) formula.Value {
	for _, name := range m {
		if known, ok := record.Figures[name]; ok {
			return known.Value()
		}
	}
	return formula.Value{}
}

// OtherPosts counts the people in a year's average who were also paid for a post
// that is neither an inside director's nor a senior manager's.
type OtherPosts struct {
	Year     int
	LeftOut  int  // the average leaves out that post's performance pay and months
	Counted  int  // it has both, for the year's figures do not tell them apart
	Deducted bool // a personal deduction of one of the first was set against the pay that counts
}

// OtherPostsInAverages returns those of last year and this, where there are any.
// Last year's are known only from its file or record.
func (y *Year) OtherPostsInAverages() (years []OtherPosts) {
	for _, r := range []*pay.Result{y.figures.Previous, y.result} {
		if r == nil || r.Policy.Def(policy.PostDirectorOrManager) == nil {
			continue
		}
		if other := otherPostsIn(r); other.LeftOut+other.Counted > 0 && averagesItsPeople(r) {
			years = append(years, other)
		}
	}
	return years
}

func otherPostsIn(r *pay.Result) OtherPosts {
	other := OtherPosts{Year: r.Year}
	for _, p := range r.People() {
		counted := monthsInAverage.of(p).Num
		if !p.Yes(policy.InAverage) || counted == nil {
			continue
		}
		switch {
		case slices.ContainsFunc(p.Rows(policy.Posts), isOtherPostInAverage):
			other.Counted++
		case counted.Cmp(paidMonths.of(p).Num) < 0:
			other.LeftOut++
			other.Deducted = other.Deducted || p.Fen(policy.Deduction) > 0
		}
	}
	return other
}

func isOtherPostInAverage(post *pay.Scope) bool {
	paid := post.Fen(policy.PostBasicPaid) > 0 || post.Yes(policy.PostStated) && post.Fen(policy.PostStatedPerformance) > 0
	return paid && !post.Yes(policy.PostDirectorOrManager) && !post.Yes(policy.PostOutsideAverage)
}

// averagesItsPeople is false where the average is stated, or is the policy's own.
func averagesItsPeople(r *pay.Result) bool {
	average := r.Company.Amount(policy.AveragePerformance)
	return average.Known() && serviceIn(r.Record(), anyone).average() == average
}
