package pay

import (
	"bytes"
	"encoding/json"
	"slices"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/policy"
)

// object is a JSON object that keeps its order. The policy chooses most keys.
type object []member

type member struct {
	key   string
	value any
}

func (o object) MarshalJSON() ([]byte, error) {
	var b bytes.Buffer
	encoder := json.NewEncoder(&b)
	encoder.SetEscapeHTML(false)
	b.WriteByte('{')
	for i, m := range o {
		if i > 0 {
			b.WriteByte(',')
		}
		if err := encoder.Encode(m.key); err != nil {
			return nil, err
		}
		b.WriteByte(':')
		if err := encoder.Encode(m.value); err != nil {
			return nil, err
		}
	}
	b.WriteByte('}')
	return b.Bytes(), nil
}

// MarshalJSON writes the results: every figure that the policy reports, and the
// findings. Decimals are strings. No path is written, so the bytes do not
// depend on where the files are.
func (r *Result) MarshalJSON() ([]byte, error) { return r.reported().MarshalJSON() }

// IndentedJSON is the results as a file has them.
func (r *Result) IndentedJSON() ([]byte, error) {
	compact, err := r.MarshalJSON()
	if err != nil {
		return nil, err
	}
	var b bytes.Buffer
	err = json.Indent(&b, compact, "", "  ")
	return append(b.Bytes(), '\n'), err
}

// Trial is a year with changed inputs, beside the year as its file has it.
type Trial struct {
	Result, Unchanged *Result // Unchanged is nil if the file alone cannot be calculated
}

// MarshalJSON writes the changed year's results, with the others under "unchanged".
func (t Trial) MarshalJSON() ([]byte, error) {
	return append(t.Result.reported(), member{"unchanged", t.Unchanged}).MarshalJSON()
}

func (r *Result) reported() object {
	people, members, findings := []object{}, []object{}, []FindingJSON{}
	for _, p := range r.People() {
		people = append(people, append(r.reportedIn(p), member{"schedule", r.Schedule(p)}))
	}
	for _, m := range r.Members() {
		members = append(members, r.reportedIn(m))
	}
	for _, f := range r.Findings {
		findings = append(findings, f.JSON())
	}
	all := object{{"format", 1}, {"policy", r.Policy.ID}, {"year", r.Year}}
	if r.Trial() {
		all = append(all, member{"trial", true})
	}
	all = append(all, member{"company", r.reportedIn(r.Company)}, member{"people", people})
	if len(members) > 0 {
		all = append(all, member{"term_incentives", members})
	}
	return append(all, member{"findings", findings})
}

// reportedIn gives the figures of one scope. Where the ledger withholds anything,
// what is to be paid out is given less that, what was earned is given as it was
// assessed, and both are repeated in full under "assessed" and "payable".
func (r *Result) reportedIn(s *Scope) object {
	o := object{{"name", s.Name}}
	if s.ID != "" {
		o = object{{"id", s.ID}, {"name", s.Name}}
	}
	var assessed, payable object
	for _, f := range s.Headlines() {
		var value any = f.Value().String()
		switch f.Value().Kind {
		case formula.Count:
			value = f.Value().Int()
		case formula.Flag:
			value = f.Value().Yes
		}
		if r.Withheld(f) != 0 {
			assessed = append(assessed, member{f.Def.Rule.Report, value})
			payable = append(payable, member{f.Def.Rule.Report, r.Payable(f).String()})
			if slices.Contains([]string{policy.Settlement, policy.BasicSettlement, policy.TermIncentive}, f.Def.Name) {
				value = r.Payable(f).String()
			}
		}
		o = append(o, member{f.Def.Rule.Report, value})
	}
	if len(payable) > 0 {
		o = append(o, member{"assessed", assessed}, member{"payable", payable})
	}
	return o
}

// FindingJSON is a finding as programs read it.
type FindingJSON struct {
	ID         string          `json:"id"`
	Check      string          `json:"check"`
	Level      policy.Severity `json:"level"`
	Person     string          `json:"person,omitempty"`
	Article    lang.Text       `json:"article,omitzero"`
	Message    lang.Text       `json:"message"`
	Open       bool            `json:"open"`
	Reason     lang.Text       `json:"reason,omitzero"`
	ApprovedBy lang.Text       `json:"approved_by,omitzero"`
	At         diag.Pos        `json:"at,omitzero"` // left out of the results
}

// JSON returns the finding without its place.
func (f *Finding) JSON() FindingJSON {
	j := FindingJSON{ID: f.Check.ID, Check: f.Check.Key, Level: f.Check.Severity, Person: f.Person(), Article: f.Check.Article, Message: f.TextWithHint(), Open: f.Open()}
	if f.Answer != nil {
		j.Reason, j.ApprovedBy = f.Answer.Reason, f.Answer.ApprovedBy
	}
	return j
}
