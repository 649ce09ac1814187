package year

import (
	"slices"

	"nianxin/internal/base/lang"
	"nianxin/internal/engine/policy"
	"nianxin/internal/render/compose"
)

// Evaluation is how a director did their duty, as the board reports it to the
// shareholders under Art. 56 of the Code of Corporate Governance.
type Evaluation struct {
	Name, Position     lang.Text
	Since, Left        lang.Text     // the day in the year on which they took up that position, or left it, if all its titles share one
	Titles             []DatedTitle  // those of their last post on the board and of any later one, the latest first
	Rating             compose.Value // a blank if it is missing
	Meetings, Attended compose.Value // of the board; nil unless given
}

// DatedTitle is the titles that someone took up, or left, on the same day.
type DatedTitle struct {
	Title       lang.Text
	Since, Left lang.Text // at most one of them, and neither for a day outside the year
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
		e := Evaluation{Name: p.Name, Titles: y.datedTitles(p), Rating: fact(p.scope.Figure("person.duty.rating"))}
		e.takePosition(p)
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

// takePosition names their last post, with a day only if that is true of the whole of it.
func (e *Evaluation) takePosition(p *Person) {
	e.Position = p.lastHeld().Title
	if latest := e.Titles[0]; includes([]lang.Text{latest.Title}, e.Position) {
		e.Since, e.Left = latest.Since, latest.Left
	}
}

// lastHeld is the latest of the year's posts, paid or not.
func (p *Person) lastHeld() Post {
	return slices.MaxFunc(p.Posts, func(a, b Post) int { return p.career.index(a) - p.career.index(b) })
}

// datedTitles returns a director's titles as they stood at the end of the year.
func (y *Year) datedTitles(p *Person) (titles []DatedTitle) {
	day := func(post Post, name string) lang.Text {
		if f := post.scope.Figure(name); f.Known() && f.Value().Time().Year() == y.Year {
			return f.Value().Display()
		}
		return lang.Text{}
	}
	last := p.career.index(p.lastHeld())
	seat := last
	for !p.career[seat].hasClass(policy.Class.OnBoard) {
		seat--
	}
	for _, run := range p.career.runs(p.career[seat : last+1]) {
		dated := DatedTitle{Title: joinTitles(run.titles), Left: day(p.career[run.last], "post.left")}
		if dated.Left.IsZero() {
			dated.Since = day(p.career[run.first], "post.appointed")
		}
		if i := len(titles) - 1; i >= 0 && titles[i].Since == dated.Since && titles[i].Left == dated.Left {
			titles[i].Title = joinTitles([]lang.Text{titles[i].Title, dated.Title})
		} else {
			titles = append(titles, dated)
		}
	}
	return titles
}
