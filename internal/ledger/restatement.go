package ledger

import (
	"cmp"
	"slices"
	"strings"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/snapshot"
)

// Restatement is an earlier year worked out again from corrected inputs, under
// the policy as it was then.
type Restatement struct {
	Year int `json:"year"` // the one restated
	Authority
	Corrections []Correction   `json:"corrections"`
	People      []*RestatedPay `json:"people"`                  // everyone, changed or not
	Findings    []lang.Text    `json:"open_findings,omitempty"` // on the corrected inputs, and not answered in the deciding year

	// TermEnd is the last year of the term that Year is in. It is 0 while that
	// term runs: the effect on the incentive is then posted when it ends.
	TermEnd int `json:"term_end,omitempty"`

	// BeforeTerm says that the incentives were first worked out on the restated
	// year, so that there is no difference in them to post.
	BeforeTerm bool `json:"before_term,omitempty"`

	source  *snapshot.Restatement
	through snapshot.Restatements // this one, after all that came before it
	atFault map[*Person]bool
	people  map[*Person]*RestatedPay

	lostBefore map[*Person]balances // the held pay that leaving had forfeited
}

// RestatesAccounts reports whether a restatement follows one of the financial statements. It does
// if it corrects a figure of theirs, or goes with an event about that year on the ground of false accounts.
func (l *Ledger) RestatesAccounts(r *Restatement) bool {
	inAccounts := func(d snapshot.Difference) bool {
		name, financial := strings.CutPrefix(d.Def.Name, "financials.")
		return financial && name != "employees" && name != "staff_average_wage" && d.Before.Num != nil
	}
	return slices.ContainsFunc(r.source.Changes, inAccounts) ||
		slices.ContainsFunc(l.Events, func(e *Event) bool { return e.falseAccounts && e.For == r.Year && e.Decided == r.Decided })
}

// Correction is one input that a restatement changes.
type Correction struct {
	Input  string    `json:"input"`            // its name in the policy
	Person string    `json:"person,omitempty"` // whose it is; a public paper leaves these out
	Label  lang.Text `json:"label"`            // with the person or row that it belongs to
	Before lang.Text `json:"before"`
	After  lang.Text `json:"after"`
}

func (b *builder) correctionsOf(changes []snapshot.Difference) []Correction {
	shown := func(v formula.Value) lang.Text { return cmp.Or(v.Display(), lang.T("未填", "not given")) }
	corrections := []Correction{}
	for _, d := range changes {
		label := d.Subject
		// A row of the term knows its person only by id.
		if p := b.Person(d.Person); p != nil && strings.HasPrefix(label.ZH, d.Person+"：") {
			label = lang.F("%s%s", "%s%s", p.Name, lang.T(strings.TrimPrefix(label.ZH, d.Person), strings.TrimPrefix(label.EN, d.Person)))
		}
		corrections = append(corrections, Correction{d.Def.Name, d.Person, label, shown(d.Before), shown(d.After)})
	}
	return corrections
}

// RestatedPay is what a restatement does to one person.
type RestatedPay struct {
	Person        string    `json:"person"`
	Name          lang.Text `json:"name"`
	Basic         Change    `json:"basic"`
	Performance   Change    `json:"performance"` // held pay included
	Other         Change    `json:"other"`       // allowance, award and further pay items
	Total         Change    `json:"total"`       // of those three
	TermIncentive Change    `json:"term_incentive"`

	// How the differences were posted. A difference in held pay whose term has
	// ended is not among them, since it is part of that in the term incentive.
	Added exact.Fen `json:"added"`
	Taken

	// AlreadyTaken is the part of a fall that could not be taken, because earlier
	// decisions had taken that pay. It is negative where a rise makes up for that,
	// or is a rise in the share of a term incentive that was cut with the held pay.
	AlreadyTaken exact.Fen `json:"already_taken"`

	// The pay held over a running term that is forfeited, or no longer is, because
	// the restatement corrects how the person left.
	HeldLost     exact.Fen `json:"held_lost,omitempty"`
	HeldRestored exact.Fen `json:"held_restored,omitempty"`

	// AddedToLost is a rise in held pay that leaving had forfeited. It is entered as
	// an item and shares the fate of that pay, and so is not in Added.
	AddedToLost exact.Fen `json:"added_to_lost,omitempty"`

	// HeldOfEndedTerm is the difference in held pay whose term has ended, which is not posted by itself.
	HeldOfEndedTerm exact.Fen `json:"-"`

	held exact.Fen // the part of the difference in performance pay that is held pay
}

// Change is an amount before and after.
type Change struct {
	Before     exact.Fen `json:"before"`
	After      exact.Fen `json:"after"`
	Difference exact.Fen `json:"difference"`
}

func change(before, after exact.Fen) Change { return Change{before, after, after - before} }

// restate posts the last of the restatements.
func (b *builder) restate(through snapshot.Restatements) {
	source := through[len(through)-1]
	old, row := b.posted[source.Year()], source.Row
	r := &Restatement{
		Year: source.Year(), Authority: b.authority(row, old.File.Policy.Recovery.RestatementArticle), Corrections: b.correctionsOf(source.Changes),
		source: source, through: through, atFault: map[*Person]bool{}, people: map[*Person]*RestatedPay{},
	}
	for _, id := range field(row, "at_fault").Value.Items {
		if p := b.findPerson(id.Word, field(row, "at_fault").Pos); p != nil {
			r.atFault[p] = true
			b.misconduct = append(b.misconduct, misconduct{person: p, year: r.Year, authority: r.Authority, pos: row.Pos, falseAccounts: true})
		}
	}
	for _, f := range source.After.Result.OpenFindings() {
		if !b.answers(source.After.Result, f) {
			r.Findings = append(r.Findings, f.Text())
		}
	}
	r.lostBefore = b.lostByLeaving(r)
	b.pair(source.Before.Figures.Rows["people"], source.After.Figures.Rows["people"], func(p *Person, was, now *snapshot.Figures) {
		b.restatePerson(r, p, was, now)
	})
	old.latest = source.After
	b.restated = through
	b.restateLeaving(r)
	b.Restatements = append(b.Restatements, r)
	if old.termEnd == nil {
		b.awaiting = append(b.awaiting, r)
		return
	}
	b.restateTerm(r, old.termEnd)
}

// pair visits everyone in either list. One side is nil for someone in only one.
func (b *builder) pair(before, after []*snapshot.Figures, visit func(p *Person, was, now *snapshot.Figures)) {
	left := map[string]*snapshot.Figures{}
	for _, was := range before {
		left[fold(was.ID)] = was
	}
	for _, now := range after {
		p := b.Person(now.ID)
		if p == nil {
			p = b.person(now.ID, now.Name)
		}
		visit(p, left[fold(now.ID)], now)
		delete(left, fold(now.ID))
	}
	for _, was := range before {
		if left[fold(was.ID)] != nil {
			visit(b.Person(was.ID), was, nil)
		}
	}
}

func (r *Restatement) line(p *Person) *RestatedPay {
	if r.people[p] == nil {
		r.people[p] = &RestatedPay{Person: p.ID, Name: p.Name}
		r.People = append(r.People, r.people[p])
	}
	return r.people[p]
}
