package serve_test

import (
	"fmt"
	"html"
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"nianxin/internal/engine/policy"
)

const decidedYear = `format: 1
policy: decided
year: 2025
company: {name: 示例公司, exchange: shenzhen}
pay_policy: {title: 薪酬管理制度, deferral: [100%]}
financials: {net_profit: 900万}
`

// workbook makes a roster from lines of cells, after a change that a CSV file could not hold.
func workbook(t *testing.T, lines string, change func(*excelize.File)) string {
	f := excelize.NewFile()
	for i, line := range strings.Split(lines, "\n") {
		cells := strings.Split(line, ",")
		f.SetSheetRow("Sheet1", fmt.Sprint("A", i+1), &cells)
	}
	if change != nil {
		change(f)
	}
	return check(f.WriteToBuffer())(t).String()
}

func formatted(t *testing.T, cell string, value float64, format string) func(*excelize.File) {
	return func(f *excelize.File) {
		f.SetCellValue("Sheet1", cell, value)
		f.SetCellStyle("Sheet1", cell, cell, check(f.NewStyle(&excelize.Style{CustomNumFmt: &format}))(t))
	}
}

// findingsOf returns the open findings of a kind, as a page has them.
func findingsOf(page reply, code string) []string {
	return regexp.MustCompile(`(?s)<div class="finding open" id="finding:\d+`+code+`".*?</div>`).FindAllString(page.body, -1)
}

var (
	fileSyntax   = regexp.MustCompile(`[{}]|ignore|键名|年度文件中写明|in the year file|nianxin|[a-z]\.[a-z]|[a-z]_[a-z]`)
	rosterButton = regexp.MustCompile(`data-do="set-roster" value="([^"]*)"`)
)

func TestEveryDoubtAboutARosterCanBeSettled(t *testing.T) {
	const head, one = "姓名,职务,基本薪酬,绩效薪酬", "\n周戊,总经理,400000,600000"
	const byButton, inExcel = true, false
	cases := []struct {
		code     string
		byButton bool
		lines    string
		change   func(*excelize.File)
	}{
		{"column", byButton, head + ",本年实际津贴,税前合计" + one + ",,1000000\n吴己,独立董事,,,100000,100000", nil},
		{"column", byButton, head + ",津贴,任职日期" + one + "\n吴己,独立董事,,,50000,2025-06-30", nil},
		{"column", byButton, "姓名,职务,基本薪酬（元/年）,绩效薪酬,任职日期" + one + ",2025-06-30", nil},
		{"column", byButton, head + ",甲项。乙; {丙}" + one + ",5000", nil},
		{"column", byButton, head + ",单位缴纳五险一金,单位缴纳企业年金" + one + ",5000,4000", nil},
		{"column", byButton, head + one, func(f *excelize.File) { f.SetColVisible("Sheet1", "D", false) }},
		{"row", byButton, head + one + "\n吴己,财务总监,300000,400000", func(f *excelize.File) { f.SetRowVisible("Sheet1", 3, false) }},
		{"row", byButton, head + one + "\n吴己,财务总监,300000,400000", func(f *excelize.File) {
			f.SetCellStyle("Sheet1", "A3", "D3", check(f.NewStyle(&excelize.Style{Font: &excelize.Font{Strike: true}}))(t))
		}},
		{"row", inExcel, head + one + "\n,董事", nil},
		{"name", byButton, head + one + "\n钱乙、孙丙,副总经理,300000,400000", nil},
		{"tax", byButton, head + one + "\n注：以上为税后金额", nil},
		{"unit", byButton, "姓名,职务,基本薪酬（元）,绩效薪酬（元）" + one + "\n注：单位为万元", nil},
		{"total", byButton, head + one + "\n合计,,500000,600000", nil},
		{"remark", byButton, head + ",备注" + one + ",另有安排", nil},
		{"remark", byButton, head + one + "\n注：另有安排\n注：尚待研究", nil},
		{"remark", inExcel, head + one, func(f *excelize.File) { f.AddComment("Sheet1", excelize.Comment{Cell: "C2", Text: "另有安排"}) }},
		{"leaver", byButton, head + ",备注" + one + ",已离任", nil},
		{"year", byButton, "2024年度薪酬表\n" + head + one, nil},
		{"sheet", byButton, head + one, func(f *excelize.File) { f.SetSheetName("Sheet1", "测算") }},
		{"sheet", byButton, head + one, func(f *excelize.File) {
			f.NewSheet("其他")
			f.SetSheetRow("其他", "A1", &[]string{"姓名", "基本薪酬", "绩效薪酬"})
			f.SetSheetRow("其他", "A2", &[]string{"吴己", "300000", "400000"})
		}},
		{"digits", byButton, head + one, formatted(t, "C2", 400000.4, "0")},
		{"cell", inExcel, head + ",专项奖励" + one, formatted(t, "E2", 5000, ";;;")},
		{"month", inExcel, head + ",任职日期" + one, formatted(t, "E2", 2020.1, "General")},
		{"merged", inExcel, head + one + "\n吴己,财务总监,,400000", func(f *excelize.File) { f.MergeCell("Sheet1", "C2", "C3") }},
		{"repeated", inExcel, head + ",实际预发绩效,任职日期,离任日期\n周戊,副总经理,160000,240000,96000,,2025-06-30\n周戊,总经理,200000,300000,96000,2025-06-30", nil},
		{"term", inExcel, head + ",任期起始日期" + one + ",2023-05-01\n,董事,,,2024-05-01", nil},
	}
	untried := map[string]bool{}
	for _, path := range check(filepath.Glob("../../engine/roster/*.go"))(t) {
		for _, call := range regexp.MustCompile(`\.doubt\(.*?, "roster-([a-z-]+)"`).FindAllSubmatch(check(os.ReadFile(path))(t), -1) {
			untried[string(call[1])] = true
		}
	}
	for _, c := range cases {
		delete(untried, c.code)
		t.Run(c.code, func(t *testing.T) {
			y := start(t, map[string]string{"acme/2025.yaml": decidedYear + "people: r.xlsx\n", "acme/r.xlsx": workbook(t, c.lines, c.change)}).year("acme", 2025)
			var found []string
			for _, language := range []string{"zh", "en"} {
				page := y.page("figures?lang=" + language)
				if found = findingsOf(page, "roster-"+c.code); found == nil {
					t.Fatalf("there is no such doubt:\n%s", page.text())
				}
				said := reply{body: found[0]}.text()
				if fileSyntax.MatchString(strings.ReplaceAll(said, "{丙}", "")) || rosterButton.MatchString(found[0]) != c.byButton || !c.byButton && !strings.Contains(said, "Excel") {
					t.Errorf("the finding is\n%s", found[0])
				}
			}
			for _, button := range rosterButton.FindAllStringSubmatch(found[0], -1) {
				people := y.page("people")
				if people.says(t, button[0]); c.code == "column" {
					people.says(t, `<td class="needed">`)
				}
				y.do("set-roster", "", html.UnescapeString(button[1]))
				for range found[1:] {
					y.press("people", "set-roster")
				}
				page := y.page("figures")
				if page.omits(t, `id="incomplete"`); findingsOf(page, "roster-"+c.code) != nil {
					t.Errorf("%s does not settle it:\n%s", button[1], page.text())
				}
				y.do("discard", "", "")
			}
		})
	}
	for code := range untried {
		t.Errorf("roster-%s has no case here", code)
	}
}

func TestEveryFindingThatTakesNoAnswerLeadsToWhatSettlesIt(t *testing.T) {
	const person = "people: [{id: gm, name: 周戊, posts: [{roles: [总经理], basic: 40万, performance: 60万}]}]\n"
	changed := func(from, to string) string { return strings.Replace(decidedYear+person, from, to, 1) }
	cases := map[string]struct{ year, path, value string }{
		"policy-not-named":       {changed("title: 薪酬管理制度, ", ""), "pay_policy.title", "薪酬管理制度"},
		"deferral-not-stated":    {changed(", deferral: [100%]", ""), "pay_policy.deferral", "100%"},
		"profit-not-stated":      {changed("financials: {net_profit: 900万}\n", ""), "financials.net_profit", "900万"},
		"exchange-not-stated":    {changed(", exchange: shenzhen", ""), "company.exchange", "shenzhen"},
		"total-differs":          {changed("basic:", "total: 120万, basic:"), "people.1.posts.1.total", "100万"},
		"text-unwritten":         {changed("薪酬管理制度", "待补充"), "pay_policy.title", "薪酬管理制度"},
		"text-cut-short":         {decidedYear + person + "loss_note:\n  measures: 关停电厂 #2 机组。\n", "loss_note.measures", "关停电厂。"},
		"unknown-person":         {decidedYear + person + "procedure: {board: {absent: [nobody]}}\n", "procedure.board.absent", ""},
		"term-amount-not-stated": {decidedYear + person + "term: {from: 2025}\n", "term.people.gm.amount", "0"},
	}
	// These start from a policy's sample, with paths and values typed in turn.
	typedIn := map[string][]string{}
	inSample := func(code, id, path, value string, typed ...string) {
		cases[code], typedIn[code] = struct{ year, path, value string }{id, path, value}, typed
	}
	inSample("prepay-rate-not-stated", "jiangsu-guoxin", "people.2.prepaid", "0", "assessment.prepay_rate", "", "people.3.prepaid", "10万")
	inSample("direction-not-stated", "jiangsu-guoxin", "assessment.categories.1.better", "higher", "assessment.categories.1.last_year", "999")
	inSample("annuity-not-placed", "sdic-intelligence", "assessment.annuity_in_contributions", "true", "assessment.staff_average_annuity", "1万", "people.1.annuity", "2万")
	inSample("annuity-above-contributions", "sdic-intelligence", "assessment.annuity_in_contributions", "false", "assessment.staff_average_annuity", "1万", "people.1.annuity", "20万", "assessment.annuity_in_contributions", "true")
	inSample("old-policy-and-payments", "zhongke-sanhuan", "people.1.prepaid", "", "people.1.paid_under_old_policy", "50万", "people.1.prepaid", "10万")
	cases["old-policy-after-first-year"] = struct{ year, path, value string }{sanhuanYear + "    paid_under_old_policy: 0\n", "people.1.paid_under_old_policy", ""}
	cases["last-year-not-stated"] = struct{ year, path, value string }{
		changed("60万}]", "60万, appointed: 2024-06-10}], last_year: {performance: 30万}"), "people.1.last_year.months", "6"}
	for _, id := range policy.BuiltIns() {
		for _, c := range check(policy.BuiltIn(id))(t).Checks {
			if _, tried := cases[c.Key]; !tried && !c.Mend.IsZero() {
				t.Errorf("%s of %s has no case here", c.Key, id)
			}
		}
	}
	for code, c := range cases {
		t.Run(code, func(t *testing.T) {
			var y *yearPages
			if typedIn[code] == nil {
				number, _ := strconv.Atoi(regexp.MustCompile(`(?m)^year: (\d+)`).FindStringSubmatch(c.year)[1])
				y = start(t, map[string]string{"acme/" + strconv.Itoa(number) + ".yaml": c.year}).year("acme", number)
			} else {
				y = startSample(t, c.year)
			}
			for pair := range slices.Chunk(typedIn[code], 2) {
				y.do("type", pair[0], pair[1])
			}
			var found []string
			for _, language := range []string{"zh", "en"} {
				page := y.page("figures?lang=" + language)
				found = findingsOf(page, code)
				if found == nil {
					t.Fatalf("there is no such finding:\n%s", page.text())
				}
				said, link := reply{body: found[0]}.text(), regexp.MustCompile(`href="[^"]*/20\d\d/([^"]*)#([^"]*)"`).FindStringSubmatch(found[0])
				if link == nil || fileSyntax.MatchString(said) {
					t.Fatalf("the finding is\n%s", found[0])
				}
				y.page(link[1]).says(t, `id="`+check(url.PathUnescape(link[2]))(t)+`"`, `name="`+c.path+`"`)
			}
			y.do("type", c.path, c.value)
			y.do("save", "", "")
			if page := y.page("figures"); len(findingsOf(page, code)) >= len(found) {
				t.Errorf("it is not settled:\n%s", page.text())
			}
		})
	}
}

func TestAChosenColumnLeavesLaterEditsAlone(t *testing.T) {
	y := startAcme(t, nil)
	const table = "姓名\t职务\t考核得分\t甲项（万元）\t乙项（万元）\n孙丙\t财务总监\t70\t32\t1\n许文斌\t副总经理\t90\t35\t2\n李丁\t副总经理\t90\t36\t3\n周明\t副总经理\t90\t\t\n"
	y.do("paste", "people", table)
	y.do("type", "people.2.name", "孙炳")
	y.do("type", "people.3.name", "许文彬")
	y.do("type", "people.4.posts.1.standard", "39万")
	y.do("remove", "people.5", "")
	y.do("remove", "people.1", "")
	y.try("place-column", "D", "post.standard")
	page := y.page("people")
	page.says(t, ">孙炳<", ">许文彬<", `name="people.1.posts.1.standard" value="32万"`, `name="people.2.posts.1.standard" value="35万"`, `value="39万"`, "after the paste: 李丁 · Yearly basic pay: 36万")
	page.omits(t, ">许文斌<", "周明")
	y.do("type", "people.1.posts.1.standard", "31万")
	y.do("place-column", "E", "post.standard")
	y.page("people").says(t, `value="31万"`, `value="370000元"`, `value="39万"`)

	y.try("paste", "people", "姓名\t考核得分\n许文斌\t95\n")
	y.page("people").says(t, "“许文斌” is named “许文彬” here")
	y.try("paste", "people", "姓名\t考核得分\n许文彬\t95\n")
	y.page("people").says(t, "The paste replaced these: 许文彬 · Score: 90.")
}

func TestARepaymentHasOnePlaceAndAShareShowsItsAmount(t *testing.T) {
	y := startAcme(t, map[string]string{"acme/2025.yaml": acme + "events: [{person: gm, year: 2025, action: recover, item: basic, share: 30%, reason: 损失, decided_by: 董事会}]\n"})
	page := y.page("years")
	page.says(t, "30% of RMB 400,000.00 is RMB 120,000.00.")
	page.omits(t, `name="events.1.repaid"`)
	y.do("type", "events.1.date", "2026-03-10")
	y.page("years").says(t, `name="events.1.repaid"`)
}
