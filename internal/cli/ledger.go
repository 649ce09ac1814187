package cli

import (
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"nianxin/internal/folder"
	"nianxin/internal/ledger"
)

func (a *app) ledgerCommands() []*cobra.Command {
	return []*cobra.Command{a.ledgerCommand(), a.sealCommand(), a.verifyCommand()}
}

func (a *app) ledgerCommand() *cobra.Command {
	var asJSON bool
	cmd := &cobra.Command{
		Use:     "ledger PATH",
		Short:   a.t("查看历年薪酬的应得、已付、未付和追回", "Show what was earned, paid, left unpaid and recovered over the years"),
		Example: "  nianxin ledger demo\n  nianxin ledger demo/2024.yaml --json",
		Args:    arguments(1, 1),
		RunE:    func(_ *cobra.Command, args []string) error { return a.showLedger(args[0], asJSON) },
	}
	a.jsonFlag(cmd, &asJSON)
	return cmd
}

func (a *app) showLedger(path string, asJSON bool) error {
	company, l, err := ledgerAt(path)
	if err != nil {
		return err
	}
	company.Drift(l.Year).Render(a.stderr, a.lang)
	if asJSON {
		return a.printJSON(l)
	}
	a.printLedger(l)
	return nil
}

// ledgerAt builds the ledger as of a year's file or record, or as of a folder's
// latest year. A sealed year needs no file.
func ledgerAt(path string) (*folder.Company, *ledger.Ledger, error) {
	company, year, err := yearAt(path)
	if err != nil {
		return nil, nil, err
	}
	if company.Sealed[year] != "" {
		l, err := ledger.AsOf(company, year)
		return company, l, err
	}
	file, err := folder.Latest(path)
	if err != nil {
		return nil, nil, err
	}
	if company, err = folder.Open(filepath.Dir(file)); err != nil {
		return nil, nil, err
	}
	r, err := company.Calculate(file)
	if err != nil {
		return nil, nil, err
	}
	l, err := ledger.Build(company, r)
	return company, l, err
}

// yearAt opens the folder that path is or lies in, and returns the year that
// path is named for, or the folder's latest; 0 if there is none. It reads no year.
func yearAt(path string) (*folder.Company, int, error) {
	if isFolder(path) {
		company, err := folder.Open(path)
		if err != nil || len(company.Known()) == 0 {
			return company, 0, err
		}
		return company, company.Known()[len(company.Known())-1], nil
	}
	company, err := folder.Open(filepath.Dir(path))
	if year, ok := folder.YearOf(filepath.Base(path)); ok {
		return company, year, err
	}
	if year, ok := folder.SealedYearOf(filepath.Base(path)); ok {
		return company, year, err
	}
	return company, 0, err
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}
