package form

import (
	"cmp"
	"slices"

	"nianxin/internal/base/diag"
	"nianxin/internal/read/edit"
	"nianxin/internal/read/source"
)

// Fork returns an editor of a copy of the year's people, which later edits do not reach.
func (e Editor) Fork() (Editor, error) {
	file, err := edit.Open("", nil)
	if people := e.File.Root().Get(peopleList); err == nil && people != nil {
		err = file.Set(edit.Path{peopleList}, people.Clone())
	}
	return Editor{e.Policy, file}, err
}

// Change is a value of one person's that differs between two states of the year.
type Change struct {
	Path          edit.Path // in the later state
	Before, After *source.Node
}

// Changes lists what differs for the people who are in both states.
func Changes(before, after Editor) (changes []Change) {
	var compare func(edit.Path, *source.Node, *source.Node)
	compare = func(path edit.Path, old, now *source.Node) {
		switch old = filled(old); {
		case edit.Equal(old, filled(now)):
		case now.Kind == source.Map && (old == nil || old.Kind == source.Map):
			for _, field := range now.Fields {
				compare(path.Key(field.Key), old.Get(field.Key), field.Value)
			}
		case old != nil && len(now.Items) > 0 && len(old.Items) == len(now.Items) && now.Items[0].Kind == source.Map:
			for i, item := range now.Items {
				compare(path.Item(i), old.Items[i], item)
			}
		default:
			changes = append(changes, Change{path, old, now})
		}
	}
	for _, person := range after.listed() {
		if old := before.rowOf(person.now); old != nil {
			compare(person.path, old.In(before.File.Root()), person.now)
		}
	}
	return changes
}

// Follow makes the changes that lead from one fork to another. It returns those that
// it leaves out, because their place has been edited or removed since the first fork.
func (e Editor) Follow(before, after Editor) (left []Change, err error) {
	var problems diag.List
	for _, change := range Changes(before, after) {
		path := e.counterpart(after, change.Path)
		switch now := filled(path.In(e.File.Root())); {
		case path != nil && edit.Equal(now, change.After):
		case path != nil && edit.Equal(now, change.Before):
			problems.Take(e.File.Set(path, change.After))
		default:
			left = append(left, change)
		}
	}
	return left, problems.Err()
}

// counterpart returns the place that a path of a fork has here, or nil if that is gone
// or unclear. One of several posts, or an item of income, is known by its roles or its kind.
func (e Editor) counterpart(fork Editor, path edit.Path) edit.Path {
	const toPerson = 2
	here := e.rowOf(path[:toPerson].In(fork.File.Root()))
	for i := toPerson; here != nil && i < len(path); i++ {
		then, now := path[:i].In(fork.File.Root()), filled(here.In(e.File.Root()))
		here = here.Key(path[i])
		if then.Kind != source.List {
			if now != nil && now.Kind != source.Map {
				return nil
			}
			continue
		}
		what := func(row *source.Node) string { return plain(cmp.Or(row.Get("roles"), row.Get("kind"))) }
		onlyPost := len(then.Items) == 1 && then.Items[0].Get("roles") != nil
		if now == nil || len(now.Items) != len(then.Items) || !onlyPost && what(path[:i+1].In(fork.File.Root())) != what(here.In(e.File.Root())) {
			return nil
		}
	}
	return here
}

func (e Editor) listed() []spot { return (spot{now: e.File.Root()}).key(peopleList).items() }

// rowOf returns the path of the row that has a person's id, or nil.
func (e Editor) rowOf(person *source.Node) edit.Path {
	listed, id := e.listed(), plain(person.Get("id"))
	if at := slices.IndexFunc(listed, func(row spot) bool { return id != "" && sameWord(plain(row.now.Get("id")), id) }); at >= 0 {
		return listed[at].path
	}
	return nil
}

// filled returns nil for a blank.
func filled(n *source.Node) *source.Node {
	if isBlank(n) {
		return nil
	}
	return n
}
