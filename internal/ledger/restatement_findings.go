package ledger

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/snapshot"
	"nianxin/internal/engine/yearfile"
)

// remarkOnRestatements makes the findings of the restatements in the ledger's own year.
func (b *builder) remarkOnRestatements() {
	earliest := b.Year
	var pos diag.Pos
	for _, r := range b.Restatements {
		if r.Decided != b.Year {
			continue
		}
		b.remarkOnLateDate(r)
		if r.Year < earliest {
			earliest, pos = r.Year, r.source.Row.Pos
		}
		// A year that is restated twice over has the findings that the last leaves.
		if y := b.posted[r.Year]; y.latest == r.source.After {
			b.remarkOnCorrectedInputs(y, r)
		}
	}
	for year := earliest + 1; year < b.Year; year++ {
		if y := b.posted[year]; y != nil {
			b.remarkOnLaterYear(y, pos)
		}
	}
	if last := b.posted[b.Year]; last != nil && last.Unrestated != nil {
		b.remarkOnAdvances(last, pos)
	}
	if last := b.posted[b.Year]; last != nil && last.Earlier[b.Year-1].RestatedIn() != 0 {
		var article lang.Text // of the decision, since the policy's own may be about false accounts
		for _, r := range b.Restatements {
			if r.Year == b.Year-1 {
				article = r.Article
			}
		}
		b.remark(nil, b.file.Company.Where(b.file.Policy.Def("restatements")),
			check("last-year-restated", policy.Note, cmp.Or(article, last.File.Policy.Recovery.RestatementArticle), lang.T("与上年的比较采用重述后的数据", "Comparisons use last year as restated")),
			lang.F("%d年度薪酬已重新核定，本年的核定和各项同比均采用更正后的数据。", "Pay for %d has been reassessed. This year's pay and every comparison with that year use the corrected figures.", b.Year-1))
	}
}

// remarkOnCorrectedInputs makes the findings of a year that this year's file restates.
func (b *builder) remarkOnCorrectedInputs(y *postedYear, last *Restatement) {
	ours := slices.DeleteFunc(slices.Clone(b.restated), func(r *snapshot.Restatement) bool { return r.Decided != b.Year || r.Year() != last.Year })
	pos := last.source.Row.Pos
	before, err := ours[0].Before.Calculated()
	if b.problems.Take(err) {
		return
	}
	b.remarkOnNewFindings(before, y.latest.Result, pos, func(f *pay.Finding) bool { return !aboutTerm(f) })

	b.remarkOnRestatedLoss(before, y.latest, pos)

	// Restated accounts reach everyone's pay (Code of Corporate Governance, Art. 63). A
	// corrected assessment of the company reaches those who are paid by its results.
	accounts, results := b.RestatesAccounts(last), false
	for _, r := range ours {
		accounts = accounts || given(r.Row, "at_fault")
		for _, d := range r.Changes {
			accounts = accounts || strings.HasPrefix(d.Def.Name, "financials.")
			results = results || d.Person == ""
		}
	}
	if !accounts && !results {
		return
	}
	b.remarkOnProfits(ours[0].Before, y.latest, pos)
	decideAgain := check("decide-again", policy.Explain, last.Article, lang.T("业绩重述后，直接确定的金额重新审议", "Stated amounts are decided again after a restatement"))
	report := func(id string, label lang.Text, year int, stated *yearfile.Entry) {
		if stated != nil && stated.Value.Num.Sign() > 0 && stated.Node.Pos.File != b.file.Name {
			b.remark(b.Person(id), pos, decideAgain, lang.F("%d年度的业绩已重述；%d年度的“%s”%s是直接确定的金额，不随公式重算，须重新审议。",
				"The results of %d have been restated. \"%[3]s\" for %[2]d, %[4]s, is a stated amount that no formula works out again, and must be decided again.",
				last.Year, year, label, stated.Value.InProse()))
		}
	}
	for _, person := range y.latest.Result.People() {
		if !accounts && !person.Yes(policy.InAverage) {
			continue
		}
		for _, f := range statedAmounts(person) {
			report(person.ID, f.Def.Label, last.Year, f.Scope.Row.Entries[f.Def])
		}
	}
	if end := y.termEnd; end != nil && end.File.Year < b.Year {
		for _, member := range end.latest.File.Company.Rows("term.people") {
			report(member.Key, end.File.Policy.Def("member.amount").Label, end.File.Year, member.Entry("member.amount"))
		}
	}
}

// remarkOnRestatedLoss reports a year that needs a loss note only as restated. No public paper gives those reasons by itself.
func (b *builder) remarkOnRestatedLoss(before *pay.Result, after *snapshot.Year, pos diag.Pos) {
	if before.Company.Yes(policy.LossNoteRequired) || !after.Figures.Value(policy.LossNoteRequired).Yes || b.file.Company.Entry("disclosure.wording.other") != nil {
		return
	}
	c := check("restated-loss-not-disclosed", policy.Explain, lang.Text{}, lang.T("重述后须披露的原因已公开披露", "The reasons that a restatement calls for are made public"))
	c.Key = fmt.Sprint(c.ID, "-", after.File.Year)
	b.remark(nil, pos, c, lang.F("%d年度重述后须披露平均绩效薪酬未下降的原因，而本年的公开文件均未载明。请写入 disclosure.wording.other，或答复说明已在何处披露。",
		"As restated, %d needs the reasons disclosed why average performance pay did not fall, and none of this year's public papers gives them. Write them under disclosure.wording.other, or answer with where they were disclosed.", after.File.Year))
}

// remarkOnProfits reports a restatement that turns one of the two profits into a
// loss, or out of one, and leaves the other as it was.
func (b *builder) remarkOnProfits(before, after *snapshot.Year, pos diag.Pos) {
	for _, names := range [][2]string{{"financials.net_profit", "financials.total_profit"}, {"financials.total_profit", "financials.net_profit"}} {
		corrected, left := after.Figures.Num(names[0]), after.Figures.Num(names[1])
		if corrected.Sign()*left.Sign() >= 0 || before.Figures.Num(names[0]).Sign() != left.Sign() || before.Figures.Num(names[1]).Cmp(left) != 0 {
			continue
		}
		p := after.File.Policy
		b.remark(nil, pos, check("restatement-incomplete", policy.Explain, lang.Text{}, lang.T("重述更正了所有受影响的数据", "A restatement corrects every figure that it affects")),
			lang.F("%d年度的%s已重述为%s，%s却仍为%s。请在 corrections 中一并更正 %s，或说明理由。",
				"For %d, \"%s\" is restated as %s, while \"%s\" is still %s. Correct %s too under corrections, or give the reason.",
				after.File.Year, p.Def(names[0]).Label, after.Figures.Value(names[0]).InProse(), p.Def(names[1]).Label, after.Figures.Value(names[1]).InProse(), names[1]))
	}
}

// statedAmounts returns the inputs that give a person's performance pay as a sum
// of money, where others give a score or a standard for a formula to work on. An
// executive's total alone is among them, since their performance pay is in it.
func statedAmounts(person *pay.Scope) []*pay.Figure {
	assessed := person.Figure(policy.PerformanceAssessed)
	entered := func(roots ...*pay.Figure) []*pay.Figure {
		return slices.DeleteFunc(pay.Working(roots...), func(f *pay.Figure) bool {
			return f.Origin != pay.Entered || f.Scope.Owner() != person || f.Def.Kind != formula.Money
		})
	}
	stated := slices.DeleteFunc(entered(assessed, person.Figure(policy.StatedPerformance)), func(f *pay.Figure) bool {
		return f.Def.Name != "post.stated.performance" && !f.Value().Equal(assessed.Value())
	})
	outside := func(class formula.Value) bool { return policy.Class(class.Word).Outside() }
	for _, post := range person.Rows(policy.Posts) {
		if post.Fen(policy.PostUnsplit) > 0 && !slices.ContainsFunc(post.Figure("post.classes").Value().Items, outside) {
			stated = append(stated, entered(post.Figure(policy.PostUnsplit))...)
		}
	}
	return stated
}

func aboutTerm(f *pay.Finding) bool {
	return f.Scope.Owner() != nil && f.Scope.Owner().Level.Name == policy.MemberLevel
}

// remarkOnReassessment makes the findings on term incentives that have been worked out again.
func (b *builder) remarkOnReassessment(last *postedYear, result *pay.Result, pos diag.Pos) {
	if b.now < b.Year {
		return
	}
	before := last.reassessed
	if before == nil {
		var err error
		if before, err = last.Calculated(); b.problems.Take(err) {
			return
		}
	}
	b.remarkOnNewFindings(before, result, pos, aboutTerm)
}

// remarkOnNewFindings passes on the wanted findings that a year has only since it
// was corrected. An exception that was approved for other figures covers none.
func (b *builder) remarkOnNewFindings(before, after *pay.Result, pos diag.Pos, wanted func(*pay.Finding) bool) {
	for _, f := range after.Findings {
		known := slices.ContainsFunc(before.Findings, func(g *pay.Finding) bool {
			return g.Check.Key == f.Check.Key && g.Text() == f.Text()
		})
		if known || !wanted(f) || !f.Open() && f.Check.Severity != policy.Breach {
			continue
		}
		message := f.Message
		if f.Person() == "" {
			message = f.Text()
		}
		message.ZH = strings.ReplaceAll(message.ZH, "本年", "该年") // It is read in a later year's papers.
		b.remark(b.Person(f.Person()), pos, restatedCheck(after.Year, f.Check), lang.F("%d年度重新核定后，%s", "On working %d out again: %s", after.Year, message))
	}
}

// restatedCheck is a check of a restated year, as the deciding year has it.
func restatedCheck(year int, of *policy.Check) *policy.Check {
	c := check("restated-"+of.ID, of.Severity, of.Article, of.Label)
	c.Key = fmt.Sprintf("restated-%d-%s", year, of.Key)
	c.Hint = of.Hint
	return c
}

// answers reports whether the year being posted answers a finding of a restated year.
func (b *builder) answers(restated *pay.Result, f *pay.Finding) bool {
	names := []string{"restated-" + restated.AnswerName(f), restatedCheck(restated.Year, f.Check).Key}
	return slices.ContainsFunc(b.rows("answers"), func(row *yearfile.Row) bool {
		named := slices.Contains(names, fold(field(row, "finding").Value.Word)) && fold(field(row, "person").Value.Word) == fold(f.Person())
		return named && (f.Check.Severity != policy.Breach || given(row, "approved_by"))
	})
}

// remarkOnReversals says what stands of an earlier restatement that this year's reverses.
func (b *builder) remarkOnReversals() {
	c := check("restatement-reversed", policy.Note, lang.Text{}, lang.T("再次重述不撤销此前的应退款和加扣", "A further restatement cancels no debt or penalty"))
	for i, r := range b.Restatements {
		if r.Decided != b.Year {
			continue
		}
		for _, line := range r.People {
			p := b.Person(line.Person)
			var owed, penalty exact.Fen
			for _, earlier := range b.Restatements[:i] {
				if taken := earlier.people[p]; taken != nil && earlier.Year == r.Year {
					owed += taken.OwedBack
					penalty += taken.Surcharge
				}
			}
			switch {
			case line.Added == 0:
			case penalty > 0:
				b.remark(p, r.source.Row.Pos, c, lang.F("%d年度再次重述，补发%s元；此前重述要求退回的%s元和加扣的%s元仍然有效，台账不作抵销。请复核加扣是否仍有依据。",
					"Restating %d again adds RMB %s. The RMB %s that was asked back before and the penalty of RMB %s both stand, and the ledger sets nothing off. Consider whether the penalty still has a ground.",
					r.Year, line.Added.Grouped(), owed.Grouped(), penalty.Grouped()))
			case owed > 0 && p.States.OwedBack > 0:
				b.remark(p, r.source.Row.Pos, c, lang.F("%d年度再次重述，补发%s元；此前重述要求退回的%s元仍然有效，台账不作抵销。实际抵销的，请记入 repayments。",
					"Restating %d again adds RMB %s. The RMB %s that was asked back before stands, and the ledger sets nothing off. If the company does, record that under repayments.",
					r.Year, line.Added.Grouped(), owed.Grouped()))
			}
		}
	}
}

// remarkOnRises reports pay that this year's restatements add to a year whose pay is stopped, or was
// cut or recovered. That was decided for another amount, so only the company can extend it.
func (b *builder) remarkOnRises() {
	notStopped := check("rise-not-stopped", policy.Explain, lang.Text{}, lang.T("止付期间重述补发的薪酬一并审议", "Pay that is added during a stop is considered with it"))
	notCut := check("rise-not-cut", policy.Note, lang.Text{}, lang.T("扣减或追回后重述补发的薪酬一并审议", "Pay that is added after a cut or a recovery is considered with it"))
	for _, p := range b.all {
		for _, a := range p.Accounts {
			var rise States
			for _, item := range filter(a.Items, func(item *Item) bool { return item.Restated == b.Year }) {
				rise.Add(item.States)
			}
			added := rise.Paid + rise.Unpaid()
			if added == 0 || rise.Stopped > 0 {
				continue
			}
			var taken exact.Fen
			for _, item := range a.Items {
				taken += item.cutByEvents + item.recoveredByEvents
			}
			switch pos := b.file.Company.Where(b.file.Policy.Def("restatements")); {
			case a.States.Stopped > 0:
				b.remark(p, pos, notStopped, lang.F("%d年度的薪酬有%s元仍在止付，而重述补发的%s元未予止付。请在 events 下一并止付，或说明照常支付的理由。",
					"RMB %[2]s of the pay for %[1]d is still stopped, but the RMB %[3]s that a restatement adds is not. Stop that too under events, or give the reason for paying it.",
					a.Year, a.States.Stopped.Grouped(), added.Grouped()))
			case taken > 0 && added == rise.Total():
				b.remark(p, pos, notCut, lang.F("%d年度的薪酬已扣减或追回%s元，而重述补发的%s元全额照付。应一并扣减的，请记入 events。",
					"RMB %[2]s of the pay for %[1]d was cut or recovered, but the RMB %[3]s that a restatement adds is payable in full. If that is to be cut too, enter it under events.",
					a.Year, taken.Grouped(), added.Grouped()))
			}
		}
	}
}

// remarkOnLaterYear reports a year whose pay rests on one that has since been restated.
func (b *builder) remarkOnLaterYear(y *postedYear, pos diag.Pos) {
	year := y.File.Year
	effect := lang.T("该年度将无法计算", "it could not be worked out")
	if now, err := b.restated.Recalculate(y.latest); err == nil {
		changed := 0
		var difference exact.Fen
		b.pair(y.latest.Figures.Rows["people"], now.Figures.Rows["people"], func(_ *Person, was, now *snapshot.Figures) {
			if partsOf(was, y.File.Policy) != partsOf(now, y.File.Policy) {
				changed++
				difference += partsOf(now, y.File.Policy).Sum() - partsOf(was, y.File.Policy).Sum()
			}
		})
		switch lossNote := func(y *snapshot.Year) bool { return y.Figures.Value(policy.LossNoteRequired).Yes }; {
		case changed > 0:
			effect = lang.F("%d人的薪酬将变动，合计%s元", "the pay of %d would change, by RMB %s in all", changed, difference.Grouped())
		case lossNote(now) && !lossNote(y.latest):
			effect = lang.T("该年度须披露平均绩效薪酬未下降的原因", "it would need a loss note")
		default:
			return
		}
	}
	c := check("later-year-affected", policy.Explain, y.File.Policy.Recovery.RestatementArticle, lang.T("以重述年度为基础的以后年度一并重述", "Years that rest on a restated year are restated too"))
	c.Key = fmt.Sprint(c.ID, "-", year)
	c.Hint = lang.T("应一并重述该年度，或说明维持原核定结果的理由。", "Restate that year too, or give the reason for letting it stand.")
	b.remark(nil, pos, c, lang.F("%d年度是在重述前的数据上核定的；按重述后的数据，%s。",
		"%d was approved on figures that have since been restated. On the restated figures, %s.", year, effect))
}

// remarkOnAdvances reports monthly payments that this year's restatements change.
// Some will have been made before those were decided, and only the company knows which.
func (b *builder) remarkOnAdvances(y *postedYear, pos diag.Pos) {
	before, err := pay.Sketch(y.File, y.Unrestated)
	if err != nil { // then nothing can have been paid by it
		return
	}
	var names []lang.Text
	var difference exact.Fen
	for _, now := range y.Result.People() {
		was := before.Person(now.ID)
		var change exact.Fen
		if was.Figure(policy.Basic).Known() && !now.Figure("person.basic_paid").Known() {
			change += was.Fen(policy.Basic) - was.Fen(policy.BasicSettlement) - now.Fen(policy.Basic) + now.Fen(policy.BasicSettlement)
		}
		if was.Figure(policy.Prepaid).Known() {
			change += was.Fen(policy.Prepaid) - now.Fen(policy.Prepaid)
		}
		if change != 0 {
			names = append(names, now.Name)
			difference += change
		}
	}
	if len(names) > 0 {
		b.remark(nil, pos, check("paid-before-restatement", policy.Explain, lang.Text{}, lang.T("重述前已按月发放的薪酬据实清算", "What was paid monthly before a restatement is settled as paid")),
			lang.F("重述改变了%s本年按月发放的薪酬，重述前后合计相差%s元；台账视为按重述后的数额发放。实际发放不同的，请填写各人的 basic_paid 和 prepaid。",
				"The restatement changes what %s should have been paid month by month this year: the difference is RMB %s in all. The ledger assumes the restated amounts. If others were paid, enter each person's basic_paid and prepaid.",
				lang.List(names), difference.Abs().Fen().Grouped()))
	}
}
