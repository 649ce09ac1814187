package form

import (
	"regexp"
	"slices"
	"sync"

	"nianxin/internal/base/lang"
	"nianxin/internal/engine/roster"
)

// RosterColumn is a column of a roster, with the menu that says what it means.
type RosterColumn struct {
	roster.Column
	Meaning *Field
}

// Roster returns the forms that say how a roster is read: one for each column, and the rest.
func (y *Year) Roster(back *roster.ReadBack, doubts []Doubt) (columns []RosterColumn, rest *Field) {
	at := y.top().key("roster")
	for _, c := range back.Columns {
		doubted := slices.ContainsFunc(doubts, func(d Doubt) bool { return slices.Contains(d.columns, c.Name) })
		c.Unsure = c.Unsure || doubted && c.Key != ""
		mapping := at.key("columns").key(c.Name)
		f := &Field{Control: Menu, Path: mapping.path.String(), Place: c.Letter + " " + c.Heading, Notes: y.notesAt(mapping.path.String())}
		f.Options = slices.Insert(y.meanings(c), 0, Option{Value: roster.Ignore, Label: lang.T("不读取", "Leave it out").In(y.Lang)})
		f.mark(plain(mapping.now))
		if mapping.now == nil {
			f.Empty = c.Outcome().In(y.Lang)
		}
		if doubted {
			f.Notes = append(f.Notes, Note{Kind: Needed})
		}
		columns = append(columns, RosterColumn{c, f})
	}
	rest = y.field(y.Policy.Def("roster"), at, true)
	rest.Hint = ""
	rest.Fields = slices.DeleteFunc(rest.Fields, func(f *Field) bool { return f.Name == "roster.columns" })
	for _, f := range rest.Fields {
		f.Spare = false
		if f.Name != "roster.sheet" {
			continue
		}
		f.Control, f.Empty, f.Spare = Menu, back.Sheet, len(back.Sheets) < 2 && f.Value == ""
		for _, sheet := range back.Sheets {
			f.Options = append(f.Options, Option{Value: sheet.Name, Label: sheet.Name})
		}
		f.mark(f.Value)
	}
	return columns, rest
}

// meanings offers all that a column can be read as, the likely first.
func (y *Year) meanings(c roster.Column) []Option {
	var likely, others []Option
	for _, target := range roster.Targets(y.Policy) {
		o := Option{Value: target.Key, Label: target.Label.In(y.Lang)}
		if c.Unsure && o.Value == c.Key || slices.Contains(c.Suggested, o.Value) {
			likely = append(likely, o)
		} else {
			others = append(others, o)
		}
	}
	return append(likely, others...)
}

// PastedColumn is a column of a pasted table, with what it can be entered as.
type PastedColumn struct {
	roster.Column
	Options []Option
}

// Pasted offers a column's meanings, except those that say who a row is about.
func (y *Year) Pasted(c roster.Column) PastedColumn {
	return PastedColumn{c, slices.DeleteFunc(y.meanings(c), func(o Option) bool { return Identifies(o.Value) })}
}

// Identifies reports whether the column with that key says who a row is about.
func Identifies(key string) bool { return key == "person.id" || key == "person.name" }

// rosterEntry matches the end of a remedy, from where it spells out an entry of the section roster.
var rosterEntry = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?:在年度文件中([^，：]*)[^：]*：|in the year file(?::|, as in) )(?:roster|columns|ignore_rows|digits): .*`)
})

// SetsRoster reports whether a remedy asks for an entry in the year file's section roster.
func SetsRoster(hint lang.Text) bool { return rosterEntry().MatchString(hint.ZH) }

// byRosterForm has such a remedy point to the form that makes the entry.
func byRosterForm(hint lang.Text) lang.Text {
	return lang.T(rosterEntry().ReplaceAllString(hint.ZH, "在“人员”页的“名册”中${1}。"), rosterEntry().ReplaceAllString(hint.EN, "under Roster, on the page People."))
}
