package ledger

import (
	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
)

// check describes a finding that only the ledger can make, because it takes
// several years. One without an article is for whoever keeps the files.
func check(id string, severity policy.Severity, article, label lang.Text) *policy.Check {
	return &policy.Check{Key: id, ID: id, Severity: severity, Article: article, Label: label}
}

// remark adds a finding about a person, or about the company if p is nil. Only
// the ledger's own year has any.
func (b *builder) remark(p *Person, pos diag.Pos, check *policy.Check, message lang.Text) {
	if b.now < b.Year {
		return
	}
	remark := pay.Remark{Check: check, Pos: pos, Message: message}
	if p != nil {
		remark.Person = p.ID
		remark.Name = p.Name
	}
	b.Remarks = append(b.Remarks, remark)
}

// remarkOnLossYear says that the loss test leaves out what events have taken from this year's pay.
func (b *builder) remarkOnLossYear() {
	year := b.In(b.Year)
	taken := year.Earned.Performance - year.Payable.Performance
	if y := b.posted[b.Year]; y != nil && y.Figures.Value(policy.LossWorsened).Yes && taken > 0 {
		b.remark(nil, b.file.Company.Where(b.file.Policy.Def("events")),
			check("average-before-withholding", policy.Note, y.File.Policy.Def(policy.AveragePerformance).Article, lang.T("平均绩效薪酬按核定额计算", "Average performance pay is as assessed")),
			lang.F("平均绩效薪酬按核定额计算，未减除核定后扣减的%s元。", "Average performance pay is that which was assessed, before the RMB %s that has since been withheld.", taken.Grouped()))
	}
}
