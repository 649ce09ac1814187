package pay

import (
	"maps"
	"slices"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/yearfile"
)

// History is what is known of earlier years, by year. It holds values without
// workings, so it may come from a calculation, a sealed record or opening figures.
type History map[int]*Record

// Record is what is known of one year.
type Record struct {
	Company Figures
	People  map[string]*PersonRecord // by id in lower case
}

// PersonRecord is what is known of one person's year.
type PersonRecord struct {
	ID      string
	Name    lang.Text
	Order   int // in that year's list
	Figures Figures
}

// Figures are values by the name of their input or rule.
type Figures map[string]Known

// Known is a value, and where it can be looked up. It shares both with others.
type Known struct {
	value *formula.Value
	pos   *diag.Pos
}

// KnownAt joins a value to its place. Neither may change afterwards.
func KnownAt(v *formula.Value, pos *diag.Pos) Known { return Known{v, pos} }

// Value is the zero Value if there is none.
func (k Known) Value() formula.Value {
	if k.value == nil {
		return formula.Value{}
	}
	return *k.value
}

// Result is the value by reference, or nil.
func (k Known) Result() *formula.Value { return k.value }

// Pos is the zero Pos if there is none.
func (k Known) Pos() diag.Pos {
	if k.pos == nil {
		return diag.Pos{}
	}
	return *k.pos
}

// With returns another value for the same place.
func (k Known) With(v formula.Value) Known { return Known{formula.Kept(v), k.pos} }

// Onward returns the history that the next year starts from.
func (r *Result) Onward() History {
	onward := maps.Clone(r.History)
	if !r.TargetsOnly() {
		onward[r.Year] = r.Record()
	}
	return onward
}

// Record returns the company's and the people's figures without their workings.
func (r *Result) Record() *Record {
	record := &Record{Company: r.Company.known(), People: map[string]*PersonRecord{}}
	for _, p := range r.People() {
		record.People[foldID(p.ID)] = &PersonRecord{p.ID, p.Name, p.Index, p.known()}
	}
	return record
}

// Scalars returns the figures of s that have a value, prose and lists apart.
func (s *Scope) Scalars() []*Figure {
	return slices.DeleteFunc(slices.Clone(s.figures), func(f *Figure) bool { return !f.scalar() })
}

// Scalar returns the value of a name of s's own level, if it is among the Scalars; or else nil.
func (s *Scope) Scalar(d *policy.Def) *formula.Value {
	if f := s.figures[d.Index]; f.scalar() {
		return f.Result()
	}
	return nil
}

func (f *Figure) scalar() bool {
	return f != nil && f.Known() && f.Result().Kind != formula.List && f.Result().Kind != formula.Text
}

func (s *Scope) known() Figures {
	scalars := s.Scalars()
	figures := make(Figures, len(scalars))
	for _, f := range scalars {
		known := f.known
		if f.Def.Input == nil {
			known.pos = &s.Row.Pos
		}
		figures[f.Def.Name] = known
	}
	return figures
}

// recalled returns d as it was in an earlier year, for the person that s
// belongs to. If it is not known, the figure has no Scope.
func (c *calculation) recalled(d *policy.Def, s *Scope, year int) *Figure {
	f, record := &Figure{Def: d, Year: year}, c.History[year]
	if record == nil {
		return f
	}
	figures, scope := record.Company, c.Company
	if d.Level != c.Policy.Company {
		scope, figures = s.Owner(), nil
		if person := record.People[foldID(scope.ID)]; person != nil {
			figures = person.Figures
		}
	}
	if known, ok := figures[d.Name]; ok && fits(known.Value().Kind, d.Kind) {
		f.Scope, f.Origin, f.known = scope, Earlier, known
	}
	return f
}

// fits reports whether an earlier value can stand for a name, which a revised
// policy may have given to a figure of another kind. A word that a formula spelt
// out has the kind of a choice.
func fits(known, declared formula.Kind) bool {
	return known == declared || known.Numeric() && declared.Numeric() || known == formula.Choice && declared == formula.Word
}

// carryOver fills an input from last year's figure, if that is known.
func (c *calculation) carryOver(f *Figure, stated *yearfile.Entry) bool {
	earlier := c.recalled(c.Policy.Def(f.Def.Input.From), f.Scope, c.Year-1)
	if !earlier.Known() {
		return false
	}
	f.Origin, f.known, f.Year = Earlier, earlier.known, earlier.Year
	switch {
	case stated == nil:
	case stated.Tried() && !stated.Value.Equal(f.Value()):
		c.problems.Add(stated.Pos, "bad-setting", lang.F("%s取自 %s，测算不能改变它", "%s comes from %s, and a trial cannot change it", f.Def.Label, f.Pos().String()),
			lang.T("请复制公司文件夹，在副本中修改该处。", "Copy the company's folder, and change it there."))
	default:
		c.compareStated(f.Scope, f.Def, Known{&stated.Value, &stated.Pos}, f.known)
	}
	return true
}

func (c *calculation) compareStated(s *Scope, d *policy.Def, stated, filed Known) {
	if !stated.Value().Equal(filed.Value()) {
		c.note(s, stated.Pos(), policy.Note, "earlier-year-differs", lang.T("以前年度数据前后一致", "Figures for earlier years agree"),
			lang.F("%s填写为%s，与该年度记录的%s不一致，已按该年度记录计算。", "%s is stated as %s, but that year's record has %s, which was used.",
				d.Label, stated.Value().InProse(), filed.Value().InProse()))
	}
}
