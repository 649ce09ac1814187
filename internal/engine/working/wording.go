package working

import (
	"slices"
	"strings"

	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
)

// wordings returns each line's formula in words that serve the others too. A
// line's own words name whichever earlier figure was passed on unchanged, and that
// differs between people: two such figures are both named, and more go by the
// name that the policy uses in their place.
func (b *builder) wordings(lines []*Line) []lang.Text {
	captions := map[*formula.Expr][]lang.Text{}
	var note func(s *formula.Step)
	note = func(s *formula.Step) {
		if s.Operand != nil && !s.Idle() && !slices.Contains(captions[s.Expr], s.Operand.Caption()) {
			captions[s.Expr] = append(captions[s.Expr], s.Operand.Caption())
		}
		for _, arg := range s.Args {
			note(arg)
		}
	}
	isWorked := func(l *Line) bool { return len(lines) > 1 && !l.formula.IsZero() && !l.Numbers.IsZero() }
	for _, l := range lines {
		if isWorked(l) {
			note(b.steps[l.figure()])
		}
	}
	relabel := func(s *formula.Step) {
		switch names := captions[s.Expr]; {
		case len(names) == 2:
			s.Operand = relabelled{s.Operand, lang.F("（%s或%s）", "(%s or %s)", names[0], names[1])}
		case len(names) > 2 && b.policy.Def(s.Expr.Ref.Name) != nil:
			s.Operand = relabelled{s.Operand, b.policy.Def(s.Expr.Ref.Name).Label}
		}
	}
	words := make([]lang.Text, len(lines))
	for i, l := range lines {
		if words[i] = l.formula; isWorked(l) {
			words[i] = rewritten(b.steps[l.figure()], relabel).Formula()
		}
	}
	return words
}

type relabelled struct {
	formula.Operand
	label lang.Text
}

func (r relabelled) Caption() lang.Text { return r.label }

// covers reports whether a formula serves for another too: it is the same but for
// further terms, such as the odd fen, or for a sum where the other has one row.
func covers(long, short lang.Text) bool {
	rest, ok := strings.CutPrefix(strings.ReplaceAll(long.ZH, "Σ ", ""), strings.ReplaceAll(short.ZH, "Σ ", ""))
	return ok && (rest == "" || !short.IsZero() && (strings.HasPrefix(rest, " + ") || strings.HasPrefix(rest, " − ")))
}
