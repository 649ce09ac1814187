package working

import (
	"math/big"
	"slices"
	"strings"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/pay"
)

// reader is an executive reading their own statement, from which no colleague's
// pay or score may be learnt. A nil reader is the board, and sees everything.
type reader struct {
	*Secrets
	id       string // in lower case
	withheld map[*pay.Figure]bool
}

// newReader finds the pools that the working of the roots must withhold: what
// is left of one that two people share is the other's.
func newReader(s *Secrets, id string, roots []*pay.Figure) *reader {
	r := &reader{s, strings.ToLower(id), map[*pay.Figure]bool{}}
	seen := map[*pay.Figure]bool{}
	var visit func(f *pay.Figure)
	visit = func(f *pay.Figure) {
		if seen[f] || !r.owns(f) {
			return
		}
		seen[f] = true
		uses := f.Uses(true)
		telling := r.isOneOfTwoShares(f) || slices.ContainsFunc(uses, func(g *pay.Figure) bool { return !r.owns(g) && r.restsOnOne(g, r.id) })
		for _, g := range uses {
			if visit(g); telling && g.Value().IsYuan() && !r.owns(g) {
				r.withheld[g.Line()] = true
			}
		}
	}
	for _, root := range roots {
		visit(root)
	}
	return r
}

func (r *reader) owns(f *pay.Figure) bool {
	owner := f.Scope.Owner()
	return owner != nil && strings.EqualFold(owner.ID, r.id)
}

// withholds reports whether a figure may appear only by its label.
func (r *reader) withholds(f *pay.Figure) bool {
	if r == nil || r.owns(f) || f.Value().Kind == formula.Flag && !f.Def.Confidential {
		return false
	}
	return f.Scope.Owner() != nil || r.withheld[f.Line()] || r.sourcesOf(f).secret || r.restsOnOne(f, r.id) || r.isAnothersPay(f, r.id)
}

// hidesShare reports whether a line must do without its numbers, because the
// total of the weights would give the other sharer's away.
func (r *reader) hidesShare(f *pay.Figure) bool { return r != nil && r.isOneOfTwoShares(f) }

// masked returns the step with a label in place of each value that is withheld.
func (r *reader) masked(s *formula.Step) *formula.Step {
	if r == nil {
		return s
	}
	return rewritten(s, func(s *formula.Step) {
		if f, ok := s.Operand.(*pay.Figure); ok && r.withholds(f) {
			// It prints as the text, while the number still decides which terms matter.
			s.Value = &formula.Value{Kind: formula.Text, Num: s.Value.Num, Text: lang.F("〔%s〕", "[%s]", f.Caption())}
		}
	})
}

// inOwnTerms restates a step so that the reader can redo it without a colleague's pay.
// A share of a pool is their weight at the pool's rate, and their ratio of a figure that
// is withheld is their own standard. Neither says more than the result does.
func (r *reader) inOwnTerms(s *formula.Step) *formula.Step {
	if s.Expr.Op == "SHARE" {
		return withOddFen(atRate(s.Args[1], s.Args[0].Value.Num, s.TotalWeight()), s)
	}
	isHidden := func(s *formula.Step) bool {
		f, ok := s.Operand.(*pay.Figure)
		return ok && f.Value().IsYuan() && r.withholds(f)
	}
	isOwn := func(s *formula.Step) bool {
		f, ok := s.Operand.(*pay.Figure)
		return ok && r.owns(f)
	}
	isOwnRatio := func(s *formula.Step) bool {
		return isOwn(s) && (s.Value.Kind == formula.Number || s.Value.Kind == formula.Rate)
	}
	return rewritten(s, func(s *formula.Step) {
		switch {
		case s.Expr.Op == "*" && slices.ContainsFunc(s.Args, isHidden) && slices.ContainsFunc(s.Args, isOwnRatio):
			ratio := s.Args[slices.IndexFunc(s.Args, isOwnRatio)]
			label := lang.F("按%s%s确定的本人标准", "Your standard for a %s of %s", ratio.Operand.Caption().MidSentence(), ratio.Value.InProse())
			*s = *named(label, formula.Value{Kind: formula.Amount, Num: s.Value.Num})
		case s.Expr.Op == "/" && s.Args[0].Expr.Op == "*" && isHidden(s.Args[1]):
			if pool, weight := s.Args[0].Args[0], s.Args[0].Args[1]; isHidden(pool) && isOwn(weight) {
				*s = *atRate(weight, pool.Value.Num, s.Args[1].Value.Num)
			}
		}
	})
}

// atRate is a weight's part of a pool, without the pool or the total of the weights.
func atRate(weight *formula.Step, pool, total *big.Rat) *formula.Step {
	rate := formula.Value{Kind: formula.Number, Num: exact.Div(pool, total)}
	return operation("*", weight, named(lang.T("每单位权重的分配额", "Amount per unit of weight"), rate))
}

// Ground is the condition on which a rule gave nothing.
type Ground struct{ Text, Article lang.Text }

// whyNothing finds the condition, such as a veto, that set a figure or one of its factors
// to zero. It is nil if there is none.
func (r *reader) whyNothing(f *pay.Figure) *Ground {
	if f.Origin != pay.Calculated || f.Value().Num == nil || f.Value().Num.Sign() != 0 {
		return nil
	}
	uses := f.Uses(false)
	if reasons := asStatements(r.masked(pruned(f.Step()))).Reasons(); len(uses) == 0 && reasons != nil {
		return &Ground{lang.Clauses(reasons), f.Def.Article}
	}
	for _, used := range uses {
		if why := r.whyNothing(used); why != nil {
			return why
		}
	}
	return nil
}
