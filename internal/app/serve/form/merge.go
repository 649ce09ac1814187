package form

import (
	"slices"
	"strings"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/read/chars"
	"nianxin/internal/read/edit"
	"nianxin/internal/read/source"
)

// MergePeople enters a table of people. Someone who is listed already keeps
// whatever the table has no column for. If it is unclear where any row belongs,
// nothing is entered. The nameless people that a new year starts with give way.
func (e Editor) MergePeople(table *source.Node) error {
	list := edit.Path{peopleList}
	listed := e.listed()
	var problems diag.List
	paths := make([]edit.Path, len(table.Items))
	for i, person := range table.Items {
		var err error
		paths[i], err = placeOf(person, listed)
		problems.Take(err)
	}
	if len(problems) > 0 {
		return problems.Err()
	}
	for i, person := range table.Items {
		if paths[i] == nil {
			_, err := e.appendRow(list, person)
			problems.Take(err)
			continue
		}
		for _, field := range person.Fields {
			if known := field.Key == "id" || field.Key == "name" && isNamed(paths[i].In(e.File.Root()), plain(field.Value)); !known {
				problems.Take(e.overlay(paths[i].Key(field.Key), field.Value))
			}
		}
	}
	for _, row := range slices.Backward(listed) {
		if now := row.path.In(e.File.Root()); isBlank(now.Get("name")) && !isFilledIn(now) {
			e.File.Remove(row.path)
		}
	}
	return problems.Err()
}

// placeOf finds a table's person among those listed, by id or else by name. It
// returns nil for a newcomer. Only a row with roles can bring one in, or change
// the number of someone's posts.
func placeOf(person *source.Node, listed []spot) (edit.Path, error) {
	id, name, posts := person.Get("id"), person.Get("name"), (spot{now: person.Get("posts")}).items()
	hasID := name == nil || id.Pos != name.Pos // A row without an id goes by its name's cell.
	hasRoles := slices.ContainsFunc(posts, func(post spot) bool { return post.now.Get("roles") != nil })
	found := slices.DeleteFunc(slices.Clone(listed), func(row spot) bool { return !sameWord(plain(row.now.Get("id")), id.Text) })
	namesakes := slices.DeleteFunc(slices.Clone(listed), func(row spot) bool { return !isNamed(row.now, plain(name)) })
	if len(namesakes) > 0 && (!hasID || !hasRoles && len(found) == 0) {
		found = namesakes
	}
	if name == nil {
		name = id
	}
	switch {
	case len(found) == 0 && hasRoles:
		return nil, nil
	case len(found) == 0:
		return nil, diag.New(id.Pos, "unknown-person", lang.F("本页没有“%s”", "“%s” is not listed here", plain(name)),
			lang.T("请核对姓名；新增的人员须连同“职务”列粘贴。", "Check the name. For someone new, paste the column Roles too."))
	case len(found) > 1:
		return nil, diag.New(id.Pos, "namesakes", lang.F("本页有%d人名为“%s”", "%d people here are named “%s”", len(found), plain(name)),
			lang.T("请删去这一行后粘贴，再直接填写他们的内容。", "Paste without this row, and type in their values."))
	}
	if now := found[0].now; !hasID && plain(now.Get("name")) != "" && !isNamed(now, plain(name)) {
		return nil, diag.New(id.Pos, "renamed", lang.F("“%s”在本页的姓名是“%s”", "“%s” is named “%s” here", plain(name), plain(now.Get("name"))),
			lang.T("请使两处的姓名一致。", "Make the two names agree."))
	}
	if held := len(found[0].key("posts").items()); !hasRoles && len(posts) > 0 && len(posts) != held {
		return nil, diag.New(id.Pos, "which-post", lang.F("%s在本页有%d段任职，所贴的却是%d行", "the number of posts that %s has here is %d, but that of the rows pasted is %d", plain(name), held, len(posts)),
			lang.T("请按本页的顺序，每段任职各写一行。", "Give each post a row, in the order of this page."))
	}
	return found[0].path, nil
}

func isNamed(person *source.Node, name string) bool {
	return name != "" && (sameWord(plain(person.Get("name")), name) || sameWord(plain(person.Get("name").Get("en")), name))
}

// sameWord ignores case, width and spaces, as a roster does.
func sameWord(a, b string) bool {
	bare := func(text string) string { return strings.Join(strings.Fields(chars.HalfWidth(text)), "") }
	return strings.EqualFold(bare(a), bare(b))
}

// isFilledIn reports whether a person's row holds more than its id and roles.
func isFilledIn(n *source.Node) bool {
	return n.Kind == source.Scalar || slices.ContainsFunc(n.Items, isFilledIn) ||
		slices.ContainsFunc(n.Fields, func(f source.Field) bool { return f.Key != "id" && f.Key != "roles" && isFilledIn(f.Value) })
}

// overlay enters a value over what is there, key by key and row by row.
func (e Editor) overlay(path edit.Path, value *source.Node) error {
	old, others := path.In(e.File.Root()), e.otherIncome(path, value)
	var problems diag.List
	switch {
	case old != nil && old.Kind == source.Map && value.Kind == source.Map:
		for _, field := range value.Fields {
			problems.Take(e.overlay(path.Key(field.Key), field.Value))
		}
	case len(others) > 0:
		return e.File.Set(path, &source.Node{Kind: source.List, Items: slices.Concat(others, value.Items)})
	case old != nil && len(value.Items) > 0 && len(old.Items) == len(value.Items) && value.Items[0].Kind == source.Map:
		for i, item := range value.Items {
			problems.Take(e.overlay(path.Item(i), item))
		}
	default:
		return e.File.Set(path, value)
	}
	return problems.Err()
}

// otherIncome returns the items at a path that are income of a kind which the value does not have.
func (e Editor) otherIncome(path edit.Path, value *source.Node) []*source.Node {
	d, old := e.Policy.Def("income.kind"), path.In(e.File.Root())
	if old == nil || d == nil || e.InputAt(path) != d.Input.Parent.Name {
		return nil
	}
	kindOf := func(item *source.Node) string {
		kind, _ := readOne(d, scalar(plain(item.Get("kind"))))
		return kind.Word
	}
	return slices.DeleteFunc(slices.Clone(old.Items), func(item *source.Node) bool {
		return slices.ContainsFunc(value.Items, func(pasted *source.Node) bool { return kindOf(pasted) == kindOf(item) })
	})
}
