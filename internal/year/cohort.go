package year

import (
	"cmp"
	"maps"
	"math/big"
	"slices"
	"strings"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
)

// Cohort is those who count in the average of both years, or of only one.
type Cohort struct {
	Key     string // "stayed", "left" or "joined"
	Names   []lang.Text
	Months  Pair
	Average Trend // unknown for a year in which they did not count
	// BeforePenalties is set where last year's pay is known only as it was before
	// personal penalties. This year's is then taken likewise.
	BeforePenalties bool
}

// service is what some people add to one year's average.
type service struct {
	names  []lang.Text
	months *big.Rat // nil if there is nobody
	pay    exact.Fen
}

func (s *service) add(name lang.Text, months, pay formula.Value) {
	s.names = append(s.names, name)
	s.months = exact.Add(cmp.Or(s.months, new(big.Rat)), months.Num)
	s.pay += pay.Amount().Fen()
}

func (s service) average() Amount {
	if s.months == nil || s.months.Sign() == 0 {
		return Amount{}
	}
	return exact.Known(exact.ToFen(exact.Div(big.NewRat(12*int64(s.pay), 100), s.months)))
}

func (s service) printedMonths() lang.Text {
	if s.months == nil {
		return lang.Text{}
	}
	return formula.Num(s.months).InProse()
}

// serviceIn adds up those of a year's average who pass a test of their id.
func serviceIn(record *pay.Record, wanted func(id string) bool) (s service) {
	if record == nil {
		return s
	}
	for _, p := range slices.SortedFunc(maps.Values(record.People), func(a, b *pay.PersonRecord) int { return a.Order - b.Order }) {
		if id := strings.ToLower(p.ID); isInAverage(record, id) && wanted(id) {
			s.add(p.Name, monthsInAverage.in(p), performanceInAverage.in(p))
		}
	}
	return s
}

func anyone(string) bool { return true }

func isInAverage(record *pay.Record, id string) bool {
	p := record.People[id]
	return p != nil && p.Figures[policy.InAverage].Value().Yes && monthsInAverage.in(p).Num != nil
}

func newCohort(key string, before, now service) Cohort {
	c := Cohort{Key: key, Names: now.names, Months: Pair{before.printedMonths(), now.printedMonths()}, Average: Trend{before.average(), now.average()}}
	if len(c.Names) == 0 {
		c.Names = before.names
	}
	return c
}

// takeCohorts notes whose pay each average is made of. A record counts only if its
// people do give the average, which opening figures and a policy's own rule may not.
func (l *Loss) takeCohorts(r *pay.Result) {
	last, this := r.History[r.Year-1], r.Record()
	before, now := serviceIn(last, anyone), serviceIn(this, anyone)
	if now.average() != l.Average.Now {
		return
	}
	l.Performance.Now, l.Months.Now = exact.Known(now.pay), now.printedMonths()
	if before.average() != l.Average.Before {
		l.LikeForLike = statedCohort(r)
		return
	}
	l.Performance.Before, l.Months.Before = exact.Known(before.pay), before.printedMonths()

	inBoth := func(id string) bool { return isInAverage(last, id) && isInAverage(this, id) }
	inOne := func(id string) bool { return !inBoth(id) }
	stayed := newCohort("stayed", serviceIn(last, inBoth), serviceIn(this, inBoth))
	l.Cohorts = slices.DeleteFunc(
		[]Cohort{stayed, newCohort("left", serviceIn(last, inOne), service{}), newCohort("joined", service{}, serviceIn(this, inOne))},
		func(c Cohort) bool { return len(c.Names) == 0 })
	if len(stayed.Names) > 0 && len(l.Cohorts) > 1 {
		l.LikeForLike = &stayed
	}
}

// statedCohort compares the people whose last_year block gives their performance
// pay. It is nil if the file leaves that out for anyone who was already in office.
func statedCohort(r *pay.Result) *Cohort {
	var before, now service
	for _, p := range r.People() {
		value := func(name string) formula.Value { return p.Figure(name).Value() }
		switch {
		case !p.Yes(policy.InAverage):
		case p.Figure("person.last_year.performance").Known() && p.Fen(policy.StatedPerformance) == 0 && monthsInAverage.of(p).Equal(paidMonths.of(p)):
			before.add(p.Name, value("person.last_year.months"), value("person.last_year.performance"))
			now.add(p.Name, paidMonths.of(p), value(policy.PerformanceBeforePenalties))
		case slices.ContainsFunc(p.Rows(policy.Posts), func(post *pay.Scope) bool { return !post.Yes("post.new") }):
			return nil
		}
	}
	c := newCohort("stayed", before, now)
	if !c.Average.Difference().Known() {
		return nil
	}
	c.BeforePenalties = true
	return &c
}
