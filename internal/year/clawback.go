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
	Settled   bool   // nothing that they made repayable is still owed
}

// Revision is what a restatement did to pay, tenure incentives included.
type Revision struct {
	Year                       int
	People                     int  // whose amounts it changed
	Accounts                   bool // the financial statements were restated, and not only some other input
	Added, Forfeited, OwedBack Amount
	Surcharge                  Amount // a penalty on top, which was never paid to them
	HeldLost, HeldRestored     Amount // by correcting how people left
}

// Any reports whether anything was decided.
func (c Clawback) Any() bool { return len(c.Measures)+len(c.Revisions) > 0 }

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
		var total, surcharge, owed exact.Fen
		people, former := map[string]bool{}, true
		for _, e := range l.Events {
			if e.Action == action && counts(e.Person) && thisYear(e.Authority) {
				total += e.Amount
				surcharge += e.Surcharge
				owed += max(0, e.OwedBack+e.Surcharge-e.Repaid)
				people[e.Person] = true
				p := y.Person(e.Person)
				former = former && (p == nil || !p.Served())
			}
		}
		if len(people) > 0 {
			c.Measures = append(c.Measures, Measure{action, len(people), former, exact.Known(total), exact.Known(surcharge), owed == 0})
		}
	}
	for _, r := range l.Restatements {
		if !thisYear(r.Authority) {
			continue
		}
		var sum Restated
		var leavers Leavers
		people := 0
		for _, p := range r.People {
			if counts(p.Person) {
				sum.add(p)
				leavers.add(p)
				if changesPay(p) {
					people++
				}
			}
		}
		c.Revisions = append(c.Revisions, Revision{
			Year: r.Year, People: people, Accounts: l.RestatesAccounts(r),
			Added: exact.Known(sum.Added), Forfeited: exact.Known(sum.Forfeited), OwedBack: exact.Known(sum.OwedBack), Surcharge: exact.Known(sum.Surcharge),
			HeldLost: exact.Known(leavers.HeldLost), HeldRestored: exact.Known(leavers.HeldRestored),
		})
	}
	var stopped, inIncentive exact.Fen
	for _, p := range l.People {
		if counts(p.ID) {
			stopped += p.States.Stopped
			if a := p.Account(y.Year); a != nil {
				inIncentive += a.Stopped(ledger.TermIncentive)
			}
		}
	}
	c.Stopped, c.InIncentive = exact.Known(stopped), exact.BlankIfZero(inIncentive)
	return c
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
