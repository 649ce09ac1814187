package form

import (
	"fmt"
	"slices"
	"strings"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/policy"
	"nianxin/internal/read/chars"
	"nianxin/internal/read/edit"
	"nianxin/internal/read/source"
)

// Editor makes the edits that forms ask for. It takes any text as a value, so
// that a half-filled year can be saved, but only at a place that the policy declares.
type Editor struct {
	Policy *policy.Policy
	File   *edit.File
}

// Type enters what was typed at a field, whose path ends in .en for the English
// of a text. Nothing at all takes the value out.
func (e Editor) Type(path edit.Path, typed string) error {
	if len(path) > 3 && path[0] == answerTo {
		return e.answer(path[1], strings.TrimPrefix(path[2], answerTo), path[3:], typed)
	}
	steps := follow(e.Policy, path)
	if len(steps) == 0 || slices.Contains(fixedKeys(), steps[0].def.Name) {
		return noField(path)
	}
	typed = chars.Trim(strings.ReplaceAll(typed, "\r\n", "\n"))
	if strings.ContainsFunc(typed, chars.Forbidden) {
		return diag.New(diag.Pos{}, "control-character", lang.T("输入的内容含有乱码或看不见的控制字符，没有填入", "the text has a damaged or invisible character, and was not entered"),
			lang.T("它多半是粘贴时带入的，请重新输入。", "It probably came with pasted text. Type it again."))
	}
	last, rest := steps[len(steps)-1], path[len(steps):]
	switch d := last.def; {
	case d.Kind == formula.Text && d.Input.Shape == policy.Single && (len(rest) == 0 || rest.String() == "en"):
		return e.set(path[:len(steps)], reworded(path[:len(steps)].In(e.File.Root()), typed, len(rest) > 0))
	case len(rest) > 0 || !isValue(d) && !(last.row && d.Input.Shape == policy.Figures):
		return noField(path)
	case typed == "":
		return e.set(path, nil)
	case meansZero(d, typed):
		return e.set(path, scalar("0"))
	case d.Input.Shape == policy.Many:
		return e.set(path, several(d, typed))
	}
	return e.set(path, scalar(typed))
}

func noField(path edit.Path) error {
	return diag.New(diag.Pos{}, "no-such-place", lang.F("没有 %s 这一项", "there is no field %s", path.String()), lang.T("请刷新页面后重试。", "Reload the page and try again."))
}

// reworded returns a text with one of its languages changed, or nil if neither is left.
func reworded(old *source.Node, typed string, english bool) *source.Node {
	zh, en := typed, plain(old.Get("en"))
	if english {
		zh, en = plain(old), typed
	}
	switch {
	case zh == "" && en == "":
		return nil
	case en == "" && (old.Get("zh") == nil || english):
		return scalar(zh)
	}
	text := &source.Node{Kind: source.Map}
	for _, half := range [][2]string{{"zh", zh}, {"en", en}} {
		if half[1] != "" {
			text.Fields = append(text.Fields, source.Field{Key: half[0], Value: scalar(half[1])})
		}
	}
	return text
}

// several splits a line into a list. One that cannot be split stays as it is, for the calculator to refuse.
func several(d *policy.Def, typed string) *source.Node {
	list := &source.Node{Kind: source.List}
	for line := range strings.SplitSeq(strings.Trim(typed, "[]"), "\n") {
		items, err := d.Items(scalar(line))
		if err != nil {
			return scalar(typed)
		}
		list.Items = append(list.Items, slices.DeleteFunc(items, func(item *source.Node) bool { return item.Text == "" })...)
	}
	return list
}

// set gives a place a value or, if that is nil, none. A key that the file has as
// a blank goes back to being one.
func (e Editor) set(path edit.Path, value *source.Node) error {
	switch now := path.In(e.File.Root()); {
	case value != nil:
		return e.File.Set(path, value)
	case now != nil && isBlank(path.In(e.File.Original())) && path.In(e.File.Original()).Pos == now.Pos:
		return e.File.Set(path, &source.Node{})
	case !isBlank(now):
		e.remove(path)
	}
	return nil
}

// Remove takes out a row, a figure or a key.
func (e Editor) Remove(path edit.Path) error {
	if len(path) == 0 || slices.Contains(fixedKeys(), strings.ToLower(path[0])) {
		return noField(path)
	}
	e.remove(path)
	return nil
}

// remove also takes out the groups and lists that are left with nothing in them.
func (e Editor) remove(path edit.Path) {
	e.File.Remove(path)
	for path = path.Parent(); len(path) > 0; path = path.Parent() {
		n := path.In(e.File.Root())
		if n == nil || n.Kind == source.Scalar || len(n.Fields)+len(n.Items) > 0 || path.Parent().In(e.File.Root()).Kind == source.List {
			return
		}
		e.File.Remove(path)
	}
}

// DropBlanks takes out every key that has not been filled in.
func (e Editor) DropBlanks() {
	for _, path := range Blanks(e.File.Root()) {
		e.remove(path)
	}
}

// Add appends an empty row to the list at path, and returns the path of the row.
// Where figures are named, it adds one of that name.
func (e Editor) Add(path edit.Path, name string) (edit.Path, error) {
	steps := follow(e.Policy, path)
	if len(steps) == 0 || len(steps) < len(path) || steps[len(steps)-1].row {
		return nil, noField(path)
	}
	list := steps[len(steps)-1].def
	if name = chars.HalfWidth(name); list.Input.Shape == policy.Figures && name != "" {
		if path.Key(name).In(e.File.Root()) != nil {
			return path.Key(name), nil
		}
		return path.Key(name), e.File.Set(path.Key(name), &source.Node{})
	}
	if list.Input.Shape != policy.List {
		return nil, noField(path)
	}
	row := emptyRow(list)
	if list.Name == peopleList {
		row.Fields = slices.Insert(row.Fields, 0, source.Field{Key: "id", Value: scalar(e.freeID())})
	}
	return e.appendRow(path, row)
}

func (e Editor) appendRow(list edit.Path, row *source.Node) (edit.Path, error) {
	count := len((spot{now: list.In(e.File.Root())}).items())
	return list.Item(count), e.File.Insert(list, count, row)
}

// emptyRow returns a row with nothing in it but the start of each list or set of figures that it must have.
func emptyRow(list *policy.Def) *source.Node {
	row := &source.Node{Kind: source.Map}
	for _, d := range list.Input.Fields {
		if d.Input.Required && d.Input.Shape == policy.Figures {
			row.Fields = append(row.Fields, source.Field{Key: d.Input.Key, Value: &source.Node{Kind: source.Map}})
		}
		if d.Input.Required && d.Input.Shape == policy.List {
			row.Fields = append(row.Fields, source.Field{Key: d.Input.Key, Value: &source.Node{Kind: source.List, Items: []*source.Node{emptyRow(d)}}})
		}
	}
	return row
}

// freeID returns an id for a new person. It starts with the year, since an id
// joins a person's years and must not be that of someone who has left.
func (e Editor) freeID() string {
	taken := slices.Concat((&Year{Root: e.File.Root()}).present(), (&Year{Root: e.File.Original()}).present())
	for number := 1; ; number++ {
		id := fmt.Sprintf("%s-%d", plain(e.File.Root().Get("year")), number)
		if !slices.ContainsFunc(taken, func(o Option) bool { return o.Value == id }) {
			return id
		}
	}
}

// InputAt returns the name of the input at a path, or "".
func (e Editor) InputAt(path edit.Path) string {
	if steps := follow(e.Policy, path); len(steps) > 0 {
		return steps[len(steps)-1].def.Name
	}
	return ""
}

// UseKeys has a file's inputs go by their keys, where it has their labels in place of them.
func UseKeys(file *edit.File, p *policy.Policy) {
	file.RenameKeys(func(root *source.Node) { useKeys(root, p.Inputs) })
}

func useKeys(n *source.Node, fields []*policy.Def) {
	for i, field := range n.Fields {
		d := policy.FieldNamed(fields, field.Key)
		if d == nil {
			continue
		}
		if n.Get(d.Input.Key) == nil {
			n.Fields[i].Key = d.Input.Key
		}
		rows := append([]*source.Node{field.Value}, field.Value.Items...)
		if d.Input.Shape == policy.Keyed {
			rows = nil
			for _, keyed := range field.Value.Fields {
				rows = append(rows, keyed.Value)
			}
		}
		for _, row := range rows {
			useKeys(row, d.Input.Fields)
		}
	}
}
