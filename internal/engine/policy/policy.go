// Package policy loads a company's pay policy from its file: the inputs that a
// year supplies, the parameters, the rules and the checks. Every mistake that
// can be found without a year's figures is reported on loading.
package policy

import (
	"slices"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/read/source"
)

// Policy is a loaded policy. It is never changed, so years and goroutines share it.
type Policy struct {
	ID      string
	Title   lang.Text
	BuiltIn bool

	Company  *Level   // the root of all levels
	Defs     []*Def   // everything with a name: inputs, parameters, tables, rules
	Inputs   []*Def   // the top-level keys of a year file
	Checks   []*Check // in file order
	Readings []*Reading

	MonthRule    MonthRule
	Schedule     *Def // the shares in which performance pay is paid
	TermSchedule *Def // those of the tenure incentive; nil if it is paid at once
	HeldReturn   HeldReturn
	PayItems     []PayItem
	Unpaid       []*Def // amounts of a person's that nothing pays, tests or shows
	Names        Names
	Papers       Papers
	Recovery     Recovery

	// NamedBy is the group of inputs in which a company gives the policy its own
	// title, articles and wording. It is nil for a policy that has its own text.
	NamedBy *Def

	// Asks lists the inputs that a new year asks for, although the rules can do without them.
	Asks []*Def

	// RanksRoles makes a person's main role the one of the lowest rank, and not the first listed.
	RanksRoles bool

	// Source is the policy with its shared rules merged in and without its
	// examples: all that is needed to load it again.
	Source   *source.Node
	Examples *source.Node // nil if the file has none

	byName map[string]*Def
	levels map[string]*Level
	roles  []Choice
	titled bool   // a company has given it a title
	naming string // the title and the articles that a company gave it, as they were typed
}

// Def returns what the name stands for, or nil.
func (p *Policy) Def(name string) *Def { return p.byName[name] }

// Level returns the level of that name, or nil.
func (p *Policy) Level(name string) *Level { return p.levels[name] }

// Level is what a figure belongs to: the company, or a row of a list, such as a
// person, a post or an indicator.
type Level struct {
	Name string
	List *Def   // whose rows these are; nil for the company
	Defs []*Def // its inputs and rules
}

// The levels that every policy has.
const (
	CompanyLevel        = "company"
	PersonLevel         = "person"
	PostLevel           = "post"
	InstalmentLevel     = "instalment"
	MemberLevel         = "member" // someone who served in the term
	TermInstalmentLevel = "term_instalment"
	ServiceLevel        = "service"   // one year of a member's service
	TermYearLevel       = "term_year" // one year of the term
)

// Parent returns the level above, or nil for the company.
func (l *Level) Parent() *Level {
	if l.List == nil {
		return nil
	}
	return l.List.Level
}

// Within reports whether l is outer, or lies below it.
func (l *Level) Within(outer *Level) bool {
	return l != nil && (l == outer || l.Parent().Within(outer))
}

// Def is a name that formulas can use. Exactly one of Input, Parameter, Bands
// and Rule is set.
type Def struct {
	Name         string
	Pos          diag.Pos
	Level        *Level
	Index        int // in Level.Defs
	Label        lang.Text
	Article      lang.Text // as cited: 第十条第（三）项, Art. 10(3)
	Kind         formula.Kind
	Choices      []Choice
	Readings     []*Reading
	Confidential bool // gives away one person's pay, so the others' statements leave it out

	// Carried says that a later year reads it: by PREVIOUS, by THAT_YEAR or through an input's from.
	Carried bool
	// Matters says that some year's results can depend on it, and not only a check or a table.
	Matters bool

	Input     *Input
	Parameter *formula.Value
	Bands     *formula.Bands
	Rule      *Rule
}

// Single reports whether the name stands for one number, flag, word or text.
func (d *Def) Single() bool {
	class := d.Type().Class
	return class == formula.Numeric || class == formula.Logical || class == formula.Textual
}

// BuiltIn reports whether the program defines the name, and not the policy's own file.
func (d *Def) BuiltIn() bool { return isBuiltIn(d.Pos) }

// Operands lists the inputs, parameters and rules that a rule names. Anything else has none.
func (d *Def) Operands() []*Def {
	if d.Rule == nil {
		return nil
	}
	return d.Rule.uses
}

// RestsOn lists the inputs, parameters and rules that a rule uses, directly or
// through others, in this year's figures.
func (d *Def) RestsOn() []*Def {
	reached := []*Def{d}
	for i := 0; i < len(reached); i++ {
		for _, used := range reached[i].Operands() {
			if !slices.Contains(reached, used) {
				reached = append(reached, used)
			}
		}
	}
	return reached[1:]
}

// HoldsPay reports whether the policy has a rule that holds performance pay back.
func (p *Policy) HoldsPay() bool { return p.Def(Held).Rule.CanApply() }

// Reading is a choice that the policy's text leaves open, and how it was made.
type Reading struct {
	ID   string
	Text lang.Text
}
