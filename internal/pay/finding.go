package pay

import (
	"cmp"
	"slices"
	"strings"

	"nianxin/internal/diag"
	"nianxin/internal/formula"
	"nianxin/internal/lang"
	"nianxin/internal/policy"
)

// Finding is a check that the year did not pass.
type Finding struct {
	Check   *policy.Check
	Scope   *Scope
	Pos     diag.Pos // of the input most to do with it
	Message lang.Text
	Answer  *Answer // nil if the file has none
}

// Answer is the company's reason for a finding, and who allowed the exception.
type Answer struct {
	Pos        diag.Pos
	Reason     lang.Text
	ApprovedBy lang.Text // may be empty
}

// Verdict is how one check came out.
type Verdict struct {
	Check    *policy.Check
	Tested   bool // false if it applied nowhere, or its inputs were not given
	Findings []*Finding
}

// Person returns the id of the person that the finding is about, if any.
func (f *Finding) Person() string {
	if owner := f.Scope.Owner(); owner != nil {
		return owner.ID
	}
	return ""
}

// Text is the message, after the name of whom or what it is about.
func (f *Finding) Text() lang.Text { return lang.F("%s%s", "%s%s", f.Scope.subject(), f.Message) }

// Open reports whether the finding still keeps the papers from being final.
func (f *Finding) Open() bool {
	switch f.Check.Severity {
	case policy.Breach:
		return f.Answer == nil || f.Answer.ApprovedBy.IsZero()
	case policy.Explain:
		return f.Answer == nil
	}
	return false
}

// OpenFindings returns the findings that still need an answer.
func (r *Result) OpenFindings() []*Finding {
	return slices.DeleteFunc(slices.Clone(r.Findings), func(f *Finding) bool { return !f.Open() })
}

// FindingsBeyond returns the findings that another calculation of the year does not have.
func (r *Result) FindingsBeyond(other *Result) []*Finding {
	return slices.DeleteFunc(slices.Clone(r.Findings), func(f *Finding) bool {
		return slices.ContainsFunc(other.Findings, func(g *Finding) bool { return g.Check.Key == f.Check.Key && g.Person() == f.Person() })
	})
}

func (c *calculation) runChecks() {
	byLevel := map[*policy.Level][]*Scope{}
	for s := range c.Company.All() {
		byLevel[s.Level] = append(byLevel[s.Level], s)
	}
	for _, check := range c.Policy.Checks {
		verdict := Verdict{Check: check}
		asRule := &policy.Def{Name: check.Key, Pos: check.Pos, Label: check.Label, Article: check.Article}
		for _, s := range byLevel[check.Per] {
			tested, finding := c.ruleEnv(s, asRule).test(check)
			verdict.Tested = verdict.Tested || tested
			switch {
			case finding == nil:
			case check.Severity == policy.Refusal:
				c.problems.Add(finding.Pos, check.ID, finding.Text(), check.Hint)
			default:
				verdict.Findings = append(verdict.Findings, finding)
			}
		}
		if check.Severity != policy.Refusal {
			c.Verdicts, c.Findings = append(c.Verdicts, verdict), append(c.Findings, verdict.Findings...)
		}
	}
}

// test applies a check in one scope. Whatever goes wrong has been reported.
func (e env) test(check *policy.Check) (tested bool, finding *Finding) {
	if check.Applies != nil {
		if applies, err := e.eval(check.Applies); err != nil || !applies.Value.Yes {
			return false, nil
		}
	}
	found, err := e.eval(check.When)
	if err != nil || !found.Value.Yes {
		return err == nil, nil
	}
	finding = &Finding{Check: check, Scope: e.home, Pos: e.home.Row.Pos}
	if finding.Message, err = e.say(check.Message); err != nil {
		return false, nil
	}
	if input := e.nearestInput(found); input != nil {
		finding.Pos = input.Pos
	}
	return true, finding
}

// nearestInput returns the entered figure that a condition rests on most
// directly, looking no further than the person whom it is about.
func (e env) nearestInput(condition *formula.Step) *Figure {
	queue, seen := (&Figure{Step: condition}).Uses(true), map[*Figure]bool{}
	for ; len(queue) > 0; queue = queue[1:] {
		f := queue[0]
		if seen[f] || f.Scope.Owner() != e.home.Owner() {
			continue
		}
		if seen[f] = true; f.Origin == Entered {
			return f
		}
		queue = append(queue, f.Uses(true)...)
	}
	return nil
}

// say puts the figures into a message.
func (e env) say(m policy.Message) (text lang.Text, failure error) {
	in := func(l lang.Lang, pieces []policy.Piece) string {
		var b strings.Builder
		for _, piece := range pieces {
			b.WriteString(piece.Words)
			if piece.Formula == nil {
				continue
			}
			step, err := e.eval(piece.Formula)
			if failure = cmp.Or(failure, err); err == nil {
				b.WriteString(step.Value.InProse().In(l))
			}
		}
		return b.String()
	}
	text = lang.T(in(lang.ZH, m.ZH), in(lang.EN, m.EN))
	return text, failure
}

// note records a finding that is about the files and not about the policy.
func (c *calculation) note(s *Scope, pos diag.Pos, severity policy.Severity, id string, label, message lang.Text) {
	check := &policy.Check{Key: id, ID: id, Per: s.Level, Severity: severity, Label: label}
	c.Findings = append(c.Findings, &Finding{Check: check, Scope: s, Pos: pos, Message: message})
}
