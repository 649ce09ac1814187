package policy

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/read/chars"
)

// TakesTitles reports whether the definition's choices are roles.
func (d *Def) TakesTitles() bool { return len(d.Choices) > 0 && d.Choices[0].Role != nil }

// WithTitle returns a copy of an input of roles that also takes a company's own
// title for one of them. The title no longer stands for any other role.
func (d *Def) WithTitle(name lang.Text, word string) *Def {
	extended := *d
	extended.Choices = slices.Clone(d.Choices)
	for i, c := range d.Choices {
		role := *c.Role
		role.titles = slices.DeleteFunc(slices.Clone(role.titles), func(t title) bool { return t.ZH == name.ZH })
		if c.Word == word {
			role.titles = append(role.titles, title{name, fromYearFile})
		}
		extended.Choices[i].Role = &role
	}
	return &extended
}

// qualifier is a word before a title, or in brackets after it, that leaves its role as it is.
type qualifier struct {
	before, after []string
	english       string // with %s for the title
}

var (
	former   = qualifier{[]string{"原", "前任", "前", "时任"}, []string{"离任", "已离任", "届满离任", "换届离任", "离职", "已离职", "卸任", "退休", "已退休"}, "Former %s"}
	acting   = qualifier{[]string{"代理", "代行", "代"}, []string{"代", "代理", "代行", "代行职责"}, "Acting %s"}
	inCharge = qualifier{nil, []string{"主持工作"}, "%s (in charge)"}
	neutral  = qualifier{[]string{"现任"}, []string{"现任", "新任", "兼", "兼任", "挂职", "职业经理人"}, "%s"}
)

// bare returns what a title may be without the qualifier.
func (q qualifier) bare(title string) (titles []string) {
	for _, word := range q.before {
		if rest, found := strings.CutPrefix(title, word); found {
			titles = append(titles, rest)
		}
	}
	for _, word := range q.after {
		if rest, found := strings.CutSuffix(title, "("+word+")"); found {
			titles = append(titles, strings.TrimSpace(rest))
		}
	}
	return titles
}

// SaysFormer reports whether a role was typed as one that is no longer held, as 原总经理 is.
func SaysFormer(role formula.Value) bool {
	return strings.HasPrefix(role.Text.EN, fmt.Sprintf(former.english, ""))
}

// HeldAlone reports whether a role was typed as an office that has one holder at a time.
func HeldAlone(role formula.Value) bool {
	return (role.Word == "chair" || role.Word == "general_manager") && !SaysFormer(role) && !strings.Contains(role.Text.ZH, "联席")
}

// dated matches a year or a month within a title, as in 副总经理（2025年6月起）.
var dated = regexp.MustCompile(`(19|20)\d\d|\d\s*月|\d[./-]\d`)

// readTitle returns the role that a title stands for, with the title as its text.
// It suggests no look-alike for one that it does not know: 副总会计师 is no 总会计师.
func (d *Def) readTitle(typed string, pos diag.Pos) (formula.Value, error) {
	if v, ok := d.titled(typed); ok {
		return v, nil
	}
	for _, q := range []qualifier{former, acting, inCharge, neutral} {
		for _, title := range q.bare(typed) {
			if v, ok := d.titled(title); ok {
				v.Text = lang.T(inChinese(typed), fmt.Sprintf(q.english, v.Text.EN))
				return v, nil
			}
		}
	}
	if dated.MatchString(typed) {
		return formula.Value{}, diag.New(pos, "unknown-title", lang.F("职务“%s”中含有日期", "the title %q has a date in it", typed),
			lang.T("职务只写名称；日期请填在任职日期（appointed）或离任日期（left）中，否则会按全年计薪。", "Write the title alone, and the date under appointed or left. Otherwise the whole year would be paid."))
	}
	if !chars.IsASCII(typed) {
		typed = inChinese(typed) // since it prints as it is declared
	}
	var known []lang.Text
	for _, c := range d.Choices {
		if c.Word == string(c.Role.Class) {
			known = append(known, lang.T(c.Label.ZH, c.Word))
		}
	}
	return formula.Value{}, diag.New(pos, "unknown-title", lang.F("不知道职务“%s”属于哪一类", "the class of the title %q is not known", typed),
		lang.F("如非笔误，请在年度文件中加入 titles: [{name: %s, class: …}]。class 可填：%s，也可填与之等同的职务。",
			"Unless it is mistyped, add titles: [{name: %s, class: …}] to the year file. The class is one of %s, or a role that the title is equal to.",
			typed, lang.Join(known, lang.T("、", ", ")))).WithRows("titles: [{name: %q, class: ~}]", typed)
}

// inChinese gives a title back the full-width brackets that reading took from it.
func inChinese(title string) string {
	return strings.NewReplacer("(", "（", ")", "）").Replace(title)
}

// titled returns the role that a name stands for. A role's key, exactly as it is
// declared, is that role. Otherwise the highest origin wins, and within one origin
// a role's own name wins over a title.
func (d *Def) titled(typed string) (role formula.Value, found bool) {
	if i := indexOfWord(d.Choices, typed); i >= 0 {
		return d.Choices[i].Value(), true
	}
	var best origin
	if c, ok := d.choiceNamed(typed); ok { // The policy's roles come first.
		role, best = c.Value(), c.Role.origin
	}
	unspaced := strings.Join(strings.Fields(typed), "")
	for _, c := range d.Choices {
		for _, t := range c.Role.titles {
			if t.origin > best && (strings.EqualFold(unspaced, chars.HalfWidth(t.ZH)) || strings.EqualFold(typed, t.EN)) {
				role, best = formula.Value{Kind: formula.Choice, Word: c.Word, Text: t.Text}, t.origin
			}
		}
	}
	return role, best != 0
}
