package formula

import (
	"cmp"
	"slices"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
)

// checkAggregate accepts numbers; a list of numbers and perhaps two positions
// in it; or a list of rows, a value and perhaps a condition.
func checkAggregate(c checker, e *Expr) Type {
	if c, e.Over = c.inside(e.Args[0]); !e.Over {
		switch first := c.typeOf(e.Args[0]).Class; {
		case first == Numbers && (e.Args[0].Op != OpRef || len(e.Args) != 1 && len(e.Args) != 3):
			return c.misused(e)
		case first != Numbers && first != Numeric && first != Unknown:
			c.mismatch(e.Args[0], Numeric, first)
		}
		for _, arg := range e.Args[1:] {
			c.expect(arg, Numeric)
		}
		return Type{Class: Numeric}
	}
	if len(e.Args) < 2 || len(e.Args) > 3 {
		return c.misused(e)
	}
	c.expect(e.Args[1], Numeric)
	if len(e.Args) == 3 {
		c.expect(e.Args[2], Logical)
	}
	return Type{Class: Numeric}
}

// aggregate is the evaluation of a function that combines its arguments, or
// the rows that meet a condition.
func aggregate(combine func(terms []*Step) *Value) func(Env, *Expr) (*Step, error) {
	return func(env Env, e *Expr) (*Step, error) {
		s := env.Scratch().step(Step{Expr: e})
		var err error
		if e.Over {
			s.Args, err = overRows(env, e.Args[0], e.Args[1], e.Args[2:])
		} else {
			s.Args, err = evalAll(env, e.Args)
		}
		if err != nil {
			return nil, err
		}
		if err := s.checkPositions(); err != nil {
			return nil, err
		}
		if len(s.terms()) == 0 && e.Op != "SUM" {
			return nil, &Fault{e.Offset, "no-rows",
				lang.F("%s 在 %s 中没有可计算的行", "%s has no row of %s to work on", e.Op, e.Args[0].Ref.Name),
				lang.T("请补充该列表，或用 when 限定此规则的适用条件。", "Fill in the list, or say with when that the rule does not apply then.")}
		}
		s.Value = combine(s.terms())
		return s, nil
	}
}

// OfNumbers reports whether e is an aggregate of a list of numbers.
func (e *Expr) OfNumbers() bool { return e.function.Sheet == AsAggregate && e.Args[0].Class == Numbers }

// checkPositions refuses a part of a list of numbers that is not there.
func (s *Step) checkPositions() error {
	if !s.Expr.OfNumbers() || len(s.Args) == 1 {
		return nil
	}
	list, first, last := s.Args[0], s.Args[1].Value, s.Args[2].Value
	from, wholeFirst := exact.Small(first.Num)
	to, wholeLast := exact.Small(last.Num)
	if wholeFirst && wholeLast && (to < from || from >= 1 && to <= len(list.Value.Items)) {
		return nil
	}
	return &Fault{s.Expr.Offset, "no-such-entry",
		lang.F("%s没有第%s至%s项", "%s has no entries %s to %s", list.Outcome(), first.Display(), last.Display()),
		lang.T("请补齐该列表。", "Complete the list.")}
}

// terms returns what an aggregate combines.
func (s *Step) terms() []*Step {
	if !s.Expr.OfNumbers() {
		return s.Args
	}
	var terms []*Step
	for i, item := range s.Args[0].Value.Items {
		if len(s.Args) == 1 || s.Args[1].Value.Int() <= i+1 && i+1 <= s.Args[2].Value.Int() {
			terms = append(terms, newLiteral(item, 0).constant)
		}
	}
	return terms
}

func sum(terms []*Step) *Value {
	total := exact.Int(0)
	for _, term := range terms {
		total = exact.Add(total, term.Value.Num)
	}
	return number(total)
}

func average(terms []*Step) *Value { return number(exact.Div(sum(terms).Num, exact.Int(len(terms)))) }
func lowest(terms []*Step) *Value  { return slices.MinFunc(terms, byValue).Value }
func highest(terms []*Step) *Value { return slices.MaxFunc(terms, byValue).Value }
func byValue(a, b *Step) int       { return exact.Compare(a.Value.Num, b.Value.Num) }

// overRows evaluates value in each row that meets the condition, if there is one.
func overRows(env Env, list, value *Expr, condition []*Expr) (terms []*Step, failure error) {
	rows := env.Rows(list.Ref.Name)
	terms = env.Scratch().list(len(rows))
	for _, row := range rows {
		met, err := evalAll(row, condition)
		if err == nil && (len(met) == 0 || met[0].Value.Yes) {
			var term *Step
			term, err = value.Eval(row)
			terms = append(terms, term)
		}
		failure = cmp.Or(failure, err)
	}
	return terms, failure
}

// wordTerms words a sum of no terms as its value, and any aggregate of one term
// as that term. Over rows, the labels are the same in each, so the first is passed to one.
func wordTerms(s *Step, w wording, one func(term phrase) phrase, several func(terms []*Step) phrase) phrase {
	terms, ofNumbers := s.effectiveArgs(), s.Expr.OfNumbers()
	if ofNumbers {
		terms = s.terms()
	}
	switch {
	case ofNumbers && w == labels && len(s.Args) == 1:
		return one(s.Args[0].phrase(w))
	case ofNumbers && w == labels:
		return one(atom(lang.F("%s（第%s至%s项）", "%s (nos. %s to %s)", s.Args[0].Formula(), s.Args[1].Value.Display(), s.Args[2].Value.Display())))
	case len(terms) == 0:
		return figure(*s.Value)
	case len(terms) == 1:
		return terms[0].phrase(w)
	case s.Expr.Over && w == labels:
		return one(terms[0].phrase(w))
	default:
		return several(terms)
	}
}

func added(terms []*Step, w wording) lang.Text {
	return lang.Join(append(phrases(terms[:1], w, adding), phrases(terms[1:], w, multiplying)...), lang.Same(" + "))
}

func wordSum(s *Step, w wording) phrase {
	return wordTerms(s, w,
		func(term phrase) phrase { return atom(lang.F("Σ %s", "Σ %s", term.within(atomic))) },
		func(terms []*Step) phrase { return phrase{added(terms, w), adding} })
}

func wordAverage(s *Step, w wording) phrase {
	return wordTerms(s, w,
		func(term phrase) phrase { return applied(lang.T("平均值", "average of"), term.Text) },
		func(terms []*Step) phrase {
			return phrase{lang.F("(%s) ÷ %d", "(%s) ÷ %d", added(terms, w), len(terms)), multiplying}
		})
}

// wordExtreme is the wording of MIN or MAX, which have one name for two terms and another for more.
func wordExtreme(ofTwo, ofMore lang.Text) func(*Step, wording) phrase {
	return func(s *Step, w wording) phrase {
		return wordTerms(s, w, func(term phrase) phrase { return applied(ofMore, term.Text) }, func(terms []*Step) phrase {
			if len(terms) == 2 {
				return applied(ofTwo, phrases(terms, w, comparing)...)
			}
			return applied(ofMore, phrases(terms, w, comparing)...)
		})
	}
}

func checkCount(c checker, e *Expr) Type {
	if c, e.Over = c.inside(e.Args[0]); !e.Over || len(e.Args) > 2 {
		return c.misused(e)
	}
	if len(e.Args) == 2 {
		c.expect(e.Args[1], Logical)
	}
	return Type{Class: Numeric}
}

func evalCount(env Env, e *Expr) (*Step, error) {
	rows, err := overRows(env, e.Args[0], newLiteral(Value{}, 0), e.Args[1:])
	if err != nil {
		return nil, err
	}
	_, label, err := env.Given(e.Args[0].Ref)
	return env.Scratch().step(Step{Expr: e, Value: Kept(Whole(len(rows))), label: label}), err
}

func wordCount(s *Step, w wording) phrase {
	switch {
	case w == labels && len(s.Expr.Args) == 1:
		return atom(lang.F("%s的项数", "%s, counted", s.label))
	case w == labels:
		return atom(lang.F("%s中符合条件的项数", "%s that qualify, counted", s.label))
	}
	return figure(*s.Value)
}
