// Package formula is the language of policy files: spreadsheet arithmetic over
// named figures, exact, without loops, recursion or I/O.
//
// A formula is parsed, checked against the Names in reach, and evaluated in an
// Env. The result is a Step: the value together with its working. Each
// function is one entry in table.go.
package formula

import (
	"math/big"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
)

// Expr is a parsed formula: a literal, a reference, or an operation on Args.
type Expr struct {
	Op     string // OpLiteral, OpRef, an operator such as "<=", or a function's name
	Args   []*Expr
	Value  Value // of a literal
	Ref    Ref   // of a reference
	Over   bool  // the operation goes through the rows of a list; set by Check
	Class  Class // of its value; set by Check
	Offset int   // in characters from the start of the formula

	function *Function
	constant *Step // is the step of a literal, which is the same in every scope
}

// The Ops that are neither operators nor functions.
const (
	OpLiteral = "literal"
	OpRef     = "ref"
)

// Refs lists the figures that the formula names, in any branch.
func (e *Expr) Refs() []Ref {
	if e.Op == OpRef {
		return []Ref{e.Ref}
	}
	var refs []Ref
	for _, arg := range e.Args {
		refs = append(refs, arg.Refs()...)
	}
	return refs
}

// Ref names a figure, here or elsewhere.
type Ref struct {
	Name  string
	Shift Shift
	By    int // years back, or rows up
}

// Shift says where a Ref looks. Its values are the functions that spell it.
type Shift string

// The places that a reference can look.
const (
	Here     Shift = ""
	Previous Shift = "PREVIOUS"  // an earlier year
	ThatYear Shift = "THAT_YEAR" // the year of the term that the row stands for
	RowAbove Shift = "ROW_ABOVE" // an earlier row of the same list
)

// Env supplies the figures that a formula names.
type Env interface {
	Get(ref Ref) (Operand, error)
	// Given reports whether an input was entered, a rule applies, or an earlier
	// figure is known. It also returns the thing's label.
	Given(ref Ref) (bool, lang.Text, error)
	Rows(list string) []Env
	Bands(table string) *Bands
	// Share divides a pool among all to whom the rule at hand applies.
	Share(pool exact.Fen, weight Ref) (share exact.Fen, totalWeight *big.Rat, err error)
	// Scratch is nil if the steps are to be kept.
	Scratch() *Scratch
}

// Operand is a figure that a formula has used.
type Operand interface {
	Result() *Value
	// Caption names the figure in a working.
	Caption() lang.Text
	// Idle reports that the figure is the stand-in for a rule that did not apply.
	Idle() bool
}

// Step is an evaluated formula.
type Step struct {
	Expr    *Expr
	Value   *Value
	Operand Operand // of a reference
	Args    []*Step // what the value was made from; of a choice, only the branch taken
	Because []*Step // the conditions that chose the branch

	inapplicable bool
	label        lang.Text // of an input that may be absent
	*detail
}

// detail is what only evaluation could know, kept for the wording. A year has
// thousands of steps, and few of them need any.
type detail struct {
	bands *Bands
	row   int      // of the bands
	total *big.Rat // of the weights in a pool
}

// Eval evaluates a formula that has passed Check. An error is a *Fault, or one
// that env returned.
func (e *Expr) Eval(env Env) (*Step, error) {
	s, err := e.function.eval(env, e)
	if err == nil && s.madeOfInapplicable() {
		s.inapplicable = true
	}
	return s, err
}

// Fault is a mistake in a formula, or a calculation that cannot be done.
type Fault struct {
	Offset  int
	Code    string
	Message lang.Text
	Hint    lang.Text
}

func (f *Fault) Error() string { return f.Message.EN }

// evalAll evaluates every argument even after a failure, so that one run finds
// all the missing inputs.
func evalAll(env Env, args []*Expr) (steps []*Step, failure error) {
	steps = env.Scratch().list(len(args))[:len(args)]
	for i, arg := range args {
		var err error
		if steps[i], err = arg.Eval(env); failure == nil {
			failure = err
		}
	}
	return steps, failure
}
