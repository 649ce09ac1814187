package year

import "slices"

// Undecided is a matter whose pay for the year is not approved on the day of a public paper.
type Undecided struct {
	Year     int
	Key      string // "managers" or "directors"
	Case     string // "awaiting" the shareholders, "rejected" by the board, or "refused" by the shareholders
	WithPlan bool   // next year's plan awaits them too
	WithTerm bool   // so does a tenure incentive
}

// Undecided returns those matters. It is empty if the file says nothing of any meeting.
func (r Roll) Undecided() (open []Undecided) {
	y := r.year
	meeting := y.scope.Figure("procedure.shareholders.date")
	met := r.hasMet(shareholdersBody)
	for _, m := range y.Matters() {
		paid := !m.Group.Total.IsZero() || !m.Group.TermIncentive.IsZero()
		switch {
		case m.Board != nil && !m.PayAdopted():
			open = append(open, Undecided{Year: y.Year, Key: m.Key, Case: "rejected"})
		case !m.ForShareholders() || !paid:
		case met && m.Shareholders != nil && !m.Approved():
			open = append(open, Undecided{Year: y.Year, Key: m.Key, Case: "refused"})
		case !met && (meeting.Known() || y.scope.Figure("procedure.board.date").Known()):
			open = append(open, Undecided{Year: y.Year, Key: m.Key, Case: "awaiting", WithPlan: m.PlanAdopted(), WithTerm: !m.Group.TermIncentive.IsZero()})
		}
	}
	return open
}

// AdoptedPlans returns next year's plans that the board passed or sent on to the
// shareholders, the directors' first. No public paper may print any other. Where
// both rest on the policy's terms, they are for a paper that sets those out before them.
func (y *Year) AdoptedPlans() (plans []*Plan) {
	for _, key := range []string{directors, managers} {
		if m := y.Matter(key); m != nil && m.PlanAdopted() {
			plans = append(plans, m.Plan)
		}
	}
	if len(plans) == 2 && plans[0].HasTerms() && plans[1].HasTerms() {
		return []*Plan{plans[0].prefaced(), plans[1].prefaced()}
	}
	return plans
}

// Decided returns the matters whose pay for the year is approved on the day of a public paper.
func (r Roll) Decided() []*Matter {
	return slices.DeleteFunc(slices.Clone(r.year.Matters()), func(m *Matter) bool {
		return len(m.Group.People) == 0 || !m.Approved() || m.ForShareholders() && !r.hasMet(shareholdersBody)
	})
}

// CommitteeHasMet reports whether the committee had met by the day of the paper.
func (r Roll) CommitteeHasMet() bool { return r.hasMet(committeeBody) }

func (r Roll) hasMet(body string) bool {
	date := r.year.scope.Figure("procedure." + body + ".date")
	return date.Known() && !date.Value().Time().After(r.day)
}
