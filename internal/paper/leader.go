package paper

import (
	"fmt"
	"math/big"
	"slices"

	"nianxin/internal/compose"
	"nianxin/internal/exact"
	"nianxin/internal/formula"
	"nianxin/internal/pay"
	"nianxin/internal/policy"
)

const leaders = "leaders"

// isLeader reports whether a person was paid for a leading post (企业负责人). A
// staff director is paid for their work on the staff.
func isLeader(person *pay.Scope) bool {
	return count(person.Figure(policy.ExecutiveMonths)) > 0 && slices.ContainsFunc(person.Rows(posts), func(post *pay.Scope) bool {
		return slices.ContainsFunc(roles(post), func(role formula.Value) bool { return role.Word != "staff_director" })
	})
}

// leaders groups the year's leaders with those who only have a tenure incentive left.
func (y *Year) leaders() *Group {
	people := y.Everyone.where(func(p *Person) bool { return isLeader(p.scope) })
	for _, p := range y.Everyone.Members {
		if !slices.Contains(people, p) && (!p.Served() || !p.TermIncentive.IsZero()) {
			people = append(people, p)
		}
	}
	g := y.newGroup(leaders, people)
	g.Pay = g.Unlinked() // the sheet has no such totals
	return g
}

// LeadersTable is the leaders' income from all sources.
type LeadersTable struct {
	Rows                             []LeaderRow
	Contributions, Other, RelatedPay Amount
	Rounded                          bool
}

// LeaderRow is one leader's. An amount that is needed and not given is a blank.
type LeaderRow struct {
	*Person
	Contributions, RelatedPay compose.Value // nil where there is none to state
	Other                     Amount
}

// Period is the first and the last month paid, as the parent's forms write them,
// or empty if none was.
func (r LeaderRow) Period() string {
	paid := slices.DeleteFunc(slices.Clone(r.Posts), func(p Post) bool { return p.Months == 0 })
	if len(paid) == 0 {
		return ""
	}
	return fmt.Sprintf("%[1]d.%02[2]d–%[1]d.%02[3]d", r.scope.Figure("year").Value.Int(), paid[0].FirstMonth, paid[len(paid)-1].LastMonth)
}

// Table returns the leaders' table.
func (f *Filing) Table() LeadersTable {
	g := f.Leaders
	var t LeadersTable
	for _, p := range g.People {
		row := LeaderRow{Person: p, Contributions: inWan(p.scope.Figure("person.contributions"))}
		row.Other = otherIncome(p.scope, func(string) bool { return true })
		if related := p.scope.Figure("person.related_party_pay"); related.Known() || p.Yes("person.related_party") {
			row.RelatedPay = inWan(related)
		}
		t.Rows = append(t.Rows, row)
	}
	for _, p := range g.Members {
		if !p.Served() {
			t.Rows = append(t.Rows, LeaderRow{Person: p})
		}
	}
	total := func(of func(LeaderRow) compose.Value) Amount {
		total, rounded := sumOf(t.Rows, func(row LeaderRow) Amount { a, _ := of(row).(Amount); return a })
		t.Rounded = t.Rounded || rounded
		return total
	}
	t.Contributions = total(func(row LeaderRow) compose.Value { return row.Contributions })
	t.Other = total(func(row LeaderRow) compose.Value { return row.Other })
	t.RelatedPay = total(func(row LeaderRow) compose.Value { return row.RelatedPay })
	total(func(row LeaderRow) compose.Value { return row.Total })
	t.Rounded = t.Rounded || g.TermRounded
	return t
}

// inWan is an input in 万元, or its blank.
func inWan(f *pay.Figure) compose.Value {
	if !f.Known() {
		return fact(f)
	}
	return amountOf(f.Value).Wan()
}

// Wages sets the leaders' pay beside the staff's. Last year's leaders are known
// only from last year's file.
type Wages struct {
	Staff, Average, Highest            Comparison
	AverageTimes, HighestTimes         string // the staff's average wage; empty if that is not known
	LastAverageTimes, LastHighestTimes string
}

// Wages returns the comparison.
func (f *Filing) Wages() Wages {
	y := f.Year
	w := Wages{Staff: y.compare("financials.staff_average_wage", "last_year.staff_average_wage")}
	w.Staff.Now = w.Staff.Now.Unlinked()
	w.Average.Now, w.Highest.Now = leadersPay(y.result)
	if y.in.Previous != nil {
		w.Average.Before, w.Highest.Before = leadersPay(y.in.Previous)
	}
	w.Average.Change, w.Highest.Change = change(w.Average.Before, w.Average.Now), change(w.Highest.Before, w.Highest.Now)
	w.AverageTimes, w.LastAverageTimes = multiple(w.Average.Now, w.Staff.Now), multiple(w.Average.Before, w.Staff.Before)
	w.HighestTimes, w.LastHighestTimes = multiple(w.Highest.Now, w.Staff.Now), multiple(w.Highest.Before, w.Staff.Before)
	return w
}

// leadersPay returns a year's pay for each twelve months served, and the most that one leader earned.
func leadersPay(r *pay.Result) (average, highest Amount) {
	var total exact.Fen
	months := 0
	for _, p := range r.People() {
		if isLeader(p) {
			own := p.Fen(policy.Annual) + p.Fen(policy.Award)
			total, months, highest = total+own, months+count(p.Figure(policy.ExecutiveMonths)), amount(max(highest.fen, own))
		}
	}
	if months == 0 {
		return Amount{}, Amount{}
	}
	return amount(exact.ToFen(exact.Mul(big.NewRat(int64(total), 100), big.NewRat(12, int64(months))))), highest
}

func multiple(a, of Amount) string {
	if !a.known || of.fen <= 0 {
		return ""
	}
	return exact.Fixed(exact.Round(big.NewRat(int64(a.fen), int64(of.fen)), 2), 2)
}
