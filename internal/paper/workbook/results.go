package workbook

import (
	"fmt"
	"math/big"
	"slices"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/pay"
	"nianxin/internal/render/xlsx"
)

// results returns the first sheet, and the comparison that its verdicts sum up.
func (b *book) results() (results, compared *xlsx.Sheet) {
	s, c := b.newSheet(lang.T("结果", "Results"), 30, 18), b.newComparison()
	columns := 7
	for _, scopes := range [][]*pay.Scope{b.People(), b.Members()} {
		if len(scopes) > 0 {
			columns = max(columns, 2+len(b.resultsOf(scopes[0])))
		}
	}
	s.Widths, s.Landscape = append(s.Widths, slices.Repeat([]float64{16}, columns-2)...), true

	company := b.Company.Figure("company.name").Value().Text
	b.head(s, lang.F("%d年度薪酬计算工作簿", "Pay workbook for %d", b.Year), lang.F(
		"%s，依据《%s》。金额单位：元。修改输入表或参数表中的黄底单元格，各项结果随之重算；不检查修改是否符合办法的限制。",
		"%s, under its %s. Amounts are in yuan. Change a yellow cell among the inputs or parameters and every result follows; the policy's limits are not checked.",
		company, b.Policy.Title), columns)
	verdict := xlsx.Ref{Row: s.Add()}
	s.Frozen.Row = verdict.Row + 1

	c.table(s, lang.T("姓名", "Name"), b.People())
	c.table(s, lang.T("任期激励对象", "Served in the term"), b.Members())
	s.Add()
	s.Add(b.headings(lang.T("公司", "Company"), comparedHeading(), lang.T("数值", "Value"))...)
	for _, r := range b.resultsOf(b.Company) {
		s.Add(b.cell(r.label, xlsx.Body), c.compare(lang.T("公司", "Company"), r), b.shown(r))
	}

	differing := c.differing(c.sheet.Frozen.Row)
	agreed := b.inline(lang.T("全部结果与计算程序一致。", "Every result agrees with the calculator."))
	differ := b.inline(lang.T("与计算程序不一致的结果项数：", "Results that differ from the calculator's: "))
	s.Rows[verdict.Row] = []xlsx.Cell{{Value: xlsx.Text(agreed), Look: xlsx.Band, Span: columns,
		Formula: fmt.Sprintf("IF(%[1]s=0,%s,%s&%[1]s)", differing, xlsx.Quote(agreed), xlsx.Quote(differ))}}
	s.Highlights = []xlsx.Highlight{{Cells: xlsx.Range{From: verdict, To: verdict}, When: verdict.String() + "<>" + xlsx.Quote(agreed)}}
	c.highlight(s)
	c.highlight(c.sheet)
	return s, c.sheet
}

func comparedHeading() lang.Text { return lang.T("与计算程序核对", "Against the calculator") }

// table adds a row of results for each scope, and the totals of the money.
func (c comparison) table(s *xlsx.Sheet, heading lang.Text, scopes []*pay.Scope) {
	if len(scopes) == 0 {
		return
	}
	columns, headings := c.resultsOf(scopes[0]), []lang.Text{heading, comparedHeading()}
	for _, r := range columns {
		headings = append(headings, r.label)
	}
	s.Add()
	first := 1 + s.Add(c.headings(headings...)...)
	totals := make([][]*big.Rat, len(columns))
	for _, scope := range scopes {
		results := c.resultsOf(scope)
		row := []xlsx.Cell{c.cell(scope.Name, xlsx.Body), c.compare(scope.Name, results...)}
		for i, r := range results {
			row = append(row, c.shown(r))
			totals[i] = append(totals[i], r.cells[c.column[r.scope]].Num)
		}
		s.Add(row...)
	}
	row := []xlsx.Cell{c.cell(lang.T("合计", "Total"), xlsx.Total), {Look: xlsx.Total}}
	for i, r := range columns {
		cell := xlsx.Cell{Look: xlsx.Total, Format: xlsx.Money}
		if r.kind == formula.Money {
			amounts := xlsx.Range{From: xlsx.Ref{Row: first, Column: len(row)}, To: xlsx.Ref{Row: len(s.Rows) - 1, Column: len(row)}}
			cell.Value = xlsx.Number(sum(totals[i]))
			cell.Formula = fmt.Sprintf("IF(COUNTIF(%[1]s,%[2]s)>0,%[2]s,ROUND(SUM(%[1]s),2))", amounts, xlsx.Quote(c.checkInputsNotice()))
		}
		row = append(row, cell)
	}
	s.Add(row...)
	for i, scope := range scopes {
		c.payable(s, lang.F("%s：扣减后应付", "%s: payable after what is withheld", scope.Name), xlsx.Body, first+i, scope)
	}
	c.payable(s, lang.T("扣减后应付合计", "Total payable after what is withheld"), xlsx.Total, first+len(scopes), scopes...)
}

// payable repeats a row of results, less what the ledger withholds from the scopes
// in it. It adds nothing if that is nothing.
func (c comparison) payable(s *xlsx.Sheet, label lang.Text, look xlsx.Look, assessedRow int, scopes ...*pay.Scope) {
	columns := c.resultsOf(scopes[0])
	assessed, withheld := make([]exact.Fen, len(columns)), make([]exact.Fen, len(columns))
	for _, scope := range scopes {
		for i, r := range c.resultsOf(scope) {
			if f := r.scope.Figure(r.def.Name); r.kind == formula.Money {
				assessed[i] += f.Value().Amount().Fen()
				withheld[i] += c.Withheld(f)
			}
		}
	}
	if !slices.ContainsFunc(withheld, func(amount exact.Fen) bool { return amount != 0 }) {
		return
	}
	row := []xlsx.Cell{c.cell(label, look), {Look: look}}
	for i, r := range columns {
		cell := xlsx.Cell{Look: look, Format: xlsx.Money}
		if r.kind == formula.Money {
			cell.Value = xlsx.Number((assessed[i] - withheld[i]).Yuan())
			cell.Formula = fmt.Sprintf("IF(ISTEXT(%[1]s),%[1]s,ROUND(%[1]s-(%s),2))", xlsx.Ref{Row: assessedRow, Column: len(row)}, withheld[i])
		}
		row = append(row, cell)
	}
	s.Add(row...)
}
