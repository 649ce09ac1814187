package ledger_test

import (
	"math/big"
	"strings"
	"testing"

	"nianxin/internal/base/exact"
	"nianxin/internal/ledger"
	"nianxin/internal/year"
)

// These careers were worked out on paper first. Amounts are in thousands of yuan.

const thousand = 1000 * yuan

func inThousands(amounts ...exact.Fen) string {
	var words []string
	for _, amount := range amounts {
		words = append(words, exact.Lossless(big.NewRat(int64(amount), int64(thousand))))
	}
	return strings.Join(words, " ")
}

// audit spells a person's payable total and net cash for each year, and then their balances.
func audit(p *ledger.Person) [3]string {
	var payable, cash []exact.Fen
	for year := firstYear; year <= lastYear; year++ {
		payable = append(payable, p.In(year).Payable.Total)
		cash = append(cash, p.In(year).Paid.Total)
	}
	s := p.States
	return [3]string{inThousands(payable...), inThousands(cash...), inThousands(s.Paid, s.Due, s.NotYetDue, s.Stopped, s.Forfeited, s.OwedBack, s.Recovered)}
}

// A year is basic 200 and performance 400: 200 prepaid, then 80, 80 and 40.
//
//	2024  The 120 that is unpaid of 2023 is stopped.
//	2025  2023 is restated 100 lower, which comes out of that, and the other 20 is released.
//	      The term's incentive is 10% of 500 + 600 + 600.
//	2026  150 of 2024 is recovered: 40 withheld and 110 owed, of which 50 comes back.
//	      The chair retires in June, with basic 100 and performance 200.
//	2027  Another 30 comes back. 2025 is restated 100 higher, and the incentive with it by 10.
func TestFiveYearsOfAChairWhoRetires(t *testing.T) {
	c := company{sanhuan, t, t.TempDir()}
	c.topKeys = ", prepaid: 20万"
	c.years("", "events:\n"+event("year: 2023, action: stop, item: performance, share: 100%"),
		sanhuan.termBlock(2023)+restating(2023, "assessment.coefficient: 1.5")+"events:\n"+event("year: 2023, action: release, item: performance, share: 100%"),
		"events:\n"+event("year: 2024, action: recover, item: performance, amount: 15万, repaid: 5万"))
	c.edit(2026, "roles: [chair]", "roles: [chair], left: 2026-06-30, reason: retired", "prepaid: 20万", "prepaid: 10万")
	c.write(2027, 2, "repayments: [{person: top, year: 2024, amount: 3万}]\n"+restating(2025, "assessment.coefficient: 2.5"), "{id: next, name: 钱乙, posts: [{roles: [chair]}]}")

	equal(t, "the incentive put to the board", c.person(2025, "top").TermIncentive.Fen(), 170*thousand)
	equal(t, "the ledger", audit(c.ledger(2027).Person("top")), [3]string{"500 450 880 300 0", "400 480 480 500 90", "1920 190 20 0 140 30 80"})
	equal(t, "findings", c.findings(2027, "leaver", "later-year", "restate"), "leaver-owes top")

	notices := inChinese(t, c.figures(2027), "adjustments")
	equal(t, "notices", len(notices), 1)
	equal(t, "the leaver is told of the debt", strings.Contains(notices["adjustments/top"], "退回30,000.00元"), true)
	equal(t, "notices beside a statement", len(inChinese(t, c.figures(2026), "adjustments")), 0)
}

// A year is basic 400 and performance 600, of which 120 is held.
//
//	2024  Half of what is held for 2023 is stopped. A quarter of 2024's own performance
//	      pay is cut: 120 of the instalment and 30 of what is held.
//	2025  2024 is restated to 500, so 80 is owed back and 20 less is held. 2025 follows it
//	      to 500. The incentive is (120 + 100 + 100) × 0.9 = 288, of which 30/320 is cut
//	      and 60/320 is stopped: 27 and 54.
//	2026  The 54 is released, and the 80 comes back.
//	2027  The manager resigns in March, and loses the 100 and 25 held for the new term.
func TestFiveYearsOfAManagerWhoResigns(t *testing.T) {
	c := company{glarun, t, t.TempDir()}
	c.years("", "events:\n"+event("year: 2023, action: stop, item: held, share: 50%")+event("year: 2024, action: cut, item: performance, share: 25%"),
		glarun.termBlock(2023, "top")+restating(2024, "assessment.gm_last_performance: 50万"))
	c.write(2026, 500_000, "repayments: [{person: top, year: 2024, amount: 8万}]\nevents:\n"+event("year: 2025, action: release, item: term_incentive, share: 100%"), c.topPerson(""))
	c.top += ", left: 2027-03-31, reason: resigned"
	c.write(2027, 500_000, "", c.topPerson(""))

	p := c.person(2024, "top")
	equal(t, "2024", inThousands(p.Total.Fen(), p.Settlement.Fen(), p.Held.Fen()), "850 360 90")
	managers := year.New(c.figures(2025)).Managers
	equal(t, "2025", inThousands(managers.Total.Fen(), managers.LastYear.Fen(), managers.TermIncentive.Fen(), managers.TermStopped().Fen()), "900 750 261 54")
	equal(t, "2027", c.person(2027, "top").Total.Fen(), 200*thousand)
	// The 261 is all held pay, and so is in the totals of the years in which it was held.
	// Forfeited are 120 + 27 cut, 20 restated, the tenth of 320 that the term fell short by, and 125.
	equal(t, "the ledger", audit(c.ledger(2027).Person("top")), [3]string{"1000 750 900 800 200", "400 880 760 927 554", "3521 100 0 0 324 0 80"})
}
