package paper

import (
	"slices"

	"nianxin/internal/base/lang"
	"nianxin/internal/year"
)

// Adjustment is what the template sees of a notice to someone who has no statement,
// such as a leaver, and whose pay one of the year's decisions changes.
type Adjustment struct {
	Year      *Year
	Name      lang.Text
	Decisions year.Decisions
	Notice    *year.Notice  // only its date and the debts
	ToCome    []year.Coming // all that is still to be paid to them
}

func (y *Year) adjustments() (issues []issue) {
	told := y.addressees()
	for _, p := range y.Adjusted() {
		if !slices.Contains(told, p) {
			issues = append(issues, issue{p.ID, &Adjustment{y, p.Name, y.DecisionsAbout(p), y.AdjustmentTo(p), y.ToCome(p)}})
		}
	}
	return issues
}
