package paper

import (
	"maps"
	"path"
	"slices"
	"strings"

	"nianxin/internal/base/lang"
)

// AudienceSection is the part of the index that lists the papers for one audience.
type AudienceSection struct {
	Audience Audience
	Papers   []Listing
}

// Listing is a paper in the output folder.
type Listing struct {
	Title   lang.Text // a statement goes by its reader
	Formats []Format
	Blanks  int  // the facts that it lacks
	Earlier bool // an earlier build wrote it, and this one did not
}

// Format is one of a paper's files.
type Format struct{ Label, File string }

// sections lists the papers in the output folder, whether or not they apply to
// the year as it now stands.
func (y *Year) sections(built BuildOutput) ([]AudienceSection, error) {
	files := map[string]bool{}
	for _, file := range built.Files {
		files[file] = true
	}
	blanks := map[string]int{}
	for _, p := range built.Papers {
		blanks[p.Document.Name] = len(p.Gaps)
	}
	listings := map[Audience][]Listing{}
	list := func(k Kind, name string, title lang.Text) {
		formats := []Format{{"HTML", name + ".html"}, {"PDF", name + ".pdf"}, {"Word", name + ".docx"}}
		formats = slices.DeleteFunc(formats, func(f Format) bool { return !files[f.File] })
		for _, f := range formats {
			delete(files, f.File) // so that it is listed once
		}
		if n, fresh := blanks[name]; len(formats) > 0 {
			listings[k.Audience] = append(listings[k.Audience], Listing{title, formats, n, !fresh})
		}
	}
	adjusted := y.Adjusted() // who may have left before the year
	for _, k := range y.kinds {
		if !k.view.perPerson {
			title, err := y.opts.Templates.Term(k.template)
			if err != nil {
				return nil, err
			}
			list(k, k.Name, title)
			continue
		}
		for _, p := range slices.Concat(y.Everyone.People, y.Everyone.Members) {
			post := p.LastPost()
			if p.Former && y.HasResults() && !post.IsZero() {
				post = lang.F("原%s", "former %s", post)
			}
			list(k, k.documentName(p.ID), lang.Join(slices.DeleteFunc([]lang.Text{p.Name, post}, lang.Text.IsZero), lang.T("，", ", ")))
		}
		for _, p := range adjusted {
			list(k, k.documentName(p.ID), p.Name)
		}
		for _, file := range slices.Sorted(maps.Keys(files)) {
			if name := strings.TrimSuffix(file, path.Ext(file)); path.Dir(name) == k.Name {
				list(k, name, lang.Same(path.Base(name)))
			}
		}
	}
	var sections []AudienceSection
	for _, audience := range audiences {
		if papers := listings[audience]; papers != nil {
			sections = append(sections, AudienceSection{audience, papers})
		}
	}
	return sections, nil
}
