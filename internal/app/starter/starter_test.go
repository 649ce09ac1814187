package starter

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"nianxin/internal/base/diag"
	"nianxin/internal/engine/policy"
	"nianxin/internal/read/source"
	"nianxin/internal/record/folder"
	"nianxin/internal/year"
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func read(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	check(t, err)
	return string(data)
}

// onlyBlanks fails unless all that is wrong with a year is that it is not filled in.
func onlyBlanks(t *testing.T, path string) {
	t.Helper()
	_, err := year.Load(path)
	if err == nil {
		t.Fatal("a year that nobody filled in was calculated")
	}
	for _, p := range diag.From(err) {
		if p.Code != "blank-value" {
			t.Errorf("%s: %v", p.Code, p)
		}
	}
}

// requests has a new company under each built-in policy, and under a user's own.
func requests(t *testing.T) map[string]Request {
	const file = "../../../docs/example/policy.yaml"
	own, err := folder.ReadPolicy(file)
	check(t, err)
	all := map[string]Request{"own": {Dir: t.TempDir(), Policy: own, PolicyFile: file, Year: 2025}}
	for _, id := range policy.BuiltIns() {
		p, err := policy.BuiltIn(id)
		check(t, err)
		all[id] = Request{Dir: filepath.Join(t.TempDir(), "示例 公司"), Policy: p, Year: 2025}
	}
	return all
}

func TestNewYearAsksForWhatTheRulesNeed(t *testing.T) {
	for name, r := range requests(t) {
		t.Run(name, func(t *testing.T) {
			started, err := Start(r)
			check(t, err)
			onlyBlanks(t, started.File)
			root, err := source.Parse("", []byte(read(t, started.File)))
			check(t, err)
			if root.Get("assessment") == nil && root.Get("pay_policy") == nil || root.Get("financials").Get("net_profit") == nil {
				t.Errorf("the rules' inputs are not asked for:\n%s", source.Encode(root))
			}
		})
	}
}

func TestListsStartWithTheRowsThatTheyNeed(t *testing.T) {
	all := requests(t)
	for _, c := range []struct{ policy, list, want string }{
		{"cas-it", "indicators", "[{key: 营业总收入, weight: , points: }, {key: 净利润, weight: , points: }, {key: 经济增加值, weight: , points: }, {name: , weight: , points: }]"},
		{"cas-it", "coefficient_line", "[{score: , coefficient: }, {score: , coefficient: }]"},
		{"jiangsu-guoxin", "categories", "[{name: , better: , target: , actual: , last_year: }]"},
	} {
		r := all[c.policy]
		r.Dir = t.TempDir()
		started, err := Start(r)
		check(t, err)
		root, err := source.Parse("", []byte(read(t, started.File)))
		check(t, err)
		if got := inline(root.Get("assessment").Get(c.list)); got != c.want {
			t.Errorf("%s: got %s, want %s", c.list, got, c.want)
		}
	}
}

// Removing "# " from an optional key must leave it in its right place.
func TestCommentedKeysCanBeUsed(t *testing.T) {
	commented := regexp.MustCompile(`(?m)^( {0,12})# ( *(- )?(\{?[a-z_]+|ID):)`)
	for name, r := range requests(t) {
		t.Run(name, func(t *testing.T) {
			started, err := Start(r)
			check(t, err)
			text, _, _ := strings.Cut(read(t, started.File), "# ──── 人员和任职")
			check(t, os.WriteFile(started.File, []byte(commented.ReplaceAllString(text, "$1$2")), 0o600))
			onlyBlanks(t, started.File)
		})
	}
}

func TestNoResultIsCarriedForward(t *testing.T) {
	for _, id := range policy.BuiltIns() {
		t.Run(id, func(t *testing.T) {
			dir := t.TempDir()
			_, err := Sample(dir, id)
			check(t, err)
			started, err := Start(Request{Dir: dir})
			check(t, err)
			onlyBlanks(t, started.File)

			company, err := folder.Open(dir)
			check(t, err)
			file, _ := company.Read(started.File) // with its blanks
			if len(file.Company.Rows("people")) < 5 {
				t.Error("the people were not carried forward")
			}
			var walk func(n *source.Node, fields []*policy.Def)
			walk = func(n *source.Node, fields []*policy.Def) {
				for _, d := range fields {
					switch value := n.Get(d.Input.Key); {
					case value == nil || value.Kind == source.Blank:
					case d.Input.Fields != nil:
						for _, below := range append(value.Items, value) {
							walk(below, d.Input.Fields)
						}
					case d.Name == "person.shares.start", d.Name == "post.total" && value.Text == "0": // These do go on.
					case d.Name == "post.left", d.Name == "post.reason": // So does an ended post that dates a title.
					case !d.Input.Standing && d.Name != "format" && d.Name != "year":
						t.Errorf("%s: %s is last year's", value.Pos, d.Name)
					}
				}
			}
			walk(file.Root, file.Policy.Inputs)
		})
	}
}

func TestPostsAroundTheYearsEnd(t *testing.T) {
	dir := t.TempDir()
	check(t, os.WriteFile(filepath.Join(dir, "2025年.yml"), []byte(`
format: 1
policy: sdic-intelligence
year: 2025
company: {name: 示例公司}
people:
  - {id: a, name: 甲, posts: [{roles: 总经理, left: 2025-12-31}]}
  - {id: b, name: 乙, posts: [{roles: 董事长, paid_from: 2025-03, left: 2026-02-10, reason: 退休}]}
  - id: c
    name: 丙
    score: 99
    posts:
      - {roles: 副总经理, coefficient: 0.8, left: 2025-12-31}
      - {roles: 总经理, standard: 90万, appointed: 2025-12-31, paid_from: 2026-02}
  - id: d
    name: 丁
    posts:
      - {roles: [董事, 副总经理], coefficient: 0.8, appointed: 2021-01-20, left: 2025-06-30}
      - {roles: 副总经理, coefficient: 0.7, appointed: 2025-06-30}
`), 0o600))
	started, err := Start(Request{Dir: dir})
	check(t, err)
	root, err := source.Parse("", []byte(read(t, started.File)))
	check(t, err)
	want := "[{id: b, name: 乙, posts: [{roles: 董事长, left: 2026-02-10, reason: 退休}]}, " +
		"{id: c, name: 丙, posts: [{roles: 总经理, appointed: 2025-12-31, paid_from: 2026-02, standard: 90万}], score: }, " +
		"{id: d, name: 丁, posts: [{roles: [董事, 副总经理], appointed: 2021-01-20, left: 2025-06-30}, {roles: 副总经理, appointed: 2025-06-30, coefficient: 0.7}]}]"
	if got := inline(root.Get("people")); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
	if len(started.Leavers) != 1 || started.Leavers[0].ZH != "甲" {
		t.Errorf("leavers: %v", started.Leavers)
	}
}

// An annual report's table says who has left, and gives no dates.
func TestThoseSaidToHaveLeftAreNotCarriedForward(t *testing.T) {
	dir := t.TempDir()
	check(t, os.WriteFile(filepath.Join(dir, "2025.yaml"), []byte(`
format: 1
policy: decided
year: 2025
company: {name: 示例公司}
people:
  - {id: a, name: 甲, status: 离任, posts: [{roles: 总经理}]}
  - {id: b, name: 乙, posts: [{roles: 原副总经理}]}
  - {id: c, name: 丙, posts: [{roles: [董事, 原财务总监]}]}
`), 0o600))
	started, err := Start(Request{Dir: dir})
	check(t, err)
	root, err := source.Parse("", []byte(read(t, started.File)))
	check(t, err)
	if got := inline(root.Get("people")); !strings.HasPrefix(got, "[{id: c, name: 丙, posts: [{roles: [董事]") || len(started.Leavers) != 2 {
		t.Errorf("got %s, and the leavers %v", got, started.Leavers)
	}
}

func TestChangeOfPolicy(t *testing.T) {
	dir := t.TempDir()
	_, err := Sample(dir, "")
	check(t, err)
	p, err := policy.BuiltIn("zhongke-sanhuan")
	check(t, err)
	started, err := Start(Request{Dir: dir, Policy: p})
	check(t, err)
	onlyBlanks(t, started.File)
	if !slices.Contains(started.Dropped, "post.standard") || !strings.Contains(read(t, started.File), "\n  system_average_wage: ") {
		t.Errorf("dropped %v, and wrote\n%s", started.Dropped, read(t, started.File))
	}
}
