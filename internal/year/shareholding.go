package year

import (
	"strconv"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/pay"
	"nianxin/internal/render/compose"
)

// Shareholding is a number of shares over the year. A number that is not known is
// nil in a total, and a blank for a person.
type Shareholding struct {
	Start, End, Change compose.Value
	Changed            bool
}

func shareholding(start, end int) Shareholding {
	shares := func(n int) compose.Value { return lang.Same(exact.Grouped(strconv.Itoa(n))) }
	return Shareholding{shares(start), shares(end), shares(end - start), end != start}
}

func (o *Officer) shares() (start, end *pay.Figure) {
	return o.scope.Figure("person.shares.start"), o.scope.Figure("person.shares.end")
}

// Shares returns the officer's holding.
func (o *Officer) Shares() Shareholding {
	start, end := o.shares()
	h := shareholding(o.scope.Count(start.Def.Name), o.scope.Count(end.Def.Name))
	if !start.Known() {
		h = Shareholding{Start: fact(start), End: h.End}
	}
	if !end.Known() {
		h = Shareholding{Start: h.Start, End: fact(end)}
	}
	return h
}

// Shares returns the officers' holdings together.
func (r Roll) Shares() Shareholding {
	var starts, ends int
	for _, o := range r.Officers {
		start, end := o.shares()
		if !start.Known() || !end.Known() {
			return Shareholding{}
		}
		starts, ends = starts+start.Value().Int(), ends+end.Value().Int()
	}
	return shareholding(starts, ends)
}
