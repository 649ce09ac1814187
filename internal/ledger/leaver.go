package ledger

import (
	"fmt"
	"slices"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/snapshot"
	"nianxin/internal/engine/yearfile"
)

// Forfeiture is held pay that someone loses by leaving before the term ends.
type Forfeiture struct {
	Person  string    `json:"person"`
	Name    lang.Text `json:"name"`
	Year    int       `json:"year"`
	Amount  exact.Fen `json:"amount"`
	Article lang.Text `json:"article"`
}

// departs reports whether a person left their last post, or the last that the
// policy covers, in the year of the figures.
func departs(person *snapshot.Figures) bool {
	return anyPost(person, "post.departure") || anyPost(person, policy.PostLeftForGood)
}

func anyPost(person *snapshot.Figures, flag string) bool {
	return slices.ContainsFunc(person.List(policy.Posts), func(post *snapshot.Figures) bool { return post.Value(flag).Yes })
}

// hasLeft reports whether a person is out of office at the end of the latest year that has results.
func (b *builder) hasLeft(p *Person) bool {
	last := b.lastResults
	return last != nil && (p.leftIn == last.File.Year && anyPost(personIn(last.Figures, p), "post.departure") || !slices.Contains(b.serving, p))
}

// termStart returns the first year of the running term, as far back as the files go.
func (b *builder) termStart() int {
	first := b.lastResults.File.Year + 1
	for b.posted[first-1] != nil && b.posted[first-1].termEnd == nil {
		first--
	}
	return first
}

// forfeitLeaversHeldPay forfeits held pay that can no longer become a term
// incentive. The policy is asked what it would give if the term ended now: for
// someone who has left, an answer of zero that needs no assessment is final.
func (b *builder) forfeitLeaversHeldPay() {
	holds := func(p *Person) bool { return len(p.held) > 0 && (p.leftIn != 0 || len(b.restated) > 0) }
	if b.lastResults == nil || !slices.ContainsFunc(b.all, holds) {
		return
	}
	first := b.termStart()
	for _, member := range b.sketchTerm(first, b.lastResults) {
		p, ceiling := b.Person(member.ID), member.Figure(policy.TermCeiling)
		if p == nil || !hasNoIncentive(member) {
			continue
		}
		left := b.yearOfLeaving(p, first)
		if left == 0 {
			continue
		}
		var lost exact.Fen
		for _, held := range p.heldSince(first) {
			amount := held.item.States.In(held.state)
			held.item.move(amount, held.state, Forfeited)
			lost += amount
		}
		if lost == 0 {
			continue
		}
		f := &Forfeiture{Person: p.ID, Name: p.Name, Year: b.forfeitedIn(p, left), Amount: lost, Article: ceiling.Def.Article}
		b.Forfeitures = append(b.Forfeitures, f)
		for _, item := range p.held {
			item.account.lastChanged = max(item.account.lastChanged, f.Year)
		}
	}
}

// hasNoIncentive reports whether the policy gives a member of a term nothing, whatever their assessment.
func hasNoIncentive(member *pay.Scope) bool {
	ceiling := member.Figure(policy.TermCeiling)
	return ceiling.Origin == pay.Calculated && ceiling.Value().Num.Sign() == 0
}

// heldSince returns the pay that is still held for the years from the first.
func (p *Person) heldSince(first int) balances {
	return balancesOf(filter(p.held, func(item *Item) bool { return item.account.Year >= first }), Stopped, NotYetDue)
}

// lostByLeaving returns the held pay of those who forfeited it by leaving in an earlier
// year, as last restated. It looks at the term of a restated year, unless its incentives
// were settled first and so show any difference themselves.
func (b *builder) lostByLeaving(r *Restatement) map[*Person]balances {
	end := b.posted[r.Year].termEnd
	if !b.followsDates() || end != nil && !end.restsOn(r) {
		return nil
	}
	first := r.Year
	for b.posted[first-1] != nil && b.posted[first-1].termEnd == end {
		first--
	}
	lost := map[*Person]balances{}
	for _, p := range b.all {
		left := b.yearOfLeaving(p, first)
		if len(p.held) == 0 || left == 0 || left == b.now || !b.hasLeft(p) {
			continue
		}
		forfeits := func(member *pay.Scope) bool { return b.Person(member.ID) == p && hasNoIncentive(member) }
		if slices.ContainsFunc(b.sketchTerm(first, b.posted[left]), forfeits) {
			lost[p] = p.heldSince(first)
		}
	}
	return lost
}

// restateLeaving records the held pay that a restatement forfeits or restores by correcting how someone left.
func (b *builder) restateLeaving(r *Restatement) {
	lost := b.lostByLeaving(r)
	for p, line := range r.people {
		switch before, after := r.lostBefore[p], lost[p]; {
		case before == nil:
			line.HeldLost = after.total()
		case after == nil:
			line.HeldRestored = balancesOf(p.held, Stopped, NotYetDue).total()
		}
	}
}

// sketchTerm returns the members of a term from the first year to the last, with
// what can be known of their incentives. It is nil if there can be no such term.
func (b *builder) sketchTerm(first int, last *postedYear) []*pay.Scope {
	from, err := yearfile.ParseSetting(fmt.Sprint("term.from=", first))
	if err != nil || first > last.File.Year {
		return nil
	}
	file, err := last.latest.Changed(from)
	if err != nil {
		return nil
	}
	result, err := pay.Sketch(file, b.restated.Over(last.Earlier))
	if err != nil {
		return nil
	}
	return result.Members()
}

// yearOfLeaving returns the last year since the first in which the person left,
// as last restated, or 0.
func (b *builder) yearOfLeaving(p *Person, first int) int {
	for year := b.lastResults.File.Year; year >= first; year-- {
		if y := b.posted[year]; y != nil && departs(personIn(y.latest.Figures, p)) {
			return year
		}
	}
	return 0
}

// forfeitedIn returns the year in which a person left, or the later one in which
// a restatement corrected how or why.
func (b *builder) forfeitedIn(p *Person, left int) int {
	aboutLeaving := func(d snapshot.Difference) bool {
		return b.Person(d.Person) == p && (d.Def.Name == "post.left" || d.Def.Name == "post.reason")
	}
	for _, r := range slices.Backward(b.restated) {
		if r.Year() == left && slices.ContainsFunc(r.Changes, aboutLeaving) {
			return r.Decided
		}
	}
	return left
}

// personIn returns a person's figures in a year, or nil.
func personIn(year *snapshot.Figures, p *Person) *snapshot.Figures {
	for _, person := range year.List("people") {
		if fold(person.ID) == fold(p.ID) {
			return person
		}
	}
	return nil
}

// remarkOnLeavers reports held pay that leaving has forfeited this year, and money
// that a leaver still owes.
func (b *builder) remarkOnLeavers() {
	for _, f := range b.Forfeitures {
		if f.Year == b.Year {
			b.remark(b.Person(f.Person), b.file.Company.Pos, check("held-pay-forfeited-on-leaving", policy.Note, lang.Text{}, lang.T("离任人员留存的绩效年薪", "Held pay of someone who has left")),
				lang.F("任期未满离任，不实行任期激励，本任期已留存的绩效年薪%s元不再发放。",
					"Left before the end of the term and has no tenure incentive, so the RMB %s of performance pay held over the term is forfeited.", f.Amount.Grouped()))
		}
	}
	for _, p := range b.all {
		if p.States.OwedBack == 0 {
			continue
		}
		var counted lang.Text
		if back := p.States.Recovered; back > 0 {
			counted = lang.F("已退回的%s元已经计入，不必再记；其余", " That is after the RMB %s which is already counted as repaid.", back.Grouped())
		}
		if leaving := b.leaving(p); leaving != (lang.Text{}) {
			b.remark(p, b.file.Company.Where(b.file.Policy.Def("repayments")), check("leaver-owes", policy.Note, lang.Text{}, lang.T("离任人员应退的款项已收回", "Those who have left owe nothing")),
				lang.F("%s，尚应退回%s元。%s收回后请记入当年文件的 repayments。", "%s, and still owes RMB %s.%s When it comes back, record it under repayments in that year's file.", leaving, p.States.OwedBack.Grouped(), counted))
		}
	}
}

// leaving says that a person has left, or is to leave by the end of next year. It is otherwise empty.
func (b *builder) leaving(p *Person) lang.Text {
	if b.hasLeft(p) {
		return lang.T("已离任", "Has left")
	}
	for _, row := range b.rows("people") {
		if day := row.Entry("person.out_of_office"); day != nil && b.Person(field(row, "id").Value.Word) == p && day.Value.Time().Year() <= b.Year+1 {
			return lang.F("于%s离任", "Leaves office on %s", day.Value.Display())
		}
	}
	return lang.Text{}
}
