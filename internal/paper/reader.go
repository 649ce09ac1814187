package paper

import (
	"slices"
	"strings"

	"nianxin/internal/formula"
	"nianxin/internal/lang"
	"nianxin/internal/pay"
	"nianxin/internal/policy"
)

// reader is an executive reading their own statement, from which no colleague's
// pay or score may be learnt. A nil reader is the board, and sees everything.
type reader struct {
	id       string
	result   *pay.Result
	withheld map[*pay.Figure]bool
}

// newReader decides which of the company's figures behind the roots to withhold.
func newReader(r *pay.Result, id string, roots []*pay.Figure) *reader {
	rd := &reader{id: id, result: r, withheld: map[*pay.Figure]bool{}}
	for _, f := range pay.Working(roots...) {
		if !rd.owns(f) {
			continue
		}
		// What is left of a pool that two share is the other's.
		uses := f.Uses(true)
		if rd.sharesWithOne(f) || slices.ContainsFunc(uses, func(g *pay.Figure) bool { return !rd.owns(g) && len(rd.colleaguesIn(g)) == 1 }) {
			for _, g := range uses {
				rd.withheld[g.Line()] = rd.withheld[g.Line()] || !rd.owns(g) && isYuan(g.Value)
			}
		}
	}
	return rd
}

func (r *reader) owns(f *pay.Figure) bool {
	owner := f.Scope.Owner()
	return owner != nil && strings.EqualFold(owner.ID, r.id)
}

// withholds reports whether a figure may appear only by its label.
func (r *reader) withholds(f *pay.Figure) bool {
	if r == nil || r.owns(f) || f.Value.Kind == formula.Flag {
		return false
	}
	return f.Scope.Owner() != nil || r.withheld[f.Line()] || restsOnSecret(f) || len(r.colleaguesIn(f)) == 1 || r.equalsColleaguesPay(f)
}

// restsOnSecret reports whether a figure is confidential, or is made from such
// figures without anyone else's pay to blur them.
func restsOnSecret(f *pay.Figure) bool {
	return f.Def.Confidential || slices.ContainsFunc(f.Uses(false), func(g *pay.Figure) bool {
		personal := func(h *pay.Figure) bool { return h.Scope.Owner() != nil }
		return !slices.ContainsFunc(pay.Working(g), personal) && restsOnSecret(g)
	})
}

// colleaguesIn lists the others whose pay or scores went straight into a
// company's figure. Months in office are no secret.
func (r *reader) colleaguesIn(f *pay.Figure) []string {
	var ids []string
	for _, g := range f.Uses(false) {
		switch owner := g.Scope.Owner(); {
		case owner == nil:
			ids = append(ids, r.colleaguesIn(g)...)
		case !r.owns(g) && g.Value.Kind != formula.Count && g.Value.Kind != formula.Flag:
			ids = append(ids, strings.ToLower(owner.ID))
		}
	}
	slices.Sort(ids)
	return slices.Compact(ids)
}

func (r *reader) equalsColleaguesPay(f *pay.Figure) bool {
	if !isYuan(f.Value) || f.Value.Num.Sign() == 0 {
		return false
	}
	for _, p := range slices.Concat(r.result.People(), r.result.Members()) {
		for _, name := range []string{policy.Basic, policy.Performance, policy.Annual, policy.TermIncentive} {
			if g := p.Figure(name); g.Known() && !r.owns(g) && g.Value.Equal(f.Value) {
				return true
			}
		}
	}
	return false
}

// sharesWithOne reports whether f is a share of a pool with one other sharer.
func (r *reader) sharesWithOne(f *pay.Figure) bool {
	if f.Step == nil || f.Step.Expr.Op != "SHARE" {
		return false
	}
	sharers := 0
	for _, peer := range f.Scope.Rows(f.Scope.Level.List.Name) {
		if peer.Figure(f.Def.Name).Origin == pay.Calculated {
			sharers++
		}
	}
	return sharers == 2
}

// hidesShare reports whether a line must do without its numbers, because the
// total of the weights would give the other sharer's away.
func (r *reader) hidesShare(f *pay.Figure) bool { return r != nil && r.sharesWithOne(f) }

// masked returns the step with a label in place of each value that is withheld.
func (r *reader) masked(s *formula.Step) *formula.Step {
	if r == nil {
		return s
	}
	return rewritten(s, func(s *formula.Step) {
		if f, ok := s.Operand.(*pay.Figure); ok && r.withholds(f) {
			// It prints as the text, while the number still decides which terms matter.
			s.Value.Kind, s.Value.Text = formula.Text, lang.F("〔%s〕", "[%s]", f.Caption())
		}
	})
}
