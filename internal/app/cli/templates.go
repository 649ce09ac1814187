package cli

import (
	"path/filepath"

	"github.com/spf13/cobra"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/base/outdir"
	"nianxin/internal/render/compose"
)

func (a *app) templatesCommand() *cobra.Command {
	cmd := &cobra.Command{Use: "templates", Short: a.t("导出内置模板，以便修改", "Export the built-in templates, to change them")}
	needsSubcommand(cmd)
	cmd.AddCommand(&cobra.Command{
		Use:     "export DIR",
		Short:   a.t("把内置模板写入文件夹，不覆盖已有文件", "Write the built-in templates into a folder, overwriting nothing"),
		Example: "  nianxin templates export ours\n  nianxin build demo --templates ours",
		Args:    arguments(1, 1),
		RunE:    func(_ *cobra.Command, args []string) error { return a.exportTemplates(args[0]) },
	})
	return cmd
}

func (a *app) exportTemplates(dir string) error {
	var problems diag.List
	for _, name := range compose.Names() {
		problems.Take(outdir.CreateNew(filepath.Join(dir, filepath.FromSlash(name)), []byte(compose.Export(name))))
	}
	if len(problems) == 0 {
		a.print(lang.F("模板已写入 %[1]s。请只保留改动过的文件，再用 build --templates %[1]s 生成。",
			"The templates are in %[1]s. Keep only those that you change, and use build --templates %[1]s.", dir))
	}
	return problems.Err()
}
