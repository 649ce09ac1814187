// Package working shows how a year's figures come about: as the calculation
// sheet, as one executive's own part of it, or as the tree that explain prints.
// It selects and orders steps that the engine has recorded, and calculates nothing.
package working

import (
	"cmp"
	"slices"
	"strings"

	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
)

// Section is the working of some figures: what is given, the steps that everyone
// shares, and then those that are taken person by person.
type Section struct {
	Inputs           []InputGroup // of the company
	Lists            []Exhibit    // the company's inputs that come in rows
	People           Particulars
	Shared, Personal []*Rule
}

// Rules returns all the steps in order.
func (s *Section) Rules() []*Rule { return slices.Concat(s.Shared, s.Personal) }

// builder gathers sections, so that none repeats a figure of an earlier one.
type builder struct {
	policy   *policy.Policy
	rows     map[*pay.Figure]string // the anchor of the row that states each figure
	seen     map[identity]bool
	steps    map[*pay.Figure]*formula.Step // as they are printed
	uses     map[*pay.Figure]int           // how often each figure is named in them
	finals   map[*pay.Figure]bool          // that state a final amount, as a sole post's pay does the person's
	figures  []*pay.Figure
	sections int     // so far
	reader   *reader // nil for the board, which sees everything
}

// identity tells figures apart. An earlier year's is made anew at each use.
type identity struct {
	def   *policy.Def
	scope *pay.Scope
	year  int
}

func newBuilder(p *policy.Policy, rows map[*pay.Figure]string, r *reader) *builder {
	return &builder{policy: p, rows: rows, seen: map[identity]bool{}, steps: map[*pay.Figure]*formula.Step{}, uses: map[*pay.Figure]int{}, reader: r}
}

// section works out the roots, with the people in the order given.
func (b *builder) section(roots []*pay.Figure, people []*pay.Scope) *Section {
	b.sections++
	place := map[string]int{}
	for i, p := range people {
		place[strings.ToLower(p.ID)] = i + 1
	}
	placeOf := func(f *pay.Figure) int { // 0 for the company's
		if owner := f.Scope.Owner(); owner != nil {
			return cmp.Or(place[strings.ToLower(owner.ID)], -1)
		}
		return 0
	}
	b.finals = map[*pay.Figure]bool{}
	for _, root := range roots {
		if isFinal(root) {
			b.finals[root.Line()] = true
		}
	}
	var given, inLists []*pay.Figure
	var lines []*Line
	own := make([][]*pay.Figure, len(people))
	for _, f := range b.gather(roots) {
		switch n := placeOf(f); {
		case n < 0, isTrivial(f):
		case f.Origin == pay.Derived, f.Scope.Level.Name == policy.InstalmentLevel, isWholePay(f): // each has a table of its own
		case n > 0 && f.Step() == nil:
			own[n-1] = append(own[n-1], f)
		case f.Step() == nil && f.Scope.Parent != nil:
			inLists = append(inLists, f)
		case n == 0 && (f.Step() == nil || b.reader != nil):
			given = append(given, f)
		default:
			lines = append(lines, b.line(f))
		}
	}
	section := &Section{Inputs: b.given(given), Lists: b.lists(inLists)}
	lines = b.fold(lines)
	b.quote(lines)
	section.Shared, section.Personal = b.rules(lines, placeOf)
	section.People = b.particulars(people, own)
	return section
}

// isWholePay reports whether f is a person's annual pay, and they have nothing beside it.
func isWholePay(f *pay.Figure) bool {
	return f.Def.Name == policy.Annual && f.Origin == pay.Calculated && f.Scope.Fen(policy.Award) == 0 && f.Scope.Fen(policy.Allowance) == 0 &&
		!slices.ContainsFunc(f.Scope.PayItems(), (*pay.Figure).Applies)
}

// gather returns the figures behind the roots that no section has yet, each after
// those that it uses.
func (b *builder) gather(roots []*pay.Figure) []*pay.Figure {
	start := len(b.figures)
	var visit func(f *pay.Figure)
	visit = func(f *pay.Figure) {
		f = f.Line()
		id := identity{f.Def, f.Scope, f.Year}
		if b.seen[id] || !f.Known() || f.Idle() {
			return
		}
		b.seen[id] = true
		if b.reader == nil || b.reader.owns(f) {
			if f.Step() != nil {
				b.steps[f] = unbounded(pruned(f.Step()))
			}
			for _, used := range Operands(b.steps[f]) {
				b.uses[used.Line()]++
				visit(used)
			}
			for _, test := range companyTests(f) {
				visit(test)
			}
			if f.Origin == pay.Calculated {
				decidingInputs(f.Guard(), visit)
			}
		}
		b.figures = append(b.figures, f)
	}
	for _, root := range roots {
		visit(root)
	}
	return b.figures[start:]
}

// decidingInputs finds what the company entered that made a rule apply, such as a grade.
func decidingInputs(condition *formula.Step, found func(*pay.Figure)) {
	for _, f := range Operands(condition) {
		switch {
		case f.Value().Kind == formula.Flag && f.Step() != nil:
			decidingInputs(f.Step(), found)
		case f.Step() == nil && f.Scope.Level.Name != policy.PostLevel && (f.Origin == pay.Entered || f.Origin == pay.Pinned):
			found(f)
		}
	}
}

// readings returns the readings on which any figure so far rests. A policy that each
// company names is not the company's text, so its own readings hold for every working.
func (b *builder) readings(r *pay.Result) []lang.Text {
	var texts []lang.Text
	used := r.Readings(b.figures)
	for _, reading := range r.Policy.Readings {
		if slices.Contains(used, reading) || r.Policy.NamedBy != nil && !policy.IsShared("readings", reading.ID) {
			texts = append(texts, reading.Text)
		}
	}
	return texts
}
