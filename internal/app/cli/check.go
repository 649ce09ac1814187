package cli

import (
	"cmp"
	"fmt"

	"github.com/spf13/cobra"

	"nianxin/internal/app/produce"
	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/roster"
)

func (a *app) checkCommand() *cobra.Command {
	var asJSON bool
	flags := buildFlags{out: "out", formats: formatNames()}
	cmd := &cobra.Command{
		Use:   "check PATH...",
		Short: a.t("检查输入错误、核查事项和待补充内容", "List input errors, findings and missing facts"),
		Long: a.t("检查输入错误、核查事项、待补充和未翻译的内容，不生成文件。有未答复事项时退出码为 1，有输入错误时为 2。",
			"List input errors, findings, missing facts and untranslated text, and write nothing. The exit status is 1 if a finding is open, and 2 for an error."),
		Example: "  nianxin check demo",
		Args:    arguments(1, unlimited),
		RunE:    func(cmd *cobra.Command, paths []string) error { return a.check(cmd, paths, flags, asJSON) },
	}
	a.jsonFlag(cmd, &asJSON)
	a.langFlag(cmd, &flags.edition)
	a.templatesFlag(cmd, &flags.templates)
	a.fontFlag(cmd, &flags.fonts)
	return cmd
}

// checked is what check found in one year file.
type checked struct {
	File         string            `json:"file"`
	Errors       diag.List         `json:"errors"`
	Findings     []pay.FindingJSON `json:"findings"`
	Missing      diag.List         `json:"missing_facts"`
	Untranslated diag.List         `json:"untranslated"`
	SealedEdits  diag.List         `json:"sealed_year_edits"`
	Roster       *roster.ReadBack  `json:"roster,omitempty"`
}

func (a *app) check(cmd *cobra.Command, paths []string, flags buildFlags, asJSON bool) error {
	opts, err := flags.options(cmd)
	if err := cmp.Or(err, a.load(flags, &opts)); err != nil {
		return err
	}
	files, _, err := yearFiles(paths)
	if err != nil {
		return err
	}
	builder, exit := produce.New(opts), exitDone
	var all []checked
	for _, file := range files {
		none := diag.List{}
		c := checked{file, none, []pay.FindingJSON{}, none, none, none, nil}
		y, err := builder.Prepare(file)
		if err != nil {
			c.Errors, exit = diag.From(err), exitBadInput
			c.Roster = a.explainRoster(file, asJSON)
			a.report(err)
		} else {
			c.fill(y)
			if len(y.Result.OpenFindings())+len(y.Warnings) > 0 {
				exit = max(exit, exitOpen)
			}
			if !asJSON {
				a.printChecked(c, y.Result)
			}
		}
		all = append(all, c)
	}
	if asJSON {
		err = a.printJSON(struct {
			Files []checked `json:"files"`
		}{all})
	}
	return cmp.Or(err, error(status(exit)))
}

func (c *checked) fill(y *produce.Year) {
	c.Roster = y.Result.File.Roster
	for _, f := range y.Result.Findings {
		finding := f.JSON()
		finding.At = f.Pos
		c.Findings = append(c.Findings, finding)
	}
	c.Missing, c.SealedEdits = append(c.Missing, y.MissingFacts()...), append(c.SealedEdits, y.Warnings...)
	for _, f := range y.Untranslated {
		c.Untranslated.Add(f.Pos(), "untranslated", lang.F("未翻译：%s，英文中将照录中文", "untranslated: %s, so the English shows the Chinese", f.Def.Label),
			lang.T("可写作 {zh: …, en: …}。", "Write it as {zh: …, en: …}."))
	}
}

func (a *app) printChecked(c checked, r *pay.Result) {
	c.SealedEdits.Render(a.stderr, a.lang)
	a.printReadBack(c.Roster)
	a.printFindings(r, r.Findings)
	a.writeBriefly(a.stdout, c.Missing)
	a.writeBriefly(a.stdout, c.Untranslated)
	fmt.Fprintln(a.stdout)
	a.print(lang.F("%s：输入无误；核查事项%d项，其中未办结%d项；待补充%d项；未翻译%d项", "%s: no errors; findings %d, open %d; facts to supply %d; untranslated %d",
		c.File, len(c.Findings), len(r.OpenFindings()), len(c.Missing), len(c.Untranslated)))
}
