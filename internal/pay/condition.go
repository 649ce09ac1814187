package pay

import (
	"nianxin/internal/diag"
	"nianxin/internal/formula"
	"nianxin/internal/lang"
	"nianxin/internal/policy"
)

// Test evaluates a condition from Policy.Condition in one of the year's scopes.
func (r *Result) Test(s *Scope, condition *formula.Expr) (*formula.Step, error) {
	c := newCalculation(r, false)
	step, err := c.ruleEnv(s, &policy.Def{Name: "condition", Label: lang.T("目标条件", "The target")}).eval(condition)
	if err != nil && len(c.problems) == 0 {
		c.problems.Add(diag.Pos{File: r.File.Name}, "missing-input", lang.T("目标条件用到的数值无法算出", "the target uses a figure that cannot be worked out"),
			lang.T("请用 explain 查看该数值缺少什么。", "Use explain to see what that figure lacks."))
	}
	return step, c.problems.Err()
}
