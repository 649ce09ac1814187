package ledger_test

import (
	"cmp"
	"fmt"
	"strings"
	"testing"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/exact"
	"nianxin/internal/engine/policy"
	"nianxin/internal/year"
)

func restating(year int, corrections string) string {
	return fmt.Sprintf("restatements:\n- {year: %d, reason: 错报, decided_by: 董事会, corrections: {%s}}\n", year, corrections)
}

// Art. 11(1): basic pay is twice the average wage of 100,000 from 15亿 of revenue, and once below.
func TestRestatedRevenuePicksTheTier(t *testing.T) {
	c := company{sanhuan, t, t.TempDir()}
	c.years("", restating(2023, "financials.revenue: 14亿"))
	p := c.person(2024, "top")
	equal(t, "2024", [2]exact.Fen{p.Basic.Fen(), p.Performance.Fen()}, [2]exact.Fen{100_000 * yuan, 200_000 * yuan})
	equal(t, "2023", c.person(2023, "top").Basic.Fen(), 200_000*yuan)
	equal(t, "findings", c.findings(2024, "restate"), "paid-before-restatement!, last-year-restated")

	// The higher tier was paid all year: 100,000 too much of basic pay, and 200,000 against an instalment of 140,000.
	c.edit(2024, "name: 赵甲", "name: 赵甲, basic_paid: 20万, prepaid: 20万")
	p = c.person(2024, "top")
	equal(t, "to settle", [2]exact.Fen{p.BasicSettlement.Fen(), p.Settlement.Fen()}, [2]exact.Fen{-100_000 * yuan, -60_000 * yuan})
	equal(t, "owed back", c.ledger(2024).States.OwedBack, 160_000*yuan)
	equal(t, "findings", c.findings(2024, "restate"), "last-year-restated")
}

func TestARestatedProfitDecidesTheLossTest(t *testing.T) {
	for _, s := range []setting{sdic, sanhuan, casIT, guoxin, own} {
		c := company{s, t, t.TempDir()}
		c.years("", restating(2023, "financials.net_profit: 5000万"))
		c.edit(2023, "total_profit: 1亿, net_profit: 1亿, net_assets: 10亿, employees", "total_profit: -3亿, net_profit: -3亿, net_assets: 10亿, employees")
		c.edit(2023, "last_year: {", "last_year: {average_performance: 10万, ")
		c.edit(2024, "total_profit: 1亿, net_profit: 1亿, net_assets: 10亿, employees", "total_profit: -1亿, net_profit: -1亿, net_assets: 10亿, employees")
		figures := c.figures(2024)
		equal(t, s.policy, [2]bool{figures.Result.Company.Yes(policy.LossWorsened), figures.PreviousRestated}, [2]bool{true, true})
		equal(t, s.policy, figures.Previous.Company.Fen("financials.net_profit"), 50_000_000*yuan)
		equal(t, s.policy, c.findings(2024, "incomplete"), "restatement-incomplete!")
		for _, row := range year.New(figures).Financials() {
			equal(t, s.policy+" "+row.Label.EN, row.Turn() == "loss_narrowed", false)
		}
	}
}

// Art. 9(4): with no rise in the staff's wage, pay is capped at last year's, now 480,000.
func TestTheWageFreezeCapsAtTheRestatedPay(t *testing.T) {
	c := company{sdic, t, t.TempDir()}
	c.years("", restating(2023, "assessment.score: 80"))
	c.edit(2024, "staff_average_wage: 202400", "staff_average_wage: 202300")
	equal(t, "performance", c.person(2024, "top").Performance.Fen(), 480_000*yuan)
}

// Art. 14(2): the standard is last year's pay × (1 + growth). A profit of 1亿 that was
// really 8000万 makes 2023's pay 480,000, and 2024's growth 25%.
func TestAStatedFigureOfLastYearFollowsItsRestatement(t *testing.T) {
	for stated, want := range map[int]struct {
		performance exact.Fen
		finding     string
	}{600_000: {600_000 * yuan, "restated-figure-used"}, 480_000: {600_000 * yuan, ""}, 500_000: {625_000 * yuan, "restated-figure-differs!"}} {
		c := company{glarun, t, t.TempDir()}
		c.years("")
		c.write(2024, stated, restating(2023, "financials.net_profit: 8000万"), c.topPerson(""))
		equal(t, fmt.Sprint(stated), c.person(2024, "top").Performance.Fen(), want.performance)
		equal(t, fmt.Sprint(stated), c.findings(2024, "restated-figure"), want.finding)
	}

	c := company{guoxin, t, t.TempDir()}
	c.years("", "", restating(2023, "financials.total_profit: 2000万"))
	equal(t, "three years' profits", c.figures(2025).Result.Company.Figure("assessment.profit.earlier").Value().Items[1].Amount().Fen(), 20_000_000*yuan)
}

// Art. 10(1): the board's 590,000 is above the restated ceiling of 420,000.
func TestAFindingOnCorrectedInputsIsTheDecidingYears(t *testing.T) {
	c := company{sdic, t, t.TempDir()}
	c.top = "roles: [general_manager], standard: 100万"
	c.years("", restating(2023, "assessment.score: 70"), "")
	c.edit(2023, "name: 赵甲", "name: 赵甲, performance_decided: 59万")
	equal(t, "2023", c.findings(2023, "decide", "restated-"), "")
	equal(t, "2024", c.findings(2024, "decide", "restated-"), "restated-decided-above-ceiling top!, decide-again top!")
	equal(t, "2025", c.findings(2025, "decide", "restated-"), "")
	if _, err := year.Seal(c.path(2024)); err == nil || diag.From(err)[0].Code != "open-findings" {
		t.Errorf("sealing: %v", err)
	}

	c.edit(2024, "format: 1", "format: 1\nanswers: [{finding: restated-decided-above-ceiling, person: top, reason: 维持, approved_by: 集团}, {finding: decide-again, person: top, reason: 维持}]")
	equal(t, "answered", c.findings(2024, "decide", "restated-", "answer"), "restated-decided-above-ceiling top, decide-again top")

	c.write(2024, 100, restating(2023, "assessment.score: 70, people.top.performance_decided: 40万"), c.topPerson(""))
	equal(t, "decided again", c.findings(2024, "decide", "restated-"), "")
}

// Art. 15. The chair's pay and both incentives are stated amounts.
func TestStatedAmountsAreDecidedAgainAfterFalseAccounts(t *testing.T) {
	const chair = "{id: chair, name: 钱乙, posts: [{roles: [chair], stated: {basic: 30万, performance: 70万}}]}"
	for corrections, want := range map[string]string{
		"financials.total_profit: 2000万":                                               "decide-again chair!, decide-again top!, decide-again chair!",
		"financials.total_profit: 2000万, people.chair.posts.1.stated.performance: 70万": "decide-again top!, decide-again chair!",
		"people.top.rating: competent":                                                 "",
	} {
		c := company{guoxin, t, t.TempDir()}
		for i, rest := range []string{"", guoxin.termBlock(2023, "top", "chair"), restating(2023, corrections)} {
			c.write(2023+i, c.usual, rest, c.topPerson(""), chair)
		}
		equal(t, corrections, c.findings(2025, "decide-again"), want)
	}
}

func TestAYearBetweenStandsUntilItIsRestatedToo(t *testing.T) {
	c := company{sanhuan, t, t.TempDir()}
	first := restating(2023, "financials.revenue: 14亿")
	c.years("", "", first)
	equal(t, "finding", c.findings(2025, "later-year"), "later-year-affected!")
	equal(t, "as approved", c.ledger(2025).In(2024).Payable.Total, 600_000*yuan)

	c.years("", "", first+strings.TrimPrefix(restating(2024, ""), "restatements:\n"))
	equal(t, "finding", c.findings(2025, "later-year"), "")
	equal(t, "as restated", c.ledger(2025).In(2024).Payable.Total, 300_000*yuan)
}

// The second year has the lower tier, and so has the third, which restates nothing.
func TestASealedYearKeepsWhatItsRestatementGave(t *testing.T) {
	c := company{sanhuan, t, t.TempDir()}
	c.topKeys = ", prepaid: 0, basic_paid: 10万, last_year: {annual: 60万}"
	c.years("", restating(2023, "financials.revenue: 14亿"), sanhuan.termBlock(2023)+restating(2024, "financials.revenue: 13亿"))
	for _, number := range []int{2024, 2025, 2023} { // out of order, so that two records rest on an unsealed year
		if _, err := year.Seal(c.path(number)); err != nil {
			t.Fatal(err)
		}
	}
	verified, err := year.Verify(c.dir)
	for _, v := range verified {
		err = cmp.Or(err, v.Faults.Err())
	}
	if err != nil {
		t.Fatal(err)
	}
	figures := c.figures(2025)
	equal(t, "standing", [3]bool{figures.Sealed, figures.PreviousRestated, len(figures.Drift) == 0}, [3]bool{true, true, true})
	// The term's pay is 600,000 + 300,000 + 300,000.
	equal(t, "the incentive", year.New(figures).Person("top").TermIncentive.Fen(), 120_000*yuan)
	equal(t, "the first year", c.figures(2023).Result.Company.Fen("financials.revenue"), 2_000_000_000*yuan)
}
