package pay

import (
	"cmp"
	"maps"
	"slices"

	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/policy"
)

// listed returns the year's people in its file's order.
func (r *Record) listed() []*PersonRecord {
	return slices.SortedFunc(maps.Values(r.People), func(a, b *PersonRecord) int {
		return cmp.Or(a.Order-b.Order, cmp.Compare(a.ID, b.ID))
	})
}

// compareIDs looks for someone whose id is not last year's. A slip in an id
// would make two people of one, and split their term and their deferred pay.
func (c *calculation) compareIDs() {
	last := c.History[c.Year-1]
	if last == nil {
		return
	}
	newcomers := map[string]*Scope{}
	for _, p := range c.People() {
		if last.People[foldID(p.ID)] == nil {
			newcomers[p.Name.ZH] = p
		}
	}
	for _, gone := range last.listed() {
		if p := newcomers[gone.Name.ZH]; p != nil && c.Person(gone.ID) == nil {
			c.note(p, p.Row.Entry("person.id").Pos, policy.Explain, "id-changed", lang.T("人员编号与上年一致", "Each person keeps last year's id"),
				lang.F("编号为 %s，上年同名人员的编号为 %s，现按两人计算；如为同一人，应沿用上年编号。",
					"The id is %s, where last year this name had %s, so they count as two people. One person must keep one id.", p.ID, gone.ID))
		}
	}
}

// compareYears reports where this year's people do not follow on from the earlier
// years', or from their own dates.
func (c *calculation) compareYears() {
	c.reportVanished()
	for _, p := range c.People() {
		c.reportReturned(p)
		c.reportUnheralded(p)
		c.checkDates(p)
		c.checkLastYear(p)
	}
	c.checkSoleOffices()
	c.checkStatedYears()
}

var yearsJoinUp = lang.T("各年度人员前后衔接", "The people follow on from year to year")

// whole reports whether the record is of a calculated year, and so lists everyone.
func (r *Record) whole() bool { return r != nil && r.Company["year"].Value().Kind != "" }

// inOffice reports whether the person still held a post when their year ended.
// A record of format 1 says only whether they left the management.
func (p *PersonRecord) inOffice() bool {
	if known, ok := p.Figures["person.in_office"]; ok {
		return known.Value().Yes
	}
	return !p.Figures[policy.HasLeft].Value().Yes && p.Figures["person.id"].Value().Kind != ""
}

// undated reports whether the year's pay was a total alone, which needs no dates.
func (p *PersonRecord) undated() bool { return p.Figures[policy.TotalAlone].Value().Yes }

// reportVanished reports those who were in office when last year ended, and are
// not listed. A namesake with another id has been reported as such.
func (c *calculation) reportVanished() {
	last := c.History[c.Year-1]
	if !last.whole() {
		return
	}
	var gone []lang.Text
	severity := policy.Note
	for _, was := range last.listed() {
		namesake := func(p *Scope) bool { return p.Name.ZH == was.Name.ZH && last.People[foldID(p.ID)] == nil }
		if was.inOffice() && c.Person(was.ID) == nil && !slices.ContainsFunc(c.People(), namesake) {
			gone = append(gone, was.Name)
			if !was.undated() {
				severity = policy.Explain
			}
		}
	}
	if len(gone) > 0 {
		c.note(c.Company, c.Company.Row.Where(c.Policy.Def("people")), severity, "person-vanished", yearsJoinUp,
			lang.F("%s在%d年末仍在任，本年却未列出。本年任职过的应予列出；上年已离任的，应在上年填写离任日期。",
				"%s held office at the end of %d, and this year does not list them. List whoever served this year, and give last year's leavers their dates in that year.", lang.List(gone), c.Year-1))
	}
}

// latest returns the last calculated year that lists a person, or nil.
func (c *calculation) latest(id string) (*PersonRecord, int) {
	for _, year := range slices.Backward(slices.Sorted(maps.Keys(c.History))) {
		if was := c.History[year].People[foldID(id)]; was != nil && was.Figures["person.id"].Value().Kind != "" {
			return was, year
		}
	}
	return nil, 0
}

// reportReturned reports pay after a death, and a post that is paid as if someone
// had never left it.
func (c *calculation) reportReturned(p *Scope) {
	was, year := c.latest(p.ID)
	if was == nil {
		return
	}
	left := was.Figures["person.out_of_office"].Value()
	for _, post := range p.Rows(policy.Posts) {
		months, start := post.Count("post.months"), startOf(post)
		switch {
		case months == 0:
		case was.Figures["person.deceased"].Value().Yes && c.paidAfter(post, left):
			c.note(post, post.Row.Pos, policy.Explain, "paid-after-death", yearsJoinUp,
				lang.F("%d年度记载其于%s身故，本年却计薪%d个月。", "The year %d records their death on %s, and yet %d months are paid this year.", year, left.Display(), months))
		case left.Kind != "":
			if c.paidAfter(post, left) && !sameOrLaterMonth(start, left) {
				c.note(post, post.Row.Pos, policy.Explain, "paid-after-leaving", yearsJoinUp,
					lang.F("%d年度记载其于%s离任，本年却计薪%d个月。重新任职的，应填写任职通知日期。",
						"The year %d records that they left on %s, and yet %d months are paid this year. A new appointment needs its date.", year, left.Display(), months))
			}
		case was.Figures["person.in_office"].Value().Kind == "" && !was.inOffice() && (start.Kind == "" || start.Time().Year() < year):
			c.note(post, post.Row.Pos, policy.Explain, "paid-after-leaving", yearsJoinUp,
				lang.F("%d年度记载其已离任，本年却计薪%d个月。重新任职的，应填写任职通知日期。",
					"The year %d records that they left, and yet %d months are paid this year. A new appointment needs its date.", year, months))
		}
	}
}

// reportUnheralded reports someone who was already in office in an earlier year that
// does not list them. Their pay of that year is then in no ledger and no tenure incentive.
func (c *calculation) reportUnheralded(p *Scope) {
	if p.Count(policy.Months) == 0 || p.Yes(policy.TotalAlone) || c.hasFinding(p, "id-changed") {
		return
	}
	first := c.Year - 1
	if from := c.Company.Figure("term.from"); from.Known() && p.Count(policy.ExecutiveMonths) > 0 {
		first = min(first, from.Value().Int())
	}
	for year := c.Year - 1; year >= first; year-- {
		record := c.History[year]
		inTerm := year >= c.Company.Count("term.from") && len(c.Members()) > 0 && p.Count(policy.ExecutiveMonths) > 0
		if record == nil || record.People[foldID(p.ID)] != nil || !record.whole() && !inTerm {
			continue
		}
		// A calculated year that lists them has asked already, but only about other calculated years.
		was, _ := c.latest(p.ID)
		if (was == nil || !record.whole()) && slices.ContainsFunc(p.Rows(policy.Posts), func(post *Scope) bool { return c.servedIn(post, year) }) {
			c.note(p, p.Row.Pos, policy.Explain, "missing-from-earlier-year", yearsJoinUp,
				lang.F("按所填任职日期，其%d年已在任，该年度却未列出此人。此后任职的应填写任职通知日期，否则应补入该年度。",
					"By their dates they held office in %d, and that year does not list them. Enter the date of a later appointment, or add them to that year.", year))
			return
		}
	}
}

// servedIn reports whether a post's dates give it a paid month in an earlier year.
// One without a date is taken to have been held last year, and before any year that paid all twelve months.
func (c *calculation) servedIn(post *Scope, year int) bool {
	start, left := startOf(post), post.Figure("post.left").Value()
	switch {
	case left.Kind != "" && left.Time().Year() < year:
		return false
	case start.Kind == "":
		return year == c.Year-1 || c.paidAllOf(year+1, post.Owner())
	}
	return monthNumber(start) < year*12+12
}

func (c *calculation) paidAllOf(year int, p *Scope) bool {
	return c.recalled(c.Policy.Def(policy.ExecutiveMonths), p, year).Value().Equal(formula.Whole(12))
}

func (c *calculation) hasFinding(s *Scope, id string) bool {
	return slices.ContainsFunc(c.Findings, func(f *Finding) bool { return f.Scope == s && f.Check.ID == id })
}
