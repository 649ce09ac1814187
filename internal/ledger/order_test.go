package ledger_test

import (
	"strings"
	"testing"

	"nianxin/internal/base/exact"
	"nianxin/internal/record/seal"
)

// Under zhongke-sanhuan a year is basic 200,000 and performance 400,000: 200,000 prepaid, then 80,000, 80,000 and 40,000.

func onPay(keys string) string { return event("year: 2023, item: performance, " + keys) }

func (c company) eventAmounts(number int) string {
	var amounts []exact.Fen
	for _, e := range c.ledger(number).Events {
		amounts = append(amounts, e.Amount)
	}
	return inThousands(amounts...)
}

func (c company) sealInFormat1(number int) {
	record, err := seal.Make(c.figures(number).Result)
	if err != nil {
		c.t.Fatal(err)
	}
	c.save(seal.FileName(number), string(record.Bytes()))
}

func TestDecisionsFollowTheirDates(t *testing.T) {
	fall := "restatements:\n" + sanhuan.restatement(2023, 1, ", date: 2024-11-01") + "events:\n"
	for _, k := range []struct{ name, file, want, inFormat1 string }{
		{"two cuts", "events:\n" + onPay("action: cut, share: 50%, date: 2024-11-10") + onPay("action: cut, amount: 2万, date: 2024-06-10"), "20 50", "60 20"},
		{"before a restatement", fall + onPay("action: recover, share: 50%, date: 2024-06-10"), "200", "100"},
		{"on its day", fall + onPay("action: recover, share: 50%, date: 2024-11-01"), "100", "100"},
		{"undated", fall + onPay("action: recover, share: 50%"), "100", "100"},
		{"undated, above an early one", fall + onPay("action: recover, share: 10%") + onPay("action: recover, share: 20%, date: 2024-06-10"), "40 80", "20 40"},
	} {
		c := company{sanhuan, t, t.TempDir()}
		c.years("", k.file, "")
		equal(t, k.name, c.eventAmounts(2024), k.want)
		c.sealInFormat1(2025)
		equal(t, k.name+", under a later record in format 1", c.eventAmounts(2025), k.inFormat1)
		c.sealInFormat1(2024)
		equal(t, k.name+", in format 1", c.eventAmounts(2024), k.inFormat1)
		equal(t, k.name+", open in format 1", len(c.figures(2024).Result.OpenFindings()), 0)
	}
}

func TestFindingsOnDatesAndStops(t *testing.T) {
	restated := func(result int, date string) string { return sanhuan.restatement(2023, result, ", date: "+date) }
	const repayment = "repayments: [{person: top, year: 2023, amount: 1万}]\nevents:\n"
	rise := "restatements:\n" + restated(3, "2024-11-01") + "events:\n" + onPay("action: stop, share: 100%, date: 2024-06-10")
	for _, k := range []struct{ file, want string }{
		{"events:\n" + onPay("action: cut, share: 50%, date: 2025-06-30"), ""},
		{"events:\n" + onPay("action: cut, share: 50%, date: 2025-07-01"), "decided-in-another-year top!"},
		{"events:\n" + onPay("action: cut, share: 50%, date: 2023-12-31"), "decided-in-another-year top!"},
		{"restatements:\n" + restated(1, "2026-01-05"), "decided-in-another-year!"},
		{"restatements:\n" + restated(1, "2024-11-01") + restated(3, "2024-06-01"), "restatements-out-of-order!"},
		{repayment + onPay("action: recover, share: 50%, date: 2024-12-31"), ""},
		{repayment + onPay("action: recover, share: 50%, date: 2025-03-10"), "repaid-before-the-decision top!"},
		{rise, "rise-not-stopped top!"},
		{rise + onPay("action: stop, share: 100%, date: 2024-11-01"), ""},
	} {
		c := company{sanhuan, t, t.TempDir()}
		c.years("", k.file)
		equal(t, k.file, c.findings(2024, "another-year", "out-of-order", "repaid-before", "rise-not"), k.want)
	}
}

func TestMoneyComesBackInTheYearOfTheDecision(t *testing.T) {
	c := company{sanhuan, t, t.TempDir()}
	c.years("", "events:\n"+onPay("action: recover, share: 50%, repaid: 5万, date: 2025-03-10"), "")
	equal(t, "2024", c.ledger(2024).In(2024).Paid.Returned, 0)
	equal(t, "still owed", c.ledger(2024).States.OwedBack, 30*thousand)
	equal(t, "2025", c.ledger(2025).In(2025).Paid.Returned, 50*thousand)
}

// Art. 13: the incentive of 180,000 is 10% of three years of 600,000. With 200,000 recovered, 10% is 160,000.
func TestAnIncentiveOnPayThatWasTakenBack(t *testing.T) {
	const id = "incentive-on-withheld-pay"
	half, term := "events:\n"+onPay("action: recover, share: 50%"), sanhuan.termBlock(2023)
	for _, k := range []struct {
		files []string // from 2024
		want  string
	}{
		{[]string{half, term}, id + " top!"},
		{[]string{"", term + strings.Replace(half, "2023", "2025", 1)}, id + " top!"},
		{[]string{half, term + "events:\n" + event("year: 2025, action: cut, item: term_incentive, amount: 2万")}, ""},
		{[]string{"", term, half}, id + " top"},
		{[]string{half, term, ""}, ""},
	} {
		c := company{sanhuan, t, t.TempDir()}
		c.years(append([]string{""}, k.files...)...)
		last := 2023 + len(k.files)
		equal(t, strings.Join(k.files, "|"), c.findings(last, id), k.want)
		for _, f := range c.figures(last).Result.Findings {
			if f.Check.ID == id && (!strings.HasSuffix(f.Message.EN, "at most RMB 160,000.00, which is RMB 20,000.00 less.") || !strings.Contains(f.TextWithHint().EN, "under events")) {
				t.Error(f.Message.EN)
			}
		}
	}
}
