package year

import (
	"slices"

	"nianxin/internal/base/lang"
	"nianxin/internal/render/compose"
)

// Evaluation is how a director did their duty, as the board reports it to the
// shareholders under Art. 56 of the Code of Corporate Governance.
type Evaluation struct {
	Name, Position     lang.Text
	Since, Left        lang.Text     // the day on which they took up that position, or left it, if that was in the year
	Rating             compose.Value // a blank if it is missing
	Meetings, Attended compose.Value // of the board; nil unless given
}

// Evaluations is empty unless the file evaluates some director. It then has
// every director who was in office at the end of the year, and any other who is evaluated.
func (y *Year) Evaluations() []Evaluation { return y.season().evaluations }

func (s *season) readEvaluations(y *Year) {
	evaluated := func(p *Person) bool { return p.scope.Row.Entry("person.duty") != nil }
	if !slices.ContainsFunc(y.all, evaluated) {
		if method := y.scope.Figure("procedure.evaluation"); method.Known() {
			s.fault(method.Pos(), lang.T("没有董事的履职评价结果，评价方式不会列入任何文件", "no director is evaluated, so no paper would say how that was done"),
				lang.T("请为各位董事填写 duty，或删去 evaluation。", "Enter each director's duty, or remove evaluation."))
		}
		return
	}
	for _, p := range y.all {
		if !p.Director && evaluated(p) {
			s.fault(p.scope.Row.Entry("person.duty").Pos, lang.F("%s本年不是董事，却填写了董事履职情况", "%s was no director in the year, but is evaluated as one", p.Name),
				lang.T("请核对其职务，或删去 duty。", "Check their roles, or remove duty."))
		}
		if !p.Director || p.Former && !evaluated(p) {
			continue
		}
		e := Evaluation{Name: p.Name, Position: p.LastPost(), Rating: fact(p.scope.Figure("person.duty.rating"))}
		e.Since, e.Left = y.changesOf(p)
		meetings, attended := p.scope.Figure("person.duty.meetings"), p.scope.Figure("person.duty.attended")
		if meetings.Known() || attended.Known() {
			e.Meetings, e.Attended = fact(meetings), fact(attended)
		}
		if meetings.Known() && attended.Known() && attended.Value().Int() > meetings.Value().Int() {
			s.fault(attended.Pos(), lang.F("%s的出席次数多于应参加次数", "%s attended more meetings than were due", p.Name), lang.T("请核对这两个数。", "Check both numbers."))
		}
		s.evaluations = append(s.evaluations, e)
	}
}

// changesOf returns the days within the year on which a person took up their last post, and left office.
func (y *Year) changesOf(p *Person) (since, left lang.Text) {
	day := func(post Post, name string) lang.Text {
		if f := post.scope.Figure(name); f.Known() && f.Value().Time().Year() == y.Year {
			return f.Value().Display()
		}
		return lang.Text{}
	}
	last := p.Posts[len(p.Posts)-1]
	if p.Former {
		return lang.Text{}, day(last, "post.left")
	}
	if slices.ContainsFunc(p.Posts[:len(p.Posts)-1], func(post Post) bool { return post.Title == last.Title }) {
		return lang.Text{}, lang.Text{} // They were only reappointed.
	}
	return day(last, "post.appointed"), lang.Text{}
}
