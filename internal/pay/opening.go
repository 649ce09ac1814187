package pay

import (
	"maps"
	"slices"
	"strings"

	"nianxin/internal/lang"
	"nianxin/internal/policy"
	"nianxin/internal/source"
	"nianxin/internal/yearfile"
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
			record.Company, record.People = filed.Company, maps.Clone(filed.People)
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
		known := Known{v, field.Value.Pos}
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

// lack is one earlier year of the company, or of one person.
type lack struct {
	year  int
	whose *Scope
}

// lack notes an earlier figure that is not known, as seen from s.
func (c *calculation) lack(f *Figure, s *Scope) {
	key := lack{f.Year, c.Company}
	if f.Def.Level != c.Policy.Company {
		key.whose = s.Owner()
	}
	if !c.lenient && !slices.Contains(c.lacking[key], f.Def.Name) {
		c.lacking[key] = append(c.lacking[key], f.Def.Name)
	}
}

// reportLacking gives one message for each year and person, with the names to state.
func (c *calculation) reportLacking() {
	for key, names := range c.lacking {
		labels := make([]lang.Text, len(names))
		for i, name := range names {
			labels[i] = c.Policy.Def(name).Label
		}
		entry := "figures: {" + strings.Join(names, ": …, ") + ": …}"
		if key.whose != c.Company {
			entry = "people: [{id: " + key.whose.ID + ", " + entry + "}]"
		}
		hint := lang.F("请在 earlier_years 下填写：- {year: %d, %s}", "State them under earlier_years: - {year: %d, %s}", key.year, entry)
		if c.History[key.year] == nil {
			hint = lang.F("%s；或将该年的文件放入同一文件夹。", "%s Or put that year's file in the same folder.", hint)
		}
		c.problems.Add(c.Company.Row.Where(c.Policy.Def("earlier_years")), "missing-year",
			lang.F("%s缺少%d年的%s", "%snot known for %d: %s", key.whose.subject(), key.year, lang.Join(labels, lang.T("、", "; "))), hint)
	}
}

func earlierYearHint(year int) lang.Text {
	return lang.F("请将%d年的文件放入同一文件夹，或在 earlier_years 下填写该年的期初数据。",
		"Put the file for %d in the same folder, or state its opening figures under earlier_years.", year)
}
