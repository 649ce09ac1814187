package year

import (
	"slices"

	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
)

// People are some of a group.
type People []*Person

// Names enumerates the people.
func (people People) Names() lang.Text {
	return people.namesWith(func(*Person) lang.Text { return lang.Text{} })
}

// NamesWhileCovered is Names for a sentence on the policy's rules. It limits a name to the posts that they pay.
func (people People) NamesWhileCovered() lang.Text { return people.namesWith((*Person).WhileCovered) }

// NamesWhileStated is Names for a sentence on pay that is set outside the policy, likewise.
func (people People) NamesWhileStated() lang.Text { return people.namesWith((*Person).WhileStated) }

func (people People) namesWith(limit func(*Person) lang.Text) lang.Text {
	var names []lang.Text
	for _, p := range people {
		name := p.Name
		if during := limit(p); !during.IsZero() {
			name = lang.Bracketed(name, during)
		}
		names = append(names, name)
	}
	return lang.List(names)
}

func (people People) where(test func(*Person) bool) People {
	return slices.DeleteFunc(slices.Clone(people), func(p *Person) bool { return !test(p) })
}

// scopes returns where the engine has the people's figures, for the year and for the term.
func (people People) scopes() []*pay.Scope {
	var scopes []*pay.Scope
	for _, p := range people {
		scopes = append(scopes, p.scope)
		if p.member != nil && p.member != p.scope {
			scopes = append(scopes, p.member)
		}
	}
	return scopes
}

// Paid returns those who earned anything.
func (g *Group) Paid() People {
	return g.People.where(func(p *Person) bool { return !p.Total.IsZero() })
}

// Unpaid returns those who earned nothing from the company.
func (g *Group) Unpaid() People {
	return g.People.where(func(p *Person) bool { return p.Total.IsZero() })
}

// WithDeduction returns those whose pay is reduced for their own fault.
func (g *Group) WithDeduction() People {
	return g.People.where(func(p *Person) bool { return !p.Deduction.IsZero() })
}

// Executives returns those who were paid for a post in the company, and not only an allowance.
func (g *Group) Executives() People { return g.People.where((*Person).Executive) }

// Assessed returns those whom the policy's formulas pay.
func (g *Group) Assessed() People {
	return g.People.where(func(p *Person) bool { return p.scope.Yes(policy.Covered) })
}

// Stated returns those with a post whose pay is set outside the policy.
func (g *Group) Stated() People {
	return g.People.where(func(p *Person) bool {
		return p.Executive() && slices.ContainsFunc(p.Posts, func(post Post) bool { return post.Stated() && !post.unpaid() })
	})
}

// Outside returns those of them whom the policy's formulas pay in no post.
func (g *Group) Outside() People { return g.Stated().without(g.Assessed()) }

// WhomPolicyPays names the directors and managers of whom a paper may state the
// policy's rules. It says "senior management" only if none of them is Stated.
func (y *Year) WhomPolicyPays() lang.Text {
	directors, managers := y.Directors.Assessed(), y.Managers.Assessed()
	switch {
	case len(managers) == 0 || len(y.Managers.Stated()) > 0:
		return slices.Concat(directors, managers).NamesWhileCovered()
	case len(directors) == 0:
		return lang.T("高级管理人员", "senior management")
	}
	return lang.F("董事%s和高级管理人员", "%s and senior management", directors.NamesWhileCovered())
}

// Undated returns those who were paid a total alone, for which no months are counted.
func (g *Group) Undated() People { return g.Paid().where((*Person).Undated) }

// PartYear returns those who were not paid for one post throughout the year.
func (g *Group) PartYear() People {
	return g.People.where(func(p *Person) bool {
		return !p.Undated() && (len(p.Posts) != 1 || !p.scope.Figure(policy.Months).Value().Equal(formula.Whole(12)))
	})
}

// SettledOtherwise returns those whose settlement the policy works out from more than the prepayment.
func (g *Group) SettledOtherwise() People {
	return g.Settled().where(func(p *Person) bool { return !p.NetsPrepaid() })
}

// Settled returns those with performance pay to be paid, or something to be settled.
func (g *Group) Settled() People { return g.People.where((*Person).hasPayments) }

func (p *Person) hasPayments() bool {
	return !p.Performance.IsZero() || !p.Prepaid.IsZero() || !p.Settlement.IsZero() || !p.BasicSettlement.IsZero()
}

// Owing returns those who were paid too much in advance.
func (g *Group) Owing() People {
	return g.People.where(func(p *Person) bool { return p.Settlement.Negative() || p.BasicSettlement.Negative() })
}

// InBothRoles returns those who were both director and manager in the year.
func (g *Group) InBothRoles() People {
	return g.People.where(func(p *Person) bool { return p.Manager && p.Director })
}

// Listed returns those whom the sheet's results name: who earned anything in the
// year, or could earn a tenure incentive.
func (g *Group) Listed() People {
	people := g.People.where(func(p *Person) bool { return !p.Total.IsZero() || p.Eligible() })
	for _, p := range g.Members {
		if !p.Served() && p.Eligible() {
			people = append(people, p)
		}
	}
	return people
}

// IndependentsDrawFees reports whether an independent director was paid by the meeting.
func (y *Year) IndependentsDrawFees() bool {
	draws := func(post Post) bool {
		return post.hasClass(func(c policy.Class) bool { return c == policy.IndependentDirector }) && post.Has("post.meeting_fees") && post.scope.Fen("post.meeting_fees") > 0
	}
	return slices.ContainsFunc(y.all, func(p *Person) bool { return slices.ContainsFunc(p.Posts, draws) })
}
