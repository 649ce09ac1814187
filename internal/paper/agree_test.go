package paper_test

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"nianxin/internal/base/exact"
	"nianxin/internal/engine/policy"
	"nianxin/internal/paper"
	"nianxin/internal/year"
)

func inWan(fen exact.Fen) string { return exact.Grouped(exact.Fixed(fen.RoundedWan(), 2)) }

// printed returns what a paper's tables with a column of that heading, and with all the others, say of a name.
func printed(p paper.Paper, name, heading string, others ...string) (cells []string) {
	for _, table := range chineseTables(p) {
		lacks := func(other string) bool { return !slices.Contains(table[0], other) }
		if cell := table.at(name, heading); cell != "" && !slices.ContainsFunc(others, lacks) {
			cells = append(cells, cell)
		}
	}
	return cells
}

func TestTheSameFigureIsTheSameInEveryPaper(t *testing.T) {
	eachFile(t, "../../inputs/*/2*.yaml", func(t *testing.T, in year.Figures) {
		papers := papersOf(t, in)
		results, err := json.Marshal(in.Result)
		if err != nil {
			t.Fatal(err)
		}
		same := func(what, want string, cells ...string) {
			t.Helper()
			if len(cells) == 0 || slices.ContainsFunc(cells, func(cell string) bool { return cell != want }) {
				t.Errorf("%s is %s, and is printed as %q", what, want, cells)
			}
		}
		inColumns := disclosureOf(t, in.Result.File.Name, "disclosure.contributions=columns")
		disclosed := func(name string) []string {
			return append(printed(inColumns, name, "薪酬"), printed(inColumns, name, "薪酬（万元）")...)
		}
		announced := func(name string) []string {
			for _, without := range []string{"单位缴存部分", "其他货币性收入", "单位缴存部分和其他货币性收入"} {
				if cells := printed(papers["announcement"], name, "其中：不含"+without+"的薪酬"); cells != nil {
					return cells
				}
			}
			return printed(papers["announcement"], name, "从公司获得的税前总额") // There are no contributions to set apart.
		}
		_, isFiled := papers["filing"]
		var everyone, officers, supervisors, leaders, directors exact.Fen
		for _, person := range in.Result.People() {
			name, total := person.Name.ZH, person.Fen(policy.Annual)+person.Fen(policy.Award)+person.Fen(policy.Allowance)
			for _, item := range in.Result.Policy.PayItems {
				total += person.Fen(item.Name)
			}
			if everyone += total; total == 0 {
				continue
			}
			mustSay(t, string(results), `"annual":"`+strings.ReplaceAll(person.Fen(policy.Annual).Grouped(), ",", "")+`"`)
			same(name+" on the sheet", total.Grouped(), printed(papers["calculation-sheet"], name, "合计")...)
			asDirector := printed(papers["proposal-directors"], name, "合计", "职务")
			proposed := append(printed(papers["proposal-managers"], name, "合计", "职务"), asDirector...)
			if asDirector != nil {
				directors += total
			}
			if statement, ok := papers["statements/"+person.ID]; ok {
				same(name+" in the statement", total.Grouped(), printed(statement, in.Result.Company.Figure("year").Value().Num.RatString()+"年度合计", "金额")...)
			}
			if announced := announced(name); announced != nil {
				officers += total
				same(name+" in the proposals", inWan(total), proposed...)
				same(name+" in public", inWan(total), announced...)
				same(name+" in the disclosure", inWan(total), disclosed(name)...)
			} else if cells := disclosed(name); cells != nil {
				supervisors += total
				same(name+" in the disclosure", inWan(total), cells...)
			}
			if !isFiled {
				continue
			}
			if filed := printed(papers["filing"], name, "应付年薪"); filed != nil {
				leaders += total
				same(name+" in the filing", inWan(total), append(filed, printed(papers["filing"], name, "合计", "月数")...)...)
			} else if person.Yes("covered") {
				t.Errorf("%s is not in the filing", name)
			}
		}
		same("everyone's total", everyone.Grouped(), printed(papers["calculation-sheet"], "合计", "合计")...)
		same("the announced total", inWan(officers), announced("合计")...)
		same("the disclosed total", inWan(officers+supervisors), disclosed("合计")...)
		if isFiled {
			same("the leaders' total", inWan(leaders), printed(papers["filing"], "合计", "应付年薪")...)
			mustSay(t, strings.ReplaceAll(wordsOf(papers["filing"]), "（不含单位缴存部分）", ""), "税前薪酬合计"+inWan(leaders)+"万元")
		}

		// The two resolutions add up to what is made public.
		mustSay(t, wordsOf(papers["proposal-directors"]), directors.Capitals())
		mustSay(t, wordsOf(papers["proposal-managers"]), (officers - directors).Capitals())
	})
}

func TestPasteableTablesAreThoseOfThePapers(t *testing.T) {
	eachFile(t, sampleYear("*"), func(t *testing.T, in year.Figures) {
		excerpts, err := composerOf(t, in, paper.Options{Only: []string{"statements"}}).Pasteable()
		names := []string{"disclosure", "filing", "ledger"}
		if _, isFiled := papersOf(t, in)["filing"]; !isFiled {
			names = []string{"disclosure", "ledger"}
		}
		if err != nil || len(excerpts) != len(names) {
			t.Fatalf("%d tables: %v", len(excerpts), err)
		}
		papers := papersOf(t, in, names...)
		for i, excerpt := range excerpts {
			pasted := chineseOf(excerpt.Table)
			if !slices.ContainsFunc(chineseTables(papers[names[i]]), func(table chineseTable) bool { return slices.EqualFunc(table, pasted, slices.Equal) }) {
				t.Errorf("%s is not in the %s", excerpt.Name.EN, names[i])
			}
		}
	})
}

func TestSamplesLackNothing(t *testing.T) {
	eachFile(t, "../../inputs/*/2*.yaml", func(t *testing.T, in year.Figures) {
		for name, p := range papersOf(t, in) {
			for _, gap := range p.Gaps {
				t.Errorf("%s lacks %s (%s)", name, gap.Key, gap.Label.EN)
			}
		}
	})
}
