package calc_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math/big"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"nianxin/calc"
)

// The cases list every finding with one of these ids, and none with another.
const fixedFindings = `loss-note-required wage-freeze-applied out-of-range pay-must-fall coefficient-average
coefficient-spread pool-exceeded prepay-suspended contribution-average reading-unconfirmed exit-review`

// TestWorkedCases compares each year with figures that were worked out apart
// from this program. They are never changed to fit it.
func TestWorkedCases(t *testing.T) {
	files, _ := filepath.Glob("testdata/cases/*/*.expected.json")
	if len(files) != 37 {
		t.Fatalf("found %d cases, want 37", len(files))
	}
	for _, file := range files {
		name := strings.TrimSuffix(file, ".expected.json")
		t.Run(strings.TrimPrefix(filepath.ToSlash(name), "testdata/cases/"), func(t *testing.T) {
			year, err := calc.Load(name + ".yaml")
			if err != nil {
				t.Fatal(err)
			}
			results, err := year.MarshalJSON()
			if err != nil {
				t.Fatal(err)
			}
			expected, err := os.ReadFile(file)
			if err != nil {
				t.Fatal(err)
			}
			got, want := flatten(t, results), flatten(t, expected)
			for key, value := range want {
				if !agree(got[key], value) {
					t.Errorf("%s = %q, want %s", key, got[key], value)
				}
			}
			for key, value := range got {
				if _, ok := want[key]; !ok && (strings.HasPrefix(key, "finding ") || strings.HasSuffix(key, ".amount") && value != "0.00") {
					t.Errorf("unexpected %s = %s", key, value)
				}
			}
		})
	}
}

// flatten turns results into paths and values, with rows named by id or year.
func flatten(t *testing.T, data []byte) map[string]string {
	var root map[string]any
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.UseNumber()
	if err := decoder.Decode(&root); err != nil {
		t.Fatal(err)
	}
	flat := map[string]string{}
	var visit func(path string, v any)
	visit = func(path string, v any) {
		switch v := v.(type) {
		case map[string]any:
			for key, value := range v {
				visit(path+"."+key, value)
			}
		case []any:
			for _, item := range v {
				switch row := item.(map[string]any); {
				case path != ".findings":
					visit(fmt.Sprint(path, "[", row["id"], row["year"], "]"), row)
				case slices.Contains(strings.Fields(fixedFindings), row["id"].(string)):
					flat[fmt.Sprint("finding ", row["id"], " ", row["person"])] = "present"
				}
			}
		default:
			flat[path] = fmt.Sprint(v)
		}
	}
	visit("", root)
	return flat
}

func agree(got, want string) bool {
	a, isNumber := new(big.Rat).SetString(got)
	b, alsoNumber := new(big.Rat).SetString(want)
	if !isNumber || !alsoNumber {
		return got == want
	}
	return a.Abs(a.Sub(a, b)).Cmp(big.NewRat(1, 1_000_000_000)) < 0
}
