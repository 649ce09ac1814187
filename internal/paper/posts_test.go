package paper_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"nianxin/internal/base/exact"
	"nianxin/internal/year"
)

const otherPosts = `
format: 1
policy: decided
year: 2025
company: {name: 示例股份有限公司, exchange: 上交所}
pay_policy: {title: 薪酬管理办法, deferral: [100%]}
financials: {net_profit: -1亿}
last_year: {net_profit: 1亿, average_performance: 70万}
people:
  - {id: gm, name: 赵甲, prepaid: 0, posts: [{roles: [总经理], basic: 40万, performance: 62万}]}
  - id: secretary
    name: 钱乙
    prepaid: 0
    posts:
      - {roles: [证券事务代表], basic: 18万, performance: 20万, left: 2025-11-20}
      - {roles: [董事会秘书], basic: 2万, performance: 3万, appointed: 2025-11-20}
  - id: inspector
    name: 孙丙
    prepaid: 9万
    term_start: 2022-09-15
    posts: [{roles: [纪委书记], basic: 19万, performance: 28万, left: 2026-02-10}, {roles: [副总经理], appointed: 2026-02-10}]
  - id: supervisor
    name: 李丁
    prepaid: 0
    posts: [{roles: [职工监事], basic: 10万, performance: 10万, left: 2026-02-10}, {roles: [职工董事], appointed: 2026-02-10}]
announcement: {date: 2026-04-22}
`

func wantYuan(t *testing.T, what string, got year.Amount, want exact.Fen) {
	t.Helper()
	if got.Fen() != want*100 {
		t.Errorf("%s is %s, want %d", what, got.Fen().Grouped(), want)
	}
}

func TestPayForAnotherPostIsLeftOutOrNamed(t *testing.T) {
	in := withLedger(t, writtenYear(t, 2025, otherPosts))
	y := year.New(in)
	wantYuan(t, "the average", y.Loss().Average.Now, 600_000) // 62万 and 3万 over 13 months
	wantYuan(t, "its makeup", y.Loss().Makeup[len(y.Loss().Makeup)-1].Level, 600_000)
	wantYuan(t, "the announcement's total", y.Announced(year.Earned).Total, 1_450_000)
	wantYuan(t, "the proposal's", y.Managers.Total, 1_450_000)
	wantYuan(t, "the bridge's", y.Bridge().Approved, 1_450_000)
	wantYuan(t, "the annual report's", y.Bridge().Report, 1_650_000)
	wantYuan(t, "what was unpaid", y.AnnualReport().Outstanding(), 950_000)
	wantYuan(t, "what was paid", y.Announced(year.Paid).Total, 600_000)

	text := wordsOf(onePaper(t, in, "disclosure"))
	mustSay(t, text, "钱乙的金额含其任证券事务代表（1—11月）期间的薪酬，该期间的基本薪酬和绩效薪酬合计38.00万元",
		"其此前在公司担任其他职务的薪酬未列入", "该职务的绩效薪酬和月数未计入平均数")
	mustNotSay(t, text, "年度任职期间的薪酬", "2022年9月15日")
}

func TestADeductionIsNotDividedByPost(t *testing.T) {
	file := strings.Replace(otherPosts, "name: 钱乙", "name: 钱乙\n    deduction: 1.3万\n    deduction_reason: 信息披露差错", 1)
	in := withLedger(t, writtenYear(t, 2025, file))
	wantYuan(t, "the average", year.New(in).Loss().Average.Now, 588_000)
	text := wordsOf(onePaper(t, in, "disclosure"))
	mustSay(t, text, "钱乙的金额含其任证券事务代表（1—11月）期间的薪酬。", "个人责任扣减从计入的部分中扣除")
}

const managersAndParty = `
format: 1
id: ours
title: 薪酬管理办法
exchange: shenzhen
include: [common]
months: {starts: month_after, article: 1}
schedule: {shares: [100%], article: 2}
held_returned: term_end_or_leaving
rules:
  post_in_policy: {article: 3, formula: 'HAS(post.classes, "senior_manager", "party_officer")'}
  post_basic: {article: 4, formula: 20000 * post.months}
  performance_assessed: {article: 5, formula: basic_in_posts * 1.5}
  held: {article: 6, formula: performance_under_policy * 20%}
  term_ceiling: {article: 7, formula: 'SUM(member.years, annual_under_policy) * 20%'}
`

const movesUnderAFormula = `
format: 1
policy: ours.yaml
year: 2025
company: {name: 示例股份有限公司}
financials: {net_profit: -1亿}
last_year: {net_profit: 1亿, average_performance: 70万}
people:
  - id: union
    name: 赵甲
    last_year: {annual: 60万, role: 副总经理}
    posts:
      - {roles: [副总经理], left: 2025-02-20, reason: transferred}
      - {roles: [工会主席], appointed: 2025-02-20, stated: {basic: 20万, performance: 50万}}
  - {id: inspector, name: 钱乙, posts: [{roles: [纪委书记], left: 2025-06-20}, {roles: [副总经理], appointed: 2025-06-20}]}
term: {from: 2024}
earlier_years: [{year: 2024, people: [{id: union, figures: {annual: 60万, covered: true}}]}]
`

func TestStatedPayForAnotherPostEarnsNothingUnderThePolicy(t *testing.T) {
	path := writtenYear(t, 2025, movesUnderAFormula)
	if err := os.WriteFile(filepath.Join(filepath.Dir(path), "ours.yaml"), []byte(managersAndParty), 0o600); err != nil {
		t.Fatal(err)
	}
	in := withLedger(t, path)
	y := year.New(in)
	union := y.Person("union")
	wantYuan(t, "the deposit", union.Held, 12_000)
	wantYuan(t, "the tenure incentive", union.TermIncentive, 140_000)
	wantYuan(t, "the average", y.Loss().Average.Now, 360_000) // 6万 and 36万 over 14 months
	if union.Change != "" {
		t.Errorf("pay is compared across a change of main role: %s", union.Change)
	}
	mustSay(t, wordsOf(onePaper(t, in, "disclosure")), "钱乙的金额含其任纪委书记（1—6月）期间的薪酬。", "未计入平均数", "连同该职务的月数一并计入平均数")
}

const chairPaidByParent = `
format: 1
policy: decided
year: 2025
company: {name: 示例股份有限公司, parent: 示例集团}
pay_policy: {title: 薪酬管理办法, deferral: [90%, 10%]}
financials: {net_profit: -1亿}
last_year: {net_profit: 1亿, average_performance: 70万}
people:
  - {id: chair, name: 赵甲, posts: [{roles: [董事长], basic: 40万, performance: 60万, set_by_parent: true}]}
  - {id: gm, name: 钱乙, posts: [{roles: [总经理], basic: 40万, performance: 50万}]}
term: {from: 2024, people: {gm: {amount: 20万}}}
earlier_years: [{year: 2024, people: [{id: gm, figures: {months: 12}}, {id: supervisor, name: 孙丙, figures: {months: 12, covered: false}}]}]
`

func TestThoseOutsideThePolicyAreNotSaidToBeUnderIt(t *testing.T) {
	in := withLedger(t, writtenYear(t, 2025, chairPaidByParent))
	y := year.New(in)
	wantYuan(t, "the chair's deferred pay", y.Person("chair").Instalments[1], 60_000)
	if y.Person("supervisor").InTerm() {
		t.Error("a former supervisor is a member of the term")
	}
	mustNotSay(t, wordsOf(onePaper(t, in, "proposal-directors")), "赵甲的薪酬依据")
	filing := wordsOf(onePaper(t, in, "filing"))
	mustSay(t, filing, "赵甲的薪酬另行确定")
	mustNotSay(t, filing, "孙丙", "已公开披露")
}

const managerBecomesChair = `
format: 1
policy: decided
year: 2025
company: {name: 示例股份有限公司, parent: 示例集团}
pay_policy: {title: 薪酬管理办法, deferral: [80%, 20%]}
financials: {net_profit: 1亿}
people:
  - id: chair
    name: 赵甲
    prepaid: 0
    posts:
      - {roles: [总经理], basic: 20万, performance: 30万, left: 2025-06-20}
      - {roles: [董事长], basic: 16万, performance: 24万, set_by_parent: true, appointed: 2025-06-20}
  - {id: a, name: 钱乙, posts: [{roles: [独立董事], allowance: 8万}]}
  - {id: b, name: 孙丙, posts: [{roles: [独立董事], allowance: 8万}]}
procedure: {board: {date: 2026-04-20}, votes: [{body: board, item: directors, recused: [chair, a, b]}]}
`

func TestThePolicyIsSaidToPayOnlyThePostsThatItCovers(t *testing.T) {
	in := withLedger(t, writtenYear(t, 2025, managerBecomesChair))
	for _, name := range []string{"proposal-directors", "shareholders-paper", "disclosure"} {
		words := wordsOf(onePaper(t, in, name))
		mustSay(t, words, "赵甲（1—6月任总经理期间）的薪酬依据", "赵甲（7—12月任董事长期间）按其在公司所任职务")
		mustNotSay(t, words, "赵甲的薪酬依据", "赵甲的薪酬构成", "赵甲的薪酬支付安排")
	}
	mustSay(t, wordsOf(onePaper(t, in, "calculation-sheet")), "赵甲（7—12月任董事长期间）的薪酬另行确定")
	mustSay(t, wordsOf(papersOf(t, in)["statements/chair"]), "您7—12月任董事长期间的薪酬另行确定", "您1—6月任总经理期间的薪酬支付安排")
}

func TestADepositIsNotSaidToAwaitAnAssessment(t *testing.T) {
	path := writtenYear(t, 2025, "{format: 1, policy: ours.yaml, year: 2025, company: {name: 示例}, financials: {net_profit: 1亿}, people: [{id: gm, name: 赵甲, posts: [{roles: [总经理]}]}]}")
	if err := os.WriteFile(filepath.Join(filepath.Dir(path), "ours.yaml"), []byte(managersAndParty), 0o600); err != nil {
		t.Fatal(err)
	}
	words := wordsOf(papersOf(t, withLedger(t, path))["statements/gm"])
	mustSay(t, words, "任期结束或离任的次年")
	mustNotSay(t, words, "任期考核后")
}
