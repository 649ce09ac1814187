package pay

import (
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/yearfile"
)

// Want is an input that a year lacks, and the row that it belongs in.
type Want struct {
	Def   *policy.Def
	Scope *Scope
}

// Wants returns the inputs that a year's rules ask for in vain, those that the policy
// always asks for, and the lists and groups for lack of which a check refuses the
// year. Once they are given, the rules may ask for others.
func Wants(file *yearfile.File) (wants []Want) {
	c := begin(file, nil, false)
	c.workOut(needed)
	for s := range c.Company.All() {
		for _, d := range c.Policy.Asks {
			if d.Level == s.Level {
				wants = append(wants, Want{d, s})
			}
		}
		for _, check := range c.Policy.Checks {
			if check.Per != s.Level {
				continue
			}
			if found := c.test(s, &Verdict{Check: check}); found != nil && check.Severity == policy.Refusal {
				wants = append(wants, c.absentBlocks(s, check.When)...)
			}
		}
	}
	for _, f := range c.demanded.items {
		wants = append(wants, Want{f.Def, f.Scope})
	}
	return wants
}

// absentBlocks returns the lists and groups that a formula names and s lacks.
func (c *calculation) absentBlocks(s *Scope, expr *formula.Expr) (wants []Want) {
	d := c.Policy.Def(expr.Ref.Name)
	block := d != nil && d.Input != nil && d.Input.Fields != nil
	if block && d.Level == s.Level && s.Row.Entries[d] == nil {
		wants = append(wants, Want{d, s})
	}
	for _, arg := range expr.Args {
		wants = append(wants, c.absentBlocks(s, arg)...)
	}
	return wants
}
