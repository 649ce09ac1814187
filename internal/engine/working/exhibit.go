package working

import (
	"slices"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
	"nianxin/internal/render/compose"
)

// Exhibit is a table of assessment results, as the policy lays it out.
type Exhibit struct {
	Title    lang.Text
	Personal bool      // its rows are people
	Own      bool      // it is for the one person in it to read
	List     lang.Text // what its rows are otherwise; empty if they are the company's figures
	Columns  []ExhibitColumn
	Rows     []ExhibitRow
	HasYuan  bool
}

// Sparse reports whether some figure does not apply to some row.
func (e Exhibit) Sparse() bool {
	return slices.ContainsFunc(e.Rows, func(row ExhibitRow) bool { return slices.Contains(row.Cells, compose.Value(nil)) })
}

// ExhibitColumn is one figure of every row.
type ExhibitColumn struct {
	Label   lang.Text
	Numeric bool
}

// ExhibitRow is a person, a row of a list, or one of the company's figures.
type ExhibitRow struct {
	Name    lang.Text
	Article lang.Text       // of a company's figure
	Cells   []compose.Value // nil where the figure does not apply
}

// Selection picks some of the policy's tables.
type Selection func(policy.Exhibit) bool

// OfYear selects the year's assessment.
func OfYear(layout policy.Exhibit) bool { return !layout.Term }

// OfTerm selects the assessment of the term.
func OfTerm(layout policy.Exhibit) bool { return layout.Term }

// OfTargets selects the tables that are filed beforehand.
func OfTargets(layout policy.Exhibit) bool { return layout.Targets }

// Exhibits fills in the wanted tables, the personal ones with the given people and
// members. It leaves out each figure for which show returns nil, and then what is empty.
func Exhibits(r *pay.Result, wanted Selection, people []*pay.Scope, show func(*pay.Figure) compose.Value) []Exhibit {
	var exhibits []Exhibit
	for _, layout := range r.Policy.Papers.Presentation {
		if !wanted(layout) {
			continue
		}
		if e := exhibit(r.Company, layout, people, show); len(e.Rows) > 0 {
			exhibits = append(exhibits, e)
		}
	}
	return exhibits
}

func exhibit(company *pay.Scope, layout policy.Exhibit, people []*pay.Scope, show func(*pay.Figure) compose.Value) Exhibit {
	e := Exhibit{Title: layout.Title}
	cell := func(s *pay.Scope, d *policy.Def) compose.Value {
		f := s.Figure(d.Name)
		if !f.Applies() {
			return nil
		}
		v := show(f)
		e.HasYuan = e.HasYuan || v != nil && f.Value().IsYuan()
		return v
	}
	if layout.Per.List == nil {
		for _, d := range layout.Figures {
			if v := cell(company, d); v != nil {
				e.Rows = append(e.Rows, ExhibitRow{d.Label, d.Article, []compose.Value{v}})
			}
		}
		return e
	}

	e.List = layout.Per.List.Label
	var rows []ExhibitRow
	for _, s := range scopesAt(company, layout.Per, people) {
		owner := s.Owner()
		row := ExhibitRow{Name: rowName(s)}
		if e.Personal = owner != nil; e.Personal {
			row.Name = Qualified(owner.Name, s)
		}
		for _, d := range layout.Figures {
			row.Cells = append(row.Cells, cell(s, d))
		}
		if slices.ContainsFunc(row.Cells, func(v compose.Value) bool { return v != nil }) {
			rows = append(rows, row)
			e.Rows = append(e.Rows, ExhibitRow{Name: row.Name})
		}
	}
	for column, d := range layout.Figures {
		if slices.ContainsFunc(rows, func(row ExhibitRow) bool { return row.Cells[column] != nil }) {
			e.Columns = append(e.Columns, ExhibitColumn{d.Label, d.Kind.Numeric()})
			for i := range rows {
				e.Rows[i].Cells = append(e.Rows[i].Cells, rows[i].Cells[column])
			}
		}
	}
	return e
}

// scopesAt returns the rows of a level; if they belong to people, only these people's.
func scopesAt(company *pay.Scope, level *policy.Level, people []*pay.Scope) []*pay.Scope {
	switch {
	case level.Name == policy.PersonLevel || level.Name == policy.MemberLevel:
		return slices.DeleteFunc(slices.Clone(people), func(s *pay.Scope) bool { return s.Level != level })
	case level.Parent().List == nil:
		return company.Rows(level.List.Name)
	}
	var scopes []*pay.Scope
	for _, parent := range scopesAt(company, level.Parent(), people) {
		scopes = append(scopes, parent.Rows(level.List.Name)...)
	}
	return scopes
}

// Behind returns every figure on which the pay of some people and members rests.
func Behind(people []*pay.Scope) map[*pay.Figure]bool {
	found := map[*pay.Figure]bool{}
	var visit func(f *pay.Figure)
	visit = func(f *pay.Figure) {
		if !found[f] {
			found[f] = true
			for _, ground := range f.Grounds(false) {
				visit(ground)
			}
		}
	}
	for _, s := range people {
		if s.Level.Name == policy.MemberLevel {
			visit(s.Figure(policy.TermIncentive))
			continue
		}
		for _, root := range payRoots(s) {
			visit(root)
		}
	}
	return found
}

// Brief prints a figure for reading, not for calculating with: an endless
// fraction stops at four places, and is marked as rounded.
func Brief(v formula.Value) lang.Text {
	switch v.Kind {
	case formula.Money, formula.Amount, formula.Number, formula.Rate:
		if places, ends := v.Num.FloatPrec(); !ends || places > 6 {
			v.Num = exact.Round(v.Num, 4)
			return lang.F("≈%s", "≈%s", v.Display())
		}
	}
	return v.Display()
}

// UnlinkedCell prints a figure for a reader who does not have the calculation sheet.
func UnlinkedCell(f *pay.Figure) compose.Value {
	if f.Value().IsYuan() {
		return f.Value().Amount().Wan()
	}
	return Brief(f.Value())
}
