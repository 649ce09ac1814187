package ledger_test

import (
	"fmt"
	"strings"
	"testing"

	"nianxin/internal/base/diag"
	"nianxin/internal/year"
)

const leavesOut = "share-leaves-out-held-pay"

// Of 600,000 a year, 120,000 is held. At a coefficient of 0.9, 108,000 of that is in the incentive, which is paid in 2026.
func TestAShareDoesNotSilentlyLeaveOutHeldPay(t *testing.T) {
	share := func(year int, share string) string {
		return event(fmt.Sprintf("year: %d, action: recover, item: performance, share: %s", year, share))
	}
	incentive := func(amount string) string {
		return event("year: 2025, action: recover, item: term_incentive, amount: " + amount)
	}
	held := func(action, share string) string {
		return "events:\n" + event("year: 2024, item: held, action: "+action+", share: "+share)
	}
	for name, k := range map[string]struct{ in2024, in2027, toAdd string }{
		"all of a year":           {"", share(2024, "100%"), "108000.00"},
		"half":                    {"", share(2024, "50%"), "54000.00"},
		"with the event added":    {"", share(2024, "100%") + incentive("108000"), ""},
		"with too little added":   {"", incentive("10万") + share(2024, "100%"), "8000.00"},
		"two years and one event": {"", share(2023, "100%") + share(2024, "100%") + incentive("108000"), "108000.00"},
		"a quarter had been cut":  {held("cut", "25%"), share(2024, "100%"), "81000.00"},
		"all had been cut":        {held("cut", "100%"), share(2024, "100%"), ""},
		"one instalment":          {"", share(2024, "100%, due: 2025"), ""},
		"a year of the next term": {"", share(2026, "100%"), ""},
	} {
		c := company{glarun, t, t.TempDir()}
		c.years("", k.in2024, glarun.termBlock(2023, "top"), "", "events:\n"+k.in2027)
		var toAdd string
		for _, f := range c.figures(2027).Result.OpenFindings() {
			if f.Check.ID == leavesOut {
				_, rest, _ := strings.Cut(f.Text().ZH, "year: 2025, item: term_incentive, action: recover, amount: ")
				toAdd, _, _ = strings.Cut(rest, "；")
			}
		}
		equal(t, name, toAdd, k.toAdd)
	}
}

// A quarter of 400,000 is held. Of the rest, 60,000 is paid in the second year after.
func TestStopsCutsAndReleasesNameHeldPayInTheIncentive(t *testing.T) {
	stop := "events:\n" + event("year: 2025, action: stop, item: performance, share: 100%")
	for _, k := range []struct{ action, in2025, want string }{
		{"stop", "", leavesOut + " top"}, // The incentive has been paid.
		{"cut", "", leavesOut + " top"},
		{"cut", stop, leavesOut + " top!"},
		{"release", stop, leavesOut + " top!"},
	} {
		c := company{own, t, t.TempDir()}
		c.years("", "", own.termBlock(2023)+k.in2025, "events:\n"+event("year: 2025, item: performance, share: 100%, article: 9, action: "+k.action))
		equal(t, k.action, c.findings(2026, leavesOut), k.want)
		equal(t, "before the term ends", c.findings(2025, leavesOut), "")
	}
}

func TestACutNamesHeldPayThatWasReturned(t *testing.T) {
	c := company{own, t, t.TempDir()}
	c.source = strings.NewReplacer("schedule: shares", "schedule: shares\nheld_returned: term_end", "SUM(member.years, THAT_YEAR(held)) * 1.2", "10000").Replace(ownPolicy)
	cut := "events:\n" + event("year: 2025, action: cut, item: performance, share: 50%, article: 9")
	c.years("", "", own.termBlock(2023), cut)
	equal(t, "finding", c.findings(2026, leavesOut), leavesOut+" top")
	hasPhrases(t, inChinese(t, c.figures(2026), "statements")["statements/top"], "占该项未付金额60,000.00元的50%", "不含已返还的留存绩效年薪100,000.00元")
	c.years("", "", own.termBlock(2023), cut+event("year: 2025, action: recover, item: held, share: 50%, article: 9"))
	equal(t, "once it is recovered", c.findings(2026, leavesOut), "")
}

func TestAPercentageNamesItsBase(t *testing.T) {
	c := company{glarun, t, t.TempDir()}
	c.years("", "", glarun.termBlock(2023, "top"), "", "events:\n"+
		event("year: 2024, action: recover, item: performance, share: 100%")+event("year: 2023, action: recover, item: performance, due: 2024, share: 10%")+
		event("year: 2026, action: stop, item: held, amount: 2万")+event("year: 2026, action: stop, item: held, share: 50%"))
	hasPhrases(t, inChinese(t, c.figures(2027), "statements")["statements/top"], "480,000.00元（占该项已付金额的100%", "不含已转入任期激励的留存绩效年薪108,000.00元",
		"占该项2024年到期部分已付金额480,000.00元的10%", "占该项未付且尚未止付金额100,000.00元的50%")

	c = company{sanhuan, t, t.TempDir()}
	c.years("", "events:\n"+event("year: 2023, action: recover, item: performance, share: 50%"))
	hasPhrases(t, inChinese(t, c.figures(2024), "statements")["statements/top"], "占该项已付和未付金额400,000.00元的50%")
}

func TestARefusalNamesTheWayToHeldPay(t *testing.T) {
	for _, keys := range []string{"action: recover, amount: 588000", "action: cut, amount: 108000", "action: stop, share: 100%"} {
		c := company{glarun, t, t.TempDir()}
		c.years("", "", glarun.termBlock(2023, "top"), "", "events:\n"+event("year: 2024, item: performance, "+keys))
		_, _, err := year.LoadLedger(c.path(2027))
		hasPhrases(t, diag.From(err)[0].Hint.EN, "RMB 108,000.00", "year: 2025, item: term_incentive, action: recover")
	}
}

func hasPhrases(t *testing.T, text string, phrases ...string) {
	t.Helper()
	for _, phrase := range phrases {
		if !strings.Contains(text, phrase) {
			t.Errorf("%q is not in:\n%s", phrase, text)
		}
	}
}
