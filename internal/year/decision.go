package year

import (
	"slices"
	"strings"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/ledger"
)

// Decisions are what has been decided about pay after it was approved.
type Decisions struct {
	Events       []*ledger.Event
	Restatements []Restatement
	Forfeitures  []*ledger.Forfeiture // which the policy decides
	Own          bool                 // they are all about the reader
}

// IsZero makes having none false in a condition.
func (d Decisions) IsZero() bool { return len(d.Events)+len(d.Restatements)+len(d.Forfeitures) == 0 }

// OnEarlierPay reports whether any stop, cut, recovery or restatement is about an earlier year than that of its decision.
func (d Decisions) OnEarlierPay() bool {
	return slices.ContainsFunc(d.Events, func(e *ledger.Event) bool { return e.For < e.Decided }) ||
		slices.ContainsFunc(d.Restatements, func(r Restatement) bool { return len(r.People) > 0 })
}

// Restatement is an earlier year worked out again from corrected inputs.
type Restatement struct {
	ledger.Authority
	For         int
	TermEnd     int  // of the term that the year is in; 0 while it runs
	BeforeTerm  bool // it came before the term's incentives were worked out, so they allow for it
	Corrections []ledger.Correction
	People      []Restated // those whose pay or incentive changed
	Total       Restated
	Elsewhere   bool // it changes the amounts of people whom these decisions are not about
	Leavers
}

// Leavers is the held pay that a restatement forfeits or restores by correcting how people left.
type Leavers struct{ HeldLost, HeldRestored exact.Fen }

func (l *Leavers) add(p *ledger.RestatedPay) {
	l.HeldLost += p.HeldLost
	l.HeldRestored += p.HeldRestored
}

// ChangesHeldPay reports whether there is any.
func (l Leavers) ChangesHeldPay() bool { return l != Leavers{} }

// ChangesIncentive reports whether anyone's tenure incentive differs.
func (r Restatement) ChangesIncentive() bool {
	return slices.ContainsFunc(r.People, func(p Restated) bool { return p.TermIncentive.Before.Fen() != p.TermIncentive.Now.Fen() })
}

func (r Restatement) changesNothing() bool { return len(r.People) == 0 && !r.ChangesHeldPay() }

// Restated is what a restatement does to a person, or to several.
type Restated struct {
	ledger.Taken
	Name                lang.Text
	Pay, TermIncentive  Trend
	Added, AlreadyTaken exact.Fen // to be paid; and of a fall, what earlier decisions had taken
	SetOff              exact.Fen // of a rise, against an earlier fall that could not be taken, or held pay that was cut
	HeldOfEndedTerm     exact.Fen // of the difference in pay, what is neither paid nor taken by itself
}

func changesPay(p *ledger.RestatedPay) bool {
	return p.Basic.Difference != 0 || p.Performance.Difference != 0 || p.Other.Difference != 0 || p.TermIncentive.Difference != 0
}

func (r *Restated) add(p *ledger.RestatedPay) {
	plus := func(t Trend, c ledger.Change) Trend {
		return Trend{exact.Known(t.Before.Fen() + c.Before), exact.Known(t.Now.Fen() + c.After)}
	}
	r.Pay, r.TermIncentive = plus(r.Pay, p.Total), plus(r.TermIncentive, p.TermIncentive)
	r.Added += p.Added
	r.HeldOfEndedTerm += p.HeldOfEndedTerm
	r.AlreadyTaken += max(0, p.AlreadyTaken)
	r.SetOff += max(0, -p.AlreadyTaken)
	r.Forfeited += p.Forfeited
	r.OwedBack += p.OwedBack
	r.Surcharge += p.Surcharge
}

// Decisions returns this year's decisions about the people of some groups,
// leavers included, and the earlier restatements that reach this year's term.
func (y *Year) Decisions(groups ...*Group) Decisions {
	about := func(id string) bool {
		key := y.groupKey(id)
		return slices.ContainsFunc(groups, func(g *Group) bool { return g.Key == key || g == y.Everyone })
	}
	return y.decisions(about).of(y)
}

// of keeps what was decided in a year, or takes effect on the term that it ends.
func (d Decisions) of(y *Year) Decisions {
	year, from := y.Year, y.scope.Figure("term.from")
	d.Events = slices.DeleteFunc(d.Events, func(e *ledger.Event) bool {
		return e.Decided != year && (e.Held == 0 || !from.Known() || e.For < from.Value().Int())
	})
	d.Forfeitures = slices.DeleteFunc(d.Forfeitures, func(f *ledger.Forfeiture) bool { return f.Year != year })
	d.Restatements = slices.DeleteFunc(d.Restatements, func(r Restatement) bool {
		return r.Decided != year && (r.TermEnd != year || r.changesNothing())
	})
	return d
}

// Decisions returns those of every year, about everyone.
func (b *Books) Decisions() Decisions { return b.Year.decisions(func(string) bool { return true }) }

// DecisionsAbout returns this year's about a person. A restatement has only the corrections
// to the company's figures and their own that are not confidential. It comes without its
// reason if it has others, or if the reason names a colleague.
func (y *Year) DecisionsAbout(p *Person) Decisions {
	d := y.decisions(func(id string) bool { return strings.EqualFold(id, p.ID) }).of(y)
	d.Restatements = slices.DeleteFunc(d.Restatements, Restatement.changesNothing)
	for i := range d.Restatements {
		r := &d.Restatements[i]
		all := len(r.Corrections)
		r.Corrections = slices.DeleteFunc(r.Corrections, func(c ledger.Correction) bool {
			input := y.result.Policy.Def(c.Input)
			return input == nil || input.Level.List != nil && !strings.EqualFold(c.Person, p.ID) || input.Confidential
		})
		if len(r.Corrections) < all || y.namesColleague(r.Reason, p) {
			r.Reason = lang.Text{}
		}
	}
	d.Own = true
	return d
}

func (y *Year) namesColleague(text lang.Text, reader *Person) bool {
	return slices.ContainsFunc(y.ledger.People, func(p *ledger.Person) bool {
		named := strings.Contains(text.ZH, p.Name.ZH) || p.Name.EN != "" && strings.Contains(text.EN, p.Name.EN)
		return named && !strings.EqualFold(p.ID, reader.ID)
	})
}

func (y *Year) decisions(about func(id string) bool) Decisions {
	var d Decisions
	if !y.HasLedger() {
		return d
	}
	for _, e := range y.ledger.Events {
		if about(e.Person) {
			d.Events = append(d.Events, e)
		}
	}
	for _, f := range y.ledger.Forfeitures {
		if about(f.Person) {
			d.Forfeitures = append(d.Forfeitures, f)
		}
	}
	for _, r := range y.ledger.Restatements {
		restated, concerned := Restatement{Authority: r.Authority, For: r.Year, TermEnd: r.TermEnd, BeforeTerm: r.BeforeTerm, Corrections: y.inProse(r.Corrections)}, false
		for _, p := range r.People {
			if !about(p.Person) {
				restated.Elsewhere = restated.Elsewhere || changesPay(p)
				continue
			}
			concerned = true
			restated.Leavers.add(p)
			if changesPay(p) {
				row := Restated{Name: p.Name}
				row.add(p)
				restated.Total.add(p)
				restated.People = append(restated.People, row)
			}
		}
		if concerned {
			d.Restatements = append(d.Restatements, restated)
		}
	}
	return d
}

// inProse gives the corrected amounts their unit.
func (y *Year) inProse(corrections []ledger.Correction) []ledger.Correction {
	corrections = slices.Clone(corrections)
	for i, c := range corrections {
		if d := y.result.Policy.Def(c.Input); d == nil || !(formula.Value{Kind: d.Kind}).IsYuan() {
			continue
		}
		for _, value := range []*lang.Text{&corrections[i].Before, &corrections[i].After} {
			if strings.ContainsAny(value.ZH, "0123456789") {
				*value = lang.F("%s元", "RMB %s", *value)
			}
		}
	}
	return corrections
}
