package paper_test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/paper"
	"nianxin/internal/year"
)

// sampleWith copies a sample company, and makes replacements in its latest year.
func sampleWith(t *testing.T, company string, oldThenNew ...string) year.Figures {
	t.Helper()
	dir := t.TempDir()
	if err := os.CopyFS(dir, os.DirFS(filepath.Dir(sampleYear(company)))); err != nil {
		t.Fatal(err)
	}
	path := filepath.Join(dir, "2025.yaml")
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	text := string(data)
	for pair := range slices.Chunk(oldThenNew, 2) {
		if !strings.Contains(text, pair[0]) {
			t.Fatalf("the sample has no %q", pair[0])
		}
		text = strings.Replace(text, pair[0], pair[1], 1)
	}
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return withLedger(t, path)
}

func isConfidential(mark lang.Text) bool { return mark.EN == "Confidential" }

// checkSteps fails if a paper, or an annex of it, gives the date of a meeting or
// a decision that came after its own step.
func checkSteps(t *testing.T, in year.Figures) {
	y := year.New(in)
	for name, p := range papersOf(t, in) {
		day, dated := y.DateOf(p.Step)
		if !dated {
			continue
		}
		text := wordsOf(p)
		for s := range in.Result.Company.All() {
			for _, f := range s.Scalars() {
				happened := f.Def.Input != nil && f.Def.Input.Key == "date" && f.Value().Kind == formula.Date
				if happened && f.Value().Time().After(day) && strings.Contains(text, f.Value().Display().ZH) {
					t.Errorf("%s, of %s, gives %s", name, day.Format("2006-01-02"), f.Def.Name)
				}
			}
		}
	}
}

func TestAPaperStatesOnlyWhatHadHappened(t *testing.T) {
	eachFile(t, sampleYear("*"), checkSteps)

	// Pay is stopped after the board has met, and before the filing or after it.
	for date, filed := range map[string]bool{"2026-05-06": true, "2026-06-29": false} {
		in := sampleWith(t, "sdic-intelligence", "date: 2025-12-26", "date: "+date)
		checkSteps(t, in)
		papers := papersOf(t, in)
		for name, want := range map[string]bool{"proposal-managers": false, "filing": filed, "ledger": true} {
			if strings.Contains(wordsOf(papers[name]), "责任认定完成前") != want {
				t.Errorf("%s should tell of a stop on %s: %t", name, date, want)
			}
		}
	}

	// The board's vote is in no paper that was written for it.
	papers := papersOf(t, withLedger(t, sampleYear("sdic-intelligence")))
	for _, name := range []string{"committee-resolution", "proposal-managers", "proposal-directors"} {
		mustNotSay(t, wordsOf(papers[name]), "杨巳投反对票", "全部回避", "已经公司董事会批准")
	}
	mustNotSay(t, wordsOf(papers["shareholders-paper"]), "股东会已")
	mustSay(t, wordsOf(papers["filing"]), "杨巳投反对票", "已经公司董事会批准", "股东会已于2026年5月18日审议通过")
}

func TestAPaperHoldsOnlyWhatItsReadersMaySee(t *testing.T) {
	// Each secret, with the one executive who may be told it.
	secrets := map[string]string{"业绩预告修正不及时": "zheng", "重大科技攻关项目": "wang", "责任认定完成前": "zhou", "李丁": "li"}
	for name, p := range papersOf(t, withLedger(t, sampleYear("sdic-intelligence"))) {
		if marked := slices.ContainsFunc(p.Document.Marks, isConfidential); marked == (p.Audience == paper.Public) {
			t.Errorf("%s, for the %s, is marked confidential: %t", name, p.Audience, marked)
		}
		published := p.Audience == paper.Public || name == "board-resolution"
		if !published && p.Audience != paper.Individual {
			continue
		}
		text := wordsOf(p)
		for secret, owner := range secrets {
			if strings.Contains(text, secret) && filepath.Base(name) != owner {
				t.Errorf("%s says %s", name, secret)
			}
		}
		if published {
			mustNotSay(t, text, "94.6", "个人考核得分")
		}
		_, spans := partsOf(p)
		for _, span := range spans {
			if span.Link.Paper == "calculation-sheet" {
				t.Errorf("%s links %s to its working", name, span.Text)
			}
		}
	}
}

func TestThePacketHoldsNothingDatedAfterTheFiling(t *testing.T) {
	for company, want := range map[string]string{
		"zhongke-sanhuan":   "calculation-sheet filing",
		"cas-it":            "calculation-sheet committee-resolution filing loss-analysis",
		"sdic-intelligence": "announcement board-resolution calculation-sheet committee-resolution disclosure filing loss-analysis loss-note proposal-directors proposal-managers shareholders-paper",
	} {
		in := withLedger(t, sampleYear(company))
		composer := composerOf(t, in, paper.Options{})
		papers, err := composer.Papers()
		if err != nil {
			t.Fatal(err)
		}
		record := composer.FiledRecord()
		var names []string
		for _, p := range papers {
			if p.Enclosed {
				names = append(names, p.Document.Name)
			}
		}
		if slices.Sort(names); strings.Join(names, " ") != want {
			t.Errorf("%s files %v", company, names)
		}
		day, _ := year.New(in).DateOf(year.AtParent)
		for s := range record.Company.All() {
			for _, f := range s.Scalars() {
				if f.Def.Input != nil && f.Def.Input.Key == "date" && f.Value().Time().After(day) {
					t.Errorf("the record of %s has %s", company, f.Def.Name)
				}
			}
		}
		if then := year.New(year.Figures{Result: record}); (then.BoardMeeting() != nil) != strings.Contains(want, "board") || then.Everyone.Total.Fen() != year.New(in).Everyone.Total.Fen() {
			t.Errorf("the record of %s is not the year as it stood", company)
		}
	}
}

func TestAYearWithoutDecisionsSaysWhatToAdd(t *testing.T) {
	in := withLedger(t, boardCase)
	papers := papersOf(t, in)
	for _, name := range []string{"committee-resolution", "board-resolution", "shareholders-paper"} {
		if _, ok := papers[name]; ok {
			t.Errorf("there is a %s", name)
		}
	}
	for _, name := range []string{"proposal-managers", "proposal-directors"} {
		mustNotSay(t, wordsOf(papers[name]), "2026年度薪酬方案", "履职评价")
		mustSay(t, wordsOf(papers[name]), "提请董事会在审议时说明董事、高级管理人员薪酬变化是否符合业绩联动要求")
	}
	index, _ := indexOf(t, in, paper.BuildOutput{})
	mustSay(t, index, "pay_plan", "procedure.linkage", "procedure.votes (body: board)", "company.committee_members")
	index, _ = indexOf(t, withLedger(t, sampleYear("sdic-intelligence")), paper.BuildOutput{})
	mustNotSay(t, index, "尚未记录的决策")
}

func TestAProposalResolvesOnAllThatIsTheBoards(t *testing.T) {
	text := wordsOf(onePaper(t, withLedger(t, sampleYear("sdic-intelligence")), "proposal-managers"))
	_, sought, _ := strings.Cut(text, "提请董事会作出如下决议")
	mustSay(t, sought, "考核结果", "调节系数K", "0.95", "王辛喆专项奖励60,000.00元", "批准对王辛喆作例外处理", "5,003,438.99元", "2026年度薪酬方案", "向股东会说明")

	// An approval that was given earlier is reported, and not asked for again.
	text = wordsOf(onePaper(t, withLedger(t, sampleYear("glarun")), "proposal-managers"))
	mustSay(t, text, "日经公司董事会批准")
	mustNotSay(t, text, "处理方案")
}

func TestALaterApprovalIsStillToCome(t *testing.T) {
	for date, filing := range map[string]string{"2026-05-06": "已于2026年5月6日经示例集团批准", "2026-06-30": "须经示例集团批准"} {
		papers := papersOf(t, sampleWith(t, "sdic-intelligence", "approved_by: {zh: 公司董事会, en: the Board of Directors}", "approved_by: 示例集团\n    approved_on: "+date), "proposal-managers", "filing")
		mustSay(t, wordsOf(papers["proposal-managers"]), "须经示例集团批准")
		mustNotSay(t, wordsOf(papers["proposal-managers"]), "作例外处理")
		mustSay(t, wordsOf(papers["filing"]), filing)
	}
}

func TestAFindingOnThePlanGoesWithItsProposal(t *testing.T) {
	papers := papersOf(t, sampleWith(t, "sdic-intelligence", "general_manager, basic: 45.6万", "general_manager, basic: 70万"), "proposal-managers", "proposal-directors")
	mustSay(t, wordsOf(papers["proposal-managers"]), "下年度总经理的基本年薪标准为700,000.00元")
	mustNotSay(t, wordsOf(papers["proposal-managers"]), "原则上不低于基本薪酬")
	mustNotSay(t, wordsOf(papers["proposal-directors"]), "下年度总经理")
}

func TestAnAssessmentBeforeTheAuditIsAFinding(t *testing.T) {
	open := sampleWith(t, "glarun", "audit: {date: 2026-03-26}", "audit: {date: 2026-04-15}").Result.OpenFindings()
	if len(open) != 1 || open[0].Check.ID != "audit-first" {
		t.Errorf("the open findings are %v", open)
	}
}

func TestDatesOutOfOrderAreAFindingAndThePapersFollowThem(t *testing.T) {
	for _, c := range []struct{ company, old, new, paper, says, omits string }{
		{"zhongke-sanhuan", "date: 2026-03-31", "date: 2026-05-20", "filing", "2026年4月23日", "尚未提交董事会"},
		{"zhongke-sanhuan", "date: 2026-03-31", "date: 2026-05-21", "filing", "2026年4月14日", "内幕信息"},
		{"zhongke-sanhuan", "parent: {date: 2026-04-09", "parent: {date: 2026-04-15", "proposal-managers", "2026年4月15日", "尚需履行以下程序：国科控股"},
		{"glarun", "feedback: {date: 2026-04-16", "feedback: {date: 2026-04-27", "proposal-managers", "尚需履行以下程序：向高管人员反馈结果", "2026年4月27日"},
		{"sdic-intelligence", "parent: {date: 2026-05-26", "parent: {date: 2026-04-15", "proposal-managers", "2026年4月15日", "尚需履行以下程序：提交"},
		{"glarun", "\nprocedure:", "\nproposal: {date: 2026-04-15}\nprocedure:", "proposal-managers", "2026年4月14日", "2026年4月16日"},
	} {
		in := sampleWith(t, c.company, c.old, c.new)
		if !isOpen(in, "steps-out-of-order") {
			t.Errorf("%v has no finding", c)
		}
		words := wordsOf(papersOf(t, in, c.paper)[c.paper])
		mustSay(t, words, c.says)
		mustNotSay(t, words, c.omits)
	}
}

func TestWhatTheBoardRejectsGoesNoFurther(t *testing.T) {
	in := sampleWith(t, "sdic-intelligence", "        - person: yang\n",
		"        - {person: han, vote: against, reason: 甲}\n        - {person: shen, vote: abstain, reason: 乙}\n        - {person: chen, vote: against, reason: 丙}\n        - person: yang\n")
	papers := papersOf(t, in)
	board := papers["board-resolution"]
	mustSay(t, wordsOf(board), "同意3票，反对3票，弃权1票", "本项未获通过", "董事会未采纳")
	if len(board.Gaps) != 1 || board.Gaps[0].Key != "ballot.departure" {
		t.Errorf("the resolution lacks %v", board.Gaps)
	}
	mustNotSay(t, wordsOf(papers["shareholders-paper"]), "高级管理人员薪酬的说明")
	mustSay(t, wordsOf(papers["shareholders-paper"]), "高级管理人员2025年度薪酬未获董事会全部通过", "按提交董事会审议的金额计算")
	mustSay(t, wordsOf(papers["loss-note"]), "未获董事会全部通过")
	mustNotSay(t, wordsOf(papers["announcement"]), "已经董事会批准")
	mustNotSay(t, wordsOf(papers["filing"]), "已经公司董事会批准")
}

func TestAShortListOfDirectorsAndEqualHalvesAreAskedAbout(t *testing.T) {
	in := withLedger(t, writtenYear(t, 2025, `format: 1
policy: decided
year: 2025
company: {name: 示例公司, exchange: shenzhen}
procedure: {board: {date: 2026-04-23}}
people:
  - id: gm
    name: 周戊
    posts:
      - {roles: [副总经理], basic: 20万, performance: 24万, left: 2025-06-30}
      - {roles: [董事, 总经理], basic: 20万, performance: 30万, appointed: 2025-06-30}
`))
	for _, id := range []string{"directors-too-few", "implausible-amount"} {
		if !isOpen(in, id) {
			t.Errorf("%s is not open", id)
		}
	}
}

func TestABodyHasThePolicysNameUnlessTheFileGivesOne(t *testing.T) {
	_, letter := filingOf(t, sampleWith(t, "zhongke-sanhuan", "  party_body:", "  # party_body:"))
	mustSay(t, letter, "公司党总支于")
	in := sampleWith(t, "glarun", "  committee: {zh:", "  # committee: {zh:")
	mustSay(t, wordsOf(papersOf(t, in, "proposal-managers")["proposal-managers"]), "提名与薪酬考核委员会意见")
}
