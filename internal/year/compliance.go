package year

import (
	"cmp"
	"slices"
	"strings"

	"nianxin/internal/base/lang"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/working"
)

// Outcome is how a requirement came out. With "outcome_" before it, it is a
// term of the glossary.
type Outcome string

// The outcomes.
const (
	passed    Outcome = "passed"
	untested  Outcome = "untested" // its inputs were not given
	moot      Outcome = "moot"     // what it governs did not arise
	applied   Outcome = "applied"  // it is a cap, and took effect
	pending   Outcome = "pending"  // it rests on a step that follows the filing
	noted     Outcome = "noted"
	explained Outcome = "explained"
	excepted  Outcome = "excepted"
	unsettled Outcome = "open" // it still needs the company's answer
)

// Requirement is one line of the compliance list.
type Requirement struct {
	Number         int
	Label, Article lang.Text
	Outcome        Outcome
	Findings       []*Finding // none for the loss test, which has its own paper
	LossTest       bool
}

// Compliance is every check of the policy that cites an article in force, passed or not.
type Compliance []Requirement

// Count returns how many came out in one of the given ways.
func (c Compliance) Count(outcomes ...Outcome) int {
	n := 0
	for _, r := range c {
		if slices.Contains(outcomes, r.Outcome) {
			n++
		}
	}
	return n
}

// Brief returns the requirements that the file speaks to, numbered afresh and
// without their findings, for a filing whose letter gives those.
func (c Compliance) Brief() Compliance {
	tested := slices.DeleteFunc(slices.Clone(c), func(r Requirement) bool { return r.Outcome == untested })
	for i := range tested {
		tested[i].Number = i + 1
		tested[i].Findings, tested[i].LossTest = nil, false
	}
	return tested
}

// Findings returns all that the list has to say, the loss test apart.
func (c Compliance) Findings() (findings []*Finding) {
	for _, r := range c {
		findings = append(findings, r.Findings...)
	}
	return findings
}

// WithFindings returns the requirements that have something to be said of them.
func (c Compliance) WithFindings() Compliance {
	return slices.DeleteFunc(slices.Clone(c), func(r Requirement) bool { return len(r.Findings) == 0 && !r.LossTest })
}

// Compliance returns the list.
func (f *Filing) Compliance() Compliance {
	var list Compliance
	ahead := f.Progress().Pending
	for _, v := range byRequirement(f.year.result.Verdicts) {
		article := v.Check.Article
		if len(v.Findings) == 0 {
			article = f.year.inForce(article)
		}
		if article.IsZero() {
			continue
		}
		r := Requirement{Number: len(list) + 1, Label: f.year.namingCommittee(v.Check.Label), Article: article, Outcome: outcomeOf(v)}
		r.LossTest = slices.ContainsFunc(v.Findings, isLossTest)
		switch {
		case v.Tested && f.restsOn(v.Check, ahead):
			r.Outcome = pending
		case r.LossTest && r.Outcome == noted && f.year.Linkage() != nil && f.year.Linkage().Case != "unstated":
			r.Outcome = Outcome("linkage_" + f.year.Linkage().Case)
		case !r.LossTest:
			r.Findings = f.year.merged(v.Findings)
		}
		for _, finding := range r.Findings {
			if f.settle(finding); finding.Awaits != "" && r.Outcome == excepted {
				r.Outcome = pending
			}
		}
		list = append(list, r)
	}
	return list
}

// byRequirement makes one verdict of the checks that state the same requirement.
func byRequirement(verdicts []pay.Verdict) (merged []pay.Verdict) {
	for _, v := range verdicts {
		i := slices.IndexFunc(merged, func(m pay.Verdict) bool { return sameRequirement(m.Check, v.Check) })
		if i < 0 {
			merged = append(merged, v)
			continue
		}
		m := &merged[i]
		m.Tested, m.Lacking, m.Findings = m.Tested || v.Tested, m.Lacking || v.Lacking, slices.Concat(m.Findings, v.Findings)
	}
	return merged
}

// settle brings a finding up to the day of the filing. It no longer awaits a body
// that had met by then, unless the votes show that the body did not pass its matter.
func (f *Filing) settle(finding *Finding) {
	filed, dated := f.year.DateOf(AtParent)
	if answer := finding.source.Answer; dated && answer != nil && !answer.ApprovedOn.IsZero() && !answer.ApprovedBy.IsZero() {
		if answer.ApprovedOn.After(filed) {
			finding.Awaits = cmp.Or(finding.Awaits, anotherBody)
			return
		}
		if finding.Awaits == anotherBody {
			finding.Awaits = ""
		}
	}
	m, p := f.year.matterOf(finding), f.year.Person(finding.source.Person())
	if m == nil {
		return
	}
	if finding.Awaits == boardBody && f.Follows(boardBody) {
		switch m.Board.on(p) {
		case "", Passed:
			finding.Awaits = ""
		case Referred:
			finding.Awaits, finding.ApprovedBy = shareholdersBody, lang.T("股东会", "the shareholders' meeting")
		}
	}
	if outcome := m.Shareholders.on(p); finding.Awaits == shareholdersBody && f.Follows(shareholdersBody) && (outcome == "" || outcome == Passed) {
		finding.Awaits = ""
	}
}

func outcomeOf(v pay.Verdict) Outcome {
	has := func(severity policy.Severity) bool {
		return slices.ContainsFunc(v.Findings, func(f *pay.Finding) bool { return f.Check.Severity == severity })
	}
	switch {
	case !v.Tested && v.Lacking:
		return untested
	case !v.Tested:
		return moot
	case len(v.Findings) == 0:
		return passed
	case slices.ContainsFunc(v.Findings, (*pay.Finding).Open):
		return unsettled
	case has(policy.Breach):
		return excepted
	case has(policy.Explain):
		return explained
	case slices.ContainsFunc(v.Findings, func(f *pay.Finding) bool { return f.Taken != 0 }):
		return applied
	}
	return noted
}

// restsOn reports whether a check reads the record of one of the steps. The
// file may have it by now, but a filing cannot vouch for what came after it.
func (f *Filing) restsOn(check *policy.Check, steps Steps) bool {
	recorded := func(figure *pay.Figure) bool {
		return slices.ContainsFunc(steps, func(s Step) bool {
			return strings.HasPrefix(figure.Def.Name, "procedure."+s.Key+".") || s.Key == "board" && figure.Def.Name == "person.recused"
		})
	}
	if len(steps) == 0 {
		return false
	}
	for s := range f.year.scope.All() {
		if s.Level != check.Per {
			continue
		}
		// No step only means that the check does not apply in this scope.
		if step := f.year.result.Try(s, check.When); step != nil && slices.ContainsFunc(pay.Working(working.Operands(step)...), recorded) {
			return true
		}
	}
	return false
}
