package ledger

import (
	"maps"
	"slices"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/exact"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/snapshot"
	"nianxin/internal/engine/yearfile"
)

// endTerm enters the term incentives, if a term ends with the year.
func (b *builder) endTerm(last *postedYear) {
	if len(last.members) == 0 {
		return
	}
	first := last.Figures.Int("term.from")
	for _, member := range last.members {
		p, amount := b.person(member.ID, member.Name), member.Fen(policy.TermIncentive)
		if amount < 0 {
			b.unaccountable(p)
			return
		}
		a := b.account(p, b.now)
		for _, item := range p.held {
			if item.account.Year >= first && item.Restated == 0 {
				a.held += item.Amount
			}
		}
		a.earned.TermIncentive, a.earned.FromHeld = amount, min(amount, a.held)
		b.addInstalments(a, TermIncentive, termScheduleOf(member))
	}
	for year, y := range b.posted {
		if year >= first {
			y.termEnd = last
		}
	}
	for _, r := range b.awaiting {
		if r.Year >= first {
			b.restateTerm(r, last)
		}
	}
	b.awaiting = nil
}

// restsOn reports whether the year was worked out on top of a restatement. One
// that was sealed in format 1 rests on the earlier years as they were approved.
func (y *postedYear) restsOn(r *Restatement) bool {
	return y.Earlier[r.Year].RestatedIn() >= r.Decided
}

// reassessTerm works out the incentives of the term that ends with last again,
// after the restatements and the misconduct that has been posted. The year's own
// pay stays as it is. It returns nil after reporting a fault against pos.
func (b *builder) reassessTerm(last *postedYear, restated snapshot.Restatements, pos diag.Pos) []*snapshot.Figures {
	result, err := last.recalculateTerm(restated, func(*yearfile.File, pay.History) {})
	if err != nil {
		b.problems.Take(snapshot.NotRecalculable(last.File.Year, pos, err))
		return nil
	}
	b.remarkOnReassessment(last, result, pos)
	last.reassessed = result
	return snapshot.Of(result).Rows["term.people"]
}

// recalculateTerm works a term's last year out again with its own pay pinned, and with any further change.
func (y *postedYear) recalculateTerm(restated snapshot.Restatements, change func(*yearfile.File, pay.History)) (*pay.Result, error) {
	file, err := y.latest.Changed()
	if err != nil {
		return nil, err
	}
	for _, person := range y.latest.Figures.Rows["people"] {
		for _, name := range []string{policy.Basic, policy.Performance, policy.Annual, policy.Held} {
			file.Pins[yearfile.Pin{Person: fold(person.ID), Def: y.File.Policy.Def(name)}] = person.Value(name)
		}
	}
	history := restated.Over(y.latest.Earlier)
	for _, m := range y.misconduct {
		m.enter(file, history)
	}
	change(file, history)
	return pay.Calculate(file, history)
}

// revise changes one figure of a person and year, in a term's last file or in its history.
func revise(file *yearfile.File, history pay.History, year int, id, name string, change func(pay.Known) pay.Known) {
	if year == file.Year {
		pin := yearfile.Pin{Person: id, Def: file.Policy.Def(name)}
		file.Pins[pin] = change(pay.KnownAt(new(file.Pins[pin]), nil)).Value()
	}
	if history[year] == nil || history[year].People[id] == nil {
		return
	}
	// The records are shared, so each step down to the figure is copied.
	record, person := *history[year], *history[year].People[id]
	person.Figures = maps.Clone(person.Figures)
	person.Figures[name] = change(person.Figures[name])
	record.People = maps.Clone(record.People)
	record.People[id] = &person
	history[year] = &record
}

// convertHeld comes after the events of a term's last year, which can therefore
// still stop, release or cut held pay.
func (b *builder) convertHeld() {
	if last := b.posted[b.now]; last != nil && last.termEnd == last {
		for _, member := range last.Figures.Rows["term.people"] {
			b.convert(b.Person(member.ID), last.Figures.Int("term.from"))
		}
	}
}

// convert turns the pay held since the first year into the term incentive. What
// the incentive falls short by is forfeited, and the shares of the held pay that
// were stopped or cut are the shares of the incentive that are.
func (b *builder) convert(p *Person, first int) {
	inTerm := func(item *Item) bool { return item.account.Year >= first }
	held, a := filter(p.held, inTerm), p.accounts[b.now]
	p.held = slices.DeleteFunc(p.held, inTerm)
	var amounts []exact.Fen
	var incentive exact.Fen
	for _, item := range held {
		// A fall on restatement stays forfeited if the incentive was worked out after it.
		amount := item.Amount
		if b.posted[b.now].Earlier[item.account.Year].RestatedIn() != 0 {
			amount -= item.States.Forfeited - item.cutByEvents
		}
		amounts = append(amounts, amount)
		item.account.split = splitOf(item.account)
		item.account.heldInto = a
	}
	split := splitOver(p, first, b.now)
	a.termSplit = split
	items := a.of(TermIncentive)
	for _, item := range items {
		incentive += item.Amount
	}
	for i, part := range apportion(min(sum(amounts), incentive), amounts) {
		item := held[i]
		item.heldLost = item.States.Forfeited
		if part == 0 {
			item.heldLost = item.Amount
		}
		a.heldKept += item.Amount - item.heldLost
		item.States = States{Converted: part, Forfeited: item.Amount - part}
		item.takenLater = 0 // From here on it is counted with the incentive.
		item.account.lastChanged = b.now
	}
	for _, item := range items {
		item.move(apportion(item.States.Stopped, []exact.Fen{split.payable + split.stopped, split.cut})[1], Stopped, Forfeited)
		stopped, cut := split.divide(item.States.NotYetDue)
		item.move(stopped, NotYetDue, Stopped)
		item.move(cut, NotYetDue, Forfeited)
	}
}
