package year

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"nianxin/internal/base/lang"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
	"nianxin/internal/render/compose"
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

// index finds the first step with one of the keys. It is -1 if there is none.
func (steps Steps) index(keys ...string) int {
	return slices.IndexFunc(steps, func(s Step) bool { return slices.Contains(keys, s.Key) })
}

// Cited enumerates the steps, each with any article.
func (steps Steps) Cited() lang.Text {
	var cited []lang.Text
	for _, s := range steps {
		if s.Article.IsZero() {
			cited = append(cited, s.Label)
		} else {
			cited = append(cited, lang.Bracketed(s.Label, s.Article))
		}
	}
	return lang.Clauses(cited)
}

// Procedure lists the steps, with any study by the Party organisation and any review
// by the parent that preceded the board. Their dates order them, and otherwise the policy does.
func (y *Year) Procedure() Steps {
	var steps Steps
	for _, s := range y.result.Policy.Papers.Procedure {
		known := func(name string) compose.Value {
			if y.Has(name) {
				return fact(y.scope.Figure(name))
			}
			return nil
		}
		record := s.Record.Name
		step := Step{
			Key: strings.TrimPrefix(record, "procedure."), Label: s.Label, Article: y.inForce(s.Article), Date: known(record + ".date"),
			Meeting: known(record + ".meeting"), Opinion: known(record + ".opinion"), Reference: known(record + ".reference"),
		}
		if s.Deadline != nil {
			step.Deadline = known(s.Deadline.Name)
		}
		steps = append(steps, step)
	}
	if steps == nil { // The meetings that the law requires stand in for a policy's own list.
		for _, body := range []string{committeeBody, boardBody, shareholdersBody} {
			if y.scope.Row.Entry("procedure."+body+".date") != nil {
				steps = append(steps, y.recordedStep(body))
			}
		}
	}
	steps = y.withUnlisted(steps, "party", committeeBody, boardBody)
	steps = y.withUnlisted(steps, "parent", boardBody)
	for i := range steps {
		steps[i].Label = y.namingCommittee(y.namingParent(y.namingPartyBody(steps[i])))
	}
	return y.inOrderOfDates(steps)
}

// AllSteps is the procedure with every other step that the file records, so that
// nothing typed under procedure goes unseen.
func (y *Year) AllSteps() Steps {
	steps := y.Procedure()
	for _, d := range y.result.Policy.Def("procedure").Input.Fields {
		if !y.Has(d.Name+".date") || steps.index(d.Input.Key) >= 0 {
			continue
		}
		if s := y.recordedStep(d.Input.Key); s.Date != nil || s.Meeting != nil || s.Reference != nil || y.scope.Row.Entry(d.Name+".opinion") != nil {
			s.Label = y.namingCommittee(y.namingParent(y.namingPartyBody(s)))
			steps = append(steps, s)
		}
	}
	return y.inOrderOfDates(steps)
}

// dayOf returns the day on which a step was taken, or the zero time.
func (y *Year) dayOf(key string) time.Time {
	if entry := y.scope.Row.Entry("procedure." + key + ".date"); entry != nil {
		return entry.Value.Time()
	}
	return time.Time{}
}

// inOrderOfDates puts each dated step on its side of the board's meeting, and in order there.
func (y *Year) inOrderOfDates(steps Steps) Steps {
	board, met := steps.index(boardBody), y.dayOf(boardBody)
	if board < 0 {
		return y.sortDated(steps)
	}
	var before, after Steps
	for i, s := range steps {
		first := i < board
		if day := y.dayOf(s.Key); !day.IsZero() && !met.IsZero() && !day.Equal(met) && s.Key != shareholdersBody {
			first = day.Before(met)
		}
		if first {
			before = append(before, s)
		} else if i != board {
			after = append(after, s)
		}
	}
	return slices.Concat(y.sortDated(before), steps[board:board+1], y.sortDated(after))
}

// sortDated sorts the dated steps among themselves. The others keep their places.
func (y *Year) sortDated(steps Steps) Steps {
	undated := func(s Step) bool { return y.dayOf(s.Key).IsZero() }
	dated := slices.DeleteFunc(slices.Clone(steps), undated)
	slices.SortStableFunc(dated, func(a, b Step) int { return y.dayOf(a.Key).Compare(y.dayOf(b.Key)) })
	for i, s := range steps {
		if !undated(s) {
			steps[i], dated = dated[0], dated[1:]
		}
	}
	return steps
}

// namingCommittee puts the company's name for its committee where a label has the usual one.
func (y *Year) namingCommittee(label lang.Text) lang.Text {
	if !strings.Contains(label.ZH, y.Committee.ZH) {
		label.ZH = strings.ReplaceAll(label.ZH, "薪酬与考核委员会", y.Committee.ZH)
	}
	return label
}

// namingParent puts the parent's name, if it is known, where a label speaks of it.
func (y *Year) namingParent(label lang.Text) lang.Text {
	form := y.result.Policy.Papers.Filing
	parent := cmp.Or(y.scope.Figure("company.parent").Value().Text, form.Parent)
	if parent.IsZero() {
		return label
	}
	if parent.ZH == form.Parent.ZH {
		parent.ZH = cmp.Or(form.Short.ZH, parent.ZH)
	} else if form.Short.ZH != "" {
		label.ZH = strings.ReplaceAll(label.ZH, form.Short.ZH, "上级单位")
	}
	return lang.T(strings.ReplaceAll(label.ZH, "上级单位", parent.ZH), strings.ReplaceAll(label.EN, "the parent", cmp.Or(parent.EN, "the parent")))
}

// withUnlisted adds a step that the file records by the day of the board's meeting,
// although the policy does not list it. It goes before the first of some others.
func (y *Year) withUnlisted(steps Steps, key string, before ...string) Steps {
	record := "procedure." + key
	taken := y.scope.Row.Entry(record + ".date")
	met, dated := y.DateOf(AtBoard)
	if steps.index(key) >= 0 || steps.index(boardBody) < 0 || taken == nil || !dated || taken.Value.Time().After(met) {
		return steps
	}
	return slices.Insert(steps, steps.index(before...), y.recordedStep(key))
}

// recordedStep is a step that the policy does not list, as the file records it.
func (y *Year) recordedStep(key string) Step {
	record := "procedure." + key
	given := func(name string) compose.Value {
		if !y.Has(name) || y.scope.Row.Entry(name) == nil {
			return nil
		}
		return fact(y.scope.Figure(name))
	}
	step := Step{
		Key: key, Label: y.result.Policy.Def(record).Label, Date: given(record + ".date"),
		Meeting: given(record + ".meeting"), Opinion: given(record + ".opinion"), Reference: given(record + ".reference"),
	}
	if key == committeeBody {
		step.Label, step.Opinion = y.committeeStepLabel(), fact(y.scope.Figure(record+".opinion"))
	}
	return step
}

// committeeStepLabel names the committee's step without saying that it decided anything.
func (y *Year) committeeStepLabel() lang.Text {
	return lang.F("%s审议", "Consideration by the %s", y.Committee)
}

// inForce leaves the Code of Corporate Governance out of a citation in a year before it took effect.
func (y *Year) inForce(citation lang.Text) lang.Text {
	if y.UnderCode() {
		return citation
	}
	return policy.WithoutTheCode(citation)
}

// aroundBoard divides the steps at the board's meeting.
func (y *Year) aroundBoard() (before, after Steps) {
	steps := y.Procedure()
	if i := steps.index(boardBody, shareholdersBody); i >= 0 {
		return steps[:i], steps[i:].Without(boardBody)
	}
	return steps, nil
}

// BeforeBoard lists the steps that a proposal reports as taken. None is later than the proposal.
func (y *Year) BeforeBoard() Steps {
	before, _ := y.aroundBoard()
	return slices.DeleteFunc(before, func(s Step) bool { return !y.ProposalFollows(s.Key) })
}

// AfterBoard lists the steps that are still to come when the board has decided.
func (y *Year) AfterBoard() Steps {
	_, after := y.aroundBoard()
	return after
}

// BoardFollows reports whether a step, such as "committee", is not dated after the board's meeting.
func (y *Year) BoardFollows(key string) bool {
	met := y.dayOf(boardBody)
	return met.IsZero() || !y.dayOf(key).After(met)
}

// ProposalFollows reports whether a step is dated after neither the board's meeting nor its proposals.
func (y *Year) ProposalFollows(key string) bool {
	written := y.scope.Row.Entry("proposal.date")
	return y.BoardFollows(key) && (written == nil || !y.dayOf(key).After(written.Value.Time()))
}

// Objection is the last day to object, and the article that grants it.
type Objection struct {
	Deadline compose.Value
	Article  lang.Text
}

// Objection is nil unless the policy sets a deadline. While the day is unknown,
// the blank is that of the date from which it counts.
func (y *Year) Objection() *Objection {
	f := y.scope.Figure(policy.ObjectionDeadline)
	if f.Def == nil || f.Origin == pay.Inapplicable && !f.Known() && y.scope.Figure("procedure.feedback.date").Known() {
		return nil
	}
	if feedback := y.scope.Figure("procedure.feedback.date"); !f.Known() && !feedback.Known() {
		return &Objection{fact(feedback), f.Def.Article}
	}
	return &Objection{fact(f), f.Def.Article}
}
