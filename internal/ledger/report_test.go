package ledger_test

import (
	"fmt"
	"strings"
	"testing"

	"nianxin/internal/ledger"
	"nianxin/internal/year"
)

func (c company) report(number int) year.Roll { return year.New(c.figures(number)).AnnualReport() }

// 240,000 was prepaid to someone who earns no performance pay.
func TestALeaverIsNotToldThatBasicPayCoversADebt(t *testing.T) {
	for left, want := range map[string][2]string{
		"2024-01-20": {"0 240", "leaver-owes vp"},
		"2025-01-20": {"240 0", ""},
	} {
		c := company{guoxin, t, t.TempDir()}
		c.write(2023, c.usual, "", c.topPerson(""), c.deputy("vp", ", reason: resigned, left: "+left, ", rating: incompetent, prepaid: 24万"))
		y := year.New(c.figures(2023))
		notice := y.NoticeTo(y.Person("vp"))
		equal(t, left, [2]string{inThousands(notice.FromBasic.Fen(), notice.ToRepay.Fen()), c.findings(2023, "leaver-owes")}, want)
	}
}

func TestAnExecutivesTotalIsDecidedAgain(t *testing.T) {
	for corrections, want := range map[string]string{
		"financials.net_profit: 0.5亿":                               "decide-again top!, decide-again vp!",
		"financials.net_profit: 0.5亿, people.vp.posts.1.total: 70万": "decide-again top!",
	} {
		c := decidedYears(t, "", restating(2023, corrections))
		c.edit(2023, "people:\n", "people:\n  - {id: a, name: 孙丙, posts: [{roles: [独立董事], total: 10万}]}\n")
		equal(t, corrections, c.findings(2024, "decide-again"), want)
	}
}

// Half of 2023's 600,000 is paid in 2024, and the other half is due in 2025.
func TestALaterDecisionLeavesTheBalanceAtTheYearEnd(t *testing.T) {
	cut := "events:\n" + event("year: 2023, action: cut, item: performance, share: 100%")
	for entry, want := range map[string]string{
		cut: "0",
		restating(2023, "people.top.posts.1.performance: 40万"): "200",
		restating(2023, "people.top.posts.1.performance: 80万"): "500",
	} {
		for date, want := range map[string]string{"2024-12-31": want, "2025-01-01": "300"} {
			c := decidedYears(t, "", strings.Replace(entry, "decided_by:", "date: "+date+", decided_by:", 1))
			equal(t, date+entry, inThousands(c.report(2024).Deferral().Earlier.Fen()), want)
		}
	}
}

// Of 600,000, the 180,000 that was prepaid is recovered and repaid. The other 420,000 is unpaid.
func TestARecoveryIsNotSetAgainstWhatIsUnpaid(t *testing.T) {
	for date, want := range map[string]string{"2023-12-01": "420 0", "2024-02-01": "420 180"} {
		c := decidedYears(t, "events:\n"+event("year: 2023, action: recover, item: performance, share: 100%, repaid: 18万, date: "+date))
		c.edit(2023, "name: 赵甲,", "name: 赵甲, prepaid: 18万,")
		equal(t, date, inThousands(c.report(2023).Outstanding().Fen(), c.report(2023).Overpaid().Fen()), want)
	}
}

func TestTheReportSaysWhetherTheAccountsWereRestated(t *testing.T) {
	const accounts, input = "因财务报告追溯重述", "因所依据的数据更正"
	pay := restating(2023, "people.vp.posts.1.total: 70万")
	recovery := func(ground string) string {
		return "events:\n" + event("year: 2023, action: recover, item: performance, share: 10%, ground: "+ground)
	}
	for entries, want := range map[string]string{
		restating(2023, "financials.net_profit: 0.5亿"):                        accounts,
		restating(2023, "financials.employees: 900"):                          input,
		pay + recovery("false_accounts"):                                      accounts,
		pay + recovery("other"):                                               input,
		strings.Replace(pay, "decided_by:", "at_fault: [vp], decided_by:", 1): input,
	} {
		c := decidedYears(t, "", entries)
		c.edit(2023, "net_profit: 1亿", "net_profit: 1亿, employees: 1000")
		mustSay(t, inChinese(t, c.figures(2024), "disclosure")["disclosure"], want)
	}
}

// In 2024 the deputy is paid 100,000 and repays 300,000. The president gets 40% of an incentive of 300,000.
func TestThePaidBasisSaysWhatIsInItsTotal(t *testing.T) {
	recovery := strings.Replace(event("year: 2023, action: recover, item: unsplit, amount: 30万, repaid: 30万"), "top", "vp", 1)
	c := decidedYears(t, "term: {from: 2023, people: {top: {amount: 30万}, vp: {amount: 0}}}", "disclosure: {basis: paid}\nevents:\n"+recovery)
	c.edit(2024, "total: 80万", "total: 10万")
	mustSay(t, inChinese(t, c.figures(2024), "disclosure")["disclosure"], "退回的30.00万元", "任期激励12.00万元")
	equal(t, "findings", c.findings(2024, "paid-basis-negative"), "paid-basis-negative vp")
}

func TestARiseAfterACutIsNoted(t *testing.T) {
	c := decidedYears(t, "events:\n"+event("year: 2023, action: cut, item: performance, share: 100%"), restating(2023, "people.top.posts.1.performance: 70万"))
	equal(t, "findings", c.findings(2024, "rise-not"), "rise-not-cut top")
}

func TestWhatWasPaidBeforeACutIncludesWhatIsRecovered(t *testing.T) {
	c := decidedYears(t, "", "events:\n"+event("year: 2023, action: recover, item: performance, share: 50%")+event("year: 2023, action: cut, item: performance, share: 50%"))
	equal(t, "paid before", inThousands(c.ledger(2024).Events[1].PaidBefore), "300")
}

// Of 2023's performance pay, 80,000 is due in 2025 and 40,000 in 2026.
func TestWhatIsReleasedLateShowsTheYearOfItsPayment(t *testing.T) {
	c := company{sanhuan, t, t.TempDir()}
	all := "year: 2023, item: performance, share: 100%, action: "
	c.years("", "events:\n"+event(all+"stop"), sanhuan.termBlock(2023)+"events:\n"+event(all+"release"), "")
	var late []ledger.AmountDue
	for _, item := range c.ledger(2026).Person("top").Account(2023).Items {
		late = append(late, item.PaidLate...)
	}
	equal(t, "paid late", fmt.Sprint(late), fmt.Sprint([]ledger.AmountDue{{Year: 2026, Amount: 80 * thousand}}))
}
