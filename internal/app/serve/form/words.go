package form

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/policy"
	"nianxin/internal/read/edit"
)

// namesPerson reports whether an input takes a person, whom a form offers by name.
func namesPerson(d *policy.Def) bool {
	return d.Input.Refers || d.Name == "earlier_person.id" || d.Kind == formula.Word && slices.Contains([]string{"person", "absent", "at_fault", "recused", "committee_members"}, d.Input.Key)
}

// label returns an input's label. Where people are chosen by name, it does not speak of their ids.
func (y *Year) label(d *policy.Def) string {
	label := d.Label.In(y.Lang)
	if namesPerson(d) && d.Name != "earlier_person.id" {
		return strings.NewReplacer("的编号", "", "编号", "", "'s id", "", "Ids of th", "Th").Replace(label)
	}
	return label
}

// hint returns an input's hint, or another where that one is about how a file spells it.
func (y *Year) hint(d *policy.Def) string {
	switch d.Name {
	case "stage":
		return lang.T("年初下达目标时选“考核目标”；年报披露时考核尚未完成的，选“年报先于考核”。",
			"Choose Targets when they are set, and the last choice if the annual report comes out before the assessment.").In(y.Lang)
	case "company.exchange":
		if y.Policy.Papers.Exchange == "" || slices.Contains(y.Policy.Asks, d) {
			return ""
		}
		return lang.T("与办法所列不同的，须填写。", "Needed where it is not the policy's.").In(y.Lang)
	case "post.allowance":
		return lang.T("全年的标准；任职不满一年的，会按月折算。", "The standard for a whole year. It is prorated for a part of one.").In(y.Lang)
	case "company.committee_members":
		return lang.T("最先勾选的为召集人，在“已选”中列于首位。", "Whoever is ticked first is the convener, and comes first among those chosen.").In(y.Lang)
	case "ballot.person":
		return lang.T("仅在逐人表决时选择。", "Only where the body voted person by person.").In(y.Lang)
	case "procedure.board.resolution":
		if y.boardHasVoted() {
			return lang.T("文稿采用“表决情况”中董事会的表决，此项不必再填。", "The papers follow the board's votes under Votes, so this is not needed.").In(y.Lang)
		}
		return lang.T("与下方的“表决情况”二选一：在那里逐项填写董事会表决的，此项不必填。", "Give this, or the board's votes under Votes below. One of the two is enough.").In(y.Lang)
	case "event.share":
		return lang.T("止付、扣减的，是尚未支付部分的比例；追回的，是已支付部分的比例（办法规定先从未付部分扣回的，含未付部分）。与“金额”只填一项。",
			"A stop or a cut takes a share of what is unpaid. A recovery takes one of what was paid, with what is unpaid if the policy withholds that first. Give this or the amount.").In(y.Lang)
	case "event.repaid":
		return lang.T("此处已填的，不要再记入“本年实际退回”。", "What is entered here does not also go under Money paid back this year.").In(y.Lang)
	case "repayments":
		return lang.T("本年收回的款项记在这里，包括上方追回事项的退款，每笔只记一次。", "Enter each sum that came back in the year, once. That includes money for a recovery above.").In(y.Lang)
	case "payments":
		return lang.T("未填写的，视为按期足额支付。本年按月发放的基本年薪和预发绩效在“人员”页填写，不记在这里。",
			"What is not listed is taken to have been paid on schedule. The year's monthly basic pay and advances go on the page People, and not here.").In(y.Lang)
	case "restatement.corrections":
		return lang.T("选择要更正的项目，填写更正后的值。", "Choose each input that is corrected, and enter its right value.").In(y.Lang)
	}
	if y.asksForAdvances(d) {
		return lang.T("年内已预发（预支）的绩效薪酬合计，清算时扣除；不填即视为没有预发。",
			"All performance pay advanced in the year, which the settlement deducts. Empty means that none was.").In(y.Lang)
	}
	if d.Input.Shape == policy.Many { // A form takes several values without brackets.
		return strings.NewReplacer("[", "", "]", "").Replace(y.InWords(d.Input.Hint, d))
	}
	return y.InWords(d.Input.Hint, d)
}

// Remedy words the change that settles a finding. Where a page makes it in another
// way than a file does, it says that.
func (y *Year) Remedy(mend lang.Text) string {
	onPage := strings.NewReplacer(
		"在 roster.columns 中把该列写为 ignore", "在“人员”页把该列的“读作”选为“不读取”", "map its column to ignore under roster.columns", "choose Leave it out for its column on the page People",
		"下本人的编号后填写 amount，如 编号: {amount: 10万}", "中本人一行填写金额", "under the person's id in term.people, as in ID: {amount: 100000}", "in the person's row of term.people",
		"请给整段文字加英文引号；确是注释的，请在 # 前多加一个空格", "请在此项中补全；确是注释的，对此项稍作改动即可",
		"put the whole text in quotes. If it is a comment, put one more space before the #", "type the rest into the field. If it is a comment, reword the field a little")
	return y.InWords(lang.T(onPage.Replace(mend.ZH), onPage.Replace(mend.EN)), nil)
}

// Asked returns the inputs that the change which settles a finding names.
func (y *Year) Asked(mend lang.Text) (inputs []*policy.Def) {
	for _, parts := range keyInText().FindAllStringSubmatch(mend.ZH, -1) {
		if d := y.inputCalled(parts[2], nil); d != nil && isValue(d) {
			inputs = append(inputs, d)
		}
	}
	return inputs
}

// AskedField returns the one field that such a change names, if that is the company's. It is otherwise nil.
func (y *Year) AskedField(mend lang.Text) edit.Path {
	if inputs := y.Asked(mend); len(inputs) == 1 && inputs[0].Level == y.Policy.Company {
		return spot{}.under(inputs[0]).path
	}
	return nil
}

// keyInText matches a word with what stands before it, a colon and any word
// after that, and what follows.
var keyInText = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`( ?[（(“"/]| )?([A-Za-z0-9_]+(?:[.-][a-z_]+)*)(: [a-z_]*)?([）)/ ]?)`)
})

// InWords puts labels in place of the keys and choices that a hint or a message
// speaks of, since a form shows neither. A key that several inputs have is taken
// to be of a group that the text names, or else of the same row as near, which may
// be nil. A quotation or a path is the user's, and stays.
func (y *Year) InWords(text lang.Text, near *policy.Def) string {
	var nearest []*policy.Def
	for _, parts := range keyInText().FindAllStringSubmatch(text.In(y.Lang), -1) {
		if d := y.Policy.Def(parts[2]); d != nil && d.Input != nil && d.Input.Shape == policy.Group {
			nearest = append(nearest, d)
		}
	}
	if near != nil {
		nearest = append(nearest, near)
	}
	return keyInText().ReplaceAllStringFunc(unbracketed(text.In(y.Lang)), func(found string) string {
		parts := keyInText().FindStringSubmatch(found)
		before, key, setting, after := parts[1], parts[2], parts[3], parts[4]
		d := y.inputCalled(key, nearest)
		bracketed := strings.ContainsAny(before, "（(") && strings.ContainsAny(after, "）)") && setting == ""
		switch {
		case bracketed && y.Lang == lang.ZH && y.inputsCalled(key) != nil: // It follows its label, whichever input it is.
			return ""
		case d == nil || strings.ContainsAny(before+after, `“"/`) || y.Lang == lang.EN && setting == "" && !strings.ContainsAny(key, "._"):
			return found
		case bracketed:
			return ""
		case y.Lang == lang.ZH:
			before, after = strings.TrimSpace(before), strings.TrimSpace(after)
		}
		if word, isSet := strings.CutPrefix(setting, ": "); isSet {
			setting = lang.T("：", ": ").In(y.Lang) + labelAmong(y.options(d), word)
		}
		return before + "“" + y.label(d) + "”" + setting + after
	})
}

// flowValue matches a mapping or a list of figures, as a year file spells them.
var flowValue = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\{([a-z_]+: [^{}]*)\}|\[([\d.%, ]+)\]`) })

// unbracketed takes the brackets off those, since nobody types them into a form.
// A group with one key to fill in, as in a: {b: …}, becomes that input's name.
func unbracketed(text string) string {
	if before, rest, found := strings.Cut(text, ": {"); found && strings.Contains(rest, ": …}") {
		text = before + "." + strings.Replace(rest, ": …}", "", 1)
	}
	return flowValue().ReplaceAllString(text, "${1}${2}")
}

func (y *Year) inputsCalled(key string) (called []*policy.Def) {
	for _, d := range y.Policy.Defs {
		if d.Input != nil && !d.Input.Derived && (d.Name == key || d.Name == "person."+key || d.Input.Key == key) {
			called = append(called, d)
		}
	}
	return called
}

func (y *Year) inputCalled(key string, nearest []*policy.Def) *policy.Def {
	called := y.inputsCalled(key)
	for _, near := range nearest {
		for _, parent := range []*policy.Def{near, near.Input.Parent} {
			if at := slices.IndexFunc(called, func(d *policy.Def) bool { return d.Input.Parent == parent }); at >= 0 {
				return called[at]
			}
		}
	}
	if d := y.Policy.Def(key); d != nil && d.Input != nil {
		return d
	}
	if len(called) == 1 {
		return called[0]
	}
	return nil
}
