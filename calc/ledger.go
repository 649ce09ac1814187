package calc

import (
	"cmp"
	"errors"
	"slices"

	"github.com/shopspring/decimal"

	"nianxin/internal/ledger"
)

// Ledger is where all pay stands at the end of the year, earlier years' included.
type Ledger struct {
	Accounts []Account // by person, and then by year
	Total    Balance
	CashNeed decimal.Decimal // what falls due next year, of the pay earned so far
}

// Account is one person's pay for one year.
type Account struct {
	Balance
	Person string // an id
	Year   int    // for which it was earned
}

// Balance divides pay by what has become of it.
type Balance struct {
	Paid      decimal.Decimal // and kept
	Due       decimal.Decimal // payable in the coming year, or overdue
	NotYetDue decimal.Decimal // payable later, or held
	Stopped   decimal.Decimal // until it is released or cut
	Forfeited decimal.Decimal
	OwedBack  decimal.Decimal
	Recovered decimal.Decimal

	Unapproved decimal.Decimal // unpaid, and voted down by the board or the shareholders
}

// Ledger returns the ledger. It is an error if the year has only targets, or if
// an entry of this year or an earlier one cannot be posted.
func (y *Year) Ledger() (Ledger, error) {
	figures := y.model.Figures()
	if figures.Ledger == nil {
		return Ledger{}, cmp.Or(figures.Faults.Err(), errors.New("calc: a year without results has no ledger"))
	}
	l := Ledger{Total: newBalance(figures.Ledger.States), CashNeed: yuan(figures.Ledger.CashNeed.Total)}
	for _, p := range slices.Concat(figures.Ledger.People, figures.Ledger.Closed) {
		for _, a := range p.Accounts {
			l.Accounts = append(l.Accounts, Account{newBalance(a.States), p.ID, a.Year})
		}
	}
	return l, nil
}

func newBalance(s ledger.States) Balance {
	return Balance{yuan(s.Paid), yuan(s.Due), yuan(s.NotYetDue), yuan(s.Stopped), yuan(s.Forfeited), yuan(s.OwedBack), yuan(s.Recovered), yuan(s.Unapproved)}
}
