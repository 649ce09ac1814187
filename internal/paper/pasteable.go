package paper

import (
	"nianxin/internal/base/lang"
	"nianxin/internal/render/doc"
	"nianxin/internal/year"
)

// Excerpt is a paper's main table, for a sheet of the workbook.
type Excerpt struct {
	Name  lang.Text
	Table *doc.Table
}

// Pasteable returns the tables that are copied into other people's forms: the
// disclosure's, the leaders' and the ledger's, each as at its paper's step. It ignores
// Options.Only, and fills in only the templates that hold those tables.
func (c Composer) Pasteable() ([]Excerpt, error) {
	y, opts := c.year, c.year.opts
	if !y.HasResults() {
		return nil, nil
	}
	var excerpts []Excerpt
	for _, source := range []struct {
		step                 year.SeasonStep
		view, template, term string
	}{
		{year.AtReport, "disclosure", "parts/officers", "sheet_disclosure"},
		{year.AtParent, "filing", "parts/leaders", "sheet_leaders"},
		{year.Afterwards, "year", "ledger", "sheet_ledger"},
	} {
		for _, issue := range views()[source.view].issues(y.at(source.step)) {
			p, err := opts.Templates.ComposeRenamed(source.template, issue.data, y.Figures().Result.Policy.Names.Replace)
			if err != nil {
				return nil, err
			}
			name, err := opts.Templates.Term(source.term)
			if err != nil {
				return nil, err
			}
			if table := mainTable(p.Blocks); table != nil {
				excerpts = append(excerpts, Excerpt{name, table})
			}
		}
	}
	return excerpts, nil
}

// mainTable returns the table with the anchor "main", or else the first.
func mainTable(blocks []doc.Block) (main *doc.Table) {
	for _, block := range blocks {
		if table, ok := block.(*doc.Table); ok && (main == nil || table.Anchor == "main") {
			main = table
		}
	}
	return main
}
