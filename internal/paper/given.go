package paper

import (
	"cmp"
	"slices"

	"nianxin/internal/lang"
	"nianxin/internal/pay"
)

// Given is a figure that a working starts from, or a row of a list with all of its.
type Given struct {
	Anchor       string
	Label, Value lang.Text // the value is empty if it is withheld
	Article      lang.Text
	Source       string // "company", "policy", "default", "earlier", "trial" or "calculated"
}

func sourceOf(f *pay.Figure) string {
	switch f.Origin {
	case pay.Entered:
		return "company"
	case pay.Fixed:
		return "policy"
	case pay.Defaulted:
		return "default"
	case pay.Earlier:
		return "earlier"
	case pay.Pinned:
		return "trial"
	}
	return "calculated"
}

// given lists the company's figures in the policy's order, its parameters last.
func (w *working) given(figures []*pay.Figure) []Given {
	rank := func(f *pay.Figure) []int {
		switch {
		case f.Scope.Parent != nil:
			return []int{0, f.Scope.Level.List.Index, f.Scope.Index, f.Def.Index}
		case f.Def.Input != nil:
			return []int{0, f.Def.Index, f.Year}
		case f.Def.Parameter != nil:
			return []int{2, f.Def.Index}
		}
		return []int{1, f.Def.Index, f.Year}
	}
	slices.SortStableFunc(figures, func(a, b *pay.Figure) int { return slices.Compare(rank(a), rank(b)) })

	var rows []Given
	for len(figures) > 0 {
		f, n := figures[0], 1
		row := Given{anchorOf(f.Scope, f.Def.Name), dated(f), f.Value.Display(), f.Def.Article, sourceOf(f)}
		if f.Scope.Parent != nil {
			for n < len(figures) && figures[n].Scope == f.Scope {
				n++
			}
			row.Label, row.Value, row.Article = f.Scope.Name, listed(figures[:n]), cmp.Or(f.Scope.Level.List.Article, f.Def.Article)
		}
		if isRecalled(f) {
			row.Anchor = "" // this year's figure has the name
		}
		if slices.ContainsFunc(figures[:n], w.reader.withholds) {
			row.Value = lang.Text{}
		}
		for _, stated := range figures[:n] {
			w.rows[stated] = row.Anchor
		}
		rows, figures = append(rows, row), figures[n:]
	}
	return rows
}

// dated is a figure's label, with its year if that is an earlier one and the
// label does not say so.
func dated(f *pay.Figure) lang.Text {
	if !isRecalled(f) {
		return f.Def.Label
	}
	return lang.F("%d年%s", "%[2]s, %[1]d", f.Year, f.Def.Label)
}

// listed puts some inputs on one line.
func listed(figures []*pay.Figure) lang.Text {
	var items []lang.Text
	for _, f := range figures {
		label := dated(f)
		if f.Scope.Owner() != nil {
			label = qualified(label, f.Scope)
		}
		items = append(items, lang.F("%s：%s", "%s: %s", label, f.Value.Display()))
	}
	return lang.Join(items, lang.T("；", "; "))
}

// isRecalled reports whether f is an earlier year's figure under its own name,
// unlike an input such as last_year.revenue.
func isRecalled(f *pay.Figure) bool {
	return f.Origin == pay.Earlier && (f.Def.Input == nil || f.Def.Input.From == "")
}
