package paper

import (
	"cmp"
	"slices"
	"strings"

	"nianxin/internal/compose"
	"nianxin/internal/formula"
	"nianxin/internal/pay"
	"nianxin/internal/policy"
)

// published is what the disclosure and the announcement both say.
type published struct {
	Roll
	Year     *Year
	Shanghai bool // and not Shenzhen
	Earned   Pay  // by the officers together, with the tenure incentives of those who left earlier
}

func (y *Year) newPublished(payOf func(*Person) Amount) published {
	exchange := cmp.Or(y.scope.Figure("company.exchange").Value.Word, y.result.Policy.Papers.Exchange)
	return published{Roll: y.newRoll(payOf), Year: y, Shanghai: exchange == "shanghai", Earned: y.Directors.With(y.Managers).Pay}
}

func earnedPay(p *Person) Amount { return p.Total }

// publishes reports whether the year has pay of directors or managers to make public.
func (y *Year) publishes() bool {
	return y.hasLedger() && y.HasResults() && len(y.Directors.People)+len(y.Managers.People) > 0
}

// OnPaidBasis reports whether the annual report shows pay paid in the year, and not earned for it.
func (p published) OnPaidBasis() bool { return p.Year.onPaidBasis() }

func (y *Year) onPaidBasis() bool { return y.scope.Figure("disclosure.basis").Value.Word == "paid" }

// Assessed counts the officers whom the policy's formulas pay.
func (p published) Assessed() int {
	return len(p.Year.Directors.Assessed()) + len(p.Year.Managers.Assessed())
}

// Stated returns the officers with a post whose pay is set outside the policy.
func (p published) Stated() People {
	return slices.Concat(p.Year.Directors.Stated(), p.Year.Managers.Stated())
}

// FromHeld is the part of the tenure incentives that was already reported as
// performance pay, in the years in which it was held.
func (p published) FromHeld() Amount {
	y := p.Year
	total, _ := sumOf(slices.Concat(y.Directors.Members, y.Managers.Members), func(m *Person) Amount {
		return amount(y.in.Ledger.Person(m.ID).In(y.Year).Earned.FromHeld)
	})
	return total
}

// Concerned reports whether the board discussed the pay of a director who was present.
func (p published) Concerned() bool { return p.recused() != nil }

// AllRecused reports whether the file shows that each of those stood aside.
func (p published) AllRecused() bool { return p.Concerned() && p.recused().Value.Yes }

// Recused is the answer for them all, or the blank of the first of whom it is not known.
func (p published) Recused() compose.Value {
	if !p.Concerned() {
		return nil
	}
	return fact(p.recused())
}

// recused returns the figure that decides the answer: a no, or else a blank, or else a yes.
func (p published) recused() *pay.Figure {
	var answer *pay.Figure
	absent := p.Year.scope.Figure("procedure.board.absent").Value.Items
	for _, director := range p.Year.Everyone.Recusal().Related {
		if slices.ContainsFunc(absent, func(id formula.Value) bool { return strings.EqualFold(id.Word, director.ID) }) {
			continue
		}
		switch f := director.scope.Figure("person.recused"); {
		case f.Known() && !f.Value.Yes:
			return f
		case answer == nil || answer.Known():
			answer = f
		}
	}
	return answer
}

// wasOfficer reports whether someone in the ledger is or was a director or a
// senior manager.
func (y *Year) wasOfficer(id string) bool {
	id = strings.ToLower(id)
	if p := y.people[id]; p != nil && p.Served() {
		return p.group != partyOfficers
	}
	for year := y.LastYear; year >= y.in.Ledger.First; year-- {
		if record := y.result.History[year]; record != nil && record.People[id] != nil {
			figures := record.People[id].Figures
			role := figures["person.role"].Value
			return isDirectorRole(role) || isManagerRole(role) || figures[policy.InAverage].Value.Yes
		}
	}
	return true // known only from opening balances, which name no role
}
