// Package pay applies a policy's rules to a year's inputs. It knows no policy:
// only that a company has people, that people hold posts, and that years follow
// one another. Every figure can give its working.
package pay

import (
	"slices"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/yearfile"
)

// Result is a calculated year. It is never changed, so goroutines may share it.
type Result struct {
	File    *yearfile.File
	Policy  *policy.Policy
	Year    int
	Company *Scope
	History History // the earlier years, with any opening figures that the file states

	Findings []*Finding // the gravest first
	Verdicts []Verdict  // on every check of the policy, in its order

	// Wording is the policy's account of itself with the figures put in, by the
	// keys in policy.WordingKeys. Any may be empty.
	Wording map[string]lang.Text

	withheld map[*Figure]exact.Fen // see LessWithheld
	pools    map[poolKey]*pool
}

// calculation is a Result in the making.
type calculation struct {
	*Result
	lenient bool             // a figure that cannot be had is left missing, and that is no error
	showing bool             // though lenient, a fault in a formula gets a note
	shared  bool             // others may be reading the Result, so nothing is added to it
	scratch *formula.Scratch // nil if the steps are wanted

	checked  reads // what the policy's checks read
	printed  reads // what its wording read
	problems diag.List
	demanded orderedSet[*Figure] // inputs reported as missing, for which once is enough
	lacking  orderedSet[lack]    // figures of earlier years that rules asked for in vain
}

// Calculate works out a year. An input is required once a rule that needs it is
// reached, and all that are missing are reported together. A file that only
// states the year's targets is sketched.
func Calculate(file *yearfile.File, earlier History) (*Result, error) {
	return calculate(file, earlier, Unassessed(file.Company.Value("stage")))
}

// Sketch works out whatever an incomplete year allows, and leaves the rest missing.
func Sketch(file *yearfile.File, earlier History) (*Result, error) {
	return calculate(file, earlier, true)
}

// Glance gives the figures that Calculate does, sooner, and without the findings and
// the wording. Of the checks it applies only those that refuse a year.
func Glance(file *yearfile.File, earlier History) (*Result, error) {
	c := begin(file, earlier, Unassessed(file.Company.Value("stage")))
	c.addTerm()
	c.workOut(needed)
	c.runChecks(slices.DeleteFunc(slices.Clone(c.Policy.Checks), func(check *policy.Check) bool { return check.Severity != policy.Refusal }))
	c.lenient = true
	c.workOut(c.possible)
	if err := c.failure(); err != nil {
		return nil, err
	}
	return c.Result, nil
}

func calculate(file *yearfile.File, earlier History, lenient bool) (*Result, error) {
	c := begin(file, earlier, lenient)
	c.addTerm()
	c.workOut(needed)
	c.runChecks(c.Policy.Checks)
	c.word()
	c.noteUnpaid()
	if err := c.failure(); err != nil {
		return nil, err
	}
	// Tables, later years and the workbook may want figures that the pay did not.
	c.lenient = true
	if !lenient {
		c.workOutExhibits()
	}
	c.workOut(c.possible)
	if err := c.failure(); err != nil { // what is wrong even with a figure that nothing needs
		return nil, err
	}
	c.askForTitle()
	c.reportDoubts()
	c.checkPlausible()
	c.checkOrder()
	if !lenient {
		c.compareYears()
		c.reportForfeits()
		c.reportUnused()
	}
	c.answerFindings()
	return c.Result, nil
}

// begin sets out a year's scopes, all but the term's, and its history.
func begin(file *yearfile.File, earlier History, lenient bool) *calculation {
	c := &calculation{Result: &Result{File: file, Policy: file.Policy, Year: file.Year, pools: map[poolKey]*pool{}}, lenient: lenient, scratch: new(formula.Scratch)}
	c.Company = c.newScope(nil, c.Policy.Company, file.Company)
	c.recall(earlier)
	c.compareIDs()
	c.addInstalments()
	return c
}

// reading returns a calculation that evaluates formulas on the year's figures as they stand.
func (r *Result) reading() *calculation { return &calculation{Result: r, lenient: true, shared: true} }

// workOut works out the wanted figures in every scope.
func (c *calculation) workOut(wanted func(*Scope, *policy.Def) bool) {
	for s := range c.Company.All() {
		for _, d := range s.Level.Defs {
			if wanted(s, d) {
				c.figure(s, d)
			}
		}
	}
}

// workOutExhibits works out what the policy's tables show. They leave out a
// figure whose inputs were not given, but must not lose one to a fault unnoticed.
func (c *calculation) workOutExhibits() {
	shown := c.tabled()
	c.showing = true
	c.workOut(func(_ *Scope, d *policy.Def) bool { return d.Rule != nil && shown[d] })
	c.showing = false
}

// tabled returns the names that this year's tables show.
func (c *calculation) tabled() map[*policy.Def]bool {
	shown := map[*policy.Def]bool{}
	for _, exhibit := range c.Policy.Papers.Presentation {
		for _, d := range exhibit.Figures {
			shown[d] = shown[d] || !exhibit.Term || len(c.Members()) > 0
		}
	}
	return shown
}

func needed(_ *Scope, d *policy.Def) bool { return d.Rule != nil && d.Rule.Needed }

// possible reports whether a name may have a value.
func (c *calculation) possible(s *Scope, d *policy.Def) bool {
	return d.Kind != "" && d.Bands == nil && !c.absent(s, d)
}

// People returns everyone in this year's file, in its order.
func (r *Result) People() []*Scope { return r.Company.Rows("people") }

// Person returns the person with that id, or nil.
func (r *Result) Person(id string) *Scope { return r.Company.people[foldID(id)] }

// Members returns those who served in the term that ends this year, leavers
// included, or nil in any other year.
func (r *Result) Members() []*Scope { return r.Company.Rows("term.people") }

// Unassessed reports whether a year's stage is one at which it has no results.
func Unassessed(stage formula.Value) bool {
	return stage.Word == "targets" || stage.Word == "provisional"
}

// TargetsOnly reports whether the year has yet to be assessed, and so has targets but no results.
func (r *Result) TargetsOnly() bool { return Unassessed(r.Company.Figure("stage").Value()) }

// Provisional reports whether the year is over, and its annual report is due before its results.
func (r *Result) Provisional() bool { return r.Company.Figure("stage").Value().Word == "provisional" }

// Trial reports whether an input or a parameter was changed from outside the file.
func (r *Result) Trial() bool { return len(r.File.Settings) > 0 }
