package ledger

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/snapshot"
	"nianxin/internal/engine/yearfile"
)

// misconduct is a later decision that someone was at fault in a year. A policy
// with the rule at_fault takes the same from their term incentive as if that
// year's own file had said so.
type misconduct struct {
	person        *Person
	year          int
	authority     Authority
	pos           diag.Pos
	falseAccounts bool
}

// isMisconduct reports whether an event takes pay for a fault. It does unless it
// corrects an overpayment, or cites an article that is not among the policy's on recovery.
func isMisconduct(e *Event, ground string, recovery policy.Recovery) bool {
	if e.Action != Cut && e.Action != Recover || ground == "overpayment" {
		return false
	}
	return ground == "false_accounts" || citesAny(e.Article, recovery.Article)
}

var articleNumber = regexp.MustCompile(`[0-9]+`)

// citesAny reports whether a citation names one of some articles, in Chinese
// numerals or as the first number that it has in digits.
func citesAny(cited, articles lang.Text) bool {
	inChinese := func(article string) bool { return strings.Contains(cited.ZH, article) }
	return slices.ContainsFunc(strings.Split(articles.ZH, "、"), inChinese) ||
		slices.Contains(articleNumber.FindAllString(articles.EN, -1), articleNumber.FindString(cited.ZH))
}

// enter sets at_fault for the person and year, in a term's last file or in its history.
func (m misconduct) enter(file *yearfile.File, history pay.History) {
	revise(file, history, m.year, fold(m.person.ID), policy.AtFault, func(pay.Known) pay.Known { return pay.KnownAt(new(formula.Bool(true)), &m.pos) })
}

// forfeitForMisconduct posts the misconduct whose term has ended. It comes after
// the year's events, and takes what they have left. A year that was sealed in
// format 1 was approved without it, and leaves it to the next.
func (b *builder) forfeitForMisconduct() {
	if y := b.posted[b.now]; y == nil || y.SealedFormat == 1 {
		return
	}
	var waiting []misconduct
	for _, m := range b.misconduct {
		b.remarkOnFalseAccounts(m)
		switch last := b.termEnding(m.year); {
		case last == nil:
			waiting = append(waiting, m)
		case last.File.Policy.Def(policy.AtFault) != nil:
			b.forfeitIncentive(last, m)
		}
	}
	b.misconduct = waiting
}

// termEnding returns the last year of the term that a year is in, or nil while it runs.
func (b *builder) termEnding(year int) *postedYear {
	for later := year; later <= b.now; later++ {
		if y := b.posted[later]; y != nil && y.termEnd == y && y.Figures.Int("term.from") <= year {
			return y
		}
	}
	return nil
}

func (b *builder) forfeitIncentive(last *postedYear, m misconduct) {
	last.misconduct = append(last.misconduct, m)
	members := b.reassessTerm(last, b.restated, m.pos)
	if members == nil {
		return
	}
	b.pair(last.members, members, func(p *Person, was, now *snapshot.Figures) {
		a := b.account(p, last.File.Year)
		from := balancesOf(a.of(TermIncentive), Stopped, NotYetDue, Paid)
		amount := min(was.Fen(policy.TermIncentive)-now.Fen(policy.TermIncentive), from.total())
		if amount <= 0 {
			return
		}
		e := &Event{Person: p.ID, Name: p.Name, For: a.Year, Action: Cut, Kind: TermIncentive, Label: a.label(TermIncentive), Amount: amount, Authority: m.authority, ByPolicy: true}
		if e.Decided != b.now {
			e.Authority = Authority{Decided: b.now, Reason: e.Reason, DecidedBy: e.DecidedBy}
		}
		e.Article = cmp.Or(last.File.Policy.Def(policy.TermCeiling).Article, m.authority.Article)
		b.apply(e, from, from.inTurn(amount))
		if e.OwedBack > 0 {
			e.Action = Recover
		}
		a.lastChanged = b.now
		b.Events = append(b.Events, e)
		b.remark(p, m.pos, termForfeited(e.Article), lang.F("因%d年度的责任追究，截至%d年的任期激励扣回%s元。",
			"Because of misconduct in %d, RMB %[3]s of the tenure incentive for the term that ended in %[2]d is taken back.", m.year, a.Year, amount.Grouped()))
	})
	last.members = members
}

// remarkOnFalseAccounts reports someone who is blamed for false accounts, under a
// policy that sets its own penalty, while the restated year does not say so.
func (b *builder) remarkOnFalseAccounts(m misconduct) {
	y := b.posted[m.year]
	if !m.falseAccounts || m.authority.Decided != b.Year || y == nil {
		return
	}
	rule, person := y.File.Policy.Def(policy.AtFault), personIn(y.latest.Figures, m.person)
	if rule != nil && person != nil && !person.Value(policy.AtFault).Yes {
		b.remark(m.person, m.pos, check("misconduct-not-applied", policy.Explain, rule.Article, lang.T("责任追究按规定扣减当年薪酬", "Misconduct cuts the year's pay as the policy says")),
			lang.F("已认定对%d年度财务数据失实负有责任，但该年度的重述未列明其责任追究情形，规定的扣减尚未执行。",
				"Has been found at fault for the accounts of %d, but the restatement of that year does not enter the misconduct, so the policy's own cut has not been made.", m.year))
	}
}

func termForfeited(article lang.Text) *policy.Check {
	return check("term-incentive-forfeited", policy.Note, article, lang.T("责任追究及于任期激励", "Misconduct reaches the tenure incentive"))
}
