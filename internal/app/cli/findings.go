package cli

import (
	"cmp"
	"fmt"
	"io"
	"slices"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
)

func severityName(f *pay.Finding) lang.Text {
	switch f.Check.Severity {
	case policy.Breach:
		return lang.T("[违反]", "[breach]")
	case policy.Explain:
		return lang.T("[须说明]", "[explain]")
	}
	return lang.T("[提示]", "[note]")
}

func (a *app) printFindings(r *pay.Result, findings []*pay.Finding) {
	a.writeFindings(a.stdout, r, findings)
}

// writeFindings lists findings with their answers, or with the line that would
// answer them.
func (a *app) writeFindings(w io.Writer, r *pay.Result, findings []*pay.Finding) {
	line := func(text lang.Text) { fmt.Fprintln(w, a.in(text)) }
	for _, f := range findings {
		fmt.Fprintln(w)
		line(lang.F("%s: %s %s  %s", "%s: %s %s  %s", f.Pos.String(), severityName(f), f.Check.ID, f.Check.Article))
		line(lang.F("  %s", "  %s", f.TextWithHint()))
		if f.Answer != nil {
			line(lang.F("  答复：%s", "  Answer: %s", f.Answer.Reason))
		}
		switch {
		case f.Open():
			line(lang.F("  未办结。%s", "  Open. %s", r.Remedy(f)))
		case f.Answer != nil && !f.Answer.ApprovedBy.IsZero():
			line(lang.F("  批准机构：%s", "  Approved by: %s", f.Answer.ApprovedBy))
		}
	}
}

// writeBriefly gives each problem one line, for those that come by the dozen.
// Ordering one place's by their remedies keeps the keys of a block together.
func (a *app) writeBriefly(w io.Writer, problems diag.List) {
	if problems = diag.From(problems.Err()); len(problems) > 0 {
		fmt.Fprintln(w)
	}
	slices.SortStableFunc(problems, func(p, q *diag.Problem) int {
		return cmp.Or(cmp.Compare(p.File, q.File), cmp.Compare(p.Line, q.Line), cmp.Compare(p.Hint.ZH, q.Hint.ZH))
	})
	for _, p := range problems {
		fmt.Fprintln(w, a.in(lang.F("%s: %s", "%s: %s", p.Pos.String(), p.Message)))
	}
}

// reportRefusal lists what keeps a year from being final.
func (a *app) reportRefusal(err error) {
	var facts, others diag.List
	for _, p := range diag.From(err) {
		if p.Code == "missing-fact" {
			facts = append(facts, p)
		} else {
			others = append(others, p)
		}
	}
	a.report(others)
	a.writeBriefly(a.stderr, facts)
	fmt.Fprintln(a.stderr)
}
