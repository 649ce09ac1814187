package compose

import (
	"maps"
	"slices"
	"strings"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/read/source"
)

const glossaryFile = "glossary.yaml"

// Term returns an entry of the glossary.
func (s *Set) Term(key string) (lang.Text, error) {
	terms, err := s.glossary()
	if err != nil {
		return lang.Text{}, err
	}
	term, ok := terms[key]
	if !ok {
		return term, diag.New(diag.Pos{}, "unknown-term", lang.F("%s 中没有术语 %s", "%s has no term %s", s.pos(glossaryFile, 0).File, key),
			suggest(key, slices.Sorted(maps.Keys(terms))))
	}
	return term, nil
}

// readGlossary lays a user's terms over the built-in ones, so that their
// glossary keeps working when a later release adds a term. The name in a paper's
// front matter is a term too, but that of a user's new paper never replaces one.
func (s *Set) readGlossary() (map[string]lang.Text, error) {
	terms := map[string]lang.Text{}
	var problems diag.List
	if s.base != nil {
		standard, err := s.base.glossary()
		problems.Take(err)
		maps.Copy(terms, standard)
	}
	add := func(key string, value *source.Node) {
		term := lang.Text{ZH: value.Text}
		for _, f := range value.Fields {
			switch strings.ToLower(f.Key) {
			case "zh":
				term.ZH = f.Value.Text
			case "en":
				term.EN = f.Value.Text
			}
		}
		if term.ZH == "" || term.EN == "" && (s.edition != lang.Chinese || len(value.Fields) > 1) || len(value.Fields) > 2 {
			problems.Add(value.Pos, "bad-term", lang.T("此处须同时有中文和英文", "this needs its Chinese and its English"),
				lang.T("应写作 {zh: 中文, en: English}；自己的模板只出中文文件的，请用 --lang zh。", "Write it as {zh: 中文, en: English}. If your own templates are in Chinese alone, use --lang zh."))
		}
		terms[key] = term
	}
	if _, replaced := s.own[glossaryFile]; replaced || s.base == nil {
		text, _ := s.read(glossaryFile)
		root, err := source.Parse(s.pos(glossaryFile, 0).File, []byte(text))
		if err != nil {
			return nil, err
		}
		if root.Kind != source.Map && root.Kind != source.Blank {
			add("", &source.Node{Pos: root.Pos})
		}
		for _, f := range root.Fields {
			add(f.Key, f.Value)
		}
	}
	for _, paper := range s.Papers() {
		before, taken := terms[paper]
		front, err := s.FrontMatter(paper)
		if name := front.Get("name"); !problems.Take(err) && name != nil && !s.inherits(paper, "name") {
			add(paper, name)
		}
		if taken && !slices.Contains(Names(), paper+".md") {
			terms[paper] = before
		}
	}
	return terms, problems.Err()
}
