package pay

import (
	"cmp"

	"nianxin/internal/lang"
	"nianxin/internal/policy"
	"nianxin/internal/yearfile"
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
	if from == nil {
		return
	}
	if from.Value.Int() > c.Year {
		c.problems.Add(from.Pos, "out-of-bounds", lang.T("任期起始年度晚于本年", "the term begins after this year"),
			lang.T("term 只写在任期最后一年的文件中。", "A term block goes in the file of the term's last year."))
		return
	}
	for year := from.Value.Int(); year <= c.Year; year++ {
		if year < c.Year && c.History[year] == nil {
			c.problems.Add(from.Pos, "missing-year", lang.F("任期包含%d年，但没有该年的数据", "the term includes %d, but nothing is known of that year", year), earlierYearHint(year))
			continue
		}
		c.derivedScope(c.Company, policy.TermYearLevel, year, from.Pos, nil)
	}
	if len(c.Company.Rows("term.years")) <= c.Year-from.Value.Int() {
		return
	}
	results := map[string]*yearfile.Row{}
	for _, row := range c.File.Company.Rows("term.people") {
		results[foldID(row.Key)] = row
	}
	level := c.Policy.Level(policy.MemberLevel)
	var ids []string
	for _, v := range c.veterans(from.Value.Int()) {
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
			c.derivedScope(member, policy.ServiceLevel, year, row.Pos, nil)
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
			if months, ok := p.Figures[policy.ExecutiveMonths]; !ok || months.Value.Int() > 0 {
				served(p.ID, p.Name, year)
			}
		}
	}
	for _, p := range c.People() {
		if months := c.figure(p, c.Policy.Def(policy.ExecutiveMonths)); !months.Known() || months.Value.Int() > 0 {
			served(p.ID, p.Name, c.Year)
		}
	}
	return all
}
