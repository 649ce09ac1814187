package year

import (
	"slices"
	"strconv"
	"time"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
	"nianxin/internal/render/compose"
)

// Officer is someone whose pay is published: who held a post that the annual
// report lists, in the year or between its end and the day of the paper.
type Officer struct {
	facts
	Income
	Name    lang.Text
	Title   lang.Text // of their last such post
	Earlier lang.Text // the titles that they gave up before it
	Left    bool      // by the day of the paper

	TermIncentive Amount // decided this year, and not in their Income

	// PaidBeforeOffice says that all their pay for the year was for posts that the
	// annual report does not list, so that their Income has none of it.
	PaidBeforeOffice bool

	// OtherPosts names such posts if their Income does have the pay for them. ForOtherPosts
	// is that basic and performance pay, where it is known apart from the rest.
	OtherPosts    lang.Text
	ForOtherPosts Amount

	// Lacking is the blank for an input without which their Total is incomplete, or nil.
	Lacking compose.Value

	person            *Person
	posts             []Post // in order of time
	directorOrManager bool
	asksEarlierDates  bool // of posts before the listed ones, as the first release did not
	yearEnd, day      time.Time
}

// newOfficer is nil for someone whom the roll does not list.
func (r Roll) newOfficer(p *Person) *Officer {
	y := r.year
	o := &Officer{facts: p.facts, Name: p.Name, person: p, yearEnd: y.End(), day: r.day, asksEarlierDates: y.figures.SealedFormat != 1}
	for _, post := range p.career {
		// The first release did not list those who came after the year, nor ask for their particulars.
		since := post.begunAfter(y.End()) && !post.begunAfter(r.day) && (p.Served() || y.figures.SealedFormat != 1)
		if post.reported() && (post.heldIn(y.Year) || since) {
			o.posts = append(o.posts, post)
		}
	}
	if len(o.posts) == 0 {
		return nil
	}
	o.directorOrManager = o.hasClass(isManager) || o.hasClass(policy.Class.OnBoard)
	if p.goesByPost() && len(p.Posts) > 0 && p.Reported { // A supervisor's pay is not a director's for their being elected since.
		o.directorOrManager = p.Manager || p.Director
	}
	o.takeOffice()
	if p.goesByPost() && len(p.Posts) > 0 && !p.Reported {
		o.takeNoIncome(r)
		return o
	}
	o.takeIncome(r)
	o.takeOtherPosts(r)
	return o
}

// start is the zero time if the file does not say when the post began.
func (p Post) start() time.Time {
	for _, name := range []string{"post.appointed", "post.paid_from"} {
		if f := p.scope.Figure(name); f.Known() {
			return f.Value().Time()
		}
	}
	return time.Time{}
}

func (p Post) begunAfter(day time.Time) bool { return p.start().After(day) }

func (o *Officer) lastPost() Post { return o.posts[len(o.posts)-1] }

func (o *Officer) takeOffice() {
	last := o.lastPost()
	o.Title, o.Left = last.Title, !last.heldOn(o.day)
	if titles := slices.DeleteFunc(last.titles(), o.keeps); len(titles) < len(last.titles()) {
		o.Title = joinTitles(titles)
	}
	var earlier []lang.Text
	for _, post := range o.posts {
		for _, title := range post.titles() {
			if !last.carries(title) && !includes(earlier, title) {
				earlier = append(earlier, title)
			}
		}
	}
	o.Earlier = joinTitles(earlier)
}

// keeps reports whether they have left office, but took a title on to a post that the report does not list.
func (o *Officer) keeps(title lang.Text) bool {
	career, last := o.person.career, o.lastPost()
	next := career.index(last) + 1
	if !o.Left || next == len(career) || career[next].reported() || !career[next].follows(last) {
		return false
	}
	return career[next].carries(title) && !career[next].carries(last.Title)
}

func (o *Officer) takeIncome(r Roll) {
	y := r.year
	o.Approved = exact.Known(o.person.Total.Fen())
	if o.person.Eligible() {
		o.TermIncentive = o.person.TermIncentive.Unlinked()
	}
	o.Pay, o.Other = o.Approved, otherIncome(o.scope, isFromCompany)
	if r.basis == Paid {
		o.Pay = exact.Known(y.paidIn(o.person))
	}
	if y.result.Provisional() {
		o.Lacking = y.lackingForAdvances(o.person)
	}
	if y.scope.Figure("disclosure.contributions").Value().Word != "excluded" {
		contributions := o.scope.Figure("person.contributions")
		o.Contributions = contributionsOf(o.scope)
		// A table counts the contributions of all its executives, or of none.
		if !contributions.Known() && o.Executive() && o.person.isItemised() && y.statesContributions() {
			o.Lacking = fact(contributions)
		}
	}
	o.Total = exact.Sum(exact.Known(0), o.Pay, o.Other, o.Contributions)
}

// contributionsOf returns all that the employer contributed for a person, if that is stated.
func contributionsOf(person *pay.Scope) Amount {
	stated := person.Amount("person.contributions")
	if !stated.Known() {
		return stated
	}
	return exact.Known(stated.Fen() + person.Fen(policy.FurtherContributions))
}

// takeNoIncome is for someone who held only other posts until the year had ended.
func (o *Officer) takeNoIncome(r Roll) {
	none := exact.Known(0)
	o.Income = Income{Pay: none, Total: none, Approved: none}
	o.PaidBeforeOffice = !o.person.Total.IsZero() || r.basis == Paid && r.year.paidIn(o.person) != 0
}

// takeOtherPosts notes the paid posts that the report does not list. Their pay stays in
// the figure, for the bodies vote on a person's whole year, and contributions, awards
// and payments are not known by post.
func (o *Officer) takeOtherPosts(r Roll) {
	p := o.person
	posts := slices.DeleteFunc(slices.Clone(p.Posts), func(post Post) bool { return post.reported() || post.Months == 0 || !post.carriesPay() })
	o.OtherPosts = withMonths(posts)
	adjusted := p.scope.Fen(policy.Deduction) != 0 || p.Annual.Fen() != p.scope.Fen(policy.Annual)
	if r.basis == Paid || adjusted {
		return
	}
	var total exact.Fen
	for _, post := range posts {
		performance := post.scope.Figure(policy.PostStatedPerformance)
		if !performance.Known() || !post.Stated() && !(post.scope.Yes(policy.PostCovered) && post.scope.Yes(policy.PostOutsideAverage)) {
			return
		}
		total += post.scope.Fen(policy.PostBasicPaid) + performance.Value().Amount().Fen()
	}
	o.ForOtherPosts = exact.BlankIfZero(total)
}

func (y *Year) statesContributions() bool {
	return y.scope.Figure("disclosure.contributions").Value().Word == "columns" ||
		slices.ContainsFunc(y.all, func(p *Person) bool { return p.Reported && !contributionsOf(p.scope).IsZero() })
}

func (o *Officer) holds(role string) bool {
	return hasRole(o.lastPost().scope, func(held formula.Value) bool { return held.Word == role })
}

func (o *Officer) hasClass(wanted func(policy.Class) bool) bool {
	return slices.ContainsFunc(o.posts, func(post Post) bool { return post.hasClass(wanted) })
}

// rank puts those in office first, and among each the chair, directors, managers and others.
func (o *Officer) rank() int {
	rank := 3
	switch {
	case o.holds("chair"):
		rank = 0
	case o.hasClass(policy.Class.OnBoard):
		rank = 1
	case o.hasClass(isManager):
		rank = 2
	}
	if o.Left {
		rank += 4
	}
	return rank
}

// Age is the age reached in the year, or the blank for the year of birth.
func (o *Officer) Age() compose.Value {
	born := o.scope.Figure("person.born")
	if born.Known() {
		return lang.Same(strconv.Itoa(o.yearEnd.Year() - born.Value().Int()))
	}
	if age := o.scope.Figure("person.age"); age.Known() {
		return fact(age)
	}
	return fact(born)
}

// Executive reports whether they were paid for a post in the company, and not only an allowance.
func (o *Officer) Executive() bool { return !o.PaidBeforeOffice && o.person.Executive() }

// JoinedSince is the day on which they took office, if that was after the year. Otherwise it is empty.
func (o *Officer) JoinedSince() lang.Text {
	if !o.posts[0].begunAfter(o.yearEnd) {
		return lang.Text{}
	}
	return formula.Day(o.posts[0].start()).Display()
}

// LeftSince is the day on which they left office, if that was after the year. Otherwise it is empty.
func (o *Officer) LeftSince() lang.Text {
	if left := o.lastPost().scope.Figure("post.left"); o.Left && left.Known() && left.Value().Time().After(o.yearEnd) {
		return left.Value().Display()
	}
	return lang.Text{}
}

// otherIncome adds up a person's other cash income of the wanted kinds.
func otherIncome(person *pay.Scope, wanted func(kind string) bool) (total Amount) {
	for _, row := range person.Rows("person.other_income") {
		if wanted(row.Figure("income.kind").Value().Word) {
			total = exact.Sum(total, row.Amount("income.amount"))
		}
	}
	return total
}

func isFromCompany(kind string) bool {
	return !slices.Contains([]string{"state_award", "parent_award", "outside_fee"}, kind)
}
