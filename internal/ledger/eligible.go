package ledger

import (
	"slices"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/yearfile"
)

func actionOf(row *yearfile.Row) Action { return Action(field(row, "action").Value.Word) }

// withholds reports whether the action keeps unpaid money from being paid.
func (a Action) withholds() bool { return a == Stop || a == Cut }

// eligibleBalances returns the money that the action can take, in the order it takes it,
// and the base to which a share applies. A recovery's base includes what earlier events
// took, so that shares adding up to more than the whole are refused.
func (a Action) eligibleBalances(items []*Item, withholdFirst bool) (from balances, base exact.Fen) {
	switch a {
	case Stop:
		from = balancesOf(items, NotYetDue)
	case Release:
		from = balancesOf(items, Stopped)
	case Cut:
		from = balancesOf(items, Stopped, NotYetDue)
	case Recover:
		if withholdFirst {
			from = balancesOf(items, Stopped, NotYetDue)
		}
		from = append(from, balancesOf(items, Paid)...)
		for _, item := range items {
			base += item.recoveredByEvents
			if withholdFirst {
				base += item.cutByEvents
			}
		}
	}
	return from, base + from.total()
}

// basis names the base that eligibleBalances gives.
func (a Action) basis(items []*Item, withholdFirst bool) Basis {
	switch {
	case a == Release:
		return OfStopped
	case a == Recover && withholdFirst:
		return OfWhole
	case a == Recover:
		return OfPaid
	case a == Stop && len(balancesOf(items, Stopped)) > 0:
		return OfUnstopped
	}
	return OfUnpaid
}

// remedy is for an event that asks for more than is within reach, by an excess.
func (a Action) remedy(year int, takenBefore bool, excess exact.Fen) lang.Text {
	switch a {
	case Release:
		return lang.T("只能解除已止付的金额。", "Only what is stopped can be released.")
	case Recover:
		if takenBefore || excess <= 0 {
			return lang.T("同一笔钱不能追回两次；尚未支付的，请用 action: cut。", "The same money cannot be recovered twice. For what is unpaid, use action: cut.")
		}
		return lang.F("请核对金额。超出的%s元尚未支付的，请从本项中减去，另写一项并用 action: cut。",
			"Check the amount. If the other RMB %s is still unpaid, take it off this event, and add one for it with action: cut.", excess.Grouped())
	}
	return lang.F("%d年到期的一期视为已先行支付：实际未付的，请另写一项并加上 due: %[1]d；已付的，请用 action: recover。",
		"What fell due in %d counts as paid first. If it was not, add an event with due: %[1]d; if it was, use action: recover.", year)
}

// delayedByEvents finds the payments of this year that must wait for a stop or a cut:
// those that the event names by their due year, or that are all it can apply to.
func (b *builder) delayedByEvents() map[*Item]bool {
	delayed, fallingDue := map[*Item]bool{}, map[*Item]bool{}
	for _, item := range b.fallingDue[b.now] {
		fallingDue[item] = item.recorded != b.now
	}
	b.beforePayment = map[*yearfile.Row]bool{}
	for _, row := range b.rows("events") {
		p, year := b.Person(field(row, "person").Value.Word), field(row, "year").Value.Int()
		if p == nil || p.accounts[year] == nil || !actionOf(row).withholds() {
			continue
		}
		from, _ := actionOf(row).eligibleBalances(itemsOf(p.accounts[year], row), false)
		dueNow := func(p balance) bool { return p.state == NotYetDue && fallingDue[p.item] }
		if !given(row, "due") && slices.ContainsFunc(from, func(p balance) bool { return !dueNow(p) }) {
			continue
		}
		b.beforePayment[row] = true
		for _, p := range from {
			if dueNow(p) {
				delayed[p.item] = true
			}
		}
	}
	return delayed
}

// paidBefore returns how much of the items is assumed to have been paid on
// schedule this year, whatever has since been asked back.
func (b *builder) paidBefore(items []*Item) (amount exact.Fen) {
	for _, item := range items {
		if item.Due == b.now && item.Assumed && item.account.Year < b.now {
			amount += item.States.Paid + item.States.OwedBack + item.States.Recovered
		}
	}
	return amount
}
