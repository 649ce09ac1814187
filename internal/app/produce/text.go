package produce

import (
	"errors"
	"path/filepath"
	"strings"
	"unicode"

	"nianxin/internal/base/diag"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/pay"
	"nianxin/internal/read/source"
	"nianxin/internal/record/folder"
	"nianxin/internal/render/typeface"
)

// unprintable reports each line of a file that has a character which no font has.
func unprintable(n *source.Node, fonts typeface.Set) (problems diag.List) {
	if at := strings.IndexFunc(n.Text, func(r rune) bool { return r > unicode.MaxASCII && !fonts.Has(r) }); at >= 0 {
		missing := typeface.MissingError{Rune: []rune(n.Text[at:])[0], Text: n.Text}
		pos := n.Pos
		if before, _, found := strings.Cut(pos.Excerpt, string(missing.Rune)); found {
			pos.Column = len([]rune(before)) + 1
		}
		problems = append(problems, missing.Problem(pos))
	}
	for _, item := range n.Items {
		problems = append(problems, unprintable(item, fonts)...)
	}
	for _, f := range n.Fields {
		problems = append(problems, unprintable(f.Value, fonts)...)
	}
	return problems
}

// locate finds the line of a character that could not be printed. This year's
// file has been searched already, so it is a name or a reason from an earlier one.
func (b *Builder) locate(y *Year, err error) error {
	if _, ok := errors.AsType[*typeface.MissingError](err); !ok {
		return err
	}
	company, failure := folder.Open(filepath.Dir(y.Result.File.Name))
	if failure != nil {
		return err
	}
	var problems diag.List
	for _, year := range company.Listed() {
		if file, failure := company.Read(company.Years[year]); failure == nil {
			problems = append(problems, unprintable(file.Root, b.Fonts)...)
		}
	}
	if len(problems) == 0 {
		return err
	}
	return problems.Err()
}

// untranslated returns the texts that the user gave only in Chinese, which the
// English of a paper shows as they are.
func untranslated(r *pay.Result) []*pay.Figure {
	var texts []*pay.Figure
	for s := range r.Company.All() {
		for _, d := range s.Level.Defs {
			if d.Kind != formula.Text || d.Name == "attachment.file" {
				continue
			}
			f := s.Figure(d.Name)
			if f.Origin == pay.Entered && f.Value().Text.EN == "" && strings.ContainsFunc(f.Value().Text.ZH, isHan) {
				texts = append(texts, f)
			}
		}
	}
	return texts
}

func isHan(r rune) bool { return unicode.Is(unicode.Han, r) }
