package year

import (
	"fmt"
	"slices"

	"nianxin/internal/base/exact"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
	"nianxin/internal/render/compose"
)

const leaders = "leaders"

// isLeader reports whether a person was paid for a leading post.
func (p *Person) isLeader() bool {
	posts := p.career
	if p.goesByPost() {
		posts = p.Posts
	}
	return p.Executive() && slices.ContainsFunc(posts, func(post Post) bool { return post.hasClass(isLeading) })
}

// leaders groups the year's leaders with those who only have a tenure incentive left.
func (y *Year) leaders() *Group {
	people := y.Everyone.People.where((*Person).isLeader)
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
	paid := slices.DeleteFunc(slices.Clone(r.Posts), func(p Post) bool { return p.Months == 0 || !p.carriesPay() })
	if len(paid) == 0 {
		return ""
	}
	return fmt.Sprintf("%[1]d.%02[2]d–%[1]d.%02[3]d", r.scope.Figure("year").Value().Int(), paid[0].FirstMonth, paid[len(paid)-1].LastMonth)
}

// carriesPay is false for a seat on the board that has neither pay nor an allowance.
func (p Post) carriesPay() bool {
	return p.Stated() || p.scope.Yes(policy.PostCovered) || p.scope.Fen(policy.PostBasicPaid)+p.scope.Fen(policy.PostAllowance)+p.scope.Fen(policy.PostUnsplit) > 0
}

// Table returns the leaders' table.
func (f *Filing) Table() LeadersTable {
	g := f.Leaders
	var t LeadersTable
	for _, p := range g.People {
		row := LeaderRow{Person: p, Contributions: fact(p.scope.Figure("person.contributions"))}
		if all := contributionsOf(p.scope); all.Known() {
			row.Contributions = all.Wan()
		}
		row.Other = otherIncome(p.scope, func(string) bool { return true })
		if related := p.scope.Figure("person.related_party_pay"); related.Known() || p.scope.Yes("person.related_party") {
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
		amounts := column(t.Rows, func(row LeaderRow) Amount {
			amount, _ := of(row).(Amount) // a blank adds nothing
			return amount
		})
		t.Rounded = t.Rounded || exact.RoundingShows(amounts...)
		return exact.Sum(amounts...)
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
	return f.Value().Amount().Wan()
}
