package paper

import "slices"

// The groups, which are also terms of the glossary.
const (
	everyone      = "everyone"
	managers      = "managers"
	directors     = "directors"
	partyOfficers = "party_officers"
)

// Group is some people, with their totals.
type Group struct {
	Pay
	Key     string
	People  []*Person // who served in the year
	Members []*Person // who served in the term that ends this year
	Year    *Year

	// Whether a total in 万元 differs from the sum of the figures printed.
	PayRounded, PaymentRounded, TermRounded bool
}

func (y *Year) newGroup(key string, people []*Person) *Group {
	g := &Group{Key: key, Year: y}
	g.Instalments = make([]Amount, len(y.Schedule()))
	parts := make([][]Amount, len(g.columns()))
	for _, p := range people {
		if p.Served() {
			g.People = append(g.People, p)
		}
		if p.member != nil {
			g.Members = append(g.Members, p)
		}
		for i, a := range p.columns() {
			parts[i] = append(parts[i], *a)
		}
	}
	payment := append([]*Amount{&g.Held, &g.Payable, &g.Prepaid, &g.Settlement, &g.BasicSettlement}, g.columns()[len(parts)-len(g.Instalments):]...)
	for i, column := range g.columns() {
		total, rounded := sum(parts[i]...)
		switch {
		case column == &g.TermIncentive:
			*column, g.TermRounded = y.Sheet.linked(total, g.ResultAnchor()), rounded
		case column == &g.LastYear:
			*column, g.PayRounded = total, g.PayRounded || rounded
		case slices.Contains(payment, column):
			*column, g.PaymentRounded = y.Sheet.linked(total, g.PaymentAnchor()), g.PaymentRounded || rounded
		default:
			*column, g.PayRounded = y.Sheet.linked(total, g.ResultAnchor()), g.PayRounded || rounded
		}
	}
	for _, p := range append([]*Person{{Pay: g.Pay}}, g.People...) {
		_, pay := sum(p.Basic, p.Performance, p.Award, p.Allowance)
		g.PayRounded = g.PayRounded || pay
	}
	if !g.Incomparable() && !slices.ContainsFunc(g.People, func(p *Person) bool { return !p.LastYear.known && !p.Total.IsZero() }) {
		g.Change = change(g.LastYear, g.Total)
	}
	return g
}

// Groups returns the three groups, without those that nobody is in.
func (y *Year) Groups() []*Group {
	return slices.DeleteFunc([]*Group{y.Directors, y.Managers, y.PartyOfficers}, func(g *Group) bool { return len(g.People)+len(g.Members) == 0 })
}

// With joins two groups, as one proposal may cover both.
func (g *Group) With(other *Group) *Group {
	all := g.Year.Everyone
	people := slices.Clone(all.People)
	for _, p := range all.Members {
		if !p.Served() {
			people = append(people, p)
		}
	}
	joined := g.Year.newGroup(everyone, slices.DeleteFunc(people, func(p *Person) bool { return p.group != g.Key && p.group != other.Key }))
	joined.Pay = joined.Unlinked() // the sheet has no such totals
	return joined
}

// Incomparable reports whether anyone was paid for other months than last year.
func (g *Group) Incomparable() bool {
	return slices.ContainsFunc(g.People, func(p *Person) bool { return !p.LastYear.IsZero() && p.lastMonths != p.Months })
}
