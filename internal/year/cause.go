package year

import (
	"cmp"
	"math/big"
	"slices"

	"nianxin/internal/base/exact"
	analysis "nianxin/internal/engine/change"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
)

// Cause is what one group of inputs did to the average.
type Cause struct {
	Key           string // one of the causes of package change
	Effect, Level Amount // the level is the average after this and all earlier causes
}

func newCause(key analysis.Cause, effect, level exact.Fen) Cause {
	return Cause{string(key), exact.Known(effect), exact.Known(level)}
}

// Way is "up" or "down".
func (c Cause) Way() string {
	if c.Effect.Negative() {
		return "down"
	}
	return "up"
}

// Causes are in the order of replacement, unless they were chosen by size.
type Causes []Cause

// Effective returns those that made a difference.
func (causes Causes) Effective() Causes {
	return slices.DeleteFunc(slices.Clone(causes), func(c Cause) bool { return c.Effect.IsZero() })
}

// Main returns the causes that went one way, the largest first. One that is under
// a twentieth of all the movement either way is not worth naming.
func (causes Causes) Main(way string) Causes {
	var movement exact.Fen
	for _, c := range causes {
		movement += c.Effect.Abs().Fen()
	}
	main := slices.DeleteFunc(causes.Effective(), func(c Cause) bool { return c.Way() != way || 20*c.Effect.Abs().Fen() < movement })
	slices.SortStableFunc(main, largestFirst)
	return main
}

func largestFirst(a, b Cause) int { return cmp.Compare(b.Effect.Abs().Fen(), a.Effect.Abs().Fen()) }

// leading returns at most three main causes: the largest that went the way of the
// average, and then the largest of the others.
func (causes Causes) leading(way string) Causes {
	main := slices.Concat(causes.Main("up"), causes.Main("down"))
	slices.SortStableFunc(main, largestFirst)
	if along := causes.Main(way); len(along) > 0 {
		main = slices.Concat(along[:1], main.without(along[:1]))
	}
	return main[:min(3, len(main))]
}

func (causes Causes) without(others Causes) Causes {
	return slices.DeleteFunc(slices.Clone(causes), func(c Cause) bool { return slices.Contains(others, c) })
}

func (causes Causes) net() Amount {
	return exact.Sum(column(causes, func(c Cause) Amount { return c.Effect })...)
}

// makeupOf builds this year's average up through the stages of performance pay. It
// returns nothing under a policy that defines the average in its own way.
func makeupOf(r *pay.Result) Causes {
	sumOf := func(value func(*pay.Scope) formula.Value) *big.Rat {
		sum := new(big.Rat)
		for _, p := range r.People() {
			if x := value(p).Num; x != nil && p.Yes(policy.InAverage) {
				sum.Add(sum, x)
			}
		}
		return sum
	}
	total := func(rule string) *big.Rat {
		return sumOf(func(p *pay.Scope) formula.Value { return p.Figure(rule).Value() })
	}
	years, stated := exact.Div(sumOf(monthsInAverage.of), exact.Int(12)), total(policy.StatedPerformance)
	forOtherPosts := exact.Sub(total(policy.Performance), sumOf(performanceInAverage.of))
	if years.Sign() == 0 {
		return nil
	}
	var causes Causes
	var level exact.Fen
	reach := func(key analysis.Cause, pay *big.Rat) {
		next := exact.ToFen(exact.Div(exact.Sub(exact.Add(pay, stated), forOtherPosts), years))
		causes = append(causes, newCause(key, next-level, next))
		level = next
	}
	reach(analysis.Standards, total(policy.PerformanceStandard))
	reach(analysis.Results, exact.Mul(total(policy.PerformanceStandard), r.Company.Figure(policy.CompanyFactor).Value().Num))
	reach(analysis.Personal, total(policy.PerformanceAssessed))
	reach(analysis.Awards, total(policy.PerformanceAwarded))
	reach(analysis.Limits, total(policy.PerformanceBeforePenalties))
	reach(analysis.Penalties, exact.Sub(total(policy.Performance), stated))
	if level != r.Company.Fen(policy.AveragePerformance) {
		return nil
	}
	return causes
}
