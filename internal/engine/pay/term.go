package pay

import (
	"cmp"
	"slices"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/yearfile"
)

// veteran is someone who served in the term, and the years in which they did.
type veteran struct {
	id    string
	name  lang.Text
	years []int
}

// addTerm adds the term's years and members, if the term ends this year.
func (c *calculation) addTerm() {
	from := c.File.Company.Entry("term.from")
	if from != nil && c.addTermYears(from.Value.Int(), from.Pos) {
		c.addMembers(from.Value.Int())
		c.addTermInstalments()
	}
}

// addTermYears adds a row for each year, and reports whether all are known.
func (c *calculation) addTermYears(first int, pos diag.Pos) bool {
	if first > c.Year {
		c.problems.Add(pos, "out-of-bounds", lang.T("任期起始年度晚于本年", "the term begins after this year"),
			lang.T("term 只写在任期最后一年的文件中。", "A term block goes in the file of the term's last year."))
		return false
	}
	known := true
	for year := first; year < c.Year; year++ {
		known = c.checkTermYear(year, pos) && known
	}
	for year := first; known && year <= c.Year; year++ {
		c.derivedScopes(policy.TermYearLevel, year, pos, nil, c.Company)
	}
	return known
}

// checkTermYear reports whether one of the term's earlier years is known, and
// refuses one that would be counted short or twice.
func (c *calculation) checkTermYear(year int, pos diag.Pos) bool {
	record := c.History[year]
	switch {
	case record == nil:
		c.problems.Take(diag.New(pos, "missing-year", lang.F("任期包含%d年，但没有该年的数据", "the term includes %d, but nothing is known of that year", year),
			lang.F("请将%d年的文件放入同一文件夹，或在 earlier_years 下填写该年的期初数据。",
				"Put the file for %d in the same folder, or state its opening figures under earlier_years.", year)).WithRows("earlier_years: [{year: %d, people: [{id: ~, name: ~, figures: {}}]}]", year))
	case len(record.People) == 0 && !c.lenient:
		c.problems.Take(diag.New(pos, "missing-year", lang.F("任期包含%d年，但没有列出该年的任职人员", "the term includes %d, but nobody is listed for that year", year),
			lang.T("请在 earlier_years 中该年的 people 下列出，如 {id: 编号, name: 姓名, figures: {months: 12}}。",
				"List them under that year's people in earlier_years, as in {id: ID, name: NAME, figures: {months: 12}}.")).WithRows("earlier_years: [{year: %d, people: [{id: ~, name: ~, figures: {}}]}]", year))
	case record.Company["term.from"].Value().Kind != "":
		c.problems.Add(pos, "overlapping-terms", lang.F("任期包含%d年，但另一任期已于该年结束", "the term includes %d, in which another term ended", year),
			lang.T("请核对 from；term 只写在任期最后一年的文件中。", "Check from. A term block goes only in the file of the term's last year."))
	}
	return record != nil
}

// addMembers adds a row for each who served, with their results if the file has any.
func (c *calculation) addMembers(first int) {
	results := map[string]*yearfile.Row{}
	for _, row := range c.File.Company.Rows("term.people") {
		results[foldID(row.Key)] = row
	}
	level := c.Policy.Level(policy.MemberLevel)
	var ids []string
	for _, v := range c.veterans(first) {
		row := cmp.Or(results[foldID(v.id)], &yearfile.Row{Level: level, Pos: c.File.Company.Where(level.List)})
		delete(results, foldID(v.id))
		ids = append(ids, v.id)
		member := c.newScope(c.Company, level, row)
		member.ID, member.Name = v.id, cmp.Or(v.name, lang.Same(v.id))
		if v.name.IsZero() {
			c.problems.Add(c.File.Company.Where(c.Policy.Def("earlier_years")), "missing-input", lang.F("不知道 %s 的姓名", "the name of %s is not known", v.id),
				lang.T("请在 earlier_years 中为此人填写 name。", "Give this person a name under earlier_years."))
		}
		for _, year := range v.years {
			c.derivedScopes(policy.ServiceLevel, year, row.Pos, nil, member)
		}
	}
	for _, row := range results {
		c.problems.Add(row.Pos, "unknown-person", lang.F("任期内没有编号为 %s 的负责人", "no executive with the id %s served in the term", row.Key), policy.Suggest(row.Key, ids))
	}
}

// veterans lists who was paid as an executive since the first year, in the
// order in which they first appear.
func (c *calculation) veterans(first int) []*veteran {
	var all []*veteran
	byID := map[string]*veteran{}
	served := func(id string, name lang.Text, year int) {
		v := byID[foldID(id)]
		if v == nil {
			v = &veteran{}
			byID[foldID(id)], all = v, append(all, v)
		}
		v.id, v.name, v.years = id, cmp.Or(name, v.name), append(v.years, year)
	}
	for year := first; year < c.Year; year++ {
		for _, p := range c.History[year].listed() {
			if months, ok := p.Figures[policy.ExecutiveMonths]; !ok || months.Value().Num.Sign() > 0 {
				served(p.ID, p.Name, year)
			}
		}
	}
	for _, p := range c.People() {
		if months := c.figure(p, c.Policy.Def(policy.ExecutiveMonths)); !months.Known() || months.Value().Num.Sign() > 0 {
			served(p.ID, p.Name, c.Year)
		}
	}
	return all
}

// NeverCovered reports whether the policy is known to have covered a member in no year of the term.
func (r *Result) NeverCovered(m *Scope) bool {
	return r.everyYear(m, policy.Covered, func(covered formula.Value) bool { return !covered.Yes })
}

// NeverPaid reports whether a member is known to have held only unpaid posts in the term.
func (r *Result) NeverPaid(m *Scope) bool {
	return r.everyYear(m, policy.Months, func(months formula.Value) bool { return months.Num.Sign() == 0 })
}

// everyYear reports whether a figure is known, and passes a test, in each of a member's years.
func (r *Result) everyYear(m *Scope, name string, test func(formula.Value) bool) bool {
	return !slices.ContainsFunc(m.Rows("member.years"), func(year *Scope) bool {
		f := r.reading().thatYear(name, m, year.Year)
		return !f.Known() || !test(f.Value())
	})
}
