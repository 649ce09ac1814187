package policy

import (
	"cmp"
	"strings"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/read/source"
)

// Check is something that the policy requires of a year.
type Check struct {
	Key      string // unique in the policy
	ID       string // of its findings; several checks may share one
	Pos      diag.Pos
	Per      *Level
	Severity Severity
	Label    lang.Text // the requirement, as the compliance list states it
	Article  lang.Text
	Applies  *formula.Expr // nil if it always does
	When     *formula.Expr // holds where there is a finding
	Event    bool          // When is the event that the label governs, so where it does not hold nothing was tested
	Message  Message
	Hint     lang.Text     // for whoever keeps the files, and so in no paper that is signed
	Mend     lang.Text     // the change to the files that settles a finding, if no answer can
	Takes    *formula.Expr // what a cap takes off the person's pay; nil of any other check
	Summary  lang.Text     // of a cap: its finding without anyone's figures
	AsRule   *Def          // how a message names it when one of its formulas fails
}

// Severity is what a finding needs before the papers can be final.
type Severity string

// The levels of finding.
const (
	Breach  Severity = "breach"  // an exception, with the body that approved it
	Explain Severity = "explain" // a written reason
	Note    Severity = "note"    // nothing
	Refusal Severity = "error"   // the inputs make no sense together, and nothing is calculated
)

// Message is a sentence with figures in it: "the average is {average}".
type Message struct {
	ZH, EN []Piece
}

// Piece is fixed words, followed by a formula's value unless it ends the sentence.
type Piece struct {
	Words   string
	Formula *formula.Expr
}

func (l *loader) check(f source.Field) {
	e := l.open(f.Value, f.Pos, "id", "per", "level!", "label!", "article!", "applies", "event", "when!", "message!", "hint", "mend", "needs", "takes", "summary")
	if name := strings.ToLower(e.word("needs")); name != "" && l.Def(name) == nil && (l.citations[name] == nil || e.article("needs").IsZero()) {
		return // the policy has no such rule to check
	}
	c := &Check{
		Key: strings.ToLower(f.Key), Pos: f.Pos, Per: e.per(), Label: e.text("label"), Article: e.article("article"), Hint: e.text("hint"), Mend: e.text("mend"),
		Severity: Severity(e.oneOf("level", string(Breach), string(Explain), string(Note), string(Refusal))),
	}
	c.ID = cmp.Or(strings.ToLower(e.word("id")), c.Key)
	c.AsRule = &Def{Name: c.Key, Pos: c.Pos, Label: c.Label, Article: c.Article}
	c.Applies = e.formula("applies", c.Per, formula.Logical, nil)
	c.When = e.formula("when", c.Per, formula.Logical, nil)
	c.Event = e.flag("event")
	c.Message = l.message(e.node.Get("message"), c.Per)
	c.Takes, c.Summary = e.formula("takes", c.Per, formula.Numeric, nil), e.text("summary")
	for _, pair := range [][2]string{{"takes", "summary"}, {"summary", "takes"}} {
		if e.has(pair[0]) && !e.has(pair[1]) {
			e.missing(pair[1])
		}
	}
	if c.Severity == Refusal && !e.has("hint") {
		e.missing("hint")
	}
	l.Checks = append(l.Checks, c)
}

func (l *loader) message(n *source.Node, level *Level) Message {
	text := l.bilingual(n)
	pieces := func(sentence string) (pieces []Piece) {
		for sentence != "" {
			words, rest, found := strings.Cut(sentence, "{")
			piece := Piece{Words: words}
			inside, after, closed := strings.Cut(rest, "}")
			if found && !closed {
				l.problems.Add(n.Pos, "formula-syntax", lang.T("花括号没有闭合", "a brace is never closed"),
					lang.T("文字中的数值写作 {名称}。", "Write a figure in a sentence as {name}."))
			} else if found {
				piece.Formula = l.parseFormula(inside, n, level, formula.Unknown, nil)
			}
			pieces, sentence = append(pieces, piece), after
		}
		return pieces
	}
	return Message{pieces(text.ZH), pieces(text.EN)}
}
