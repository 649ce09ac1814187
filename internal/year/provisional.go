package year

import (
	"slices"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
	"nianxin/internal/ledger"
	"nianxin/internal/render/compose"
)

// paidIn is what a person was paid in the year, whenever it was earned. Until the
// year is assessed, the ledger has its own monthly payments only as a plan.
func (y *Year) paidIn(p *Person) exact.Fen {
	account := y.ledger.Person(p.ID)
	paid := account.In(y.Year).Paid.Total
	if !y.HasResults() && account != nil && account.Months != nil {
		months := account.Months.Total
		paid += months.Basic + months.Prepaid + months.Allowance
	}
	return paid
}

// lackingForAdvances returns the blank for an input that a person's monthly
// payments need, or nil if they are all known.
func (y *Year) lackingForAdvances(p *Person) compose.Value {
	needed := []*pay.Figure{p.scope.Figure(policy.Prepaid), p.scope.Figure(policy.Allowance)}
	for _, post := range p.Posts {
		needed = append(needed, post.scope.Figure(policy.PostBasicPaid))
	}
	if i := slices.IndexFunc(needed, func(f *pay.Figure) bool { return !f.Known() }); i >= 0 {
		return y.planned(needed[i])
	}
	return nil
}

// Settlement is how last year's pay was finally decided, after an annual report
// that came out before its assessment.
type Settlement struct {
	Rows    []SettlementRow
	Total   SettlementRow
	Rounded bool

	Net      bool      // something came back, of which the amounts paid are net
	Rejected lang.Text // the names of those whose pay was voted down
}

// SettlementRow is one person's pay for last year.
type SettlementRow struct {
	Name     lang.Text
	Approved Amount
	Reported Amount // the part that was paid in that year, and so was in its report
	Balance  Amount // the rest; negative if too much had been advanced
	PaidNow  Amount // of the balance, what changed hands this year
}

func (row *SettlementRow) columns() []*Amount {
	return []*Amount{&row.Approved, &row.Reported, &row.Balance, &row.PaidNow}
}

// Settlement is nil unless last year's report came out before that year was assessed.
func (r Roll) Settlement() *Settlement {
	y := r.year
	if y.figures.Previous == nil || !reportedEarly(y.figures.Previous) {
		return nil
	}
	s := &Settlement{}
	var rejected []lang.Text
	for _, p := range r.accounts() {
		payable := p.In(y.LastYear).Payable
		approved, reported := payable.Sum()-payable.TermIncentive, paidFor(p, y.LastYear, y.LastYear)
		if approved != reported {
			row := SettlementRow{p.Name, exact.Known(approved), exact.Known(reported), exact.Known(approved - reported), exact.Known(paidFor(p, y.LastYear, y.Year))}
			s.Rows = append(s.Rows, row)
			s.Rounded = s.Rounded || exact.RoundingShows(row.Reported, row.Balance)
			s.Net = s.Net || slices.ContainsFunc(p.Payments, func(back ledger.Payment) bool {
				return back.Amount < 0 && back.For == y.LastYear && back.Year <= y.Year && back.Kind != ledger.TermIncentive
			})
			if p.Account(y.LastYear).Rejected {
				rejected = append(rejected, p.Name)
			}
		}
	}
	s.Rejected = lang.List(rejected)
	for i, total := range s.Total.columns() {
		amounts := column(s.Rows, func(row SettlementRow) Amount { return *row.columns()[i] })
		*total = exact.Sum(amounts...)
		s.Rounded = s.Rounded || exact.RoundingShows(amounts...)
	}
	return s
}

// paidFor is what changed hands in one year of the annual pay earned in another.
func paidFor(p *ledger.Person, earnedIn, paidIn int) (total exact.Fen) {
	for _, payment := range p.Payments {
		if payment.For == earnedIn && payment.Year == paidIn && payment.Kind != ledger.TermIncentive {
			total += payment.Amount
		}
	}
	return total
}
