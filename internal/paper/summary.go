package paper

import (
	"math/big"
	"strings"

	"nianxin/internal/diag"
	"nianxin/internal/doc"
	"nianxin/internal/exact"
	"nianxin/internal/lang"
	"nianxin/internal/pay"
	"nianxin/internal/policy"
)

// Summary is a company's year in one line. It keeps nothing of the Result alive.
type Summary struct {
	Company         lang.Text
	Year            int
	Policy          string // its id
	Sample, Trial   bool
	Total           Amount // everyone's pay for the year; unknown if the file has only targets
	Average, Profit Trend  // average performance pay, and attributable net profit
	WageRatio       string // average annual pay over the staff's average wage; empty if either is unknown
	Open            int    // findings that need an answer
}

// Trend is an amount beside last year's.
type Trend struct{ Before, Now Amount }

// Change is the rise or fall as a percentage, or empty where that has no meaning.
func (t Trend) Change() string { return change(t.Before, t.Now) }

// Difference is this year's less last year's, if both are known.
func (t Trend) Difference() Amount {
	if !t.Before.known || !t.Now.known {
		return Amount{}
	}
	return amount(t.Now.fen - t.Before.fen)
}

// Turn names what a percentage cannot say of a profit, as a term of the
// glossary. It is empty unless both years are known and one made a loss.
func (t Trend) Turn() string {
	switch before, now := t.Before.fen, t.Now.fen; {
	case !t.Difference().known || before >= 0 && now >= 0:
		return ""
	case before > 0:
		return "into_loss"
	case before == 0:
		return "new_loss"
	case now > 0:
		return "into_profit"
	case now < before:
		return "loss_widened"
	case now > before:
		return "loss_narrowed"
	}
	return "loss_unchanged"
}

func trendOf(r *pay.Result, now, before string) Trend {
	return Trend{amountOf(r.Company.Figure(before).Value), amountOf(r.Company.Figure(now).Value)}
}

// Summarise takes from a year what the group's index shows.
func Summarise(r *pay.Result) Summary {
	name := r.Company.Figure("company.name").Value.Text
	s := Summary{
		Company: lang.T(strings.Clone(name.ZH), strings.Clone(name.EN)), Year: r.Year, Policy: strings.Clone(r.Policy.ID),
		Sample: r.Company.Yes("sample"), Trial: r.Trial(), Open: len(r.OpenFindings()),
	}
	if r.TargetsOnly() {
		return s
	}
	s.Average = trendOf(r, policy.AveragePerformance, "last_year.average_performance")
	s.Profit = trendOf(r, "financials.net_profit", "last_year.net_profit")
	var total, annual exact.Fen
	months := 0
	for _, p := range r.People() {
		total += p.Fen(policy.Annual) + p.Fen(policy.Award) + p.Fen(policy.Allowance)
		if p.Yes(policy.InAverage) {
			annual, months = annual+p.Fen(policy.Annual), months+count(p.Figure(policy.ExecutiveMonths))
		}
	}
	s.Total = amount(total)
	if wage := r.Company.Figure("financials.staff_average_wage").Value.Num; wage != nil && wage.Sign() > 0 && months > 0 {
		s.WageRatio = exact.Fixed(exact.Div(exact.Mul(annual.Yuan(), big.NewRat(12, int64(months))), wage), 2)
	}
	return s
}

// GroupRow is one company of a group.
type GroupRow struct {
	Folder   string
	Index    string // the path of its index.html, from the group's
	Summary  Summary
	Problems diag.List // why it could not be built
}

// Faults lists the row's problems.
func (r GroupRow) Faults() []Task { return problemTasks(r.Problems) }

// Companies is what the template of a group's index sees.
type Companies struct {
	Built, Failed []GroupRow
	WithOpen      int // how many have an open finding
}

// GroupIndex writes the index of a folder of companies, in the order given. Its
// one table has a row for each company that was built.
func GroupIndex(rows []GroupRow, opts Options) (*doc.Document, error) {
	opts = opts.withDefaults()
	var c Companies
	year, sample, trial := 0, false, false
	for _, row := range rows {
		if len(row.Problems) > 0 {
			c.Failed = append(c.Failed, row)
			continue
		}
		c.Built, c.WithOpen = append(c.Built, row), c.WithOpen+min(1, row.Summary.Open)
		year, sample, trial = max(year, row.Summary.Year), sample || row.Summary.Sample, trial || row.Summary.Trial
	}
	p, err := opts.Templates.Compose("group-index", c)
	if err != nil {
		return nil, err
	}
	p.Name, p.Edition, p.Year = index, opts.Edition, year
	if p.Marks, err = opts.marks(sample, trial); err != nil {
		return nil, err
	}
	return p.Document, nil
}

// marks returns what is shown on every page.
func (o Options) marks(sample, trial bool) ([]lang.Text, error) {
	var marks []lang.Text
	var problems diag.List
	mark := func(key string, applies bool) {
		if text, err := o.Templates.Term(key); applies && !problems.Take(err) {
			marks = append(marks, text)
		}
	}
	mark("draft", !o.Final || trial)
	mark("sample", sample)
	mark("trial", trial)
	return marks, problems.Err()
}
