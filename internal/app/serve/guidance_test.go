package serve_test

import (
	"regexp"
	"slices"
	"strings"
	"testing"
)

func (r reply) omits(t testing.TB, phrases ...string) {
	t.Helper()
	for _, phrase := range phrases {
		if strings.Contains(r.text(), phrase) || strings.Contains(r.body, phrase) {
			t.Errorf("%s says %q:\n%s", r.Request.URL.Path, phrase, r.text())
		}
	}
}

// startSample serves the latest year of a built-in policy's sample.
func startSample(t *testing.T, policy string) *yearPages {
	s := start(t, nil)
	opened := s.post("sample", "policy", policy)
	y := &yearPages{site: s, at: strings.TrimSuffix(strings.TrimPrefix(opened.Request.URL.String(), s.url), "figures")}
	y.page("company")
	return y
}

func TestAnUnreadPastedColumnIsEnteredByChoosingWhatItIs(t *testing.T) {
	y := startAcme(t, nil)
	y.do("paste", "people", "姓名\t职务\t考核得分\t甲项（万元）\t乙项（万元）\t丙项\n"+
		"孙丙\t财务总监\t70\t32\t1\t某\n李丁\t副总经理\t100\t35\t\t\n李丁\t总工程师\t100\t36\t2\t\n")
	y.page("people").says(t, "have not been entered", `data-path="D"`, `data-path="E"`, `data-path="F"`)
	y.do("type", "people.2.score", "75")
	y.do("place-column", "D", "post.standard")
	page := y.page("people")
	page.says(t, `value="32万"`, `value="35万"`, `value="36万"`, `value="75"`, `data-path="E"`)
	page.omits(t, `data-path="D"`)
	y.do("place-column", "E", "post.standard")
	y.page("people").says(t, `value="330000元"`, `value="380000元"`)
	y.do("leave-columns", "", "")
	y.page("people").omits(t, "have not been entered")
}

func TestADashForSharesIsNoneButNeverForPay(t *testing.T) {
	y := startAcme(t, nil)
	y.do("paste", "people", "姓名\t年初持股数\t年末持股数\t实际预发绩效\n孙丙\t - \t100\t-\n")
	y.do("type", "people.1.shares.end", "—")
	y.do("save", "", "")
	saved := y.read("acme/2025.yaml")
	if !strings.Contains(saved, "start: 0") || !strings.Contains(saved, "end: 0") || strings.Contains(saved, "prepaid") {
		t.Errorf("the file is\n%s", saved)
	}
}

func TestWhatIsHalfFilledLeavesTheFiguresStanding(t *testing.T) {
	for _, edit := range [][3]string{
		{"add", "procedure.votes", ""}, {"add", "events", ""}, {"add", "people.1.other_income", ""}, {"add", "people.1.posts", ""},
		{"type", "procedure.board.date", "2026-0"}, {"type", "procedure.linkage.met", "true"}, {"type", "people.1.shares.end", "x"},
	} {
		y := startAcme(t, nil)
		y.do(edit[0], edit[1], edit[2])
		y.page("figures").says(t, "Total 1,720,000.00 1,720,000.00", "not counted yet", `class="tasks"`)
		y.page("papers").says(t, "Something is missing or wrong")
	}
	y := startAcme(t, nil)
	y.do("add", "people", "")
	y.page("people").says(t, "Qian Yi 940,000.00 940,000.00", "Total 1,720,000.00 —", "not counted yet: No. 3")
	y.do("discard", "", "")
	y.do("type", "people.1.score", "9x").omits(t, "940,000.00 940,000.00")
}

func TestChoicesOfferOnlyThoseWhoQualify(t *testing.T) {
	board := strings.Replace(acme, "[general_manager]", "[general_manager, director]", 1)
	for _, id := range []string{"a", "b", "c"} {
		board += "  - {name: 独董" + id + ", id: " + id + ", posts: [{roles: [独立董事], allowance: 10万}]}\n"
	}
	y := startAcme(t, map[string]string{"acme/2025.yaml": strings.Replace(board, "bonus_pool: 60万\n", "", 1)}) // It cannot be calculated.
	offers := func(path string, want ...string) {
		t.Helper()
		var got []string
		for _, box := range regexp.MustCompile(`name="`+path+`" value="(\w+)"`).FindAllStringSubmatch(y.page("meetings").body, -1) {
			got = append(got, box[1])
		}
		if !slices.Equal(got, want) {
			t.Errorf("%s offers %q, and not %q", path, got, want)
		}
	}
	offers("company.committee_members", "gm", "a", "b", "c")
	y.do("type", "company.no_committee", "true")
	offers("procedure.committee.absent", "a", "b", "c")
	y.do("type", "company.no_committee", "")
	y.do("type", "company.committee_members", "a\n独董b")
	offers("procedure.committee.absent", "a", "b")
	y.do("type", "procedure.committee.absent", "b")
	y.do("add", "procedure.votes", "")
	y.do("type", "procedure.votes.1.body", "committee")
	offers("procedure.votes.1.recused", "a", "all")
	y.page("meetings").says(t, "One of the two is enough")
	y.do("type", "procedure.votes.1.body", "board")
	offers("procedure.votes.1.recused", "gm", "a", "b", "c", "all")
	y.page("meetings").says(t, "so this is not needed")
}

func TestAFindingThatAnInputIsEmptyLeadsToIt(t *testing.T) {
	y := startSample(t, "glarun")
	y.do("type", "people.3.posts.1.left", "2025-10-31")
	y.page("figures").says(t, `people#people.3.posts.1.reason">Enter `, "If it cannot be entered, say why")
}

func TestATrialExplainsAStepAndSetsApartWhatNeverChanges(t *testing.T) {
	y := startSample(t, "glarun")
	y.do("type", "people.3.posts.1.left", "2025-10-31")
	page := y.page("trial?vary=assessment.net_profit_target&from=1亿&to=21亿&step=10亿")
	page.says(t, "changes here The net profit target was met: ", "Grade: A → B (", "not met at any value Each reason for leaving is stated")
	page.omits(t, "not met from here Each reason")
}

func TestASealedYearsPapersAskForNothingMore(t *testing.T) {
	y := startSample(t, "decided")
	y.post(y.at+"seal", "revision", y.revision, "understood", "on")
	page := y.page("papers")
	page.says(t, "from the sealed figures")
	page.omits(t, `id="draft"`, "can be made final")
}

func TestTheNextYearOpensWithTheClosingSharesAndKeepsUnpaidPosts(t *testing.T) {
	s := startAcme(t, map[string]string{"acme/2025.yaml": acme + `    shares: {start: 100, end: 300}
  - {id: unpaid, name: 郑海, score: 0, posts: [{roles: [董事], stated: {basic: 0, performance: 0}}]}
  - {id: paid, name: 周戊, score: 0, posts: [{roles: [董事], stated: {basic: 5万, performance: 0}}]}
  - {id: late, name: 吴己, score: 0, posts: [{roles: [董事], appointed: 2025-12-20, stated: {basic: 0, performance: 0}}]}
`}).site
	s.post("next/acme", "year", "2026")
	s.year("acme", 2026).page("people").says(t, `name="people.2.shares.start" value="300"`,
		`name="people.3.posts.1.stated.basic" value="0"`, `name="people.3.posts.1.stated.performance" value="0"`,
		`name="people.4.posts.1.stated.performance" value=""`, `name="people.5.posts.1.stated.basic" value=""`)
}

func TestARatioThatTheHintCallsNeedlessIsRemarkedOnAtItsCell(t *testing.T) {
	y := startSample(t, "glarun")
	y.do("type", "people.2.posts.1.performance_ratio", "0.9")
	y.page("people").says(t, "performance ratio is used as stated, 0.9")
}
