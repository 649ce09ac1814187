package roster

import (
	"slices"
	"strconv"
	"strings"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/policy"
	"nianxin/internal/read/scalar"
	"nianxin/internal/read/sheet"
	"nianxin/internal/read/tidy"
)

// mostTitleRows may stand over the headings.
const mostTitleRows = 30

// candidate is a sheet with a row that looks like a roster's headings.
type candidate struct {
	sheet.Sheet
	at int // that row's index
	likeness
}

// likeness is how much a row looks like a roster's headings.
type likeness struct {
	name, roles bool
	columns     int // how many different ones it names
}

func (l likeness) whole() bool { return l.name && l.roles }

// chooseSheet sets the sheet to read, and returns the index of its row of headings.
func (r *reader) chooseSheet(grid sheet.Grid) (int, error) {
	var whole, partial []candidate
	var names []lang.Text
	wanted, exists := r.Options.sheet(), false
	for _, s := range grid {
		c := r.headingsOf(s)
		if s.Name != "" {
			r.ReadBack.Sheets = append(r.ReadBack.Sheets, Sheet{s.Name, s.Hidden, c.whole() || c.columns > 1})
			names = append(names, lang.Same(s.Name))
		}
		named := wanted != "" && fold(s.Name) == fold(wanted)
		switch exists = exists || named; {
		case !named && s.Name != "" && (wanted != "" || s.Hidden):
		case c.whole():
			whole = append(whole, c)
		case c.columns > 0:
			partial = append(partial, c)
		}
	}
	slices.SortStableFunc(partial, func(a, b candidate) int { return b.columns - a.columns })
	all := append(whole, partial...)
	switch {
	case wanted != "" && !exists && names != nil:
		return 0, diag.New(r.Keys.Get("sheet").Pos, "no-such-sheet", lang.F("名册中没有工作表“%s”", "the roster has no sheet “%s”", wanted),
			lang.F("现有的工作表：%s。", "Its sheets are %s.", lang.List(names)))
	case len(all) > 0 && !all[0].whole() && r.runsDown(all[0]):
		return 0, diag.New(all[0].pos(), "missing-heading", lang.T("名册是每人一列，只能读取每人一行的表格", "the roster has a column for each person, and must have a row for each"),
			lang.T("请在 Excel 或 WPS 中复制整张表，在新工作表中点右键，选“选择性粘贴”，勾选“数值”和“转置”。",
				"In Excel or WPS, copy the table, right-click in a new sheet, choose Paste Special, and tick Values and Transpose."))
	case len(all) == 0:
		return 0, diag.New(diag.Pos{File: r.ReadBack.File}, "missing-heading", lang.T("找不到名册的表头", "the roster's headings cannot be found"),
			lang.T("表头应在同一行中含有“姓名”和“职务”，其下每人一行。", "The row of headings has Name and Roles in it, and the people go in the rows below."))
	case len(whole) > 1:
		return 0, diag.New(whole[1].pos(), "two-rosters", lang.F("工作表“%s”和“%s”都像是名册", "the sheets “%s” and “%s” both look like the roster", whole[0].Name, whole[1].Name), nameTheSheet())
	}
	chosen := all[0]
	r.sheet, r.ReadBack.Sheet = chosen.Sheet, chosen.Name
	if wanted != "" && !exists {
		r.remark(r.Keys.Get("sheet").Pos, "no-such-sheet", lang.T("CSV 文件没有工作表，roster.sheet 未起作用。", "A CSV file has no sheets, so roster.sheet had no effect."))
	}
	if len(all) > 1 && all[1].columns > 1 {
		r.doubt(all[1].pos(), "roster-sheet", lang.F("已读取工作表“%s”，但“%s”也像是名册。", "The sheet “%s” was read, but “%s” also looks like a roster.", chosen.Name, all[1].Name), nameTheSheet())
	} else if !exists {
		r.checkYear(chosen)
		r.checkSettled(chosen)
	}
	return chosen.at, nil
}

func (c candidate) pos() diag.Pos { return c.Rows[c.at].At(0).Pos }

func nameTheSheet() lang.Text {
	return lang.T("只读取一张工作表；两张都要的，请连同表头上下排在同一张中。在年度文件中写明读取哪一张：roster: {sheet: 工作表名称}",
		"Only one sheet is read. If both count, put one table under the other, with its headings. Name the sheet in the year file: roster: {sheet: NAME}")
}

// headingsOf finds the first row with both a name and a roles heading. Failing
// that, the likeliest row with either will do, so that the other can be asked for.
func (r *reader) headingsOf(s sheet.Sheet) candidate {
	best := candidate{Sheet: s}
	for i, row := range s.Rows[:min(len(s.Rows), mostTitleRows)] {
		l := r.likeness(row)
		if l.whole() {
			return candidate{s, i, l}
		}
		if (l.name || l.roles) && l.columns > best.columns {
			best = candidate{s, i, l}
		}
	}
	return best
}

// runsDown reports whether a roster's headings stand in a column, with the people beside them.
func (r *reader) runsDown(c candidate) bool {
	for i, cell := range c.Rows[c.at].Cells {
		if !r.columnNamed(cell.Text).essential() {
			continue
		}
		var column sheet.Row
		for _, row := range c.Rows[:min(len(c.Rows), mostTitleRows)] {
			column.Cells = append(column.Cells, row.At(i))
		}
		l := r.likeness(column)
		return l.roles && l.columns > 1 // The names may have no heading of their own.
	}
	return false
}

func (r *reader) likeness(row sheet.Row) likeness {
	var l likeness
	seen := map[*policy.Def]bool{}
	for _, cell := range row.Cells[:min(len(row.Cells), maxColumns)] {
		if c := r.columnNamed(cell.Text); c != nil {
			seen[c.def] = true
			l.name = l.name || c.is("person.name")
			l.roles = l.roles || c.is("post.roles") || c.is("post.title")
		}
	}
	l.columns = len(seen)
	return l
}

// columnNamed returns the column that one cell would name if it were a heading, or nil.
func (r *reader) columnNamed(text string) *column {
	c, known := r.named[text]
	if known || len(text) > maxHeading || scalar.LooksNumeric(text) {
		return c
	}
	heading := text
	if f := r.mappingOf(text); f != nil && !isIgnore(f.Value.Text) {
		heading = f.Value.Text
	}
	if best := bestMatches(r.columns, parsePhrase([]string{heading}, r.Year)); len(best) == 1 {
		c = best[0].column
	}
	r.named[text] = c
	return c
}

var (
	yearInName  = pattern(`20\d\d`)
	otherPeriod = pattern(`任期|月度`)
	yearInTitle = pattern(`(20\d\d)年度?[^\d]`)
)

// checkYear doubts a sheet whose name or title is that of an earlier year, a term or a month.
func (r *reader) checkYear(c candidate) {
	years, titles := yearInName().FindAllString(c.Name, -1), c.Name
	for _, row := range c.Rows[:c.at] {
		if text := fold(textOf(row)); !strings.Contains(text, ":") && len(ownCells(row)) == 1 && (ownCells(row)[0].Pos.Column == 1 || isTitle(ownCells(row)[0])) {
			titles += text
			for _, found := range yearInTitle().FindAllStringSubmatch(text, -1) {
				years = append(years, found[1])
			}
		}
	}
	period := otherPeriod().FindString(titles)
	switch {
	case years != nil && slices.Max(years) < strconv.Itoa(r.Year):
		period = slices.Max(years) + "年"
	case period == "" || strings.Contains(titles, "年度"):
		return
	}
	hint := lang.T("请换用本年的名册，或改正它的标题。", "Use this year's roster, or correct its title.")
	if c.Name != "" {
		hint = lang.F("请换用本年的名册；确为此表的，请在年度文件中写明：roster: {sheet: %s}", "Use this year's roster. If this is it, say so in the year file: roster: {sheet: %s}", tidy.Quote(c.Name))
	}
	r.doubt(c.pos(), "roster-year", lang.F("名册的名称或标题写的是“%s”，已按%d年度读取。", "The roster's name or title says “%s”, but it was read as the year %d.", period, r.Year), hint)
}

// checkSettled doubts a sheet whose name says that its amounts are not yet settled.
func (r *reader) checkSettled(c candidate) {
	if tentative().MatchString(fold(c.Name)) {
		r.doubt(c.pos(), "roster-sheet", lang.F("从名称看，工作表“%s”的金额尚未确定。", "By its name, the amounts in the sheet “%s” are not yet settled.", c.Name),
			lang.F("请换用核定后的名册；金额确已核定的，请在年度文件中写明：roster: {sheet: %s}", "Use the settled roster. If this is it, say so in the year file: roster: {sheet: %s}", tidy.Quote(c.Name)))
	}
}
