package formula

import (
	"slices"

	"nianxin/internal/base/lang"
)

func evalHas(env Env, e *Expr) (*Step, error) {
	s, found, err := findWord(env, e)
	if err == nil {
		s.Value = truth(found.Kind == Text || found.Word != "")
	}
	return s, err
}

func wordHas(s *Step, _ wording) phrase {
	if len(s.Args) == 0 {
		return atom(stated(s.label, lang.T("无", "none")))
	}
	return atom(stated(s.label, s.Args[0].Value.Display()))
}

func evalFirst(env Env, e *Expr) (*Step, error) {
	s, found, err := findWord(env, e)
	if err == nil {
		s.Value = new(found)
	}
	return s, err
}

func wordFirst(s *Step, w wording) phrase {
	if w == labels {
		return atom(s.label)
	}
	return figure(*s.Value)
}

// checkWords is the check of a function that looks for words in a choice or a list of them.
func checkWords(gives Class) func(checker, *Expr) Type {
	return func(c checker, e *Expr) Type {
		notWord := func(arg *Expr) bool { return arg.Value.Kind != Choice }
		if len(e.Args) < 2 || e.Args[0].Op != OpRef || slices.ContainsFunc(e.Args[1:], notWord) {
			return c.misused(e)
		}
		t := c.typeOf(e.Args[0])
		if t.Class != Textual && t.Class != Words && t.Class != Unknown {
			c.mismatch(e.Args[0], Textual, t.Class)
		}
		for _, word := range e.Args[1:] {
			c.checkSpelling(word, t)
		}
		return Type{Class: gives}
	}
}

// findWord returns the first entry that is one of the words, or else the empty
// word. An input that was left out has no entries.
func findWord(env Env, e *Expr) (*Step, Value, error) {
	none := Value{Kind: Choice, Text: lang.T("无", "none")}
	present, label, err := env.Given(e.Args[0].Ref)
	s := env.Scratch().step(Step{Expr: e, label: label})
	if err != nil || !present {
		return s, none, err
	}
	if s.Args, err = evalAll(env, e.Args[:1]); err != nil {
		return nil, none, err
	}
	entries := s.Args[0].Value.Items
	if s.Args[0].Value.Kind != List {
		entries = []Value{*s.Args[0].Value}
	}
	for _, entry := range entries {
		if slices.ContainsFunc(e.Args[1:], func(word *Expr) bool { return word.Value.Word == entry.spelling() }) {
			return s, entry, nil
		}
	}
	return s, none, nil
}
