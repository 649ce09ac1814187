package formula

import (
	"math/big"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
)

// maxBits stops a chain of rules from squaring a number until memory runs out.
const maxBits = 1 << 15

// arithmetic is the entry of an operator on two numbers, which a working prints as sign.
func arithmetic(op, sign string, result func(s *Step, a, b *Value) (*Value, error), sheet SheetForm, yield Yield) *Function {
	bounded := func(s *Step) (*Value, error) {
		v, err := result(s, s.Args[0].Value, s.Args[1].Value)
		if err == nil && (v.Num == nil || v.Num.Num().BitLen() > maxBits || !v.Num.IsInt() && v.Num.Denom().BitLen() > maxBits) {
			return nil, s.impossible("undefined-number", lang.T("结果无意义或位数过多", "the result is undefined or has too many digits"))
		}
		return v, err
	}
	words := func(s *Step, w wording) phrase {
		switch args := s.effectiveArgs(); {
		case len(args) == 0:
			return figure(*s.Value)
		case len(args) == 1 && s.passesOn(args[0]):
			return args[0].phrase(w)
		}
		binds := precedenceOf(op)
		sides := []lang.Text{s.Args[0].phrase(w).within(binds), s.Args[1].phrase(w).within(binds + 1)}
		return phrase{lang.Join(sides, lang.Same(" "+sign+" ")), binds}
	}
	return &Function{Name: op, check: twoNumbers, eval: eager(bounded), wordStep: words, wordFormula: describeInfix(sign, precedenceOf(op)), Sheet: sheet, Yield: yield}
}

func add(_ *Step, a, b *Value) (*Value, error)      { return sumOf(a, b, exact.Add(a.Num, b.Num)), nil }
func subtract(_ *Step, a, b *Value) (*Value, error) { return sumOf(a, b, exact.Sub(a.Num, b.Num)), nil }
func multiply(_ *Step, a, b *Value) (*Value, error) { return number(exact.Mul(a.Num, b.Num)), nil }

func divide(s *Step, a, b *Value) (*Value, error) {
	if b.Num.Sign() == 0 {
		return nil, s.impossible("division-by-zero", lang.T("除数为零", "division by zero"))
	}
	return number(exact.Div(a.Num, b.Num)), nil
}

// power gives a value without a number if the power is undefined.
func power(_ *Step, a, b *Value) (*Value, error) {
	if x, defined := exact.Power(a.Num, b.Num); defined {
		return number(x), nil
	}
	return &Value{}, nil
}

func expandPower(call *Expr) *Expr {
	if len(call.Args) != 2 {
		return nil
	}
	return operators["^"].call(call.Offset, call.Args...)
}

// sumOf lets a sum or a difference print as its first term does, where that
// makes sense: a year less 1 is a year, but a date less a date is a number.
func sumOf(first, second *Value, result *big.Rat) *Value {
	isDate := func(v *Value) bool { return v.Kind == Date || v.Kind == Month }
	switch {
	case isDate(first) && IsDay(result) && !isDate(second):
		return &Value{Kind: Date, Num: result}
	case isDate(first), first.Kind == Count && !(result.IsInt() && (second.Kind == Count || second.Kind == Number)):
		return number(result)
	}
	if result == first.Num {
		return first
	}
	return Kept(Value{Kind: first.Kind, Num: result})
}

// impossible reports a step that has its arguments but can have no value.
func (s *Step) impossible(code string, what lang.Text) *Fault {
	return &Fault{s.Expr.Offset, code, lang.F("%s：%s", "%s: %s", what, s.phrase(both).Text),
		lang.T("请核对这些数值；如数值无误，办法文件需要用 IF 说明这种情形如何处理。",
			"Check these figures. If they are right, the policy file needs an IF that says what happens then.")}
}

func negate(s *Step) (*Value, error) {
	x := s.Args[0].Value
	return &Value{Kind: x.Kind, Num: new(big.Rat).Neg(x.Num)}, nil
}

func wordNegation(s *Step, w wording) phrase {
	return phrase{lang.F("−%s", "−%s", s.Args[0].phrase(w).within(negating)), adding}
}
