package roster

import (
	"cmp"
	"slices"
	"strconv"

	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/read/chars"
	"nianxin/internal/read/limit"
	"nianxin/internal/read/scalar"
	"nianxin/internal/read/sheet"
	"nianxin/internal/read/source"
)

// table is one set of headings and the rows under it. Most sheets have one. Some
// have one for the directors and another for the executives.
type table struct {
	*reader
	titles, tiers, body []sheet.Row // the tiers are the rows of the headings
	unit                unit        // of amounts whose heading has none
	headings            []*heading

	above    *source.Node // the person of the row above
	last     sheet.Row    // and that row
	skipping bool         // the person above was left out, and so are their further rows
	leavers  bool         // the latest band heads those who have left
	totals   []int        // the places in the body of the rows of totals
}

// tables parts the sheet at each row of headings. Headings that are merely
// repeated start no table, unless a line with a unit stands over them.
func (r *reader) tables(first int) (tables []*table) {
	rows := r.sheet.Rows
	var t *table
	for start, at := 0, first; at < len(rows); at++ {
		if t != nil && (!r.startsTable(rows[at]) || t.repeatsHeading(rows[at]) && !isUnitLine(rows[at-1])) {
			t.body = append(t.body, rows[at])
			continue
		}
		top, bottom := at, at
		for top > start && at-top < mostTiers && r.isUpperTier(rows[top-1], rows[top]) {
			top--
		}
		for bottom+1 < len(rows) && bottom-at < mostTiers && r.isLowerTier(rows[bottom+1], rows[at]) {
			bottom++
		}
		next := &table{reader: r, titles: rows[:top], tiers: rows[top : bottom+1]}
		if t != nil {
			title := top
			if title > start && isUnitLine(rows[title-1]) {
				title--
			}
			t.body, next.titles, next.unit = rows[start:title], rows[title:top], t.findUnit()
		}
		t, start, at = next, bottom+1, bottom
		tables = append(tables, t)
	}
	return tables
}

// isUnitLine reports whether a row gives the unit of the table under it, as a footnote does not.
func isUnitLine(row sheet.Row) bool {
	_, declared := unitOfTable(row)
	return declared && !footnote().MatchString(fold(textOf(row)))
}

var (
	footnote = pattern(`^(?:注|备注|说明|note)`)
	// aboutAllAmounts is a note that gives the unit of every amount, and not of one column.
	aboutAllAmounts = pattern(`(?:^|[:.、;。]|本表|表中|表内|以上)(?:金额|数据)?的?单位`)
)

// mostTiers bounds the rows of a heading over, and under, the one with 姓名.
const mostTiers = 3

func (r *reader) startsTable(row sheet.Row) bool {
	// Most rows are told from headings at once, by a number in them.
	if slices.ContainsFunc(row.Cells, func(c sheet.Cell) bool { return scalar.IsNumber(c.Text) }) {
		return false
	}
	isName := func(c sheet.Cell) bool { return r.columnNamed(c.Text).is("person.name") }
	roles := r.columns[slices.IndexFunc(r.columns, func(c *column) bool { return c.is("post.roles") })]
	own := ownCells(row)
	return len(own) > 1 && slices.ContainsFunc(own, isName) && !slices.ContainsFunc(own, func(c sheet.Cell) bool { return len(c.Text) <= maxListCell && roles.takes(c.Text) })
}

// repeatsHeading reports whether a row is one of the headings again, as on a new page.
func (t *table) repeatsHeading(row sheet.Row) bool {
	return slices.ContainsFunc(t.tiers, func(tier sheet.Row) bool {
		return slices.EqualFunc(tier.Cells, row.Cells, func(a, b sheet.Cell) bool { return fold(a.Text) == fold(b.Text) })
	})
}

// titleWords tell a title, or the line under it, from the upper row of a heading.
var titleWords = pattern(`^[^(]*:|(?:表|名册|名单|清册)(?:\(.*\))?$|有限公司|集团|附件|盖章|roster|^\(?\d{4}[-./年]\d|^\(?[千万亿]?元\)?$`)

func isTitle(cell sheet.Cell) bool {
	return titleWords().MatchString(fold(cell.Text)) || scalar.IsNumber(cell.Text) && !yearInName().MatchString(cell.Text)
}

// isUpperTier reports whether row groups the headings in the one below it.
func (r *reader) isUpperTier(row, below sheet.Row) bool {
	for i, cell := range below.Cells {
		if cell.Merged && !isBlank(cell) && cell.Text == row.At(i).Text {
			return true
		}
	}
	own := slices.DeleteFunc(ownCells(row), isTitle)
	switch {
	case row.Number+1 != below.Number || len(own) == 0:
		return false
	case len(own) < len(ownCells(row)): // it shares a line with the title, so it must show what it is
		return slices.ContainsFunc(own, func(c sheet.Cell) bool {
			said := ideasIn(c.Text, r.Year)
			return c.Pos.Column > 1 && (said.meets(periods) || said.meets(monetary))
		})
	}
	// One text alone is a title or a band if it starts at the table's left edge.
	return len(own) > 1 || own[0].Pos.Column > 1+slices.IndexFunc(below.Cells, func(c sheet.Cell) bool { return !isBlank(c) })
}

// isLowerTier reports whether row goes on with the headings, with their parts,
// their units or their English.
func (r *reader) isLowerTier(row, headings sheet.Row) bool {
	name := slices.IndexFunc(headings.Cells, func(c sheet.Cell) bool { return r.columnNamed(c.Text).essential() })
	if r.columnNamed(row.At(max(name, 0)).Text).essential() {
		return true
	}
	own := ownCells(row)
	return len(own) > 0 && !slices.ContainsFunc(own, func(c sheet.Cell) bool {
		i := c.Pos.Column - 1
		return i <= name || r.columnNamed(headings.At(i).Text).is("post.roles") && headings.At(i).Range == "" ||
			scalar.IsNumber(c.Text) && !yearInName().MatchString(c.Text)
	})
}

// findUnit looks for the unit of all amounts in the titles, and then in the notes.
func (t *table) findUnit() unit {
	over := t.tiers[0]
	over.Cells = slices.DeleteFunc(slices.Clone(over.Cells), func(c sheet.Cell) bool { return len(t.tiers) == 1 || !isTitle(c) })
	for _, row := range slices.Backward(append(slices.Clone(t.titles), over)) {
		if u, declared := unitOfTable(row); declared {
			return u
		}
	}
	for i, row := range t.body {
		u, declared := unitOfTable(row)
		if !declared || len(ownCells(row)) > 1 || !aboutAllAmounts().MatchString(fold(textOf(row))) {
			continue
		}
		// A line with people under it is about them alone.
		if !isUnitLine(row) || !slices.ContainsFunc(t.body[i:], hasFigures) {
			return cmp.Or(t.unit, u)
		}
	}
	return t.unit
}

func hasFigures(row sheet.Row) bool {
	return slices.ContainsFunc(row.Cells, func(c sheet.Cell) bool { return figureStart().MatchString(fold(c.Text)) })
}

// checkUnit doubts a band or a note that names a unit in which no column was read.
func (t *table) checkUnit(row sheet.Row) {
	u, declared := unitOfTable(row)
	inYuan := slices.DeleteFunc(slices.Clone(t.headings), func(h *heading) bool { return h.column == nil || !h.def.InYuan() })
	if declared && len(inYuan) > 0 && !slices.ContainsFunc(inYuan, func(h *heading) bool { return h.unit.scale.Power() == u.scale.Power() }) {
		t.doubt(ownCells(row)[0].Pos, "roster-unit", lang.F("名册第%d行提到的金额单位未被采用：%s", "The unit that row %d of the roster mentions was not applied: %s", row.Number, chars.Brief(textOf(row))),
			lang.F("请把单位写在表头或数字后，再删去这句话，或在年度文件中写明：%s", "Put the unit in the heading or after each figure. Then delete these words, or say in the year file: %s", t.ignoring(strconv.Itoa(row.Number))))
	}
}

// read reads the headings, and then each row under them.
func (t *table) read() {
	for _, row := range t.titles {
		t.passOver(row, lang.T("标题", "title"))
		if number := strconv.Itoa(row.Number); slices.ContainsFunc(t.ignoredRows, func(ignored formula.Value) bool { return ignored.Word == number }) {
			t.used[number] = true
			continue
		}
		t.doubtTax(row)
		if text := fold(textOf(row)); footnote().MatchString(text) || tentative().MatchString(text) {
			t.doubtNote(row)
		}
	}
	t.unit = t.findUnit()
	faults := len(t.problems)
	if t.readHeadings(); len(t.problems) > faults {
		return
	}
	for _, row := range t.tiers {
		t.doubtAside(t.comments(row)...)
	}
	for i, row := range t.body {
		if len(t.problems) >= limit.Problems {
			return
		}
		if why := t.whyPassedOver(i); !why.IsZero() {
			t.passOver(row, why)
		} else {
			t.readRow(row)
		}
	}
	t.checkTotals()
}
