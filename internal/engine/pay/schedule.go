package pay

import (
	"nianxin/internal/base/exact"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/policy"
)

// Instalment is a part of a year's performance pay, and the year it falls due.
type Instalment struct {
	Year   int       `json:"year"`
	Amount exact.Fen `json:"amount"`
}

// Schedule returns a person's instalments, or none if nothing is payable.
func (r *Result) Schedule(s *Scope) []Instalment {
	schedule, payable := []Instalment{}, false
	for _, row := range s.Rows("person.instalments") {
		amount := r.Payable(row.Figure(policy.InstalmentAmount)).Amount().Fen()
		schedule, payable = append(schedule, Instalment{row.Year, amount}), payable || amount != 0
	}
	if !payable {
		return schedule[:0]
	}
	return schedule
}

// PayItems returns a person's figure for each of the policy's further pay items.
func (s *Scope) PayItems() []*Figure {
	var figures []*Figure
	for _, item := range s.result.Policy.PayItems {
		figures = append(figures, s.Figure(item.Name))
	}
	return figures
}

// addInstalments gives each person a row per share of the policy's schedule.
// The amounts are left to the rules.
func (c *calculation) addInstalments() {
	shares := c.figure(c.Company, c.Policy.Schedule)
	if c.ruleEnv(c.Company, c.Policy.Def(policy.InstalmentAmount)).demand(shares) != nil {
		return
	}
	c.addRowsOfShares(shares, c.People(), policy.InstalmentLevel)
}

// addTermInstalments does so for the term's members, if the policy or the year gives shares.
func (c *calculation) addTermInstalments() {
	if c.Policy.TermSchedule == nil {
		return
	}
	if shares := c.figure(c.Company, c.Policy.TermSchedule); shares.Known() {
		c.addRowsOfShares(shares, c.Members(), policy.TermInstalmentLevel)
	}
}

func (c *calculation) addRowsOfShares(shares *Figure, owners []*Scope, level string) {
	c.problems.Take(policy.CheckShares(shares.Value(), shares.Def.Label, shares.Pos()))
	for i, share := range shares.Value().Items {
		c.derivedScopes(level, c.Year+1+i, shares.Pos(), map[string]formula.Value{
			"share": {Kind: formula.Rate, Num: share.Num},
			"first": formula.Bool(i == 0),
			"last":  formula.Bool(i == len(shares.Value().Items)-1),
		}, owners...)
	}
}
