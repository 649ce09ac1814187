package paper

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"nianxin/internal/formula"
	"nianxin/internal/lang"
	"nianxin/internal/pay"
	"nianxin/internal/policy"
)

const posts = "person.posts"

// Post is one that a person held in the year.
type Post struct {
	facts
	Title                         lang.Text
	Months, FirstMonth, LastMonth int // paid this year
}

func postOf(s *pay.Scope) Post {
	return Post{facts{s}, title(s), count(s.Figure("post.months")), count(s.Figure("post.first_month")), count(s.Figure("post.last_month"))}
}

// Period names the months paid.
func (p Post) Period() lang.Text {
	first, last := time.Month(p.FirstMonth), time.Month(p.LastMonth)
	switch p.Months {
	case 0:
		return lang.Same("—")
	case 1:
		return lang.F("%d月", "%s", first)
	}
	return lang.F("%d—%d月", "%s–%s", first, last)
}

func isManagerRole(role formula.Value) bool {
	return slices.Contains([]string{"general_manager", "deputy_general_manager", "cfo", "board_secretary"}, role.Word)
}

func isDirectorRole(role formula.Value) bool {
	return slices.Contains([]string{"chair", "vice_chair", "director", "independent_director", "external_director", "staff_director"}, role.Word)
}

func roles(post *pay.Scope) []formula.Value { return post.Figure("post.roles").Value.Items }

func title(post *pay.Scope) lang.Text { return cmp.Or(post.Figure("post.title").Value.Text, post.Name) }

// takePosts notes the year's posts, and by them the person's group. A director
// who is a manager is paid as a manager. But months paid as a director alone
// are the shareholders' to approve, so they take the year's pay to that group.
func (p *Person) takePosts(year int) {
	paidAsDirector := false
	for _, s := range p.scope.Rows(posts) {
		post := postOf(s)
		appointed, left := s.Figure("post.appointed"), s.Figure("post.left")
		if post.Months == 0 && (appointed.Known() && appointed.Value.Time().Year() > year || left.Known() && left.Value.Time().Year() < year) {
			continue
		}
		manager, director := slices.ContainsFunc(roles(s), isManagerRole), slices.ContainsFunc(roles(s), isDirectorRole)
		p.Posts, p.Manager, p.Director = append(p.Posts, post), p.Manager || manager, p.Director || director
		paidAsDirector = paidAsDirector || director && !manager && s.Fen(policy.PostBasicPaid)+s.Fen(policy.PostAllowance) > 0
	}
	slices.SortStableFunc(p.Posts, func(a, b Post) int { return a.FirstMonth - b.FirstMonth })
	var titles []lang.Text
	for _, post := range p.Posts {
		titles = append(titles, post.Title)
	}
	p.Position, p.group = lang.Join(slices.Compact(titles), lang.Same(" → ")), groupOf(p.Manager && !paidAsDirector, p.Director)
	if len(p.Posts) == 0 {
		p.takeRole(p.scope.Figure("person.role").Value)
	}
}

// recallRole places someone who served only earlier in the term by their last main role.
func (p *Person) recallRole(r *pay.Result) {
	p.group = cmp.Or(p.group, managers)
	for year := r.Year - 1; r.History[year] != nil; year-- {
		if record := r.History[year].People[strings.ToLower(p.ID)]; record != nil {
			if role, ok := record.Figures["person.role"]; ok {
				p.takeRole(role.Value)
				return
			}
		}
	}
}

func (p *Person) takeRole(role formula.Value) {
	p.Position, p.group = role.Text, groupOf(isManagerRole(role), isDirectorRole(role))
}

func groupOf(manager, director bool) string {
	switch {
	case manager:
		return managers
	case director:
		return directors
	}
	return partyOfficers
}
