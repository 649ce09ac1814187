package formula

import "nianxin/internal/base/lang"

func newLiteral(v Value, offset int) *Expr {
	e := &Expr{Op: OpLiteral, Value: v, Offset: offset, function: literal}
	e.constant = &Step{Expr: e, Value: &e.Value}
	return e
}

func checkLiteral(_ checker, e *Expr) Type {
	switch e.Value.Kind {
	case Flag:
		return Type{Class: Logical}
	case Choice:
		return Type{Class: Textual}
	}
	return Type{Class: Numeric}
}

func evalLiteral(_ Env, e *Expr) (*Step, error) { return e.constant, nil }

func wordValue(s *Step, _ wording) phrase { return figure(*s.Value) }

// figure words a bare value. A negative one is bracketed after an operator.
func figure(v Value) phrase {
	if v.Num != nil && v.Num.Sign() < 0 {
		return phrase{v.Display(), adding}
	}
	return atom(v.Display())
}

func checkReference(c checker, e *Expr) Type {
	t, fault := c.names.Type(e.Ref)
	if fault != nil {
		return c.fail(e, fault.Code, fault.Message, fault.Hint)
	}
	return t
}

func evalReference(env Env, e *Expr) (*Step, error) {
	operand, err := env.Get(e.Ref)
	if err != nil {
		return nil, err
	}
	return env.Scratch().step(Step{Expr: e, Value: operand.Result(), Operand: operand}), nil
}

func wordReference(s *Step, w wording) phrase {
	switch {
	case s.Value.Kind == Flag:
		return atom(stated(s.Operand.Caption(), s.Value.Display()))
	case w == labels:
		return atom(s.Operand.Caption())
	case w == both:
		return applied(s.Operand.Caption(), s.Value.Display())
	}
	return figure(*s.Value)
}

func stated(label, value lang.Text) lang.Text { return lang.F("%s：%s", "%s: %s", label, value) }

func checkGiven(c checker, e *Expr) Type {
	if len(e.Args) != 1 || e.Args[0].Op != OpRef {
		return c.misused(e)
	}
	c.typeOf(e.Args[0])
	return Type{Class: Logical}
}

func evalGiven(env Env, e *Expr) (*Step, error) {
	yes, label, err := env.Given(e.Args[0].Ref)
	return env.Scratch().step(Step{Expr: e, Value: truth(yes), label: label}), err
}

func wordGiven(s *Step, _ wording) phrase {
	if s.Value.Yes {
		return atom(stated(s.label, lang.T("有", "present")))
	}
	return atom(stated(s.label, lang.T("无", "none")))
}

// expandShift turns PREVIOUS(name, 2) and its like into a reference, so that
// what a policy needs from other years is known without evaluating it.
func expandShift(call *Expr) *Expr {
	e, shift, by := call.Args[0], Shift(call.Op), 1
	if len(call.Args) == 2 && shift != ThatYear && call.Args[1].Value.Kind == Number && call.Args[1].Value.Num.IsInt() {
		by = call.Args[1].Value.Int()
	} else if len(call.Args) > 1 {
		return nil
	}
	if e.Op != OpRef || e.Ref.Shift != Here || by < 1 {
		return nil
	}
	e.Ref.Shift, e.Ref.By = shift, by
	return e
}
