package snapshot

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/policy"
)

// Difference is a figure that two calculations of a year disagree on, or a row
// that only one of them has.
type Difference struct {
	Def           *policy.Def // of the figure or the list; nil if the policy has no such name
	Person        string
	Subject       lang.Text
	Before, After formula.Value // without a Kind where there is none
	Pos           diag.Pos      // of an input in the later file; empty for other figures
}

// Compare lists the differences between two sets of figures. People are matched
// by id, and other rows by their place.
func Compare(before, after *Figures, p *policy.Policy) []Difference {
	c := comparison{policy: p}
	c.figures(before, after, "", lang.Text{})
	return c.found
}

type comparison struct {
	policy *policy.Policy
	found  []Difference
}

func (c *comparison) label(name string) lang.Text {
	if d := c.policy.Def(name); d != nil {
		return d.Label
	}
	return lang.Same(name)
}

func (c *comparison) figures(before, after *Figures, person string, whose lang.Text) {
	for _, name := range slices.Compact(slices.Sorted(slices.Values(slices.Concat(before.Values.names, after.Values.names)))) {
		if was, now := before.Value(name), after.Value(name); (was.Kind == "") != (now.Kind == "") || !was.Equal(now) {
			c.found = append(c.found, Difference{Def: c.policy.Def(name), Person: person, Subject: lang.F("%s%s（%s）", "%s%s (%s)", whose, c.label(name), name), Before: was, After: now})
		}
	}
	for _, list := range keys(before.Rows, after.Rows) {
		was, now := keyed(before.Rows[list]), keyed(after.Rows[list])
		for _, key := range keys(was, now) {
			row := cmp.Or(now[key], was[key])
			name, owner := lang.F("%s%s第%s项", "%s%s no. %s", whose, c.label(list), strings.TrimPrefix(key, "#")), cmp.Or(row.ID, person)
			if row.ID != "" {
				name = row.Name
			}
			if was[key] == nil || now[key] == nil {
				c.found = append(c.found, Difference{Def: c.policy.Def(list), Person: owner, Subject: name, Before: listed(was[key]), After: listed(now[key])})
				continue
			}
			if was[key].Name != now[key].Name {
				c.found = append(c.found, Difference{Def: c.policy.Def("person.name"), Person: owner, Subject: lang.F("%s 的姓名", "the name of %s", row.ID),
					Before: formula.Value{Kind: formula.Text, Text: was[key].Name}, After: formula.Value{Kind: formula.Text, Text: now[key].Name}})
			}
			c.figures(was[key], now[key], owner, lang.F("%s：", "%s: ", name))
		}
	}
}

func keyed(rows []*Figures) map[string]*Figures {
	byKey := make(map[string]*Figures, len(rows))
	for i, row := range rows {
		key := strings.ToLower(row.ID)
		if key == "" || byKey[key] != nil {
			key = "#" + strconv.Itoa(i+1)
		}
		byKey[key] = row
	}
	return byKey
}

func keys[V any](a, b map[string]V) []string {
	all := slices.AppendSeq(slices.Collect(maps.Keys(a)), maps.Keys(b))
	slices.Sort(all)
	return slices.Compact(all)
}

func listed(row *Figures) formula.Value {
	if row == nil {
		return formula.Value{}
	}
	return formula.Value{Kind: formula.Text, Text: lang.T("有", "present")}
}

// InFull prints a value in full, since two may differ only in a late place.
func InFull(v formula.Value) lang.Text {
	switch {
	case v.Kind == "":
		return lang.T("无", "absent")
	case v.Num == nil:
		return v.Display()
	}
	if places, ends := v.Num.FloatPrec(); !ends || places > 6 {
		return lang.Same(exact.Lossless(v.Num))
	}
	return v.Display()
}
