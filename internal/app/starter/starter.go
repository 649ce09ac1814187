// Package starter begins a company's year: a commented file to fill in, made
// from the policy's declarations and from last year's file, or a whole sample.
package starter

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"

	"nianxin/internal/app/schema"
	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/base/outdir"
	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/roster"
	"nianxin/internal/engine/yearfile"
	"nianxin/internal/read/source"
	"nianxin/internal/record/folder"
)

// Request says which year to start. Policy and Year may be left out where the
// folder has an earlier year.
type Request struct {
	Dir        string
	Policy     *policy.Policy
	PolicyFile string // where Policy was read from, unless it is built in
	Year       int
	Roster     bool // the people go in a workbook, as they do if last year's were in one
}

// Started is what Start wrote.
type Started struct {
	File, Roster string      // paths; Roster is empty if there is none
	From         string      // the year file that was carried forward, if any
	Leavers      []lang.Text // who were not carried forward
	Dropped      []string    // standing keys that the new policy does not have
}

// Start writes a year file and its schema, and perhaps a roster. It replaces nothing.
func Start(r Request) (*Started, error) {
	last, err := r.complete()
	if err != nil {
		return nil, err
	}
	d := &draft{policy: r.Policy, year: r.Year, root: newMap()}
	if last != nil {
		d.carry(last)
	}
	if err := d.head(r); err != nil {
		return nil, err
	}
	if last == nil || last.Policy.ID != r.Policy.ID {
		d.askRules(everything)
	} else {
		d.askRules(occasional)
	}

	stem := strconv.Itoa(r.Year)
	started := &Started{File: filepath.Join(r.Dir, stem+".yaml"), Leavers: d.leavers, Dropped: d.dropped}
	described, err := schema.For(r.Policy)
	if err != nil {
		return nil, err
	}
	files := []outdir.File{{Name: stem + ".schema.json", Data: described}}
	if last != nil {
		started.From = last.Name
		r.Roster = r.Roster || last.Roster != nil || last.Root.Get("roster") != nil
	}
	if r.Roster {
		book := outdir.File{Name: "roster.xlsx"}
		if exists(filepath.Join(r.Dir, book.Name)) { // and an earlier year still reads it
			book.Name = fmt.Sprintf("roster-%d.xlsx", r.Year)
		}
		sheetName, _ := d.root.Get("roster").Get("sheet").Prose()
		if book.Data, err = roster.Write(r.Policy, r.Year, sheetName, ensure(d.root, r.Policy.Def("people"))); err != nil {
			return nil, err
		}
		put(d.root, "people", scalar(book.Name))
		files, started.Roster = append(files, book), filepath.Join(r.Dir, book.Name)
	}
	return started, create(r.Dir, append(files, outdir.File{Name: stem + ".yaml", Data: d.text(files[0].Name)}))
}

// complete fills in what the request leaves to the folder, and reads the latest
// year before the new one, if there is one.
func (r *Request) complete() (last *yearfile.File, err error) {
	if exists(r.Dir) {
		company, err := folder.Open(r.Dir)
		if err != nil {
			return nil, err
		}
		years := company.Known()
		if r.Year == 0 && len(years) > 0 {
			r.Year = years[len(years)-1] + 1
		}
		if path := cmp.Or(company.Years[r.Year], company.Sealed[r.Year]); path != "" {
			return nil, alreadyThere(path)
		}
		for i := len(years) - 1; i >= 0 && last == nil; i-- {
			if years[i] < r.Year {
				if last, err = inputsOf(company, years[i]); err != nil {
					return nil, err
				}
			}
		}
	}
	if r.Policy == nil && last != nil {
		r.Policy = last.Policy
	}
	if r.Policy == nil || r.Year == 0 {
		return nil, diag.New(diag.Pos{File: r.Dir}, "usage", lang.T("没有可沿用的上年文件，须指定薪酬办法和年度", "there is no earlier year to go on from, so the policy and the year are needed"),
			lang.T("请加上 --policy 和 --year（nianxin policy list 列出内置办法），或用 --sample 取得示例公司。",
				"Add --policy and --year; nianxin policy list names the built-in policies. Or take a sample company with --sample."))
	}
	_, err = r.Policy.Def("year").Read(&source.Node{Kind: source.Scalar, Text: strconv.Itoa(r.Year), Pos: diag.Pos{File: "--year"}})
	return last, err
}

// create writes the files in order, once it has seen that none is in the way.
// One that is there with the very same bytes is left from an earlier try.
func create(dir string, files []outdir.File) error {
	var fresh []outdir.File
	for _, f := range files {
		f.Name = filepath.Join(dir, filepath.FromSlash(f.Name))
		if !exists(f.Name) {
			fresh = append(fresh, f)
		} else if old, err := source.ReadFile(f.Name); err != nil || !bytes.Equal(old, f.Data) {
			return alreadyThere(f.Name)
		}
	}
	for _, f := range fresh {
		if err := outdir.CreateNew(f.Name, f.Data); err != nil {
			return err
		}
	}
	return nil
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return !errors.Is(err, fs.ErrNotExist)
}

func alreadyThere(path string) error {
	return diag.New(diag.Pos{File: path}, "file-exists", lang.T("文件已存在，init 不会覆盖它", "this file exists, and init never overwrites"),
		lang.T("请换一个年度或文件夹；要重新开始，请先移走此文件。", "Choose another year or folder. To start again, move this file away first."))
}

// inputsOf reads a year's file or, if that is gone, the inputs in its sealed record.
func inputsOf(company *folder.Company, year int) (*yearfile.File, error) {
	if path := company.Years[year]; path != "" {
		return company.Read(path)
	}
	record, err := company.Record(year)
	if err != nil {
		return nil, err
	}
	sealed, err := record.Open()
	if err != nil {
		return nil, err
	}
	return sealed.File, nil
}
