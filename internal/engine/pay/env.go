package pay

import (
	"cmp"
	"slices"

	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/policy"
)

// env is where a formula is being evaluated.
type env struct {
	*calculation
	rule  *policy.Def // the rule or check that it belongs to
	home  *Scope      // of that rule
	scope *Scope      // home, or the row that a SUM has reached
	reads *reads      // where to record what the formula reads; nil if nothing asks
}

func (c *calculation) ruleEnv(s *Scope, rule *policy.Def) env {
	return env{calculation: c, rule: rule, home: s, scope: s}
}

// recording returns the env with its reads going to r.
func (e env) recording(r *reads) env {
	e.reads = r
	return e
}

func (e env) Get(ref formula.Ref) (formula.Operand, error) {
	f := e.find(ref)
	if ref.Shift != formula.Here && f.Scope == nil {
		return nil, e.unknown(ref, f)
	}
	if err := e.demand(f); err != nil {
		return nil, err
	}
	e.reads.addValue(f)
	// Among several rows a figure keeps its own name, which is true of them all.
	if s := f.Scope; s == nil || e.home.at(s.Level) == s || len(s.Parent.rows[s.Level.List]) == 1 {
		return f.Line(), nil
	}
	return f, nil
}

// find returns the figure that ref means. If that is in a year or a row that is
// not there, the figure has no Scope.
func (e env) find(ref formula.Ref) *Figure {
	d, s := e.Policy.Def(ref.Name), e.scope
	switch ref.Shift {
	case formula.Previous:
		f := e.recalled(d, s, e.Year-ref.By)
		f.dated = true
		return f
	case formula.ThatYear:
		if s.Year != e.Year {
			return e.recalled(d, s, s.Year)
		}
		if owner := s.Owner(); owner != nil {
			s = e.Person(owner.ID)
		}
	case formula.RowAbove:
		if s.Index < ref.By {
			return &Figure{Def: d}
		}
		s = s.Parent.rows[s.Level.List][s.Index-ref.By]
	}
	return e.figure(s.at(d.Level), d)
}

func (e env) unknown(ref formula.Ref, f *Figure) error {
	if ref.Shift == formula.RowAbove {
		return &formula.Fault{Code: "no-such-entry", Message: lang.F("上方不足%d行", "there are not %d rows above", ref.By),
			Hint: lang.T("请先用 GIVEN(ROW_ABOVE(…)) 判断。", "Ask GIVEN(ROW_ABOVE(…)) first.")}
	}
	e.lack(f, e.scope)
	return errReported
}

func (e env) Given(ref formula.Ref) (bool, lang.Text, error) {
	d := e.Policy.Def(ref.Name)
	if d.Input != nil && d.Kind == "" {
		s := e.scope.at(d.Level)
		return s.Row.Entries[d] != nil || len(s.rows[d]) > 0 && d.Input.Derived, d.Label, nil
	}
	if d.Bands != nil {
		return true, d.Label, nil
	}
	if ref.Shift == formula.Here && e.absent(e.scope.at(d.Level), d) {
		return false, d.Label, nil
	}
	f := e.find(ref)
	if f.failed || !f.Known() && ref.Shift == formula.Here && slices.Contains(f.Scope.Row.Pending, d) {
		return false, d.Label, cmp.Or(e.demand(f), errReported)
	}
	e.reads.addPresence(f)
	return f.Known() && f.Origin != Defaulted && f.Origin != Inapplicable, f.Caption(), nil
}

func (e env) Rows(list string) []formula.Env {
	rows := e.scope.Rows(list)
	each, envs := make([]env, len(rows)), make([]formula.Env, len(rows))
	for i, row := range rows {
		each[i] = env{e.calculation, e.rule, e.home, row, e.reads}
		envs[i] = &each[i]
	}
	return envs
}

func (e env) Scratch() *formula.Scratch { return e.scratch }

func (e env) Bands(table string) *formula.Bands { return e.Policy.Def(table).Bands }
