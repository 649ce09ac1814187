package pay

import (
	"slices"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/policy"
)

// word fills in the policy's account of itself. A passage that the policy
// leaves out is derived from the figures, as is one that they contradict.
func (c *calculation) word() {
	c.Wording = map[string]lang.Text{
		"basis": {}, "share": {}, "assessed_under": {}, "plan": {}, "meeting": {}, "motion": {}, "filing": {}, // The papers have their own sentences.
		"structure": c.structureSentence(), "assessment": c.assessmentSentence(), "payment": c.paymentSentence(), "term": c.termSentence(),
	}
	if c.Policy.NamedBy != nil {
		c.wordAsTheCompanyDoes()
	}
	for _, key := range policy.WordingKeys() {
		message, stated := c.Policy.Papers.Wording[key]
		if !stated {
			continue
		}
		asRule := &policy.Def{Name: "wording." + key, Pos: c.Policy.Source.Get("wording").Get(key).Pos, Label: c.Policy.Title, Article: lang.Same("wording")}
		text, err := c.ruleEnv(c.Company, asRule).recording(&c.printed).say(message)
		if err != nil {
			continue
		}
		if claim, shares := c.falseClaim(key, text); claim != "" {
			c.note(c.Company, asRule.Pos, policy.Explain, "wording-contradicts-schedule",
				lang.T("办法文件对兑现方式的表述与计算一致", "What the policy file says of payment is what is calculated"),
				lang.F("办法文件的表述为“%s”，而计算所用的兑现比例为%s。文件按后者表述；请更正 wording、schedule 或 term_schedule。",
					"The policy file says %q, but the shares used are %s. The papers state the latter; correct wording, schedule or term_schedule.", claim, shares.Display()))
			continue
		}
		c.Wording[key] = text
	}
}

// noteUnpaid reports each rule whose figure reaches nobody's pay.
func (c *calculation) noteUnpaid() {
	for _, d := range c.Policy.Unpaid {
		c.note(c.Company, d.Pos, policy.Note, "rule-pays-nothing", lang.T("算出的个人金额均计入薪酬", "Every amount worked out for a person reaches their pay"),
			lang.F("规则 %s（%s）不计入任何人的薪酬。应当支付的，请为其加上 per: person、kind: money 和 paid: [100%%]，或在 performance_assessed 等规则中引用它。",
				"The rule %s (%s) is part of nobody's pay. To pay it, give it per: person, kind: money and paid: [100%%], or use it in a rule such as performance_assessed.", d.Name, d.Label))
	}
}

// nameOf is what the policy calls a part of pay, for use within a sentence.
func nameOf(p *policy.Policy, rule string) lang.Text { return p.Def(rule).Label.MidSentence() }

// inOwnNames is lang.F with the company's names for the parts of pay. The arguments stay as they are.
func (c *calculation) inOwnNames(zh, en string, args ...any) lang.Text {
	return lang.F(c.Policy.Names.Replace(zh), c.Policy.Names.Replace(en), args...)
}

func (c *calculation) structureSentence() lang.Text {
	annual := lang.F("年度薪酬由%s和%s构成。", "Annual remuneration consists of %s and %s.", nameOf(c.Policy, policy.Basic), nameOf(c.Policy, policy.Performance))
	var items []lang.Text
	for _, item := range c.Policy.NamedItems() {
		items = append(items, item.Label.MidSentence())
	}
	if len(items) == 0 {
		return annual
	}
	return lang.F("%s另设%s。", "%s Beside it comes %s.", annual, lang.List(items))
}

// assessmentSentence names the policy's inputs that performance pay follows and basic pay does not.
// A list of the policy's own stands for its columns.
func (c *calculation) assessmentSentence() lang.Text {
	ofBasic := c.Policy.Def(policy.Basic).RestsOn()
	var grounds []lang.Text
	for _, d := range c.Policy.Def(policy.PerformanceAssessed).RestsOn() {
		if d.Input == nil || d.Kind == "" || d.Input.Derived || slices.Contains(ofBasic, d) || c.isExceptional(d) {
			continue
		}
		if list := d.Level.List; list != nil && !list.BuiltIn() {
			d = list
		}
		if label := d.Label.MidSentence(); !slices.Contains(grounds, label) {
			grounds = append(grounds, label)
		}
	}
	if len(grounds) == 0 {
		return lang.Text{}
	}
	return lang.F("%s根据%s核定。", "The %s is set by %s.", nameOf(c.Policy, policy.Performance), lang.List(grounds))
}

// isExceptional reports whether most people's performance pay was worked out without a personal input.
func (c *calculation) isExceptional(input *policy.Def) bool {
	if level := input.Level.Name; level != policy.PersonLevel && level != policy.PostLevel || !input.Single() {
		return false
	}
	has := func(s *Scope) bool { return s.Level == input.Level && c.figure(s, input).Known() }
	assessed, without := 0, 0
	for _, p := range c.People() {
		if !p.Yes(policy.Covered) || !p.Figure(policy.PerformanceAssessed).Known() {
			continue
		}
		assessed++
		if !has(p) && !slices.ContainsFunc(p.Rows(policy.Posts), has) {
			without++
		}
	}
	return 2*without > assessed
}

func (c *calculation) paymentSentence() lang.Text {
	shares := c.sharesOf(c.Policy.Schedule)
	if len(shares.Items) == 0 {
		return lang.Text{}
	}
	prepaid := slices.ContainsFunc(c.People(), func(p *Scope) bool { return p.Fen(policy.Prepaid) > 0 })
	return lang.Join(yearlyTerms(c.Policy, inShares(shares, afterTheYear), prepaid), lang.T("", " "))
}

// What the first instalment follows.
var (
	afterTheYear = lang.T("考核年度", "the year assessed")
	afterTheTerm = lang.T("任期结束", "the end of the term")
)

// PaymentTerms says when each part of pay is paid under the policy, in any year.
func PaymentTerms(p *policy.Policy) []lang.Text {
	manner := func(schedule *policy.Def, after lang.Text) lang.Text {
		switch {
		case schedule == nil:
			return inShares(policy.PaidAtOnce, after)
		case schedule.Parameter != nil:
			return inShares(*schedule.Parameter, after)
		}
		return lang.F("自%s的次年起，按“%s”兑现", "from the year after %s, by %q", after, schedule.Label)
	}
	terms := yearlyTerms(p, manner(p.Schedule, afterTheYear), p.Def(policy.PostPrepayment).Rule.CanApply())
	if p.TermSchedule == nil && !p.HasTerms() {
		return terms
	}
	return append(terms, paid(nameOf(p, policy.TermIncentive), manner(p.TermSchedule, afterTheTerm)))
}

// yearlyTerms has a sentence for each part of a year's pay.
func yearlyTerms(p *policy.Policy, performancePaid lang.Text, prepaid bool) []lang.Text {
	performance := nameOf(p, policy.Performance)
	if p.HoldsPay() {
		performance = lang.F("%s除留存部分外，", "%s that is not held back", performance)
	}
	terms := []lang.Text{lang.F("%s按月发放；%s%s。", "The %s is paid monthly, and the %s is paid %s.", nameOf(p, policy.Basic), performance, performancePaid)}
	if p.NamedBy != nil { // whose text may not say how basic pay is paid
		terms[0] = paid(performance, performancePaid)
	}
	if prepaid {
		terms = append(terms, lang.F("年内预发的%s在次年兑现时清算。", "Advances of %s during the year are set off against the next year's payment.", nameOf(p, policy.Performance)))
	}
	switch held := nameOf(p, policy.Held); {
	case p.HeldReturn.AtTermEnd && p.HeldReturn.OnLeaving:
		terms = append(terms, lang.F("%s于任期结束或本人离任的次年返还。", "The %s is returned in the year after the term ends or the person leaves.", held))
	case p.HeldReturn.AtTermEnd:
		terms = append(terms, lang.F("%s于任期结束的次年返还。", "The %s is returned in the year after the term ends.", held))
	case p.HeldReturn.OnLeaving:
		terms = append(terms, lang.F("%s于本人离任的次年返还。", "The %s is returned in the year after the person leaves.", held))
	case p.HoldsPay():
		terms = append(terms, lang.F("留存部分在任期结束时计入%s，不另行支付。", "What is held back becomes part of the %s when the term ends.", nameOf(p, policy.TermIncentive)))
	}
	for _, item := range p.NamedItems() {
		manner := inShares(item.Shares, afterTheYear)
		if item.InYear {
			manner = lang.T("在当年发放", "within the year")
		}
		terms = append(terms, paid(item.Label.MidSentence(), manner))
	}
	return terms
}

func paid(what, manner lang.Text) lang.Text {
	return lang.F("%s%s。", "The %s is paid %s.", what, manner)
}

// termSentence is empty if nothing shows that the policy has a tenure incentive.
func (c *calculation) termSentence() lang.Text {
	if c.Policy.TermSchedule == nil && !c.Policy.HasTerms() && len(c.Members()) == 0 {
		return lang.Text{}
	}
	return paid(nameOf(c.Policy, policy.TermIncentive), inShares(c.sharesOf(c.Policy.TermSchedule), afterTheTerm))
}

// sharesOf returns the shares of a schedule. What has none is paid at once.
func (c *calculation) sharesOf(schedule *policy.Def) formula.Value {
	if schedule == nil || schedule == c.Policy.TermSchedule && !c.figure(c.Company, schedule).Known() {
		return policy.PaidAtOnce
	}
	return c.figure(c.Company, schedule).Value()
}

func inShares(shares formula.Value, after lang.Text) lang.Text {
	if len(shares.Items) == 1 {
		return lang.F("于%s的次年一次兑现", "in one sum in the year after %s", after)
	}
	if last := len(shares.Items) - 1; shares.Items[last].Num.Cmp(exact.Int(1)) == 0 {
		return lang.F("于%s后的第%d年一次兑现", "in one sum, %[2]d years after %[1]s", after, last+1)
	}
	var each []lang.Text
	for _, share := range shares.Items {
		each = append(each, formula.Value{Kind: formula.Rate, Num: share.Num}.InProse())
	}
	return lang.F("自%s的次年起分%d年兑现，各年比例为%s", "over %[2]d years from the year after %[1]s, in shares of %[3]s", after, len(each), lang.List(each))
}
