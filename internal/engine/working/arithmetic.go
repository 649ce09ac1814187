package working

import (
	"math/big"
	"slices"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
)

// The steps made here are only printed. They restate what the engine recorded.

// operations are the four that a reader can redo.
var operations = map[string]func(a, b *big.Rat) *big.Rat{"+": exact.Add, "-": exact.Sub, "*": exact.Mul, "/": exact.Div}

func parsed(text string) *formula.Expr {
	e, fault := formula.Parse(text)
	if fault != nil {
		panic(fault)
	}
	return e
}

var (
	literalExpr   = parsed("0")
	referenceExpr = parsed("name")
	operatorExprs = map[string]*formula.Expr{"+": parsed("a + b"), "-": parsed("a - b"), "*": parsed("a * b"), "/": parsed("a / b")}
)

func literal(v formula.Value) *formula.Step { return &formula.Step{Expr: literalExpr, Value: &v} }

// named is a value under a label that the policy does not have.
func named(label lang.Text, v formula.Value) *formula.Step {
	return &formula.Step{Expr: referenceExpr, Value: &v, Operand: caption{label, &v}}
}

type caption struct {
	label lang.Text
	value *formula.Value
}

func (c caption) Caption() lang.Text     { return c.label }
func (c caption) Result() *formula.Value { return c.value }
func (c caption) Idle() bool             { return false }

func operation(op string, a, b *formula.Step) *formula.Step {
	value := &formula.Value{Kind: formula.Number, Num: operations[op](a.Value.Num, b.Value.Num)}
	return &formula.Step{Expr: operatorExprs[op], Args: []*formula.Step{a, b}, Value: value}
}

// withOddFen adds to a part of a pool the fen by which the share differs from it.
func withOddFen(part, share *formula.Step) *formula.Step {
	odd, op := exact.ToFen(share.Value.Num)-exact.ToFen(part.Value.Num), "+"
	if odd == 0 {
		return part
	}
	if odd < 0 {
		odd, op = -odd, "-"
	}
	return operation(op, part, named(lang.T("尾差", "odd fen"), formula.Value{Kind: formula.Money, Num: odd.Yuan()}))
}

// spelledOut gives a share of a pool as the operations that make it, and any other step as it is.
func spelledOut(s *formula.Step) *formula.Step {
	if s.Expr.Op != "SHARE" {
		return s
	}
	pool, weight := s.Args[0], s.Args[1]
	total := literal(formula.Value{Kind: weight.Value.Kind, Num: s.TotalWeight()})
	return withOddFen(operation("/", operation("*", pool, weight), total), s)
}

func isExtreme(s *formula.Step) bool {
	return (s.Expr.Op == "MIN" || s.Expr.Op == "MAX") && !s.Expr.OfNumbers()
}

// winner returns the argument of MIN or MAX that gave its value.
func winner(s *formula.Step) *formula.Step {
	return s.Args[slices.IndexFunc(s.Args, func(arg *formula.Step) bool { return arg.Value.Num.Cmp(s.Value.Num) == 0 })]
}

// redone returns the value of a step from those of its arguments, or nil unless a reader could.
func redone(s *formula.Step) *big.Rat {
	var terms []*big.Rat
	for _, arg := range s.Args {
		terms = append(terms, arg.Value.Num)
	}
	switch op := s.Expr.Op; {
	case slices.Contains(terms, nil), op == "/" && terms[1].Sign() == 0:
	case operations[op] != nil:
		return operations[op](terms[0], terms[1])
	case op == "IF", op == "IFS":
		return terms[0]
	case op == "SUM":
		total := new(big.Rat)
		for _, term := range terms {
			total = exact.Add(total, term)
		}
		return total
	case op == "MIN":
		return slices.MinFunc(terms, (*big.Rat).Cmp)
	case op == "MAX":
		return slices.MaxFunc(terms, (*big.Rat).Cmp)
	}
	return nil
}
