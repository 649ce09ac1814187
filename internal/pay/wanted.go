package pay

import (
	"maps"
	"slices"

	"nianxin/internal/policy"
)

// Wanted returns the inputs that a sketched year's rules and checks ask for and
// do not get, in no order. Once they are given, the rules may ask for others.
func (r *Result) Wanted() (wanted []*Figure) {
	_ = r.probe(r.Company, &policy.Def{}, func(e env) { // whose problems say the same in words
		c := e.calculation
		c.demanded = map[*Figure]bool{}
		for s := range c.Company.All() {
			for _, d := range s.Level.Defs {
				if d.Rule != nil && d.Rule.Needed {
					c.figure(s, d)
				}
			}
		}
		c.runChecks()
		wanted = slices.Collect(maps.Keys(c.demanded))
	})
	return wanted
}
