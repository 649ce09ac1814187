package ledger

import (
	"cmp"
	"math"
	"slices"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/yearfile"
)

// recordRepayment enters money that came back. It goes first to an excess that
// was paid in advance, then to the oldest debt, and last to a penalty.
func (b *builder) recordRepayment(row *yearfile.Row, months map[*Person]*Months) {
	a := b.findAccount(row)
	if a == nil {
		return
	}
	var owed balances
	pay := []Kind{Basic, BasicSettlement, Allowance, Prepaid, Instalment, Held, Award, TermIncentive}
	for _, item := range a.policy.PayItems {
		pay = append(pay, Kind(item.Name))
	}
	for _, kinds := range [][]Kind{{ExcessPrepaid, ExcessBasic}, pay, {Surcharge}} {
		owed = append(owed, balancesOf(a.of(kinds...), OwedBack)...)
	}
	amount, fromBasic := amountOf(row), field(row, "from_basic").Value.Yes
	refuse := func(limit lang.Text, most exact.Fen) {
		b.problems.Add(field(row, "amount").Pos, "more-than-there-is",
			lang.F("%s%d年度：记录退回%s元，而%s为%s元", "%s, %d: %s is recorded as repaid, but %s is %s", a.person.Name, a.Year, amount.Grouped(), limit, most.Grouped()),
			lang.T("请核对金额和所属年度。已写在事项的 repaid 中的，不要重复记录。", "Check the amount and the year. Do not repeat what an event's repaid records."))
	}
	if len(owed) == 0 || amount > owed.total() {
		refuse(lang.T("应退回的", "what is owed back"), owed.total())
		return
	}
	if fromBasic {
		if taken := months[a.person].deduct(amount); taken < amount {
			refuse(lang.T("本年可供扣回的基本年薪", "the basic pay to take it from"), taken)
			return
		}
	}
	excess := balancesOf(a.of(ExcessPrepaid, ExcessBasic), OwedBack).total()
	b.creditEvents(a, max(0, amount-excess), owed.total()-excess)
	parts := owed.inTurn(amount)
	if b.followsDates() {
		parts = owed.oldestFirst(amount)
	}
	for i, part := range parts {
		item := owed[i].item
		// Cash that covers part of an excess leaves the policy to deduct the rest.
		if !item.OutOfBasic() || fromBasic || amount == 0 {
			item.recorded = b.now
		}
		b.receive(item, part, false, fromBasic)
	}
}

// claim is what one decision made owed back of an item.
type claim struct {
	decision int
	amount   exact.Fen
}

// decisionNumber counts the decision that is being posted, from 1.
func (b *builder) decisionNumber() int { return len(b.Events) + len(b.Restatements) + 1 }

// oldestFirst divides a repayment between debts by the order of the decisions
// that made them. What no decision made comes before those, and a penalty after.
func (ps balances) oldestFirst(amount exact.Fen) []exact.Fen {
	type debt struct {
		claim
		index int
	}
	var debts []debt
	for i, p := range ps {
		rest := claim{amount: p.item.States.OwedBack}
		for _, c := range slices.Backward(p.item.claims) {
			c.amount = min(c.amount, rest.amount)
			rest.amount -= c.amount
			debts = append(debts, debt{c, i})
		}
		if p.item.Kind == Surcharge {
			rest.decision = math.MaxInt
		}
		debts = append(debts, debt{rest, i})
	}
	slices.SortStableFunc(debts, func(a, b debt) int { return cmp.Compare(a.decision, b.decision) })
	parts := make([]exact.Fen, len(ps))
	for _, d := range debts {
		part := min(d.amount, amount)
		parts[d.index] += part
		amount -= part
	}
	return parts
}

// creditEvents adds a repayment to what has come back for the year's recoveries. Of
// all that decisions have left owing on the account, any other debt is repaid first.
func (b *builder) creditEvents(a *Account, amount, owed exact.Fen) {
	events := filter(b.Events, func(e *Event) bool {
		return e.Person == a.person.ID && e.For == a.Year && (e.Decided == b.now || e.DatedAfter(b.now-1))
	})
	for _, e := range events {
		owed -= e.OwedBack + e.Surcharge - e.Repaid
	}
	amount = max(0, amount-max(0, owed))
	for _, e := range events {
		if !e.DatedAfter(b.now) {
			part := min(amount, e.OwedBack+e.Surcharge-e.Repaid)
			e.Repaid += part
			amount -= part
		}
	}
}

// assumeReturns settles excess advances by the policy's method. What a decision
// recovers, and what a leaver owes, is owed until a file records its return.
func (b *builder) assumeReturns(months map[*Person]*Months) {
	var open []*Item
	for _, item := range b.excess {
		if item.recorded != 0 && item.recorded >= item.Due {
			continue
		}
		if amount := item.States.OwedBack; item.Due <= b.now {
			if item.OutOfBasic() {
				amount = months[item.account.person].deduct(amount)
			} else if b.hasLeft(item.account.person) {
				amount = 0
			}
			b.receive(item, amount, true, item.OutOfBasic())
		}
		if item.States.OwedBack > 0 {
			open = append(open, item)
		}
	}
	b.excess = open
}

// OutOfBasic reports whether the policy takes the item out of later basic pay.
func (item *Item) OutOfBasic() bool {
	return item.Kind == ExcessPrepaid && item.account.policy.Recovery.FromNextBasic
}

// receive enters the return of money that is owed back.
func (b *builder) receive(item *Item, amount exact.Fen, assumed, fromBasic bool) {
	item.move(amount, OwedBack, Recovered)
	b.notePayment(item, -amount, assumed)
	if amount > 0 {
		payments := item.account.person.Payments
		payments[len(payments)-1].FromBasic = fromBasic
	}
}
