package cli

import (
	"fmt"
	"slices"
	"strconv"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/base/tty"
	"nianxin/internal/ledger"
)

func (a *app) printLedger(l *ledger.Ledger) {
	a.print(lang.F("%s  薪酬台账  截至%d年末，含当年考核结果  单位：元", "%s  Pay ledger at the end of %d, with that year's assessment  In yuan", l.Company, l.Year))
	if len(l.Sealed) > 0 {
		a.print(lang.F("按封存记录入账的年度：%s。", "Taken from sealed records: %s.", lang.Years(l.Sealed)))
	}
	if len(l.Missing) > 0 {
		a.print(lang.F("%s年没有考核结果，除期初余额外，台账未含其薪酬。", "There are no results for %s, so its pay is left out, opening balances apart.", lang.Years(l.Missing)))
	}
	if !l.Opening {
		a.print(lang.F("未填写期初余额，台账不含%d年以前年度的薪酬。", "No opening balances are stated, so pay for years before %d is left out.", l.First))
	}
	a.print(lang.T("* 表示没有支付记录，视为已按期支付或退回。", "* marks what no file records, and is assumed to have been paid or returned on schedule."))
	for _, p := range l.People {
		a.printAccounts(p)
	}
	a.printViews(l)
	a.printMonths(l.Year, lang.T("全体", "everyone together"), l.Months)
	for _, p := range l.People {
		if p.Months != nil && p.Months.Total.Deducted > 0 {
			a.printMonths(l.Year, p.Name, p.Months)
		}
	}
	a.printOutlook(l)
	a.printDecisions(l)
}

// moneyTable has some columns of words, and then columns of amounts.
type moneyTable struct{ tty.Table }

func (a *app) moneyTable(title lang.Text, words int, headings ...lang.Text) *moneyTable {
	fmt.Fprintln(a.stdout)
	a.print(title)
	t := &moneyTable{}
	var cells []string
	for i, heading := range headings {
		cells, t.Align = append(cells, a.in(heading)), append(t.Align, tty.Left)
		if i >= words {
			t.Align[i] = tty.Right
		}
	}
	t.Row(cells...)
	t.Rule()
	return t
}

func (t *moneyTable) row(words []string, amounts ...exact.Fen) {
	for _, amount := range amounts {
		if amount == 0 {
			words = append(words, "-")
		} else {
			words = append(words, amount.Grouped())
		}
	}
	t.Row(words...)
}

func (a *app) printAccounts(p *ledger.Person) {
	if p.States == (ledger.States{}) {
		return
	}
	states := slices.DeleteFunc(ledger.AllStates(), func(s ledger.State) bool { return p.States.In(s) == 0 })
	headings := []lang.Text{lang.T("所属年度", "For"), lang.T("项目", "Item"), lang.T("到期", "Due in"), lang.T("金额", "Amount")}
	for _, state := range states {
		headings = append(headings, state.Label())
	}
	title := lang.F("%s（%s）", "%s (%s)", p.Name, p.ID)
	if p.Former {
		title = lang.F("%s，已离任", "%s, who has left", title)
	}
	t := a.moneyTable(title, 3, headings...)
	row := func(words []string, amount exact.Fen, in ledger.States) {
		amounts := []exact.Fen{amount}
		for _, state := range states {
			amounts = append(amounts, in.In(state))
		}
		t.row(words, amounts...)
	}
	for _, account := range p.Accounts {
		year := strconv.Itoa(account.Year)
		for _, item := range account.Items {
			due := ""
			if item.Due != 0 {
				due = strconv.Itoa(item.Due)
			}
			if item.Assumed {
				due += "*"
			}
			row([]string{year, a.in(item.Label), due}, item.Amount, item.States)
			year = ""
			for _, late := range item.PaidLate {
				t.Row("", a.in(lang.F("  其中%s于%d年支付", "  of which %s paid in %d", late.Amount.Grouped(), late.Year)))
			}
		}
	}
	t.Rule()
	row([]string{a.t("合计", "Total"), "", ""}, p.States.Total()+p.States.Converted, p.States)
	fmt.Fprint(a.stdout, t)
}

func (a *app) printViews(l *ledger.Ledger) {
	t := a.moneyTable(lang.F("%d年度应得与当年实发", "Earned for %d, and paid in it", l.Year), 1,
		lang.T("姓名", "Name"), lang.T("年度应得", "Earned"), lang.T("当年支付", "Paid"), lang.T("当年退回", "Returned"), lang.T("实发净额", "Net paid"))
	row := func(name string, y ledger.Totals) {
		t.row([]string{name}, y.Earned.Total, y.Paid.Sum(), y.Paid.Returned, y.Paid.Total)
	}
	for _, p := range l.People {
		row(a.in(p.Name), p.In(l.Year))
	}
	t.Rule()
	row(a.t("合计", "Total"), l.In(l.Year))
	fmt.Fprint(a.stdout, t)
	if held := l.In(l.Year).Earned.FromHeld; held > 0 {
		a.print(lang.F("任期激励中有%s元已计入各年绩效年薪，不再重复计算。", "Of the tenure incentives, %s was counted as performance pay when it was held, and is not counted again.", held.Grouped()))
	}
}

func (a *app) printMonths(year int, whose lang.Text, months *ledger.Months) {
	if months == nil {
		return
	}
	t := a.moneyTable(lang.F("%d年按月发放（%s）", "Paid month by month in %d, %s", year, whose), 1, lang.T("月份", "Month"),
		ledger.Basic.Label(), ledger.Prepaid.Label(), ledger.Allowance.Label(), lang.T("扣回多预发", "Excess deducted"), lang.T("应发", "Net"))
	row := func(name string, m ledger.Month) {
		t.row([]string{name}, m.Basic, m.Prepaid, m.Allowance, m.Deducted, m.Net)
	}
	for _, m := range months.Rows {
		row(strconv.Itoa(m.Month), m)
	}
	t.Rule()
	row(a.t("合计", "Total"), months.Total)
	fmt.Fprint(a.stdout, t)
}

func (a *app) printOutlook(l *ledger.Ledger) {
	t := a.moneyTable(lang.T("以后各年到期", "Falling due"), 1, lang.T("年度", "Year"), lang.T("金额", "Amount"))
	for _, dues := range l.Outlook {
		t.row([]string{strconv.Itoa(dues.Year)}, dues.Amount)
	}
	fmt.Fprint(a.stdout, t)
	need := l.CashNeed
	a.print(lang.F("%d年资金需求为%s元，不含该年的基本年薪和预发绩效。", "The cash need for %d is %s, without that year's own basic pay and prepayment.", need.Year, need.Total.Grouped()))
	if need.Overdue > 0 {
		a.print(lang.F("其中%s元已过原定支付年度。", "Of that, %s is past its year.", need.Overdue.Grouped()))
	}
	if need.OwedBack > 0 {
		a.print(lang.F("另有%s元应退回公司。", "%s is owed back to the company.", need.OwedBack.Grouped()))
	}
}
