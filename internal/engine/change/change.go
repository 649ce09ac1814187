// Package change explains why average performance pay differs from last year's.
// It starts from last year's inputs, replaces one group of them at a time with
// this year's, and recalculates under the policy after each (连环替代法). Caps
// and pools therefore act as they really do, and a group that did not change
// has no effect.
package change

import (
	"slices"
	"sync"

	"nianxin/internal/base/exact"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
)

// Step is what replacing one group of inputs did to the average.
type Step struct {
	Cause  Cause
	Effect exact.Fen
	Level  exact.Fen // the average after this and all earlier replacements
}

// Steps leads from last year's average to this year's, with a step for each cause
// in order. It returns none unless both years have an average, and last is the
// year that now compares itself with.
func Steps(last, now *pay.Result) []Step {
	if !canCompare(last, now) {
		return nil
	}
	years := newYears(last, now)
	level, end := last.Company.Fen(policy.AveragePerformance), now.Company.Fen(policy.AveragePerformance)
	if averageIsTyped(last) != averageIsTyped(now) { // so one year has no pay of each person to compare
		return []Step{{Several, end - level, end}}
	}
	compounds := now.Company.Yes(policy.FactorCompounds)
	average := years.averagesAhead(causes(compounds))
	var steps []Step
	var replaced []Cause
	for waiting := causes(compounds); len(waiting) > 0; {
		// Some groups have no result without another: growth from a loss, say, until
		// the rate that stands in for it is there. Such a group waits for its turn.
		next, after := -1, end
		for i, cause := range waiting {
			if level, ok := average(append(replaced, cause)); ok {
				next, after = i, level
				break
			}
		}
		if next < 0 {
			return append(steps, Step{Several, end - level, end})
		}
		steps = append(steps, Step{waiting[next], after - level, after})
		replaced = append(replaced, waiting[next])
		waiting = slices.Delete(waiting, next, next+1)
		level = after
	}
	if compounds {
		steps = joinBaseToStandards(steps)
	}
	return steps
}

// averagesAhead returns years.average, with a head start. The groups are usually
// replaced in the given order, so another core works that out from its far end.
func (y years) averagesAhead(order []Cause) func(replaced []Cause) (exact.Fen, bool) {
	inOrder := make([]func() (exact.Fen, bool), len(order))
	for i := range order {
		inOrder[i] = sync.OnceValues(func() (exact.Fen, bool) { return y.average(order[:i+1]) })
	}
	if len(y.now.People()) <= manyPeople {
		go func() {
			for _, average := range slices.Backward(inOrder) {
				average()
			}
		}()
	}
	return func(replaced []Cause) (exact.Fen, bool) {
		if slices.Equal(replaced, order[:len(replaced)]) {
			return inOrder[len(replaced)-1]()
		}
		return y.average(replaced)
	}
}

// manyPeople is the head count above which memory matters more than a head start.
const manyPeople = 200

// Alone returns what last year's average would have been had only one group of
// inputs been this year's. It is what "calc --set" gives for last year's file.
func Alone(last, now *pay.Result, cause Cause) (exact.Fen, bool) {
	if !canCompare(last, now) {
		return 0, false
	}
	return newYears(last, now).average([]Cause{cause})
}

func canCompare(last, now *pay.Result) bool {
	if last == nil {
		return false
	}
	before := last.Company.Figure(policy.AveragePerformance)
	return before.Known() && now.Company.Figure(policy.AveragePerformance).Known() &&
		before.Value().Amount() == now.Company.Amount("last_year.average_performance")
}

// averageIsTyped reports whether the year's file states the average itself.
func averageIsTyped(r *pay.Result) bool {
	used := r.Company.Figure(policy.AveragePerformance).Uses(false)
	return len(used) == 1 && used[0].Origin == pay.Entered
}

// joinBaseToStandards is for a policy whose standard is last year's pay. There
// last year's growth leaves the company's coefficient and enters the standard,
// which is one event and not two causes.
func joinBaseToStandards(steps []Step) []Step {
	base := slices.IndexFunc(steps, func(s Step) bool { return s.Cause == Base })
	if base+1 == len(steps) || steps[base+1].Cause != Standards {
		return steps
	}
	steps[base+1].Effect += steps[base].Effect
	return slices.Delete(steps, base, base+1)
}
