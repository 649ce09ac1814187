package calc

import (
	"github.com/shopspring/decimal"

	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/working"
)

// Figure returns one of a person's figures, or with an empty id one of the
// company's. It returns false unless there is exactly one and it has a value.
// The name is a key of the command's JSON ("performance", "deputy_pool"), or that
// of an input or a rule in the policy file. A rule per post has several values for
// someone with several posts. A person's total is no figure: use [Year.Person].
func (y *Year) Figure(person, name string) (Figure, bool) {
	found, _ := working.Find(y.result, person, name)
	if len(found) != 1 || !found[0].Known() {
		return Figure{}, false
	}
	return newFigure(found[0]), true
}

// Figure is an input, a parameter or the result of a rule.
type Figure struct {
	Name    string // in the policy file
	Value   string // money has two places; another number twelve, unless it ends sooner
	Label   Text
	Source  Text // a rule's article, or an input's file and line
	Formula Text // of a rule, in labels
	Numbers Text // the formula with the numbers put in

	figure *pay.Figure
}

func newFigure(f *pay.Figure) Figure {
	figure := Figure{Name: f.Def.Name, Value: f.Value().String(), Label: newText(f.Caption()), Source: newText(working.Source(f)), figure: f}
	if f.Step() != nil {
		figure.Formula, figure.Numbers = newText(f.Step().Formula()), newText(f.Step().Numbers())
	}
	return figure
}

// Uses returns the figures that f was worked out from.
func (f Figure) Uses() []Figure {
	if f.figure == nil {
		return nil
	}
	var used []Figure
	for _, g := range f.figure.Grounds(true) {
		used = append(used, newFigure(g))
	}
	return used
}

// Decimal is the figure's Value as a number. It returns false if it is not one.
func (f Figure) Decimal() (decimal.Decimal, bool) {
	number, err := decimal.NewFromString(f.Value)
	return number, err == nil && f.figure != nil && f.figure.Value().Kind.Numeric()
}
