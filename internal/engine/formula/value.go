package formula

import (
	"fmt"
	"math/big"
	"slices"
	"time"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
)

// Kind says what a value means, and so how it is rounded and printed.
type Kind string

// The kinds of value.
const (
	Money   Kind = "money"   // yuan, rounded to the fen
	Amount  Kind = "amount"  // yuan, not rounded: a standard
	Number  Kind = "number"  // a score or a coefficient
	Rate    Kind = "rate"    // printed as a percentage
	Count   Kind = "count"   // a whole number
	Measure Kind = "measure" // declared only: the value is an Amount, a Rate or a Number, as it was entered
	Date    Kind = "date"    // counts days, as a spreadsheet does
	Month   Kind = "month"   // the Date of its first day
	Flag    Kind = "flag"    // yes or no
	Choice  Kind = "choice"  // one of some fixed words
	Word    Kind = "word"    // an id or a code
	Text    Kind = "text"    // prose, in Chinese and perhaps English
	List    Kind = "list"    // of values
)

// Numeric reports whether arithmetic applies to the kind.
func (k Kind) Numeric() bool {
	switch k {
	case Money, Amount, Number, Rate, Count, Measure, Date, Month:
		return true
	}
	return false
}

// Value is what a formula or an input comes to. It is never changed. The zero
// Value stands for none, and prints as nothing.
type Value struct {
	Kind  Kind
	Num   *big.Rat  // of a numeric kind
	Yes   bool      // of a Flag
	Word  string    // of a Choice or a Word
	Text  lang.Text // of a Text; of a Choice, its label
	Items []Value   // of a List
}

// Num is a plain number.
func Num(x *big.Rat) Value { return Value{Kind: Number, Num: x} }

// Whole is a count.
func Whole(n int) Value { return Value{Kind: Count, Num: exact.Int(n)} }

// Bool is a flag.
func Bool(yes bool) Value { return Value{Kind: Flag, Yes: yes} }

// truths are the values of all conditions.
var truths = [2]Value{{Kind: Flag}, {Kind: Flag, Yes: true}}

func truth(yes bool) *Value {
	if yes {
		return &truths[1]
	}
	return &truths[0]
}

// zeros are nought in the commonest kinds.
var zeros = []*Value{{Kind: Money, Num: exact.Int(0)}, {Kind: Number, Num: exact.Int(0)}, {Kind: Count, Num: exact.Int(0)}, {Kind: Amount, Num: exact.Int(0)}}

// Kept returns a value by reference, for whatever keeps very many. Most of a
// year's are nought, yes or no, and of those there is only one each.
func Kept(v Value) *Value {
	if v.Kind == Flag {
		return truth(v.Yes)
	}
	if v.Num != nil && v.Num.Sign() == 0 {
		for _, zero := range zeros {
			if zero.Kind == v.Kind {
				return zero
			}
		}
	}
	return new(v)
}

func number(x *big.Rat) *Value { return Kept(Num(x)) }

// unixEpoch is 1970-01-01 in a spreadsheet's count of days.
const (
	unixEpoch     = 25569
	secondsPerDay = 24 * 60 * 60
)

// Day is a date, which must be a midnight in UTC.
func Day(t time.Time) Value {
	return Value{Kind: Date, Num: exact.Int(int(t.Unix()/secondsPerDay) + unixEpoch)}
}

// IsDay reports whether x counts the days to a date from March 1900 to the year
// 9999, which are those that spreadsheets agree on.
func IsDay(x *big.Rat) bool {
	const first, last = 61, 2_958_465
	n, whole := exact.Small(x)
	return whole && n >= first && n <= last
}

// Time returns a Date or a Month.
func (v Value) Time() time.Time {
	return time.Unix(int64(v.Int()-unixEpoch)*secondsPerDay, 0).UTC()
}

// Int returns a Count.
func (v Value) Int() int {
	n, _ := exact.Small(v.Num)
	return n
}

// Ceiling returns the least whole number that is not below a number.
func (v Value) Ceiling() int { return -Num(exact.Floor(new(big.Rat).Neg(v.Num))).Int() }

// Equal reports whether two values are the same, whatever their numeric kinds.
func (v Value) Equal(w Value) bool {
	if v.Num != nil || w.Num != nil {
		return v.Num != nil && w.Num != nil && exact.Compare(v.Num, w.Num) == 0
	}
	return v.Yes == w.Yes && v.Word == w.Word && (v.Kind != Text || v.Text == w.Text) &&
		slices.EqualFunc(v.Items, w.Items, Value.Equal)
}

// spelling is what a formula compares a word with. Of a text, that is its Chinese.
func (v Value) spelling() string {
	if v.Kind == Text {
		return v.Text.ZH
	}
	return v.Word
}

// Display prints the value without a unit, and with enough places that a
// reader who calculates with it arrives at the same fen.
func (v Value) Display() lang.Text {
	switch v.Kind {
	case "":
		return lang.Text{}
	case Money, Amount:
		return lang.Same(exact.Grouped(exact.Decimal(v.Num, 2, 6)))
	case Rate:
		return lang.Same(exact.Grouped(exact.Decimal(exact.Mul(v.Num, exact.Int(100)), 0, 8)) + "%")
	case Count:
		return lang.Same(exact.Fixed(v.Num, 0))
	case Date:
		return lang.T(v.Time().Format("2006年1月2日"), v.Time().Format("2 January 2006"))
	case Month:
		return lang.T(v.Time().Format("2006年1月"), v.Time().Format("January 2006"))
	case Flag:
		if v.Yes {
			return lang.T("是", "yes")
		}
		return lang.T("否", "no")
	case Choice, Word, Text:
		if v.Text.IsZero() {
			return lang.Same(v.Word)
		}
		return v.Text
	case List:
		items := make([]lang.Text, len(v.Items))
		for i, item := range v.Items {
			items[i] = item.Display()
		}
		return lang.Join(items, lang.T("、", ", "))
	}
	return lang.Same(exact.Grouped(exact.Decimal(v.Num, 0, 10)))
}

// largeAmount is where a sentence turns to 万元, if no digit is lost by it.
const largeAmount exact.Fen = 5_000_000_00

// InProse prints the value for a sentence: yuan are named, and a number that
// does not end is cut to four places.
func (v Value) InProse() lang.Text {
	switch v.Kind {
	case Money, Amount:
		if fen := exact.ToFen(v.Num); exact.FitsFen(v.Num) && max(fen, -fen) >= largeAmount && fen%10_000 == 0 {
			return lang.T(exact.Grouped(exact.Fixed(fen.RoundedWan(), 2))+"万元",
				"RMB "+exact.Grouped(exact.Decimal(exact.Div(fen.RoundedWan(), exact.Int(100)), 2, 4))+" million")
		}
		return lang.F("%s元", "RMB %s", exact.Grouped(exact.Fixed(v.Num, 2)))
	case Number, Rate:
		if _, ends := v.Num.FloatPrec(); !ends {
			v.Num = exact.Round(v.Num, 4)
		}
	}
	return v.Display()
}

// String prints the value for programs: money has two places, and another
// number twelve unless it ends sooner.
func (v Value) String() string {
	switch v.Kind {
	case "":
		return ""
	case Money, Amount:
		return exact.Decimal(v.Num, 2, 12)
	case Date:
		return v.Time().Format(time.DateOnly)
	case Month:
		return v.Time().Format("2006-01")
	case Flag:
		return fmt.Sprint(v.Yes)
	case Choice, Word:
		return v.Word
	case Text:
		return v.Text.ZH
	case List:
		return fmt.Sprint(v.Items)
	}
	return exact.Decimal(v.Num, 0, 12)
}
