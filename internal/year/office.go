package year

import (
	"slices"
	"time"

	"nianxin/internal/base/lang"
	"nianxin/internal/render/compose"
)

// TermOfOffice is the dates of the titles that someone held over the same period.
type TermOfOffice struct {
	Title lang.Text
	Start compose.Value
	End   compose.Value // nil if it is Ongoing
	Last  bool          // they left it, on a known day, for no other post in the table
}

// Ongoing reports whether the post is held until further notice.
func (t TermOfOffice) Ongoing() bool { return t.End == nil }

// Terms gives each of their titles its dates, the latest first. The person's own
// term of office supplies those that no notice of appointment or leaving does.
func (o *Officer) Terms() (terms []TermOfOffice) {
	termStart, termEnd := o.scope.Figure("person.term_start"), o.scope.Figure("person.term_end")
	career := o.person.career
	earliest, latest := career.index(o.posts[0]), career.index(o.lastPost())
	onePost := len(o.posts) == 1 && !slices.ContainsFunc(career, func(post Post) bool { return !post.reported() })
	for _, run := range career.runs(o.posts) {
		if run.last > latest {
			run.titles, run.last = slices.DeleteFunc(run.titles, o.keeps), latest
		}
		if len(run.titles) == 0 {
			continue
		}
		first, last := career[run.first], career[run.last]
		appointed, left := first.scope.Figure("post.appointed"), last.scope.Figure("post.left")
		ended := left.Known() && !last.heldOn(o.day)
		term := TermOfOffice{Title: joinTitles(run.titles), Start: fact(appointed), Last: ended && run.last == latest}
		// A term of office did not begin a title that came after it, nor one that was renewed in a later post.
		listed := career[max(run.first, earliest)]
		renewedLater := termStart.Known() && listed.scope.Figure("post.left").Known() && !termStart.Value().Time().Before(listed.end())
		renewedLater = renewedLater || termStart.Known() && o.asksEarlierDates && first.endedUnlistedBy(termStart.Value().Time())
		renewed := onePost && termStart.Known() && !first.begunAfter(termStart.Value().Time())
		if run.first <= earliest && !renewedLater && (!appointed.Known() || renewed) {
			term.Start = fact(termStart)
		}
		switch {
		case ended:
			term.End = fact(left)
		case termEnd.Known() || o.Left:
			term.End = fact(termEnd)
		}
		terms = append(terms, term)
	}
	return terms
}

// endedUnlistedBy reports whether the post is one that the annual report does not list, and was over by a day.
func (p Post) endedUnlistedBy(day time.Time) bool {
	return !p.reported() && p.scope.Figure("post.left").Known() && !day.Before(p.end())
}
