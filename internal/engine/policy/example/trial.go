package example

import (
	"math/big"
	"slices"
	"strings"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/yearfile"
	"nianxin/internal/read/chars"
	"nianxin/internal/read/scalar"
	"nianxin/internal/read/source"
)

// judge compares one sketched year with what is expected of it.
type judge struct {
	*pay.Result
	failures, mistakes diag.List
}

func (t trial) run(p *policy.Policy) (result *pay.Result, failures diag.List, mistakes error) {
	file, err := t.year(p)
	if err != nil {
		return nil, nil, err
	}
	if t.refused != nil {
		return nil, t.refusal(file), nil
	}
	var j judge
	if j.Result, err = pay.Sketch(file, nil); err != nil {
		j.fail(t.pos, lang.F("该年度被拒绝：%s", "the year is refused: %s", summary(err)))
		return nil, j.failures, nil
	}
	for _, f := range t.figures {
		j.figure(f)
	}
	for _, claim := range t.findings {
		j.finding(claim)
	}
	return j.Result, j.failures, j.mistakes.Err()
}

func (t trial) refusal(file *yearfile.File) diag.List {
	_, err := pay.Calculate(file, nil)
	if slices.ContainsFunc(diag.From(err), func(p *diag.Problem) bool { return p.Code == t.refused.Text }) {
		return nil
	}
	var j judge
	if err == nil {
		j.fail(t.pos, lang.F("预期以 %s 拒绝，实际算出了结果", "expected the refusal %s, but the year was calculated", t.refused.Text))
	} else {
		j.fail(t.pos, lang.F("预期以 %s 拒绝，实际为：%s", "expected the refusal %s, got: %s", t.refused.Text, summary(err)))
	}
	return j.failures
}

func (j *judge) fail(pos diag.Pos, message lang.Text) {
	j.failures.Add(pos, "example-failed", message, lang.Text{})
}

func summary(err error) lang.Text {
	var messages []lang.Text
	for _, p := range diag.From(err) {
		messages = append(messages, p.Message)
	}
	return lang.Join(messages, lang.T("；", "; "))
}

func (j *judge) figure(want source.Field) {
	f, err := locate(j.Policy, j.Company, strings.ToLower(want.Key), want.Pos)
	if j.mistakes.Take(err) {
		return
	}
	got := lang.Same(none)
	switch {
	case !f.Known() && f.Origin != pay.Inapplicable:
		j.fail(want.Value.Pos, lang.F("%s：预期为 %s，却无法算出：%s", "%s: expected %s, but it cannot be worked out: %s",
			want.Key, want.Value.Text, summary(j.Lacks(f.Scope, f.Def))))
		return
	case f.Origin == pay.Pinned:
		j.mistakes.Add(want.Pos, "empty-example", lang.F("%s 既是给定值，又是预期值", "%s is both given and expected", want.Key),
			lang.T("请改为预期某个由它算出的数值。", "Expect a figure that is worked out from it."))
		return
	case f.Known():
		got = f.Value().Display()
	}
	if same, err := agrees(f, want.Value); !j.mistakes.Take(err) && !same {
		j.fail(want.Value.Pos, lang.F("%s：预期为 %s，实际为 %s", "%s: expected %s, got %s", want.Key, want.Value.Text, got))
	}
}

// agrees compares exactly, except that ~0.333 is any number that rounds to it.
func agrees(f *pay.Figure, n *source.Node) (bool, error) {
	if isNone(n) {
		return f.Origin == pay.Inapplicable, nil
	}
	if !f.Def.Kind.Numeric() || f.Def.Kind == formula.Date || f.Def.Kind == formula.Month {
		want, err := f.Def.Read(n)
		return f.Known() && want.Equal(f.Value()), err
	}
	digits := *n
	var about bool
	digits.Text, about = strings.CutPrefix(n.Text, "~")
	want, err := digits.Number()
	if err != nil || !f.Known() {
		return false, err
	}
	got := f.Value().Num
	if about {
		got = roundLike(got, digits.Text, want.Unit)
	}
	return got.Cmp(want.Value) == 0, nil
}

// roundLike rounds x to the last place that was written.
func roundLike(x *big.Rat, written string, unit scalar.Unit) *big.Rat {
	_, decimals, _ := strings.Cut(chars.HalfWidth(written), ".")
	places := len(decimals) - len(strings.TrimLeft(decimals, "0123456789"))
	return exact.Round(x, places-unit.Power())
}

// finding judges a claim such as pool-exceeded, or cfo.out-of-range for one person.
func (j *judge) finding(claim findingClaim) {
	name, person := strings.ToLower(chars.HalfWidth(claim.name.Text)), ""
	if id, rest, found := strings.Cut(name, "."); found {
		person, name = id, rest
	}
	named := func(c *policy.Check) bool { return c.Severity != policy.Refusal && (c.Key == name || c.ID == name) }
	about := func(s *pay.Scope) bool {
		return person == "" || s.Owner() != nil && strings.EqualFold(s.Owner().ID, person)
	}
	if i := slices.IndexFunc(j.Findings, func(f *pay.Finding) bool { return named(f.Check) && about(f.Scope) }); i >= 0 {
		if !claim.present {
			j.fail(claim.pos, lang.F("预期没有 %s，实际为：%s", "expected no %s, got: %s", claim.name.Text, j.Findings[i].Text()))
		}
		return
	}
	var untestable diag.List
	var known []string
	reached := false
	for _, check := range j.Policy.Checks {
		known = append(known, check.Key)
		for s := range j.Company.All() {
			if named(check) && s.Level == check.Per && about(s) {
				reached = true
				untestable.Take(j.Untestable(s, check))
			}
		}
	}
	switch {
	case !slices.ContainsFunc(j.Policy.Checks, named):
		j.mistakes.Add(claim.name.Pos, "unknown-name", lang.F("没有名为 %s 的核查事项", "there is no finding %s", name), policy.Suggest(name, known))
	case !reached:
		j.mistakes.Add(claim.name.Pos, "untested-finding", lang.F("算例中没有 %s 可核查的对象", "the example has nothing that %s is checked for", claim.name.Text),
			lang.T("请核对人员编号，并在 inputs 中列出相应的人员或任期。", "Check the id, and put the person or the term among the inputs."))
	case len(untestable) > 0:
		j.mistakes.Add(claim.pos, "untested-finding", lang.F("无法核查 %s：%s", "%s cannot be checked: %s", claim.name.Text, summary(untestable.Err())),
			lang.T("请在 inputs 或 given 中补齐所缺数值。", "Supply what is missing under inputs or given."))
	case claim.present:
		j.fail(claim.pos, lang.F("预期出现 %s，实际没有", "expected the finding %s, got none", claim.name.Text))
	}
}
