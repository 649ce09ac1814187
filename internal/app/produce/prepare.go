package produce

import (
	"path/filepath"
	"slices"
	"strings"

	"nianxin/internal/base/archive"
	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/yearfile"
	"nianxin/internal/paper"
	"nianxin/internal/record/packet"
	"nianxin/internal/render/compose"
	"nianxin/internal/year"
)

// Year is a year whose papers are composed, and not yet in any format.
type Year struct {
	year.Figures
	Papers       []paper.Paper
	Gaps         []compose.Gap // the facts that the papers lack, each once
	Untranslated []*pay.Figure
	Warnings     diag.List // edits to sealed years

	composer    paper.Composer
	attachments []archive.File
}

// outstanding lists what keeps the papers from being final.
func (y *Year) outstanding() diag.List {
	problems := slices.Concat(y.Warnings, y.MissingFacts())
	for _, f := range y.Result.OpenFindings() {
		problems.Add(f.Pos, f.Check.ID, lang.F("%s 尚未答复：%s", "%s is open: %s", f.Check.ID, f.TextWithHint()), y.Result.Remedy(f))
	}
	return problems
}

// MissingFacts says where to enter each of the Gaps.
func (y *Year) MissingFacts() diag.List {
	var problems diag.List
	for _, gap := range y.Gaps {
		var remedy lang.Text
		if d := y.Result.Policy.Def(gap.Key); d != nil && d.Input != nil {
			remedy = yearfile.Remedy(d, gap.Pos)
		}
		problems.AddMissing(gap.Key, gap.Pos, "missing-fact", lang.F("待补充：%s（%s）", "to be supplied: %s (%s)", gap.Label, gap.Key), remedy)
	}
	return problems
}

// Prepare does all of a build that can show a fault in the user's files.
func (b *Builder) Prepare(file string) (*Year, error) {
	figures, err := b.load(file)
	if err != nil {
		return nil, err
	}
	return b.Compose(figures, filepath.Dir(file))
}

func (b *Builder) load(file string) (year.Figures, error) {
	go b.papers().Preload()
	return year.Load(file, b.Settings...)
}

// Compose is Prepare for figures that are at hand, of the company in dir.
func (b *Builder) Compose(figures year.Figures, dir string) (*Year, error) {
	y, err := b.begin(figures, dir)
	if err != nil {
		return nil, err
	}
	if y.Papers, err = y.composer.Papers(); err != nil {
		return nil, err
	}
	return y, b.finish(y)
}

// begin returns the year without its papers, ready to compose them.
func (b *Builder) begin(figures year.Figures, dir string) (y *Year, err error) {
	r, problems := figures.Result, figures.Faults
	y = &Year{Figures: figures, Warnings: figures.Drift, Untranslated: untranslated(r)}
	y.attachments, err = packet.Attachments(r, dir)
	problems.Take(err)
	if slices.Contains(b.Formats, PDF) {
		problems = append(problems, unprintable(r.File.Root, b.Fonts)...)
		if !r.Policy.BuiltIn {
			problems = append(problems, unprintable(r.Policy.Source, b.Fonts)...)
		}
	}
	if err := problems.Err(); err != nil {
		return nil, err
	}

	y.composer, err = paper.NewComposer(figures, b.papers())
	return y, err
}

// finish gathers the year's Gaps, once it has its Papers.
func (b *Builder) finish(y *Year) error {
	if len(y.Papers) == 0 && len(b.Only) > 0 {
		return diag.New(diag.Pos{File: y.Result.File.Name}, "no-such-paper", lang.T("--only 所指的文件在这一年都不适用", "none of the papers named by --only applies to this year"),
			lang.T("去掉 --only，可生成所有适用的文件。", "Leave --only out to get all that do."))
	}
	seen := map[compose.Gap]bool{}
	for _, p := range y.Papers {
		for _, gap := range p.Gaps {
			// An answer that is missing is counted as an open finding.
			if !seen[gap] && !strings.HasPrefix(gap.Key, "answer.") {
				y.Gaps = append(y.Gaps, gap)
				seen[gap] = true
			}
		}
	}
	return nil
}
