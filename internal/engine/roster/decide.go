package roster

import (
	"cmp"
	"slices"

	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/read/chars"
	"nianxin/internal/read/sheet"
	"nianxin/internal/read/source"
)

// decide settles what a column is: as the year file says, or else by its heading and its cells.
func (t *table) decide(h *heading) {
	names := []string{sheet.Letter(h.index), h.text()}
	if len(h.rows) > 0 {
		names = append(names, h.rows[len(h.rows)-1], h.phrase.text)
	}
	// A heading such as K or ID is meant before the column with those letters.
	if slices.ContainsFunc(t.headings, func(other *heading) bool { return fold(other.text()) == fold(names[0]) }) {
		names = names[1:]
	}
	if f := t.mappingOf(names...); f != nil {
		t.used[f.Key], h.entry = true, f.Key
		t.follow(h, f)
		return
	}
	if h.use = PassedOver; isSerial(h) || isRemarks(h) {
		return
	}
	if h.match, h.suggested = identify(t.columns, h.phrase, h.cells); h.column == nil || !h.phrase.unitFor(h.def, t.unit).fits(h.def) {
		t.leaveUnread(h)
		return
	}
	// Beside 姓名, Name is the English name.
	if h.def.Kind == formula.Text && !h.english && chars.IsASCII(h.text()) && slices.ContainsFunc(t.headings, func(other *heading) bool {
		return other.index < h.index && other.column == h.column && !chars.IsASCII(other.text())
	}) {
		h.column = t.columns[slices.Index(t.columns, h.column)+1]
	}
	if h.use, h.unit = Recognised, h.phrase.unitFor(h.def, t.unit); t.sheet.ColumnHidden(h.index) && len(h.cells) > 0 {
		h.certainty = unsure
	}
}

// follow reads a column as the year file says: as if it had the heading given
// there. Its own unit stays, unless that heading has one.
func (t *table) follow(h *heading, mapping *source.Field) {
	word, err := mapping.Value.Word()
	if h.use = Ignored; t.problems.Take(err) || isIgnore(word) {
		return
	}
	as := parsePhrase([]string{word}, t.Year)
	best := bestMatches(t.columns, as)
	if len(best) != 1 || best[0].certainty < sure {
		hint := lang.T("请写 ignore，或写项目名称，可选的名称见 nianxin check。", "Write ignore, or one of the labels that nianxin check lists.")
		if _, near := identify(t.columns, as, nil); near != nil {
			hint = lang.F("可写 %s，或写 ignore。", "Write %s, or ignore.", describe(near))
		}
		h.use = Undecided
		t.problems.Add(mapping.Value.Pos, "unknown-column", lang.F("“%s”不是名册可以填写的某一项", "“%s” does not name one thing that a roster can give", word), hint)
		return
	}
	h.match, h.use = match{column: best[0].column, certainty: mapped}, Mapped
	unaided, _ := identify(t.columns, h.phrase, h.cells)
	h.confirmed = unaided.column == h.column && unaided.certainty > unsure && !t.sheet.ColumnHidden(h.index)
	if h.unit = h.phrase.unitFor(h.def, t.unit); as.unit != (unit{}) {
		h.unit = unit{cmp.Or(as.unit.scale, h.unit.scale), as.unit.counter}
	}
	if !h.unit.fits(h.def) {
		t.problems.Add(h.pos, "wrong-unit", lang.F("表头“%s”的单位不适用于%s", "the unit of the heading “%s” does not fit %s", h.text(), h.caption()),
			lang.T("请改正表头中的单位和数字，或把此列指定为其他项目。按月计的金额请折算为全年。", "Correct the unit and the figures, or map the column to something else. Give a monthly amount for the whole year."))
	}
}

func isSerial(h *heading) bool {
	if h.rows == nil {
		return h.index == 0 && !slices.ContainsFunc(h.cells, func(cell string) bool { return !serialNumber().MatchString(fold(cell)) })
	}
	return slices.Contains([]string{"序号", "序", "行次", "no", "no.", "#", "序号no.", "序号no"}, fold(h.rows[0]))
}

func isRemarks(h *heading) bool {
	return slices.ContainsFunc(h.rows, func(row string) bool { return remarksHeading().MatchString(fold(row)) })
}

var (
	serialNumber   = pattern(`^\(?(?:\d{1,3}|[一二三四五六七八九十]{1,3}|[①-⑳])[).、]?$`)
	remarksHeading = pattern(`^(?:备注|说明$|note|remark|comment)`)
)

// leaveUnread leaves a column for the user to decide on, unless it is empty or harmless.
func (t *table) leaveUnread(h *heading) {
	h.match, h.use = match{}, PassedOver
	if len(h.cells) > 0 && !h.isHarmless() {
		h.use = Undecided
	}
	if h.use == Undecided && h.suggested == nil && !h.isWithheld() {
		h.suggested = akin(t.columns, h.phrase)
	}
	if h.use == Undecided && h.isBonus() && !h.isWithheld() {
		h.suggested = t.performanceFirst(h.suggested)
	}
	// A hint never offers an amount that would then be refused.
	var usable []*column
	for _, c := range h.suggested {
		switch {
		case c.isAmount() && len(h.cells) > 0 && !slices.ContainsFunc(h.cells, c.takes):
			h.subject = append(h.subject, c)
		case !c.isAmount() || h.phrase.unitFor(c.def, t.unit).fits(c.def):
			usable = append(usable, c)
		}
	}
	h.suggested = usable
}

var withheld = pattern(`代扣|个税|所得税|个人.*(?:社保|保险|公积金|年金|险.金)|险.金.*个人`)

// isWithheld reports whether the column has tax or contributions that come out of a person's own pay.
func (h *heading) isWithheld() bool {
	return withheld().MatchString(fold(h.text()))
}

// figureStart is how a number or a date begins. A # stands for a cell with an error.
var figureStart = pattern(`^(?:[-+−(¥$约]|人民币|rmb)*\d|^#$`)

// settleRivals lets only the surest of several headings be read as one column.
// Roles may have several, such as 党内职务 and 行政职务. So may an amount, if the
// year file maps each by itself: unasked, a sum could count a subtotal twice.
func (t *table) settleRivals(h *heading) {
	for _, other := range t.headings {
		switch {
		case h.column == nil || other == h || other.column != h.column:
		case h.is("post.roles") && min(h.certainty, other.certainty) > unsure:
		case len(other.cells) == 0, h.isAmount() && h.use == Mapped && other.use == Mapped && h.entry != other.entry:
		case len(h.cells) == 0:
			t.leaveUnread(h)
		case other.certainty < h.certainty, other.certainty == h.certainty && other.index > h.index:
		case h.isAmount():
			h.match, h.use, h.rival, h.suggested = match{}, Undecided, other, []*column{h.column}
		case other.certainty > h.certainty:
			t.leaveUnread(h)
		default:
			t.problems.Add(h.pos, "duplicate-heading", lang.F("“%s”与 %s 都是%s", "“%s” and the column at %s are both %s", h.text(), other.pos.Cell, h.caption()),
				lang.F("请在年度文件中忽略其中一列，如：%s", "Ignore one of them in the year file, as in %s", t.mapping(h, Ignore)))
			h.match, h.use = match{}, Undecided
		}
	}
}

func (t *table) headingOf(name string) *heading {
	if i := slices.IndexFunc(t.headings, func(h *heading) bool { return h.is(name) }); i >= 0 {
		return t.headings[i]
	}
	return nil
}

func (t *table) requireEssentials() {
	for _, c := range t.columns {
		// A later table may only add to what is known of the people above it.
		if !c.essential() || t.headingOf(c.name()) != nil || c.is("post.roles") && (t.Supplement || len(t.People.Items) > 0) && t.headingOf("post.title") == nil {
			continue
		}
		if title := t.headingOf("post.title"); title != nil && c.is("post.roles") {
			title.column = c // 职务名称 is the roles, where nothing else is
			continue
		}
		pos, hint := t.tiers[0].At(0).Pos, lang.F("请加上这一列；已有而名称不同的，请在年度文件中写明：roster: {columns: {它的表头: %s}}",
			"Add it. If it is there under another heading, say so in the year file: roster: {columns: {HEADING: %s}}", c.name())
		if i := slices.IndexFunc(t.headings, func(h *heading) bool { return slices.Contains(h.suggested, c) }); i >= 0 {
			pos, hint = t.headings[i].pos, lang.F("“%s”是否应为“%s”？", "Is “%s” meant to be “%s”?", t.headings[i].text(), c.caption())
		}
		t.problems.Add(pos, "missing-heading", lang.F("名册缺少“%s”列", "the roster has no column “%s”", c.caption()), hint)
	}
}
