package paper

import (
	"slices"
	"strings"

	"nianxin/internal/diag"
	"nianxin/internal/doc"
	"nianxin/internal/lang"
	"nianxin/internal/pay"
	"nianxin/internal/policy"
)

const index = "index"

// Desk is what a build has produced and noticed.
type Desk struct {
	Papers       []Paper
	Files        []string // every file in the output folder, with its extension
	Digest       string   // the SHA-256 of filing.zip, or empty
	Untranslated []*pay.Figure
	Warnings     diag.List
}

// Overview is what the template of a company's index sees.
type Overview struct {
	Year    *Year
	Summary Summary
	Shelves []Shelf // those that have a paper
	Digest  string

	Open, Missing, Untranslated, Warnings []Task

	files []string
}

// Task is something for the officer to attend to.
type Task struct {
	Place   string // a file's base name and line, so that no output depends on where the folder is
	What    lang.Text
	Remedy  lang.Text // of a problem
	Article lang.Text // of a finding
	Breach  bool
	Entry   string // what to write: a key, or a line under answers
}

// Index writes the officer's desk, from which every other file is reached.
func (f Folio) Index(desk Desk) (*doc.Document, error) {
	y := f.year
	o := &Overview{
		Year: y, Summary: Summarise(y.result), Digest: desk.Digest, files: desk.Files,
		Open: openTasks(y.result), Missing: missingTasks(desk.Papers), Warnings: problemTasks(desk.Warnings),
	}
	for _, f := range desk.Untranslated {
		what := f.Def.Label
		if owner := f.Scope.Owner(); owner != nil {
			what = lang.F("%s（%s）", "%s (%s)", what, owner.Name)
		}
		o.Untranslated = append(o.Untranslated, Task{Place: place(f.Pos), What: what})
	}
	var err error
	if o.Shelves, err = y.shelves(desk); err != nil {
		return nil, err
	}
	p, err := y.compose(kind{name: index}, issue{index, o})
	if err != nil {
		return nil, err
	}
	return p.Document, nil
}

// HasFile reports whether the output folder has that file.
func (o *Overview) HasFile(name string) bool { return slices.Contains(o.files, name) }

func openTasks(r *pay.Result) []Task {
	var tasks []Task
	for _, f := range r.OpenFindings() {
		tasks = append(tasks, Task{Place: place(f.Pos), What: f.Text(), Article: f.Check.Article, Breach: f.Check.Severity == policy.Breach, Entry: r.AnswerLine(f)})
	}
	return tasks
}

// missingTasks lists each blank once. That of an answer is an open finding already.
func missingTasks(papers []Paper) []Task {
	var tasks []Task
	for _, p := range papers {
		for _, gap := range p.Gaps {
			task := Task{Place: place(gap.Pos), What: gap.Label, Entry: gap.Key}
			if !strings.HasPrefix(gap.Key, "answer.") && !slices.Contains(tasks, task) {
				tasks = append(tasks, task)
			}
		}
	}
	return tasks
}
