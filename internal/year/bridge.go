package year

import "nianxin/internal/base/exact"

// Bridge leads from everyone's pay for the year to the total of each paper. What
// is taken off is negative, and a step of nothing is unknown. Each total is as at its
// paper's day.
type Bridge struct {
	Everyone Amount // in the calculation sheet

	NotPublished Amount // the pay of full-time Party officers, and of anyone else who is neither director nor manager
	ByBoard      Amount // what was cut between the sheet's day and the board's meeting
	Approved     Amount // of the directors and senior managers, as the board was asked for it

	ByPublication Amount // what was cut between that meeting and the annual report

	AlsoListed           Amount // the pay of supervisors and core technical staff
	Unpaid, ForEarlier   Amount // on the paid basis: this year's pay that was not paid in it, and earlier years' that was
	Other, Contributions Amount
	Report               Amount // in the annual report

	NotLeaders Amount // the pay of those who are not company leaders, taken from Everyone
	Leaders    Amount // in the filing; unknown if there is none
}

// Bridge is nil unless the year has results, and its papers' totals differ.
func (y *Year) Bridge() *Bridge {
	if !y.HasResults() || !y.Publishes() {
		return nil
	}
	filed := y.AsAt(AtParent) // as is the sheet
	everyone, report := filed.Everyone.Total.Fen(), y.AsAt(AtReport).AnnualReport()
	determined := func(r Roll) exact.Fen { return r.DirectorsAndManagers().Approved.Fen() }
	inSheet, approved, published := determined(filed.AnnualReport()), determined(y.AsAt(AtBoard).AnnualReport()), determined(report)
	b := &Bridge{
		Everyone: exact.Known(everyone), NotPublished: exact.BlankIfZero(inSheet - everyone), ByBoard: exact.BlankIfZero(approved - inSheet), Approved: exact.Known(approved),
		ByPublication: exact.BlankIfZero(published - approved), AlsoListed: exact.BlankIfZero(report.Approved.Fen() - published),
		Other: exact.BlankIfZero(report.Other.Fen()), Contributions: exact.BlankIfZero(report.Contributions.Fen()), Report: report.Total,
	}
	if report.basis == Paid {
		advanced := report.Advanced().Fen()
		b.Unpaid, b.ForEarlier = exact.BlankIfZero(advanced-report.Approved.Fen()), exact.BlankIfZero(report.Pay.Fen()-advanced)
	}
	if filing := filed.Filing(); filing != nil {
		b.Leaders = filing.Leaders.Total
		b.NotLeaders = exact.BlankIfZero(b.Leaders.Fen() - everyone)
	}
	if approved == everyone && b.Report.Fen() == everyone && b.NotLeaders.IsZero() {
		return nil
	}
	return b
}
