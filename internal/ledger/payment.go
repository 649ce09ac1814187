package ledger

import (
	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/yearfile"
)

// notePayment notes a payment of an item in the current year, or its return if
// the amount is negative.
func (b *builder) notePayment(item *Item, amount exact.Fen, assumed bool) {
	if amount == 0 {
		return
	}
	a := item.account
	a.lastChanged = b.now
	item.Assumed = item.Assumed || assumed
	if amount > 0 && item.Due != 0 && b.now > item.Due {
		item.PaidLate = append(item.PaidLate, AmountDue{b.now, amount})
	}
	a.person.Payments = append(a.person.Payments, Payment{Year: b.now, For: a.Year, Kind: item.Kind, Label: item.Label, Amount: amount, Assumed: assumed})
}

// recordedPayment is an entry under payments, as far as it has been posted.
type recordedPayment struct {
	row     *yearfile.Row
	account *Account
	left    exact.Fen
	matched bool // it names an item, as even an entry of zero must
}

// recordPayments enters what was really paid, in place of what the schedule
// says. What is left of an entry may be for pay that is released or added this year.
func (b *builder) recordPayments() []*recordedPayment {
	var payouts []*recordedPayment
	for _, row := range b.rows("payments") {
		if a := b.findAccount(row); a != nil {
			p := &recordedPayment{row: row, account: a, left: amountOf(row)}
			b.payOut(p)
			payouts = append(payouts, p)
		}
	}
	return payouts
}

func (b *builder) payOut(p *recordedPayment) {
	payable := balancesOf(filter(itemsOf(p.account, p.row), func(item *Item) bool {
		madeUp := item.Restated == b.now && item.Due == b.now+1
		return !item.isHeld() && (item.Due <= b.now || madeUp || given(p.row, "due"))
	}), NotYetDue)
	for i, part := range payable.inTurn(p.left) {
		item := payable[i].item
		item.recorded = b.now
		p.left -= part
		p.matched = true
		item.move(part, NotYetDue, Paid)
		b.notePayment(item, part, false)
	}
}

// assumePayments pays what falls due this year, and returns the items that have
// to wait for an event.
func (b *builder) assumePayments(delayed map[*Item]bool) (waiting []*Item) {
	for _, item := range b.fallingDue[b.now] {
		if b.awaitsApproval(item) {
			if item.recorded != b.now {
				b.fallingDue[b.now+1] = append(b.fallingDue[b.now+1], item)
			}
			continue
		}
		item.waiting = delayed[item]
		if item.waiting {
			waiting = append(waiting, item)
		} else {
			b.assumePaid(item)
		}
	}
	delete(b.fallingDue, b.now)
	return waiting
}

// assumePaid pays an item, unless the file records otherwise. What a record
// leaves unpaid stays due until another records it.
func (b *builder) assumePaid(item *Item) {
	if amount := item.States.NotYetDue; item.recorded != b.now {
		item.move(amount, NotYetDue, Paid)
		b.notePayment(item, amount, true)
	}
}

// finishPayments pays what the year's decisions have made, or left, payable.
func (b *builder) finishPayments(payouts []*recordedPayment, waiting []*Item) {
	for _, p := range payouts {
		if p.left > 0 {
			b.payOut(p)
		}
		if p.left > 0 || !p.matched {
			b.problems.Add(field(p.row, "amount").Pos, "more-than-there-is",
				lang.F("%s：记录支付%s元，而%d年可支付的为%s元", "%s: %s is recorded as paid, but what can be paid in %d is %s",
					subject(p.account, p.row), amountOf(p.row).Grouped(), b.now, (amountOf(p.row)-p.left).Grouped()),
				lang.T("请核对金额和所属年度。提前支付的，用 due 写明原定年度；已止付的，须在 events 下解除止付。",
					"Check the amount and the year. For an early payment, give the year it was due as due. Stopped pay must be released under events."))
		}
	}
	for _, item := range waiting {
		item.waiting = false
		b.assumePaid(item)
	}
}
