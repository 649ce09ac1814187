package ledger

import (
	"slices"
	"time"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/yearfile"
)

// remarkOnStandards reports pay that is not at the yearly standard which last year's
// file planned for this year. Performance pay rests on the results, and is not compared.
func (b *builder) remarkOnStandards() {
	last := b.posted[b.Year-1]
	if last == nil {
		return
	}
	for _, planned := range last.File.Company.Rows("pay_plan.standards") {
		for _, person := range b.rows("people") {
			b.compareStandard(person, planned, last.File.Company.Value("pay_plan.effective"))
		}
	}
}

// compareStandard compares the last of a person's posts that has the planned role and lasts until the plan starts.
func (b *builder) compareStandard(person, planned *yearfile.Row, from formula.Value) {
	role, posts := planned.Value("planned.role"), person.Rows("person.posts")
	held := filter(posts, func(post *yearfile.Row) bool {
		left := post.Entry("post.left")
		return (left == nil || !left.Value.Time().Before(from.Time())) && slices.ContainsFunc(post.Value("post.roles").Items, func(v formula.Value) bool { return v.Word == role.Word })
	})
	p := b.Person(person.Value("person.id").Word)
	if len(held) == 0 || p == nil {
		return
	}
	compare := func(key string, label lang.Text, pos diag.Pos, amount exact.Fen) {
		if standard := planned.Entry("planned." + key); standard != nil && amount != 0 && amount != standard.Value.Amount().Fen() {
			b.remark(p, pos, check("differs-from-plan", policy.Explain, lang.Text{}, lang.T("薪酬标准与上年提出的方案一致", "Standards are those of last year's plan")),
				lang.F("%s按每年%s元计算，而%d年度提出的薪酬方案为%s每年%s，自%s起执行。", "%s is taken as RMB %s a year, but the plan made with the pay for %d gives the post of %s %s a year from %s.",
					label, amount.Grouped(), b.Year-1, role.Text, standard.Value.InProse(), from.Display()))
		}
	}
	post, allowance := held[len(held)-1], lang.T("津贴", "The allowance")
	allYear := len(posts) == 1 && post.Value("post.months").Int() == 12 && from.Time().Month() == time.January
	if paid := post.Entry("post.allowance_paid"); paid != nil && allYear {
		compare("allowance", allowance, paid.Pos, paid.Value.Amount().Fen())
	} else if yearly := post.Entry("post.allowance"); yearly != nil && paid == nil {
		compare("allowance", allowance, yearly.Pos, yearly.Value.Amount().Fen())
	}
	if a := p.accounts[b.Year]; a != nil && allYear && person.Value("person.role").Word == role.Word {
		compare("basic", a.label(Basic), post.Pos, a.earned.Basic)
	}
}
