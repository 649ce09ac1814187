package serve

import (
	"net/url"

	"nianxin/internal/app/serve/form"
	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/year"
)

// totals is the table beside every form: each person's pay as typed, and as saved.
type totals struct {
	Changed bool   // there are edits, and saved figures to compare them with
	Partial bool   // the year is not complete
	LeftOut string // what is still being filled in, and so does not count
	Lines   []totalLine
	Sum     totalLine
}

type totalLine struct {
	Name, Working string // the address of the working
	Now, Saved    string
	Moved         bool
}

func (s *Server) totals(v *review) *totals {
	t := &totals{Changed: v.saved != nil && v.file.Changed(), Partial: !v.complete}
	now := v.saved
	if v.result != nil {
		now = year.New(v.figures)
	}
	if now == nil || !now.HasResults() {
		return t
	}
	t.LeftOut = s.leftOut(v)
	line := func(typed, saved exact.Amount) totalLine {
		return totalLine{Now: typed.Printed().ZH, Saved: saved.Printed().ZH, Moved: t.Changed && typed.Known() && typed.Fen() != saved.Fen()}
	}
	working := s.yearLink(v.draft, "working") + "?person="
	for _, p := range now.Everyone.People {
		typed, saved := p.Total, exact.Amount{}
		if v.result == nil || !v.complete && p.Executive() && !p.Annual.Known() {
			typed = exact.Amount{}
		}
		if v.saved != nil && v.saved.Person(p.ID) != nil {
			saved = v.saved.Person(p.ID).Total
		}
		if p.Total.IsZero() && saved.IsZero() && !p.Executive() {
			continue
		}
		l := line(typed, saved)
		l.Name, l.Working = p.Name.In(s.lang), working+url.QueryEscape(p.ID)
		t.Lines = append(t.Lines, l)
	}
	var typed, saved exact.Amount
	if v.complete {
		typed = now.Everyone.Total
	}
	if v.saved != nil {
		saved = v.saved.Everyone.Total
	}
	t.Sum = line(typed, saved)
	return t
}

func (s *Server) leftOut(v *review) string {
	forms := &form.Year{Policy: v.policy, Root: v.file.Root(), Lang: s.lang}
	var places []lang.Text
	for _, path := range v.unfinished {
		places = append(places, lang.Same(forms.Place(path)))
	}
	return lang.List(places).In(s.lang)
}
