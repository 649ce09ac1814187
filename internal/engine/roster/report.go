package roster

import (
	"fmt"
	"slices"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/read/chars"
	"nianxin/internal/read/scalar"
	"nianxin/internal/read/sheet"
	"nianxin/internal/read/tidy"
)

// report adds a column to the read-back, and to the doubts if the user must decide on it.
func (t *table) report(h *heading) {
	back := Column{Letter: sheet.Letter(h.index), Heading: h.text(), Name: h.name, Use: h.use, Unsure: h.certainty == unsure && len(h.cells) > 0}
	if len(h.cells) > 0 {
		back.Sample = chars.Brief(h.cells[0])
	}
	if h.column != nil {
		back.Key, back.Label, back.Unit = h.column.name(), h.caption(), h.unitText()
		if _, _, isSpan := cutSpan(back.Sample); isSpan && t.endOf(h.column) != nil {
			back.Label = lang.List([]lang.Text{h.caption(), t.endOf(h.column).caption()})
		}
	}
	subject := lang.F("名册 %s 列“%s”", "Column %s of the roster, “%s”,", back.Letter, h.text())
	if h.rows == nil {
		subject = lang.F("名册 %s 列没有表头，", "Column %s of the roster has no heading, and", back.Letter)
	}
	switch {
	case back.Unsure:
		why := lang.T("表头不足以确定其含义", "its heading leaves room for doubt")
		if t.sheet.ColumnHidden(h.index) {
			why = lang.T("此列是隐藏的", "it is hidden")
		}
		hint := lang.F("请在年度文件中确认：%s；不应读取的，改写 ignore。", "Confirm it in the year file: %s. To leave it out, write ignore there instead.", t.mapping(h, back.Key))
		if how := h.def.Hint(); !how.IsZero() {
			hint = lang.F("%s该项的填法：%s", "%s About this input: %s", hint, how)
		}
		t.doubt(h.pos, "roster-column", lang.F("%s已按%s读取，但%s。", "%s was read as “%s”, but %s.", subject, h.caption(), why), hint)
	case h.rival != nil:
		c, rival := h.suggested[0], h.rival
		back.Suggested = []string{c.name()}
		both := fmt.Sprintf("{%s: %[3]s, %[2]s: %[3]s}", tidy.Quote(rival.name), tidy.Quote(h.name), c.name())
		t.doubt(h.pos, "roster-column", lang.F("%s未被读取：它与“%s”都是%s。", "%s was not read, since “%s” is %s too.", subject, rival.text(), c.caption()),
			lang.F("两列应当相加的，请在年度文件中写明：%s；其中一列已含在另一列之内或不需读取的，把该列的键名换成 ignore。",
				"To add them up, say so in the year file: %s. If one is included in the other, or is not needed, write ignore for that one.", t.entryFor("columns", both)))
	case h.use == Undecided:
		otherwise := lang.T("须读取的，把 ignore 换成项目名称，可选的名称见 nianxin check 在各列读法之后列出的清单。如果此列表明某人不是本公司董事、高管的，须先删去其所在行。",
			"To have it read, write in place of ignore one of the labels that nianxin check lists. If it shows that someone is not the company's director or executive, first delete their row.")
		if near := t.resembling(h); near != nil {
			otherwise = lang.F("名称相近的项目有%s，确是该项的，把 ignore 换成它的键名。不是该项而%s", "Its name is like %s. If it is that, write the key in place of ignore. Or else: %s", describe(near), otherwise)
		}
		if h.phrase.all()["last"] && h.phrase.core["months"] {
			otherwise = lang.T("它是上年计薪月数的，把 ignore 换成 person.last_year.months，否则上年按12个月计算。",
				"If it is the months paid last year, write person.last_year.months in place of ignore. Otherwise last year counts as 12 months.")
		} else if h.phrase.core["months"] && h.suggested == nil || slices.ContainsFunc(h.cells, func(cell string) bool { return monthsServed().MatchString(fold(cell)) }) {
			otherwise = t.howMonthsAreCounted()
		} else if deferredShare().MatchString(fold(h.text())) {
			otherwise = t.whereSharesGo()
		} else if h.suggested != nil {
			otherwise = h.offer()
		} else if amount := t.headingOf("income.amount"); h.subject != nil && amount != nil {
			otherwise = lang.F("“%s”列是%s的，另须写明：%s", "If the column “%s” is %s, also say: %s", amount.text(), describe(h.subject), t.mapping(amount, h.subject[0].name()))
		} else if h.isWithheld() {
			otherwise = lang.T("薪酬按税前金额填写，代扣的税款和个人缴纳部分不从中扣除，无须读取。",
				"Pay is entered before tax. What is withheld for tax or a person's own contributions is not taken off it, and need not be read.")
		} else if h.phrase.all()["payer"] {
			otherwise = lang.T("由其他单位支付的，不是从公司获得的报酬：须先把此人的薪酬改为本公司支付的部分，没有的填0。",
				"What another body pays is not pay from the company. First change such a person's pay to the company's part, or to 0.")
		} else if h.phrase.unit.counter == scalar.PerMonth {
			otherwise = lang.T("须读取的，请把按月计的金额改为本年的金额，并改正表头。", "To have it read, change its monthly amounts to those for the year, and correct the heading.")
		} else if h.phrase.all()["term"] && t.Term == nil {
			otherwise = lang.T("本年是任期最后一年的，先在年度文件中填写 term，任期考核和任期激励的列才能读取。",
				"If this is the last year of a term, add the section term to the year file, so that the term's results and incentive can be read.")
		}
		if said := h.phrase.all(); said["standard"] && said["pay"] {
			otherwise = lang.F("%s该项目要求实际金额的，全年标准须先按任职月数折算。", "%s If that input takes actual amounts, first prorate a yearly rate by the months served.", otherwise)
		}
		otherwise = t.withCautions(h, otherwise)
		for _, c := range h.suggested {
			back.Suggested = append(back.Suggested, c.name())
		}
		t.doubt(h.pos, "roster-column", lang.F("%s未被读取，其内容可能影响薪酬或任职。", "%s was not read, though it may bear on pay or office.", subject),
			lang.F("不需读取的，请在年度文件中写明：%s；%s", "If it is not needed, say so in the year file: %s. %s", t.mapping(h, Ignore), otherwise))
	}
	t.ReadBack.Columns = append(t.ReadBack.Columns, back)
}

// withCautions adds to the hint for an unread column what a mapping would pass over.
func (t *table) withCautions(h *heading, hint lang.Text) lang.Text {
	add := func(zh, en string) { hint = lang.F("%s%s", "%s %s", hint, lang.T(zh, en)) }
	if t.sheet.ColumnHidden(h.index) {
		add("此列是隐藏的，可能已不再使用。", "The column is hidden, and may no longer be in use.")
	}
	if said := h.phrase.all(); said.meets(monetary) && (said["last"] || said["next"]) {
		add("表头写的是其他年度，其他年度的薪酬不能读作本年的。", "Its heading is for another year, whose pay must not be read as this year's.")
	}
	if slices.ContainsFunc(h.suggested, (*column).isAmount) {
		add("几列读作同一项的，金额相加，合计列不要与其分项同读。", "Columns that are read as one amount are added up, so never read a total with its parts.")
	}
	return hint
}

var deferredShare = pattern(`(?:递延|延期)(?:支付|兑现)?(?:比例|比率)|deferr(?:al|ed)(?:share|rate|ratio)`)

// whereSharesGo says what stands in place of a column with the share that is deferred.
func (r *reader) whereSharesGo() lang.Text {
	if d := r.schedule; d != nil && d.Input != nil {
		return lang.F("递延比例不按人填写，各年的兑现比例请填在年度文件的 %s 中，如 [70%%, 30%%]。",
			"Deferral is not entered by person. Give each year's share as %s in the year file, such as [70%%, 30%%].", d.Name)
	}
	return lang.T("递延比例由办法规定，不按人填写，请核对此列与办法是否一致。", "The policy sets the deferral, which is not entered by person. Check that this column agrees with it.")
}

// howMonthsAreCounted says what stands in place of a column of months served.
func (t *table) howMonthsAreCounted() lang.Text {
	dates := lang.T("年内任职、离任的，须先另设“任职日期”“离任日期”两列并填写日期，否则按全年在任计算。",
		"First add the columns Appointed and Left, with the dates of those who came or went in the year. Otherwise they count as in office throughout.")
	if t.headingOf("post.appointed") != nil || t.headingOf("post.left") != nil {
		dates = lang.T("计薪月数按任职日期和离任日期计算，未填日期的按全年在任计算。", "Months paid are counted from the dates of appointment and leaving. Anyone without them counts as in office throughout.")
	}
	rule := lang.Text{}
	if t.choosesMonths {
		rule = lang.T("公司的算法不是任职次月起薪的，在年度文件中填写 pay_policy.months，如“任职当月起薪”。",
			" If the company does not pay from the month after appointment, set pay_policy.months in the year file, such as same_month.")
	}
	return lang.F("%s算得的月数可能与此列不同，且不会与此列比对，请对照计算表核对；个别人起薪月份不同的，另设“起薪月份”（paid_from）一列。%s",
		"%s The months counted may differ from this column and are not compared with it, so check them in the calculation sheet. For someone whose pay starts in another month, add the column Paid from (paid_from).%s", dates, rule)
}

// monthsServed is a period without dates, such as 1-6月.
var monthsServed = pattern(`^\d{1,2}月?[-—~至到]+\d{1,2}月$`)

// offerColumns lists what a column that is still to be decided can be mapped to.
func (r *reader) offerColumns() {
	back := r.ReadBack
	if !slices.ContainsFunc(back.Columns, func(c Column) bool { return c.Use == Undecided }) {
		return
	}
	for _, c := range r.columns {
		if !c.english && !slices.ContainsFunc(back.Columns, func(read Column) bool { return read.Key == c.name() }) {
			back.Offered = append(back.Offered, lang.T(c.namedBy(c.caption().ZH, r.columns), c.namedBy(c.caption().EN, r.columns)))
		}
	}
}

// mapping writes the entry of the year file that maps the column.
func (t *table) mapping(h *heading, to string) lang.Text {
	return t.entryFor("columns", fmt.Sprintf("{%s: %s}", tidy.Quote(h.name), to))
}

func describe(columns []*column) lang.Text {
	var each []lang.Text
	for _, c := range columns {
		each = append(each, lang.F("%s（%s）", "%s (%s)", c.caption(), c.name()))
	}
	return lang.Join(each, lang.T("或", " or "))
}

// unitText names the unit of the column's bare numbers.
func (h *heading) unitText() lang.Text {
	switch scale := h.unit.scale; {
	case h.def.InYuan():
		text := lang.T("元", "RMB")
		if scale.Power() > 0 {
			text = lang.F("%[1]s元", "RMB %[2]s", scale, exact.Grouped(scale.Size().RatString()))
		}
		if h.monthly() {
			return lang.F("%s/月，乘以12", "%s a month, times 12", text)
		}
		return text
	case scale.Power() > 0:
		return lang.T(string(scale), exact.Grouped(scale.Size().RatString()))
	case scale == scalar.Bare:
		return lang.Text{}
	}
	return lang.Same(string(h.unit.scale))
}
