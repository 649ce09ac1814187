package ledger_test

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"nianxin/internal/base/diag"
	"nianxin/internal/ledger"
	"nianxin/internal/year"
)

// Under sdic-intelligence, 2023 leaves 360,000 to be paid in 2024 and 30,000 in each of three more years.
func TestDecisionsInTheYearOfPayment(t *testing.T) {
	const (
		advances = "basic 2023* paid=400000; prepaid 2023* paid=150000; "
		deferred = "instalment 2025 due=30000; instalment 2026 not_yet_due=30000; instalment 2027 not_yet_due=30000"
		stopped  = "instalment 2025 stopped=30000; instalment 2026 stopped=30000; instalment 2027 stopped=30000"
	)
	do := func(action, keys string) string {
		return event("year: 2023, item: performance, action: " + action + ", " + keys)
	}
	stopFirst, stopRest := do("stop", "due: 2024, share: 100%"), do("stop", "share: 100%")
	for _, c := range []struct {
		name  string
		files []string // from 2024
		want  string
	}{
		{"a stop that names the year", []string{"events:\n" + stopFirst}, "instalment 2024 stopped=360000; " + deferred},
		{"what a cut leaves is paid", []string{"events:\n" + do("cut", "due: 2024, amount: 6万")}, "instalment 2024* paid=300000 forfeited=60000; " + deferred},
		{"a stop of the rest of a part payment", []string{"payments: [{person: top, year: 2023, item: performance, amount: 10万}]\nevents:\n" + stopFirst},
			"instalment 2024 paid=100000 stopped=260000; " + deferred},
		{"a stop that names no year", []string{"events:\n" + stopRest}, "instalment 2024* paid=360000; " + stopped},
		{"both", []string{"events:\n" + stopRest + stopFirst}, "instalment 2024 stopped=360000; " + stopped},
		{"the last instalment needs no naming", []string{"", "", "", "events:\n" + stopRest},
			"instalment 2024* paid=360000; instalment 2025* paid=30000; instalment 2026* paid=30000; instalment 2027 stopped=30000"},
		{"released and paid in one year", []string{"events:\n" + stopFirst,
			"payments: [{person: top, year: 2023, item: performance, amount: 39万}]\nevents:\n" + do("release", "share: 100%")},
			"instalment 2024 paid=360000; instalment 2025 paid=30000; instalment 2026 due=30000; instalment 2027 not_yet_due=30000"},
		// A tenth of 510,000 comes off the part that was never paid.
		{"a fall is not asked back while the instalment is stopped", []string{"restatements:\n" + sdic.restatement(2023, 90, "") + "events:\n" + stopFirst},
			"instalment 2024 stopped=309000 forfeited=51000; instalment 2025 due=27000 forfeited=3000; " +
				"instalment 2026 not_yet_due=27000 forfeited=3000; instalment 2027 not_yet_due=27000 forfeited=3000"},
		{"restated and repaid in one year", []string{"restatements:\n" + sdic.restatement(2023, 90, "") + "repayments: [{person: top, year: 2023, amount: 51000}]"},
			"instalment 2024* paid=309000 recovered=51000; instalment 2025 due=27000 forfeited=3000; " +
				"instalment 2026 not_yet_due=27000 forfeited=3000; instalment 2027 not_yet_due=27000 forfeited=3000"},
		// Of 60,000 more, 85% and 5% are made up at once.
		{"restated and made up in one year", []string{"restatements:\n" + sdic.restatement(2023, 110, "") + "payments: [{person: top, year: 2023, item: performance, amount: 411000}]"},
			"instalment 2024 paid=360000; " + deferred + "; instalment 2025 paid=51000 due=3000; instalment 2026 not_yet_due=3000; instalment 2027 not_yet_due=3000"},
	} {
		co := company{sdic, t, t.TempDir()}
		co.years(append([]string{""}, c.files...)...)
		equal(t, c.name, items(co.ledger(2023+len(c.files)), 2023), advances+c.want)
	}
}

func TestAStopSaysWhatItLeftAsPaid(t *testing.T) {
	c := company{sdic, t, t.TempDir()}
	c.years("", "events:\n"+event("year: 2023, action: stop, item: performance, share: 100%"))
	equal(t, "paid before", c.ledger(2024).Events[0].PaidBefore, 360_000*yuan)
}

// Art. 13: 10% of three years of 600,000.
func TestATermIncentiveIsStoppedInTheYearOfPayment(t *testing.T) {
	c := company{sanhuan, t, t.TempDir()}
	c.years("", "", sanhuan.termBlock(2023), "events:\n"+event("year: 2025, action: stop, item: term_incentive, share: 100%"))
	l := c.ledger(2026)
	equal(t, "stopped", l.States.Stopped, 180_000*yuan)
	equal(t, "paid", l.In(2026).Paid.TermIncentive, 0)
}

// All 400,000 is taken. It is then restated to 200,000, and to 600,000, which is 200,000 more than was taken.
func TestARiseDoesNotPayBackAFallThatWasNeverCollected(t *testing.T) {
	c := company{sanhuan, t, t.TempDir()}
	c.years("", "events:\n"+event("year: 2023, action: recover, item: performance, share: 100%"),
		"restatements:\n"+sanhuan.restatement(2023, 1, ""), "restatements:\n"+sanhuan.restatement(2023, 3, ""))
	l := c.ledger(2026)
	fall, rise := l.Restatements[0].People[0], l.Restatements[1].People[0]
	equal(t, "the fall", fmt.Sprint(fall.Taken, fall.AlreadyTaken), "{0.00 0.00 0.00} 200000.00")
	equal(t, "the rise", fmt.Sprint(rise.Added, rise.AlreadyTaken), "200000.00 -200000.00")
}

// Annex 1 Art. 20: 240,000 is owed, and three months' basic pay is 60,000.
func TestRecordedReturnsOfAnExcess(t *testing.T) {
	for keys, want := range map[string]string{
		"amount: 18万":                  "recovered=240000, deducted 60000.00",
		"amount: 5万, from_basic: true": "owed_back=190000 recovered=50000, deducted 50000.00",
		"amount: 0":                    "owed_back=240000, deducted 0.00",
		"amount: 7万, from_basic: true": "more-than-there-is",
	} {
		c := company{guoxin, t, t.TempDir()}
		c.write(2023, 50, "", c.topPerson(", rating: incompetent"))
		c.top += ", left: 2024-03-31, reason: retired"
		c.write(2024, 50, "repayments: [{person: top, year: 2023, "+keys+"}]", c.topPerson(""))
		l, err := c.tryLedger(2024)
		if err != nil {
			equal(t, keys, diag.From(err)[0].Code, want)
		} else if got := fmt.Sprint(items(l, 2023), ", deducted ", l.Months.Total.Deducted); !strings.HasSuffix(got, " "+want) {
			t.Errorf("%s: %s", keys, got)
		}
	}
}

func TestAnExcessStaysOwedByALeaver(t *testing.T) {
	c := company{guoxin, t, t.TempDir()}
	c.years("", "", "")
	c.write(2023, 50, "", c.topPerson(""), c.deputy("d", ", left: 2023-12-31, reason: retired", ", rating: incompetent"))
	l := c.ledger(2025)
	equal(t, "still listed", l.People[1].ID, "d")
	equal(t, "0.83 of 240,000", l.CashNeed.OwedBack, 199_200*yuan)
}

func TestAMissingYearIsAnError(t *testing.T) {
	c := company{sdic, t, t.TempDir()}
	c.years("", "", "")
	if err := os.Remove(c.path(2024)); err != nil {
		t.Fatal(err)
	}
	if _, err := c.tryLedger(2025); err == nil || diag.From(err)[0].Code != "missing-year" {
		t.Errorf("a gap: %v", err)
	}
	c.write(2025, 100, "opening_balances: [{person: top, year: 2024, item: performance, due: 2025, amount: 36万}]", c.topPerson(""))
	l := c.ledger(2025)
	equal(t, "named", fmt.Sprint(l.Missing), "[2024]")
	equal(t, "paid", l.In(2025).Paid.Performance, (150_000+360_000+30_000)*yuan)
}

func TestNobodyHasLeftInAYearOfTargets(t *testing.T) {
	c := company{casIT, t, t.TempDir()}
	c.years("")
	targets := "{format: 1, policy: cas-it, year: 2024, stage: targets, company: {name: 示例}, assessment: {indicators: [{key: revenue, weight: 100, target: 5亿}]}}"
	if err := os.WriteFile(c.path(2024), []byte(targets), 0o600); err != nil {
		t.Fatal(err)
	}
	equal(t, "former", c.ledger(2024).People[0].Former, false)
}

func TestARestatementReportsWhatItsInputsBreach(t *testing.T) {
	c := company{sanhuan, t, t.TempDir()}
	c.write(2023, 2, "", c.topPerson(", last_year: {annual: 60万}"), c.deputy("d", "", ", last_year: {annual: 60万}"))
	c.write(2024, 2, "restatements: [{year: 2023, reason: 错报, decided_by: 董事会, corrections: {people.d.allocation: 1.2}}]", c.topPerson(""))
	if findings := c.ledger(2024).Restatements[0].Findings; len(findings) != 1 || !strings.Contains(findings[0].EN, "1.2") {
		t.Errorf("Art. 11 allows at most 1: %v", findings)
	}
}

func TestAnAnsweredFindingOfARestatementIsNotOpen(t *testing.T) {
	c := company{casIT, t, t.TempDir()}
	c.years("", restating(2023, "people.top.misconduct: falsified_accounts"))
	unanswered := len(c.ledger(2024).Restatements[0].Findings)
	c.edit(2024, "format: 1", "answers: [{finding: restated-reassess-everyone, reason: 已重新考核}]\nformat: 1")
	equal(t, "one fewer", len(c.ledger(2024).Restatements[0].Findings), unanswered-1)
	equal(t, "the year's own", c.findings(2024, "reassess"), "restated-reassess-everyone")
}

func TestAStatementGivesOnlyItsReadersCorrections(t *testing.T) {
	c := company{casIT, t, t.TempDir()}
	people := []string{c.topPerson(""), c.deputy("d", "", "")}
	c.write(2023, 90, "", people...)
	c.write(2024, 90, restating(2023, "assessment.indicators.1.points: 80, people.d.misconduct: falsified_accounts"), people...)
	y := year.New(c.figures(2024))
	for id, want := range map[string]bool{"top": false, "d": true} {
		corrections := y.DecisionsAbout(y.Person(id)).Restatements[0].Corrections
		equal(t, id, slices.ContainsFunc(corrections, func(c ledger.Correction) bool { return c.Person == "d" }), want)
	}
}

func TestAReversalSaysWhatStands(t *testing.T) {
	for _, atFault := range []string{"", ", at_fault: [top]"} {
		c := company{glarun, t, t.TempDir()}
		c.years("", "restatements:\n"+glarun.restatement(2023, 500_000, atFault), "restatements:\n"+glarun.restatement(2023, 600_000, ""))
		equal(t, atFault, c.findings(2024, "reversed"), "")
		equal(t, atFault, c.findings(2025, "reversed"), "restatement-reversed top")
	}
}

func TestACorrectionToTheTermGivesTheNameAndNotTheID(t *testing.T) {
	c := decidedYears(t, "term: {from: 2023, people: {top: {amount: 30万}, vp: {amount: 0}}}", restating(2023, "term.people.top.amount: 20万"))
	y := year.New(c.figures(2024))
	top := y.Person("top")
	whose, _, _ := strings.Cut(y.DecisionsAbout(top).Restatements[0].Corrections[0].Label.ZH, "：")
	equal(t, "the label's owner", whose, top.Name.ZH)
}
