package pay

import (
	"slices"

	"nianxin/internal/base/lang"
	"nianxin/internal/engine/policy"
)

// statesCoveredPay reports whether s is a post, or a person with a post, that has
// stated pay although the policy's formulas cover it.
func (s *Scope) statesCoveredPay() bool {
	if s.Level.Name == policy.PersonLevel {
		return slices.ContainsFunc(s.Rows("person.posts"), (*Scope).statesCoveredPay)
	}
	return s.Level.Name == policy.PostLevel && s.Row.Entry("post.stated") != nil && s.Yes(policy.PostCovered)
}

// howToLeaveOut says how a covered post comes to be paid its stated amounts.
func (c *calculation) howToLeaveOut() lang.Text {
	how := lang.T("在办法文件的规则 post_in_policy 中排除该岗位", "leave the post out of the rule post_in_policy in the policy file")
	if c.Policy.BuiltIn {
		how = lang.F("先核对职务；职务无误的，须改用自己的办法文件，并%s", "check the roles. If they are right, use a policy file of your own, and %s", how)
	}
	return lang.F("该岗位适用本办法，按公式计薪，不采用 stated 下的金额。薪酬确是另行确定的（如职业经理人），请保留 stated，%s：声明输入 %s，在该岗位填写 market: true，并把该规则写成 AND(NOT(post.market), 原公式)。没有该规则的，原公式是 %s。",
		"The policy covers this post, so its formulas set the pay, and not the amounts under stated. If the pay is set separately, as by a manager's contract, keep stated and %s: declare the input %s, enter market: true in the post, and make the rule AND(NOT(post.market), its present formula). If the file has no such rule, that formula is %s.",
		how, "post.market: {kind: flag, default: false, standing: true, label: 职业经理人}", `OR(HAS(post.roles, "chair"), HAS(post.classes, "senior_manager"))`)
}
