package pay_test

import (
	"fmt"
	"strings"
	"testing"

	"nianxin/internal/base/diag"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/yearfile"
	"nianxin/internal/read/source"
)

// calculate works out 2025 from the lines that follow a fixed first five.
func calculate(body string, earlier pay.History, settings ...string) (*pay.Result, error) {
	return calculateYear(2025, body, earlier, settings...)
}

func calculateYear(year int, body string, earlier pay.History, settings ...string) (*pay.Result, error) {
	text := fmt.Sprintf("format: 1\npolicy: sdic-intelligence\nyear: %d\ncompany: {name: 示例}\nfinancials: {net_profit: 1亿, staff_average_wage: %d万}\n", year, year-2000)
	root, err := source.Parse("year.yaml", []byte(text+body))
	if err != nil {
		return nil, err
	}
	p, err := policy.BuiltIn("sdic-intelligence")
	if err != nil {
		return nil, err
	}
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

func mustCalculate(t interface{ Fatal(...any) }, body string, settings ...string) *pay.Result {
	r, err := calculate(body, nil, settings...)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

const assessed = "assessment: {benchmark_standard: 100万, score: 100, k: 1, party_grade: C}\n"

func chair(posts string) string {
	return assessed + "people:\n- {id: chair, name: 赵甲, posts: [" + strings.ReplaceAll(posts, "…", "roles: chair, standard: 120万") + "]}\n"
}

// faults lists an error's lines and codes.
func faults(err error) string {
	var all []string
	for _, p := range diag.From(err) {
		all = append(all, fmt.Sprint(p.Line, " ", p.Code))
	}
	return strings.Join(all, ", ")
}

func TestMonthsPaid(t *testing.T) {
	for posts, want := range map[string]string{
		"{…}":                                               "[12]",
		"{…, appointed: 2025-06-12}":                        "[6]",
		"{…, appointed: 2024-12-31}":                        "[12]",
		"{…, appointed: 2025-12-01}":                        "[0]",
		"{…, appointed: 2025-01-10, paid_from: 2025-01}":    "[12]",
		"{…, left: 2025-05-01}":                             "[5]",
		"{…, left: 2026-02-01}":                             "[12]",
		"{…, left: 2024-11-30}":                             "[0]",
		"{…, left: 2025-07-08}, {…, appointed: 2025-07-08}": "[7 5]",
		"{…, appointed: 2025-07-08}, {…, left: 2025-07-08}": "[5 7]",
		"{…, left: 2025-07-08}, {…, paid_from: 2025-07}":    "[7 5]",
	} {
		var months []int
		for _, post := range mustCalculate(t, chair(posts)).Person("chair").Rows("person.posts") {
			months = append(months, post.Figure("post.months").Value().Int())
		}
		if got := fmt.Sprint(months); got != want {
			t.Errorf("%s: months %s, want %s", posts, got, want)
		}
	}
}

func TestBadInputIsRefusedWithItsLine(t *testing.T) {
	for body, want := range map[string]string{
		chair("{…}, {…, appointed: 2025-07-08}"):                               "8 overlapping-posts",
		chair("{…, appointed: 2025-07-08, left: 2025-07-01}"):                  "8 left-before-appointed",
		chair("{…, reason: retired}"):                                          "8 missing-input",
		chair("{roles: chair, standard: 120}"):                                 "8 missing-unit",
		chair("{roles: [independent_director, cfo]}"):                          "8 conflicting-roles",
		chair("{…, months: 3}"):                                                "8 unknown-key",
		chair("{…}") + "- {id: Chair, name: 乙, posts: []}\n":                   "9 duplicate-id, 9 blank-value",
		chair("{…}") + "term: {from: 2024, score: 90, extraction_rate: 10%}\n": "9 missing-year",
		chair("{…}") + "term: {from: 2026, score: 90, extraction_rate: 10%}\n": "9 out-of-bounds",
		"assessment:\n  k:\n  scor: 1\n  prepay_rate: 25\n":                    "7 blank-value, 8 unknown-key, 9 missing-unit",
		"people: [{id: a, name: 甲, posts: [{roles: chair}]}]\n":                "1 missing-input, 1 missing-input, 6 missing-input",
		assessed: "1 no-people",
	} {
		if _, err := calculate(body, nil); faults(err) != want {
			t.Errorf("%s\n got %s (%v)\nwant %s", body, faults(err), err, want)
		}
	}
}

func TestOpeningFiguresStandInForAYearsFile(t *testing.T) {
	const term = "term: {from: 2024, score: 90, extraction_rate: 10%}\n"
	first, err := calculateYear(2024, chair("{…}"), nil)
	if err != nil {
		t.Fatal(err)
	}
	fromFile, err := calculate(chair("{…}")+term, first.Onward())
	if err != nil {
		t.Fatal(err)
	}
	const opening = `earlier_years:
- year: 2024
  figures: {total_deputy_months: 0}
  people: [{id: chair, figures: {principal_standard: 120万, party_standard: 0, deputy_months: 0, left_for_own_reasons: 否}}]
`
	for _, r := range []*pay.Result{fromFile, mustCalculate(t, chair("{…}")+term+opening)} {
		if got := r.Members()[0].Fen(policy.TermIncentive).String(); got != "216000.00" { // 240万 × 10% × 0.9
			t.Errorf("term incentive %s", got)
		}
	}
	_, err = calculate(chair("{…}")+term+strings.Replace(opening, "principal_standard: 120万, ", "", 1), nil)
	if got := faults(err); got != "10 missing-year" {
		t.Errorf("a figure left out of the opening gave %q, not an error", got)
	}
}

func TestLastYearsFileComesBeforeAStatedFigure(t *testing.T) {
	first, err := calculateYear(2024, chair("{…}"), nil)
	if err != nil {
		t.Fatal(err)
	}
	r, err := calculate(chair("{…}")+"last_year: {net_profit: 2亿}\n", first.Onward())
	if err != nil {
		t.Fatal(err)
	}
	if got := r.Company.Figure("last_year.net_profit").Value().String(); got != "100000000.00" || len(r.Findings) != 1 || r.Findings[0].Check.ID != "earlier-year-differs" {
		t.Errorf("last year's profit is %s, with %d findings", got, len(r.Findings))
	}
}

func TestASlipInAnIDDoesNotSilentlyMakeANewPerson(t *testing.T) {
	first, err := calculateYear(2024, chair("{…}"), nil)
	if err != nil {
		t.Fatal(err)
	}
	r, err := calculate(strings.Replace(chair("{…}"), "id: chair", "id: chiar", 1), first.Onward())
	if err != nil {
		t.Fatal(err)
	}
	if open := r.OpenFindings(); len(open) != 1 || open[0].Check.ID != "id-changed" {
		t.Errorf("%d findings are open", len(open))
	}
}

func TestAnswers(t *testing.T) {
	const twoBreaches = "assessment: {benchmark_standard: 100万, score: 100, k: 1, party_grade: B}\n" +
		"people: [{id: cfo, name: 周戊, grade: B, score: 90, party_rate: 9%, posts: [{roles: cfo, coefficient: 0.5}]}]\n"
	for answers, want := range map[string]string{
		"": "coefficient-range party-rate-range",
		"{finding: coefficient-range, person: CFO, reason: 理由, approved_by: 董事会}": "party-rate-range",
		"{finding: coefficient-range, person: cfo, reason: 理由}":                   "coefficient-range party-rate-range",
		"{finding: coefficient-range, reason: 理由, approved_by: 董事会}":              "coefficient-range party-rate-range",
		"{finding: out-of-range, person: cfo, reason: 理由, approved_by: 董事会}":      "coefficient-range party-rate-range",
	} {
		r := mustCalculate(t, twoBreaches+"answers: ["+answers+"]\n")
		var open []string
		for _, f := range r.OpenFindings() {
			open = append(open, r.AnswerName(f))
		}
		if got := strings.Join(open, " "); got != want {
			t.Errorf("%s: open are %q, want %q", answers, got, want)
		}
	}
}

func TestSettings(t *testing.T) {
	for setting, want := range map[string]string{
		"assessment.k=0.5":                   "360000.00",
		"performance_share=50%":              "600000.00",
		"people.chair.posts.1.standard=100万": "600000.00",
		"people.CHAIR.special_award＝１万":      "730000.00",
	} {
		if got := mustCalculate(t, chair("{…}"), setting).Person("chair").Fen(policy.Performance).String(); got != want {
			t.Errorf("--set %s gives %s, want %s", setting, got, want)
		}
	}
	for _, setting := range []string{"assessment.kk=1", "people.cfo.score=1", "assessment.k", "assessment.k.x=1", "assessment.k=", "company_factor=1"} {
		if _, err := calculate(chair("{…}"), nil, setting); err == nil {
			t.Errorf("--set %s was accepted", setting)
		}
	}
}
