package formula

import (
	"errors"
	"maps"
	"math/big"
	"slices"
	"strings"
	"testing"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
)

// figures is a small world for formulas: Names and Env at once. The list
// "rows" has three rows, in which x is 1, 2 and 4.
type figures map[string]Value

type named struct {
	name  string
	value Value
}

func (n named) Result() *Value     { return &n.value }
func (n named) Caption() lang.Text { return lang.Same(n.name) }
func (n named) Idle() bool         { return n.name == "idle" }

func decimal(s string) Value {
	x, _ := exact.Parse(s)
	return Num(x)
}

func world() figures {
	word := func(w string) Value { return Value{Kind: Choice, Word: w} }
	return figures{
		"a": decimal("6"), "b": decimal("4"), "loss": decimal("-3"), "zero": decimal("0"), "idle": decimal("0"), "x": decimal("0"),
		"yes": Bool(true), "grade": word("B"), "day": decimal("45688"), // 31 January 2025
		"roles":  {Kind: List, Items: []Value{word("cfo"), word("chair")}},
		"shares": {Kind: List, Items: []Value{decimal("0.7"), decimal("0.3")}},
	}
}

func (f figures) Type(ref Ref) (Type, *Fault) {
	switch ref.Name {
	case "rows":
		return Type{Class: Rows}, nil
	case "table":
		return Type{Class: Table, Yields: Numeric}, nil
	case "yes":
		return Type{Class: Logical}, nil
	case "grade":
		return Type{Class: Textual, Choices: []string{"A", "B"}}, nil
	case "roles":
		return Type{Class: Words}, nil
	case "shares":
		return Type{Class: Numbers}, nil
	}
	if _, ok := f[ref.Name]; !ok && ref.Name != "absent" {
		return Type{}, &Fault{Code: "unknown-name"}
	}
	return Type{Class: Numeric}, nil
}

func (f figures) Inside(string) Names { return f }

func (f figures) Get(ref Ref) (Operand, error) {
	if v, ok := f[ref.Name]; ok {
		return named{ref.Name, v}, nil
	}
	return nil, errors.New("missing " + ref.Name)
}

func (figures) Scratch() *Scratch { return nil }

func (f figures) Given(ref Ref) (bool, lang.Text, error) {
	_, ok := f[ref.Name]
	return ok, lang.Same(ref.Name), nil
}

func (figures) Rows(string) (rows []Env) {
	for _, x := range []string{"1", "2", "4"} {
		row := world()
		row["x"] = decimal(x)
		rows = append(rows, row)
	}
	return rows
}

func (figures) Bands(string) *Bands {
	return &Bands{lang.Same("table"), []Band{
		{Upper: Edge{At: decimal("5")}, Value: decimal("0.1")},
		{Lower: Edge{decimal("5"), true}, Upper: Edge{decimal("10"), true}, Value: decimal("0.2")},
	}}
}

func (figures) Share(pool exact.Fen, _ Ref) (exact.Fen, *big.Rat, error) {
	return pool/3 + 1, exact.Int(12), nil
}

func evaluate(text string) (*Step, error) {
	e, fault := Parse(text)
	if fault != nil {
		return nil, fault
	}
	if faults := e.Check(world(), Unknown); len(faults) > 0 {
		return nil, faults[0]
	}
	return e.Eval(world())
}

func TestValuesAndWorkings(t *testing.T) {
	for _, c := range []struct{ formula, value, labels, numbers string }{
		{"a + b * 2", "14", "a + b × 2", "6 + 4 × 2"},
		{"(a + b) / (a - b)", "5", "(a + b) ÷ (a − b)", "(6 + 4) ÷ (6 − 4)"},
		{"a - (b - 1)", "3", "a − (b − 1)", "6 − (4 − 1)"},
		{"a - loss", "9", "a − loss", "6 − (−3)"},
		{"1 / 3 * 3", "1", "1 ÷ 3 × 3", "1 ÷ 3 × 3"},
		{"-b ^ 2", "-16", "−b ^ 2", "−4 ^ 2"},
		{"POWER(b, 1 / 2)", "2", "b ^ (1 ÷ 2)", "4 ^ (1 ÷ 2)"},
		{"1.2万 × 60％ ÷ （Ａ）", "1200", "12,000.00 × 60% ÷ a", "12,000.00 × 60% ÷ 6"},
		{"a + idle - idle", "6", "a", "6"},
		{"IF(a > b, a, absent)", "6", "a", "6"},
		{`IFS(grade = "A", 1, grade = "B", b, TRUE, absent)`, "4", "b", "4"},
		{"MIN(a, b)", "4", "lower of (a; b)", "lower of (6; 4)"},
		{"MAX(idle, b)", "4", "b", "4"},
		{"SUM(rows, x * 2, x > 1)", "12", "Σ (x × 2)", "2 × 2 + 4 × 2"},
		{"SUM(rows, x, x > 9)", "0", "0", "0"},
		{"AVERAGE(a, b)", "5", "(a + b) ÷ 2", "(6 + 4) ÷ 2"},
		{"COUNT(rows, x < 4)", "2", "rows that qualify, counted", "2"},
		{"INT(loss / 2) + ABS(loss)", "1", "whole part of (loss ÷ 2) + |loss|", "whole part of ((−3) ÷ 2) + |−3|"},
		{"ROUND(a / 16, 2)", "0.38", "rounded (a ÷ 16, 2 places)", "rounded (6 ÷ 16, 2 places)"},
		{"EDATE(day, 1)", "2025-02-28", "day + 1 month(s)", "45,688 + 1 month(s)"},
		{"=DAY(day) + MONTH(day + 1) + YEAR(day)", "2058", "day of (day) + month of (day + 1) + year of (day)", "day of (45,688) + month of (45,688 + 1) + year of (45,688)"},
		{`SWITCH(grade, "A", absent, "B", b, 0)`, "4", "b", "4"},
		{"SWITCH(a, 1, absent, b)", "4", "b", "4"},
		{"SUM(shares)", "1", "Σ shares", "0.7 + 0.3"},
		{"SUM(shares, 2, b - 2)", "0.3", "Σ shares (nos. 2 to 2)", "0.3"},
		{"SUM(shares, 13, 12)", "0", "Σ shares (nos. 13 to 12)", "0"},
		{"MAX(shares) + AVERAGE(shares)", "1.2", "highest of (shares) + average of (shares)", "higher of (0.7; 0.3) + (0.7 + 0.3) ÷ 2"},
		{"INDEX(shares, 2)", "0.3", "shares no. 2", "0.3"},
		{"BAND(table, 5)", "0.2", "table (5)", "0.2 [5 ≤ 5 ≤ 10]"},
		{"BAND(table, 4.99)", "0.1", "table (4.99)", "0.1 [4.99 < 5]"},
		{"MARGINAL(table, a)", "0.7", "table, band by band (a)", "5 × 0.1 + 1 × 0.2"},
		{"INTERPOLATE(3, rows, x, x * x)", "10", "interpolated at 3", "2 × 2 + (4 × 4 − 2 × 2) × (3 − 2) ÷ (4 − 2)"},
		{"INTERPOLATE(a, 1, 10, 5, 20)", "20", "interpolated at a", "20 [6 takes the value at 5]"},
		{"INTERPOLATE(0, 1, 10, 5, 20)", "10", "interpolated at 0", "10 [0 takes the value at 1]"},
		{"SHARE(a, b)", "2.01", "a × b ÷ Σ b + odd fen", "6 × 4 ÷ 12 + 0.01"},
		{`FIRST(roles, "chair", "cfo")`, "cfo", "roles", "cfo"},
	} {
		s, err := evaluate(c.formula)
		if err != nil {
			t.Errorf("%s: %v", c.formula, err)
			continue
		}
		if got, want := [3]string{s.Value.String(), s.Formula().EN, s.Numbers().EN}, [3]string{c.value, c.labels, c.numbers}; got != want {
			t.Errorf("%s:\n got %q\nwant %q", c.formula, got, want)
		}
	}
}

func TestConditionsAreWordedAsTheyTurnedOut(t *testing.T) {
	for _, c := range []struct {
		formula string
		holds   bool
		outcome string
	}{
		{"a <= b", false, "a (6) > b (4)"},
		{"a >= 6", true, "a (6) ≥ 6"},
		{"a <> b", true, "a (6) ≠ b (4)"},
		{`grade = "A"`, false, "grade: B"},
		{"AND(yes, a < b, absent > 0)", false, "a (6) ≥ b (4)"},
		{"OR(NOT(yes), GIVEN(absent))", false, "yes: yes; absent: none"},
		{"ANY(rows, x = 2)", true, "x (2) = 2"},
		{"ALL(rows, x < 4)", false, "x (4) ≥ 4"},
		{`HAS(roles, "chair")`, true, "roles: cfo, chair"},
	} {
		s, err := evaluate(c.formula)
		if err != nil || s.Value.Yes != c.holds || s.Outcome().EN != c.outcome {
			t.Errorf("%s: got %v, %q, %v; want %v, %q", c.formula, s.Value.Yes, s.Outcome().EN, err, c.holds, c.outcome)
		}
	}
}

func (figures) Label(name string) lang.Text     { return lang.Same(name) }
func (figures) Choice(_, word string) lang.Text { return lang.Same("grade " + word) }

func TestDescriptionsKeepEveryBranchAndTheGrouping(t *testing.T) {
	for formula, want := range map[string]string{
		"(a + b) * -a / (b - 1)":                     "(a + b) × (−a) ÷ (b − 1)",
		`2 * IF(a > b, a, SWITCH(grade, "A", 1, 0))`: "2 × (if a > b: a; otherwise (if grade = grade A: 1; otherwise 0))",
		"AND(yes, OR(a < b, NOT(GIVEN(absent))))":    "yes, and (a < b, or not (there is absent))",
		"SUM(rows, x, x > 1) + MIN(a, PREVIOUS(b))":  "total of (x for each of rows where x > 1) + lowest of (a; b, last year)",
		"INTERPOLATE(a, 1, 10, 5, 20)":               "interpolated at a (1 gives 10; 5 gives 20; flat beyond the ends)",
		"ROUND(BAND(table, a), 2)":                   "rounded (table, looked up at (a), 2 places)",
		`HAS(roles, "cfo", "chair")`:                 "roles is one of: grade cfo, grade chair",
	} {
		e, _ := Parse(formula)
		if e.Check(world(), Unknown); e.Describe(world()).EN != want {
			t.Errorf("%s:\n got %s\nwant %s", formula, e.Describe(world()).EN, want)
		}
	}
}

func TestFaults(t *testing.T) {
	for formula, want := range map[string]string{
		"a / (b - 4)":                    "division by zero: a (6) ÷ (b (4) − 4)",
		"loss ^ 0.5":                     "the result is undefined or has too many digits: loss (−3) ^ 0.5",
		"a +":                            "the formula ends where a number or a name should follow",
		"(a":                             "the formula ends where a closing bracket should follow",
		"a b":                            `expected an operator, but found "b"`,
		"1e5":                            `"1e" is not a number`,
		"1.2.3":                          `"1.2.3" is not a number`,
		`grade = "A`:                     "the quotation mark is never closed",
		"SUMM(a)":                        "there is no function SUMM",
		"a + yes":                        "expected a number here, but this is a condition",
		"IF(a, 1, 2)":                    "expected a condition here, but this is a number",
		"IF(yes, 1)":                     "IF has the wrong arguments",
		`grade = "E"`:                    `"E" is not one of the choices`,
		`SWITCH(grade, "A", 1)`:          "none of the conditions holds: grade: B",
		`SWITCH(grade, "E", 1, 0)`:       `"E" is not one of the choices`,
		"YEAR(2030)":                     "the first argument is not a date: year of (2,030)",
		"SWITCH(a, 1)":                   "SWITCH has the wrong arguments",
		"SUM(shares, 1)":                 "SUM has the wrong arguments",
		"SUM(shares, 1, 3)":              "shares (0.7, 0.3) has no entries 1 to 3",
		"MIN(shares, 2, 1)":              "MIN has no row of shares to work on",
		"DAY(a)":                         "the first argument is not a date: day of (a (6))",
		"POWER(a)":                       "POWER has the wrong arguments",
		"THAT_YEAR(a, 2)":                "THAT_YEAR has the wrong arguments",
		"PREVIOUS(a, 1.5)":               "PREVIOUS has the wrong arguments",
		"PREVIOUS(a + 1)":                "PREVIOUS has the wrong arguments",
		"SHARE(a, b) + 1":                "SHARE must be the whole formula, with two names as arguments",
		"SUM(rows, SUM(rows, x))":        "rows is gone through inside another pass through rows",
		"IFS(a < b, 1)":                  "none of the conditions holds: a (6) ≥ b (4)",
		"MAX(rows, x, x > 9)":            "MAX has no row of rows to work on",
		"BAND(table, 11)":                "11 is in no band of table",
		"INDEX(shares, 3)":               "shares (0.7, 0.3) has no entry 3",
		"INTERPOLATE(a, 2, 1, 2, 3)":     "the points to interpolate between are missing or do not rise",
		strings.Repeat("(", 200) + "1":   "the formula is longer than 4000 characters or deeper than 100 levels",
		strings.Repeat("1+", 2001) + "1": "the formula is longer than 4000 characters or deeper than 100 levels",
	} {
		if _, err := evaluate(formula); err == nil || err.Error() != want {
			t.Errorf("%.40s:\n got %v\nwant %s", formula, err, want)
		}
	}
}

func TestEveryEntryIsComplete(t *testing.T) {
	seen := map[string]bool{}
	for _, f := range functions {
		if seen[f.Name] || !strings.HasPrefix(f.Usage, f.Name+"(") || !strings.HasSuffix(f.Doc, ".") {
			t.Errorf("%s is listed twice, or lacks its usage or its doc", f.Name)
		}
		seen[f.Name] = true
	}
	for _, f := range slices.Concat(functions, slices.Collect(maps.Values(operators)), []*Function{literal, reference, negation}) {
		for part, set := range map[string]bool{
			"check": f.check != nil, "eval": f.eval != nil, "wordStep": f.wordStep != nil || f.pattern.zh != "",
			"wordFormula": f.wordFormula != nil || f.pattern.en != "", "Sheet": f.Sheet != 0, "Yield": f.Yield != 0,
		} {
			if set == (f.expand != nil) {
				t.Errorf("%s must have either %s or expand", f.Name, part)
			}
		}
	}
}

// FuzzFormula looks for a formula that passes the checks and then panics, in
// being evaluated or in being worded.
func FuzzFormula(f *testing.F) {
	for _, seed := range []string{
		"a + b * 2 ^ -1", `IFS(grade = "A", 1, TRUE, SUM(rows, x, x > 1))`, "INTERPOLATE(a, rows, x, x)", "MARGINAL(table, a)",
		`HAS(roles, "cfo")`, "ROUND(EDATE(day, 1), 2)", "SHARE(a, b)", "PREVIOUS(a, 2) - INDEX(shares, 1)", "ALL(rows, GIVEN(x))",
		"=SWITCH(DAY(day), 31, SUM(shares, 1, 2), MIN(shares))",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		s, err := evaluate(text)
		if err != nil {
			return
		}
		if s.Value.Kind == "" {
			t.Errorf("%q has neither a value nor an error", text)
		}
		s.Expr.Describe(world())
		s.Formula()
		s.Numbers()
		s.Outcome()
		s.Reasons()
		s.Copy()
		s.Value.InProse()
	})
}

func TestAWordPrintsAsItWasTyped(t *testing.T) {
	e, fault := Parse(`“同意，不另行审议（甲）”`)
	if fault != nil {
		t.Fatal(fault)
	}
	if got := e.Value.Display().ZH; got != "同意，不另行审议（甲）" {
		t.Errorf("it prints as %s", got)
	}
}
