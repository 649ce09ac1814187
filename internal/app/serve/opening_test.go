package serve_test

import (
	"regexp"
	"strings"
	"testing"

	"nianxin/internal/engine/policy"
)

// sanhuanYear ends within its one person, so that more of their keys can follow.
const sanhuanYear = `format: 1
policy: zhongke-sanhuan
year: 2026
company: {name: 示例}
financials: {net_profit: 9135万}
last_year: {revenue: 67.5亿, net_profit: 9000万}
assessment: {system_average_wage: 24万, coefficient: 2, audit_opinion: unqualified}
people:
  - id: chair
    name: 王甲
    posts: [{roles: [党总支书记, 董事长]}]
`

func TestEveryOpeningFigureThatARuleDemandsSaysWhatToType(t *testing.T) {
	for _, id := range policy.BuiltIns() {
		p := check(policy.BuiltIn(id))(t)
		text := check(policy.Export(p))(t)
		for _, read := range regexp.MustCompile(`THAT_YEAR\(([a-z_.]+)\)`).FindAllStringSubmatch(text, -1) {
			if d := p.Def(read[1]); d.Hint().IsZero() && !strings.Contains(text, "GIVEN("+read[0]) {
				t.Errorf("%s of %s has no hint", d.Name, id)
			}
		}
	}
}

func TestAnOpeningFigureHasItsHintAndIsCheckedForItsUnit(t *testing.T) {
	y := start(t, map[string]string{"acme/2026.yaml": sanhuanYear + `term: {from: 2025, score: 96}
earlier_years:
  - year: 2025
    figures: {chair_annual: 95万}
    people: [{id: chair, figures: {annual: 95万, top_annual: 95万, coefficient_months: 12, left_for_own_reasons: no}}]
`}).year("acme", 2026)
	y.page("years").says(t, "type 0 for someone who was either all year", "overstate the tenure incentive")
	y.do("type", "earlier_years.1.people.1.figures.coefficient_months", "0")
	y.page("figures").omits(t, "overstate", "implausible")
	y.do("type", "earlier_years.1.figures.chair_annual", "95")
	y.page("figures").says(t, "Among the opening figures")
}

func TestTheNextYearAsksOnlyForWhatAppliesInIt(t *testing.T) {
	s := start(t, map[string]string{"acme/2025.yaml": strings.Replace(sanhuanYear, "2026", "2025", 1) + `    allocation: 1
    paid_under_old_policy: 66万
  - {id: cfo, name: 李乙, allocation: 0.8, deduction: 1万, posts: [{roles: [财务总监], coefficient: 0.8}]}
`})
	s.post("next/acme", "year", "2026")
	blanks := regexp.MustCompile(`(?m)^ +(allocation|paid_under_old_policy|deduction):`).FindAllStringSubmatch(s.read("acme/2026.yaml"), -1)
	if len(blanks) != 1 || blanks[0][1] != "allocation" {
		t.Errorf("the blanks are %q", blanks)
	}
}

func TestATotalWithoutItsUnitIsQuestioned(t *testing.T) {
	for _, slip := range [][3]string{
		{"zhongke-sanhuan", "financials.revenue", "648700"}, {"jiangsu-guoxin", "financials.net_assets", "899000"},
		{"glarun", "assessment.net_profit_target", "60000"}, {"cas-it", "assessment.indicators.1.target", "60000"},
		{"cas-it", "term.revenue_before", "50000"}, {"sdic-intelligence", "assessment.monthly_profit.3.cumulative", "-400"},
	} {
		y := startSample(t, slip[0])
		y.do("type", slip[1], slip[2])
		if findingsOf(y.page("figures"), `implausible-amount[^"]*`) == nil {
			t.Errorf("%q is not questioned", slip)
		}
	}
	for revenue, odd := range map[string]bool{"675,120.33": true, "2000万": true, "675,120.33亿": true, "3亿": false} {
		y := start(t, map[string]string{"acme/2026.yaml": sanhuanYear}).year("acme", 2026)
		y.do("type", "last_year.revenue", revenue)
		if found := findingsOf(y.page("figures"), `implausible-amount[^"]*`); (found != nil) != odd {
			t.Errorf("a revenue of %s has the findings %q", revenue, found)
		}
	}
}

func TestThePapersNameTheCompanysOwnPartyBodyAndParent(t *testing.T) {
	y := startSample(t, "cas-it")
	y.do("type", "people.1.posts.1.roles", "党总支书记、董事长")
	y.do("type", "people.2.posts.1.roles", "总经理、董事、党总支副书记")
	y.do("type", "company.parent", "示例控股")
	for _, paper := range []string{"filing", "proposal-managers"} {
		page := y.get(y.at + "preview/" + paper + ".html")
		page.says(t, "党总支前置研究")
		page.omits(t, "党委前置", "公司党委", "报送国科控股")
	}
}
