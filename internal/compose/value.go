package compose

import (
	"fmt"
	"reflect"
	"strconv"
	"strings"
	"text/template"
	"unicode/utf8"

	"nianxin/internal/diag"
	"nianxin/internal/doc"
	"nianxin/internal/lang"
)

// Value is something that a template can print, as are a string, an int, a
// lang.Text and a doc.Passage. One with a method IsZero is false in a condition
// when that says so.
type Value interface{ Passage() doc.Passage }

// Bar is a Value that a chart can draw.
type Bar interface {
	Value
	Size() int64
}

// Gap is a fact that a paper needs and the inputs lack.
type Gap struct {
	Label lang.Text
	Key   string   // the input's name
	Pos   diag.Pos // where to enter it
}

// Passage is the gap's label. A paper prints it as a highlighted blank.
func (g Gap) Passage() doc.Passage { return doc.Plain(g.Label) }

// IsZero makes a gap false in a condition, so that a fact can be optional.
func (Gap) IsZero() bool { return true }

// Anchor names the heading, paragraph or row in which it is printed.
type Anchor string

// slot is what an action came to. At most one field is set, except that a Bar
// also has its text.
type slot struct {
	text   doc.Passage
	bar    Bar
	gap    *Gap
	anchor Anchor
	paper  *Paper
}

type slots []slot

// A slot is printed as its number between two control codes, which no template
// can hold.
const (
	putFunc   = "_put"
	slotOpen  = '\x01'
	slotClose = '\x02'
)

func (s *slots) put(value any) (string, error) {
	var next slot
	var err error
	switch v := value.(type) {
	case Gap:
		next.gap = &v
	case Anchor:
		next.anchor = v
	case *Paper:
		next.paper = v
	default:
		next.bar, _ = value.(Bar)
		next.text, err = passageOf(value)
	}
	*s = append(*s, next)
	return string(slotOpen) + strconv.Itoa(len(*s)-1) + string(slotClose), err
}

func passageOf(value any) (doc.Passage, error) {
	switch v := value.(type) {
	case nil:
		return doc.Passage{}, nil
	case Gap:
		return doc.Passage{}, fmt.Errorf("%s may be missing, and so must be printed on its own", v.Key)
	case Value:
		return v.Passage(), nil
	case doc.Passage:
		return v, nil
	case lang.Text:
		return doc.Plain(v), nil
	case int:
		return doc.Plain(lang.Same(strconv.Itoa(v))), nil
	}
	if v := reflect.ValueOf(value); v.Kind() == reflect.String {
		return doc.Plain(lang.Same(v.String())), nil
	}
	return doc.Passage{}, fmt.Errorf("a %T cannot be printed", value)
}

func (s *Set) funcs() template.FuncMap {
	return template.FuncMap{
		"term":     s.Term,
		"given":    given,
		"not":      func(value any) bool { truth, _ := template.IsTrue(given(value)); return !truth },
		"list":     lang.List,
		"sentence": sentence,
		"clause":   clause,
		"capital":  capital,
		"br":       func() string { return "\n" },
		"anchor":   func(name string) Anchor { return Anchor(name) },
		"link":     func(paper string, value any) (doc.Passage, error) { return link(doc.Link{Paper: paper}, value) },
		"file":     func(name string, value any) (doc.Passage, error) { return link(doc.Link{File: name}, value) },
	}
}

// given is the value, or nothing if that is empty.
func given(value any) any {
	if v, ok := value.(interface{ IsZero() bool }); ok && v.IsZero() {
		return nil
	}
	return value
}

func link(to doc.Link, value any) (doc.Passage, error) {
	p, err := passageOf(value)
	return Linked(lang.T(p.ZH.String(), p.EN.String()), to), err
}

// Linked is a text that leads somewhere.
func Linked(text lang.Text, to doc.Link) doc.Passage {
	p := doc.Plain(text)
	if !text.IsZero() {
		p.ZH[0].Link, p.EN[0].Link = to, to
	}
	return p
}

// sentence ends a user's words with a full stop, unless they have one.
func sentence(value any) (any, error) {
	return reworded(value, func(words string) string {
		last, _ := utf8.DecodeLastRuneInString(strings.TrimRight(words, `”’"'`))
		switch {
		case words == "" || strings.ContainsRune("。！？….!?", last):
			return words
		case doc.HasChinese(words):
			return words + "。"
		}
		return words + "."
	})
}

// clause takes the full stop off a sentence, so that something can follow.
func clause(value any) (any, error) {
	return reworded(value, func(words string) string {
		return strings.TrimSuffix(strings.TrimSuffix(words, "。"), ".")
	})
}

// capital starts English words with a capital letter, so that a clause can stand alone.
func capital(value any) (any, error) {
	return reworded(value, func(words string) string {
		_, size := utf8.DecodeRuneInString(words)
		return strings.ToUpper(words[:size]) + words[size:]
	})
}

func reworded(value any, change func(string) string) (any, error) {
	if _, missing := value.(Gap); missing {
		return value, nil
	}
	p, err := passageOf(value)
	return lang.T(change(strings.TrimSpace(p.ZH.String())), change(strings.TrimSpace(p.EN.String()))), err
}
