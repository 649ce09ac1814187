package policy

import (
	"math/big"
	"slices"
	"strings"

	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/read/source"
)

// Input declares one key of a year file. The declarations drive validation,
// init, the JSON Schema and the roster's headings.
type Input struct {
	Key    string // as written in the file: the last part of the name
	Parent *Def   // the group or list that holds it; nil at the top
	Shape  Shape
	Fields []*Def // of a Group, or of each row of a List or Keyed
	Row    *Level // of a List or Keyed
	Hint   lang.Text
	Also   []string // other words for its label, as a key or as a roster's heading
	Forms  []Form   // further ways in which its value may be written

	Required bool // wherever its parent is given; others are required once a rule needs them
	Derived  bool // worked out by the program, and not accepted in the file
	Standing bool // seldom changes, so init carries it forward
	Fact     bool // only papers need it; a draft shows a gap without it
	ForRules bool // is there for the rules, so it is reported if none uses it
	Unique   bool // no two rows may share it
	Rising   bool // rows are in its order

	// Occasional says that having it in one year is no reason to have it in the next.
	Occasional bool

	Length  int // of a Many, if it must have exactly so many
	Default *formula.Value
	From    string // the figure of last year that it repeats; last year's file comes first
	Repeats string // a company figure of earlier years; the input comes first, unless that figure has been restated

	Signed           bool     // may be negative
	Min, Max         *big.Rat // what is possible at all, unlike a policy's range, which is a check
	BareMin, BareMax *big.Rat // beyond these, a number without 万 or % is taken for a slip

	// What follows is only reported, where a value is possible but implausible.
	Scale      *big.Rat // the full marks of a score
	NotBefore  []string // the dates that this one does not precede
	YearsAhead int      // how far past the year a date may lie, if further than usual
	Refers     bool     // it is the id of one of the people
}

// Form is a way of writing a value that only some inputs accept.
type Form string

// The forms.
const (
	MonthForDate Form = "month"        // 2025-06, where pay goes by months
	DateForYear  Form = "date"         // 1969-05, of which the year is kept
	PerMonth     Form = "per_month"    // 1万/月 for a yearly amount of 12万
	NoneAsZero   Form = "none_as_zero" // 无, where leaving it out would mean something else
)

// Accepts reports whether the definition is an input that may be written in the form.
func (d *Def) Accepts(form Form) bool { return d.Input != nil && slices.Contains(d.Input.Forms, form) }

// Hint says what to type for an input, or for a rule's figure in a year that has no file.
func (d *Def) Hint() lang.Text {
	switch {
	case d.Input != nil:
		return d.Input.Hint
	case d.Rule != nil:
		return d.Rule.Hint
	}
	return lang.Text{}
}

// Shape is how an input is written.
type Shape string

// The shapes of input.
const (
	Single  Shape = "single"
	Many    Shape = "many"    // [70%, 20%, 10%]
	Group   Shape = "group"   // keys of its own
	List    Shape = "list"    // rows, each with keys
	Keyed   Shape = "keyed"   // rows under ids
	Figures Shape = "figures" // any names with values, read by whoever uses them
)

// Choice is one of the words that an input or a rule can be.
type Choice struct {
	Word  string
	Label lang.Text
	Also  []string // other ways to write it
	Role  *Role    // nil unless the choice is a role
}

func valueKinds() []string {
	return []string{"number", "money", "amount", "rate", "count", "measure", "flag", "choice", "word", "text", "date", "month"}
}

func (l *loader) declareInputs(file entry) {
	for _, f := range file.fields("vocabularies") {
		l.vocabularies[strings.ToLower(f.Key)] = l.choices(f.Value)
	}
	for _, f := range file.fields("inputs") {
		l.input(f)
	}
}

func (l *loader) input(f source.Field) {
	e := l.open(f.Value, f.Pos, "kind!", "label!", "article", "hint", "choices", "many", "length", "row", "default", "from", "repeats", "reading",
		"required", "derived", "standing", "fact", "for_rules", "unique", "rising", "confidential", "signed", "min", "max", "bare_min", "bare_max",
		"also", "accepts", "scale", "not_before", "years_ahead", "refers", "occasional")
	in := &Input{
		Shape: Single, Hint: e.text("hint"), From: strings.ToLower(e.word("from")), Repeats: strings.ToLower(e.word("repeats")),
		Required: e.flag("required"), Derived: e.flag("derived"), Standing: e.flag("standing"), Fact: e.flag("fact"),
		Unique: e.flag("unique"), Rising: e.flag("rising"), Signed: e.flag("signed"), Occasional: e.flag("occasional"),
		Min: e.number("min").Num, Max: e.number("max").Num, BareMin: e.number("bare_min").Num, BareMax: e.number("bare_max").Num,
	}
	e.waysOfWriting(in)
	// What every year file has is shown by a paper or the ledger, unless it says otherwise.
	in.ForRules = e.flag("for_rules") || !in.Fact && !strings.HasPrefix(f.Pos.File, formatDir+"/")
	level, ok := l.place(f, in)
	if !ok {
		return
	}
	d := l.define(f.Key, e, level)
	d.Input = in
	if in.Parent == nil {
		l.Inputs = append(l.Inputs, d)
	} else {
		in.Parent.Input.Fields = append(in.Parent.Input.Fields, d)
	}
	switch kind := e.oneOf("kind", append(valueKinds(), "group", "list", "keyed", "figures")...); Shape(kind) {
	case List, Keyed:
		in.Shape, in.Row = Shape(kind), l.newLevel(e, d)
	case Group, Figures:
		in.Shape = Shape(kind)
	default:
		e.valued(d, kind)
	}
	if in.Shape != Single {
		e.refuseValueKeys()
		return
	}
	if e.flag("many") {
		in.Shape = Many
	}
	if length := e.number("length"); length.Num != nil {
		in.Length = length.Int()
	}
	if n := e.node.Get("default"); n != nil {
		v, err := d.Read(n)
		l.problems.Take(err)
		in.Default = &v
	}
}

// waysOfWriting reads how else an input may be written, and what is plausible for it.
func (e entry) waysOfWriting(in *Input) {
	for _, n := range e.items("also") {
		in.Also = append(in.Also, n.Text)
	}
	forms := []string{string(MonthForDate), string(DateForYear), string(PerMonth), string(NoneAsZero)}
	for _, n := range e.items("accepts") {
		if !slices.Contains(forms, n.Text) {
			e.problems.Take(notAmong(n.Pos, n.Text, forms))
		}
		in.Forms = append(in.Forms, Form(n.Text))
	}
	for _, n := range e.items("not_before") {
		if earlier := e.Def(n.Text); earlier == nil || earlier.Kind != formula.Date {
			e.problems.Add(n.Pos, "unknown-name", lang.F("%s 不是此前声明的日期", "%s is not a date declared above", n.Text), Suggest(n.Text, sortedKeys(e.byName)))
		}
		in.NotBefore = append(in.NotBefore, n.Text)
	}
	if ahead := e.number("years_ahead"); ahead.Num != nil {
		in.YearsAhead = ahead.Int()
	}
	in.Scale, in.Refers = e.number("scale").Num, e.flag("refers")
}

// refuseValueKeys reports what a group or a list declares as if it were a value.
func (e entry) refuseValueKeys() {
	for _, key := range []string{"many", "default", "unique", "rising"} {
		if e.has(key) {
			e.problems.Add(e.at(key), "wrong-type", lang.F("分组或列表不能有 %s", "a group or a list cannot have %s", key),
				lang.T("请删去此项，或把它写在其中的某个输入上。", "Remove it, or give it to one of the inputs inside."))
		}
	}
}

// place finds the group or the row that an input's name puts it in.
func (l *loader) place(f source.Field, in *Input) (*Level, bool) {
	name := strings.ToLower(f.Key)
	dot := strings.LastIndexByte(name, '.')
	if in.Key = name[dot+1:]; dot < 0 {
		return l.Company, true
	}
	if group := l.Def(name[:dot]); group != nil && group.Input != nil && group.Input.Shape == Group {
		in.Parent = group
		return group.Level, true
	}
	if row := l.levels[name[:dot]]; row != nil && row.List != nil {
		in.Parent = row.List
		return row, true
	}
	l.problems.Add(f.Pos, "unknown-name", lang.F("%s 不是已声明的分组或列表行", "%s is not a group or a row declared above", name[:dot]),
		lang.T("输入的名称以 assessment.、person.、post.、term.、member. 开头，或以此前声明的分组、列表行开头。",
			"An input's name starts with assessment., person., post., term. or member., or with a group or row of your own."))
	return nil, false
}

func (l *loader) newLevel(e entry, list *Def) *Level {
	level := &Level{Name: strings.ToLower(e.word("row")), List: list}
	switch earlier := l.levels[level.Name]; {
	case level.Name == "":
		e.missing("row")
	case earlier != nil:
		l.problems.Add(e.at("row"), "duplicate-name", lang.F("已有名为 %s 的层级", "there is already a level named %s", level.Name),
			lang.T("请为该列表的行另取名称。", "Give this list's rows another name."))
	default:
		l.levels[level.Name] = level
	}
	return level
}

// valued sets the kind of a definition that has a value, and its choices.
func (e entry) valued(d *Def, kind string) {
	d.Kind = formula.Kind(kind)
	if n := e.node.Get("choices"); n != nil {
		d.Choices = e.choices(n)
	} else if d.Kind == formula.Choice {
		e.missing("choices")
	}
}

// choices reads a list of words, words with labels, or a vocabulary's name.
func (l *loader) choices(n *source.Node) []Choice {
	var choices []Choice
	for _, item := range n.Items {
		word, err := item.Word()
		l.problems.Take(err)
		choices = append(choices, Choice{Word: word, Label: lang.Same(word)})
	}
	for _, f := range n.Fields {
		if f.Value.Kind == source.Scalar {
			choices = append(choices, Choice{Word: f.Key, Label: l.bilingual(f.Value)})
			continue
		}
		e := l.open(f.Value, f.Pos, "zh!", "en", "also")
		choice := Choice{Word: f.Key, Label: lang.T(e.prose("zh"), e.prose("en"))}
		for _, other := range e.items("also") {
			choice.Also = append(choice.Also, other.Text)
		}
		choices = append(choices, choice)
	}
	if choices == nil {
		if choices = l.vocabularies[strings.ToLower(n.Text)]; choices == nil {
			l.problems.Take(notAmong(n.Pos, n.Text, sortedKeys(l.vocabularies)))
		}
	}
	return choices
}

// checkCarried checks each input that repeats a figure of last year.
func (l *loader) checkCarried() {
	for _, d := range l.Defs {
		if d.Input != nil && d.Input.Repeats != "" {
			if of := l.Def(d.Input.Repeats); of == nil || of.Level != l.Company || !of.Kind.Numeric() || !d.Kind.Numeric() {
				l.problems.Add(d.Pos, "wrong-type", lang.F("%s 不能取自 %s", "%s cannot repeat %s", d.Name, d.Input.Repeats),
					lang.T("repeats 用于数字输入，须写公司层级某个数字的名称。", "repeats is for a numeric input, and names one of the company's numbers."))
			}
		}
		if d.Input == nil || d.Input.From == "" {
			continue
		}
		_, fault := names{l.Policy, d.Level, new([]*Def)}.Type(formula.Ref{Name: d.Input.From, Shift: formula.Previous, By: 1})
		if fault != nil {
			l.problems.Add(d.Pos, fault.Code, fault.Message, fault.Hint)
		} else if from := l.Def(d.Input.From); from.Type().Class != d.Type().Class {
			l.problems.Add(d.Pos, "wrong-type", lang.F("%s 与 %s 的类型不同", "%s is not of the same kind as %s", d.Name, from.Name),
				lang.T("请使两者的 kind 一致。", "Give both the same kind."))
		}
	}
}
