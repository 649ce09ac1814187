package year_test

import (
	"os"
	"path/filepath"
	"testing"

	"nianxin/internal/year"
)

func TestAnIncentiveOfNothingGivesAnUnpaidDirectorNoInterest(t *testing.T) {
	const file = `format: 1
policy: decided
year: 2025
company: {name: 示例股份有限公司}
people:
  - {id: chair, name: 赵甲, posts: [{roles: chair, basic: 30万, performance: 40万}]}
  - {id: unpaid, name: 钱乙, posts: [{roles: director, basic: 0, performance: 0}]}
  - {id: outside, name: 孙丙, posts: [{roles: discipline_secretary, stated: {basic: 20万, performance: 30万}}]}
term: {from: 2025, people: {chair: {amount: 0}, unpaid: {amount: 0}, outside: {amount: 0}}}
`
	path := filepath.Join(t.TempDir(), "2025.yaml")
	if err := os.WriteFile(path, []byte(file), 0o600); err != nil {
		t.Fatal(err)
	}
	figures, err := year.Load(path)
	if err != nil {
		t.Fatal(err)
	}
	y := year.New(figures)
	if related, eligible := y.Directors.Recusal().Related.Names().ZH, y.Everyone.Eligible().Names().ZH; related != "赵甲" || eligible != "赵甲" || y.Person("unpaid").InTerm() {
		t.Errorf("%s must be recused, and %s have an incentive", related, eligible)
	}
}
