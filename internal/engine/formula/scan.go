package formula

import (
	"math/big"
	"strings"
	"unicode"

	"golang.org/x/text/width"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
)

// Limits on one formula, far above what a policy needs.
const (
	maxLength = 4000 // characters
	maxDepth  = 100
	maxDigits = 30
)

type tokenKind int

const (
	endToken tokenKind = iota
	literalToken
	nameToken
	signToken
)

type token struct {
	kind   tokenKind
	text   string
	value  *Value
	offset int
}

// plainSigns turns what an input method or a textbook writes into ASCII.
func plainSigns(r rune) rune {
	switch r {
	case '×':
		return '*'
	case '÷':
		return '/'
	case '−':
		return '-'
	case '“', '”':
		return '"'
	}
	if r >= 0xFF00 && width.LookupRune(r).Kind() == width.EastAsianFullwidth {
		return width.LookupRune(r).Narrow()
	}
	return r
}

func scan(text string) ([]token, *Fault) {
	src := []rune(strings.Map(plainSigns, text))
	if len(src) > maxLength {
		return nil, tooComplex(0)
	}
	tokens := make([]token, 0, len(src)/4+2)
	for at := 0; at < len(src); {
		start := at
		span := func(belongs func(rune) bool) string {
			from := at
			for at < len(src) && belongs(src[at]) {
				at++
			}
			return string(src[from:at])
		}
		t := token{kind: literalToken, offset: start}
		switch r := src[at]; {
		case unicode.IsSpace(r):
			at++
			continue
		case r >= '0' && r <= '9':
			digits := span(func(r rune) bool { return r >= '0' && r <= '9' || r == '.' })
			var ok bool
			if t.value, ok = numberLiteral(digits, span(func(r rune) bool { return r == '%' || unicode.IsLetter(r) })); !ok {
				return nil, syntax(start, lang.F("“%s”不是有效的数字", "%q is not a number", string(src[start:at])),
					lang.T("数字可写作 0.85、60%、120万 或 1.5亿。", "Write a number as 0.85, 60%, 120万 or 1.5亿."))
			}
		case r == '"':
			at++
			t.value = &Value{Kind: Choice, Word: span(func(r rune) bool { return r != '"' })}
			if typed := string([]rune(text)[start+1 : at]); typed != t.value.Word {
				t.value.Text = lang.Same(typed) // It is compared in plain signs, and printed as it was typed.
			}
			if at++; at > len(src) {
				return nil, syntax(start, lang.T("引号没有闭合", "the quotation mark is never closed"),
					lang.T("请在文字末尾补上引号。", "Add one after the word."))
			}
		case unicode.IsLetter(r):
			t.kind = nameToken
			span(func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) || r == '_' || r == '.' })
		default:
			t.kind = signToken
			at++
			if at < len(src) && (src[at] == '=' && (r == '<' || r == '>') || src[at] == '>' && r == '<') {
				at++
			}
		}
		t.text = string(src[start:at])
		tokens = append(tokens, t)
	}
	return append(tokens, token{offset: len(src)}), nil
}

func numberLiteral(digits, unit string) (*Value, bool) {
	if len(digits) > maxDigits {
		return nil, false
	}
	x, ok := exact.Parse(digits)
	if !ok {
		return nil, false
	}
	switch unit {
	case "":
		return number(x), true
	case "%":
		return &Value{Kind: Rate, Num: exact.Mul(x, big.NewRat(1, 100))}, true
	case "万":
		return &Value{Kind: Amount, Num: exact.Mul(x, exact.Int(10_000))}, true
	case "亿":
		return &Value{Kind: Amount, Num: exact.Mul(x, exact.Int(100_000_000))}, true
	}
	return nil, false
}

func syntax(offset int, message, hint lang.Text) *Fault {
	return &Fault{offset, "formula-syntax", message, hint}
}

func tooComplex(offset int) *Fault {
	return &Fault{offset, "formula-limit",
		lang.F("公式超过%d个字符或%d层嵌套", "the formula is longer than %d characters or deeper than %d levels", maxLength, maxDepth),
		lang.T("请拆分为几条有名称的规则。", "Split it into several named rules.")}
}
