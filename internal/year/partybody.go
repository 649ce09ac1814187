package year

import (
	"slices"
	"strings"

	"nianxin/internal/base/lang"
	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/working"
)

// partyBodies lists the kinds of Party organisation, the highest first.
func partyBodies() []lang.Text {
	return []lang.Text{lang.T("党委", "Party Committee"), lang.T("党总支", "General Party Branch"), lang.T("党支部", "Party Branch")}
}

// ownPartyBody returns the name that the file gives the Party organisation. Failing
// that, it is the highest that a secretary's title names, if that is below a Party
// Committee: the title 党委书记 may be no more than the role's usual name.
func (y *Year) ownPartyBody() lang.Text {
	if typed := y.scope.Figure("company.party_body").Value().Text; !typed.IsZero() {
		return typed
	}
	var titles []string
	for _, person := range y.result.People() {
		for _, post := range person.Rows(policy.Posts) {
			titles = append(titles, working.PostTitle(post).ZH)
		}
	}
	bodies := partyBodies()
	highest := slices.IndexFunc(bodies, func(body lang.Text) bool {
		return slices.ContainsFunc(titles, func(title string) bool { return strings.Contains(title, body.ZH) })
	})
	if highest < 1 {
		return lang.Text{}
	}
	return bodies[highest]
}

// namingPartyBody returns a step's label, with the company's own Party organisation in place of the policy's.
func (y *Year) namingPartyBody(step Step) lang.Text {
	if step.Key != "party" {
		return step.Label
	}
	own, label := y.ownPartyBody(), step.Label
	for _, body := range partyBodies() {
		if rest, found := strings.CutPrefix(label.ZH, body.ZH); found && !own.IsZero() {
			return lang.T(own.ZH+rest, strings.Replace(label.EN, body.EN, own.In(lang.EN), 1))
		}
	}
	return label
}
