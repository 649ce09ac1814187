package paper_test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"nianxin/internal/year"
)

func TestWhatAProposalSaysAndLeavesOut(t *testing.T) {
	for _, c := range []struct {
		year, paper  string
		says, leaves []string
	}{
		{"sdic-intelligence/2025", "proposal-managers",
			[]string{"副总经理（1—6月）；总经理、董事、党委副书记（7—12月）", "原总经理、董事、党委副书记", "原副总经理\nFormer Deputy General Manager\n0.00", "附件2：", "由盈转亏", "两年可比的3人，本年合计277.43万元，上年合计251.45万元", "周戊2024年度预发的绩效年薪超出清算时应兑现的金额，尚有116,875.00元", "离任当年（2024年）的绩效年薪亦不予发放", "副职绩效年薪总额", "薪酬与考核委员会意见"},
			[]string{"→", "连环替代法", "留存的绩效年薪", "不足三人"}},
		{"sdic-intelligence/2025", "proposal-directors",
			[]string{"赵甲的综合考核评价为“称职”。", "任期激励税前为64.66万元，经批准后于2026年一次性兑现", "除按高级管理人员职务取酬的董事外，8名董事", "不在本议案表决范围内", "（2025年6月20日离任）", "（2025年6月20日起）", "自我评价"},
			[]string{"蒋寅的任期激励", "个人考核结果\n", "副职绩效年薪总额", "薪酬与考核委员会意见"}},
		{"sdic-intelligence/2025", "committee-resolution", []string{"对高级管理人员薪酬议案的意见是", "审定调节系数K（第十条第（一）项）：0.95"}, []string{"高级管理人员薪酬议案因回避", "会议审定"}},
		{"sdic-intelligence/2025", "board-resolution", []string{"议案提出，除按高级管理人员职务取酬的董事外"}, nil},
		{"sdic-intelligence/2025", "board-resolution",
			[]string{"确认本议案所列2025年度及任期考核结果", "审定调节系数K、公司任期考核系数、副职任期激励总额", "专职党组织负责人2025年度薪酬及任期激励", "5,003,438.99元", "赵甲2023—2025年任期激励", "（不含单位缴存部分）合计", "《企业负责人薪酬管理办法》第九条第（三）项"},
			[]string{"0.95", "“", "扣减", "王辛喆", "60,000.00", "893,021.74", "517,032.00"}},
		{"sdic-intelligence/2025", "statements/zhou", []string{"占该项未付金额的100%，依据第十二条）", "您于2024年因本人原因离任", "您另有116,875.00元应退回"}, []string{"第三十二条", "295,643.15"}},
		{"sdic-intelligence/2025", "statements/zheng", []string{"扣减决定"}, []string{"第三十二条"}},
		{"sdic-intelligence/2025", "filing", []string{"郑庚的绩效年薪按扣减20,000.00元后的金额列示", "周戊2024年度预发的绩效年薪", "商誉减值准备2.64亿元", "王辛喆：公司由盈转亏", "所述为披露当日的情况"}, nil},
		{"zhongke-sanhuan/2025", "statements/xu", []string{"您已退回16,181.66元"}, []string{"0.95"}},
		{"zhongke-sanhuan/2025", "announcement", []string{"吕戊仅列示任期激励", "董事2025年度薪酬、任期激励及2026年度薪酬方案尚需"}, nil},
		{"cas-it/2025", "loss-note", []string{"对高级管理人员薪酬议案的意见是", "该项更正不涉及已披露的财务报表"}, []string{"测算数"}},
		{"zhongke-sanhuan/2025", "disclosure", []string{"《企业负责人经营业绩考核管理办法》考核", "已全部扣回或收回", "另支付了以前年度的薪酬"}, []string{"薪酬管理办法》考核"}},
		{"sdic-intelligence/2025", "disclosure", nil, []string{"办法》考核"}},
		{"jiangsu-guoxin/2025", "disclosure", []string{"《经理层成员年度经营业绩考核办法》考核"}, nil},
		{"decided/2025", "disclosure", []string{"绩效薪酬由董事会根据", "津贴及会议津贴"}, []string{"制度》考核"}},
		{"decided/2025", "announcement", []string{"董事薪酬按《董事、高级管理人员薪酬管理制度》确定"}, []string{"任期激励"}},
		{"jiangsu-guoxin/2025", "proposal-managers", []string{"共核减57.63万元", "折合全年622,668.48元", "任期经营业绩考核结果为A级"}, []string{"50%"}},
		{"glarun/2025", "shareholders-paper", []string{"留存的绩效年薪61.89万元"}, []string{"任期激励中，"}},
		{"cas-it/2025", "proposal-directors", []string{"国科控股审核", "（第十四条）", "上年薪酬为重新核定后的金额"}, []string{"第二十七条", "重述后的数据", "止付", "见前文", "需要说明的事项"}},
		{"cas-it/2025", "shareholders-paper", []string{"2025年10月24日，公司董事会决定", "涉及5名董事、高级管理人员，合计调减5.26万元", "应退回3.68万元", "邹甲的薪酬根据经营业绩考核结果"}, []string{"109.91", "70%"}},
		{"glarun/2025", "filing", []string{"考核等级为A的2人、B的3人", "两栏不可相加"}, nil},
		{"sdic-intelligence/2025", "calculation-sheet", []string{"条件：因本人原因任期未满\n"}, []string{"孰高（0；", ".333333", ".666667"}},
		{"cas-it/2025", "filing", []string{"不在委员会意见之内", "董事的薪酬尚须股东会决定", "任期考核得分约为73.81；", "重新核定了6人的", "营业收入64,100.00万元"}, []string{"财务数据失真"}},
		{"cas-it/2025", "disclosure", []string{"按公司高管人员薪酬管理办法确定", "截至报告期末尚未支付"}, nil},
		{"glarun/2025", "disclosure", []string{"61.89万元，随任期激励兑现"}, []string{"留待任期考核后"}},
		{"glarun/2025", "board-resolution", []string{"同意本议案所列特别奖励", "提交股东会，经其批准后实施"}, []string{"专项奖励"}},
		{"jiangsu-guoxin/2025", "statements/ni", nil, []string{"第十四条"}},
		{"jiangsu-guoxin/2025", "proposal-directors", nil, []string{"提出建议", "经核算"}},
		{"cas-it/2025", "statements/zou", []string{"≈1.287"}, nil},
		{"cas-it/2025", "statements/staff", nil, []string{"第十六条"}},
		{"decided/2025", "proposal-managers", []string{"《上市公司治理准则》第六十条"}, nil},
		{"decided/2024", "proposal-managers", []string{"均指《董事、高级管理人员薪酬管理制度》条款", "第五条"}, []string{"治理准则"}},
		{"decided/2025", "statements/方辛", []string{"一、考核结果", "您的个人考核得分为98。"}, []string{"附件"}},
		{"glarun/2025", "statements/chang", []string{"其中416,443.40元是任期内留存的绩效年薪", "任期激励\nTenure incentive\n2023—2025"}, []string{"另计", "附件1"}},
		{"glarun/2025", "proposal-managers",
			[]string{"以下简称《制度》", "任期激励中1,731,879.36元为任期内留存的绩效年薪", "已含当年留存的618,929.76元"}, []string{"《办法》", "（100%）", "附件2"}},
		{"glarun/2025", "proposal-directors", []string{"鲍癸的绩效年薪18.10万元，于2026年一次性兑现。"}, []string{"任期激励", "上级单位", "第十条", "反馈"}},
		{"jiangsu-guoxin/2025", "proposal-managers", []string{"薪酬参照《董事、高级管理人员薪酬管理制度》"}, []string{"办法"}},
		{"jiangsu-guoxin/2025", "statements/staff", []string{"2025年度的税前薪酬"}, []string{"任期激励", "考核结果"}},
		{"jiangsu-guoxin/2025", "filing", []string{"封顶（《制度》附件1第十条）。合计核减57.63万元", "符合（已封顶）"}, []string{"默认值"}},
		{"sdic-intelligence/2025", "proposal-managers", []string{"同时用于核定董事赵甲的薪酬", "只规定上限的绩效年薪和任期激励，按本议案所列金额核定", "同意披露该结论"}, nil},
		{"sdic-intelligence/2025", "board-resolution", []string{"第九条第（三）项作例外处理", "调整后的金额", "两年均在任的6人", "同意披露该结论"}, nil},
		{"sdic-intelligence/2025", "loss-note", []string{"平均绩效薪酬上升，首要原因是人员变动。", "同意6票，反对1票"}, []string{"测算数"}},
		{"sdic-intelligence/2025", "filing", []string{"第五条报送审核备案", "止付周戊2023年度", "不在核查之列"}, []string{"1名以前年度离任人员"}},
		{"sdic-intelligence/2025", "statements/zhou", []string{"51,422.45元已止付", "止付的款项"}, []string{"支付安排"}},
		{"sdic-intelligence/2025", "statements/zheng", nil, []string{"C级核定值", "较低者"}},
		{"cas-it/2025", "filing", []string{"不在本次请示之内", "于2025年10月24日决定"}, []string{"第三十一条", "》（以下简称《办法》）核算"}},
		{"cas-it/2025", "disclosure", []string{"历次决定应追回而尚未退回的款项合计"}, nil},
		{"cas-it/2025", "board-resolution", []string{"会议确认本议案所列考核结果。会议同意将下列事项"}, nil},
		{"jiangsu-guoxin/2025", "proposal-managers", nil, []string{"一并回避"}},
		{"sdic-intelligence/2025", "announcement", []string{"上升8.63%", "钱乙、孙丙年内兼任董事", "经股东会批准后生效"}, nil},
		{"sdic-intelligence/2025", "board-resolution", []string{"年度薪酬1,851,446.34元、任期激励646,624.00元"}, []string{"外部董事意见"}},
		{"sdic-intelligence/2025", "statements/zheng", []string{"2026年应向您支付的合计687,692.37元"}, nil},
		{"zhongke-sanhuan/2025", "proposal-managers", []string{"国科控股审核意见：审核通过", "请外部董事对本议案发表明确意见"}, nil},
		{"zhongke-sanhuan/2025", "board-resolution", []string{"外部董事认为"}, nil},
		{"zhongke-sanhuan/2025", "filing", []string{"617.36万元及任期激励169.67万元的分配方案", "审计报告的日期为2026年3月26日"}, []string{"外部董事认为", "审核通过2025"}},
		{"cas-it/2024", "proposal-managers", []string{"专职党组织负责人薪酬"}, []string{"任期考核"}},
	} {
		t.Run(c.year+"/"+c.paper, func(t *testing.T) {
			text := wordsOf(onePaper(t, withLedger(t, "../../inputs/"+c.year+".yaml"), c.paper))
			mustSay(t, text, c.says...)
			mustNotSay(t, text, c.leaves...)
		})
	}
}

func TestTheAnnualReportStatesAPolicysRulesOnlyOfThoseWhomItPays(t *testing.T) {
	for company, whom := range map[string]string{
		"cas-it": "董事邹甲和高级管理人员", "decided": "高级管理人员", "glarun": "高级管理人员", "jiangsu-guoxin": "高级管理人员",
		"sdic-intelligence": "董事赵甲和高级管理人员", "zhongke-sanhuan": "董事秦甲和高级管理人员",
	} {
		t.Run(company, func(t *testing.T) {
			in := withLedger(t, sampleYear(company), "disclosure.detail=full")
			lines := strings.Split(wordsOf(onePaper(t, in, "disclosure")), "\n")
			for _, key := range []string{"basis", "structure", "assessment", "assessed_under", "payment"} {
				rule := in.Result.Wording[key].ZH
				for _, line := range lines {
					before, _, quotes := strings.Cut(line, rule)
					if rule != "" && quotes && !strings.Contains(before, whom) {
						t.Errorf("%s is stated of everyone: %s", key, line)
					}
				}
			}
		})
	}
}

func TestAPenaltyIsNotPublishedAsPayAndNoGroundIsInvented(t *testing.T) {
	in := sampleWith(t, "glarun", "\nprocedure:\n", `
events:
  - {person: hua, year: 2023, action: recover, item: performance, amount: 3万, ground: overpayment, reason: 多发, decided_by: 董事会, date: 2025-10-24}
procedure:
`)
	papers := papersOf(t, in, "disclosure", "proposal-managers")
	mustSay(t, wordsOf(papers["disclosure"]), "追索扣回薪酬3.00万元，另加扣3.00万元")
	mustSay(t, wordsOf(papers["proposal-managers"]), "（有关规定见第二十一条）")
}

func TestAStepThatThePolicyDoesNotListIsStillReported(t *testing.T) {
	in := sampleWith(t, "decided", "\nprocedure:\n", "\nprocedure:\n  party: {date: 2026-04-08, meeting: 第五次党委会}\n")
	mustSay(t, wordsOf(onePaper(t, in, "proposal-managers")), "2026年4月8日", "党组织前置研究", "第五次党委会")
}

func TestTheShareholdersAreToldOfACutSinceTheAnnualReport(t *testing.T) {
	plain := wordsOf(onePaper(t, withLedger(t, sampleYear("zhongke-sanhuan")), "shareholders-paper"))
	mustSay(t, plain, "与年度报告一致")
	mustNotSay(t, plain, "2026年5月18日")
	in := sampleWith(t, "zhongke-sanhuan", "\nevents:\n", `
events:
  - {person: qin, year: 2025, action: cut, item: performance, amount: 3万, reason: 示例, decided_by: 董事会, date: 2026-05-06}
`)
	mustSay(t, wordsOf(onePaper(t, in, "shareholders-paper")), "所列为调整后的金额", "与年度报告不完全一致", "2026年5月18日")
}

func TestUnpaidPayIsPublishedOnlyWhereEveryAdvanceIsKnown(t *testing.T) {
	const unpaid = "截至报告期末尚未支付"
	mustNotSay(t, wordsOf(onePaper(t, sampleWith(t, "glarun", "    prepaid: 0\n", ""), "disclosure")), unpaid)
	mustSay(t, wordsOf(onePaper(t, withLedger(t, sampleYear("glarun")), "disclosure")), unpaid)
}

func TestADraftNeedsNoDeferralUnderDecided(t *testing.T) {
	in := withLedger(t, writtenYear(t, 2025, `format: 1
policy: decided
year: 2025
company: {name: 示例公司}
people:
  - {id: gm, name: 钱乙, posts: [{roles: [总经理], basic: 40万, performance: 50万}]}
`))
	mustSay(t, wordsOf(papersOf(t, in)["proposal-managers"]), "900,000.00")
}

func TestAPolicyWithoutStepsReportsTheMeetingsOnFile(t *testing.T) {
	path := writtenYear(t, 2025, `format: 1
policy: ours.yaml
year: 2025
company: {name: 示例公司}
financials: {net_profit: 900万}
people:
  - {id: gm, name: 钱乙, posts: [{roles: [总经理]}]}
procedure:
  party: {date: 2026-04-03, meeting: 第七次党委会}
  committee: {date: 2026-04-10, opinion: 薪酬符合制度}
  board: {date: 2026-04-20}
`)
	if err := os.WriteFile(filepath.Join(filepath.Dir(path), "ours.yaml"), []byte(`format: 1
id: ours
title: 示例薪酬办法
exchange: shenzhen
include: [common]
months: {starts: month_after, article: 3}
rules:
  post_basic: {article: 4, formula: 30000 * post.months}
  performance_assessed: {article: 6, formula: 500000}
`), 0o600); err != nil {
		t.Fatal(err)
	}
	mustSay(t, wordsOf(onePaper(t, withLedger(t, path), "proposal-managers")), "第七次党委会", "2026年4月10日", "薪酬符合制度")
}

func TestPayOutsideDeferralIsNotPrintedAsAShare(t *testing.T) {
	papers := papersOf(t, withLedger(t, sampleYear("decided")), "proposal-directors", "proposal-managers", "calculation-sheet")
	mustSay(t, wordsOf(papers["proposal-directors"]), "柳丁的绩效薪酬11.40万元不实行递延支付，于2026年一次性兑现。")
	mustNotSay(t, wordsOf(papers["proposal-directors"]), "（80%）")
	mustSay(t, wordsOf(papers["calculation-sheet"]), "柳丁不实行递延支付的绩效薪酬全部计入首期")
	mustSay(t, wordsOf(papers["proposal-managers"]), "2026年（80%）")
	mustNotSay(t, wordsOf(papers["proposal-managers"]), "不实行递延支付")
}

func TestTheCodeIsNotCitedBeforeItTookEffect(t *testing.T) {
	eachFile(t, "../../inputs/*/2024.yaml", func(t *testing.T, in year.Figures) {
		for name, p := range papersOf(t, in, "committee-resolution", "proposal-managers", "proposal-directors", "board-resolution", "filing") {
			t.Run(name, func(t *testing.T) {
				mustNotSay(t, wordsOf(p), "《上市公司治理准则》第六十条", "Article 60", "Governance Art.\u00a060", "Article 56", "（）")
			})
		}
	})
}

func TestEveryonePresentHasAPlaceToSign(t *testing.T) {
	table := captioned(onePaper(t, withLedger(t, sampleYear("decided")), "board-resolution").Document, "董事签字")
	var rows []string
	for _, row := range table.Rows {
		var cells []string
		for _, cell := range row.Cells {
			cells = append(cells, cell.ZH.String())
		}
		rows = append(rows, strings.Join(strings.Fields(strings.Join(cells, " ")), " "))
	}
	if !slices.Equal(rows, []string{"江甲 海乙 林丙", "柳丁 苏戊 叶己", "程庚"}) {
		t.Errorf("the rows are %q", rows)
	}
}
