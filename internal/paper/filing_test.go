package paper_test

import (
	"slices"
	"strings"
	"testing"

	"nianxin/internal/paper"
	"nianxin/internal/render/compose"
	"nianxin/internal/render/doc"
	"nianxin/internal/render/doc/doctest"
	"nianxin/internal/year"
)

func filingOf(t *testing.T, in year.Figures) (p paper.Paper, letter string) {
	t.Helper()
	p, ok := papersOf(t, in, "filing")["filing"]
	if !ok {
		t.Fatal("there is no filing")
	}
	cover := doc.Document{Edition: p.Document.Edition, Blocks: p.Document.Blocks[:1]}
	return p, strings.Join(doctest.Text(&cover), "\n")
}

func TestTheLetterListsItsAnnexes(t *testing.T) {
	check := func(t *testing.T, in year.Figures) {
		if in.Result.Policy.ID == "decided" { // These samples have no parent to file with.
			if papers := papersOf(t, in, "filing"); len(papers) > 0 {
				t.Error("there is a filing")
			}
			return
		}
		p, _ := filingOf(t, in)
		var listed, annexed []string
		for _, block := range p.Document.Blocks {
			switch b := block.(type) {
			case *doc.Letter:
				for _, title := range b.Attachments {
					listed = append(listed, title.ZH.String())
				}
			case *doc.Annex:
				annexed = append(annexed, b.Title.ZH.String())
			}
		}
		if len(listed) < 7 || !slices.Equal(listed, annexed) {
			t.Errorf("the letter lists %v, and is followed by %v", listed, annexed)
		}
		if hasNote := slices.Contains(annexed, "亏损年度绩效薪酬说明"); hasNote != (in.Result.Company.Yes("loss_worsened") && year.New(in).Filing().Published()) {
			t.Errorf("the loss note is annexed: %v", hasNote)
		}
		mustNotSay(t, wordsOf(p), "nianxin", "未核查")
	}
	eachFile(t, "../../inputs/*/2*.yaml", check)
	if !testing.Short() {
		eachFile(t, "../../calc/testdata/cases/*/2*.yaml", check)
	}
	eachFile(t, "../../docs/example/2*.yaml", check)
}

func TestAReportCarriesNoRequest(t *testing.T) {
	p, letter := filingOf(t, withLedger(t, sampleYear("sdic-intelligence")))
	mustSay(t, letter, "薪酬情况的报告", "国家开发投资集团有限公司：", "第六届董事会第二十二次会议", "特此报告。")
	mustNotSay(t, letter, "请", "妥否", "equest")
	mustSay(t, wordsOf(p), "1.\n关于2025年度商誉减值情况的说明")
}

// The samples record board meetings, but those came after the request.
func TestARequestClaimsNoDecision(t *testing.T) {
	for company, committee := range map[string]string{"cas-it": "2026年3月23日", "zhongke-sanhuan": "尚待履行"} {
		p, letter := filingOf(t, withLedger(t, sampleYear(company)))
		mustSay(t, letter, "的请示", "中国科学院控股有限公司：", "尚未提交董事会", "妥否，请批示。")
		mustNotSay(t, wordsOf(p), "2026年4月23日", "2026年4月24日", "一致同意")
		for _, row := range tableHeaded(t, p, "程序")[1:] {
			if strings.HasPrefix(row[0], "董事会审议") && row[2] != "尚待履行" || strings.HasPrefix(row[0], "薪酬与考核委员会") && row[2] != committee {
				t.Errorf("%s: %v", company, row)
			}
		}
		for _, row := range tableHeaded(t, p, "核查事项")[1:] {
			if (strings.Contains(row[1], "先于董事会审议") || strings.Contains(row[1], "回避")) && row[3] != "待后续程序确认" {
				t.Errorf("%s: %v", company, row)
			}
		}
	}
}

func TestTheParentIsNeverGuessed(t *testing.T) {
	_, letter := filingOf(t, withLedger(t, sampleYear("sdic-intelligence"), "company.parent=示例控股有限公司"))
	mustSay(t, letter, "示例控股有限公司：")

	eachFile(t, "../../calc/testdata/cases/glarun*/2*.yaml", func(t *testing.T, in year.Figures) {
		if p, _ := filingOf(t, in); !slices.ContainsFunc(p.Gaps, func(g compose.Gap) bool { return g.Key == "company.parent" }) {
			t.Errorf("the gaps are %v", p.Gaps)
		}
	})
}

func TestTheListCertifiesOnlyWhatWasTested(t *testing.T) {
	for _, c := range []struct {
		company  string
		settings []string
		unmet    string // words of the lines that must not be shown as met
	}{
		{"zhongke-sanhuan", []string{"people.1.prepaid=200万"}, "70% 实际预发额 首年清算 否定意见 随方案备案 因本人原因"},
		{"glarun", nil, "未达70分 任职不满一年 特别严重 因本人原因"},
		{"cas-it", nil, "未保值 责任追究 重大责任事件"},
		{"sdic-intelligence", nil, "离岗后 暂停预发 因本人原因"},
		{"jiangsu-guoxin", nil, "封顶规定优先 已计入综合考核评价"},
	} {
		p, _ := filingOf(t, withLedger(t, sampleYear(c.company), c.settings...))
		for _, row := range tableHeaded(t, p, "核查事项")[1:] {
			if row[3] == "符合" && slices.ContainsFunc(strings.Fields(c.unmet), func(words string) bool { return strings.Contains(row[1], words) }) {
				t.Errorf("%s: %s is shown as met", c.company, row[1])
			}
		}
		mustNotSay(t, wordsOf(p), "应至少保存至")
	}
}

func TestComplianceListHasEveryVerdict(t *testing.T) {
	in := withLedger(t, sampleYear("sdic-intelligence"))
	p, _ := filingOf(t, in)
	outcomes := map[string]string{}
	for _, row := range tableHeaded(t, p, "核查事项")[1:] {
		outcomes[row[1]] = row[3]
	}
	tested, found := map[string]bool{}, map[string]bool{}
	for _, v := range in.Result.Verdicts {
		if label := v.Check.Label.ZH; !v.Check.Article.IsZero() {
			tested[label], found[label] = tested[label] || v.Tested, found[label] || len(v.Findings) > 0
		}
	}
	for label := range tested {
		if got := outcomes[label]; (got == "" || got == "不适用") == tested[label] || (got == "符合") != (tested[label] && !found[label]) {
			t.Errorf("%s (tested: %v, findings: %v) is shown as %q", label, tested[label], found[label], got)
		}
	}
	// What did not arise does not apply. Of what the file does not mention, nothing is said.
	for label, want := range map[string]string{"C级系数J小于1": "不适用", "职工平均工资未增长的，绩效年薪不得增长": "不适用", "不在兼职单位领取报酬": ""} {
		if outcomes[label] != want {
			t.Errorf("%s is shown as %q", label, outcomes[label])
		}
	}
	if got := outcomes["平均绩效薪酬降幅与亏损相称"]; got == "符合" {
		t.Error("a fall is said to correspond to the loss, and there was no fall")
	}
	mustSay(t, wordsOf(p), "经批准例外", "其主持的重大科技攻关项目")
}

func TestLeadersAndStaffWages(t *testing.T) {
	p, _ := filingOf(t, withLedger(t, sampleYear("sdic-intelligence")))
	leaders := tableHeaded(t, p, "应付年薪")
	for name, want := range map[string]string{"钱乙": "2025.01–2025.06", "孙丙": "2025.01–2025.12", "冯壬": "2025.04–2025.12", "李丁": "2025.01–2025.12", "沈卯": "", "蒋寅": ""} {
		if got := leaders.at(name, "任职起止时间"); got != want {
			t.Errorf("%s served %q, not %q", name, want, got)
		}
	}
	// 6,997,907.07 over 87 months is 965,228.56 a year, and the staff earn 217,000.
	mustSay(t, wordsOf(p), "96.52", "在岗职工平均工资的4.45倍")
}

const targetsYear = `format: 1
policy: cas-it
year: 2026
stage: targets
company: {name: {zh: 示例信息技术股份有限公司, en: "Sample Information Technology Co., Ltd."}}
assessment:
  indicators:
    - {key: revenue, weight: 25, target: 7.2亿}
    - {key: net_profit, weight: 25, target: 3000万}
    - {key: eva, weight: 10, target: 200万}
    - {name: {zh: 研发投入强度, en: R&D intensity}, weight: 10, target: 8.5%}
    - {name: {zh: 应收账款周转率, en: Receivables turnover}, weight: 10, target: 2}
    - {name: {zh: 年度重点工作, en: Key tasks of the year}, qualitative: true, weight: 20}
filing: {number: 示例信息〔2026〕3号, signer: 邹甲, date: 2026-03-16, contact: 鲁卯，000-00000000, office: 办公室}
`

func TestTargetsAreFiledBeforeAnyActuals(t *testing.T) {
	in := withLedger(t, writtenYear(t, 2026, targetsYear))
	if papers := papersOf(t, in); len(papers) != 1 {
		t.Errorf("there are %d papers", len(papers))
	}
	p, letter := filingOf(t, in)
	mustSay(t, letter, "关于2026年度经营业绩考核目标的请示", "妥否，请批示。")
	targets := tableHeaded(t, p, "目标值")
	if len(targets[0]) != 3 || len(p.Gaps) > 0 {
		t.Errorf("the columns are %v, and the gaps %v", targets[0], p.Gaps)
	}
	targets.wantRow(t, "营业总收入|25|72,000.00")
	targets.wantRow(t, "研发投入强度|10|8.5%")

	unfiled := writtenYear(t, 2026, "format: 1\npolicy: sdic-intelligence\nyear: 2026\nstage: targets\ncompany: {name: 示例股份有限公司}\n")
	if papers := papersOf(t, withLedger(t, unfiled)); len(papers) > 0 {
		t.Errorf("a policy that files no targets has %d papers", len(papers))
	}
}

func TestTheLetterGivesTheResultsAndNamesThePolicyRightly(t *testing.T) {
	for company, phrases := range map[string][]string{
		"cas-it":         {"依据《", "以下简称《办法》", "考核等级为D", "the grade was D; the performance coefficient was about 1.287", "内幕信息", "符合业绩联动要求"},
		"glarun":         {"以下简称《制度》", "股东会已于2026年5月18日审议通过"},
		"jiangsu-guoxin": {"参照《", "by reference to"}, // in force only from 2026
	} {
		_, letter := filingOf(t, withLedger(t, sampleYear(company)))
		mustSay(t, letter, phrases...)
	}
}

func TestTheLetterSaysWhichWayPayMoved(t *testing.T) {
	mustSay(t, wordsOf(onePaper(t, withLedger(t, sampleWithLoss), "filing")), "负责人人均年薪增长5.41%，在岗职工平均工资增长2.84%")
}

func TestAReportListsTheParentsReviewOnlyIfItCameFirst(t *testing.T) {
	const opinion = "请于六月底前兑现"
	filing := func(day string) string {
		return wordsOf(onePaper(t, withLedger(t, "../../inputs/glarun/2025.yaml", "procedure.parent.opinion="+opinion, "procedure.parent.date="+day), "filing"))
	}
	// The full stop tells the annex's sentence from the trial's list of settings.
	mustSay(t, filing("2026-04-20"), opinion+"。")
	mustNotSay(t, filing("2026-05-26"), opinion+"。")
}
