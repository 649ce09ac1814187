package policy

import (
	"cmp"
	"slices"
	"strings"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/read/source"
)

// Expect reports a value that is not a mapping, or not a list, as wanted.
func Expect(n *source.Node, want source.Kind) error {
	switch {
	case n.Kind == want:
		return nil
	case n.Kind == source.Blank:
		return diag.New(n.Pos, "blank-value", lang.T("此项没有填写", "nothing is entered here"),
			lang.T("请填写内容，或删去这一行。", "Fill it in, or remove the line."))
	case want == source.List:
		return diag.New(n.Pos, "wrong-type", lang.T("此处应为列表", "a list is expected here"),
			lang.T("每项另起一行，以“- ”开头，或写作 [甲, 乙]。", "Start each item on a line of its own with \"- \", or write [a, b]."))
	}
	return diag.New(n.Pos, "wrong-type", lang.T("此处应为若干“键: 值”", "keys with values are expected here"),
		lang.T("请在下方缩进后逐行填写，或写作 {键: 值}。", "Indent them on the lines below, or write {key: value}."))
}

// UnknownKey reports a key that does not belong, with the nearest that does.
func UnknownKey(f source.Field, known []string) error {
	return diag.New(f.Pos, "unknown-key", lang.F("无法识别的键 %s", "unknown key %s", f.Key), Suggest(f.Key, known))
}

func notAmong(pos diag.Pos, word string, known []string) error {
	return diag.New(pos, "unknown-choice", lang.F("“%s”不是可选的值", "%q is not one of the choices", word), suggestChoice(word, known))
}

// Suggest is the hint for a name that is not among the known ones.
func Suggest(name string, known []string) lang.Text {
	if _, slip := source.Nearest(name, known); !slip {
		if whole, ok := source.Completion(name, known); ok {
			return didYouMean(whole)
		}
	}
	return suggestChoice(name, known)
}

// suggestChoice offers one word only for a slip in typing it, and otherwise lists them all.
func suggestChoice(word string, known []string) lang.Text {
	const mostListed = 40
	switch near, ok := source.Nearest(word, known); {
	case ok:
		return didYouMean(near)
	case len(known) == 0 || len(known) > mostListed:
		return lang.T("请检查拼写，或先作定义。", "Check the spelling, or define it first.")
	}
	return lang.F("此处可用：%s。", "These can stand here: %s.", strings.Join(known, ", "))
}

func didYouMean(word string) lang.Text { return lang.F("是否应为 %s？", "Did you mean %s?", word) }

// definedTwice points at the user's definition, where the other is the program's.
func definedTwice(name string, pos, earlier diag.Pos) error {
	if isBuiltIn(pos) {
		pos, earlier = earlier, pos
	}
	if !isBuiltIn(earlier) {
		return diag.New(pos, "duplicate-name", lang.F("%s 已在 %s 定义", "%s is already defined at %s", name, earlier.String()),
			lang.T("请删去其中一处，或改用其他名称。", "Remove one of the two, or give it another name."))
	}
	hint := lang.F("与其含义相同的，删去此项即可使用。否则请改名（如 our_%s），并同时修改引用它的公式；规则须被 post_basic、performance_assessed 等引用才计入薪酬。",
		"If you mean the same, remove yours and use it. Otherwise rename yours, say to our_%s, in your formulas too. A rule is paid only if one such as post_basic or performance_assessed uses it.",
		strings.ReplaceAll(name, ".", "_"))
	if own := ruleToDefine[strings.ToLower(name)]; own != "" {
		hint = lang.F("请把此规则改名为 %s，%s 即由它得出。", "Rename this rule to %s, and %s then follows from it.", own, name)
	}
	return diag.New(pos, "duplicate-name", lang.F("%s 是程序已有的名称，不能重新定义", "%s is a name that the program defines, and cannot be defined again", name), hint)
}

// ruleToDefine gives, for a shared rule that cannot be replaced, the one that feeds it and can.
var ruleToDefine = map[string]string{
	Performance: PerformanceAssessed, Allowance: PostAllowance, Prepaid: PostPrepayment, TermIncentive: TermCeiling, PostBasicPaid: "post_basic",
}

func isBuiltIn(pos diag.Pos) bool {
	return strings.HasPrefix(pos.File, sharedDir+"/") || strings.HasPrefix(pos.File, "format/")
}

// inOwnFile moves what was found in a shared file, which the user cannot open, to
// the user's rule that it is about, or else to the line that includes it. It is left out if there are other problems, which it may follow from.
func inOwnFile(problems diag.List, root *source.Node) diag.List {
	include := root.Get("include")
	own := slices.DeleteFunc(slices.Clone(problems), func(p *diag.Problem) bool { return isBuiltIn(p.Pos) })
	if len(own) > 0 {
		return own
	}
	for _, p := range problems {
		if include != nil && p.Pos.File != rolesFile { // No policy can cause a fault there.
			p.Hint = lang.F("共用规则中的“%s”需要办法文件定义相应的名称，且 per 和 kind 与之相符。", "The shared rules have %q. The policy must define what that names, with a per and a kind that fit.",
				strings.TrimSpace(p.Pos.Excerpt))
			line := p.Pos.Excerpt
			p.Pos = include.Pos
			for _, rule := range cmp.Or(root.Get("rules"), root).Fields {
				if strings.Contains(line, rule.Key) {
					p.Pos = rule.Pos
				}
			}
		}
	}
	return problems
}
