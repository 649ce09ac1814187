package formula

import (
	"iter"
	"slices"

	"nianxin/internal/base/lang"
)

// wording is how operands are written.
type wording int

const (
	labels  wording = iota // 年度薪酬标准 × 绩效年薪占比
	numbers                // 1,200,000.00 × 60%
	both                   // 考核得分（96.5）≥ 90
)

// phrase is a piece of a working, with how tightly it holds together.
type phrase struct {
	lang.Text
	binds precedence
}

func atom(t lang.Text) phrase { return phrase{t, atomic} }

// applied words a name with arguments in brackets.
func applied(name lang.Text, args ...lang.Text) phrase {
	return atom(lang.F("%s（%s）", "%s (%s)", name, lang.Join(args, lang.T("；", "; "))))
}

// within brackets the phrase if it would come apart next to such an operator.
func (p phrase) within(operator precedence) lang.Text {
	if p.binds < operator {
		return lang.F("(%s)", "(%s)", p.Text)
	}
	return p.Text
}

func (s *Step) phrase(w wording) phrase {
	if f := s.Expr.function; f.wordStep == nil {
		return f.pattern.fill(phrases(s.Args, w, comparing))
	}
	return s.Expr.function.wordStep(s, w)
}

func phrases(steps []*Step, w wording, operator precedence) []lang.Text {
	texts := make([]lang.Text, len(steps))
	for i, s := range steps {
		texts[i] = s.phrase(w).within(operator)
	}
	return texts
}

// Formula words the step with labels, leaving out what did not apply.
func (s *Step) Formula() lang.Text { return s.phrase(labels).Text }

// Numbers words the step with the numbers put in.
func (s *Step) Numbers() lang.Text { return s.phrase(numbers).Text }

// Outcome words a condition as it turned out, so that it is always a true statement.
func (s *Step) Outcome() lang.Text { return s.phrase(both).Text }

// Reasons says why each branch was taken. Inputs that were merely left out are
// not mentioned.
func (s *Step) Reasons() []lang.Text {
	var reasons []lang.Text
	var visit func(s *Step)
	visit = func(s *Step) {
		for _, condition := range s.Because {
			if text := condition.Outcome(); condition.Expr.Op != "GIVEN" && !slices.Contains(reasons, text) {
				reasons = append(reasons, text)
			}
		}
		for _, arg := range s.Args {
			visit(arg)
		}
	}
	visit(s)
	return reasons
}

// Operands yields the figures that the value was made from and, if wanted, those
// that only chose a branch.
func (s *Step) Operands(conditions bool) iter.Seq[Operand] {
	return func(yield func(Operand) bool) { s.walk(conditions, yield) }
}

func (s *Step) walk(conditions bool, yield func(Operand) bool) bool {
	if s.Operand != nil {
		return yield(s.Operand)
	}
	stop := func(part *Step) bool { return !part.walk(conditions, yield) }
	return !(conditions && slices.ContainsFunc(s.Because, stop)) && !slices.ContainsFunc(s.Args, stop)
}

// Copy returns the one figure that the step merely repeats, if it does.
func (s *Step) Copy() Operand {
	if s.Operand != nil {
		return s.Operand
	}
	reasoned := slices.ContainsFunc(s.Because, func(condition *Step) bool { return condition.Expr.Op != "GIVEN" })
	if args := s.effectiveArgs(); len(args) == 1 && !reasoned && s.passesOn(args[0]) {
		return args[0].Copy()
	}
	return nil
}

// passesOn reports whether the step, with arg as its only effective argument, does
// nothing to it.
func (s *Step) passesOn(arg *Step) bool {
	switch s.Expr.Op {
	case "+", "*", "SUM", "MAX", "IF", "IFS":
		return !s.Expr.OfNumbers()
	case "-":
		return arg == s.Args[0]
	}
	return false
}

// effectiveArgs leaves out the arguments that did not apply and change nothing,
// such as a 0 in a sum or a 1 in a product.
func (s *Step) effectiveArgs() []*Step {
	if s.Expr.OfNumbers() {
		return s.Args
	}
	var neutral int64
	switch s.Expr.Op {
	case "+", "-", "SUM":
	case "MAX":
		if s.Value.Num.Sign() == 0 {
			return s.Args
		}
	case "*":
		neutral = 1
	default:
		return s.Args
	}
	dropped := func(arg *Step) bool {
		x := arg.Value.Num
		return x.IsInt() && x.Num().IsInt64() && x.Num().Int64() == neutral && arg.Idle()
	}
	if !slices.ContainsFunc(s.Args, dropped) {
		return s.Args
	}
	return slices.DeleteFunc(slices.Clone(s.Args), dropped)
}

// Idle reports whether the step is made only of rules that did not apply.
func (s *Step) Idle() bool { return s.inapplicable }

func (s *Step) madeOfInapplicable() bool {
	switch s.Expr.Op {
	case OpRef:
		return s.Operand.Idle()
	case "+", "-", "SUM":
		return !slices.ContainsFunc(s.Args, func(arg *Step) bool { return !arg.inapplicable || arg.Value.Num.Sign() != 0 })
	case "*", "/":
		return s.Value.Num.Sign() == 0 && slices.ContainsFunc(s.Args, (*Step).Idle)
	}
	return false
}
