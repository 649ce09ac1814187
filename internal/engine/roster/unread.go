package roster

import (
	"slices"
	"strconv"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/read/chars"
	"nianxin/internal/read/scalar"
	"nianxin/internal/read/sheet"
)

// No list can hold every way to say that pay or office is not as the columns have
// it. So text that was not read is a doubt, unless it is known to be harmless.
// These patterns match a whole text, and a gap in them costs only a question.

const (
	signature = `(?:制表|填表|填报|编制|经办|联系|审核|复核|审批|审定|批准|(?:单位|部门|财务)?负责|董事长|总经理|preparedby|reviewedby|approvedby)人?(?:签[字名章]|\((?:签[字名章]|盖章)\))?(?::(?:\p{Han}{2,3}|[a-z]{2,20})?)?`
	stamp     = `(?:填报|编制)?单位(?:名称)?(?:\([盖公]章\))?:\p{Han}{2,30}公司|\(?[盖公]章\)?|(?:联系)?电话:[\d-]*`
	dateLine  = `(?:(?:制表|填表|填报)?(?:日期|时间):|date:)|[\d〇一二三四五六七八九]{0,4}年[\d一二三四五六七八九十]{0,2}月[\d一二三四五六七八九十]{0,3}日|\d{4}[-./]\d\d?[-./]\d\d?`
	unitLine  = `\(?(?:(?:本表|表中|以上)?(?:金额|货币)?单位(?:均?为|:)?)?(?:人民币)?[千万亿]?元\)?|unit:(?:rmb10,000|10,000yuan)`
	beforeTax = `(?:本表|表中|以上|上述)?(?:金额|薪酬|报酬|数据)?均?为税前(?:数|金额)?`
	groupName = `(?:[现离新]任|非?独立|内部|外部|职工|专职|其他|本部|企业|公司)*(?:董事长?|监事|独董|高管|高级管理人员|人员|经理层|领导班子|负责人|正职|副职)(?:成员|人员)?|(?:independent|executive)?directors|executives`
	numbering = `^(?:注|备注|说明|notes?)?:?(?:\(?[\d一二三四五六七八九十]{1,2}[).、])?`
)

var (
	harmlessLine = pattern(numbering + `(?:(?:` + signature + `|` + stamp + `|` + dateLine + `|` + unitLine + `|` + beforeTax + `|` + groupName + `|[第共]\d+页|以下空白)[、,;。:及和_]*)*$`)
	// harmlessHeading is over particulars that bear neither on pay nor on whose officer a person is.
	harmlessHeading = pattern(`^(?:(?:最高|全日制)?(?:学历|学位)|文化程度|民族|籍贯|政治面貌|职称|(?:所学)?专业|(?:电子)?邮箱|开户银?行|(?:本人|领款人)?签[字名章收]|(?:员工|人员)?[工编]号|education|e-?mail|signature)$`)
)

// tentative is in the name or the title of a table, or the label of its total, if the amounts are not yet settled.
var tentative = pattern(`预估|暂估|估算|预计|预测|预算|测算|试算|模拟|草稿|草案|初稿|初步|讨论稿|征求意见|暂定|待定|待审|未经审|draft|estimate|forecast|provisional|preliminary|budget`)

// isHarmless reports whether a column is known to say nothing of pay or office.
func (h *heading) isHarmless() bool {
	said := h.phrase.core
	particular := said["aside"] || said["age"] || said["change"] && (said["shares"] || said["reason"])
	return particular && !said.without(setOf("assess")).meets(monetary) || harmlessHeading().MatchString(fold(h.phrase.text))
}

// aside is a remark, a comment or a note: words that a reader of the table sees, and that give no value.
type aside struct {
	sheet.Cell
	dismissal lang.Text // how to say that it was seen
}

// asides returns a row's remarks and comments.
func (t *table) asides(row sheet.Row) (asides []aside) {
	for _, h := range t.headings {
		if cell := row.At(h.index); h.use == PassedOver && isRemarks(h) && !cell.Merged && cell.Text != "" && !isBlank(cell) && !scalar.IsNone(cell.Text) {
			asides = append(asides, aside{cell, lang.F("在年度文件中写明：%s", "say so in the year file: %s", t.mapping(h, Ignore))})
		}
	}
	return append(asides, t.comments(row)...)
}

func (t *table) comments(row sheet.Row) (asides []aside) {
	for _, comment := range t.sheet.Comments[row.Number] {
		if t.headingOver(comment).use != Ignored {
			asides = append(asides, aside{comment, lang.T("删去这条批注。", "delete the comment.")})
		}
	}
	return asides
}

// doubtNote reports a row that gave no value, unless it is harmless or has just been reported.
func (t *table) doubtNote(row sheet.Row) {
	text, pos := textOf(row), ownCells(row)[0].Pos
	if !harmlessLine().MatchString(fold(text)) && !slices.ContainsFunc(t.Doubts, func(p *diag.Problem) bool { return p.Pos == pos }) {
		t.doubtAside(aside{sheet.Cell{Text: text, Pos: pos}, lang.F("在年度文件中写明：%s", "say so in the year file: %s", t.ignoring(strconv.Itoa(row.Number)))})
	}
}

// isAccountedFor reports whether an unread cell is a serial number, or is in a column that is ignored or reported as a whole.
func (t *table) isAccountedFor(cell sheet.Cell) bool {
	h := t.headingOver(cell)
	return h.use == Ignored || h.use == Undecided || h.column != nil || h.isHarmless() || isSerial(h) && serialNumber().MatchString(fold(cell.Text))
}

func (t *table) doubtAside(asides ...aside) {
	for _, a := range asides {
		t.doubt(a.Pos, "roster-remark", lang.F("这段文字未被读取，请核对它是否影响薪酬或任职：%s", "These words were not read. Check whether they bear on pay or office: %s", chars.Brief(unpadded(a.Text))),
			lang.F("有影响的，请改正金额或填入相应的列；年内有变动的，写明任职、离任日期；不是本公司董事、高管的，删去其所在行。核对之后，%s",
				"If they do, correct the amounts or enter it in a column. Give the dates of a change in the year, and delete the row of anyone who is not the company's director or executive. Once that is checked, %s", a.dismissal))
	}
}
