package paper_test

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/pay"
	"nianxin/internal/paper"
	"nianxin/internal/render/doc"
	"nianxin/internal/year"
)

func indexOf(t *testing.T, in year.Figures, built paper.BuildOutput) (text string, links []string) {
	t.Helper()
	d, err := composerOf(t, in, paper.Options{}).Index(built)
	if err != nil {
		t.Fatal(err)
	}
	_, spans := partsOf(paper.Paper{Document: d})
	for _, span := range spans {
		if span.Link != (lang.Link{}) {
			links = append(links, span.Link.File)
		}
	}
	slices.Sort(links)
	return wordsOf(paper.Paper{Document: d}), slices.Compact(links)
}

func TestTheIndexLinksEveryFileAndNoOther(t *testing.T) {
	in := withLedger(t, sampleWithLoss)
	papers, err := composeAll(in, paper.Options{})
	if err != nil {
		t.Fatal(err)
	}
	files := []string{"results.json", "workbook.xlsx", "filing.zip", "ledger.docx"}
	for _, p := range papers {
		files = append(files, p.Document.Name+".pdf")
	}
	slices.Sort(files)
	text, links := indexOf(t, in, paper.BuildOutput{Papers: papers, Files: append([]string{"index.html", "notes.txt"}, files...), Digest: "c0ffee"})
	if !slices.Equal(links, files) {
		t.Errorf("links to %v, want %v", links, files)
	}
	mustSay(t, text, "没有待答复的核查事项", "提交董事会", "公开披露", "仅送本人", "c0ffee", "由盈转亏", "2026年4月23日")
	mustNotSay(t, text, "此前生成", "尚不能定稿")
}

func TestTheIndexKeepsAnEarlierBuildsPapers(t *testing.T) {
	files := []string{"loss-note.pdf", "statements/gone.html", "statements/xu.docx"}
	text, links := indexOf(t, withLedger(t, sampleWithClawback), paper.BuildOutput{Files: files})
	if !slices.Equal(links, files) || strings.Count(text, "此前生成") != len(files) {
		t.Errorf("links to %v in\n%s", links, text)
	}
}

func TestTheIndexSaysWhatToEditWithoutTheFolder(t *testing.T) {
	in := withLedger(t, boardCase)
	r, sealed := in.Result, filepath.Join("home", "acme", "2024.yaml")
	var warnings diag.List
	warnings.Add(diag.Pos{File: sealed, Line: 7, Column: 3}, "drift", lang.F("%s 已改动", "%s was edited", sealed), lang.T("请恢复。", "Restore it."))
	text, _ := indexOf(t, in, paper.BuildOutput{
		Papers: []paper.Paper{onePaper(t, in, "loss-note"), onePaper(t, in, "proposal-directors")}, Warnings: warnings,
		Untranslated: []*pay.Figure{r.Company.Figure("company.name")},
	})
	for _, f := range r.OpenFindings() {
		mustSay(t, text, r.AnswerLine(f), fmt.Sprintf("2025.yaml:%d", f.Pos.Line))
	}
	mustSay(t, text, "尚不能定稿：3项核查事项待答复", "2024.yaml:7: 2024.yaml was edited. Restore it.", "未提供英文的文字")
	mustNotSay(t, text, "testdata", "acme", "answer.reason")
	if n := strings.Count(text, "procedure.board.date"); n != 1 {
		t.Errorf("the board's date is asked for %d times", n)
	}
}

func TestTheIndexHasTheDeadlinesInOrder(t *testing.T) {
	text, _ := indexOf(t, withLedger(t, sampleWithRestatement), paper.BuildOutput{})
	for _, next := range []string{"考核目标报送", "草案提交全体董事", "2026年4月3日", "董事会审议", "本人提出异议", "2026年5月7日", "股东会"} {
		var found bool
		if _, text, found = strings.Cut(text, next); !found {
			t.Fatalf("%s is missing or out of order", next)
		}
	}
}

func TestTheIndexOfTargetsHasNoPay(t *testing.T) {
	text, _ := indexOf(t, withLedger(t, "../../inputs/cas-it/2024.yaml", "stage=targets"), paper.BuildOutput{})
	mustSay(t, text, "本年度尚未考核")
	mustNotSay(t, text, "薪酬合计")
}

func TestAGroupIndexOfNothingButFailures(t *testing.T) {
	d, err := paper.GroupIndex([]paper.GroupRow{{Folder: "a", Problems: diag.From(errors.New("disk full"))}}, paper.Options{})
	if err != nil {
		t.Fatal(err)
	}
	mustSay(t, wordsOf(paper.Paper{Document: d}), "没有企业生成成功", "disk full")
}

func TestTheGroupIndex(t *testing.T) {
	summary := func(path string, settings ...string) year.Summary {
		return year.New(year.Figures{Result: calculated(t, path, settings...)}).Summary()
	}
	var fault diag.List
	fault.Add(diag.Pos{File: filepath.Join("group", "broken", "2025.yaml"), Line: 4}, "unknown-key", lang.T("键有误", "bad key"), lang.Text{})
	d, err := paper.GroupIndex([]paper.GroupRow{
		{Folder: "a", Index: "a/index.html", Summary: summary(sampleWithClawback)},
		{Folder: "broken", Problems: fault},
		{Folder: "b", Index: "b/index.html", Summary: summary(boardCase)},
		{Folder: "c", Index: "c/index.html", Summary: summary(boardCase, "financials.net_profit=1亿")},
		{Folder: "d", Index: "d/index.html", Summary: year.Summary{Company: lang.Same("D"), Year: 2026}},
	}, paper.Options{})
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, block := range d.Blocks {
		if table, ok := block.(*doc.Table); ok {
			for _, row := range table.Rows {
				line := row.Cells[0].ZH[0].Link.File
				for _, cell := range row.Cells[5:7] {
					line += " " + cell.ZH.String()
				}
				got = append(got, line)
			}
		}
	}
	want := []string{"a/index.html 25,400.00 +100.00%", "b/index.html −42,000.00 亏损扩大", "c/index.html 10,000.00 扭亏为盈", "d/index.html — —"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	text := wordsOf(paper.Paper{Document: d})
	mustSay(t, text, "本表汇总4家企业", "另有1家未能生成", "broken", "2025.yaml:4: bad key.", "2026\n—\n—\n—\n—\n—\n—\n0")
	mustNotSay(t, text, filepath.Join("group", "broken"))
	if d.Name != "index" || d.Year != 2026 {
		t.Errorf("it is %s of %d", d.Name, d.Year)
	}
}

func TestTheIndexSaysWhyThereIsNoPayroll(t *testing.T) {
	const hint = "The payroll is written once the year file has"
	bare, err := year.Load(writtenYear(t, 2026, `format: 1
policy: sdic-intelligence
year: 2026
stage: targets
company: {name: 示例股份有限公司}
people:
  - {id: wu, name: 吴己, posts: [{roles: [cfo]}]}
`))
	if err != nil {
		t.Fatal(err)
	}
	text, _ := indexOf(t, bare, paper.BuildOutput{})
	mustSay(t, text, hint)
	text, _ = indexOf(t, unassessed(t, "sdic-intelligence"), paper.BuildOutput{})
	mustSay(t, text, "Enter one as payroll.settlement_month")
	mustNotSay(t, text, hint)
	text, _ = indexOf(t, unassessed(t, "sdic-intelligence", "payroll.settlement_month=5"), paper.BuildOutput{})
	mustNotSay(t, text, "payroll.settlement_month")
}

func TestTheIndexHasEveryRecordedStepAndRelatedPay(t *testing.T) {
	const glarun = "../../inputs/glarun/2025.yaml"
	reply := []string{"procedure.parent.opinion=请于六月底前兑现", "procedure.parent.reference=人资31号"}
	for path, want := range map[string][]string{glarun: {"1,252,000.00"}, sampleWithLoss: {"2026年4月27日", "895,000.00"}} {
		text, _ := indexOf(t, withLedger(t, path, reply...), paper.BuildOutput{})
		mustSay(t, text, "2026年5月26日", "人资31号", "请于六月底前兑现。")
		mustSay(t, text, want...)
	}
	early := withLedger(t, glarun, append(reply, "procedure.parent.date=2026-04-20")...)
	mustSay(t, wordsOf(onePaper(t, early, "proposal-managers")), "请于六月底前兑现。")
}
