package pay

import (
	"cmp"
	"slices"
	"strings"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/policy"
)

func (c *calculation) runChecks(checks []*policy.Check) {
	byLevel := map[*policy.Level][]*Scope{}
	for s := range c.Company.All() {
		byLevel[s.Level] = append(byLevel[s.Level], s)
	}
	for _, check := range checks {
		verdict := Verdict{Check: check, Lacking: len(byLevel[check.Per]) == 0}
		for _, s := range byLevel[check.Per] {
			finding := c.test(s, &verdict)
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

// test applies a verdict's check in one scope. Whatever goes wrong has been reported.
func (c *calculation) test(s *Scope, v *Verdict) *Finding {
	defer c.scratch.Release(c.scratch.Mark())
	check, before := v.Check, len(c.checked)
	e := c.ruleEnv(s, check.AsRule).recording(&c.checked)
	if check.Applies != nil {
		if applies, err := e.eval(check.Applies); err != nil || !applies.Value.Yes {
			v.Lacking = v.Lacking || err != nil || restsOnSilence(applies)
			return nil
		}
	}
	found, err := e.eval(check.When)
	if err != nil {
		v.Lacking = true
		return nil
	}
	if check.Event && !found.Value.Yes {
		v.Lacking = v.Lacking || restsOnSilence(found)
		return nil
	}
	if v.Tested = true; !found.Value.Yes {
		return nil
	}
	finding := &Finding{Check: check, Scope: e.home, Pos: e.home.Row.Pos, Mend: check.Mend}
	if finding.Message, err = e.say(check.Message); err != nil {
		return nil
	}
	if check.Takes != nil {
		taken, err := e.eval(check.Takes)
		if err != nil {
			return nil
		}
		finding.Taken = exact.ToFen(taken.Value.Num)
	}
	finding.grounds = slices.Clone(c.checked[before:])
	if input := e.nearestInput(found); input != nil {
		finding.Pos = input.Pos()
	}
	return finding
}

// restsOnSilence reports whether a condition met something that the file leaves out.
func restsOnSilence(s *formula.Step) bool {
	f, isFigure := s.Operand.(*Figure)
	return s.Expr.Op == "GIVEN" && !s.Value.Yes || isFigure && f.Origin == Defaulted || slices.ContainsFunc(slices.Concat(s.Because, s.Args), restsOnSilence)
}

// nearestInput returns the entered figure that a condition rests on most
// directly, looking no further than the person whom it is about.
func (e env) nearestInput(condition *formula.Step) *Figure {
	queue, seen := operands(true, condition), map[*Figure]bool{}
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
