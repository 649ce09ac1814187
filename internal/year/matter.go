package year

import (
	"slices"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/working"
	"nianxin/internal/render/compose"
)

// Matter is one of the two things on which the bodies vote: the pay of senior
// management, or that of the directors, each with next year's plan for them.
type Matter struct {
	Key   string // "managers" or "directors"
	Year  *Year
	Group *Group // the managers or the directors
	All   *Group // with the full-time Party officers, whose pay goes with the managers'
	Plan  *Plan  // nil if the file has none

	// What each body made of it. Each is nil if the file records no vote of that body.
	Committee, Board, Shareholders *Verdict
}

// season is what the file records of the year's decisions.
type season struct {
	matters          []*Matter
	committee, board *Meeting
	evaluations      []Evaluation
	faults           diag.List
}

func (s *season) fault(pos diag.Pos, message, remedy lang.Text) {
	s.faults.Add(pos, "bad-decision", message, remedy)
}

func (y *Year) readSeason() *season {
	s := &season{}
	if !y.HasResults() { // nothing can be put to the vote yet
		return s
	}
	for _, m := range []*Matter{
		{Key: managers, Year: y, Group: y.Managers, All: y.Managers.With(y.PartyOfficers)},
		{Key: directors, Year: y, Group: y.Directors, All: y.Directors},
	} {
		if len(m.All.People) > 0 {
			s.matters = append(s.matters, m)
		}
	}
	s.readPlan(y)
	s.readVotes(y)
	s.readEvaluations(y)
	if y.scope.Figure("procedure.linkage.met").Known() && y.Linkage() == nil {
		s.fault(y.scope.Figure("procedure.linkage.met").Pos(), lang.T("本年没有亏损，业绩联动结论不会列入任何文件", "the year has no loss, so no paper would print the verdict on linkage"),
			lang.T("请核对归母净利润，或删去 linkage。", "Check the attributable net profit, or remove linkage."))
	}
	return s
}

func (s *season) matter(key string) *Matter {
	if i := slices.IndexFunc(s.matters, func(m *Matter) bool { return m.Key == key }); i >= 0 {
		return s.matters[i]
	}
	return nil
}

// CheckDecisions reports what cannot be true of the votes, the plan or the
// evaluations as the file records them. No paper may be written from such a record.
func (y *Year) CheckDecisions() error { return y.season().faults.Err() }

// Matters returns the managers' matter and then the directors', where the year has such people.
func (y *Year) Matters() []*Matter { return y.season().matters }

// Matter returns that of "managers" or of "directors", or nil if the year has none.
func (y *Year) Matter(key string) *Matter { return y.season().matter(key) }

// OfDirectors reports whether it is the directors' matter.
func (m *Matter) OfDirectors() bool { return m.Key == directors }

// ForShareholders reports whether the shareholders must decide: always on the
// directors' pay, and on the managers' if too few directors could vote.
func (m *Matter) ForShareholders() bool {
	return m.OfDirectors() || m.Board != nil && m.Board.has(Referred)
}

// UnderOpinion reports whether the committee's opinion is on this matter. It is
// not if the committee resolved on the other, and had to send this one straight on.
func (m *Matter) UnderOpinion() bool {
	resolved := func(other *Matter) bool { return other.Committee != nil && !other.referredByCommittee() }
	return !m.referredByCommittee() || !slices.ContainsFunc(m.Year.Matters(), resolved)
}

func (m *Matter) referredByCommittee() bool {
	return m.Committee != nil && m.Committee.Outcome() == Referred
}

// PayAdopted reports whether the board passed all of the year's pay, or sent it
// on to the shareholders.
func (m *Matter) PayAdopted() bool {
	return m.Board != nil && !slices.ContainsFunc(m.Board.Votes, func(v *Vote) bool { return v.OnPay() && v.Outcome == Rejected })
}

// PlanAdopted reports whether the board passed the plan, or sent it on to the
// shareholders. Until then, no public paper may print it.
func (m *Matter) PlanAdopted() bool {
	return m.Board != nil && slices.ContainsFunc(m.Board.Votes, func(v *Vote) bool { return v.OnPlan && v.Outcome != Rejected })
}

// ChangedSinceBoard reports whether a later decision has changed the amounts that the board considered.
func (m *Matter) ChangedSinceBoard() bool {
	return m.Group.differsFrom(m.Year.AsAt(AtBoard).Matter(m.Key).Group.Pay)
}

// Approved reports whether the last body that must decide has passed the year's pay.
func (m *Matter) Approved() bool {
	last := m.Board
	if m.ForShareholders() {
		last = m.Shareholders
	}
	return last != nil && !slices.ContainsFunc(last.Votes, func(v *Vote) bool { return v.OnPay() && v.Outcome != Passed })
}

// ForGeneralMeeting returns the matters that the board put before the
// shareholders, to vote on or to hear. The directors' comes first.
func (y *Year) ForGeneralMeeting() []*Matter {
	var matters []*Matter
	for _, m := range slices.Backward(y.Matters()) {
		if len(m.Group.People) > 0 && (m.PayAdopted() || m.PlanAdopted()) {
			matters = append(matters, m)
		}
	}
	return matters
}

// Unrecorded names the decisions that the file has yet to record: "plan",
// "evaluations", "linkage", "committee", "board" or "shareholders".
func (y *Year) Unrecorded() (names []string) {
	lacks := func(name string, test func(*Matter) bool) {
		if slices.ContainsFunc(y.Matters(), test) {
			names = append(names, name)
		}
	}
	lacks("plan", func(m *Matter) bool { return m.Plan == nil })
	lacks("evaluations", func(m *Matter) bool { return m.OfDirectors() && y.Evaluations() == nil })
	lacks("linkage", func(*Matter) bool { return y.Linkage() != nil && y.Linkage().Case == "unstated" })
	lacks(committeeBody, func(m *Matter) bool { return m.Committee == nil })
	lacks(boardBody, func(m *Matter) bool { return m.Board == nil })
	lacks(shareholdersBody, func(m *Matter) bool {
		return m.ForShareholders() && m.Shareholders == nil && (m.Board == nil || m.PayAdopted() || m.PlanAdopted())
	})
	return names
}

// ShareholdersPaperDate is the day of the announcement, with which their paper goes out
// before the meeting. It is the meeting's own if the paper tells of something later.
func (y *Year) ShareholdersPaperDate() compose.Value { return fact(y.shareholdersPaperDate()) }

func (y *Year) shareholdersPaperDate() *pay.Figure {
	announced, meeting := y.scope.Figure("announcement.date"), y.scope.Figure("procedure.shareholders.date")
	if !announced.Known() {
		announced = y.scope.Figure("procedure.board.date")
	}
	decidedAfter := func(day *pay.Figure) int {
		return len(entriesAfter(y.result.File, day.Value().Time(), "event", "restatement"))
	}
	if meeting.Known() && (!announced.Known() || announced.Value().Time().After(meeting.Value().Time()) || decidedAfter(announced) > decidedAfter(meeting)) {
		return meeting
	}
	return announced
}

// Factor is a figure that the policy leaves to the board's judgement.
type Factor struct {
	Label, Article lang.Text
	Values         lang.Text // the company's, or each person's after their name
}

// Factors returns those that the file sets for the matter's people. The company's
// go with the first matter in which anyone is assessed.
func (m *Matter) Factors() []Factor {
	y := m.Year
	var factors []Factor
	for _, d := range y.result.Policy.Papers.BoardDecides {
		var values []lang.Text
		for s := range y.scope.All() {
			if s.Level != d.Level || !s.Figure(d.Name).Known() {
				continue
			}
			value := s.Figure(d.Name).Value().InProse()
			switch owner := s.Owner(); {
			case owner != nil && m.All.has(y.Person(owner.ID)):
				values = append(values, lang.F("%s%s", "%[2]s for %[1]s", working.Qualified(owner.Name, s), value))
			case owner == nil && m.setsCompanyFactors():
				values = append(values, value)
			}
		}
		if values != nil {
			factors = append(factors, Factor{d.Label.MidSentence(), d.Article, lang.List(values)})
		}
	}
	return factors
}

func (m *Matter) setsCompanyFactors() bool {
	matters := m.Year.Matters()
	first := slices.IndexFunc(matters, func(m *Matter) bool { return len(m.All.Assessed()) > 0 })
	return first >= 0 && matters[first] == m
}

// PaidByItsFactors returns the sitting directors whose pay is in the other
// matter, but rests on a factor of the company's that this one sets.
func (m *Matter) PaidByItsFactors() People {
	y := m.Year
	return m.Recusal().Unrelated.where(func(p *Person) bool {
		behind := working.Behind(People{p}.scopes())
		return m.setsCompanyFactors() && slices.ContainsFunc(y.result.Policy.Papers.BoardDecides, func(d *policy.Def) bool {
			return d.Level == y.scope.Level && y.scope.Figure(d.Name).Known() && behind[y.scope.Figure(d.Name)]
		})
	})
}

// FactorLabels names the factors without their values, which a resolution does not publish.
func (m *Matter) FactorLabels() lang.Text {
	var labels []lang.Text
	for _, f := range m.Factors() {
		labels = append(labels, f.Label)
	}
	return lang.List(labels)
}

func (g *Group) has(p *Person) bool {
	return slices.Contains(g.People, p) || slices.Contains(g.Members, p)
}

// BeforeBoard lists the steps that the matter's proposal reports as taken.
// A committee that had to send the matter straight on has only considered it.
func (m *Matter) BeforeBoard() Steps {
	steps := m.own(m.Year.BeforeBoard())
	for i, s := range steps {
		if s.Key == committeeBody && m.referredByCommittee() {
			steps[i].Label = m.Year.committeeStepLabel()
		}
	}
	return steps
}

// AfterBoard lists the steps that follow the board's meeting, the shareholders' apart.
func (m *Matter) AfterBoard() Steps { return m.own(m.Year.AfterBoard().Without(shareholdersBody)) }

// own fits steps to a matter in which the policy assesses nobody. Nobody then has
// results to be told, and the policy's articles are no basis for the directors' pay.
func (m *Matter) own(steps Steps) Steps {
	if len(m.All.Assessed()) > 0 {
		return steps
	}
	steps = steps.Without("feedback")
	if m.OfDirectors() {
		for i := range steps {
			steps[i].Article = lang.Text{}
		}
	}
	return steps
}

// Awarded returns the matter's people who have a special award.
func (m *Matter) Awarded() People {
	return m.All.People.where(func(p *Person) bool { return !p.SpecialAward.IsZero() })
}

// Sought returns the findings whose approval the proposal asks of the board.
func (m *Matter) Sought() []*Finding {
	return slices.DeleteFunc(m.All.Findings(), func(f *Finding) bool { return f.Awaits != boardBody || m.Year.matterOf(f) != m })
}

// SoughtProvisions cites each provision under which those arise, without saying whom they concern.
func (m *Matter) SoughtProvisions() (provisions []lang.Text) {
	for _, f := range m.Sought() {
		if !slices.Contains(provisions, f.Provision) {
			provisions = append(provisions, f.Provision)
		}
	}
	return provisions
}

// SeeksExceptionTo reports whether any of those is a breach of the provision.
func (m *Matter) SeeksExceptionTo(provision lang.Text) bool {
	return slices.ContainsFunc(m.Sought(), func(f *Finding) bool { return f.Breach && f.Provision == provision })
}

// SoughtOfShareholders returns those whose approval is for the shareholders, or
// which the board passed on to them.
func (m *Matter) SoughtOfShareholders() []*Finding {
	return slices.DeleteFunc(m.Group.Findings(), func(f *Finding) bool {
		referred := f.Awaits == boardBody && m.Board.on(m.Year.Person(f.source.Person())) == Referred
		return f.Awaits != shareholdersBody && !referred || m.Year.matterOf(f) != m
	})
}

// matterOf returns the matter under which a finding is decided. One about the
// company goes with the first matter that comes before the body which it awaits.
func (y *Year) matterOf(f *Finding) *Matter {
	if m := y.plannedFor(f.source.Scope); m != nil {
		return m
	}
	p := y.Person(f.source.Person())
	for _, m := range y.Matters() {
		if m.All.has(p) || p == nil && (f.Awaits != shareholdersBody || m.ForShareholders()) {
			return m
		}
	}
	return nil
}

// BesideContributions reports whether the employer made contributions for the group, none of which are in its total.
func (g *Group) BesideContributions() bool {
	contributed := func(p *Person) bool { return !contributionsOf(p.scope).IsZero() }
	return slices.ContainsFunc(g.People, contributed) && !slices.ContainsFunc(g.People, func(p *Person) bool { return !p.isItemised() })
}

// WithIncentive returns those who have a tenure incentive.
func (g *Group) WithIncentive() People {
	return g.Members.where(func(p *Person) bool { return !p.TermIncentive.IsZero() })
}

// FormerMembersEarn reports whether any of those left before the year.
func (g *Group) FormerMembersEarn() bool {
	return slices.ContainsFunc(g.WithIncentive(), func(p *Person) bool { return !p.Served() })
}

// Comparable returns the executives who were paid for the same months, in one main role, in both years.
func (g *Group) Comparable() People {
	return g.Executives().where(func(p *Person) bool { return p.Change != "" })
}
