package compose

import (
	"regexp"
	"slices"
	"strings"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/read/source"
)

// frontMatter matches the YAML between two lines of --- that opens a paper.
var frontMatter = regexp.MustCompile(`(?s)\A\s*---[ \t]*\n(.*?\n)??---[ \t]*(\n|\z)`)

// conditionName is the define that a paper's "when" becomes.
const conditionName = "_when"

// FrontMatter returns the keys at the top of a paper's template. Those that a
// replacement leaves out are its built-in namesake's.
func (s *Set) FrontMatter(name string) (*source.Node, error) {
	return s.fronts.get(name, func() (*source.Node, error) {
		front, err := s.ownFrontMatter(name + ".md")
		if err != nil || s.base == nil || standsAlone(front) {
			return front, err
		}
		if replaced := front.Get("replaces"); replaced != nil && (replaced.Text != name || !IsBuiltIn(name)) {
			return nil, diag.New(replaced.Pos, "unknown-template", lang.F("本文件不能替换“%s”", "this file cannot replace “%s”", replaced.Text),
				lang.F("如要替换内置文件，请将本文件改名为 %s.md；如是新增文件，请删去此行，并另取名称。",
					"To replace a built-in paper, call this file %s.md. To add a paper, remove this line and give it a name of its own.", replaced.Text))
		}
		standard, err := s.base.FrontMatter(name)
		if err != nil {
			return nil, err
		}
		inherited := slices.DeleteFunc(slices.Clone(standard.Fields), func(f source.Field) bool { return front.Get(f.Key) != nil })
		front.Fields = append(front.Fields, inherited...)
		return front, nil
	})
}

// standsAlone reports whether front matter has all that a new paper needs, and claims to replace none.
func standsAlone(front *source.Node) bool {
	return front.Get("name") != nil && front.Get("readers") != nil && front.Get("step") != nil && front.Get("replaces") == nil
}

// IsAdded reports whether a paper is a user's own, and no version of a built-in one.
// Its file name cannot tell, since a later release may add a paper of that name.
func (s *Set) IsAdded(paper string) bool {
	if _, own := s.own[paper+".md"]; !own {
		return false
	}
	front, err := s.ownFrontMatter(paper + ".md")
	return err == nil && standsAlone(front)
}

// IsBuiltIn reports whether the program has a paper's template of that name.
func IsBuiltIn(paper string) bool { return slices.Contains(Names(), paper+".md") }

// Export returns one of the Names for a user to change. A paper says which one it replaces.
func Export(file string) string {
	text, _ := BuiltIn().read(file)
	if !isPaper(file) || !frontMatter.MatchString(text) {
		return text
	}
	return strings.Replace(text, "---\n", "---\nreplaces: "+strings.TrimSuffix(file, ".md")+"\n", 1)
}

func (s *Set) ownFrontMatter(file string) (*source.Node, error) {
	text, _ := s.read(file)
	return source.Parse(s.pos(file, 0).File, []byte(strings.TrimSuffix(strings.TrimRight(frontMatter.FindString(text), " \t\n"), "---")))
}

// inherits reports whether a key of a user's paper is its built-in namesake's.
func (s *Set) inherits(paper, key string) bool {
	if s.base == nil {
		return false
	}
	front, _ := s.FrontMatter(paper) // the caller has read both
	standard, _ := s.base.FrontMatter(paper)
	return front.Get(key) == standard.Get(key)
}

// body returns a template with its front matter blanked, so that lines keep
// their numbers, and with its "when" as a define on the line where it stood.
func (s *Set) body(paper, text string) (string, error) {
	front, err := s.FrontMatter(paper)
	if err != nil {
		return "", err
	}
	head := frontMatter.FindString(text)
	lines := make([]string, 1+strings.Count(head, "\n"))
	if when := front.Get("when"); when != nil && when.Kind != source.Blank {
		line := 0
		if !s.inherits(paper, "when") {
			line = when.Pos.Line - 1
		}
		lines[line] = `{{define "` + conditionName + `"}}{{if ` + strings.ReplaceAll(when.Text, "\n", " ") + `}}yes{{end}}{{end}}`
	}
	return strings.Join(lines, "\n") + text[len(head):], nil
}

// Applies reports whether the data meet the condition in a paper's "when". A
// paper without one always applies.
func (s *Set) Applies(name string, data any) (bool, error) {
	paper, err := s.template(name)
	if err != nil {
		return false, err
	}
	condition := paper.Lookup(paper.Name() + "#" + conditionName)
	if condition == nil {
		return true, nil
	}
	var answer strings.Builder
	if err := condition.Execute(&answer, data); err != nil {
		return false, s.templateError(err)
	}
	return answer.Len() > 0, nil
}
