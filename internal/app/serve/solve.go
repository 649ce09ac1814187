package serve

import (
	"cmp"
	"math/big"
	"net/http"
	"slices"
	"strings"

	"nianxin/internal/app/serve/form"
	"nianxin/internal/base/diag"
	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/solve"
	"nianxin/internal/read/scalar"
)

// question is the form of solve. A goal is "clear FINDING PERSON" or
// "until FIGURE PERSON", where the person's id may be empty.
type question struct {
	Figures, Findings []form.Option
	Comparisons       []form.Option
	Target            string
	Lowest            bool

	goal, comparison string
}

// solution is what solve found.
type solution struct {
	Best, Beyond string // the answer and its failing neighbour; either may be empty
	Why, WhyNot  string
	Runs         []solve.Run
	Path         string // of the field into which the answer can be entered, if there is one
}

func (s *Server) question(r *http.Request, result *pay.Result) question {
	q := question{Target: r.FormValue("target"), Lowest: r.FormValue("end") == "lowest", goal: r.FormValue("goal")}
	option := func(value string, label lang.Text, chosen string) form.Option {
		return form.Option{Value: value, Label: label.In(s.lang), Chosen: value == chosen}
	}
	for _, scope := range slices.Concat([]*pay.Scope{result.Company}, result.People()) {
		for _, f := range scope.Headlines() {
			label := f.Def.Label
			if scope.ID != "" {
				label = lang.F("%s · %s", "%s · %s", scope.Name, label)
			}
			if f.Applies() && f.Value().Num != nil && (scope.ID == "" || f.Value().IsYuan()) {
				q.Figures = append(q.Figures, option("until "+f.Def.Name+" "+scope.ID, label, q.goal))
			}
		}
	}
	for _, f := range result.Findings {
		if f.Check.Severity != policy.Note && slices.Contains(result.Policy.Checks, f.Check) {
			q.Findings = append(q.Findings, option("clear "+f.Check.Key+" "+f.Person(), lang.Same(requirements([]*pay.Finding{f}).in(s.lang)[0]), q.goal))
		}
	}
	for _, c := range [][3]string{{"<=", "不高于", "is at most"}, {"<", "低于", "is below"}, {">=", "不低于", "is at least"}, {">", "高于", "is above"}} {
		q.Comparisons = append(q.Comparisons, option(c[0], lang.T(c[1], c[2]), r.FormValue("comparison")))
		if c[0] == r.FormValue("comparison") {
			q.comparison = c[0]
		}
	}
	return q
}

// asGoal returns nil if the form asks nothing.
func (q question) asGoal(base *pay.Result) (solve.Goal, error) {
	if !slices.ContainsFunc(slices.Concat(q.Figures, q.Findings), func(o form.Option) bool { return o.Chosen }) {
		return nil, nil
	}
	words := strings.SplitN(q.goal, " ", 3)
	if words[0] == "clear" {
		return solve.Clear(base, words[1], words[2])
	}
	target, err := number(q.Target)
	if err != nil {
		return nil, diag.New(diag.Pos{}, "usage", lang.T("请填写目标值", "the goal needs a number"), lang.T("如 95万。", "For example, 950000."))
	}
	return solve.Until(base, words[1]+" "+q.comparison+" "+exact.Lossless(target.Value), words[2])
}

func (s *Server) solve(q question, base *pay.Result, variable string, span solve.Range) (*solution, error) {
	goal, err := q.asGoal(base)
	if goal == nil || err != nil {
		return nil, err
	}
	runs, err := solve.Search(base, variable, span, goal)
	if err != nil {
		return nil, err
	}
	found := &solution{Runs: runs}
	found.Best, found.Beyond = solve.Extreme(runs, q.Lowest)
	search := func(between solve.Range) ([]solve.Run, error) { return solve.Search(base, variable, between, goal) }
	if err := found.narrow(span, q.Lowest, search); err != nil {
		return nil, err
	}
	var problems diag.List
	why := func(value string) string {
		if value == "" {
			return ""
		}
		result, err := solve.Try(base, variable, value)
		if problems.Take(err) {
			return ""
		}
		met, why, err := goal(result)
		problems.Take(err)
		if met && strings.HasPrefix(q.goal, "clear ") { // The goal would call the finding by its id.
			why = lang.T("满足这项要求。", "the requirement is met.")
		}
		return why.In(s.lang)
	}
	found.Why, found.WhyNot = why(found.Best), why(found.Beyond)
	return found, problems.Err()
}

// narrow looks between the answer and its failing neighbour, one decimal place at
// a time, down to a hundredth of the range's unit. The range's own step is chosen
// for the chart, and would pass off a round value as the limit.
func (found *solution) narrow(span solve.Range, lowest bool, search func(solve.Range) ([]solve.Run, error)) error {
	if found.Best == "" || found.Beyond == "" {
		return nil
	}
	var steps []*big.Rat
	for step := exact.Div(span.To.Unit.Size(), exact.Int(100)); step.Cmp(span.Step.Value) < 0; step = exact.Mul(step, exact.Int(10)) {
		steps = append(steps, step)
	}
	for _, step := range slices.Backward(steps) {
		from, badBest := number(found.Best)
		to, badBeyond := number(found.Beyond)
		if err := cmp.Or(badBest, badBeyond); err != nil {
			return err
		}
		if lowest {
			from, to = to, from
		}
		runs, err := search(solve.Range{From: from, To: to, Step: scalar.Number{Value: step}})
		if err != nil {
			return err
		}
		best, beyond := solve.Extreme(runs, lowest)
		found.move(cmp.Or(best, found.Best), cmp.Or(beyond, found.Beyond), lowest)
	}
	return nil
}

// move puts the answer, its neighbour and the ends of their runs at new values.
func (found *solution) move(best, beyond string, lowest bool) {
	for i := range found.Runs {
		towardsBeyond, towardsBest := &found.Runs[i].To, &found.Runs[i].From
		if lowest {
			towardsBeyond, towardsBest = towardsBest, towardsBeyond
		}
		if *towardsBeyond == found.Best {
			*towardsBeyond = best
		}
		if *towardsBest == found.Beyond {
			*towardsBest = beyond
		}
	}
	found.Best, found.Beyond = best, beyond
}
