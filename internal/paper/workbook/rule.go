package workbook

import (
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
)

// figure returns the line that formulas read for d, or a line for each item of a list.
func (b *book) figure(d *policy.Def) []*line {
	if b.figures[d] == nil {
		if d.Rule != nil {
			b.figures[d] = []*line{b.rule(d)}
		} else {
			b.figures[d] = b.read(d)
		}
	}
	return b.figures[d]
}

func (b *book) rule(d *policy.Def) *line {
	t, r := translator{b, d, d.Level}, d.Rule
	branch := func(e *formula.Expr) code {
		if e == nil {
			return quote(none)
		}
		return t.roundToKind(e, t.part(e, 3))
	}
	l := &line{def: d, level: d.Level, role: rule, label: d.Label, kind: d.Kind}
	switch {
	case r.Formula == nil:
		l.code, l.mayBeNone = branch(r.Otherwise), r.Otherwise == nil
	case r.When == nil:
		l.code = branch(r.Formula)
	default:
		l.code, l.mayBeNone = call("IF", t.operand(r.When, 3), branch(r.Formula), branch(r.Otherwise)), r.Otherwise == nil
	}
	return b.add(l, func(s *pay.Scope) outcome {
		f := s.Figure(d.Name)
		return outcome{Value: f.Value(), failed: f.Origin == pay.Missing}
	})
}

// applies is GIVEN of a rule.
func (b *book) applies(d *policy.Def) code {
	if d.Rule.Formula == nil || d.Rule.When == nil {
		return truth(d.Rule.Formula != nil)
	}
	if b.presence[d] == nil {
		t := translator{b, d, d.Level}
		b.presence[d] = t.step(lang.T("是否适用", "whether it applies"), d.Rule.When, t.part(d.Rule.When, 1))
	}
	return b.valueOrError(b.presence[d])
}
