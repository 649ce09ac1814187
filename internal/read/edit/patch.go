package edit

import (
	"cmp"
	"slices"
	"strings"

	"nianxin/internal/read/chars"
	"nianxin/internal/read/source"
	"nianxin/internal/read/tidy"
)

// splice puts text in place of the bytes from start to end.
type splice struct {
	start, end int
	text       string
}

// patch collects the splices that make a decoded file say what a tree does.
type patch struct {
	text    string
	splices []splice

	// byIndex pairs the items of lists by their order. Otherwise they are paired by
	// position in the file, so that comments stay with their items.
	byIndex bool

	// strict writes afresh the brackets, the colon and the comment sign around a
	// change. The reader judges loosely typed ones by what stands beside them.
	strict bool
}

func (p *patch) put(start, end int, text string) {
	p.splices = append(p.splices, splice{start, end, text})
}

// sorted returns the splices in the order of the file.
func (p *patch) sorted() []splice {
	return slices.SortedStableFunc(slices.Values(p.splices), func(a, b splice) int {
		return cmp.Or(cmp.Compare(a.start, b.start), cmp.Compare(a.end, b.end))
	})
}

// member is a key or an item as it is wanted, and its entry if the file has one.
type member struct {
	entry     *entry
	key       string // empty for an item
	old, want *source.Node
}

// change turns the value of e from old into want.
func (p *patch) change(e *entry, old, want *source.Node) {
	if Equal(old, want) {
		return
	}
	var wanted []member
	switch {
	case old.Kind != want.Kind || p.strict && e.value() != nil:
	case old.Kind == source.Map:
		wanted = pairFields(e.members(), old, want)
	case old.Kind == source.List && len(e.members()) == len(old.Items):
		wanted = p.pairItems(e.members(), old, want)
	}
	merges := len(wanted) > 0 && slices.ContainsFunc(e.members(), p.isMerge)
	if !merges && !slices.ContainsFunc(wanted, func(m member) bool { return m.entry != nil }) {
		p.replace(e, want)
		return
	}
	p.rearrange(e.members(), wanted)
}

// isMerge reports whether e is a << key, which brings in the keys of another map.
func (p *patch) isMerge(e *entry) bool {
	return e.Kind == tidy.KeyToken && strings.HasPrefix(chars.HalfWidth(p.text[e.Start:e.End]), "<<")
}

// pairFields lists the keys that stay, in the file's order, and then the new ones.
// A merged key has no entry of its own, and gets one only if its value changes.
func pairFields(entries []*entry, old, want *source.Node) []member {
	var kept, added []member
	for _, field := range old.Fields {
		at := slices.IndexFunc(entries, func(e *entry) bool { return e.Pos == field.Pos })
		switch value := want.Get(field.Key); {
		case value == nil:
		case at >= 0:
			kept = append(kept, member{entries[at], field.Key, field.Value, value})
		case !Equal(field.Value, value):
			added = append(added, member{key: field.Key, want: value})
		}
	}
	for _, field := range want.Fields {
		if old.Get(field.Key) == nil {
			added = append(added, member{key: field.Key, want: field.Value})
		}
	}
	return append(kept, added...)
}

func (p *patch) pairItems(entries []*entry, old, want *source.Node) []member {
	members := make([]member, len(want.Items))
	for i, item := range want.Items {
		members[i].want = item
		at := i
		if !p.byIndex {
			at = slices.IndexFunc(old.Items, func(was *source.Node) bool { return was.Pos == item.Pos })
		}
		if at >= 0 && at < len(entries) {
			members[i].entry, members[i].old = entries[at], old.Items[at]
		}
	}
	return members
}

// rearrange changes, adds and removes the members of a map or a list, of which
// at least one stays.
func (p *patch) rearrange(entries []*entry, wanted []member) {
	stays := func(e *entry) bool {
		return p.isMerge(e) || slices.ContainsFunc(wanted, func(m member) bool { return m.entry == e })
	}
	staying := slices.DeleteFunc(slices.Clone(entries), func(e *entry) bool { return !stays(e) })
	last := staying[len(staying)-1]
	var previous *entry
	for _, m := range wanted {
		switch {
		case m.entry != nil:
			p.change(m.entry, m.old, m.want)
			previous = m.entry
		case m.key != "":
			p.addAfter(last, m)
		case previous != nil:
			p.addAfter(previous, m)
		default:
			p.addBefore(staying[0], m)
		}
	}
	for i, e := range entries {
		switch {
		case slices.Contains(staying, e):
		case !e.bracketed:
			p.removeLines(e)
		case e.Start < last.Start:
			p.put(e.Start, entries[i+1].Start, "")
		default:
			p.put(entries[i-1].end, e.end, "")
		}
	}
}

// replace writes e's value anew.
func (p *patch) replace(e *entry, want *source.Node) {
	start, end, text := e.End, e.End, spellInline(want)
	switch value := e.value(); {
	case value != nil:
		start, end = value.Start, value.End
	case e.Kind == tidy.DashToken && e.below != nil:
		start, end = e.below[0].Start, e.end
	default:
		for _, below := range e.below {
			p.removeLines(below)
		}
	}
	wholeFile := e.Indent < 0
	if wholeFile && e.value() == nil || !wholeFile && e.Kind == tidy.KeyToken && !e.bracketed && !fitsOneLine(want) {
		if start < end {
			p.put(len(strings.TrimRight(p.text[:start], " ")), end, "")
		}
		p.addBlock(e, want)
		return
	}
	if start == e.End && e.Kind != tidy.ValueToken && (start == end || p.strict) {
		text = " " + text
	}
	if comment, tight := strings.CutPrefix(p.text[end:p.lineEnd(end)], " #"); tight && !p.strict && !strings.HasPrefix(comment, " ") {
		text += " " // Set off, the comment can no longer be taken for a part of the new value.
	}
	if rest := p.text[end:p.lineEnd(end)]; isComment(rest) && (p.strict || rest == chars.Trim(rest)) {
		p.put(start, p.lineEnd(end), text+" #"+strings.TrimLeft(chars.Trim(rest), "#＃"))
		return
	}
	p.put(start, end, text)
}
