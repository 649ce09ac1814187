package pay_test

import (
	"os"
	"strings"
	"sync"
	"testing"

	"nianxin/internal/base/diag"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/yearfile"
	"nianxin/internal/read/source"
)

// addition is what a test adds to the smallest policy, an entry to a line, and
// to a year under it.
type addition struct{ inputs, rules, checks, sections, year string }

const (
	label = "label: {zh: 某项, en: Something}"
	cited = "article: 3, " + label

	twoPeople = `format: 1
policy: ./ours.yaml
year: 2025
company: {name: 示例}
financials: {net_profit: 1亿}
procedure: {board: {date: 2026-04-20}}
people:
- {id: a, name: 某甲, score: 90, posts: [{roles: cfo, basic: 30万}]}
- {id: b, name: 某甲, score: 70, posts: [{roles: chair, basic: 50万}]}
`
)

func (a addition) read(t *testing.T, settings ...string) (*yearfile.File, error) {
	t.Helper()
	smallest, err := os.ReadFile("../policy/testdata/small.yaml")
	if err != nil {
		t.Fatal(err)
	}
	entries := func(lines string) string { return "\n  " + strings.ReplaceAll(lines, "\n", "\n  ") + "\n" }
	text := strings.NewReplacer("\ninputs:\n", "\ninputs:"+entries(a.inputs), "\nrules:\n", "\nrules:"+entries(a.rules)).Replace(string(smallest))
	if a.checks != "" {
		text += "checks:" + entries(a.checks)
	}
	p, err := policy.Parse("ours.yaml", []byte(text+a.sections))
	if err != nil {
		return nil, err
	}
	root, err := source.Parse("2025.yaml", []byte(twoPeople+a.year))
	if err != nil {
		t.Fatal(err)
	}
	changes, err := yearfile.ParseSettings(settings)
	if err != nil {
		return nil, err
	}
	return yearfile.Read("2025.yaml", root, p, changes...)
}

func (a addition) calculate(t *testing.T, earlier pay.History, settings ...string) (*pay.Result, error) {
	t.Helper()
	file, err := a.read(t, settings...)
	if err != nil {
		return nil, err
	}
	return pay.Calculate(file, earlier)
}

func (a addition) mustCalculate(t *testing.T, earlier pay.History) *pay.Result {
	t.Helper()
	r, err := a.calculate(t, earlier)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

// x is a reported rule of that name, with these keys.
func x(keys string) string { return "x: {report: x, " + cited + ", " + keys + "}" }

// saying is a check that always finds, with this message.
func saying(message string) string {
	return "said: {level: note, " + cited + ", when: TRUE, message: {zh: '" + message + "', en: '" + message + "'}}"
}

func TestUnusualPoliciesGiveTheRightFigure(t *testing.T) {
	for name, c := range map[string]struct {
		addition
		want string
	}{
		"a total over a keyed list": {addition{
			inputs: "units: {kind: keyed, row: unit, " + label + "}\nunit.profit: {kind: money, " + label + "}",
			rules:  x("formula: 'SUM(units, unit.profit)'"),
			year:   "units: {east: {profit: 3}, west: {profit: 4}}"}, "7"},
		"a row whose name is a group": {addition{
			inputs: "units: {kind: list, row: unit, " + label + "}\nunit.name: {kind: group, " + label + "}",
			rules:  x("formula: COUNT(units)"),
			year:   "units: [{name: {}}]"}, "1"},
		"a text that is the word":    {addition{rules: x(`kind: flag, formula: 'company.name = "示例"'`)}, "true"},
		"a text that has the word":   {addition{rules: x(`kind: flag, formula: 'HAS(company.name, "示例")'`)}, "true"},
		"a text that is not nothing": {addition{rules: x(`kind: flag, formula: '"" = company.name'`)}, "false"},
	} {
		t.Run(name, func(t *testing.T) {
			if got := c.mustCalculate(t, nil).Company.Figure("x").Value().String(); got != c.want {
				t.Errorf("x is %s, want %s", got, c.want)
			}
		})
	}
}

func TestAMessageKeepsYearsAndDates(t *testing.T) {
	const want = "2024, 30 April 2026, 2,024.5, 474"
	r := addition{checks: saying("{year - 1}, {procedure.board.date + 10}, {year - 0.5}, {procedure.board.date - year_start}")}.mustCalculate(t, nil)
	if got := r.Findings[len(r.Findings)-1].Message.EN; got != want {
		t.Errorf("the message is %q, want %q", got, want)
	}
}

func TestAWordIsRememberedNextYear(t *testing.T) {
	a := addition{rules: "w: {kind: word, formula: '\"A\"', " + cited + "}\n" + x("kind: flag, formula: GIVEN(PREVIOUS(w))")}
	if !a.mustCalculate(t, pay.History{2024: a.mustCalculate(t, nil).Record()}).Company.Yes("x") {
		t.Error("last year's word is not known")
	}
}

func TestWhatCannotBeWorkedOutIsRefused(t *testing.T) {
	const weight = "w: {per: person, formula: person.score - 75, " + cited + "}\n"
	for name, c := range map[string]struct {
		addition
		setting, code string
	}{
		"a negative weight":   {addition{rules: weight + x("per: person, kind: money, formula: 'SHARE(financials.net_profit, w)'")}, "", "negative-weight"},
		"a share otherwise":   {addition{rules: x("per: person, when: FALSE, formula: 0, otherwise: 'SHARE(financials.net_profit, person.score)'")}, "", "formula-arguments"},
		"a share in a text":   {addition{checks: saying("{SHARE(financials.net_profit, year)}")}, "", "formula-arguments"},
		"a list in a text":    {addition{checks: saying("{people}")}, "", "formula-type"},
		"a group in a text":   {addition{checks: saying("{financials}")}, "", "formula-type"},
		"a date far out":      {addition{rules: x("kind: date, formula: year_start * 1000")}, "", "wrong-kind"},
		"months from no date": {addition{rules: x("kind: date, formula: 'EDATE(year_start + 0.5, 600)'")}, "", "not-a-date"},
		"a key of the JSON":   {addition{rules: "x: {per: person, report: name, formula: 1, " + cited + "}"}, "", "duplicate-name"},
		"many groups":         {addition{inputs: "g: {kind: group, many: true, " + label + "}"}, "", "wrong-type"},
		"a group's default":   {addition{inputs: "g: {kind: group, default: 1, " + label + "}"}, "", "wrong-type"},
		"a negative share":    {addition{}, "payment_shares=[120%, -20%]", "negative"},
		"a bare percentage":   {addition{}, "least_performance_share=65", "missing-unit"},
		"another policy":      {addition{}, "policy=glarun", "bad-setting"},
		"another year":        {addition{}, "year=2026", "bad-setting"},
		"a term year of nobody": {addition{year: "term: {from: 2024}\nearlier_years: [{year: 2024, figures: {financials.net_profit: 1亿}}]"},
			"", "missing-year"},
	} {
		t.Run(name, func(t *testing.T) {
			var settings []string
			if c.setting != "" {
				settings = append(settings, c.setting)
			}
			_, err := c.calculate(t, nil, settings...)
			if problems := diag.From(err); len(problems) != 1 || problems[0].Code != c.code {
				t.Errorf("want one %s, got %q: %v", c.code, faults(err), err)
			}
		})
	}
}

func TestNoYearCountsInTwoTerms(t *testing.T) {
	ended := addition{year: "term: {from: 2025}"}.mustCalculate(t, nil).Record()
	_, err := addition{year: "term: {from: 2024}"}.calculate(t, pay.History{2024: ended})
	if got := faults(err); got != "10 overlapping-terms" {
		t.Errorf("got %q", got)
	}
}

func TestNamesakesLackTheirFiguresInTheFilesOrder(t *testing.T) {
	for range 60 {
		_, err := addition{rules: x("per: person, formula: PREVIOUS(annual)")}.calculate(t, nil)
		if problems := diag.From(err); len(problems) == 0 || !strings.Contains(problems[0].Hint.EN, "id: a,") {
			t.Fatalf("the first remedy is not for the first person: %v", err)
		}
	}
}

func TestQuestionsNameTheEarlierFigureThatTheyLack(t *testing.T) {
	file, err := addition{
		rules:  x("formula: PREVIOUS(financials.revenue)"),
		checks: "fell: {level: note, " + cited + ", when: x > 0, message: {zh: 下降, en: It fell.}}",
	}.read(t)
	if err != nil {
		t.Fatal(err)
	}
	r, err := pay.Sketch(file, nil)
	if err != nil {
		t.Fatal(err)
	}
	condition, err := r.Policy.Condition("--until", "PREVIOUS(financials.revenue) > 0", r.Policy.Company)
	if err != nil {
		t.Fatal(err)
	}
	_, untested := r.Test(r.Company, condition)
	for question, err := range map[string]error{
		"Test": untested, "Lacks": r.Lacks(r.Company, r.Policy.Def("x")), "Untestable": r.Untestable(r.Company, r.Policy.Checks[0]),
	} {
		if got := faults(err); got != "1 missing-year" {
			t.Errorf("%s gives %q", question, got)
		}
	}
}

func TestAQuestionLeavesTheResultAsItIs(t *testing.T) {
	r := addition{}.mustCalculate(t, nil)
	condition, err := r.Policy.Condition("--until", "financials.revenue > 0", r.Policy.Company)
	if err != nil {
		t.Fatal(err)
	}
	var wg sync.WaitGroup
	for range 4 {
		wg.Go(func() { r.Try(r.Company, condition) })
	}
	wg.Wait()
	// An absent input has no figure of its own, so each look makes a new one.
	if first, second := r.Company.Figure("financials.revenue"), r.Company.Figure("financials.revenue"); first == second {
		t.Error("the question stored a figure in a result that goroutines share")
	}
}

func TestAConditionSaysWhyAFigureThatNoRuleNeededIsMissing(t *testing.T) {
	r := addition{rules: "idle: {formula: 1 / (year - 2025), " + cited + "}"}.mustCalculate(t, nil)
	condition, err := r.Policy.Condition("--until", "idle > 0", r.Policy.Company)
	if err != nil {
		t.Fatal(err)
	}
	if _, err := r.Test(r.Company, condition); faults(err) != "0 division-by-zero" {
		t.Errorf("got %v", err)
	}
}

func TestASettingThatLastYearWouldOverrideIsRefused(t *testing.T) {
	earlier := pay.History{2024: addition{}.mustCalculate(t, nil).Record()}
	for _, setting := range []string{"last_year.net_profit=2亿", "last_year={net_profit: 2亿}", "people.a.last_year.annual=1万"} {
		if _, err := (addition{}).calculate(t, earlier, setting); !strings.HasSuffix(faults(err), " bad-setting") {
			t.Errorf("--set %s: got %v", setting, err)
		}
		if _, err := (addition{}).calculate(t, nil, setting); err != nil {
			t.Errorf("--set %s, without last year: %v", setting, err)
		}
	}
}

func TestAFigureThatItsTableLosesToAFaultGetsANote(t *testing.T) {
	r := addition{
		rules:    "broken: {formula: 1 / (year - 2025), " + cited + "}\nunasked: {formula: financials.revenue, " + cited + "}",
		sections: "presentation: [{title: {zh: 表, en: Table}, show: [broken, unasked]}]",
	}.mustCalculate(t, nil)
	var notes []string
	for _, f := range r.Findings {
		if f.Check.ID == "figure-not-shown" {
			notes = append(notes, f.Message.EN)
		}
	}
	if len(notes) != 1 || !strings.Contains(notes[0], "division by zero") {
		t.Errorf("the notes are %q", notes)
	}
}
