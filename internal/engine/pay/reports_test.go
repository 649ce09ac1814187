package pay_test

import (
	"cmp"
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"testing"

	"nianxin/inputs"
	"nianxin/internal/base/diag"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/yearfile"
	"nianxin/internal/read/source"
)

// ownPolicy pays basic pay by months, and performance pay by a score.
const ownPolicy = `format: 1
id: own
title: 办法
exchange: shenzhen
include: [common]
months: {starts: month_after, article: 5}
inputs:
  post.basic: {kind: amount, standing: true, label: 基本年薪标准}
  person.score: {kind: number, label: 得分}
  person.bonus: {kind: money, label: 奖金}
  person.fault: {kind: flag, label: 过错}
rules:
  post_basic: {article: 3, formula: post.basic * post.months / 12}
  performance_assessed: {article: 4, formula: basic_in_posts * person.score / 100}
`

// underOwn works out 2025 under ownPolicy with some lines added to it.
func underOwn(t *testing.T, added, body string) *pay.Result {
	t.Helper()
	p, err := policy.Parse("own.yaml", []byte(ownPolicy+added))
	if err != nil {
		t.Fatal(err)
	}
	r, err := under(p, "format: 1\npolicy: own.yaml\nyear: 2025\ncompany: {name: 示例}\nfinancials: {net_profit: 1亿}\n"+body, nil)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func under(p *policy.Policy, text string, earlier pay.History) (*pay.Result, error) {
	root, err := source.Parse("year.yaml", []byte(text))
	if err != nil {
		return nil, err
	}
	return calculateTree(p, root, earlier)
}

func calculateTree(p *policy.Policy, root *source.Node, earlier pay.History, settings ...string) (*pay.Result, error) {
	changes, err := yearfile.ParseSettings(settings)
	if err != nil {
		return nil, err
	}
	file, err := yearfile.Read("year.yaml", root, p, changes...)
	if err != nil {
		return nil, err
	}
	return pay.Calculate(file, earlier)
}

// reported lists the findings that no policy declares, each with "!" if it is open.
func reported(r *pay.Result) string {
	var ids []string
	for _, f := range r.Findings {
		if f.Check.When != nil {
			continue
		}
		id := strings.TrimPrefix(f.Person()+"."+f.Check.ID, ".")
		if f.Open() {
			id += "!"
		}
		ids = append(ids, id)
	}
	return strings.Join(ids, " ")
}

func manager(post, rest string) string {
	return "people:\n- {id: gm, name: 甲, score: 100, posts: [{roles: [总经理], basic: 40万" + post + "}]" + rest + "}\n"
}

func TestWhatIsTypedIsUsedOrReported(t *testing.T) {
	const bonusRule = "  doubled: {per: person, kind: money, article: 4, label: 加倍, formula: person.bonus * 2}\n"
	const bonusCheck = "checks:\n  large: {per: person, level: note, article: 4, label: 奖金, applies: GIVEN(person.bonus), when: person.bonus > 100万, message: 过高}\n"
	const awardIfFault = "  award: {article: 4, when: 'AND(GIVEN(person.fault), GIVEN(person.bonus))', formula: person.bonus, otherwise: 0}\n"
	const deducted = ", deduction: 2万, deduction_reason: 迟报"
	deduction := func(formula string) string { return "  deduction: {article: 6, formula: '" + formula + "'}\n" }
	const director = "people:\n- {id: x, name: 乙, posts: [{roles: [独立董事], allowance: 8万, meeting_fees: 5000}]}\n"
	for _, c := range []struct{ name, policy, year, want string }{
		{"a replaced rule ignores a deduction", deduction("3万"), manager("", deducted), "gm.pay-unused!"},
		{"a deduction loses a MAX", deduction("MAX(3万, person.deduction)"), manager("", deducted), "gm.pay-unused!"},
		{"a deduction wins a MAX", deduction("MAX(1万, person.deduction)"), manager("", deducted), ""},
		{"a deduction only chooses a branch", deduction("IF(person.deduction > 3万, person.deduction, 3万)"), manager("", deducted), "gm.pay-unused!"},
		{"a deduction is added", deduction("3万 + person.deduction"), manager("", deducted), ""},
		{"a check has spoken of a deduction", deduction("MIN(1万, person.deduction)"), manager("", deducted), ""},
		{"fees lose a MAX", "  post_allowance: {article: 2, formula: 'MAX(post_allowance_by_months, post_fees_for_meetings)'}\n", director, "x.pay-unused!"},
		{"fees are added", "", director, ""},
		{"all used", "", manager("", ""), ""},
		{"no rule reads it", "", manager("", ", bonus: 1万"), "gm.pay-unused!"},
		{"zero is no loss", "", manager("", ", bonus: 0"), ""},
		{"only a rule that nothing needs reads it", bonusRule, manager("", ", bonus: 1万"), "gm.pay-unused! rule-pays-nothing"},
		{"it is there for a check", bonusCheck, manager("", ", bonus: 1万"), ""},
		{"a check reads it, and the pay passes it by", awardIfFault + bonusCheck, manager("", ", bonus: 1万"), "gm.pay-unused!"},
		{"the pay takes it", awardIfFault, manager("", ", bonus: 1万, fault: yes"), ""},
		{"only its presence is asked", "  award: {article: 4, formula: 'IF(GIVEN(person.bonus), 5000, 0)'}\n", manager("", ", bonus: 1万"), "gm.pay-unused!"},
		{"a later year reads it", "  award: {article: 4, when: GIVEN(PREVIOUS(person.bonus)), formula: PREVIOUS(person.bonus), otherwise: 0}\n", manager("", ", bonus: 1万"), ""},
		{"stated pay beside a formula", "", manager(", stated: {basic: 1万}", ""), "gm.pay-unused!"},
		{"an allowance for no director", "", manager(", allowance: 4万", ""), "gm.pay-unused!"},
		{"a standard for no month", "", manager(", appointed: 2025-12-08", ""), "gm.input-unused"},
		{"a flag", "", manager("", ", fault: yes"), "gm.input-unused"},
		{"a score for an independent director", "", "people:\n- {id: x, name: 乙, score: 90, posts: [{roles: [独立董事], allowance: 8万}]}\n", "x.input-unused"},
		{"a table shows that score", "presentation:\n- {title: 考核, per: person, show: [person.score]}\n", "people:\n- {id: x, name: 乙, score: 90, posts: [{roles: [独立董事], allowance: 8万}]}\n", ""},
		{"answered", "", manager("", ", bonus: 1万") + "answers: [{finding: pay-unused, person: gm, reason: 次年发放}]\n", "gm.pay-unused"},
	} {
		if got := reported(underOwn(t, c.policy, c.year)); got != c.want {
			t.Errorf("%s: reported %q, want %q", c.name, got, c.want)
		}
	}
}

// Under every built-in policy, an amount that is added for anyone changes the
// results, is refused or is reported. Only one that is there for a check may pass.
func TestNoAmountIsDroppedInSilence(t *testing.T) {
	for _, id := range policy.BuiltIns() {
		p, _ := policy.BuiltIn(id)
		files, _ := fs.Glob(inputs.Files, id+"/2*.yaml")
		if id == "decided" {
			files = files[1:] // Its first year's people are in a roster.
		}
		text, err := fs.ReadFile(inputs.Files, files[0])
		if err != nil {
			t.Fatal(err)
		}
		base, err := under(p, string(text), nil)
		if err != nil {
			t.Fatal(err)
		}
		before, _ := base.MarshalJSON()
		tried := map[string]bool{}
		for _, person := range base.People() {
			role := person.Figure("person.role").Value().Word
			if tried[role] {
				continue
			}
			tried[role] = true
			for _, d := range p.Defs {
				path, isAmount := amountPath(d, person.ID)
				if !isAmount {
					continue
				}
				r, err := calculateTree(p, base.File.Root, nil, path+"=123456.78")
				if err != nil {
					continue
				}
				r.File.Settings = nil // so that the results do not say that they are a trial
				if after, _ := r.MarshalJSON(); slices.Equal(before, after) {
					t.Errorf("%s: %s changes nothing", id, path)
				}
			}
		}
	}
}

func amountPath(d *policy.Def, person string) (string, bool) {
	if d.Input == nil || !d.Input.ForRules || !d.Matters || d.Kind != formula.Money && d.Kind != formula.Amount {
		return "", false
	}
	if key, ok := strings.CutPrefix(d.Name, "post."); ok {
		return "people." + person + ".posts.1." + key, true
	}
	key, ok := strings.CutPrefix(d.Name, "person.")
	return "people." + person + "." + key, ok
}

func TestNothingIsForfeitedOrPaidOutsideThePolicyInSilence(t *testing.T) {
	const penalty = "  performance_after_penalties: {article: 6, formula: 'IF(GIVEN(person.fault), performance_before_penalties / 4, performance_before_penalties)'}\n"
	const ownNote = "checks:\n  at-fault: {per: person, level: note, article: 6, label: 过错, when: GIVEN(person.fault), message: 扣发}\n"
	const deposit = "  held: {article: 4, when: TRUE, formula: performance * 30%}\n  term_ceiling: {article: 7, when: TRUE, formula: 'SUM(member.years, THAT_YEAR(annual)) * 10%'}\n"
	const moved = "people:\n- {id: x, name: 乙, score: 100, posts: [{roles: [副总经理], basic: 30万, left: 2025-02-28, reason: transferred}, " +
		"{roles: [工会主席], appointed: 2025-02-28, stated: {basic: 20万, performance: 50万}}]}\n"
	const term = "term: {from: 2025}\n"
	for _, c := range []struct{ policy, year, want, says string }{
		{"  held: {article: 4, formula: performance * 20%}\n", moved, "x.paid-outside-scope!", "另行确定的薪酬500,000.00元"},
		{"  held: {article: 4, formula: performance_under_policy * 20%}\n", moved, "", ""},
		{"  term_ceiling: {article: 7, formula: 'SUM(member.years, THAT_YEAR(annual)) * 20%'}\n", moved + term, "x.paid-outside-scope!", "另行确定的薪酬700,000.00元"},
		{"  term_ceiling: {article: 7, formula: 'SUM(member.years, annual_under_policy) * 20%'}\n", moved + term, "", ""},
		{penalty, manager("", ", fault: yes"), "gm.pay-forfeited", "300,000.00元（过错：是）"},
		{penalty + ownNote, manager("", ", fault: yes"), "", ""},
		{"", manager("", ", deduction: 1万, deduction_reason: 事故"), "", ""},
		{"", strings.Replace(manager("", ""), "score: 100", "score: 0", 1), "gm.pay-forfeited", "为零（得分：0）"},
		{deposit, manager("", "") + "term: {from: 2025}\n", "gm.held-pay-forfeited", "差额40,000.00元"},
		{"  held: {article: 4, when: TRUE, formula: performance * 30%}\n", "people:\n- {id: x, name: 乙, posts: [{roles: [职工董事], stated: {basic: 20万, performance: 10万}}]}\n", "x.paid-outside-scope!", "留存了30,000.00元"},
		{"  award: {article: 4, when: TRUE, formula: person.bonus}\n", "people:\n- {id: x, name: 乙, bonus: 2万, posts: [{roles: [独立董事], allowance: 8万}]}\n", "x.paid-outside-scope!", "20,000.00元"},
	} {
		r := underOwn(t, c.policy, c.year)
		said := slices.ContainsFunc(r.Findings, func(f *pay.Finding) bool { return strings.Contains(f.Message.ZH, c.says) })
		if got := reported(r); got != c.want || c.says != "" && !said {
			t.Errorf("%s%s: reported %q, want %q with %q", c.policy, c.year, got, c.want, c.says)
		}
	}
}

func TestTheYearsJoinUp(t *testing.T) {
	const stays = "- {id: chair, name: 赵甲, posts: [{roles: [董事长], standard: 100万}]}\n"
	gm := func(post, rest string) string {
		return "- {id: gm, name: 钱乙, posts: [{roles: [总经理], standard: 100万" + post + "}]" + rest + "}\n"
	}
	for _, c := range []struct{ name, last, this, want string }{
		{"stays", gm("", ""), gm("", ""), ""},
		{"vanishes", gm("", ""), "", "person-vanished!"},
		{"retired", gm(", left: 2024-12-31, reason: retired", ""), "", ""},
		{"left in January, and is not listed", gm(", left: 2025-01-15, reason: retired", ""), "", "person-vanished!"},
		{"left in January, and is paid on", gm(", left: 2025-01-15, reason: retired", ""), gm("", ""), "gm.paid-after-leaving!"},
		{"died", gm(", left: 2024-06-10, reason: died", ""), gm(", appointed: 2025-02-01", ""), "gm.paid-after-death!"},
		{"is back without a date", gm(", left: 2024-06-10, reason: transferred", ""), gm("", ""), "gm.paid-after-leaving!"},
		{"is appointed again", gm(", left: 2024-06-10, reason: transferred", ""), gm(", appointed: 2025-02-01", ""), ""},
		{"joins", "", gm(", appointed: 2024-12-20", ""), ""},
		{"was there all along", "", gm(", appointed: 2024-03-01", ""), "gm.missing-from-earlier-year!"},
		{"appears without a date", "", gm("", ""), "gm.missing-from-earlier-year!"},
		{"leaves without a reason", gm("", ""), gm(", left: 2025-06-10", ""), "gm.reason-not-stated!"},
		{"is marked as gone", gm("", ""), gm("", ", status: 离任"), "gm.left-without-date!"},
		{"outlasts the term of office", gm("", ""), gm("", ", term_end: 2025-05-20"), "gm.paid-outside-term-of-office!"},
		{"leaves with the term of office", gm("", ""), gm(", left: 2025-05-20, reason: term_ended", ", term_end: 2025-05-20"), ""},
		{"begins a further term", gm("", ""), gm("", ", term_start: 2025-05-20"), ""},
	} {
		last, err := calculateYear(2024, assessed+"last_year: {net_profit: 1亿, staff_average_wage: 20万}\npeople:\n"+stays+c.last, nil)
		if err != nil {
			t.Fatal(c.name, err)
		}
		r, err := calculate(assessed+"people:\n"+stays+c.this, last.Onward())
		if err != nil {
			t.Fatal(c.name, err)
		}
		if got := reported(r); got != c.want {
			t.Errorf("%s: reported %q, want %q", c.name, got, c.want)
		}
		if open := r.AsApproved().OpenFindings(); len(open) > 0 || reported(r) != c.want {
			t.Errorf("%s: as a sealed year it has open findings, or changed the original", c.name)
		}
	}
}

func TestAReasonForLeavingIsAskedOnlyWherePayTurnsOnIt(t *testing.T) {
	if got := reported(underOwn(t, "", manager(", left: 2025-06-10", ""))); got != "" {
		t.Errorf("reported %q", got)
	}
}

func TestATermOfOfficeThatStartsLateNeedsAnAppointment(t *testing.T) {
	for post, want := range map[string]string{"": "gm.paid-outside-term-of-office!", ", appointed: 2019-05-20": "", ", appointed: 2025-05-20": ""} {
		if got := reported(underOwn(t, "", manager(post, ", term_start: 2025-05-20"))); got != want {
			t.Errorf("%q: reported %q, want %q", post, got, want)
		}
	}
}

func TestStatedYearsAgreeWithThemselves(t *testing.T) {
	const year = "earlier_years:\n- {year: 2024, figures: {%s}, people: [{id: chair, figures: {%s}}]}\n"
	for _, c := range []struct{ company, person, want string }{
		{"total_deputy_months: 12", "deputy_months: 12", ""},
		{"total_deputy_months: 24", "deputy_months: 12", "earlier-year-contradicts-itself!"},
		{"deputy_headcount: 2", "deputy_months: 12", "earlier-year-contradicts-itself!"},
		{"total_deputy_months: 24", "months: 12", ""},
		{"total_deputy_months: 0", "basic: 40万, performance: 60万, annual: 90万", "earlier-year-contradicts-itself!"},
	} {
		if got := reported(mustCalculate(t, chair("{…}")+fmt.Sprintf(year, c.company, c.person))); got != c.want {
			t.Errorf("%s, %s: reported %q, want %q", c.company, c.person, got, c.want)
		}
	}
}

func TestTitlesPrintAsTypedAndFormulasSeeTheirRoles(t *testing.T) {
	const roles = "roles:\n  chief_pilot: {zh: 首席飞行员, en: Chief Pilot, class: senior_manager}\n  general_manager: {titles: {院长: Director-General}}\n"
	const titles = "titles: [{name: {zh: 首席安全官, en: Chief Safety Officer}, class: 高级管理人员}, {name: 首席科学家, class: 核心技术人员}]\n"
	for typed, want := range map[string]string{
		"总裁":             "总裁 President general_manager true",
		"党委委员, 副总裁":      "党委委员、副总裁 Party Committee Member, Vice President deputy_general_manager true",
		"董事, 总会计师":       "董事、总会计师 Director, Chief Accountant cfo true",
		"Chief Engineer": "总工程师 Chief Engineer senior_manager true",
		"副总经理（主持工作）":     "副总经理（主持工作） Deputy General Manager (in charge) deputy_general_manager true",
		"总经理（代）":         "总经理（代） Acting General Manager general_manager true",
		"首席飞行员":          "首席飞行员 Chief Pilot chief_pilot true",
		"院长":             "院长 Director-General general_manager true",
		"首席安全官":          "首席安全官 Chief Safety Officer senior_manager true",
		"首席科学家":          "首席科学家 首席科学家 core_technical false",
		"监事会主席":          "监事会主席 Chair of the Supervisory Board supervisor false",
	} {
		p := underOwn(t, roles, "people:\n- {id: x, name: 甲, score: 100, posts: [{roles: ["+typed+"], basic: 40万, stated: {basic: 0, performance: 0}}]}\n"+titles).Person("x")
		name := p.Rows(policy.Posts)[0].Name
		if got := fmt.Sprint(name.ZH, " ", cmp.Or(name.EN, name.ZH), " ", p.Figure("person.role").Value().Word, " ", p.Yes(policy.Covered)); got != want {
			t.Errorf("%s: got %q, want %q", typed, got, want)
		}
	}
}

func TestAnUnknownTitleAsksForItsClass(t *testing.T) {
	_, err := calculate(chair("{roles: [副总会计师]}"), nil)
	if faults(err) != "8 unknown-title" {
		t.Fatal(err)
	}
	if hint := diag.From(err)[0].Hint.ZH; !strings.Contains(hint, "titles: [{name: 副总会计师, class: …}]") || strings.Contains(hint, "财务总监") {
		t.Errorf("the hint is %s", hint)
	}
}

// Last year's order of roles does not let a deputy escape the wage freeze.
func TestAPartyRoleListedFirstDoesNotChangeTheMainRole(t *testing.T) {
	for _, last := range []string{"deputy_general_manager", "party_member"} {
		r := mustCalculate(t, assessed+"last_year: {net_profit: 1亿, staff_average_wage: 25万}\npeople:\n"+
			"- {id: d, name: 甲, grade: B, score: 100, posts: [{roles: [党委委员, 副总经理], coefficient: 0.8}], last_year: {performance: 30万, role: "+last+"}}\n")
		if got := r.Person("d").Figure(policy.Performance).Value().String(); got != "300000.00" {
			t.Errorf("last year's role %s: performance pay is %s", last, got)
		}
	}
}

func TestAnAllowanceIsProratedOnce(t *testing.T) {
	const board = "people:\n- {id: a, name: 甲, posts: [{roles: [独立董事], allowance: 8万}]}\n- {id: b, name: 乙, posts: [{roles: [独立董事], left: 2025-05-31, reason: retired, %s}]}\n"
	for typed, want := range map[string]string{
		"allowance: 8万":                        "33333.33",
		"allowance: 6万":                        "25000.00",
		"allowance: 3.33万":                     "13875.00 implausible-amount",
		"allowance_paid: 3.33万":                "33300.00",
		"allowance: 8万, allowance_paid: 3.33万": "33300.00 pay-unused",
	} {
		r := underOwn(t, "", fmt.Sprintf(board, typed))
		got := fmt.Sprint(r.Person("b").Fen(policy.Allowance))
		for _, f := range r.OpenFindings() {
			got += " " + f.Check.ID
		}
		if got != want {
			t.Errorf("%s: got %s, want %s", typed, got, want)
		}
	}
}

func TestAnOfficeHasOneHolderAtATime(t *testing.T) {
	for _, c := range []struct {
		first, second string
		reported      bool
	}{
		{"[总经理]", "[总经理]", true},
		{"[董事长]", "[董事长, 党委书记], appointed: 2025-10-10", true},
		{"[总经理], left: 2025-06-30, reason: retired", "[总经理], appointed: 2025-05-20", false},
		{"[总裁]", "[首席执行官]", false},
		{"[联席总裁]", "[联席总裁]", false},
		{"[副总经理]", "[副总经理]", false},
	} {
		const person = "- {id: %[1]s, name: %[1]s, score: 100, posts: [{basic: 40万, roles: %s}]}\n"
		got := reported(underOwn(t, "", "people:\n"+fmt.Sprintf(person, "a", c.first)+fmt.Sprintf(person, "b", c.second)))
		if strings.Contains(got, "b.office-held-twice!") != c.reported {
			t.Errorf("%s and %s: reported %q", c.first, c.second, got)
		}
	}
}

func TestAnUnpaidDirectorIsNotAskedForATenureIncentive(t *testing.T) {
	for stated, asked := range map[string]bool{"{basic: 0, performance: 0}": false, "{basic: 10万, performance: 0}": true} {
		r := underOwn(t, "", "people:\n- {id: x, name: 乙, posts: [{roles: [董事], stated: "+stated+"}]}\nterm: {from: 2025}\n")
		if finds(r, "term-amount-not-stated") != asked {
			t.Errorf("%s: asked is not %v", stated, asked)
		}
	}
}

func TestDecidedCitesOnlyTheRuleForMonthsThatTheCompanyChose(t *testing.T) {
	p, _ := policy.BuiltIn("decided")
	for rule, want := range map[string]string{"": "8000.00 ", ", months: 任职当月起薪": "16000.00 第十三条", ", months: by_days": "12533.33 第十三条"} {
		r, err := under(p, "format: 1\npolicy: decided\nyear: 2025\ncompany: {name: 示例}\npay_policy: {title: 办法, articles: {post_change: 13}"+rule+"}\n"+
			"people: [{id: x, name: 乙, posts: [{roles: [独立董事], appointed: 2025-11-14, allowance: 9.6万}]}]\n", nil)
		if err != nil {
			t.Fatal(err)
		}
		if got := fmt.Sprint(r.Person("x").Fen(policy.Allowance), " ", r.Policy.Def("post.months").Article.ZH); got != want {
			t.Errorf("%q: %s, want %s", rule, got, want)
		}
	}
}

func TestOpeningFiguresOfATermMustListThoseWhoServed(t *testing.T) {
	const rules = "format: 1\npolicy: decided\ncompany: {name: 示例}\nfinancials: {net_profit: 1亿}\n"
	const people = "people:\n- {id: gm, name: 钱乙, posts: [{roles: [总经理], basic: 40万, performance: 60万}]}\n" +
		"- {id: vp, name: 孙丙, posts: [{roles: [副总经理], basic: 30万, performance: 50万%s}]}\n"
	const term = "term: {from: 2023, people: {gm: {amount: 20万}, vp: {amount: 15万}}}\n" +
		"earlier_years: [{year: 2023, people: [{id: gm, figures: {months: 12}}]}]\n"
	p, err := policy.BuiltIn("decided")
	if err != nil {
		t.Fatal(err)
	}
	for appointed, want := range map[string]bool{"": true, ", appointed: 2022-05-10": true, ", appointed: 2023-12-20": false} {
		var history pay.History
		var r *pay.Result
		for _, year := range []string{"year: 2024\n", "year: 2025\n" + term} {
			root, err := source.Parse("year.yaml", []byte(rules+year+fmt.Sprintf(people, appointed)))
			if err == nil {
				r, err = calculateTree(p, root, history)
			}
			if err != nil {
				t.Fatal(err)
			}
			history = r.Onward()
		}
		if got := reported(r); strings.Contains(got, "vp.missing-from-earlier-year!") != want {
			t.Errorf("with %q, reported %q", appointed, got)
		}
	}
}
