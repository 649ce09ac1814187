package paper

import (
	"slices"
	"strconv"
	"strings"

	"nianxin/internal/formula"
	"nianxin/internal/lang"
	"nianxin/internal/pay"
	"nianxin/internal/policy"
)

// Stage is the working of some figures: what is given, the steps that everyone
// shares, and then each person's.
type Stage struct {
	Inputs   []Given   // of the company
	Lists    []Exhibit // the company's inputs that come in rows
	Shared   []*Line
	Formulas []*Line // the first use of each formula that has a number
	People   []*Working
}

// Working is one person's part of a stage.
type Working struct {
	Name         lang.Text
	Inputs       lang.Text // each label with its value
	InputsAnchor string
	Lines        []*Line

	inputs []*pay.Figure
}

// working gathers stages, so that none repeats a figure of an earlier one.
type working struct {
	rows             map[*pay.Figure]string
	seen             map[identity]bool
	steps            map[*pay.Figure]*formula.Step // as they are printed
	uses             map[*pay.Figure]int           // how often each figure is named in them
	figures          []*pay.Figure
	stages, formulas int     // so far
	reader           *reader // nil for the board, which sees everything
}

// identity tells figures apart. An earlier year's is made anew at each use.
type identity struct {
	def   *policy.Def
	scope *pay.Scope
	year  int
}

func newWorking(rows map[*pay.Figure]string, r *reader) *working {
	return &working{rows: rows, seen: map[identity]bool{}, steps: map[*pay.Figure]*formula.Step{}, uses: map[*pay.Figure]int{}, reader: r}
}

// stage works out the roots, with the people in the order given.
func (w *working) stage(roots []*pay.Figure, people []*pay.Scope) *Stage {
	w.stages++
	stage, byID := &Stage{}, map[string]*Working{}
	for _, p := range people {
		own := &Working{Name: p.Name, InputsAnchor: anchorOf(p, "given-"+strconv.Itoa(w.stages))}
		stage.People, byID[strings.ToLower(p.ID)] = append(stage.People, own), own
	}
	var given, inLists []*pay.Figure
	var lines []*Line
	for _, f := range w.gather(roots) {
		var own *Working
		if owner := f.Scope.Owner(); owner != nil {
			if own = byID[strings.ToLower(owner.ID)]; own == nil {
				continue
			}
		}
		switch {
		case isTrivial(f):
		case f.Origin == pay.Derived, f.Scope.Level.Name == policy.InstalmentLevel, isWholePay(f): // each has a table of its own
		case own != nil && f.Step == nil:
			own.inputs, w.rows[f] = append(own.inputs, f), own.InputsAnchor
		case f.Step == nil && f.Scope.Parent != nil:
			inLists = append(inLists, f)
		case own == nil && (f.Step == nil || w.reader != nil):
			given = append(given, f)
		case own != nil:
			own.Lines = append(own.Lines, w.line(f))
		default:
			stage.Shared = append(stage.Shared, w.line(f))
		}
	}
	stage.Inputs, stage.Lists, stage.Shared = w.given(given), w.lists(inLists), w.fold(stage.Shared)
	lines = append(lines, stage.Shared...)
	for _, own := range stage.People {
		own.Inputs, own.Lines = listed(own.inputs), w.fold(own.Lines)
		lines = append(lines, own.Lines...)
	}
	stage.People = slices.DeleteFunc(stage.People, func(own *Working) bool { return len(own.inputs)+len(own.Lines) == 0 })
	if w.reader == nil {
		stage.Formulas = w.number(lines)
	}
	return stage
}

// isWholePay reports whether f is a person's annual pay, and they have nothing beside it.
func isWholePay(f *pay.Figure) bool {
	return f.Def.Name == policy.Annual && f.Origin == pay.Calculated && f.Scope.Fen(policy.Award) == 0 && f.Scope.Fen(policy.Allowance) == 0
}

// gather returns the figures behind the roots that no stage has yet, each after
// those that it uses.
func (w *working) gather(roots []*pay.Figure) []*pay.Figure {
	start := len(w.figures)
	var visit func(f *pay.Figure)
	visit = func(f *pay.Figure) {
		f = f.Line()
		id := identity{f.Def, f.Scope, f.Year}
		if w.seen[id] || !f.Known() || f.Idle() {
			return
		}
		w.seen[id] = true
		if w.reader == nil || w.reader.owns(f) {
			if f.Step != nil {
				w.steps[f] = pruned(f.Step)
			}
			for _, used := range operands(w.steps[f]) {
				w.uses[used.Line()]++
				visit(used)
			}
			for _, test := range companyTests(f) {
				visit(test)
			}
			if f.Origin == pay.Calculated {
				decidingInputs(f.Guard, visit)
			}
		}
		w.figures = append(w.figures, f)
	}
	for _, root := range roots {
		visit(root)
	}
	return w.figures[start:]
}

// decidingInputs finds what the company entered that made a rule apply, such as a grade.
func decidingInputs(condition *formula.Step, found func(*pay.Figure)) {
	for _, f := range operands(condition) {
		switch {
		case f.Value.Kind == formula.Flag && f.Step != nil:
			decidingInputs(f.Step, found)
		case f.Step == nil && f.Scope.Level.Name != policy.PostLevel && (f.Origin == pay.Entered || f.Origin == pay.Pinned):
			found(f)
		}
	}
}

// readings returns the readings on which any figure so far rests.
func (w *working) readings(r *pay.Result) []lang.Text {
	var texts []lang.Text
	for _, reading := range r.Readings(w.figures) {
		texts = append(texts, reading.Text)
	}
	return texts
}
