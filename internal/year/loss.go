package year

import (
	"cmp"
	"slices"
	"strings"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	analysis "nianxin/internal/engine/change"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/working"
	"nianxin/internal/ledger"
	"nianxin/internal/render/compose"
)

// Loss sets average performance pay beside a loss that appeared or widened.
// Nothing in it links to the calculation sheet, and only Cohorts names anyone.
type Loss struct {
	Year            *Year
	Profit, Average Trend // the average is unknown if nobody is on performance pay
	Required        bool  // the reasons must be disclosed
	Article         lang.Text
	Definition      lang.Text     // of the average
	Reason          compose.Value // the company's; a blank while it is required, and otherwise nil unless given

	// What each year's average is made of. Last year's may be unknown.
	Performance Trend
	Months      Pair
	Factor      Pair // the company's coefficient; unknown if it is confidential
	FactorLabel lang.Text

	// Cohorts divide the people of both averages by the years in which they served.
	// There are none unless last year's pay is known for each person.
	Cohorts []Cohort
	// LikeForLike is the cohort that served in both years. It is nil if that is
	// nobody or everybody, or is not known.
	LikeForLike *Cohort

	Causes Causes // from last year's average to this year's; none without last year's inputs
	Makeup Causes // from nothing to this year's average

	// ByCompanyAlone is last year's average, and what it would have been had only
	// the company's results and their assessment been this year's.
	ByCompanyAlone Trend
}

// Pair is a figure other than an amount in both years. Either is empty if unknown.
type Pair struct{ Before, Now lang.Text }

// LossWorsened reports whether a loss appeared or widened in the year.
func (y *Year) LossWorsened() bool { return y.HasResults() && y.scope.Yes(policy.LossWorsened) }

// LossReasonsRequired reports whether the company must disclose why average
// performance pay did not fall.
func (y *Year) LossReasonsRequired() bool {
	return y.HasResults() && y.scope.Yes(policy.LossNoteRequired)
}

// MadeLoss reports whether the year made any loss, be it a narrower one.
func (y *Year) MadeLoss() bool { return y.profitTrend().Now.Negative() }

// LossGrew reports whether a loss appeared or widened. Unlike LossWorsened, it needs no assessment.
func (y *Year) LossGrew() bool {
	profit := y.profitTrend()
	return profit.Now.Negative() && profit.Difference().Negative()
}

// LacksVerdict reports whether the papers must leave a blank for the verdict on
// linkage. A year that the first release sealed was final without one.
func (y *Year) LacksVerdict() bool {
	linkage := y.Linkage()
	return linkage != nil && linkage.Case == "unstated" && y.figures.SealedFormat != 1
}

// LastYearRestated reports whether the figures that the year is compared with have been restated.
func (y *Year) LastYearRestated() bool { return y.figures.PreviousRestated }

// LastProfitRestated reports whether last year's net profit is among the inputs that were corrected.
func (y *Year) LastProfitRestated() bool { return y.correctedLastYear("financials.net_profit") }

// LastFinancialsRestated reports whether any of last year's financial results is.
func (y *Year) LastFinancialsRestated() bool { return y.correctedLastYear("financials.") }

// correctedLastYear reports whether last year's inputs were corrected in one whose name starts so.
func (y *Year) correctedLastYear(prefix string) bool {
	return y.LastYearRestated() && y.ledger != nil && slices.ContainsFunc(y.ledger.Restatements, func(r *ledger.Restatement) bool {
		return r.Year == y.LastYear && slices.ContainsFunc(r.Corrections, func(c ledger.Correction) bool { return strings.HasPrefix(c.Input, prefix) })
	})
}

// OutsideAverage counts the directors whose performance pay the average leaves out,
// as it does a staff director's. It is zero if the policy has an average of its own.
func (y *Year) OutsideAverage() int {
	if !averagesItsPeople(y.result) {
		return 0
	}
	return len(y.Directors.People.where(func(p *Person) bool { return !p.Performance.IsZero() && !p.scope.Yes(policy.InAverage) }))
}

// Loss is nil unless a loss appeared or widened in the year.
func (y *Year) Loss() *Loss { return y.loss() }

func (y *Year) newLoss() *Loss {
	if !y.LossWorsened() {
		return nil
	}
	r, test := y.result, y.result.Policy.Def(policy.LossNoteRequired)
	l := &Loss{Year: y, Profit: y.profitTrend(), Average: y.averageTrend(), Required: y.LossReasonsRequired(), Article: test.Article}
	if finding := y.LossTest(); finding != nil {
		l.Reason = finding.Reason
	}
	if l.Required && l.Reason == nil { // the policy's check did not ask, and so the note can never be final
		l.Reason = compose.Gap{Label: test.Label, Key: test.Name, Pos: test.Pos}
	}
	if !l.Average.Difference().Known() {
		return l
	}
	if readings := r.Readings([]*pay.Figure{y.scope.Figure(policy.AveragePerformance)}); len(readings) > 0 {
		l.Definition = readings[0].Text
	}
	l.takeCohorts(r)
	l.takeFactor(r)
	l.Makeup = makeupOf(r)
	l.takeCauses(y.figures.Previous, r)
	return l
}

func (l *Loss) takeCauses(last, now *pay.Result) {
	for _, step := range analysis.Steps(last, now) {
		l.Causes = append(l.Causes, newCause(step.Cause, step.Effect, step.Level))
	}
	// Where the rules rest on the year before, this year's results can mean something
	// else in last year's file. A figure that points the other way would only mislead.
	i := slices.IndexFunc(l.Causes, func(c Cause) bool { return c.Key == string(analysis.Results) })
	if alone, ok := analysis.Alone(last, now, analysis.Results); ok && i >= 0 {
		if trend := (Trend{l.Average.Before, exact.Known(alone)}); cmp.Compare(alone, trend.Before.Fen()) == cmp.Compare(l.Causes[i].Effect.Fen(), 0) {
			l.ByCompanyAlone = trend
		}
	}
}

func (l *Loss) takeFactor(r *pay.Result) {
	factor := r.Company.Figure(policy.CompanyFactor)
	l.FactorLabel = factor.Def.Label
	if !factor.Applies() || slices.ContainsFunc(pay.Working(factor), func(f *pay.Figure) bool { return f.Def.Confidential }) {
		return
	}
	l.Factor.Now = working.Brief(factor.Value())
	// A coefficient that compounds is measured against 1, and not against last year's.
	if last := r.History[r.Year-1]; last != nil && !r.Company.Yes(policy.FactorCompounds) {
		if before := last.Company[policy.CompanyFactor].Value(); before.Num != nil {
			l.Factor.Before = working.Brief(before)
		}
	}
}

// Way is "down" if the average fell, and otherwise "up".
func (l *Loss) Way() string { return Cause{Effect: l.Average.Difference()}.Way() }

// Leading returns the causes that the public is told of.
// That the amounts were set at other amounts is no explanation, if it is the only one,
// or the chief one where no estimates are given.
func (l *Loss) Leading() Causes {
	if effective := l.Causes.Effective(); len(effective) == 1 && effective[0].Key == string(analysis.Stated) {
		return nil
	}
	leading := l.Causes.leading(l.Way())
	if !l.Required && len(leading) > 0 && leading[0].Key == string(analysis.Stated) {
		return nil
	}
	return leading
}

// Remainder is the net effect of the causes that are not Leading.
func (l *Loss) Remainder() Amount { return l.Causes.without(l.Leading()).net() }

// Exception names the arrangement under Art. 59 of the Code of Corporate Governance
// on which the company relies: "cyclical", "research", "talent", or none.
func (l *Loss) Exception() string {
	return l.Year.scope.Figure("loss_note.exception.kind").Value().Word
}
