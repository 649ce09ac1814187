package snapshot

import (
	"encoding/json"
	"errors"
	"iter"
	"maps"
	"slices"
	"strings"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
)

// Values are a row's figures by name. They are never changed.
type Values struct {
	names  []string         // sorted, and shared by the rows of a list
	values []*formula.Value // for each name; nil where the row has none
}

// ValuesOf puts figures that are known by name into order.
func ValuesOf[V any](byName map[string]V, value func(V) *formula.Value) Values {
	v := Values{slices.AppendSeq(make([]string, 0, len(byName)), maps.Keys(byName)), make([]*formula.Value, len(byName))}
	slices.Sort(v.names)
	for i, name := range v.names {
		v.values[i] = value(byName[name])
	}
	return v
}

// Get returns a figure, or the zero Value.
func (v Values) Get(name string) formula.Value {
	if i, found := slices.BinarySearch(v.names, name); found && v.values[i] != nil {
		return *v.values[i]
	}
	return formula.Value{}
}

// All yields the figures in the order of their names.
func (v Values) All() iter.Seq2[string, *formula.Value] {
	return func(yield func(string, *formula.Value) bool) {
		for i, value := range v.values {
			if value != nil && !yield(v.names[i], value) {
				return
			}
		}
	}
}

// MarshalJSON spells each figure with its kind and its exact value, as in "money 1200.5",
// "number 1/3" and "flag true". A choice is an object, with its label.
func (v Values) MarshalJSON() ([]byte, error) {
	b := append(make([]byte, 0, 32*len(v.names)), '{')
	for name, value := range v.All() {
		if len(b) > 1 {
			b = append(b, ',')
		}
		b = append(appendString(b, name), ':')
		switch {
		case value.Kind == formula.Choice:
			b = append(b, Encode(choice{value.Word, value.Text}, "")...)
		case value.Num != nil:
			b = appendString(b, string(value.Kind)+" "+exact.Lossless(value.Num))
		default:
			b = appendString(b, string(value.Kind)+" "+value.String())
		}
	}
	return append(b, '}'), nil
}

// appendString quotes a string, which nearly always has nothing to escape.
func appendString(b []byte, s string) []byte {
	if strings.ContainsFunc(s, func(r rune) bool { return r < ' ' || r > '~' || r == '"' || r == '\\' }) {
		return append(b, Encode(s, "")...)
	}
	return append(append(append(b, '"'), s...), '"')
}

// UnmarshalJSON reads what MarshalJSON wrote.
func (v *Values) UnmarshalJSON(data []byte) error {
	var byName map[string]spelt
	err := json.Unmarshal(data, &byName)
	*v = ValuesOf(byName, func(s spelt) *formula.Value { return formula.Kept(formula.Value(s)) })
	return err
}

type choice struct {
	Word  string    `json:"choice"`
	Label lang.Text `json:"label"`
}

// spelt is one figure of a record.
type spelt formula.Value

// maxNumber bounds the characters of a number. Exact quotients run to a few hundred.
const maxNumber = 4000

func (v *spelt) UnmarshalJSON(data []byte) error {
	if data[0] == '{' {
		var c choice
		err := json.Unmarshal(data, &c)
		*v = spelt{Kind: formula.Choice, Word: c.Word, Text: c.Label}
		return err
	}
	var words string
	if err := json.Unmarshal(data, &words); err != nil {
		return err
	}
	kind, text, _ := strings.Cut(words, " ")
	ok := true
	switch v.Kind = formula.Kind(kind); {
	case v.Kind == formula.Flag:
		v.Yes = text == "true"
	case v.Kind == formula.Word:
		v.Word = text
	case v.Kind.Numeric() && len(text) <= maxNumber:
		v.Num, ok = exact.Parse(text)
		ok = ok && exact.FitsFen(v.Num)
	default:
		ok = false
	}
	if !ok {
		return errors.New("a figure is malformed")
	}
	return nil
}
