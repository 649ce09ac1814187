package year

import (
	"slices"
	"time"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/ledger"
)

// Clawback sums up the decisions on approved pay that a paper is the first of its kind to know of,
// without names or reasons.
type Clawback struct {
	Measures     []Measure
	Revisions    []Revision
	Stopped      Amount // in all, after those decisions
	Owed         Amount // in all, what those and earlier decisions have left to be repaid
	AfterYearEnd bool   // one of the decisions was taken after the year

	GivenBefore bool   // some of the year's were taken in time for last year's paper, and are not repeated
	InIncentive Amount // of Stopped, what is in the incentives of the term that has just ended
}

// Measure is all the decisions of one kind.
type Measure struct {
	Action ledger.Action // stop, release, cut or recover
	People int
	Former bool // all of them left before the year
	Amount Amount

	Surcharge Amount // a penalty on top, which was never paid to them
	Incentive Amount // of the amount, what is tenure incentive
	Unlisted  int    // of the people, those whom the annual report does not cover
	Settled   bool   // nothing that they made repayable is still owed
}

// Revision is what a restatement did to pay, tenure incentives included.
type Revision struct {
	ledger.Authority
	Year                       int
	People                     int  // whose amounts it changed
	Accounts                   bool // the financial statements were restated, and not only some other input
	Added, Forfeited, OwedBack Amount
	Surcharge                  Amount // a penalty on top, which was never paid to them
	HeldLost, HeldRestored     Amount // by correcting how people left
	Unrepaid                   bool   // all of OwedBack is still owed

	Pay, Incentive  Amount // the change in the year's pay, and apart from it that in tenure incentives
	AlreadyTaken    Amount // of a fall, what earlier decisions had taken
	SetOff          Amount // of a rise, what is set against those
	HeldOfEndedTerm Amount // of the change in pay, what is neither paid nor taken by itself
	Unlisted        int    // of the people, those whom the annual report does not cover
	Others          bool   // some of the people are neither directors nor senior managers
}

// Plain reports whether the change in the year's pay is simply what is taken, or what is added.
func (r Revision) Plain() bool {
	taken, added := r.Forfeited.Fen()+r.OwedBack.Fen(), r.Added.Fen()
	return r.Incentive.IsZero() && r.Pay.Fen() == added-taken && (added == 0 || taken == 0)
}

// revision sums a restatement up for some people. Every paper that gives a sum without names has it from here.
func (y *Year) revision(r *ledger.Restatement, counts func(id string) bool) Revision {
	out := Revision{Authority: r.Authority, Year: r.Year, Accounts: y.ledger.RestatesAccounts(r)}
	var sum Restated
	var leavers Leavers
	var owed exact.Fen
	for _, p := range r.People {
		if !counts(p.Person) {
			continue
		}
		sum.add(p)
		leavers.add(p)
		if a := y.ledger.Person(p.Person).Account(r.Year); a != nil {
			owed += min(a.States.OwedBack, p.OwedBack+p.Surcharge)
		}
		if changesPay(p) {
			out.People++
			group := y.groupKey(p.Person)
			out.Others = out.Others || group != directors && group != managers
			if !y.wasOfficer(p.Person) {
				out.Unlisted++
			}
		}
	}
	out.Unrepaid = owed > 0 && owed == sum.OwedBack+sum.Surcharge
	out.Pay, out.Incentive = exact.Known(sum.Pay.Difference().Fen()), exact.Known(sum.TermIncentive.Difference().Fen())
	out.Added, out.Forfeited, out.OwedBack = exact.Known(sum.Added), exact.Known(sum.Forfeited), exact.Known(sum.OwedBack)
	out.Surcharge, out.AlreadyTaken, out.SetOff = exact.Known(sum.Surcharge), exact.Known(sum.AlreadyTaken), exact.Known(sum.SetOff)
	out.HeldLost, out.HeldRestored, out.HeldOfEndedTerm = exact.Known(leavers.HeldLost), exact.Known(leavers.HeldRestored), exact.Known(sum.HeldOfEndedTerm)
	return out
}

// Revisions returns the restatements of this year's file that change pay, for the people whom the annual report covers.
func (y *Year) Revisions() (all []Revision) {
	if !y.HasLedger() {
		return nil
	}
	for _, r := range y.ledger.Restatements {
		if sum := y.revision(r, y.wasOfficer); r.Decided == y.Year && (!sum.Pay.IsZero() || !sum.Incentive.IsZero()) {
			all = append(all, sum)
		}
	}
	return all
}

// CoversUnlisted reports whether the sums take in anyone whom the annual report's do not.
func (c Clawback) CoversUnlisted() bool {
	return slices.ContainsFunc(c.Measures, func(m Measure) bool { return m.Unlisted > 0 }) ||
		slices.ContainsFunc(c.Revisions, func(r Revision) bool { return r.Unlisted > 0 })
}

// Any reports whether anything was decided.
func (c Clawback) Any() bool { return len(c.Measures)+len(c.Revisions) > 0 }

// OnlyRevisions leaves out the measures, for a paper that gives those one by one.
func (c Clawback) OnlyRevisions() Clawback {
	c.Measures = nil
	return c
}

// StoppedEarlier reports whether what remains stopped is other than what the year's decisions stopped.
func (c Clawback) StoppedEarlier() bool {
	return !c.Stopped.IsZero() && !slices.ContainsFunc(c.Measures, func(m Measure) bool { return m.Action == ledger.Stop && m.Amount.Fen() == c.Stopped.Fen() })
}

// firstToKnow returns the first year whose paper of a step knows of a decision: that of the
// decision's file, or a later one if it is dated after that paper. It may be the year after this.
func (y *Year) firstToKnow(step SeasonStep, a ledger.Authority) int {
	for number := a.Decided; number <= y.Year; number++ {
		file := y.result.File
		if number < y.Year {
			if file = y.figures.company.issuedFrom(number); file == nil {
				continue
			}
		}
		if day, limited := step.knowsUpTo(file); !limited || a.Date <= day.Format(time.DateOnly) {
			return number
		}
	}
	return y.NextYear
}

func (y *Year) clawback(step SeasonStep, counts func(id string) bool) Clawback {
	l := y.ledger
	var c Clawback
	thisYear := func(a ledger.Authority) bool {
		first := y.firstToKnow(step, a)
		c.AfterYearEnd = c.AfterYearEnd || first == y.Year && a.DatedAfter(y.Year)
		c.GivenBefore = c.GivenBefore || first < y.Year && a.DatedAfter(y.LastYear)
		return first == y.Year
	}
	for _, action := range []ledger.Action{ledger.Stop, ledger.Release, ledger.Cut, ledger.Recover} {
		var total, incentive, surcharge, owed exact.Fen
		unlisted := 0
		people, former := map[string]bool{}, true
		for _, e := range l.Events {
			if e.Action == action && counts(e.Person) && thisYear(e.Authority) {
				total += e.Amount
				surcharge += e.Surcharge
				owed += max(0, e.OwedBack+e.Surcharge-e.Repaid)
				if e.Kind == ledger.TermIncentive {
					incentive += e.Amount
				}
				if !people[e.Person] && !y.wasOfficer(e.Person) {
					unlisted++
				}
				people[e.Person] = true
				p := y.Person(e.Person)
				former = former && (p == nil || !p.Served())
			}
		}
		if len(people) > 0 {
			c.Measures = append(c.Measures, Measure{
				Action: action, People: len(people), Former: former, Unlisted: unlisted, Settled: owed == 0,
				Amount: exact.Known(total), Incentive: exact.Known(incentive), Surcharge: exact.Known(surcharge),
			})
		}
	}
	for _, r := range l.Restatements {
		if thisYear(r.Authority) {
			c.Revisions = append(c.Revisions, y.revision(r, counts))
		}
	}
	var stopped, inIncentive, owed exact.Fen
	for _, p := range l.People {
		if counts(p.ID) {
			stopped += p.States.Stopped
			owed += owedByDecisions(p)
			if a := p.Account(y.Year); a != nil {
				inIncentive += a.Stopped(ledger.TermIncentive)
			}
		}
	}
	c.Stopped, c.InIncentive = exact.Known(stopped), exact.BlankIfZero(inIncentive)
	c.Owed = exact.BlankIfZero(owed)
	return c
}

// owedByDecisions returns what a person owes, penalties included, apart from excess advances.
func owedByDecisions(p *ledger.Person) (owed exact.Fen) {
	for _, a := range p.Accounts {
		for _, item := range a.Items {
			if item.Kind.IsPay() || item.Kind == ledger.Surcharge {
				owed += item.States.OwedBack
			}
		}
	}
	return owed
}

// RestatementNotes returns what the company has written for the public on the restatements of this year's file.
func (y *Year) RestatementNotes() (notes []lang.Text) {
	for _, row := range y.scope.Rows("restatements") {
		decided := func(r *ledger.Restatement) bool {
			return r.Decided == y.Year && r.Year == row.Count("restatement.year")
		}
		if note := row.Figure("restatement.public_note"); note.Known() && y.HasLedger() && slices.ContainsFunc(y.ledger.Restatements, decided) {
			notes = append(notes, note.Value().Text)
		}
	}
	return notes
}
