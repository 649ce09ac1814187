package policy

import (
	"nianxin/internal/diag"
	"nianxin/internal/formula"
	"nianxin/internal/source"
)

// Condition reads a condition that is not part of the policy, but is written in
// its names at the given level. Messages call it origin.
func (p *Policy) Condition(origin, text string, level *Level) (*formula.Expr, error) {
	l := &loader{Policy: p}
	expr := l.parseFormula(text, &source.Node{Text: text, Pos: diag.Pos{File: origin, Line: 1, Excerpt: text}}, level, formula.Logical, nil)
	l.checkFormulas()
	return expr, l.problems.Err()
}
