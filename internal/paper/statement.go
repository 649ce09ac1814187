package paper

import (
	"slices"

	"nianxin/internal/compose"
	"nianxin/internal/lang"
	"nianxin/internal/outdir"
	"nianxin/internal/pay"
	"nianxin/internal/policy"
)

// objectionDeadline is the rule by which a policy gives people time to object.
const objectionDeadline = "objection_deadline"

// Statement is what the template of an executive's own notice sees.
type Statement struct {
	Year   *Year
	Person *Person // whose amounts link nowhere

	original *Person
	secrets  *secrets
	reader   *reader
}

// Own is the person's working, from which the company's figures are only quoted.
type Own struct {
	Pay, Term *Stage // either may be nil
	Readings  []lang.Text
}

// statements returns an issue for everyone who was paid as an executive in the
// year, or in the term that it ends.
func (y *Year) statements() []issue {
	if !y.HasResults() {
		return nil
	}
	var issues []issue
	people, secrets := y.Everyone.Executives(), newSecrets(y.result)
	for _, p := range y.Everyone.Members {
		if count(p.scope.Figure(policy.ExecutiveMonths)) == 0 {
			people = append(people, p)
		}
	}
	for _, p := range people {
		own := *p
		own.Pay, own.Deduction, own.SpecialAward = p.Unlinked(), p.Deduction.Unlinked(), p.SpecialAward.Unlinked()
		issues = append(issues, issue{statements + "/" + outdir.SafeName(p.ID), &Statement{Year: y, Person: &own, original: p, secrets: secrets}})
	}
	return issues
}

func (s *Statement) roots() (year, term []*pay.Figure) {
	if s.Person.Served() {
		year = payRoots(s.Person.scope)
	}
	if m := s.Person.member; m != nil {
		term = append(term, m.Figure(policy.TermIncentive))
	}
	return year, term
}

func (s *Statement) read() *reader {
	if s.reader == nil {
		year, term := s.roots()
		s.reader = newReader(s.secrets, s.Person.ID, slices.Concat(year, term))
	}
	return s.reader
}

// Working returns how the person's amounts come about.
func (s *Statement) Working() Own {
	var own Own
	w := newWorking(s.Year.result.Policy, map[*pay.Figure]string{}, s.read())
	year, term := s.roots()
	if year != nil {
		own.Pay = w.stage(year, []*pay.Scope{s.Person.scope})
	}
	if term != nil {
		own.Term = w.stage(term, []*pay.Scope{s.Person.member})
	}
	own.Readings = w.readings(s.Year.result)
	return own
}

// Exhibits returns the company's assessment and the person's own, for the year and the term.
func (s *Statement) Exhibits() []Exhibit {
	show := func(f *pay.Figure) compose.Value {
		switch {
		case s.read().withholds(f), f.Def.Rule != nil && isYuan(f.Value) && f.Scope.Parent == nil: // pools and standards
			return nil
		case isYuan(f.Value):
			return amountOf(f.Value).Wan()
		}
		return words(brief(f.Value))
	}
	var exhibits []Exhibit
	if s.Person.Yes("covered") {
		exhibits = s.Year.exhibits(false, []*Person{s.original}, show)
	}
	if m := s.Person.member; m != nil && m.Figure("term_ceiling").Applies() {
		exhibits = append(exhibits, s.Year.exhibits(true, []*Person{s.original}, show)...)
	}
	return exhibits
}

// Instalment is a part of one person's performance pay.
type Instalment struct {
	Due
	Amount Amount
}

// Schedule returns the person's instalments, or none if nothing is payable.
func (s *Statement) Schedule() []Instalment {
	if s.Person.Payable.IsZero() {
		return nil
	}
	var schedule []Instalment
	for i, due := range s.Year.Schedule() {
		schedule = append(schedule, Instalment{due, s.Person.Instalments[i]})
	}
	return schedule
}

// Objection is the last day to object, and the article that grants it.
type Objection struct {
	Deadline compose.Value
	Article  lang.Text
}

// Objection is nil unless the policy sets a deadline. While the day is unknown,
// the blank is that of the date from which it counts.
func (y *Year) Objection() *Objection {
	f := y.scope.Figure(objectionDeadline)
	if f.Def == nil || f.Origin == pay.Inapplicable && !f.Known() && y.scope.Figure("procedure.feedback.date").Known() {
		return nil
	}
	if feedback := y.scope.Figure("procedure.feedback.date"); !f.Known() && !feedback.Known() {
		return &Objection{fact(feedback), f.Def.Article}
	}
	return &Objection{fact(f), f.Def.Article}
}

// InTerm reports whether the person served in a term that ends this year.
func (p *Person) InTerm() bool { return p.member != nil }
