package working

import (
	"cmp"
	"slices"
	"strings"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
)

// Entry is one amount on the way to a person's pay, fit for a letter: it has no
// functions and no endless fractions.
type Entry struct {
	Label, Article lang.Text
	How            lang.Text // the arithmetic, where it is plain, or why it is nothing; otherwise empty
	Amount         exact.Amount
	Final          bool // one of the amounts that the board decides
}

// outline picks from a person's section the steps that give an amount.
func (b *builder) outline(s *Section) []Entry {
	var entries []Entry
	var last *pay.Figure
	for _, rule := range s.Personal {
		for _, l := range rule.Lines {
			f := l.figures[len(l.figures)-1]
			if !l.figure().Value().IsYuan() {
				continue
			}
			e := Entry{Label: rule.Label, Article: rule.Article, Amount: f.Value().Amount(), Final: l.Final}
			if !l.For.IsZero() {
				e.Label = lang.Bracketed(e.Label, l.For)
			}
			e.How = b.how(l.figure())
			// An amount that a condition only hands on takes the place of the one before.
			if n := len(entries) - 1; n >= 0 && !entries[n].Final && !e.How.IsZero() && !entries[n].How.IsZero() && branchTaken(b.steps[l.figure()]).Copy() == last {
				e.How, entries = entries[n].How, entries[:n]
			}
			entries, last = append(entries, e), f
		}
	}
	return withoutRepeats(entries)
}

// how gives the arithmetic of a figure, with each number beside its name, or else why it is nothing.
func (b *builder) how(f *pay.Figure) lang.Text {
	if why := b.reader.whyNothing(f); why != nil && len(f.Uses(false)) == 0 {
		return why.Text
	}
	step := b.steps[f]
	takenInFull := f.Def.Name == policy.Deduction && f.Scope.Fen(policy.Deduction) == f.Scope.Fen("person.deduction")
	if step.Copy() != nil || takenInFull {
		return lang.Text{}
	}
	step = branchTaken(inFewDigits(f, b.reader.inOwnTerms(step)))
	switch {
	case step.Expr.Op == formula.OpLiteral, !isPlain(step):
		return lang.Text{}
	case isExtreme(step) && len(step.Args) > 1:
		return b.comparison(step)
	}
	return b.forLetter(step).Outcome()
}

func branchTaken(step *formula.Step) *formula.Step {
	for step.Expr.Op == "IF" || step.Expr.Op == "IFS" {
		step = step.Args[0]
	}
	return step
}

// comparison words MIN or MAX.
func (b *builder) comparison(s *formula.Step) lang.Text {
	var sides []lang.Text
	for _, arg := range s.Args {
		side := b.forLetter(arg).Outcome()
		if arg.Copy() == nil && len(arg.Args) > 1 {
			side = lang.F("(%s)", "(%s)", side)
		}
		sides = append(sides, side)
	}
	both := lang.Join(sides, lang.T("与", " and "))
	if s.Expr.Op == "MIN" {
		return lang.F("%s中的较低者", "The lower of %s", both)
	}
	return lang.F("%s中的较高者", "The higher of %s", both)
}

// forLetter returns a step with only the side that counted of each MIN and MAX,
// the year of each of the term's figures, and no value that is withheld.
func (b *builder) forLetter(s *formula.Step) *formula.Step {
	return rewritten(s, func(s *formula.Step) {
		if isExtreme(s) {
			s.Args = []*formula.Step{winner(s)}
		}
		f, isFigure := s.Operand.(*pay.Figure)
		if !isFigure {
			return
		}
		if b.reader.withholds(f) {
			s.Value = &formula.Value{Kind: formula.Text, Num: s.Value.Num, Text: lang.T("从略", "withheld")}
		}
		switch {
		case s.Expr.Ref.Shift == formula.ThatYear:
			s.Operand = relabelled{f, ofYear(cmp.Or(f.Year, b.reader.result.Year), f.Def.Label)}
		case f.Scope.Level.Name == policy.ServiceLevel && f.Def.Rule != nil:
			s.Operand = relabelled{f, ofYear(f.Scope.Year, standingFor(f).Def.Label)}
		}
	})
}

// standingFor returns the figure that a rule which did not apply hands on, or else f.
func standingFor(f *pay.Figure) *pay.Figure {
	if original, ok := f.Step().Copy().(*pay.Figure); ok && f.Origin == pay.Inapplicable {
		return original
	}
	return f
}

// isPlain reports whether a step is only arithmetic and comparisons of size.
func isPlain(s *formula.Step) bool {
	isLeaf := s.Operand != nil || s.Expr.Op == formula.OpLiteral
	return isLeaf || redone(s) != nil && !slices.ContainsFunc(s.Args, func(arg *formula.Step) bool { return !isPlain(arg) })
}

// withoutRepeats leaves out each entry that only has its neighbour's amount under
// another name, unless later arithmetic uses that name.
func withoutRepeats(entries []Entry) []Entry {
	for i := len(entries) - 1; i >= 0; i-- {
		e := entries[i]
		repeats := i > 0 && entries[i-1].Amount == e.Amount || i+1 < len(entries) && entries[i+1].Amount == e.Amount && !entries[i+1].Final
		named := slices.ContainsFunc(entries[i+1:], func(later Entry) bool { return strings.Contains(later.How.ZH, e.Label.ZH) })
		if repeats && !named && !e.Final && e.How.IsZero() {
			entries = slices.Delete(entries, i, i+1)
		}
	}
	return entries
}
