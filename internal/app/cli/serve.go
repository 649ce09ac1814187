package cli

import (
	"fmt"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"nianxin/internal/app/produce"
	"nianxin/internal/app/serve"
	"nianxin/internal/base/lang"
	"nianxin/internal/record/folder"
)

func (a *app) serveCommand() *cobra.Command {
	var port int
	var noOpen bool
	var flags buildFlags
	cmd := &cobra.Command{
		Use:   "serve [DIR]",
		Short: a.t("在浏览器中填写、核定、定稿", "Fill in a year, work it out and make it final, in your browser"),
		Long: a.t("在本机打开网页，处理 DIR（默认为当前文件夹）中的各家公司。网页只能在这台电脑上凭所显示的地址访问。按 Ctrl-C 结束。",
			"Opens local pages for the companies in DIR, or in the current folder. They can be reached only from this computer,\nand only with the address that is printed. Ctrl-C stops it."),
		Example: "  nianxin serve",
		Args:    arguments(0, 1),
		RunE: func(_ *cobra.Command, args []string) error {
			return a.serve(append(args, ".")[0], port, !noOpen, flags)
		},
	}
	cmd.Flags().IntVar(&port, "port", 0, a.t("使用端口 `N`；默认任选一个空闲的", "listen on port `N`; by default, on any that is free"))
	cmd.Flags().BoolVar(&noOpen, "no-open", false, a.t("不自动打开浏览器", "do not open the browser"))
	a.templatesFlag(cmd, &flags.templates)
	a.fontFlag(cmd, &flags.fonts)
	return cmd
}

func (a *app) serve(dir string, port int, open bool, flags buildFlags) error {
	opts := produce.Options{Edition: lang.Bilingual}
	if err := a.load(flags, &opts); err != nil {
		return err
	}
	// The pages start in Chinese whatever the system's language, unless another is asked for.
	language := lang.ZH
	if os.Getenv("NIANXIN_LANG") != "" {
		language = a.lang
	}
	ctx, stop := interruptible()
	defer stop()
	server, err := serve.Listen(dir, port, language, opts)
	if err != nil {
		return err
	}
	fmt.Fprintln(a.stdout, server.URL())
	a.tell(lang.T("请在浏览器中使用上面的地址。使用期间请保持此窗口开着；用完后先保存，再关闭此窗口或按 Ctrl-C。",
		"Use the address above in your browser, and leave this window open meanwhile. When you have saved your work, close it or press Ctrl-C."))
	if open {
		if err := server.OpenBrowser(); err != nil {
			a.tell(lang.F("无法打开浏览器（%v），请把地址复制到浏览器中。", "The browser could not be opened (%v). Copy the address into it.", err))
		}
	}
	unsaved, err := server.Serve(ctx)
	for _, file := range unsaved {
		a.tell(lang.F("%s：页面上的修改没有保存，文件保持原样。", "%s: the changes on its pages were not saved, and the file is as it was.", file))
	}
	return err
}

// doubleClick returns the arguments for a program that was started from Explorer:
// serve, in the folder that was dropped on it or else in its own.
func doubleClick(program string, args []string) []string {
	if len(args) == 1 && folder.IsFolder(args[0]) {
		return []string{"serve", args[0]}
	}
	if len(args) == 0 {
		return []string{"serve", filepath.Dir(program)}
	}
	return args // of a shortcut
}
