package paper_test

import (
	"bytes"
	"cmp"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/pay"
	"nianxin/internal/paper"
	"nianxin/internal/render/doc"
	"nianxin/internal/year"
)

func TestAStatementTellsNothingOfColleagues(t *testing.T) {
	amounts := regexp.MustCompile(`\d{1,3}(,\d{3})+\.\d+`)
	check := func(t *testing.T, r *pay.Result, papers map[string]paper.Paper) {
		everyone := slices.Concat(r.People(), r.Members())
		for _, reader := range everyone {
			p, ok := papers["statements/"+reader.ID]
			if !ok {
				if reader.Figure("executive_months").Value().String() != "0" {
					t.Errorf("%s has no statement", reader.ID)
				}
				continue
			}
			text := wordsOf(p)
			secret, own := map[string]string{}, map[string]bool{}
			for s := range r.Company.All() {
				for _, d := range s.Level.Defs {
					f := s.Figure(d.Name)
					if f.Value().Kind != formula.Money && f.Value().Kind != formula.Amount {
						continue
					}
					switch printed, owner := f.Value().Display().ZH, s.Owner(); {
					case owner != nil && owner.ID == reader.ID:
						own[printed] = true
						for _, standard := range ownStandards(f.Step(), owner) {
							own[standard] = true
						}
						for _, used := range f.Uses(true) {
							own[used.Value().Display().ZH] = own[used.Value().Display().ZH] || used.Origin == pay.Earlier && used.Scope.Owner() != nil
						}
					case d.Confidential, owner != nil && d.Rule != nil && (d.Kind == formula.Money || strings.HasSuffix(d.Name, "_weight")):
						secret[printed] = d.Name
					}
				}
			}
			for _, amount := range amounts.FindAllString(text, -1) {
				if secret[amount] != "" && !own[amount] {
					t.Errorf("%s is shown %s, which is another's %s", reader.ID, amount, secret[amount])
				}
			}
			for _, other := range everyone {
				if other.ID != reader.ID && strings.Contains(text, other.Name.ZH) && !strings.Contains(reader.Name.ZH, other.Name.ZH) {
					t.Errorf("%s is shown the name of %s", reader.ID, other.ID)
				}
			}
			_, spans := partsOf(p)
			if i := slices.IndexFunc(spans, func(s doc.Span) bool { return s.Link != lang.Link{} }); i >= 0 {
				t.Errorf("%s has a link: %+v", reader.ID, spans[i])
			}
		}
	}
	everyYear(t, check)
	eachFile(t, sampleYear("*"), func(t *testing.T, in year.Figures) {
		in = withLedger(t, in.Result.File.Name, "statement.full_working=yes")
		check(t, in.Result, papersOf(t, in, "statements"))
	})
}

// ownStandards returns the products of a figure and one of a person's own in a step.
func ownStandards(s *formula.Step, person *pay.Scope) (printed []string) {
	if s == nil {
		return nil
	}
	for _, arg := range s.Args {
		if f, ok := arg.Operand.(*pay.Figure); ok && s.Expr.Op == "*" && f.Scope.Owner() == person {
			for places := 2; places <= 6; places++ {
				printed = append(printed, formula.Value{Kind: formula.Amount, Num: exact.Round(s.Value.Num, places)}.Display().ZH)
			}
		}
		printed = append(printed, ownStandards(arg, person)...)
	}
	return printed
}

func TestAStatementsWorkingHasItsFigures(t *testing.T) {
	for _, c := range []struct{ company, id, want string }{
		{"cas-it", "dou", "（279,000.00）×财务总监考核系数（1.38792621）×分配系数（0.9）"},
		{"cas-it", "dou", "2024年年度薪酬（768,829.71）+2025年年度薪酬（627,508.27）)×任期激励提取比例（10%）"},
		{"glarun", "fang", "本人标准（285,000.00）×计薪月数（4）÷12"},
		{"jiangsu-guoxin", "ji", "（800,573.76）与上年可比绩效年薪（644,451.81）中的较低者"},
		{"sdic-intelligence", "wang", "（545,088.00）×每单位权重的分配额（0.97994592）+尾差（0.01）"},
		{"sdic-intelligence", "zheng", "分配权重（420,660.00）×每单位权重的分配额"},
	} {
		text := wordsOf(onePaper(t, withLedger(t, sampleYear(c.company)), "statements/"+c.id))
		mustSay(t, strings.ReplaceAll(text, " ", ""), c.want)
	}
}

func TestAPoolForTwoIsWithheld(t *testing.T) {
	r := calculated(t, "../../inputs/sdic-intelligence/2025.yaml", "people.feng.grade=C", "statement.full_working=yes")
	text := wordsOf(boardSet(t, r, paper.Options{})["statements/wu"])
	weights := r.Person("wu").Fen("deputy_weight") + r.Person("sun").Fen("deputy_weight")
	for what, amount := range map[string]string{"pool": r.Company.Fen("b_pool").Grouped(), "total weight": weights.Grouped()} {
		if strings.Contains(text, amount) {
			t.Errorf("the %s, %s, gives the other's share away", what, amount)
		}
	}
	if !strings.Contains(text, r.Person("wu").Fen("b_performance").Grouped()) {
		t.Error("the reader's own share is not shown")
	}
}

func TestObjectionDeadline(t *testing.T) {
	// The results are notified on 27 April, and the policy allows ten days.
	with := boardSet(t, calculated(t, "../../inputs/cas-it/2025.yaml", "procedure.feedback.date=2026-04-27"), paper.Options{})
	if !strings.Contains(wordsOf(with["statements/dou"]), "期限为2026年5月7日") {
		t.Error("the deadline is not stated")
	}
	if without := boardSet(t, calculated(t, "../../inputs/sdic-intelligence/2024.yaml"), paper.Options{}); strings.Contains(wordsOf(without["statements/wu"]), "异议的期限") {
		t.Error("a deadline is stated that the policy does not have")
	}
}

func TestAStatementSaysFirstWhatIsWithheldAndOwed(t *testing.T) {
	letter := func(company, id string, settings ...string) string {
		text, _, _ := strings.Cut(wordsOf(onePaper(t, withLedger(t, sampleYear(company), settings...), "statements/"+id)), "签收人")
		return text
	}
	mustSay(t, letter("sdic-intelligence", "zhou"), "任期激励为零", "因本人原因在任期内离任", "请于2026年6月30日前向公司退回116,875.00元", "已止付")
	mustSay(t, letter("sdic-intelligence", "wu", "people.wu.rating=incompetent"), "综合考核评价为“不称职”，本年绩效年薪")
	mustSay(t, letter("jiangsu-guoxin", "yin", "people.yin.rating=basically_competent"), "“基本称职”，绩效年薪扣减30%")
	mustSay(t, letter("zhongke-sanhuan", "qin", "assessment.audit_opinion=adverse"), "否定意见", "不予兑现")
}

func TestAStatementClaimsOnlyTheApprovalsThatPrecedeIt(t *testing.T) {
	for _, c := range []struct{ id, date, want string }{
		{"wu", "2026-04-22", "pending"}, {"wu", "2026-04-23", "board"},
		{"zhao", "2026-04-23", "awaits_shareholders"}, {"zhao", "2026-05-18", "shareholders"},
	} {
		y := year.New(withLedger(t, sampleYear("sdic-intelligence"), "statement.date="+c.date))
		if got := y.NoticeTo(y.Person(c.id)).Standing; got != c.want {
			t.Errorf("%s on %s: %s", c.id, c.date, got)
		}
	}
}

func TestAStatementHasNoTraceUnlessItIsAskedFor(t *testing.T) {
	eachFile(t, sampleYear("*"), func(t *testing.T, in year.Figures) {
		for _, p := range papersOf(t, in, "statements") {
			mustNotSay(t, wordsOf(p), "孰高", "孰低", "条件：", "Σ", "333333", "〔")
		}
	})
	full := withLedger(t, sampleYear("sdic-intelligence"), "statement.full_working=yes")
	mustSay(t, wordsOf(onePaper(t, full, "statements/zheng")), "孰低", "〔B、C级可分配总额〕")
}

func TestAStatementSaysThatPayWasTurnedDown(t *testing.T) {
	const dissent = "        - person: yang\n"
	rejected := sampleWith(t, "sdic-intelligence", dissent,
		"        - {person: han, vote: against, reason: 甲}\n        - {person: shen, vote: against, reason: 乙}\n        - {person: chen, vote: against, reason: 丙}\n"+dissent)
	text := wordsOf(onePaper(t, rejected, "statements/wu"))
	mustSay(t, text, "公司董事会于2026年4月23日审议了您2025年度的薪酬事项，未予通过。", "不作为发放依据")
	mustNotSay(t, text, "审议通过")

	refused := sampleWith(t, "sdic-intelligence", "passed: true", "passed: false")
	mustSay(t, wordsOf(onePaper(t, refused, "statements/zhao")), "公司股东会于2026年5月18日审议了您2025年度的薪酬事项，未予通过。")
	mustNotSay(t, wordsOf(onePaper(t, refused, "statements/wu")), "未予通过")
}

func TestAStatementGivesOnlyTheCompanysCorrections(t *testing.T) {
	in := sampleWith(t, "cas-it", "nopat: 6180万}", "nopat: 6180万, people.dou.parent_score: 77.5}")
	mustSay(t, wordsOf(onePaper(t, in, "proposal-managers")), "更正为77.5")
	text := wordsOf(onePaper(t, in, "statements/bai"))
	mustSay(t, text, "由64,200,000.00元更正为61,800,000.00元。")
	mustNotSay(t, text, "更正为77.5", "内部审计发现")
	mustSay(t, wordsOf(onePaper(t, in, "statements/dou")), "事由：内部审计发现")

	naming := sampleWith(t, "cas-it", "zh: 内部审计发现", "zh: 窦戊发现")
	mustNotSay(t, wordsOf(onePaper(t, naming, "statements/bai")), "事由")
}

func TestAStatementNamesAVetoForWhichThePolicyHasNoSentence(t *testing.T) {
	path := editedSample(t, "jiangsu-guoxin", "ours.yaml",
		"\ninputs:\n", "\ninputs:\n  person.veto: {kind: flag, default: no, article: 4, label: {zh: 触发一票否决, en: Veto incurred}}\n",
		"formula: manager_performance * post_contribution * post.months / 12", "formula: IF(person.veto, 0, manager_performance * post_contribution * post.months / 12)")
	text, err := os.ReadFile(path)
	if err := cmp.Or(err, os.WriteFile(path, bytes.Replace(text, []byte("policy: jiangsu-guoxin"), []byte("policy: ours.yaml"), 1), 0o600)); err != nil {
		t.Fatal(err)
	}
	mustSay(t, wordsOf(onePaper(t, withLedger(t, path, "people.yin.veto=yes"), "statements/yin")), "绩效年薪为零，原因是：触发一票否决")
}

func TestAnExcessPrepaymentIsOverTheFirstInstalment(t *testing.T) {
	for _, c := range []struct{ deferral, prepaid, statement, report string }{
		{"80%, 20%", "45万", "450,000.00元，比首期应兑现额400,000.00元多50,000.00元", "已发放的款项中，有5.00万元按规定应予退回"},
		{"80%, 20%", "55万", "550,000.00元，比首期应兑现额400,000.00元多150,000.00元", "已发放的款项中，有15.00万元按规定应予退回"},
		{"100%", "55万", "退回50,000.00元", "另有报告期内已发放的5.00万元"},
	} {
		in := withLedger(t, writtenYear(t, 2025, `{format: 1, policy: decided, year: 2025, company: {name: 示例}, financials: {net_profit: 1亿},
pay_policy: {title: 薪酬管理办法, deferral: [`+c.deferral+`]},
people: [{id: gm, name: 赵甲, prepaid: `+c.prepaid+`, posts: [{roles: [总经理], basic: 40万, performance: 50万}]}]}`))
		words := wordsOf(papersOf(t, in)["statements/gm"])
		mustSay(t, words, c.statement, "超出清算时应兑现金额的部分")
		mustNotSay(t, words, "最终应付")
		mustSay(t, wordsOf(onePaper(t, in, "disclosure")), c.report)
	}
}
