package paper

import (
	"slices"

	"nianxin/internal/base/diag"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/roster"
	"nianxin/internal/engine/working"
	"nianxin/internal/render/doc"
	"nianxin/internal/year"
)

// BuildOutput is what a build has produced and noticed.
type BuildOutput struct {
	Papers       []Paper
	Files        []string // every file in the output folder, with its extension
	Digest       string   // the SHA-256 of filing.zip, or empty
	Untranslated []*pay.Figure
	Warnings     diag.List
}

// Overview is what the template of a company's index sees.
type Overview struct {
	Year    *Year
	Summary year.Summary
	Shelves []AudienceSection // those that have a paper
	Digest  string

	Open, Missing, Untranslated, Warnings []Task

	Roster        *roster.ReadBack // nil unless the people come from a spreadsheet
	RosterRemarks []Task

	files []string
}

// Index writes the pay officer's first page, from which every other file is reached.
func (c Composer) Index(built BuildOutput) (*doc.Document, error) {
	y := c.year
	o := &Overview{
		Year: y, Summary: y.Summary(), Digest: built.Digest, files: built.Files,
		Open: openTasks(y.Figures().Result), Missing: missingTasks(built.Papers), Warnings: problemTasks(built.Warnings),
	}
	for _, f := range built.Untranslated {
		o.Untranslated = append(o.Untranslated, Task{Place: place(f.Pos()), What: working.LabelWithOwner(f)})
	}
	if o.Roster = y.Figures().Result.File.Roster; o.Roster != nil {
		o.RosterRemarks = problemTasks(o.Roster.Remarks)
	}
	var err error
	if o.Shelves, err = y.sections(built); err != nil {
		return nil, err
	}
	p, err := y.compose(Kind{Name: index, template: index}, issue{data: o})
	if err != nil {
		return nil, err
	}
	return p.Document, nil
}

// HasFile reports whether the output folder has that file.
func (o *Overview) HasFile(name string) bool { return slices.Contains(o.files, name) }

// Summary is the year in one line.
func (c Composer) Summary() year.Summary { return c.year.Summary() }
