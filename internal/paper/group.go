package paper

import (
	"slices"

	"nianxin/internal/lang"
	"nianxin/internal/policy"
)

// The groups, which are also terms of the glossary.
const (
	everyone      = "everyone"
	managers      = "managers"
	directors     = "directors"
	partyOfficers = "party_officers"
)

const instalments = "person.instalments"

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

func (g *Group) where(test func(*Person) bool) People {
	return slices.DeleteFunc(slices.Clone(g.People), func(p *Person) bool { return !test(p) })
}

// People are some of a group.
type People []*Person

// Names enumerates the people.
func (people People) Names() lang.Text {
	var names []lang.Text
	for _, p := range people {
		names = append(names, p.Name)
	}
	return lang.List(names)
}

// Paid returns those who earned anything.
func (g *Group) Paid() People { return g.where(func(p *Person) bool { return !p.Total.IsZero() }) }

// Unpaid returns those who earned nothing from the company.
func (g *Group) Unpaid() People { return g.where(func(p *Person) bool { return p.Total.IsZero() }) }

// Executives returns those who were paid for a post in the company, and not only an allowance.
func (g *Group) Executives() People {
	return g.where(func(p *Person) bool { return count(p.scope.Figure(policy.ExecutiveMonths)) > 0 })
}

// Assessed returns those whom the policy's formulas pay.
func (g *Group) Assessed() People { return g.where(func(p *Person) bool { return p.Yes("covered") }) }

// Stated returns those with a post whose pay is set outside the policy.
func (g *Group) Stated() People {
	return g.where(func(p *Person) bool {
		return slices.ContainsFunc(p.Posts, func(post Post) bool { return post.Yes("post_stated") })
	})
}

// PartYear returns those who were not paid for one post throughout the year.
func (g *Group) PartYear() People {
	return g.where(func(p *Person) bool { return len(p.Posts) != 1 || p.Months != 12 })
}

// Settled returns those with performance pay to be paid, or something to be settled.
func (g *Group) Settled() People { return g.where((*Person).hasPayments) }

func (p *Person) hasPayments() bool {
	return !p.Performance.IsZero() || !p.Prepaid.IsZero() || !p.Settlement.IsZero() || !p.BasicSettlement.IsZero()
}

// Owing returns those who were paid too much in advance.
func (g *Group) Owing() People {
	return g.where(func(p *Person) bool { return p.Settlement.Negative() || p.BasicSettlement.Negative() })
}

// InBothRoles returns those who were both director and manager in the year.
func (g *Group) InBothRoles() People {
	return g.where(func(p *Person) bool { return p.Manager && p.Director })
}

// Incomparable reports whether anyone was paid for other months than last year.
func (g *Group) Incomparable() bool {
	return slices.ContainsFunc(g.People, func(p *Person) bool { return !p.LastYear.IsZero() && p.lastMonths != p.Months })
}

// Due is one instalment of the policy's schedule.
type Due struct {
	Year  int
	Share lang.Text
}

// Schedule lists the years in which performance pay falls due.
func (y *Year) Schedule() []Due {
	var schedule []Due
	for _, p := range y.result.People()[:min(1, len(y.result.People()))] {
		for _, row := range p.Rows(instalments) {
			schedule = append(schedule, Due{row.Year, row.Figure("instalment.share").Value.Display()})
		}
	}
	return schedule
}
