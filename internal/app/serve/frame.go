package serve

import (
	"net/http"
	"net/url"
	"slices"

	"nianxin/internal/app/serve/form"
	"nianxin/internal/base/lang"
	"nianxin/internal/read/edit"
)

// yearFrame is what stands around each of a year's pages.
type yearFrame struct {
	Address  string // to which the names of its pages are added
	Company  string
	Number   int
	Policy   string
	Revision int

	Sealed, Changed bool
	Clashes         []string

	Tabs   []tab
	Next   *tab // the step after this one
	Totals *totals
	Tasks  []task
	Open   int // findings that need an answer
	ToDo   int // those, and the notes

	// Unchecked says that the papers could not be composed, so that more tasks may follow.
	Unchecked bool

	// SpareBlanks names the blanks, once the rules need none of them.
	SpareBlanks string
}

type tab struct {
	Name, Title string
	Current     bool
	Tasks       int
}

// task is a note, with the address of its field if it has one. The empty cells
// of one column of people are one task, which leads to the first of them.
type task struct {
	form.Note
	Address string
	Column  string // its label
	Cells   int

	input string // of the column
}

// yearPage starts one of a year's pages, under the tab of a step.
func (s *Server) yearPage(r *http.Request, v *review, step string, title lang.Text) page {
	f := &yearFrame{
		Address: s.yearLink(v.draft) + "/", Company: companyName(v.forms.Root, v.company.Dir, s.lang), Number: v.number, Policy: v.policy.Title.In(s.lang),
		Revision: v.revision, Sealed: v.sealed, Changed: v.file.Changed(), Clashes: v.clashes, Totals: s.totals(v), Open: v.open(),
		Unchecked: v.papers == nil,
	}
	if v.lastGood != nil { // Its policy has the title that the year gives it.
		f.Policy = v.lastGood.Policy.Title.In(s.lang)
	}
	f.Tasks, f.ToDo = s.tasks(v), len(v.forms.Notes)+f.Open
	tasks := map[string]int{form.FiguresStep: f.Open}
	var blanks []lang.Text
	for _, note := range v.forms.Notes {
		tasks[v.forms.StepOf(note.Path)]++
		if note.Kind == form.Blank && v.sound() {
			blanks = append(blanks, lang.Same(note.Place))
		}
	}
	f.SpareBlanks = lang.List(blanks).In(s.lang)
	for _, each := range form.Steps() {
		f.Tabs = append(f.Tabs, tab{each.Name, each.Title.In(s.lang), each.Name == step, tasks[each.Name]})
	}
	if at := slices.IndexFunc(f.Tabs, func(t tab) bool { return t.Current }); at >= 0 && at+1 < len(f.Tabs) {
		f.Next = &f.Tabs[at+1]
	}
	p := s.newPage(r, title)
	p.Year = f
	return p
}

func (s *Server) tasks(v *review) (tasks []task) {
	for _, note := range v.forms.Notes {
		input, label := v.forms.Column(note)
		if at := slices.IndexFunc(tasks, func(t task) bool { return t.input == input && t.Kind == note.Kind }); input != "" && at >= 0 {
			tasks[at].Cells++
			continue
		}
		note.Place, note.Message, note.Hint = s.shorten(note.Place), s.shorten(note.Message), s.shorten(note.Hint)
		tasks = append(tasks, task{Note: note, Address: s.fieldLink(v, note.Path), Column: label, Cells: 1, input: input})
	}
	return tasks
}

// fieldLink returns the address of the field at a path, or "" if no form has it.
func (s *Server) fieldLink(v *review, path edit.Path) string {
	step := v.forms.StepOf(path)
	if step == "" {
		return ""
	}
	address := s.yearLink(v.draft, step)
	if v.forms.OnlyOnPersonPage(path) {
		address = s.yearLink(v.draft, step, path[1])
	}
	return address + "#" + url.PathEscape(path.String())
}
