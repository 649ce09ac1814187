package serve_test

import (
	"html"
	"net/http"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"nianxin/internal/app/serve/form"
	"nianxin/internal/base/lang"
	"nianxin/internal/year"
)

func (y *yearPages) fileIs(want string) {
	y.Helper()
	if got := y.read("acme/2025.yaml"); got != want {
		y.Errorf("the file is\n%s\nand not\n%s", got, want)
	}
}

func TestFiguresFollowTheTypingAndASaveChangesOnlyThat(t *testing.T) {
	windows := strings.ReplaceAll(acme, "\n", "\r\n")
	y := startAcme(t, map[string]string{"acme/2025.yaml": windows})
	// 400,000 + 600,000 × 90% was saved, and 400,000 + 600,000 × 95% is typed.
	y.do("type", "people.1.score", "95").says(t, "Qian Yi 940,000.00 970,000.00", "Total 1,720,000.00 1,750,000.00", "Unsaved")
	y.fileIs(windows)
	y.page("working?person=gm&figure=performance").says(t, "600,000.00 × 95 ÷ 100", "people#people.1.score")
	y.do("save", "", "")
	y.fileIs(strings.Replace(windows, "score: 90", "score: 95", 1))
	if left := check(os.ReadDir(filepath.Join(y.dir, "acme")))(t); len(left) != 2 {
		t.Errorf("the folder has %v", left)
	}
}

func TestAHalfFilledYearIsSavedWithItsProblemsAtTheirFields(t *testing.T) {
	y := startAcme(t, nil)
	y.do("type", "bonus_pool", "60")
	y.page("results").says(t, "Bonus base yuan 60 yuan is so little that 万 may be missing", `aria-invalid="true"`)
	y.do("type", "bonus_pool", "60万")
	y.do("type", "people.2.score", "")
	y.page("company").says(t, `people#people.2.score">Sun Bing · Score`)
	y.do("save", "", "")
	y.fileIs(strings.Replace(acme, "    score: 80\n", "", 1))
	y.get("").says(t, "Being filled in")
}

func TestAFileChangedElsewhereIsNeverOverwritten(t *testing.T) {
	y := startAcme(t, nil)
	y.do("type", "people.1.score", "95")
	y.do("type", "people.2.score", "85")
	elsewhere := strings.NewReplacer("score: 80", "score: 70", "# Our year", "# Checked").Replace(acme)
	y.write("acme/2025.yaml", elsewhere)
	if got := y.try("save", "", ""); got.StatusCode == http.StatusOK {
		t.Error("it was saved unseen")
	}
	y.fileIs(elsewhere)
	y.page("people").says(t, "changed elsewhere", "Sun Bing · Score: 85", `value="70"`, `value="95"`)
	y.do("save", "", "")
	y.fileIs(strings.Replace(elsewhere, "score: 90", "score: 95", 1))
}

func TestAPageThatIsOutOfDateChangesNoOtherRow(t *testing.T) {
	y := startAcme(t, nil)
	other := y.year("acme", 2025)
	y.do("remove", "people.1", "")
	if got := other.try("type", "people.1.score", "1"); got.StatusCode == http.StatusOK {
		t.Error("the score went to someone else")
	}
	y.do("discard", "", "")
	y.page("people").says(t, `value="90"`, `value="80"`, "Saved")
}

func TestOnlyDeclaredInputsCanBeTyped(t *testing.T) {
	y := startAcme(t, nil)
	for path, value := range map[string]string{"policy": "other.yaml", "people": "a.csv", "year": "2024", "people.1.typo": "1", "people.9.score": "1", "company.name": "a\x00b"} {
		if got := y.try("type", path, value); got.StatusCode == http.StatusOK {
			t.Errorf("%s was taken", path)
		}
	}
	y.do("save", "", "")
	y.fileIs(acme)
}

func TestASealedYearIsReadOnly(t *testing.T) {
	y := startAcme(t, nil)
	y.page("seal").says(t, "cannot be undone", "not yet recorded", "The board's vote on each proposal")
	y.post(y.at+"seal", "revision", y.revision).says(t, "not confirmed")
	y.post(y.at+"seal", "revision", y.revision, "understood", "on").says(t, "2025 is sealed")
	y.page("people").says(t, `id="inputs" class="bare" disabled`, `value="90"`)
	y.try("type", "people.1.score", "95").says(t, "is sealed")
	y.try("remove", "people.1", "").says(t, "is sealed")
	y.fileIs(acme)

	y.write("acme/2025.yaml", strings.Replace(acme, "score: 90", "score: 99", 1))
	y.page("figures").says(t, "940,000.00")
	y.get("").says(t, "Edited after sealing")
}

func TestTheNextYearShowsLastYearsValues(t *testing.T) {
	s := startAcme(t, nil).site
	s.post("next/acme", "year", "2026").says(t, "Results are blank")
	y := s.year("acme", 2026)
	y.page("results").says(t, "Last year: 60万", "The calculation needs this")
	y.do("type", "bonus_pool", "50万")
	y.do("type", "financials.net_profit", "950万")
	y.do("paste", "people", "100\r\n50", "line", "0", "columns", "person.score")
	y.page("people").says(t, "last year 90", "Qian Yi 900,000.00 Sun Bing 550,000.00")
}

func TestPastedPeopleGoWhereTheirHeadingsSay(t *testing.T) {
	y := startAcme(t, nil)
	table := "姓名\t职务\t考核得分\t基本年薪标准（万元）\r\n孙丙\t财务总监\t70\t32\r\n李丁\t副总经理\t100\t35"
	y.do("paste", "people", table, "line", "0", "columns", "person.name post.roles")
	y.page("people").says(t, "Qian Yi 940,000.00 940,000.00", "Sun Bing 780,000.00 740,000.00", "李丁 950,000.00")
	y.try("paste", "people", "1\t2", "line", "0", "columns", "person.score").says(t, "more columns")
}

func TestAPasteForThoseListedNeedsNoRoles(t *testing.T) {
	y := startAcme(t, nil)
	y.do("paste", "people", "姓名\t考核得分\t基本年薪标准（万元）\n孙丙\t70\t32\nQian Yi\t95\t\n")
	y.do("save", "", "")
	y.fileIs(strings.NewReplacer("score: 80", "score: 70", "30万", "32万", "score: 90", "score: 95").Replace(acme))
}

func TestAPasteKeepsOtherKindsOfIncome(t *testing.T) {
	y := startAcme(t, map[string]string{"acme/2025.yaml": acme + "    other_income: [{kind: heating, amount: 1万}]\n"})
	y.do("paste", "people", "姓名\t交通补贴\n孙丙\t2万")
	y.page("people/2").says(t, `value="1万"`, `value="2万"`)
}

func TestAnUnclearPasteEntersNothingAndNamesNoFile(t *testing.T) {
	year := acme + `  - {id: a, name: 李丁, score: 1, posts: [{roles: [副总经理], standard: 30万, left: 2025-06-30}, {roles: [总工程师], standard: 31万, appointed: 2025-06-30}]}
  - {id: b, name: 张伟, score: 1, posts: [{roles: [副总经理], standard: 30万}]}
  - {id: c, name: 张伟, score: 1, posts: [{roles: [副总经理], standard: 30万}]}
`
	y := startAcme(t, map[string]string{"acme/2025.yaml": year})
	y.page("people?lang=zh")
	for table, want := range map[string]string{
		"姓名\t考核得分\n钱乙\t70\n孙内\t70":   "第3行（孙内）“姓名”列：本页没有“孙内”",
		"姓名\t考核得分\n张伟\t70":           "有2人名为“张伟”",
		"姓名\t基本年薪标准\n李丁\t32万":        "有2段任职",
		"职务\t考核得分\n总经理\t70":          "所贴表格缺少“姓名”列",
		"姓名\t考核得分\t考核得分\n钱乙\t70\t71": "每项只留一列",
	} {
		y.try("paste", "people", table)
		page := y.page("people")
		page.says(t, "没有填入", want, "已保存")
		if regexp.MustCompile(`paste\.tsv|roster|年度文件`).MatchString(page.text()) {
			t.Errorf("the page speaks of a file:\n%s", page.text())
		}
	}
}

func TestTheSealWarnsOfUnsavedChanges(t *testing.T) {
	y := startAcme(t, nil)
	y.do("type", "people.1.score", "95")
	y.page("seal").says(t, "Sealing saves them", "not final yet")
}

func TestWhatIfAndSolve(t *testing.T) {
	y := startAcme(t, nil)
	page := y.page("trial?vary=people.gm.score&from=80&to=100&step=5&goal=until+annual+gm&comparison=%3C%3D&target=95万")
	page.says(t, "The highest value that meets the goal: 91.66", "80 to 91.66: met", "91.67 to 100: not met", "80 88.00 166.00", "100 100.00 178.00", "included in the total: Sun Bing", "<polyline")
	// 400,000 + 600,000 × 91.66% is 949,960, and a hundredth more makes it 950,020.
	y.page("trial?vary=people.gm.score&from=90&to=100&step=2.5&goal=until+annual+gm&comparison=%3E%3D&target=95万&end=lowest").
		says(t, "The lowest value that meets the goal: 91.67", "90 to 91.66: not met", "91.67 to 100: met")
	y.page("trial?vary=bonus_pool&from=50万&to=70万&step=10万&goal=until+annual+gm&comparison=%3C%3D&target=95万").says(t, "the goal: 61.11万")
	y.page("trial?vary=people.gm.score&from=80&to=85&step=5&goal=until+annual+gm&comparison=%3C%3D&target=95万").says(t, "the goal: 85", "Values beyond it may")
	y.page("trial?vary=people.gm.score&from=100&to=80&step=5").says(t, "the range will not do")
}

func TestEveryPageOfEverySampleShowsAndChangesNothing(t *testing.T) {
	s := start(t, nil)
	samples := check(os.ReadDir("../../../inputs"))(t)
	for _, sample := range samples {
		if !sample.IsDir() {
			continue
		}
		opened := s.post("sample", "policy", sample.Name())
		y := &yearPages{site: s, at: strings.TrimSuffix(strings.TrimPrefix(opened.Request.URL.String(), s.url), "figures")}
		before := filesIn(t, s.dir)
		for _, name := range []string{"company", "results", "people", "people/1", "years", "figures", "trial", "meetings", "filing", "papers"} {
			y.page(name).says(t, "Nothing is left to do")
		}
		y.do("save", "", "")
		for name, text := range filesIn(t, s.dir) {
			if before[name] != text {
				t.Errorf("%s has changed", name)
			}
		}
		if testing.Short() {
			break
		}
	}
}

func TestADamagedPacketDoesNotVerify(t *testing.T) {
	start(t, nil).upload("verify", "packet", "filing.zip", "not a zip").says(t, "Not verified")
}

func TestLabelsAsKeysStayAsTheyAre(t *testing.T) {
	labelled := strings.NewReplacer("score:", "考核得分：", "people:", "人员：").Replace(acme)
	y := startAcme(t, map[string]string{"acme/2025.yaml": labelled})
	y.page("people").says(t, `value="90"`)
	y.do("type", "people.1.score", "95")
	y.do("save", "", "")
	y.fileIs(strings.Replace(labelled, "90  #", "95  #", 1))
}

func TestARosterIsReadBackAndItsColumnsAreMapped(t *testing.T) {
	y := startAcme(t, nil)
	y.upload(y.at+"roster", "file", "名册.csv", "姓名,职务,基本年薪标准（万元）,评议结果\n周戊,总经理,50,80\n", "revision", y.revision)
	y.page("people").says(t, "People read from 名册.csv: 1.", "评议结果", "to be mapped or ignored", "周戊 · Score")
	y.try("leave-roster", "", "").says(t, "still to be confirmed")
	y.do("type", "roster.columns.评议结果", "person.score").says(t, "周戊 980,000.00")
	y.do("save", "", "")
	if saved := y.read("acme/2025.yaml"); !strings.Contains(saved, "people: 名册.csv") || !strings.Contains(saved, "评议结果: person.score") {
		t.Errorf("the file is\n%s", saved)
	}
	y.do("type", "bonus_pool", "50万").says(t, "周戊 980,000.00 900,000.00")
	y.write("acme/名册.csv", "姓名,职务,基本年薪标准（万元）,评议结果\n周戊,总经理,50,70\n")
	y.do("type", "bonus_pool", "60万").says(t, "920,000.00")
	y.write("acme/名册.csv", "姓名,职务,基本年薪标准（万元）,评议结果\n周戊,总经理,50,80\n")
	y.do("leave-roster", "", "")
	y.do("type", "people.1.score", "90").says(t, "周戊 980,000.00 1,040,000.00")
}

func TestARostersRemedyPointsToItsForm(t *testing.T) {
	y := startAcme(t, nil)
	y.upload(y.at+"roster", "file", "名册.csv", "姓名,职务,考核得分,考核得分\n周戊,总经理,80,81\n", "revision", y.revision)
	y.page("people").says(t, "Ignore one of them under Roster, on the page People.")
	y.page("people?lang=zh").says(t, "请在“人员”页的“名册”中忽略其中一列。")
}

// press does what the first button with that action on a page does.
func (y *yearPages) press(page, action string) {
	y.Helper()
	got := y.page(page)
	button := regexp.MustCompile(`data-do="` + action + `" value="([^"]*)"`).FindStringSubmatch(got.body)
	if button == nil {
		y.Fatalf("no button does %s:\n%s", action, got.text())
	}
	y.do(action, "", html.UnescapeString(button[1]))
}

func TestAnUnknownTitleAsksForItsClass(t *testing.T) {
	y := startAcme(t, nil)
	y.do("type", "people.2.posts.1.roles", "首席星际官")
	y.press("people", "add-rows")
	y.page("people").says(t, `people#titles.1.class"`)
	y.do("type", "titles.1.class", "senior_manager").says(t, "Sun Bing 780,000.00 780,000.00")
}

func TestAnEarlierYearWithoutAFileIsEnteredByItsFigures(t *testing.T) {
	lookingBack := strings.Replace(smallPolicy, "bonus_pool * person.score / 100", `"bonus_pool * person.score / 100 + PREVIOUS(financials.revenue) / 1000"`, 1)
	y := startAcme(t, map[string]string{"acme/ours.yaml": lookingBack})
	y.press("years", "add-rows")
	y.page("years").says(t, "2024 · Revenue")
	y.do("type", "earlier_years.1.figures.financials%2Erevenue", "100万").says(t, "Qian Yi 941,000.00")
}

func TestACutShowsInThePayAtOnce(t *testing.T) {
	y := startAcme(t, nil)
	y.do("add", "events", "")
	for key, value := range map[string]string{"person": "gm", "year": "2025", "action": "cut", "item": "performance", "amount": "4万", "reason": "示例", "decided_by": "董事会"} {
		y.do("type", "events.1."+key, value)
	}
	y.page("figures").says(t, "Qian Yi 940,000.00 900,000.00", "after 40,000.00 withheld")
}

func TestRolesTypedInEnglishPrintInChinese(t *testing.T) {
	y := startAcme(t, nil)
	y.do("type", "people.1.posts.1.roles", "General Manager, Director")
	y.get(y.at+"preview/statements/gm.html").says(t, "总经理、董事")
}

func TestOneSlipLeavesTheOtherFieldsAsTheyWere(t *testing.T) {
	y := startAcme(t, nil)
	layout := func() []string {
		return regexp.MustCompile(`class="field [^"]*" id="field:procedure[^"]*"`).FindAllString(y.page("meetings").body, -1)
	}
	before := layout()
	y.do("type", "announcement.date", "2026-04-31")
	if after := layout(); len(before) == 0 || !slices.Equal(before, after) {
		t.Errorf("the fields were\n%q\nand are\n%q", before, after)
	}
	y.page("meetings").says(t, "2026-04-31", "Final papers need this")
}

func TestAnEmptyColumnIsOneTask(t *testing.T) {
	y := startAcme(t, nil)
	y.do("type", "people.1.score", "")
	y.do("type", "people.2.score", "")
	page := y.page("company")
	page.says(t, `people#people.1.score">Score (2)</a>`)
	if strings.Contains(page.body, "people#people.2.score") {
		t.Errorf("the second score is a task of its own:\n%s", page.text())
	}
}

func TestAVoteOffersDirectorsAndItsFaultsNameNoKeys(t *testing.T) {
	board := acme
	for _, name := range []string{"李丁", "周戊", "吴己"} {
		board += "  - {name: " + name + ", id: " + name + ", posts: [{roles: [独立董事], allowance: 10万}], score: 0}\n"
	}
	y := startAcme(t, map[string]string{"acme/2025.yaml": board})
	y.do("type", "people.1.posts.1.roles", "总经理、董事")
	y.do("add", "procedure.votes", "")
	y.do("type", "procedure.votes.1.body", "board")
	y.do("type", "procedure.votes.1.item", "managers")
	page := y.get(y.at + "meetings?lang=zh")
	page.says(t, "请将其列入“回避表决的董事”；", "“讨论本人薪酬时已回避”填为", `name="procedure.votes.1.recused" value="gm"`, `class="part table" id="procedure.votes.1.dissent"`)
	if strings.Contains(page.text(), "recused") || strings.Contains(page.body, `recused" value="cfo"`) {
		t.Errorf("the page shows a key, or offers someone who is no director:\n%s", page.text())
	}
	y.do("type", "procedure.votes.1.body", "shareholders")
	y.do("type", "procedure.votes.1.item", "directors")
	y.page("meetings").says(t, "请填写“股东会是否通过”：是", `class="field menu " id="field:procedure.votes.1.passed"`)
}

func TestAFindingNamesNoKeys(t *testing.T) {
	y := startAcme(t, map[string]string{"acme/2025.yaml": `format: 1
policy: decided
year: 2025
company: {name: 示例公司}
people:
  - {id: gm, name: 钱乙, posts: [{roles: [总经理], basic: 40万, performance: 50万}]}
`})
	y.get(y.at+"figures?lang=zh").says(t, "未填写归母净利润，", "请在“本年财务数据”下填写“归母净利润”", "请加入“薪酬制度名称”。", "不递延的填 100%。")
}

func TestAnInputAboutLastYearShowsTheRecordAndItsFinding(t *testing.T) {
	ours := strings.Replace(smallPolicy, "inputs:\n", `inputs:
  old_pool: {kind: money, repeats: bonus_pool, label: {zh: 起算基数, en: Starting base}}
  old_orders: {kind: money, label: {zh: 上年订单, en: Last year's orders}}
`, 1) + `checks:
  pool-differs:
    level: note
    article: 5
    label: {zh: 基数一致, en: The bases agree}
    applies: AND(GIVEN(PREVIOUS(bonus_pool)), GIVEN(old_orders))
    when: old_pool <> PREVIOUS(bonus_pool)
    message: {zh: 与记录不同。, en: The base is not that on record.}
`
	last := acme + "old_pool: 51万\nold_orders: 52万\n"
	next := strings.NewReplacer("year: 2025", "year: 2026", "51万", "60万", "52万", "70万").Replace(last)
	y := startAcme(t, map[string]string{"acme/ours.yaml": ours, "acme/2025.yaml": last, "acme/2026.yaml": next}).year("acme", 2026)
	y.do("type", "bonus_pool", "")
	page := y.page("results")
	page.says(t, "Last year's record: Bonus base, 600,000.00")
	if regexp.MustCompile(`5[12]万`).MatchString(page.text()) {
		t.Errorf("the page offers a figure of two years ago:\n%s", page.text())
	}
	y.do("type", "bonus_pool", "60万")
	y.do("type", "old_pool", "51万")
	y.page("results").says(t, "Starting base yuan The base is not that on record.")
}

func TestAdvancesAreAskedForWhereNoRuleGivesThem(t *testing.T) {
	const column = `data-column="person.prepaid"`
	startAcme(t, nil).page("people").says(t, column, "Empty means that none was.")
	byRule := smallPolicy + "  post_prepayment: {per: post, kind: amount, article: 7, label: {zh: 预发绩效, en: Prepaid}, formula: post_basic / 2}\n"
	if page := startAcme(t, map[string]string{"acme/ours.yaml": byRule}).page("people"); strings.Contains(page.body, column) {
		t.Error("advances are asked for although a rule gives them")
	}
}

func TestAPlanMustSpeakOfThoseWhomNoFormulaPays(t *testing.T) {
	y := startAcme(t, map[string]string{"acme/2025.yaml": acme + "  - {id: i, name: 李丁, posts: [{roles: [独立董事], allowance: 10万}], score: 0}\n"})
	y.do("type", "pay_plan.effective", "2026-01-01")
	y.page("meetings?lang=zh").says(t, `meetings#pay_plan"`, "未写明独立董事的薪酬", "请在“各岗位年度标准”中列出其标准，或在“董事方案的其他内容”中", "可能还有新的待办")
	y.do("type", "pay_plan.directors.note", "津贴不变。")
	if page := y.page("meetings"); strings.Contains(page.text(), "未写明") {
		t.Errorf("the terms do not count:\n%s", page.text())
	}
}

func TestANeededColumnOutlastsASlipElsewhere(t *testing.T) {
	y := startAcme(t, nil)
	y.do("type", "people.2.posts.1.roles", "职工董事")
	y.page("people").says(t, `data-column="post.stated.basic"`, "Both are 0 if the post is unpaid.")
	y.do("type", "bonus_pool", "60")
	y.page("people").says(t, `data-column="post.stated.basic"`)
}

func TestAKeyThatSeveralInputsHaveIsNotShown(t *testing.T) {
	y := startAcme(t, nil)
	forms := form.Year{Policy: check(year.Load(filepath.Join(y.dir, "acme")))(t).Result.Policy, Lang: lang.ZH}
	if got := forms.InWords(lang.Same("未填写离任原因（reason）。"), nil); got != "未填写离任原因。" {
		t.Errorf("the finding is %q", got)
	}
}
