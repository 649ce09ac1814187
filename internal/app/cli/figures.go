package cli

import (
	"fmt"
	"slices"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/base/tty"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
)

func (a *app) printTitle(r *pay.Result) {
	a.print(lang.F("%s  %d年度  %s  金额单位：元", "%s, %d, under %s; amounts in yuan", r.Company.Name, r.Year, r.Policy.ID))
}

// printYear prints the figures that the policy reports, and the findings.
func (a *app) printYear(r *pay.Result) {
	a.printTitle(r)
	if r.TargetsOnly() {
		a.print(lang.F("本年度尚未考核（stage: %s），还没有可核定的薪酬。", "The year has not been assessed (stage: %s), so there is no pay to work out yet.", r.Company.Figure("stage").Value().Word))
		a.printFindings(r, r.Findings)
		return
	}
	company := tty.Table{Align: []tty.Align{tty.Left, tty.Right}}
	for _, f := range r.Company.Headlines() {
		company.Row(a.in(f.Def.Label), a.in(f.Value().Display()), a.in(f.Def.Article))
	}
	fmt.Fprint(a.stdout, "\n", company.String())
	a.printPeople(r, r.People())
	a.printPeople(r, r.Members())
	a.printWithheld(r)
	a.printFindings(r, r.Findings)
}

// printPeople prints a row per person, and a column for each reported figure
// that is not nothing for everyone.
func (a *app) printPeople(r *pay.Result, people []*pay.Scope) {
	if len(people) == 0 {
		return
	}
	columns := slices.DeleteFunc(people[0].Level.Reported(), func(d *policy.Def) bool {
		return !slices.ContainsFunc(people, func(p *pay.Scope) bool { return p.Figure(d.Name).Applies() })
	})
	table := tty.Table{Align: append([]tty.Align{tty.Left, tty.Left}, slices.Repeat([]tty.Align{tty.Right}, len(columns))...)}
	line := func(id, name string, cell func(*policy.Def) lang.Text) {
		cells := []string{id, name}
		for _, d := range columns {
			cells = append(cells, a.in(cell(d)))
		}
		table.Row(cells...)
	}
	line(a.t("编号", "Id"), a.t("姓名", "Name"), func(d *policy.Def) lang.Text { return d.Label })
	table.Rule()
	for _, p := range people {
		line(a.in(lang.Same(p.ID)), a.in(p.Name), func(d *policy.Def) lang.Text { return shown(r, p.Figure(d.Name)) })
	}
	table.Rule()
	line("", a.t("合计", "Total"), func(d *policy.Def) lang.Text {
		if d.Kind != formula.Money {
			return lang.Text{}
		}
		var total exact.Fen
		for _, p := range people {
			total += r.Payable(p.Figure(d.Name)).Amount().Fen()
		}
		return lang.Same(total.Grouped())
	})
	fmt.Fprint(a.stdout, "\n", table.String())
}

// printWithheld says how the amounts that were printed differ from those assessed.
func (a *app) printWithheld(r *pay.Result) {
	for _, s := range slices.Concat(r.People(), r.Members()) {
		for _, f := range s.Headlines() {
			if r.Withheld(f) != 0 {
				a.print(withheldLine(r, f))
			}
		}
	}
}

func withheldLine(r *pay.Result, f *pay.Figure) lang.Text {
	return lang.F("%s：%s核定为%s，按台账减除%s，应付%s。", "%s: %s was assessed as %s; the ledger withholds %s, which leaves %s.",
		f.Scope.Owner().Name, f.Def.Label, f.Value().Display(), r.Withheld(f).Grouped(), r.Payable(f).Display())
}

func shown(r *pay.Result, f *pay.Figure) lang.Text {
	if !f.Applies() {
		return lang.Same("-")
	}
	return r.Payable(f).Display()
}

// printComparison prints every reported figure that a trial changes, and the
// findings that appear or go.
func (a *app) printComparison(before, after *pay.Result) {
	a.printTitle(after)
	for _, s := range after.File.Settings {
		a.print(lang.F("测算：%s", "Trial: %s", s.Value.Pos.File))
	}
	table := tty.Table{Align: []tty.Align{tty.Left, tty.Left, tty.Right, tty.Right, tty.Right}}
	table.Row("", "", a.t("原值", "Before"), a.t("测算值", "After"), a.t("变动", "Change"))
	table.Rule()
	earlier, unchanged := map[string]*pay.Scope{}, 0
	for s := range before.Company.All() {
		earlier[s.Level.Name+" "+s.ID] = s
	}
	for _, s := range slices.Concat([]*pay.Scope{after.Company}, after.People(), after.Members()) {
		name := a.t("公司", "Company")
		if s.ID != "" {
			name = a.in(s.Name)
		}
		for _, d := range s.Level.Reported() {
			was, now := &pay.Figure{}, s.Figure(d.Name)
			if scope := earlier[s.Level.Name+" "+s.ID]; scope != nil {
				was = scope.Figure(d.Name)
			}
			if before.Payable(was).Equal(after.Payable(now)) {
				unchanged++
				continue
			}
			table.Row(name, a.in(d.Label), a.in(shown(before, was)), a.in(shown(after, now)), a.in(difference(before.Payable(was), after.Payable(now))))
			name = ""
		}
	}
	fmt.Fprint(a.stdout, "\n", table.String())
	a.print(lang.F("其余%d项数值不变。", "The other %d figures are unchanged.", unchanged))

	for _, change := range []struct {
		heading  lang.Text
		findings []*pay.Finding
	}{
		{lang.T("新出现的核查事项：", "Findings that appear:"), after.FindingsBeyond(before)},
		{lang.T("不再出现的核查事项：", "Findings that go:"), before.FindingsBeyond(after)},
	} {
		if len(change.findings) > 0 {
			fmt.Fprintln(a.stdout)
			a.print(change.heading)
		}
		for _, f := range change.findings {
			a.print(lang.F("  %s %s：%s", "  %s %s: %s", severityName(f), f.Check.ID, f.TextWithHint()))
		}
	}
}

func difference(was, now formula.Value) lang.Text {
	if was.Num == nil || now.Num == nil {
		return lang.Text{}
	}
	now.Num = exact.Sub(now.Num, was.Num)
	if now.Kind == formula.Date || now.Kind == formula.Month {
		now.Kind = formula.Count // of days
	}
	if now.Num.Sign() > 0 {
		return lang.F("+%s", "+%s", now.Display())
	}
	return now.Display()
}
