package roster

import (
	"cmp"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/read/chars"
	"nianxin/internal/read/scalar"
	"nianxin/internal/read/sheet"
	"nianxin/internal/read/tidy"
)

var (
	// noteStart opens a footnote, a signature line or a row given as an example.
	noteStart = pattern(`^[^(]{0,20}:|^(?:制表|填表|填报|经办|审核|复核|审批|审定|批准)人?(?:\(.*\))?$|^(?:注\d*|备注|说明|例|示例|例如|样例|notes?|example)$`)
	totalWord = pattern(`合计|总计|小计|共计|平均|人均|^(?:sub|grand)?total|^average`)
	// groupWord is in the name of a group of people, and in nobody's own.
	groupWord   = pattern(`董事|监事|独董|高管|人员|经理|班子|领导|负责人|成员|正职|副职|[现离新]任|退休|其他|本部|层$|类$|以下|空白|director|executive|manage|officer`)
	nameShape   = pattern(`^(?:\p{Han}{2,4}|\p{Han}+[·•]\p{Han}+|[a-z'-]{3,30})$`)
	leavingWord = pattern(`离任|离职|退休|调离|调走|调出|辞职|辞任|免职|卸任|去世`)
)

// totalRow is why a row of sums or averages is passed over.
var totalRow = lang.T("合计", "total")

func isNote(text string) bool { return noteStart().MatchString(fold(text)) }

func isName(text string) bool {
	return nameShape().MatchString(fold(text)) && !groupWord().MatchString(fold(text))
}

func isTotal(text string) bool { return len(text) < maxPhrase && totalWord().MatchString(fold(text)) }

// isNumbering reports whether cells only number the columns: 甲, 乙, 1, 2, 3=1+2.
func isNumbering(cells []sheet.Cell) bool {
	return len(cells) > 2 && !slices.ContainsFunc(cells, func(c sheet.Cell) bool { return !columnNumber().MatchString(fold(c.Text)) }) &&
		slices.Contains([]string{"1", "(1)", "①", "甲", "a", "栏次"}, fold(cells[0].Text))
}

var columnNumber = pattern(`^(?:栏次|[甲乙丙a-z①-⑳]|\(?\d{1,2}\)?)(?:=.*)?$`)

// cellOf returns a row's cell in the named column, or an empty one.
func (t *table) cellOf(row sheet.Row, name string) sheet.Cell {
	for _, h := range t.headings {
		if cell := row.At(h.index); h.is(name) && (!isBlank(cell) || cell.Omitted != "") {
			return cell
		}
	}
	return sheet.Cell{}
}

// whyPassedOver says why a row of the body is not about a person, or nothing if it is.
func (t *table) whyPassedOver(index int) lang.Text {
	row := t.body[index]
	name, id := t.cellOf(row, "person.name"), t.cellOf(row, "person.id")
	if t.repeatsHeading(row) {
		return lang.T("重复的表头", "the headings again")
	}
	for _, ignored := range t.ignoredRows {
		// A number is a row's, even where ids are numbers too.
		if word := fold(ignored.Word); word == strconv.Itoa(row.Number) || !scalar.IsNumber(word) && (word == fold(cmp.Or(name.Text, name.Omitted)) || word == fold(id.Text)) {
			t.used[ignored.Word], t.skipping = true, !name.Merged && !isBlank(name) || name.Struck || t.skipping
			if !t.whyNobodys(index).IsZero() { // A band that was seen still ends the group above it.
				t.above, t.skipping, t.leavers = nil, false, false
			}
			return lang.T("按年度文件忽略", "ignored, as the year file says")
		}
	}
	if why := t.whyNobodys(index); !why.IsZero() {
		t.above, t.skipping = nil, false
		t.doubtTax(row)
		if t.checkUnit(row); why == totalRow {
			t.totals = append(t.totals, index)
			t.doubtAside(t.asides(row)...)
			if tentative().MatchString(fold(ownCells(row)[0].Text + name.Text)) {
				t.doubtNote(row)
			}
		} else if !isNumbering(ownCells(row)) {
			t.doubtNote(row)
		}
		return why
	}
	if name.Struck && isBlank(name) && !name.Merged {
		t.skipping = true
		t.doubt(name.Pos, "roster-row", lang.F("名册第%d行的%s带删除线，未计入。", "In row %d of the roster, %s is struck through and was left out.", row.Number, chars.Brief(name.Omitted)),
			lang.F("应计入的，请去掉删除线；否则请删去此行，或在年度文件中写明：%s", "To count it, remove the line. Otherwise delete the row, or say so in the year file: %s", t.ignoring(name.Omitted)))
		return lang.T("带删除线", "struck through")
	}
	if t.skipping = t.skipping && isBlank(name) && isBlank(id); t.skipping {
		return lang.T("属于未计入的人员", "belongs to someone who was left out")
	}
	return lang.Text{}
}

func (t *table) ignoring(row string) lang.Text {
	return t.entryFor("ignore_rows", "["+tidy.Quote(chars.Brief(unpadded(row)))+"]")
}

// whyNobodys recognises a row that is about the table: a band across it, a total, a note or a signature line.
func (t *table) whyNobodys(index int) lang.Text {
	row := t.body[index]
	name, roles, own := t.cellOf(row, "person.name"), t.cellOf(row, "post.roles"), ownCells(row)
	if len(own) == 0 {
		return lang.Text{}
	}
	// What a row is, it says in its first cell or in place of a name. But a
	// person's row may start with a department, or with a group's name.
	first := own[0]
	labels := []string{name.Text}
	if isBlank(name) || isBlank(roles) || t.inSerialColumn(first) {
		labels = append(labels, first.Text)
	}
	if t.inSerialColumn(first) && serialNumber().MatchString(fold(first.Text)) && len(own) > 1 {
		own = own[1:]
	}
	spans := name.Range != "" && roles.Range != "" && name.Text == roles.Text && !isBlank(name)
	hasRoles := !isBlank(roles) && !spans // 王平均 with a role is a person
	switch lone := len(own) == 1 && own[0].Fault == nil; {
	case slices.ContainsFunc(labels, isTotal) && !(hasRoles && totalWord().FindString(fold(name.Text)) != fold(name.Text) && isName(name.Text)):
		return totalRow
	case slices.ContainsFunc(labels, isNote):
		return lang.T("注释或签字", "note or signature")
	case isNumbering(ownCells(row)):
		return lang.T("栏次", "column numbers")
	case spans, lone && !name.Merged && t.isCaption(own[0], index):
		t.leavers = leavingWord().MatchString(own[0].Text) && !strings.Contains(own[0].Text, "现任") && len(own[0].Text) < maxPhrase
		return lang.T("分组标题或注释", "band or note")
	case isBlank(name) && isBlank(roles) && t.addsUp(index):
		return totalRow
	}
	return lang.Text{}
}

func (t *table) headingOver(cell sheet.Cell) *heading {
	if i := slices.IndexFunc(t.headings, func(h *heading) bool { return h.index == cell.Pos.Column-1 }); i >= 0 {
		return t.headings[i]
	}
	return &heading{index: cell.Pos.Column - 1}
}

func (t *table) inSerialColumn(cell sheet.Cell) bool { return isSerial(t.headingOver(cell)) }

// isCaption judges a cell that is alone in its row. A name, or a value that may
// go on from the row above, is left to be read or refused.
func (t *table) isCaption(cell sheet.Cell, index int) bool {
	switch h, text := t.headingOver(cell), fold(cmp.Or(cell.Text, cell.Omitted)); {
	case h.column == nil:
		return !scalar.IsNumber(text) && !isRemarks(h)
	case h.is("person.name"):
		return !isName(text)
	case h.is("person.id"):
		return !chars.IsASCII(text)
	default: // such as the date under a table
		return (!h.takes(cell.Text) || h.def.Kind == formula.Text) && !h.essential() &&
			!slices.ContainsFunc(t.body[index:], func(row sheet.Row) bool { return !isBlank(t.cellOf(row, "post.roles")) })
	}
}

// addsUp reports whether a row holds only numbers, of which one is the sum of two or more above it.
func (t *table) addsUp(index int) bool {
	adds := false
	for _, cell := range ownCells(t.body[index]) {
		stated, err := scalar.Text{Typed: cell.Text}.Number()
		if err != nil {
			return false
		}
		sum, terms := new(big.Rat), 0
		for _, row := range t.body[:index] {
			if above := row.At(cell.Pos.Column - 1); !above.Merged && !isBlank(t.cellOf(row, "post.roles")) {
				if x, err := (scalar.Text{Typed: above.Text}).Number(); err == nil {
					sum.Add(sum, x.Value)
					terms++
				}
			}
		}
		adds = adds || terms > 1 && sum.Cmp(stated.Value) == 0
	}
	return adds
}
