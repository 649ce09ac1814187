package seal

import (
	"cmp"
	"slices"
	"strings"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/snapshot"
	"nianxin/internal/engine/yearfile"
)

// maxNamedFigures is how many figures are named. One edit can change them all.
const maxNamedFigures = 10

// Drift reports how a sealed year would differ if it were taken from its file as
// that is now. Wording makes no difference, and neither does a fact that has been added.
func Drift(sealed, now *snapshot.Year) diag.List {
	hint := lang.T("台账和以后年度仍按封存记录计算。请撤销改动；确需更正的，写入以后年度文件的 restatements 或 events。",
		"The ledger and later years keep to the sealed record. Undo the edit; a real correction goes in a later year's restatements or events.")
	var entries diag.List
	var differences []snapshot.Difference
	for _, d := range snapshot.CompareInputs(sealed.File, now.File) {
		if mayChange(d, sealed) {
			continue
		}
		// A ledger entry is reported as its list, since one new entry differs in every key.
		if list := topOf(d.Def); slices.Contains(yearfile.LedgerLists(), list.Name) {
			entries.Add(now.File.Company.Where(list), "sealed-year-differs", lang.F("%s 与封存记录不同", "%s is not as it was sealed", list.Name), hint)
		} else {
			differences = append(differences, d)
		}
	}
	for _, d := range snapshot.Compare(sealed.Figures, now.Figures, now.File.Policy) {
		named := slices.ContainsFunc(differences, func(input snapshot.Difference) bool { return input.Def == d.Def && input.Person == d.Person })
		if affectsPay(d.Def) && !named && sealed.File.Policy.Def(d.Def.Name) != nil {
			differences = append(differences, d)
		}
	}
	figures := reportDrift(differences, now.File, hint, func(d snapshot.Difference) lang.Text {
		return lang.F("%s封存为%s，按现有文件和办法则为%s", "%s is sealed as %s, but the files and the policy now give %s", d.Subject, snapshot.InFull(d.Before), snapshot.InFull(d.After))
	})
	return diag.From(append(figures, entries...).Err())
}

// topOf returns the key at the top of a year file under which an input is.
func topOf(input *policy.Def) *policy.Def {
	for input.Input.Parent != nil {
		input = input.Input.Parent
	}
	return input
}

// Revisions lists what a sealed year's file has changed, and may: its wording, and
// the steps that follow the approval. One more line names all that has been added.
func Revisions(sealed, now *snapshot.Year) diag.List {
	var revisions diag.List
	var added []lang.Text
	for _, d := range snapshot.CompareInputs(sealed.File, now.File) {
		was, is := d.Before.Display(), d.After.Display()
		revised := func(message lang.Text) { revisions.Add(d.Pos, "sealed-year-revised", message, lang.Text{}) }
		switch {
		case !mayChange(d, sealed):
		case d.Before.Kind == "" && d.Def.Kind == formula.Text && strings.HasPrefix(d.Def.Name, "disclosure.wording."):
			revised(lang.F("%s在封存后补填，年度报告现写作“%s”", "%s has been added since the year was sealed, and the annual report now says \"%s\"", d.Subject, is))
		case d.Before.Kind == "":
			if !slices.Contains(added, d.Def.Label) {
				added = append(added, d.Def.Label)
			}
		case was.ZH != is.ZH:
			revised(lang.F("%s在封存后有修改，原为“%s”", "%s has been revised since the year was sealed, when it was \"%s\"", d.Subject, was))
		case !sameName(d.Before.Text, d.After.Text):
			revised(lang.F("%s的英文在封存后有修改，原为“%s”", "the English of %s has been revised since the year was sealed, when it was \"%s\"", d.Subject, was.EN))
		}
	}
	if len(added) > 0 {
		revisions.Add(diag.Pos{File: now.File.Name}, "sealed-year-revised", lang.F("封存后补填：%s", "added since the year was sealed: %s", lang.Clauses(added)), lang.Text{})
	}
	return revisions
}

// followsApproval reports whether an input is about a step that may still have been
// to come when the year was sealed. Format 1 left the whole procedure open.
func followsApproval(name string, sealed *snapshot.Year) bool {
	open := []string{"policy", "roster", "announcement", "filing", "statement", "disclosure.date", "procedure.shareholders", "procedure.feedback", "procedure.parent"}
	byBoard := func(vote *yearfile.Row) bool { return vote.Value("ballot.body").Word == "board" }
	if sealed.SealedFormat == standalone {
		open = append(open, "pay_plan", "procedure", "proposal")
	} else if !slices.ContainsFunc(sealed.File.Company.Rows("procedure.votes"), byBoard) {
		open = append(open, "pay_plan")
	}
	return slices.ContainsFunc(open, func(prefix string) bool { return strings.HasPrefix(name+".", prefix+".") })
}

// mayChange reports whether a sealed year's file may differ so from its record.
func mayChange(d snapshot.Difference, sealed *snapshot.Year) bool {
	top := topOf(d.Def)
	switch {
	case followsApproval(d.Def.Name, sealed), followsApproval(top.Name, sealed):
		return true
	case d.After.Kind == "":
		return false
	case isDecision(top) && sealed.SealedFormat != standalone:
		// Even a text may bear on the amounts, as an event's article does.
		return d.Def.Kind == formula.Text && d.Before.Kind != "" && (d.Def.Input.Key == "reason" || sameName(d.Before.Text, d.After.Text))
	case rewordsRecord(d.Def) && sealed.SealedFormat != standalone:
		return d.Before.Kind != "" && sameName(d.Before.Text, d.After.Text)
	case d.Def.Kind == formula.Text && d.Before.Kind != "":
		return !slices.Contains([]string{"name", "title"}, d.Def.Input.Key) || sameName(d.Before.Text, d.After.Text)
	case d.Before.Kind != "":
		return false
	}
	// What is left has been added. It may not add to a total, nor move money.
	movesMoney := d.Def.Kind == formula.Money && top.Name == "people" || slices.Contains(yearfile.LedgerLists(), top.Name)
	return d.Def.Input.Fact || d.Def.Kind == formula.Text || !movesMoney
}

// isDecision reports whether a key at the top of a year file records what has been
// decided, so that nothing may be added to it. A plan that is still open follows the approval.
func isDecision(top *policy.Def) bool {
	return top.Name == "pay_plan" || slices.Contains(yearfile.LedgerLists(), top.Name)
}

// rewordsRecord reports whether an input replaces a row of the annual report that the record's amounts always fill.
func rewordsRecord(d *policy.Def) bool {
	return d.Name == "disclosure.wording.payment" || d.Name == "disclosure.wording.clawback"
}

// sameName allows for English that has been added since.
func sameName(sealed, now lang.Text) bool {
	return sealed.ZH == now.ZH && (sealed.EN == "" || sealed.EN == now.EN)
}

// basis returns the figures of an earlier year that the record was worked out on
// top of, or nil if it had only opening figures or did not need that year.
func (r *Record) basis(year int) *snapshot.Figures {
	for _, f := range r.Earlier {
		if f.Year == year && f.Value("year").Kind != "" { // which opening figures lack
			return f
		}
	}
	return nil
}

// earlierFiguresDrift names the figures of an earlier year that are not those which
// the record holds for it. It cannot tell for a year that the record holds as restated.
func (r *Record) earlierFiguresDrift(now *snapshot.Year, hint lang.Text) diag.List {
	basis := r.basis(now.File.Year)
	if basis == nil || r.recordOf(basis).RestatedIn() != 0 {
		return nil
	}
	listed := func(year *snapshot.Figures) *snapshot.Figures {
		f := &snapshot.Figures{Values: year.Values}
		for _, person := range year.List("people") {
			if person.Value("person.id").Kind != "" { // and so not from opening figures
				f.Add("people", &snapshot.Figures{ID: person.ID, Name: lang.Same(person.Name.ZH), Values: person.Values})
			}
		}
		return f
	}
	// Opening figures, or a later release, may have added values to one side.
	differences := slices.DeleteFunc(snapshot.Compare(listed(basis), listed(now.Figures), now.File.Policy), func(d snapshot.Difference) bool {
		covered := affectsPay(d.Def) || d.Def != nil && d.Def.Name == "person.name"
		return !covered || d.Def.Name != "people" && (d.Before.Kind == "" || d.After.Kind == "")
	})
	return reportDrift(differences, now.File, hint, func(d snapshot.Difference) lang.Text {
		return lang.F("%s在封存%d年时为%s，现为%s", "%[1]s was %[3]s when %[2]d was sealed, and is now %[4]s", d.Subject, r.Year, snapshot.InFull(d.Before), snapshot.InFull(d.After))
	})
}

// reportDrift places the chief differences in the year's file.
func reportDrift(differences []snapshot.Difference, now *yearfile.File, hint lang.Text, say func(snapshot.Difference) lang.Text) diag.List {
	// The pay itself comes before the steps that lead to it.
	slices.SortStableFunc(differences, func(a, b snapshot.Difference) int { return prominence(a.Def) - prominence(b.Def) })
	var problems diag.List
	last := diag.Pos{File: now.Name} // problems are listed by line
	for _, d := range differences[:min(len(differences), maxNamedFigures)] {
		pos := cmp.Or(d.Pos, placeOf(d, now))
		problems.Add(pos, "sealed-year-differs", say(d), hint)
		if pos.Line > last.Line {
			last = pos
		}
	}
	if more := len(differences) - maxNamedFigures; more > 0 {
		problems.Add(last, "sealed-year-differs", lang.F("另有%d个数值与封存记录不同", "further figures differ from the sealed record (%d)", more), hint)
	}
	return problems
}

// placeOf returns the line of the person, or of the company's input, that a difference is about.
func placeOf(d snapshot.Difference, file *yearfile.File) diag.Pos {
	for _, person := range file.Company.Rows("people") {
		if strings.EqualFold(person.Value("person.id").Word, d.Person) {
			return person.Pos
		}
	}
	if d.Def.Input != nil {
		return file.Company.Where(d.Def)
	}
	return diag.Pos{File: file.Name}
}

// affectsPay reports whether pay, the ledger, a published total or a later year rests on the name.
func affectsPay(d *policy.Def) bool {
	switch {
	case d == nil:
		return false
	case d.Rule != nil:
		return d.Rule.Needed && d.Kind != formula.Date
	}
	return strings.HasPrefix(d.Name, "financials.") ||
		slices.Contains([]string{"stage", "people", "person.posts", "person.instalments", "post.first_month", "term.people", "disclosure.basis"}, d.Name)
}

func prominence(d *policy.Def) int {
	switch {
	case d.Input != nil:
		return 0
	case d.Name == policy.Annual || d.Name == policy.TermIncentive:
		return 1
	case d.Rule.Report != "":
		return 2
	}
	return 3
}
