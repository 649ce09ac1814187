package paper

import (
	"strings"

	"nianxin/internal/doc"
	"nianxin/internal/lang"
	"nianxin/internal/pay"
	"nianxin/internal/policy"
)

// Trend is an amount beside last year's.
type Trend struct{ Before, Now Amount }

// Change is the rise or fall as a percentage, or empty where that has no meaning.
func (t Trend) Change() string { return change(t.Before, t.Now) }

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
	if !t.Before.known || !t.Now.known {
		return Amount{}
	}
	return amount(t.Now.fen - t.Before.fen)
}

// Turn names what a percentage cannot say of a profit, as a term of the
// glossary. It is empty unless both years are known and one made a loss.
func (t Trend) Turn() string {
	switch before, now := t.Before.fen, t.Now.fen; {
	case !t.Difference().known || before >= 0 && now >= 0:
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

func trendOf(r *pay.Result, now, before string) Trend {
	return Trend{amountOf(r.Company.Figure(before).Value), amountOf(r.Company.Figure(now).Value)}
}

func profitTrend(r *pay.Result) Trend {
	return trendOf(r, "financials.net_profit", "last_year.net_profit")
}

func averageTrend(r *pay.Result) Trend {
	return trendOf(r, policy.AveragePerformance, "last_year.average_performance")
}

// Signed is a difference that prints with a plus if it is a rise.
type Signed struct{ Amount }

// Signed returns the amount as a difference.
func (a Amount) Signed() Signed { return Signed{a} }

// Passage prints the difference.
func (s Signed) Passage() doc.Passage {
	if s.fen > 0 {
		return doc.Plain(lang.Same("+" + s.Amount.Passage().ZH.String()))
	}
	return s.Amount.Passage()
}
