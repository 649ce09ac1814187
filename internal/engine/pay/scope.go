package pay

import (
	"iter"
	"strings"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/yearfile"
)

// Scope is what a set of figures is about: the company, a person, a post, or
// another row of a list.
type Scope struct {
	Level  *policy.Level
	Parent *Scope
	Index  int           // among its parent's rows
	ID     string        // of a person or a member
	Name   lang.Text     // what a paper calls it
	Year   int           // of an instalment, or a year of the term
	Row    *yearfile.Row // its inputs

	result  *Result
	figures []*Figure // by Def.Index
	rows    map[*policy.Def][]*Scope
	people  map[string]*Scope // of the company, by folded id
}

func foldID(id string) string { return strings.ToLower(id) }

// addScope adds a row that has no name yet, nor rows below it.
func (c *calculation) addScope(parent *Scope, level *policy.Level, row *yearfile.Row) *Scope {
	s := &Scope{Level: level, Parent: parent, Row: row, result: c.Result, figures: make([]*Figure, len(level.Defs))}
	if parent == nil {
		s.people = map[string]*Scope{}
		return s
	}
	if parent.rows == nil {
		parent.rows = map[*policy.Def][]*Scope{}
	}
	s.Index = len(parent.rows[level.List])
	parent.rows[level.List] = append(parent.rows[level.List], s)
	return s
}

// ownName is the best name that a scope's row gives it, or else its place in its list.
func (s *Scope) ownName() lang.Text {
	for _, key := range []string{"name", "key", "roles", "kind"} {
		if e := s.Row.Entries[s.result.Policy.Def(s.Level.Name+"."+key)]; e != nil && e.Value.Kind != "" {
			return e.Value.Display()
		}
	}
	if s.Row.Key != "" || s.Parent == nil {
		return lang.Same(s.Row.Key)
	}
	return lang.F("%s第%d项", "%s no. %d", s.Level.List.Label, s.Index+1)
}

// newScope adds a row, with the rows that the file lists below it.
func (c *calculation) newScope(parent *Scope, level *policy.Level, row *yearfile.Row) *Scope {
	s := c.addScope(parent, level, row)
	s.Name = s.ownName()
	if level.Name == policy.PersonLevel {
		s.ID = row.Value("person.id").Word
		parent.people[foldID(s.ID)] = s
	}
	for _, d := range level.Defs {
		// The term's members are all who served, listed or not, so addTerm adds them.
		if d.Input != nil && d.Input.Row != nil && d.Input.Row.Name != policy.MemberLevel && row.Entries[d] != nil {
			for _, r := range row.Entries[d].Rows {
				c.newScope(s, d.Input.Row, r)
			}
		}
	}
	return s
}

// derivedScopes gives each parent a row for a year, whose inputs the program supplies.
func (c *calculation) derivedScopes(levelName string, year int, pos diag.Pos, values map[string]formula.Value, parents ...*Scope) {
	level, name := c.Policy.Level(levelName), lang.F("%d年", "%d", year)
	row := &yearfile.Row{Level: level, Pos: pos, Entries: map[*policy.Def]*yearfile.Entry{
		c.Policy.Def(levelName + ".year"): {Pos: pos, Value: formula.Whole(year)},
	}}
	for key, v := range values {
		row.Entries[c.Policy.Def(levelName+"."+key)] = &yearfile.Entry{Pos: pos, Value: v}
	}
	for _, parent := range parents {
		s := c.addScope(parent, level, row)
		s.Year, s.Name = year, name
	}
}

// at returns s, or the scope above it, that is of the level; or nil.
func (s *Scope) at(level *policy.Level) *Scope {
	for s != nil && s.Level != level {
		s = s.Parent
	}
	return s
}

// Owner returns the person or member that s is or belongs to, or nil.
func (s *Scope) Owner() *Scope {
	for s != nil && s.ID == "" {
		s = s.Parent
	}
	return s
}

// All yields s and every scope below it, in the order of the policy's lists.
func (s *Scope) All() iter.Seq[*Scope] {
	return func(yield func(*Scope) bool) { s.walk(yield) }
}

func (s *Scope) walk(yield func(*Scope) bool) bool {
	if !yield(s) {
		return false
	}
	if s.rows == nil {
		return true
	}
	for _, d := range s.Level.Defs {
		if d.Input == nil || d.Input.Row == nil {
			continue
		}
		for _, row := range s.rows[d] {
			if !row.walk(yield) {
				return false
			}
		}
	}
	return true
}

// Rows returns the rows of a list that belongs to s or to a scope above it:
// "people", "person.posts", "assessment.indicators". Like Figure, it panics at an unknown name.
func (s *Scope) Rows(list string) []*Scope {
	if d := s.def(list); d != nil && s.at(d.Level) != nil {
		return s.at(d.Level).rows[d]
	}
	return nil
}

// Figure returns the input, parameter or rule of that name, as seen from s. If it
// is out of reach from there, or the policy lacks an optional name of its contract,
// the figure is Missing and has no Def. Any other name that the policy lacks is a
// mistake in the program, and Figure panics: ask Knows first about a user's name.
func (s *Scope) Figure(name string) *Figure {
	d := s.def(name)
	if d == nil || s.at(d.Level) == nil {
		return &Figure{Scope: s}
	}
	if s = s.at(d.Level); s.figures[d.Index] != nil {
		return s.figures[d.Index]
	}
	return &Figure{Def: d, Scope: s, known: Known{pos: s.Row.Place(d)}}
}

// def returns nil only for an optional name of the contract.
func (s *Scope) def(name string) *policy.Def {
	d := s.result.Policy.Def(name)
	if d == nil && !policy.Optional(name) {
		panic("pay: " + name + " is neither in the policy nor optional in its contract")
	}
	return d
}

// Knows reports whether the policy has a name, in reach of s or not.
func (s *Scope) Knows(name string) bool { return s.result.Policy.Def(name) != nil }

// Amount returns a figure to the fen, or an unknown amount if it has no value.
func (s *Scope) Amount(name string) exact.Amount { return s.Figure(name).Value().Amount() }

// Count returns a whole figure, or zero if a sketched year lacks it.
func (s *Scope) Count(name string) int {
	if f := s.Figure(name); f.Known() {
		return f.Value().Ceiling() // a part of a month counts as a month
	}
	return 0
}

// Fen returns an amount that the policy's contract promises for such a scope.
// It is zero only in a sketched year, or where the rule does not apply.
func (s *Scope) Fen(name string) exact.Fen { return s.Amount(name).Fen() }

// Yes reports whether the flag of that name is known and set.
func (s *Scope) Yes(name string) bool { return s.Figure(name).Value().Yes }

// Headlines returns the figures of s that the policy reports, where they apply.
func (s *Scope) Headlines() []*Figure {
	var figures []*Figure
	for _, d := range s.Level.Reported() {
		if f := s.figures[d.Index]; f.Known() {
			figures = append(figures, f)
		}
	}
	return figures
}

// subject names the scope before a message; it is empty for the company.
func (s *Scope) subject() lang.Text {
	owner := s.Owner()
	switch {
	case s.Parent == nil:
		return lang.Text{}
	case owner == nil || owner == s:
		return lang.F("%s：", "%s: ", s.Name)
	}
	return lang.F("%s（%s）：", "%s (%s): ", owner.Name, s.Name)
}
