package paper

import "nianxin/internal/ledger"

// Calendar is what is paid month by month. The rows add up to the total.
type Calendar struct {
	Rows  []Month
	Total Month
}

// Month is one month's pay before tax.
type Month struct {
	Month                     int // from 1
	Basic, Prepaid, Allowance Amount
	Deducted                  Amount // negative: an earlier year's excess prepayment, out of basic pay
	Net                       Amount
}

func calendarOf(months *ledger.Months) *Calendar {
	if months == nil {
		return nil
	}
	monthOf := func(m ledger.Month) Month {
		return Month{Month: m.Month, Basic: some(m.Basic), Prepaid: some(m.Prepaid), Allowance: some(m.Allowance), Deducted: some(-m.Deducted), Net: amount(m.Net)}
	}
	c := &Calendar{Total: monthOf(months.Total)}
	for _, m := range months.Rows {
		c.Rows = append(c.Rows, monthOf(m))
	}
	return c
}
