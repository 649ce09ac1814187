package year

import (
	"slices"
	"strings"

	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
	"nianxin/internal/render/compose"
)

// Recusal divides the sitting directors by their interest in a group's pay.
type Recusal struct {
	Related, Unrelated People
}

// leastUnrelated is the least number of unrelated directors under Art. 139 of the Company Law.
const leastUnrelated = 3

// Sitting counts the directors whom the file shows in office.
func (r Recusal) Sitting() int { return len(r.Related) + len(r.Unrelated) }

// TooFew reports whether the matter must go to the shareholders, whoever attends.
func (r Recusal) TooFew() bool { return len(r.Unrelated) < leastUnrelated }

// MayBeTooFew reports whether a meeting could have its quorum with too few unrelated directors present.
func (r Recusal) MayBeTooFew() bool { return r.Sitting()/2+1-len(r.Related) < leastUnrelated }

// BarsResolution reports whether recusals leave too few for the board to resolve.
func (r Recusal) BarsResolution() bool { return len(r.Related) > 0 && r.TooFew() }

// shortBoard asks whether every director is listed, if the list alone would send the
// managers' pay to the shareholders. Recorded votes are counted against the list anyway.
func (f Figures) shortBoard() []pay.Remark {
	company := f.assessed.File.Company
	met := company.Entry("procedure.board.date")
	if met == nil || f.assessed.TargetsOnly() || len(company.Rows("procedure.votes")) > 0 {
		return nil
	}
	r := New(Figures{Result: f.assessed}).Managers.Recusal()
	if !r.BarsResolution() {
		return nil
	}
	const id = "directors-too-few"
	check := &policy.Check{Key: id, ID: id, Severity: policy.Explain, Label: lang.T("全体董事均已列出", "Every director is listed")}
	return []pay.Remark{{Check: check, Pos: met.Node.Pos, Message: lang.F(
		"董事会会议当日在任的董事只列有%d名，回避后不足三人，议案将写明高级管理人员薪酬须提交股东会。请在 people 下列出全体董事，包括不领取薪酬的；确已列全的，请答复说明。",
		"The file has too few directors in office on the day of the board's meeting (%d) to leave three after recusals, so the proposal sends the managers' pay to the shareholders. List every director under people, including the unpaid. If all are there, say so in an answer.",
		r.Sitting())}}
}

// Recusal says who may vote on the group's pay.
func (g *Group) Recusal() Recusal { return (&Matter{Year: g.Year, All: g}).Recusal() }

// Recusal says who may vote on the matter at the board's meeting.
func (m *Matter) Recusal() Recusal {
	sitting, people := m.Year.directorsAt(boardBody, policy.Class.OnBoard), m.people()
	related := sitting.where(func(p *Person) bool { return m.concerns(p, people, m.Plan != nil) })
	return Recusal{related, sitting.without(related)}
}

// concerns reports whether a director has an interest in a vote on some people's
// pay, and perhaps on the plan. The plan concerns those who are paid under the
// matter now, and those who hold a post for which it sets a standard.
func (m *Matter) concerns(p *Person, people People, plan bool) bool {
	paid := !p.Total.IsZero() || p.Executive() || p.Eligible()
	if paid && (slices.Contains(people, p) || plan && m.All.has(p)) {
		return true
	}
	return plan && slices.ContainsFunc(p.career, func(post Post) bool {
		return !post.scope.Figure("post.left").Known() && slices.ContainsFunc(m.Plan.Standards, func(s Standard) bool {
			asManager := m.OfDirectors() && post.hasClass(isManager) // who is paid under the managers' plan
			return !s.Total.IsZero() && !asManager && hasRole(post.scope, func(role formula.Value) bool { return role.Word == s.role })
		})
	})
}

// Concerned reports whether the board discussed the pay of a director who was present.
func (r Roll) Concerned() bool { return r.recused() != nil }

// AllRecused reports whether the file shows that each of those stood aside.
func (r Roll) AllRecused() bool { return r.Concerned() && r.recused().Value().Yes }

// Recused is the answer for them all, or the blank of the first of whom it is not known.
func (r Roll) Recused() compose.Value {
	if !r.Concerned() {
		return nil
	}
	return fact(r.recused())
}

// RecusalBlanks returns the blank of each of whom it is not known.
func (r Roll) RecusalBlanks() (blanks []compose.Value) {
	for _, f := range r.recusals() {
		if !f.Known() {
			blanks = append(blanks, fact(f))
		}
	}
	return blanks
}

// recused returns the figure that decides the answer: a no, or else a blank, or else a yes.
func (r Roll) recused() (answer *pay.Figure) {
	for _, f := range r.recusals() {
		if f.Known() && !f.Value().Yes {
			return f
		}
		if answer == nil || answer.Known() {
			answer = f
		}
	}
	return answer
}

// recusals says of each director who attended, and whose pay was discussed, whether they stood aside.
func (r Roll) recusals() (answers []*pay.Figure) {
	absent := r.year.scope.Figure("procedure.board.absent").Value().Items
	for _, director := range r.year.Everyone.Recusal().Related {
		if slices.ContainsFunc(absent, func(id formula.Value) bool {
			return strings.EqualFold(id.Word, director.ID) || id.Word == director.Name.ZH
		}) {
			continue
		}
		f := director.scope.Figure("person.recused")
		if !f.Known() && r.year.stoodAside(director) {
			f = f.AsEntered(formula.Bool(true))
		}
		answers = append(answers, f)
	}
	return answers
}

// stoodAside reports whether the board's votes show a director recused from the one on their own pay.
func (y *Year) stoodAside(p *Person) bool {
	return slices.ContainsFunc(y.Matters(), func(m *Matter) bool {
		return m.Board != nil && slices.ContainsFunc(m.Board.Votes, func(v *Vote) bool {
			return slices.Contains(v.People, p) && slices.Contains(v.Recused, p)
		})
	})
}
