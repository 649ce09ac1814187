package year

import (
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/yearfile"
	"nianxin/internal/read/source"
)

// Progress is the procedure as it stands on the day of the filing.
type Progress struct {
	Taken, Pending Steps // the parent's review is in neither, unless it came before a report
}

// Progress divides the policy's steps into those that came before the filing and the others.
func (f *Filing) Progress() Progress {
	var p Progress
	for _, step := range f.year.Procedure() {
		if f.Follows(step.Key) {
			p.Taken = append(p.Taken, step)
		} else if step.Key != "parent" {
			p.Pending = append(p.Pending, step)
		}
	}
	return p
}

// Follows reports whether the filing comes after a step of the procedure, such as
// "board". The dates decide, if they are known and differ. Otherwise a request
// precedes the parent's reply and the board, and a report follows all up to the
// board. Any other step needs its date.
func (f *Filing) Follows(key string) bool {
	steps := f.year.Procedure()
	dated, later := f.dated("procedure." + key + ".date")
	at, turn := steps.index(key), steps.index("parent", boardBody, shareholdersBody)
	switch {
	case later || key == "parent" && (f.Request || !f.after("procedure.parent.date")):
		return false
	case f.after("procedure." + key + ".date"):
		return true
	case f.Request && (key == boardBody || key == shareholdersBody):
		return false
	case f.Request && at >= 0:
		return turn < 0 || at < turn
	}
	return dated || !f.Request && (key == boardBody || at >= 0 && at <= steps.index(boardBody))
}

// dated reports whether a date and the filing's are both known, and if so whether it is the later.
func (f *Filing) dated(name string) (known, later bool) {
	date := f.year.scope.Row.Entry(name)
	filed, known := f.year.DateOf(AtParent)
	known = known && date != nil
	return known, known && date.Value.Time().After(filed)
}

// after reports whether the filing is known to be of a later day than a date.
func (f *Filing) after(name string) bool {
	date := f.year.scope.Row.Entry(name)
	filed, known := f.year.DateOf(AtParent)
	return known && date != nil && filed.After(date.Value.Time())
}

// Encloses reports whether the papers of a step were issued before the filing,
// and so may go with it.
func (f *Filing) Encloses(step SeasonStep) bool {
	switch step {
	case AtCommittee, AtBoard, AtShareholders:
		return f.Follows(string(step))
	case AtPublication:
		published, known := f.year.DateOf(step)
		filed, _ := f.year.DateOf(AtParent)
		return known && (published.Before(filed) || !f.Request && published.Equal(filed))
	}
	return step != AtStatement && step != Afterwards
}

// Published reports whether the year's pay had been made public by the day of
// the filing.
func (f *Filing) Published() bool { return f.Encloses(AtPublication) }

// InsideInformation reports whether the filing precedes the publication of the
// year's results: it is dated before the annual report or, failing that, before
// the announcement or the board's meeting.
func (f *Filing) InsideInformation() bool {
	if known, later := f.dated("disclosure.date"); known {
		return later
	}
	_, later := f.dated("announcement.date")
	return later || !f.Follows(boardBody)
}

// Record returns the calculation that goes into the packet: the year's, from a
// file without whatever happened after the filing. If the policy cannot be
// worked out without that, it is the year's own.
func (f *Filing) Record() *pay.Result {
	y := f.year.AsAt(AtParent)
	row := y.scope.Row
	var later []*source.Node
	if day, known := y.DateOf(AtParent); known {
		later = entriesAfter(y.result.File, day, "event")
	}
	drop := func(row *yearfile.Row, name string) {
		if entry := row.Entry(name); entry != nil {
			later = append(later, entry.Node)
		}
	}
	for _, d := range y.result.Policy.Def("procedure").Input.Fields {
		if row.Entry(d.Name+".date") != nil && !f.Follows(d.Input.Key) {
			drop(row, d.Name)
		}
	}
	for i, vote := range row.Rows("procedure.votes") {
		if body := vote.Value("ballot.body").Word; !f.Follows(body) {
			later = append(later, row.Entry("procedure.votes").Node.Items[i])
			drop(row, "procedure."+body)
		}
	}
	if !f.Follows(boardBody) {
		drop(row, "proposal")
		for _, person := range row.Rows("people") {
			drop(person, "person.recused")
		}
	}
	if f.Request && !f.Follows(committeeBody) && !f.Follows(boardBody) { // The committee draws up the plan and evaluates the directors.
		drop(row, "pay_plan")
		drop(row, "procedure.evaluation")
		for _, person := range row.Rows("people") {
			drop(person, "person.duty")
		}
	}
	if !f.Published() {
		drop(row, "announcement")
	}
	for _, d := range y.result.Policy.Inputs { // the dates of other papers
		if _, after := f.dated(d.Name + ".date"); after {
			drop(row, d.Name+".date")
		}
	}
	for _, answer := range row.Rows("answers") {
		if day, known := y.DateOf(AtParent); known && answer.Entry("answer.approved_on") != nil && answer.Value("answer.approved_on").Time().After(day) {
			drop(answer, "answer.approved_on")
			drop(answer, "answer.approved_by")
		}
	}
	drop(row, "statement")
	if len(later) > 0 {
		if r, err := y.recalculateWithout(later); err == nil {
			return r
		}
	}
	return y.result
}
