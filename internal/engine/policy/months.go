package policy

import "nianxin/internal/engine/formula"

// MonthRule says how the months paid follow from a post's dates.
type MonthRule string

// The ways to count months.
const (
	MonthAfter MonthRule = "month_after" // from the month after the appointment to the month of leaving
	SameMonth  MonthRule = "same_month"  // from the month of the appointment to the month of leaving
	HalfMonth  MonthRule = "half_month"  // a month is paid in full if the post began by its 15th and lasted to its 15th
	ByHalves   MonthRule = "by_halves"   // each half of a month in which the post was held is paid; the first half ends on the 15th
	ByDays     MonthRule = "by_days"     // a month is paid in proportion to its days in post
)

// Fractional reports whether a post can be paid for a part of a month.
func (r MonthRule) Fractional() bool { return r == ByHalves || r == ByDays }

func (l *loader) months(file entry) {
	e := l.open(file.node.Get("months"), file.at("months"), "starts!", "article", "reading")
	l.MonthRule = MonthRule(e.oneOf("starts", string(MonthAfter), string(SameMonth), string(HalfMonth), string(ByHalves), string(ByDays)))
	inPost := l.Def("post.months")
	inPost.Article, inPost.Readings = e.article("article"), e.cited()
}

// allowFractionsOfMonths lets the figures that count months, which are declared
// as whole numbers, hold fractions.
func (l *loader) allowFractionsOfMonths() {
	for _, name := range []string{"post.months", "person.last_year.months", Months, ExecutiveMonths, PaidExecutiveMonths, MonthsInAverage, PersonMonths, PostPrepaidMonths} {
		if d := l.Def(name); d != nil && d.Kind == formula.Count {
			d.Kind = formula.Number
		}
	}
}
