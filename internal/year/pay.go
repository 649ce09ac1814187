package year

import (
	"slices"

	"nianxin/internal/base/exact"
)

// Pay is what a person, or a group, earned for the year, less what the ledger
// has since withheld. The amounts to be paid also leave out what is stopped.
type Pay struct {
	Basic, Performance, Annual Amount
	Award, Allowance           Amount   // beside annual pay
	Items                      []Amount // likewise, one for each of Year.PayItems
	Total                      Amount   // annual pay, award, allowance and items
	LastYear                   Amount   // last year's Total, where it is known
	Change                     string   // empty unless the same months were paid in both years, in one main role

	Held, Payable               Amount   // the parts of performance pay: until the term ends, and by the schedule
	Instalments                 []Amount // one for each of Year.Schedule
	Prepaid                     Amount
	Settlement, BasicSettlement Amount // negative if owed back

	TermIncentive   Amount
	TermInstalments []Amount // one for each of Year.TermSchedule
}

// FirstInstalment is the part of performance pay that is settled against the prepayment.
func (p Pay) FirstInstalment() Amount {
	if len(p.Instalments) == 0 {
		return Amount{}
	}
	return p.Instalments[0]
}

// Deferred returns the instalments after the first.
func (p Pay) Deferred() []Amount { return p.Instalments[min(1, len(p.Instalments)):] }

// Settles reports whether more or less is due on settlement than the first instalment.
func (p Pay) Settles() bool {
	return !p.Prepaid.IsZero() || p.Settlement.Fen() != p.FirstInstalment().Fen()
}

// NetsPrepaid reports whether the settlement is just the first instalment less what was prepaid.
func (p Pay) NetsPrepaid() bool {
	return p.Settlement.Fen() == p.FirstInstalment().Fen()-p.Prepaid.Fen()
}

// Unlinked is the pay for a reader who does not have the calculation sheet.
func (p Pay) Unlinked() Pay {
	p.Instalments, p.Items, p.TermInstalments = slices.Clone(p.Instalments), slices.Clone(p.Items), slices.Clone(p.TermInstalments)
	for _, a := range slices.Concat(p.earnings(), p.payments(), p.incentives()) {
		*a = a.Unlinked()
	}
	return p
}

// earnings lists the amounts of the table of pay, so that a group can add up each.
func (p *Pay) earnings() []*Amount {
	return withEach([]*Amount{&p.Basic, &p.Performance, &p.Annual, &p.Award, &p.Allowance, &p.Total}, p.Items)
}

// payments lists those of the table of payment.
func (p *Pay) payments() []*Amount {
	return withEach([]*Amount{&p.Held, &p.Payable, &p.Prepaid, &p.Settlement, &p.BasicSettlement}, p.Instalments)
}

// incentives lists those of the table of the term.
func (p *Pay) incentives() []*Amount { return withEach([]*Amount{&p.TermIncentive}, p.TermInstalments) }

func withEach(all []*Amount, more []Amount) []*Amount {
	for i := range more {
		all = append(all, &more[i])
	}
	return all
}

// Further is the pay items together.
func (p Pay) Further() Amount { return exact.Sum(p.Items...) }

// partsRounded reports whether the parts of pay, printed in 万元, seem not to add up.
func (p Pay) partsRounded() bool {
	return exact.RoundingShows(append([]Amount{p.Basic, p.Performance, p.Award, p.Allowance}, p.Items...)...)
}

// differsFrom reports whether either amount that is put to the vote is not the other's.
func (p Pay) differsFrom(other Pay) bool {
	return p.Total.Fen() != other.Total.Fen() || p.TermIncentive.Fen() != other.TermIncentive.Fen()
}
