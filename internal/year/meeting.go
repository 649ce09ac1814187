package year

import (
	"slices"
	"strings"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
	"nianxin/internal/render/compose"
)

// The bodies that vote, as a year file names them.
const (
	committeeBody    = "committee"
	boardBody        = "board"
	shareholdersBody = "shareholders"
)

// Meeting is a sitting of the pay committee or of the board.
type Meeting struct {
	Name, Date               compose.Value // either may be a blank
	Members, Present, Absent People
	Convener                 *Person    // of the committee, if its members are listed
	Verdicts                 []*Verdict // on each matter that it took up
}

// CommitteeMeeting is nil unless the file records the committee's votes.
func (y *Year) CommitteeMeeting() *Meeting { return y.season().committee }

// BoardMeeting is nil unless the file records the board's votes.
func (y *Year) BoardMeeting() *Meeting { return y.season().board }

// WithoutCommittee reports whether the independent directors' meeting acts in
// place of a pay committee.
func (y *Year) WithoutCommittee() bool { return y.scope.Yes("company.no_committee") }

// directorsAt returns those who held a director's post that passes the test on
// the day of a body's meeting. Until the meeting has a date, that is any such
// post that has not ended.
func (y *Year) directorsAt(body string, test func(policy.Class) bool) People {
	day := y.scope.Figure("procedure." + body + ".date")
	return y.all.where(func(p *Person) bool {
		return slices.ContainsFunc(p.career, func(post Post) bool {
			held := !post.scope.Figure("post.left").Known()
			if day.Known() {
				held = post.heldOn(day.Value().Time())
			}
			return held && post.hasClass(test)
		})
	})
}

// readMeeting works out who sat in a body. It is nil if the file cannot say.
func (s *season) readMeeting(y *Year, body string, vote diag.Pos) *Meeting {
	figure := func(key string) *pay.Figure { return y.scope.Figure("procedure." + body + "." + key) }
	m := &Meeting{Name: fact(figure("meeting")), Date: fact(figure("date")), Members: y.directorsAt(body, policy.Class.OnBoard)}
	members := y.scope.Figure("company.committee_members")
	before := len(s.faults)
	switch {
	case body == boardBody && len(m.Members) < leastUnrelated:
		s.fault(vote, lang.F("会议当日在任的董事只列有%d名，无法计票", "the votes cannot be counted, as the file has too few directors in office on the day (%d)", len(m.Members)),
			lang.T("请在 people 下列出全体董事，包括不领取薪酬的和年后新任的。", "List every director under people, including the unpaid and those appointed since the year ended."))
	case body == boardBody:
	case members.Known():
		if m.Members = s.named(members, m.Members, lang.T("会议当日在任的董事", "directors in office on the day")); len(m.Members) > 0 {
			m.Convener = m.Members[0]
		}
	case y.WithoutCommittee():
		m.Members = y.directorsAt(body, func(c policy.Class) bool { return c == policy.IndependentDirector })
	default:
		s.fault(vote, lang.T("记录了委员会的表决，却没有委员名单", "the committee has a vote, but no members"),
			lang.T("请在 company 下填写 committee_members。", "Enter committee_members under company."))
	}
	if len(s.faults) > before {
		return nil
	}
	m.Absent = s.named(figure("absent"), m.Members, lang.T("会议当日在任的成员", "members in office on the day"))
	m.Present = m.Members.without(m.Absent)
	if 2*len(m.Present) <= len(m.Members) {
		s.fault(figure("absent").Pos(), lang.F("%d名成员中只有%d名出席，未过半数，会议不能作出决议", "of %d members only %d attended, and without more than half the meeting could resolve nothing", len(m.Members), len(m.Present)),
			lang.T("请核对缺席名单；委托他人出席的不算缺席。", "Check who was absent. Someone who attended by proxy was not."))
		return nil
	}
	return m
}

// named returns the people whose ids or names an input gives. Each must be one of
// those whom it may name, who are described by what.
func (s *season) named(f *pay.Figure, among People, what lang.Text) People {
	words := f.Value().Items
	if f.Known() && f.Value().Kind != formula.List {
		words = []formula.Value{f.Value()}
	}
	var people People
	for _, word := range words {
		found := among.where(func(p *Person) bool { return strings.EqualFold(p.ID, word.Word) })
		if len(found) == 0 {
			found = among.where(func(p *Person) bool { return p.Name.ZH == word.Word })
		}
		if len(found) != 1 || slices.Contains(people, found[0]) {
			s.fault(f.Pos(), lang.F("“%s”不是%s之一，或有重复", "“%s” is not one of the %s, or is there twice", word.Word, what),
				lang.F("此处可填：%s。重名的请写编号。", "These can stand here: %s. Where two share a name, use the id.", among.Names()))
			continue
		}
		people = append(people, found[0])
	}
	return people
}

func (people People) without(others People) People {
	return people.where(func(p *Person) bool { return !slices.Contains(others, p) })
}

// Signatories sets the names of those present in rows of three, so that they
// all sign on one page. The last row is filled with empty names.
func (m *Meeting) Signatories() (rows [][]lang.Text) {
	const across = 3
	for people := range slices.Chunk(m.Present, across) {
		row := make([]lang.Text, across)
		for i, p := range people {
			row[i] = p.Name
		}
		rows = append(rows, row)
	}
	return rows
}
