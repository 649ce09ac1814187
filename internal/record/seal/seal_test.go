package seal

import (
	"bytes"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/exact"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/snapshot"
	"nianxin/internal/engine/yearfile"
)

// fixture was sealed by the first release. It is never to be written again.
const (
	fixture    = "testdata/format1/2025.sealed.json"
	fixtureSum = "110f234a7c78d62cd17c37e615e1666ea223589beda0da3ad1cf8e6a0453d848"
)

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func TestFormat1VerifiesForEver(t *testing.T) {
	data := must(os.ReadFile(fixture))
	resaved := append([]byte("\ufeff"), bytes.ReplaceAll(data, []byte("\n"), []byte("\r\n"))...)
	for _, file := range [][]byte{data, resaved} {
		r, err := Verify(fixture, file)
		if err != nil {
			t.Fatal(err)
		}
		if r.SHA256.Record != fixtureSum || r.BuiltIn() || !bytes.Equal(r.Bytes(), data) {
			t.Errorf("sum %s, built in %v", r.SHA256.Record, r.BuiltIn())
		}
	}
}

func TestAChangedByteIsNoticed(t *testing.T) {
	data := must(os.ReadFile(fixture))
	for at := 0; at < len(data); at += 1 + at/8 {
		changed := slices.Clone(data)
		changed[at] ^= 2
		if _, err := Parse(fixture, changed); err == nil {
			t.Errorf("byte %d: %q", at, changed[max(0, at-20):at+1])
		}
	}
}

func TestForgedSumsDoNotHideAFigure(t *testing.T) {
	for want, forge := range map[string]func(r *Record){
		"Performance pay (performance) is sealed as 1.00, but works out as": func(r *Record) {
			put(r.Figures.Rows["people"][0], policy.Performance, &formula.Value{Kind: formula.Money, Num: exact.Int(1)})
		},
		"(annual) is sealed as absent":               func(r *Record) { put(r.Figures.Rows["people"][0], policy.Annual, nil) },
		"is sealed as absent, but works out as pres": func(r *Record) { r.Figures.Rows["people"] = r.Figures.Rows["people"][1:] },
		"is sealed as present, but works out as abs": func(r *Record) { r.Figures.Add("people", r.Figures.Rows["people"][0]) },
		"the name of":               func(r *Record) { r.Figures.Rows["people"][0].Name.ZH = "某人" },
		"nothing is known of that":  func(r *Record) { r.Earlier = r.Earlier[1:] },
		"is not that of its conten": func(r *Record) { r.Year++ },
	} {
		r := must(Parse(fixture, must(os.ReadFile(fixture))))
		forge(r)
		r.SHA256 = r.sums()
		if _, err := Verify(fixture, r.Bytes()); err == nil || !slices.ContainsFunc(diag.From(err), func(p *diag.Problem) bool { return strings.Contains(p.Message.EN, want) }) {
			t.Errorf("want %q, got %v", want, err)
		}
	}
}

func TestMalformedRecordsAreRefused(t *testing.T) {
	good := string(must(os.ReadFile(fixture)))
	for _, c := range []struct{ name, data, code string }{
		{"empty", "", "record-damaged"},
		{"cut short", good[:len(good)/2], "record-damaged"},
		{"no figures", `{"format":1}`, "record-damaged"},
		{"a null row", `{"format":1,"figures":{"rows":{"people":[null]}}}`, "record-damaged"},
		{"a repeated key", strings.Replace(good, `"year": 2025,`, `"year": 2024, "year": 2025,`, 1), "record-damaged"},
		{"an unknown key", strings.Replace(good, `"year": 2025,`, `"year": 2025, "approved": true,`, 1), "record-damaged"},
		{"an exponent", strings.Replace(good, `"count 2025"`, `"count 1e999999999"`, 1), "record-damaged"},
		{"division by zero", strings.Replace(good, `"count 2025"`, `"count 1/0"`, 1), "record-damaged"},
		{"a long number", strings.Replace(good, `"count 2025"`, `"count 0.`+strings.Repeat("7", 1e6)+`"`, 1), "record-damaged"},
		{"deep nesting", `{"figures":` + strings.Repeat(`{"rows":{"a":[`, 40_000), "record-damaged"},
		{"many rows", `{"earlier_years":[` + strings.Repeat("{},", maxObjects) + "{}]}", "file-too-large"},
		{"a later format", `{"format":3,"year":"MMXXV"}`, "newer-format"},
	} {
		if _, err := Verify(fixture, []byte(c.data)); err == nil || diag.From(err)[0].Code != c.code {
			t.Errorf("%s: %v", c.name, err)
		}
	}
}

// approved is the fixture's year, as if its file were in dir.
func approved(dir string, settings ...yearfile.Setting) *pay.Result {
	y := must(must(Parse(fixture, must(os.ReadFile(fixture)))).Open())
	return must(pay.Calculate(must(yearfile.Read(filepath.Join(dir, "2025.yaml"), y.File.Root, y.File.Policy, settings...)), y.Earlier))
}

func TestWrite(t *testing.T) {
	dir := t.TempDir()
	if _, _, err := Write(approved(dir, must(yearfile.ParseSetting("term.score=90")))); err == nil || diag.From(err)[0].Code != "trial" {
		t.Errorf("a trial: %v", err)
	}
	_, path, err := Write(approved(dir))
	if err != nil {
		t.Fatal(err)
	}
	elsewhere, _, err := Write(approved(t.TempDir()))
	if err != nil {
		t.Fatal(err)
	}
	if !bytes.Equal(must(os.ReadFile(path)), elsewhere.Bytes()) {
		t.Error("the record depends on where its file is")
	}
	if _, _, err := Write(approved(dir)); err == nil || diag.From(err)[0].Code != "file-exists" {
		t.Errorf("sealing twice: %v", err)
	}
}

func TestAYearTooLargeToReadBackIsNotSealed(t *testing.T) {
	dir := t.TempDir()
	r := approved(dir)
	r.History[2024].Company["padding"] = pay.KnownAt(&formula.Value{Kind: formula.Word, Word: strings.Repeat(",", maxValues)}, nil)
	if _, _, err := Write(r); err == nil || diag.From(err)[0].Code != "too-large-to-seal" || len(must(os.ReadDir(dir))) > 0 {
		t.Error(err)
	}
}

// The child seals into one folder after another until it is killed, as soon as
// something appears in the folder that the parent is watching.
func TestKillLeavesNoHalfRecord(t *testing.T) {
	const variable = "SEAL_TEST_FOLDER"
	if dir := os.Getenv(variable); dir != "" {
		r := approved(dir)
		for i := range 100 {
			r.File.Name = filepath.Join(dir, fmt.Sprint(i), "2025.yaml")
			if _, _, err := Write(r); err != nil {
				t.Fatal(err)
			}
		}
		return
	}
	for round := range 8 {
		dir := t.TempDir()
		child := exec.Command(os.Args[0], "-test.run=^"+t.Name()+"$")
		child.Env = append(os.Environ(), variable+"="+dir)
		if err := child.Start(); err != nil {
			t.Fatal(err)
		}
		ended := make(chan error, 1)
		go func() { ended <- child.Wait() }()
		watched := filepath.Join(dir, "0")
		for entries := []os.DirEntry(nil); len(entries) == 0 && len(ended) == 0; {
			entries, _ = os.ReadDir(watched)
		}
		time.Sleep(time.Duration(round*round) * 50 * time.Microsecond)
		_ = child.Process.Kill() // it may have ended
		<-ended
		for _, path := range must(filepath.Glob(filepath.Join(dir, "*", "*"+Suffix))) {
			if _, err := Parse(path, must(os.ReadFile(path))); err != nil {
				t.Fatal(err)
			}
		}
		// Whatever was left, sealing again ends with the record and nothing else.
		if _, _, err := Write(approved(watched)); err != nil && diag.From(err)[0].Code != "file-exists" {
			t.Fatal(err)
		}
		if entries := must(os.ReadDir(watched)); len(entries) != 1 || entries[0].Name() != FileName(2025) {
			t.Fatalf("left behind: %v", entries)
		}
	}
}

// put changes one of a row's figures, or takes it away.
func put(row *snapshot.Figures, name string, v *formula.Value) {
	byName := maps.Collect(row.Values.All())
	byName[name] = v
	row.Values = snapshot.ValuesOf(byName, func(v *formula.Value) *formula.Value { return v })
}
