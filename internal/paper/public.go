package paper

import (
	"slices"

	"nianxin/internal/base/lang"
	"nianxin/internal/year"
)

// published is what the disclosure and the announcement both see.
type published struct {
	year.Roll
	Year     *Year
	Shanghai bool // and not Shenzhen
}

func (y *Year) newPublished(roll year.Roll) published {
	return published{roll, y, y.Exchange() == "shanghai"}
}

// OnPaidBasis reports whether the annual report shows pay paid in the year, and not earned for it.
func (p published) OnPaidBasis() bool { return p.Year.DisclosureBasis() == year.Paid }

// Disclosure is what the template of the annual report's section sees.
type Disclosure struct{ published }

func (y *Year) disclosures() []issue {
	if !y.Publishes() {
		return nil
	}
	return []issue{{data: &Disclosure{y.newPublished(y.AnnualReport())}}}
}

// Full reports whether the company asked for the rows in full, and not in brief.
func (d *Disclosure) Full() bool {
	return d.Year.Scope().Figure("disclosure.detail").Value().Word == "full"
}

// InColumns reports whether the table gives the parts of each total beside it.
func (d *Disclosure) InColumns() bool {
	return d.Year.Scope().Figure("disclosure.contributions").Value().Word == "columns"
}

// Own returns the company's own words for a row, which are empty if it has none.
func (d *Disclosure) Own(row string) (lang.Text, error) {
	name := "disclosure.wording." + row
	if !d.Year.Has(name) {
		return lang.Text{}, year.UnknownName(name)
	}
	return d.Year.Scope().Figure(name).Value().Text, nil
}

// HasOtherInformation reports whether anything belongs under 其他情况说明.
func (d *Disclosure) HasOtherInformation() bool {
	return d.Year.MadeLoss() || d.Settlement() != nil || d.Year.Scope().Figure("disclosure.wording.other").Known()
}

// Announcement is what the template of the announcement sees. Its own roll has
// pay as earned, which is how the proposals have it.
type Announcement struct {
	published
	Table year.Roll    // the same people, with the annual report's figures
	Plans []*year.Plan // as adopted
}

func (y *Year) announcements() []issue {
	if !y.HasResults() || !y.Publishes() {
		return nil
	}
	earned := y.Announced(year.Earned)
	if len(earned.Officers) == 0 {
		return nil
	}
	return []issue{{data: &Announcement{y.newPublished(earned), y.Announced(y.DisclosureBasis()), y.AdoptedPlans()}}}
}

// PlansFollowPolicy reports whether the adopted plans rest on the same terms of the policy, which then precede them.
func (a *Announcement) PlansFollowPolicy() bool {
	return slices.ContainsFunc(a.Plans, func(p *year.Plan) bool { return p.Prefaced })
}
