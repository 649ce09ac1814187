package year

import (
	"cmp"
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
	onePost := len(o.posts) == 1 && !slices.ContainsFunc(o.person.career, func(post Post) bool { return !post.reported() })
	for _, run := range o.runs() {
		first, last := o.posts[run.first], o.posts[run.last]
		appointed, left := first.scope.Figure("post.appointed"), last.scope.Figure("post.left")
		ended := left.Known() && !last.heldOn(o.day)
		term := TermOfOffice{Title: lang.Join(run.titles, lang.T("、", ", ")), Start: fact(appointed), Last: ended && run.last == len(o.posts)-1}
		// A term of office that was renewed in a later post did not begin this one.
		renewedLater := termStart.Known() && first.scope.Figure("post.left").Known() && !termStart.Value().Time().Before(first.end())
		if run.first == 0 && !renewedLater && (!appointed.Known() || termStart.Known() && onePost) {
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

// run is some titles that were held without a break, from one of an officer's posts to another.
type run struct {
	titles      []lang.Text
	first, last int
}

// runs follows each title through the posts that have it. The latest come first.
func (o *Officer) runs() (runs []run) {
	continues := func(i int, title lang.Text) bool {
		return 0 < i && i < len(o.posts) && !o.posts[i].begunAfter(o.posts[i-1].end().AddDate(0, 0, 1)) &&
			slices.Contains(o.posts[i-1].titles(), title) && slices.Contains(o.posts[i].titles(), title)
	}
	for first, post := range o.posts {
		for _, title := range post.titles() {
			if continues(first, title) {
				continue
			}
			last := first
			for continues(last+1, title) {
				last++
			}
			if i := slices.IndexFunc(runs, func(r run) bool { return r.first == first && r.last == last }); i >= 0 {
				runs[i].titles = append(runs[i].titles, title)
			} else {
				runs = append(runs, run{[]lang.Text{title}, first, last})
			}
		}
	}
	slices.SortStableFunc(runs, func(a, b run) int { return cmp.Or(b.last-a.last, b.first-a.first) })
	return runs
}

// titles returns the company's own title for the post, or else that of each of its roles.
func (p Post) titles() (titles []lang.Text) {
	if p.scope.Figure("post.title").Known() {
		return []lang.Text{p.Title}
	}
	for _, role := range p.scope.Figure("post.roles").Value().Items {
		titles = append(titles, role.Text)
	}
	return titles
}

// end is for a post that another followed, and so has a date of leaving.
func (p Post) end() time.Time { return p.scope.Figure("post.left").Value().Time() }
