package change

import (
	"slices"
	"strings"

	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/policy"
)

// Cause is one group of inputs.
type Cause string

// The causes. Templates know them by these words.
const (
	Policy    Cause = "policy"        // the rules and their parameters
	Base      Cause = "base"          // the figures of earlier years that the rules use
	Wages     Cause = "wages"         // the staff's average wage, which may cap pay
	Results   Cause = "company_score" // the company's results and their assessment
	Standards Cause = "standards"     // pay standards, and the standing terms of the assessment
	Personal  Cause = "personal"      // individual grades, scores and allocations
	Stated    Cause = "stated"        // amounts for which the policy has no formula
	Awards    Cause = "awards"        // special awards and Party-building adjustments
	Limits    Cause = "limits"        // reductions that imply no personal fault
	Penalties Cause = "penalties"     // forfeits, cuts and deductions
	Team      Cause = "team"          // who held which post, for how long, and why they left

	// Several stands for all the remaining groups, where none can be replaced alone.
	Several Cause = "several"
)

// causes returns the order of replacement. What sets this year's limits comes
// first, so that each later group acts within them.
func causes(compounds bool) []Cause {
	order := []Cause{Policy, Base, Wages, Results, Standards}
	if compounds { // the standard is last year's pay, and so moves with the base
		order = []Cause{Policy, Base, Standards, Wages, Results}
	}
	return append(order, Personal, Stated, Awards, Limits, Penalties, Team)
}

// stages are the rules through which performance pay passes under every policy.
// An input belongs to the first that uses it, so no policy has to sort its own.
var stages = []struct {
	rule  string
	cause Cause
}{
	{policy.PerformanceStandard, Standards},
	{policy.CompanyFactor, Results},
	{policy.PerformanceAssessed, Personal},
	{policy.PerformanceAwarded, Awards},
	{policy.PerformanceBeforePenalties, Limits},
	{policy.StatedPerformance, Stated},
	{policy.Performance, Penalties},
	{policy.AveragePerformance, Stated},
}

// sortInputs returns the cause of each input of a policy, by its name.
func sortInputs(p *policy.Policy) map[string]Cause {
	sorted := map[string]Cause{}
	for _, stage := range slices.Backward(stages) {
		for _, d := range p.Def(stage.rule).RestsOn() {
			sorted[d.Name] = stage.cause
		}
	}
	// A policy whose standard is the assessed amount itself has no standard to speak of.
	if assessed := p.Def(policy.PerformanceAssessed); slices.Contains(p.Def(policy.PerformanceStandard).RestsOn(), assessed) {
		for _, d := range assessed.RestsOn() {
			sorted[d.Name] = Stated
		}
	}
	for _, d := range p.Defs {
		if d.Input != nil {
			sorted[d.Name] = causeOf(d, sorted[d.Name])
		}
	}
	return sorted
}

// causeOf places an input, given the first stage that uses it, if any does.
func causeOf(d *policy.Def, stage Cause) Cause {
	ofCompany := d.Level.Name == policy.CompanyLevel
	switch {
	case d.Input.From != "", slices.Contains([]string{"year", "year_start", "earlier_years"}, d.Name):
		return Base
	case d.Name == "financials.staff_average_wage":
		return Wages
	case strings.HasPrefix(d.Name, "financials."):
		return Results
	case stage == "", describesOffice(d):
		return Team
	case stage == Personal && d.Level.Name == policy.PostLevel && isYuan(d):
		return Standards
	case (stage == Results || stage == Personal) && isStanding(d) && d.Level.Name != policy.PersonLevel:
		return Standards
	case stage == Personal && ofCompany:
		return Results
	}
	return stage
}

func describesOffice(d *policy.Def) bool {
	dated := d.Level.Name == policy.PostLevel && (d.Kind == formula.Date || d.Kind == formula.Month)
	return d.Input.Derived || dated || d.Name == "post.roles" || d.Name == "post.reason"
}

// isStanding reports whether an input, with all that is in it, seldom changes.
func isStanding(d *policy.Def) bool {
	return d.Input.Standing && !slices.ContainsFunc(d.Input.Fields, func(field *policy.Def) bool { return !isStanding(field) })
}
