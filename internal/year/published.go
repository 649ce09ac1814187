package year

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/snapshot"
)

// publication is one thing that a year's papers make public.
type publication struct {
	key            string
	subject, value lang.Text
	pos            diag.Pos
	settled        bool // the file lacks nothing that it rests on
}

// publications returns the rows of the annual report's table, the decisions that
// the papers of each step allow for, who approves what, and the count of each vote.
func (y *Year) publications() []publication {
	var all []publication
	if y.Publishes() {
		_, dated := y.DateOf(AtPublication)
		for _, o := range y.AsAt(AtReport).AnnualReport().Officers {
			id, pos := strings.ToLower(o.person.ID), o.scope.Row.Pos
			office := lang.F("%s（现任）", "%s (serving)", o.Title)
			if o.Left {
				office = lang.F("%s（离任）", "%s (left)", o.Title)
			}
			whole := o.Lacking == nil && !lacksContributions(o.scope)
			all = append(all,
				publication{"total " + id, lang.F("年度报告中%s的税前总额", "the total of %s in the annual report", o.Name), lang.Same(o.Total.Fen().Grouped()), pos, dated && whole},
				publication{"office " + id, lang.F("年度报告中%s的职务", "the office of %s in the annual report", o.Name), office, pos, dated})
		}
	}
	all = append(all, y.decisionsByStep()...)
	all = append(all, y.approvals()...)
	for _, m := range y.season().matters {
		for _, verdict := range []*Verdict{m.Committee, m.Board, m.Shareholders} {
			if verdict == nil {
				continue
			}
			for _, v := range verdict.Votes {
				all = append(all, v.publications()...)
			}
		}
	}
	return all
}

// decisionsByStep sums the year's decisions that each step knows of. They are sealed,
// so every amount that rests on them stays as it was unless a date moves past one.
func (y *Year) decisionsByStep() (all []publication) {
	if !y.HasLedger() {
		return nil
	}
	for _, step := range datedSteps() {
		var total exact.Fen
		l := y.AsAt(step).ledger
		for _, e := range l.Events {
			if e.Decided == y.Year {
				total += e.Amount
			}
		}
		restated := 0
		for _, r := range l.Restatements {
			if r.Decided == y.Year {
				restated++
			}
		}
		_, dated := y.DateOf(step)
		settled := dated && step != AtStatement // a statement may be issued again
		all = append(all,
			publication{"events " + string(step), lang.F("截至%s日期已决定止付、解除止付、扣减或追回的金额", "the pay stopped, released, cut or recovered by the date of %s", step.papers()),
				lang.Same(total.Grouped()), y.scope.Row.Where(y.result.Policy.Def("events")), settled},
			publication{"restatements " + string(step), lang.F("截至%s日期已决定的重述项数", "the number of restatements by the date of %s", step.papers()),
				lang.Same(strconv.Itoa(restated)), y.scope.Row.Where(y.result.Policy.Def("restatements")), settled})
	}
	return all
}

// approvals returns the body that reviews pay, and whether the board's or the
// shareholders' resolution approves each exception, once the board has a date.
func (y *Year) approvals() []publication {
	_, met := y.DateOf(AtBoard)
	_, reviewed := y.DateOf(AtCommittee)
	body := lang.T("薪酬与考核委员会", "the pay committee")
	if y.WithoutCommittee() {
		body = lang.T("独立董事专门会议", "the independent directors' meeting")
	}
	all := []publication{{"committee", lang.T("审议薪酬的机构", "the body that reviews pay"), body, y.scope.Row.Pos, reviewed}}
	for _, f := range y.result.Findings {
		if f.Answer == nil || f.Check.Article.IsZero() {
			continue
		}
		resolution := map[string]lang.Text{
			boardBody: lang.T("本次董事会决议", "the board's resolution"), shareholdersBody: lang.T("本次股东会决议", "the shareholders' resolution"),
		}[y.approver(*f.Answer)]
		all = append(all, publication{
			"exception " + f.Check.Key + " " + f.Text().ZH, lang.F("批准例外（%s）的决议", "the resolution that approves the exception (%s)", y.result.AnswerName(f)),
			cmp.Or(resolution, lang.T("本次会议以外的决定", "none of this season's")), f.Answer.Pos, met,
		})
	}
	return all
}

// publications gives a vote once for each person and plan that it is on, so that
// a vote which is added for one of them is held against the one that it displaces.
func (v *Vote) publications() (all []publication) {
	body, item := v.row.Figure("ballot.body").Value(), v.row.Figure("ballot.item").Value()
	subject := lang.F("%s对“%s”的表决", "the vote of the %s on \"%s\"", body.Display(), item.Display())
	if v.Subject == "person" {
		subject = lang.F("%s（%s）", "%s (%s)", subject, v.People.Names())
	}
	value := lang.F("同意%d、反对%d、弃权%d、回避%d", "%d for, %d against, %d abstaining, %d recused", v.For, v.Against, v.Abstained, len(v.Recused))
	if body.Word == shareholdersBody {
		value = map[Result]lang.Text{Passed: lang.T("通过", "passed"), Rejected: lang.T("未通过", "not passed")}[v.Outcome]
	}
	key := "vote " + body.Word + " " + strings.TrimSuffix(item.Word, "_plan")
	for _, p := range v.People {
		all = append(all, publication{key + " pay " + strings.ToLower(p.ID), subject, value, v.row.Row.Pos, true})
	}
	if v.OnPlan {
		all = append(all, publication{key + " plan", subject, value, v.row.Row.Pos, true})
	}
	return all
}

// lacksContributions reports whether a part of someone's published total may be still to come.
func lacksContributions(person *pay.Scope) bool {
	return person.Fen(policy.Annual) != 0 && !person.Figure("person.contributions").Known()
}

// comparePublished reports what a sealed year's file would publish otherwise than its
// record, although each of its changes is of a kind that is allowed. That is an edit
// where the record had settled the matter. Format 1 promised no such thing.
func (c *Company) comparePublished(sealed *snapshot.Year, then, now *pay.Result) (edits, revisions diag.List) {
	said := map[lang.Text]bool{}
	before := c.publications(sealed, then)
	for _, is := range c.publications(sealed, now) {
		i := slices.IndexFunc(before, func(was publication) bool { return was.key == is.key })
		if i < 0 || before[i].value.ZH == is.value.ZH {
			continue
		}
		message := lang.F("%s按封存记录为%s，按现有文件则为%s", "%s is %s by the record, but the file now gives %s", is.subject, before[i].value, is.value)
		if said[message] {
			continue
		}
		said[message] = true
		if !before[i].settled || sealed.SealedFormat == 1 {
			revisions.Add(is.pos, "sealed-year-revised", message, lang.Text{})
			continue
		}
		edits.Add(is.pos, "sealed-year-differs", message, lang.T(
			"请撤销封存后补填或修改的内容，nianxin verify 会将其列出。如尚未对外披露且以后年度未封存，可删除本年的封存记录后重新封存。",
			"Undo what has been added or revised since the seal, which nianxin verify lists. If nothing is published yet and no later year is sealed, you may delete this year's record and seal it again."))
	}
	return edits, revisions
}

// publications is empty if the ledger cannot be posted, which is reported by itself.
func (c *Company) publications(sealed *snapshot.Year, r *pay.Result) []publication {
	f, err := Figures{company: c, approved: sealed, Sealed: true, SealedFormat: sealed.SealedFormat, assessed: r}.posting(sealed)
	if err != nil {
		return nil
	}
	return New(f).publications()
}
