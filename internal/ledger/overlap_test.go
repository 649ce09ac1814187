package ledger_test

import "testing"

// Under zhongke-sanhuan half of what 2023 has paid by the end of 2024, beyond what is withheld first, is 80,000.
func TestMoneyThatTwoPlacesRecordIsQueried(t *testing.T) {
	const back = "- {person: top, year: 2023, amount: 3万}\n"
	recovery := func(keys string) string { return "events:\n" + onPay("action: recover, share: 50%"+keys) }
	for _, k := range []struct {
		in2024, want string
		repaid       int
	}{
		{recovery(", repaid: 3万"), "", 30},
		{recovery("") + "repayments:\n" + back, "", 30},
		{recovery(", repaid: 3万") + "repayments:\n" + back, "repaid-twice top!", 60},
		{recovery(", repaid: 1万") + "repayments:\n" + back, "repaid-twice top!", 40},
		{recovery(", repaid: 1万") + "repayments:\n" + back + "answers: [{finding: repaid-twice, person: top, reason: 分两次退回}]", "repaid-twice top", 40},
		{recovery("") + "repayments:\n" + back + back, "entered-twice top!", 60},
		{recovery(", date: 2025-03-10") + "repayments:\n" + back, "", 0},
	} {
		c := company{sanhuan, t, t.TempDir()}
		c.years("", k.in2024)
		equal(t, k.in2024, c.findings(2024, "twice"), k.want)
		equal(t, k.in2024, int(c.ledger(2024).Events[0].Repaid/thousand), k.repaid)
	}

	c := company{sanhuan, t, t.TempDir()}
	c.years("", recovery(", repaid: 3万, date: 2025-03-10"), "repayments:\n"+back)
	equal(t, "in two files", c.findings(2025, "twice"), "repaid-twice top!")
	c.years("", recovery(", repaid: 3万, date: 2024-11-06"), "repayments:\n"+back)
	equal(t, "in two years", c.findings(2025, "twice"), "")
	equal(t, "in the year of the decision", c.ledger(2025).Events[0].Repaid, 30*thousand)
}

func TestPayThatTwoPlacesRecordIsQueried(t *testing.T) {
	const paid = "- {person: top, year: 2023, item: performance, amount: 2万}\n"
	for _, k := range []struct{ keys, file, want string }{
		{"", "payments:\n" + paid, ""},
		{"", "payments:\n" + paid + paid, "entered-twice top!"},
		{"", "payments: [{person: top, year: 2024, item: performance, due: 2025, amount: 2万}]", "paid-twice top!"},
		{", basic_paid: 18万", "payments: [{person: top, year: 2024, item: basic, due: 2025, amount: 2万}]", "paid-twice top!"},
		{", basic_paid: 18万", "repayments: [{person: top, year: 2023, amount: 2万, from_basic: true}]\nevents:\n" + onPay("action: recover, share: 50%"), "repaid-twice top!"},
		{", deduction: 2万, deduction_reason: 问责", "events:\n" + event("year: 2024, action: cut, item: performance, amount: 2万"), "deducted-twice top!"},
		{", deduction: 1万, deduction_reason: 问责", "events:\n" + event("year: 2024, action: cut, item: performance, amount: 2万"), ""},
	} {
		c := company{sanhuan, t, t.TempDir()}
		c.years("")
		c.write(2024, c.usual, k.file, c.topPerson(k.keys))
		equal(t, k.file, c.findings(2024, "twice"), k.want)
	}
}

func TestStandardsAreComparedWithLastYearsPlan(t *testing.T) {
	director := func(keys string) string {
		return "{id: su, name: 苏慧, posts: [{roles: [independent_director], " + keys + "}]}"
	}
	for _, k := range []struct{ from, basic, post, want string }{
		{"01-01", "20万", "allowance: 12万", ""},
		{"01-01", "20万", "allowance: 10万", "differs-from-plan su!"},
		{"01-01", "20万", "allowance_paid: 10万", "differs-from-plan su!"},
		{"01-01", "22万", "allowance: 12万", "differs-from-plan top!"},
		{"07-01", "22万", "allowance_paid: 11万", ""},
		{"07-01", "20万", "allowance: 10万, left: 2024-05-31", ""},
	} {
		c := company{sanhuan, t, t.TempDir()}
		plan := "pay_plan: {effective: 2024-" + k.from + ", standards: [{role: independent_director, allowance: 12万}, {role: chair, basic: " + k.basic + "}]}"
		c.write(2023, c.usual, plan, c.topPerson(""), director("allowance: 10万"))
		c.write(2024, c.usual, "", c.topPerson(""), director(k.post))
		equal(t, plan+k.post, c.findings(2024, "from-plan"), k.want)
	}
}
