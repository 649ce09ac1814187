package pay

import (
	"nianxin/internal/formula"
	"nianxin/internal/policy"
)

// Try evaluates a part of one of the policy's formulas, other than a SHARE, in
// a scope where its names are in reach. It returns the zero Value where the part
// cannot be worked out, which is no error: the year may not have needed it.
func (r *Result) Try(s *Scope, part *formula.Expr) formula.Value {
	c := calculation{Result: r, lenient: true}
	step, err := part.Eval(c.ruleEnv(s, &policy.Def{}))
	if err != nil {
		return formula.Value{}
	}
	return *step.Value
}
