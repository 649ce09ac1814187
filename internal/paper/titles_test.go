package paper_test

import (
	"fmt"
	"strings"
	"testing"
)

const oneCareer = `
format: 1
policy: decided
year: 2026
company: {name: 示例股份有限公司, exchange: %s}
pay_policy: {title: 薪酬管理办法}
people:
  - {id: a, name: 赵甲, gender: 男, born: 1970, term_start: 2024-01-18, duty: {rating: 称职}, posts: [%s]}
  - {id: b, name: 钱乙, duty: {rating: 称职}, posts: [{roles: [独立董事], allowance: 9万}]}
`

func TestATitleDatesFromItsUnbrokenRun(t *testing.T) {
	const first, then = "total: 9万, appointed: 2021-01-20, left: 2026-05-22}, {", "total: 9万, appointed: 2026-05-22"
	for name, c := range map[string]struct{ posts, evaluation, shenzhen, shanghai string }{
		"a promotion": {"{roles: [副董事长], " + first + "roles: [董事长], " + then + "}",
			"董事长（2026年5月22日起）", "董事长（曾任副董事长）|现任",
			"董事长|2026年5月22日|至今;副董事长|2021年1月20日|2026年5月22日"},
		"a promotion after the last month paid": {"{roles: [副董事长], allowance: 6万, appointed: 2021-01-20, left: 2026-12-20}, {roles: [董事长], appointed: 2026-12-20}",
			"董事长（2026年12月20日起）", "董事长（曾任副董事长）|现任",
			"董事长|2026年12月20日|至今;副董事长|2021年1月20日|2026年12月20日"},
		"a promotion last year": {"{roles: [董事长], total: 9万, appointed: 2025-05-22}",
			"董事长", "董事长|现任", "董事长|2025年5月22日|至今"},
		"a title added": {"{roles: [董事], " + first + "roles: [董事, 总经理], " + then + "}",
			"总经理（2026年5月22日起）董事", "董事、总经理|现任",
			"总经理|2026年5月22日|至今;董事|2021年1月20日|至今"},
		"a title given up": {"{roles: [董事, 总经理], " + first + "roles: [董事], " + then + "}",
			"董事", "董事（曾任总经理）|现任",
			"董事|2021年1月20日|至今;总经理|2021年1月20日|2026年5月22日"},
		"a title given up last year": {"{roles: [董事, 总经理], appointed: 2024-03-01, left: 2025-05-22}, {roles: [董事], total: 9万, appointed: 2025-05-22}",
			"董事", "董事|现任", "董事|2024年3月1日|至今"},
		"a title given up after a promotion": {"{roles: [总经理], " + first + "roles: [董事长, 总经理], " + then + ", left: 2026-08-20}, {roles: [董事长], total: 9万, appointed: 2026-08-20}",
			"董事长（2026年5月22日起）", "董事长（曾任总经理）|现任",
			"董事长|2026年5月22日|至今;总经理|2021年1月20日|2026年8月20日"},
		"part of the company's own title given up": {"{roles: [董事长, 总经理], title: 董事长兼总经理, " + first + "roles: [董事长], " + then + "}",
			"董事长", "董事长（曾任董事长兼总经理）|现任",
			"董事长|2021年1月20日|至今;董事长兼总经理|2021年1月20日|2026年5月22日"},
		"a seat given up": {"{roles: [董事, 总经理], " + first + "roles: [总经理], " + then + "}",
			"总经理原董事（2026年5月22日离任）", "总经理（曾任董事）|现任",
			"总经理|2021年1月20日|至今;董事|2021年1月20日|2026年5月22日"},
		"a seat given up for a post that is not listed": {"{roles: [党委副书记, 董事], " + first + "roles: [党委副书记], basic: 9万, performance: 9万, appointed: 2026-05-22}",
			"党委副书记原董事（2026年5月22日离任）", "董事|离任", "董事（离任）|2021年1月20日|2026年5月22日"},
		"a seat added to a post that is not listed": {"{roles: [党委副书记], basic: 9万, performance: 9万, appointed: 2021-01-20, left: 2026-05-22}, {roles: [党委副书记, 董事], " + then + "}",
			"董事（2026年5月22日起）党委副书记", "党委副书记、董事|现任",
			"董事|2026年5月22日|至今;党委副书记|2021年1月20日|至今"},
		"a seat added to an undated post": {"{roles: [党委副书记], left: 2024-01-18}, {roles: [党委副书记, 董事], basic: 9万, performance: 9万, appointed: 2024-01-18}",
			"董事、党委副书记", "党委副书记、董事|现任", "董事|2024年1月18日|至今;党委副书记|【待补充】|至今"},
		"a return": {"{roles: [董事], " + first + "roles: [董事], total: 9万, appointed: 2026-10-09}",
			"董事（2026年10月9日起）", "董事|现任",
			"董事|2026年10月9日|至今;董事|2021年1月20日|2026年5月22日"},
		"a re-election dated by months": {"{roles: [董事], total: 9万, appointed: 2021-01, left: 2026-05}, {roles: [董事], total: 9万, appointed: 2026-06}",
			"董事", "董事|现任", "董事|2021年1月|至今"},
	} {
		t.Run(name, func(t *testing.T) {
			// cells returns some columns of the person's rows in a table.
			cells := func(exchange, paper, caption string, columns ...int) string {
				in := withLedger(t, writtenYear(t, 2026, fmt.Sprintf(oneCareer, exchange, c.posts)))
				var rows []string
				for _, row := range captioned(onePaper(t, in, paper).Document, caption).Rows {
					if row.Cells[0].ZH.String() != "赵甲" {
						continue
					}
					var texts []string
					for _, i := range columns {
						texts = append(texts, strings.ReplaceAll(row.Cells[i].ZH.String(), "\n", ""))
					}
					rows = append(rows, strings.Join(texts, "|"))
				}
				return strings.Join(rows, ";")
			}
			for _, table := range [][2]string{
				{cells("上交所", "proposal-directors", "董事履职情况", 1), c.evaluation},
				{cells("深交所", "disclosure", "高级管理人员薪酬情况", 3, 4), c.shenzhen},
				{cells("上交所", "disclosure", "持股变动及薪酬情况", 1, 4, 5), c.shanghai},
			} {
				if table[0] != table[1] {
					t.Errorf("got %s, want %s", table[0], table[1])
				}
			}
		})
	}
}
