package cli

import (
	"fmt"
	"io"

	"nianxin/internal/lang"
	"nianxin/internal/pay"
	"nianxin/internal/policy"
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
		line(lang.F("  %s", "  %s", f.Text()))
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
