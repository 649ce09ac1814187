package pay

import (
	"slices"

	"nianxin/internal/diag"
	"nianxin/internal/formula"
	"nianxin/internal/lang"
	"nianxin/internal/policy"
)

// Try evaluates a part of one of the policy's formulas, other than a SHARE, in
// a scope where its names are in reach. It returns the zero Value where the part
// cannot be worked out, which is no error: the year may not have needed it.
func (r *Result) Try(s *Scope, part *formula.Expr) formula.Value {
	c := calculation{Result: r, lenient: true, finished: true}
	step, err := part.Eval(c.ruleEnv(s, &policy.Def{}))
	if err != nil {
		return formula.Value{}
	}
	return *step.Value
}

// Test evaluates a condition in one of the year's scopes, and says why if it cannot.
func (r *Result) Test(s *Scope, condition *formula.Expr) (*formula.Step, error) {
	c := calculation{Result: r, finished: true}
	step, err := c.ruleEnv(s, &policy.Def{Name: "condition", Label: lang.T("目标条件", "The target")}).eval(condition)
	if err == nil {
		return step, nil
	}
	if err := c.failure(); err != nil {
		return nil, err
	}
	// It rests on a figure that the lenient pass left missing, without a reason.
	return nil, diag.New(diag.Pos{File: r.File.Name}, "missing-input",
		lang.T("目标条件用到的数值无法算出", "the target uses a figure that cannot be worked out"),
		lang.T("请用 explain 查看该数值缺少什么。", "Use explain to see what that figure lacks."))
}

// Lacks says what kept a sketched year from having a figure in one of its scopes.
func (r *Result) Lacks(s *Scope, d *policy.Def) error {
	c, s := r.afresh(s)
	_ = c.ruleEnv(s, d).demand(c.figure(s.at(d.Level), d)) // it is part of the failure
	return c.failure()
}

// Untestable says what kept a sketched year from applying a check in one of its
// scopes. It is nil if the check passed, failed or did not apply.
func (r *Result) Untestable(s *Scope, check *policy.Check) error {
	c, s := r.afresh(s)
	c.test(s, check)
	return c.failure()
}

// afresh starts the year again, to be strict about one question only. It also
// returns the scope that takes the place of s.
func (r *Result) afresh(s *Scope) (*calculation, *Scope) {
	c := begin(r.File, r.History, true)
	c.addTerm()
	c.lenient = false
	return c, slices.Collect(c.Company.All())[slices.Index(slices.Collect(r.Company.All()), s)]
}
