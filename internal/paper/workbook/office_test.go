package workbook

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"testing"

	"github.com/xuri/excelize/v2"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/pay"
	"nianxin/internal/render/xlsx"
)

// trial is a workbook for a spreadsheet to work out, and what it should come to.
type trial struct {
	*book
	name   string
	sheets []*xlsx.Sheet
	check  func(t *testing.T, got recalculated)
}

func newTrial(name string, r *pay.Result, edition lang.Edition) *trial {
	b := newBook(r, edition, nil)
	return &trial{book: b, name: name, sheets: b.sheets(nil)}
}

// enter types a value into the cell of an input or a parameter.
func (tr *trial) enter(l *line, s *pay.Scope, v formula.Value) {
	at := tr.place(l, s)
	l.sheet.Rows[at.Row][at.Column].Value = tr.typed(v)
}

// withoutValues returns the file with nothing stored beside its formulas.
func (tr *trial) withoutValues() ([]byte, error) {
	var bare []*xlsx.Sheet
	for _, s := range tr.sheets {
		twin := *s
		twin.Rows = nil
		for _, row := range s.Rows {
			row = slices.Clone(row)
			for i := range row {
				if row[i].Formula != "" {
					row[i].Value = xlsx.Value{}
				}
			}
			twin.Add(row...)
		}
		bare = append(bare, &twin)
	}
	return xlsx.Write(bare...)
}

// recalculated is the cells of each sheet, as text.
type recalculated map[string][][]string

func readBack(t *testing.T, f *excelize.File, err error) recalculated {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
	defer f.Close()
	sheets := recalculated{}
	for _, name := range f.GetSheetList() {
		if sheets[name], err = f.GetRows(name, excelize.Options{RawCellValue: true}); err != nil {
			t.Fatal(err)
		}
	}
	return sheets
}

func (r recalculated) at(sheet *xlsx.Sheet, at xlsx.Ref) string {
	if rows := r[sheet.Name]; at.Row < len(rows) && at.Column < len(rows[at.Row]) {
		return rows[at.Row][at.Column]
	}
	return ""
}

// run has a spreadsheet work out the trials. convert is given all the files at
// once, and writes each under the same name into the folder out.
func run(t *testing.T, trials []*trial, convert func(out string, files []string)) {
	dir, out := t.TempDir(), t.TempDir()
	var files []string
	for i, tr := range trials {
		data, err := tr.withoutValues()
		if err != nil {
			t.Fatalf("%s: %v", tr.name, err)
		}
		files = append(files, filepath.Join(dir, fmt.Sprint(i, ".xlsx")))
		if err := os.WriteFile(files[i], data, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	convert(out, files)
	for i, tr := range trials {
		t.Run(tr.name, func(t *testing.T) {
			f, err := excelize.OpenFile(filepath.Join(out, filepath.Base(files[i])))
			tr.check(t, readBack(t, f, err))
		})
	}
}

// near reports whether two cells hold the same text, or numbers apart by no more than binary noise.
func near(got, want string) bool {
	x, errX := strconv.ParseFloat(got, 64)
	y, errY := strconv.ParseFloat(want, 64)
	return got == want || errX == nil && errY == nil && math.Abs(x-y) <= 1e-11*max(1, math.Abs(y))
}

// agrees checks every rule against the calculator: money to the fen.
func (tr *trial) agrees(t *testing.T, got recalculated, want *pay.Result) {
	scopes := scopesByLevel(want)
	for _, l := range tr.lines {
		if l.role != rule {
			continue
		}
		for i, s := range tr.scopes[l.level] {
			f, cell := scopes[l.level.Name][i].Figure(l.def.Name), got.at(l.sheet, tr.place(l, s))
			var ok bool
			switch v := f.Value(); {
			case f.Origin == pay.Missing: // and so not needed
				continue
			case !f.Known():
				ok = cell == none
			case v.Kind == formula.Money:
				x, err := strconv.ParseFloat(cell, 64) // Gnumeric writes more digits than its numbers have
				ok = err == nil && strconv.FormatFloat(x, 'f', -1, 64) == exact.Decimal(v.Num, 0, 2)
			case v.Num != nil:
				ok = near(cell, exact.Decimal(v.Num, 0, 20))
			case v.Kind == formula.Flag:
				ok = cell == map[bool]string{true: "1", false: "0"}[v.Yes]
			default:
				ok = cell == tr.word(v)
			}
			if !ok {
				at := tr.place(l, s)
				t.Fatalf("%s of %s is %q, and the calculator has %q\n%s", l.def.Name, fullName(s).ZH, cell, f.Value().String(), l.sheet.Rows[at.Row][at.Column].Formula)
			}
		}
	}
}

func scopesByLevel(r *pay.Result) map[string][]*pay.Scope {
	scopes := map[string][]*pay.Scope{}
	for s := range r.Company.All() {
		scopes[s.Level.Name] = append(scopes[s.Level.Name], s)
	}
	return scopes
}
