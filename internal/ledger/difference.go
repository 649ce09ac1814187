package ledger

import (
	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/snapshot"
)

// restatePerson posts the differences in one person's pay for the restated year.
func (b *builder) restatePerson(r *Restatement, p *Person, was, now *snapshot.Figures) {
	under := b.posted[r.Year].File.Policy
	if !b.accountable(p, now, under) {
		return
	}
	line, a, before, after := r.line(p), b.account(p, r.Year), partsOf(was, under), partsOf(now, under)
	line.Basic, line.Performance = change(before.Basic, after.Basic), change(before.Performance, after.Performance)
	line.Other, line.Total = change(before.Allowance+before.Award+before.Further, after.Allowance+after.Award+after.Further), change(before.Sum(), after.Sum())
	a.earned.Restated += line.Total.Difference

	next := b.now + 1
	b.adjust(r, a, line.Basic.Difference, next, Basic, BasicSettlement)
	b.adjust(r, a, after.Allowance-before.Allowance, next, Allowance)
	b.adjust(r, a, after.Award-before.Award, next, Award)
	for _, item := range under.PayItems {
		amount := now.Fen(item.Name)
		b.adjustInstalments(r, a, amount-was.Fen(item.Name), instalmentsOf(amount, item.Shares), Kind(item.Name))
	}
	held := now.Fen(policy.Held) - was.Fen(policy.Held)
	if last := b.posted[r.Year].termEnd; last == nil || last.restsOn(r) || under.HeldReturn.ByItself() {
		b.adjustHeld(r, a, held)
	} else {
		line.HeldOfEndedTerm = held
		kept := a.split.restate(held)
		if end := p.accounts[last.File.Year]; end != nil && end.heldKept > 0 {
			// The difference is posted with the incentive's, but is this year's pay.
			a.heldRestated += kept
			end.heldKept = max(0, end.heldKept+kept)
		}
	}
	if !under.HeldReturn.ByItself() {
		line.held = held
	}
	b.adjustInstalments(r, a, line.Performance.Difference-held, scheduleOf(now), Instalment, Prepaid)
}

// adjustHeld posts a difference in held pay. If leaving had forfeited that pay,
// nothing more is withheld from the person, and nothing more is payable.
func (b *builder) adjustHeld(r *Restatement, a *Account, difference exact.Fen) {
	line := r.line(a.person)
	added, forfeited := line.Added, line.Forfeited
	b.adjust(r, a, difference, 0, Held)
	if r.lostBefore[a.person] != nil {
		line.AlreadyTaken += (line.Forfeited - forfeited) - (line.Added - added)
		line.AddedToLost += line.Added - added
		line.Added, line.Forfeited = added, forfeited
	}
}

// restateTerm posts a restatement's effect on the incentives of the term that
// ends with last. That year's own pay stands, unless it is the one restated.
func (b *builder) restateTerm(r *Restatement, last *postedYear) {
	r.TermEnd = last.File.Year
	if last.restsOn(r) {
		r.BeforeTerm = true
		// The incentives already allow for it. What changes is how much held pay is in them.
		for p, line := range r.people {
			if a := p.accounts[r.TermEnd]; a != nil && line.held != 0 {
				a.held += line.held
				a.earned.FromHeld = min(a.earned.TermIncentive, a.held)
			}
		}
		return
	}
	members := b.reassessTerm(last, r.through, r.source.Row.Pos)
	if members == nil {
		return
	}
	b.pair(last.members, members, func(p *Person, was, now *snapshot.Figures) {
		line, a := r.line(p), b.account(p, r.TermEnd)
		line.TermIncentive = change(was.Fen(policy.TermIncentive), now.Fen(policy.TermIncentive))
		// As with what was approved, held pay is counted in the year it was earned.
		fromHeld := min(a.held+line.held, line.TermIncentive.After) - min(a.held, line.TermIncentive.Before)
		a.earned.Restated += line.TermIncentive.Difference - fromHeld
		a.held += line.held
		b.adjustIncentive(r, a, last.Figures.Int("term.from"), termScheduleOf(now))
	})
	last.members = members
}

// adjust posts one difference. A rise is a new item beside the original, once it
// has made good any fall that could not be taken. A fall comes off every
// instalment alike, unless the policy withholds first.
func (b *builder) adjust(r *Restatement, a *Account, difference exact.Fen, due int, kinds ...Kind) {
	line, kind := r.line(a.person), kinds[0]
	if difference >= 0 {
		setOff := min(difference, a.uncovered[kind])
		item := b.add(a, kind, due, difference-setOff, NotYetDue)
		item.Restated = b.now
		item.addedLater = b.afterYearEnd(r.Authority)
		item.Label = lang.F("%s（%d年重述补发）", "%s, added on restatement in %d", item.Label, b.now)
		a.uncovered[kind] -= setOff
		line.Added += item.Amount
		line.AlreadyTaken -= setOff
		return
	}
	from := balancesOf(a.of(kinds...), Stopped, NotYetDue, Paid)
	amount := min(-difference, from.total())
	parts := from.inTurn(amount)
	if a.inInstalments(kind) && !a.policy.Recovery.WithholdFirst {
		parts = from.byInstalment(amount)
	}
	forfeited, owed := from.takeBack(parts, b.afterYearEnd(r.Authority), b.decisionNumber())
	uncovered := -difference - amount
	a.lastChanged = b.now
	a.uncovered[kind] += uncovered
	line.Forfeited += forfeited
	line.OwedBack += owed
	line.AlreadyTaken += uncovered
	if r.atFault[a.person] {
		line.Surcharge += b.surcharge(a, owed)
	}
}
