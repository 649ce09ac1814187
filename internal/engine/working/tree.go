package working

import (
	"slices"

	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
)

// Branch is a figure with the reasoning behind it, down to the inputs.
type Branch struct {
	Figure   *pay.Figure
	Whose    lang.Text // the person or row, where that is not plain from the branch above
	Repeated bool      // it has been explained already, and is only named again
	Details  []lang.Text
	Grounds  []*Branch
}

// Branches explains the figures.
func Branches(figures []*pay.Figure) []*Branch {
	t := tree{seen: map[*pay.Figure]bool{}, pools: map[pool]bool{}}
	return t.branches(figures, nil)
}

// Tree returns the Branches of the figures as lines of text.
func Tree(figures []*pay.Figure) (lines []lang.Text) {
	for i, b := range Branches(figures) {
		if i > 0 {
			lines = append(lines, lang.Text{})
		}
		lines = b.draw(lines, "", "")
	}
	return lines
}

type tree struct {
	seen  map[*pay.Figure]bool
	pools map[pool]bool // whose weights have been listed
}

// pool is one division of an amount among the rows below a scope.
type pool struct {
	rule  *policy.Def
	among *pay.Scope
}

// grounds lists everyone's weights only under the first share of a pool.
func (t *tree) grounds(f *pay.Figure) []*pay.Figure {
	p := pool{f.Def, f.Scope.Parent}
	first := f.IsShare() && !t.pools[p]
	if first {
		t.pools[p] = true
	}
	return f.Grounds(first)
}

func (t *tree) branches(figures []*pay.Figure, parent *pay.Figure) (branches []*Branch) {
	for _, f := range figures {
		b := &Branch{Figure: f, Whose: whose(f, parent), Repeated: t.seen[f] && f.Step() != nil}
		if !b.Repeated {
			t.seen[f] = true
			b.Details = details(f)
			b.Grounds = t.branches(t.grounds(f), f)
		}
		branches = append(branches, b)
	}
	return branches
}

// draw adds the branch's own line after twig, and what is behind it after indent.
func (b *Branch) draw(lines []lang.Text, twig, indent string) []lang.Text {
	f := b.Figure
	head := lang.F("%s%s%s = %s", "%s%s%s = %s", twig, b.Whose, f.Caption(), f.Value().Display())
	if !f.Known() {
		head = lang.F("%s%s%s：无", "%s%s%s: none", twig, b.Whose, f.Caption())
	}
	if b.Repeated {
		return append(lines, lang.F("%s（见上）", "%s (see above)", head))
	}
	lines = append(lines, lang.F("%s  [%s]  %s", "%s  [%s]  %s", head, f.Def.Name, Source(f)))
	bar := indent + "   "
	if len(b.Grounds) > 0 {
		bar = indent + "│  "
	}
	for _, detail := range b.Details {
		lines = append(lines, lang.F("%s%s", "%s%s", bar, detail))
	}
	for i, ground := range b.Grounds {
		if i < len(b.Grounds)-1 {
			lines = ground.draw(lines, indent+"├─ ", indent+"│  ")
		} else {
			lines = ground.draw(lines, indent+"└─ ", indent+"   ")
		}
	}
	return lines
}

// whose names the person or row of a figure, where that is not plain from its parent's.
func whose(f, parent *pay.Figure) lang.Text {
	s := f.Scope
	switch owner := s.Owner(); {
	case s.Parent == nil || parent != nil && parent.Scope == s:
		return lang.Text{}
	case owner != nil && (parent == nil || parent.Scope.Owner() != owner):
		if owner == s || only(s) {
			return lang.F("%s：", "%s: ", owner.Name)
		}
		return lang.F("%s（%s）：", "%s (%s): ", owner.Name, s.Name)
	case owner == s || only(s):
		return lang.Text{}
	}
	return lang.F("%s：", "%s: ", s.Name)
}

func only(s *pay.Scope) bool {
	return s.Level.Name == policy.PostLevel && len(s.Parent.Rows(s.Level.List.Name)) == 1
}

func details(f *pay.Figure) []lang.Text {
	var lines []lang.Text
	switch {
	case f.Step() == nil:
	case f.Value().Kind == formula.Flag:
		lines = append(lines, lang.F("因为 %s", "because %s", f.Step().Outcome()))
	default:
		for _, side := range slices.Compact([]lang.Text{f.Step().Formula(), f.Step().Numbers()}) {
			if side != f.Value().Display() {
				lines = append(lines, lang.F("= %s", "= %s", side))
			}
		}
		for _, reason := range f.Step().Reasons() {
			lines = append(lines, lang.F("因为 %s", "because %s", reason))
		}
	}
	if f.Guard() != nil && f.Origin == pay.Inapplicable {
		lines = append(lines, lang.F("不适用，因为 %s", "does not apply, because %s", f.Guard().Outcome()))
	} else if f.Guard() != nil {
		lines = append(lines, lang.F("适用，因为 %s", "applies, because %s", f.Guard().Outcome()))
	}
	for _, reading := range f.Def.Readings {
		if f.Origin != pay.Inapplicable {
			lines = append(lines, lang.F("口径：%s", "Reading: %s", reading.Text))
		}
	}
	return lines
}

// Source says where a figure comes from: its article, or its file and line.
func Source(f *pay.Figure) lang.Text {
	at := f.Pos().String()
	switch f.Origin {
	case pay.Entered:
		return lang.Same(at)
	case pay.Derived:
		return lang.F("由 %s 得出", "derived from %s", at)
	case pay.Defaulted:
		return lang.T("未填写，取默认值", "not entered; the declared default")
	case pay.Earlier:
		return lang.F("%d年，%s", "%d, %s", f.Year, at)
	case pay.Pinned:
		return lang.T("由 --set 指定", "given by --set")
	case pay.Missing:
		return lang.T("未填写，或缺少所需输入", "not entered, or lacking an input")
	}
	return f.Def.Article
}
