package policy

import (
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
)

// Type is what formulas know of the definition.
func (d *Def) Type() formula.Type {
	t := formula.Type{Class: formula.Textual}
	for _, c := range d.Choices {
		t.Choices = append(t.Choices, c.Word)
	}
	if d.Kind.Numeric() {
		t.Class = formula.Numeric
	} else if d.Kind == formula.Flag {
		t.Class = formula.Logical
	}
	shape := Single
	switch {
	case d.Bands != nil:
		return formula.Type{Class: formula.Table, Yields: t.Class}
	case d.Input != nil:
		shape = d.Input.Shape
	case d.Parameter != nil && d.Parameter.Kind == formula.List:
		shape = Many
	}
	switch {
	case shape == List || shape == Keyed:
		t.Class = formula.Rows
	case shape == Group || shape == Figures:
		t.Class = formula.Group
	case shape == Many && t.Class == formula.Numeric:
		t.Class = formula.Numbers
	case shape == Many:
		t.Class = formula.Words
	}
	return t
}

// names are those in reach of a formula at one level. It notes which of this
// year's figures the formula uses.
type names struct {
	policy *Policy
	level  *Level
	uses   *[]*Def
}

func (n names) Inside(list string) formula.Names {
	n.level = n.policy.Def(list).Input.Row
	return n
}

func (n names) Type(ref formula.Ref) (formula.Type, *formula.Fault) {
	d := n.policy.Def(ref.Name)
	if d == nil {
		return formula.Type{}, n.policy.unknownName(ref.Name)
	}
	if fault := n.reach(d, ref.Shift); fault != nil {
		return formula.Type{}, fault
	}
	if ref.Shift != formula.Previous {
		*n.uses = append(*n.uses, d)
	}
	return d.Type(), nil
}

func (p *Policy) unknownName(name string) *formula.Fault {
	hint := Suggest(name, sortedKeys(p.byName))
	var labelled []lang.Text
	for _, d := range p.Defs {
		if d.Label.ZH == name {
			labelled = append(labelled, lang.Same(d.Name))
		}
	}
	if len(labelled) > 0 {
		hint = lang.F("这是 label；公式中请写名称：%s。", "That is a label. A formula takes the name: %s.", lang.Join(labelled, lang.T(" 或 ", " or ")))
	}
	return &formula.Fault{Code: "unknown-name", Message: lang.F("没有名为 %s 的输入、参数或规则", "there is no input, parameter or rule named %s", name), Hint: hint}
}

// reach says why a formula at this level cannot use d, if it cannot.
func (n names) reach(d *Def, shift formula.Shift) *formula.Fault {
	yearly := d.Single() && (d.Level.Name == CompanyLevel || d.Level.Name == PersonLevel)
	inTerm := n.level.Name == ServiceLevel || n.level.Name == TermYearLevel && d.Level.Name == CompanyLevel
	var hint lang.Text
	switch {
	case shift == formula.ThatYear && yearly && inTerm:
		return nil
	case shift == formula.ThatYear:
		hint = lang.T("THAT_YEAR 在 term.years 中取公司的数值，在 member.years 中取公司或个人的数值。",
			"THAT_YEAR takes a company's figure within term.years, or a company's or a person's within member.years.")
	case shift == formula.Previous && !yearly:
		hint = lang.T("PREVIOUS 只能取公司或个人的单个数值。", "PREVIOUS takes a single figure of the company or of a person.")
	case shift == formula.RowAbove && (d.Level != n.level || !d.Single()):
		hint = lang.T("ROW_ABOVE 只能取同一列表中的单个数值。", "ROW_ABOVE takes a single figure of the same list.")
	case n.level.Within(d.Level):
		return nil
	case yearly && n.level.Name == ServiceLevel:
		hint = lang.F("请写作 THAT_YEAR(%s)。", "Write THAT_YEAR(%s).", d.Name)
	case yearly && n.level.Name == MemberLevel && d.Kind == formula.Flag:
		hint = lang.F("请按任期内各年判断，如 ANY(member.years, THAT_YEAR(%s))。", "Test it over the years of the term, as in ANY(member.years, THAT_YEAR(%s)).", d.Name)
	case yearly && n.level.Name == MemberLevel:
		hint = lang.F("请按任期内各年汇总，如 SUM(member.years, THAT_YEAR(%s))。", "Add it up over the years of the term, as in SUM(member.years, THAT_YEAR(%s)).", d.Name)
	default:
		hint = lang.F("请先汇总，如 SUM(%s, %s)；自己命名的规则也可写上 per: %s。", "Add it up first, as in SUM(%s, %s). A rule under your own name can have per: %s instead.", d.Level.List.Name, d.Name, d.Level.Name)
	}
	return &formula.Fault{Code: "wrong-level", Hint: hint,
		Message: lang.F("%s 属于 %s 层级，不能在 %s 层级这样使用", "%s belongs to the %s, and cannot be used so for the %s", d.Name, d.Level.Name, n.level.Name)}
}
