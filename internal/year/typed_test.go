package year_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"nianxin/internal/base/diag"
	"nianxin/internal/engine/yearfile"
	"nianxin/internal/year"
)

// Each folder of testdata/typed is a small company whose files were once misread or refused.
func TestFilesAsPeopleTypeThem(t *testing.T) {
	const usual = "赵甲.basic=480000.00 李丁.performance=810371.75 周戊.performance=525871.59 王辛.performance=227117.91"
	type outcome struct {
		figures  string // as ID.name=value
		findings string // those about the files, which must be open, or else the errors' codes
	}
	cases := map[string]outcome{
		"absent-nobody":              {"", "unknown-person"},
		"bands":                      {usual, ""},
		"chinese-keys":               {"", ""},
		"error-in-remark":            {usual, ""},
		"footnotes":                  {usual, "roster-remark"},
		"formula-noise":              {usual, ""},
		"hash-in-prose":              {"", "text-cut-short"},
		"hidden-row":                 {"郑庚.months=12", "roster-row"},
		"hint-suggests-the-opposite": {"", "error unknown-choice"},
		"inline-string-twice":        {usual, ""},
		"monthly-heading":            {"冯壬.allowance=120000.00", ""},
		"none-words":                 {"deputy-3.months=6", ""},
		"october-as-january":         {"王辛.months=3", ""},
		"profit-without-wan":         {"", "implausible-amount"},
		"roles-with-dunhao":          {"chair.basic=480000.00", ""},
		"score-as-percent":           {"", "implausible-score"},
		"struck-in-cell":             {usual, ""},
		"summary-table":              {"赵甲.basic=480000.00 周戊.months=12", "roster-column"},
		"unit-in-number-format":      {"李丁.performance=765371.75", ""},
		"units-after-numbers":        {"chair.basic=480000.00", ""},
		"units-row":                  {usual, ""},
		"upper-heading-term":         {"", "error missing-input"},
		"wrong-sheet":                {"", "error two-rosters"},
	}
	// This table has no column for the deputies' rates, which Art. 11 leaves to the Party committee.
	supplied := map[string][]string{"summary-table": {"people.李丁.party_rate=3%", "people.周戊.party_rate=2%"}}
	folders, err := os.ReadDir("testdata/typed")
	if err != nil || len(folders) != len(cases) {
		t.Fatalf("%d folders for %d cases: %v", len(folders), len(cases), err)
	}
	for name, want := range cases {
		var got outcome
		var figures, findings []string
		settings, err := yearfile.ParseSettings(supplied[name])
		if err != nil {
			t.Fatal(err)
		}
		f, err := year.Load(filepath.Join("testdata/typed", name), settings...)
		for _, p := range diag.From(err) {
			findings = append(findings, "error "+p.Code)
			if strings.HasPrefix(p.Hint.EN, "Did you mean") {
				t.Errorf("%s: %s", name, p.Hint.EN)
			}
		}
		if err == nil {
			for figure := range strings.FieldsSeq(want.figures) {
				subject, _, _ := strings.Cut(figure, "=")
				id, key, _ := strings.Cut(subject, ".")
				figures = append(figures, fmt.Sprint(subject, "=", f.Result.Person(id).Figure(key).Value()))
			}
			for _, finding := range f.Result.OpenFindings() {
				if finding.Check.Article.IsZero() {
					findings = append(findings, finding.Check.ID)
				}
			}
		}
		if got = (outcome{strings.Join(figures, " "), strings.Join(slices.Compact(findings), " ")}); got != want {
			t.Errorf("%s: got %+v, want %+v (%v)", name, got, want, err)
		}
	}
}
