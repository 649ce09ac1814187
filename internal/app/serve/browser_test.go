package serve_test

import (
	"bufio"
	"context"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"nianxin/internal/base/testtool"
)

var screenshots = flag.String("screenshots", "", "save a picture of each page in this folder")

// program is nianxin, run in a folder.
func program(t *testing.T, dir string, args ...string) *exec.Cmd {
	cmd := exec.CommandContext(t.Context(), check(os.Executable())(t), args...)
	cmd.Dir, cmd.Env = dir, append(os.Environ(), runAsProgram+"=1", "NIANXIN_LANG=")
	return cmd
}

// browser is Chromium on the pages of nianxin serve.
type browser struct {
	*testing.T
	ctx context.Context
	axe string // the source of axe-core
}

func openBrowser(t *testing.T, dir string) *browser {
	chromium := testtool.Need(t, "chromium", "chromium-browser", "google-chrome")
	axe, err := os.ReadFile(os.Getenv("AXE_CORE"))
	if err != nil && os.Getenv("CI") != "" {
		t.Fatalf("AXE_CORE must be the path of axe.min.js: %v", err)
	} else if err != nil {
		t.Log("AXE_CORE is not the path of axe.min.js, so accessibility is not checked")
	}
	server := program(t, dir, "serve", "--no-open")
	out := check(server.StdoutPipe())(t)
	if err := server.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { server.Wait() })
	address := strings.TrimSpace(check(bufio.NewReader(out).ReadString('\n'))(t))

	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(chromium), chromedp.DisableGPU)
	ctx, stopChromium := chromedp.NewExecAllocator(context.Background(), options...)
	t.Cleanup(stopChromium)
	ctx, closeTab := chromedp.NewContext(ctx)
	t.Cleanup(closeTab)
	if err := chromedp.Do(ctx, chromedp.EmulateViewport(1366, 768), chromedp.Navigate(address)); err != nil {
		t.Fatal(err)
	}
	return &browser{t, ctx, string(axe)}
}

func run[T any](b *browser, action chromedp.Action[T]) T {
	b.Helper()
	ctx, cancel := context.WithTimeout(b.ctx, time.Minute)
	defer cancel()
	value, err := chromedp.Run(ctx, action)
	if err != nil {
		text, _ := chromedp.Run(b.ctx, chromedp.Evaluate[string]("document.body.innerText"))
		b.Fatalf("%v, on a page that says:\n%s", err, text)
	}
	return value
}

func (b *browser) ask(script string, args ...any) string {
	b.Helper()
	return run(b, chromedp.Evaluate[string](fmt.Sprintf(script, args...), chromedp.EvalAwaitPromise))
}

// settle waits until the page has sent and shown everything.
func (b *browser) settle() {
	b.Helper()
	run(b, chromedp.Poll[bool](`document.readyState == "complete" && !("busy" in document.documentElement.dataset)`, chromedp.WithPollingInterval(10*time.Millisecond)))
}

func (b *browser) click(selector string) {
	b.Helper()
	run(b, chromedp.Click(chromedp.CSS(selector)))
	b.settle()
}

// goes does something that leads to another page.
func (b *browser) goes(action chromedp.Action[chromedp.Void]) {
	b.Helper()
	run(b, chromedp.WaitEvent(page.LoadEventFired, nil, action))
	b.settle()
}

func (b *browser) follow(selector string) {
	b.Helper()
	b.goes(chromedp.Click(chromedp.CSS(selector)))
}

func (b *browser) step(name string) { b.follow(`nav a[href$="/` + name + `"]`) }

// fill types into a field as an input method does, or chooses from a menu, and leaves it with Tab.
func (b *browser) fill(name, text string) {
	b.Helper()
	run(b, chromedp.Focus(chromedp.CSS(`[name="`+name+`"]`), chromedp.NodeVisible))
	b.enter(text)
}

func (b *browser) enter(text string) {
	b.Helper()
	isMenu := b.ask(`(field => {
		if (field.tagName != "SELECT") return field.select(), "";
		field.value = Array.from(field.options).find(option => option.value == %[1]q || option.text == %[1]q).value;
		field.dispatchEvent(new Event("change", {bubbles: true}));
		return "menu";
	})(document.activeElement)`, text)
	if isMenu == "" {
		check(chromedp.Call(b.ctx, input.ImeSetComposition, input.ImeSetCompositionParams{Text: "pin'yin", SelectionStart: 7, SelectionEnd: 7}))(b)
		check(chromedp.Call(b.ctx, input.InsertText, input.InsertTextParams{Text: text}))(b)
	}
	run(b, chromedp.KeyEvent(kb.Tab))
	b.settle()
}

// paste pastes cells from a spreadsheet into a field of a grid.
func (b *browser) paste(name, cells string) {
	b.Helper()
	run(b, chromedp.Focus(chromedp.CSS(`[name="`+name+`"]`)))
	b.ask(`(clipboardData => {
		clipboardData.setData("text/plain", %q);
		document.activeElement.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true}));
		return "";
	})(new DataTransfer())`, cells)
	b.settle()
}

func (b *browser) shows(selector string, phrases ...string) {
	b.Helper()
	text := strings.Join(strings.Fields(b.ask(`document.querySelector(%q).innerText`, selector)), " ")
	for _, phrase := range phrases {
		if !strings.Contains(text, phrase) {
			b.Fatalf("%s does not show %q:\n%s", selector, phrase, b.ask("document.body.innerText"))
		}
	}
}

// inspect checks the page with axe-core, and that it fits the window's width.
func (b *browser) inspect(name string) {
	b.Helper()
	if b.ask(`String(document.documentElement.scrollWidth > innerWidth || !document.getElementById("offline").hidden)`) != "false" {
		b.Errorf("%s is wider than the window, or its script has failed", name)
	}
	if b.axe != "" {
		violations := b.ask(`%s; axe.run().then(r => r.violations.map(v => v.id + ": " + v.nodes[0].html + " " + v.nodes[0].failureSummary).join("\n"))`, b.axe)
		if violations != "" {
			b.Errorf("%s: %s", name, violations)
		}
	}
	if *screenshots != "" {
		if err := os.WriteFile(filepath.Join(*screenshots, name+".png"), run(b, chromedp.CaptureScreenshot()), 0o644); err != nil {
			b.Fatal(err)
		}
	}
}

// finishTasks follows each link under To do, and types into the field that it leads to.
func (b *browser) finishTasks(values map[string]string) {
	b.Helper()
	done := map[string]bool{}
	for b.ask(`String(document.querySelector(".tasks") != null)`) == "true" {
		if b.ask(`String(document.querySelector(".tasks a").pathname == location.pathname)`) == "true" {
			b.click(".tasks a")
		} else {
			b.follow(".tasks a")
		}
		name := b.ask(`document.activeElement.name ?? ""`)
		if values[name] == "" || done[name] {
			b.Fatalf("To do leads to %q:\n%s", name, b.ask(`document.getElementById("tasks").innerText`))
		}
		done[name] = true
		b.enter(values[name])
	}
}

func TestFromAnEmptyFolderToAVerifiedPacket(t *testing.T) {
	const company = "示例星河科技股份有限公司"
	dir := t.TempDir()
	b := openBrowser(t, dir)
	b.inspect("01-welcome")
	b.fill("name", company)
	b.fill("year", "2025")
	b.fill("policy", "sdic-intelligence")
	b.follow("#new-company button")
	b.fill("company.short_name", "示例星河")
	b.fill("company.stock_code", "000000")
	b.inspect("02-company")

	b.follow("#next a")
	b.fill("financials.net_profit", "8200万")
	b.fill("assessment.benchmark_standard", "100")
	b.shows(`[id="field:assessment.benchmark_standard"]`, "可能漏写了“万”")
	b.inspect("03-results")
	b.fill("assessment.benchmark_standard", "100万")
	b.fill("assessment.score", "90")
	b.fill("assessment.k", "1")
	b.fill("assessment.party_grade", "B")

	b.follow("#next a")
	b.inspect("04-people-empty")
	b.paste("people.1.name", "姓名\t职务\t年度薪酬标准（万元）\t独董报酬（万元）\r\n赵甲\t董事长、党委书记\t100\t\r\n钱乙\t总经理、董事\t100\t\r\n李丁\t独立董事\t\t10\r\n吴己\t独立董事\t\t10\r\n")
	b.inspect("04-people-pasted")
	run(b, chromedp.Focus(chromedp.CSS("#unplaced select")))
	b.enter("年度津贴标准")
	b.click(`[data-do="add"][data-path="people"]`)
	b.enter("孙丙")
	b.fill("people.5.posts.1.roles", "财务总监")
	b.fill("people.5.posts.1.coefficient", "0.8")
	b.fill("people.5.grade", "B")
	b.fill("people.5.score", "92")
	b.fill("people.5.party_rate", "4%")
	b.paste("people.1.contributions", "16.2万\r\n16.2万\r\n\r\n\r\n11.3万\r\n")
	b.click("#save")
	b.inspect("05-people")
	b.follow(`a[href="people/5"]`)
	b.click(".more input")
	b.inspect("06-person")

	// The general manager has 40% of 1,000,000, and 60% of it times the score.
	b.step("results")
	b.fill("assessment.score", "96")
	b.shows("#totals", "钱乙 940,000.00 976,000.00")
	b.inspect("07-typing")
	b.follow("#totals tbody tr:nth-child(2) a")
	b.shows("main", "1,000,000.00 × 60% × 0.96")
	b.inspect("08-working")

	b.step("years")
	b.click(`[data-do="add"][data-path="events"]`)
	b.shows("#totals", "976,000.00", "暂未计入")
	b.inspect("09-years")
	b.click(`[data-do="remove"][data-path="events.1"]`)

	b.step("trial")
	b.fill("goal", "钱乙 · 年度薪酬")
	b.fill("target", "95万")
	b.follow("#question button")
	b.shows("#solution", "最高取值：91.66")
	b.inspect("10-trial")

	b.step("figures")
	b.shows("#findings", "须更正或经批准")
	b.inspect("11-figures")
	b.fill("@.out-of-range.@2025-1.reason", "牵头完成专项任务，党建奖励比例上浮一个百分点。")
	b.fill("@.out-of-range.@2025-1.approved_by", "董事会")
	b.shows("#findings", "已答复")

	b.step("papers")
	b.follow("#draft")
	b.shows("#built", "草案")
	b.inspect("12-drafts")
	b.step("meetings")
	b.inspect("13-meetings")
	b.finishTasks(theFacts())

	b.step("filing")
	attachment := filepath.Join(t.TempDir(), "审计报告.pdf")
	if err := os.WriteFile(attachment, []byte("%PDF-1.4 fictional"), 0o600); err != nil {
		t.Fatal(err)
	}
	run(b, chromedp.SetUploadFiles(chromedp.CSS(`[data-upload="attachment"]`), []string{attachment}))
	run(b, chromedp.WaitVisible(chromedp.CSS(`[name="filing.attachments.1.name"]`)))
	b.inspect("14-filing")

	b.step("papers")
	b.follow("#final")
	b.shows("main", "已定稿")
	b.shows("#built .success", "定稿")
	b.inspect("15-final")
	if out, err := program(t, dir, "build", company, "--final", "--out", "by-command").CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, out)
	}
	byPages, byCommand := filesIn(t, filepath.Join(dir, "out")), filesIn(t, filepath.Join(dir, "by-command"))
	for name, data := range byCommand {
		if byPages[name] != data || len(byPages) != len(byCommand) {
			t.Errorf("%s differs from what the command writes", name)
		}
	}

	b.follow("#seal")
	b.shows("main", "封存不能撤销")
	b.inspect("16-seal")
	b.click("#understood")
	b.follow("#confirm")
	b.inspect("17-sealed-papers")
	b.step("people")
	b.shows("main", "已封存")
	b.inspect("17-sealed")

	b.follow(".brand")
	b.inspect("18-home")
	b.follow(`a[href$="/verify"]`)
	b.goes(chromedp.SetUploadFiles(chromedp.CSS("#packet"), []string{filepath.Join(dir, "out", company, "2025", "filing.zip")}))
	b.shows("#verdict", "核验通过", "976,000.00")
	b.inspect("19-verified")

	b.follow(`a[lang="en"]`)
	b.follow(".brand")
	b.follow("#sample button")
	for _, step := range []string{"company", "results", "people", "years", "figures", "trial", "meetings", "filing", "papers"} {
		b.step(step)
		b.inspect("20-english-" + step)
	}

	b.follow(`a[lang="zh-CN"]`)
	b.follow(".brand")
	b.ask(`document.querySelector("#sample select").value = "glarun"`)
	b.follow("#sample button")
	b.step("people")
	b.fill("people.3.posts.1.left", "2025-10-31")
	b.step("figures")
	b.ask(`document.getElementById("findings").scrollIntoView(), ""`)
	b.inspect("21-missed")
	b.follow(".finding .button")
	b.enter("退休")
	b.step("meetings")
	b.click(`[data-do="add"][data-path="procedure.votes"]`)
	b.inspect("22-vote")
}

// theFacts are what the papers may ask for, by field.
func theFacts() map[string]string {
	facts := map[string]string{
		"financials.staff_average_wage": "19.6万",
		"procedure.party.date":          "2026-04-07",
		"procedure.committee.date":      "2026年4月14日",
		"procedure.committee.meeting":   "薪酬与考核委员会2026年第二次会议",
		"procedure.committee.opinion":   "同意提交董事会审议。",
		"procedure.board.date":          "2026-04-23",
		"procedure.board.meeting":       "第三届董事会第十二次会议",
		"procedure.board.resolution":    "高级管理人员薪酬议案经非关联董事一致同意通过；董事薪酬议案提交股东会审议。",
		"announcement.number":           "2026-016",
		"announcement.date":             "2026-04-24",
		"filing.number":                 "示例星河〔2026〕9号",
		"filing.signer":                 "赵甲",
		"filing.date":                   "2026-05-20",
		"filing.contact":                "周戊，000-00000000",
		"filing.office":                 "示例星河科技股份有限公司办公室",
	}
	for person := 1; person <= 5; person++ {
		for key, value := range map[string]string{"gender": "女", "born": "1974", "related_party": "否"} {
			facts[fmt.Sprint("people.", person, ".", key)] = value
		}
	}
	return facts
}
