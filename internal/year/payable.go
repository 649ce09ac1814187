package year

import (
	"slices"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
	"nianxin/internal/ledger"
)

// withLedger returns a year's calculation with all that its ledger adds: findings,
// and the amounts that are not to be paid as they were assessed.
func withLedger(r *pay.Result, l *ledger.Ledger, late []pay.Remark) *pay.Result {
	withheld := map[*pay.Figure]exact.Fen{}
	take := func(s *pay.Scope, name string, amount exact.Fen) {
		if f := s.Figure(name); amount != 0 && f.Known() {
			withheld[f] += amount
		}
	}
	for _, s := range r.People() {
		p := l.Person(s.ID)
		if p == nil || p.Account(r.Year) == nil {
			continue
		}
		earned, payable := p.In(r.Year).Earned, p.In(r.Year).Payable
		take(s, policy.Basic, earned.Basic-payable.Basic)
		take(s, policy.Performance, earned.Performance-payable.Performance)
		take(s, policy.Annual, earned.Basic+earned.Performance-payable.Basic-payable.Performance)
		take(s, policy.Award, earned.Award-payable.Award)
		take(s, policy.Allowance, earned.Allowance-payable.Allowance)

		if paid := s.Amount("person.basic_paid"); paid.Known() {
			take(s, policy.BasicSettlement, s.Fen(policy.BasicSettlement)-(earned.Basic-paid.Fen()))
		}

		// What is stopped is still the person's pay, but is in no payment.
		instalments := s.Rows(policy.Instalments)
		for _, item := range p.Account(r.Year).Items {
			unpaid := item.Withheld() + item.States.Stopped
			switch item.Kind {
			case ledger.Held:
				take(s, policy.Held, item.Withheld())
			case ledger.BasicSettlement:
				take(s, policy.BasicSettlement, unpaid)
			case ledger.Prepaid:
				take(s, policy.Prepaid, min(unpaid, s.Fen(policy.Prepaid)))
				take(instalments[0], policy.InstalmentAmount, unpaid)
			case ledger.Instalment:
				take(instalments[item.Due-r.Year-1], policy.InstalmentAmount, unpaid)
				if item.Due == r.Year+1 {
					take(s, policy.Settlement, unpaid)
				}
			}
			if r.Policy.IsPayItem(string(item.Kind)) {
				take(s, string(item.Kind), item.Withheld())
			}
		}
	}
	for _, m := range r.Members() {
		year := l.Person(m.ID).In(r.Year)
		take(m, policy.TermIncentive, year.Earned.TermIncentive-year.Payable.TermIncentive)
		if instalments := m.Rows(policy.TermInstalments); len(instalments) > 0 {
			for _, item := range l.Person(m.ID).Account(r.Year).Items {
				if item.Kind == ledger.TermIncentive {
					take(instalments[item.Due-r.Year-1], policy.TermInstalmentAmount, item.Withheld()+item.States.Stopped)
				}
			}
		}
	}
	return r.WithRemarks(slices.Concat(l.Remarks, late, paidBasisRemarks(r, l), statementRemarks(r, l), objectionRemarks(r))).LessWithheld(withheld)
}

// payable is a figure's amount less what the ledger withholds. It leads to the
// figure's working only if that ends in the same amount.
func (y *Year) payable(f *pay.Figure) Amount {
	if y.result.Withheld(f) == 0 {
		return y.linkedAmount(f)
	}
	return y.result.Payable(f).Amount()
}

// Withholding is a part of someone's pay for the year, or their tenure incentive,
// that is not simply paid as it was assessed.
type Withholding struct {
	Name, Item lang.Text
	Assessed   Amount
	Withheld   Amount // cut, recovered or forfeited
	Payable    Amount // the one less the other, as all the papers give it
	Stopped    Amount // of that, what waits for a further decision
}

// WithheldFrom returns what is withheld from one person, for a reader who does not have the sheet.
func (y *Year) WithheldFrom(p *Person) []Withholding {
	rows := y.withholdings(p)
	for i := range rows {
		rows[i].Assessed = rows[i].Assessed.Unlinked()
	}
	return rows
}

// Withheld returns what is withheld from the group's people.
func (g *Group) Withheld() []Withholding {
	var rows []Withholding
	for _, p := range g.Year.all {
		if slices.Contains(g.People, p) || slices.Contains(g.Members, p) {
			rows = append(rows, g.Year.withholdings(p)...)
		}
	}
	return rows
}

func (y *Year) withholdings(p *Person) []Withholding {
	var rows []Withholding
	stopped := y.stopped(p)
	add := func(s *pay.Scope, name string, stopped exact.Fen) {
		if s == nil {
			return
		}
		if f := s.Figure(name); y.result.Withheld(f) != 0 || stopped != 0 {
			rows = append(rows, Withholding{
				Name: p.Name, Item: f.Def.Label, Assessed: y.linkedAmount(f), Withheld: exact.BlankIfZero(y.result.Withheld(f)),
				Payable: y.payable(f).Unlinked(), Stopped: exact.BlankIfZero(stopped),
			})
		}
	}
	own := y.result.Person(p.ID)
	add(own, policy.Basic, stopped.Basic)
	add(own, policy.Performance, stopped.Performance)
	add(own, policy.Award, stopped.Award)
	add(own, policy.Allowance, stopped.Allowance)
	for _, item := range y.result.Policy.PayItems {
		add(own, item.Name, y.accountOf(p).Account(y.Year).Stopped(ledger.Kind(item.Name)))
	}
	add(p.member, policy.TermIncentive, stopped.TermIncentive)
	return rows
}

// stopped returns what is stopped of a person's pay for the year.
func (y *Year) stopped(p *Person) ledger.Parts {
	var stopped ledger.Parts
	if a := y.accountOf(p).Account(y.Year); a != nil {
		for _, item := range a.Items {
			stopped.Add(item.Kind, item.States.Stopped)
		}
	}
	return stopped
}

// Stopped is what the group is not to be paid of its pay for the year, until that is released.
func (g *Group) Stopped() Amount {
	return exact.Sum(column(g.People, func(p *Person) Amount {
		stopped := g.Year.stopped(p)
		return exact.Known(stopped.Sum() - stopped.TermIncentive)
	})...)
}

// TermStopped is the same for the group's tenure incentives.
func (g *Group) TermStopped() Amount {
	return exact.Sum(column(g.Members, func(p *Person) Amount { return exact.Known(g.Year.stopped(p).TermIncentive) })...)
}

// lastYearPayable returns a person's total for last year, less what has been cut,
// recovered or forfeited. The total already allows for any restatement that counts.
func (y *Year) lastYearPayable(id string, total Amount) Amount {
	if !y.HasLedger() || !total.Known() {
		return total
	}
	p := y.ledger.Person(id)
	if p == nil || p.Account(y.LastYear) == nil || p.Account(y.LastYear).Opening {
		return total
	}
	if p.In(y.LastYear).Earned.Restated != 0 && !y.figures.PreviousRestated {
		return total
	}
	payable := p.In(y.LastYear).Payable
	return exact.Known(payable.Sum() - payable.TermIncentive)
}
