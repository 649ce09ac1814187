package serve

import (
	"net/http"
	"slices"
	"strconv"

	"nianxin/internal/app/serve/form"
	"nianxin/internal/base/lang"
)

func stepNamed(name string) (form.Step, bool) {
	steps := form.Steps()
	at := slices.IndexFunc(steps, func(step form.Step) bool { return step.Name == name })
	return steps[max(at, 0)], at >= 0
}

// formPage shows a step that is nothing but forms.
func (s *Server) formPage(w http.ResponseWriter, r *http.Request, d *draft) error {
	step, ok := stepNamed(r.PathValue("step"))
	if !ok {
		return errNoPage
	}
	v := s.review(d)
	return s.render(w, http.StatusOK, "form", struct {
		page
		Sections []*form.Field
	}{s.yearPage(r, v, step.Name, step.Title), v.forms.Sections(step)})
}

func (s *Server) peoplePage(w http.ResponseWriter, r *http.Request, d *draft) error {
	step, _ := stepNamed(form.PeopleStep)
	v := s.review(d)
	posts, pay, facts := v.forms.People()
	return s.render(w, http.StatusOK, "people", struct {
		page
		Posts, Pay, Facts *form.Grid
		Roster            *readBack
		Unplaced          []form.PastedColumn
		Sections          []*form.Field
	}{s.yearPage(r, v, step.Name, step.Title), posts, pay, facts, s.readBack(v), v.unplaced(), v.forms.Sections(step)})
}

func (s *Server) personPage(w http.ResponseWriter, r *http.Request, d *draft) error {
	number, _ := strconv.Atoi(r.PathValue("number"))
	v := s.review(d)
	person := v.forms.Person(number - 1)
	if person == nil {
		return errNoPage
	}
	return s.render(w, http.StatusOK, "person", struct {
		page
		Person *form.Field
		Roster string
	}{s.yearPage(r, v, form.PeopleStep, lang.Same(person.Label)), person, d.roster()})
}
