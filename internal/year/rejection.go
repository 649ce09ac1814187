package year

import (
	"slices"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/snapshot"
	"nianxin/internal/engine/yearfile"
	"nianxin/internal/ledger"
)

// rejectionsIn returns whose pay a year's votes turned down.
func rejectionsIn(r *pay.Result) (all []ledger.Rejection) {
	if r == nil || !hasOpposition(r.File) {
		return nil
	}
	for _, m := range New(Figures{Result: r}).Matters() {
		for _, p := range m.people() {
			reject := func(v *Verdict, body lang.Text) {
				all = append(all, ledger.Rejection{Year: r.Year, Person: p.ID, Body: body, Pos: v.Votes[0].row.Row.Pos, ForShareholders: m.ForShareholders()})
			}
			switch m.standingOf(p, m.Shareholders.on(p)) {
			case "rejected":
				reject(m.Board, lang.T("董事会", "board"))
			case "refused":
				reject(m.Shareholders, lang.T("股东会", "shareholders"))
			}
		}
	}
	return all
}

// hasOpposition reports whether any vote may have failed, which spares most years the counting.
func hasOpposition(file *yearfile.File) bool {
	return slices.ContainsFunc(file.Company.Rows("procedure.votes"), func(row *yearfile.Row) bool {
		passed := row.Entry("ballot.passed")
		return passed != nil && !passed.Value.Yes || len(row.Rows("ballot.dissent")) > 0
	})
}

// voted returns a year's calculation with the votes that its file has gained
// since it was sealed. It is nil if none of them can have failed.
func (c *Company) voted(y *snapshot.Year) (*pay.Result, error) {
	number := y.File.Year
	opposed := hasOpposition(y.File)
	if again, done := c.rereads[number]; done {
		opposed = opposed || again.result != nil && hasOpposition(again.result.File)
	} else if y.SealedFormat != 0 && c.Years[number] != "" {
		file, err := c.Read(c.Years[number]) // A file that cannot be read is reported as drift.
		opposed = opposed || err == nil && hasOpposition(file)
	}
	switch {
	case !opposed:
		return nil, nil
	case y.SealedFormat == 0:
		return y.Calculated()
	}
	return c.workings(y, c.Years[number])
}

// unrecordedApprovals reports each matter of last year whose votes stop short of the body that must decide.
func (c *Company) unrecordedApprovals(file *yearfile.File) (remarks []pay.Remark) {
	last, _ := c.approved(file.Year - 1) // The ledger reports a faulty year.
	if last == nil || last.TargetsOnly() {
		return nil
	}
	r, err := last.Result, error(nil)
	if last.SealedFormat != 0 {
		r, err = c.workings(last, c.Years[file.Year-1])
	}
	if err != nil || r == nil || len(r.File.Company.Rows("procedure.votes")) == 0 {
		return nil
	}
	var waiting People
	for _, m := range New(Figures{Result: r}).Matters() {
		waiting = append(waiting, m.people().where(func(p *Person) bool {
			standing := m.standingOf(p, m.Shareholders.on(p))
			return (standing == "pending" || standing == "awaits_shareholders") && (!p.Total.IsZero() || !p.TermIncentive.IsZero())
		})...)
	}
	if len(waiting) == 0 {
		return nil
	}
	const id = "approval-not-recorded"
	check := &policy.Check{Key: id, ID: id, Severity: policy.Explain, Label: lang.T("上年薪酬已获有权机构批准", "Last year's pay has its last approval")}
	return []pay.Remark{{Check: check, Pos: r.File.Company.Rows("procedure.votes")[0].Pos, Message: lang.F(
		"%[1]d年的文件记录了表决，却没有有权机构对%[2]s薪酬的最终表决，而台账推定其已按进度支付。请在该文件的 procedure.votes 下补记（封存后也可以）；尚未批准的，请在本年的 payments 下填写实付金额，并答复说明。",
		"The file of %[1]d records votes, but not the deciding one on the pay of %[2]s, which the ledger assumes was paid on schedule. Add it under procedure.votes in that file, even if it is sealed. If there has been none, enter what was really paid under this year's payments, and answer.",
		r.Year, waiting.Names())}}
}

// Unapproved is the officers' pay for earlier years that was voted down, and is unpaid.
func (r Roll) Unapproved() Amount {
	var total exact.Fen
	for _, p := range r.accounts() {
		for _, a := range p.Accounts {
			if a.Year < r.year.Year {
				total += a.States.Unapproved
			}
		}
	}
	return exact.Known(total)
}

// LastYearRejected reports whether the group's pay for last year, with which this year's is compared, has any that was voted down.
func (g *Group) LastYearRejected() bool {
	return slices.ContainsFunc(g.People, func(p *Person) bool {
		last := g.Year.accountOf(p).Account(g.Year.LastYear)
		return last != nil && last.Rejected
	})
}
