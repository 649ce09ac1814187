package ledger

import (
	"math/big"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/policy"
)

// movedPay is held pay that an event names but cannot reach, because it has gone
// into a term incentive or has been returned.
type movedPay struct {
	amount exact.Fen
	to     *Account // where it is now
	kind   Kind     // TermIncentive, or Held if it was returned
}

// movedFrom returns the held pay among an account's items that is beyond an action.
// What was cut before the term ended, or what the incentive fell short by, is no part of it.
func (b *builder) movedFrom(a *Account, items []*Item, action Action) movedPay {
	held := filter(items, func(item *Item) bool { return item.Kind == Held })
	to := a.heldInto
	switch {
	case to == nil && action.withholds():
		return movedPay{balancesOf(held, Paid).total(), a, Held}
	case to == nil || len(held) == 0:
		return movedPay{}
	}
	var incentive exact.Fen
	for _, member := range b.posted[to.Year].members {
		if b.Person(member.ID) == a.person {
			incentive = member.Fen(policy.TermIncentive)
		}
	}
	amount := a.split.payable + a.split.stopped
	if action == Release {
		amount = min(a.split.stopped, to.Stopped(TermIncentive))
	}
	if all := to.termSplit.payable + to.termSplit.stopped + to.termSplit.cut; incentive < all {
		amount = times(amount, big.NewRat(int64(incentive), int64(all)))
	}
	return movedPay{amount, to, TermIncentive}
}

// reach returns the action that can carry a decision to the pay where it is now, and
// how much it can take. That is the decision's own action, if it can take anything.
func (m movedPay) reach(decided Action) (Action, exact.Fen) {
	if m.amount <= 0 {
		return decided, 0
	}
	actions := map[Action][]Action{Stop: {Stop, Recover}, Release: {Release}, Cut: {Cut, Recover}, Recover: {Recover, Cut}}
	for _, action := range actions[decided] {
		if from, _ := action.eligibleBalances(m.to.of(m.kind), m.to.policy.Recovery.WithholdFirst); from.total() > 0 {
			return action, min(m.amount, from.total())
		}
	}
	return decided, 0
}

// whereabouts is a clause that says what has become of the pay.
func (m movedPay) whereabouts() lang.Text {
	if m.kind == Held {
		return lang.T("已经返还", "has been returned")
	}
	return lang.F("已转入截至%d年的任期激励", "has gone into the tenure incentive for the term that ended in %d", m.to.Year)
}

// keys spells the event that reaches the pay.
func (m movedPay) keys(action Action) lang.Text {
	const keys = "year: %d, item: %s, action: %s"
	return lang.F(keys, keys, m.to.Year, string(m.kind), string(action))
}

// remedy is for an event that asks for more than is within reach, by an excess. It
// names the way to the moved pay, and leaves any more of the excess to the action's own remedy.
func (m movedPay) remedy(decided Action, year int, takenBefore bool, excess exact.Fen) lang.Text {
	action, reached := m.reach(decided)
	if reached == 0 {
		return decided.remedy(year, takenBefore, excess)
	}
	hint := lang.F("该年度留存的绩效年薪%s元%s。这部分请从本项中减去，另写一项：%s。",
		"RMB %s that was held for that year %s. Take that part off this event, and enter it as one with %s.", reached.Grouped(), m.whereabouts(), m.keys(action))
	if excess <= reached {
		return hint
	}
	return lang.F("%s%s", "%s %s", hint, decided.remedy(year, takenBefore, excess-reached))
}

// remarkOnMovedPay reports this year's shares that leave out moved pay, as far as the
// year's other events do not take it where it is. One must be answered if the same action
// could have taken it, and is otherwise a note.
func (b *builder) remarkOnMovedPay() {
	events := filter(b.Events, func(e *Event) bool { return e.Decided == b.Year })
	counted := map[*Event]exact.Fen{}
	for _, e := range filter(events, func(e *Event) bool { return e.moved.amount > 0 }) {
		m := e.moved
		m.amount = times(m.amount, e.rate)
		for _, other := range events {
			follows := other.Action == e.Action || e.Action != Release && (other.Action == Cut || other.Action == Recover)
			if other != e && follows && other.Person == e.Person && other.For == m.to.Year {
				part := min(m.amount, other.takenOf(m.kind)-counted[other])
				counted[other] += part
				m.amount -= part
			}
		}
		action, missed := m.reach(e.Action)
		if missed == 0 {
			continue
		}
		c := check("share-leaves-out-held-pay", policy.Explain, lang.Text{}, lang.T("按比例作出的决定及于留存的绩效年薪", "A share that is decided reaches held pay too"))
		if action != e.Action {
			c.Severity = policy.Note
		}
		b.remark(m.to.person, e.sharePos, c, lang.F(
			"%d年度%s的%s按%s元计算，不含留存的%s元，该款%s。决定及于这部分的，请另写一项：%s, amount: %s；否则请说明。",
			"The %[3]s of %[2]s for %[1]d is taken of RMB %[4]s, which leaves out RMB %[5]s that was held and %[6]s. If the decision covers that too, add an event with %[7]s, amount: %[8]s. If not, say so.",
			e.For, e.Label, e.Share, e.ShareOf.Grouped(), e.moved.amount.Grouped(), m.whereabouts(), m.keys(action), missed.String()))
	}
}

// takenOf returns what the event does to a term incentive, or asks back of returned held pay.
func (e *Event) takenOf(kind Kind) exact.Fen {
	switch kind {
	case Held:
		return min(e.Held, e.OwedBack)
	case e.Kind:
		return e.Amount
	}
	return 0
}
