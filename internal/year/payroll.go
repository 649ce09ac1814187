package year

import (
	"slices"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/working"
	"nianxin/internal/ledger"
	"nianxin/internal/render/compose"
)

// Payroll is what finance pays during a year that has not been assessed yet.
type Payroll struct {
	People []*PayrollEntry // this year's people, and then leavers with anything to settle
	Total  PayrollEntry

	// SettlementMonth is when earlier years' pay is settled, or 0 if the file does not say.
	SettlementMonth int

	Suspended *Suspension     // nil if there is none
	Missing   []compose.Value // the blanks for the inputs that anyone's amounts lack
}

// PayrollEntry is the year's payments to one person, or to everyone.
type PayrollEntry struct {
	Name, Position lang.Text

	Months   []PayrollMonth // those with a payment
	Year     PayrollMonth   // their total, with any settlement that has no month
	Settled  []ledger.Payment
	Stopped  exact.Fen // of earlier years' pay, which must not be paid
	OwedBack exact.Fen // still owed after all of the above

	Unapproved exact.Fen // of earlier years' pay, what was voted down and must not be paid
}

// Suspension is the policy's stop on prepayment, which the months entered so far have triggered.
type Suspension struct {
	People
	From    lang.Text // a month
	Article lang.Text
}

// PayrollMonth is the payments of each month in a run of months that are alike.
// What is taken off is negative.
type PayrollMonth struct {
	Month, Through            int // 0 for a settlement that has no month
	Basic, Prepaid, Allowance exact.Fen
	Earlier                   exact.Fen // instalments, awards and incentives of earlier years
	SetOff                    exact.Fen // what earlier years overpaid
}

// Period names the months.
func (m PayrollMonth) Period() lang.Text {
	return working.Period(m.Month, m.Through, m.Through-m.Month+1)
}

// Net is the month's pay before tax.
func (m PayrollMonth) Net() Amount {
	return exact.Known(m.Basic + m.Prepaid + m.Allowance + m.Earlier + m.SetOff)
}

func (m *PayrollMonth) add(other PayrollMonth) {
	m.Basic += other.Basic
	m.Prepaid += other.Prepaid
	m.Allowance += other.Allowance
	m.Earlier += other.Earlier
	m.SetOff += other.SetOff
}

// Payroll is nil unless the year has only targets, and they give some executive's basic pay.
func (y *Year) Payroll() *Payroll {
	l := y.figures.Outlook
	if l == nil || !slices.ContainsFunc(y.all, (*Person).hasPlannedPay) {
		return nil
	}
	payroll := &Payroll{SettlementMonth: y.scope.Count("payroll.settlement_month")}
	var together [13]PayrollMonth
	for _, account := range l.People {
		months := payroll.monthsOf(account, y.Year)
		entry := &PayrollEntry{Name: account.Name, Stopped: account.States.Stopped, OwedBack: account.States.OwedBack, Unapproved: account.States.Unapproved}
		entry.takeMonths(months)
		entry.Settled = slices.DeleteFunc(slices.Clone(account.Payments), func(p ledger.Payment) bool { return p.Year != y.Year })
		if p := y.Person(account.ID); p != nil && len(p.Posts) > 0 {
			entry.Position = p.PostsHeld()
			payroll.noteMissing(y, p)
		}
		if entry.Year != (PayrollMonth{}) || entry.Stopped != 0 || entry.OwedBack != 0 || entry.Unapproved != 0 {
			payroll.People = append(payroll.People, entry)
		}
		for i, m := range months {
			together[i].add(m)
		}
	}
	payroll.Total.takeMonths(together)
	payroll.Suspended = y.suspension()
	return payroll
}

func (p *Person) hasPlannedPay() bool {
	return slices.ContainsFunc(p.Posts, func(post Post) bool { return post.scope.Fen(policy.PostBasicPaid) > 0 })
}

// monthsOf lays a person's payments out by month. Month 0 is for a settlement that has none.
func (r *Payroll) monthsOf(account *ledger.Person, year int) (months [13]PayrollMonth) {
	if account.Months != nil {
		for _, m := range account.Months.Rows {
			months[m.Month] = PayrollMonth{Basic: m.Basic, Prepaid: m.Prepaid, Allowance: m.Allowance, SetOff: -m.Deducted}
		}
	}
	for _, p := range account.Payments {
		switch {
		case p.Year != year || p.FromBasic:
		case p.Amount < 0:
			months[r.SettlementMonth].SetOff += p.Amount
		default:
			months[r.SettlementMonth].Earlier += p.Amount
		}
	}
	return months
}

func (e *PayrollEntry) takeMonths(months [13]PayrollMonth) {
	for _, month := range []int{1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 0} {
		m := months[month]
		e.Year.add(m)
		switch {
		case m == PayrollMonth{}:
		case month > 1 && m == months[month-1]:
			e.Months[len(e.Months)-1].Through = month
		default:
			m.Month, m.Through = month, month
			e.Months = append(e.Months, m)
		}
	}
}

func (y *Year) suspension() *Suspension {
	s, first := &Suspension{}, 12
	for _, p := range y.all {
		for _, post := range p.Posts {
			months := post.scope.Figure(policy.PostPrepaidMonths)
			if months.Known() && months.Value().Int() < post.Months && post.scope.Figure(policy.PostPrepayment).Applies() {
				first = min(first, post.FirstMonth+months.Value().Int())
				s.People, s.Article = append(s.People, p), months.Def.Article
				break
			}
		}
	}
	if s.People == nil {
		return nil
	}
	s.From = working.Period(first, first, 1)
	return s
}

func (r *Payroll) noteMissing(y *Year, p *Person) {
	needed := []*pay.Figure{p.scope.Figure(policy.Prepaid), p.scope.Figure(policy.Allowance)}
	for _, post := range p.Posts {
		needed = append(needed, post.scope.Figure(policy.PostBasicPaid))
	}
	for _, f := range needed {
		if blank := y.planned(f); !f.Known() && !slices.Contains(r.Missing, blank) {
			r.Missing = append(r.Missing, blank)
		}
	}
}
