package pay

import (
	"errors"
	"maps"
	"math/big"
	"slices"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/policy"
)

// checkStatedYears reports each figure under earlier_years that its own rule would
// not give from the other figures stated for that year.
func (c *calculation) checkStatedYears() {
	for _, year := range slices.Sorted(maps.Keys(c.History)) {
		record := c.History[year]
		if record.whole() {
			continue
		}
		at := statedYear{c.Policy, record, nil}
		c.checkStated(year, at, record.Company, lang.Text{})
		for _, at.person = range record.listed() {
			c.checkStated(year, at, at.person.Figures, lang.Same(at.person.ID))
		}
	}
}

func (c *calculation) checkStated(year int, at statedYear, figures Figures, whose lang.Text) {
	for _, name := range slices.Sorted(maps.Keys(figures)) {
		d, stated := c.Policy.Def(name), figures[name]
		if d == nil || d.Rule == nil || stated.Pos().File != c.File.Name {
			continue
		}
		derived := false
		v, err := at.workOut(d, &derived)
		if err != nil || !derived || v.Equal(stated.Value()) {
			continue
		}
		if !whose.IsZero() {
			whose = lang.F("%s的", "%s: ", at.person.ID)
		}
		c.note(c.Company, stated.Pos(), policy.Explain, "earlier-year-contradicts-itself", lang.T("以前年度的期初数据彼此相符", "The figures stated for an earlier year agree with each other"),
			lang.F("%d年%s%s填写为%s，按该年所填的其他数值则为%s。请核对是否漏列人员。", "%d: %s%s is stated as %s, but that year's other figures give %s. Check that nobody is left out.",
				year, whose, d.Label, stated.Value().InProse(), v.InProse()))
	}
}

// statedYear evaluates formulas on the figures that are stated for an earlier year.
// A formula that needs anything more has no answer.
type statedYear struct {
	policy *policy.Policy
	record *Record
	person *PersonRecord // nil for the company
}

var errNotStated = errors.New("not among the stated figures")

// statedEnv is a statedYear while one figure is being checked.
type statedEnv struct {
	statedYear
	derived *bool // a stated figure has been read, so the result is more than a constant
}

// workOut applies a rule, whether or not its figure is stated.
func (y statedYear) workOut(d *policy.Def, derived *bool) (formula.Value, error) {
	e, expr := statedEnv{y, derived}, d.Rule.Formula
	if d.Rule.When != nil {
		guard, err := d.Rule.When.Eval(e)
		if err != nil {
			return formula.Value{}, err
		}
		if !guard.Value.Yes {
			expr = nil
		}
	}
	if expr == nil {
		expr = d.Rule.Otherwise
	}
	if expr == nil {
		return formula.Value{}, errNotStated
	}
	step, err := expr.Eval(e)
	if err != nil {
		return formula.Value{}, err
	}
	v := *step.Value
	if d.Kind == formula.Money {
		v.Num = exact.Round(v.Num, 2)
	}
	if d.Kind.Numeric() && d.Kind != formula.Measure {
		v.Kind = d.Kind
	}
	return v, nil
}

func (e statedEnv) Get(ref formula.Ref) (formula.Operand, error) {
	d, figures := e.policy.Def(ref.Name), e.record.Company
	switch {
	case ref.Shift != formula.Here:
		return nil, errNotStated
	case d.Parameter != nil:
		return &Figure{Def: d, known: Known{value: d.Parameter}}, nil
	case d.Level.Name == policy.PersonLevel && e.person != nil:
		figures = e.person.Figures
	case d.Level != e.policy.Company:
		return nil, errNotStated
	}
	if known, ok := figures[d.Name]; ok {
		*e.derived = true
		return &Figure{Def: d, known: known}, nil
	}
	if d.Rule == nil {
		return nil, errNotStated
	}
	v, err := e.workOut(d, e.derived)
	return &Figure{Def: d, known: Known{value: &v}}, err
}

// Given has no answer, since a figure that is not stated may well have applied.
func (e statedEnv) Given(formula.Ref) (bool, lang.Text, error) {
	return false, lang.Text{}, errNotStated
}

// Rows gives one row that has no figures for any list but that of the people.
func (e statedEnv) Rows(list string) []formula.Env {
	if list != "people" || len(e.record.People) == 0 {
		return []formula.Env{unknownRow{e}}
	}
	var rows []formula.Env
	for _, e.person = range e.record.listed() {
		rows = append(rows, e)
	}
	return rows
}

func (statedEnv) Scratch() *formula.Scratch { return nil }

func (e statedEnv) Bands(table string) *formula.Bands { return e.policy.Def(table).Bands }

func (e statedEnv) Share(exact.Fen, formula.Ref) (exact.Fen, *big.Rat, error) {
	return 0, nil, errNotStated
}

// unknownRow stands for the rows of a list that earlier_years does not hold.
type unknownRow struct{ statedEnv }

func (unknownRow) Get(formula.Ref) (formula.Operand, error) { return nil, errNotStated }
