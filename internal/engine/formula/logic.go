package formula

import (
	"slices"

	"nianxin/internal/base/lang"
)

func checkConditions(c checker, e *Expr) Type {
	for _, condition := range e.Args {
		c.expect(condition, Logical)
	}
	return Type{Class: Logical}
}

func checkQuantifier(c checker, e *Expr) Type {
	if c, e.Over = c.inside(e.Args[0]); !e.Over || len(e.Args) != 2 {
		return c.misused(e)
	}
	c.expect(e.Args[1], Logical)
	return Type{Class: Logical}
}

// evalUntil goes through conditions, or a list's rows, and stops at the first
// that comes out as decisive. So later ones may assume the earlier.
func evalUntil(decisive bool) func(Env, *Expr) (*Step, error) {
	return func(env Env, e *Expr) (*Step, error) {
		nth, n := func(i int) (*Step, error) { return e.Args[i].Eval(env) }, len(e.Args)
		if e.Over {
			rows := env.Rows(e.Args[0].Ref.Name)
			nth, n = func(i int) (*Step, error) { return e.Args[1].Eval(rows[i]) }, len(rows)
		}
		s := env.Scratch().step(Step{Expr: e, Value: truth(!decisive), Args: env.Scratch().list(n)})
		for i := range n {
			condition, err := nth(i)
			if err != nil {
				return nil, err
			}
			if condition.Value.Yes == decisive {
				s.Args, s.Value = append(s.Args[:0], condition), truth(decisive)
				break
			}
			s.Args = append(s.Args, condition)
		}
		return s, nil
	}
}

func wordConditions(s *Step, _ wording) phrase {
	if len(s.Args) == 0 {
		return atom(lang.T("列表为空", "the list is empty"))
	}
	return phrase{allOf(s.Args), comparing}
}

// allOf words several conditions as they turned out.
func allOf(conditions []*Step) lang.Text {
	return lang.Join(slices.Compact(phrases(conditions, both, comparing)), lang.T("；", "; "))
}

func not(s *Step) (*Value, error) { return truth(!s.Args[0].Value.Yes), nil }
