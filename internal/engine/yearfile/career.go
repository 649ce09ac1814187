package yearfile

import (
	"math/big"
	"slices"
	"time"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/policy"
)

// tenure is a post's dates. A zero time is before or after all that matters.
type tenure struct {
	row                       *Row
	roles                     []formula.Value
	classes                   []policy.Class // of the roles, each once
	main                      formula.Value
	appointed, paidFrom, left time.Time
	paid                      paidTime
}

func (t *tenure) start() time.Time {
	if t.appointed.IsZero() {
		return t.paidFrom
	}
	return t.appointed
}

func (t *tenure) executive() bool { return !slices.ContainsFunc(t.classes, policy.Class.Outside) }

// career works out the months paid in each of a person's posts, and what
// follows from them.
func (b *binder) career(person *Row, year int) {
	posts := b.tenures(person)
	if len(posts) == 0 {
		return
	}
	paidUntil := new(big.Rat)
	for _, t := range posts {
		if t.paid = paidTimeOf(t, b.policy.MonthRule, year, paidUntil); t.paid.isPaid() {
			paidUntil = t.paid.to
		}
	}

	begun := preferring(posts, func(t *tenure) bool { return t.start().Year() <= year })
	inManagement := preferring(begun, (*tenure).executive)
	final := inManagement[len(inManagement)-1]
	paid := preferring(inManagement, func(t *tenure) bool { return t.paid.isPaid() })
	longest, oneRole := paid[0], true
	for _, t := range paid {
		oneRole = oneRole && t.main.Word == longest.main.Word
		if t.paid.months().Cmp(longest.paid.months()) >= 0 {
			longest = t
		}
	}
	for _, t := range posts {
		b.deriveMonths(t, year)
		b.derive(t.row, "post.main_role", t.roles[0])
		b.derive(t.row, "post.classes", b.classList(t.classes))
		b.derive(t.row, "post.longest", formula.Bool(t == longest))
		b.derive(t.row, "post.new", formula.Bool(t.start().Year() >= year))
		b.derive(t.row, "post.departure", formula.Bool(t == final && !t.left.IsZero() && t.left.Year() <= year))
	}
	b.derive(person, "person.role", longest.main)
	b.derive(person, "person.class", b.classList(b.classesOf([]formula.Value{longest.main})).Items[0])
	b.derive(person, "person.one_role", formula.Bool(oneRole))
	person.LastYear = b.lastYear(posts, year)
	b.standing(person, begun[len(begun)-1], year)
}

// PastPost is a post in the company's management, and the months of an earlier year that its dates pay for.
type PastPost struct {
	Role   string // the main one
	Months *big.Rat
}

// lastYear returns the posts in the management for which the dates give any pay in the year before.
func (b *binder) lastYear(posts []*tenure, year int) (past []PastPost) {
	paidUntil := new(big.Rat)
	for _, t := range posts {
		paid := paidTimeOf(t, b.policy.MonthRule, year-1, paidUntil)
		if !paid.isPaid() {
			continue
		}
		paidUntil = paid.to
		if t.executive() {
			past = append(past, PastPost{t.main.Word, paid.months()})
		}
	}
	return past
}

// standing notes whether a person was still in office when the year ended, by
// their last post. Later years are compared with it.
func (b *binder) standing(person *Row, last *tenure, year int) {
	gone := !last.left.IsZero() && last.left.Year() <= year
	if last.left.IsZero() {
		gone = SaidToHaveLeft(person, last.row)
	}
	b.derive(person, "person.in_office", formula.Bool(!gone && last.start().Year() <= year))
	if !last.left.IsZero() {
		b.derive(person, "person.out_of_office", formula.Day(last.left))
	}
	if last.died() {
		b.derive(person, "person.deceased", formula.Bool(true))
	}
}

// SaidToHaveLeft reports whether a person's status, or every title of their post, says
// that it has ended. An annual report's table says so, and gives no date.
func SaidToHaveLeft(person, post *Row) bool {
	held := func(role formula.Value) bool { return !policy.SaysFormer(role) }
	return person.Value("person.status").Word == "left" || !slices.ContainsFunc(post.Value("post.roles").Items, held)
}

func (t *tenure) died() bool { return t.row.Value("post.reason").Word == "died" }

// preferring returns the posts that pass the test, or all if none does.
func preferring(posts []*tenure, test func(*tenure) bool) []*tenure {
	if some := slices.DeleteFunc(slices.Clone(posts), func(t *tenure) bool { return !test(t) }); len(some) > 0 {
		return some
	}
	return posts
}

func (b *binder) derive(row *Row, name string, v formula.Value) {
	row.Entries[b.policy.Def(name)] = &Entry{Pos: row.Pos, Value: v}
}

// tenures returns a person's posts in order of time, or none if one is faulty.
func (b *binder) tenures(person *Row) []*tenure {
	var posts []*tenure
	for _, row := range person.Rows("person.posts") {
		if b.faulty[row] {
			return nil
		}
		date := func(name string) time.Time {
			if e := row.Entry(name); e != nil {
				return e.Value.Time()
			}
			return time.Time{}
		}
		t := &tenure{row: row, roles: row.Value("post.roles").Items,
			appointed: date("post.appointed"), paidFrom: date("post.paid_from"), left: date("post.left")}
		t.classes, t.main = b.classesOf(t.roles), b.mainRole(t.roles)
		b.checkTenure(t)
		posts = append(posts, t)
	}
	slices.SortStableFunc(posts, func(a, b *tenure) int { return a.start().Compare(b.start()) })
	for i := 1; i < len(posts); i++ {
		earlier, later := posts[i-1], posts[i]
		from := lastDayOf(later.row, "post.appointed")
		if from.IsZero() && !later.paidFrom.IsZero() {
			from = lastDayOf(later.row, "post.paid_from")
		}
		if earlier.left.IsZero() || earlier.left.After(from) {
			b.problems.Add(later.row.Pos, "overlapping-posts", lang.F("此岗位与 %s 的岗位任职时间重叠", "this post overlaps the one at %s", earlier.row.Pos.String()), overlapRemedy(later.row.Pos))
		}
	}
	return posts
}

func overlapRemedy(pos diag.Pos) lang.Text {
	if pos.Cell != "" {
		return lang.T("同时担任的职务写在同一格中，如“董事、总经理”；先后担任的，前一行填“离任日期”，后一行填“任职日期”；中途兼任的也分两行，后一行写出全部职务；是同名的两个人的，请加一列“编号”。",
			"Roles held together go in one cell. For posts held in turn, fill in Left in the first row and Appointed in the next. Do so too for a role that was added later, with all the roles in the next row. For two people of one name, add a column Id.")
	}
	return lang.T("同时担任的职务写在同一岗位的 roles 中；先后担任的，前一岗位填 left，后一岗位的 appointed 不早于该日。",
		"Roles held together go in one post's roles. For posts held in turn, give the first a left date, and the next an appointed date no earlier.")
}

func (b *binder) checkTenure(t *tenure) {
	if !t.left.IsZero() && lastDayOf(t.row, "post.left").Before(t.start()) {
		b.problems.Add(t.row.Entry("post.left").Pos, "left-before-appointed", lang.T("离任日期早于任职日期", "the post ends before it begins"),
			lang.T("请核对 appointed、paid_from 和 left。", "Check appointed, paid_from and left."))
	}
	if reason := t.row.Entry("post.reason"); reason != nil && t.left.IsZero() {
		b.problems.Add(reason.Pos, "missing-input", lang.T("填写了离任原因，却没有离任日期", "there is a reason for leaving, but no date"),
			lang.T("请填写 left，或删去 reason。", "Enter left, or remove reason."))
	}
	inside := func(role formula.Value) bool {
		return b.policy.Role(role.Word).Class != policy.IndependentDirector && role.Word != string(policy.Director)
	}
	if slices.Contains(t.classes, policy.IndependentDirector) && slices.ContainsFunc(t.roles, inside) {
		b.problems.Add(t.row.Entry("post.roles").Pos, "conflicting-roles", lang.T("独立董事不能同时担任公司其他职务", "an independent director holds no other role in the company"),
			lang.T("请核对 roles。", "Check the roles."))
	}
}
