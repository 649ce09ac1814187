package paper_test

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"nianxin/internal/base/exact"
	"nianxin/internal/engine/pay"
	"nianxin/internal/paper"
	"nianxin/internal/render/doc"
)

// column returns the index of the column with that Chinese heading, or -1.
func column(table *doc.Table, heading string) int {
	return slices.IndexFunc(table.Columns, func(c doc.Column) bool { return c.Heading.ZH.String() == heading })
}

// addsUp checks each column against the total in the last row, and each row
// against its 合计 column if it has one.
func addsUp(t *testing.T, table *doc.Table) {
	t.Helper()
	sums, total := make([]exact.Fen, len(table.Columns)), column(table, "合计")
	for _, row := range table.Rows {
		var across exact.Fen
		for i, c := range table.Columns {
			if c.Align != doc.Decimal {
				continue
			}
			fen := fenIn(t, row.Cells[i])
			if row.Kind == doc.Total && fen != sums[i] || i == total && fen != across {
				t.Errorf("%s: %s of %s is %s, with %s above it and %s before it", table.Caption.ZH, c.Heading.ZH, row.Cells[0].ZH, fen, sums[i], across)
			}
			sums[i], across = sums[i]+fen, across+fen
		}
	}
}

func TestTheLedgersTablesAddUp(t *testing.T) {
	cases, _ := filepath.Glob("../../calc/testdata/cases/*/*.yaml")
	samples, _ := filepath.Glob("../../inputs/*/2*.yaml")
	for _, path := range append(cases, samples...) {
		t.Run(filepath.Base(filepath.Dir(path))+"/"+filepath.Base(path), func(t *testing.T) {
			t.Parallel()
			in := withLedger(t, path)
			p := onePaper(t, in, "ledger")
			for _, caption := range []string{"未结清金额", "各年度应得薪酬", "各年度内支付", "各人应得与支付", "按月发放", "各人各年度"} {
				switch table := captioned(p.Document, caption); {
				case table != nil:
					addsUp(t, table)
				case caption == "按月发放" && totalsAlone(in.Result): // Nothing says in which months they were paid.
				case caption != "未结清金额" || !in.Ledger.States.Settled():
					t.Fatalf("there is no table of %s", caption)
				}
			}
			detail := captioned(p.Document, "各人各年度")
			if got, want := fenIn(t, detail.Rows[len(detail.Rows)-1].Cells[column(detail, "合计")]), in.Ledger.States.Total(); got != want {
				t.Errorf("the paper accounts for %s of %s", got, want)
			}
			if len(p.Gaps) > 0 {
				t.Errorf("it lacks %v", p.Gaps)
			}
		})
	}
}

func TestTheLedgerSaysWhatItAssumes(t *testing.T) {
	p := onePaper(t, withLedger(t, sampleWithClawback), "ledger")
	mustSay(t, wordsOf(p), "推定", "按期初余额列入", "吕戊（已离任）", "2022（期初）")
	if recorded := captioned(p.Document, "有单独记录"); recorded == nil || fenIn(t, recorded.Rows[0].Cells[3]) != -1618166 {
		t.Errorf("the repayment of 16,181.66 is not listed: %v", recorded)
	}
	mustSay(t, wordsOf(onePaper(t, withLedger(t, boardCase), "ledger")), "本台账不含2025年以前年度的薪酬")
}

func TestAnEventIsInItsOwnGroupsProposal(t *testing.T) {
	for path, event := range map[string]string{
		sampleWithLoss:     "止付周戊2023年度绩效年薪",
		sampleWithClawback: "追索许丙堃2023年度绩效年薪80,000.00元",
	} {
		in := withLedger(t, path)
		managers, directors := wordsOf(onePaper(t, in, "proposal-managers")), wordsOf(onePaper(t, in, "proposal-directors"))
		mustSay(t, managers, event)
		mustNotSay(t, directors, event, "止付、追索和重新核算")
	}
}

func TestARestatementIsSharedOutBetweenTheProposals(t *testing.T) {
	in := withLedger(t, sampleWithRestatement)
	var want, got exact.Fen
	for _, p := range in.Ledger.Restatements[0].People {
		want += p.Total.Difference + p.TermIncentive.Difference
	}
	for _, name := range []string{"proposal-managers", "proposal-directors"} {
		p := onePaper(t, in, name)
		mustSay(t, wordsOf(p), "由64,200,000.00元更正为61,800,000.00元", "任期激励按更正后的数据核定")
		for _, row := range captioned(p.Document, "重新核算前后对照").Rows {
			if row.Kind != doc.Detail {
				continue
			}
			difference := fenIn(t, row.Cells[3])
			if got += difference; fenIn(t, row.Cells[2])-fenIn(t, row.Cells[1]) != difference {
				t.Errorf("%s: the difference is wrong", row.Cells[0].ZH)
			}
		}
	}
	if got != want || want == 0 {
		t.Errorf("the proposals show %s of %s", got, want)
	}
}

func TestAStatementHasOnlyItsReadersLedger(t *testing.T) {
	for path, c := range map[string]struct{ id, says string }{
		sampleWithLoss:        {"zhou", "止付您2023年度"},
		sampleWithClawback:    {"xu", "追索您"},
		sampleWithRestatement: {"bai", "2024年度薪酬重新核算"},
	} {
		in := withLedger(t, path)
		mustSay(t, wordsOf(onePaper(t, in, "statements/"+c.id)), c.says, "均为税前金额")
		statements, err := composeAll(in, paper.Options{Only: []string{"statements"}})
		if err != nil {
			t.Fatal(err)
		}
		for _, s := range statements {
			text := wordsOf(s)
			for _, other := range slices.DeleteFunc(slices.Concat(in.Result.People(), in.Result.Members()), func(p *pay.Scope) bool {
				return p.ID == strings.TrimPrefix(s.Document.Name, "statements/")
			}) {
				mustNotSay(t, text, other.Name.ZH)
			}
		}
	}
}

func TestTheLedgerAccountsForHeldPayAndAllTheCash(t *testing.T) {
	text := wordsOf(onePaper(t, withLedger(t, "../../inputs/glarun/2025.yaml"), "ledger"))
	mustSay(t, text, "883,328.72\n321,948.14\n321,948.14", "任期激励1,888,176.82元、特别奖励80,000.00元")
	mustNotSay(t, text, "其中：任期激励")
}
