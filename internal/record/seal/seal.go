// Package seal records an approved year: its inputs, its policy, what it knew of
// earlier years, and every figure. A record is enough to work the year out
// again, and the same year always gives the same bytes.
package seal

import (
	"crypto/sha256"
	"fmt"
	"path/filepath"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/base/outdir"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/snapshot"
	"nianxin/internal/read/source"
)

// The formats of a record. Once released, neither ever changes.
const (
	standalone = 1 // one year, as a packet holds it and as the first release sealed it
	chained    = 2 // the same, with a link to each earlier year of its folder
)

// Suffix follows the year in the name of a record's file.
const Suffix = ".sealed.json"

// FileName is the name of a year's record.
func FileName(year int) string { return fmt.Sprint(year, Suffix) }

// Record is a sealed year.
type Record struct {
	Format   int                 `json:"format"`
	Year     int                 `json:"year"`
	PolicyID string              `json:"policy_id"`
	SHA256   Sums                `json:"sha256"`
	Inputs   string              `json:"inputs"` // YAML
	Policy   string              `json:"policy"` // YAML
	Earlier  []*snapshot.Figures `json:"earlier_years"`
	Figures  *snapshot.Figures   `json:"figures"`
	Chain    []Link              `json:"chain,omitzero"` // nil in format 1

	name     string   // for messages
	policies Policies // nil unless it shares them
}

// Sums are the SHA-256 sums of a record's parts, and of the whole.
type Sums struct {
	Inputs  string `json:"inputs"`
	Policy  string `json:"policy"`
	Earlier string `json:"earlier_years"`
	Figures string `json:"figures"`
	Chain   string `json:"chain,omitempty"`
	Record  string `json:"record"`
}

// Make records a calculated year, whatever its findings and its stage. A trial's
// changed inputs are recorded, but its changed parameters cannot be.
func Make(r *pay.Result) (*Record, error) {
	if len(r.File.Pins) > 0 {
		return nil, trial(r)
	}
	record := &Record{
		Format: standalone, Year: r.Year, PolicyID: r.Policy.ID, name: FileName(r.Year),
		Inputs: string(source.Encode(r.File.Root)), Policy: string(source.Encode(r.Policy.Source)),
		Earlier: earlierYears(r), Figures: snapshot.Of(r),
	}
	record.SHA256 = record.sums()
	return record, nil
}

// Write seals an approved year beside its file, with its links to the earlier
// years, and returns the record and its path.
func Write(r *pay.Result, chain ...Link) (*Record, string, error) {
	pos := diag.Pos{File: r.File.Name}
	switch open := len(r.OpenFindings()); {
	case r.Trial():
		return nil, "", trial(r)
	case r.Provisional():
		return nil, "", diag.New(pos, "targets-only", lang.T("此文件尚无考核结果（stage: provisional），不能封存", "this file is provisional, and cannot be sealed"),
			lang.T("请在考核结果批准后填入，删去 stage，再封存。", "Once the results are approved, enter them, remove stage and seal the year."))
	case r.TargetsOnly():
		return nil, "", diag.New(pos, "targets-only", lang.T("此文件只有考核目标，不能封存", "this file holds only targets, and cannot be sealed"),
			lang.T("请在考核结果批准后再封存。", "Seal the year once its results are approved."))
	case open > 0:
		return nil, "", diag.New(pos, "open-findings", lang.F("尚有%d项核查事项未答复，不能封存", "the year cannot be sealed while findings are open (%d)", open),
			lang.T("请在 answers 下逐项答复。", "Answer each under answers."))
	}
	record, err := Make(r)
	if err != nil {
		return nil, "", err
	}
	record.Format = chained
	record.Chain = append([]Link{}, chain...)
	record.SHA256 = record.sums()

	// Nothing is sealed that a later reader would refuse.
	path, data := filepath.Join(filepath.Dir(r.File.Name), FileName(r.Year)), record.Bytes()
	if tooLarge(data) {
		return nil, "", diag.New(pos, "too-large-to-seal",
			lang.F("该年度过大，不能封存：%d人，连同%d个以前年度的数值，超过封存记录的上限", "the year is too large to seal: its %d people, with the figures of earlier years (%d), are more than a record holds", len(r.People()), len(record.Earlier)),
			lang.T("每家公司一个文件夹，只列其董事和高级管理人员。未封存的年度仍可计算和生成文件。", "Give each company a folder of its own, and list only its directors and executives. An unsealed year can still be calculated and built."))
	}
	if _, err := Verify(path, data); err != nil {
		return nil, "", err
	}
	return record, path, outdir.CreateNew(path, data)
}

func trial(r *pay.Result) error {
	return diag.New(diag.Pos{File: r.File.Name}, "trial", lang.T("测算结果不能封存", "a trial cannot be sealed"),
		lang.T("请把改动写入文件，不要使用 --set。", "Put the changes in the file, and leave out --set."))
}

// Bytes returns the record's file.
func (r *Record) Bytes() []byte { return snapshot.Encode(r, "\t") }

func (r *Record) sums() Sums {
	s := Sums{Inputs: sum([]byte(r.Inputs)), Policy: sum([]byte(r.Policy)), Earlier: encodedSum(r.Earlier), Figures: encodedSum(r.Figures)}
	lines := fmt.Appendf(nil, "%d\n%d\n%s\n%s\n%s\n%s\n%s\n", r.Format, r.Year, r.PolicyID, s.Inputs, s.Policy, s.Earlier, s.Figures)
	if r.Format == chained {
		s.Chain = encodedSum(r.Chain)
		lines = fmt.Appendln(lines, s.Chain)
	}
	s.Record = sum(lines)
	return s
}

func sum(data []byte) string { return fmt.Sprintf("%x", sha256.Sum256(data)) }

func encodedSum[T any](part T) string {
	hash := sha256.New()
	snapshot.EncodeTo(hash, part, "")
	return fmt.Sprintf("%x", hash.Sum(nil))
}
