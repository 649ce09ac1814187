package starter

import (
	"slices"
	"strings"

	"nianxin/internal/formula"
	"nianxin/internal/lang"
	"nianxin/internal/policy"
	"nianxin/internal/source"
)

// text lays the draft out in the order that it is needed: what the calculation
// takes, then what the papers take, then what few years have.
func (d *draft) text(schemaFile string) []byte {
	w := &writer{offered: d.offered}
	w.remark(0, "yaml-language-server: $schema="+schemaFile)
	w.remark(0, d.policy.Title.ZH, d.policy.Title.EN, "",
		"请填写冒号后的空白，不适用的整行删去；nianxin check 会列出还缺什么。金额可写作 120万，比例写作 25%。",
		"以 # 开头的项目可以不填；要填写时，删去它和它的上级行开头的“# ”。标有 ※ 的，定稿（--final）时需要。",
		"Fill in each blank, or remove its line; nianxin check lists what is missing. 120万 and 25% are understood.",
		`Keys behind a # are optional: to use one, remove the "# " from it and from the keys above it. ※ is for --final.`)

	var head, given, papers, rare []*policy.Def
	for _, f := range d.policy.Inputs {
		n := d.root.Get(f.Input.Key)
		switch {
		case f.Input.Derived:
		case n != nil && f.Input.Fields == nil:
			head = append(head, f)
		case !f.Input.Required && !f.Input.Standing && some(f, forPapers):
			papers = append(papers, f)
		case n != nil:
			given = append(given, f)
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
	w.section(lang.T("以下仅在需要时填写，详见 docs/inputs.md", "Only when needed: see docs/inputs.md"))
	for _, f := range rare {
		w.field(f, nil, 0, func(field *policy.Def) bool {
			return f.Name == "term" && some(field, essential) || some(field, repeated)
		})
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

func forPapers(f *policy.Def) bool {
	return f.Input.Fact && f.Level.List == nil || f.Name == "disclosure.basis"
}

func fact(f *policy.Def) bool { return f.Input.Fact }

func repeated(f *policy.Def) bool { return f.Input.From != "" }

func essential(f *policy.Def) bool {
	return !f.Input.Derived && (f.Input.Required || !f.Article.IsZero())
}

// some reports whether f, or any input below it, passes the test.
func some(f *policy.Def, test offer) bool {
	return test(f) || slices.ContainsFunc(f.Input.Fields, func(below *policy.Def) bool { return some(below, test) })
}

// fields writes those that n has, and then offers the others. Of a nil n, all is comment.
func (w *writer) fields(fields []*policy.Def, n *source.Node, indent int, offers offer) {
	for _, f := range fields {
		if value := n.Get(f.Input.Key); value != nil {
			w.field(f, value, indent, offers)
		}
	}
	for _, f := range fields {
		had := some(f, func(f *policy.Def) bool { return slices.Contains(w.offered[n], f) })
		switch {
		case n.Get(f.Input.Key) != nil || f.Input.Derived:
		case had:
			w.field(f, nil, indent, func(below *policy.Def) bool { return below.Input.Required || slices.Contains(w.offered[n], below) })
		case offers(f):
			w.field(f, nil, indent, offers)
		}
	}
}

func (w *writer) field(f *policy.Def, n *source.Node, indent int, offers offer) {
	in := f.Input
	if n == nil && w.margin == nil {
		w.margin = &indent
		defer func() { w.margin = nil }()
	}
	shown := slices.DeleteFunc(slices.Clone(in.Fields), func(f *policy.Def) bool { return f.Input.Derived || !offers(f) })
	switch {
	case n != nil && (in.Fields == nil || n.Kind == source.Scalar):
		w.key(indent, f, inline(n))
	case in.Default != nil && in.Shape == policy.Single:
		w.key(indent, f, defaultOf(f))
	case n == nil && in.Shape == policy.Group && len(in.Fields) == 1 && in.Parent != nil && in.Fields[0].Input.Fields == nil:
		w.line(indent, in.Key+": {"+in.Fields[0].Input.Key+": }", label(in.Fields[0]))
	default:
		w.key(indent, f, "")
	}
	switch {
	case n == nil && (len(shown) == 0 || in.Shape == policy.Group && len(in.Fields) == 1 && in.Parent != nil && in.Fields[0].Input.Fields == nil):
	case in.Shape == policy.Group:
		w.fields(in.Fields, n, indent+2, offers)
	case in.Shape == policy.Keyed:
		w.line(indent+2, "ID:", "人员编号 A person's id")
		w.fields(in.Fields, nil, indent+4, offers)
	case in.Shape == policy.List && n == nil:
		w.row(in.Fields, nil, indent+2, offers)
	case in.Shape == policy.List:
		w.rows(f, n.Items, indent+2, offers)
	}
}

// rows offers optional keys in the first row only, and of people only the facts.
func (w *writer) rows(f *policy.Def, rows []*source.Node, indent int, offers offer) {
	people := f.Input.Row.Name == policy.PersonLevel
	if people {
		offers = func(f *policy.Def) bool {
			return some(f, fact) || f.Name == "post.appointed" || f.Name == "post.left" || f.Name == "post.reason"
		}
	}
	for i, row := range rows {
		if i > 0 {
			offers = func(*policy.Def) bool { return false }
		}
		if i > 0 && people {
			w.gap()
		}
		w.row(f.Input.Fields, row, indent, offers)
	}
}

func (w *writer) row(fields []*policy.Def, n *source.Node, indent int, offers offer) {
	if n != nil && len(n.Fields) == 0 {
		w.line(indent, "-", "")
	} else {
		w.dash = true
	}
	w.fields(fields, n, indent+2, offers)
}

// catalogue lists the keys of a person and a post that appear nowhere above.
func (w *writer) catalogue(of *policy.Def) {
	unseen := func(f *policy.Def) bool {
		return some(f, func(f *policy.Def) bool { return !f.Input.Derived && !w.explained[f] })
	}
	w.margin = new(0)
	w.fields(of.Input.Fields, nil, 4, unseen)
}

func defaultOf(f *policy.Def) string {
	if f.Kind == formula.Rate {
		return f.Input.Default.Display().EN
	}
	return f.Input.Default.String()
}

// inline spells a value on one line.
func inline(n *source.Node) string {
	var parts []string
	for _, item := range n.Items {
		parts = append(parts, inline(item))
	}
	for _, f := range n.Fields {
		parts = append(parts, f.Key+": "+inline(f.Value))
	}
	switch n.Kind {
	case source.Blank:
		return ""
	case source.List:
		return "[" + strings.Join(parts, ", ") + "]"
	case source.Map:
		return "{" + strings.Join(parts, ", ") + "}"
	}
	return strings.TrimSuffix(string(source.Encode(n)), "\n")
}
