package pay

import (
	"slices"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/policy"
)

// Try evaluates a formula, other than a SHARE, in a scope where its names are in
// reach. It returns nil where that cannot be done, which is no error: the year
// may not have needed it.
func (r *Result) Try(s *Scope, expr *formula.Expr) *formula.Step {
	step, err := expr.Eval(r.reading().ruleEnv(s, &policy.Def{}))
	if err != nil {
		return nil
	}
	return step
}

// Test is Try for a user's condition, which must have an answer or a reason.
func (r *Result) Test(s *Scope, condition *formula.Expr) (*formula.Step, error) {
	if step := r.Try(s, condition); step != nil {
		return step, nil
	}
	c, s := r.afresh(s)
	_, _ = c.ruleEnv(s, &policy.Def{Name: "condition", Label: lang.T("目标条件", "The target")}).eval(condition) // it is part of the failure
	if err := c.failure(); err != nil {
		return nil, err
	}
	return nil, diag.New(diag.Pos{File: r.File.Name}, "missing-input",
		lang.T("目标条件用到的数值无法算出", "the target uses a figure that cannot be worked out"),
		lang.T("请用 explain 查看该数值缺少什么。", "Use explain to see what that figure lacks."))
}

// Lacks says what kept the year from having a figure in one of its scopes.
func (r *Result) Lacks(s *Scope, d *policy.Def) error {
	c, s := r.afresh(s)
	_ = c.ruleEnv(s, d).demand(c.figure(s.at(d.Level), d)) // it is part of the failure
	return c.failure()
}

// Untestable says what kept a sketched year from applying a check in one of its
// scopes. It is nil if the check passed, failed or did not apply.
func (r *Result) Untestable(s *Scope, check *policy.Check) error {
	c, s := r.afresh(s)
	c.test(s, &Verdict{Check: check})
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

// MissingInputs returns the inputs for lack of which a sketched year has no value for f.
func (r *Result) MissingInputs(f *Figure) []*Figure {
	if f.Known() {
		return nil
	}
	c, s := r.afresh(f.Scope)
	_ = c.ruleEnv(s, f.Def).demand(c.figure(s, f.Def)) // it is among those demanded
	return c.demanded.items
}

// Say puts the figures into a clause of the policy, if its condition is nil or
// holds. Where a sketched year cannot, it returns the figures that are missing.
func (r *Result) Say(s *Scope, clause policy.Clause) (lang.Text, []*Figure) {
	say := func(e env) (lang.Text, error) {
		if clause.When != nil {
			if step, err := e.eval(clause.When); err != nil || !step.Value.Yes {
				return lang.Text{}, err
			}
		}
		return e.say(clause.Text)
	}
	asRule := &policy.Def{Name: "text", Label: r.Policy.Title}
	if text, err := say(r.reading().ruleEnv(s, asRule)); err == nil {
		return text, nil
	}
	c, s := r.afresh(s)
	_, _ = say(c.ruleEnv(s, asRule)) // what it lacks is among those demanded
	if len(c.demanded.items) == 0 {  // a formula has a fault, and the sentence must not just vanish
		return lang.Text{}, []*Figure{{Def: asRule, Scope: s, known: Known{pos: &clause.Pos}}}
	}
	return lang.Text{}, c.demanded.items
}
