package ledger_test

import (
	"strings"
	"testing"

	"nianxin/internal/year"
)

// boardroom writes years from 2023 on. The chair has basic 200 and performance
// 400 a year: 200 prepaid, then 80, 80 and 40. Three other directors draw nothing.
func boardroom(t *testing.T, rests ...string) company {
	c := company{sanhuan, t, t.TempDir()}
	people := []string{c.topPerson(", prepaid: 20万, recused: yes")}
	for _, id := range []string{"a", "b", "c"} {
		people = append(people, "{id: "+id+", name: 董事"+id+", posts: [{roles: [independent_director], allowance: 0}]}")
	}
	for i, rest := range rests {
		c.write(2023+i, c.usual, rest, people...)
	}
	return c
}

const (
	boardPasses = "procedure:\n  board: {date: 2024-04-20}\n  shareholders: {date: 2024-05-20}\n  votes:\n  - {body: board, item: directors, recused: [top]}\n"
	refusal     = "  - {body: shareholders, item: directors, passed: no}\n"
)

func mustSeal(c company, number int, answers ...string) {
	c.t.Helper()
	c.edit(number, "format: 1", "answers:\n- {finding: prepay-limit-unknown, person: top, reason: 已核对}\n"+strings.Join(answers, "\n")+"\nformat: 1")
	if _, err := year.Seal(c.path(number)); err != nil {
		c.t.Fatal(err, c.findings(number, ""))
	}
}

func contains(t *testing.T, text, words string) {
	t.Helper()
	if !strings.Contains(text, words) {
		t.Errorf("%s is not in:\n%s", words, text)
	}
}

func TestRejectedPayIsNotAssumedPaid(t *testing.T) {
	against := "recused: [top], dissent: [{person: a, vote: against, reason: 过高}, {person: b, vote: against, reason: 过高}]"
	for name, votes := range map[string]string{"shareholders": boardPasses + refusal, "board": strings.Replace(boardPasses, "recused: [top]", against, 1)} {
		t.Run(name, func(t *testing.T) {
			c := boardroom(t, votes, "")
			own, next := c.ledger(2023), c.ledger(2024).Person("top")
			equal(t, "the cash need and what is not approved", inThousands(own.CashNeed.Total, own.States.Unapproved), "0 200")
			equal(t, "paid in 2024, and not approved", inThousands(next.In(2024).Paid.Total, next.States.Unapproved), "400 200")
			equal(t, "findings", c.findings(2023, "pay-rejected")+", "+c.findings(2024, "approv"), "pay-rejected top, pay-not-approved top!")
			papers := inChinese(t, c.figures(2024), "statements", "disclosure", "ledger")
			contains(t, papers["statements/top"], "未获批准，暂不支付")
			contains(t, papers["disclosure"], "20.00万元未获批准")
			contains(t, papers["ledger"], "20.00万元未获批准")
		})
	}
}

func TestALaterApprovalRestoresTheSchedule(t *testing.T) {
	for approval, want := range map[string]string{
		"股东会, approved_on: 2024-07-01": "480 560 0",
		"股东会, approved_on: 2025-05-20": "400 640 0",
		"董事会, approved_on: 2024-07-01": "400 480 200",
	} {
		c := boardroom(t, boardPasses+refusal, "answers: [{finding: pay-not-approved, person: top, reason: 重新审议, approved_by: "+approval+"}]", "")
		p := c.ledger(2025).Person("top")
		equal(t, approval, inThousands(p.In(2024).Paid.Total, p.In(2025).Paid.Total, p.States.Unapproved), want)
		equal(t, "findings", c.findings(2024, "approv", "unused"), "pay-not-approved top")
	}
}

func TestARejectionThatIsAddedAfterSealing(t *testing.T) {
	c := boardroom(t, boardPasses, "")
	mustSeal(c, 2023)
	equal(t, "before the vote", c.findings(2024, "approv"), "approval-not-recorded!")
	c.edit(2023, boardPasses, boardPasses+refusal)
	equal(t, "after it", c.findings(2024, "approv"), "pay-not-approved top!")
	equal(t, "paid in 2024", c.ledger(2024).In(2024).Paid.Total, 400*thousand)
	equal(t, "drift", len(c.figures(2024).Drift), 0)
}

// Of 350 recovered, 120 is withheld, and the rest is more than the 200 that was prepaid.
func TestARejectionBlocksNoSealedYear(t *testing.T) {
	c := boardroom(t, boardPasses, "events:\n"+
		event("year: 2023, action: recover, item: performance, amount: 35万, repaid: 23万"))
	mustSeal(c, 2023)
	mustSeal(c, 2024, "- {finding: approval-not-recorded, reason: 待补}")
	c.edit(2023, boardPasses, boardPasses+refusal)
	equal(t, "findings", c.findings(2024, "approv"), "pay-not-approved top")
	equal(t, "recovered", c.ledger(2024).States.Recovered, 230*thousand)
}

func TestARepaymentClearsTheOldestDebt(t *testing.T) {
	c := company{sdic, t, t.TempDir()}
	c.years("", "events:\n"+event("year: 2023, action: recover, item: performance, amount: 5万"),
		"repayments: [{person: top, year: 2023, amount: 6万}]\nevents:\n"+event("year: 2023, action: recover, item: basic, amount: 3万"))
	model := year.New(c.figures(2025))
	debts := model.NoticeTo(model.Person("top")).Debts
	equal(t, "debts", len(debts), 1)
	equal(t, "what is left", debts[0].Label.ZH+" "+inThousands(debts[0].Amount), "基本年薪 20")
	contains(t, inChinese(t, c.figures(2025), "proposal-directors")["proposal-directors"], "尚有20,000.00元未退回")
}

// The chair retires at the end of 2024. In 2025, 80 and 80 fall due, and 50 comes back.
func TestWhatLeaversWerePaidIsNotNetted(t *testing.T) {
	c := company{sanhuan, t, t.TempDir()}
	c.topKeys = ", prepaid: 20万"
	c.years("", "")
	c.edit(2024, "roles: [chair]", "roles: [chair], left: 2024-12-31, reason: retired")
	c.write(2025, 2, "disclosure: {detail: full}\nevents:\n"+event("year: 2023, action: recover, item: basic, amount: 5万, repaid: 5万"), "{id: next, name: 钱乙, posts: [{roles: [chair]}]}")
	report := inChinese(t, c.figures(2025), "disclosure")["disclosure"]
	contains(t, report, "离任人员支付16.00万元")
	contains(t, report, "离任人员收回5.00万元")
}

// Pay for 2025 falls by 100, and the incentive, which is a tenth of the term's pay, by 10.
func TestARestatementGivesTheIncentiveApart(t *testing.T) {
	c := boardroom(t, "", "", sanhuan.termBlock(2023), restating(2025, "assessment.coefficient: 1.5")+strings.ReplaceAll(boardPasses, "2024", "2027"))
	papers := inChinese(t, c.figures(2026), "disclosure", "shareholders-paper", "filing")
	for _, name := range []string{"disclosure", "shareholders-paper", "filing"} {
		contains(t, papers[name], "该年度薪酬合计调减10.00万元，任期激励另调减1.00万元")
	}
}
