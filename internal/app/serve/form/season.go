package form

import (
	"path"
	"slices"

	"nianxin/internal/base/lang"
	"nianxin/internal/engine/policy"
	"nianxin/internal/read/edit"
)

// Step is a step of the season, which has a page.
type Step struct {
	Name  string
	Title lang.Text
	keys  []string // those at the top of a year's file that belong to it, in the order shown
}

// The steps that other code names.
const (
	PeopleStep   = "people"
	FiguresStep  = "figures"
	TrialStep    = "trial"
	resultsStep  = "results"
	yearsStep    = "years"
	meetingsStep = "meetings"
	filingStep   = "filing"
	PapersStep   = "papers"
)

// Steps lists the season's steps in order.
func Steps() []Step {
	return []Step{
		{"company", lang.T("公司", "Company"), []string{"stage", "sample", "company", "readings", "payroll"}},
		{resultsStep, lang.T("业绩考核", "Assessment"), []string{"financials", "assessment", "last_year"}},
		{PeopleStep, lang.T("人员", "People"), []string{peopleList, "roster", "titles"}},
		{yearsStep, lang.T("任期与追索", "Term and recovery"), []string{"term", "events", "restatements", "payments", "repayments", "earlier_years", "opening_balances"}},
		{FiguresStep, lang.T("核定结果", "Pay"), []string{"answers"}},
		{TrialStep, lang.T("试算", "What if"), nil},
		{meetingsStep, lang.T("会议审议", "Meetings"), []string{"procedure", "pay_plan", "proposal"}},
		{filingStep, lang.T("披露与报送", "Disclosure"), []string{"disclosure", "announcement", "loss_note", "filing", "statement"}},
		{PapersStep, lang.T("文稿与定稿", "Papers"), nil},
	}
}

// fixedKeys say what the file is, and no form changes them.
func fixedKeys() []string { return []string{"format", "policy", "year"} }

// committeeKeys are the company's, but are asked for with the meetings, once there are people to choose from.
func committeeKeys() []string { return []string{"company.committee_members", "company.no_committee"} }

// stepOf returns the step of a key at the top of the file. One that no step
// lists goes with the assessment if it is the policy's own, and else with the meetings.
func stepOf(d *policy.Def) string {
	for _, s := range Steps() {
		if slices.Contains(s.keys, d.Name) {
			return s.Name
		}
	}
	if common := path.Dir(d.Level.Defs[0].Pos.File); path.Dir(d.Pos.File) == common {
		return meetingsStep
	}
	return resultsStep
}

// StepOf returns the step whose page has the field at a path, or "" if none has.
func (y *Year) StepOf(path edit.Path) string {
	steps := follow(y.Policy, path[:min(1, len(path))])
	if len(steps) == 0 || slices.Contains(fixedKeys(), steps[0].def.Name) {
		return ""
	}
	if len(path) > 1 && slices.Contains(committeeKeys(), path[:2].String()) {
		return meetingsStep
	}
	return stepOf(steps[0].def)
}

// Sections returns the forms of a step: one for each group or list, after one
// for any values that stand alone. People, their roster and answers have forms of their own.
func (y *Year) Sections(s Step) (sections []*Field) {
	defs := slices.DeleteFunc(entered(y.Policy.Inputs), func(d *policy.Def) bool {
		empty := d.Input.Shape == policy.Group && len(entered(d.Input.Fields)) == 0
		return empty || y.StepOf(edit.Path{d.Name}) != s.Name || d.Name == peopleList || d.Name == answersList || d.Name == "roster"
	})
	rank := func(d *policy.Def) int { return slices.Index(append(s.keys, d.Name), d.Name) }
	slices.SortStableFunc(defs, func(a, b *policy.Def) int { return rank(a) - rank(b) })
	alone := &Field{Control: Group, Spare: true, Path: s.Name + "-values", Label: lang.T("本年度", "This year").In(y.Lang)}
	for _, d := range defs {
		f := y.field(d, y.top().key(d.Input.Key), true)
		if !isValue(d) {
			f.Fields = slices.DeleteFunc(f.Fields, func(below *Field) bool { return slices.Contains(committeeKeys(), below.Name) })
			sections = append(sections, f)
			continue
		}
		alone.Spare = alone.Spare && f.Spare
		alone.Fields = append(alone.Fields, f)
	}
	if alone.Fields != nil {
		sections = slices.Insert(sections, min(1, len(sections)), alone)
	}
	if s.Name == meetingsStep {
		committee := &Field{Control: Group, Path: "committee", Label: lang.T("薪酬委员会", "Pay committee").In(y.Lang)}
		for _, name := range committeeKeys() {
			d := y.Policy.Def(name)
			committee.Fields = append(committee.Fields, y.field(d, y.top().under(d), true))
		}
		sections = slices.Insert(sections, 0, committee)
	}
	return sections
}

// OnlyOnPersonPage reports whether a path leads to something of a person's that
// the grids of people do not show.
func (y *Year) OnlyOnPersonPage(path edit.Path) bool {
	steps := follow(y.Policy, path)
	if len(steps) < 3 || steps[0].def.Name != peopleList {
		return false
	}
	d := steps[len(steps)-1].def
	return !isValue(d) || d.Name == "person.id" || d.Level.List.Name != peopleList && d.Level.List.Name != postsList
}
