package pay

import (
	"nianxin/internal/formula"
	"nianxin/internal/policy"
	"nianxin/internal/yearfile"
)

// Want is an input that a year lacks, and the row that it belongs in.
type Want struct {
	Def   *policy.Def
	Scope *Scope
}

// Wants returns, in no order, the inputs that a year's rules ask for in vain, and
// the lists and groups for lack of which a check refuses it. Once they are given,
// the rules may ask for others.
func Wants(file *yearfile.File) (wants []Want) {
	c := newCalculation(&Result{File: file, Policy: file.Policy, Year: file.Year}, false)
	c.Company = c.newScope(nil, c.Policy.Company, file.Company)
	c.recall(nil)
	c.addInstalments()
	for s := range c.Company.All() {
		for _, d := range s.Level.Defs {
			if d.Rule != nil && d.Rule.Needed {
				c.figure(s, d)
			}
		}
		for _, check := range c.Policy.Checks {
			if check.Per != s.Level {
				continue
			}
			if _, found := c.ruleEnv(s, &policy.Def{Name: check.Key}).test(check); found != nil && check.Severity == policy.Refusal {
				wants = append(wants, c.absentBlocks(s, check.When)...)
			}
		}
	}
	for f := range c.demanded {
		wants = append(wants, Want{f.Def, f.Scope})
	}
	return wants
}

func (c *calculation) absentBlocks(s *Scope, expr *formula.Expr) (wants []Want) {
	if d := c.Policy.Def(expr.Ref.Name); d != nil && d.Input != nil && d.Input.Fields != nil && d.Level == s.Level && s.Row.Entries[d] == nil {
		wants = append(wants, Want{d, s})
	}
	for _, arg := range expr.Args {
		wants = append(wants, c.absentBlocks(s, arg)...)
	}
	return wants
}
