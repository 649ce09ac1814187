package pay_test

import (
	"fmt"
	"strings"
	"testing"

	"nianxin/internal/engine/pay"
)

// threeDeputies is a year with three deputies, of whom the first has the given keys as well.
func threeDeputies(first string) string {
	const rest = "posts: [{roles: 副总经理, coefficient: 0.8}], grade: B, party_rate: 2%"
	return fmt.Sprintf("%speople:\n- {id: a, name: 甲, %s, %s}\n- {id: b, name: 乙, %[2]s, score: 95, special_award: 5万}\n- {id: c, name: 丙, %[2]s, score: 90, special_award: 4万}\n",
		assessed, rest, first)
}

// aboutTheFiles lists the findings on what is implausible or was perhaps misread.
func aboutTheFiles(r *pay.Result) string {
	var all []string
	for _, f := range r.Findings {
		if id := f.Check.ID; strings.HasPrefix(id, "implausible") || id == "unknown-person" || strings.HasPrefix(id, "text-") {
			all = append(all, strings.Join(strings.Fields(fmt.Sprint(f.Check.Key, " ", f.Person(), " ", f.Open())), " "))
		}
	}
	return strings.Join(all, "; ")
}

func TestImplausibleInputsAreReported(t *testing.T) {
	usual := threeDeputies("score: 92")
	for body, want := range map[string]string{
		usual: "",
		threeDeputies("score: 92, special_award: 500元"):  "implausible-amount.person.special_award a true",
		threeDeputies("score: 92, special_award: 500万"):  "implausible-amount.person.special_award a true",
		threeDeputies("score: 92, special_award: 5000元"): "",
		threeDeputies("score: 92, special_award: 0"):     "",
		threeDeputies("score: 92, last_year: {performance: 6000元}") + "last_year: {net_profit: 1亿, staff_average_wage: 24万}\n": "implausible-amount.person.last_year.performance a true",
		threeDeputies("score: 92, other_income: [{kind: hot_weather, amount: 1200万}]"):                                         "implausible-amount.income.amount a true",
		threeDeputies("score: 92, other_income: [{kind: heating, amount: 1万}, {kind: heating, amount: 1万}]"):                   "implausible-amount.income.amount a true",
		threeDeputies("score: 92, other_income: [{kind: heating, amount: 1万}, {kind: housing, amount: 1万}]"):                   "",
		threeDeputies("score: 92%"):                                                   "implausible-score.person.score a true",
		threeDeputies("score: 920"):                                                   "implausible-score.person.score a true",
		threeDeputies("score: 45"):                                                    "",
		threeDeputies("score: 92, term_start: 2024-05, term_end: 2023-05"):            "implausible-date.person.term_end a true",
		threeDeputies("score: 92, term_start: 2025-05, term_end: 2028-05"):            "",
		usual + "last_year: {net_profit: 9000, staff_average_wage: 24万}\n":            "implausible-amount.financials.net_profit true",
		usual + "procedure: {board: {date: 2062-04-20}}\n":                            "implausible-date.procedure.board.date true",
		usual + "procedure: {board: {date: 2016-04-20}}\n":                            "implausible-date.procedure.board.date true",
		usual + "procedure: {board: {absent: a、丁}}\n":                                 "unknown-person true",
		usual + "filing:\n  contact: 请找 #2 办公楼\n":                                     "text-cut-short true",
		usual + "filing:\n  contact:\n    zh: 请找\n      财务部 #东楼三层。\n":                 "text-cut-short true",
		usual + "filing: {contact: …}\n":                                              "text-unwritten true",
		usual + "filing: {contact: {zh: 张某, en: TBD}}\n":                              "text-unwritten true",
		usual + "filing:\n  contact: 张某 #待核实\n":                                       "text-cut-short false",
		usual + "filing:\n  contact: 张某 # 待核实\n  office: 办公室  #2\n  signer: '甲 #2'\n": "",

		usual + "last_year: {net_profit: 9000, staff_average_wage: 24万}\nanswers: [{finding: implausible-amount, reason: 上年微利}]\n": "implausible-amount.financials.net_profit false",
		usual + "procedure: {board: {absent: 丁}}\nanswers: [{finding: unknown-person, reason: 无}]\n":                               "unknown-person true",
	} {
		if got := aboutTheFiles(mustCalculate(t, body)); got != want {
			t.Errorf("got %q, want %q, for\n%s", got, want, body)
		}
	}
}

func TestAnAmountIsComparedWithLastYearsFile(t *testing.T) {
	last, err := calculateYear(2024, threeDeputies("score: 92"), nil)
	if err != nil {
		t.Fatal(err)
	}
	r, err := calculate(threeDeputies("score: 92"), last.Onward(), "assessment.benchmark_standard=1亿")
	if err != nil || aboutTheFiles(r) != "implausible-amount.assessment.benchmark_standard true" {
		t.Errorf("got %v, %v", r.Findings, err)
	}
}
