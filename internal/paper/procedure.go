package paper

import (
	"slices"
	"strings"

	"nianxin/internal/compose"
	"nianxin/internal/lang"
	"nianxin/internal/pay"
	"nianxin/internal/policy"
)

// Step is one stage of the policy's procedure.
type Step struct {
	Key            string // under procedure in the year file: "party", "board"
	Label, Article lang.Text
	Date           compose.Value
	// Each is nil if the step has no such thing, and otherwise may be a blank.
	Meeting, Opinion, Reference, Deadline compose.Value
}

// Steps are some of the procedure, in its order.
type Steps []Step

// Without leaves out the step with that key.
func (steps Steps) Without(key string) Steps {
	return slices.DeleteFunc(slices.Clone(steps), func(s Step) bool { return s.Key == key })
}

// Cited enumerates the steps, each with its article.
func (steps Steps) Cited() lang.Text {
	var cited []lang.Text
	for _, s := range steps {
		cited = append(cited, lang.F("%s（%s）", "%s (%s)", s.Label, s.Article))
	}
	return lang.Join(cited, lang.T("；", "; "))
}

// Procedure lists the steps in the policy's order.
func (y *Year) Procedure() Steps {
	var steps Steps
	for _, s := range y.result.Policy.Papers.Procedure {
		known := func(name string) compose.Value {
			if f := y.scope.Figure(name); f.Def != nil {
				return fact(f)
			}
			return nil
		}
		record := s.Record.Name
		step := Step{
			Key: strings.TrimPrefix(record, "procedure."), Label: s.Label, Article: s.Article, Date: known(record + ".date"),
			Meeting: known(record + ".meeting"), Opinion: known(record + ".opinion"), Reference: known(record + ".reference"),
		}
		if s.Deadline != nil {
			step.Deadline = known(s.Deadline.Name)
		}
		steps = append(steps, step)
	}
	return steps
}

// BeforeBoard lists the steps that a proposal reports as taken.
func (y *Year) BeforeBoard() Steps {
	steps := y.Procedure()
	if i := slices.IndexFunc(steps, func(s Step) bool { return s.Key == "board" || s.Key == "shareholders" }); i >= 0 {
		return steps[:i]
	}
	return steps
}

// AfterBoard lists the steps that are still to come when the board has decided.
func (y *Year) AfterBoard() Steps {
	return y.Procedure()[len(y.BeforeBoard()):].Without("board")
}

// Recusal divides the sitting directors by their interest in a group's pay.
type Recusal struct {
	Related, Unrelated People
}

// quorum is the least number of unrelated directors under Art. 139 of the Company Law.
const quorum = 3

// Sitting counts the directors whom the file shows in office.
func (r Recusal) Sitting() int { return len(r.Related) + len(r.Unrelated) }

// TooFew reports whether the matter must go to the shareholders, whoever attends.
func (r Recusal) TooFew() bool { return len(r.Unrelated) < quorum }

// Recusal says who may vote on the group's pay.
func (g *Group) Recusal() Recusal {
	var r Recusal
	for _, s := range g.Year.result.People() {
		p := g.Year.people[strings.ToLower(s.ID)]
		switch {
		case !slices.ContainsFunc(s.Rows(posts), g.Year.onBoard):
		case slices.Contains(g.People, p) && (!p.Total.IsZero() || count(s.Figure(policy.ExecutiveMonths)) > 0) || slices.Contains(g.Members, p):
			r.Related = append(r.Related, p)
		default:
			r.Unrelated = append(r.Unrelated, p)
		}
	}
	return r
}

// onBoard reports whether a post has a seat at the meeting. Until the meeting
// has a date, that is any director's post that has not ended.
func (y *Year) onBoard(post *pay.Scope) bool {
	meeting, appointed, left := y.scope.Figure("procedure.board.date"), post.Figure("post.appointed"), post.Figure("post.left")
	later := func(f *pay.Figure) bool {
		return meeting.Known() && f.Known() && f.Value.Time().After(meeting.Value.Time())
	}
	return slices.ContainsFunc(roles(post), isDirectorRole) && !later(appointed) && (!left.Known() || later(left))
}
