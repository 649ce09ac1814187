package year

import (
	"cmp"
	"slices"
	"time"

	"nianxin/internal/base/lang"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/working"
)

// Post is one that a person held in the year.
type Post struct {
	facts
	Title                         lang.Text
	Months, FirstMonth, LastMonth int // paid this year, wholly or in part
}

func postOf(s *pay.Scope) Post {
	p := Post{facts{s}, working.PostTitle(s), s.Count("post.months"), s.Count("post.first_month"), s.Count("post.last_month")}
	if p.unpaid() {
		p.Months = 0
	}
	return p
}

// Period names the months paid.
func (p Post) Period() lang.Text {
	if p.unpaid() {
		return working.Period(0, 0, 0)
	}
	return working.Period(p.FirstMonth, p.LastMonth, max(0, p.LastMonth-p.FirstMonth+1))
}

// MonthsPaid prints the months paid, which have a fraction under a policy that counts days.
func (p Post) MonthsPaid() lang.Text {
	if p.unpaid() {
		return lang.Same("0")
	}
	return p.scope.Figure("post.months").Value().InProse()
}

func (p Post) unpaid() bool { return p.scope.Yes(policy.PostStatedAsUnpaid) }

// Stated reports whether the post's pay is set outside the policy.
func (p Post) Stated() bool { return p.scope.Yes(policy.PostStated) }

// reported reports whether the annual report lists the post. Whoever has a total
// alone was taken from such a table, and stays in it whatever their title.
func (p Post) reported() bool { return p.hasClass(isReported) || p.scope.Yes(policy.TotalAlone) }

// heldOn reports whether the post was held at the end of a day. It is the one
// test of who is in office, and so of who has left. Without a date of leaving,
// the status that was typed decides.
func (p Post) heldOn(day time.Time) bool {
	appointed, left := p.scope.Figure("post.appointed"), p.scope.Figure("post.left")
	if appointed.Known() && appointed.Value().Time().After(day) {
		return false
	}
	if left.Known() {
		return left.Value().Time().After(day)
	}
	return p.scope.Figure("person.status").Value().Word != "left"
}

// heldIn reports whether the post was held, or paid, at any time in a year.
func (p Post) heldIn(year int) bool {
	appointed, left := p.scope.Figure("post.appointed"), p.scope.Figure("post.left")
	return p.Months > 0 || (!appointed.Known() || appointed.Value().Time().Year() <= year) && (!left.Known() || left.Value().Time().Year() >= year)
}

// takePosts notes the year's posts, and by them the person's group. A director
// who is a manager is paid as a manager. But months paid as a director alone
// are the shareholders' to approve, so they take the year's pay to that group.
func (p *Person) takePosts(y *Year) {
	paidAsDirector, partyOfficer := false, false
	for _, s := range p.scope.Rows(policy.Posts) {
		post := postOf(s)
		p.career = append(p.career, post)
		if !post.heldIn(y.Year) {
			continue
		}
		p.Posts = append(p.Posts, post)
		manager, director := post.hasClass(isManager), post.hasClass(policy.Class.OnBoard)
		p.Manager, p.Director = p.Manager || manager, p.Director || director
		p.Reported = p.Reported || post.reported()
		partyOfficer = partyOfficer || post.hasClass(func(c policy.Class) bool { return c == policy.PartyOfficer })
		paidAsDirector = paidAsDirector || director && !manager && s.Fen(policy.PostBasicPaid)+s.Fen(policy.PostAllowance)+s.Fen(policy.PostUnsplit) > 0
	}
	slices.SortStableFunc(p.career, func(a, b Post) int { return a.start().Compare(b.start()) })
	slices.SortStableFunc(p.Posts, func(a, b Post) int { return a.FirstMonth - b.FirstMonth })
	var titles []lang.Text
	for _, post := range p.Posts {
		titles = append(titles, post.Title)
	}
	p.Position = lang.Join(slices.Compact(titles), lang.Same(" → "))
	p.group = groupOf(p.Manager && !paidAsDirector, p.Director, partyOfficer)
	p.Former = !slices.ContainsFunc(p.Posts, func(post Post) bool { return post.heldOn(y.End()) })
	if len(p.Posts) == 0 {
		p.takeRole(y.result.Policy, p.scope.Figure("person.role").Value())
	}
}

// goesByPost reports whether only the year's own posts decide whose pay theirs is. A year
// that was sealed under a policy without the rule keeps its totals, in which a later post counts.
func (p *Person) goesByPost() bool { return p.Has(policy.MonthsInAverage) }

// PostsHeld names the year's posts, with the months paid unless one filled the year.
func (p *Person) PostsHeld() lang.Text { return cmp.Or(withMonths(p.Posts), p.Position) }

// withMonths names those of some posts that have months paid.
func withMonths(posts []Post) lang.Text {
	var held []Post
	for _, post := range posts {
		switch last := len(held) - 1; {
		case post.Months == 0:
		case last >= 0 && held[last].Title == post.Title && held[last].LastMonth+1 == post.FirstMonth:
			held[last].Months, held[last].LastMonth = held[last].Months+post.Months, post.LastMonth
		default:
			held = append(held, post)
		}
	}
	var titles []lang.Text
	for _, post := range held {
		if post.Months < 12 {
			post.Title = lang.Bracketed(post.Title, post.Period())
		}
		titles = append(titles, post.Title)
	}
	return lang.Clauses(titles)
}

// WhileCovered names the months and posts that the policy's formulas pay. It is empty unless they were paid in others too.
func (p *Person) WhileCovered() lang.Text {
	return p.while(func(post Post) bool { return post.scope.Yes(policy.PostCovered) })
}

// WhileStated is WhileCovered for the posts whose pay is set outside the policy.
func (p *Person) WhileStated() lang.Text { return p.while(Post.Stated) }

func (p *Person) while(wanted func(Post) bool) lang.Text {
	var spells []lang.Text
	others := false
	for _, post := range p.Posts {
		switch {
		case post.Months == 0:
		case wanted(post):
			spells = append(spells, lang.F("%s任%s期间", "for %s as %s", post.Period(), post.Title))
		default:
			others = true
		}
	}
	if !others {
		return lang.Text{}
	}
	return lang.List(spells)
}

// LastPost names the latest post for which the person was paid, or else their
// last known role. It is empty if the files have neither.
func (p *Person) LastPost() lang.Text {
	for _, post := range slices.Backward(p.Posts) {
		if post.Months > 0 {
			return post.Title
		}
	}
	return p.Position
}
