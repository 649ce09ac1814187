package ledger

import (
	"maps"
	"slices"

	"nianxin/internal/base/exact"
)

// close adds everything up as at the end of the last year.
func (b *builder) close() {
	b.People, b.Closed, b.CashNeed.Year = append([]*Person{}, b.serving...), []*Person{}, b.Year+1
	years, dues, months := totalsByYear{}, map[int]exact.Fen{b.Year + 1: 0}, &Months{}
	personal := map[*Person]map[int]exact.Fen{}
	for _, p := range b.all {
		own, active := totalsByYear{}, false
		personal[p] = map[int]exact.Fen{}
		slices.SortFunc(p.Accounts, func(x, y *Account) int { return x.Year - y.Year })
		for _, a := range p.Accounts {
			b.closeAccount(a, dues, personal[p])
			p.States.Add(a.States)
			own.earn(a)
			years.earn(a)
			active = active || !a.Closed
		}
		slices.SortStableFunc(p.Payments, func(x, y Payment) int { return x.Year - y.Year })
		for _, payment := range p.Payments {
			if payment.Year <= b.Year {
				own.pay(payment)
				years.pay(payment)
			}
		}
		p.Years, p.Former = own.sorted(), !slices.Contains(b.serving, p)
		b.States.Add(p.States)
		switch {
		case p.Former && active:
			b.People = append(b.People, p)
		case p.Former:
			b.Closed = append(b.Closed, p)
		case p.Months != nil:
			for i, m := range p.Months.Rows {
				months.Rows[i].add(m)
			}
		}
	}
	for _, year := range slices.Sorted(maps.Keys(dues)) {
		b.Outlook = append(b.Outlook, AmountDue{year, dues[year]})
		for _, p := range b.all {
			p.Outlook = append(p.Outlook, AmountDue{year, personal[p][year]})
		}
	}
	b.Years, b.Months = years.sorted(), months.totalled()
	b.CashNeed.Total, b.CashNeed.OwedBack = b.States.Due, b.States.OwedBack
}

func (b *builder) closeAccount(a *Account, outlooks ...map[int]exact.Fen) {
	for _, item := range a.Items {
		if a.Rejected {
			item.move(item.States.NotYetDue, NotYetDue, Unapproved)
		}
		if payable := item.States.NotYetDue; payable > 0 && !item.isHeld() {
			for _, outlook := range outlooks {
				outlook[max(item.Due, b.Year+1)] += payable
			}
			if item.Due <= b.Year+1 {
				item.move(payable, NotYetDue, Due)
				b.CashNeed.Parts.Add(item.Kind, payable)
			}
			if item.Due <= b.Year {
				b.CashNeed.Overdue += payable
			}
		}
		a.States.Add(item.States)
	}
	a.Closed = a.States.Settled() && a.lastChanged < b.Year && a.Year < b.Year
}

type totalsByYear map[int]*Totals

func (v totalsByYear) at(year int) *Totals {
	if v[year] == nil {
		v[year] = &Totals{Year: year}
	}
	return v[year]
}

func (v totalsByYear) earn(a *Account) {
	v.at(a.Year).Earned.include(a.earned)
	v.at(a.Year).Payable.include(a.payable())
}

// payable adds up what is left of the account's pay.
func (a *Account) payable() Earned {
	var payable Earned
	for _, item := range a.Items {
		if item.Kind.IsPay() {
			payable.Add(item.Kind, item.Amount-item.Withheld())
		}
	}
	payable.Performance = max(0, payable.Performance+a.heldRestated)
	payable.FromHeld = min(payable.TermIncentive, a.heldKept)
	return payable
}

func (e *Earned) include(other Earned) {
	e.Basic += other.Basic
	e.Performance += other.Performance
	e.Allowance += other.Allowance
	e.Award += other.Award
	e.Further += other.Further
	e.TermIncentive += other.TermIncentive
	e.FromHeld += other.FromHeld
	e.Restated += other.Restated
	e.Total = e.Sum() - e.FromHeld
}

func (v totalsByYear) pay(p Payment) {
	cash := &v.at(p.Year).Paid
	cash.Total += p.Amount
	if p.Amount < 0 {
		cash.Returned -= p.Amount
	} else {
		cash.Add(p.Kind, p.Amount)
	}
}

func (v totalsByYear) sorted() []Totals {
	years := []Totals{}
	for _, year := range slices.Sorted(maps.Keys(v)) {
		years = append(years, *v[year])
	}
	return years
}
