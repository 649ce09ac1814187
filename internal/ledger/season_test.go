package ledger_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"nianxin/internal/year"
)

// calendar has the day of each step of the season on 2024's pay, by its key in the file.
type calendar map[string]time.Time

var papersOfStep = map[string][]string{
	"committee": {"committee-resolution"}, "board": {"board-resolution", "proposal-managers"}, "shareholders": {"shareholders-paper"},
	"filing": {"filing", "calculation-sheet"}, "disclosure": {"disclosure"}, "announcement": {"announcement"}, "statement": {"statements/top"},
}

// newCalendar puts the filing, the annual report and the statements anywhere among the other steps.
func newCalendar(random *rand.Rand) calendar {
	steps := []string{"committee", "board", "announcement", "shareholders"}
	for _, step := range []string{"filing", "disclosure", "statement"} {
		steps = slices.Insert(steps, random.IntN(len(steps)+1), step)
	}
	days := calendar{}
	for i, step := range steps {
		days[step] = time.Date(2025, time.March, 2+10*i, 0, 0, 0, 0, time.UTC)
	}
	return days
}

func (days calendar) String() string {
	step := func(key string) string { return fmt.Sprintf("%s: {date: %s}", key, days[key].Format(time.DateOnly)) }
	const votes = "votes: [{body: committee, item: managers}, {body: board, item: managers}]"
	return fmt.Sprintf("procedure: {%s, %s, %s, %s}\n%s\n%s\n%s\n%s\n", step("committee"), step("board"), step("shareholders"), votes,
		step("filing"), step("disclosure"), step("announcement"), step("statement"))
}

func (days calendar) papersBefore(day time.Time) (names []string) {
	for step, papers := range papersOfStep {
		if days[step].Before(day) {
			names = append(names, papers...)
		}
	}
	return names
}

// places returns a day in the year, one before the season, each step's own and the next, and one long after.
func (days calendar) places() []time.Time {
	all := []time.Time{time.Date(2024, time.November, 8, 0, 0, 0, 0, time.UTC), time.Date(2025, time.January, 9, 0, 0, 0, 0, time.UTC), time.Date(2025, time.September, 9, 0, 0, 0, 0, time.UTC)}
	for _, day := range days {
		all = append(all, day, day.AddDate(0, 0, 1))
	}
	slices.SortFunc(all, time.Time.Compare)
	return all
}

// A term ends in 2023 with an incentive of 120,000. Of that year's pay, 60,000 is due in 2025, and 20,000 of it is stopped.
// Payments and repayments have no date, so they go with the decision that they follow.
func TestEveryDecisionIsInOneReportAndInNoEarlierPaper(t *testing.T) {
	on2023 := func(keys string) string {
		return "events:\n" + event("date: DAY, year: 2023, item: performance, "+keys)
	}
	restated := func(score int) string { return "restatements:\n" + own.restatement(2023, score, ", date: DAY") }
	director := func(id string) string {
		return fmt.Sprintf("{id: %s, name: 董事%[1]s, posts: [{roles: [独立董事], allowance: 10万}]}", id)
	}
	kinds := []struct{ entry, words, after string }{
		{on2023("action: stop, due: 2025, amount: 1.23万"), "1.23万元予以止付", ""},
		{on2023("action: release, amount: 1.23万"), "1.23万元解除止付", "payments: [{person: top, year: 2023, item: performance, amount: 52300}]\n"},
		{on2023("action: cut, due: 2025, amount: 1.23万, article: 9"), "尚未支付的薪酬1.23万元。", ""},
		{on2023("action: cut, due: 2025, amount: 1万"), "追索扣回薪酬12.00万元", ""}, // Misconduct forfeits the incentive.
		{on2023("action: recover, amount: 1.23万, article: 9, repaid: 1万"), "追索扣回薪酬1.23万元", ""},
		{on2023("action: recover, amount: 1.23万, article: 9"), "追索扣回薪酬1.23万元", "repayments: [{person: top, year: 2023, amount: 1万}]\n"},
		{restated(90), "重新核定了1人的2023年度薪酬", ""},
		{restated(110), "重新核定了1人的2023年度薪酬", ""},
	}
	random := rand.New(rand.NewPCG(2025, 4))
	for _, kind := range kinds {
		days := newCalendar(random)
		c := company{own, t, t.TempDir()}
		write := func(entries map[int]string) {
			for i, rest := range []string{
				own.termBlock(2023) + "events:\n" + event("year: 2023, item: performance, action: stop, due: 2025, amount: 2万"),
				days.String() + entries[2024], "disclosure: {date: 2026-04-20}\n" + entries[2025], "",
			} {
				c.write(2023+i, c.usual, rest, c.topPerson(""), director("a"), director("b"), director("c"))
			}
			c.edit(2024, "company: {", "company: {committee_members: [a, b, c], ")
		}
		write(nil)
		undecided := inChinese(t, c.figures(2024))
		misfiled := func(file int) string {
			return c.findings(file, "decided-before-the-meeting", "restated-after-the-meeting", "decided-in-another-year", "decided-after-the-paper")
		}
		for _, day := range days.places() {
			if testing.Short() && random.IntN(6) > 0 {
				continue
			}
			var findings []string
			for _, file := range []int{2024, 2025} {
				entries := map[int]string{file: strings.Replace(kind.entry, "DAY", day.Format(time.DateOnly), 1)}
				entries[2025] += kind.after
				write(entries)
				what := fmt.Sprintf("%s%sin the file of %d: ", days, entries[file], file)
				findings = append(findings, misfiled(file))

				if earlier := days.papersBefore(day); file == 2024 && len(earlier) > 0 {
					papers := inChinese(t, c.figures(2024), earlier...)
					for _, name := range earlier {
						equal(t, what+name+" is written", papers[name] != "", true)
						equal(t, what+name, papers[name], undecided[name])
					}
				}

				first := 2025
				if file == 2024 && !day.After(days["disclosure"]) {
					first = 2024
				}
				for number := file; number <= 2026; number++ {
					report := inChinese(t, c.figures(number), "disclosure")["disclosure"]
					equal(t, fmt.Sprint(what, "it is in the report for ", number), strings.Contains(report, kind.words), number == first)
					equal(t, fmt.Sprint(what, "it is recalled in that for ", number), strings.Contains(report, "已披露的期后事项"), number > first && number == day.Year())
				}
			}
			if !slices.Contains(findings, "") {
				t.Errorf("%s%s on %s fits neither file: %q", days, kind.entry, day, findings)
			}
		}
	}
}

// Basic pay is 200,000 if last year's revenue was 15亿 or more, and otherwise 100,000.
func TestAPaperThatPrecedesWhatPayRestsOnIsReported(t *testing.T) {
	const raised = "decided-after-the-paper!"
	for _, k := range []struct{ old, new, want string }{
		{"revenue: 14亿", "revenue: 13亿", raised},
		{"revenue: 14亿", "revenue: 19亿", ""},
		{"date: 2025-04-23, corr", "date: 2025-03-31, corr", ""},
		{"filing: {date: 2025-03-31}", "filing: {date: 2025-04-23}", ""},
		{"filing:", "answers: [{finding: decided-after-the-paper, reason: 按重述前金额报送}]\nfiling:", "decided-after-the-paper"},
	} {
		c := company{sanhuan, t, t.TempDir()}
		c.years("", "procedure: {board: {date: 2025-04-23}}\nfiling: {date: 2025-03-31}\n"+
			"restatements: [{year: 2023, reason: 错报, decided_by: 董事会, date: 2025-04-23, corrections: {financials.revenue: 14亿}}]")
		c.edit(2024, "last_year: {revenue: 20亿, ", "last_year: {")
		c.edit(2024, k.old, k.new)
		equal(t, k.new, c.findings(2024, "after-the-"), k.want)
		if k.want == raised {
			y := year.New(c.figures(2024))
			equal(t, "basic pay", inThousands(y.AsAt(year.AtParent).Everyone.Basic.Fen(), y.Everyone.Basic.Fen()), "200 100")
			equal(t, "restatements in the packet", len(y.Filing().Record().File.Company.Rows("restatements")), 0)
		}
	}
}

func TestAnEntryThatNeedsALaterDecisionIsReported(t *testing.T) {
	for date, want := range map[string]string{"": "decided-after-the-paper!", ", date: 2024-05-09": ""} {
		c := decidedYears(t, "procedure: {board: {date: 2024-04-22}}\nevents:\n"+
			event("year: 2023, item: performance, action: stop, amount: 2万, date: 2024-05-06")+event("year: 2023, item: performance, action: release, amount: 1万"+date))
		equal(t, date, c.findings(2023, "after-the-paper"), want)
	}
}

func TestTheNextReportHeedsADateThatWasAddedAfterTheSeal(t *testing.T) {
	c := decidedYears(t, "events:\n"+event("year: 2023, item: performance, action: stop, amount: 2万, date: 2024-05-06"), "")
	if _, err := year.Seal(c.path(2023)); err != nil {
		t.Fatal(err)
	}
	equal(t, "without the date", c.report(2024).Clawback().Any(), false)
	c.edit(2023, "format: 1", "format: 1\nannouncement: {date: 2024-04-24}")
	equal(t, "with it", c.report(2024).Clawback().Any(), true)
}

func TestWhatWasResolvedCannotChangeAfterTheSeal(t *testing.T) {
	for old, k := range map[string]struct{ new, edit string }{
		"approved_by: 董事会": {"approved_by: 董事会, approved_on: 2023-06-20", "is the board's resolution by the record"},
		"name: 示例股份有限公司":   {"name: 示例股份有限公司, no_committee: true", "now gives the independent directors' meeting"},
	} {
		c := company{sanhuan, t, t.TempDir()}
		c.write(2023, 2, "procedure: {committee: {date: 2024-04-12}, board: {date: 2024-04-22}}\n"+
			"answers: [{finding: prepaid-above-rule, person: top, reason: 事由, approved_by: 董事会}]", c.topPerson(", prepaid: 35万, last_year: {annual: 60万}"))
		if s, err := year.Seal(c.path(2023)); err != nil {
			t.Fatal(err, c.findings(2023, ""), s.Path)
		}
		c.edit(2023, old, k.new)
		says(t, k.new, c.figures(2023).Drift, k.edit)
	}
}

func TestARestatedLossMustBeMadePublic(t *testing.T) {
	for wording, want := range map[string]string{"": "restated-loss-not-disclosed!", "disclosure: {wording: {other: 原因如下。}}\n": ""} {
		c := decidedYears(t, "", "", wording+restating(2024, "financials.net_profit: -0.2亿"))
		c.edit(2023, "total: 80万", "basic: 40万, performance: 40万")
		c.edit(2024, "total: 80万", "basic: 40万, performance: 40万")
		equal(t, wording, c.findings(2025, "not-disclosed"), want)
	}
}
