package year

import (
	"slices"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/ledger"
)

// Excess is what someone was advanced for an earlier year beyond their pay for it, and still owes.
type Excess struct {
	Name   lang.Text
	For    int
	Basic  bool // it was basic pay, and not performance pay
	Amount exact.Fen

	Decided bool // it is no advance, but what a recovery or a restatement has left owing
}

// Excesses are several people's.
type Excesses []Excess

// Total adds them up.
func (all Excesses) Total() (total exact.Fen) {
	for _, e := range all {
		total += e.Amount
	}
	return total
}

// Excesses returns those of the people of some groups, leavers included.
func (y *Year) Excesses(groups ...*Group) Excesses {
	return slices.DeleteFunc(y.Debts(groups...), func(e Excess) bool { return e.Decided })
}

// Debts returns all that they owe for earlier years: the Excesses, and what decisions have asked back.
func (y *Year) Debts(groups ...*Group) (all Excesses) {
	if !y.HasLedger() {
		return nil
	}
	for _, p := range y.ledger.People {
		if !slices.ContainsFunc(groups, func(g *Group) bool { return g == y.Everyone || g.Key == y.groupKey(p.ID) }) {
			continue
		}
		for _, a := range p.Accounts {
			decided := a.States.OwedBack
			for _, item := range a.Items {
				if a.Year < y.Year && item.States.OwedBack > 0 && (item.Kind == ledger.ExcessBasic || item.Kind == ledger.ExcessPrepaid) {
					all = append(all, Excess{Name: p.Name, For: a.Year, Basic: item.Kind == ledger.ExcessBasic, Amount: item.States.OwedBack})
					decided -= item.States.OwedBack
				}
			}
			if a.Year < y.Year && decided > 0 {
				all = append(all, Excess{Name: p.Name, For: a.Year, Amount: decided, Decided: true})
			}
		}
	}
	return all
}

// AwardPaid is what a person has already received of this year's special award.
func (y *Year) AwardPaid(p *Person) (paid exact.Fen) {
	for _, a := range y.accountOf(p).Accounts {
		for _, item := range a.Items {
			if a.Year == y.Year && item.Kind == ledger.Award {
				paid += item.States.Paid
			}
		}
	}
	return paid
}
