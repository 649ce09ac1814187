package year

import (
	"math"
	"path/filepath"
	"slices"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/pay"
	"nianxin/internal/record/folder"
	"nianxin/internal/record/seal"
)

// Sealing is what came of sealing a year.
type Sealing struct {
	Result   *pay.Result // it is set even if the year was refused, provided it could be calculated
	Record   *seal.Record
	Path     string // of the record
	Unsealed []int  // the earlier years that have no record yet

	// LacksContributions says that a part of the published total has not been
	// entered for everyone. The record cannot cover what is added later.
	LacksContributions bool

	// LacksReportDate says that the day is not known on which the annual report's table stands.
	LacksReportDate bool
}

// Seal writes the record of the year file at path. It refuses a year that has a
// record, open findings or a faulty ledger entry.
func Seal(path string) (s Sealing, err error) {
	// Sealing cannot be undone, so the year is never guessed.
	number, ok := folder.YearOf(filepath.Base(path))
	if !ok || folder.IsFolder(path) {
		return s, diag.New(diag.Pos{File: path}, "usage", lang.T("这不是年度文件", "this is not a year file"),
			lang.T("请指定要封存的那一年的文件，如 demo/2025.yaml。", "Name the file of the year to seal, such as demo/2025.yaml."))
	}
	c, err := Open(filepath.Dir(path))
	if err != nil {
		return s, err
	}
	if record := c.Sealed[number]; record != "" {
		return s, diag.New(diag.Pos{File: record}, "file-exists", lang.F("%d年已经封存", "%d is already sealed", number),
			lang.T("封存记录不会被覆盖。更正请写入以后年度文件的 restatements。", "A record is never overwritten. A correction goes in a later year's restatements."))
	}
	y, err := c.calculate(path)
	if err != nil {
		return s, err
	}
	// A faulty event, once sealed, would stop the ledger for ever.
	l, err := c.ledgerOf(y)
	if err != nil {
		return s, err
	}
	s.Result = y.Result.WithRemarks(slices.Concat(l.Remarks, Figures{company: c, approved: y, assessed: y.Result}.lateRemarks(), c.unrecordedApprovals(y.File)))
	// A later year that was sealed first holds this one as it was. If all that has
	// changed is that its record is gone, sealing the same file brings that back.
	drift := slices.DeleteFunc(c.driftFromLaterRecords(number, math.MaxInt), func(p *diag.Problem) bool { return p.Code == seal.RecordGone })
	if len(drift) > 0 {
		return s, drift.Err()
	}
	s.LacksContributions = slices.ContainsFunc(s.Result.People(), lacksContributions)
	s.LacksReportDate = y.File.Company.Entry("disclosure.date") == nil && y.File.Company.Entry("announcement.date") == nil
	var chain []seal.Link
	for _, earlier := range c.knownBefore(number) {
		record, err := c.Record(earlier)
		if err != nil {
			return s, err
		}
		if record == nil {
			s.Unsealed = append(s.Unsealed, earlier)
		}
		chain = append(chain, seal.LinkTo(c.years[earlier], record)) // the ledger has read them all
	}
	s.Record, s.Path, err = seal.Write(s.Result, chain...)
	return s, err
}

// Verification is how one year came out of Verify.
type Verification struct {
	Path   string       // of the record, or empty if the year is not sealed
	Record *seal.Record // nil unless its sums hold and every figure works out as sealed
	Faults diag.List    // in the record, or in the files that should agree with it

	// Revisions are the changes to the year's file that are no fault: to its wording, to a later step, or an added fact.
	Revisions diag.List
}

// Verify checks the records of a company's folder, or of one year file, that the
// files still agree with them, and that the years they were sealed on top of are
// still as they were. A record's own path checks that record alone.
func Verify(path string) ([]Verification, error) {
	number, isYear := folder.YearOf(filepath.Base(path))
	dir := path
	if !folder.IsFolder(path) {
		if !isYear {
			v, err := verifyRecord(path)
			return []Verification{v}, err
		}
		dir = filepath.Dir(path)
	}
	c, err := Open(dir)
	if err != nil {
		return nil, err
	}
	numbers := c.Known()
	if dir != path {
		numbers = []int{number}
	}
	if !slices.ContainsFunc(numbers, func(number int) bool { return c.Sealed[number] != "" }) {
		return nil, diag.New(diag.Pos{File: path}, "not-sealed", lang.T("没有封存记录", "there is no sealed record"),
			lang.T("年度批准后，用 nianxin seal 封存。", "Once a year is approved, nianxin seal records it."))
	}
	all := make([]Verification, len(numbers))
	for i, number := range numbers {
		if record := c.Sealed[number]; record != "" {
			all[i], err = verifyRecord(record)
			all[i].Faults.Take(err)
		}
		if all[i].Record != nil {
			all[i].Faults = c.verifyInFolder(all[i].Record)
			all[i].Revisions = c.rereads[number].revisions
		}
	}
	return all, nil
}

// verifyInFolder checks a sound record against the rest of its folder.
func (c *Company) verifyInFolder(record *seal.Record) diag.List {
	problems := c.missingBefore(record)
	for _, earlier := range c.knownBefore(record.Year) {
		problems = append(problems, c.driftFromRecord(earlier, record.Year)...)
	}
	if len(problems) > 0 {
		return diag.From(problems.Err())
	}
	problems = c.ownDrift(record.Year)
	if y, err := c.approved(record.Year); err == nil { // ownDrift reports any error
		_, err = c.ledgerOf(y)
		problems.Take(err)
	}
	return problems
}

// verifyRecord returns an error only for a file that cannot be read.
func verifyRecord(path string) (Verification, error) {
	data, err := seal.ReadFile(path)
	if err != nil {
		return Verification{}, err
	}
	record, err := seal.Verify(path, data)
	return Verification{Path: path, Record: record, Faults: diag.From(err)}, nil
}
