package paper

import (
	"cmp"
	"slices"
)

// published is what the disclosure and the announcement both say.
type published struct {
	Roll
	Year     *Year
	Shanghai bool   // and not Shenzhen
	Earned   Pay    // by the officers together, with the tenure incentives of those who left earlier
	FromHeld Amount // of those incentives, what was reported as performance pay when it was held
}

func (y *Year) newPublished(payOf func(*Person) Amount) published {
	exchange := cmp.Or(y.scope.Figure("company.exchange").Value.Word, y.result.Policy.Papers.Exchange)
	officers := y.Directors.With(y.Managers)
	return published{Roll: y.newRoll(payOf), Year: y, Shanghai: exchange == "shanghai", Earned: officers.Pay, FromHeld: officers.FromHeld()}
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
