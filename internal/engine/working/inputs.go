package working

import (
	"cmp"
	"slices"

	"nianxin/internal/base/lang"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
	"nianxin/internal/render/compose"
)

// InputGroup is the figures that a working starts from, and that come from one place.
type InputGroup struct {
	Key     string // "company", "policy", "default", "earlier", "trial" or "calculated"
	Figures []Input
}

// Input is a figure that a working starts from.
type Input struct {
	Anchor       string
	Label, Value lang.Text // the value is empty if it is withheld
	Article      lang.Text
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

// byDeclaration is the policy's order: inputs, then rules, then parameters.
func byDeclaration(a, b *pay.Figure) int {
	rank := func(f *pay.Figure) int {
		switch {
		case f.Def.Input != nil:
			return 0
		case f.Def.Parameter != nil:
			return 2
		}
		return 1
	}
	return cmp.Or(rank(a)-rank(b), a.Def.Index-b.Def.Index, a.Year-b.Year)
}

// given lists the company's figures by where they come from.
func (b *builder) given(figures []*pay.Figure) (sources []InputGroup) {
	slices.SortStableFunc(figures, byDeclaration)
	for _, f := range figures {
		row := Input{Label: Qualified(dated(f), f.Scope), Article: shortCitation(f.Def.Article)}
		if !isRecalled(f) { // or this year's figure has the name
			row.Anchor = anchorOf(f.Scope, f.Def.Name)
		}
		if !b.reader.withholds(f) {
			row.Value = stated(f.Value())
		}
		i := slices.IndexFunc(sources, func(s InputGroup) bool { return s.Key == sourceOf(f) })
		if i < 0 {
			i, sources = len(sources), append(sources, InputGroup{Key: sourceOf(f)})
		}
		sources[i].Figures = append(sources[i].Figures, row)
		b.rows[f] = row.Anchor
	}
	return sources
}

// lists sets out the inputs that come in rows, such as indicators: a table for
// each list, of the rows and the columns that were used.
func (b *builder) lists(figures []*pay.Figure) []Exhibit {
	var exhibits []Exhibit
	for len(figures) > 0 {
		level := figures[0].Scope.Level
		used := func(test func(*pay.Figure) bool) bool { return slices.ContainsFunc(figures, test) }
		e := Exhibit{Title: level.List.Label, List: level.List.Label}
		columns := slices.DeleteFunc(slices.Clone(level.Defs), func(d *policy.Def) bool {
			return !used(func(f *pay.Figure) bool { return f.Def == d && f.Value().Display() != f.Scope.Name })
		})
		// Rows that have only a number for a name go by their first figure, such as the month.
		var naming *policy.Def
		if first := figures[0].Scope; len(columns) > 1 && rowName(first) != first.Name && !b.hasLines(level) {
			naming, columns, e.List = columns[0], columns[1:], columns[0].Label
		}
		for _, d := range columns {
			e.Columns = append(e.Columns, ExhibitColumn{d.Label, d.Kind.Numeric()})
		}
		for _, s := range figures[0].Scope.Rows(level.List.Name) {
			row := ExhibitRow{Name: rowName(s), Cells: make([]compose.Value, len(columns))}
			if naming != nil && s.Figure(naming.Name).Known() {
				row.Name = s.Figure(naming.Name).Value().Display()
			}
			for i, d := range columns {
				if f := b.enteredOrDerived(s, d); f.Known() && !b.reader.withholds(f) {
					row.Cells[i] = f.Value().Display()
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

// enteredOrDerived returns a row's input or, if that was left to be worked out,
// the figure of the same label that the working has in its place.
func (b *builder) enteredOrDerived(s *pay.Scope, d *policy.Def) *pay.Figure {
	entered := s.Figure(d.Name)
	i := slices.IndexFunc(b.figures, func(f *pay.Figure) bool { return f.Scope == s && f.Def.Label == d.Label && f.Known() })
	if entered.Known() || i < 0 {
		return entered
	}
	return b.figures[i]
}

// hasLines reports whether a line of the working is about a row of that level.
func (b *builder) hasLines(level *policy.Level) bool {
	return slices.ContainsFunc(b.figures, func(f *pay.Figure) bool { return f.Scope.Level == level && b.rows[f] != "" })
}

// isRecalled reports whether f is an earlier year's figure under its own name,
// unlike an input such as last_year.revenue.
func isRecalled(f *pay.Figure) bool {
	return f.Origin == pay.Earlier && (f.Def.Input == nil || f.Def.Input.From == "")
}
