package year

import (
	"slices"
	"strings"

	"nianxin/internal/base/lang"
	"nianxin/internal/engine/pay"
	"nianxin/internal/render/compose"
)

// Result is how a vote came out.
type Result string

// The results.
const (
	Passed   Result = "passed"
	Rejected Result = "rejected"
	Referred Result = "referred" // too few could vote, so the item went straight on to the next body
	Mixed    Result = "mixed"    // of a Verdict whose votes differ
)

// Verdict is what one body made of a matter.
type Verdict struct {
	Matter *Matter
	Body   string  // "committee", "board" or "shareholders"
	Votes  []*Vote // one, unless it voted person by person or on the plan apart
}

// Outcome is that of all the votes, or "mixed".
func (v *Verdict) Outcome() Result {
	if slices.ContainsFunc(v.Votes, func(vote *Vote) bool { return vote.Outcome != v.Votes[0].Outcome }) {
		return Mixed
	}
	return v.Votes[0].Outcome
}

// Unanimous reports whether every vote was passed without dissent.
func (v *Verdict) Unanimous() bool {
	return v.Outcome() == Passed && !slices.ContainsFunc(v.Votes, func(vote *Vote) bool { return vote.Dissent != nil })
}

// on returns the outcome for a person's pay, or for the whole if p is nil. It is
// empty if no vote is recorded.
func (v *Verdict) on(p *Person) Result {
	if v == nil {
		return ""
	}
	if i := slices.IndexFunc(v.Votes, func(vote *Vote) bool { return slices.Contains(vote.People, p) }); i >= 0 {
		return v.Votes[i].Outcome
	}
	return v.Outcome()
}

func (v *Verdict) has(outcome Result) bool {
	return slices.ContainsFunc(v.Votes, func(vote *Vote) bool { return vote.Outcome == outcome })
}

// Vote is one show of hands. Of the shareholders' only the outcome is known.
type Vote struct {
	// Subject is "whole" for the only vote on a matter. Otherwise it is "person",
	// "plan", or "rest" for all that has no vote of its own.
	Subject string
	People  People // whose pay for the year it is on
	OnPlan  bool
	Outcome Result

	Counted                 bool // false if the item was referred and the file gives no count
	For, Against, Abstained int
	Recused                 People
	AllRecused              bool
	Dissent                 []Dissent

	Departs   bool          // the board did not follow the committee
	Departure compose.Value // why, or a blank

	row *pay.Scope
}

// OnPay reports whether the vote is on any of the year's pay.
func (v *Vote) OnPay() bool { return len(v.People) > 0 }

// Dissent is a vote against, or an abstention.
type Dissent struct {
	Name    lang.Text
	Against bool
	Reason  compose.Value
}

// everyonePresent are the words that stand for all of them in a list of the recused.
var everyonePresent = []string{"all", "全体", "全体董事", "全体委员"}

func (s *season) readVotes(y *Year) {
	for _, row := range y.scope.Rows("procedure.votes") {
		s.file(row)
	}
	for _, m := range s.matters {
		for _, verdict := range []*Verdict{m.Committee, m.Board, m.Shareholders} {
			if verdict != nil {
				s.cover(verdict)
			}
		}
	}
	s.committee = s.hold(y, committeeBody, func(m *Matter) *Verdict { return m.Committee })
	s.board = s.hold(y, boardBody, func(m *Matter) *Verdict { return m.Board })
	for _, m := range s.matters {
		s.compare(m)
	}
}

// file adds a row of the file to the verdict of its body on its matter.
func (s *season) file(row *pay.Scope) {
	item, person := row.Figure("ballot.item"), row.Figure("ballot.person")
	key, onPlan := strings.CutSuffix(item.Value().Word, "_plan")
	m := s.matter(key)
	if m == nil || onPlan && (m.Plan == nil || person.Known()) {
		s.fault(item.Pos(), lang.F("本年没有“%s”这一表决事项", "the year has no such item to vote on: %s", item.Value().Text),
			lang.T("薪酬议案须有考核结果和相应人员；下年度方案须填写 pay_plan，且不逐人表决。", "An item on pay needs the year's results and its people. One on the plan needs pay_plan, and names no person."))
		return
	}
	vote := &Vote{Subject: "rest", row: row}
	switch {
	case onPlan:
		vote.Subject, vote.OnPlan = "plan", true
	case person.Known():
		vote.Subject = "person"
		if vote.People = s.named(person, m.people(), lang.T("本议案所列人员", "people of this item")); vote.People == nil {
			return
		}
	}
	body := row.Figure("ballot.body").Value().Word
	verdict := map[string]**Verdict{committeeBody: &m.Committee, boardBody: &m.Board, shareholdersBody: &m.Shareholders}[body]
	if *verdict == nil {
		*verdict = &Verdict{Matter: m, Body: body}
	}
	if slices.ContainsFunc((*verdict).Votes, func(other *Vote) bool {
		return other.Subject == vote.Subject && slices.Equal(other.People, vote.People)
	}) {
		s.fault(row.Row.Pos, lang.T("同一机构对同一事项的表决记录了两次", "this body's vote on this item is recorded twice"), lang.T("请删去一条，或核对 body 和 item。", "Remove one, or check body and item."))
		return
	}
	keys := []string{"recused", "in_favour", "dissent", "departure"}
	if body != shareholdersBody {
		keys = map[string][]string{committeeBody: {"passed", "departure"}, boardBody: {"passed"}}[body]
	} else if vote.Outcome = Rejected; row.Yes("ballot.passed") {
		vote.Outcome = Passed
	} else if !row.Figure("ballot.passed").Known() {
		s.fault(row.Row.Pos, lang.T("股东会的表决缺少结果", "the shareholders' vote has no outcome"), lang.T("请填写 passed: 是 或 否。", "Enter passed: yes or no."))
	}
	for _, key := range keys {
		if entry := row.Row.Entry("ballot." + key); entry != nil {
			s.fault(entry.Pos, lang.F("该机构的表决不填写 %s", "a vote of this body has no %s", key),
				lang.T("股东会只填 passed；委员会和董事会的结果由票数得出；departure 仅董事会填写。", "The shareholders' has only passed. Other outcomes follow from the votes, and only the board's has departure."))
		}
	}
	(*verdict).Votes = append((*verdict).Votes, vote)
}

// people returns everyone whose pay, or tenure incentive, the matter is on.
func (m *Matter) people() People {
	return append(slices.Clone(m.All.People), m.All.Members.without(m.All.People)...)
}

// cover gives a verdict's general vote all that has no vote of its own. Without
// one, the other votes must leave nothing out.
func (s *season) cover(v *Verdict) {
	people, plan := v.Matter.people(), v.Matter.Plan != nil
	for _, vote := range v.Votes {
		people = people.without(vote.People)
		plan = plan && !vote.OnPlan
	}
	if i := slices.IndexFunc(v.Votes, func(vote *Vote) bool { return vote.Subject == "rest" }); i >= 0 {
		v.Votes[i].People, v.Votes[i].OnPlan = people, plan
		if len(v.Votes) == 1 {
			v.Votes[i].Subject = "whole"
		}
		return
	}
	remedy := lang.T("请逐项补上；或加一条不填 person 的表决，涵盖其余全部内容。", "Add a vote for each, or one without a person, which covers all the rest.")
	if people = people.where(func(p *Person) bool { return !p.Total.IsZero() || p.Eligible() }); len(people) > 0 {
		s.fault(v.Votes[0].row.Row.Pos, lang.F("该机构没有对%s的薪酬表决", "this body has no vote on the pay of %s", people.Names()), remedy)
	} else if plan {
		s.fault(v.Votes[0].row.Row.Pos, lang.T("该机构没有对下年度方案表决", "this body has no vote on next year's plan"), remedy)
	}
}

// hold counts the votes of the committee or the board. It is nil if there are none.
func (s *season) hold(y *Year, body string, of func(*Matter) *Verdict) *Meeting {
	var meeting *Meeting
	for _, m := range s.matters {
		verdict := of(m)
		if verdict == nil {
			continue
		}
		if meeting == nil {
			if meeting = s.readMeeting(y, body, verdict.Votes[0].row.Row.Pos); meeting == nil {
				return nil
			}
		}
		meeting.Verdicts = append(meeting.Verdicts, verdict)
		for _, vote := range verdict.Votes {
			s.count(vote, verdict, meeting)
		}
	}
	return meeting
}

func (s *season) count(v *Vote, of *Verdict, meeting *Meeting) {
	recused := v.row.Figure("ballot.recused")
	if words := recused.Value().Items; len(words) == 1 && slices.Contains(everyonePresent, strings.ToLower(words[0].Word)) {
		v.Recused = meeting.Present
	} else {
		v.Recused = s.named(recused, meeting.Present, lang.T("出席会议的成员", "members who attended"))
	}
	voters := meeting.Present.without(v.Recused)
	v.AllRecused = len(voters) == 0
	interested := meeting.Members.where(func(p *Person) bool { return of.Matter.concerns(p, v.People, v.OnPlan) })
	for _, p := range interested {
		// A director whom the file admits not to have stood aside is a finding already.
		if admitted := p.scope.Figure("person.recused"); slices.Contains(voters, p) && (!admitted.Known() || admitted.Value().Yes) {
			s.fault(recused.Pos(), lang.F("本项涉及%s本人的薪酬，回避名单中却没有此人", "this vote concerns the pay of %s, who is not among the recused", p.Name),
				lang.T("请将其列入 recused；确未回避的，在其名下将“讨论本人薪酬时已回避”（recused）填为“否”，并答复该核查事项。",
					"Add them to recused. If they really did vote, enter no under their name for “Recused when their own pay was discussed” (recused), and answer that finding."))
		}
	}

	v.For = len(voters)
	for _, row := range v.row.Rows("ballot.dissent") {
		for _, p := range s.named(row.Figure("dissenter.person"), voters, lang.T("参加表决的成员", "members who voted")) {
			d := Dissent{p.Name, row.Figure("dissenter.vote").Value().Word == "against", fact(row.Figure("dissenter.reason"))}
			v.Dissent = append(v.Dissent, d)
			voters = voters.without(People{p})
			if d.Against {
				v.Against++
			} else {
				v.Abstained++
			}
		}
	}
	voting := v.For
	v.For = len(voters)
	stated := v.row.Figure("ballot.in_favour")
	if stated.Known() && stated.Value().Int() != v.For {
		s.fault(stated.Pos(), lang.F("同意票填写为%d票，按名单则为%d票", "the votes in favour are given as %d, but the names give %d", stated.Value().Int(), v.For),
			lang.F("计为同意的是：%s。请核对董事名单及缺席、回避、异议情况。", "Those counted in favour are: %s. Check the directors, and who was absent, recused or dissenting.", voters.Names()))
	}

	// A committee decides by a majority of all its members. A board does so by a
	// majority of those without an interest, under Art. 139 of the Company Law.
	electorate := len(meeting.Members)
	tooFew := 2*voting <= electorate
	if of.Body == boardBody {
		electorate = voting + len(meeting.Absent.without(interested))
		tooFew = voting < leastUnrelated && electorate < len(meeting.Members)
	}
	switch {
	case tooFew:
		v.Outcome = Referred
	case 2*voting <= electorate:
		s.fault(v.row.Row.Pos, lang.F("%d名无关联关系董事中只有%d名出席，未过半数，不能作出决议", "of %d directors without an interest only %d attended, and without more than half the board could not resolve", electorate, voting),
			lang.T("请核对缺席和回避名单；委托他人出席的不算缺席。", "Check who was absent and who was recused. Someone who attended by proxy was not absent."))
	case 2*v.For > electorate:
		v.Outcome = Passed
	default:
		v.Outcome = Rejected
	}
	v.Counted = !v.AllRecused && (!tooFew || stated.Known() || v.Dissent != nil)
}

// compare holds each body's verdict against that of the one before it.
func (s *season) compare(m *Matter) {
	if m.Shareholders != nil && (!m.ForShareholders() || !m.PayAdopted() && !m.PlanAdopted()) {
		s.fault(m.Shareholders.Votes[0].row.Row.Pos, lang.T("董事会没有将本项提交股东会表决", "the board did not put this item to the shareholders' vote"),
			lang.T("请先记录董事会的表决。高级管理人员薪酬经董事会批准的，只向股东会说明，不作表决。", "Record the board's vote first. Managers' pay that the board approved is explained to the shareholders, who do not vote on it."))
	}
	if m.Board == nil {
		return
	}
	for _, v := range m.Board.Votes {
		departs := func(advice *Vote) bool {
			overlaps := advice.OnPlan && v.OnPlan || len(v.People.without(advice.People)) < len(v.People)
			return overlaps && advice.Outcome != v.Outcome && advice.Outcome != Referred && v.Outcome != Referred
		}
		if reason := v.row.Figure("ballot.departure"); reason.Known() || m.Committee != nil && slices.ContainsFunc(m.Committee.Votes, departs) {
			v.Departs, v.Departure = true, fact(reason)
		}
	}
}
