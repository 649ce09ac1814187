package ledger

import (
	"slices"
	"time"

	"nianxin/internal/engine/snapshot"
	"nianxin/internal/engine/yearfile"
)

// dateOf returns the day of a decision, or the zero time if it has none.
func dateOf(row *yearfile.Row) time.Time {
	if !given(row, "date") {
		return time.Time{}
	}
	return field(row, "date").Value.Time()
}

// precedes reports whether both decisions are dated, and the first is the earlier.
func precedes(first, second *yearfile.Row) bool {
	return given(first, "date") && dateOf(first).Before(dateOf(second))
}

// followsDates reports whether the year being posted heeds the dates of its decisions.
// A record in format 1 keeps the amounts that it was approved with, which did not.
func (b *builder) followsDates() bool { return b.now > b.lastInFormat1 }

// afterYearEnd reports whether a decision of the year being posted is dated after the ledger's year.
func (b *builder) afterYearEnd(a Authority) bool {
	return b.now == b.Year && b.followsDates() && a.DatedAfter(b.Year)
}

// takeDecisions posts the year's restatements and events. Restatements keep the
// file's order, since each was worked out on top of those above it.
func (b *builder) takeDecisions(y *snapshot.Year) {
	if y == nil {
		return
	}
	events := b.eventsInOrder()
	for len(b.restated) < len(y.Restatements) {
		through := y.Restatements[:len(b.restated)+1]
		var later []*yearfile.Row
		for i, row := range events {
			// An undated event goes first only to stay ahead of the same person's that does.
			goesFirst := slices.ContainsFunc(events[i:], func(next *yearfile.Row) bool {
				return samePerson(row, next) && precedes(next, through[len(through)-1].Row)
			})
			if goesFirst && b.followsDates() {
				b.decide(row, y.Restatements)
			} else {
				later = append(later, row)
			}
		}
		events = later
		b.restate(through)
	}
	for _, row := range events {
		b.decide(row, y.Restatements)
	}
}

// eventsInOrder returns the year's events as they are typed, except that each
// goes ahead of those about the same person that are dated later.
func (b *builder) eventsInOrder() []*yearfile.Row {
	if !b.followsDates() {
		return b.rows("events")
	}
	var events []*yearfile.Row
	for _, row := range b.rows("events") {
		at := slices.IndexFunc(events, func(other *yearfile.Row) bool { return samePerson(row, other) && precedes(row, other) })
		if at < 0 {
			at = len(events)
		}
		events = slices.Insert(events, at, row)
	}
	return events
}

func samePerson(a, b *yearfile.Row) bool {
	return fold(field(a, "person").Value.Word) == fold(field(b, "person").Value.Word)
}
