package paper_test

import (
	"math/big"
	"regexp"
	"strings"
	"testing"

	"nianxin/internal/doc"
	"nianxin/internal/exact"
	"nianxin/internal/formula"
	"nianxin/internal/paper"
	"nianxin/internal/pay"
)

// TestAPocketCalculatorAgrees redoes each line of the sheet from nothing but
// the digits printed in it.
func TestAPocketCalculatorAgrees(t *testing.T) {
	band, bars := regexp.MustCompile(` ?\[[^\]]*\]`), regexp.MustCompile(`\|([^|]*)\|`)
	keys := strings.NewReplacer(",", "", ";", ",", "×", "*", "÷", "/", "−", "-",
		"lower of ", "MIN", "lowest of ", "MIN", "higher of ", "MAX", "highest of ", "MAX", "whole part of ", "INT")
	punch := func(t *testing.T, printed string) *big.Rat {
		expr, fault := formula.Parse(bars.ReplaceAllString(keys.Replace(band.ReplaceAllString(printed, "")), "ABS($1)"))
		if fault != nil {
			t.Fatalf("%s: %v", printed, fault)
		}
		step, err := expr.Eval(nil)
		if err != nil {
			t.Fatalf("%s: %v", printed, err)
		}
		return step.Value.Num
	}
	everyYear(t, func(t *testing.T, _ *pay.Result, papers map[string]paper.Paper) {
		redone := 0
		for _, block := range papers["calculation-sheet"].Document.Blocks {
			table, ok := block.(*doc.Table)
			if !ok || len(table.Columns) < 3 || table.Columns[1].Heading.EN.String() != "Numbers" {
				continue
			}
			for _, row := range table.Rows {
				if row.Kind == doc.Band || len(row.Cells[1].EN) == 0 || !doc.IsFigure(row.Cells[2].EN.String()) {
					continue
				}
				numbers, result := row.Cells[1].EN.String(), row.Cells[2].EN.String()
				got, want := punch(t, numbers), punch(t, result)
				// An amount must come out to the fen, and what is not rounded to the digits that matter.
				tolerance := big.NewRat(1, 100_000)
				if _, decimals, _ := strings.Cut(result, "."); len(decimals) == 2 && !strings.HasSuffix(result, "%") {
					got, tolerance = exact.Round(got, 2), new(big.Rat)
				}
				if redone++; new(big.Rat).Abs(exact.Sub(got, want)).Cmp(tolerance) > 0 {
					t.Errorf("%s is %s, and the sheet says %s", numbers, got.FloatString(8), result)
				}
			}
		}
		if redone < 5 {
			t.Errorf("only %d lines were redone", redone)
		}
	})
}
