package working

import (
	"slices"
	"strconv"

	"nianxin/internal/base/lang"
	"nianxin/internal/engine/pay"
)

// Particulars is the people's own inputs: a grid of those that several have, and
// the rest in words.
type Particulars struct {
	Columns []ExhibitColumn
	Rows    []Particular
	Others  []Particular // each has one value, which lists labels and figures
}

// Particular is some of one person's inputs.
type Particular struct {
	Anchor string
	Name   lang.Text
	Values []lang.Text
}

// quote lets a line that only takes over a person's input be the place where that is stated.
func (b *builder) quote(lines []*Line) {
	for _, l := range lines {
		input, isCopy := b.steps[l.figure()].Copy().(*pay.Figure)
		if !isCopy || l.formula.IsZero() || l.figure().Scope.Owner() == nil {
			continue
		}
		if input = input.Line(); input.Step() == nil && input.Scope.Owner() != nil && !isRecalled(input) && input.Value().Equal(l.figure().Value()) {
			b.absorb(l, input)
		}
	}
}

// particulars sets out each person's inputs, but for those that a line states.
func (b *builder) particulars(people []*pay.Scope, inputs [][]*pay.Figure) (p Particulars) {
	for i := range inputs {
		inputs[i] = slices.DeleteFunc(inputs[i], func(f *pay.Figure) bool { return b.rows[f] != "" })
	}
	p.Columns = commonInputs(slices.Concat(inputs...))
	for i, person := range people {
		anchor := anchorOf(person, "given-"+strconv.Itoa(b.sections))
		row := Particular{anchor, person.Name, make([]lang.Text, len(p.Columns))}
		var others []*pay.Figure
		for _, f := range inputs[i] {
			if n := slices.Index(p.Columns, columnOf(f)); n >= 0 && row.Values[n].IsZero() {
				row.Values[n], b.rows[f] = stated(f.Value()), anchor
			} else {
				others = append(others, f)
				b.rows[f] = anchor + "-other"
			}
		}
		if len(others) < len(inputs[i]) {
			p.Rows = append(p.Rows, row)
		}
		if len(others) > 0 {
			p.Others = append(p.Others, Particular{anchor + "-other", person.Name, []lang.Text{listed(others)}})
		}
	}
	return p
}

func columnOf(f *pay.Figure) ExhibitColumn {
	return ExhibitColumn{Qualified(dated(f), f.Scope), f.Value().Kind.Numeric()}
}

// commonInputs chooses the inputs that enough people have to be worth a column.
func commonInputs(inputs []*pay.Figure) (columns []ExhibitColumn) {
	const fewest, widest = 3, 7 // people to a column, and columns to a page
	slices.SortStableFunc(inputs, byDeclaration)
	holders := map[ExhibitColumn]map[*pay.Scope]bool{}
	for _, f := range inputs {
		c := columnOf(f)
		if holders[c] == nil {
			holders[c] = map[*pay.Scope]bool{}
			columns = append(columns, c)
		}
		holders[c][f.Scope.Owner()] = true
	}
	for least := fewest; least == fewest || len(columns) > widest; least++ {
		columns = slices.DeleteFunc(columns, func(c ExhibitColumn) bool { return len(holders[c]) < least })
	}
	return columns
}

// listed puts a person's inputs on one line, with the years of one figure together.
func listed(figures []*pay.Figure) lang.Text {
	var labels []lang.Text
	values := map[lang.Text][]lang.Text{}
	for _, f := range figures {
		label, value := Qualified(f.Def.Label, f.Scope), stated(f.Value())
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
	return lang.Clauses(labels)
}
