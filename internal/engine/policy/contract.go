package policy

import (
	"cmp"
	"slices"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
)

// The contract is all that the program asks of a policy by name, besides the
// inputs that every year file has. docs/contract.md says what each name means.
const (
	AveragePerformance = "average_performance"
	TotalPerformance   = "total_performance"
	PersonMonths       = "person_months"
	LossWorsened       = "loss_worsened"
	LossNoteRequired   = "loss_note_required"
	CompanyFactor      = "company_factor"
	FactorCompounds    = "company_factor_compounds"
	EffectiveYear      = "effective_year"
	ObjectionDeadline  = "objection_deadline"

	Months              = "months"
	ExecutiveMonths     = "executive_months"
	PaidExecutiveMonths = "paid_executive_months"
	Covered             = "covered"
	TotalAlone          = "total_alone"
	HasLeft             = "has_left"
	InAverage           = "in_average"
	MonthsInAverage     = "months_in_average"
	MainRoleUnchanged   = "main_role_unchanged"
	AtFault             = "at_fault"
	Basic               = "basic"
	Performance         = "performance"
	Annual              = "annual"
	Allowance           = "allowance"
	Award               = "award"
	SpecialAward        = "special_award"
	Deduction           = "deduction"
	Unsplit             = "unsplit"

	FurtherContributions = "further_contributions"

	Held            = "held"
	Prepaid         = "prepaid"
	Settlement      = "settlement"
	BasicSettlement = "basic_settlement"

	PerformanceStandard        = "performance_standard"
	PerformanceAssessed        = "performance_assessed"
	PerformanceAwarded         = "performance_awarded"
	PerformanceBeforePenalties = "performance_before_penalties"
	StatedPerformance          = "stated_performance"
	PerformanceInAverage       = "performance_in_average"

	PostStated            = "post_stated"
	PostCovered           = "post_covered"
	PostStatedAsUnpaid    = "post_stated_as_unpaid"
	PostLeftForGood       = "post_left_for_good"
	PostDirectorOrManager = "post_director_or_manager"
	PostOutsideAverage    = "post_outside_average"
	PostStatedPerformance = "post_stated_performance"
	PostBasicPaid         = "post_basic_paid"
	PostAllowance         = "post_allowance"
	PostUnsplit           = "post_unsplit"
	PostPrepayment        = "post_prepayment"
	PostPrepaidMonths     = "post_prepaid_months"

	InstalmentAmount     = "instalment_amount"
	TermCeiling          = "term_ceiling"
	TermIncentive        = "term_incentive"
	TermInstalmentAmount = "term_instalment_amount"
)

// The lists that every person has.
const (
	Posts       = "person.posts"
	Instalments = "person.instalments"
)

// TermInstalments is a member's list, which is empty if the incentive is paid in one sum.
const TermInstalments = "member.instalments"

// Demand says how far a policy is bound to have a name of the contract.
type Demand int

// The demands.
const (
	AlwaysCalculated Demand = iota // a rule, whose inputs every year must give
	AlwaysDefined                  // but it has a value only where its inputs allow
	IfDefined                      // the policy may do without it
)

// Obligation is some names of the contract that are alike.
type Obligation struct {
	Level  string
	Kind   formula.Kind // empty for any number
	Demand Demand
	Names  []string
}

// Contract lists the obligations of every policy.
var Contract = []Obligation{
	{CompanyLevel, formula.Money, AlwaysCalculated, []string{AveragePerformance}},
	{CompanyLevel, formula.Flag, AlwaysCalculated, []string{LossWorsened, LossNoteRequired}},
	{CompanyLevel, "", AlwaysCalculated, []string{CompanyFactor}},
	{CompanyLevel, "", AlwaysDefined, []string{TotalPerformance, PersonMonths}},
	{CompanyLevel, formula.Flag, IfDefined, []string{FactorCompounds}},
	{CompanyLevel, "", IfDefined, []string{EffectiveYear}},
	{CompanyLevel, formula.Date, IfDefined, []string{ObjectionDeadline}},
	{PersonLevel, formula.Count, AlwaysCalculated, []string{Months, ExecutiveMonths}},
	{PersonLevel, formula.Flag, AlwaysCalculated, []string{InAverage}},
	{PersonLevel, formula.Flag, AlwaysDefined, []string{Covered}},
	{PersonLevel, formula.Money, AlwaysCalculated, []string{Basic, Performance, Annual, Allowance, Award, Held, Prepaid, Settlement, BasicSettlement}},
	{PersonLevel, "", AlwaysCalculated, []string{PerformanceStandard, PerformanceAssessed, PerformanceAwarded, PerformanceBeforePenalties, StatedPerformance}},
	{PersonLevel, "", AlwaysDefined, []string{Deduction}},
	{PersonLevel, "", IfDefined, []string{SpecialAward, Unsplit, FurtherContributions, PaidExecutiveMonths, MonthsInAverage, PerformanceInAverage}},
	{PersonLevel, formula.Flag, IfDefined, []string{AtFault, HasLeft, TotalAlone, MainRoleUnchanged}},
	{PostLevel, formula.Flag, AlwaysDefined, []string{PostStated}},
	{PostLevel, formula.Money, AlwaysCalculated, []string{PostBasicPaid, PostAllowance}},
	{PostLevel, formula.Count, AlwaysCalculated, []string{PostPrepaidMonths}},
	{PostLevel, "", AlwaysCalculated, []string{PostPrepayment}},
	{PostLevel, formula.Flag, IfDefined, []string{PostCovered, PostStatedAsUnpaid, PostLeftForGood, PostDirectorOrManager, PostOutsideAverage}},
	{PostLevel, formula.Money, IfDefined, []string{PostUnsplit, PostStatedPerformance}},
	{InstalmentLevel, formula.Money, AlwaysCalculated, []string{InstalmentAmount}},
	{TermInstalmentLevel, formula.Money, IfDefined, []string{TermInstalmentAmount}},
	{MemberLevel, "", AlwaysDefined, []string{TermCeiling}},
	{MemberLevel, formula.Money, AlwaysCalculated, []string{TermIncentive}},
}

// Optional reports whether a name is one of the contract that a policy may lack.
func Optional(name string) bool {
	return slices.ContainsFunc(Contract, func(o Obligation) bool { return o.Demand == IfDefined && slices.Contains(o.Names, name) })
}

// AsksForLossReasons reports whether c is the check whose answer is the company's
// reason for pay that did not fall. It may go by any name.
func (c *Check) AsksForLossReasons() bool {
	return c.When != nil && c.Severity != Note && (c.ID == "loss-note-required" || c.When.Ref.Name == LossNoteRequired)
}

// ComparesPayWithLoss reports whether c is the loss test, with either outcome.
func (c *Check) ComparesPayWithLoss() bool {
	if c.When == nil { // a remark on the files, which no policy declares
		return false
	}
	payFell := c.When.Op == "NOT" && c.When.Args[0].Ref.Name == LossNoteRequired
	return c.AsksForLossReasons() || payFell || c.ID == "loss-and-pay-fell"
}

func (o Obligation) metBy(d *Def) bool {
	if d == nil || d.Rule == nil && o.Demand == AlwaysCalculated {
		return false
	}
	return d.Level.Name == o.Level && (d.Kind == o.Kind || o.Kind == "" && d.Kind.Numeric())
}

func (l *loader) checkContract(file diag.Pos) {
	hint := lang.T("请按此名称定义；include: [common] 提供其中的大多数。", "Define it under that name. Most of the contract comes with include: [common].")
	for _, o := range Contract {
		for _, name := range o.Names {
			switch d := l.Def(name); {
			case o.metBy(d) && o.Demand == AlwaysCalculated:
				d.Rule.Needed = true
			case o.metBy(d), d == nil && o.Demand == IfDefined:
			default:
				pos := file
				if d != nil {
					pos = d.Pos
				}
				l.problems.Add(pos, "missing-rule", lang.F("办法须有规则 %s（per: %s，kind: %s）", "a policy must have the rule %s, with per: %s and kind: %s",
					name, o.Level, cmp.Or(o.Kind, formula.Amount)), hint)
			}
		}
	}
	// A check whose formula could not be read has been reported already.
	if len(l.problems) == 0 && !slices.ContainsFunc(l.Checks, (*Check).AsksForLossReasons) {
		l.problems.Add(file, "missing-check", lang.F("办法须有一项核查（level: explain，when: %s），以记录亏损年度薪酬未下降的原因",
			"a policy must have a check with level: explain and when: %s, whose answer gives the reasons for the loss note", LossNoteRequired),
			lang.T("请加回 loss-note-required 一项；include: [common] 提供此项。", "Put the check loss-note-required back. It comes with include: [common]."))
	}
}

// Reported returns the level's headline rules: the parts of pay in their usual
// order, and then the policy's own.
func (l *Level) Reported() []*Def {
	reported := slices.DeleteFunc(slices.Clone(l.Defs), func(d *Def) bool { return d.Rule == nil || d.Rule.Report == "" })
	lastFirst := []string{Settlement, Prepaid, Held, Award, Allowance, Annual, Performance, Basic, Months}
	slices.SortStableFunc(reported, func(a, b *Def) int { return slices.Index(lastFirst, b.Name) - slices.Index(lastFirst, a.Name) })
	return reported
}
