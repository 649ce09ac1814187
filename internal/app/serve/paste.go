package serve

import (
	"cmp"
	"slices"
	"strings"

	"nianxin/internal/app/serve/form"
	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/roster"
	"nianxin/internal/read/chars"
	"nianxin/internal/read/edit"
	"nianxin/internal/read/sheet"
	"nianxin/internal/read/source"
)

// paste takes a table of people with its headings as a roster would be taken,
// and any other cells one for one.
func (s *Server) paste(d *draft, list edit.Path, line int, columns []string, text string) error {
	if list.String() == "people" {
		if isTable, err := s.pasteTable(d, text); isTable {
			return err
		}
	}
	if len(columns) == 0 {
		s.tell(warning, lang.T("没有找到表头。请连同含“姓名”的表头行一起复制。", "No headings were found. Copy the row that has Name in it along with the people."))
		return nil
	}
	return d.editor().Paste(list, line, columns, text)
}

// pastedTable is a table of people whose columns can still be entered one by one.
type pastedTable struct {
	data    []byte
	columns []roster.Column // each with the key that it has been entered as, if any
	entered form.Editor     // the people as the table left them, without the edits since
}

// isUnplaced reports whether a column has something in it that was not entered.
func isUnplaced(c roster.Column) bool { return c.Key == "" && c.Sample != "" }

func (r *review) unplaced() (columns []form.PastedColumn) {
	if r.pasted == nil || r.sealed {
		return nil
	}
	for _, c := range r.pasted.columns {
		if isUnplaced(c) {
			columns = append(columns, r.forms.Pasted(c))
		}
	}
	return columns
}

// pasteName is the file that a pasted table is read as.
const pasteName = "paste.tsv"

// pasteTable enters pasted people if the text has a roster's headings, and says what it took.
func (s *Server) pasteTable(d *draft, text string) (isTable bool, err error) {
	data := []byte(chars.BOM + text)
	before, err := d.editor().Fork()
	if err != nil {
		return true, err
	}
	table, err := d.enterTable(d.editor(), data, nil)
	if len(table.ReadBack.Columns) == 0 {
		return false, nil
	}
	if err != nil {
		s.tell(failure, lang.T("所贴的内容没有填入。请改正以下各处，再粘贴一次。", "Nothing was entered. Correct the following, and paste again."))
		return true, err
	}
	entered, err := d.editor().Fork()
	if err != nil {
		return true, err
	}
	d.pasted = &pastedTable{data, table.ReadBack.Columns, entered}
	s.tellPasted(table)
	s.tellReplaced(before, entered)
	return true, nil
}

// placeColumn enters the pasted column with that letter as an input, added to any others
// that are the same input. Whatever has been edited since the paste stays as it is.
func (s *Server) placeColumn(d *draft, letter, key string) error {
	if d.pasted == nil {
		return errStale
	}
	columns := slices.Clone(d.pasted.columns)
	at := slices.IndexFunc(columns, func(c roster.Column) bool { return c.Letter == letter })
	if at < 0 {
		return errStale
	}
	columns[at].Key = key
	meanings := &source.Node{Kind: source.Map}
	for _, c := range columns {
		meaning := roster.Ignore
		if c.Key == key || form.Identifies(c.Key) {
			meaning = c.Key
		}
		meanings.Fields = append(meanings.Fields, source.Field{Key: c.Name, Value: &source.Node{Kind: source.Scalar, Text: meaning}})
	}
	entered, err := d.pasted.entered.Fork()
	if err != nil {
		return err
	}
	table, err := d.enterTable(entered, d.pasted.data, &source.Node{Kind: source.Map, Fields: []source.Field{{Key: "columns", Value: meanings}}})
	if err != nil {
		s.tell(failure, lang.F("“%s”没有填入。", "“%s” was not entered.", columns[at].Heading))
		return err
	}
	left, err := d.editor().Follow(d.pasted.entered, entered)
	if err != nil {
		return err
	}
	d.pasted.columns, d.pasted.entered = columns, entered
	s.tell(success, wentTo(table.ReadBack.Columns[at]))
	for _, change := range left {
		s.tell(warning, lang.F("此处在粘贴后已修改或删除，没有填入：%s", "This was not entered, since its place was edited or removed after the paste: %s", s.describe(entered, change.Path, change.After)))
	}
	s.tellDoubts(table, slices.DeleteFunc(table.Doubts, func(p *diag.Problem) bool { return sheet.Letter(max(p.Column-1, 0)) != letter }))
	return nil
}

// enterTable reads a pasted table as a roster with those keys, and enters its people.
func (d *draft) enterTable(into form.Editor, data []byte, keys *source.Node) (*roster.Roster, error) {
	table, err := roster.Read(pasteName, data, d.policy, roster.Options{Year: d.number, Keys: keys, Supplement: true})
	var grid sheet.Grid
	if err == nil {
		grid, err = sheet.Read(pasteName, data)
	}
	if err == nil {
		d.revision++
		form.ReadDashes(d.policy, table, grid[0])
		err = into.MergePeople(table.People)
	}
	return table, asPasted(table, diag.From(err)).Err()
}

// tellReplaced lists the values that a pasted table has written over.
func (s *Server) tellReplaced(before, after form.Editor) {
	var replaced []lang.Text
	for _, change := range form.Changes(before, after) {
		if change.Before != nil {
			replaced = append(replaced, lang.Same(s.describe(after, change.Path, change.Before)))
		}
	}
	if replaced != nil {
		s.tell(warning, lang.F("以下原有内容已被所贴的取代：%s。", "The paste replaced these: %s.", lang.Clauses(replaced)))
	}
}

func (s *Server) describe(in form.Editor, path edit.Path, value *source.Node) string {
	return (&form.Year{Policy: in.Policy, Root: in.File.Root(), Lang: s.lang}).Describe(path, value)
}

func wentTo(c roster.Column) lang.Text {
	return lang.F("“%s”填入“%s”。", " “%s” went to “%s”.", c.Heading, c.Label)
}

// tellPasted says where a table's columns went, and what was left out or is in doubt.
func (s *Server) tellPasted(table *roster.Roster) {
	var renamed, unread []lang.Text
	doubts := slices.Concat(table.Doubts, table.ReadBack.Remarks)
	for _, c := range table.ReadBack.Columns {
		switch {
		case isUnplaced(c):
			unread = append(unread, lang.Same(cmp.Or(c.Heading, c.Letter)))
			doubts = slices.DeleteFunc(doubts, func(p *diag.Problem) bool { return p.Code == "roster-column" && sheet.Letter(p.Column-1) == c.Letter })
		case c.Key != "" && c.Heading != c.Label.In(s.lang):
			renamed = append(renamed, wentTo(c))
		}
	}
	s.tell(success, lang.F("已按表头填入%d人。%s", "People entered by their headings: %d.%s", table.ReadBack.People, lang.Join(renamed, lang.Text{})))
	if unread != nil {
		s.tell(warning, lang.F("没有填入的列：%s。", "Columns that were not entered: %s.", lang.List(unread)))
	}
	for _, row := range table.ReadBack.Passed {
		s.tell(warning, lang.F("第%d行没有填入（%s）：%s", "Row %d was passed over (%s): %s", row.Number, row.Why, row.Text))
	}
	s.tellDoubts(table, doubts)
}

func (s *Server) tellDoubts(table *roster.Roster, doubts diag.List) {
	for _, doubt := range asPasted(table, doubts) {
		s.tell(warning, doubt.Message)
	}
}

// asPasted rewords a roster's problems for a pasted table, which is no file and has no settings.
func asPasted(table *roster.Roster, problems diag.List) (reworded diag.List) {
	words := strings.NewReplacer("名册", "所贴表格", "the roster", "the pasted table", "The roster", "The pasted table")
	for _, p := range problems {
		message, hint := lang.T(words.Replace(p.Message.ZH), words.Replace(p.Message.EN)), p.Hint
		if p.Line > 0 {
			message = lang.F("%s：%s", "%s: %s", pastedCell(table, p.Pos), message)
		}
		if form.SetsRoster(hint) {
			hint = lang.T("请使表头与本页的列名一致，每项只留一列。", "Head the columns as this page does, with one for each item.")
		}
		reworded.Add(diag.Pos{}, p.Code, message, hint)
	}
	return reworded
}

// pastedCell names a cell by its row, with the person in it, and by its column's heading.
func pastedCell(table *roster.Roster, pos diag.Pos) lang.Text {
	row, letter := lang.F("第%d行", "Row %d", pos.Line), sheet.Letter(max(pos.Column-1, 0))
	for _, person := range table.People.Items {
		if name := person.Get("name"); name != nil && name.Pos.Line == pos.Line {
			row = lang.F("%s（%s）", "%s (%s)", row, cmp.Or(name.Get("zh"), name).Text)
		}
	}
	for _, c := range table.ReadBack.Columns {
		if c.Letter == letter && c.Heading != "" {
			return lang.F("%s“%s”列", "%s, under “%s”", row, c.Heading)
		}
	}
	return lang.F("%s %s 列", "%s, column %s", row, letter)
}
