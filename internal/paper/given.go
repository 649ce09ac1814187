package paper

import (
	"slices"

	"nianxin/internal/compose"
	"nianxin/internal/lang"
	"nianxin/internal/pay"
	"nianxin/internal/policy"
)

// Given is a figure that a working starts from.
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
		case f.Def.Input != nil:
			return []int{0, f.Def.Index, f.Year}
		case f.Def.Parameter != nil:
			return []int{2, f.Def.Index}
		}
		return []int{1, f.Def.Index, f.Year}
	}
	slices.SortStableFunc(figures, func(a, b *pay.Figure) int { return slices.Compare(rank(a), rank(b)) })

	var rows []Given
	for _, f := range figures {
		row := Given{Label: qualified(dated(f), f.Scope), Article: terse(f.Def.Article), Source: sourceOf(f)}
		if !isRecalled(f) { // or this year's figure has the name
			row.Anchor = anchorOf(f.Scope, f.Def.Name)
		}
		if !w.reader.withholds(f) {
			row.Value = f.Value.Display()
		}
		rows, w.rows[f] = append(rows, row), row.Anchor
	}
	return rows
}

// lists sets out the inputs that come in rows, such as indicators: a table for
// each list, of the rows and the columns that were used.
func (w *working) lists(figures []*pay.Figure) []Exhibit {
	var exhibits []Exhibit
	for len(figures) > 0 {
		level := figures[0].Scope.Level
		used := func(test func(*pay.Figure) bool) bool { return slices.ContainsFunc(figures, test) }
		e := Exhibit{Title: level.List.Label, List: level.List.Label}
		columns := slices.DeleteFunc(slices.Clone(level.Defs), func(d *policy.Def) bool {
			return !used(func(f *pay.Figure) bool { return f.Def == d && f.Value.Display() != f.Scope.Name })
		})
		for _, d := range columns {
			e.Columns = append(e.Columns, ExhibitColumn{d.Label, d.Kind.Numeric()})
		}
		for _, s := range figures[0].Scope.Rows(level.List.Name) {
			row := ExhibitRow{Name: rowName(s), Cells: make([]compose.Value, len(columns))}
			for i, d := range columns {
				if f := s.Figure(d.Name); f.Known() && !w.reader.withholds(f) {
					row.Cells[i] = words(f.Value.Display())
				}
			}
			if used(func(f *pay.Figure) bool { return f.Scope == s }) {
				e.Rows = append(e.Rows, row)
			}
		}
		if len(columns) > 0 {
			exhibits = append(exhibits, e)
		}
		figures = slices.DeleteFunc(figures, func(f *pay.Figure) bool { return f.Scope.Level == level })
	}
	return exhibits
}

// dated is a figure's label, with its year if that is an earlier one and the
// label does not say so.
func dated(f *pay.Figure) lang.Text {
	if !isRecalled(f) {
		return f.Def.Label
	}
	return lang.F("%d年%s", "%[2]s, %[1]d", f.Year, f.Def.Label)
}

// listed puts a person's inputs on one line, with the years of one figure together.
func listed(figures []*pay.Figure) lang.Text {
	var labels []lang.Text
	values := map[lang.Text][]lang.Text{}
	for _, f := range figures {
		label, value := qualified(f.Def.Label, f.Scope), f.Value.Display()
		if isRecalled(f) {
			value = lang.F("%s（%d年）", "%s (%d)", value, f.Year)
		}
		if values[label] == nil {
			labels = append(labels, label)
		}
		values[label] = append(values[label], value)
	}
	for i, label := range labels {
		labels[i] = lang.F("%s：%s", "%s: %s", label, lang.Join(values[label], lang.T("、", ", ")))
	}
	return lang.Join(labels, lang.T("；", "; "))
}

// isRecalled reports whether f is an earlier year's figure under its own name,
// unlike an input such as last_year.revenue.
func isRecalled(f *pay.Figure) bool {
	return f.Origin == pay.Earlier && (f.Def.Input == nil || f.Def.Input.From == "")
}
