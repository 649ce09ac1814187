package cli

import (
	"errors"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"nianxin/internal/app/produce"
	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/yearfile"
	"nianxin/internal/paper"
	"nianxin/internal/record/folder"
	"nianxin/internal/render/compose"
)

// buildFlags are the flags of build, as they were typed.
type buildFlags struct {
	out, edition, templates    string
	formats, only, fonts, sets []string
	final, watch               bool
}

func editions() []string {
	return []string{string(lang.Bilingual), string(lang.Chinese), string(lang.English)}
}

func formatNames() (names []string) {
	for _, format := range produce.Formats() {
		names = append(names, string(format))
	}
	return names
}

func (a *app) declareBuildFlags(cmd *cobra.Command, f *buildFlags) {
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringVar(&f.out, "out", "out", a.t("输出文件夹 `DIR`", "write into `DIR`"))
	a.langFlag(cmd, &f.edition)
	flags.StringSliceVar(&f.formats, "format", formatNames(), a.t("要生成的格式 `LIST`，以逗号分隔", "the `LIST` of formats to write"))
	flags.StringSliceVar(&f.only, "only", nil, a.t("只生成 `LIST` 中的文件：", "write only the papers in `LIST`: "))
	cmd.SetHelpFunc(func(cmd *cobra.Command, args []string) {
		flags.Lookup("only").Usage += strings.Join(builtInPapers(), ", ")
		cmd.Parent().HelpFunc()(cmd, args)
	})
	flags.BoolVar(&f.final, "final", false, a.t("定稿；尚有未答复或待补充事项的，不予生成", "final papers; refused while a finding is open or a fact is missing"))
	flags.BoolVar(&f.watch, "watch", false, a.t("每次保存后自动重新生成", "build again whenever a file is saved"))
	a.setFlag(cmd, &f.sets)
	a.templatesFlag(cmd, &f.templates)
	a.fontFlag(cmd, &f.fonts)
	for flag, choices := range map[string]func() []string{"lang": editions, "format": formatNames, "only": builtInPapers} {
		complete := func(*cobra.Command, []string, string) ([]string, cobra.ShellCompDirective) {
			return choices(), cobra.ShellCompDirectiveNoFileComp
		}
		_ = cmd.RegisterFlagCompletionFunc(flag, complete) // fails only for a flag not declared
	}
}

// builtInPapers reads every template, which takes longer than some whole
// commands, and so is called only for help and completion.
func builtInPapers() []string {
	kinds, _ := paper.Kinds(compose.BuiltIn()) // whose front matter is tested
	return paper.Names(kinds)
}

func (a *app) langFlag(cmd *cobra.Command, edition *string) {
	cmd.Flags().StringVar(edition, "lang", string(lang.Bilingual), a.t("文件的语言 `LANG`：both、zh 或 en", "the papers' language, `LANG`: both, zh or en"))
}

func (a *app) fontFlag(cmd *cobra.Command, fonts *[]string) {
	cmd.Flags().StringArrayVar(fonts, "font", nil, a.t("PDF 改用自己的 TrueType 字体，写作 `ROLE=FILE`，如 song=simsun.ttc；生僻字用 fallback=simsunb.ttf；可重复",
		"use your own TrueType font in PDFs, as `ROLE=FILE`, such as song=simsun.ttc, or fallback=simsunb.ttf for rare characters; may be repeated"))
}

func (a *app) templatesFlag(cmd *cobra.Command, dir *string) {
	cmd.Flags().StringVar(dir, "templates", "", a.t("用 `DIR` 中的模板替换同名的内置模板，或新增文件", "use the templates in `DIR` in place of their built-in namesakes, or beside them"))
}

// options checks what can be checked without opening a file.
func (f buildFlags) options(cmd *cobra.Command) (produce.Options, error) {
	opts := produce.Options{Out: f.out, Edition: lang.Edition(strings.ToLower(f.edition)), Only: f.only, Final: f.final}
	among := func(flag, value string, choices []string) error {
		if slices.Contains(choices, strings.ToLower(value)) {
			return nil
		}
		return usageError(cmd, lang.F("--%s 应为 %s 之一，却是“%s”", "--%s takes %s, not %q", flag, strings.Join(choices, ", "), value))
	}
	settings, err := yearfile.ParseSettings(f.sets)
	opts.Settings, err = settings, errors.Join(err, among("lang", f.edition, editions()))
	for _, format := range f.formats {
		opts.Formats, err = append(opts.Formats, produce.Format(strings.ToLower(format))), errors.Join(err, among("format", format, formatNames()))
	}
	if f.out == "" {
		err = errors.Join(err, usageError(cmd, lang.T("--out 不能为空", "--out cannot be empty")))
	}
	if f.final && len(f.sets) > 0 {
		err = errors.Join(err, usageError(cmd, lang.T("测算（--set）不能定稿（--final）；请把数值写入年度文件", "a trial (--set) is never --final; put the value in the year file")))
	}
	if err != nil && f.templates == "" { // The build, which would check these names, will not start.
		kinds, faults := paper.Kinds(compose.BuiltIn())
		err = errors.Join(err, faults, paper.CheckNames(kinds, f.only...))
	}
	return opts, err
}

// load reads the templates and the fonts, which may have changed since the last build.
func (a *app) load(f buildFlags, opts *produce.Options) (err error) {
	opts.Templates = compose.BuiltIn()
	if f.templates != "" {
		opts.Templates, err = compose.Open(f.templates, opts.Edition)
	}
	if err == nil && f.templates != "" {
		var warnings diag.List
		_, warnings, err = paper.ReadKinds(opts.Templates)
		warnings.Render(a.stderr, a.lang)
	}
	fonts, unusable := produce.LoadFonts(f.fonts)
	opts.Fonts = fonts
	return errors.Join(err, unusable)
}

// watched lists the folders whose files go into a build of the paths.
func (f buildFlags) watched(paths []string) []string {
	var dirs []string
	for _, path := range expandWildcards(paths) {
		if !folder.IsFolder(path) {
			path = filepath.Dir(path)
		}
		dirs = append(dirs, path)
	}
	files, _, _ := yearFiles(paths) // the build reports what is wrong with them
	for _, file := range files {
		dirs = append(dirs, folder.Companions(file)...)
	}
	if f.templates != "" {
		dirs = append(dirs, f.templates)
	}
	return dirs
}
