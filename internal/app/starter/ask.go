package starter

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"
	"strconv"

	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/yearfile"
	"nianxin/internal/read/source"
)

// askRules adds a blank for each input, among some, that the rules turn out to need.
// No declaration says which those are, since it depends on the post. So the year
// is tried with stand-ins for its blanks, until the rules ask for nothing more.
// If a policy cannot be tried so far, check names the rest later.
func (d *draft) askRules(among offer) {
	for grown := true; grown; {
		trial := trial{year: d.year}
		file, err := yearfile.Read("", trial.row(d.root, d.policy.Inputs), d.policy)
		if err != nil {
			return
		}
		before := len(source.Encode(d.root))
		for _, want := range pay.Wants(file) {
			in, row := want.Def.Input, trial.origin(want.Scope)
			if row != nil && among(want.Def) && !in.Derived && !(d.carried && in.From != "") {
				ensure(row, want.Def)
			}
		}
		require(d.root, d.policy.Inputs)
		grown = len(source.Encode(d.root)) > before
	}
}

// trial copies a draft with its blanks filled. A copied row's line is its number
// in rows, which leads back from a figure to the draft.
type trial struct {
	year int
	rows []*source.Node
}

func (t *trial) origin(s *pay.Scope) *source.Node {
	if list := s.Level.List; list != nil && list.Input.Derived || s.Row.Pos.Line < 1 {
		return nil
	}
	return t.rows[s.Row.Pos.Line-1]
}

func (t *trial) row(n *source.Node, fields []*policy.Def) *source.Node {
	t.rows = append(t.rows, n)
	filled := newMap()
	filled.Pos.Line = len(t.rows)
	for _, f := range fields {
		value := n.Get(f.Input.Key)
		switch {
		case value == nil:
			continue
		case f.Input.Shape == policy.Group:
			value = t.row(value, f.Input.Fields)
		case f.Input.Shape == policy.List:
			rows := list()
			for _, row := range value.Items {
				rows.Items = append(rows.Items, t.row(row, f.Input.Fields))
			}
			value = rows
		case value.Kind == source.Blank && f.Input.Length > 0:
			value = list(slices.Repeat([]*source.Node{scalar(t.standIn(f))}, f.Input.Length)...)
		case value.Kind == source.Blank && f.Input.Rising:
			value = scalar(strconv.Itoa(filled.Pos.Line))
		case value.Kind == source.Blank:
			value = scalar(t.standIn(f))
		}
		put(filled, f.Input.Key, value)
	}
	return filled
}

// standIn is an unremarkable value: one that leads the rules down their usual way.
func (t *trial) standIn(f *policy.Def) string {
	in := f.Input
	switch f.Kind {
	case formula.Choice:
		return f.Choices[0].Word
	case formula.Flag:
		return "no"
	case formula.Date, formula.Month:
		return fmt.Sprint(t.year, "-01-01")
	case formula.Money, formula.Amount, formula.Measure:
		return cmp.Or(in.Min, in.Max, big.NewRat(1_000_000, 1)).FloatString(2) + "元"
	}
	return cmp.Or(in.Min, in.Max, in.BareMin, in.BareMax, big.NewRat(1, 1)).FloatString(6)
}
