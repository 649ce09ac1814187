package roster

import (
	"slices"
	"strings"
	"testing"

	"nianxin/internal/base/diag"
	"nianxin/internal/engine/policy"
	"nianxin/internal/read/source"
)

func TestUnreadTextIsADoubtUnlessHarmless(t *testing.T) {
	const heads, row = "姓名,职务,基本薪酬,", "\n赵甲,总经理,300000,"
	check := func(text, settings, want string) {
		t.Helper()
		p := must(policy.BuiltIn("decided"))
		var codes []string
		for _, doubt := range must(Read("r.csv", []byte(text), p, Options{Year: 2025})).Doubts {
			codes = append(codes, doubt.Code)
		}
		if got := strings.Join(codes, " "); got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
		if left := must(Read("r.csv", []byte(text), p, Options{Year: 2025, Keys: must(source.Parse("", []byte(settings)))})).Doubts; len(left) > 0 {
			t.Errorf("%q: %s leaves %v", text, settings, left)
		}
	}
	for remark, want := range map[string]string{
		"已调走": "roster-leaver roster-remark", "下半年到任": "roster-remark", "自愿放弃一半": "roster-remark", "港币": "roster-remark", "非高管": "roster-remark",
		"\n,,,港币": "roster-remark", "\n合计,,300000,暂估": "roster-remark", "无": "", "—": "",
	} {
		check(heads+"备注"+row+remark, "columns: {备注: ignore}", want)
	}
	for heading, want := range map[string]string{"任职单位": "roster-column", "部门": "roster-column", "学历": "", "本人签字": ""} {
		check(heads+heading+row+"华岭煤业", "columns: {"+heading+": ignore}", want)
	}
	for _, note := range []string{"注：赵甲的绩效年薪为预估数，尚待集团考核。", "注：以上绩效年薪均为扣除递延部分后的当期兑现数。", "注：以上均为税前，币种为港币。", "二、子公司负责人", "审核：尚未经集团审核"} {
		check(heads+row+"\n"+note, "ignore_rows: [3]", "roster-remark")
	}
	check("注：均为预估数\n"+heads+row, "ignore_rows: [1]", "roster-remark")
	for _, title := range []string{"2025年度薪酬测算表", "2025年度薪酬表（预估）", "薪酬表（草稿）"} {
		check(title+"\n"+heads+row, "ignore_rows: [1]", "roster-remark")
	}
	check("2025年度薪酬核定表\n"+heads+row, "digits: shown", "")
	check(heads+row+"\n合计（预估）,,300000", "ignore_rows: [3]", "roster-remark")
	for _, line := range []string{"制表人：,张三,审核：李四,2026年3月10日", "注：以上薪酬均为税前。", "二、独立董事", "单位：元", "以下空白"} {
		check(heads+row+"\n"+line, "digits: shown", "")
	}
}

func TestARemedySaysWhatToDoInstead(t *testing.T) {
	for text, want := range map[string]string{
		"薪酬表\n姓名,赵甲,钱乙\n职务,总经理,副总经理\n基本薪酬,300000,200000": "转置",
		"项目,赵甲,钱乙\n职务,总经理,副总经理\n基本薪酬,300000,200000":      "转置",
		"姓名,职务,基本薪酬,递延比例\n赵甲,总经理,300000,30%":             "pay_policy.deferral",
	} {
		roster, err := Read("r.csv", []byte(text), must(policy.BuiltIn("decided")), Options{Year: 2025})
		if problems := append(diag.From(err), roster.Doubts...); len(problems) != 1 || !strings.Contains(problems[0].Hint.ZH, want) {
			t.Errorf("%q: want a remedy with %s, got %v", text, want, problems)
		}
	}
}

func TestAHintSaysHowTheFigureIsTaken(t *testing.T) {
	for _, c := range []struct{ policy, headings, cells, says, omits string }{
		{"decided", "计薪月数", "6", "任职日期 离任日期 两列 paid_from pay_policy.months", "未填日期"},
		{"decided", "任职起止,计薪月数", "2025.07-至今,6", "任职日期 paid_from pay_policy.months", "两列"},
		{"glarun", "任职日期,计薪月数", "2025-07-01,6", "任职日期 paid_from", "pay_policy"},
		{"glarun", "经营业绩(50%)", "48", "百分制", "paid_from"},
	} {
		text := "姓名,职务," + c.headings + "\n赵甲,总经理," + c.cells
		doubts := must(Read("r.csv", []byte(text), must(policy.BuiltIn(c.policy)), Options{Year: 2025})).Doubts
		if len(doubts) != 1 {
			t.Fatalf("%s: got %v", c.headings, doubts)
		}
		for _, word := range strings.Fields(c.says) {
			if hint := doubts[0].Hint.ZH; !strings.Contains(hint, word) || strings.Contains(hint, c.omits) {
				t.Errorf("%s: want %s and not %s in %s", c.headings, word, c.omits, hint)
			}
		}
	}
}

func TestAnUnreadColumnIsOfferedTheInputThatItResembles(t *testing.T) {
	for _, c := range []struct{ policy, heading, cell, want string }{
		{"jiangsu-guoxin", "2024年任职月数", "6", "person.last_year.months"},
		{"decided", "上年实际工作月数", "6", "person.last_year.months"},
		{"cas-it", "2024年所任岗位", "财务总监", "person.last_year.role"},
		{"zhongke-sanhuan", "绩效分配系数", "0.8", "person.allocation"},
		{"zhongke-sanhuan", "岗位工资系数", "0.8", "post.coefficient"},
		{"zhongke-sanhuan", "原办法已发", "450000", "person.paid_under_old_policy"},
		{"zhongke-sanhuan", "关联方取酬", "否", "person.related_party"},
		{"sdic-intelligence", "变动原因", "退休", "post.reason"},
		{"sdic-intelligence", "2024年绩效考核薪酬", "450000", "person.last_year.performance"},
		{"jiangsu-guoxin", "贡献系数", "0.8", "post.contribution"},
		{"glarun", "绩效系数", "0.8", "post.performance_ratio"},
		{"glarun", "车补", "12000", "income.car_reform"},
		{"sdic-intelligence", "2024年绩效清算", "450000", ""},
		{"decided", "实发工资", "450000", ""},
	} {
		text := "姓名,职务," + c.heading + "\n赵甲,总经理," + c.cell
		roster := must(Read("r.csv", []byte(text), must(policy.BuiltIn(c.policy)), Options{Year: 2025}))
		said := roster.ReadBack.Columns[2].Key
		for _, doubt := range roster.Doubts {
			said += doubt.Hint.ZH
		}
		if !strings.Contains(said, c.want) || c.want == "" && strings.Contains(said, "相近") {
			t.Errorf("%s under %s: want %q, got %s", c.heading, c.policy, c.want, said)
		}
	}
}

// said lists the codes of a table's problems, doubts and remarks, and joins their hints.
func said(text, settings string) (codes, hints string) {
	r, err := Read("r.csv", []byte(text), must(policy.BuiltIn("decided")), Options{Year: 2025, Keys: must(source.Parse("", []byte(settings)))})
	for _, p := range slices.Concat(diag.From(err), r.Doubts, r.ReadBack.Remarks) {
		codes, hints = codes+" "+p.Code, hints+p.Hint.ZH
	}
	return strings.TrimSpace(codes), hints
}

func TestAnAmountInSeveralRowsIsNeverTakenInSilence(t *testing.T) {
	for _, c := range []struct{ heading, second, want, hint string }{
		{"实际预发绩效", "96000", "roster-repeated", "全年合计"},
		{"单位缴存", "同上", "roster-repeated", "全年合计"},
		{"交通补贴", "96000", "roster-repeated", "全年合计"},
		{"实际预发绩效", "120000", "contradiction", "相加"},
		{"实际预发绩效", "", "", ""},
		{"上年年度薪酬", "96000", "counted-once", ""},
		{"基本薪酬", "120000", "added-up", ""},
	} {
		codes, hints := said("姓名,职务,"+c.heading+"\n赵甲,副总经理,96000\n赵甲,总经理,"+c.second, "digits: shown")
		if codes != c.want || !strings.Contains(hints, c.hint) {
			t.Errorf("%v: got %q, %s", c, codes, hints)
		}
	}
}

func TestAMappingThatNamesAColumnAnswersNoDoubtAboutIt(t *testing.T) {
	for _, c := range []struct{ heading, key, want string }{
		{"应付年薪", "post.total", "roster-column"},
		{"年薪合计", "post.total", ""},
		{"车马费", "post.allowance", "roster-column"},
		{"津贴", "post.allowance", ""},
		{"固定薪(元/年)", "post.basic", "roster-column"},
		{"税后绩效", "post.performance", "roster-tax"},
		{"实发绩效", "post.performance", "roster-tax"},
		{"实发绩效", "person.prepaid", ""},
	} {
		codes, hints := said("姓名,职务,任职日期,单位缴存,"+c.heading+"\n赵甲,董事,2025-06-30,13200,100000", "columns: {"+c.heading+": "+c.key+"}")
		if codes != c.want || strings.Contains(hints, "columns") {
			t.Errorf("%v: got %q, %s", c, codes, hints)
		}
	}
}

func TestDifferingCoefficientsAreSaidToCoverTheYear(t *testing.T) {
	for _, c := range []struct{ policy, heading, hint string }{
		{"cas-it", "分配系数", "全年各岗位。各岗位确实不同的，请另设“分段分配系数”一列"},
		{"cas-it", "系数", "请另设“分段分配系数”一列"},
		{"cas-it", "分段分配系数", ""},
		{"cas-it", "国科控股考核得分", "全年各岗位。请填写公司为其全年核定的值"},
		{"zhongke-sanhuan", "分配系数", "全年各岗位。请填写公司为其全年核定的值"},
	} {
		table := "姓名,职务," + c.heading + "\n赵甲,副总经理,0.8\n赵甲,总经理,0.95"
		_, err := Read("名册.csv", []byte(table), must(policy.BuiltIn(c.policy)), Options{Year: 2025})
		hints := ""
		for _, problem := range diag.From(err) {
			hints += problem.Hint.ZH
		}
		if (err == nil) != (c.hint == "") || !strings.Contains(hints, c.hint) {
			t.Errorf("%v: got %v, %s", c, err, hints)
		}
	}
}

func TestABonusIsOfferedPerformancePayFirst(t *testing.T) {
	for heading, want := range map[string]bool{
		"绩效奖金": true, "年度绩效奖金": true, "绩效奖": true, "年终奖": true, "年终奖(万元)": true, "奖金": true, "效益年薪": true,
		"安全生产奖": false, "2024年绩效奖金": false, "任期绩效奖金": false, "绩效奖金递延部分": false,
	} {
		_, hint := said("姓名,职务,基本薪酬,"+heading+"\n赵甲,总经理,300000,600000", "digits: shown")
		first, _, _ := strings.Cut(hint, "person.special_award")
		if strings.Contains(first, "post.performance") != want || strings.Contains(hint, "一列只对应一个项目") != want {
			t.Errorf("%s: got %s", heading, hint)
		}
	}
	const table = "姓名,职务,绩效奖金\n赵甲,总经理,600000"
	if codes, _ := said(table, "columns: {绩效奖金: post.performance}"); codes != "" {
		t.Errorf("following the hint leaves %s", codes)
	}
	for _, doubt := range must(Read("r.csv", []byte(table), must(policy.BuiltIn("glarun")), Options{Year: 2025})).Doubts {
		if strings.Contains(doubt.Hint.ZH, "post.performance）") {
			t.Errorf("the policy works out performance pay, but the hint is %s", doubt.Hint.ZH)
		}
	}
}
