package paper_test

import (
	"math/big"
	"regexp"
	"slices"
	"strings"
	"testing"

	"nianxin/internal/base/exact"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/pay"
	"nianxin/internal/paper"
	"nianxin/internal/render/doc"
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
		step, err := expr.Eval(noFigures{})
		if err != nil {
			t.Fatalf("%s: %v", printed, err)
		}
		return step.Value.Num
	}
	everyYear(t, func(t *testing.T, r *pay.Result, papers map[string]paper.Paper) {
		redone := 0
		for _, block := range papers["calculation-sheet"].Document.Blocks {
			table, ok := block.(*doc.Table)
			if !ok {
				continue
			}
			at := slices.IndexFunc(table.Columns, func(c doc.Column) bool { return c.Heading.EN.String() == "Numbers" })
			for _, row := range table.Rows {
				if at < 0 || row.Kind == doc.Band {
					continue
				}
				numbers, _, _ := strings.Cut(row.Cells[at].EN.String(), "Given: ")
				numbers, result := strings.TrimSpace(numbers), row.Cells[at+1].EN.String()
				if numbers == "" || !doc.IsFigure(result) {
					continue
				}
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
		if redone < 5 && !totalsAlone(r) {
			t.Errorf("only %d lines were redone", redone)
		}
	})
}

func TestEachFormulaIsStatedOnce(t *testing.T) {
	everyYear(t, func(t *testing.T, _ *pay.Result, papers map[string]paper.Paper) {
		for _, block := range papers["calculation-sheet"].Document.Blocks {
			table, ok := block.(*doc.Table)
			if !ok {
				continue
			}
			stated := map[string]bool{}
			for _, row := range table.Rows {
				if words := row.Cell(0).ZH.String(); row.PicksOut() && strings.Contains(words, "= ") {
					if stated[words] {
						t.Errorf("%s is stated twice", words)
					}
					stated[words] = true
				}
			}
		}
	})
}

func TestASharedFormulaIsTrueOfEveryoneUnderIt(t *testing.T) {
	for policy, phrases := range map[string][]string{
		// Only the CFO has a coefficient of their own.
		"cas-it": {"×（经营业绩考核系数或财务总监考核系数）× 分配系数"},
		// One share has the odd fen, and only some months count.
		"sdic-intelligence": {"B级副职绩效年薪总额 × 分配权重 ÷ Σ 分配权重 + 尾差", "条件：连续三个月同比下降且低于预算进度"},
	} {
		sheet := boardSet(t, calculated(t, sampleYear(policy)), paper.Options{})["calculation-sheet"]
		for _, phrase := range phrases {
			mustSay(t, strings.ReplaceAll(wordsOf(sheet), " ", ""), strings.ReplaceAll(phrase, " ", ""))
		}
	}
}

// noFigures evaluates a formula of numbers alone.
type noFigures struct{ formula.Env }

func (noFigures) Scratch() *formula.Scratch { return nil }
