// Package form makes a year's forms from its policy's declarations, and turns
// what is typed into them into edits of the year's file. It knows nothing of
// HTML, and of the year's keys only which step of the season each belongs to.
package form

import (
	"slices"
	"strings"

	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
	"nianxin/internal/read/edit"
	"nianxin/internal/read/source"
)

// Year is what forms are made from. Only the Policy and the Root are required.
type Year struct {
	Policy *policy.Policy
	Root   *source.Node // the inputs, with a roster's people in the place of its name
	Last   *source.Node // last year's inputs
	Lang   lang.Lang

	Record   pay.Figures         // the company's figures of last year
	Findings map[string][]string // the unanswered findings, by the path of the field that each points at

	Notes []Note
	Shown map[string]bool // the optional inputs that have been asked for, by name

	// FactsKnown says that the Notes name every fact that the papers lack. Until
	// they do, a form shows all that the papers might want.
	FactsKnown bool

	// Lacked is the fields that the papers lacked before a fault kept them from being
	// composed. They stay marked, so that one slip does not reshape every form.
	Lacked []edit.Path

	Members []Option // who served in a term that ends this year
	Former  []Option // who were in the company's earlier years

	Classes map[string][]policy.Class // of each person's posts this year, by id, where they are known

	everyone []Option          // the people to choose from, once they have been listed
	byPath   map[string][]Note // the Notes
}

// Option is something to choose.
type Option struct {
	Value, Label string
	Chosen       bool
	Rank         int // rises in the order in which several were chosen
}

// The names of the lists that have pages of their own.
const (
	peopleList = "people"
	postsList  = "person.posts"
)

// spot is a place in the year's file, which need not have a value yet.
type spot struct {
	path      edit.Path
	now, last *source.Node // this year's value and last year's; either may be nil
}

func (y *Year) top() spot { return spot{now: y.Root, last: y.Last} }

func (s spot) key(key string) spot { return spot{s.path.Key(key), s.now.Get(key), s.last.Get(key)} }

// under goes down from a row, through any groups, to one of its inputs.
func (s spot) under(d *policy.Def) spot {
	if parent := d.Input.Parent; parent != nil && parent.Input.Shape == policy.Group {
		s = s.under(parent)
	}
	return s.key(d.Input.Key)
}

// items returns the rows of a list, each with last year's row of the same identity.
func (s spot) items() []spot {
	if s.now == nil {
		return nil
	}
	rows := make([]spot, len(s.now.Items))
	for i, item := range s.now.Items {
		rows[i] = spot{path: s.path.Item(i), now: item}
		if s.last == nil || identity(item) == "" {
			continue
		}
		for _, old := range s.last.Items {
			if strings.EqualFold(identity(old), identity(item)) {
				rows[i].last = old
			}
		}
	}
	return rows
}

// identity returns what tells a row from the others in its list, if anything does.
func identity(row *source.Node) string {
	for _, key := range []string{"id", "key", "name", "roles", "month", "kind"} {
		if text := plain(row.Get(key)); text != "" {
			return text
		}
	}
	return ""
}

// plain returns a value as it was typed: of a text the Chinese, and of a list all its items.
func plain(n *source.Node) string {
	switch {
	case n == nil:
		return ""
	case n.Kind == source.Map:
		return plain(n.Get("zh"))
	case n.Kind == source.List:
		items := make([]string, len(n.Items))
		for i, item := range n.Items {
			items[i] = plain(item)
		}
		return strings.Join(items, "、")
	}
	return n.Text
}

func scalar(text string) *source.Node { return &source.Node{Kind: source.Scalar, Text: text} }

func isBlank(n *source.Node) bool { return n != nil && n.Kind == source.Blank }

// entered leaves out the inputs that the program works out for itself.
func entered(fields []*policy.Def) []*policy.Def {
	return slices.DeleteFunc(slices.Clone(fields), func(d *policy.Def) bool { return d.Input.Derived })
}

func isValue(d *policy.Def) bool {
	return d.Input.Shape == policy.Single || d.Input.Shape == policy.Many
}

// values returns the inputs that take a value, among the fields and in their groups.
func values(fields []*policy.Def) (found []*policy.Def) {
	for _, d := range entered(fields) {
		if d.Input.Shape == policy.Group {
			found = append(found, values(d.Input.Fields)...)
		} else if isValue(d) {
			found = append(found, d)
		}
	}
	return found
}

func isDate(d *policy.Def) bool { return d.Kind == formula.Date || d.Kind == formula.Month }
