package pay

import (
	"slices"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/policy"
)

// A restated year's Record has these entries beside its figures, so that a sealed
// record keeps them too. No policy can give a rule such a name.
const (
	restatedIn     = "(restated in)" // the year that decided the latest restatement
	approvedPrefix = "(approved) "   // before a company figure's name, for the value that was replaced
)

// RestatedIn returns the year whose file last restated this one, or 0. A nil
// Record has not been restated.
func (r *Record) RestatedIn() int {
	if r == nil || r.Company[restatedIn].Value().Num == nil {
		return 0
	}
	return r.Company[restatedIn].Value().Int()
}

// Corrected reports whether a restatement has changed one of the company's figures.
func (r *Record) Corrected(name string) bool {
	if r == nil {
		return false
	}
	approved, ok := r.Company[approvedPrefix+name]
	return ok && !approved.Value().Equal(r.Company[name].Value())
}

// Restated returns the record with the figures of a corrected calculation in
// place of its own. The restatement was decided in a year, and is entered at pos.
func (r *Record) Restated(corrected *Result, decided int, pos diag.Pos) *Record {
	restated := corrected.Record()
	// Opening figures may have been stated for a later policy's rules.
	keepForeign := func(into, from Figures) {
		for name, known := range from {
			if corrected.Policy.Def(name) == nil {
				into[name] = known
			}
		}
	}
	keepForeign(restated.Company, r.Company)
	for id, person := range restated.People {
		if before := r.People[id]; before != nil {
			keepForeign(person.Figures, before.Figures)
		}
	}
	for name, before := range r.Company {
		if approved, ok := r.Company[approvedPrefix+name]; ok {
			before = approved
		}
		if now, ok := restated.Company[name]; ok && !now.Value().Equal(before.Value()) {
			restated.Company[name] = Known{now.value, &pos}
			restated.Company[approvedPrefix+name] = before
		}
	}
	restated.Company[restatedIn] = Known{new(formula.Whole(decided)), &pos}
	return restated
}

// followRestatements corrects an input that repeats figures of earlier years,
// nearest year first, where it gives one that a restatement has since replaced.
func (c *calculation) followRestatements(f *Figure) {
	name, many := f.Def.Input.Repeats, f.Def.Input.Shape == policy.Many
	values := []formula.Value{f.Value()}
	if many {
		values = slices.Clone(f.Value().Items)
	}
	for i, stated := range values {
		year := c.Year - 1 - i
		if !c.History[year].Corrected(name) {
			continue
		}
		restated, approved := c.History[year].Company[name].Value(), c.History[year].Company[approvedPrefix+name].Value()
		if restated.Num == nil || stated.Equal(restated) {
			continue
		}
		label := lang.T("以前年度数据采用重述后的数值", "Figures for earlier years are the restated ones")
		if stated.Equal(approved) {
			values[i].Num = restated.Num
			c.note(f.Scope, f.Pos(), policy.Note, "restated-figure-used", label,
				lang.F("%s中%d年的%s已重述为%s，已按重述后的数值计算。", "%s gives %[3]s for %[2]d, which has been restated as %[4]s. The restated figure was used.",
					f.Def.Label, year, stated.InProse(), restated.InProse()))
			continue
		}
		c.note(f.Scope, f.Pos(), policy.Explain, "restated-figure-differs", label,
			lang.F("%s中%d年填写为%s，而该年度已由%s重述为%s；现按填写的数值计算，请更正或说明理由。",
				"%s gives %[3]s for %[2]d, a year that has been restated from %[4]s to %[5]s. It was used as entered: correct it, or give the reason.",
				f.Def.Label, year, stated.InProse(), approved.InProse(), restated.InProse()))
	}
	if many {
		f.known = f.known.With(formula.Value{Kind: formula.List, Items: values})
	} else {
		f.known = f.known.With(values[0])
	}
}
