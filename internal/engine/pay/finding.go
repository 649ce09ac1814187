package pay

import (
	"slices"
	"time"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/policy"
)

// Finding is a check that the year did not pass.
type Finding struct {
	Check   *policy.Check
	Scope   *Scope
	Pos     diag.Pos // of the input most to do with it
	Message lang.Text
	Answer  *Answer // nil if the file has none
	// Mend is the change to the files that settles a finding which no answer can.
	Mend  lang.Text
	Taken exact.Fen // by a cap

	grounds   reads // what its check read
	ambiguous bool  // the person has another kind of finding with the same id
}

// Answer is the company's reason for a finding, and who allowed the exception.
type Answer struct {
	Pos        diag.Pos
	Reason     lang.Text
	ApprovedBy lang.Text // may be empty
	ApprovedOn time.Time // likewise
}

// Verdict is how one check came out.
type Verdict struct {
	Check    *policy.Check
	Tested   bool // false if it applied nowhere, or its inputs were not given
	Lacking  bool // the file does not say enough to tell that it applied nowhere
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

// TextWithHint adds what whoever keeps the files can do about the finding. It is not for a paper that is signed.
func (f *Finding) TextWithHint() lang.Text {
	if f.Check.Hint.IsZero() {
		return f.Text()
	}
	return lang.F("%s%s", "%s %s", f.Text(), f.Check.Hint)
}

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
	type identity struct{ check, person string }
	shared := map[identity]bool{}
	for _, f := range other.Findings {
		shared[identity{f.Check.Key, f.Person()}] = true
	}
	return slices.DeleteFunc(slices.Clone(r.Findings), func(f *Finding) bool { return shared[identity{f.Check.Key, f.Person()}] })
}

// note records a finding that is about the files and not about the policy.
func (c *calculation) note(s *Scope, pos diag.Pos, severity policy.Severity, id string, label, message lang.Text) *Finding {
	check := &policy.Check{Key: id, ID: id, Per: s.Level, Severity: severity, Label: label}
	finding := &Finding{Check: check, Scope: s, Pos: pos, Message: message}
	c.Findings = append(c.Findings, finding)
	return finding
}
