package paper

import (
	"math/big"
	"strings"

	"nianxin/internal/exact"
	"nianxin/internal/lang"
)

// Prose writes an amount with its unit, as a sentence would: 1.86亿元 and RMB 186
// million, or 57.91万元 and RMB 579,150.
func (a Amount) Prose() lang.Text {
	const yuan, wan, million, yi = 100, 10_000 * 100, 1_000_000 * 100, 100_000_000 * 100
	in := func(unit int64, places int) string {
		return exact.Grouped(exact.Fixed(big.NewRat(int64(a.fen), unit), places))
	}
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
	return a.inFull()
}

func (a Amount) inFull() lang.Text { return lang.F("%s元", "RMB %s", a.fen.Grouped()) }

// Prose writes the size of both amounts for a sentence that says which is a loss.
// They are given to the fen where rounding would hide that they differ.
func (t Trend) Prose() Pair {
	before, now := t.Before.Abs(), t.Now.Abs()
	if before.fen != now.fen && before.Prose().ZH == now.Prose().ZH {
		return Pair{before.inFull(), now.inFull()}
	}
	return Pair{before.Prose(), now.Prose()}
}

// midSentence takes the capital off an English label, unless it starts with an abbreviation.
func midSentence(label string) string {
	first, _, _ := strings.Cut(label, " ")
	if len(first) < 2 || first[1:] != strings.ToLower(first[1:]) {
		return label
	}
	return strings.ToLower(first) + label[len(first):]
}

// ShortPolicy is what Chinese text calls the policy once it has been named: the
// last word of its title for a kind of document, such as 办法 or 制度.
func (y *Year) ShortPolicy() string {
	short, last := "薪酬制度", -1
	for _, kind := range []string{"办法", "制度", "规定", "细则", "规则", "方案"} {
		if i := strings.LastIndex(y.Policy.ZH, kind); i > last {
			short, last = kind, i
		}
	}
	return short
}

// BeforePolicy reports whether the policy took effect only after the year, so
// that pay was worked out by reference to it, and not under it.
func (y *Year) BeforePolicy() bool {
	first := y.scope.Figure("effective_year").Value.Num
	return first != nil && first.Cmp(exact.Int(y.Year)) > 0
}
