package year

import (
	"math/big"

	"nianxin/internal/base/exact"
)

// Wages sets the leaders' pay beside the staff's. Last year's leaders are known
// only from last year's file.
type Wages struct {
	Staff                              Comparison
	Average, Highest                   Trend
	AverageTimes, HighestTimes         string // the staff's average wage; empty if that is not known
	LastAverageTimes, LastHighestTimes string
}

// Wages returns the comparison.
func (f *Filing) Wages() Wages {
	y := f.year
	w := Wages{Staff: y.compare("financials.staff_average_wage", "last_year.staff_average_wage")}
	w.Staff.Now = w.Staff.Now.Unlinked()
	w.Average.Now, w.Highest.Now = y.leadersPay()
	if last := y.figures.Previous; last != nil {
		w.Average.Before, w.Highest.Before = New(Figures{Result: last}).leadersPay()
	}
	w.AverageTimes, w.LastAverageTimes = multiple(w.Average.Now, w.Staff.Now), multiple(w.Average.Before, w.Staff.Before)
	w.HighestTimes, w.LastHighestTimes = multiple(w.Highest.Now, w.Staff.Now), multiple(w.Highest.Before, w.Staff.Before)
	return w
}

// leadersPay returns a year's pay for each twelve months paid, and the most that one leader earned.
func (y *Year) leadersPay() (average, highest Amount) {
	var total exact.Fen
	months := new(big.Rat)
	for _, p := range y.all.where((*Person).isLeader) {
		own := p.Annual.Fen() + p.Award.Fen() + p.Further().Fen()
		total += own
		if paid := paidMonths.of(p.scope).Num; paid != nil {
			months.Add(months, paid)
		}
		highest = exact.Known(max(highest.Fen(), own))
	}
	if months.Sign() == 0 {
		return Amount{}, Amount{}
	}
	return exact.Known(exact.ToFen(exact.Mul(big.NewRat(int64(total), 100), exact.Div(exact.Int(12), months)))), highest
}

func multiple(a, of Amount) string {
	if !a.Known() || of.Fen() <= 0 {
		return ""
	}
	return exact.Fixed(exact.Round(big.NewRat(int64(a.Fen()), int64(of.Fen())), 2), 2)
}
