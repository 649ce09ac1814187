package serve

import (
	"slices"

	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
)

// remark says what changes from each line of a trial to the next, and sets apart
// the findings that have nothing to do with the input.
func (t *trial) remark(l lang.Lang) {
	var always, above *pay.Result
	for _, line := range t.Lines {
		if line.result == nil {
			continue
		}
		if always == nil {
			always = &pay.Result{Findings: slices.Clone(line.result.Findings)}
		}
		always.Findings = always.FindingsBeyond(&pay.Result{Findings: always.FindingsBeyond(line.result)})
	}
	if always == nil {
		return
	}
	t.Always = requirements(always.Findings).in(l)
	for i := range t.Lines {
		line := &t.Lines[i]
		switch {
		case line.result == nil:
			continue
		case above == nil:
			line.Come = requirements(line.result.FindingsBeyond(always)).in(l)
		default:
			line.Come, line.Go = requirements(line.result.FindingsBeyond(above)).in(l), requirements(above.FindingsBeyond(line.result)).in(l)
			line.Turns = turns(above, line.result).in(l)
		}
		above = line.result
	}
}

// requirements names what findings are about. Mere notes are left out.
func requirements(findings []*pay.Finding) (r remarks) {
	for _, f := range findings {
		if f.Check.Severity != policy.Note {
			r.add(f.Check.Label, f.Scope)
		}
	}
	return r
}

// turns names the conclusions that differ between two calculations of a year, and
// so explain a step in pay: the company's, and those reported for each person.
func turns(before, after *pay.Result) (r remarks) {
	compare := func(old, now *pay.Scope, defs []*policy.Def) {
		for _, d := range defs {
			if d.Rule == nil || d.Kind != formula.Choice && d.Kind != formula.Flag {
				continue
			}
			if a, b := old.Figure(d.Name), now.Figure(d.Name); a.Applies() && b.Applies() && !a.Value().Equal(b.Value()) {
				r.add(lang.F("%s：%s → %s", "%s: %s → %s", d.Label, a.Value().Display(), b.Value().Display()), now)
			}
		}
	}
	compare(before.Company, after.Company, after.Company.Level.Defs)
	for _, person := range after.People() {
		compare(before.Person(person.ID), person, person.Level.Reported())
	}
	return r
}

// remarks says each thing once, with all whom it concerns.
type remarks []remark

type remark struct {
	text  lang.Text
	names []lang.Text
}

func (r *remarks) add(text lang.Text, about *pay.Scope) {
	at := slices.IndexFunc(*r, func(each remark) bool { return each.text == text })
	if at < 0 {
		at = len(*r)
		*r = append(*r, remark{text: text})
	}
	if owner := about.Owner(); owner != nil && !slices.Contains((*r)[at].names, owner.Name) {
		(*r)[at].names = append((*r)[at].names, owner.Name)
	}
}

func (r remarks) in(l lang.Lang) (texts []string) {
	for _, each := range r {
		if each.names != nil {
			each.text = lang.F("%s（%s）", "%s (%s)", each.text, lang.List(each.names))
		}
		texts = append(texts, each.text.In(l))
	}
	return texts
}
