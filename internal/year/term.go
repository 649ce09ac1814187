package year

import (
	"nianxin/internal/base/exact"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
)

// Eligible reports whether the policy or the board has set the person a tenure
// incentive, even one that was then forfeited.
func (p *Person) Eligible() bool { return p.eligible }

// isEligible decides that for a member of the term. An amount of 0 for someone whom
// the policy never covered says only that they have no incentive.
func (y *Year) isEligible(m *pay.Scope) bool {
	if m.Fen(policy.TermIncentive) != 0 {
		return true
	}
	return m.Figure(policy.TermIncentive).Applies() && (m.Figure(policy.TermCeiling).Known() || !y.result.NeverCovered(m))
}

// Eligible returns the members of the term who have a tenure incentive to be decided.
func (g *Group) Eligible() People { return g.Members.where((*Person).Eligible) }

// FromHeld is the part of the group's tenure incentives that was approved as
// performance pay in the years in which it was held.
func (g *Group) FromHeld() Amount { return exact.Sum(column(g.Members, g.Year.fromHeld)...) }

func (y *Year) fromHeld(p *Person) Amount {
	if !y.HasLedger() || !p.InTerm() {
		return Amount{}
	}
	return exact.Known(y.ledger.Person(p.ID).In(y.Year).Payable.FromHeld)
}
