package year

import (
	"slices"
	"strings"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/working"
	"nianxin/internal/render/compose"
)

// Finding is a check that the year did not pass, for one or more people alike.
type Finding struct {
	Who         lang.Text // empty if it is about the company
	Requirement lang.Text // that was not met
	Message     lang.Text
	Article     lang.Text
	Provision   lang.Text // the article, with the name of its instrument
	Breach      bool

	// Of a cap: what it is, what it took in all and, if from several people, from each.
	Summary, TakenFromEach lang.Text
	Taken                  Amount

	// The company's answer. Each is a blank while the finding needs it, and
	// otherwise nil unless it was given.
	Reason, ApprovedBy compose.Value
	ApprovedOn         lang.Text // empty unless it was given

	// Awaits is "board" or "shareholders" if that body approves the exception at
	// this season's meeting, and "other" if another body does so later. It is empty
	// of an approval that had been given.
	Awaits string

	subjects, takings []lang.Text
	source            *pay.Finding
}

// Findings returns what needs an answer, about the company or the group's people.
func (g *Group) Findings() []*Finding {
	return g.findings(func(f *pay.Finding) bool { return f.Check.Severity != policy.Note })
}

// Notes returns the findings that are for information.
func (g *Group) Notes() []*Finding {
	return g.findings(func(f *pay.Finding) bool { return f.Check.Severity == policy.Note })
}

// Remarks returns the findings and then the notes. A note about the company is
// left out if the policy's formulas pay none of the group, but do pay others. So is
// the note that last year was restated, since a proposal has a section on that.
func (g *Group) Remarks() []*Finding {
	outside := len(g.Assessed()) == 0 && len(g.Year.Everyone.Assessed()) > 0
	return append(g.Findings(), slices.DeleteFunc(g.Notes(), func(f *Finding) bool {
		return outside && f.source.Person() == "" || f.source.Check.ID == "last-year-restated" && !g.Year.Decisions(g).IsZero()
	})...)
}

// findings leaves out the loss test, which has its own section, and remarks on
// the files, which cite no article and are for whoever keeps them.
func (g *Group) findings(wanted func(*pay.Finding) bool) []*Finding {
	var found []*pay.Finding
	for _, f := range g.Year.result.Findings {
		if m := g.Year.plannedFor(f.Scope); m != nil && !slices.ContainsFunc(m.All.People, g.has) {
			continue
		}
		if wanted(f) && !isLossTest(f) && !f.Check.Article.IsZero() && g.concerns(f) {
			found = append(found, f)
		}
	}
	return g.Year.merged(found)
}

// concerns reports whether a finding is about the company or one of the group, leavers included.
func (g *Group) concerns(f *pay.Finding) bool {
	y := g.Year
	if p := y.Person(f.Person()); p != nil {
		return g.has(p)
	}
	return f.Person() == "" || g.keys == nil || slices.Contains(g.keys, y.groupKey(f.Person()))
}

func isLossTest(f *pay.Finding) bool { return f.Check.ComparesPayWithLoss() }

// LossTest returns how pay compares with a loss that appeared or widened, or
// nil in any other year.
func (y *Year) LossTest() *Finding {
	if i := slices.IndexFunc(y.result.Findings, isLossTest); i >= 0 {
		return y.merged(y.result.Findings[i : i+1])[0]
	}
	return nil
}

// merged says once what is said alike of several people.
func (y *Year) merged(found []*pay.Finding) []*Finding {
	var findings []*Finding
	for _, f := range joined(capsFirst(found)) {
		i := slices.IndexFunc(findings, func(g *Finding) bool { return alike(f, g.source) })
		if i < 0 {
			i, findings = len(findings), append(findings, y.newFinding(f))
		}
		if owner := f.Scope.Owner(); owner != nil {
			findings[i].subjects = append(findings[i].subjects, working.Qualified(owner.Name, f.Scope))
		} else if f.Scope.Parent != nil && y.plannedFor(f.Scope) == nil { // a standard's message names its post
			findings[i].subjects = append(findings[i].subjects, f.Scope.Name)
		}
		findings[i].Who = lang.List(findings[i].subjects)
		findings[i].addTaken(f)
	}
	return findings
}

// capsFirst puts the caps before the other findings, which may speak of them.
func capsFirst(found []*pay.Finding) []*pay.Finding {
	isCap := func(f *pay.Finding) bool { return f.Check.Takes != nil }
	others := slices.DeleteFunc(slices.Clone(found), isCap)
	return append(slices.DeleteFunc(slices.Clone(found), func(f *pay.Finding) bool { return !isCap(f) }), others...)
}

// joined makes one note of those on the same requirement and the same person.
func joined(found []*pay.Finding) (kept []*pay.Finding) {
	for _, f := range found {
		i := slices.IndexFunc(kept, func(g *pay.Finding) bool {
			return g.Scope == f.Scope && sameRequirement(g.Check, f.Check) && g.Check.Severity == policy.Note && f.Check.Severity == policy.Note && f.Answer == nil
		})
		if i < 0 {
			kept = append(kept, f)
			continue
		}
		both := *kept[i]
		both.Message = lang.F("%s%s", "%s %s", both.Message, f.Message)
		kept[i] = &both
	}
	return kept
}

func sameRequirement(a, b *policy.Check) bool { return a.Label == b.Label && a.Article == b.Article }

// addTaken counts what a cap took from one more person.
func (f *Finding) addTaken(from *pay.Finding) {
	if from.Check.Takes == nil {
		return
	}
	f.Summary, f.Taken = from.Check.Summary, exact.Known(f.Taken.Fen()+from.Taken)
	f.takings = append(f.takings, lang.F("%s%s", "%[2]s for %[1]s", from.Scope.Name, from.Taken.Prose()))
	if len(f.takings) > 1 {
		f.Message, f.TakenFromEach = f.Summary, lang.List(f.takings)
	}
}

func alike(a, b *pay.Finding) bool {
	if a.Check != b.Check || a.Message != b.Message && a.Check.Takes == nil || a.Open() || b.Open() {
		return false
	}
	if a.Answer == nil || b.Answer == nil {
		return a.Answer == b.Answer
	}
	return a.Answer.Reason == b.Answer.Reason && a.Answer.ApprovedBy == b.Answer.ApprovedBy && a.Answer.ApprovedOn.Equal(b.Answer.ApprovedOn)
}

func (y *Year) newFinding(f *pay.Finding) *Finding {
	finding := &Finding{Requirement: f.Check.Label, Message: f.Message, Article: f.Check.Article, Provision: y.cite(f.Check.Article), Breach: f.Check.Severity == policy.Breach, source: f}
	answer := pay.Answer{Pos: f.Pos}
	if f.Answer != nil {
		answer = *f.Answer
	}
	part := func(name string, text lang.Text, needed bool) compose.Value {
		switch {
		case !text.IsZero():
			return text
		case needed:
			return compose.Gap{Label: y.result.Policy.Def(name).Label, Key: name, Pos: answer.Pos}
		}
		return nil
	}
	finding.Reason = part("answer.reason", answer.Reason, f.Open())
	finding.ApprovedBy = part("answer.approved_by", answer.ApprovedBy, finding.Breach)
	if !answer.ApprovedOn.IsZero() && finding.ApprovedBy != nil {
		finding.ApprovedOn = formula.Day(answer.ApprovedOn).Display()
	}
	finding.Awaits = y.approver(answer)
	return finding
}

const anotherBody = "other"

// approver recognises the company's own board or shareholders in an answer,
// unless they gave their approval before the board met on the year's pay.
func (y *Year) approver(a pay.Answer) string {
	if meeting, known := y.DateOf(AtBoard); a.ApprovedBy.IsZero() || !a.ApprovedOn.IsZero() && (!known || a.ApprovedOn.Before(meeting)) {
		return ""
	}
	body := a.ApprovedBy.ZH
	for _, prefix := range []string{y.Company.ZH, "本", "公司"} {
		body = strings.TrimPrefix(body, prefix)
	}
	named := func(key string) string { return y.scope.Figure("procedure." + key + ".meeting").Value().Text.ZH }
	switch {
	case body == "":
	case body == "董事会" || body == named(boardBody):
		return boardBody
	case body == "股东会" || body == "股东大会" || body == named(shareholdersBody):
		return shareholdersBody
	case !a.ApprovedOn.IsZero():
		return anotherBody
	}
	return ""
}

// NeedsReason reports whether the finding calls for the company's reasons.
func (f *Finding) NeedsReason() bool { return f.source.Check.Severity != policy.Note }
