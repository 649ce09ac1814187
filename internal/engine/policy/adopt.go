package policy

import (
	"slices"
	"strings"

	"nianxin/internal/base/lang"
	"nianxin/internal/read/source"
)

// namedBy reads which group of inputs names the policy.
func (l *loader) namedBy(file entry) {
	d := l.named(file.node.Get("named_by"))
	if d != nil && (!slices.Contains(l.Inputs, d) || l.Def(d.Name+".title") == nil) {
		l.problems.Add(file.at("named_by"), "wrong-type", lang.F("%s 不是含 title 的输入分组", "%s is not a group of inputs with a title", d.Name),
			lang.T("请声明该分组，以及其中的 title 和 articles。", "Declare the group, with title and articles in it."))
	}
	l.NamedBy = d
}

// AsNamedIn returns the policy under the title that a year file gives it, and with
// the file's articles in place of its citations of the same names, and its rule for
// months. Its Source stays as it was, since the year file is kept with it. After an error it returns p.
func (p *Policy) AsNamedIn(year *source.Node) (*Policy, error) {
	if p.NamedBy == nil {
		return p, nil
	}
	typed := year.Get(p.NamedBy.Name)
	title, articles, months := typed.Get("title"), typed.Get("articles"), p.monthsIn(typed)
	var naming strings.Builder
	for _, n := range []*source.Node{title, articles, months} {
		if n != nil {
			naming.Write(source.Encode(&source.Node{Kind: source.Map, Fields: []source.Field{{Key: "typed", Value: n}}}))
		}
	}
	if naming.String() == p.naming {
		return p, nil
	}
	renamed := replacing(p.Source, "title", title)
	if articles != nil {
		citations := p.Source.Get("citations")
		for _, f := range articles.Fields {
			citations = replacing(citations, f.Key, f.Value)
		}
		renamed = replacing(renamed, "citations", citations)
	}
	renamed = replacing(renamed, "months", months)
	named, problems := load(p.Source.Pos.File, renamed, p.Names)
	if len(problems) > 0 {
		return p, problems.Err()
	}
	named.Title = lang.T(strings.Trim(named.Title.ZH, "《》"), strings.Trim(named.Title.EN, "《》"))
	named.titled = title != nil
	named.Source, named.Examples, named.BuiltIn, named.naming = p.Source, p.Examples, p.BuiltIn, naming.String()
	return named, nil
}

// monthsIn returns a policy's months section for the rule that a company has chosen. It
// is nil if there is no choice, or a faulty one, which is reported with the other inputs.
func (p *Policy) monthsIn(typed *source.Node) *source.Node {
	d, n := p.Def(p.NamedBy.Name+".months"), typed.Get("months")
	if d == nil || n == nil {
		return nil
	}
	rule, err := d.Read(n)
	if err != nil || rule.Word == "" {
		return nil
	}
	field := func(key, text string) source.Field {
		return source.Field{Key: key, Pos: n.Pos, Value: &source.Node{Kind: source.Scalar, Text: text, Pos: n.Pos}}
	}
	return &source.Node{Kind: source.Map, Pos: n.Pos, Fields: []source.Field{field("starts", rule.Word), field("article", "post_change")}}
}

// replacing returns a copy of a mapping with another value for one of its keys.
// A nil value changes nothing.
func replacing(mapping *source.Node, key string, value *source.Node) *source.Node {
	changed := extensible(mapping)
	for i, f := range changed.Fields {
		if value != nil && strings.EqualFold(f.Key, key) {
			changed.Fields[i].Value = value
		}
	}
	return changed
}

// Titled reports whether Title is that of the policy's text. It is not while a
// policy that a company names still has the program's description for its title.
func (p *Policy) Titled() bool { return p.NamedBy == nil || p.titled }
