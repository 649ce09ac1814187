package starter

import (
	"slices"
	"strings"

	"nianxin/internal/base/lang"
	"nianxin/internal/engine/policy"
	"nianxin/internal/read/source"
)

// text lays the draft out in the order that it is needed: what the calculation
// takes, then what the papers take, then what few years have.
func (d *draft) text(schemaFile string) []byte {
	w := &writer{offered: d.offered}
	w.remark(0, "yaml-language-server: $schema="+schemaFile)
	w.remark(0, d.policy.Title.ZH, d.policy.Title.EN, "",
		"请填写冒号后的空白，不适用的整行删去；nianxin check 会列出还缺什么。金额可写作 120万，比例写作 25%。",
		"以 # 开头的项目可以不填；要填写时，删去它和它的上级行开头的“# ”。",
		"标有 ※ 的只用于文稿，nianxin check 会列出定稿前须补填哪些。列表只在第一项下列出可选项目，其余各项照此填写。",
		"Fill in each blank, or remove its line; nianxin check lists what is missing. 120万 and 25% are understood.",
		`Keys behind a # are optional: to use one, remove the "# " from it and from the keys above it.`,
		"Only the papers use ※ keys; nianxin check lists those that --final needs. A list shows its optional keys in the first entry only.")

	var head, given, papers, rare []*policy.Def
	for _, f := range d.policy.Inputs {
		n := d.root.Get(f.Input.Key)
		switch {
		case f.Input.Derived:
		case n != nil && f.Input.Fields == nil:
			head = append(head, f)
		case forPapers(f):
			papers = append(papers, f)
		case n != nil:
			given = append(given, f)
		case f.Name == "sample": // nothing that a real company wants
		case f.Input.Shape == policy.Single || len(f.Input.Fields) > 0 && !(d.carried && some(f, repeated)):
			rare = append(rare, f)
		}
	}
	w.gap()
	w.fields(head, d.root, 0, everything)
	for _, f := range given {
		w.gap()
		w.field(f, d.root.Get(f.Input.Key), 0, everything)
	}
	w.section(lang.T("以下供文稿使用，可在会后补填", "For the papers: these can wait for the meetings"))
	for _, f := range papers {
		w.field(f, d.root.Get(f.Input.Key), 0, everything)
		w.gap()
	}
	w.section(lang.T("以下仅在需要时填写，详见 docs/inputs.zh.md", "Only when needed: see docs/inputs.md"))
	for _, f := range rare {
		w.brief(f)
	}
	if people := d.root.Get("people"); people != nil && people.Kind == source.List {
		w.section(lang.T("人员和任职的其他项目，需要时抄到其名下", "More keys for a person or a post: copy them to where they apply"))
		w.catalogue(d.policy.Def("people"))
	}
	return w.bytes()
}

// offer says which absent inputs are shown, as comments.
type offer func(*policy.Def) bool

func everything(*policy.Def) bool { return true }

func nothing(*policy.Def) bool { return false }

// forPapers reports whether f is a group that can wait until the figures are known.
func forPapers(f *policy.Def) bool {
	return f.Input.Shape == policy.Group && !f.Input.Required && !f.Input.Standing &&
		!some(f, result)
}

func fact(f *policy.Def) bool { return f.Input.Fact }

func occasional(f *policy.Def) bool { return f.Input.Occasional }

func repeated(f *policy.Def) bool { return f.Input.From != "" }

func essential(f *policy.Def) bool {
	return !f.Input.Derived && (f.Input.Required || !f.Article.IsZero())
}

// some reports whether f, or any input below it, passes the test.
func some(f *policy.Def, test offer) bool {
	return test(f) || slices.ContainsFunc(f.Input.Fields, func(below *policy.Def) bool { return some(below, test) })
}

// catalogue lists the keys of a person that appear nowhere above: first those
// of the policy, which most years use.
func (w *writer) catalogue(people *policy.Def) {
	unseen := func(f *policy.Def) bool {
		return some(f, func(f *policy.Def) bool { return !f.Input.Derived && !w.explained[f] })
	}
	own := slices.DeleteFunc(slices.Clone(people.Input.Fields), func(f *policy.Def) bool { return f.Article.IsZero() })
	w.fields(own, nil, 4, unseen)
	w.fields(people.Input.Fields, nil, 4, unseen)
}

// brief offers a rare block with no more than the keys that it always has.
func (w *writer) brief(f *policy.Def) {
	if f.Input.Shape != policy.List {
		w.field(f, nil, 0, func(below *policy.Def) bool { return some(below, essential) || repeated(below) })
		return
	}
	var keys []string
	for _, below := range f.Input.Fields {
		if essential(below) || below.Input.Shape == policy.Figures {
			keys = append(keys, below.Input.Key+": ")
		}
	}
	w.field(f, nil, 0, nothing)
	w.remark(0, "  - {"+strings.Join(keys, ", ")+"}")
}
