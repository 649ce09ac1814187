package year

import (
	"slices"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
	"nianxin/internal/ledger"
)

// accounts returns everyone in the ledger who is or was an officer.
func (r Roll) accounts() []*ledger.Person {
	l := r.year.ledger
	return slices.DeleteFunc(slices.Concat(l.People, l.Closed), func(p *ledger.Person) bool { return !r.year.wasOfficer(p.ID) })
}

// Payout is the money that went to the officers in the year.
type Payout struct {
	Total      Amount // net of what came back
	ForEarlier Amount // of the total, for earlier years
	ToFormer   Amount // besides, to officers who left before the year, net of FromFormer
	Assumed    bool   // some of it follows the schedule, and no file records it

	Returned, ReturnedForEarlier Amount // what came back, of which Total and ForEarlier are net
	FromFormer                   Amount // what came back from those who left before the year
	Incentives                   Amount // the tenure incentives that were paid out, and are in the total

	// What earlier years' pay may be lacking: all before the year Since, and that of the years in Missing.
	Since   int
	Missing lang.Text
}

// PaidToFormer is ToFormer before what came back.
func (p Payout) PaidToFormer() Amount { return exact.Sum(p.ToFormer, p.FromFormer) }

// PaidForEarlier is ForEarlier before what came back.
func (p Payout) PaidForEarlier() Amount { return exact.Sum(p.ForEarlier, p.ReturnedForEarlier) }

// ReturnedForYear is what came back of the year's own pay.
func (p Payout) ReturnedForYear() Amount {
	return exact.Known(p.Returned.Fen() - p.ReturnedForEarlier.Fen())
}

// Payout returns the ledger's view of the year's payments.
func (r Roll) Payout() Payout {
	y, l := r.year, r.year.ledger
	var out Payout
	var total, earlier, former, fromFormer, returned, returnedForEarlier, incentives exact.Fen
	for _, p := range r.accounts() {
		if person := y.Person(p.ID); person != nil && person.Served() {
			total += y.paidIn(person)
			returned += p.In(y.Year).Paid.Returned
			incentives += p.In(y.Year).Paid.TermIncentive
		} else {
			former += p.In(y.Year).Paid.Total
			fromFormer += p.In(y.Year).Paid.Returned
			continue
		}
		for _, payment := range p.Payments {
			if payment.Year != y.Year {
				continue
			}
			out.Assumed = out.Assumed || payment.Assumed
			if payment.For < y.Year {
				earlier += payment.Amount
				returnedForEarlier += max(0, -payment.Amount)
			}
		}
	}
	out.Total, out.ForEarlier, out.ToFormer = exact.Known(total), exact.Known(earlier), exact.Known(former)
	out.Returned, out.ReturnedForEarlier, out.Incentives = exact.Known(returned), exact.Known(returnedForEarlier), exact.Known(incentives)
	out.FromFormer = exact.Known(fromFormer)
	out.Since, out.Missing = y.unknownYears(l)
	return out
}

// unknownYears returns the earlier years for which something may have been paid
// in this one, and of which the ledger knows too little: all before since, if that
// is not 0, and the missing ones.
func (y *Year) unknownYears(l *ledger.Ledger) (since int, missing lang.Text) {
	earliest := y.Year - len(y.Schedule()) // of the years with an instalment in this one
	servedBefore := slices.ContainsFunc(y.all, func(p *Person) bool {
		return p.Reported && p.Executive() && p.isItemised() && slices.ContainsFunc(p.career, func(post Post) bool { return post.start().Year() < l.First })
	})
	if !l.Opening && l.First > earliest && servedBefore {
		since = l.First
	}
	return since, lang.Years(slices.DeleteFunc(slices.Clone(l.Missing), func(year int) bool { return year < earliest || year == y.Year }))
}

var paidBasisIncomplete = &policy.Check{
	Key: "paid-basis-incomplete", ID: "paid-basis-incomplete", Severity: policy.Explain,
	Label: lang.T("按当年实发口径披露的，以前年度的薪酬资料齐全", "A table of what was paid in the year has the earlier years that it needs"),
}

var paidBasisNegative = &policy.Check{
	Key: "paid-basis-negative", ID: "paid-basis-negative", Severity: policy.Note,
	Label: lang.T("按当年实发口径披露的薪酬不为负数", "Nobody's pay is negative in a table of what was paid in the year"),
}

// paidBasisRemarks reports a table of what was paid in the year that has negative
// pay, or may lack what was paid in it for earlier years.
func paidBasisRemarks(r *pay.Result, l *ledger.Ledger) (remarks []pay.Remark) {
	basis := r.Company.Figure("disclosure.basis")
	if basis.Value().Word != string(Paid) && !reportedEarly(r) || r.TargetsOnly() && !r.Provisional() {
		return nil
	}
	y := New(Figures{Result: r})
	y.ledger = l
	for _, p := range y.all {
		if paid := y.paidIn(p); paid < 0 && p.Reported && p.Served() {
			remarks = append(remarks, pay.Remark{Check: paidBasisNegative, Person: p.ID, Name: p.Name, Pos: p.scope.Row.Pos, Message: lang.F(
				"本年退回的金额比领取的多%s元，年度报告中的薪酬因此为负数。可在本人的 footnote 中说明。",
				"Paid back RMB %s more than was received in the year, so the annual report has negative pay. The person's footnote can explain it.", (-paid).Grouped())})
		}
	}
	since, _ := y.unknownYears(l)
	if since == 0 {
		return remarks
	}
	return append(remarks, pay.Remark{Check: paidBasisIncomplete, Pos: r.File.Company.Where(basis.Def), Message: lang.F(
		"年度报告列示当年实发金额，但缺少%d年以前各年度的薪酬，其在本年支付的部分未能计入。请放入以前年度的文件，或在 opening_balances 下填写期初余额。",
		"The annual report shows what was paid in the year, but pay for the years before %d is not known, so any of it that was paid this year is left out. Add those years' files, or state opening_balances.",
		since)})
}

// Advanced is what the officers were paid for the year during it: basic pay,
// allowances and prepayments.
func (r Roll) Advanced() Amount {
	var total exact.Fen
	for _, o := range r.Officers {
		total += r.advancedTo(o)
	}
	return exact.Known(total)
}

func (r Roll) advancedTo(o *Officer) exact.Fen {
	if p := r.accountOf(o); p != nil {
		return paidFor(p, r.year.Year, r.year.Year)
	}
	return 0
}

// accountOf is nil unless the ledger has pay of theirs that the roll gives.
func (r Roll) accountOf(o *Officer) *ledger.Person {
	if o.PaidBeforeOffice {
		return nil
	}
	return r.year.ledger.Person(o.person.ID)
}

// AdvancesKnown reports whether the file or the policy says what each officer was
// advanced. No policy does for performance pay that is set outside it.
func (r Roll) AdvancesKnown() bool {
	return !slices.ContainsFunc(r.Officers, (*Officer).advancesUnknown)
}

func (o *Officer) advancesUnknown() bool {
	return !o.PaidBeforeOffice && o.scope.Fen(policy.StatedPerformance) > 0 && !o.scope.Figure("person.prepaid").Known()
}

// SomeOutstanding reports whether any officer is known not to have been paid in full in the year.
func (r Roll) SomeOutstanding() bool {
	return slices.ContainsFunc(r.Officers, func(o *Officer) bool { return !o.advancesUnknown() && r.unpaidTo(o) > 0 })
}

// Outstanding is the officers' pay for the year that was not paid in the year.
// What has to come back is not set against it.
func (r Roll) Outstanding() Amount {
	var total exact.Fen
	for _, o := range r.Officers {
		total += r.unpaidTo(o)
	}
	return exact.Known(total)
}

func (r Roll) unpaidTo(o *Officer) exact.Fen {
	if r.year.figures.SealedFormat == 1 { // It keeps the net amount that it was approved with.
		return max(0, o.Approved.Fen()-r.advancedTo(o))
	}
	unpaid := o.Approved.Fen()
	if p := r.accountOf(o); p != nil && p.Account(r.year.Year) != nil {
		for _, item := range p.Account(r.year.Year).Items {
			if item.Kind != ledger.TermIncentive {
				unpaid -= item.States.Paid
			}
		}
	}
	return unpaid
}

// Overpaid is what officers were paid for the year during it and may not keep, less what came back in it.
func (r Roll) Overpaid() Amount {
	var total exact.Fen
	for _, o := range r.Officers {
		kept := o.Approved.Fen() - r.unpaidTo(o)
		total += max(0, r.advancedTo(o)-kept) // A penalty that they have paid is no advance.
	}
	return exact.Known(total)
}

// Itemised reports whether everyone's pay is known by its parts, and not as a total alone.
func (r Roll) Itemised() bool {
	return !slices.ContainsFunc(r.Officers, func(o *Officer) bool { return !o.person.isItemised() })
}

func (p *Person) isItemised() bool { return p.scope.Fen(policy.Unsplit) == 0 }

// Deferral is the officers' performance pay that waits beyond the settlement.
type Deferral struct {
	Case     string // "deferred", "none", or "undetermined" before the assessment
	Later    Amount // of this year's, due after the first instalment
	From, To int    // the years in which that is
	Earlier  Amount // of earlier years', unpaid at the end of this one, leavers' included
}

// Deferral returns what is deferred.
func (r Roll) Deferral() Deferral {
	out := Deferral{Case: "none", Later: exact.Sum(r.Earned.Deferred()...)}
	switch {
	case r.Case() == "provisional":
		out.Case = "undetermined"
	case !out.Later.IsZero() || !r.Earned.Held.IsZero():
		out.Case = "deferred"
	}
	if schedule := r.year.Schedule(); len(schedule) > 1 {
		out.From, out.To = schedule[1].Year, schedule[len(schedule)-1].Year
	}
	var unpaid exact.Fen
	for _, p := range r.accounts() {
		for _, a := range p.Accounts {
			for _, item := range a.Items {
				if a.Year < r.year.Year && (item.Kind == ledger.Instalment || item.Kind == ledger.Held) {
					unpaid += item.UnpaidAtYearEnd()
				}
			}
		}
	}
	out.Earlier = exact.Known(unpaid)
	return out
}

// Clawback returns the year's decisions on the officers' approved pay.
func (r Roll) Clawback() Clawback {
	c := r.year.clawback(AtReport, r.year.wasOfficer)
	if len(c.Measures) == 1 && c.Measures[0].Action == ledger.Stop && c.Measures[0].Amount == c.Stopped {
		c.Stopped = Amount{} // the balance would only repeat the decision
	}
	return c
}
