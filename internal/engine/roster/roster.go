// Package roster reads a year's people from a spreadsheet with a row per post,
// laid out as the office likes, and writes one to fill in. Its columns are the
// inputs that the policy declares for a person and a post.
//
// Nothing is guessed in silence. What cannot be read is an error. What could be
// read in two ways is a doubt, which allows a draft but nothing final. All the
// rest, read or passed over, is in the ReadBack.
package roster

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/policy"
	"nianxin/internal/read/chars"
	"nianxin/internal/read/limit"
	"nianxin/internal/read/scalar"
	"nianxin/internal/read/sheet"
	"nianxin/internal/read/source"
)

// The limits on a roster. A policy allows some sixty columns.
const (
	maxColumns  = 500
	maxRows     = 10_000
	maxHeading  = 300  // bytes in one cell of a heading
	maxPhrase   = 60   // bytes in a cell that is a few words, and no longer prose
	maxListCell = 1000 // bytes in a cell that lists several values
)

// Roster is a spreadsheet as it was read.
type Roster struct {
	People   *source.Node // a year file's list of people; each value keeps the place of its cell
	ReadBack *ReadBack
	Doubts   diag.List // the hint of each says what settles it
}

// reader is a spreadsheet being read.
type reader struct {
	Roster
	Options
	columns       []*column
	ignoredRows   []formula.Value
	schedule      *policy.Def // the shares in which performance pay is paid
	choosesMonths bool        // the year file says how months are counted
	digits        string      // shown, stored, or empty if the year file does not say

	sheet    sheet.Sheet
	used     map[string]bool // the mappings and the ignored rows that were found
	named    map[string]*column
	byID     map[string]*source.Node
	byName   map[string]*source.Node // nil for a name that two people have
	counted  map[string][]*column    // as what the amount in each merged range was counted
	problems diag.List
}

// Read reads the spreadsheet called name. Even with an error, the Roster says
// how far the reading came.
func Read(name string, data []byte, p *policy.Policy, o Options) (*Roster, error) {
	r := &reader{Options: o, columns: columnsOf(p), schedule: p.Schedule, ignoredRows: o.value(p, "ignore_rows").Items, digits: o.value(p, "digits").Word,
		used: map[string]bool{}, named: map[string]*column{}, byID: map[string]*source.Node{}, byName: map[string]*source.Node{}, counted: map[string][]*column{}}
	r.choosesMonths = p.Def("pay_policy.months") != nil
	r.People, r.ReadBack = &source.Node{Kind: source.List, Pos: diag.Pos{File: name}}, &ReadBack{File: name}
	if o.Term != nil && o.Term.Kind == source.Map {
		r.columns = append(r.columns, termColumns(p)...)
	}
	grid, err := sheet.Read(name, data)
	if err != nil {
		return &r.Roster, err
	}
	at, err := r.chooseSheet(grid)
	if err != nil {
		return &r.Roster, err
	}
	if rows := r.sheet.Rows; len(rows) > maxRows {
		return &r.Roster, diag.New(rows[maxRows].At(0).Pos, "too-many-rows", lang.F("名册超过 %d 行", "the roster has more than %d rows", maxRows),
			lang.T("只列本公司的董事和高级管理人员。", "List only this company's directors and executives."))
	}
	tables := r.tables(at)
	for _, t := range tables {
		t.read()
	}
	for _, t := range tables {
		t.doubtTotal() // whose parts may be in a later table
	}
	if r.ReadBack.People = len(r.People.Items); len(r.People.Items) == 0 && len(r.problems) == 0 {
		r.problems.Add(r.sheet.Rows[at].At(0).Pos, "blank-value", lang.T("名册中没有人员", "there is nobody in the roster"),
			lang.T("请在表头下逐行填写，每个岗位一行。", "Fill in a row for each post, under the headings."))
	}
	r.remarkOnComments()
	r.remarkOnUnusedKeys()
	r.offerColumns()
	return &r.Roster, r.problems.Err()
}

// doubt records something that must be settled before the papers are final.
func (r *reader) doubt(pos diag.Pos, code string, message, hint lang.Text) {
	if len(r.Doubts) < limit.Problems {
		r.Doubts.Add(pos, code, message, hint)
	}
}

func (r *reader) remark(pos diag.Pos, code string, message lang.Text) {
	if len(r.ReadBack.Remarks) < limit.Problems {
		r.ReadBack.Remarks.Add(pos, code, message, lang.Text{})
	}
}

func (r *reader) passOver(row sheet.Row, why lang.Text) {
	r.ReadBack.Passed = append(r.ReadBack.Passed, Row{row.Number, chars.Brief(textOf(row)), why})
}

func (r *reader) remarkOnComments() {
	for _, row := range slices.Sorted(maps.Keys(r.sheet.Comments)) {
		for _, comment := range r.sheet.Comments[row] {
			r.remark(comment.Pos, "comment", lang.F("批注未读取：%s", "This comment was not read: %s", chars.Brief(unpadded(comment.Text))))
		}
	}
}

// remarkOnUnusedKeys is no more than a remark, since a mapping outlives the sheet that it was made for.
func (r *reader) remarkOnUnusedKeys() {
	unused := slices.DeleteFunc(slices.Clone(r.mappings()), func(f source.Field) bool { return r.used[f.Key] })
	var headings []lang.Text
	for _, f := range unused {
		headings = append(headings, lang.Same(f.Key))
	}
	if len(unused) > 0 {
		r.remark(unused[0].Pos, "no-such-column", lang.F("roster.columns 中的这些表头不在名册中，未起作用：%s。", "These headings under roster.columns are not in the roster, and had no effect: %s.", lang.List(headings)))
	}
	for _, row := range r.ignoredRows {
		if !r.used[row.Word] {
			r.remark(r.Keys.Get("ignore_rows").Pos, "no-such-row", lang.F("roster.ignore_rows 中的“%s”不是名册中的行。", "“%s” under roster.ignore_rows is not a row of the roster.", row.Word))
		}
	}
}

// textOf returns what a row says, with each merged range once.
func textOf(row sheet.Row) string {
	var texts []string
	for _, cell := range ownCells(row) {
		texts = append(texts, unpadded(cmp.Or(cell.Text, cell.Omitted)))
	}
	return strings.Join(texts, " ")
}

// ownCells returns the cells of a row that have something in them and do not repeat another.
func ownCells(row sheet.Row) []sheet.Cell {
	return slices.DeleteFunc(slices.Clone(row.Cells), func(c sheet.Cell) bool { return c.Merged || isBlank(c) && c.Omitted == "" })
}

// isBlank reports whether a cell is empty, or has the dash that stands for nothing.
func isBlank(cell sheet.Cell) bool {
	return cell.Fault == nil && (chars.Trim(cell.Text) == "" || scalar.IsDash(cell.Text))
}
