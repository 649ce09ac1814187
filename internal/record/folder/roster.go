package folder

import (
	"bytes"
	"path/filepath"

	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/roster"
	"nianxin/internal/engine/yearfile"
	"nianxin/internal/read/chars"
	"nianxin/internal/read/edit"
	"nianxin/internal/read/source"
)

// Roster reads the spreadsheet that a year file names, however faulty the rest
// of the year is. It returns nil if there is none, or if it cannot be reached.
func (c *Company) Roster(path string) *roster.Roster {
	root, err := c.tree(path)
	if err != nil {
		return nil
	}
	p, err := c.PolicyOf(path, root)
	if err != nil {
		return nil
	}
	yearfile.Standardise(root, p)
	table, _ := c.expandPeople(path, root, p) // Read reports the faults
	return table
}

// ReadBack returns what was taken from the year file's Roster, or nil.
func (c *Company) ReadBack(path string) *roster.ReadBack {
	if table := c.Roster(path); table != nil {
		return table.ReadBack
	}
	return nil
}

// expandPeople puts a roster's people in the place of its name, so that the tree
// holds all that was read. People who cannot be read become an empty list, which
// lets the rest of the file be checked in the same run.
func (c *Company) expandPeople(path string, root *source.Node, p *policy.Policy) (*roster.Roster, error) {
	n := root.Get("people")
	if n == nil || n.Kind != source.Scalar || filepath.Ext(n.Text) == "" {
		return nil, nil
	}
	name := beside(path, chars.Trim(n.Text))
	*n = source.Node{Kind: source.List, Pos: n.Pos}
	data, err := source.ReadFile(name)
	if err != nil {
		return nil, err
	}
	options := roster.Options{Keys: root.Get("roster"), Term: root.Get("term").Clone()}
	if year := root.Get("year"); year != nil {
		if v, err := p.Def("year").Read(year); err == nil {
			options.Year = v.Int()
		}
	}
	read := roster.Read
	if c.Unsaved[path] != nil {
		read = c.lastRoster.read
	}
	table, err := read(name, data, p, options)
	if err != nil {
		return table, err
	}
	if *n = *table.People; options.Term != nil {
		*root.Get("term") = *options.Term
	}
	return table, nil
}

// rememberedRoster is the last reading of an unsaved year's spreadsheet, with all
// that it depended on. Such a year is read at every keystroke, and its
// spreadsheet takes longer than its calculation.
type rememberedRoster struct {
	name    string
	data    []byte
	policy  *policy.Policy
	options roster.Options

	table *roster.Roster
	term  *source.Node // with what the reading added
	err   error
}

// read does as roster.Read does, but reads again only if something has changed.
func (m *rememberedRoster) read(name string, data []byte, p *policy.Policy, o roster.Options) (*roster.Roster, error) {
	sameOptions := m.options.Year == o.Year && edit.Equal(m.options.Keys, o.Keys) && edit.Equal(m.options.Term, o.Term)
	if m.name != name || m.policy != p || !sameOptions || !bytes.Equal(m.data, data) {
		*m = rememberedRoster{name: name, data: data, policy: p, options: roster.Options{Year: o.Year, Keys: o.Keys.Clone(), Term: o.Term.Clone()}}
		m.table, m.err = roster.Read(name, data, p, o)
		m.term = o.Term.Clone()
	}
	if o.Term != nil {
		*o.Term = *m.term.Clone()
	}
	table := *m.table
	table.People = table.People.Clone()
	return &table, m.err
}
