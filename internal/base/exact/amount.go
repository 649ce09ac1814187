package exact

import (
	"math/big"
	"strings"

	"nianxin/internal/base/lang"
)

// Amount is a sum of money as a paper states it: in yuan, to the fen, and with a
// link to its working. The zero Amount is unknown, and prints as nothing.
type Amount struct {
	fen                  Fen
	known, inWan, signed bool
	working              Working
}

// Working finds the place where an amount is worked out.
type Working interface{ Link() lang.Link }

// Known returns an amount that prints even if it is zero.
func Known(fen Fen) Amount { return Amount{fen: fen, known: true} }

// BlankIfZero returns an amount that prints as nothing if it is zero.
func BlankIfZero(fen Fen) Amount { return Amount{fen: fen, known: fen != 0} }

// Fen is the amount for calculating with. It is zero if the amount is unknown.
func (a Amount) Fen() Fen { return a.fen }

// Printed is the amount's digits.
func (a Amount) Printed() lang.Text {
	if !a.known {
		return lang.Text{}
	}
	digits := a.fen.Grouped()
	if a.inWan {
		digits = Grouped(Fixed(a.fen.RoundedWan(), 2))
	}
	if a.signed && a.fen > 0 {
		digits = "+" + digits
	}
	return lang.Same(digits)
}

// Link leads to the amount's working, if it has one.
func (a Amount) Link() lang.Link {
	if a.working == nil {
		return lang.Link{}
	}
	return a.working.Link()
}

// LinkedTo returns the amount with a link to its working.
func (a Amount) LinkedTo(w Working) Amount {
	a.working = w
	return a
}

// Unlinked is the amount for a reader who does not have the calculation sheet.
func (a Amount) Unlinked() Amount { return a.LinkedTo(nil) }

// Wan is the amount to be printed in 万元, to two places.
func (a Amount) Wan() Amount {
	a.inWan = true
	return a
}

// Signed is the amount as a difference, which prints with a plus if it is a rise.
func (a Amount) Signed() Amount {
	a.signed = true
	return a
}

// Abs is the amount without its sign, for a sentence that says which way it goes.
func (a Amount) Abs() Amount {
	a.fen = max(a.fen, -a.fen)
	return a
}

// Capitals writes the amount as a cheque does.
func (a Amount) Capitals() string { return a.fen.Capitals() }

// Known reports whether there is an amount, be it zero.
func (a Amount) Known() bool { return a.known }

// Negative reports whether the amount is below zero.
func (a Amount) Negative() bool { return a.fen < 0 }

// IsZero makes an amount of nothing false in a template's condition.
func (a Amount) IsZero() bool { return a.fen == 0 }

// Size is the length of the amount's bar in a chart.
func (a Amount) Size() int64 { return int64(a.fen) }

// Prose writes an amount with its unit, as a sentence would: 1.86亿元 and RMB 186
// million, or 57.91万元 and RMB 579,150.
func (a Amount) Prose() lang.Text {
	const yuan, wan, million, yi = 100, 10_000 * 100, 1_000_000 * 100, 100_000_000 * 100
	in := func(unit int64, places int) string { return Grouped(Fixed(big.NewRat(int64(a.fen), unit), places)) }
	switch size := a.Abs().fen; {
	case !a.known:
		return lang.Text{}
	case size >= yi:
		return lang.F("%[1]s亿元", "RMB %[2]s million", in(yi, 2), in(million, 0))
	case size >= million:
		return lang.F("%[1]s万元", "RMB %[2]s million", in(wan, 2), in(million, 2))
	case size >= wan:
		return lang.F("%[1]s万元", "RMB %[2]s", in(wan, 2), in(yuan, 0))
	case size >= 100*yuan:
		return lang.F("%s元", "RMB %s", in(yuan, 0))
	}
	return a.InFull()
}

// Beside is Prose for a sentence that also has another amount. Where Prose would
// give the two different units, the Chinese has both in 万元.
func (a Amount) Beside(other Amount) lang.Text {
	const least = 100 * 100 // that shows in 万元
	unit := func(a Amount) string { return strings.TrimLeft(a.Abs().Prose().ZH, "0123456789,.") }
	text := a.Prose()
	if unit(a) != unit(other) && min(a.Abs().fen, other.Abs().fen) >= least {
		text.ZH = a.Wan().Printed().ZH + "万元"
	}
	return text
}

// InFull writes an amount to the fen, with its unit.
func (a Amount) InFull() lang.Text { return lang.F("%s元", "RMB %s", a.fen.Grouped()) }

// Sum adds up amounts. The total is known if any of them is.
func Sum(amounts ...Amount) (total Amount) {
	for _, a := range amounts {
		total.fen += a.fen
		total.known = total.known || a.known
	}
	return total
}

// RoundingShows reports whether amounts printed in 万元 seem not to add up to
// their total, which then needs a footnote.
func RoundingShows(amounts ...Amount) bool {
	printed := new(big.Rat)
	for _, a := range amounts {
		if !a.IsZero() {
			printed.Add(printed, a.fen.RoundedWan())
		}
	}
	return printed.Cmp(Sum(amounts...).fen.RoundedWan()) != 0
}

// A template may use a Fen, such as the ledger's, as an Amount that is blank if it is zero.

func (f Fen) Printed() lang.Text { return BlankIfZero(f).Printed() }
func (f Fen) Prose() lang.Text   { return BlankIfZero(f).Prose() }
func (f Fen) Unlinked() Amount   { return BlankIfZero(f) }
func (f Fen) Wan() Amount        { return BlankIfZero(f).Wan() }
func (f Fen) Signed() Amount     { return BlankIfZero(f).Signed() }
func (f Fen) Abs() Amount        { return BlankIfZero(f).Abs() }
func (f Fen) Known() bool        { return f != 0 }
func (f Fen) Negative() bool     { return f < 0 }
func (f Fen) Size() int64        { return int64(f) }
