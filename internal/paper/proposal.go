package paper

import (
	"cmp"
	"slices"

	"nianxin/internal/compose"
	"nianxin/internal/lang"
	"nianxin/internal/policy"
)

// PostsHeld names the year's posts, with the months paid unless one filled the year.
func (p *Person) PostsHeld() lang.Text {
	var held []Post
	for _, post := range p.Posts {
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
			post.Title = lang.F("%s（%s）", "%s (%s)", post.Title, post.Period())
		}
		titles = append(titles, post.Title)
	}
	return cmp.Or(lang.Join(titles, lang.T("；", "; ")), p.Position)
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

// Former reports whether the person had left every post before the year's last month.
func (p *Person) Former() bool {
	return !slices.ContainsFunc(p.Posts, func(post Post) bool {
		return !post.scope.Figure("post.left").Known() || post.Months > 0 && post.LastMonth == 12
	})
}

// Eligible reports whether the policy or the board has set the person a tenure
// incentive, even one that was then forfeited.
func (p *Person) Eligible() bool {
	return p.member != nil && (!p.TermIncentive.IsZero() || p.member.Figure(policy.TermIncentive).Applies())
}

// Eligible returns the members of the term who have a tenure incentive to be decided.
func (g *Group) Eligible() People {
	return slices.DeleteFunc(slices.Clone(g.Members), func(p *Person) bool { return !p.Eligible() })
}

// FromHeld is the part of the group's tenure incentives that was approved as
// performance pay in the years in which it was held.
func (g *Group) FromHeld() Amount {
	y := g.Year
	if !y.hasLedger() {
		return Amount{}
	}
	total, _ := sumOf(g.Members, func(m *Person) Amount {
		return amount(y.in.Ledger.Person(m.ID).In(y.Year).Earned.FromHeld)
	})
	return total
}

// PaidAtOnce reports whether all performance pay falls due together, with
// nothing held, prepaid or to be settled.
func (g *Group) PaidAtOnce() bool {
	return len(g.Instalments) == 1 && !slices.ContainsFunc(g.People, func(p *Person) bool {
		return p.Settles() || !p.Held.IsZero() || !p.BasicSettlement.IsZero()
	})
}

// Sparse reports whether some figure does not apply to some row.
func (e Exhibit) Sparse() bool {
	return slices.ContainsFunc(e.Rows, func(row ExhibitRow) bool { return slices.Contains(row.Cells, compose.Value(nil)) })
}

// Turn names a change into, within or out of a loss, as Trend's does.
func (c Comparison) Turn() string { return Trend{c.Before, c.Now}.Turn() }
