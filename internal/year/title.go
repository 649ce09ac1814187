package year

import (
	"cmp"
	"regexp"
	"slices"
	"time"

	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
)

// career is all of a person's posts that the file lists, in order of time.
type career []Post

func (c career) index(post Post) int {
	return slices.IndexFunc(c, func(other Post) bool { return other.scope == post.scope })
}

// run is some titles that were held without a break, from one post of a career to another.
// A title takes its dates from its run, and never from one post.
type run struct {
	titles      []lang.Text
	first, last int
}

// runs follows each title of some posts through the whole career. The latest come first.
func (c career) runs(posts []Post) (runs []run) {
	continues := func(i int, title lang.Text) bool {
		return 0 < i && i < len(c) && c[i].follows(c[i-1]) && c[i-1].carries(title) && c[i].carries(title)
	}
	for _, post := range slices.Backward(posts) {
		for _, title := range post.titles() {
			first, last := c.index(post), c.index(post)
			for continues(first, title) {
				first--
			}
			for continues(last+1, title) {
				last++
			}
			i := slices.IndexFunc(runs, func(r run) bool { return r.first == first && r.last == last })
			switch {
			case i < 0:
				runs = append(runs, run{[]lang.Text{title}, first, last})
			case !includes(runs[i].titles, title):
				runs[i].titles = append(runs[i].titles, title)
			}
		}
	}
	slices.SortStableFunc(runs, func(a, b run) int { return cmp.Or(b.last-a.last, b.first-a.first) })
	return runs
}

// follows reports whether the post began as an earlier one ended: by the
// next day, or by the next month if either date is only a month.
func (p Post) follows(earlier Post) bool {
	end := earlier.end()
	if earlier.scope.Figure("post.left").Value().Kind == formula.Date && p.scope.Figure("post.appointed").Value().Kind == formula.Date {
		return !p.begunAfter(end.AddDate(0, 0, 1))
	}
	return !p.begunAfter(end.AddDate(0, 0, 1-end.Day()).AddDate(0, 1, 0))
}

// end is for a post that another followed, and so has a date of leaving.
func (p Post) end() time.Time { return p.scope.Figure("post.left").Value().Time() }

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

func (p Post) carries(title lang.Text) bool { return includes(p.titles(), title) }

// betweenTitles parts a company's own title that names several, such as 董事长兼总经理.
var betweenTitles = regexp.MustCompile(`\s*(?:[、，,/]|兼任?)\s*`)

// includes reports whether some titles name all that another does.
func includes(titles []lang.Text, title lang.Text) bool {
	held := betweenTitles.Split(joinTitles(titles).ZH, -1)
	return !slices.ContainsFunc(betweenTitles.Split(title.ZH, -1), func(name string) bool { return !slices.Contains(held, name) })
}

func joinTitles(titles []lang.Text) lang.Text { return lang.Join(titles, lang.T("、", ", ")) }
