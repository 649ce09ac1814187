package sheet

import (
	"iter"
	"math/big"
	"strconv"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"nianxin/internal/base/exact"
	"nianxin/internal/read/limit"
)

// format is the part of a number format that bears on what a value means.
// Grouping, colours and a yuan sign only change how it looks, and are left out.
type format struct {
	date, monthOnly bool
	percent         bool
	invisible       bool   // ;;; shows nothing
	before, after   string // words shown around the number: 0.00"万元"
	shift           int    // the places by which the point is moved left: 0!.0,"万"
	digits          int    // a code's length with its leading zeros: 000000
	rounded         bool   // to so many places
	places          int
}

func builtInFormat(id string) format {
	switch n, _ := strconv.Atoi(id); n {
	case 1, 3, 5, 6, 37, 38, 41, 42:
		return parseFormat("0")
	case 2, 4, 7, 8, 39, 40, 43, 44:
		return parseFormat("0.00")
	case 9:
		return parseFormat("0%")
	case 10:
		return parseFormat("0.00%")
	case 17, 27, 36, 50, 52, 57:
		return parseFormat("yyyy-mm")
	default: // 27 to 36 and 50 to 58 are the East Asian dates and times
		return format{date: 14 <= n && n <= 22 || 27 <= n && n <= 36 || 45 <= n && n <= 47 || 50 <= n && n <= 58}
	}
}

func parseFormat(code string) format {
	var f format
	var pattern string
	pointAt := -1 // where in the pattern a point is shown that is only a character
	for piece, literal := range formatPieces(code) {
		words := strings.ContainsFunc(piece, func(r rune) bool { return unicode.Is(unicode.Han, r) || strings.ContainsRune("%％‰$€£", r) })
		switch {
		case !literal:
			pattern += strings.ToLower(piece)
		case piece == ".":
			pointAt = len(pattern)
		case words && strings.TrimSpace(pattern) == "":
			f.before += piece
		case words:
			f.after += piece
		}
	}
	if f.date = strings.ContainsAny(pattern, "ymdhs"); f.date {
		return format{date: true, monthOnly: strings.Contains(pattern, "y") && !strings.ContainsAny(pattern, "dhs")}
	}
	if pointAt >= 0 {
		f.shift = placeholders(pattern[pointAt:])
	}
	pattern = strings.Trim(pattern, " ()+-$")
	f.shift += 3 * (len(pattern) - len(strings.TrimRight(pattern, ",")))
	f.percent, f.invisible = strings.Contains(pattern, "%"), strings.HasPrefix(code, ";")
	if strings.Trim(pattern, "0") == "" && f.before+f.after == "" {
		f.digits = len(pattern)
	}
	_, decimals, _ := strings.Cut(pattern, ".")
	f.rounded, f.places = placeholders(pattern) > 0 && !strings.ContainsAny(pattern, "e/"), placeholders(decimals)
	f.shift, f.digits, f.places = min(f.shift, limit.Digits), min(f.digits, limit.Digits), min(f.places, limit.Digits)
	return f
}

func placeholders(pattern string) int {
	return strings.Count(pattern, "0") + strings.Count(pattern, "#") + strings.Count(pattern, "?")
}

// formatPieces yields the pieces of a format's first section, and whether each
// is shown as it stands. The other sections are for negatives, zero and text.
func formatPieces(code string) iter.Seq2[string, bool] {
	const longest = 255 // that a spreadsheet allows
	return func(yield func(string, bool) bool) {
		for rest := code[:min(len(code), 4*longest)]; rest != "" && rest[0] != ';'; {
			sign, size := utf8.DecodeRuneInString(rest)
			piece, literal := rest[:size], true
			switch rest = rest[size:]; sign {
			case '"':
				piece, rest, _ = strings.Cut(rest, `"`)
			case '[': // a colour, a condition, or a currency and a language: [$€-407]
				piece, rest, _ = strings.Cut(rest, "]")
				symbol, isCurrency := strings.CutPrefix(piece, "$")
				if piece, _, _ = strings.Cut(symbol, "-"); !isCurrency {
					continue
				}
			case '\\', '!', '_', '*': // the first two show the next character, and the others pad with it
				_, size = utf8.DecodeRuneInString(rest)
				if piece, rest = rest[:size], rest[size:]; sign == '_' || sign == '*' {
					continue
				}
			default:
				literal = sign > '~'
			}
			if !yield(piece, literal) {
				return
			}
		}
	}
}

// apply returns a stored number as its user would type it, and as it is shown.
func (f format) apply(stored string, from1904 bool) (cell Cell, ok bool) {
	value, ok := typedValue(stored)
	if !ok {
		return cell, false
	}
	after := f.after
	switch {
	case f.date:
		if cell.Text, ok = dateOf(value, from1904); ok && f.monthOnly && strings.HasSuffix(cell.Text, "-01") {
			cell.Shown = strings.TrimSuffix(cell.Text, "-01")
		}
		return cell, ok
	case f.shift > 0 && after == "":
		// It is shown in the unit of its heading, but is stored in yuan.
		return Cell{Text: exact.Lossless(value) + "元"}, true
	case f.shift > 0:
		return Cell{Text: exact.Lossless(exact.Div(value, tenTo(f.shift))) + after}, true
	case f.percent:
		value, after = exact.Mul(value, exact.Int(100)), "%"+after
	}
	padded := func(digits string) string {
		if value.IsInt() && value.Sign() >= 0 && len(digits) < f.digits {
			digits = strings.Repeat("0", f.digits-len(digits)) + digits
		}
		return f.before + digits + after
	}
	cell.Text = padded(exact.Lossless(value))
	if shown := padded(exact.Fixed(value, f.places)); f.rounded && shown != cell.Text {
		cell.Shown = shown
	}
	return cell, true
}

func tenTo(power int) *big.Rat {
	x, _ := new(big.Rat).SetString("1e" + strconv.Itoa(power))
	return x
}

// typedValue rounds a stored binary number to the 15 digits that a spreadsheet
// takes in and shows; the rest, as in 0.85000000000000009, is noise.
func typedValue(stored string) (*big.Rat, bool) {
	const precision = 15
	_, exponent, _ := strings.Cut(strings.ToLower(stored), "e")
	power, err := strconv.Atoi(exponent)
	if exponent != "" && err != nil || max(power, -power) > limit.Digits || len(stored) > 2*limit.Digits || strings.Trim(stored, "0123456789.eE+-") != "" {
		return nil, false
	}
	value, ok := new(big.Rat).SetString(stored)
	if !ok {
		return nil, false
	}
	whole, fraction, _ := strings.Cut(strings.TrimPrefix(exact.Lossless(value), "-"), ".")
	places := precision - len(whole)
	if whole == "0" {
		places = precision + len(fraction) - len(strings.TrimLeft(fraction, "0"))
	}
	return withoutNoise(exact.Round(value, max(places, 0))), true
}

// withoutNoise removes what binary arithmetic leaves even within 15 digits, as
// when =100.1-95.1 gives 4.99999999999999. Nobody types a number that is so
// long and yet so close to a short one.
func withoutNoise(value *big.Rat) *big.Rat {
	const long, mostPlaces = 13, 8
	if len(strings.Trim(strings.Replace(exact.Lossless(value), ".", "", 1), "-0")) < long {
		return value
	}
	for places := range mostPlaces + 1 {
		// At least four zeros or nines follow the short number, and the rest is far below a fen.
		short := exact.Round(value, places)
		if off := exact.Sub(value, short); new(big.Rat).Abs(off).Cmp(tenTo(-max(places+4, 7))) < 0 {
			return short
		}
	}
	return value
}

// dateOf reads a count of days. Any time of day is kept, for the caller to refuse.
func dateOf(days *big.Rat, from1904 bool) (string, bool) {
	const day, lastDay = 24 * 60 * 60, 2_958_465 // 9999-12-31
	seconds, err := strconv.ParseInt(exact.Mul(days, exact.Int(day)).FloatString(0), 10, 64)
	if err != nil || seconds < 0 || seconds/day > lastDay {
		return "", false
	}
	epoch := time.Date(1899, 12, 30, 0, 0, 0, 0, time.UTC)
	switch {
	case from1904:
		epoch = time.Date(1904, 1, 1, 0, 0, 0, 0, time.UTC)
	case seconds < 60*day: // before the 29 February 1900 that spreadsheets count
		epoch = epoch.AddDate(0, 0, 1)
	}
	layout := time.DateTime
	switch {
	case seconds < day: // a time alone, or a formula's 0 for a date left blank
		layout = time.TimeOnly
	case seconds%day == 0:
		layout = time.DateOnly
	}
	return time.Unix(epoch.Unix()+seconds, 0).UTC().Format(layout), true
}
