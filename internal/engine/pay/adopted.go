package pay

import (
	"cmp"
	"slices"

	"nianxin/internal/base/lang"
	"nianxin/internal/engine/policy"
)

// wordAsTheCompanyDoes is for a policy whose text is the company's own, and unknown
// to the program. It keeps only the sentences that the figures bear out, and takes
// any that the company has typed.
func (c *calculation) wordAsTheCompanyDoes() {
	covered := func(p *Scope) bool { return c.figure(p, c.Policy.Def(policy.Covered)).Value().Yes }
	unsplit := func(p *Scope) bool { return p.Count(policy.ExecutiveMonths) > 0 && p.Fen(policy.Unsplit) > 0 }
	c.Wording["assessment"] = lang.Text{}
	if !slices.ContainsFunc(c.People(), covered) || slices.ContainsFunc(c.People(), unsplit) {
		c.Wording["structure"] = lang.Text{}
	}
	if c.figure(c.Company, c.Policy.Schedule).Origin == Defaulted {
		c.Wording["payment"] = lang.Text{}
	}
	if c.Policy.TermSchedule == nil || !c.figure(c.Company, c.Policy.TermSchedule).Known() {
		c.Wording["term"] = lang.Text{}
	}
	for _, key := range policy.WordingKeys() {
		if name := c.Policy.NamedBy.Name + "." + key; c.Policy.Def(name) != nil {
			c.Wording[key] = cmp.Or(c.File.Company.Value(name).Text, c.Wording[key])
		}
	}
}

// askForTitle keeps a paper from citing a policy that nobody has named.
func (c *calculation) askForTitle() {
	if c.Policy.NamedBy == nil || c.Policy.Titled() {
		return
	}
	title := c.Policy.Def(c.Policy.NamedBy.Name + ".title")
	finding := c.note(c.Company, c.Company.Row.Where(title), policy.Explain, "policy-not-named", lang.T("薪酬制度的名称已填写", "The pay policy is named"),
		lang.T("未填写本公司薪酬制度的名称，文件中暂留空白。", "The title of the company's pay policy is not entered, so the papers leave a blank for it."))
	finding.Mend = lang.F("请加入 %s: {title: …}。", "Add %s: {title: …}.", c.Policy.NamedBy.Name)
}
