package pay

import (
	"nianxin/internal/base/exact"
	"nianxin/internal/engine/formula"
)

// LessWithheld returns the year with the amounts that the ledger withholds from
// some of its figures. Those keep their assessed values and their workings.
func (r *Result) LessWithheld(withheld map[*Figure]exact.Fen) *Result {
	less := *r
	less.withheld = withheld
	return &less
}

// Withheld returns how much of an amount is not to be paid as it was assessed.
func (r *Result) Withheld(f *Figure) exact.Fen { return r.withheld[f] }

// Payable returns a figure's value, less what is withheld from it.
func (r *Result) Payable(f *Figure) formula.Value {
	payable := f.Value()
	if withheld := r.withheld[f]; withheld != 0 {
		payable.Num = exact.Sub(payable.Num, withheld.Yuan())
	}
	return payable
}
