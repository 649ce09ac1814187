package year

import (
	"math/big"
	"strings"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/policy"
)

// Trend is an amount beside last year's.
type Trend struct{ Before, Now Amount }

// Change is the rise or fall as a percentage, or empty where that has no meaning.
func (t Trend) Change() string { return change(t.Before, t.Now) }

// change is the rise or fall as a percentage, or empty where that has no
// meaning: from nothing, from a loss, or into one.
func change(before, now Amount) string {
	if before.Fen() <= 0 || !now.Known() || now.Fen() < 0 {
		return ""
	}
	percent := exact.Round(exact.Mul(big.NewRat(int64(now.Fen()-before.Fen()), int64(before.Fen())), exact.Int(100)), 2)
	if percent.Sign() > 0 {
		return "+" + exact.Grouped(exact.Fixed(percent, 2)) + "%"
	}
	return exact.Grouped(exact.Fixed(percent, 2)) + "%"
}

// Percent is the change without its sign, for a sentence that says which way it goes.
// It is empty if the change is too small to show.
func (t Trend) Percent() string {
	if percent := strings.TrimLeft(t.Change(), "+−"); percent != "0.00%" {
		return percent
	}
	return ""
}

// Difference is this year's less last year's, if both are known.
func (t Trend) Difference() Amount {
	if !t.Before.Known() || !t.Now.Known() {
		return Amount{}
	}
	return exact.Known(t.Now.Fen() - t.Before.Fen())
}

// Course is "rose", "fell" or "flat", or empty unless both years are known.
func (t Trend) Course() string {
	switch difference := t.Difference(); {
	case !difference.Known():
		return ""
	case difference.IsZero():
		return "flat"
	case difference.Negative():
		return "fell"
	}
	return "rose"
}

// Size is how far the amount moved: a percentage, or a sum where that would not show.
func (t Trend) Size() lang.Text {
	if percent := t.Percent(); percent != "" {
		return lang.Same(percent)
	}
	return t.Difference().Abs().Prose()
}

// Prose writes the size of both amounts for a sentence that says which is a loss.
// They are given to the fen where rounding would hide that they differ.
func (t Trend) Prose() Pair {
	before, now := t.Before.Abs(), t.Now.Abs()
	if before.Fen() != now.Fen() && before.Prose().ZH == now.Prose().ZH {
		return Pair{before.InFull(), now.InFull()}
	}
	return Pair{before.Beside(now), now.Beside(before)}
}

// Turn names what a percentage cannot say of a profit, as a term of the
// glossary. It is empty unless both years are known and one made a loss.
func (t Trend) Turn() string {
	switch before, now := t.Before.Fen(), t.Now.Fen(); {
	case !t.Difference().Known() || before >= 0 && now >= 0:
		return ""
	case before > 0:
		return "into_loss"
	case before == 0:
		return "new_loss"
	case now > 0:
		return "into_profit"
	case now < before:
		return "loss_widened"
	case now > before:
		return "loss_narrowed"
	}
	return "loss_unchanged"
}

func (y *Year) profitTrend() Trend {
	return Trend{y.scope.Amount("last_year.net_profit"), y.scope.Amount("financials.net_profit")}
}

func (y *Year) averageTrend() Trend {
	return Trend{y.scope.Amount("last_year.average_performance"), y.scope.Amount(policy.AveragePerformance)}
}

// Comparison is the trend of one of the company's figures.
type Comparison struct {
	Label lang.Text
	Trend
}

// Financials returns the company's results that the file states.
func (y *Year) Financials() []Comparison {
	var rows []Comparison
	for _, key := range []string{"revenue", "total_profit", "net_profit", "staff_average_wage"} {
		if y.scope.Figure("financials." + key).Known() {
			row := y.compare("financials."+key, "last_year."+key)
			if key == "total_profit" && y.totalProfitSuperseded() {
				row.Before = Amount{}
			}
			rows = append(rows, row)
		}
	}
	return rows
}

// totalProfitSuperseded reports whether last year's net profit has been restated
// across zero without its total profit, which is then nothing to compare with.
func (y *Year) totalProfitSuperseded() bool {
	last := y.result.History[y.LastYear]
	return last.Corrected("financials.net_profit") && !last.Corrected("financials.total_profit") &&
		y.scope.Amount("last_year.net_profit").Negative() != y.scope.Amount("last_year.total_profit").Negative()
}

func (y *Year) compare(now, before string) Comparison {
	f := y.scope.Figure(now)
	return Comparison{f.Def.Label, Trend{y.scope.Amount(before), y.linkedAmount(f)}}
}
