package working

import (
	"slices"
	"strings"

	"nianxin/internal/base/exact"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
)

// Secrets knows what the company's figures could tell about particular people.
// All the statements of a year share it, so each figure is examined once.
type Secrets struct {
	result  *pay.Result
	earners map[exact.Fen][]string // who has such an amount of pay
	sources map[*pay.Figure]*sources
	sharers map[*policy.Def]int
}

// sources is what went into a company's figure.
type sources struct {
	people []string // whose pay or scores did; months in office are no secret
	secret bool     // it is confidential, or made from such a figure with nobody's pay to blur it
}

// NewSecrets prepares for the statements of a year.
func NewSecrets(r *pay.Result) *Secrets {
	s := &Secrets{result: r, earners: map[exact.Fen][]string{}, sources: map[*pay.Figure]*sources{}, sharers: map[*policy.Def]int{}}
	for _, p := range slices.Concat(r.People(), r.Members()) {
		if p.Level.Name == policy.PersonLevel && !p.Yes(policy.Covered) && !p.Yes(policy.InAverage) {
			continue // No formula starts from the pay of a supervisor or the like, so a match is chance.
		}
		for _, name := range []string{policy.Basic, policy.Performance, policy.Annual, policy.TermIncentive} {
			if fen := p.Fen(name); fen != 0 {
				s.earners[fen] = append(s.earners[fen], strings.ToLower(p.ID))
			}
		}
	}
	return s
}

func (s *Secrets) sourcesOf(f *pay.Figure) *sources {
	if known := s.sources[f]; known != nil {
		return known
	}
	found := &sources{secret: f.Def.Confidential}
	for _, g := range f.Uses(false) {
		switch owner := g.Scope.Owner(); {
		case owner == nil:
			inner := s.sourcesOf(g)
			found.people = append(found.people, inner.people...)
			found.secret = found.secret || inner.secret && len(inner.people) == 0
		case g.Value().Kind != formula.Count && g.Value().Kind != formula.Flag:
			found.people = append(found.people, strings.ToLower(owner.ID))
		}
	}
	slices.Sort(found.people)
	found.people = slices.Compact(found.people)
	s.sources[f] = found
	return found
}

// restsOnOne reports whether exactly one person besides the reader went into a figure.
func (s *Secrets) restsOnOne(f *pay.Figure, reader string) bool {
	people := s.sourcesOf(f).people
	if _, included := slices.BinarySearch(people, reader); included {
		return len(people) == 2
	}
	return len(people) == 1
}

// isAnothersPay reports whether a figure equals an amount of someone else's pay.
func (s *Secrets) isAnothersPay(f *pay.Figure, reader string) bool {
	return f.Value().IsYuan() && slices.ContainsFunc(s.earners[exact.ToFen(f.Value().Num)], func(id string) bool { return id != reader })
}

// isOneOfTwoShares reports whether f is a share of a pool that two people divide.
func (s *Secrets) isOneOfTwoShares(f *pay.Figure) bool {
	if f.Origin != pay.Calculated || f.Step().Expr.Op != "SHARE" || f.Scope.ID == "" {
		return false
	}
	if s.sharers[f.Def] == 0 {
		for _, peer := range f.Scope.Rows(f.Scope.Level.List.Name) {
			if peer.Figure(f.Def.Name).Origin == pay.Calculated {
				s.sharers[f.Def]++
			}
		}
	}
	return s.sharers[f.Def] == 2
}
