package serve

import (
	"net/http"
	"slices"

	"nianxin/internal/app/serve/form"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/working"
)

// branch is a line of a working, with those that it rests on.
type branch struct {
	Label, Value string
	Source       string // its article, or where it came from
	Field        string // the address of the field in which it was entered
	Repeated     bool
	Details      []lang.Text
	Grounds      []branch
	Open         bool
}

// workingPage explains one figure, or else all that are reported of a person.
func (s *Server) workingPage(w http.ResponseWriter, r *http.Request, d *draft) error {
	v := s.review(d)
	var figures []*pay.Figure
	if name, id := r.FormValue("figure"), r.FormValue("person"); v.result != nil && name != "" {
		figures, _ = working.Find(v.result, id, name)
	} else if v.result != nil && v.result.Person(id) != nil {
		figures = slices.DeleteFunc(v.result.Person(id).Headlines(), func(f *pay.Figure) bool { return !f.Applies() || f.Def.Kind != formula.Money })
	}
	return s.render(w, http.StatusOK, "working", struct {
		page
		Branches []branch
	}{s.yearPage(r, v, form.FiguresStep, lang.T("计算过程", "Working")), s.branches(v, v.forms.Places(), working.Branches(figures), 0)})
}

func (s *Server) branches(v *review, places form.Places, explained []*working.Branch, depth int) (branches []branch) {
	const openLevels = 3
	for _, b := range explained {
		f := b.Figure
		whose := b.Whose.In(s.lang)
		for len(b.Grounds) == 1 && b.Grounds[0].Grounds != nil && b.Grounds[0].Figure.Caption() == f.Caption() && b.Grounds[0].Figure.Value().Equal(f.Value()) {
			b = b.Grounds[0] // A total of one post only repeats it.
		}
		shown := branch{
			Label: whose + f.Caption().In(s.lang), Value: f.Value().Display().In(s.lang), Source: s.shorten(working.Source(f).In(s.lang)),
			Repeated: b.Repeated, Details: b.Details, Grounds: s.branches(v, places, b.Grounds, depth+1), Open: depth < openLevels && f.Value().Num != nil,
		}
		if withheld := v.result.Withheld(f); withheld != 0 {
			shown.Details = append(slices.Clip(shown.Details), lang.F("台账减除%s，应付%s", "The ledger withholds %s, which leaves %s", withheld.Grouped(), v.result.Payable(f).Display()))
		}
		if f.Origin == pay.Entered || f.Origin == pay.Derived {
			shown.Field = s.fieldLink(v, v.forms.FieldAt(places, f.Pos()))
		}
		branches = append(branches, shown)
	}
	return branches
}
