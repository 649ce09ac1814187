package serve

import (
	"cmp"
	"math/big"
	"net/http"
	"slices"

	"nianxin/internal/app/serve/form"
	"nianxin/internal/base/diag"
	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/solve"
	"nianxin/internal/engine/yearfile"
	"nianxin/internal/read/scalar"
	"nianxin/internal/read/source"
	"nianxin/internal/year"
)

// The most values that the page tries, and the most that it has lines for.
const (
	mostTried = 2001
	mostShown = 21
)

// trial is the page on which one input is varied.
type trial struct {
	page
	Possible       bool
	Variables      []form.Option
	Label, Now     string // of the input that is varied
	From, To, Step string

	Names   []string // of those whose pay moves
	Unmoved string   // the others
	Lines   []trialLine
	Always  []string // the findings that every line has
	Thinned bool     // there are more values than lines
	Chart   *lineChart

	question
	Solution *solution
}

// trialLine is the year at one value of the input.
type trialLine struct {
	Value   string
	Pay     []exact.Amount // of each of the Names
	Sum     exact.Amount
	Come    []string // the findings that the line above does not have
	Go      []string
	Turns   []string // the grades and the like that differ from those of the line above
	Failure string   // why it cannot be calculated

	result *pay.Result
}

func (s *Server) trialPage(w http.ResponseWriter, r *http.Request, d *draft) error {
	v := s.review(d)
	t := &trial{Possible: v.complete && !v.result.TargetsOnly()}
	if t.Possible {
		s.notices = append(s.notices, s.noticesOf(failure, diag.From(s.try(t, r, v)))...)
	}
	step, _ := stepNamed(form.TrialStep)
	t.page = s.yearPage(r, v, step.Name, step.Title)
	return s.render(w, http.StatusOK, "trial", t)
}

// try fills in the page from its form. Without one, it varies the company's first score or factor.
func (s *Server) try(t *trial, r *http.Request, v *review) error {
	t.Variables, t.question = v.forms.Variables(), s.question(r, v.result)
	at := slices.IndexFunc(t.Variables, func(o form.Option) bool { return o.Value == r.FormValue("vary") })
	if at < 0 {
		at = slices.IndexFunc(t.Variables, func(o form.Option) bool {
			d := v.policy.Def(o.Value)
			return d != nil && d.Kind == formula.Number
		})
	}
	if len(t.Variables) == 0 {
		return nil
	}
	chosen := &t.Variables[max(at, 0)]
	chosen.Chosen = true
	t.Label, t.Now = chosen.Label, v.forms.Variable(chosen.Value).In(v.forms.Root).Text
	if t.From, t.To, t.Step = r.FormValue("from"), r.FormValue("to"), r.FormValue("step"); t.From+t.To+t.Step == "" {
		t.From, t.To, t.Step = around(t.Now)
	}
	span, values, err := t.values()
	if err != nil {
		return err
	}
	s.tabulate(t, v, chosen.Value, values)
	t.remark(s.lang)
	t.setAsideUnmoved(s.lang)
	t.Chart = newLineChart(t.Names, t.Lines)
	if t.Solution, err = s.solve(t.question, v.result, chosen.Value, span); t.Solution != nil && !v.sealed {
		path := v.forms.Variable(chosen.Value)
		audited, inRoster := path[0] == "financials" || path[0] == "last_year", path[0] == "people" && v.roster() != ""
		if !audited && !inRoster {
			t.Solution.Path = path.String()
		}
	}
	return err
}

func number(text string) (scalar.Number, error) {
	return (&source.Node{Kind: source.Scalar, Text: text}).Number()
}

// around proposes a range of about a fifth either side of a value, in round
// steps and in the unit that it was typed in.
func around(typed string) (from, to, step string) {
	x, err := number(typed)
	if err != nil || x.Value.Sign() == 0 {
		return "0", "10", "1"
	}
	wanted := exact.Div(new(big.Rat).Abs(x.Value), exact.Int(20))
	size := big.NewRat(1, 10_000)
	for i := 0; exact.Mul(size, exact.Int(2)).Cmp(wanted) <= 0; i++ {
		size = exact.Mul(size, []*big.Rat{exact.Int(2), big.NewRat(5, 2), exact.Int(2)}[i%3]) // 1, 2, 5, 10 and so on
	}
	middle := exact.Mul(exact.Round(exact.Div(x.Value, size), 0), size)
	reach := exact.Mul(size, exact.Int(5))
	spell := func(value *big.Rat) string { return exact.Lossless(exact.Div(value, x.Unit.Size())) + string(x.Unit) }
	return spell(exact.Sub(middle, reach)), spell(exact.Add(middle, reach)), spell(size)
}

func (t *trial) values() (solve.Range, []string, error) {
	from, badFrom := number(t.From)
	to, badTo := number(t.To)
	step, badStep := number(t.Step)
	if err := cmp.Or(badFrom, badTo, badStep); err != nil {
		return solve.Range{}, nil, err
	}
	span := solve.Range{From: from, To: to, Step: step}
	values, err := span.Values()
	if err != nil || len(values) > mostTried {
		return span, nil, diag.New(diag.Pos{}, "usage", lang.T("取值范围不合适", "the range will not do"),
			lang.F("起点不能大于终点，步长须大于零，且取值不超过%d个。", "It cannot start above its end, its step must be above zero, and it has at most %d values.", mostTried))
	}
	return span, values, nil
}

// tabulate calculates the year at values that are evenly spread over the range.
func (s *Server) tabulate(t *trial, v *review, variable string, values []string) {
	people := year.New(v.figures).Everyone.People
	for _, p := range people {
		t.Names = append(t.Names, p.Name.In(s.lang))
	}
	stride := (len(values) + mostShown - 2) / (mostShown - 1)
	if t.Thinned = len(values) > mostShown; !t.Thinned {
		stride = 1
	}
	for i, value := range values {
		if i%stride != 0 && i < len(values)-1 {
			continue
		}
		figures, err := v.with(variable, value)
		if err != nil {
			t.Lines = append(t.Lines, trialLine{Value: value, Failure: diag.From(err)[0].Message.In(s.lang)})
			continue
		}
		tried := year.New(figures)
		line := trialLine{Value: value, Sum: tried.Everyone.Total, result: figures.Result}
		for _, p := range people {
			line.Pay = append(line.Pay, tried.Person(p.ID).Total)
		}
		t.Lines = append(t.Lines, line)
	}
}

// with returns the figures of the draft with one input changed, as calc --set gives them.
func (d *draft) with(variable, value string) (year.Figures, error) {
	setting, err := yearfile.ParseSetting(variable + "=" + value)
	if err != nil {
		return year.Figures{}, err
	}
	figures, err := d.company.FiguresAt(d.path, setting)
	return figures, cmp.Or(err, figures.Faults.Err())
}

// setAsideUnmoved takes out of the table those whose pay is the same on every line.
func (t *trial) setAsideUnmoved(l lang.Lang) {
	calculated := slices.DeleteFunc(slices.Clone(t.Lines), func(line trialLine) bool { return line.Pay == nil })
	var unmoved []lang.Text
	for person := range slices.Backward(t.Names) {
		if slices.ContainsFunc(calculated, func(line trialLine) bool { return line.Pay[person].Fen() != calculated[0].Pay[person].Fen() }) {
			continue
		}
		unmoved = slices.Insert(unmoved, 0, lang.Same(t.Names[person]))
		t.Names = slices.Delete(t.Names, person, person+1)
		for i, line := range t.Lines {
			if line.Pay != nil {
				t.Lines[i].Pay = slices.Delete(line.Pay, person, person+1)
			}
		}
	}
	t.Unmoved = lang.List(unmoved).In(l)
}
