package pay

import (
	"slices"

	"nianxin/internal/policy"
)

// Lacks says what kept a sketched year from having a figure in one of its scopes.
func (r *Result) Lacks(s *Scope, d *policy.Def) error {
	return r.probe(s, d, func(e env) { _ = e.demand(e.figure(e.home.at(d.Level), d)) }) // it is among the problems
}

// Untestable says what kept a sketched year from applying a check in one of its
// scopes. It is nil if the check passed, failed or did not apply.
func (r *Result) Untestable(s *Scope, check *policy.Check) error {
	asRule := &policy.Def{Name: check.Key, Pos: check.Pos, Label: check.Label, Article: check.Article}
	return r.probe(s, asRule, func(e env) { e.test(check) })
}

// probe starts the year afresh, and is strict about one question only.
func (r *Result) probe(s *Scope, rule *policy.Def, ask func(env)) error {
	c := newCalculation(&Result{File: r.File, Policy: r.Policy, Year: r.Year}, true)
	c.Company = c.newScope(nil, c.Policy.Company, r.File.Company)
	c.recall(r.History)
	c.addInstalments()
	c.addTerm()
	c.lenient = false
	twin := slices.Collect(c.Company.All())[slices.Index(slices.Collect(r.Company.All()), s)]
	ask(c.ruleEnv(twin, rule))
	return c.problems.Err()
}
