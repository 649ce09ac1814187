package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"nianxin/inputs"
	"nianxin/internal/record/folder"
)

const proposal = "proposal-managers"

// sample is the company that a newcomer is shown.
func sample() string { return strings.TrimSpace(inputs.First) }

// builds is nianxin building a folder into an empty one.
func (b *bench) builds(name, path string, flags ...string) *job {
	out := b.path("out")
	return &job{name: name, args: append([]string{b.nianxin, "build", path, "--out", out}, flags...), output: out}
}

// built builds the sample once, for a peer to work on. It returns the company's
// folder, and the year's output.
func (b *bench) built(name string) (company, out string, err error) {
	company = b.path(name, sample())
	if err := copySample(company, sample()); err != nil {
		return "", "", err
	}
	if _, err := b.output(b.nianxin, "build", company, "--out", b.path(name, "built")); err != nil {
		return "", "", err
	}
	years, err := os.ReadDir(b.path(name, "built", sample()))
	if err != nil {
		return "", "", err
	}
	return company, b.path(name, "built", sample(), years[0].Name()), nil
}

func (b *bench) papers() error {
	company, out, err := b.built("papers")
	if err != nil {
		return err
	}
	d, err := composeProposal(company)
	if err != nil {
		return err
	}
	one := b.builds("nianxin, one proposal as PDF", company, "--only", proposal, "--format", "pdf")
	one.check = func() error {
		return b.checkPDF(filepath.Join(one.output, sample(), filepath.Base(out), proposal+".pdf"), d)
	}
	year := b.builds("nianxin, the whole year", company)
	page, typst := filepath.Join(out, proposal+".html"), b.typst(d)
	chromium := b.chromium(page, d, "Chromium", "chromium", "chromium-browser", "google-chrome", "chrome")
	shell := b.chromium(page, d, "Chromium's headless shell", "chromium-headless-shell", "chrome-headless-shell")
	if err := b.measure(b.rounds, one, chromium, year, shell, typst); err != nil {
		return err
	}
	b.report.faster("One proposal, against Chromium", one, chromium, 30)
	b.report.faster("One proposal, against the headless shell", one, shell, 30)
	b.report.faster("One proposal, against Typst", one, typst, 5)
	b.report.faster("The whole year, against Chromium's one proposal", year, chromium, 5)
	b.report.faster("The whole year, against the headless shell's one proposal", year, shell, 5)
	b.report.within("The whole year, memory", year, 150)
	return nil
}

func (b *bench) calc() error {
	company, out, err := b.built("calc")
	if err != nil {
		return err
	}
	calc := &job{name: "nianxin calc", args: []string{b.nianxin, "calc", company}}
	office := b.libreOffice(filepath.Join(out, "workbook.xlsx"))
	if err := b.measure(b.rounds, calc, office); err != nil {
		return err
	}
	b.report.faster("`calc`, against LibreOffice", calc, office, 100)
	return nil
}

func (b *bench) people() error { return b.tenfold("people", multiplyPeople) }

func (b *bench) years() error { return b.tenfold("years", multiplyYears) }

// tenfold compares the sample with one that has ten times as much of something.
func (b *bench) tenfold(what string, multiply func(dir string, times int) (count int, err error)) error {
	var jobs []*job
	for _, times := range []int{1, 10} {
		company := b.path(what, fmt.Sprint(times))
		if err := copySample(company, sample()); err != nil {
			return err
		}
		count, err := multiply(company, times)
		if err != nil {
			return err
		}
		jobs = append(jobs, b.builds(fmt.Sprint("nianxin, ", count, " ", what), company))
	}
	if err := b.measure(b.rounds, jobs...); err != nil {
		return err
	}
	b.report.grows("Ten times the "+what, jobs[0], jobs[1], 12)
	return nil
}

// largest builds the sample with nearly the most people that a year may have: its first
// year, which has none before it, and then its last.
func (b *bench) largest() error {
	const mostPeople = 2000
	count := func(name string, times int) (int, error) {
		if err := copySample(b.path(name), sample()); err != nil {
			return 0, err
		}
		return multiplyPeople(b.path(name), times)
	}
	own, err := count("counted", 1)
	if err != nil {
		return err
	}
	people, err := count("largest", mostPeople/own)
	if err != nil {
		return err
	}
	company, err := folder.Open(b.path("largest"))
	if err != nil {
		return err
	}
	years := company.Listed()
	for _, size := range []struct {
		span string
		year int
	}{{"one year", years[0]}, {"each of three years", years[len(years)-1]}} {
		j := b.builds(fmt.Sprint("nianxin, ", people, " people in ", size.span), company.Years[size.year])
		if err := b.time(j); err != nil {
			return err
		}
		b.report.jobs = append(b.report.jobs, j)
		b.report.within("Nearly 2,000 people in "+size.span+", memory", j, 512)
	}
	return nil
}

// cores builds a group as if on a machine with many more cores.
func (b *bench) cores() error {
	if err := copyGroup(b.path("cores"), 50); err != nil {
		return err
	}
	j := b.builds("nianxin, 50 companies with GOMAXPROCS=64", b.path("cores"))
	j.env = []string{"GOMAXPROCS=64"}
	if err := b.time(j); err != nil {
		return err
	}
	b.report.jobs = append(b.report.jobs, j)
	b.report.within("A group on 64 cores, memory", j, 300)
	return nil
}

// group takes minutes, so the large group is built once, between two builds of
// the small one.
func (b *bench) group() error {
	var jobs []*job
	for _, size := range []int{100, 1000} {
		dir := b.path("group", fmt.Sprint(size))
		if err := copyGroup(dir, size); err != nil {
			return err
		}
		jobs = append(jobs, b.builds(fmt.Sprint("nianxin, ", size, " companies"), dir))
	}
	small, large := jobs[0], jobs[1]
	for _, j := range []*job{small, large, small} {
		if err := b.time(j); err != nil {
			return err
		}
	}
	b.report.jobs = append(b.report.jobs, jobs...)
	b.report.grows("Ten times the companies", small, large, 11)
	b.report.within("1,000 companies, memory", large, 300)
	return nil
}
