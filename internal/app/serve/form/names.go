package form

import (
	"slices"
	"strings"

	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/policy"
	"nianxin/internal/read/edit"
	"nianxin/internal/read/source"
)

// named fills in a field that takes any names with their values. It suggests
// last year's inputs and the policy's figures.
func (y *Year) named(f *Field, d *policy.Def, at spot) {
	f.Control = Named
	if d.Name == "restatement.corrections" {
		f.Options = (&Year{Policy: y.Policy, Root: y.Last, Lang: y.Lang}).settable(func(d *policy.Def) bool { return d.Kind != formula.Text && d.Kind != formula.Word })
	} else {
		f.Options = y.figures(d.Level.Name == "earlier_person")
	}
	if at.now == nil {
		return
	}
	for _, given := range at.now.Fields {
		path, label := at.path.Key(given.Key).String(), labelAmong(f.Options, given.Key)
		line := &Field{Control: Line, Path: path, Label: label, Place: label, Value: plain(given.Value), Notes: y.notesAt(path), Row: true}
		if figure := y.Policy.Def(given.Key); figure != nil {
			unit, _ := wayOfWriting(figure.Kind)
			line.Hint, line.Unit = y.InWords(figure.Hint(), nil), unit.In(y.Lang)
		}
		f.Fields = append(f.Fields, line)
	}
}

// figures offers the names that a later year can ask for: a person's, or the company's.
func (y *Year) figures(personal bool) (options []Option) {
	level := y.Policy.Company
	if personal {
		level = y.Policy.Level(policy.PersonLevel)
	}
	for _, d := range level.Defs {
		if d.Parameter == nil && d.Bands == nil && d.Kind != "" && d.Kind != formula.Text && d.Single() {
			label := d.Label.In(y.Lang)
			if slices.ContainsFunc(options, func(o Option) bool { return o.Label == label }) {
				label += " (" + d.Name + ")"
			}
			options = append(options, Option{Value: d.Name, Label: label})
		}
	}
	return options
}

// Variables offers each number that has been entered, by its path as --set takes it.
func (y *Year) Variables() []Option {
	return y.settable(func(d *policy.Def) bool { return d.Kind.Numeric() && !isDate(d) })
}

// settable offers the entered values of some inputs that pay may depend on.
func (y *Year) settable(wanted func(*policy.Def) bool) (options []Option) {
	y.eachValue(func(d *policy.Def, at spot) {
		if step := y.StepOf(at.path); !wanted(d) || at.now.Kind != source.Scalar || d.Input.Fact || !slices.Contains([]string{resultsStep, PeopleStep, yearsStep}, step) {
			return
		}
		path := slices.Clone(at.path)
		if id := plain(path[:min(2, len(path))].In(y.Root).Get("id")); path[0] == peopleList && id != "" && !strings.ContainsAny(id, ". %") {
			path[1] = id
		}
		options = append(options, Option{Value: path.String(), Label: y.Place(at.path)})
	})
	return options
}

// Variable returns the path of the field that one of the Variables stands for.
func (y *Year) Variable(name string) edit.Path {
	path := edit.ParsePath(name)
	for _, person := range y.top().key(peopleList).items() {
		if len(path) > 1 && path[0] == peopleList && plain(person.now.Get("id")) == path[1] {
			return slices.Concat(person.path, path[2:])
		}
	}
	return path
}

// eachValue visits the inputs that take a value and are in the file, blank or not.
func (y *Year) eachValue(visit func(*policy.Def, spot)) {
	var walk func([]*policy.Def, spot)
	walk = func(fields []*policy.Def, row spot) {
		for _, d := range entered(fields) {
			switch at := row.key(d.Input.Key); {
			case at.now == nil:
			case isValue(d):
				visit(d, at)
			case d.Input.Shape == policy.Group:
				walk(d.Input.Fields, at)
			case d.Input.Shape == policy.Keyed:
				for _, given := range at.now.Fields {
					walk(d.Input.Fields, at.key(given.Key))
				}
			default:
				for _, item := range at.items() {
					walk(d.Input.Fields, item)
				}
			}
		}
	}
	walk(y.Policy.Inputs, spot{now: y.Root})
}
