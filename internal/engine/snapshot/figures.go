// Package snapshot holds a year's figures without their workings, as a sealed
// record keeps them and the ledger reads them, and compares two sets of them.
package snapshot

import (
	"bytes"
	"encoding/json"
	"io"
	"math/big"
	"slices"
	"strings"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
)

// Figures are the values of the company, a person or another row, without their
// workings. A nil Figures has none.
type Figures struct {
	Year   int                   `json:"year,omitempty"` // of an earlier year
	ID     string                `json:"id,omitempty"`
	Name   lang.Text             `json:"name,omitzero"` // of a person
	Values Values                `json:"values"`
	Rows   map[string][]*Figures `json:"rows,omitempty"` // by the name of their list
}

// Of returns every figure of a calculated year, prose and lists apart.
func Of(r *pay.Result) *Figures { return columns{}.figuresOf(r.Company) }

// columns are the names of each level, in the order of Values.
type columns map[*policy.Level]column

type column struct {
	defs  []*policy.Def
	names []string
}

func (all columns) of(level *policy.Level) column {
	c, ok := all[level]
	if !ok {
		c.defs = slices.SortedFunc(slices.Values(level.Defs), func(a, b *policy.Def) int { return strings.Compare(a.Name, b.Name) })
		for _, d := range c.defs {
			c.names = append(c.names, d.Name)
		}
		all[level] = c
	}
	return c
}

func (all columns) figuresOf(s *pay.Scope) *Figures {
	c := all.of(s.Level)
	f := &Figures{ID: s.ID, Values: Values{c.names, make([]*formula.Value, len(c.defs))}}
	for i, d := range c.defs {
		f.Values.values[i] = s.Scalar(d)
	}
	if s.ID != "" {
		f.Name = s.Name
	}
	for _, d := range s.Level.Defs {
		if d.Input != nil && d.Input.Row != nil {
			for _, row := range s.Rows(d.Name) {
				f.Add(d.Name, all.figuresOf(row))
			}
		}
	}
	return f
}

// Add appends a row to one list.
func (f *Figures) Add(list string, row *Figures) {
	if f.Rows == nil {
		f.Rows = map[string][]*Figures{}
	}
	f.Rows[list] = append(f.Rows[list], row)
}

// List returns the rows of one list.
func (f *Figures) List(name string) []*Figures {
	if f == nil {
		return nil
	}
	return f.Rows[name]
}

// Value returns a figure, or the zero Value.
func (f *Figures) Value(name string) formula.Value {
	if f == nil {
		return formula.Value{}
	}
	return f.Values.Get(name)
}

// Num returns a number, which is zero where its rule does not apply.
func (f *Figures) Num(name string) *big.Rat {
	if num := f.Value(name).Num; num != nil {
		return num
	}
	return new(big.Rat)
}

// Fen returns an amount as Num does.
func (f *Figures) Fen(name string) exact.Fen { return f.Value(name).Amount().Fen() }

// Int returns a count as Num does.
func (f *Figures) Int(name string) int { return formula.Num(f.Num(name)).Int() }

// Encode writes figures, or a record that holds them, in the one spelling that a
// record's sums are taken of. Neither can fail to encode.
func Encode[T any](v T, indent string) []byte {
	var b bytes.Buffer
	EncodeTo(&b, v, indent)
	return b.Bytes()
}

// EncodeTo is Encode into a writer that cannot fail, such as a hash.
func EncodeTo[T any](w io.Writer, v T, indent string) {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", indent)
	if err := encoder.Encode(v); err != nil {
		panic(err)
	}
}
