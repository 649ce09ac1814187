package pay

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/yearfile"
)

// errReported stands for a failure that is already among the problems, so that
// the rules above a missing input do not each complain of it.
var errReported = errors.New("already reported")

// failure returns all that has gone wrong so far, or nil.
func (c *calculation) failure() error { return slices.Concat(c.problems, c.lacks()).Err() }

// fail reports a fault in a formula as that of its rule or check.
func (e env) fail(fault *formula.Fault) error {
	pos := e.home.Row.Pos
	if e.showing {
		e.note(e.home, pos, policy.Note, "figure-not-shown", lang.T("表中各项数值均能算出", "Every figure of a table can be worked out"),
			lang.F("%s无法计算，表中未予列示：%s。", "%q cannot be worked out, and is left out of its table: %s.", e.rule.Label, fault.Message))
	}
	if e.home.Parent == nil {
		pos = diag.Pos{File: pos.File}
	}
	cited := lang.Same(e.rule.Name)
	if !e.rule.Article.IsZero() {
		cited = lang.F("%s，%s", "%s, %s", cited, e.rule.Article)
	}
	return e.problem(pos, fault.Code, lang.F("%s无法计算%s（%s，见 %s）：%s", "%scannot work out %q (%s, at %s): %s",
		e.home.subject(), e.rule.Label, cited, e.rule.Pos.String(), fault.Message), fault.Hint)
}

// problem reports what is no error in a lenient calculation.
func (c *calculation) problem(pos diag.Pos, code string, message, hint lang.Text) error {
	if !c.lenient {
		c.problems.Add(pos, code, message, hint)
	}
	return errReported
}

// demand reports a figure that a formula needs and that has no value.
func (e env) demand(f *Figure) error {
	switch {
	case f.Known():
		return nil
	case f.failed || e.lenient || e.demanded.has[f]:
		return errReported
	case f.Def.Rule != nil:
		why := lang.T("没有公式", "it has no formula")
		if f.Guard() != nil {
			why = f.Guard().Outcome()
		}
		return e.fail(&formula.Fault{Code: "not-applicable", Message: lang.F("%s（%s）不适用（%s）", "%q (%s) does not apply (%s)", f.Def.Label, f.Def.Name, why),
			Hint: lang.T("请核对输入数据；或在办法文件中为该规则加上 otherwise。", "Check the inputs, or give that rule an otherwise in the policy file.")})
	}
	e.demanded.add(f)
	hint := yearfile.Remedy(f.Def, f.Pos())
	if f.Def.Input.From != "" {
		hint = lang.F("%s也可将%d年的文件放入同一文件夹。", "%s Or put the file for %d in the same folder.", hint, e.Year-1)
	}
	if f.Scope.statesCoveredPay() {
		hint = lang.F("%s确应按公式计薪的：%s", "%s If the formulas do apply: %s", e.howToLeaveOut(), hint)
	}
	rule := lang.F("“%s”", "%q", e.rule.Label)
	if article := cmp.Or(e.rule.Article, f.Def.Article); !article.IsZero() {
		rule = lang.F("%s的%s", "%[2]s (%[1]s)", article, rule)
	}
	e.problems.AddMissing(f.Def.Name, f.Pos(), "missing-input", lang.F("%s缺少%s（%s），%s需要它", "%[1]s%[3]s (%[2]s) is missing, and %[4]s needs it",
		f.Scope.subject(), f.Def.Label, f.Def.Name, rule), hint)
	return errReported
}

// lack is a figure of an earlier year that is not known.
type lack struct {
	gap
	def *policy.Def
}

// gap is one earlier year of the company, or of one person.
type gap struct {
	year  int
	whose *Scope
}

// lack notes an earlier figure that is not known, as seen from s.
func (c *calculation) lack(f *Figure, s *Scope) {
	whose := c.Company
	if f.Def.Level != c.Policy.Company {
		whose = s.Owner()
	}
	if !c.lenient {
		c.lacking.add(lack{gap{f.Year, whose}, f.Def})
	}
}

// lacks gives one message for each year and person, with the names to state.
func (c *calculation) lacks() (problems diag.List) {
	var gaps orderedSet[gap]
	names, labels := map[gap][]string{}, map[gap][]lang.Text{}
	for _, l := range c.lacking.items {
		gaps.add(l.gap)
		names[l.gap], labels[l.gap] = append(names[l.gap], l.def.Name), append(labels[l.gap], l.def.Label)
	}
	explained := map[*policy.Def]bool{}
	for _, g := range gaps.items {
		entry := "figures: {" + strings.Join(names[g], ": …, ") + ": …}"
		if g.whose != c.Company {
			entry = "people: [{id: " + g.whose.ID + ", " + entry + "}]"
		}
		hint := lang.F("请在 earlier_years 下填写：- {year: %d, %s}", "State them under earlier_years: - {year: %d, %s}", g.year, entry)
		if c.History[g.year] == nil {
			hint = lang.F("%s；或将该年的文件放入同一文件夹。", "%s Or put that year's file in the same folder.", hint)
		}
		for _, name := range names[g] {
			if d := c.Policy.Def(name); !d.Hint().IsZero() && !explained[d] {
				explained[d] = true
				hint = lang.F("%s\n%s：%s", "%s\n%s: %s", hint, name, d.Hint())
			}
		}
		problem := diag.New(c.Company.Row.Where(c.Policy.Def("earlier_years")), "missing-year",
			lang.F("%s缺少%d年的%s", "%snot known for %d: %s", g.whose.subject(), g.year, lang.Join(labels[g], lang.T("、", "; "))), hint)
		problems = append(problems, problem.WithRows("earlier_years: [{year: %d, %s}]", g.year, strings.ReplaceAll(entry, "…", "~")))
	}
	return problems
}
