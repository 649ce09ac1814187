package year

import (
	"cmp"
	"slices"
	"strings"

	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
)

// hasClass reports whether any of the post's roles is of a wanted class.
func (p Post) hasClass(wanted func(policy.Class) bool) bool {
	return slices.ContainsFunc(p.scope.Figure("post.classes").Value().Items, func(v formula.Value) bool { return wanted(policy.Class(v.Word)) })
}

func hasRole(post *pay.Scope, test func(formula.Value) bool) bool {
	return slices.ContainsFunc(post.Figure("post.roles").Value().Items, test)
}

func isManager(c policy.Class) bool { return c == policy.SeniorManager }

// isReported reports whether an annual report's table of pay lists the class.
func isReported(c policy.Class) bool { return c != policy.PartyOfficer && c != policy.OtherStaff }

// isLeading reports whether the class is of company leaders (企业负责人). A staff
// director, a supervisor and an engineer are paid for their work on the staff.
func isLeading(c policy.Class) bool {
	return c == policy.Director || c == policy.SeniorManager || c == policy.PartyOfficer
}

// recallRole places someone who served only earlier in the term by their last main role.
func (p *Person) recallRole(r *pay.Result) {
	p.group = cmp.Or(p.group, managers)
	for year := r.Year - 1; r.History[year] != nil; year-- {
		if record := r.History[year].People[strings.ToLower(p.ID)]; record != nil {
			if role, ok := record.Figures["person.role"]; ok {
				p.takeRole(r.Policy, role.Value())
				return
			}
		}
	}
}

func (p *Person) takeRole(rules *policy.Policy, role formula.Value) {
	class := rules.Role(role.Word).Class
	p.Position, p.Reported = role.Text, isReported(class)
	p.group = groupOf(isManager(class), class.OnBoard(), class == policy.PartyOfficer)
}

func groupOf(manager, director, partyOfficer bool) string {
	switch {
	case manager:
		return managers
	case director:
		return directors
	case partyOfficer:
		return partyOfficers
	}
	return others
}

// groupKey places anyone whom the ledger knows.
func (y *Year) groupKey(id string) string {
	p := y.Person(id)
	if p == nil {
		p = &Person{ID: id}
		p.recallRole(y.result)
	}
	return p.group
}

// wasOfficer reports whether someone in the ledger is or was among those whom
// the annual report lists.
func (y *Year) wasOfficer(id string) bool {
	id = strings.ToLower(id)
	if p := y.byID[id]; p != nil && p.Served() {
		return p.Reported
	}
	for year := y.LastYear; year >= y.ledger.First; year-- {
		if record := y.result.History[year]; record != nil && record.People[id] != nil {
			figures := record.People[id].Figures
			role, known := figures["person.role"]
			return known && isReported(y.result.Policy.Role(role.Value().Word).Class) || figures[policy.InAverage].Value().Yes
		}
	}
	return true // known only from opening balances, which name no role
}
