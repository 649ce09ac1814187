package year

import (
	"slices"

	"nianxin/internal/base/exact"
)

// The groups, which are also terms of the glossary.
const (
	everyone      = "everyone"
	managers      = "managers"
	directors     = "directors"
	partyOfficers = "party_officers"
	others        = "others"
)

// Group is some people, with their totals.
type Group struct {
	Pay
	Key     string
	People  People // who served in the year
	Members People // who served in the term that ends this year
	Year    *Year

	// Whether a total in 万元 differs from the sum of the figures printed.
	PayRounded, PaymentRounded, TermRounded bool

	keys []string // of the groups whose leavers are this one's; nil if anyone's are
}

func (y *Year) newGroup(key string, people People) *Group {
	g := &Group{Key: key, Year: y, People: people.where((*Person).Served), Members: people.where((*Person).InTerm)}
	g.Instalments = make([]Amount, len(y.Schedule()))
	g.Items, g.TermInstalments = make([]Amount, len(y.PayItems())), make([]Amount, len(y.TermSchedule()))
	g.PayRounded = g.addUp(people, (*Pay).earnings, g.ResultAnchor())
	g.PaymentRounded = g.addUp(people, (*Pay).payments, g.PaymentAnchor())
	g.TermRounded = g.addUp(people, (*Pay).incentives, g.ResultAnchor())
	g.PaymentRounded = g.PaymentRounded || slices.ContainsFunc(g.People, func(p *Person) bool { return exact.RoundingShows(p.Instalments...) })
	lastYear := column(people, func(p *Person) Amount { return p.LastYear })
	g.LastYear = exact.Sum(lastYear...)
	g.PayRounded = g.PayRounded || exact.RoundingShows(lastYear...) || g.partsRounded() || slices.ContainsFunc(g.People, (*Person).partsRounded)
	if !g.Incomparable() && len(g.WithoutLastYear()) == 0 {
		g.Change = change(g.LastYear, g.Total)
	}
	return g
}

// addUp sets the group's totals of some amounts, which the sheet has at the anchor.
// It reports whether any total, printed in 万元, seems not to be the sum of its column.
func (g *Group) addUp(people People, amounts func(*Pay) []*Amount, anchor string) (rounded bool) {
	totals := amounts(&g.Pay)
	columns := make([][]Amount, len(totals))
	for _, p := range people {
		for i, a := range amounts(&p.Pay) {
			columns[i] = append(columns[i], *a)
		}
	}
	for i, total := range totals {
		*total = linkedTotal(exact.Sum(columns[i]...), anchor, "")
		rounded = rounded || exact.RoundingShows(columns[i]...)
	}
	return rounded
}

// column takes one amount from each row.
func column[Row any](rows []Row, of func(Row) Amount) []Amount {
	amounts := make([]Amount, len(rows))
	for i, row := range rows {
		amounts[i] = of(row)
	}
	return amounts
}

// Groups returns the groups, without those that nobody is in.
func (y *Year) Groups() []*Group {
	return slices.DeleteFunc([]*Group{y.Directors, y.Managers, y.PartyOfficers, y.Others}, func(g *Group) bool { return len(g.People)+len(g.Members) == 0 })
}

// With joins two groups, as one proposal may cover both.
func (g *Group) With(other *Group) *Group {
	joined := g.Year.newGroup(everyone, g.Year.all.where(func(p *Person) bool { return p.group == g.Key || p.group == other.Key }))
	joined.keys = []string{g.Key, other.Key}
	joined.Pay = joined.Unlinked() // the sheet has no such totals
	return joined
}

// part returns those of the year's people in the group who pass a test.
func (g *Group) part(test func(*Person) bool) *Group {
	people := g.People.where(test)
	if len(people) == len(g.People) {
		return g
	}
	part := g.Year.newGroup(g.Key, people)
	part.Pay = part.Unlinked() // the sheet has no such totals
	return part
}

// Alike returns those whose pay compares with last year's, with their totals.
func (g *Group) Alike() *Group { return g.part(func(p *Person) bool { return p.Change != "" }) }

// WithoutLastYear returns those who were paid, and have no figure of last year to compare.
func (g *Group) WithoutLastYear() People {
	return g.Paid().where(func(p *Person) bool { return !p.LastYear.Known() })
}

// Incomparable reports whether anyone was paid for other months than last year, for months that are not known, or in another main role.
func (g *Group) Incomparable() bool {
	return slices.ContainsFunc(g.People, func(p *Person) bool { return !p.LastYear.IsZero() && !p.likeLastYear() })
}

// RoleChanged reports whether anyone who has a figure for last year has changed their main role.
func (g *Group) RoleChanged() bool {
	return slices.ContainsFunc(g.People, func(p *Person) bool { return !p.LastYear.IsZero() && p.changedRole() })
}
