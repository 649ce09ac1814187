package ledger

import (
	"maps"
	"slices"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/yearfile"
)

// lowers names the figures of a year that an event takes from, besides annual pay.
var lowers = map[Kind]string{Basic: policy.Basic, Instalment: policy.Performance, Prepaid: policy.Performance, Held: policy.Performance}

// remarkOnCeilings reports the term incentives that are more than the policy would
// give on the pay that events have left. A policy's rules see only what was assessed.
func (b *builder) remarkOnCeilings() {
	byTerm := map[int][]*Event{}
	for _, e := range b.Events {
		if last := b.termEnding(e.For); last != nil && lowers[e.Kind] != "" && e.Forfeited+e.OwedBack > 0 {
			byTerm[last.File.Year] = append(byTerm[last.File.Year], e)
		}
	}
	for _, year := range slices.Sorted(maps.Keys(byTerm)) {
		events := slices.DeleteFunc(slices.Clone(byTerm[year]), func(e *Event) bool { return year < b.Year && e.Decided < b.Year })
		if len(events) > 0 && b.posted[year].File.Policy.Def(policy.TermCeiling) != nil {
			b.remarkOnCeiling(b.posted[year], byTerm[year], events)
		}
	}
}

// remarkOnCeiling allows for all the events of one term, and reports on the people whom the news is about.
func (b *builder) remarkOnCeiling(last *postedYear, events, news []*Event) {
	p, pos := last.File.Policy, b.file.Company.Where(b.file.Policy.Def("events"))
	c := check("incentive-on-withheld-pay", policy.Explain, p.Def(policy.TermCeiling).Article, lang.T("任期激励不以已扣回的薪酬为基数", "A tenure incentive does not rest on pay that was taken back"))
	if last.File.Year < b.Year { // The incentive was right when it was approved.
		c.Severity = policy.Note
	}
	result, err := last.recalculateTerm(b.restated, func(file *yearfile.File, history pay.History) { last.withhold(events, file, history) })
	if err != nil {
		b.remark(nil, pos, c, lang.F("截至%d年的任期激励按核定的薪酬计算；减除已扣减、追回的金额后则无法计算。",
			"The tenure incentives for the term that ended in %d rest on pay as assessed, and cannot be worked out on what cuts and recoveries have left.", last.File.Year))
		return
	}
	c.Hint = lang.T("请在 events 下扣减或追回差额，或说明维持的理由。", "Cut or recover the difference under events, or give the reason for letting it stand.")
	for _, member := range result.Members() {
		person, figure := b.Person(member.ID), member.Figure(policy.TermCeiling)
		if !figure.Known() || !slices.ContainsFunc(news, func(e *Event) bool { return e.Person == person.ID }) {
			continue
		}
		ceiling, payable := exact.ToFen(figure.Value().Num), person.In(last.File.Year).Payable.TermIncentive
		for _, assessed := range last.members {
			if b.Person(assessed.ID) == person && ceiling < min(payable, exact.ToFen(assessed.Num(policy.TermCeiling))) {
				b.remark(person, pos, c, lang.F("截至%d年的任期激励%s元按核定的薪酬计算，未减除已扣减、追回的金额；按减除后的薪酬，至多为%s元，相差%s元。",
					"The tenure incentive of RMB %[2]s for the term that ended in %[1]d rests on pay as assessed, before cuts and recoveries. On the pay that is left, it would be at most RMB %[3]s, which is RMB %[4]s less.",
					last.File.Year, payable.Grouped(), ceiling.Grouped(), (payable-ceiling).Grouped()))
			}
		}
	}
}

// withhold lowers the pay of a term's years by what events took. Every other amount
// of the last year stays as it is, like those of the earlier ones.
func (y *postedYear) withhold(events []*Event, file *yearfile.File, history pay.History) {
	for _, person := range y.latest.Figures.Rows["people"] {
		for name, figure := range person.Values.All() {
			if d := file.Policy.Def(name); d != nil && d.Rule != nil && d.Kind == formula.Money {
				file.Pins[yearfile.Pin{Person: fold(person.ID), Def: d}] = *figure
			}
		}
	}
	for _, e := range events {
		for _, name := range []string{policy.Annual, lowers[e.Kind]} {
			revise(file, history, e.For, fold(e.Person), name, func(was pay.Known) pay.Known {
				v := was.Value()
				if v.Num != nil {
					v.Num = max(0, exact.ToFen(v.Num)-e.Forfeited-e.OwedBack).Yuan()
				}
				return was.With(v)
			})
		}
	}
}
