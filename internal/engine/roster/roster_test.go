package roster

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding/simplifiedchinese"

	"nianxin/internal/base/diag"
	"nianxin/internal/engine/policy"
	"nianxin/internal/read/source"
)

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func expect(t *testing.T, id, name string, data []byte, want string) {
	t.Helper()
	r, err := Read(name, data, must(policy.BuiltIn(id)), Options{Year: 2025})
	if err != nil {
		t.Fatal(err)
	}
	if got, want := source.Encode(r.People), source.Encode(must(source.Parse("", []byte(want)))); string(got) != string(want) {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

const officeCSV = `2025年度负责人名册,,,,,,,,,,
填报单位：示例公司,,,,,,,,,单位：万元,

序号,姓　名,Name,职务,任职日期,离任日期,年度薪酬标准,岗位系数,考核等级,党建奖惩比例（%）,备注
1,赵 甲,Zhao Jia,党委书记、董事长,—,/,114,,,,
2,孙丙,,副总经理兼董秘,,2025/6/20,,0.9,B,3,六月升任
,,,"总经理，董事
党委副书记（兼）",2025年6月20日,,1080000元,,,,
3,孙丙,,,,,,,b,3.0%,
4,,,,,,,,,,
合计,,,,,,222,,,,
注：本表金额为税前。,,,,,,,,,,
`

func TestOfficeCSV(t *testing.T) {
	expect(t, "sdic-intelligence", "名册.csv", must(simplifiedchinese.GBK.NewEncoder().Bytes([]byte(officeCSV))), `
- id: 赵甲
  name: {zh: 赵甲, en: Zhao Jia}
  posts: [{roles: 党委书记、董事长, standard: 114万}]
- id: 孙丙
  name: {zh: 孙丙}
  posts:
    - {roles: 副总经理兼董秘, left: 2025/6/20, coefficient: 0.9}
    - {roles: "总经理，董事\n党委副书记（兼）", appointed: 2025年6月20日, standard: 1080000元}
  grade: B
  party_rate: 3%
`)
}

func TestEnglishHeadingsAndLists(t *testing.T) {
	expect(t, "glarun", "r.csv", []byte(`ID;Name;name.en;Roles;scores.business;Key tasks;stated.basic (yuan);other_income.kind;income.amount
gm;甲;A;General Manager / director;95;90;;heating;2000
gm;;;;;;;transport;6000
x;甲;;chair;;;300000;;
Total;;;;;;300000;;8000
`), `
- id: gm
  name: {zh: 甲, en: A}
  posts: [{roles: General Manager / director}]
  scores: {business: 95, key_tasks: 90}
  other_income: [{kind: heating, amount: 2000}, {kind: transport, amount: 6000}]
- {id: x, name: {zh: 甲}, posts: [{roles: chair, stated: {basic: 300000}}]}
`)
}

func TestOfficeWorkbook(t *testing.T) {
	const s = "名册"
	f := excelize.NewFile() // whose first sheet stays, as a cover
	must(0, f.SetCellValue("Sheet1", "A1", "封面"))
	must(f.NewSheet(s))
	for cell, row := range map[string][]any{
		"A1": {"负责人名册"},
		"A3": {"姓名", "职务", "离任日期", "任职日期", "薪酬（万元）", nil, "党建奖惩比例(%)"},
		"E4": {"年度薪酬标准", "专项奖励"},
		"A5": {"一、经理层"},
		"A6": {"孙丙", "副总经理", 45828, nil, nil, 6.5, 0.03},
		"B7": {"总经理", nil, 45828, 108.35},
		"A9": {"合 计", nil, nil, nil, 108.35},
	} {
		must(0, f.SetSheetRow(s, cell, &row))
	}
	for area := range strings.FieldsSeq("A1:G1 A3:A4 B3:B4 C3:C4 D3:D4 E3:F3 G3:G4 A5:G5 A6:A7 F6:F7 G6:G7 A9:D9") {
		must(0, f.MergeCell(s, area[:2], area[3:]))
	}
	must(0, f.SetCellStyle(s, "C6", "D7", must(f.NewStyle(&excelize.Style{NumFmt: 14}))))
	must(0, f.SetCellStyle(s, "G6", "G6", must(f.NewStyle(&excelize.Style{NumFmt: 9}))))
	expect(t, "sdic-intelligence", "r.xlsx", must(f.WriteToBuffer()).Bytes(), `
- id: 孙丙
  name: {zh: 孙丙}
  posts: [{roles: 副总经理, left: 2025-06-20}, {roles: 总经理, appointed: 2025-06-20, standard: 108.35万}]
  special_award: 6.5万
  party_rate: 3%
`)

	must(0, f.CopySheet(1, must(f.NewSheet("去年"))))
	_, err := Read("r.xlsx", must(f.WriteToBuffer()).Bytes(), must(policy.BuiltIn("sdic-intelligence")), Options{Year: 2025})
	if want := "r.xlsx:去年!A3: the sheets “名册” and “去年” both look like the roster"; err == nil || err.Error() != want {
		t.Errorf("got %v, want %s", err, want)
	}
}

func TestFaults(t *testing.T) {
	for text, want := range map[string]string{
		"姓名,职物\n甲,董事长": `B1: the roster has no column “Roles” Is “职物” meant to be “Roles”?`,
		"姓名,得分\n甲,90":  `A1: the roster has no column “Roles” Add it. If it is there under another heading, say so in the year file: roster: {columns: {HEADING: post.roles}}`,
		"姓名,职务,得分,考核得分\n甲,董事,90,80": `D1: “考核得分” and the column at C1 are both Personal score ` +
			`Ignore one of them in the year file, as in roster: {columns: {考核得分: ignore}}`,
		"姓名,职务,得分\n甲,董事,同上": `C2: this says “同上”, but the row above has nothing Enter the value itself.`,
		"姓名,职务": `A1: there is nobody in the roster Fill in a row for each post, under the headings.`,
		"姓名,职务,得分\n甲,董事,90\n,总经理,80":      `B3: this row has no name Enter the name. If the row is a total, start it with Total.`,
		"姓名,职务,津贴（万元）\n甲,独董,120000":       `C2: this column is in 万元, but 120000 seems to be in yuan Write its unit: 120000元 or 120000万.`,
		"编号,姓名,职务\na,甲,董事\nb,甲,董事\n,甲,董事": `B4: two people are named 甲, and this row has no id Enter the id.`,
		"姓名,职务,得分\n甲,董事,90\n甲,总经理,80": `C3: one person's rows disagree on Personal score: it is "80" here, and at C2 it is "90" ` +
			`A person has one such value, which applies to every post of the year even if only one row has it. Enter what the company approved for their whole year. If each post was given its own, have the company settle one for the year rather than keep either. If these are two people, give them different ids.`,
	} {
		_, err := Read("r.csv", []byte(text), must(policy.BuiltIn("sdic-intelligence")), Options{Year: 2025})
		var got []string
		for _, p := range diag.From(err) {
			got = append(got, p.Cell+": "+p.Message.EN+" "+p.Hint.EN)
		}
		if strings.Join(got, "\n") != want {
			t.Errorf("%q:\ngot  %s\nwant %s", text, got, want)
		}
	}
}

func TestEveryColumnHasAHeadingOfItsOwn(t *testing.T) {
	for _, id := range policy.BuiltIns() {
		all := columnsOf(must(policy.BuiltIn(id)))
		for _, c := range all {
			if found := bestMatches(all, parsePhrase([]string{c.heading(all)}, 2025)); len(found) != 1 || found[0].column != c || found[0].certainty < sure {
				t.Errorf("%s: %q does not lead to %s", id, c.heading(all), c.name())
			}
		}
	}
}

// The first release read these headings, so rosters with them are in use.
func TestReleasedHeadingsAreStillRead(t *testing.T) {
	for key, headings := range map[string]string{
		"person.id": "人员编号 工号 员工编号", "person.name": "名字 人员姓名 中文姓名 中文名 负责人姓名", "person.name.en": "英文名 拼音 姓名拼音 name.en",
		"post.roles": "职位 岗位 现任职务 担任职务 role post position", "post.appointed": "任职日期 任职时间 任命日期 聘任日期 任职起始日期 任期|任职日期",
		"post.left": "离任日期 离任时间 离职日期 免职日期", "post.reason": "离职原因", "post.paid_from": "起薪时间 起薪年月 起薪月份（月）",
		"post.allowance": "津贴 津贴标准 allowance 津贴（万元/年）", "post.standard": "薪酬标准 年薪标准 2025年1-12月薪酬|年薪标准", "post.coefficient": "岗位系数",
		"person.born": "出生年 出生年度 出生年份（年）", "person.grade": "考核等级 考核等次 等级", "person.score": "考核得分 个人得分 得分 得分（分）",
		"person.rating": "综合评价", "person.contributions": "单位缴存 单位缴存部分", "person.last_year.months": "上年计薪月数（个月）",
		"person.shares.start": "年初持股数（股）",
	} {
		for _, id := range policy.BuiltIns() {
			columns := columnsOf(must(policy.BuiltIn(id)))
			if !slices.ContainsFunc(columns, func(c *column) bool { return c.name() == key }) {
				continue
			}
			for heading := range strings.FieldsSeq(headings) {
				if found, _ := identify(columns, parsePhrase(strings.Split(heading, "|"), 2025), nil); found.certainty < sure || found.name() != key {
					t.Errorf("%s: %s is not read as %s", id, heading, key)
				}
			}
		}
	}
}

func TestCarryMovesYearsOnAndDropsPlaces(t *testing.T) {
	keys := must(source.Parse("", []byte("{sheet: 2025年, columns: {2024年奖金: ignore, 2025年奖金: special_award, K: ignore, 备注: ignore}, ignore_rows: [7], digits: shown}")))
	if got := inline(Carry(keys, 2025, 2026)); got != "{sheet: 2026年, columns: {2025年奖金: ignore, 2026年奖金: special_award}, digits: shown}" {
		t.Errorf("got %s", got)
	}
}

func FuzzRead(f *testing.F) {
	f.Add(officeCSV)
	f.Fuzz(func(t *testing.T, text string) {
		_, err := Read("r.csv", []byte(text), must(policy.BuiltIn("sdic-intelligence")), Options{Year: 2025})
		for _, p := range diag.From(err) {
			if p.File != "r.csv" || p.Hint.IsZero() {
				t.Errorf("no place or no remedy: %#v", *p)
			}
		}
	})
}

func BenchmarkRead(b *testing.B) {
	p := must(policy.BuiltIn("sdic-intelligence"))
	for _, people := range []int{10, 2000} {
		text := "姓名,职务,任职日期,岗位系数,考核等级,考核得分,专项奖励（万元）,学历,备注\n"
		for i := range people {
			text += fmt.Sprintf("人员%d,副总经理,2021.03,0.8,B,95,5,本科,无\n", i)
		}
		b.Run(strconv.Itoa(people), func(b *testing.B) {
			for b.Loop() {
				must(Read("r.csv", []byte(text), p, Options{Year: 2025}))
			}
		})
	}
}
