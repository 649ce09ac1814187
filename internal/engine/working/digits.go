package working

import (
	"math/big"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/pay"
)

// inFewDigits returns a step that gives the amount of f, with each long number
// cut to the fewest places from which a reader still comes to the same fen.
func inFewDigits(f *pay.Figure, step *formula.Step) *formula.Step {
	for places := 2; places <= 6 && f.Value().IsYuan(); places++ {
		if short := cutShort(step, places); short != nil && exact.ToFen(short.Value.Num) == exact.ToFen(f.Value().Num) {
			return short
		}
	}
	return withEnoughDigits(f, step)
}

// cutShort redoes a step with amounts at so many places, and other endless
// numbers at twice as many. It is nil if the step is more than arithmetic.
func cutShort(s *formula.Step, places int) *formula.Step {
	short, value := *s, *s.Value
	short.Value, short.Args = &value, nil
	for _, arg := range s.Args {
		if arg = cutShort(arg, places); arg == nil {
			return nil
		}
		short.Args = append(short.Args, arg)
	}
	switch {
	case s.Operand == nil && s.Expr.Op != formula.OpLiteral:
		value.Num = redone(&short)
	case value.IsYuan():
		value.Num = exact.Round(value.Num, places)
	case value.Num != nil && isEndless(value):
		value.Num = exact.Round(value.Num, min(2*places, 10))
	}
	if value.Num == nil {
		return nil
	}
	return &short
}

func isEndless(v formula.Value) bool { return printed(v).Cmp(v.Num) != 0 }

// stated prints a figure where it is given or arrived at. An amount stops at the fen.
func stated(v formula.Value) lang.Text {
	if v.IsYuan() {
		v.Num = exact.Round(v.Num, 2)
	}
	return v.Display()
}

// withEnoughDigits returns a step whose printed numbers lead to the fen that f has. Next
// to half a fen, a number cut short in print can tip the rounding the other way,
// so there each such number is given exactly.
func withEnoughDigits(f *pay.Figure, step *formula.Step) *formula.Step {
	if !f.Value().IsYuan() {
		return step
	}
	drift := new(big.Rat) // as a share of the result
	for operand := range step.Operands(false) {
		if v := operand.Result(); v.Num != nil && v.Num.Sign() != 0 {
			lost := exact.Div(exact.Sub(v.Num, printed(*v)), v.Num)
			drift.Add(drift, new(big.Rat).Abs(lost))
		}
	}
	value := step.Value.Num
	margin := exact.Mul(exact.Mul(drift, value), exact.Int(2))
	if drift.Sign() == 0 || exact.ToFen(exact.Sub(value, margin)) == exact.ToFen(exact.Add(value, margin)) {
		return step
	}
	return rewritten(step, func(s *formula.Step) {
		if v := s.Value; s.Operand != nil && v.Num != nil && isEndless(*v) {
			s.Value = &formula.Value{Kind: formula.Text, Num: v.Num, Text: lang.Same(inFull(v.Num))}
		}
	})
}

// printed is the number that a reader of Display sees.
func printed(v formula.Value) *big.Rat {
	switch {
	case v.Num.IsInt():
		return v.Num
	case v.IsYuan():
		return exact.Round(v.Num, 6)
	}
	return exact.Round(v.Num, 10)
}

// inFull writes a number as a quotient or, if that is too long to key in, to sixteen places.
func inFull(x *big.Rat) string {
	if numerator := x.Num().String(); len(numerator) <= 14 && x.Denom().IsInt64() {
		return "(" + exact.Grouped(numerator) + " ÷ " + exact.Grouped(x.Denom().String()) + ")"
	}
	return exact.Grouped(exact.Decimal(x, 0, 16))
}
