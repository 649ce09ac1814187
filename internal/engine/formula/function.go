package formula

import (
	"slices"

	"nianxin/internal/base/lang"
)

// Function is all that the program knows of a function or an operator. The
// entries are in table.go.
type Function struct {
	Name  string
	Usage string // lists the ways to call it, with " / " between them
	Doc   string // is its line in docs/formulas.md
	Sheet SheetForm
	Yield Yield

	check func(c checker, e *Expr) Type
	eval  func(env Env, e *Expr) (*Step, error)

	// wordStep puts one calculation into words. wordFormula puts the formula into words,
	// with all its branches. The pattern stands in for either that is nil.
	wordStep    func(s *Step, w wording) phrase
	wordFormula func(e *Expr, g Glossary) phrase
	pattern     pattern

	// expand is set, in place of all but the name, usage and doc, in a function
	// that is short for something else. It returns nil if the call is misused.
	expand func(call *Expr) *Expr
}

// SheetForm names the way in which the workbook writes a function.
type SheetForm int

// The first three forms call the spreadsheet's function of the same name, which must mean the same.
const (
	AsCall         SheetForm = iota + 1 // with the arguments as they are
	AsRoundingCall                      // for a result that jumps, as INT's does: the first argument is rounded to remove floating-point error; the others are whole numbers
	AsDateCall                          // with a date, and then whole numbers

	// Each of the rest serves particular functions, and has a case in internal/paper/workbook/translate.go.
	// A function that a spreadsheet lacks needs a new one, or expand.
	AsLiteral
	AsReference
	AsNegation
	AsInfix
	AsPower
	AsComparison
	AsBranches
	AsShortCircuit
	AsQuantifier
	AsAggregate
	AsRowCount
	AsPresence
	AsWordTest
	AsFirstWord
	AsListItem
	AsBandLookUp
	AsInterpolation
	AsPoolShare
)

// Yield says how a function's result relates to its arguments. From it the
// workbook knows where a spreadsheet's binary numbers need rounding.
type Yield int

// The kinds of result.
const (
	Unrelated     Yield = iota + 1 // nothing is known of its unit or its places
	WholeNumber                    // it has no fraction
	WholeFen                       // it has no fraction of a fen
	Rounded                        // it has no floating-point error: it was typed, or just rounded
	LikeArguments                  // it is a sum of the arguments, or one of them, and so has their unit and places
	Scaled                         // it has the arguments' unit, and may have more places
	Quotient                       // it has the first argument's unit, unless the second cancels it
)

// Functions lists the functions in the order of the docs.
func Functions() []*Function { return slices.Clone(functions) }

// Function returns the entry of the expression's function or operator.
func (e *Expr) Function() *Function { return e.function }

func (f *Function) call(offset int, args ...*Expr) *Expr {
	return &Expr{Op: f.Name, Args: args, Offset: offset, function: f}
}

// signature is the check of a function that gives the first class and takes the others.
func signature(gives Class, takes ...Class) func(checker, *Expr) Type {
	return func(c checker, e *Expr) Type {
		if len(e.Args) != len(takes) {
			return c.misused(e)
		}
		for i, arg := range e.Args {
			c.expect(arg, takes[i])
		}
		return Type{Class: gives}
	}
}

// eager evaluates all of a function's arguments, and then calls compute, which finds them in s.Args.
func eager(compute func(s *Step) (*Value, error)) func(Env, *Expr) (*Step, error) {
	return func(env Env, e *Expr) (*Step, error) {
		args, err := evalAll(env, e.Args)
		if err != nil {
			return nil, err
		}
		s := env.Scratch().step(Step{Expr: e, Args: args})
		if s.Value, err = compute(s); err != nil {
			return nil, err
		}
		return s, nil
	}
}

// pattern is a wording that a function's arguments fill in.
type pattern struct {
	binds  precedence // says when the result needs brackets inside another wording; atomic if never
	zh, en string
}

func (p pattern) fill(texts []lang.Text) phrase {
	args := make([]any, len(texts))
	for i, text := range texts {
		args[i] = text
	}
	return phrase{lang.F(p.zh, p.en, args...), p.binds}
}
