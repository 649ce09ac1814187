package workbook

import (
	"slices"

	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
)

// isStructural reports whether an input is one from which the program derives
// months in post, roles or the workbook's columns, or one that it derives.
// Changing it in a cell would not carry through, so it enters as a constant.
func isStructural(d *policy.Def) bool {
	return d.Input != nil && (d.Input.Derived || slices.Contains([]string{
		"year", "stage", "term.from", "person.id", "post.roles", "post.appointed", "post.paid_from", "post.left",
	}, d.Name))
}

// item returns the nth item of a list; any other value is its own only item.
func item(v formula.Value, n int) formula.Value {
	switch {
	case v.Kind != formula.List:
		return v
	case n < len(v.Items):
		return v.Items[n]
	}
	return formula.Value{}
}

// itemLines starts a line for d, or one for each item of its longest list.
func (b *book) itemLines(d *policy.Def, r role) []*line {
	count := 1
	for _, s := range b.scopes[d.Level] {
		count = max(count, len(s.Figure(d.Name).Value().Items))
	}
	if d.Input != nil && d.Input.Default != nil {
		count = max(count, len(d.Input.Default.Items))
	}
	lines := make([]*line, count)
	for n := range lines {
		lines[n] = &line{def: d, level: d.Level, role: r, label: d.Label, kind: d.Kind}
		if count > 1 {
			lines[n].label = lang.F("%s（%d）", "%s (%d)", d.Label, n+1)
		}
	}
	return lines
}

// entry returns the cells in which an input or a parameter can be changed.
func (b *book) entry(d *policy.Def) []*line {
	if b.entries[d] != nil {
		return b.entries[d]
	}
	b.entries[d] = b.itemLines(d, entry)
	for n, l := range b.entries[d] {
		if d.Input != nil && d.Input.Default != nil {
			l.label = lang.F("%s（不填为%s）", "%s (%s if blank)", l.label, d.Input.Default.Display())
		}
		b.add(l, func(s *pay.Scope) outcome {
			f := s.Figure(d.Name)
			if f.Origin == pay.Defaulted {
				return outcome{}
			}
			return outcome{Value: item(f.Value(), n), constant: f.Origin == pay.Earlier}
		})
	}
	return b.entries[d]
}

// read returns the lines through which formulas see an input or a parameter.
// They are never blank, so nothing that is missing can pass for zero.
func (b *book) read(d *policy.Def) []*line {
	lines, fixed := b.itemLines(d, reading), isStructural(d)
	for n, l := range lines {
		if schedule := b.scheduleOf(d); schedule != nil {
			l.code, fixed = b.instalmentShare(schedule), false
		} else if !fixed {
			l.code, l.mayBeNone = b.reading(d, n), d.Input != nil && (d.Input.Default == nil || !d.Single())
		}
	}
	for n, l := range lines { // only now, so that the items are adjacent
		b.add(l, func(s *pay.Scope) outcome { return outcome{Value: item(s.Figure(d.Name).Value(), n), constant: fixed} })
	}
	return lines
}

func (b *book) reading(d *policy.Def, n int) code {
	cell := b.ref(b.entry(d)[n])
	value, blank := cell, quote(none)
	switch options := wordArray(b.options(d)); {
	case d.Kind.Numeric():
		value = infix(cell, "+", raw("0"))
	case d.Kind == formula.Flag:
		value = errorUnless(among(cell, options), infix(cell, "=", quote(b.yesNo(true))))
	case len(d.Choices) > 0 && options.size < roomForArguments:
		value = errorUnless(among(cell, options), cell)
	}
	if d.Input == nil {
		blank = errorValue()
	} else if d.Input.Default != nil && item(*d.Input.Default, n).Kind != "" {
		blank = translator{book: b}.literal(item(*d.Input.Default, n))
		if !d.Single() {
			blank = call("IF", b.present(d), quote(none), blank)
		}
	}
	return call("IF", infix(cell, "=", quote("")), blank, value)
}

// scheduleOf returns the list that an instalment's share comes from, or nil if d is no such share.
func (b *book) scheduleOf(d *policy.Def) *policy.Def {
	switch d.Name {
	case "instalment.share":
		return b.Policy.Schedule
	case "term_instalment.share":
		return b.Policy.TermSchedule
	}
	return nil
}

// instalmentShare follows the schedule, as long as that adds up to 100%.
func (b *book) instalmentShare(schedule *policy.Def) code {
	shares := b.down(b.figure(schedule))
	complete := infix(call("ROUND", call("SUM", shares.all()), integer(scorePlaces)), "=", integer(1))
	return errorUnless(complete, infix(shares.at(scopeNumber(func(s *pay.Scope) int { return s.Index + 1 })), "+", raw("0")))
}

// present is GIVEN of this year's d.
func (b *book) present(d *policy.Def) code {
	switch {
	case d.Rule != nil:
		return b.applies(d)
	case d.Input == nil:
		return truth(true)
	case d.Kind == "":
		return b.ref(b.groupGiven(d))
	case isStructural(d):
		return byScope(func(s *pay.Scope) bool {
			f := s.Figure(d.Name)
			return f.Known() && f.Origin != pay.Defaulted
		}, truth(true), truth(false))
	case d.Single():
		return infix(b.ref(b.entry(d)[0]), "<>", quote(""))
	}
	return infix(call("COUNTA", b.down(b.entry(d)).all()), ">", integer(0))
}

// groupGiven says whether a group or a list was entered. A group follows its
// cells, unless it holds something that has none.
func (b *book) groupGiven(d *policy.Def) *line {
	if l := b.presence[d]; l != nil {
		return l
	}
	l := &line{def: d, level: d.Level, role: reading, kind: formula.Flag, label: lang.F("%s：是否填写", "%s: whether given", d.Label)}
	live := d.Input.Shape == policy.Group && len(d.Input.Fields) > 0 && len(d.Input.Fields) <= mostArguments &&
		!slices.ContainsFunc(d.Input.Fields, func(f *policy.Def) bool { return f.Kind == "" || isStructural(f) || f.Input.From != "" })
	if live {
		var filled []code
		for _, field := range d.Input.Fields {
			filled = append(filled, b.present(field))
		}
		l.code = call("OR", filled...)
	}
	b.presence[d] = b.add(l, func(s *pay.Scope) outcome {
		entered := func(d *policy.Def) bool { return s.Row.Entries[d] != nil }
		given := entered(d) || d.Input.Derived && len(s.Rows(d.Name)) > 0
		return outcome{Value: formula.Bool(given), constant: !live || given != slices.ContainsFunc(d.Input.Fields, entered)}
	})
	return l
}
