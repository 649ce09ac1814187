package pay

import (
	"cmp"
	"slices"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/yearfile"
)

// Remark is a finding that comes from outside the year's own calculation, such
// as from the ledger. It is answered as any other finding is.
type Remark struct {
	Check   *policy.Check
	Person  string    // an id, of someone who need not be in the year's file; empty for the company
	Name    lang.Text // of that person
	Pos     diag.Pos
	Message lang.Text
}

// WithRemarks returns the year with further findings.
func (r *Result) WithRemarks(remarks []Remark) *Result {
	if len(remarks) == 0 {
		return r
	}
	with := *r
	with.Findings = nil
	// Every answer is matched afresh, since one that seemed unused may be for a remark.
	copies := map[*Finding]*Finding{}
	for _, f := range r.Findings {
		if f.Check.ID != "answer-unused" {
			unanswered := *f
			unanswered.Answer = nil
			copies[f] = &unanswered
			with.Findings = append(with.Findings, &unanswered)
		}
	}
	with.Verdicts = slices.Clone(r.Verdicts)
	for i, verdict := range r.Verdicts {
		with.Verdicts[i].Findings = nil
		for _, f := range verdict.Findings {
			with.Verdicts[i].Findings = append(with.Verdicts[i].Findings, cmp.Or(copies[f], f))
		}
	}
	for _, remark := range remarks {
		with.Findings = append(with.Findings, &Finding{Check: remark.Check, Scope: r.scopeOf(remark), Pos: remark.Pos, Message: remark.Message})
	}
	c := calculation{Result: &with}
	c.answerFindings()
	return &with
}

// scopeOf gives someone who has left a scope that has only their id and name.
func (r *Result) scopeOf(remark Remark) *Scope {
	if remark.Person == "" {
		return r.Company
	}
	level := r.Policy.Level(policy.PersonLevel)
	return cmp.Or(r.Person(remark.Person), &Scope{
		Level: level, Parent: r.Company, ID: remark.Person, Name: remark.Name, Row: &yearfile.Row{Level: level, Pos: remark.Pos},
		result: r, figures: make([]*Figure, len(level.Defs)),
	})
}
