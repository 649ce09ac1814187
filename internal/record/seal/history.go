package seal

import (
	"maps"
	"slices"
	"strings"

	"nianxin/internal/base/diag"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/snapshot"
	"nianxin/internal/engine/yearfile"
)

// earlierYears returns the years that r's rules can reach, or that its ledger
// entries are about. Each is kept whole, since a restatement may take a branch
// that r did not.
func earlierYears(r *pay.Result) []*snapshot.Figures {
	first := r.Year - yearsBack(r.Policy)
	if from := r.File.Company.Entry("term.from"); from != nil {
		first = min(first, from.Value.Int())
	}
	for _, list := range append(yearfile.LedgerLists(), "earlier_years") {
		for _, row := range r.File.Company.Rows(list) {
			first = min(first, row.Value(row.Level.Name+".year").Int())
		}
	}
	years := []*snapshot.Figures{}
	for _, year := range slices.Sorted(maps.Keys(r.History)) {
		if year >= first {
			years = append(years, earlierYear(year, r.History[year]))
		}
	}
	return years
}

func earlierYear(year int, known *pay.Record) *snapshot.Figures {
	f := &snapshot.Figures{Year: year, Values: valuesOf(known.Company)}
	for _, p := range slices.SortedFunc(maps.Values(known.People), func(a, b *pay.PersonRecord) int { return a.Order - b.Order }) {
		f.Add("people", &snapshot.Figures{ID: p.ID, Name: p.Name, Values: valuesOf(p.Figures)})
	}
	return f
}

// yearsBack returns how many years the policy looks back, terms apart.
func yearsBack(p *policy.Policy) int {
	years := 1
	var visit func(exprs ...*formula.Expr)
	visit = func(exprs ...*formula.Expr) {
		for _, e := range exprs {
			if e == nil {
				continue
			}
			visit(e.Args...)
			if e.Ref.Shift == formula.Previous {
				years = max(years, e.Ref.By)
			}
		}
	}
	say := func(m policy.Message) {
		for _, piece := range slices.Concat(m.ZH, m.EN) {
			visit(piece.Formula)
		}
	}
	for _, d := range p.Defs {
		if d.Rule != nil {
			visit(d.Rule.Formula, d.Rule.When, d.Rule.Otherwise)
		}
	}
	for _, check := range p.Checks {
		visit(check.Applies, check.When, check.Takes)
		say(check.Message)
	}
	for _, m := range p.Papers.Wording {
		say(m)
	}
	return years
}

func valuesOf(figures pay.Figures) snapshot.Values {
	return snapshot.ValuesOf(figures, pay.Known.Result)
}

// history returns the earlier years that the record holds.
func (r *Record) history() pay.History {
	history := pay.History{}
	for _, year := range r.Earlier {
		history[year.Year] = r.recordOf(year)
	}
	return history
}

// Onward returns the history that the next year starts from: the sealed figures,
// after what the folder knows of earlier years. The record fills any gaps in that.
func (r *Record) Onward(folder pay.History) pay.History {
	onward := r.history()
	for year, filed := range folder {
		kept := onward[year]
		if kept == nil {
			onward[year] = filed
			continue
		}
		maps.Copy(kept.Company, filed.Company)
		// Only a year of opening figures lacks a year of its own, and may be short of people.
		if _, calculated := filed.Company["year"]; calculated {
			maps.DeleteFunc(kept.People, func(id string, p *pay.PersonRecord) bool {
				_, listed := p.Figures["person.id"]
				return listed && filed.People[id] == nil
			})
		}
		for id, person := range filed.People {
			merged := *person
			if own := kept.People[id]; own != nil {
				maps.Copy(own.Figures, person.Figures)
				merged.Figures = own.Figures
			}
			kept.People[id] = &merged
		}
	}
	onward[r.Year] = r.recordOf(r.Figures)
	return onward
}

func (r *Record) recordOf(year *snapshot.Figures) *pay.Record {
	pos := &diag.Pos{File: r.name}
	known := func(f *snapshot.Figures) pay.Figures {
		figures := pay.Figures{}
		for name, v := range f.Values.All() {
			figures[name] = pay.KnownAt(v, pos)
		}
		return figures
	}
	record := &pay.Record{Company: known(year), People: map[string]*pay.PersonRecord{}}
	for i, p := range year.Rows["people"] {
		record.People[strings.ToLower(p.ID)] = &pay.PersonRecord{ID: p.ID, Name: p.Name, Order: i, Figures: known(p)}
	}
	return record
}
