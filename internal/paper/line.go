package paper

import (
	"slices"
	"strings"

	"nianxin/internal/formula"
	"nianxin/internal/lang"
	"nianxin/internal/pay"
)

// Line is one step that a reader can redo.
type Line struct {
	Anchor  string
	Label   lang.Text
	Rule    lang.Text // the label, without the post or row that it is about
	Formula lang.Text // in words; empty if the line only states a condition or a constant
	Number  int       // of the formula, if several lines share it
	Numbers lang.Text // the formula with the numbers put in; empty if that is just the result
	Because lang.Text // what chose the branch, or made the rule apply
	Result  lang.Text
	Article lang.Text
	Final   bool // one of the amounts that the board decides

	figure *pay.Figure
}

func (w *working) line(f *pay.Figure) *Line {
	l := &Line{
		Anchor: anchorOf(f.Scope, f.Def.Name), Label: qualified(f.Caption(), f.Scope), Rule: f.Caption(),
		Result: f.Value.Display(), Article: terse(f.Def.Article), figure: f,
		Final: f.Def.Rule.Report != "" && f.Scope.Owner() != nil && isYuan(f.Value),
	}
	w.rows[f] = l.Anchor
	step := w.reader.masked(redoable(f, w.steps[f]))
	if f.Value.Kind == formula.Flag {
		l.Because = step.Outcome()
		return l
	}
	l.Formula, l.Numbers = step.Formula(), step.Numbers()
	reasons := step.Reasons()
	for _, test := range companyTests(f) {
		reasons = append(reasons, lang.F("%s：%s", "%s: %s", test.Caption(), test.Value.Display()))
	}
	if l.Formula == l.Numbers || l.Formula == l.Rule {
		l.Formula = lang.Text{}
	}
	if l.Numbers == l.Result {
		l.Numbers = lang.Text{}
		// With no arithmetic to show, why the rule applies is the whole story.
		if why := ground(f); why != nil && len(reasons) == 0 {
			reasons = append(reasons, w.reader.masked(pruned(why)).Outcome())
		}
		if sole, ok := step.Copy().(*pay.Figure); ok && f.Scope.Owner() == nil && sole.Scope.Owner() != nil {
			l.Formula = lang.F("%s（%s）", "%s (%s)", sole.Caption(), sole.Scope.Owner().Name)
		}
	}
	if w.reader.hidesShare(f) {
		l.Numbers = lang.Text{}
	}
	l.Because = lang.Join(reasons, lang.T("；", "; "))
	return l
}

// terse cites numbered articles as 10(3)1 in both languages, which keeps a
// column of them narrow. A citation with words in it stays as it is.
func terse(article lang.Text) lang.Text {
	numbers := strings.ReplaceAll(article.EN, "Art.\u00a0", "")
	if strings.Trim(numbers, "0123456789(), ") != "" {
		return article
	}
	return lang.Same(numbers)
}

// qualified adds to a label the post or the row that it is about, where a
// person has several or it is nobody's.
func qualified(label lang.Text, s *pay.Scope) lang.Text {
	switch {
	case s.Parent == nil || s.ID != "":
		return label
	case s.Level.List.Name != posts:
		return lang.F("%s（%s）", "%s (%s)", label, s.Name)
	case len(s.Rows(posts)) > 1:
		return lang.F("%s（%s）", "%s (%s)", label, title(s))
	}
	return label
}

// fold joins a line that only repeats or rounds another's result with that
// line, where no other line names it.
func (w *working) fold(lines []*Line) []*Line {
	for i := 0; i < len(lines); i++ {
		l := lines[i]
		original, isCopy := w.steps[l.figure].Copy().(*pay.Figure)
		if !isCopy || !l.Because.IsZero() {
			continue
		}
		j := slices.IndexFunc(lines[:i], func(m *Line) bool { return m.Anchor == w.rows[original.Line()] })
		if j < 0 || w.uses[original.Line()] > 1 || lines[j].Final {
			continue
		}
		if !original.Value.Equal(l.figure.Value) { // l rounds it to the fen
			if lines[j].Numbers.IsZero() {
				continue
			}
			lines[j].Result, lines[j].Numbers = l.Result, w.reader.masked(redoable(l.figure, w.steps[lines[j].figure])).Numbers()
		}
		lines[j].Label, lines[j].Rule, lines[j].Final, w.rows[l.figure] = l.Label, l.Rule, l.Final, lines[j].Anchor
		lines, i = slices.Delete(lines, i, i+1), i-1
	}
	return lines
}

// number gives a number to each formula that several lines share, and returns
// the first line with each.
func (w *working) number(lines []*Line) []*Line {
	type key struct{ rule, formula lang.Text }
	sharers := map[key][]*Line{}
	for _, l := range lines {
		if k := (key{l.Rule, l.Formula}); !l.Numbers.IsZero() && !l.Formula.IsZero() {
			sharers[k] = append(sharers[k], l)
		}
	}
	var first []*Line
	for _, l := range lines {
		if alike := sharers[key{l.Rule, l.Formula}]; len(alike) > 1 && alike[0] == l {
			w.formulas, first = w.formulas+1, append(first, l)
			for _, m := range alike {
				m.Number = w.formulas
			}
		}
	}
	return first
}
