package paper

import (
	"cmp"
	"strings"

	"nianxin/internal/diag"
	"nianxin/internal/lang"
	"nianxin/internal/pay"
	"nianxin/internal/source"
)

// Year is what a template sees. Its exported fields and methods, and those of
// what they return, are the vocabulary of docs/templates.md.
type Year struct {
	facts
	Year, LastYear, NextYear int

	Company   lang.Text
	Committee lang.Text // the pay committee, as the company calls it
	PartyBody lang.Text
	Policy    lang.Text            // its title
	Wording   map[string]lang.Text // structure, assessment, payment, term

	// Everyone who served in the year is in exactly one of the three groups.
	Everyone, Managers, Directors, PartyOfficers *Group

	Sheet *Sheet

	in        Input
	result    *pay.Result
	opts      Options
	marks     []lang.Text
	people    map[string]*Person // by id in lower case, with those who served only earlier in the term
	composing []string           // the papers under way, outermost first
}

func newYear(in Input, opts Options) (*Year, error) {
	r := in.Result
	y := &Year{
		facts: facts{r.Company}, Year: r.Year, LastYear: r.Year - 1, NextYear: r.Year + 1,
		Policy: r.Policy.Title, Wording: r.Wording, in: in, result: r, opts: opts,
	}
	var problems diag.List
	term := func(key string) lang.Text {
		text, err := opts.Templates.Term(key)
		problems.Take(err)
		return text
	}
	stated := func(name string) lang.Text { return r.Company.Figure(name).Value.Text }
	y.Company = stated("company.name")
	y.Committee = cmp.Or(stated("company.committee"), term("committee"))
	y.PartyBody = cmp.Or(stated("company.party_body"), term("party_body"))
	marks, err := opts.marks(r.Company.Yes("sample"), r.Trial())
	problems.Take(err)
	y.marks = marks
	y.Sheet = newSheet(r)
	y.gatherPeople()
	return y, problems.Err()
}

// HasResults is false of a file that only states the year's targets.
func (y *Year) HasResults() bool { return !y.result.TargetsOnly() }

// Settings lists what a trial changed, each as it was written after --set.
func (y *Year) Settings() []lang.Text {
	var settings []lang.Text
	for _, s := range y.result.File.Settings {
		name := lang.Same(s.Path)
		if d := y.result.Policy.Def(strings.ToLower(s.Path)); d != nil {
			name = d.Label
		}
		settings = append(settings, lang.F("%s = %s", "%s = %s", name, written(s.Value)))
	}
	return settings
}

// written puts a value back on one line.
func written(n *source.Node) string {
	var parts []string
	for _, item := range n.Items {
		parts = append(parts, written(item))
	}
	for _, f := range n.Fields {
		parts = append(parts, f.Key+": "+written(f.Value))
	}
	switch n.Kind {
	case source.List:
		return "[" + strings.Join(parts, ", ") + "]"
	case source.Map:
		return "{" + strings.Join(parts, ", ") + "}"
	}
	return n.Text
}

// Comparison is a figure beside last year's.
type Comparison struct {
	Label       lang.Text
	Now, Before Amount
	Change      string
}

// Financials returns the company's results that the file states.
func (y *Year) Financials() []Comparison {
	var rows []Comparison
	for _, key := range []string{"revenue", "total_profit", "net_profit", "staff_average_wage"} {
		if y.scope.Figure("financials." + key).Known() {
			rows = append(rows, y.compare("financials."+key, "last_year."+key))
		}
	}
	return rows
}

// AveragePerformance returns the figure that the loss test rests on.
func (y *Year) AveragePerformance() Comparison {
	return y.compare("average_performance", "last_year.average_performance")
}

func (y *Year) compare(now, before string) Comparison {
	f := y.scope.Figure(now)
	c := Comparison{Label: f.Def.Label, Now: y.Sheet.amount(f), Before: amountOf(y.scope.Figure(before).Value)}
	c.Change = change(c.Before, c.Now)
	return c
}
