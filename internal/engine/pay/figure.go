package pay

import (
	"cmp"
	"slices"
	"sync/atomic"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/policy"
)

// Figure is the value of an input, a parameter or a rule in one scope.
type Figure struct {
	Def   *policy.Def
	Scope *Scope
	Year  int // of an Earlier figure

	Origin Origin

	// A large year has a million figures, so the small fields stand together and the large ones are shared.
	failed  bool  // a rule that could not be worked out
	dated   bool  // its caption names its Year
	idle    bool  // see Idle
	guarded int32 // how many of the reads were its when's
	known   Known
	reads   reads   // of a rule: all that it read, the deciding and the idle alike
	line    *Figure // of a rule; kept, as finding it goes through all the terms of a total
	steps   atomic.Pointer[steps]
}

// steps are a rule's working. Few are ever shown, so a calculation keeps none,
// and the rule is evaluated again when its working is first asked for.
type steps struct{ guard, formula *formula.Step }

// Value is the zero Value if the figure is not Known.
func (f *Figure) Value() formula.Value { return f.known.Value() }

// Pos is where the figure was entered or is defined; or, if it is Missing, where to enter it.
func (f *Figure) Pos() diag.Pos { return f.known.Pos() }

// Step returns the working of a rule or of what stands in for it, or nil.
func (f *Figure) Step() *formula.Step { return f.working().formula }

// Guard returns the working of a rule's when, or nil.
func (f *Figure) Guard() *formula.Step { return f.working().guard }

func (f *Figure) working() steps {
	if f.Origin != Calculated && f.Origin != Inapplicable {
		return steps{}
	}
	if f.steps.Load() == nil {
		// Neither can fail, since they succeeded before on the same figures.
		at := f.Scope.result.reading().ruleEnv(f.Scope, f.Def)
		guard, _ := at.guard()
		step, _, _ := at.result(guard)
		f.steps.CompareAndSwap(nil, &steps{guard, step})
	}
	return *f.steps.Load()
}

// AsEntered returns a figure like f, as if that value had been entered for it.
func (f *Figure) AsEntered(v formula.Value) *Figure {
	return &Figure{Def: f.Def, Scope: f.Scope, Origin: Entered, known: f.known.With(v)}
}

// Origin says where a figure's value came from.
type Origin uint8

// The origins.
const (
	Missing      Origin = iota // there is no value
	Entered                    // in the year file
	Defaulted                  // as the input's declaration says
	Derived                    // by the program, from dates and lists
	Earlier                    // from an earlier year
	Fixed                      // by the policy: a parameter
	Pinned                     // from outside, for a trial or an example
	Calculated                 // by a rule
	Inapplicable               // the rule's when failed; it has a value only if there is an otherwise
)

// Known reports whether the figure has a value.
func (f *Figure) Known() bool { return f.known.value != nil && f.known.value.Kind != "" }

// Applies reports whether the figure has a value that is more than a stand-in
// for rules that did not apply.
func (f *Figure) Applies() bool { return f.Known() && !f.Idle() }

// Result is the value of a Known figure.
func (f *Figure) Result() *formula.Value { return f.known.value }

// Caption is the figure's label, with its year if that is an earlier one.
func (f *Figure) Caption() lang.Text {
	if f.dated {
		return lang.F("%d年%s", "%[2]s, %[1]d", f.Year, f.Def.Label)
	}
	return f.Def.Label
}

// Idle reports whether the figure only stands for rules that did not apply.
func (f *Figure) Idle() bool { return f.idle }

// Line returns the figure that states f's value in a working. It is f, unless f
// did not apply or merely repeats another.
func (f *Figure) Line() *Figure { return cmp.Or(f.line, f) }

func (f *Figure) findLine(step *formula.Step) *Figure {
	if f.Idle() {
		return f
	}
	original, ok := step.Copy().(*Figure)
	switch {
	case !ok || !original.Value().Equal(f.Value()):
		return f
	case original.Scope.Owner() != nil && original.Scope.Owner() != f.Scope.Owner():
		return f // a total of one is still a total
	case f.Origin == Inapplicable, original.Caption() == f.Caption():
		return original
	case f.Def.Rule.Report == "" && len(f.Def.Readings) == 0 && f.Def.Confidential == original.Def.Confidential:
		return original
	}
	return f
}

// Uses returns the figures that f was made from, each once, and with conditions
// also those that chose its branches.
func (f *Figure) Uses(conditions bool) []*Figure { return operands(conditions, f.Step()) }

// Grounds returns all that f depends on: what it Uses, what made its rule apply
// and, with peers, the weights of the others who share its pool.
func (f *Figure) Grounds(peers bool) []*Figure {
	steps := []*formula.Step{f.Step()}
	if peers && f.IsShare() {
		for _, peer := range f.Scope.Parent.rows[f.Scope.Level.List] {
			if share := peer.figures[f.Def.Index]; share != nil && share.IsShare() {
				steps = append(steps, share.Step())
			}
		}
	}
	return operands(true, append(steps, f.Guard())...)
}

// IsShare reports whether f is a part of a pool.
func (f *Figure) IsShare() bool { return f.Origin == Calculated && f.Def.Rule.Formula.Op == "SHARE" }

// operands returns the figures that apply in the steps, of which any may be nil.
func operands(conditions bool, steps ...*formula.Step) []*Figure {
	var used orderedSet[*Figure]
	for _, step := range steps {
		if step == nil {
			continue
		}
		for operand := range step.Operands(conditions) {
			if !operand.Idle() {
				used.add(operand.(*Figure))
			}
		}
	}
	return used.items
}

// Working returns the roots and every figure behind them, each once and after
// those it uses. What did not apply, or merely repeats a figure, is left out.
func Working(roots ...*Figure) []*Figure {
	var order []*Figure
	seen := map[*Figure]bool{}
	var visit func(f *Figure)
	visit = func(f *Figure) {
		if f = f.Line(); seen[f] || !f.Known() || f.Idle() {
			return
		}
		seen[f] = true
		for _, used := range f.Uses(true) {
			visit(used)
		}
		order = append(order, f)
	}
	for _, root := range roots {
		visit(root)
	}
	return order
}

// Readings returns the readings that the figures rest on, in the policy's order.
func (r *Result) Readings(working []*Figure) []*policy.Reading {
	used := map[*policy.Reading]bool{}
	for _, f := range working {
		for _, reading := range f.Def.Readings {
			used[reading] = used[reading] || f.Origin != Inapplicable
		}
	}
	return slices.DeleteFunc(slices.Clone(r.Policy.Readings), func(reading *policy.Reading) bool { return !used[reading] })
}
