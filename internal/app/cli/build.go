package cli

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"nianxin/internal/app/produce"
	"nianxin/internal/app/watch"
	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/base/outdir"
	"nianxin/internal/record/folder"
)

func (a *app) buildCommands() []*cobra.Command {
	var flags buildFlags
	cmd := &cobra.Command{
		Use:   "build PATH...",
		Short: a.t("生成议案、披露、报送材料等全部文件", "Write the proposals, disclosures, filing and all other papers"),
		Long: a.t("生成全部文件。PATH 可以是年度文件、公司文件夹（取其最近一年），或含有多家公司的文件夹。",
			"Write the papers. PATH is a year file, a company's folder (its latest year), or a folder of companies."),
		Example: "  nianxin build demo\n  nianxin build demo/2025.yaml --final --lang zh --format pdf,docx",
		Args:    arguments(1, unlimited),
		RunE: func(cmd *cobra.Command, paths []string) error {
			opts, err := flags.options(cmd)
			if err != nil {
				return err
			}
			ctx, stop := interruptible()
			defer stop()
			once := func() error { return a.build(ctx, paths, opts, flags) }
			if flags.watch {
				a.watch(ctx, flags.watched(paths), opts.Out, once)
				return nil
			}
			return once()
		},
	}
	a.declareBuildFlags(cmd, &flags)
	return []*cobra.Command{cmd}
}

// yearFiles returns the year files that the paths stand for, and whether they
// make a group.
func yearFiles(paths []string) (files []string, group bool, err error) {
	var problems diag.List
	for _, path := range expandWildcards(paths) {
		found, err := folder.Find(path)
		if !problems.Take(err) {
			files, group = append(files, found...), group || folder.IsFolder(path) && filepath.Dir(found[0]) != filepath.Clean(path)
		}
	}
	return files, group || len(files) > 1, problems.Err()
}

func (a *app) build(ctx context.Context, paths []string, opts produce.Options, flags buildFlags) error {
	files, group, err := yearFiles(paths)
	if err := errors.Join(err, a.load(flags, &opts)); err != nil {
		return err
	}
	builder := produce.New(opts)
	outcomes, err := builder.Group(ctx, files, a.progress(len(files)))
	if ctx.Err() != nil {
		return diag.New(diag.Pos{}, "interrupted", lang.T("已中断；尚未完成的公司，其原有输出未改动", "interrupted; the output of each unfinished company is as it was"), lang.Text{})
	}
	if err != nil {
		return err
	}
	exit, built := exitDone, 0
	for _, o := range outcomes {
		outcome := a.reportOutcome(o)
		if exit = max(exit, outcome); outcome == exitDone {
			built++
		}
	}
	if group && built > 0 {
		moves, err := builder.Summarise(outcomes)
		a.reportMoves(opts.Out, moves)
		if err != nil {
			return err
		}
		a.print(lang.F("%s：汇总，已生成%d家，共%d家", "%s: the group; %d of %d built", filepath.Join(opts.Out, produce.IndexName), built, len(outcomes)))
	}
	return status(exit)
}

// progress counts the companies on one line, if someone is watching.
func (a *app) progress(total int) func(done int) {
	stderr, isFile := a.stderr.(*os.File)
	if total < 2 || !isFile || !term.IsTerminal(int(stderr.Fd())) {
		return func(int) {}
	}
	return func(done int) {
		fmt.Fprintf(a.stderr, "\r%d/%d", done, total)
		if done == total {
			fmt.Fprintf(a.stderr, "\r%*s\r", len(fmt.Sprint(done, "/", total)), "")
		}
	}
}

// reportOutcome says what became of one company, and returns its exit status.
func (a *app) reportOutcome(o produce.Outcome) int {
	o.Warnings.Render(a.stderr, a.lang)
	a.reportMoves(o.Dir, o.Moves)
	switch index := filepath.Join(o.Dir, produce.IndexName); {
	case o.Refused:
		a.reportRefusal(o.Err)
		a.tell(lang.F("%s：以上事项办结前不能定稿，未生成文件。", "%s: it cannot be final until these are dealt with; nothing was written.", o.File))
		return exitOpen
	case o.Err != nil:
		a.report(o.Err)
		return exitBadInput
	case o.Open+o.Gaps > 0:
		a.print(lang.F("%s：%d个文件；定稿前尚须答复%d项，补充%d项", "%s: %d files; to be final, %d to answer and %d to supply", index, o.Files, o.Open, o.Gaps))
	default:
		a.print(lang.F("%s：%d个文件", "%s: %d files", index, o.Files))
	}
	return exitDone
}

func (a *app) reportMoves(dir string, moves []outdir.Move) {
	for _, move := range moves {
		a.tell(lang.F("%s 曾被修改，已改名为 %s 保留。", "%s had been edited, and is kept as %s.", filepath.Join(dir, move.From), move.To))
	}
}

// watch builds now and after every save, whatever goes wrong, until ctx ends.
func (a *app) watch(ctx context.Context, paths []string, out string, once func() error) {
	look := func() watch.Snapshot { return watch.Take(paths, []string{out}) }
	for changed := true; changed; {
		before := look()
		err := once()
		if _, said := errors.AsType[status](err); err != nil && !said {
			a.report(err)
		}
		a.tell(lang.T("保存文件后将自动重新生成；按 Ctrl-C 结束。", "Waiting for a file to be saved; Ctrl-C stops."))
		changed = watch.Wait(ctx, before, look)
	}
}
