package formula

import (
	"strings"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
)

// comparison is the entry of an operator that compares. A working states what
// is true, so it prints one sign where the comparison holds and another where it fails.
func comparison(op, holds, fails string, check func(checker, *Expr) Type) *Function {
	result := func(s *Step) (*Value, error) { return truth(compare(s.Args[0].Value, op, s.Args[1].Value)), nil }
	words := func(s *Step, _ wording) phrase {
		a, b, sign := s.Args[0], s.Args[1], fails
		if a.Operand != nil && b.Expr.Op == OpLiteral && b.Value.Kind == Choice {
			return atom(stated(a.Operand.Caption(), a.Value.Display()))
		}
		if s.Value.Yes {
			sign = holds
		}
		return phrase{lang.Join(phrases(s.Args, both, adding), lang.Same(" "+sign+" ")), comparing}
	}
	return &Function{Name: op, check: check, eval: eager(result), wordStep: words, wordFormula: describeInfix(holds, comparing), Sheet: AsComparison, Yield: Unrelated}
}

func checkEquality(c checker, e *Expr) Type {
	a, b := e.Args[0], e.Args[1]
	left := c.single(a)
	right := c.expect(b, left.Class)
	c.checkSpelling(b, left)
	c.checkSpelling(a, right)
	return Type{Class: Logical}
}

func compare(a *Value, operator string, b *Value) bool {
	if a.Num == nil {
		return (a.Yes == b.Yes && a.spelling() == b.spelling()) == (operator == "=")
	}
	// Each operator is spelt with the signs of the outcomes that it accepts.
	outcome := [...]string{"<", "=", ">"}[exact.Compare(a.Num, b.Num)+1]
	return strings.Contains(operator, outcome)
}
