package pay

import (
	"errors"
	"slices"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/yearfile"
)

// figure returns d in its own scope s, working it out the first time.
func (c *calculation) figure(s *Scope, d *policy.Def) *Figure {
	if f := s.figures[d.Index]; f != nil {
		return f
	}
	f := &Figure{Def: d, Scope: s, known: Known{pos: &d.Pos}}
	if !c.shared { // by then only absent inputs have no figure
		s.figures[d.Index] = f
	}
	switch pinned, ok := c.pin(s, d); {
	case ok:
		f.Origin, f.known.value = Pinned, formula.Kept(pinned)
	case d.Parameter != nil:
		f.Origin, f.known.value = Fixed, d.Parameter
	case d.Input != nil:
		c.input(f)
	default:
		f.failed = c.rule(f) != nil
	}
	return f
}

// absent reports, without making a figure, an input that nothing gives a value.
// Most declared inputs are such.
func (c *calculation) absent(s *Scope, d *policy.Def) bool {
	in := d.Input
	return in != nil && in.Default == nil && in.From == "" && len(c.File.Pins) == 0 && s.Row.Entries[d] == nil && !slices.Contains(s.Row.Pending, d)
}

func (c *calculation) pin(s *Scope, d *policy.Def) (formula.Value, bool) {
	if len(c.File.Pins) == 0 {
		return formula.Value{}, false
	}
	if owner := s.Owner(); owner != nil {
		if v, ok := c.File.Pins[yearfile.Pin{Person: foldID(owner.ID), Def: d}]; ok {
			return v, true
		}
	}
	v, ok := c.File.Pins[yearfile.Pin{Def: d}]
	return v, ok
}

func (c *calculation) input(f *Figure) {
	in, entry := f.Def.Input, f.Scope.Row.Entries[f.Def]
	f.known.pos = f.Scope.Row.Place(f.Def)
	if in.From != "" && c.carryOver(f, entry) {
		return
	}
	switch {
	case entry != nil && in.Derived:
		f.Origin, f.known.value = Derived, &entry.Value
	case entry != nil:
		f.Origin, f.known.value = Entered, &entry.Value
		if in.Repeats != "" {
			c.followRestatements(f)
		}
	case in.Default != nil && !slices.Contains(f.Scope.Row.Pending, f.Def):
		f.Origin, f.known.value = Defaulted, in.Default
	}
}

// rule gives a figure the value of its rule, and keeps none of the steps.
func (c *calculation) rule(f *Figure) error {
	defer c.scratch.Release(c.scratch.Mark())
	at := c.ruleEnv(f.Scope, f.Def).recording(&f.reads)
	guard, err := at.guard()
	if err != nil {
		return err
	}
	f.guarded = int32(len(f.reads))
	step, origin, err := at.result(guard)
	if err != nil {
		return err
	}
	if step != nil {
		if f.known.value, err = at.cast(step.Value); err != nil {
			return err
		}
	}
	f.Origin = origin
	if step != nil {
		f.idle = step.Idle() || origin == Inapplicable && step.Expr.Op == formula.OpLiteral
		f.line = f.findLine(step)
	}
	return nil
}

// guard evaluates the rule's when, if it has one.
func (e env) guard() (*formula.Step, error) { return e.eval(e.rule.Rule.When) }

// result evaluates the rule's formula or else, as the guard says, any otherwise.
func (e env) result(guard *formula.Step) (*formula.Step, Origin, error) {
	expr, origin := e.rule.Rule.Formula, Calculated
	if expr == nil || guard != nil && !guard.Value.Yes {
		expr, origin = e.rule.Rule.Otherwise, Inapplicable
	}
	step, err := e.eval(expr)
	return step, origin, err
}

// cast gives a rule's value its declared kind. Money is rounded here, once.
func (e env) cast(v *formula.Value) (*formula.Value, error) {
	unfit := func(why lang.Text) (*formula.Value, error) {
		return nil, e.fail(&formula.Fault{Code: "wrong-kind", Message: lang.F("结果%s%s", "the result %s %s", v.Display(), why),
			Hint: lang.T("请核对输入数据，以及办法文件中此规则的 kind。", "Check the inputs, and the rule's kind in the policy file.")})
	}
	num := v.Num
	switch kind := e.rule.Kind; {
	case kind == formula.Choice:
		if choice, ok := e.rule.Choice(v.Word); ok {
			return new(choice), nil
		}
		return unfit(lang.T("不在 choices 之中", "is not among the choices"))
	case !kind.Numeric():
		return v, nil
	case !exact.FitsFen(v.Num):
		return unfit(lang.T("过大", "is too large"))
	case kind == formula.Measure:
		return v, nil
	case kind == formula.Money:
		num = exact.Round(num, 2)
	case kind == formula.Count || kind == formula.Date || kind == formula.Month:
		if _, whole := exact.Small(v.Num); !whole {
			return unfit(lang.T("不是整数", "is not a whole number"))
		}
		if kind != formula.Count && !formula.IsDay(v.Num) {
			return unfit(lang.T("不是日期", "is not a date"))
		}
	}
	if v.Kind == e.rule.Kind && num == v.Num {
		return v, nil
	}
	return formula.Kept(formula.Value{Kind: e.rule.Kind, Num: num}), nil
}

// eval evaluates a formula, if there is one, and reports a fault as that of the rule or check.
func (e env) eval(expr *formula.Expr) (*formula.Step, error) {
	if expr == nil {
		return nil, nil
	}
	step, err := expr.Eval(e)
	if fault, ok := errors.AsType[*formula.Fault](err); ok {
		return nil, e.fail(fault)
	}
	return step, err
}
