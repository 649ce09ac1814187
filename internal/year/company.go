package year

import (
	"slices"
	"sync"

	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/snapshot"
	"nianxin/internal/engine/yearfile"
	"nianxin/internal/ledger"
	"nianxin/internal/record/folder"
)

// Company is a company's folder, with the figures that count for each year in it.
// It remembers what it has calculated, and is not for use by several goroutines at once.
type Company struct {
	*folder.Company

	years     map[int]*snapshot.Year // as approved
	histories map[int]pay.History    // what the years after each one start from, before any restatement of theirs
	rereads   map[int]reread         // of sealed years' files

	// replaying guards the rest while a Year, which goroutines share, is worked out as at an earlier day.
	replaying sync.Mutex
}

// Open lists the years in a company's folder. It reads none of them yet.
func Open(dir string) (*Company, error) {
	files, err := folder.Open(dir)
	if err != nil {
		return nil, err
	}
	return &Company{Company: files, years: map[int]*snapshot.Year{}, histories: map[int]pay.History{}, rereads: map[int]reread{}}, nil
}

// approved returns the sealed figures of a year, or else those of its file, or
// nil if the folder has neither.
func (c *Company) approved(number int) (*snapshot.Year, error) {
	if y := c.years[number]; y != nil || !slices.Contains(c.Known(), number) {
		return y, nil
	}
	record, err := c.Record(number)
	if err != nil {
		return nil, err
	}
	var y *snapshot.Year
	if record == nil {
		y, err = c.calculate(c.Years[number])
	} else if y, err = record.Open(); err == nil {
		// A record stands alone, so a restatement that cannot be redone stops only the ledger.
		y.Restatements, y.RestatementFaults = c.restatementsThrough(y.File)
	}
	if err != nil {
		return nil, err
	}
	c.years[number] = y
	return y, nil
}

// result returns an approved year with its workings. It is an error if a sealed
// one no longer works out as it was sealed.
func (c *Company) result(y *snapshot.Year) (*pay.Result, error) {
	record, err := c.Record(y.File.Year)
	if record == nil {
		if err != nil {
			return nil, err
		}
		return y.Calculated()
	}
	return record.Result()
}

// calculate works out the year file at path, which need not be one of the listed
// ones, on top of the folder's earlier years as they have been restated.
func (c *Company) calculate(path string, settings ...yearfile.Setting) (*snapshot.Year, error) {
	file, err := c.Read(path, settings...)
	if err != nil {
		return nil, err
	}
	return c.calculateWith(pay.Calculate, file)
}

func (c *Company) calculateWith(calculate func(*yearfile.File, pay.History) (*pay.Result, error), file *yearfile.File) (*snapshot.Year, error) {
	history, err := c.historyBefore(file.Year)
	if err != nil {
		return nil, err
	}
	restatements, err := c.restatementsThrough(file)
	if err != nil {
		return nil, err
	}
	r, err := calculate(file, restatements.Over(history))
	if err != nil {
		return nil, err
	}
	y := snapshot.YearOf(r)
	y.Restatements = restatements
	if own := len(file.Company.Rows("restatements")); own > 0 {
		y.Unrestated = restatements[:len(restatements)-own].Over(history)
	}
	return y, nil
}

// restatementsThrough returns the restatements of the years before a file's, and then its own.
func (c *Company) restatementsThrough(file *yearfile.File) (snapshot.Restatements, error) {
	var earlier snapshot.Restatements
	if numbers := c.knownBefore(file.Year); len(numbers) > 0 {
		last, err := c.approved(numbers[len(numbers)-1])
		if err != nil {
			return nil, err
		}
		earlier = last.Restatements
	}
	return earlier.With(file, c.approved)
}

// issuedFrom returns the file that an earlier year's papers are written from, which may have
// gained dates since it was sealed. It is nil unless the ledger has read that year.
func (c *Company) issuedFrom(number int) *yearfile.File {
	if again := c.rereads[number]; again.result != nil && len(again.drift) == 0 {
		return again.result.File
	}
	if y := c.years[number]; y != nil {
		return y.File
	}
	return nil
}

// knownBefore returns the earlier years that have a file or a record, in order.
func (c *Company) knownBefore(number int) []int {
	return slices.DeleteFunc(c.Known(), func(other int) bool { return other >= number })
}

// historyBefore returns what the folder knows of the years before the given one.
// A sealed year is not calculated: its figures are the record's.
func (c *Company) historyBefore(number int) (pay.History, error) {
	earlier := c.knownBefore(number)
	if len(earlier) == 0 {
		return nil, nil
	}
	last := earlier[len(earlier)-1]
	if history, ok := c.histories[last]; ok {
		return history, nil
	}
	record, err := c.Record(last)
	if err != nil {
		return nil, err
	}
	if record == nil {
		y, err := c.approved(last)
		if err != nil {
			return nil, err
		}
		r, err := y.Calculated()
		if err != nil {
			return nil, err
		}
		c.histories[last] = r.Onward()
		// Only last year's workings are likely to be wanted again, and they are most of a year's memory.
		if older := c.years[last-1]; older != nil && older.Unrestated == nil {
			older.Result = nil
		}
	} else {
		history, err := c.historyBefore(last)
		if err != nil {
			return nil, err
		}
		c.histories[last] = record.Onward(history)
	}
	return c.histories[last], nil
}

// ledgerOf returns the ledger as at a year, after the folder's earlier ones.
func (c *Company) ledgerOf(last *snapshot.Year) (*ledger.Ledger, error) {
	voted, err := c.voted(last)
	if err != nil {
		return nil, err
	}
	return c.ledgerAfter(last, voted)
}

// ledgerAfter is ledgerOf for a caller who has the calculation with that year's votes.
func (c *Company) ledgerAfter(last *snapshot.Year, voted *pay.Result) (*ledger.Ledger, error) {
	var years []*snapshot.Year
	var rejections []ledger.Rejection
	for _, number := range c.knownBefore(last.File.Year) {
		y, err := c.approved(number)
		if err != nil {
			return nil, err
		}
		earlier, err := c.voted(y)
		if err != nil {
			return nil, err
		}
		years = append(years, y)
		rejections = append(rejections, rejectionsIn(earlier)...)
	}
	return ledger.Build(c.Dir, append(years, last), append(rejections, rejectionsIn(voted)...))
}
