package serve

import (
	"slices"

	"nianxin/internal/app/produce"
	"nianxin/internal/app/serve/form"
	"nianxin/internal/base/diag"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/yearfile"
	"nianxin/internal/read/edit"
	"nianxin/internal/read/source"
	"nianxin/internal/year"
)

// review is what a draft comes to, as check would find it if it were saved.
type review struct {
	*draft
	forms    *form.Year
	inputs   *yearfile.File // nil if they could not be read at all
	figures  year.Figures
	result   *pay.Result   // nil if not even a sketch is possible
	complete bool          // the result is no sketch, and has everyone
	papers   *produce.Year // nil until they can be composed

	unfinished []edit.Path // what the result leaves out, since it is still being filled in
}

// offer has the company read the draft in place of its file. Blanks are left
// out, so that the rules say which of them they need.
func (d *draft) offer() {
	if !d.sealed {
		d.company.Unsaved = map[string]*source.Node{d.path: form.WithoutBlanks(d.file.Root())}
	}
}

// calculate works out the figures and the findings.
func (d *draft) calculate() (*review, diag.List) {
	r, problems := d.calculateWith(func(path string) (year.Figures, error) { return d.company.FiguresAt(path) })
	if r.complete {
		d.lastGood = r.result
	}
	return r, problems
}

// calculateWith works out the figures in one of the company's ways. The problems
// are those of the whole draft, even if the figures leave some of it out.
func (d *draft) calculateWith(figuresAt func(path string) (year.Figures, error)) (r *review, problems diag.List) {
	d.offer()
	r = &review{draft: d}
	figures, err := figuresAt(d.path)
	if problems.Take(err) && !d.sealed {
		offered := &form.Year{Policy: d.policy, Root: d.company.Unsaved[d.path]}
		if r.unfinished = offered.SetAside(); r.unfinished != nil {
			figures, err = figuresAt(d.path)
		}
	}
	if err == nil {
		r.figures, r.inputs, r.result = figures, figures.Result.File, figures.Result
		r.complete = !slices.ContainsFunc(r.unfinished, isPerson)
		return r, problems
	}
	var unreadable error
	if r.inputs, unreadable = d.company.Read(d.path); unreadable == nil {
		r.result, _ = d.company.Sketch(r.inputs) // Its faults are among those of the calculation.
	}
	r.figures.Result = r.result
	return r, problems
}

func isPerson(path edit.Path) bool { return len(path) == 2 && path[0] == "people" }

// sound reports whether all of the draft was calculated.
func (r *review) sound() bool { return r.complete && r.unfinished == nil }

// review also composes the papers, and puts every problem at its field.
func (s *Server) review(d *draft) *review {
	r, problems := d.calculate()
	var facts diag.List
	if r.sound() {
		var err error
		if r.papers, err = produce.New(s.options).Compose(r.figures, d.company.Dir); !problems.Take(err) {
			problems, facts = r.papers.Warnings, r.papers.MissingFacts()
		}
	}
	r.forms = &form.Year{Policy: d.policy, Root: r.tree(), Lang: s.lang, Shown: d.shown}
	if r.forms.FactsKnown = r.papers != nil || d.lackingAt == d.revision; r.papers == nil && r.forms.FactsKnown {
		r.forms.Lacked = d.lacking
	}
	for _, number := range slices.Backward(d.company.Listed()) {
		if number < d.number {
			r.recall(number)
		}
	}
	if r.result != nil {
		if last := r.result.History[d.number-1]; last != nil {
			r.forms.Record = last.Company
		}
		for _, member := range r.result.Members() {
			r.forms.Members = append(r.forms.Members, form.Option{Value: member.ID, Label: member.Name.In(s.lang)})
		}
	}
	r.forms.Classes = classesIn(r.inputs)
	r.forms.Findings = s.findingsByField(r)
	r.showAsked()
	r.forms.Annotate(problems, facts)
	for _, note := range r.forms.Notes { // A column that was once needed stays, though a slip elsewhere hides the need.
		if name, _ := r.forms.Column(note); name != "" && note.Kind != form.Fact {
			d.shown[name] = true
		}
	}
	if r.papers != nil {
		d.lacking, d.lackingAt = r.forms.Lacking(), d.revision
	}
	return r
}

// showAsked brings into sight the inputs that settle the open findings.
func (r *review) showAsked() {
	if !r.complete {
		return
	}
	for _, f := range r.result.OpenFindings() {
		for _, d := range r.forms.Asked(f.Mend) {
			r.shown[d.Name] = true
		}
		if f.Check.Key == "term-amount-not-stated" { // Its amount is one of many with that key.
			r.shown["member.amount"] = true
		}
	}
}

// recall gives the forms the people of an earlier year, and last year's values.
// That year's faults show on its own pages.
func (r *review) recall(number int) {
	earlier, _ := r.company.Read(r.company.Years[number])
	if earlier == nil || earlier.Company == nil {
		return
	}
	if number == r.number-1 {
		r.forms.Last = earlier.Root
	}
	for _, person := range earlier.Company.Rows("people") {
		r.forms.Former = append(r.forms.Former, form.Option{Value: person.Value("person.id").Word, Label: person.Value("person.name").Text.In(r.forms.Lang)})
	}
}

// roster returns the name of the spreadsheet that has the year's people, if one has.
func (d *draft) roster() string {
	if people := d.file.Root().Get("people"); people != nil {
		return people.Text
	}
	return ""
}

// tree returns the inputs to show in forms.
func (r *review) tree() *source.Node {
	switch {
	case r.sealed:
		return r.inputs.Root
	case r.roster() == "" || r.inputs == nil:
		return r.file.Root()
	}
	root := r.file.Root().Clone()
	*root.Get("people") = *r.inputs.Root.Get("people")
	return root
}

// open counts the findings that need an answer.
func (r *review) open() int {
	if !r.complete {
		return 0
	}
	return len(r.result.OpenFindings())
}

// count counts the notes of some kinds.
func (r *review) count(kinds ...form.Kind) (count int) {
	for _, note := range r.forms.Notes {
		if slices.Contains(kinds, note.Kind) {
			count++
		}
	}
	return count
}

// unrecorded names the decisions without which some papers are not written.
func (r *review) unrecorded() []string {
	if r.papers == nil || r.sealed {
		return nil
	}
	return year.New(r.figures).Unrecorded()
}

// classesIn returns the classes of each person's posts, for those whose roles could be read. The file may be nil.
func classesIn(file *yearfile.File) map[string][]policy.Class {
	if file == nil {
		return nil
	}
	classes := map[string][]policy.Class{}
	for _, person := range file.Company.Rows("people") {
		id := person.Value("person.id").Word
		for _, post := range person.Rows("person.posts") {
			for _, class := range post.Value("post.classes").Items {
				classes[id] = append(classes[id], policy.Class(class.Word))
			}
		}
	}
	return classes
}
