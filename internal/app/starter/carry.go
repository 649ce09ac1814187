package starter

import (
	"slices"

	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/roster"
	"nianxin/internal/engine/yearfile"
	"nianxin/internal/read/source"
)

// carry starts the draft from an earlier year: what is standing stays, and each
// result becomes a blank, unless it is occasional. Closing shares become opening
// ones, and an unpaid post stays so.
func (d *draft) carry(last *yearfile.File) {
	d.carried, d.offered = true, map[*source.Node][]*policy.Def{}
	d.follows = last.Year == d.year-1
	// The term, the answers and the ledger's entries belong to their year alone.
	recurring := slices.DeleteFunc(slices.Clone(last.Policy.Inputs), func(f *policy.Def) bool {
		return f.Name == "term" || f.Name == "roster" || f.Input.Row != nil && !f.Input.Standing
	})
	d.carryFields(d.root, last.Company, recurring)
	if keys := roster.Carry(last.Root.Get("roster"), last.Year, d.year); keys != nil {
		put(d.root, "roster", keys)
	}
}

func (d *draft) carryFields(to *source.Node, from *yearfile.Row, fields []*policy.Def) {
	for _, old := range fields {
		entry, f := from.Entries[old], d.policy.Def(old.Name)
		switch {
		case entry == nil || old.Input.Derived || old.Input.From != "":
		case f != nil && f.Input != nil && f.Input.Occasional:
			d.offered[to] = append(d.offered[to], f)
		case old.Input.Shape == policy.Group:
			d.carryFields(to, from, old.Input.Fields)
		case f == nil || f.Input == nil || f.Input.Shape != old.Input.Shape:
			if old.Input.Standing && !slices.Contains(d.dropped, old.Name) {
				d.dropped = append(d.dropped, old.Name)
			}
		case f.Input.Shape == policy.List && f.Input.Standing:
			if rows := d.carryRows(from, entry.Rows, old); len(rows.Items) > 0 {
				*ensure(to, f) = *rows
			}
		case f.Name == "person.shares.end" && d.follows:
			*ensure(to, d.policy.Def("person.shares.start")) = *entry.Node
			shares := ensure(to, f.Input.Parent)
			d.offered[shares] = append(d.offered[shares], f)
		case f.Name == "post.roles" && slices.ContainsFunc(entry.Value.Items, policy.SaysFormer):
			*ensure(to, f) = *stillHeld(entry.Value.Items)
		case f.Input.Row == nil && (f.Input.Standing || d.stillAhead(from, f)):
			*ensure(to, f) = *entry.Node
		case f.Level.Name == policy.PostLevel && isFigure(f) && unpaid(from):
			*ensure(to, f) = *entry.Node
		case result(f):
			ensure(to, f)
		case f.Level != d.policy.Company && f.Name != "post.paid_from":
			d.offered[to] = append(d.offered[to], f)
		}
	}
}

func (d *draft) carryRows(owner *yearfile.Row, rows []*yearfile.Row, of *policy.Def) *source.Node {
	kept := list()
	for _, row := range rows {
		switch {
		case of.Name == "people" && !slices.ContainsFunc(row.Rows("person.posts"), func(post *yearfile.Row) bool { return d.goesOn(row, post) }):
			d.leavers = append(d.leavers, row.Value("person.name").Text)
		case of.Name != "person.posts" || d.goesOn(owner, row):
			n := newMap()
			d.carryFields(n, row, of.Input.Fields)
			kept.Items = append(kept.Items, n)
		case d.datesATitle(owner, row):
			kept.Items = append(kept.Items, d.endedPost(row))
		}
	}
	return kept
}

// goesOn reports whether a person's post lasts into the new year.
func (d *draft) goesOn(person, post *yearfile.Row) bool {
	if left := post.Entry("post.left"); left != nil {
		return left.Value.Time().Year() >= d.year
	}
	return !yearfile.SaidToHaveLeft(person, post)
}

// datesATitle reports whether a post that has ended passed a role on, from post to post, into the new year.
func (d *draft) datesATitle(person, post *yearfile.Row) bool {
	began, left := post.Entry("post.appointed"), post.Entry("post.left")
	return left != nil && slices.ContainsFunc(person.Rows("person.posts"), func(next *yearfile.Row) bool {
		appointed := next.Entry("post.appointed")
		later := appointed != nil && (began == nil || appointed.Value.Time().After(began.Value.Time()))
		if !later || appointed.Value.Time().After(left.Value.Time().AddDate(0, 1, 0)) {
			return false
		}
		passedOn := func(role formula.Value) bool { return slices.ContainsFunc(next.Value("post.roles").Items, role.Equal) }
		return slices.ContainsFunc(post.Value("post.roles").Items, passedOn) && (d.goesOn(person, next) || d.datesATitle(person, next))
	})
}

// endedPost has the titles and the dates of a post, and none of its pay.
func (d *draft) endedPost(post *yearfile.Row) *source.Node {
	n := newMap()
	for _, name := range []string{"post.roles", "post.title", "post.appointed", "post.left", "post.reason"} {
		if entry := post.Entry(name); entry != nil {
			*ensure(n, d.policy.Def(name)) = *entry.Node
		}
	}
	return n
}

// unpaid reports whether a post was served for some months, with zero entered for all its pay.
func unpaid(post *yearfile.Row) bool {
	for f, entry := range post.Entries {
		if isFigure(f) && !f.Input.Derived && (!entry.Value.IsYuan() || entry.Value.Num.Sign() != 0) {
			return false
		}
	}
	months := post.Value("post.months").Num
	return months != nil && months.Sign() > 0
}

// stillHeld lists the titles of a post without those that were typed as former ones.
// If all were, the post has a date of leaving that is still ahead, and they stay.
func stillHeld(roles []formula.Value) *source.Node {
	if held := slices.DeleteFunc(slices.Clone(roles), policy.SaysFormer); len(held) > 0 {
		roles = held
	}
	titles := list()
	for _, role := range roles {
		titles.Items = append(titles.Items, scalar(role.Text.ZH))
	}
	return titles
}

// stillAhead reports whether f tells of a post's start or end in the new year or later.
func (d *draft) stillAhead(post *yearfile.Row, f *policy.Def) bool {
	return f.Name == "post.left" || f.Name == "post.reason" || // of a current post
		f.Name == "post.paid_from" && post.Value(f.Name).Time().Year() >= d.year
}

// result reports whether an input is a figure or a judgement of its year, which
// must be entered anew or knowingly removed. A fact for the papers can wait.
func result(f *policy.Def) bool {
	return !f.Input.Fact && (isFigure(f) || !f.Article.IsZero())
}

func isFigure(f *policy.Def) bool {
	return f.Kind.Numeric() && f.Kind != formula.Date && f.Kind != formula.Month && f.Name != "year"
}
