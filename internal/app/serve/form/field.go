package form

import (
	"cmp"
	"slices"
	"strings"

	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/policy"
	"nianxin/internal/read/source"
)

// Control is the way in which a field is filled in.
type Control string

// The controls.
const (
	Line  Control = "line"  // typed, perhaps with Options as suggestions
	Prose Control = "prose" // typed in Chinese, and in English if wanted
	Menu  Control = "menu"  // one of the Options
	Ticks Control = "ticks" // any of the Options

	Group Control = "group" // Fields of its own
	Cards Control = "cards" // a list, with a Group in Fields for each row
	Table Control = "table" // a list, as a Grid
	Named Control = "named" // a Line in Fields for each name; the Options suggest more
)

// Field is one input of one row, with all that a page shows of it.
type Field struct {
	Name    string // of the input
	Path    string
	Control Control

	Label, Article, Hint string
	Place                string // the label with that of its row, for where it stands alone
	Kind                 formula.Kind
	Unit, Example        string

	Value, English string
	LastYear       string // what was entered then
	Recorded       string // the figure of last year that the input repeats, with its label
	Empty          string // what counts while nothing is entered
	Options        []Option
	ByValue        bool // a Line takes the Value of a suggestion, and not its Label

	Notes    []Note
	Findings []string
	Numeric  bool
	Spare    bool // this year does not seem to need it

	Fields []*Field
	Grid   *Grid
	Row    bool // it is a row of a list, and can be removed
}

// State is the kind of the field's first note, if it has any.
func (f *Field) State() Kind {
	if len(f.Notes) == 0 {
		return ""
	}
	return f.Notes[0].Kind
}

// Spares returns the labels of the fields of a group that are put away.
func (f *Field) Spares() (labels []string) {
	for _, below := range f.Fields {
		if below.Control == Group {
			labels = append(labels, below.Spares()...)
		} else if below.Spare {
			labels = append(labels, below.Label)
		}
	}
	return labels
}

// alwaysShown lists the optional inputs that nothing asks for, but whose absence
// changes the pay or the papers.
func alwaysShown() []string {
	return []string{
		"stage", "post.appointed", "post.left", "post.reason", "person.duty.rating", "event.share", "event.amount",
		"company.committee_members", "procedure.committee.absent", "procedure.board.absent", "disclosure.basis",
		"pay_policy.deferral", "procedure.party.date", "procedure.parent.date", "procedure.shareholders.date", "procedure.shareholders.meeting",
	}
}

// field describes an input at its spot. Inside a row or a group that is given,
// required inputs are shown even if they are empty.
func (y *Year) field(d *policy.Def, at spot, parentGiven bool) *Field {
	f := &Field{
		Name: d.Name, Path: at.path.String(), Place: y.Place(at.path), Notes: y.notesAt(at.path.String()),
		Label: y.label(d), Article: d.Article.In(y.Lang), Hint: y.hint(d),
	}
	wanted := at.now != nil || f.Notes != nil || y.Findings[f.Path] != nil || y.Shown[d.Name] || slices.Contains(y.Policy.Asks, d) || parentGiven && d.Input.Required
	switch d.Input.Shape {
	case policy.Group:
		f.Control, f.Fields = Group, y.fields(d.Input.Fields, at)
		wanted = f.Notes != nil || slices.ContainsFunc(f.Fields, func(below *Field) bool { return !below.Spare })
		for _, below := range f.Fields {
			below.Spare = below.Spare && !(wanted && y.Policy.Def(below.Name).Input.Required)
		}
	case policy.List, policy.Keyed:
		y.list(f, d, at)
		inGroup := d.Level == y.Policy.Company && d.Input.Parent != nil && d.Input.Shape == policy.List
		wanted = wanted || inGroup && (d.Article.IsZero() || at.last != nil) || d.Input.Shape == policy.Keyed && y.Members != nil
	case policy.Figures:
		y.named(f, d, at)
	default:
		y.value(f, d, at)
		wanted = wanted || d.Input.Fact && !y.FactsKnown && (parentGiven || d.Level == y.Policy.Company)
		wanted = wanted || y.asksForAdvances(d)
	}
	switch d.Name {
	case "ballot.passed":
		wanted = wanted || y.ofBallot(at.path, "body") == "shareholders"
	case "ballot.recused", "ballot.dissent":
		wanted = wanted || y.ofBallot(at.path, "body") != "shareholders"
	}
	f.Spare = !wanted && !slices.Contains(alwaysShown(), d.Name)
	return f
}

// asksForAdvances reports whether d is the input for advances, under a policy that
// has no rule for them. They are then settled only if they are entered.
func (y *Year) asksForAdvances(d *policy.Def) bool {
	if d.Name != "person.prepaid" || !d.Matters {
		return false
	}
	byRule := y.Policy.Def(policy.PostPrepayment)
	return byRule == nil || !byRule.Rule.CanApply()
}

// fields describes the inputs of a group or a row: its own values, and then its groups and lists.
func (y *Year) fields(defs []*policy.Def, at spot) (fields []*Field) {
	own := slices.DeleteFunc(entered(defs), func(d *policy.Def) bool { return !isValue(d) })
	for _, d := range slices.Concat(own, slices.DeleteFunc(entered(defs), isValue)) {
		if d.Name != "event.repaid" || y.takesRepaid(at) {
			fields = append(fields, y.field(d, at.key(d.Input.Key), at.now != nil))
		}
	}
	return fields
}

// takesRepaid reports whether an event is the place for what came back. It is so only
// for a decision of a later year, which the year's own repayments cannot follow.
func (y *Year) takesRepaid(event spot) bool {
	date, dated := readOne(y.Policy.Def("event.date"), scalar(plain(event.now.Get("date"))))
	year, known := readOne(y.Policy.Def("year"), scalar(plain(y.Root.Get("year"))))
	return event.now.Get("repaid") != nil || y.Shown["event.repaid"] || dated && known && date.Time().Year() > year.Int()
}

// value fills in a field that takes one value, or several on one line.
func (y *Year) value(f *Field, d *policy.Def, at spot) {
	const mostTicks = 8
	many := d.Input.Shape == policy.Many
	f.Control, f.Value, f.Options = Line, y.display(d, at.now), y.options(d)
	unit, example := wayOfWriting(d.Kind)
	f.Kind, f.Numeric, f.Unit, f.Example = d.Kind, d.Kind.Numeric(), unit.In(y.Lang), example.In(y.Lang)
	f.Findings = y.Findings[f.Path]
	if looksBack(d) {
		f.Recorded = y.recorded(d)
	} else if !d.Input.Standing || y.display(d, at.last) != f.Value {
		f.LastYear = y.display(d, at.last)
	}
	if d.Input.Default != nil {
		f.Empty = lang.F("%s（默认）", "%s (default)", d.Input.Default.Display()).In(y.Lang)
	}
	switch {
	case d.Kind == formula.Text && !many:
		f.Control, f.Value, f.English = Prose, plain(at.now), plain(at.now.Get("en"))
	case d.Name == "balance.person" || d.Name == "earlier_person.id": // These may bring in someone new.
		f.Label, f.Value, f.Options, f.ByValue = d.Label.In(y.Lang), plain(at.now), y.people(), true
	case f.Options != nil && !many:
		f.Control = Menu
		f.choose(d, at.now)
	case f.Options != nil && (namesPerson(d) || len(f.Options) <= mostTicks):
		f.Control = Ticks
		for _, item := range itemsOf(at.now) {
			f.choose(d, item)
		}
	case many:
		f.Unit = lang.T("多项用“、”隔开", "several, with commas").In(y.Lang)
	}
	f.Options = slices.DeleteFunc(f.Options, func(o Option) bool { return !o.Chosen && !y.qualifies(d, at.path, o.Value) })
}

// looksBack reports whether an input is itself about an earlier year, so that
// last year's entry is a year too old. Of some inputs only the label says so.
func looksBack(d *policy.Def) bool {
	inLabel := func(word string) bool { return strings.Contains(d.Label.ZH+strings.ToLower(d.Label.EN), word) }
	return d.Input.From != "" || d.Input.Repeats != "" || slices.ContainsFunc([]string{"上年", "上一年", "去年", "年初", "last year"}, inLabel)
}

// recorded returns the company's figure of last year that an input repeats, if that is known.
func (y *Year) recorded(d *policy.Def) string {
	name := cmp.Or(d.Input.Repeats, d.Input.From)
	known, ok := y.Record[name]
	if !ok {
		return ""
	}
	return lang.F("%s %s", "%s, %s", y.Policy.Def(name).Label, known.Value().Display()).In(y.Lang)
}

func itemsOf(n *source.Node) []*source.Node {
	if n != nil && n.Kind == source.List {
		return n.Items
	}
	return []*source.Node{n}
}

// choose marks the option that a value stands for.
func (f *Field) choose(d *policy.Def, n *source.Node) {
	word := plain(n)
	if word != "" {
		if v, ok := readOne(d, n); ok {
			word = v.String()
		}
	}
	f.mark(word)
}

// mark marks the option with that value or label. A word that is none of them
// becomes one, so that the page never shows something other than the file.
func (f *Field) mark(word string) {
	if word == "" {
		return
	}
	at := slices.IndexFunc(f.Options, func(o Option) bool { return strings.EqualFold(o.Value, word) || o.Label == word })
	if at < 0 {
		at = len(f.Options)
		f.Options = append(f.Options, Option{Value: word, Label: word})
	}
	f.Options[at].Chosen = true
	for _, o := range f.Options {
		f.Options[at].Rank = max(f.Options[at].Rank, o.Rank+1)
	}
}

// readOne reads a value, or one item of several, as the calculator does.
func readOne(d *policy.Def, n *source.Node) (formula.Value, bool) {
	v, err := d.Read(n)
	if len(v.Items) == 1 {
		v = v.Items[0]
	}
	return v, err == nil
}

func (y *Year) options(d *policy.Def) (options []Option) {
	switch {
	case d.Name == "ballot.recused":
		return append(y.present(), Option{Value: everyVoter, Label: lang.T("全体", "All of them").In(y.Lang)})
	case namesPerson(d) && d.Input.Shape == policy.Many && d.Level == y.Policy.Company:
		return y.present()
	case namesPerson(d):
		return y.people()
	}
	if d.Kind == formula.Flag {
		return []Option{{Value: "true", Label: lang.T("是", "Yes").In(y.Lang)}, {Value: "false", Label: lang.T("否", "No").In(y.Lang)}}
	}
	for _, c := range d.Choices {
		options = append(options, Option{Value: c.Word, Label: c.Label.In(y.Lang)})
	}
	return options
}

// display returns a value as it was typed, except that a word which only a
// program would write gives way to its label.
func (y *Year) display(d *policy.Def, n *source.Node) string {
	var items []string
	options := y.options(d)
	for _, item := range itemsOf(n) {
		items = append(items, labelAmong(options, y.prose(item)))
	}
	return strings.Join(items, lang.T("、", ", ").In(y.Lang))
}

// prose returns a text in the reader's language, if it has that.
func (y *Year) prose(n *source.Node) string {
	return cmp.Or(plain(n.Get(string(y.Lang))), plain(n))
}

func wayOfWriting(kind formula.Kind) (unit, example lang.Text) {
	switch kind {
	case formula.Money, formula.Amount:
		return lang.T("元", "yuan"), lang.T("可带“万”“亿”", "万 and 亿 are understood")
	case formula.Rate:
		return unit, lang.T("百分数，带 %", "with a % sign")
	case formula.Date:
		return unit, lang.T("年-月-日", "YYYY-MM-DD")
	case formula.Month:
		return unit, lang.T("年-月", "YYYY-MM")
	}
	return unit, example
}
