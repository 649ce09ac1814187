package change_test

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"testing"

	"nianxin/internal/base/exact"
	"nianxin/internal/engine/change"
)

// typedPolicy takes each post's performance pay as it is typed.
const typedPolicy = `format: 1
id: typed
title: 办法
exchange: shenzhen
include: [common]
months: {starts: month_after, article: 5}
inputs:
  post.basic: {kind: money, label: 基本年薪}
  post.performance: {kind: money, label: 绩效年薪}
rules:
  post_basic: {article: 3, formula: post.basic}
  performance_assessed: {article: 4, formula: 'SUM(person.posts, post.performance, post_covered)'}
`

// twoYears returns the effects between two years, each given by its people and any further keys.
func twoYears(t *testing.T, policy, last, now string) map[change.Cause]exact.Fen {
	t.Helper()
	const head = "format: 1\npolicy: %s\nyear: %d\ncompany: {name: 示例股份有限公司}\nfinancials: {net_profit: 1亿}\npeople:\n%s"
	dir := t.TempDir()
	for name, text := range map[string]string{"typed": typedPolicy, "2024": fmt.Sprintf(head, policy, 2024, last), "2025": fmt.Sprintf(head, policy, 2025, now)} {
		if err := os.WriteFile(filepath.Join(dir, name+".yaml"), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return effects(t, load(t, filepath.Join(dir, "2025.yaml")))
}

func person(id int, posts string) string {
	return fmt.Sprintf("- {id: p%d, name: 姓名%[1]d, posts: [%s]}\n", id, posts)
}

func TestWhereAllHaveOneRateChangesInOfficeHaveNoEffect(t *testing.T) {
	const parts, stated = "basic: 10万, performance: %d", "stated: {basic: 10万, performance: %d}"
	for _, c := range []struct {
		policy, role, next, amounts string
		cause                       change.Cause
	}{
		{"decided", "deputy_general_manager", "cfo", parts, change.Stated},
		{"decided", "director", "vice_chair", stated, change.Stated},
		{"./typed.yaml", "director", "vice_chair", stated, change.Stated},
		{"./typed.yaml", "deputy_general_manager", "cfo", parts, change.Standards},
	} {
		random := rand.New(rand.NewPCG(7, 59))
		for range 25 {
			monthly := [2]int{10000 * (1 + random.IntN(4)), 5000 * (1 + 2*random.IntN(5))}
			var people [2]string
			post := func(year int, role string, from, to int) string {
				text := fmt.Sprintf("{roles: %s, "+c.amounts, role, monthly[year]*(to-from))
				if from > 0 {
					text += fmt.Sprintf(", appointed: %d-%02d-20", 2024+year, from)
				}
				if to < 12 {
					text += fmt.Sprintf(", left: %d-%02d-20, reason: transferred", 2024+year, to)
				}
				return text + "}"
			}
			for id := range 1 + random.IntN(5) {
				month, whole := 1+random.IntN(11), func(year int, role string) string { return post(year, role, 0, 12) }
				careers := [][2]string{
					{whole(0, c.role), whole(1, c.role)},
					{whole(0, c.role), post(1, c.role, 0, month)},
					{post(0, c.role, month, 12), whole(1, c.role)},
					{whole(0, c.role), whole(1, c.next)},
					{whole(0, c.role), post(1, c.role, 0, month) + ", " + post(1, c.next, month, 12)},
					{post(0, c.role, 0, month) + ", " + post(0, c.next, month, 12), whole(1, c.next)},
					{post(0, c.role, 0, month), ""},
					{"", post(1, c.role, month, 12)},
				}
				if id == 0 { // Someone must serve in both years, or nobody's rate has changed.
					careers = careers[:6]
				}
				for year, posts := range careers[random.IntN(len(careers))] {
					if posts != "" {
						people[year] += person(id, posts)
					}
				}
			}
			want := map[change.Cause]exact.Fen{c.cause: exact.Fen(1200 * (monthly[1] - monthly[0]))}
			if found := twoYears(t, c.policy, people[0], people[1]); !maps.Equal(found, want) {
				t.Fatalf("%s: %v, want %v, from\n%sto\n%s", c.policy, found, want, people[0], people[1])
			}
		}
	}
}

// Every rate is halved, which takes 45万 to 22.5万. The deputy's promotion adds the rest.
func TestAPromotionIsAChangeInOffice(t *testing.T) {
	found := twoYears(t, "decided",
		person(1, "{roles: cfo, basic: 30万, performance: 60万}")+person(2, "{roles: deputy_general_manager, basic: 30万, performance: 30万}"),
		person(1, "{roles: cfo, basic: 30万, performance: 30万}")+person(2, "{roles: general_manager, basic: 30万, performance: 40万}"))
	if !maps.Equal(found, map[change.Cause]exact.Fen{change.Stated: -225000_00, change.Team: 125000_00}) {
		t.Errorf("%v", found)
	}
}

func TestAnAverageThatWasTypedIsNotTakenApart(t *testing.T) {
	found := twoYears(t, "decided", person(1, "{roles: cfo, total: 90万}")+"assessment: {average_performance: 60万}\n",
		person(1, "{roles: cfo, basic: 25万, performance: 25万, left: 2025-10-28, reason: retired}"))
	if !maps.Equal(found, map[change.Cause]exact.Fen{change.Several: -300000_00}) {
		t.Errorf("%v", found)
	}
}
