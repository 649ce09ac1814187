package working

import (
	"slices"

	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/pay"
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

// pruned returns a step without the rows that add nothing to a sum, and without
// the tests that a figure exists where its value is tested too.
func pruned(s *formula.Step) *formula.Step {
	isGiven := func(s *formula.Step) bool { return s.Expr.Op == "GIVEN" }
	return rewritten(s, func(s *formula.Step) {
		switch {
		case s.Expr.Op == "SUM" && s.Expr.Over && s.Value.Num.Sign() != 0:
			s.Args = slices.DeleteFunc(s.Args, func(term *formula.Step) bool { return term.Value.Num.Sign() == 0 })
		case s.Expr.Op == "AND" && s.Value.Yes && slices.ContainsFunc(s.Args, func(s *formula.Step) bool { return !isGiven(s) }):
			s.Args = slices.DeleteFunc(s.Args, isGiven)
		}
	})
}

// unbounded returns a step without the floors and ceilings, such as that of zero, which it stays within.
func unbounded(s *formula.Step) *formula.Step {
	return rewritten(s, func(s *formula.Step) {
		if !isExtreme(s) || s.Expr.Over {
			return
		}
		s.Args = slices.DeleteFunc(s.Args, func(arg *formula.Step) bool {
			return arg.Expr.Op == formula.OpLiteral && arg.Value.Num.Cmp(s.Value.Num) != 0
		})
	})
}

// asStatements returns a step whose conditions read as statements: a flag that is
// set goes by its label alone, and an input that was left out is not mentioned beside others.
func asStatements(s *formula.Step) *formula.Step {
	isAbsence := func(s *formula.Step) bool { return s.Expr.Op == "NOT" && s.Args[0].Expr.Op == "GIVEN" }
	return rewritten(s, func(s *formula.Step) {
		f, isFigure := s.Operand.(*pay.Figure)
		switch {
		case isFigure && s.Value.Kind == formula.Flag && s.Value.Yes:
			*s = *literal(formula.Value{Kind: formula.Text, Yes: true, Text: asStatement(f)})
		case s.Expr.Op == "AND" && s.Value.Yes && slices.ContainsFunc(s.Args, func(s *formula.Step) bool { return !isAbsence(s) }):
			s.Args = slices.DeleteFunc(s.Args, isAbsence)
		}
	})
}

func asStatement(flag *pay.Figure) lang.Text {
	if flag.Value().Yes {
		return flag.Caption()
	}
	return lang.F("%s：%s", "%s: %s", flag.Caption(), flag.Value().Display())
}

// isTrivial reports whether a flag needs no working, because it only sorts
// people by their posts and the like, and compares no numbers.
func isTrivial(f *pay.Figure) bool {
	if f.Def.Name == "post_left_for_good" { // It compares months only to tell which post was the last.
		return true
	}
	if f.Value().Kind != formula.Flag || f.Step() == nil {
		return f.Origin == pay.Earlier && f.Value().Kind == formula.Flag && !f.Value().Yes || f.Def.Name == "post.roles"
	}
	return !slices.ContainsFunc(Operands(f.Step()), func(g *pay.Figure) bool { return g.Value().Kind.Numeric() && g.Origin != pay.Derived })
}

// companyTests returns the company's tests, such as a wage freeze, that made a rule apply.
func companyTests(f *pay.Figure) []*pay.Figure {
	if f.Origin != pay.Calculated {
		return nil
	}
	return slices.DeleteFunc(Operands(f.Guard()), func(g *pay.Figure) bool {
		return g.Scope.Parent != nil || g.Value().Kind != formula.Flag || g.Step() == nil || isTrivial(g)
	})
}

// Operands returns the figures that a step names, in conditions too.
func Operands(s *formula.Step) []*pay.Figure {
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
	if f.Origin != pay.Calculated || len(Operands(f.Guard())) == 0 {
		return nil
	}
	if flag, ok := f.Guard().Operand.(*pay.Figure); ok && flag.Step() != nil && flag.Step().Expr.Op == "OR" {
		return flag.Step()
	}
	return f.Guard()
}
