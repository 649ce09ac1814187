package policy_test

import (
	"regexp"
	"strings"
	"testing"

	"nianxin/internal/base/lang"
	"nianxin/internal/engine/policy"
	"nianxin/internal/read/source"
)

// A policy may take a title from a role. Within the format, that would be a slip that changes pay.
func TestEachBuiltInTitleHasOneRole(t *testing.T) {
	root, err := source.Read("format/0-roles.yaml")
	if err != nil {
		t.Fatal(err)
	}
	roleOf := map[string]string{}
	for _, role := range root.Get("roles").Fields {
		titles := []string{role.Value.Get("zh").Text}
		if more := role.Value.Get("titles"); more != nil {
			for _, title := range more.Fields {
				titles = append(titles, title.Key)
			}
		}
		for _, title := range titles {
			if other, taken := roleOf[title]; taken {
				t.Errorf("%s is a title of both %s and %s", title, other, role.Key)
			}
			roleOf[title] = role.Key
		}
	}
}

// The built-in cfo and board_secretary stand for roles that a release has added since the policy was written.
func TestACompanysOwnRoleWinsOverABuiltInOne(t *testing.T) {
	const ownKey = "cfo: {zh: 首席未来官, en: Chief Future Officer, class: other_staff, titles: {未来总监: Head of Futures}}"
	for _, c := range []struct{ roles, yearTitle, typed, want string }{
		{"clerk: {zh: 董事会秘书, class: other_staff}", "", "董事会秘书", "clerk other_staff"},
		{"clerk: {zh: 董事会秘书, class: other_staff}", "", "原董事会秘书", "clerk other_staff"},
		{"clerk: {zh: 文书, en: Board Secretary, class: other_staff}", "", "Board Secretary", "clerk other_staff"},
		{"clerk: {zh: 文书, also: [董事会秘书], class: other_staff}", "", "董事会秘书", "clerk other_staff"},
		{"clerk: {zh: 文书, class: other_staff, titles: {董事会秘书: Clerk}}", "", "董事会秘书", "clerk other_staff"},
		{"supervisor: {titles: {董事会秘书: Clerk}}", "", "董事会秘书", "supervisor supervisor"},
		{"clerk: {zh: 董事会秘书, class: other_staff}", "董事会秘书", "董事会秘书", "core_technical core_technical"},
		{ownKey, "", "cfo", "cfo other_staff"},
		{ownKey, "", "首席未来官", "cfo other_staff"},
		{ownKey, "", "未来总监", "cfo other_staff"},
		{ownKey, "", "总会计师", "unknown"},
		{"dean: {zh: 院长, en: Director, class: senior_manager}", "", "director", "director director"},
	} {
		p, err := policy.Parse("ours.yaml", []byte(readFile(t, smallest)+"roles:\n  "+c.roles+"\n"))
		if err != nil {
			t.Fatal(err)
		}
		roles := p.Def("post.main_role")
		if c.yearTitle != "" {
			roles = roles.WithTitle(lang.Same(c.yearTitle), "core_technical")
		}
		got := "unknown"
		if role, err := roles.Read(&source.Node{Kind: source.Scalar, Text: c.typed}); err == nil {
			got = role.Word + " " + string(p.Role(role.Word).Class)
		}
		if got != c.want {
			t.Errorf("under %s, %s is %s; want %s", c.roles, c.typed, got, c.want)
		}
	}
}

func TestThePeoplePagesHaveEveryRole(t *testing.T) {
	for _, name := range []string{"people.md", "people.zh.md"} {
		rows := regexp.MustCompile(`(?m)^\|.*`).FindAllString(readFile(t, "../../../docs/"+name), -1)
		page := strings.Join(rows, "\n")
		for _, role := range builtIn(t, "decided").Def("post.roles").Choices {
			if !strings.Contains(page, "`"+role.Word+"`") && !strings.Contains(page, role.Label.ZH) {
				t.Errorf("docs/%s lacks the role %s (%s)", name, role.Word, role.Label.ZH)
			}
		}
	}
}
