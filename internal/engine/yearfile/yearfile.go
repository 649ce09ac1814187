// Package yearfile reads one company's year against the inputs that its policy
// declares. It accepts no key that is not declared, and fills nothing in.
package yearfile

import (
	"time"

	"nianxin/internal/base/diag"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/roster"
	"nianxin/internal/read/source"
)

// File is a year whose inputs are all well formed. Whether they are complete
// shows only when the rules ask for them.
type File struct {
	Name    string
	Root    *source.Node // what was read, with any Settings applied
	Policy  *policy.Policy
	Year    int
	Company *Row

	Roster *roster.ReadBack // nil unless the people were read from a spreadsheet
	Doubts []Doubt

	Settings []Setting             // what was changed for a trial
	Pins     map[Pin]formula.Value // parameters and rules that are set from outside
}

// Doubt is a place where a file may not have been read as it was meant. No answer
// settles it, but only the change to the file that its hint describes.
type Doubt struct {
	*diag.Problem
	Slight bool // so that it does not keep the papers from being final
}

// Pin names a parameter or a rule: for one person, or wherever it occurs.
type Pin struct {
	Person string
	Def    *policy.Def
}

// Row holds the inputs of the company, or of one row of a list.
type Row struct {
	Level   *policy.Level
	Key     string // of a keyed row
	Pos     diag.Pos
	Entries map[*policy.Def]*Entry

	// Pending lists the inputs that a year without results has left blank. They are
	// unknown, and so neither take a default nor count as not given.
	Pending []*policy.Def

	LastYear []PastPost // of a person
}

// Entry is one input as it was given.
type Entry struct {
	Pos   diag.Pos
	Value formula.Value
	Rows  []*Row       // of a list
	Node  *source.Node // nil if the program derived it
}

// Entry returns the row's input of that name, or nil. A nil Row has none.
func (r *Row) Entry(name string) *Entry {
	if r != nil {
		for d, e := range r.Entries {
			if d.Name == name {
				return e
			}
		}
	}
	return nil
}

// Rows returns the rows of the list of that name.
func (r *Row) Rows(list string) []*Row {
	if e := r.Entry(list); e != nil {
		return e.Rows
	}
	return nil
}

// Value returns the input of that name, or the zero Value.
func (r *Row) Value(name string) formula.Value {
	if e := r.Entry(name); e != nil {
		return e.Value
	}
	return formula.Value{}
}

// Where returns the place of an input or, if it is absent, the place to add it.
func (r *Row) Where(d *policy.Def) diag.Pos { return *r.Place(d) }

// Place is Where by reference, for whatever keeps very many.
func (r *Row) Place(d *policy.Def) *diag.Pos {
	for ; d != nil && d.Input != nil; d = d.Input.Parent {
		if e := r.Entries[d]; e != nil {
			return &e.Pos
		}
	}
	return &r.Pos
}

// Read checks a year's tree against its policy, and reports every fault at once.
func Read(name string, root *source.Node, p *policy.Policy, settings ...Setting) (*File, error) {
	f := &File{Name: name, Root: root, Policy: p, Settings: settings, Pins: map[Pin]formula.Value{}}
	Standardise(root, p)
	if err := f.apply(); err != nil {
		return nil, err
	}
	p, misnamed := p.AsNamedIn(f.Root)
	f.Policy = p
	b := binder{policy: p, titles: ownTitles(f.Root, p)}
	if n := f.Root.Get("stage"); n != nil {
		stage, err := p.Def("stage").Read(n)
		b.unassessed = err == nil && stage.Word != "results"
	}
	f.Company = b.row(p.Company, p.Inputs, f.Root, diag.Pos{File: name, Line: 1, Column: 1})
	if year := f.Company.Value("year"); year.Num != nil {
		f.Year = year.Int()
		b.derive(f.Company, "year_start", formula.Day(time.Date(f.Year, time.January, 1, 0, 0, 0, 0, time.UTC)))
		for _, person := range f.Company.Rows("people") {
			b.career(person, f.Year)
		}
	}
	f.Doubts = b.doubts
	if len(b.problems) == 0 { // which would say the same of a title or an article in the wrong form
		return f, misnamed
	}
	return f, b.problems.Err()
}
