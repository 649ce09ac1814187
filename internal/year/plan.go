package year

import (
	"slices"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
)

// Plan is next year's pay plan for the managers or for the directors.
type Plan struct {
	Key       string // "managers" or "directors"
	Year      *Year
	Effective lang.Text
	Standards []Standard
	Budget    Amount    // unknown if there is none
	Note      lang.Text // the company's own further terms

	ByPolicy bool // some of its people are paid by the policy's formulas
	Prefaced bool // the paper has said what pay consists of just before the plans, for both of them
}

// Standard is what a post is to be paid for a whole year.
type Standard struct {
	Post                                 lang.Text
	Basic, Performance, Allowance, Total Amount

	role string
}

func (p Plan) prefaced() *Plan {
	p.Prefaced = true
	return &p
}

// HasTerms reports whether the policy pays some of its people, and says what their pay consists of.
func (p *Plan) HasTerms() bool { return p.ByPolicy && !p.Year.Wording["structure"].IsZero() }

// BesideTenure reports whether the company is known to have tenure incentives, which a budget leaves out.
func (p *Plan) BesideTenure() bool {
	y := p.Year
	if y.result.Policy.NamedBy == nil {
		return !y.Wording["term"].IsZero()
	}
	return len(y.Everyone.Members) > 0 || y.result.Policy.TermSchedule != nil && y.scope.Figure(y.result.Policy.TermSchedule.Name).Known()
}

// BeforePolicy reports whether the policy takes effect only after the plan's year.
func (p *Plan) BeforePolicy() bool { return p.Year.policyStartsAfter(p.Year.NextYear) }

// HalfAtRisk reports whether the plan is to state the Code's rule that performance
// pay is at least half: it has such pay, and no standard in which that is less.
func (p *Plan) HalfAtRisk() bool {
	return p.Year.UnderCode() && (p.ByPolicy || p.HasPerformance()) && !slices.ContainsFunc(p.Standards, func(s Standard) bool {
		return s.Performance.Known() && s.Performance.Fen() < s.Basic.Fen()
	})
}

// AllowancesOnly reports whether the plan has standards, and each is an allowance alone.
func (p *Plan) AllowancesOnly() bool {
	return len(p.Standards) > 0 && !slices.ContainsFunc(p.Standards, func(s Standard) bool { return s.Basic.Known() || s.Performance.Known() })
}

// HasPerformance reports whether any standard has performance pay.
func (p *Plan) HasPerformance() bool {
	return slices.ContainsFunc(p.Standards, func(s Standard) bool { return !s.Performance.IsZero() })
}

// readPlan gives each matter its share of the plan.
func (s *season) readPlan(y *Year) {
	effective := y.scope.Figure("pay_plan.effective")
	if !effective.Known() {
		return
	}
	if effective.Value().Time().Year() != y.NextYear {
		s.fault(effective.Pos(), lang.F("方案起始日期不在%d年内", "the plan does not start in %d", y.NextYear),
			lang.T("pay_plan 是考核年度下一年的方案，请核对日期。", "pay_plan is for the year after the one assessed. Check the date."))
	}
	for _, m := range s.matters {
		m.Plan = &Plan{
			Key: m.Key, Year: y, Effective: effective.Value().Display(), ByPolicy: len(m.Group.Assessed()) > 0,
			Budget: y.scope.Amount("pay_plan." + m.Key + ".budget"), Note: y.scope.Figure("pay_plan." + m.Key + ".note").Value().Text,
		}
	}
	nobody := func(pos diag.Pos) {
		s.fault(pos, lang.T("本年没有这一类人员，此项方案不会列入任何议案", "the year has no such people, so no proposal would hold this part of the plan"),
			lang.T("请在 people 下列出他们，或删去此项。", "List them under people, or remove this."))
	}
	for _, key := range []string{managers, directors} {
		if entry := y.scope.Row.Entry("pay_plan." + key); entry != nil && s.matter(key) == nil {
			nobody(entry.Pos)
		}
	}
	for _, row := range y.scope.Rows("pay_plan.standards") {
		role := row.Figure("planned.role").Value()
		standard := Standard{Post: role.Text, role: role.Word,
			Basic: row.Amount("planned.basic"), Performance: row.Amount("planned.performance"), Allowance: row.Amount("planned.allowance")}
		standard.Total = exact.Sum(standard.Basic, standard.Performance, standard.Allowance)
		m := s.matter(y.plannedGroup(row))
		switch {
		case m == nil:
			nobody(row.Row.Pos)
		case !standard.Total.Known():
			s.fault(row.Row.Pos, lang.F("%s的标准没有金额", "the standard of %s has no amount", role.Text),
				lang.T("请填写 basic、performance 或 allowance。", "Enter basic, performance or allowance."))
		default:
			m.Plan.Standards = append(m.Plan.Standards, standard)
		}
	}
	if !y.figures.Sealed { // A sealed plan stands as it was approved.
		s.checkPlanCovers(y)
	}
}

// checkPlanCovers reports the paid posts of which neither the policy nor the plan
// says anything. A budget or further terms may speak for any post of their matter.
func (s *season) checkPlanCovers(y *Year) {
	planned := map[string]bool{}
	for _, row := range y.scope.Rows("pay_plan.standards") {
		planned[row.Figure("planned.role").Value().Word] = true
	}
	for _, m := range s.matters {
		if m.Plan.Budget.Known() || !m.Plan.Note.IsZero() {
			continue
		}
		var titles []lang.Text
		for _, p := range m.Group.People {
			for _, post := range p.Posts {
				hasStandard := hasRole(post.scope, func(role formula.Value) bool { return planned[role.Word] })
				if post.heldOn(y.End()) && post.paidOutsideFormulas() && !hasStandard && !slices.Contains(titles, post.Title) {
					titles = append(titles, post.Title)
				}
			}
		}
		if titles != nil {
			s.fault(y.scope.Row.Entry("pay_plan").Pos,
				lang.F("未写明%s的薪酬，薪酬办法对此也没有计算公式", "the plan does not say how these posts are paid, and the policy has no formula for them: %s", lang.List(titles)),
				lang.F("请在 pay_plan.standards 中列出其标准，或在 pay_plan.%s.note 中写明如何确定。", "List their standards under pay_plan.standards, or say how their pay is set in pay_plan.%s.note.", m.Key))
		}
	}
}

// paidOutsideFormulas reports whether the post has pay that the policy's formulas do not give.
func (p Post) paidOutsideFormulas() bool {
	s := p.scope
	return p.Stated() && s.Fen(policy.PostBasicPaid) > 0 || s.Fen(policy.PostAllowance)+s.Fen(policy.PostUnsplit) > 0
}

// plannedGroup says whose plan a standard is part of.
func (y *Year) plannedGroup(row *pay.Scope) string {
	if role := row.Figure("planned.role").Value(); y.result.Policy.Role(role.Word).Class.OnBoard() {
		return directors
	}
	return managers
}

// plannedFor returns the matter of a standard's row, and nil for any other scope.
func (y *Year) plannedFor(s *pay.Scope) *Matter {
	if s.Level.Name != "planned" {
		return nil
	}
	return y.Matter(y.plannedGroup(s))
}
