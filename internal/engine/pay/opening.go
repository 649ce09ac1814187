package pay

import (
	"maps"
	"strings"

	"nianxin/internal/base/lang"
	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/yearfile"
	"nianxin/internal/read/source"
)

// recall adds the file's opening figures to what is known of earlier years.
func (c *calculation) recall(earlier History) {
	c.History = History{}
	for year, record := range earlier {
		if year < c.Year {
			c.History[year] = record
		}
	}
	for _, row := range c.File.Company.Rows("earlier_years") {
		entry := row.Entry("earlier_year.year")
		year, record := entry.Value.Int(), &Record{People: map[string]*PersonRecord{}}
		if year >= c.Year {
			c.problems.Add(entry.Pos, "out-of-bounds", lang.F("%d年不早于本年", "%d is not an earlier year", year), lang.T("请核对年份。", "Check the year."))
			continue
		}
		if filed := c.History[year]; filed != nil {
			record.Company = filed.Company
			maps.Copy(record.People, filed.People)
		}
		record.Company = c.opening(record.Company, row.Entry("earlier_year.figures"), c.Policy.Company)
		for _, stated := range row.Rows("earlier_year.people") {
			id := stated.Value("earlier_person.id").Word
			person := PersonRecord{ID: id, Name: stated.Value("earlier_person.name").Text, Order: len(record.People)}
			if filed := record.People[foldID(id)]; filed != nil {
				person = *filed
			}
			person.Figures = c.opening(person.Figures, stated.Entry("earlier_person.figures"), c.Policy.Level(policy.PersonLevel))
			record.People[foldID(id)] = &person
		}
		c.History[year] = record
	}
}

// opening returns the figures on file with the stated ones added.
func (c *calculation) opening(filed Figures, stated *yearfile.Entry, level *policy.Level) Figures {
	if stated == nil {
		return filed
	}
	figures := Figures{}
	maps.Copy(figures, filed)
	for _, field := range stated.Node.Fields {
		d := c.Policy.Def(strings.ToLower(field.Key))
		if d == nil || d.Level != level || !d.Single() {
			c.problems.Take(unknownFigure(field, level))
			continue
		}
		v, err := d.Read(field.Value)
		if c.problems.Take(err) {
			continue
		}
		known := Known{&v, &field.Value.Pos}
		if onFile, ok := filed[d.Name]; ok {
			c.compareStated(c.Company, d, known, onFile)
			continue
		}
		figures[d.Name] = known
	}
	return figures
}

func unknownFigure(field source.Field, level *policy.Level) error {
	var names []string
	for _, d := range level.Defs {
		if d.Single() {
			names = append(names, d.Name)
		}
	}
	return policy.UnknownKey(field, names)
}
