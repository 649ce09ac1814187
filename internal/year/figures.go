package year

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/snapshot"
	"nianxin/internal/engine/yearfile"
	"nianxin/internal/ledger"
	"nianxin/internal/record/folder"
)

// Figures are the figures that count for one year: the sealed ones if the year
// has a record, and otherwise those that its file gives. A trial, whose inputs
// were changed from outside the file, is always calculated and is never Sealed.
type Figures struct {
	Result   *pay.Result
	Previous *pay.Result    // last year, or nil if the folder has no results for it
	Ledger   *ledger.Ledger // as at the end of the year, or nil if the year has only targets
	Outlook  *ledger.Ledger // in its place, for such a year: the earlier years, and the monthly payments to come
	Sealed   bool

	// SealedFormat is that of the year's record, or 0. The first release sealed in format 1.
	SealedFormat int

	// PreviousRestated says that last year has been restated, and that Previous and
	// every comparison in Result have the restated figures.
	PreviousRestated bool

	// Drift lists the edits that have been made to this year or an earlier one
	// since it was sealed. They change no figure, and keep papers from being final.
	Drift diag.List

	// Faults says why Previous or Ledger could not be had. The year's own pay
	// stands without them, but no paper can be written.
	Faults diag.List

	// From these the ledger can be posted again, as at an earlier day.
	company  *Company
	approved *snapshot.Year
	assessed *pay.Result // Result without what the ledger adds

	raised  []*pay.Finding // by what has changed in a sealed year's file
	remarks []pay.Remark   // on later decisions, approvals that are not recorded, and too few directors
}

// Load returns the figures of a year file or a sealed record, or of the latest
// year in a company's folder. With settings, they are a trial.
func Load(path string, settings ...yearfile.Setting) (Figures, error) {
	c, file, err := openAt(path)
	if err != nil {
		return Figures{}, err
	}
	if number, named := folder.NamedYear(file); named {
		c.ReadAhead(number)
	}
	return c.FiguresAt(file, settings...)
}

// LoadLedger returns the ledger as at the year that Load would take, and that
// year's Drift. A year that has only targets has a ledger of the earlier ones.
func LoadLedger(path string) (*ledger.Ledger, diag.List, error) {
	c, file, err := openAt(path)
	if err != nil {
		return nil, nil, err
	}
	y, err := c.counting(file, nil)
	if err != nil {
		return nil, nil, err
	}
	l, err := c.ledgerOf(y)
	return l, c.drift(y.File.Year), err
}

// openAt returns the one file that a path stands for, and its company.
func openAt(path string) (*Company, string, error) {
	file, err := folder.Latest(path)
	if err != nil {
		return nil, "", err
	}
	c, err := Open(filepath.Dir(file))
	return c, file, err
}

// Figures returns the figures of one of the company's years.
func (c *Company) Figures(number int) (Figures, error) {
	return c.FiguresAt(cmp.Or(c.Years[number], c.Sealed[number], filepath.Join(c.Dir, fmt.Sprint(number, ".yaml"))))
}

// FiguresAt returns the figures of a year file or a sealed record in the company's folder.
func (c *Company) FiguresAt(path string, settings ...yearfile.Setting) (Figures, error) {
	y, err := c.counting(path, settings)
	if err != nil {
		return Figures{}, err
	}
	number := y.File.Year
	f := Figures{company: c, approved: y, Sealed: y.SealedFormat != 0, SealedFormat: y.SealedFormat, Drift: c.drift(number)}
	if f.assessed, err = c.workings(y, path); err != nil {
		return Figures{}, err
	}
	if again := c.rereads[number]; again.result == f.assessed {
		f.raised = again.raised
	}
	f.PreviousRestated = y.Earlier[number-1].RestatedIn() != 0
	f.Previous, err = c.previous(y, f.PreviousRestated)
	f.Faults.Take(err)
	f.remarks = slices.Concat(f.lateRemarks(), c.unrecordedApprovals(y.File), f.shortBoard())
	f, err = f.posting(y)
	f.Faults.Take(err)
	return f, nil
}

// posting returns the figures with the ledger that ends in y. The error says why there is none.
func (f Figures) posting(y *snapshot.Year) (Figures, error) {
	f.Result = f.assessed
	l, err := f.company.ledgerAfter(y, f.assessed)
	if err == nil {
		f.Result = withLedger(f.Result, l, f.remarks)
	}
	if y.TargetsOnly() {
		f.Outlook = l
	} else {
		f.Ledger = l
	}
	if f.Sealed {
		f.Result = f.Result.AsApproved(f.raised...)
	}
	return f, err
}

// Sketch works out whatever an incomplete year allows, and leaves the rest missing.
func (c *Company) Sketch(file *yearfile.File) (*pay.Result, error) {
	y, err := c.calculateWith(pay.Sketch, file)
	if err != nil {
		return nil, err
	}
	return y.Result, nil
}

// Glance returns the amounts of an unsealed year file, as FiguresAt would, for
// whoever is typing in it. They have no findings, and no year before them.
func (c *Company) Glance(path string) (Figures, error) {
	file, err := c.Read(path)
	if err != nil {
		return Figures{}, err
	}
	y, err := c.calculateWith(pay.Glance, file)
	if err != nil {
		return Figures{}, err
	}
	f, err := Figures{company: c, approved: y, assessed: y.Result}.posting(y)
	f.Faults.Take(err)
	return f, nil
}

// counting returns the figures that count: the sealed ones if the year has a
// record, unless there are settings to try.
func (c *Company) counting(path string, settings []yearfile.Setting) (*snapshot.Year, error) {
	number, named := folder.NamedYear(path)
	if _, isRecord := folder.SealedYearOf(filepath.Base(path)); isRecord && len(settings) > 0 {
		return nil, diag.New(diag.Pos{File: path}, "usage", lang.T("封存记录不能用于测算", "a sealed record cannot be changed, even for a trial"),
			lang.T("请对年度文件使用 --set。", "Use --set on a year file."))
	}
	if named && c.Sealed[number] != "" && len(settings) == 0 {
		return c.approved(number)
	}
	return c.calculate(path, settings...)
}

// workings returns the calculation of the figures that count. The file of a sealed
// year is used for as long as it agrees with the record, since it may have gained
// facts for the papers.
func (c *Company) workings(y *snapshot.Year, path string) (*pay.Result, error) {
	number := y.File.Year
	if y.SealedFormat == 0 {
		return y.Result, nil
	}
	if _, isFile := folder.YearOf(filepath.Base(path)); isFile && c.Years[number] != "" {
		if again := c.reread(y); len(again.drift) == 0 {
			return again.result, nil
		}
	}
	return c.result(y)
}

// previous returns the year before y, or nil if the folder has no results for it.
func (c *Company) previous(y *snapshot.Year, restated bool) (*pay.Result, error) {
	number := y.File.Year - 1
	if last := y.Restatements.Latest(number); last != nil && restated {
		return last.Result, nil
	}
	last, err := c.approved(number)
	if last == nil || last.TargetsOnly() {
		return nil, err
	}
	return c.result(last)
}
