package roster

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/policy"
	"nianxin/internal/read/chars"
	"nianxin/internal/read/sheet"
	"nianxin/internal/read/source"
)

// doubtRow reports what a person's row says to a reader, but not in the values that were read.
func (t *table) doubtRow(row sheet.Row, person *source.Node, entries []entry) {
	name := cmp.Or(chars.Brief(unpadded(t.cellOf(row, "person.name").Text)), person.Get("id").Text)
	if row.Hidden {
		t.doubt(entries[0].value.Pos, "roster-row", lang.F("名册第%d行（%s）是隐藏的，已计入。", "Row %d of the roster (%s) is hidden, and was counted.", row.Number, name),
			lang.F("应计入的，请取消隐藏或筛选；否则请在年度文件中写明：%s", "If it counts, unhide it or clear the filter. Otherwise say so in the year file: %s", t.ignoring(strconv.Itoa(row.Number))))
	}
	t.doubtName(row)
	t.doubtAllowance(entries)
	t.doubtYearlyRate(entries)
	ended := slices.ContainsFunc(entries, func(e entry) bool { return e.is("post.left") || e.is("person.status") })
	mayHaveLeft := !ended && person.Get("posts") == nil
	if mayHaveLeft && (t.leavers || leavingWord().MatchString(name)) {
		t.doubtLeaver(entries[0].value.Pos, name, lang.Text{})
	}
	for _, a := range t.asides(row) {
		if mayHaveLeft && leavingWord().MatchString(fold(a.Text)) {
			t.doubtLeaver(entries[0].value.Pos, name, a.dismissal)
		}
		t.doubtAside(a)
	}
}

// notOneName is in 钱乙、孙丙, 其他董事（3人）, 周戊（代） and 空缺. A namesake's 张伟（大） is a name.
var notOneName = pattern(`\p{Han}{2}[、,;/]\p{Han}{2}|[\d两]+[人名位]|等.{0,2}人|\(.*(?:[任代兼职]|退休|已故).*\)|^(?:待定|待聘|空缺|暂缺)$`)

func (t *table) doubtName(row sheet.Row) {
	if name := t.cellOf(row, "person.name"); !name.Merged && notOneName().MatchString(fold(name.Text)) {
		t.doubt(name.Pos, "roster-name", lang.F("“%s”不像是一个人的姓名，却已按一人读取，文稿会照此印出。", "“%s” does not look like one person's name, but was read as one, and the papers would print it.", chars.Brief(name.Text)),
			lang.F("请每人填写一行，此格只写姓名；不应计入的，请在年度文件中写明：%s", "Give each person a row, with only their name in this cell. To leave the row out, say so in the year file: %s", t.ignoring(strconv.Itoa(row.Number))))
	}
}

// afterTax is in words that call the amounts net of tax. Profit after tax is another matter.
var afterTax = pattern(`税后(?:[^净利]|净[^利]|$)|到手|不含税|(?:已|扣除)[^,;。]{0,8}(?:个税|所得税)|after-?tax|netoftax`)

// doubtTax reports a title, a band or a note that says that the amounts are after tax.
func (t *table) doubtTax(row sheet.Row) {
	if afterTax().MatchString(fold(textOf(row))) {
		t.doubt(ownCells(row)[0].Pos, "roster-tax", lang.F("名册第%d行提到税后金额，而各列已按税前读取：%s", "Row %d of the roster speaks of amounts after tax, but the columns were read as before tax: %s", row.Number, chars.Brief(textOf(row))),
			lang.F("请改填税前金额，并改正这句话。读取的各列确为税前的，请在年度文件中写明：%s", "Enter the amounts before tax, and correct these words. If the columns that are read are before tax, say so in the year file: %s", t.ignoring(strconv.Itoa(row.Number))))
	}
}

// changesInYear reports whether a row's post begins or ends in the year.
func (t *table) changesInYear(entries []entry) bool {
	return slices.ContainsFunc(entries, func(e entry) bool {
		return e.list != nil && e.isDate() && strings.HasPrefix(fold(e.value.Text), strconv.Itoa(t.Year))
	})
}

func (t *table) doubtLeaver(pos diag.Pos, name string, dismissal lang.Text) {
	hint := lang.T("本年离任的，请在“离任日期”列填写日期。", "If they left in this year, give the date in a column headed Left.")
	if !dismissal.IsZero() {
		hint = lang.F("%s否则请%s", "%s Otherwise %s", hint, dismissal)
	}
	t.doubt(pos, "roster-leaver", lang.F("名册的文字提到%s离任，却没有离任日期，已按在任计算。", "The roster's words say that %s left, but it gives no date, so they count as in office.", name), hint)
}

// remedy chooses how a doubt about a column's reading is settled. Where a mapping is
// needed even to name the column, it cannot also answer the doubt, so the heading must.
func (h *heading) remedy(byMapping, byHeading lang.Text) lang.Text {
	if h.use == Mapped || h.certainty == unsure {
		return byHeading
	}
	return byMapping
}

// doubtNet reports pay that a mapping has read, although its heading says that it is after tax.
func (t *table) doubtNet(h *heading) {
	if h.use != Mapped || !h.isAmount() || len(h.cells) == 0 {
		return
	}
	// 实发 is also what was paid as against what was assessed, which some inputs do ask for.
	asPaid := h.allows["prepaid"] || h.allows["disbursed"] || h.is("post.allowance_paid")
	if afterTax().MatchString(fold(h.text())) || h.phrase.all()["net"] && !asPaid {
		t.doubt(h.pos, "roster-tax", lang.F("“%s”列像是税后或实发金额，却已按税前的%s读取。", "“%s” seems to be net pay, but was read as “%s”, which is before tax.", h.text(), h.caption()),
			lang.F("请改填税前金额，并把表头改为“%s”。", "Enter the amounts before tax, and head the column “%s”.", h.caption()))
	}
}

// perYear is in a heading that says that its amounts are for a whole year.
var perYear = pattern(`标准|年津贴|年度津贴|/年|每年|yearly|annual|standard|^(?:posts?\.)?allowance`)

// doubtAllowance asks whether a column headed only 津贴 has the yearly standard or
// what was paid. The two differ for a post that began or ended in the year.
func (t *table) doubtAllowance(entries []entry) {
	if !t.changesInYear(entries) {
		return
	}
	for _, e := range entries {
		if h := e.under; e.is("post.allowance") && !h.confirmed && !h.asked && !h.monthly() && !isZero(e.value.Text) && !perYear().MatchString(fold(h.text()+e.value.Text)) {
			h.asked = true
			t.doubt(e.value.Pos, "roster-column", lang.F("“%s”列已按全年的标准读取，此人任职不满一年，%s 将按月折算。", "“%s” was read as the standard for a whole year. This person served only a part of it, so %s is prorated.", h.text(), e.value.Text),
				h.remedy(lang.F("填的是任职月份的实际金额的，请在年度文件中写明：%s；确是全年标准的，把键名换成 %s。",
					"If the column has the amounts for the months served, say so in the year file: %s. If it has the yearly standard, write %s there instead.", t.mapping(h, "post.allowance_paid"), e.name()),
					lang.T("填的是任职月份的实际金额的，请把表头改为“本年实际津贴”；确是全年标准的，改为“年度津贴标准”。",
						"If the column has the amounts for the months served, head it 本年实际津贴. If it has the yearly standard, head it Yearly allowance.")))
		}
	}
}

// yearlyRate is in a unit such as 万元/年.
var yearlyRate = pattern(`/年|每年|/year|peryear|perannum`)

// doubtYearlyRate reports a yearly rate that was read as what a part of the year earned.
func (t *table) doubtYearlyRate(entries []entry) {
	if !t.changesInYear(entries) {
		return
	}
	for _, e := range entries {
		if h := e.under; e.isEarnedInPost() && !h.confirmed && !h.asked && !isZero(e.value.Text) && yearlyRate().MatchString(fold(h.text()+e.value.Text)) {
			h.asked = true
			t.doubt(e.value.Pos, "roster-column", lang.F("“%s”列写的是全年的标准，而此人任职不满一年，%s 已按任职月份的实际金额读取，未作折算。",
				"“%s” gives a yearly rate, and this person served only a part of the year. But %s was read as the amount for the months served, and is not prorated.", h.text(), e.value.Text),
				h.remedy(lang.F("请把此列中任职不满一年者的金额改为任职月份的实际金额。已是实际金额的，在年度文件中写明：%s",
					"For everyone in this column who served a part of the year, enter the amount for those months. Once it has such amounts, say so in the year file: %s", t.mapping(h, e.name())),
					lang.F("请把此列中任职不满一年者的金额改为任职月份的实际金额，并把表头改为“%s”，单位不带“/年”。",
						"For everyone in this column who served a part of the year, enter the amount for those months. Then head it “%s”, with a unit that is not per year.", h.caption())))
		}
	}
}

// isEarnedInPost reports whether the column takes what a post earned, as against its standard.
func (c *column) isEarnedInPost() bool {
	return c.def.Level.Name == policy.PostLevel && c.def.Kind == formula.Money && !c.def.Input.Standing && !c.allows["standard"]
}

// allIn is the annual report's own wording for a total that includes everything.
var allIn = pattern(`税前(?:报酬|薪酬)总额|totalpre-taxpay|^(?:posts?\.)?total(?:\(.*\))?$`)

// doubtTotal asks whether a column such as 年薪合计 includes the amounts beside
// it. Where someone has a total alone, those are taken out of it, and not added.
func (t *table) doubtTotal() {
	total := t.headingOf("post.total")
	if total == nil || total.confirmed || allIn().MatchString(fold(total.text())) {
		return
	}
	alone := slices.DeleteFunc(slices.Clone(t.People.Items), func(person *source.Node) bool {
		return !slices.ContainsFunc(total.holders(person), func(post *source.Node) bool {
			return total.get(post) != nil && post.Get("basic") == nil && post.Get("performance") == nil && post.Get("stated") == nil
		})
	})
	var parts []lang.Text
	for _, c := range t.columns {
		if !slices.Contains(partsOfTotal, c.name()) || !slices.ContainsFunc(alone, c.hasAmount) {
			continue
		}
		if c.is("income.amount") {
			parts = append(parts, c.list.Label)
		} else {
			parts = append(parts, c.caption())
		}
	}
	if parts != nil {
		t.doubt(total.pos, "roster-column", lang.F("“%s”列已按%s读取，即已包含另列的%s，不再相加。", "“%s” was read as “%s”. So it is taken to include these, which are not added to it: %s.", total.text(), total.caption(), lang.List(parts)),
			total.remedy(lang.F("确已包含的，请在年度文件中确认：%s；并未包含的，请改为“基本薪酬”“绩效薪酬”两列，或把此列改为含上述各项的“税前薪酬总额”。",
				"If it does, confirm it in the year file: %s. If not, give basic and performance pay a column each, or make this column the total of them all, headed Total pre-tax pay.", t.mapping(total, total.column.name())),
				lang.T("并未包含的，请改为“基本薪酬”“绩效薪酬”两列，或把上述各项加进此列；此列已含上述各项之后，把表头改为“税前薪酬总额”。",
					"If it does not include them, give basic and performance pay a column each, or add them into this column. Once it has them all, head it Total pre-tax pay.")))
	}
}

// partsOfTotal are the columns that a total alone includes.
var partsOfTotal = []string{"post.allowance", "post.allowance_paid", "post.meeting_fees", "person.contributions", "person.special_award", "income.amount"}

// hasAmount reports whether the column gives a person more than nothing.
func (c *column) hasAmount(person *source.Node) bool {
	return slices.ContainsFunc(c.holders(person), func(n *source.Node) bool { return c.get(n) != nil && !isZero(c.get(n).Text) })
}

// doubtShared reports a merged amount that has just been counted a second time: for
// another person, post or column. It may be each one's, or their sum. Only a
// standard is plainly each one's.
func (t *table) doubtShared(e entry) {
	if e.within == "" || !e.def.InYuan() || isZero(e.value.Text) {
		return
	}
	t.counted[e.within] = append(t.counted[e.within], e.column)
	switch counted := t.counted[e.within]; {
	case len(counted) != 2:
	case counted[0] == e.column && e.under.phrase.all()["standard"]:
		t.remark(e.value.Pos, "merged-standard", lang.F("合并单元格 %s 的 %s 已读作其中每一行的%s。", "The merged cells %s give %s to each of their rows, as “%s”.", e.within, e.value.Text, e.caption()))
	default:
		t.doubt(e.value.Pos, "roster-merged", lang.F("合并单元格 %s 跨多人、多个岗位或多列，其中的 %s 已在所跨的每一处都全额计入，但它也可能是合计数。",
			"The merged cells %s span several people, posts or columns. Their %s was counted in full for each, but it may be the sum.", e.within, e.value.Text),
			lang.T("请取消合并，在每一格填写它自己的金额。", "Unmerge the cells, and enter in each its own amount."))
	}
}

// isYearsSum reports whether the column has an amount that builds up over the year, and is taken once for a person.
func (c *column) isYearsSum() bool {
	return c.isAmount() && !c.def.Input.Standing && !c.label["last"] && !c.label["standard"]
}

var inOneRow = lang.T("此项每人只取一个全年金额：分段填写的，请相加后把全年合计填在一行；重复填写的，只保留一行。其余各行留空。",
	"A person has one such amount for the year. If each row has its own part, add them up and enter the total in one row. If it is repeated, keep one. Leave the other rows blank.")

// doubtRepeated reports an amount that another of the person's rows has too, and that
// is counted once. In cells of their own, the two may as well be equal parts.
func (t *table) doubtRepeated(e entry, earlier *source.Node) {
	if !e.isAmount() || isZero(e.value.Text) {
		return
	}
	message := lang.F("同一人的%s在 %s 和此处都是 %s，只计了一次，没有相加。", "One person's “%s” is at %s and here too. The %s was counted once, and not added up.", e.caption(), placeOf(earlier), e.value.Text)
	if e.merged || !e.isYearsSum() {
		t.remark(e.value.Pos, "counted-once", message)
	} else {
		t.doubt(e.value.Pos, "roster-repeated", message, inOneRow)
	}
}

// remarkOnSum says that what a further post earned is added to the person's earlier ones.
func (t *table) remarkOnSum(person *source.Node, e entry) {
	if e.isEarnedInPost() && !e.merged && !isZero(e.value.Text) && e.hasAmount(person) {
		t.remark(e.value.Pos, "added-up", lang.F("%s %s 已读作此岗位自己的金额，与此人其他行的相加。", "“%s”, %s, was read as this post's own, and is added to that in the person's other rows.", e.caption(), e.value.Text))
	}
}
