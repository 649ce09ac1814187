package form

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/policy"
	"nianxin/internal/read/edit"
	"nianxin/internal/read/source"
)

// Kind says why a field has a note.
type Kind string

// The kinds of note, the most pressing first.
const (
	Wrong  Kind = "wrong"  // what is entered cannot be used
	Needed Kind = "needed" // the calculation lacks it
	Blank  Kind = "blank"  // it is to be filled in, or knowingly left out
	Fact   Kind = "fact"   // the papers lack it
)

// Note is something to be done at one place in the year.
type Note struct {
	Kind          Kind
	Path          edit.Path // empty if the place is not in a form
	Place         string
	Message, Hint string
	Rows          string // to be added, if that mends it
	Stray         bool   // it is about a key that the policy does not have, which can only be removed

	order []int
}

func (y *Year) notesAt(path string) []Note { return slices.Clip(y.byPath[path]) }

// Annotate sets the Notes from the year's problems, the facts that its papers
// lack, and its blanks.
func (y *Year) Annotate(problems, facts diag.List) {
	y.Notes, y.byPath = nil, map[string][]Note{}
	places := y.Places()
	for _, p := range problems {
		y.note(places, p, Needed, lang.T("计算需要此项", "The calculation needs this"))
	}
	for _, path := range Blanks(y.Root) {
		y.add(Note{Kind: Blank, Path: path, Place: y.Place(path), Message: lang.T("待填写", "To be filled in").In(y.Lang)})
	}
	forFinal := lang.T("定稿需要此项", "Final papers need this")
	for _, p := range facts {
		y.note(places, p, Fact, forFinal)
	}
	for _, path := range y.Lacked {
		replaced := path.String() == "procedure.board.resolution" && y.boardHasVoted()
		if path.In(y.Root) == nil && !replaced {
			y.add(Note{Kind: Fact, Path: path, Place: y.Place(path), Message: forFinal.In(y.Lang)})
		}
	}
	// What is wrong comes first, then what the calculation lacks, and each in the order of the forms.
	urgency := map[Kind]int{Wrong: 0, Needed: 1, Blank: 1, Fact: 2}
	slices.SortStableFunc(y.Notes, func(a, b Note) int { return cmp.Or(urgency[a.Kind]-urgency[b.Kind], slices.Compare(a.order, b.order)) })
}

// Column returns the name and the label of the column of people in which a note
// asks for a value. They are empty for any other note.
func (y *Year) Column(note Note) (name, label string) {
	steps := follow(y.Policy, note.Path)
	if note.Kind == Wrong || len(steps) < 3 || steps[0].def.Name != peopleList || y.OnlyOnPersonPage(note.Path) {
		return "", ""
	}
	d := steps[len(steps)-1].def
	return d.Name, y.label(d)
}

// Lacking lists the fields that the papers lack.
func (y *Year) Lacking() (paths []edit.Path) {
	for _, note := range y.Notes {
		if note.Kind == Fact && len(note.Path) > 0 {
			paths = append(paths, note.Path)
		}
	}
	return paths
}

// add records a note, unless it only says again that something is missing.
func (y *Year) add(note Note) {
	path := note.Path.String()
	repeats := func(other Note) bool { return other.Message == note.Message || other.Kind != note.Kind }
	if note.Kind != Wrong && slices.ContainsFunc(y.byPath[path], repeats) {
		return
	}
	if path != "" && !note.Stray {
		y.byPath[path] = append(y.byPath[path], note)
	}
	stepName := y.StepOf(note.Path)
	note.order = []int{slices.IndexFunc(Steps(), func(s Step) bool { return s.Name == stepName })}
	for i, s := range follow(y.Policy, note.Path) {
		place := slices.Index(y.Policy.Defs, s.def)
		if s.row {
			place, _ = strconv.Atoi(note.Path[i])
		}
		note.order = append(note.order, place)
	}
	y.Notes = append(y.Notes, note)
}

// note puts a problem at its field. One that is about a missing input is of the
// given kind, and the field then says all that its message would.
func (y *Year) note(places Places, p *diag.Problem, kind Kind, missing lang.Text) {
	path, known := places[p.Pos]
	var near *policy.Def
	if steps := follow(y.Policy, path); len(steps) > 0 {
		near = steps[len(steps)-1].def
	}
	note := Note{Kind: Wrong, Path: path, Message: y.InWords(p.Message, near), Hint: y.InWords(byRosterForm(p.Hint), near)}
	if d := y.Policy.Def(p.Input); known && d != nil && d.Input != nil {
		note.Kind, note.Hint = kind, ""
		if d.Input.Required {
			missing = lang.T("必须填写", "This is required")
		}
		if row, ok := y.rowOf(d, path); ok {
			note.Path, note.Message = spot{path: row}.under(d).path, missing.In(y.Lang)
		} else if d.Level.List != nil && d.Level.List.Level == y.Policy.Company {
			note.Path = spot{}.under(d.Level.List).path
		}
	} else if kind == Fact {
		note.Kind = Fact
	}
	if list, rows := parseRows(y.Policy, p.Rows); list != nil && known {
		if y.awaits(list, rows) {
			return // The rows are there, and their blanks have notes of their own.
		}
		note.Hint, note.Rows = "", p.Rows
		if len(path) == 0 {
			note.Path = list
		}
	}
	note.Stray = p.Code == "unknown-key" && known
	if !note.Stray {
		note.Path = note.Path[:len(follow(y.Policy, note.Path))]
	}
	if near != nil { // The field's own label need not be said again.
		note.Message = strings.TrimPrefix(note.Message, lang.F("%s：", "%s: ", near.Label).In(y.Lang))
	}
	if note.Place = y.Place(note.Path); !known {
		note.Place = p.Pos.String()
	}
	y.add(note)
}

// rowOf returns the start of a path that leads to a row which can have the input.
func (y *Year) rowOf(d *policy.Def, path edit.Path) (edit.Path, bool) {
	for i, s := range follow(y.Policy, path) {
		if s.row && s.def.Input.Row == d.Level {
			return path[:i+1], true
		}
	}
	return nil, d.Level == y.Policy.Company
}

// Places finds the path of what stands at a position.
type Places map[diag.Pos]edit.Path

// Places indexes the year's inputs. A row starts where its first key does, and
// is taken to be what is meant.
func (y *Year) Places() Places {
	places := Places{}
	var index func(*source.Node, edit.Path)
	index = func(n *source.Node, path edit.Path) {
		for _, field := range n.Fields {
			index(field.Value, path.Key(field.Key))
			places[field.Pos] = path.Key(field.Key)
		}
		for i, item := range n.Items {
			index(item, path.Item(i))
			places[item.Pos] = path.Item(i)
		}
		// A cell of a roster is the position of its row too, but means the value in it.
		if _, taken := places[n.Pos]; !taken && n.Kind != source.Map {
			places[n.Pos] = path
		}
	}
	index(y.Root, nil)
	places[diag.Pos{File: y.Root.Pos.File, Line: 1, Column: 1}] = nil
	return places
}

// FieldAt returns the path of the field at a position, which is empty if no form has one.
func (y *Year) FieldAt(places Places, pos diag.Pos) edit.Path {
	return places[pos][:len(follow(y.Policy, places[pos]))]
}

// Missed returns the empty field that a finding says has not been entered, or nil.
// It is looked for in the rows along the path that the finding points at.
func (y *Year) Missed(finding lang.Text, near edit.Path) (path edit.Path) {
	_, rest, _ := strings.Cut(finding.ZH, "未填写")
	longest := 0
	for _, d := range y.Policy.Defs {
		if d.Input == nil || d.Input.Derived || !isValue(d) || len(d.Label.ZH) <= longest || !strings.HasPrefix(rest, d.Label.ZH) {
			continue
		}
		if row, ok := y.rowOf(d, near); ok {
			if field := (spot{path: row}).under(d).path; plain(field.In(y.Root)) == "" {
				path, longest = field, len(d.Label.ZH)
			}
		}
	}
	return path
}

// Blanks lists the keys that have nothing after them.
func Blanks(root *source.Node) (paths []edit.Path) {
	var walk func(*source.Node, edit.Path)
	walk = func(n *source.Node, path edit.Path) {
		for _, field := range n.Fields {
			if isBlank(field.Value) {
				paths = append(paths, path.Key(field.Key))
			}
			walk(field.Value, path.Key(field.Key))
		}
		for i, item := range n.Items {
			walk(item, path.Item(i))
		}
	}
	walk(root, nil)
	return paths
}

// WithoutBlanks copies a tree without those keys, so that the rules can say
// which of them they need. A blank row becomes one with no keys.
func WithoutBlanks(n *source.Node) *source.Node {
	c := &source.Node{Kind: n.Kind, Pos: n.Pos, Text: n.Text, Comment: n.Comment}
	for _, field := range n.Fields {
		if !isBlank(field.Value) {
			field.Value = WithoutBlanks(field.Value)
			c.Fields = append(c.Fields, field)
		}
	}
	for _, item := range n.Items {
		if item = WithoutBlanks(item); isBlank(item) {
			item.Kind = source.Map
		}
		c.Items = append(c.Items, item)
	}
	return c
}
