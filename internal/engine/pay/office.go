package pay

import (
	"slices"

	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/policy"
)

var datesAgree = lang.T("计薪月份与任职情况相符", "The months paid agree with the time in office")

// checkDates compares the months that a person is paid for with all else that the
// file says of their time in office.
func (c *calculation) checkDates(p *Scope) {
	if p.Yes(policy.TotalAlone) {
		return
	}
	for _, post := range p.Rows(policy.Posts) {
		c.checkReason(post)
		if post.Count("post.months") > 0 {
			c.checkLeavingDate(post)
			c.checkTermOfOffice(post)
		}
	}
}

// checkReason asks why someone left, where the policy's pay can turn on that.
func (c *calculation) checkReason(post *Scope) {
	reason := post.Figure("post.reason")
	if (post.Yes("post.departure") || post.Yes(policy.PostLeftForGood)) && !reason.Known() && reason.Def.Matters && post.Yes(policy.Covered) {
		finding := c.note(post, post.Figure("post.left").Pos(), policy.Explain, "reason-not-stated", lang.T("离任原因已填写", "Each reason for leaving is stated"),
			lang.T("未填写离任原因（reason），现按非本人原因离任计算；按本办法，因本人原因离任的薪酬有所不同。",
				"No reason for leaving is entered (reason), so they are paid as if it was not a personal one. Under this policy a personal reason changes the pay."))
		finding.Check.Hint = lang.T("请在该岗位填写离任原因；使用名册的，请另设“离任原因”一列。写在答复中的原因不改变薪酬，答复只适用于确非本人原因离任的。",
			"Enter the reason on the post, or in a roster's column for it. A reason given in an answer does not change the pay, so answer only if it was not a personal one.")
	}
}

// checkLeavingDate asks for the date of a departure that the status or a title speaks of.
func (c *calculation) checkLeavingDate(post *Scope) {
	former := !slices.ContainsFunc(post.Figure("post.roles").Value().Items, func(role formula.Value) bool { return !policy.SaysFormer(role) })
	if (former || post.Figure("person.status").Value().Word == "left") && !post.Figure("post.left").Known() {
		c.note(post, post.Row.Pos, policy.Explain, "left-without-date", datesAgree,
			lang.T("已注明离任，却没有离任通知日期（left），现计薪至年末。请填写该日期；使用名册的，请另设“离任日期”一列。",
				"Is marked as having left, but has no date of leaving (left), and so is paid to the end of the year. Enter the date; in a roster, under the heading Left."))
	}
}

// checkTermOfOffice reports months paid outside the term of office. Those before
// it are in order for someone who is known to have served an earlier term.
func (c *calculation) checkTermOfOffice(post *Scope) {
	start, end := post.Figure("person.term_start"), post.Figure("person.term_end")
	if end.Value().Num != nil && c.paidAfter(post, end.Value()) {
		c.note(post, end.Pos(), policy.Explain, "paid-outside-term-of-office", datesAgree,
			lang.F("任期于%s终止，却计薪至%d月。已离任的应填写离任通知日期（left）；连任的应填写新的任期终止日期。",
				"The term of office ends on %s, and yet pay runs to month %d. Enter the date of leaving (left), or the end of the new term.", end.Value().Display(), post.Count("post.last_month")))
	}
	before, _ := c.latest(post.Owner().ID)
	served := before != nil || startOf(post).Kind != "" || post.Owner().Row.Entry("person.last_year") != nil
	if start.Value().Num != nil && !served && c.Year*12+post.Count("post.first_month") < monthNumber(start.Value()) {
		c.note(post, start.Pos(), policy.Explain, "paid-outside-term-of-office", datesAgree,
			lang.F("任期自%s开始，却自1月起计薪。应填写任职通知日期（appointed）；连任的填写首次任职的日期。",
				"The term of office starts on %s, and yet pay runs from January. Enter the date of appointment (appointed), which for a further term is that of the first.", start.Value().Display()))
	}
}

// checkSoleOffices reports two people who are chair, or general manager, under one
// title at once. A company may have both a 总裁 and a 首席执行官, or two 联席总裁.
func (c *calculation) checkSoleOffices() {
	holders := map[string][]*Scope{} // posts, by title
	for _, p := range c.People() {
		for _, post := range p.Rows(policy.Posts) {
			if post.Figure("person.status").Value().Word == "left" && !post.Figure("post.left").Known() {
				continue // It is not known when they served.
			}
			for _, role := range post.Figure("post.roles").Value().Items {
				if !policy.HeldAlone(role) {
					continue
				}
				others := holders[role.Text.ZH]
				if i := slices.IndexFunc(others, func(other *Scope) bool { return other.Owner() != p && overlap(post, other) }); i >= 0 {
					c.note(post, post.Row.Pos, policy.Explain, "office-held-twice", lang.T("董事长、总经理同一时期各只有一人", "There is one chair and one general manager at a time"),
						lang.F("与%s同时担任%s。前后任的，请填写任职、离任日期；在子公司任此职的，请改填其在本公司的职务，没有的删去此人。",
							"Is %[2]s at the same time as %[1]s. If one followed the other, enter the dates. If this is a subsidiary's post, enter their post in the company, or remove them if they have none.",
							others[i].Owner().Name, role.Text))
				}
				holders[role.Text.ZH] = append(others, post)
			}
		}
	}
}

// overlap reports whether two posts are both paid for more than the month of a handover.
func overlap(a, b *Scope) bool {
	if a.Count("post.months") == 0 || b.Count("post.months") == 0 {
		return false
	}
	return max(a.Count("post.first_month"), b.Count("post.first_month")) < min(a.Count("post.last_month"), b.Count("post.last_month"))
}

// paidAfter reports whether a post is paid for a month of this year after that of the date.
func (c *calculation) paidAfter(post *Scope, date formula.Value) bool {
	return c.Year*12+post.Count("post.last_month") > monthNumber(date)
}

// startOf returns when a post began, or no value if the file does not say.
func startOf(post *Scope) formula.Value {
	if appointed := post.Figure("post.appointed"); appointed.Known() {
		return appointed.Value()
	}
	return post.Figure("post.paid_from").Value()
}

// monthNumber counts months, so that January of a year is 12 × the year + 1.
func monthNumber(date formula.Value) int { return date.Time().Year()*12 + int(date.Time().Month()) }

func sameOrLaterMonth(date, than formula.Value) bool {
	return date.Kind != "" && monthNumber(date) >= monthNumber(than)
}
