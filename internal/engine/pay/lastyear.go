package pay

import (
	"math/big"
	"slices"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/policy"
)

var lastYearAgrees = lang.T("上年的月数和职务与任职日期相符", "Last year's months and role agree with the dates of office")

// checkLastYear compares the months and the role that go with a person's pay for
// last year, which have defaults, with the dates of their posts.
func (c *calculation) checkLastYear(p *Scope) {
	amount := p.Figure("person.last_year.performance")
	if !isSize(amount) {
		amount = p.Figure("person.last_year.annual")
	}
	if !isSize(amount) || p.Yes(policy.TotalAlone) || !isSize(p.Figure(policy.ExecutiveMonths)) {
		return
	}
	months, role, oneRole := p.Figure("person.last_year.months"), p.Figure("person.last_year.role"), p.Figure("person.last_year.one_role")
	current := p.Figure("person.role").Value().Word
	if !months.Known() || !oneRole.Value().Yes || role.Known() && role.Value().Word != current {
		return // They are said to have held another post, which need not be listed.
	}
	byDates, otherRole := new(big.Rat), false
	for _, post := range p.Row.LastYear {
		byDates, otherRole = exact.Add(byDates, post.Months), otherRole || post.Role != current
	}
	allowed := byDates
	if months.Origin != Defaulted {
		allowed = exact.Add(byDates, exact.Int(1)) // The month of the appointment may have been paid.
	}
	roleStated := oneRole.Origin != Defaulted || role.Known()
	switch tooMany := months.Value().Num.Cmp(allowed) > 0; {
	case otherRole && !roleStated && p.Yes("person.one_role"):
		c.askLastYear(p, amount, lang.T("按任职日期，上年担任过其他职务，现却按两年职务相同与上年薪酬比较。", "By the dates they held another role last year, but their pay is compared with last year's as if in one role."))
	case tooMany && (months.Origin == Defaulted || !roleStated):
		c.askLastYear(p, amount, lang.F("按任职日期，上年在所列岗位计薪%s个月，而%s%s现按任同一职务%s个月的薪酬计算。",
			"By the dates, the posts listed were paid for %s months of last year. But “%s”, %s, is taken as the pay for %s months in the same role.",
			formula.Num(byDates).Display(), amount.Def.Label, amount.Value().InProse(), months.Value().Display()))
	case tooMany && months.Value().Num.Cmp(exact.Int(12)) == 0 && startsLate(p):
		c.note(p, amount.Pos(), policy.Explain, "paid-as-newcomer", lastYearAgrees,
			lang.T("上年全年任同一职务，本年却按新任人员从年中起薪。连任的，任职通知日期（appointed）应填首次任此职的日期，换届日期填在任期起始日期（term_start）。",
				"Held the same role all last year, and yet is paid as a newcomer for a part of this one. After a re-election, appointed is still the first appointment, and the new date is term_start."))
	}
}

// startsLate reports whether none of a person's posts is paid for January.
func startsLate(p *Scope) bool {
	return !slices.ContainsFunc(p.Rows(policy.Posts), func(post *Scope) bool {
		return post.Count("post.months") > 0 && post.Count("post.first_month") == 1
	})
}

// askLastYear makes a finding that only the missing facts settle.
func (c *calculation) askLastYear(p *Scope, amount *Figure, message lang.Text) {
	finding := c.note(p, amount.Pos(), policy.Explain, "last-year-not-stated", lastYearAgrees, message)
	finding.Mend = lang.T(
		"请填写此人的“上年计薪月数”（last_year.months）和“上年主要职务未变”（last_year.one_role，由其他职务转任的填“否”）；使用名册的，各设一列。连任的，任职通知日期应填首次任此职的日期，换届日期填在“任期起始日期”。",
		"Enter their last_year.months, and last_year.one_role, which is no if they came from another role; in a roster, as the columns Months paid last year and One main role last year. After a re-election, Appointed is still the first appointment, and the new date is term_start.")
}
