package ledger

import (
	"slices"

	"nianxin/internal/base/lang"
	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/yearfile"
)

// remarkOnOverlaps reports the entries that may record money which another place
// records too. Both are counted, since there may really have been two sums.
func (b *builder) remarkOnOverlaps() {
	b.remarkOnCopies("repayments", "from_basic")
	b.remarkOnCopies("payments", "item", "due")
	for _, row := range b.rows("repayments") {
		b.remarkOnRepaid(row)
	}
	for _, person := range b.rows("people") {
		b.remarkOnOwnYear(person)
	}
}

// overlap reports the amount of a row, which is counted as well as another that is described.
func (b *builder) overlap(id string, row *yearfile.Row, other lang.Text) {
	b.remark(b.Person(field(row, "person").Value.Word), field(row, "amount").Pos, check(id, policy.Explain, lang.Text{}, lang.T("每笔款项只记一次", "Each sum is recorded once")),
		lang.F("此处的%s元与%s已分别计入。是同一笔的，请只保留一处；确是两笔的，请说明。",
			"This RMB %s is counted as well as %s. If they are the same money, keep only one. If they are not, say so.", amountOf(row).Grouped(), other))
}

// agree reports whether two rows are about the same person and year, and agree in some further keys.
func agree(a, b *yearfile.Row, keys ...string) bool {
	differs := func(key string) bool { return fold(field(a, key).Value.String()) != fold(field(b, key).Value.String()) }
	return !differs("person") && !differs("year") && !slices.ContainsFunc(keys, differs)
}

// remarkOnCopies reports the rows of a list that repeat an earlier one.
func (b *builder) remarkOnCopies(list string, keys ...string) {
	rows := b.rows(list)
	for i, row := range rows {
		same := func(above *yearfile.Row) bool { return amountOf(above) == amountOf(row) && agree(above, row, keys...) }
		if amountOf(row) > 0 && slices.ContainsFunc(rows[:i], same) {
			b.overlap("entered-twice", row, lang.T("前面完全相同的一项", "an entry above that is just the same"))
		}
	}
}

// remarkOnRepaid reports a repayment of pay for which an event, too, says what came back
// in this year. Last year's file has the events that were decided before its meetings.
func (b *builder) remarkOnRepaid(repayment *yearfile.Row) {
	events := b.rows("events")
	if last := b.posted[b.Year-1]; last != nil {
		events = slices.Concat(filter(last.File.Company.Rows("events"), func(row *yearfile.Row) bool { return dateOf(row).Year() == b.Year }), events)
	}
	for _, row := range events {
		repaid := field(row, "repaid").Value
		if given(row, "repaid") && repaid.Num.Sign() > 0 && amountOf(repayment) > 0 && agree(row, repayment) {
			b.overlap("repaid-twice", repayment, lang.F("追回事项中的当年已退回金额%s", "what the recovery itself gives as repaid, %s", repaid.InProse()))
			return
		}
	}
}

// remarkOnOwnYear reports the entries about this year's pay that a person's own inputs may stand for too.
func (b *builder) remarkOnOwnYear(person *yearfile.Row) {
	p := b.Person(person.Value("person.id").Word)
	if p == nil || p.accounts[b.Year] == nil {
		return
	}
	a := p.accounts[b.Year]
	theirs := func(list string) []*yearfile.Row {
		return filter(b.rows(list), func(row *yearfile.Row) bool { return b.Person(field(row, "person").Value.Word) == p })
	}
	onThisYear := func(row *yearfile.Row, kinds ...Kind) bool {
		return given(row, "amount") && amountOf(row) > 0 && field(row, "year").Value.Int() == b.Year && slices.Contains(kinds, kindsOf(row)[0])
	}
	for _, row := range theirs("payments") {
		if advances := a.of(Prepaid); len(advances) > 0 && onThisYear(row, Instalment) {
			b.overlap("paid-twice", row, lang.F("本年的预发绩效%s元", "the RMB %s that was prepaid in the year", advances[0].Amount.Grouped()))
		} else if paid := person.Entry("person.basic_paid"); paid != nil && onThisYear(row, Basic) {
			b.overlap("paid-twice", row, lang.F("实际已发基本年薪%s", "the basic pay actually paid, %s", paid.Value.InProse()))
		}
	}
	for _, row := range theirs("repayments") {
		if short := a.of(BasicSettlement); len(short) > 0 && field(row, "from_basic").Value.Yes && short[0].Amount == amountOf(row) {
			b.overlap("repaid-twice", row, lang.T("实际已发基本年薪中少发的相同金额", "the same amount, by which the basic pay actually paid falls short"))
		}
	}
	for _, row := range theirs("events") {
		takes := actionOf(row) == Cut || actionOf(row) == Recover
		if takes && onThisYear(row, Instalment) && person.Value("person.deduction").Amount().Fen() == amountOf(row) {
			b.overlap("deducted-twice", row, lang.T("相同金额的个人责任扣减", "a personal deduction of the same amount"))
		}
	}
}
