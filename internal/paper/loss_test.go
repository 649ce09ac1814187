package paper_test

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"nianxin/internal/base/lang"
	"nianxin/internal/paper"
	"nianxin/internal/render/doc"
	"nianxin/internal/year"
)

const (
	sampleWithLoss        = "../../inputs/sdic-intelligence/2025.yaml"
	sampleWithRestatement = "../../inputs/cas-it/2025.yaml"
	sampleWithClawback    = "../../inputs/zhongke-sanhuan/2025.yaml"
)

func TestLossNoteInEachForm(t *testing.T) {
	const required, fell = "未相应下降", "较上年下降"
	for name, c := range map[string]struct {
		path      string
		settings  []string
		says, not []string
	}{
		"profit turned to loss": {sampleWithLoss, nil,
			[]string{"由盈转亏", required, "第五十九条", "57.91", "53.31", "两年均在任的6人", "60.72", "59.22", "平均绩效薪酬上升，首要原因是人员变动", "商誉减值"},
			[]string{fell, "待补充", "替换"}},
		"pay fell": {sampleWithRestatement, nil,
			[]string{fell, "平均绩效薪酬下降，首要原因是公司业绩及其考核结果的变化"}, []string{required}},
		"a loss widened, with no file for last year": {boardCase, nil,
			[]string{"亏损扩大", "loss widened", "【待补充：理由】"}, []string{"使平均绩效薪酬"}},
		"last year broke even": {boardCase, []string{"last_year.net_profit=0"}, []string{"出现亏损", "having broken even"}, []string{"from a profit"}},
		"the same average":     {boardCase, []string{"last_year.average_performance=643716.91"}, []string{required}, []string{fell}},
		"one fen less":         {boardCase, []string{"last_year.average_performance=643716.92"}, []string{fell}, []string{required}},
		"a cyclical industry": {sampleWithLoss, []string{"loss_note={measures: 下调标准, exception: {kind: cyclical, detail: 周期为三年}}"},
			[]string{"与业绩周期挂钩。周期为三年。", "相关措施", "下调标准。"}, nil},
	} {
		t.Run(name, func(t *testing.T) {
			text := wordsOf(onePaper(t, withLedger(t, c.path, c.settings...), "loss-note"))
			mustSay(t, text, c.says...)
			mustNotSay(t, text, c.not...)
		})
	}
}

func TestLossAnalysisInEachForm(t *testing.T) {
	for name, c := range map[string]struct {
		path      string
		settings  []string
		says, not []string
	}{
		"two years on file": {sampleWithLoss, nil,
			[]string{"净亏损为1.86亿元，上年盈利1.08亿元", "由53.31万元增至57.91万元", "仅上年在任：周戊", "仅本年在任：冯壬", "上年为1.012，本年为0.8987", "逐组换为本年数据"}, nil},
		"last year only as stated": {boardCase, nil,
			[]string{"由上年的2.10亿元扩大至4.20亿元", "未对两年的差额作因素分解", "本年平均数的形成"}, []string{"逐组换为本年数据"}},
		"a change too small for a percentage": {boardCase, []string{"last_year.average_performance=643716.92"},
			[]string{"由643,716.92元降至643,716.91元，下降0.01元"}, nil},
		"a confidential coefficient": {sampleYear("glarun"), []string{"financials.net_profit=-1000万"},
			[]string{"公司业绩及其考核结果与上年不同"}, []string{"净利润挂钩倍数"}},
	} {
		t.Run(name, func(t *testing.T) {
			text := wordsOf(onePaper(t, withLedger(t, c.path, c.settings...), "loss-analysis"))
			mustSay(t, text, c.says...)
			mustNotSay(t, text, c.not...)
		})
	}
}

func TestNoLossNoteUnlessALossAppearedOrWidened(t *testing.T) {
	for _, setting := range []string{"financials.net_profit=0", "financials.net_profit=-2.1亿", "financials.net_profit=-1亿"} {
		papers, err := composeAll(year.Figures{Result: calculated(t, boardCase, setting)}, paper.Options{Only: []string{"loss-note"}})
		if err != nil || len(papers) > 0 {
			t.Errorf("%s: %d papers, %v", setting, len(papers), err)
		}
	}
}

func TestPrintedCausesAddUpUnderEveryPolicy(t *testing.T) {
	samples, _ := filepath.Glob("../../inputs/*/2025.yaml")
	if len(samples) == 0 {
		t.Fatal("the samples are gone")
	}
	for _, path := range samples {
		if path == sampleYear("decided") {
			continue // Its earlier year has totals alone, so there is no performance pay to compare.
		}
		t.Run(filepath.Base(filepath.Dir(path)), func(t *testing.T) {
			in := withLedger(t, path, "financials.net_profit=-50亿")
			r, note := in.Result, onePaper(t, in, "loss-analysis")
			rows := captioned(note.Document, "各因素").Rows
			level, steps := fenIn(t, rows[0].Cells[2]), []int64{}
			for _, row := range rows[1 : len(rows)-1] {
				effect := fenIn(t, row.Cells[1])
				if level, steps = level+effect, append(steps, int64(effect)); level != fenIn(t, row.Cells[2]) {
					t.Errorf("after %s the total should be %s", row.Cells[0].ZH, level)
				}
			}
			if want := r.Company.Fen("average_performance"); level != want {
				t.Errorf("the causes lead to %s, not %s", level, want)
			}
			var drawn []int64
			for _, block := range note.Document.Blocks {
				if chart, ok := block.(*doc.Figure); ok {
					for _, category := range chart.Categories[1 : len(chart.Categories)-1] {
						drawn = append(drawn, category.Values[0].Size)
					}
				}
			}
			if !slices.Equal(drawn, steps) {
				t.Errorf("the chart has %v, and the table %v", drawn, steps)
			}
		})
	}
}

func TestTheLossNoteIsFitForThePublic(t *testing.T) {
	in := withLedger(t, sampleWithLoss, "people.wu.score=91.37")
	r, note := in.Result, onePaper(t, in, "loss-note")
	text := wordsOf(note)
	mustSay(t, text, "本文件为测算")
	mustNotSay(t, text, "91.37", "重大科技攻关", "业绩预告")
	for _, p := range r.People() {
		mustNotSay(t, text, p.Name.ZH, p.Name.EN)
	}
	if _, spans := partsOf(note); slices.ContainsFunc(spans, func(s doc.Span) bool { return s.Link != lang.Link{} }) {
		t.Error("it links to an internal paper")
	}
}

func TestTheLossNoteSaysWhatItsFiguresRestOn(t *testing.T) {
	// The correction was of an indicator, and left the published accounts as they were.
	text := wordsOf(onePaper(t, withLedger(t, sampleYear("cas-it")), "loss-note"))
	mustSay(t, text, "平均数不含职工董事", "公告编号：2026-019", "保证信息披露的内容真实", "2024年度薪酬因所依据的数据更正而重新核定", "董事薪酬议案因回避而未作决议")
	mustNotSay(t, text, "重述", "净利润为更正后的数据")

	in := sampleWith(t, "cas-it", "assessment.eva.nopat: 6180万", "financials.net_profit: 5790万")
	mustSay(t, wordsOf(onePaper(t, in, "loss-note")), "2024年度净利润为更正后的数据", "5,790.00")
}

func TestProposalsRepeatTheLossNotesConclusion(t *testing.T) {
	in := withLedger(t, sampleWithLoss)
	var conclusion []string
	for line := range strings.Lines(wordsOf(onePaper(t, in, "loss-note"))) {
		if strings.HasPrefix(line, "平均绩效薪酬上升，") || strings.HasPrefix(line, "本年亏损主要源于") {
			conclusion = append(conclusion, line)
		}
	}
	if len(conclusion) != 2 {
		t.Fatalf("the conclusion is %q", conclusion)
	}
	mustSay(t, wordsOf(onePaper(t, in, "proposal-managers")), conclusion...)
	mustSay(t, wordsOf(onePaper(t, in, "proposal-directors")), conclusion...)
}

// Two people on 50万 rise to 55万, and a joiner on 10万 pulls the average down to 40万.
func TestLikeForLikeShowsARiseThatAJoinerHides(t *testing.T) {
	const file = `format: 1
policy: sdic-intelligence
year: 2025
company: {name: 示例股份有限公司}
financials: {net_profit: -1亿, staff_average_wage: 21万}
last_year: {net_profit: 1亿, staff_average_wage: 20万, average_performance: 50万}
assessment: {benchmark_standard: 100万, score: 100, k: 1, party_grade: C}
people:
  - {id: a, name: 赵甲, posts: [{roles: [董事长], standard: 100万}], reduction: 5万, last_year: {performance: 50万}}
  - {id: b, name: 钱乙, posts: [{roles: [总经理], standard: 100万}], reduction: 5万%s}
  - {id: c, name: 孙丙, posts: [{roles: [副董事长], paid_from: 2025-01, stated: {basic: 10万, performance: 10万}}]}
`
	note := onePaper(t, withLedger(t, writtenYear(t, 2025, fmt.Sprintf(file, ", last_year: {performance: 50万}"))), "loss-note")
	chineseTables(note)[0].wantRow(t, "平均绩效薪酬|40.00|50.00|−20.00%")
	chineseTables(note)[0].wantRow(t, "其中：两年均在任的2人|55.00|50.00|+10.00%")
	mustSay(t, wordsOf(note), "按个人扣罚前的金额比较")

	unknown := onePaper(t, withLedger(t, writtenYear(t, 2025, fmt.Sprintf(file, ""))), "loss-note")
	mustNotSay(t, wordsOf(unknown), "两年均在任")
}
