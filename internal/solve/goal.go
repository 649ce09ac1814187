package solve

import (
	"slices"
	"strings"

	"nianxin/internal/diag"
	"nianxin/internal/lang"
	"nianxin/internal/pay"
	"nianxin/internal/policy"
)

// Goal says whether a year is as wanted, and why.
type Goal func(*pay.Result) (met bool, why lang.Text, err error)

// Until is the goal that a condition holds: for a person, if an id is given.
func Until(base *pay.Result, condition, person string) (Goal, error) {
	scope := func(r *pay.Result) *pay.Scope {
		if person == "" {
			return r.Company
		}
		return r.Person(person)
	}
	expr, err := base.Policy.Condition("--until", condition, scope(base).Level)
	return func(r *pay.Result) (bool, lang.Text, error) {
		step, err := r.Test(scope(r), expr)
		if err != nil {
			return false, lang.Text{}, err
		}
		return step.Value.Yes, step.Outcome(), nil
	}, err
}

// Clear is the goal that a finding is gone: for a person, if an id is given, or
// else for everyone.
func Clear(base *pay.Result, finding, person string) (Goal, error) {
	var known []string
	for _, check := range base.Policy.Checks {
		known = append(known, check.ID, check.Key)
	}
	if finding = strings.ToLower(finding); !slices.Contains(known, finding) {
		return nil, diag.New(diag.Pos{}, "usage", lang.F("办法中没有核查事项 %s", "the policy has no finding %s", finding), policy.Suggest(finding, known))
	}
	return func(r *pay.Result) (bool, lang.Text, error) {
		for _, f := range r.Findings {
			if (f.Check.ID == finding || f.Check.Key == finding) && (person == "" || strings.EqualFold(f.Person(), person)) {
				return false, f.Text(), nil
			}
		}
		return true, lang.F("不再出现 %s", "%s does not arise", finding), nil
	}, nil
}
