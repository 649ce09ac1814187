package year

import (
	"slices"
	"time"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/snapshot"
	"nianxin/internal/engine/yearfile"
	"nianxin/internal/read/source"
)

// asOn returns the figures as they stood on a day, before the decisions that are dated later.
func (f Figures) asOn(day time.Time) (Figures, error) {
	f.company.replaying.Lock()
	defer f.company.replaying.Unlock()

	// The entries are those that were approved, whatever a sealed year's file now says.
	file, err := without(f.approved.File, f.decisionsAfter(day))
	if err != nil {
		return f, err
	}
	then := new(*f.approved)
	then.File = file
	if len(f.restatementsAfter(day)) > 0 {
		if then, err = f.company.calculateWith(pay.Calculate, file); err != nil {
			return f, err
		}
		then.SealedFormat = f.SealedFormat
		if f, err = f.onEarlierYearsOf(then, day); err != nil {
			return f, err
		}
	}
	f.approved = then
	f.remarks = nil
	return f.posting(then)
}

// onEarlierYearsOf returns the figures worked out on the earlier years as they had been restated by a day.
func (f Figures) onEarlierYearsOf(then *snapshot.Year, day time.Time) (Figures, error) {
	// A sealed year's file may have gained facts that its record lacks.
	file, err := without(f.assessed.File, entriesAfter(f.assessed.File, day, "event", "restatement"))
	if err != nil {
		return f, err
	}
	if f.assessed, err = pay.Calculate(file, then.Earlier); err != nil {
		return f, err
	}
	f.PreviousRestated = then.Earlier[file.Year-1].RestatedIn() != 0
	f.Previous, err = f.company.previous(then, f.PreviousRestated)
	return f, err
}

func (f Figures) decisionsAfter(day time.Time) []*source.Node {
	return append(entriesAfter(f.approved.File, day, "event"), f.restatementsAfter(day)...)
}

// restatementsAfter finds none in a record of format 1, whose amounts were approved without regard to dates.
func (f Figures) restatementsAfter(day time.Time) []*source.Node {
	if f.SealedFormat == 1 {
		return nil
	}
	return entriesAfter(f.approved.File, day, "restatement")
}

// entriesAfter returns a file's entries of some kinds that are dated after a day.
func entriesAfter(file *yearfile.File, day time.Time, kinds ...string) (later []*source.Node) {
	for _, kind := range kinds {
		for i, row := range file.Company.Rows(kind + "s") {
			if date := row.Entry(kind + ".date"); date != nil && date.Value.Time().After(day) {
				later = append(later, file.Company.Entry(kind + "s").Node.Items[i])
			}
		}
	}
	return later
}

// lateRemarks reports each paper that cannot simply leave out the decisions that are dated after it.
func (f Figures) lateRemarks() (remarks []pay.Remark) {
	file := f.assessed.File
	for _, step := range datedSteps() {
		day, dated := step.dateIn(file)
		if !dated || len(f.decisionsAfter(day)) == 0 {
			continue
		}
		id := "decided-after-the-paper"
		check := &policy.Check{Key: id + "-" + string(step), ID: id, Severity: policy.Explain, Label: lang.T("文件不以日期在后的决定为依据", "No paper rests on a later decision")}
		report := func(entry *source.Node, message lang.Text) {
			remarks = append(remarks, pay.Remark{Check: check, Pos: entry.Pos, Message: message})
		}
		then, err := f.asOn(day)
		switch when := formula.Day(day).Display(); {
		case err != nil:
			report(f.decisionsAfter(day)[0], lang.F(
				"%s的日期为%s，却无法略去日期在后的决定，因为其余内容以其为前提（%s）。请为随后的事项填写 date，把随后的支付或退回移入%d年的文件，或更正日期。",
				"The date of %s is %s, yet what was decided later cannot be left out, since other entries need it (%s). Give the events that followed it a date, move the payments or repayments that followed it to the file of %d, or correct the date.",
				step.papers(), when, diag.From(err)[0].Message, file.Year+1))
		case step == AtReport && reportedEarly(f.assessed): // It gives only what was paid.
		case then.assessed != f.assessed && assessesOtherwise(then.assessed, f.assessed):
			report(f.restatementsAfter(day)[0], lang.F(
				"本年薪酬以此项重述为基础，而%s的日期为%s，在其之前，故列示重述前的金额。该文件已采用更正后数据的，请将重述的 date 填为采用之日；重新出具的，请填写新的日期；确按重述前金额出具的，请答复说明。",
				"This year's pay rests on this restatement, but the date of %s is %s, so the amounts there are those before it. If the corrected figures were already in use, date the restatement by the day they were adopted. If the paper was issued again, enter its new date. If it did give the earlier amounts, say so in an answer.",
				step.papers(), when))
		}
	}
	return remarks
}

// assessesOtherwise reports whether two calculations of a year differ in anyone's pay, or in the loss test.
func assessesOtherwise(a, b *pay.Result) bool {
	approved := []string{policy.Basic, policy.Performance, policy.Award, policy.Allowance, policy.TermIncentive, policy.LossNoteRequired}
	return slices.ContainsFunc(snapshot.Compare(snapshot.Of(a), snapshot.Of(b), a.Policy), func(d snapshot.Difference) bool {
		return d.Def != nil && (slices.Contains(approved, d.Def.Name) || a.Policy.IsPayItem(d.Def.Name))
	})
}
