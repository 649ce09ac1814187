package cli

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"nianxin/internal/app/produce"
	"nianxin/internal/app/starter"
	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/base/outdir"
	"nianxin/internal/base/tty"
	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/policy/example"
	"nianxin/internal/read/source"
	"nianxin/internal/record/folder"
	"nianxin/internal/year"
)

func (a *app) policyCommands() []*cobra.Command {
	cmd := &cobra.Command{Use: "policy", Short: a.t("新建、核对、测试和导出薪酬办法", "Start, show, test and export pay policies")}
	cmd.AddCommand(&cobra.Command{
		Use:   "list",
		Short: a.t("列出内置办法", "List the built-in policies"),
		Args:  arguments(0, 0),
		RunE:  func(*cobra.Command, []string) error { return a.listPolicies() },
	}, a.initPolicyCommand(), a.showCommand(), a.exportCommand(), &cobra.Command{
		Use:     "test FILE|ID",
		Short:   a.t("检查办法文件，并运行其中的算例", "Check a policy and run its examples"),
		Example: "  nianxin policy test ours.yaml",
		Args:    arguments(1, 1),
		RunE:    func(_ *cobra.Command, args []string) error { return a.testPolicy(args[0]) },
	})
	needsSubcommand(cmd)
	return []*cobra.Command{cmd}
}

func (a *app) listPolicies() error {
	var table tty.Table
	for _, id := range policy.BuiltIns() {
		p, err := policy.BuiltIn(id)
		if err != nil {
			return err
		}
		table.Row(id, a.in(p.Title))
	}
	_, err := io.WriteString(a.stdout, table.String())
	return err
}

// namedPolicy loads a built-in policy by its id, or a user's by its path.
func namedPolicy(name string) (*policy.Policy, error) {
	if filepath.Ext(name) == "" && !strings.ContainsAny(name, `/\`) {
		return builtInPolicy(name)
	}
	return folder.ReadPolicy(name)
}

func builtInPolicy(id string) (*policy.Policy, error) {
	p, err := policy.BuiltIn(id)
	if p == nil && err == nil {
		err = diag.New(diag.Pos{}, "unknown-policy", lang.F("没有名为 %s 的内置办法", "there is no built-in policy %s", id), policy.Suggest(id, policy.BuiltIns()))
	}
	return p, err
}

func (a *app) exportCommand() *cobra.Command {
	var out string
	cmd := &cobra.Command{
		Use:       "export ID",
		Short:     a.t("把内置办法连同算例输出为一个独立的文件，供修改使用", "Print a built-in policy and its examples as one file to start from"),
		Example:   "  nianxin policy export ID --out ours.yaml",
		Args:      arguments(1, 1),
		ValidArgs: policy.BuiltIns(),
		RunE:      func(_ *cobra.Command, args []string) error { return a.exportPolicy(args[0], out) },
	}
	// Windows PowerShell recodes what ">" redirects, and can lose Chinese on the way.
	cmd.Flags().StringVar(&out, "out", "", a.t("写入新文件 `FILE`，不覆盖已有文件", "write a new `FILE` instead; never overwrites"))
	return cmd
}

func (a *app) exportPolicy(id, out string) error {
	p, err := builtInPolicy(id)
	if err != nil {
		return err
	}
	text, err := policy.Export(p)
	if err != nil {
		return err
	}
	if out != "" {
		return outdir.CreateNew(out, []byte(text))
	}
	_, err = io.WriteString(a.stdout, text)
	return err
}

func (a *app) testPolicy(name string) error {
	p, err := namedPolicy(name)
	if err != nil {
		return err
	}
	for _, d := range p.Unpaid {
		a.print(lang.F("注意：%s：规则 %s（%s）不计入任何人的薪酬。", "Note: %s: the rule %s (%s) is part of nobody's pay.", d.Pos.String(), d.Name, d.Label))
	}
	outcomes, mistakes := example.Run(p)
	failed, assertions := 0, 0
	for _, o := range outcomes {
		if assertions += o.Assertions; len(o.Failures) > 0 {
			failed++
			a.print(lang.F("未通过：%s", "FAILED: %s", o.Name))
			o.Failures.Render(a.stdout, a.lang)
			fmt.Fprintln(a.stdout)
		}
	}
	switch {
	case mistakes != nil:
		return mistakes
	case failed > 0:
		a.print(lang.F("算例共%d个，%d个未通过。", "Examples failed: %[2]d of %[1]d.", len(outcomes), failed))
		return status(exitOpen)
	}
	a.print(lang.F("算例共%d个，全部通过（核对了%d项结果）。", "Examples passed: %d, with %d results compared.", len(outcomes), assertions))
	return nil
}

func (a *app) initPolicyCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "init [FILE]",
		Short:   a.t("新建带中文注释的办法文件，不覆盖已有文件", "Write a starting policy file, commented in Chinese; never overwrites"),
		Example: "  nianxin policy init acme/ours.yaml",
		Args:    arguments(0, 1),
		RunE: func(_ *cobra.Command, args []string) error {
			file := append(args, "policy.yaml")[0]
			if filepath.Ext(file) == "" {
				file = filepath.Join(file, "policy.yaml")
			}
			if err := outdir.CreateNew(file, []byte(starter.Policy)); err != nil {
				return err
			}
			a.print(lang.F("已写入 %[1]s。请按本公司办法修改，再用 nianxin policy test %[1]s 检查，用 nianxin policy show %[1]s 生成核对稿。",
				"Wrote %[1]s. Change it to say what your policy does. Then nianxin policy test %[1]s checks it, and nianxin policy show %[1]s sets it out.", file))
			return nil
		},
	}
}

func (a *app) showCommand() *cobra.Command {
	var flags buildFlags
	var inputs string
	cmd := &cobra.Command{
		Use:     "show FILE|ID",
		Short:   a.t("按条款顺序用文字写出各条规则和算例，供与原文核对", "Write a policy as a paper, to check against its text"),
		Example: "  nianxin policy show ours.yaml --lang zh",
		Args:    arguments(1, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			opts, err := flags.options(cmd)
			if slices.Contains(opts.Formats, produce.Excel) {
				err = usageError(cmd, lang.T("--format 应为 pdf、docx 或 html", "--format takes pdf, docx or html"))
			}
			if err := cmp.Or(err, a.load(flags, &opts)); err != nil {
				return err
			}
			return a.showPolicy(args[0], inputs, opts)
		},
	}
	cmd.Flags().StringVar(&inputs, "inputs", "", a.t("算例优先取自年度文件 `FILE`", "take the worked examples from the year in `FILE` first"))
	cmd.Flags().StringVar(&flags.out, "out", "out", a.t("输出文件夹 `DIR`", "write into `DIR`"))
	cmd.Flags().StringSliceVar(&flags.formats, "format", []string{"pdf", "docx", "html"}, a.t("要生成的格式 `LIST`，以逗号分隔", "the `LIST` of formats to write"))
	a.langFlag(cmd, &flags.edition)
	a.templatesFlag(cmd, &flags.templates)
	a.fontFlag(cmd, &flags.fonts)
	return cmd
}

func (a *app) showPolicy(name, inputs string, opts produce.Options) error {
	p, err := namedPolicy(name)
	if err != nil {
		return err
	}
	years, err := example.Years(p)
	if err != nil {
		return err
	}
	if inputs != "" {
		figures, err := year.Load(inputs)
		if err != nil {
			return err
		}
		if used := figures.Result.Policy; used.ID != p.ID || !bytes.Equal(source.Encode(used.Source), source.Encode(p.Source)) {
			return diag.New(diag.Pos{File: inputs}, "other-policy", lang.F("该年度不是按 %s 现在的内容计算的", "this year is not worked out under %s as it now stands", name),
				lang.T("请指定一个采用此办法的年度文件。", "Name a year file that uses this policy."))
		}
		years = slices.Insert(years, 0, figures.Result)
	}
	dir, moves, err := produce.New(opts).Policy(p, years)
	if err == nil {
		a.reportMoves(dir, moves)
		a.print(lang.F("核对稿已写入 %s。", "The paper is in %s.", dir))
	}
	return err
}
