package year

import (
	"slices"
	"time"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
	"nianxin/internal/render/compose"
)

// Contract is the performance contract (经营业绩责任书) of one executive, for their
// latest post of the year. It holds nothing of the year's results.
type Contract struct {
	Title, Article lang.Text
	Person         *Person
	Post           Post
	From, To       lang.Text // the first and the last day that it covers

	WithChair bool    // the chair signs for the board; otherwise the general manager signs
	Signer    *Person // nil unless the file has someone else in that office

	// The policy's clauses, with the year's figures put in.
	Targets, Scoring, Pay, Penalties []Clause

	Goals   []Goal        // the executive's own
	NoGoals compose.Value // the blank for them, if the policy requires some and the file has none

	Basic, Prepaid compose.Value // for the months covered, and as the policy's rule gives it
	Prepays        bool
}

// Clause is a sentence of the policy, or the blank for a figure that it lacks.
type Clause struct {
	Text    compose.Value
	Article lang.Text
}

// Goal is one of an executive's own indicators. Its weight and scoring may be empty.
type Goal struct{ Name, Target, Weight, Scoring lang.Text }

// Contracts returns the contracts of a year that has only targets, if its policy has any.
func (y *Year) Contracts() []*Contract {
	form := y.result.Policy.Papers.Agreements
	if form == nil || y.HasResults() || y.result.Provisional() {
		return nil
	}
	var contracts []*Contract
	for _, p := range y.all {
		for _, post := range slices.Backward(p.Posts) {
			if post.Months > 0 && y.holds(post.scope, form.For) {
				contracts = append(contracts, y.newContract(form, p, post))
				break
			}
		}
	}
	return contracts
}

func (y *Year) holds(s *pay.Scope, condition *formula.Expr) bool {
	step := y.result.Try(s, condition)
	return step != nil && step.Value.Yes
}

func (y *Year) newContract(form *policy.Agreements, p *Person, post Post) *Contract {
	day := func(month, day int) lang.Text {
		return formula.Day(time.Date(y.Year, time.Month(month), day, 0, 0, 0, 0, time.UTC)).Display()
	}
	c := &Contract{
		Title: form.Title, Article: form.Article, Person: p.WithoutLinks(), Post: post,
		From: day(post.FirstMonth, 1), To: day(post.LastMonth+1, 0), WithChair: y.holds(post.scope, form.WithChair),
		Targets: y.clauses(form.Targets, post), Scoring: y.clauses(form.Scoring, post), Pay: y.clauses(form.Pay, post), Penalties: y.clauses(form.Penalties, post),
		Basic: y.planned(post.scope.Figure(policy.PostBasicPaid)),
	}
	c.Prepaid = y.planned(post.scope.Figure(policy.PostPrepayment))
	c.Prepays = c.Prepaid != exact.Known(0)
	office := "general_manager"
	if c.WithChair {
		office = "chair"
	}
	if signer := y.holderOf(office, post.FirstMonth); signer != p {
		c.Signer = signer
	}
	for _, row := range p.scope.Rows("person.goals") {
		text := func(name string) lang.Text { return row.Figure(name).Value().Display() }
		c.Goals = append(c.Goals, Goal{text("goal.indicator"), text("goal.target"), text("goal.weight"), text("goal.scoring")})
	}
	if len(c.Goals) == 0 && form.OwnGoals != nil && y.holds(post.scope, form.OwnGoals) {
		c.NoGoals = fact(p.scope.Figure("person.goals"))
	}
	return c
}

// holderOf returns who had a role on the first day of a month, or nil.
func (y *Year) holderOf(role string, month int) *Person {
	day := time.Date(y.Year, time.Month(month), 1, 0, 0, 0, 0, time.UTC)
	for _, p := range y.all {
		for _, post := range p.Posts {
			if post.heldOn(day) && hasRole(post.scope, func(held formula.Value) bool { return held.Word == role }) {
				return p
			}
		}
	}
	return nil
}

func (y *Year) clauses(written []policy.Clause, post Post) (clauses []Clause) {
	for _, clause := range written {
		scopes := []*pay.Scope{post.scope}
		if clause.Per != post.scope.Level {
			scopes = y.scope.Rows(clause.Per.List.Name)
		}
		for _, s := range scopes {
			clauses = append(clauses, y.say(s, clause)...)
		}
	}
	return clauses
}

// say returns a clause with its figures put in, or the blanks for those that it
// lacks. It returns nothing if the clause does not apply.
func (y *Year) say(s *pay.Scope, clause policy.Clause) (said []Clause) {
	text, missing := y.result.Say(s, clause)
	if !text.IsZero() {
		return []Clause{{text, clause.Article}}
	}
	for _, f := range missing {
		said = append(said, Clause{Text: fact(f)})
	}
	return said
}

// planned is an amount of a year that has only targets, or the blank for the first input that it lacks.
func (y *Year) planned(f *pay.Figure) compose.Value {
	if missing := y.result.MissingInputs(f); len(missing) > 0 {
		return fact(missing[0])
	}
	return fact(f)
}
