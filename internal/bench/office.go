package main

import (
	"archive/zip"
	"fmt"
	"io/fs"
	"math"
	"os"
	"regexp"
	"strconv"

	"nianxin/internal/archive"
)

// libreOffice opens the workbook, works it out and saves it. It is given a copy
// with no values beside the formulas, since it would trust those, and must come
// to the same numbers.
func (b *bench) libreOffice(workbook string) *job {
	j := b.peer("LibreOffice", "soffice", "libreoffice")
	if j.absent != nil {
		return j
	}
	bare := b.path("workbook.xlsx")
	j.output, j.absent = b.path("recalculated", "workbook.xlsx"), stripValues(workbook, bare)
	j.args = append(j.args, "-env:UserInstallation="+fileURL(b.path("libreoffice")), "--headless", "--convert-to", "xlsx", "--outdir", b.path("recalculated"), bare)
	j.check = func() error { return sameNumbers(workbook, j.output) }
	return j
}

func unzip(path string) ([]archive.File, error) {
	z, err := zip.OpenReader(path)
	if err != nil {
		return nil, err
	}
	defer z.Close()
	files := make([]archive.File, len(z.File))
	for i, f := range z.File {
		files[i].Name = f.Name
		if files[i].Data, err = fs.ReadFile(z, f.Name); err != nil {
			return nil, err
		}
	}
	return files, nil
}

func stripValues(from, to string) error {
	files, err := unzip(from)
	if err != nil {
		return err
	}
	stored := regexp.MustCompile(`</f><v>[^<]*</v>`)
	for i, f := range files {
		files[i].Data = stored.ReplaceAll(f.Data, []byte("</f>"))
	}
	data, err := archive.Zip(files)
	if err != nil {
		return err
	}
	return os.WriteFile(to, data, 0o600)
}

// formulaNumbers returns the number stored beside each formula, by part and cell.
func formulaNumbers(path string) (map[string]float64, error) {
	files, err := unzip(path)
	cell := regexp.MustCompile(`<c r="(\w+)"[^>]*><f[^>]*>[^<]*</f><v>([^<]*)</v>`)
	numbers := map[string]float64{}
	for _, f := range files {
		for _, found := range cell.FindAllStringSubmatch(string(f.Data), -1) {
			if n, err := strconv.ParseFloat(found[2], 64); err == nil {
				numbers[f.Name+" "+found[1]] = n
			}
		}
	}
	return numbers, err
}

func sameNumbers(ours, theirs string) error {
	want, err := formulaNumbers(ours)
	if err != nil {
		return err
	}
	if len(want) == 0 {
		return fmt.Errorf("%s has no formulas", ours)
	}
	got, err := formulaNumbers(theirs)
	if err != nil {
		return err
	}
	for cell, n := range want {
		if other, ok := got[cell]; !ok || math.Abs(other-n) > 1e-11*max(1, math.Abs(n)) {
			return fmt.Errorf("%s is %v, and ours is %v", cell, other, n)
		}
	}
	return nil
}
