package ledger

import (
	"math/big"

	"nianxin/internal/exact"
	"nianxin/internal/lang"
	"nianxin/internal/yearfile"
)

// Event is a decision about pay that has been approved.
type Event struct {
	Person string    `json:"person"`
	Name   lang.Text `json:"name"`
	For    int       `json:"for_year"` // the earning year
	Action Action    `json:"action"`
	Kind   Kind      `json:"kind"`            // Instalment stands for all performance pay
	Share  string    `json:"share,omitempty"` // such as 30%, if it was decided as one
	Amount exact.Fen `json:"amount"`
	Authority
	Taken
}

// Taken says how an amount was taken from a person.
type Taken struct {
	Forfeited exact.Fen `json:"forfeited"` // out of what was unpaid
	OwedBack  exact.Fen `json:"owed_back"` // out of what was paid
	Surcharge exact.Fen `json:"surcharge"` // on top, where the policy recovers an overpayment more than once
}

// Action is what an event does.
type Action string

// The actions.
const (
	Stop    Action = "stop"
	Release Action = "release"
	Cut     Action = "cut"
	Recover Action = "recover"
)

// Label names the action.
func (a Action) Label() lang.Text {
	switch a {
	case Stop:
		return lang.T("止付", "Stop")
	case Release:
		return lang.T("解除止付", "Release")
	case Cut:
		return lang.T("扣减", "Cut")
	}
	return lang.T("追回", "Recover")
}

// decision tells one entry from another, so that a copy of it is noticed.
type decision struct {
	person    string
	year, due int
	item      Kind
	what      string
}

func (b *builder) decide(row *yearfile.Row) {
	a := b.find(row)
	if a == nil || !b.wellFounded(a, row) {
		return
	}
	e := &Event{Person: a.person.ID, Name: a.person.Name, For: a.Year, Action: Action(field(row, "action").Value.Word), Kind: kindsOf(row)[0]}
	overpaid, article := field(row, "ground").Value.Word == "overpayment", a.recovery.Article
	if overpaid {
		article = a.recovery.OverpaymentArticle
	}
	e.Authority = b.authority(row, article)

	items := itemsOf(a, row)
	from, base := e.Action.reach(items, a.recovery.WithholdFirst)
	size := field(row, "amount")
	if given(row, "share") {
		size = field(row, "share")
		e.Share, e.Amount = size.Value.Display().ZH, times(base, size.Value.Num)
	} else {
		e.Amount = amountOf(row)
	}
	if e.Amount == 0 || e.Amount > from.total() {
		b.problems.Add(size.Pos, "more-than-there-is", lang.F("%s：拟%s%s元，而可%[2]s的为%[4]s元", "%s: %[3]s to %[2]s, and %[4]s within reach",
			subject(a, row), lang.T(e.Action.Label().ZH, string(e.Action)), e.Amount.Grouped(), from.total().Grouped()), e.Action.remedy(b.now))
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
		b.repaid(a, row, append(potsOf(items, OwedBack), potsOf(a.of(Surcharge), OwedBack)...), e.OwedBack+e.Surcharge)
	}
	b.Events = append(b.Events, e)
}

// reach returns the money that the action can take, in the order it takes it,
// and what a share is a share of. A recovery's base includes what earlier events
// took, so that shares adding up to more than the whole are refused.
func (a Action) reach(items []*Item, withholdFirst bool) (from pots, base exact.Fen) {
	switch a {
	case Stop:
		from = potsOf(items, NotYetDue)
	case Release:
		from = potsOf(items, Stopped)
	case Cut:
		from = potsOf(items, Stopped, NotYetDue)
	case Recover:
		if withholdFirst {
			from = potsOf(items, Stopped, NotYetDue)
		}
		from = append(from, potsOf(items, Paid)...)
		for _, item := range items {
			if base += item.clawed; withholdFirst {
				base += item.cut
			}
		}
	}
	return from, base + from.total()
}

func (a Action) remedy(year int) lang.Text {
	switch a {
	case Release:
		return lang.T("只能解除已止付的金额。", "Only what is stopped can be released.")
	case Recover:
		return lang.T("同一笔钱不能追回两次；尚未支付的，请用 action: cut。", "The same money cannot be recovered twice. For what is unpaid, use action: cut.")
	}
	return lang.F("%d年及以前到期的款项视为已付：实际未付的，请在 payments 下记录 amount: 0；已付的，请用 action: recover。",
		"What fell due by %d counts as paid. If it was not, record amount: 0 under payments; if it was, use action: recover.", year)
}

func (b *builder) apply(e *Event, from pots, parts []exact.Fen) {
	if e.Action == Cut || e.Action == Recover {
		e.Forfeited, e.OwedBack = from.takeBack(parts)
	}
	for i, p := range from {
		switch item := p.item; {
		case e.Action == Stop:
			item.move(parts[i], NotYetDue, Stopped)
		case e.Action == Release:
			item.move(parts[i], Stopped, NotYetDue)
			if parts[i] > 0 && item.Kind != Held {
				due := max(item.Due, b.now+1)
				b.falling[due] = append(b.falling[due], item)
			}
		case p.state == Paid:
			item.clawed += parts[i]
		default:
			item.cut += parts[i]
		}
	}
}

// surcharge enters what the policy recovers beyond an overpayment itself.
func (b *builder) surcharge(a *Account, overpaid exact.Fen) exact.Fen {
	amount := times(overpaid, new(big.Rat).Sub(a.recovery.OverpaymentMultiple, exact.Int(1)))
	return b.add(a, Surcharge, 0, amount, OwedBack).Amount
}

// repaid enters money that came back in the year of the decision.
func (b *builder) repaid(a *Account, row *yearfile.Row, owed pots, most exact.Fen) {
	entry := field(row, "repaid")
	amount := exact.ToFen(entry.Value.Num)
	if amount > most {
		b.problems.Add(entry.Pos, "more-than-there-is", lang.F("%s：记录退回%s元，而本事项应退回的为%s元", "%s: %s is recorded as repaid, but this event asks for %s",
			subject(a, row), amount.Grouped(), most.Grouped()), lang.T("请核对金额。", "Check the amount."))
		return
	}
	b.receive(owed, amount)
}

// wellFounded checks all of an event that does not depend on the balances.
func (b *builder) wellFounded(a *Account, row *yearfile.Row) bool {
	before := len(b.problems)
	if given(row, "share") == given(row, "amount") {
		b.problems.Add(row.Pos, "share-or-amount", lang.T("share 和 amount 须填且只填一项", "an event has either a share or an amount"),
			lang.T("如 share: 30% 或 amount: 5万。", "Write share: 30%, say, or amount: 50000."))
		return false
	}
	action, ground := field(row, "action").Value.Word, field(row, "ground")
	restated := b.books[a.Year] != nil && b.books[a.Year].corrected != nil
	switch {
	case ground.Value.Word == "overpayment" && Action(action) != Recover:
		b.problems.Add(ground.Pos, "wrong-ground", lang.T("超发的薪酬只能追回", "an overpayment can only be recovered"),
			lang.T("请写 action: recover，或改用其他 ground。", "Write action: recover, or choose another ground."))
	case ground.Value.Word == "false_accounts" && a.recovery.ReassessEveryone && !a.Opening && !restated && Action(action) != Stop:
		b.problems.Add(ground.Pos, "reassess-everyone", lang.F("按%s，财务数据失实的，须对全体人员重新考核", "under %s, false accounts call for everyone to be reassessed", a.recovery.RestatementArticle),
			lang.F("请在 restatements 下填写%d年度更正后的数据；在此之前可先止付。", "Enter the corrected inputs for %d under restatements. Until then, pay can be stopped.", a.Year))
	}
	key := decision{person: fold(a.person.ID), year: a.Year, item: kindsOf(row)[0], what: action}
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
