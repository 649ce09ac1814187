package formula

import (
	"slices"

	"nianxin/internal/base/lang"
)

// Glossary gives the words for what a formula names.
type Glossary interface {
	Label(name string) lang.Text
	// Choice is the label of one of the words that a name can be.
	Choice(name, word string) lang.Text
}

// Describe puts a formula that has passed Check into words, with all its
// branches. A Step, in contrast, words only what happened in one calculation.
func (e *Expr) Describe(g Glossary) lang.Text { return e.describe(g).Text }

func (e *Expr) describe(g Glossary) phrase {
	if e.function.wordFormula == nil {
		return e.function.pattern.fill(descriptions(e.Args, g, comparing))
	}
	return e.function.wordFormula(e, g)
}

func descriptions(exprs []*Expr, g Glossary, operator precedence) []lang.Text {
	texts := make([]lang.Text, len(exprs))
	for i, e := range exprs {
		texts[i] = e.describe(g).within(operator)
	}
	return texts
}

func describeLiteral(e *Expr, _ Glossary) phrase { return figure(e.Value) }

func describeReference(e *Expr, g Glossary) phrase {
	label := g.Label(e.Ref.Name)
	switch ref := e.Ref; {
	case ref.Shift == Previous && ref.By == 1:
		label = lang.F("上年的%s", "%s, last year", label)
	case ref.Shift == Previous:
		label = lang.F("%d年前的%s", "%[2]s, %[1]d years back", ref.By, label)
	case ref.Shift == ThatYear:
		label = lang.F("当年的%s", "%s, that year", label)
	case ref.Shift == RowAbove:
		label = lang.F("往前第%d项的%s", "%[2]s, %[1]d row(s) up", ref.By, label)
	}
	return atom(label)
}

func describeNegation(e *Expr, g Glossary) phrase {
	return phrase{lang.F("−%s", "−%s", e.Args[0].describe(g).within(negating)), adding}
}

// describeInfix words an operator. A word that is compared with a name goes by its label.
func describeInfix(sign string, binds precedence) func(*Expr, Glossary) phrase {
	return func(e *Expr, g Glossary) phrase {
		a, b := e.Args[0], e.Args[1]
		sides := []lang.Text{a.describe(g).within(binds), b.describe(g).within(binds + 1)}
		if a.Op == OpRef && b.Value.Kind == Choice {
			sides[1] = g.Choice(a.Ref.Name, b.Value.Word)
		}
		return phrase{lang.Join(sides, lang.Same(" "+sign+" ")), binds}
	}
}

func describeBranches(e *Expr, g Glossary) phrase {
	var cases []lang.Text
	for args := range slices.Chunk(e.Args, 2) {
		value := args[len(args)-1].describe(g).within(listing + 1)
		if len(args) == 1 || args[0].Op == OpLiteral && args[0].Value.Yes {
			cases = append(cases, lang.F("否则为%s", "otherwise %s", value))
			break
		}
		cases = append(cases, lang.F("若%s，为%s", "if %s: %s", args[0].describe(g).within(listing+1), value))
	}
	return phrase{lang.Join(cases, lang.T("；", "; ")), listing}
}

func describeJoined(zh, en string) func(*Expr, Glossary) phrase {
	return func(e *Expr, g Glossary) phrase {
		return phrase{lang.Join(descriptions(e.Args, g, comparing), lang.T(zh, en)), joining}
	}
}

// describeWords fills a pattern with a name and the words that are looked for in it.
func describeWords(p pattern) func(*Expr, Glossary) phrase {
	return func(e *Expr, g Glossary) phrase {
		var words []lang.Text
		for _, word := range e.Args[1:] {
			words = append(words, g.Choice(e.Args[0].Ref.Name, word.Value.Word))
		}
		return p.fill([]lang.Text{e.Args[0].Describe(g), lang.Join(words, lang.T("、", ", "))})
	}
}

func describeAggregate(zh, en string) func(*Expr, Glossary) phrase {
	return func(e *Expr, g Glossary) phrase {
		name, args := lang.T(zh, en), descriptions(e.Args, g, joining)
		switch {
		case e.OfNumbers() && len(args) == 3:
			return applied(name, lang.F("%s，从%s至%s", "%s, from %s to %s", args[0], args[1], args[2]))
		case e.Over && len(args) == 3:
			return applied(name, lang.F("“%s”中各项的%s，限于：%s", "%[2]s for each of %[1]s where %[3]s", args[0], args[1], args[2]))
		case e.Over:
			return applied(name, lang.F("“%s”中各项的%s", "%[2]s for each of %[1]s", args[0], args[1]))
		}
		return applied(name, args...)
	}
}

func describeCount(e *Expr, g Glossary) phrase {
	args := descriptions(e.Args, g, joining)
	if len(args) == 1 {
		return atom(lang.F("“%s”的项数", "number of %s", args[0]))
	}
	return atom(lang.F("“%s”的项数（限于：%s）", "number of %s (where %s)", args[0], args[1]))
}

func describeInterpolate(e *Expr, g Glossary) phrase {
	args := descriptions(e.Args, g, comparing)
	var points []lang.Text
	if e.Over {
		points = []lang.Text{lang.F("“%s”中各项的%s对应%s", "for each of %s, %s gives %s", args[1], args[2], args[3])}
	} else {
		for point := range slices.Chunk(args[1:], 2) {
			points = append(points, lang.F("%s对应%s", "%s gives %s", point[0], point[1]))
		}
	}
	return applied(lang.F("按%s线性插值", "interpolated at %s", args[0]), append(points, lang.T("两端以外取端点值", "flat beyond the ends"))...)
}
