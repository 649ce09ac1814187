package ledger

import (
	"slices"
	"time"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/yearfile"
)

// remarkOnLateDate reports a restatement that the board cannot have known of when it
// met. Unlike an event, it changes the year's own figures, which would not be those that the board approved.
func (b *builder) remarkOnLateDate(r *Restatement) {
	date, met := field(r.source.Row, "date"), b.file.Company.Entry("procedure.board.date")
	if date.Node == nil || met == nil || !date.Value.Time().After(met.Value.Time()) {
		return
	}
	b.remark(nil, date.Pos, check("restated-after-the-meeting", policy.Explain, lang.Text{}, lang.T("重述先于审议本年薪酬的董事会会议", "A restatement precedes the board's meeting on the year's pay")),
		lang.F("%[1]d年度的重述于%[2]s决定，晚于%[3]s的董事会会议，而本年的数据已采用重述结果，与董事会所审议的不同。请将其移入%[4]d年的文件。",
			"The restatement of %[1]d was decided on %[2]s, after the board met on %[3]s, yet this year's figures rest on it, and so are not those that the board saw. Move it to the file of %[4]d.",
			r.Year, r.When, met.Value.Display(), b.Year+1))
}

// remarkOnEarlyDates reports this year's decisions on earlier pay that were taken
// by the time of the meetings on last year's, whose papers know nothing of this file.
func (b *builder) remarkOnEarlyDates() {
	last := b.posted[b.Year-1]
	if last == nil {
		return
	}
	c := check("decided-before-the-meeting", policy.Explain, lang.Text{}, lang.T("审议上年薪酬的会议文件反映会前的决定", "The meetings on last year's pay know of what was decided before them"))
	report := func(p *Person, row *yearfile.Row, remedy lang.Text, bodies ...string) {
		date := field(row, "date")
		for _, body := range bodies {
			met := last.File.Company.Entry("procedure." + body + ".date")
			if date.Node != nil && met != nil && !date.Value.Time().After(met.Value.Time()) {
				b.remark(p, date.Pos, c, lang.F("此项决定于%s作出，不晚于%s审议%d年度薪酬的会议，而该次会议的文件未予反映。%s",
					"This was decided on %s, by the time of the meeting of %s on the pay for %d, whose papers leave it out. %s", date.Value.Display(), met.Value.Display(), b.Year-1, remedy))
				return
			}
		}
	}
	move := lang.F("请将其移入%d年的文件。", "Move it to the file of %d.", b.Year-1)
	correct := lang.F("请改为直接更正%d年文件中的数据。", "Correct the inputs in the file of %d instead.", b.Year-1)
	if last.SealedFormat != 0 {
		move = lang.F("%d年已封存，请核对日期，或说明理由。", "%d is sealed, so check the date, or give the reason.", b.Year-1)
		correct = move
	}
	for _, row := range b.rows("events") {
		if field(row, "year").Value.Int() < b.Year {
			report(b.Person(field(row, "person").Value.Word), row, move, "committee", "board", "shareholders")
		}
	}
	// A restatement that follows the board's meeting belongs here, whenever the shareholders met.
	for _, row := range b.rows("restatements") {
		remedy := move
		if field(row, "year").Value.Int() == b.Year-1 {
			remedy = correct
		}
		report(nil, row, remedy, "committee", "board")
	}
}

// remarkOnOtherYears reports a decision that is dated before the file's year, or after
// the meetings on it. Those may run to the end of June, when the annual general meeting is due.
func (b *builder) remarkOnOtherYears() {
	c := check("decided-in-another-year", policy.Explain, lang.Text{}, lang.T("决定记入作出当年的文件", "A decision is in the file of the year in which it was taken"))
	end := time.Date(b.Year+1, time.June, 30, 0, 0, 0, 0, time.UTC)
	for _, body := range []string{"committee", "board", "shareholders"} {
		if met := b.file.Company.Entry("procedure." + body + ".date"); met != nil && met.Value.Time().After(end) {
			end = met.Value.Time()
		}
	}
	for _, row := range slices.Concat(b.rows("events"), b.rows("restatements")) {
		date, day := field(row, "date"), dateOf(row)
		reported := slices.ContainsFunc(b.Remarks, func(r pay.Remark) bool { return r.Pos == date.Pos })
		if given(row, "date") && !reported && (day.Year() < b.Year || day.After(end)) {
			b.remark(b.Person(field(row, "person").Value.Word), date.Pos, c, lang.F("此项决定的日期为%s，却记入%d年的台账。请核对日期，或将其移入%d年的文件。",
				"This is dated %s, yet is posted in the ledger of %d. Check the date, or move it to the file of %d.", date.Value.Display(), b.Year, day.Year()))
		}
	}
}

// remarkOnOrder reports a restatement that is typed below a later one, and so is worked out on top of it.
func (b *builder) remarkOnOrder() {
	c := check("restatements-out-of-order", policy.Explain, lang.Text{}, lang.T("重述按决定日期的先后填写", "Restatements are listed in the order of their dates"))
	rows := b.rows("restatements")
	for i, row := range rows {
		if at := slices.IndexFunc(rows[:i], func(above *yearfile.Row) bool { return precedes(row, above) }); at >= 0 {
			b.remark(nil, field(row, "date").Pos, c, lang.F("%s的重述写在%s的重述之后，因而是在后者的基础上核算的。请按日期先后排列。",
				"The restatement of %s is listed below that of %s, and so is worked out on top of it. List them in the order of their dates.",
				field(row, "date").Value.Display(), field(rows[at], "date").Value.Display()))
		}
	}
}

// remarkOnEarlyRepayments reports this year's repayments of what was only asked back after it ended.
func (b *builder) remarkOnEarlyRepayments() {
	afterwards := func(a Authority) bool { return a.Decided == b.Year && a.DatedAfter(b.Year) }
	owed := map[*Person]exact.Fen{}
	for _, e := range b.Events {
		if afterwards(e.Authority) {
			owed[b.Person(e.Person)] += e.OwedBack + e.Surcharge - e.Repaid
		}
	}
	for _, r := range b.Restatements {
		for p, line := range r.people {
			if afterwards(r.Authority) {
				owed[p] += line.OwedBack + line.Surcharge
			}
		}
	}
	c := check("repaid-before-the-decision", policy.Explain, lang.Text{}, lang.T("退回记入实际发生的年度", "A repayment is in the year in which it was made"))
	for _, row := range b.rows("repayments") {
		p := b.Person(field(row, "person").Value.Word)
		if early := owed[p] - p.States.OwedBack; early > 0 {
			b.remark(p, row.Pos, c, lang.F("记为%d年退回的款项中，有%s元是该年结束后才决定追回的。请将其移入%d年的文件。",
				"RMB %[2]s is recorded as repaid in %[1]d, but was only asked back after that year. Move it to the file of %[3]d.", b.Year, early.Grouped(), b.Year+1))
		}
		delete(owed, p)
	}
}
