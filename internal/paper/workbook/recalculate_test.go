package workbook

import (
	"bytes"
	"fmt"
	"math/big"
	"math/rand/v2"
	"net/url"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/base/testtool"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/yearfile"
	"nianxin/internal/render/xlsx"
	"nianxin/internal/year"
)

const (
	everyFunction = "testdata/every-function/2025.yaml"
	lossYear      = "../../../calc/testdata/cases/sdic-loss-year/2025.yaml"
	shapes        = "../../ledger/testdata/shapes/2025.yaml"
)

func try(path string, settings ...string) (*pay.Result, error) {
	changes, err := yearfile.ParseSettings(settings)
	if err != nil {
		return nil, err
	}
	figures, err := year.Load(path, changes...)
	return figures.Result, err
}

func calculate(t testing.TB, path string, settings ...string) *pay.Result {
	t.Helper()
	r, err := try(path, settings...)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

// TestInLibreOffice has a spreadsheet work out every workbook from its formulas alone.
func TestInLibreOffice(t *testing.T) {
	office := testtool.Need(t, "soffice", "libreoffice")
	cases, _ := filepath.Glob("../../../calc/testdata/cases/*/[12]*.yaml")
	samples, _ := filepath.Glob("../../../inputs/*/[12]*.yaml")
	if len(cases) == 0 || len(samples) == 0 {
		t.Fatal("the cases or the samples are not there")
	}
	var trials []*trial
	editions := []lang.Edition{lang.Bilingual, lang.Chinese, lang.English}
	for i, path := range slices.Concat(cases, samples, []string{everyFunction, shapes, crowd(t, 300), sprawl(t)}) {
		trials = append(trials, unchanged(path, calculate(t, path), editions[i%len(editions)]))
	}
	trials = append(trials, unchanged("trial", calculate(t, everyFunction, "assessment.a=0.2", "steps=[2, 3, 5]"), lang.Bilingual))

	trials = append(trials,
		unchanged("targets", calculate(t, bareTargets(t)), lang.Bilingual),
		rebanded(t),
		changed(t, lossYear, "assessment.k=0.95"),
		changed(t, lossYear, "people.cfo.grade=A"),
		changed(t, lossYear, "people.deputy-1.grade=D", "people.secretary.score=130", "people.cfo.rating=incompetent"),
		changed(t, everyFunction, "assessment.b=0.2"), // 0.1 + 0.2 is an edge
		changed(t, everyFunction, "assessment.b=0.1999999999", "financials.net_profit=1000万"),
		changed(t, everyFunction, "assessment.b=0.7000000001", "financials.revenue=1330999999.99"),
		changed(t, everyFunction, "financials.net_profit=59998999.99", "assessment.pool=0.05"), // half a fen below zero
		changed(t, everyFunction, "assessment.a=50", "people.d.weight=3", "assessment.uplift=10%", "assessment.mood=competent"),
		changed(t, everyFunction, "assessment.a=-0.5", "assessment.mood=excellent", "assessment.marks=[B, D]", "assessment.code=ab"),
		changed(t, everyFunction, "assessment.mood=excellent", "assessment.audited=false", "assessment.marks=[A]", "shares=[1%, 33%, 66%]",
			"people.a.waiver.reason=x", "people.c.waiver.reason=y"),
		blanked(t, lossYear, "assessment.k", policy.Performance),
		blanked(t, lossYear, "person.grade", policy.Performance),
		blanked(t, everyFunction, "assessment.b", "reached", "tier", "marginal_tiers", policy.CompanyFactor),
		blanked(t, everyFunction, "financials.net_profit", "mean_profit", "marginal"),
		blanked(t, everyFunction, "assessment.audited", "audit_points"),
		blanked(t, everyFunction, "point.y", "on_line"),
		blanked(t, everyFunction, "assessment.monthly", "whole_year", "own_months"),
		blanked(t, everyFunction, "shares", policy.Settlement),
	)
	random := rand.New(rand.NewPCG(1, 2))
	for _, path := range slices.Concat(samples, cases) {
		if filepath.Base(path) == "2025.yaml" && !strings.HasSuffix(filepath.Dir(path), "-2") {
			trials = append(trials, changed(t, path, shake(t, path, random)...))
		}
	}
	run(t, trials, func(out string, files []string) {
		profile := url.URL{Scheme: "file", Path: filepath.ToSlash(t.TempDir())}
		options := []string{"-env:UserInstallation=" + profile.String(), "--headless", "--convert-to", "xlsx", "--outdir", out}
		testtool.Run(t, office, append(options, files...)...)
	})
}

// TestInGnumeric asks a second spreadsheet, so that no formula leans on the ways of one.
func TestInGnumeric(t *testing.T) {
	ssconvert := testtool.Need(t, "ssconvert")
	trials := []*trial{
		unchanged(everyFunction, calculate(t, everyFunction), lang.Bilingual),
		unchanged(lossYear, calculate(t, lossYear), lang.Chinese),
		unchanged(shapes, calculate(t, shapes), lang.Bilingual),
		changed(t, lossYear, "people.deputy-1.grade=D", "people.secretary.score=130", "people.cfo.rating=incompetent"),
		changed(t, everyFunction, "assessment.a=0.2", "assessment.mood=excellent", "assessment.marks=[B, D]", "assessment.monthly=[9, 8, 7, 6, 5, 4, 3, 2, 1, 0, 1, 2]"),
	}
	run(t, trials, func(out string, files []string) {
		for _, file := range files {
			testtool.Run(t, ssconvert, "--recalc", file, filepath.Join(out, filepath.Base(file)))
		}
	})
}

// unchanged expects the calculator's figures, and in every cell the value that was stored with it.
func unchanged(name string, r *pay.Result, edition lang.Edition) *trial {
	tr := newTrial(filepath.Base(filepath.Dir(name))+"/"+filepath.Base(name), r, edition)
	tr.check = func(t *testing.T, got recalculated) {
		tr.agrees(t, got, r)
		data, err := xlsx.Write(tr.sheets...)
		if err != nil {
			t.Fatal(err)
		}
		f, err := excelize.OpenReader(bytes.NewReader(data))
		stored := readBack(t, f, err)
		for _, s := range tr.sheets {
			for row, cells := range s.Rows {
				for column, c := range cells {
					if at := (xlsx.Ref{Row: row, Column: column}); c.Formula != "" && !near(got.at(s, at), stored.at(s, at)) {
						t.Fatalf("%s%s is %q, but %q was stored\n%s", s.Prefix(), at, got.at(s, at), stored.at(s, at), c.Formula)
					}
				}
			}
		}
	}
	return tr
}

// changed types the settings into the workbook of the unchanged year, and
// expects what the calculator makes of them.
func changed(t *testing.T, path string, settings ...string) *trial {
	want := calculate(t, path, settings...)
	tr := newTrial(filepath.Base(filepath.Dir(path))+" with "+settings[0], calculate(t, path), lang.Bilingual)
	scopes, typed := scopesByLevel(want), 0
	for d, lines := range tr.entries {
		for n, l := range lines {
			for i, s := range tr.scopes[l.level] {
				f := scopes[l.level.Name][i].Figure(d.Name)
				if v := item(f.Value(), n); f.Origin != pay.Defaulted && !v.Equal(l.cells[i].Value) {
					tr.enter(l, s, v)
					typed++
				}
			}
		}
	}
	tr.check = func(t *testing.T, got recalculated) {
		t.Log(settings)
		if typed < len(settings) {
			t.Errorf("only %d cells were changed", typed)
		}
		tr.agrees(t, got, want)
		if differs := !slices.Equal(reported(tr.Result), reported(want)); differs == tr.saysAgreed(got) {
			t.Errorf("results differ: %v, and the verdict says %v", differs, got[tr.sheets[0].Name][2])
		}
	}
	return tr
}

func reported(r *pay.Result) (figures []string) {
	for s := range r.Company.All() {
		for _, f := range s.Headlines() {
			figures = append(figures, f.Def.Name+f.Value().String())
		}
		if s.Level.Name == policy.InstalmentLevel {
			figures = append(figures, s.Fen(policy.InstalmentAmount).String())
		}
	}
	return figures
}

func (tr *trial) saysAgreed(got recalculated) bool {
	return strings.Contains(got.at(tr.sheets[0], xlsx.Ref{Row: 2}), "Every result agrees")
}

// blanked empties an input, and expects errors in the rules that need it and words on the first sheet.
func blanked(t *testing.T, path, input string, rules ...string) *trial {
	tr := newTrial("without "+input, calculate(t, path), lang.Bilingual)
	l := tr.entries[tr.Policy.Def(input)][0]
	for _, s := range tr.scopes[l.level] {
		tr.enter(l, s, formula.Value{})
	}
	tr.check = func(t *testing.T, got recalculated) {
		for _, name := range rules {
			l := tr.figures[tr.Policy.Def(name)][0]
			if row := got[l.sheet.Name][l.row][firstColumn:]; !strings.Contains(fmt.Sprint(row), "#") {
				t.Errorf("%s is still %v", name, row)
			}
		}
		if first := fmt.Sprint(got[tr.sheets[0].Name]); tr.saysAgreed(got) || !strings.Contains(first, tr.checkInputsNotice()) || strings.Contains(first, "#") {
			t.Errorf("the first sheet reads %s", first)
		}
	}
	return tr
}

// shake picks changes to a year's inputs and parameters that the calculator accepts.
func shake(t *testing.T, path string, random *rand.Rand) (settings []string) {
	tr := newTrial(path, calculate(t, path), lang.Bilingual)
	entries := slices.DeleteFunc(slices.Clone(tr.lines), func(l *line) bool { return l.role != entry || !l.def.Single() })
	for _, i := range random.Perm(len(entries)) {
		l := entries[i]
		column := random.IntN(len(l.cells))
		key, s, now := l.def.Name, tr.scopes[l.level][column], l.cells[column]
		if l.level.Name == policy.PersonLevel {
			key = "people." + s.ID + strings.TrimPrefix(key, policy.PersonLevel)
		} else if l.level != tr.Policy.Company {
			continue
		}
		next := now.Value
		switch {
		case now.constant:
		case len(l.def.Choices) > 0:
			next = l.def.Choices[random.IntN(len(l.def.Choices))].Value()
		case l.kind == formula.Flag:
			next = formula.Bool(!now.Yes)
		case now.Num != nil && !isWhole(l.kind):
			next.Num = exact.Round(exact.Mul(now.Num, big.NewRat(int64(70+random.IntN(60)), 100)), 2)
		}
		if !next.Equal(now.Value) && len(settings) < 12 {
			more := append(slices.Clip(settings), key+"="+next.String())
			if _, err := try(path, more...); err == nil {
				settings = more
			}
		}
	}
	return settings
}

// rebanded moves a band's edge and changes a rate: 3% of 20 million, 2% of the
// next 30 million, and 1% of the remaining 10,001,000.01.
func rebanded(t *testing.T) *trial {
	tr := newTrial("other bands", calculate(t, everyFunction), lang.Bilingual)
	p := tr.bands[tr.Policy.Def("profit_rates")]
	p.sheet.Rows[p.first+1][lowerEdge].Value = xlsx.Int(20_000_000)
	p.sheet.Rows[p.last][bandValue].Value = xlsx.Number(big.NewRat(1, 100))
	tr.check = func(t *testing.T, got recalculated) {
		l := tr.figures[tr.Policy.Def("marginal")][0]
		if cell := got.at(l.sheet, tr.place(l, tr.Company)); cell != "1300010" {
			t.Errorf("the bands give %s", cell)
		}
	}
	return tr
}
