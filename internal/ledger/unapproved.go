package ledger

import (
	"slices"
	"strings"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/yearfile"
)

// Rejection is a vote of the board or the shareholders against a person's pay
// for a year, with the tenure incentive of a term that ends in it.
type Rejection struct {
	Year   int
	Person string
	Body   lang.Text
	Pos    diag.Pos

	ForShareholders bool // only they can approve it later
}

// notApproved is the finding of the years after a rejection. Its answer records a later approval.
const notApproved = "pay-not-approved"

// enterRejections marks the accounts of the year being posted that were voted down.
func (b *builder) enterRejections() {
	for _, r := range b.rejections {
		if p := b.Person(r.Person); r.Year == b.now && p != nil && p.accounts[b.now] != nil {
			p.accounts[b.now].Rejected = true
			p.accounts[b.now].forShareholders = r.ForShareholders
		}
	}
}

// enterApprovals takes in the later approvals that the file records, up to the end of a year.
func (b *builder) enterApprovals(through int) {
	approves := func(row *yearfile.Row) bool {
		return fold(field(row, "finding").Value.Word) == notApproved && given(row, "approved_by") && given(row, "approved_on") &&
			field(row, "approved_on").Value.Time().Year() <= through
	}
	for _, row := range filter(b.rows("answers"), approves) {
		p := b.Person(field(row, "person").Value.Word)
		if p == nil { // The answer is then reported as unused.
			continue
		}
		body := fold(field(row, "approved_by").Value.Text.ZH)
		byShareholders := strings.Contains(body, "股东会") || strings.Contains(body, "股东大会") || strings.Contains(body, "shareholders")
		for _, a := range p.Accounts {
			if a.Rejected && a.Year < b.now && (byShareholders || !a.forShareholders) {
				a.Rejected = false
				a.lastChanged = b.now
				a.approvedIn = b.now
			}
		}
	}
}

// awaitsApproval reports whether an item that falls due is not to be assumed paid.
func (b *builder) awaitsApproval(item *Item) bool {
	return item.account.Rejected && b.now > b.paidThrough
}

// remarkOnRejections reports the pay that was voted down, for as long as any of it is unpaid or changes hands.
func (b *builder) remarkOnRejections() {
	label := lang.T("未获批准的薪酬不予支付", "Pay that was not approved is not paid")
	reported := map[*Person]bool{}
	for _, r := range slices.Backward(b.rejections) {
		p := b.Person(r.Person)
		if p == nil || p.accounts[r.Year] == nil {
			continue
		}
		a := p.accounts[r.Year]
		if r.Year == b.Year {
			if a.States.Unapproved > 0 {
				b.remark(p, r.Pos, check("pay-rejected", policy.Note, lang.Text{}, label), lang.F(
					"本年度薪酬未获%s通过。尚未支付的%s元在台账中列为“未获批准”，以后年度不推定为已付。",
					"This year's pay was rejected by the %s. The ledger has the RMB %s that is unpaid as not approved, and no later year assumes that it was paid.", r.Body, a.States.Unapproved.Grouped()))
			}
			continue
		}
		open := a.Rejected && (a.States.Unapproved > 0 || a.lastChanged == b.Year)
		if reported[p] || !open && a.approvedIn != b.Year {
			continue
		}
		reported[p] = true
		approver := lang.T("董事会或股东会", "board or the shareholders")
		if r.ForShareholders {
			approver = lang.T("股东会", "shareholders")
		}
		treatment := lang.F("除 payments 记录的以外，台账不推定其已支付，现有%s元列为“未获批准”。",
			"The ledger assumes no payment of it beyond what payments records, and has RMB %s as not approved. ", a.States.Unapproved.Grouped())
		switch {
		case !a.Rejected:
			treatment = lang.T("现已记录其后的批准，台账按进度推定支付。", "A later approval is now recorded, and the ledger follows the schedule. ")
		case b.paidThrough > r.Year:
			treatment = lang.F("已封存的%d年度以其已支付为前提，故台账截至该年仍推定为已付。", "The sealed entries of %d need it to have been paid, so the ledger assumes that up to then. ", b.paidThrough)
		}
		b.remark(p, b.file.Company.Where(b.file.Policy.Def("payments")), check(notApproved, policy.Explain, lang.Text{}, label), lang.F(
			"%d年度薪酬未获%s通过。%s此后已获%s批准的，请在答复中填写 approved_by 和 approved_on；不再支付的，请在 events 下扣减；否则请说明现状。",
			"The pay for %d was rejected by the %s. %sIf the %s have since approved it, answer with approved_by and approved_on. If it will not be paid, cut it under events. Otherwise say how it stands.",
			r.Year, r.Body, treatment, approver))
	}
}
