package paper

import (
	"math/big"

	"nianxin/internal/compose"
	"nianxin/internal/doc"
	"nianxin/internal/exact"
	"nianxin/internal/formula"
	"nianxin/internal/lang"
)

// Amount is a sum of money with the link to its working. It prints in yuan, to
// the fen. The zero Amount is unknown, and prints as nothing.
type Amount struct {
	fen   exact.Fen
	known bool
	inWan bool
	link  doc.Link
}

func amount(fen exact.Fen) Amount { return Amount{fen: fen, known: true} }

func amountOf(v formula.Value) Amount {
	if v.Num == nil {
		return Amount{}
	}
	return amount(exact.ToFen(v.Num))
}

// Passage prints the amount.
func (a Amount) Passage() doc.Passage {
	switch {
	case !a.known:
		return doc.Passage{}
	case a.inWan:
		return compose.Linked(lang.Same(exact.Grouped(exact.Fixed(a.fen.Wan(), 2))), a.link)
	}
	return compose.Linked(lang.Same(a.fen.Grouped()), a.link)
}

// Wan is the amount to be printed in 万元, to two places.
func (a Amount) Wan() Amount {
	a.inWan = true
	return a
}

// Abs is the amount without its sign, for a sentence that says which way it goes.
func (a Amount) Abs() Amount {
	a.fen = max(a.fen, -a.fen)
	return a
}

// Unlinked is the amount for a reader who does not have the calculation sheet.
func (a Amount) Unlinked() Amount {
	a.link = doc.Link{}
	return a
}

// Capitals writes the amount as a cheque does.
func (a Amount) Capitals() string { return a.fen.Capitals() }

// Known reports whether there is an amount, be it zero.
func (a Amount) Known() bool { return a.known }

// Negative reports whether the amount is below zero.
func (a Amount) Negative() bool { return a.fen < 0 }

// IsZero makes an amount of nothing false in a condition.
func (a Amount) IsZero() bool { return a.fen == 0 }

// Size is the length of the amount's bar in a chart.
func (a Amount) Size() int64 { return int64(a.fen) }

// sum adds up the amounts that are known. It also reports whether, printed in
// 万元, they would seem not to add up.
func sum(amounts ...Amount) (total Amount, rounded bool) {
	printed := new(big.Rat)
	for _, a := range amounts {
		total.fen, total.known = total.fen+a.fen, total.known || a.known
		if !a.IsZero() {
			printed.Add(printed, a.fen.Wan())
		}
	}
	return total, printed.Cmp(total.fen.Wan()) != 0
}

// change is the rise or fall as a percentage, or empty where that has no
// meaning: from nothing, from a loss, or into one.
func change(before, now Amount) string {
	if before.fen <= 0 || !now.known || now.fen < 0 {
		return ""
	}
	percent := exact.Round(exact.Mul(big.NewRat(int64(now.fen-before.fen), int64(before.fen)), exact.Int(100)), 2)
	if percent.Sign() > 0 {
		return "+" + exact.Grouped(exact.Fixed(percent, 2)) + "%"
	}
	return exact.Grouped(exact.Fixed(percent, 2)) + "%"
}
