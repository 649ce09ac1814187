package snapshot

import (
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/yearfile"
)

// Year is a year's figures and all that they came from, whether it is sealed or
// was just calculated.
type Year struct {
	File    *yearfile.File
	Earlier pay.History
	Figures *Figures

	Result       *pay.Result  // nil if the figures come from a sealed record, or the year is long past; see Calculated
	SealedFormat int          // of that record; 0 if there is none
	Restatements Restatements // all that this year's file and the earlier ones record

	// Unrestated is Earlier without the restatements of this year's own file. It is
	// nil if there are none, or if the year is sealed.
	Unrestated pay.History

	// RestatementFaults says why some of a sealed year's own are missing from Restatements.
	RestatementFaults error
}

// YearOf returns a year that was just calculated.
func YearOf(r *pay.Result) *Year {
	return &Year{File: r.File, Earlier: r.History, Figures: Of(r), Result: r}
}

// TargetsOnly reports whether the year has no results yet.
func (y *Year) TargetsOnly() bool { return pay.Unassessed(y.Figures.Value("stage")) }

// Calculated returns the year with its workings, which a sealed one has to work out again.
func (y *Year) Calculated() (*pay.Result, error) {
	if y.Result != nil {
		return y.Result, nil
	}
	return pay.Calculate(y.File, y.Earlier)
}

// Changed returns the year's inputs afresh, with some of them changed.
func (y *Year) Changed(settings ...yearfile.Setting) (*yearfile.File, error) {
	return yearfile.Read(y.File.Name, y.File.Root, y.File.Policy, settings...)
}
