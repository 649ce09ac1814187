package pay

import (
	"slices"

	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/policy"
)

// usage tells which of the typed values were used, and how.
type usage struct {
	results reach // this year's results rest on them, or a later year's may
	shown   reach // a table or the policy's wording prints them
	checked reach // a check read them
}

// reportUnused reports whatever was typed for the rules and reached neither a
// result nor a paper. An amount of someone's pay must be answered for, and the
// rest is noted once for the company and once for each person.
func (c *calculation) reportUnused() {
	u := c.usage()
	var owners orderedSet[*Scope]
	rest := map[*Scope][]*Figure{}
	for s := range c.Company.All() {
		for _, f := range s.figures {
			switch {
			case f == nil || !saysSomething(f):
			case u.uses(f):
				c.reportOverruled(f)
			case isPay(f) && f.Def.Input.Parent.Name == "post.stated" && s.statesCoveredPay():
				c.notePayUnused(f, lang.F("所填%s%s未计入薪酬。%s确应按公式计薪的，才删去 stated。仅作答复的，各文件仍不含此金额。",
					"%s is entered as %s, but is not in the pay. %s Remove stated only if the formulas do apply. An answer leaves the amount out of the papers.",
					f.Def.Label, f.Value().InProse(), c.howToLeaveOut()))
			case isPay(f):
				c.notePayUnused(f,
					lang.F("所填%s%s未计入薪酬：按本办法，此项对其不适用。不应发放的请删去；应发放的请核对职务和所填项目，岗位津贴、补贴等填在其他货币性收入（other_income）中。仅作答复的，各文件仍不含此金额。",
						"%s is entered as %s, but is not in the pay, since the policy does not use it for this person. Remove it, or check the roles and the key: an executive's allowance goes under Other cash income (other_income). An answer leaves the amount out of the papers.",
						f.Def.Label, f.Value().InProse()))
			default:
				owner := s.Owner()
				if owner == nil {
					owner = c.Company
				}
				owners.add(owner)
				rest[owner] = append(rest[owner], f)
			}
		}
	}
	for _, owner := range owners.items {
		c.note(owner, rest[owner][0].Pos(), policy.Note, "input-unused", lang.T("所填数据均已采用", "Everything that was entered is used"),
			lang.F("以下数据本年未被用到：%s。", "These were entered, and this year's calculation does not use them: %s.", listValues(rest[owner], owner)))
	}
}

// destinations name the rule into which each amount that any year file may give is meant to go.
var destinations = map[string]string{
	"person.deduction":        policy.Deduction,
	"post.allowance":          policy.PostAllowance,
	"post.allowance_paid":     policy.PostAllowance,
	"post.meeting_fees":       policy.PostAllowance,
	"post.stated.basic":       policy.Basic,
	"post.stated.performance": policy.StatedPerformance,
}

// reportOverruled reports such an amount if something read it, and yet its rule came
// to another without it. It adds nothing where a check of the policy has spoken of it.
func (c *calculation) reportOverruled(typed *Figure) {
	name, ok := destinations[typed.Def.Name]
	if !ok || !isPay(typed) {
		return
	}
	result := typed.Scope.Figure(name)
	if !result.Known() || result.Origin == Pinned || result.Value().Amount() == typed.Value().Amount() {
		return
	}
	if slices.Contains(ingredients(result, func(*Figure) bool { return false }), typed) {
		return
	}
	if slices.ContainsFunc(c.Findings, func(f *Finding) bool { return slices.Contains(f.grounds, read{figure: typed}) }) {
		return
	}
	c.notePayUnused(typed, lang.F("所填%s%s未被采用：按办法的规则，%s为%s。不应另计的请删去，并核对所填原因；应另计的请在办法文件的规则 %s 中加上 %s。仅作答复的，各文件仍不含此金额。",
		"%s is entered as %s, but is not used: the policy's rule gives %[4]s (%[3]s). Remove it and check any reason given, or add %[6]s to the rule %[5]s in the policy file. An answer leaves the amount out of the papers.",
		typed.Def.Label, typed.Value().InProse(), result.Def.Label, result.Value().InProse(), name, typed.Def.Name))
}

func (c *calculation) notePayUnused(f *Figure, message lang.Text) {
	c.note(f.Scope, f.Pos(), policy.Explain, "pay-unused", lang.T("所填薪酬均已计入", "Every amount of pay that was entered is counted"), message)
}

// usage follows the record of reads back from what the year hands on. It does not
// start from every figure, since the lenient pass works out some that nothing wants.
func (c *calculation) usage() usage {
	u := usage{results: reach{}, shown: reach{}, checked: reach{}}
	tabled := c.tabled()
	for s := range c.Company.All() {
		for _, f := range s.figures {
			if f == nil || !f.Known() && f.Origin != Inapplicable {
				continue
			}
			if f.Def.Carried || f.Def.Rule != nil && f.Def.Rule.Needed {
				u.results.add(f)
			}
			if tabled[f.Def] && f.Applies() {
				u.shown.add(f)
			}
		}
	}
	u.results.add(c.figure(c.Company, c.Policy.Schedule)) // no formula reads the shares, of which the rows of instalments are made
	if c.Policy.TermSchedule != nil && len(c.Members()) > 0 {
		u.results.add(c.figure(c.Company, c.Policy.TermSchedule))
	}
	u.shown.addReads(c.printed)
	u.checked.addReads(c.checked)
	return u
}

// uses reports whether a typed value did what it is there for. One that the
// results can depend on is not used merely because a check looked at it, nor an
// amount of pay because a table repeats it.
func (u usage) uses(f *Figure) bool {
	switch {
	case u.results[f]:
		return true
	case f.Def.Input.Required && !isPay(f) && f.Scope.Parent != nil && slices.ContainsFunc(f.Scope.figures, func(g *Figure) bool { return u.results[g] && g.Origin == Entered }):
		return true // its row was used, and could not have been typed without it
	case !f.Def.Matters:
		return u.shown[f] || u.checked[f]
	}
	return u.shown[f] && !isPay(f)
}

// saysSomething reports whether a figure was typed for the rules, and would be a
// loss if they ignored it. Words of explanation, a no and an amount of zero are none.
func saysSomething(f *Figure) bool {
	if f.Origin != Entered || !f.Def.Input.ForRules {
		return false
	}
	switch v := f.Value(); v.Kind {
	case formula.Text, formula.Word:
		return false
	case formula.Flag:
		return v.Yes
	default:
		return !v.IsYuan() || v.Num.Sign() != 0
	}
}

// isPay reports whether a figure is an amount for one person. A yearly standard
// is none in a post that has no paid month, as one taken up in December has not.
func isPay(f *Figure) bool {
	if !f.Value().IsYuan() || f.Scope.Owner() == nil {
		return false
	}
	return !f.Def.Input.Standing || f.Scope.Level.Name != policy.PostLevel || f.Scope.Count("post.months") > 0
}

// listValues names figures with their values. A column of a list is named once.
func listValues(figures []*Figure, owner *Scope) lang.Text {
	var items []lang.Text
	for i, f := range figures {
		same := func(g *Figure) bool { return g.Def == f.Def }
		switch {
		case slices.ContainsFunc(figures[:i], same):
		case slices.ContainsFunc(figures[i+1:], same):
			items = append(items, lang.F("%s中的%s", "%[2]s in %[1]s", f.Def.Level.List.Label, f.Def.Label))
		case f.Scope == owner || f.Scope.Level.Name == policy.PostLevel:
			items = append(items, lang.F("%s（%s）", "%s (%s)", f.Def.Label, f.Value().InProse()))
		default:
			items = append(items, lang.F("%s的%s（%s）", "%[2]s of %[1]s (%[3]s)", f.Scope.Name, f.Def.Label, f.Value().InProse()))
		}
	}
	return lang.Join(items, lang.T("、", "; "))
}
