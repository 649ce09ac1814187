package ledger

import (
	"nianxin/internal/exact"
	"nianxin/internal/lang"
	"nianxin/internal/yearfile"
)

// changeHands notes a payment of an item in the current year, or its return if
// the amount is negative.
func (b *builder) changeHands(item *Item, amount exact.Fen, assumed bool) {
	if amount == 0 {
		return
	}
	a := item.account
	a.moved, item.Assumed = b.now, item.Assumed || assumed
	a.person.Payments = append(a.person.Payments, Payment{Year: b.now, For: a.Year, Kind: item.Kind, Label: item.Label, Amount: amount, Assumed: assumed})
}

// recordPayment enters what was really paid, in place of what the schedule says.
func (b *builder) recordPayment(row *yearfile.Row) {
	a := b.find(row)
	if a == nil {
		return
	}
	payable := potsOf(only(itemsOf(a, row), func(item *Item) bool {
		return item.Kind != Held && (item.Due <= b.now || given(row, "due"))
	}), NotYetDue)
	if len(payable) == 0 && amountOf(row) == 0 || amountOf(row) > payable.total() {
		b.problems.Add(field(row, "amount").Pos, "more-than-there-is",
			lang.F("%s：记录支付%s元，而%d年可支付的为%s元", "%s: %s is recorded as paid, but what can be paid in %d is %s", subject(a, row), amountOf(row).Grouped(), b.now, payable.total().Grouped()),
			lang.T("请核对金额和所属年度。提前支付的，用 due 写明原定年度；已止付的，须先在以前年度解除止付。",
				"Check the amount and the year. For an early payment, give the year it was due as due. Stopped pay must first be released, in an earlier year."))
		return
	}
	for i, part := range payable.inTurn(amountOf(row)) {
		item := payable[i].item
		item.recorded = b.now
		item.move(part, NotYetDue, Paid)
		b.changeHands(item, part, false)
	}
}

// assumePayments pays what falls due this year, unless the file records
// otherwise. What a record leaves unpaid stays due until another records it.
func (b *builder) assumePayments() {
	for _, item := range b.falling[b.now] {
		if amount := item.States.NotYetDue; item.recorded != b.now {
			item.move(amount, NotYetDue, Paid)
			b.changeHands(item, amount, true)
		}
	}
	delete(b.falling, b.now)
}

// recordRepayment enters money that came back. It goes first to an excess that
// was paid in advance, and last to a penalty.
func (b *builder) recordRepayment(row *yearfile.Row) {
	a := b.find(row)
	if a == nil {
		return
	}
	var owed pots
	for _, kinds := range [][]Kind{{ExcessPrepaid, ExcessBasic}, {Basic, BasicSettlement, Allowance, Prepaid, Instalment, Award, TermIncentive}, {Surcharge}} {
		owed = append(owed, potsOf(a.of(kinds...), OwedBack)...)
	}
	if len(owed) == 0 || amountOf(row) > owed.total() {
		b.problems.Add(field(row, "amount").Pos, "more-than-there-is",
			lang.F("%s%d年度：记录退回%s元，而应退回的为%s元", "%s, %d: %s is recorded as repaid, but what is owed back is %s", a.person.Name, a.Year, amountOf(row).Grouped(), owed.total().Grouped()),
			lang.T("请核对金额和所属年度。追回决定与退款在同一年的，将退款写在该事项的 repaid 中。",
				"Check the amount and the year. Money that came back in the year of the decision goes in that event's repaid."))
		return
	}
	b.receive(owed, amountOf(row))
}

func (b *builder) receive(owed pots, amount exact.Fen) {
	for i, part := range owed.inTurn(amount) {
		item := owed[i].item
		item.recorded = b.now
		item.move(part, OwedBack, Recovered)
		b.changeHands(item, -part, false)
	}
}

// assumeReturns settles excess advances by the policy's method. What a decision
// recovers is different: it is owed until a file records its return.
func (b *builder) assumeReturns(months map[*Person]*Months) {
	var open []*Item
	for _, item := range b.excess {
		p, amount := item.account.person, item.States.OwedBack
		fromBasic := item.Kind == ExcessPrepaid && item.account.recovery.FromNextBasic
		switch {
		case item.recorded != 0 && item.recorded >= item.Due:
			continue
		case item.Due > b.now, fromBasic && months[p] == nil:
			amount = 0
		case fromBasic:
			amount = months[p].deduct(amount)
		}
		item.move(amount, OwedBack, Recovered)
		if b.changeHands(item, -amount, true); amount > 0 {
			p.Payments[len(p.Payments)-1].FromBasic = fromBasic
		}
		if item.States.OwedBack > 0 {
			open = append(open, item)
		}
	}
	b.excess = open
}
