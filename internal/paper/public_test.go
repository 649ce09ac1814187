package paper_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"nianxin/internal/base/lang"
	"nianxin/internal/paper"
	"nianxin/internal/year"
)

// The amounts are the published FY2025 figures of 平高电气 and 中国神华, in 万元, as
// pay + employer contributions. The names are fictional.
func TestTotalsAgreeWithPublishedTables(t *testing.T) {
	for _, published := range []struct{ amounts, total, composition string }{
		{"70.90 96.79 10 10 10 92.27 27.08 45.50 41.58 60.37 10.15", "474.64", ""},
		{"76.24+25.59 30.00 30.00 30.00 77.85+22.31 100.78+27.21 105.63+27.07 108.06+26.90", "687.64", "558.56|129.08|"},
	} {
		yaml := "format: 1\npolicy: sdic-intelligence\nyear: 2025\ncompany: {name: 示例股份有限公司, exchange: shanghai}\n" +
			"financials: {net_profit: 1亿}\nassessment: {benchmark_standard: 100万, score: 100, k: 1, party_grade: C}\npeople:\n"
		for i, amounts := range strings.Fields(published.amounts) {
			pay, contributions, given := strings.Cut(amounts, "+")
			post := "{roles: [staff_director], stated: {basic: " + pay + "万, performance: 0}}"
			if pay == "10" || pay == "30.00" {
				post = "{roles: [independent_director], allowance: " + pay + "万}"
			}
			yaml += fmt.Sprintf("  - id: p%d\n    name: 示例%[1]d\n    posts: [%s]\n", i, post)
			if given {
				yaml += "    contributions: " + contributions + "万\n"
			}
		}
		if published.composition != "" {
			yaml += "disclosure: {contributions: columns}\n"
		}
		p := papersOf(t, withLedger(t, writtenYear(t, 2025, yaml)), "disclosure")["disclosure"]
		tables := chineseTables(p)
		tables[0].wantRow(t, "合计|/|/|/|/|/||||/|"+published.composition+published.total+"|/")
		tables[len(tables)-1].wantRow(t, "报告期末全体董事和高级管理人员实际获得的薪酬合计|"+published.total+"万元")
		if published.composition == "" {
			mustSay(t, wordsOf(p), "不含社会保险")
		}
	}
}

func TestShenzhenForm(t *testing.T) {
	p := papersOf(t, withLedger(t, sampleYear("sdic-intelligence")), "disclosure")["disclosure"]
	tables := chineseTables(p)
	tables[0].wantRow(t, "姓名|性别|年龄|职务|任职状态|从公司获得的税前报酬总额|是否在公司关联方获取报酬")
	tables[0].wantRow(t, "钱乙|男|60|总经理、董事、党委副书记|离任|63.68|否") // 55.07 + 8.61
	tables[0].wantRow(t, "陈癸|男|55|外部董事|现任|0.00|是")
	tables[0].wantRow(t, "沈卯|男|61|独立董事|现任|12.00|否")
	if got := tables[0].at("孙丙", "任职状态"); got != "现任" {
		t.Errorf("a promotion is shown as %s", got)
	}
	var labels []string
	for _, row := range tables[len(tables)-1][1:] {
		labels = append(labels, strings.TrimPrefix(row[0], "报告期末全体董事和高级管理人员实际获得薪酬的"))
	}
	if want := []string{"考核依据", "考核完成情况", "递延支付安排", "止付追索情况"}; !slices.Equal(labels, want) {
		t.Errorf("the rows are %v", labels)
	}
	mustSay(t, wordsOf(p), "年度应得口径", "■适用", "商誉减值准备", "递延至2027—2029年", "对1名以前年度离任人员尚未支付的薪酬5.14万元予以止付")
	mustNotSay(t, wordsOf(p), "李丁", "周戊") // a full-time Party officer, and the person whose pay was stopped
}

func TestShanghaiForm(t *testing.T) {
	const recusal = "董事在董事会讨论本人薪酬事项时是否回避|"
	p := papersOf(t, withLedger(t, sampleYear("glarun")), "disclosure")["disclosure"]
	tables := chineseTables(p)
	tables[0].wantRow(t, "姓名|职务|性别|年龄|任期起始日期|任期终止日期|年初持股数|年末持股数|年度内股份增减变动量|增减变动原因|报告期内从公司获得的税前薪酬总额（万元）|是否在公司关联方获取薪酬")
	rows := tables[len(tables)-1]
	if rows.wantRow(t, recusal+"是"); len(rows) != 1+9 {
		t.Errorf("there are %d rows", len(rows)-1)
	}

	p = papersOf(t, withLedger(t, sampleYear("glarun"), "people.chang.recused=false", "people.chang.shares.end=22500"), "disclosure")["disclosure"]
	tables = chineseTables(p)
	tables[len(tables)-1].wantRow(t, recusal+"否")
	if change, reason := tables[0].at("昌乙", "年度内股份增减变动量"), tables[0].at("昌乙", "增减变动原因"); !strings.HasSuffix(change, "7,500") || change == "7,500" || reason != "【待补充】" {
		t.Errorf("a sale of shares is shown as %s, for the reason %s", change, reason)
	}
}

func TestPaidBasis(t *testing.T) {
	in := withLedger(t, sampleYear("sdic-intelligence"), "disclosure.basis=paid", "disclosure.contributions=excluded", "disclosure.detail=full")
	p := papersOf(t, in, "disclosure")["disclosure"]
	for _, id := range []string{"zhao", "qian", "feng", "shen"} {
		person := in.Ledger.Person(id)
		if got, want := chineseTables(p)[0].at(person.Name.ZH, "从公司获得的税前报酬总额"), inWan(person.In(2025).Paid.Total); got != want {
			t.Errorf("%s was paid %s, and the table says %s", id, want, got)
		}
	}
	// Instalments of 2021 and 2022 fall due in 2025, and the folder starts with 2023.
	mustSay(t, wordsOf(p), "当年实发口径", "不含2023年以前各年度薪酬", "以前年度离任人员")
	mustNotSay(t, wordsOf(p), "年度应得口径")

	complete := papersOf(t, withLedger(t, sampleYear("jiangsu-guoxin"), "disclosure.basis=paid"), "disclosure")["disclosure"]
	mustNotSay(t, wordsOf(complete), "以前各年度")
}

func TestAnnouncementStatesOnlyWhatIsKnown(t *testing.T) {
	p := papersOf(t, withLedger(t, sampleYear("jiangsu-guoxin")), "announcement")["announcement"]
	mustSay(t, wordsOf(p), "公告编号：2026-020", "2026年1月1日至2026年12月31日", "2026年度薪酬方案尚需提交股东会审议", "回避表决", "第七届董事会第二十六次会议决议")

	bare := papersOf(t, withLedger(t, boardCase), "announcement")["announcement"]
	mustSay(t, wordsOf(bare), "【待补充：公告编号】", "【待补充：董事会表决结果】")
	mustNotSay(t, wordsOf(bare), "均已回避", "一致同意", "2026年度薪酬方案")
}

func TestAnnouncementPublishesAPlanOnlyAsItWasDecided(t *testing.T) {
	words := func(votes string) string {
		return wordsOf(papersOf(t, withLedger(t, sampleYear("sdic-intelligence"), "procedure.votes="+votes), "announcement")["announcement"])
	}
	mustNotSay(t, words("[]"), "2026年度薪酬方案", "550.00")

	const dissent = "[{person: zhao, vote: against}, {person: chen, vote: against}, {person: chu, vote: against}, {person: wei, vote: against}]"
	rejected := words("[{body: board, item: managers, recused: [sun], dissent: " + dissent + "}, {body: board, item: directors, recused: all}]")
	mustSay(t, rejected, "高级管理人员2025年度薪酬未获董事会全部通过", "2026年度董事薪酬标准")
	mustNotSay(t, rejected, "550.00", "2026年度高级管理人员薪酬标准")
}

func TestTheAnnouncementOpensWithWhatHadBeenApproved(t *testing.T) {
	const approved, awaited = "董事2025年度薪酬及任期激励已于2026年5月18日经股东会批准", "尚需提交股东会审议"
	on := func(date string) string {
		return wordsOf(onePaper(t, withLedger(t, sampleYear("sdic-intelligence"), "announcement.date="+date), "announcement"))
	}
	before, after := on("2026-04-24"), on("2026-05-19")
	mustSay(t, before, "高级管理人员2025年度薪酬、任期激励及2026年度薪酬方案已经董事会批准", awaited, "税前报酬总额为795.07万元，其中不含单位缴存部分的薪酬为685.49万元")
	mustNotSay(t, before, approved)
	mustSay(t, after, approved)
	mustNotSay(t, after, awaited)
}

func TestAPlanOfAllowancesNeedsNoTable(t *testing.T) {
	text := wordsOf(onePaper(t, withLedger(t, sampleYear("glarun")), "announcement"))
	mustSay(t, text, "独立董事每人每年税前10.00万元")
	mustNotSay(t, text, "2026年度董事薪酬标准")
}

// The Code took effect on 1 January 2026, as did the policy of 江苏国信.
func TestNoPublicPaperCitesARuleBeforeItsTime(t *testing.T) {
	for _, path := range []string{"zhongke-sanhuan/2023.yaml", "sdic-intelligence/2024.yaml"} {
		for _, p := range papersOf(t, withLedger(t, "../../inputs/"+path), "disclosure", "announcement", "shareholders-paper") {
			mustNotSay(t, wordsOf(p), "治理准则", "Code of Corporate Governance")
		}
	}
	mustSay(t, wordsOf(onePaper(t, withLedger(t, "../../inputs/jiangsu-guoxin/2024.yaml"), "announcement")), "薪酬参照《")
	mustNotSay(t, wordsOf(onePaper(t, withLedger(t, sampleYear("jiangsu-guoxin")), "announcement")), "薪酬参照《")
}

func TestTheShareholdersReadTheLinkageFirstAndLikeTermsInBothPlans(t *testing.T) {
	text := wordsOf(onePaper(t, withLedger(t, sampleYear("sdic-intelligence")), "shareholders-paper"))
	opening, _, _ := strings.Cut(text, "提请股东会决议的事项")
	mustSay(t, opening, "薪酬变化符合业绩联动要求", "主要在于人员变动", "也是原因之一", "不作表决")
	mustNotSay(t, text, "测算数", "见前文")
	mustNotSay(t, opening, "经理层副职")
	if n := strings.Count(text, "可按月预发，在考核结果确定当年清算，其中一部分递延至以后年度支付"); n != 2 {
		t.Errorf("%d of the two plans have terms of payment", n)
	}
}

func TestAManagersExceptionThatIsTheShareholdersIsPutToThem(t *testing.T) {
	in := sampleWith(t, "sdic-intelligence", "approved_by: {zh: 公司董事会, en: the Board of Directors}", "approved_by: 股东会")
	text := wordsOf(onePaper(t, in, "shareholders-paper"))
	mustSay(t, text, "其中须经股东会批准的事项，提请表决", "批准对王辛喆作例外处理")
	mustNotSay(t, text, "现向股东会说明，不作表决", "同意高级管理人员")
}

func TestPublicPapersKeepAssessmentsPrivate(t *testing.T) {
	check := func(t *testing.T, in year.Figures) {
		private := []string{"称职", "优秀", "Excellent", "Competent", "ncompetent"}
		add := func(text lang.Text) {
			if !text.IsZero() {
				private = append(private, text.ZH)
			}
		}
		for _, f := range in.Result.Findings {
			if !strings.HasPrefix(f.Check.ID, "loss-") {
				if add(f.Message); f.Answer != nil {
					add(f.Answer.Reason)
				}
			}
		}
		for _, e := range in.Ledger.Events {
			add(e.Reason)
		}
		for _, person := range in.Result.People() {
			add(person.Figure("person.deduction_reason").Value().Text)
		}
		var personal []string // the headings of the personal assessment tables
		for _, exhibit := range in.Result.Policy.Papers.Presentation {
			for _, d := range exhibit.Figures {
				if exhibit.Per.List != nil {
					personal = append(personal, d.Label.ZH)
				}
			}
		}
		papers := papersOf(t, in, "disclosure", "announcement")
		if len(papers) != 2 {
			t.Fatalf("there are %d papers", len(papers))
		}
		for name, p := range papers {
			mustNotSay(t, wordsOf(p), private...)
			for _, table := range chineseTables(p) {
				if i := slices.IndexFunc(table[0], func(heading string) bool { return slices.Contains(personal, heading) }); i >= 0 {
					t.Errorf("%s has the column %s", name, table[0][i])
				}
			}
			_, spans := partsOf(p)
			for _, span := range spans {
				if span.Link != (lang.Link{}) {
					t.Errorf("%s: %s has the link %+v", name, span.Text, span.Link)
				}
			}
			if p.Audience != paper.Public {
				t.Errorf("%s is for %s", name, p.Audience)
			}
		}
	}
	eachFile(t, "../../inputs/*/2*.yaml", check)
	if !testing.Short() {
		eachFile(t, "../../calc/testdata/cases/*/2*.yaml", check)
	}
}

// A score that moves nobody's pay must leave no trace, even in a trial.
func TestPublicPapersDoNotDependOnRatings(t *testing.T) {
	with := func(settings ...string) map[string]paper.Paper {
		return papersOf(t, withLedger(t, sampleYear("glarun"), settings...), "disclosure", "announcement")
	}
	a, b := with("people.miao.scores.conduct=94.25"), with("people.miao.scores.conduct=93.75", "term.people.miao.rating=excellent")
	for name := range a {
		if wordsOf(a[name]) != wordsOf(b[name]) {
			t.Errorf("%s changes with a personal score", name)
		}
	}
}
