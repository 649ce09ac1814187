package ledger

import (
	"math/big"
	"slices"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/snapshot"
	"nianxin/internal/engine/yearfile"
)

// entryKey identifies an event or an opening balance, so that a copy of it is noticed.
type entryKey struct {
	person    string
	year, due int
	item      Kind
	what      string
}

// decide posts an event. The restatements are all that its file knows of, posted or not.
func (b *builder) decide(row *yearfile.Row, restatements snapshot.Restatements) {
	a := b.findAccount(row)
	if a == nil || !b.checkEvent(a, row, restatements.Latest(a.Year) != nil) {
		return
	}
	e := &Event{Person: a.person.ID, Name: a.person.Name, For: a.Year, Action: actionOf(row), Kind: kindsOf(row)[0]}
	e.Label = a.label(e.Kind)
	ground := field(row, "ground").Value.Word
	overpaid, article := ground == "overpayment", a.policy.Recovery.Article
	if overpaid {
		article = a.policy.Recovery.OverpaymentArticle
	}
	e.Authority = b.authority(row, article)
	e.falseAccounts = ground == "false_accounts"

	items := itemsOf(a, row)
	from, base := e.Action.eligibleBalances(items, a.policy.Recovery.WithholdFirst)
	if e.Action.withholds() && !b.beforePayment[row] {
		from = slices.DeleteFunc(from, func(p balance) bool { return p.state == NotYetDue && p.item.waiting })
		base = from.total()
		e.PaidBefore = b.paidBefore(items)
	}
	size, moved := field(row, "amount"), b.movedFrom(a, items, e.Action)
	if given(row, "share") {
		size = field(row, "share")
		e.Share = size.Value.Display().ZH
		e.Amount = times(base, size.Value.Num)
		e.sharePos, e.rate, e.moved = size.Pos, size.Value.Num, moved
		e.ShareOf, e.Basis = base, e.Action.basis(items, a.policy.Recovery.WithholdFirst)
		if given(row, "due") {
			e.Due = field(row, "due").Value.Int()
		}
	} else {
		e.Amount = amountOf(row)
	}
	if e.Amount == 0 || e.Amount > from.total() {
		b.problems.Add(size.Pos, "more-than-there-is", lang.F("%s：拟%s%s元，而可%[2]s的为%[4]s元", "%s: %[3]s to %[2]s, and %[4]s within reach",
			subject(a, row), lang.T(e.Action.Label().ZH, string(e.Action)), e.Amount.Grouped(), from.total().Grouped()), moved.remedy(e.Action, b.now, base > from.total(), e.Amount-from.total()))
		return
	}
	parts := from.inTurn(e.Amount)
	if given(row, "share") && e.Action != Recover {
		parts = from.proRata(e.Amount)
	}
	b.apply(e, from, parts)
	if overpaid {
		e.Surcharge = b.surcharge(a, e.OwedBack)
	}
	if given(row, "repaid") {
		e.Repaid = exact.ToFen(field(row, "repaid").Value.Num)
		b.repaid(a, row, append(balancesOf(items, OwedBack), balancesOf(a.of(Surcharge), OwedBack)...), e.OwedBack+e.Surcharge)
	}
	b.Events = append(b.Events, e)
	if isMisconduct(e, ground, a.policy.Recovery) {
		b.misconduct = append(b.misconduct, misconduct{person: a.person, year: a.Year, authority: e.Authority, pos: row.Pos, falseAccounts: e.falseAccounts})
	}
}

func (b *builder) apply(e *Event, from balances, parts []exact.Fen) {
	if e.Action == Cut || e.Action == Recover {
		e.Forfeited, e.OwedBack = from.takeBack(parts, b.afterYearEnd(e.Authority), b.decisionNumber())
	}
	for i, p := range from {
		if p.item.Kind == Held {
			e.Held += parts[i]
		}
		switch item := p.item; {
		case e.Action == Stop:
			item.move(parts[i], NotYetDue, Stopped)
		case e.Action == Release:
			item.move(parts[i], Stopped, NotYetDue)
			if parts[i] > 0 && !item.isHeld() {
				due := max(item.Due, b.now+1)
				b.fallingDue[due] = append(b.fallingDue[due], item)
			}
		case p.state == Paid:
			item.recoveredByEvents += parts[i]
		default:
			item.cutByEvents += parts[i]
		}
	}
}

// surcharge enters what the policy recovers beyond an overpayment itself.
func (b *builder) surcharge(a *Account, overpaid exact.Fen) exact.Fen {
	amount := times(overpaid, new(big.Rat).Sub(a.policy.Recovery.OverpaymentMultiple, exact.Int(1)))
	return b.add(a, Surcharge, 0, amount, OwedBack).Amount
}

// repaid enters money that came back in the year of the decision, which may be the one after the file's.
func (b *builder) repaid(a *Account, row *yearfile.Row, owed balances, most exact.Fen) {
	entry := field(row, "repaid")
	amount := exact.ToFen(entry.Value.Num)
	if amount > most {
		b.problems.Add(entry.Pos, "more-than-there-is", lang.F("%s：记录退回%s元，而本事项应退回的为%s元", "%s: %s is recorded as repaid, but this event asks for %s",
			subject(a, row), amount.Grouped(), most.Grouped()), lang.T("请核对金额。", "Check the amount."))
		return
	}
	p, earlier := a.person, len(a.person.Payments)
	for i, part := range owed.inTurn(amount) {
		b.receive(owed[i].item, part, false, false)
	}
	if year := dateOf(row).Year(); year > b.now && b.followsDates() {
		for i := earlier; i < len(p.Payments); i++ {
			p.Payments[i].Year = year
		}
	}
}

// checkEvent reports whether an event passes the checks that need no balances.
func (b *builder) checkEvent(a *Account, row *yearfile.Row, restated bool) bool {
	before := len(b.problems)
	if given(row, "share") == given(row, "amount") {
		b.problems.Add(row.Pos, "share-or-amount", lang.T("share 和 amount 须填且只填一项", "an event has either a share or an amount"),
			lang.T("如 share: 30% 或 amount: 5万。", "Write share: 30%, say, or amount: 50000."))
		return false
	}
	for _, key := range []string{"share", "amount"} {
		if size := field(row, key); given(row, key) && size.Value.Num.Sign() == 0 {
			b.problems.Add(size.Pos, "out-of-bounds", lang.F("%s 不能为零", "the %s cannot be zero", key),
				lang.T("请填写决定的比例或金额，或删去此事项。", "Enter what was decided, or remove the event."))
		}
	}
	action, ground := actionOf(row), field(row, "ground")
	switch {
	case ground.Value.Word == "overpayment" && action != Recover:
		b.problems.Add(ground.Pos, "wrong-ground", lang.T("超发的薪酬只能追回", "an overpayment can only be recovered"),
			lang.T("请写 action: recover，或改用其他 ground。", "Write action: recover, or choose another ground."))
	case ground.Value.Word == "false_accounts" && a.policy.Recovery.ReassessEveryone && !a.Opening && !restated && action != Stop:
		b.problems.Add(ground.Pos, "reassess-everyone", lang.F("按%s，财务数据失实的，须对全体人员重新考核", "under %s, false accounts call for everyone to be reassessed", a.policy.Recovery.RestatementArticle),
			lang.F("请在 restatements 下填写%d年度更正后的数据；在此之前可先止付。", "Enter the corrected inputs for %d under restatements. Until then, pay can be stopped.", a.Year))
	}
	key := entryKey{person: fold(a.person.ID), year: a.Year, item: kindsOf(row)[0], what: string(action)}
	for _, part := range []string{"share", "amount", "due", "date", "reason"} {
		if given(row, part) {
			key.what += "\n" + part + field(row, part).Value.String()
		}
	}
	if earlier, twice := b.decided[key]; twice {
		b.problems.Add(row.Pos, "twice", lang.F("此事项与 %s 的完全相同", "this event is the same as the one at %s", earlier.String()),
			lang.T("每项决定只在作出当年的文件中记录一次；确属另一项决定的，请写明其 date 或 reason。",
				"Record a decision once, in the file of the year it was taken. If this is another, give its own date or reason."))
	}
	b.decided[key] = row.Pos
	return len(b.problems) == before
}
