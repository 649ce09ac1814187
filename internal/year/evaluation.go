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
	Rating             compose.Value // a blank if it is missing
	Meetings, Attended compose.Value // of the board; nil unless given
}

// Evaluations is empty unless the file evaluates some director. It then has
// every director who was in office at the end of the year, and any other who is evaluated.
func (y *Year) Evaluations() []Evaluation { return y.season().evaluations }

func (s *season) readEvaluations(y *Year) {
	evaluated := func(p *Person) bool { return p.scope.Row.Entry("person.duty") != nil }
	if !slices.ContainsFunc(y.all, evaluated) {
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
