package working

import (
	"cmp"

	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
)

// Line is a rule with one person's, or one row's, numbers put in.
type Line struct {
	Anchor  string
	For     lang.Text // the person, post or row; empty if that goes without saying
	Numbers lang.Text // empty if they are just the result
	Because lang.Text // what chose the branch or made the rule apply, where the rule does not say
	Result  lang.Text
	Final   bool // one of the amounts that the board decides

	label, formula lang.Text
	reasons        []lang.Text
	figures        []*pay.Figure // that it states; the first is the one worked out
}

func (l *Line) figure() *pay.Figure { return l.figures[0] }

func (b *builder) line(f *pay.Figure) *Line {
	l := &Line{
		Anchor: anchorOf(f.Scope, f.Def.Name), For: b.subject(f.Scope), Result: stated(f.Value()),
		Final: isFinal(f) || b.finals[f], label: f.Caption(), figures: []*pay.Figure{f},
	}
	b.rows[f] = l.Anchor
	step := asStatements(b.reader.masked(b.steps[f]))
	if f.Value().Kind == formula.Flag {
		l.reasons = []lang.Text{step.Outcome()}
		return l
	}
	l.formula, l.Numbers, l.reasons = step.Formula(), b.numbers(f, b.steps[f]), step.Reasons()
	for _, test := range companyTests(f) {
		l.reasons = append(l.reasons, asStatement(test))
	}
	if test := b.rowTest(step); test != nil {
		l.reasons = append(l.reasons, test.Label)
	}
	if l.formula == l.Numbers || l.formula == l.label {
		l.formula = lang.Text{}
	}
	if l.Numbers == l.Result {
		l.Numbers = lang.Text{}
		// With no arithmetic to show, why the rule applies is the whole story.
		if why := ground(f); why != nil && len(l.reasons) == 0 {
			l.reasons = append(l.reasons, asStatements(b.reader.masked(pruned(why))).Outcome())
		}
		if sole, ok := step.Copy().(*pay.Figure); ok && f.Scope.Owner() == nil && sole.Scope.Owner() != nil {
			l.formula, l.For = sole.Line().Caption(), sole.Scope.Owner().Name
		}
	}
	if b.reader.hidesShare(f) {
		l.Numbers = lang.Text{}
	}
	return l
}

// numbers prints the step that gives f with its numbers put in.
func (b *builder) numbers(f *pay.Figure, step *formula.Step) lang.Text {
	return b.reader.masked(inFewDigits(f, spelledOut(step))).Numbers()
}

func isFinal(f *pay.Figure) bool {
	return f.Def.Rule != nil && f.Def.Rule.Report != "" && f.Scope.Owner() != nil && f.Value().IsYuan()
}

// rowTest returns the named test by which a step picks or counts rows, if it has
// one. A sum's label says well enough what it adds up.
func (b *builder) rowTest(s *formula.Step) *policy.Def {
	e := s.Expr
	if !e.Over || e.Op == "SUM" || len(e.Args) < 2 || e.Args[len(e.Args)-1].Op != formula.OpRef {
		return nil
	}
	if d := b.policy.Def(e.Args[len(e.Args)-1].Ref.Name); d != nil && d.Kind == formula.Flag {
		return d
	}
	return nil
}

// subject says whom a line is for. One of several posts goes by its months,
// which are shorter than its title.
func (b *builder) subject(s *pay.Scope) lang.Text {
	var who, which lang.Text
	if owner := s.Owner(); owner != nil && b.reader == nil {
		who = owner.Name
	}
	switch {
	case s.Parent == nil || s.ID != "":
	case s.Level.List.Name != policy.Posts:
		which = rowName(s)
	case len(s.Rows(policy.Posts)) > 1:
		which = PostTitle(s)
		if months := s.Count("post.months"); months > 0 {
			which = Period(s.Count("post.first_month"), s.Count("post.last_month"), months)
		}
	}
	if who.IsZero() || which.IsZero() {
		return cmp.Or(who, which)
	}
	return lang.Bracketed(who, which)
}

// fold joins a line that only repeats or rounds another's result with that
// line, where no other line names it.
func (b *builder) fold(lines []*Line) (kept []*Line) {
	byAnchor := map[string]*Line{}
	for _, l := range lines {
		var earlier *Line
		original, isCopy := b.steps[l.figure()].Copy().(*pay.Figure)
		if isCopy && len(l.reasons) == 0 && b.uses[original.Line()] <= 1 && original.Line().Scope.Owner() == l.figure().Scope.Owner() {
			earlier = byAnchor[b.rows[original.Line()]]
		}
		rounds := earlier != nil && !original.Value().Equal(l.figure().Value())
		if earlier == nil || earlier.Final || rounds && earlier.Numbers.IsZero() {
			kept = append(kept, l)
			byAnchor[l.Anchor] = l
			continue
		}
		if rounds {
			earlier.Result, earlier.Numbers = l.Result, b.numbers(l.figure(), b.steps[earlier.figure()])
		}
		earlier.label, earlier.For, earlier.Final = l.label, l.For, l.Final
		b.absorb(earlier, l.figures...)
	}
	return kept
}

// absorb makes a line the one that states some other figures too.
func (b *builder) absorb(l *Line, figures ...*pay.Figure) {
	l.figures = append(l.figures, figures...)
	for _, f := range figures {
		b.rows[f] = l.Anchor
	}
}
