package year

import (
	"slices"

	"nianxin/internal/base/lang"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
)

// PayItems names the policy's further pay items, such as profit sharing. Pay.Items has their amounts.
func (y *Year) PayItems() []lang.Text {
	var labels []lang.Text
	for _, item := range y.items {
		labels = append(labels, item.Label)
	}
	return labels
}

// TermSchedule lists the years in which the tenure incentive falls due. It is
// empty if that is paid in one sum.
func (y *Year) TermSchedule() []Due {
	members := y.result.Members()
	if len(members) == 0 {
		return nil
	}
	var schedule []Due
	for _, row := range members[0].Rows(policy.TermInstalments) {
		schedule = append(schedule, Due{row.Year, row.Figure("term_instalment.share").Value().Display()})
	}
	return schedule
}

// shownItems returns the pay items that the tables have. Where all the year's pay is
// in totals alone, they would only repeat the column of totals.
func shownItems(r *pay.Result) []policy.PayItem {
	hasParts := func(s *pay.Scope) bool { return s.Fen(policy.Annual)+s.Fen(policy.Award)+s.Fen(policy.Allowance) != 0 }
	if slices.ContainsFunc(r.People(), hasParts) {
		return r.Policy.PayItems
	}
	return r.Policy.NamedItems()
}

// amountsOf returns a person's amount of each of some pay items.
func (y *Year) amountsOf(person *pay.Scope, items []policy.PayItem) []Amount {
	return column(items, func(item policy.PayItem) Amount { return y.payable(person.Figure(item.Name)) })
}

// termInstalmentsOf returns the instalments of a member's tenure incentive.
func (y *Year) termInstalmentsOf(member *pay.Scope) []Amount {
	return column(member.Rows(policy.TermInstalments), func(row *pay.Scope) Amount { return y.payable(row.Figure(policy.TermInstalmentAmount)) })
}
