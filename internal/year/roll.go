package year

import (
	"cmp"
	"slices"
	"time"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
)

// Roll is those whose pay is published, as the public sees them on the day of a
// paper. Its amounts link nowhere, since the working would give the assessments away.
type Roll struct {
	Income
	Officers []*Officer
	Rounded  bool   // a total in 万元 differs from the sum of the figures printed
	Earned   Pay    // by the directors and managers, with the tenure incentives of those who left earlier
	FromHeld Amount // of those incentives, what was reported as performance pay when it was held

	year  *Year
	group *Group // whose tenure incentives are given
	basis Basis
	day   time.Time
}

// Income is what came from the company.
type Income struct {
	Pay           Amount // earned for the year, or paid in it
	Other         Amount // allowances and other cash outside the policy
	Contributions Amount // the employer's; unknown if the company leaves them out
	Total         Amount // the three together: the one figure that every public paper gives
	Approved      Amount // the pay for the year that is put to the vote, whatever the basis
}

func (in *Income) columns() []*Amount {
	return []*Amount{&in.Pay, &in.Other, &in.Contributions, &in.Total, &in.Approved}
}

func (in Income) partsRounded() bool { return exact.RoundingShows(in.Pay, in.Other, in.Contributions) }

// Basis says which pay a table gives for a year.
type Basis string

// The bases.
const (
	Earned Basis = "earned" // for the year, whenever it is paid
	Paid   Basis = "paid"   // in the year, whenever it was earned
)

// DisclosureBasis is that of the company's annual report. One that comes before
// the assessment can only show what was paid.
func (y *Year) DisclosureBasis() Basis {
	if y.ReportedEarly() {
		return Paid
	}
	return Basis(y.scope.Figure("disclosure.basis").Value().Word)
}

// ReportedEarly reports whether the annual report comes out before the year's pay is decided.
func (y *Year) ReportedEarly() bool { return reportedEarly(y.result) }

func reportedEarly(r *pay.Result) bool {
	report, board := r.Company.Figure("disclosure.date"), r.Company.Figure("procedure.board.date")
	return r.Provisional() || report.Known() && board.Known() && report.Value().Time().Before(board.Value().Time())
}

// UnderCode reports whether the year's papers come out under the Code of Corporate
// Governance whose articles they cite, which took effect on 1 January 2026.
func (y *Year) UnderCode() bool { return y.NextYear >= 2026 }

// Publishes reports whether the year has pay to make public.
func (y *Year) Publishes() bool {
	known := y.HasLedger() || y.result.Provisional() && y.figures.Outlook != nil
	return known && slices.ContainsFunc(y.all, func(p *Person) bool { return p.Reported && p.Served() })
}

// AnnualReport returns everyone whom the annual report lists, with its figures.
func (y *Year) AnnualReport() Roll {
	day := y.firstDate("disclosure.date", "announcement.date", "procedure.board.date")
	if y.ReportedEarly() { // and so long before the other public papers
		y = y.asOn(day)
	}
	return y.roll(y.DisclosureBasis(), day)
}

// Announced returns the directors and senior managers on the day of the announcement.
func (y *Year) Announced(basis Basis) Roll {
	r := y.roll(basis, y.firstDate("announcement.date", "procedure.board.date"))
	return r.only(func(o *Officer) bool { return o.directorOrManager })
}

// PublishedPay returns a group with the annual report's figures, on the day of the shareholders' paper.
func (y *Year) PublishedPay(g *Group) Roll {
	r := y.roll(y.DisclosureBasis(), y.firstDate(y.shareholdersPaperDate().Def.Name))
	r.group, r.Earned, r.FromHeld = g, g.Pay.Unlinked(), g.FromHeld()
	return r.only(func(o *Officer) bool { return slices.Contains(g.People, o.person) })
}

// firstDate returns the first of some dates that the file gives. Without any, it
// is the last day on which the law lets an annual report be published.
func (y *Year) firstDate(names ...string) time.Time {
	for _, name := range names {
		if f := y.scope.Figure(name); f.Known() {
			return f.Value().Time()
		}
	}
	return time.Date(y.NextYear, time.April, 30, 0, 0, 0, 0, time.UTC)
}

func (y *Year) roll(basis Basis, day time.Time) Roll {
	withAccounts := *y
	withAccounts.ledger = cmp.Or(y.ledger, y.figures.Outlook)
	both := y.Directors.With(y.Managers)
	r := Roll{Earned: both.Pay, FromHeld: both.FromHeld(), year: &withAccounts, group: both, basis: basis, day: day}
	for _, p := range y.all {
		if o := r.newOfficer(p); o != nil {
			r.Officers = append(r.Officers, o)
		}
	}
	// Where no formula pays anyone, the file is itself the table, and keeps its order.
	if r.Assessed() > 0 {
		slices.SortStableFunc(r.Officers, func(a, b *Officer) int { return a.rank() - b.rank() })
	}
	return r.only(func(*Officer) bool { return true })
}

// only returns the roll of some of the officers, with their totals.
func (r Roll) only(wanted func(*Officer) bool) Roll {
	r.Officers = slices.DeleteFunc(slices.Clone(r.Officers), func(o *Officer) bool { return !wanted(o) })
	for i, total := range r.columns() {
		*total = exact.Sum(r.amounts(func(in *Income) Amount { return *in.columns()[i] })...)
	}
	r.Rounded = r.TotalRounded() || r.PayRounded() || r.partsRounded() ||
		exact.RoundingShows(r.amounts(func(in *Income) Amount { return in.Other })...) ||
		exact.RoundingShows(r.amounts(func(in *Income) Amount { return in.Contributions })...) ||
		slices.ContainsFunc(r.Officers, (*Officer).partsRounded)
	return r
}

func (r Roll) amounts(of func(*Income) Amount) []Amount {
	return column(r.Officers, func(o *Officer) Amount { return of(&o.Income) })
}

// PayRounded reports whether the column of pay, printed in 万元, seems not to add up.
func (r Roll) PayRounded() bool {
	return exact.RoundingShows(r.amounts(func(in *Income) Amount { return in.Pay })...)
}

// TotalRounded is PayRounded for the column of totals.
func (r Roll) TotalRounded() bool {
	return exact.RoundingShows(r.amounts(func(in *Income) Amount { return in.Total })...)
}

// ApprovedRounded is PayRounded for the column of pay that is put to the vote.
func (r Roll) ApprovedRounded() bool {
	return exact.RoundingShows(r.amounts(func(in *Income) Amount { return in.Approved })...)
}

// IncentivesRounded is PayRounded for the column of tenure incentives.
func (r Roll) IncentivesRounded() bool { return r.group.TermRounded }

// FormerMembers returns those who left before the year, and have a tenure incentive.
func (r Roll) FormerMembers() People {
	return r.group.WithIncentive().where(func(p *Person) bool { return !p.Served() })
}

// Of is the year whose pay it is.
func (r Roll) Of() *Year { return r.year }

// Case names what the table shows: "earned", "paid" or, before the assessment, "provisional".
func (r Roll) Case() string {
	if r.basis == Paid && r.year.ReportedEarly() {
		return "provisional"
	}
	return string(r.basis)
}

// DiffersFromApproved reports whether anyone's published figure is not the pay that is put to the vote.
func (r Roll) DiffersFromApproved() bool {
	return slices.ContainsFunc(r.Officers, func(o *Officer) bool { return o.Total.Fen() != o.Approved.Fen() })
}

// AsReported reports whether each figure is still the annual report's. A later decision may have changed one.
func (r Roll) AsReported() bool {
	reported := r.year.AsAt(AtReport).AnnualReport().Officers
	return !slices.ContainsFunc(r.Officers, func(o *Officer) bool {
		return slices.ContainsFunc(reported, func(then *Officer) bool { return then.person.ID == o.person.ID && then.Total.Fen() != o.Total.Fen() })
	})
}

// PayAlone is the glossary's term for the pay that is put to the vote. It names
// what the published total has besides, so that no word stands for two amounts.
func (r Roll) PayAlone() string {
	switch {
	case r.Other.IsZero():
		return "pay_without_contributions"
	case r.Contributions.IsZero():
		return "pay_without_other_income"
	}
	return "pay_without_either"
}

// DirectorsAndManagers is the roll without those who were only supervisors or core technical staff.
func (r Roll) DirectorsAndManagers() Roll {
	return r.only(func(o *Officer) bool { return o.directorOrManager })
}

// CoreTechnical is the roll of the core technical staff, for whom the STAR Market has a total.
func (r Roll) CoreTechnical() Roll { return r.ofClass(policy.CoreTechnical) }

// Independent is the roll of the independent directors.
func (r Roll) Independent() Roll { return r.ofClass(policy.IndependentDirector) }

func (r Roll) ofClass(class policy.Class) Roll {
	return r.only(func(o *Officer) bool { return o.hasClass(func(c policy.Class) bool { return c == class }) })
}

// Assessed counts the directors and managers whom the policy's formulas pay.
func (r Roll) Assessed() int {
	return len(r.year.Directors.Assessed()) + len(r.year.Managers.Assessed())
}

// Stated returns the directors and managers with a post whose pay is set outside the policy.
func (r Roll) Stated() People {
	return slices.Concat(r.year.Directors.Stated(), r.year.Managers.Stated())
}

// OnAllowance returns the directors, other than independent ones, who draw an allowance.
func (r Roll) OnAllowance() People {
	independent := r.Independent().Officers
	return r.year.Directors.People.where(func(p *Person) bool {
		return !p.Allowance.IsZero() && !slices.ContainsFunc(independent, func(o *Officer) bool { return o.person == p })
	})
}

// Unsplit returns those whose pay is known as a total alone, which may hold contributions.
func (r Roll) Unsplit() (people People) {
	for _, o := range r.Officers {
		if !o.person.isItemised() && !o.Total.IsZero() && o.Total.Fen() == o.Approved.Fen() {
			people = append(people, o.person)
		}
	}
	return people
}

// HasOtherPosts reports whether anyone's figure has pay for a post that the annual report does not list.
func (r Roll) HasOtherPosts() bool {
	return slices.ContainsFunc(r.Officers, func(o *Officer) bool { return !o.OtherPosts.IsZero() })
}

// ReportNotes returns the company's own footnotes to the annual report's table.
func (y *Year) ReportNotes() []lang.Text { return y.texts("disclosure.notes", "report_note.text") }

// AnnouncementNotes returns those to the announcement's.
func (y *Year) AnnouncementNotes() []lang.Text {
	return y.texts("announcement.notes", "announcement_note.text")
}

func (y *Year) texts(list, name string) (texts []lang.Text) {
	for _, row := range y.scope.Rows(list) {
		texts = append(texts, row.Figure(name).Value().Text)
	}
	return texts
}
