package starter

import (
	"path/filepath"
	"strconv"

	"nianxin/internal/base/lang"
	"nianxin/internal/engine/policy"
	"nianxin/internal/read/source"
)

// draft is the new year's tree. A Blank in it is for the user to fill in; what
// it lacks is offered in a comment.
type draft struct {
	policy *policy.Policy
	year   int
	root   *source.Node

	carried bool
	follows bool                           // it was carried from the year just before
	offered map[*source.Node][]*policy.Def // by row: what it had last year and need not have again
	leavers []lang.Text
	dropped []string
}

// head sets the keys that say what the file is, and gives a new company the
// people that every company has.
func (d *draft) head(r Request) error {
	put(d.root, "format", scalar(d.policy.Def("format").Input.Max.RatString()))
	put(d.root, "year", scalar(strconv.Itoa(d.year)))
	switch {
	case r.PolicyFile != "":
		path, err := relative(r.Dir, r.PolicyFile)
		if err != nil {
			return err
		}
		put(d.root, "policy", scalar(path))
	case d.policy.BuiltIn:
		put(d.root, "policy", scalar(d.policy.ID))
	}
	if !d.carried {
		people := &source.Node{Kind: source.List}
		for _, p := range [][2]string{{"chair", "chair"}, {"gm", "general_manager"}, {"deputy", "deputy_general_manager"}, {"independent", "independent_director"}} {
			person, post := newMap(), newMap()
			role, _ := d.policy.Def("post.roles").Choice(p[1])
			put(post, "roles", list(scalar(role.Text.ZH)))
			put(person, "id", scalar(p[0]))
			put(person, "posts", list(post))
			people.Items = append(people.Items, person)
		}
		put(d.root, "people", people)
	}
	require(d.root, d.policy.Inputs)
	return nil
}

// relative writes a file's path as seen from dir, or in full if it is on another drive.
func relative(dir, file string) (string, error) {
	dir, err := filepath.Abs(dir)
	if err != nil {
		return "", err
	}
	if file, err = filepath.Abs(file); err != nil {
		return "", err
	}
	if path, err := filepath.Rel(dir, file); err == nil {
		file = path
	}
	return filepath.ToSlash(file), nil
}

// require adds a blank for each required key that n and those below it lack.
func require(n *source.Node, fields []*policy.Def) {
	for _, f := range fields {
		value := n.Get(f.Input.Key)
		if value == nil && f.Input.Required {
			value = blank(f)
			put(n, f.Input.Key, value)
		}
		switch {
		case value == nil:
		case f.Input.Shape == policy.Group:
			require(value, f.Input.Fields)
		default:
			for _, row := range value.Items {
				require(row, f.Input.Fields)
			}
		}
	}
}

// ensure returns the value of an input in its row, and adds a blank if it has none.
func ensure(row *source.Node, f *policy.Def) *source.Node {
	if parent := f.Input.Parent; parent != nil && parent.Input.Shape == policy.Group {
		row = ensure(row, parent)
	}
	if row.Get(f.Input.Key) == nil {
		put(row, f.Input.Key, blank(f))
	}
	return row.Get(f.Input.Key)
}

func blank(f *policy.Def) *source.Node {
	switch f.Input.Shape {
	case policy.Group:
		return newMap()
	case policy.List:
		return firstRows(f.Input.Fields)
	}
	return &source.Node{}
}

// firstRows starts a list: with a row for each choice that can identify one, with
// the two ends of a rising line, and with a row for the user to name.
func firstRows(fields []*policy.Def) *source.Node {
	rows, last := list(), newMap()
	for _, f := range fields {
		switch in := f.Input; {
		case in.Unique:
			for _, choice := range f.Choices {
				row := newMap()
				put(row, in.Key, scalar(choice.Label.ZH))
				rows.Items = append(rows.Items, row)
			}
		case in.Rising:
			rows.Items = append(rows.Items, newMap())
		case in.Key == "name":
			put(last, in.Key, &source.Node{})
		}
	}
	rows.Items = append(rows.Items, last)
	return rows
}

func put(n *source.Node, key string, value *source.Node) {
	if old := n.Get(key); old != nil {
		*old = *value
		return
	}
	n.Fields = append(n.Fields, source.Field{Key: key, Value: value})
}

func newMap() *source.Node { return &source.Node{Kind: source.Map} }

func scalar(text string) *source.Node { return &source.Node{Kind: source.Scalar, Text: text} }

func list(items ...*source.Node) *source.Node { return &source.Node{Kind: source.List, Items: items} }
