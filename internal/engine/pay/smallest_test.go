package pay_test

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"nianxin/internal/base/diag"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/yearfile"
	"nianxin/internal/read/source"
)

// underSmallest calculates a year of one person under the smallest policy, with
// lines added to it and with edits made in pairs of old and new text.
func underSmallest(t *testing.T, posts, added string, edits ...string) *pay.Result {
	t.Helper()
	r, err := yearUnderSmallest(t, "people: [{id: a, name: 赵甲, score: 100, posts: ["+posts+"]}]\n", added, edits...)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

// yearUnderSmallest is underSmallest for any people, and returns the calculation's error.
func yearUnderSmallest(t *testing.T, people, added string, edits ...string) (*pay.Result, error) {
	t.Helper()
	text, err := os.ReadFile("../../../docs/example/smallest.yaml")
	if err != nil {
		t.Fatal(err)
	}
	p, err := policy.Parse("ours.yaml", []byte(strings.NewReplacer(edits...).Replace(string(text))+added))
	if err != nil {
		t.Fatal(err)
	}
	root, err := source.Parse("2025.yaml", []byte("format: 1\npolicy: ./ours.yaml\nyear: 2025\ncompany: {name: 示例公司}\n"+
		"financials: {net_profit: 1亿}\n"+people))
	if err != nil {
		t.Fatal(err)
	}
	file, err := yearfile.Read("2025.yaml", root, p)
	if err != nil {
		t.Fatal(err)
	}
	return pay.Calculate(file, nil)
}

func finds(r *pay.Result, id string) bool {
	return slices.ContainsFunc(r.Findings, func(f *pay.Finding) bool { return f.Check.ID == id })
}

const wholeYear = "{roles: cfo, basic: 36万}"

func TestMonthsFollowThePolicysRule(t *testing.T) {
	rules := []string{"month_after", "same_month", "half_month", "by_halves", "by_days"}
	for dates, want := range map[string][5]string{ // basic pay, at 30,000 a month
		"appointed: 2025-04-01":                   {"240000.00", "270000.00", "270000.00", "270000.00", "270000.00"},
		"appointed: 2025-04-15":                   {"240000.00", "270000.00", "270000.00", "270000.00", "256000.00"},
		"appointed: 2025-04-16":                   {"240000.00", "270000.00", "240000.00", "255000.00", "255000.00"},
		"left: 2025-02-14":                        {"60000.00", "60000.00", "30000.00", "45000.00", "45000.00"},
		"left: 2025-06-15":                        {"180000.00", "180000.00", "180000.00", "165000.00", "165000.00"},
		"appointed: 2025-06-20, left: 2025-06-22": {"0.00", "30000.00", "0.00", "15000.00", "3000.00"},
		"appointed: 2024-12-20, left: 2026-01-03": {"360000.00", "360000.00", "360000.00", "360000.00", "360000.00"},
		"paid_from: 2025-03":                      {"300000.00", "300000.00", "300000.00", "300000.00", "300000.00"},
	} {
		for i, rule := range rules {
			r := underSmallest(t, "{roles: cfo, basic: 36万, "+dates+"}", "", "month_after", rule)
			if got := r.Person("a").Fen(policy.Basic).String(); got != want[i] {
				t.Errorf("%s, %s: got %s, want %s", rule, dates, got, want[i])
			}
		}
	}
}

func TestAChangeOfPostLosesAndRepeatsNoTime(t *testing.T) {
	for _, rule := range []string{"same_month", "half_month", "by_halves", "by_days"} {
		for day := 1; day < 28; day++ {
			for next := day; next <= day+1; next++ {
				posts := fmt.Sprintf("{roles: cfo, basic: 36万, left: 2025-02-%02d}, {roles: general_manager, basic: 48万, appointed: 2025-02-%02d}", day, next)
				person := underSmallest(t, posts, "", "month_after", rule).Person("a")
				if months := person.Figure(policy.Months).Value().String(); months != "12" {
					t.Errorf("%s: %s months for %s", rule, months, posts)
				}
				if posts := person.Rows(policy.Posts); rule == "by_days" && (posts[0].Count("post.days") != 31+day || posts[1].Count("post.days") != 334-day) {
					t.Errorf("the days of the posts are wrong for a change on day %d", day)
				}
			}
		}
	}
}

func TestArticlesMayBeWrittenInChinese(t *testing.T) {
	for written, want := range map[string]string{
		"十二": "第十二条", "三、": "第三条", "第二十一条": "第二十一条", "十（三）": "第十条第（三）项", "二、（一）1": "第二条第（一）项第1目",
		"第十条第（三）项第2目": "第十条第（三）项第2目", "第二部分": "第二部分", "附件1": "附件1", "第五条第二款": "第五条第二款",
	} {
		r := underSmallest(t, wholeYear, "", "article: 三", "article: "+written)
		if got := r.Policy.Def("post_basic").Article.ZH; got != want {
			t.Errorf("%s is cited as %s", written, got)
		}
	}
}

func TestAPolicyIsNotHeldToRulesThatItLacks(t *testing.T) {
	p := underSmallest(t, wholeYear, "").Policy
	for name, want := range map[string]string{"annual": "第三条、第四条", "months": "第五条", "deduction": "", "loss_note_required": "《上市公司治理准则》第五十九条"} {
		if got := p.Def(name).Article.ZH; got != want {
			t.Errorf("%s cites %q, want %q", name, got, want)
		}
	}
	forbids := func(p *policy.Policy) bool {
		return slices.ContainsFunc(p.Checks, func(c *policy.Check) bool { return c.ID == "concurrent-pay" })
	}
	if forbids(p) || !forbids(underSmallest(t, wholeYear, "citations: {concurrent_pay: 9}\n").Policy) {
		t.Error("pay from a concurrent post must be checked exactly where the policy cites a ban")
	}
}

func TestSentencesOnPaymentAreDerivedOrChecked(t *testing.T) {
	const (
		staged, stagedTerm = "schedule: {shares: \"4:3:3\", article: 7}\n", "term_schedule: {shares: [40%, 30%, 30%], article: 8}\n"
	)
	r := underSmallest(t, wholeYear, staged)
	if got, want := r.Wording["payment"].ZH, "基本年薪按月发放；绩效年薪自考核年度的次年起分3年兑现，各年比例为40%、30%、30%。"; got != want || !r.Wording["term"].IsZero() {
		t.Errorf("got %q and %q", got, r.Wording["term"].ZH)
	}
	for _, c := range []struct {
		schedule, key, sentence string
		holds                   bool
	}{
		{"", "payment", "绩效年薪按4:3:3分三年兑现。", false},
		{staged, "payment", "绩效年薪按4：3：3分三年兑现。", true},
		{staged, "payment", "绩效年薪按5:3:2兑现。", false},
		{staged, "payment", "绩效年薪按50%、30%、20%兑现。", false},
		{staged, "payment", "绩效年薪分两年兑现。", false},
		{staged, "payment", "绩效年薪的40%于次年一次性兑现，其余分两年兑现。", true},
		{staged, "payment", "绩效年薪于次年一次性兑现。", false},
		{"", "payment", "绩效年薪实行递延支付。", false},
		{"", "payment", "绩效年薪的80%于次年兑现，其余20%递延支付。", false},
		{"", "payment", "绩效年薪按月预发60%，其余40%在考核后一次性兑现。", true},
		{stagedTerm, "payment", "绩效年薪一次性兑现；任期激励按4:3:3兑现。", true},
		{staged, "payment", "绩效年薪的80%于次年兑现，其余20%递延支付。", false},
		{staged, "payment", "绩效年薪次年发放百分之八十，其余三年后发放。", false},
		{staged, "payment", "绩效年薪的百分之六十递延支付，其余于次年兑现。", true},
		{"", "term", "任期激励按4:3:3兑现。", false},
		{"", "term", "任期激励一次性或分期兑现。", true},
		{stagedTerm, "term", "任期激励在任期结束后一次性支付。", false},
	} {
		r := underSmallest(t, wholeYear, fmt.Sprintf("%swording: {%s: %q}\n", c.schedule, c.key, c.sentence))
		reported := slices.ContainsFunc(r.OpenFindings(), func(f *pay.Finding) bool { return f.Check.ID == "wording-contradicts-schedule" })
		if printed := r.Wording[c.key].ZH == c.sentence; printed != c.holds || reported == c.holds {
			t.Errorf("%s%s: printed %v, reported %v", c.schedule, c.sentence, printed, reported)
		}
	}
}

const (
	managersAlone = "  post_in_policy: {article: 2, formula: 'HAS(post.classes, \"senior_manager\")'}\n"
	wholeBoard    = `people:
  - {id: chair, name: 赵甲, posts: [{roles: chair, stated: {basic: 40万, performance: 50万}}]}
  - {id: cfo, name: 钱乙, score: 100, posts: [{roles: cfo, basic: 36万}]}
  - {id: independent, name: 孙丙, posts: [{roles: independent_director}]}
term: {from: 2025}
`
)

func TestShortRulesKeepToThoseWhomThePolicyCovers(t *testing.T) {
	r, err := yearUnderSmallest(t, wholeBoard, managersAlone+`
  post_prepayment: {article: 5, formula: post_basic * 50%}
  performance_awarded: {article: 5, formula: performance_assessed + person.score * 100}
  deduction: {article: 5, formula: person.score * 100}
  award: {article: 6, formula: 1万}
  held: {article: 7, formula: performance * 20%}
  term_ceiling: {article: 8, formula: 'SUM(member.years, THAT_YEAR(annual)) * 20%'}
  post_allowance: {article: 9, when: 'HAS(post.roles, "independent_director")', formula: 8万}
`)
	if err != nil {
		t.Fatal(err)
	}
	for id, want := range map[string]string{
		"chair": "0.00 0.00 0.00 0.00", "cfo": "180000.00 10000.00 72000.00 0.00", "independent": "0.00 0.00 0.00 80000.00",
	} {
		p := r.Person(id)
		if got := fmt.Sprint(p.Fen(policy.Prepaid), p.Fen(policy.Award), p.Fen(policy.Held), p.Fen(policy.Allowance)); got != want {
			t.Errorf("%s: got %s, want %s", id, got, want)
		}
	}
	chair, cfo := r.Members()[0], r.Members()[1]
	if got := fmt.Sprint(chair.Fen(policy.TermIncentive), cfo.Fen(policy.TermIncentive)); got != "0.00 144000.00" || finds(r, "paid-outside-scope") {
		t.Errorf("the tenure incentives are %s", got)
	}
}

func TestATenureIncentiveOutsideThePolicyIsReported(t *testing.T) {
	r, err := yearUnderSmallest(t, wholeBoard, managersAlone+`
  term_ceiling: {article: 8, when: TRUE, formula: 10万}
  post_allowance: {article: 9, formula: 0}
`)
	if err != nil {
		t.Fatal(err)
	}
	if open := r.OpenFindings(); len(open) != 1 || open[0].Check.ID != "paid-outside-scope" || open[0].Person() != "chair" {
		t.Errorf("got %v", open)
	}
}

func TestTheBasisOfAssessmentLeavesOutOnePersonsInput(t *testing.T) {
	const post = ", score: 90, posts: [" + wholeYear + "]}"
	r, err := yearUnderSmallest(t, "people: [{id: a, name: 赵甲, agreed: 50万"+post+", {id: b, name: 钱乙"+post+", {id: c, name: 孙丙"+post+"]\n", "",
		"  person.score:", "  person.agreed: {kind: money, label: 协议绩效年薪}\n  person.score:",
		"basic_in_posts * person.score / 100", "'IF(GIVEN(person.agreed), person.agreed, basic_in_posts) * person.score / 100'")
	if err != nil {
		t.Fatal(err)
	}
	if got, want := r.Wording["assessment"].ZH, "绩效年薪根据考核得分核定。"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestDerivedSentencesSayWhatThePolicyDoes(t *testing.T) {
	r, err := yearUnderSmallest(t, "assessment: {goals: [{weight: 100%, points: 90}]}\npeople: [{id: a, name: 赵甲, posts: ["+wholeYear+"]}]\n",
		"  post_prepayment: {article: 5, formula: post_basic * 50%}\n",
		"  person.score: {kind: number, label: 考核得分}\n", `  assessment.goals: {kind: list, row: aim, label: 考核指标}
  aim.weight: {kind: rate, label: 权重}
  aim.points: {kind: number, label: 得分}
`, "basic_in_posts * person.score / 100", "'basic_in_posts * SUM(assessment.goals, aim.weight * aim.points) / 100'")
	if err != nil {
		t.Fatal(err)
	}
	for key, want := range map[string]string{
		"assessment": "绩效年薪根据考核指标核定。",
		"payment":    "基本年薪按月发放；绩效年薪于考核年度的次年一次兑现。年内预发的绩效年薪在次年兑现时清算。",
	} {
		if got := r.Wording[key].ZH; got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
	if terms := fmt.Sprint(pay.PaymentTerms(r.Policy)); strings.Contains(terms, "任期激励") {
		t.Errorf("a policy without a tenure incentive is said to pay one: %s", terms)
	}
}

func TestARuleThatNothingUsesIsReportedWhateverItsKind(t *testing.T) {
	for rule, want := range map[string]bool{
		"{per: person, article: 5, label: 安全奖, formula: person.score * 100}": true,
		"{article: 5, label: 调节系数, formula: 0.9}":                            true,
		"{article: 5, label: 调节系数, report: factor, formula: 0.9}":            false,
	} {
		if got := finds(underSmallest(t, wholeYear, "  stray: "+rule+"\n"), "rule-pays-nothing"); got != want {
			t.Errorf("%s: reported %v", rule, got)
		}
	}
}

func TestSharesThatAYearGivesCountAsUsed(t *testing.T) {
	r, err := yearUnderSmallest(t, "assessment: {shares: [80%, 20%]}\npeople: [{id: a, name: 赵甲, score: 100, posts: ["+wholeYear+"]}]\n",
		"schedule: assessment.shares\n", "inputs:\n", "inputs:\n  assessment.shares: {kind: rate, many: true, label: 兑现比例}\n")
	if err != nil || finds(r, "input-unused") {
		t.Errorf("the shares are said to be unused, or: %v", err)
	}
}

func TestNoAnswerSettlesAFindingThatNeedsMending(t *testing.T) {
	r, err := yearUnderSmallest(t, "answers: [{finding: blank, reason: 不详}]\npeople: [{id: a, name: 赵甲, score: 100, posts: ["+wholeYear+"]}]\n",
		"checks:\n  blank: {level: explain, article: 5, label: 已填写, when: NOT(GIVEN(financials.revenue)), message: 未填写。, mend: 请填写。}\n")
	if err != nil {
		t.Fatal(err)
	}
	if open := r.OpenFindings(); len(open) != 1 || r.Remedy(open[0]).ZH != "请填写。" {
		t.Errorf("got %v", open)
	}
}

func TestStatedPayInACoveredPostIsToldOfThePolicysScope(t *testing.T) {
	const (
		stated = "roles: cfo, stated: {basic: 50万, performance: 70万}"
		flag   = "post.market: {kind: flag, default: false, standing: true, label: 职业经理人}"
		scope  = `OR(HAS(post.roles, "chair"), HAS(post.classes, "senior_manager"))`
	)
	for post, want := range map[string]bool{stated: true, "roles: cfo": false} {
		_, err := yearUnderSmallest(t, "people: [{id: a, name: 赵甲, posts: [{"+post+"}]}]\n", "")
		if err == nil {
			t.Fatalf("%s: nothing is missing", post)
		}
		for _, p := range diag.From(err) {
			if strings.Contains(p.Hint.ZH, "post_in_policy") != want || strings.Contains(p.Hint.EN, "post_in_policy") != want {
				t.Errorf("%s: got %v", post, p.Hint)
			}
		}
	}
	unused := slices.DeleteFunc(underSmallest(t, "{basic: 36万, "+stated+"}", "").OpenFindings(), func(f *pay.Finding) bool { return f.Check.ID != "pay-unused" })
	if len(unused) != 2 {
		t.Fatalf("got %v", unused)
	}
	for _, f := range unused {
		for _, word := range []string{"post_in_policy", flag, scope} {
			if !strings.Contains(f.Message.ZH, word) || !strings.Contains(f.Message.EN, word) {
				t.Errorf("want %s in %v", word, f.Message)
			}
		}
	}
	r, err := yearUnderSmallest(t, "people: [{id: a, name: 赵甲, posts: [{market: true, "+stated+"}]}]\n",
		"  post_in_policy: {article: 2, formula: 'AND(NOT(post.market), "+scope+")'}\n", "inputs:", "inputs:\n  "+flag)
	if err != nil {
		t.Fatal(err)
	}
	if got := r.Person("a").Fen(policy.Annual).String(); got != "1200000.00" || finds(r, "pay-unused") {
		t.Errorf("following the hint gives %s and %v", got, r.OpenFindings())
	}
}
