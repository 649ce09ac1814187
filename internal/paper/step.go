package paper

import (
	"slices"

	"nianxin/internal/formula"
	"nianxin/internal/pay"
)

// rewritten returns a copy of a step in which change has seen every part.
func rewritten(s *formula.Step, change func(*formula.Step)) *formula.Step {
	step := *s
	step.Args, step.Because = slices.Clone(s.Args), slices.Clone(s.Because)
	change(&step)
	for _, parts := range [][]*formula.Step{step.Args, step.Because} {
		for i, part := range parts {
			parts[i] = rewritten(part, change)
		}
	}
	return &step
}

// pruned returns a step whose sums over rows are without the rows that add nothing.
func pruned(s *formula.Step) *formula.Step {
	return rewritten(s, func(s *formula.Step) {
		if s.Expr.Op == "SUM" && s.Expr.Over && s.Value.Num.Sign() != 0 {
			s.Args = slices.DeleteFunc(s.Args, func(term *formula.Step) bool { return term.Value.Num.Sign() == 0 })
		}
	})
}

// operands returns the figures that a step names, in conditions too.
func operands(s *formula.Step) []*pay.Figure {
	var figures []*pay.Figure
	if s != nil {
		for operand := range s.Operands(true) {
			figures = append(figures, operand.(*pay.Figure))
		}
	}
	return figures
}

// ground returns the condition that made a rule apply, or nil if there is none
// worth telling. A flag that stands for several causes gives way to the real one.
func ground(f *pay.Figure) *formula.Step {
	if f.Origin != pay.Calculated || len(operands(f.Guard)) == 0 {
		return nil
	}
	if flag, ok := f.Guard.Operand.(*pay.Figure); ok && flag.Step != nil && flag.Step.Expr.Op == "OR" {
		return flag.Step
	}
	return f.Guard
}
