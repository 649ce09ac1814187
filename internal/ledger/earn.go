package ledger

import (
	"slices"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/snapshot"
)

// earn enters a person's pay for the year, and returns what was paid month by month.
func (b *builder) earn(p *Person, figures *snapshot.Figures) *Months {
	parts, held, schedule := partsOf(figures, b.file.Policy), figures.Fen(policy.Held), scheduleOf(figures)
	if !b.accountable(p, figures, b.file.Policy) {
		return &Months{}
	}
	a, next := b.account(p, b.now), b.now+1
	a.earned.Parts = parts

	// The settlement is trusted over the prepayment, since a policy may settle
	// against something else, such as all that its predecessor paid.
	basicPaid := parts.Basic - figures.Fen(policy.BasicSettlement)
	prepaid := schedule[0] - figures.Fen(policy.Settlement)
	if prepaid < 0 {
		basicPaid, prepaid = basicPaid+prepaid, 0
	}
	basicAssumed := figures.Value("person.basic_paid").Num == nil
	if !basicAssumed {
		basicPaid = figures.Fen("person.basic_paid")
	}
	if basicPaid < 0 {
		b.unaccountable(p)
		return &Months{}
	}
	stated := figures.Value("person.prepaid").Kind != ""
	assumed := !stated && prepaid == figures.Fen(policy.Prepaid) && prepaid == prepaidByRule(figures)

	advance := func(kind Kind, amount exact.Fen, state State, assumed bool) {
		item := b.add(a, kind, b.now, amount, state)
		b.notePayment(item, amount, assumed)
		if state == OwedBack {
			item.Due, item.Assumed = next, false
		}
	}
	advance(Basic, min(basicPaid, parts.Basic), Paid, basicAssumed)
	advance(ExcessBasic, max(0, basicPaid-parts.Basic), OwedBack, basicAssumed)
	b.add(a, BasicSettlement, next, max(0, parts.Basic-basicPaid), NotYetDue)
	advance(Allowance, parts.Allowance, Paid, true)
	advance(Prepaid, min(prepaid, schedule[0]), Paid, assumed)
	advance(ExcessPrepaid, max(0, prepaid-schedule[0]), OwedBack, assumed)
	for i, amount := range schedule {
		label := a.policy.Names.In(lang.F("绩效年薪第%d期", "Instalment %d", i+1))
		if len(schedule) == 1 {
			label = a.label(Instalment)
		}
		if i == 0 && prepaid > 0 {
			amount = max(0, amount-prepaid)
			label = lang.F("%s（扣除预发）", "%s, less prepaid", label)
		}
		b.add(a, Instalment, next+i, amount, NotYetDue).Label = label
	}
	b.add(a, Held, 0, held, NotYetDue)
	b.add(a, Award, next, parts.Award, NotYetDue)
	for _, item := range a.policy.PayItems {
		if item.InYear {
			advance(Kind(item.Name), figures.Fen(item.Name), Paid, true)
		} else {
			b.addInstalments(a, Kind(item.Name), instalmentsOf(figures.Fen(item.Name), item.Shares))
		}
	}
	return monthsOf(figures, basicPaid, prepaid, a.policy.Recovery.AllowanceEvery)
}

// prepaidByRule is what a person's posts prepay. Any other prepayment comes from something that was entered.
func prepaidByRule(person *snapshot.Figures) exact.Fen {
	total := exact.Int(0)
	for _, post := range person.List(policy.Posts) {
		total = exact.Add(total, post.Num(policy.PostPrepayment))
	}
	return exact.ToFen(total)
}

func partsOf(person *snapshot.Figures, p *policy.Policy) Parts {
	var further exact.Fen
	for _, item := range p.PayItems {
		further += person.Fen(item.Name)
	}
	return Parts{
		Basic: person.Fen(policy.Basic), Performance: person.Fen(policy.Performance),
		Allowance: person.Fen(policy.Allowance), Award: person.Fen(policy.Award), Further: further,
	}
}

// scheduleOf returns a person's instalments, of which there is at least one.
func scheduleOf(person *snapshot.Figures) []exact.Fen {
	return amountsOf(person.List(policy.Instalments), policy.InstalmentAmount)
}

// termScheduleOf returns the instalments of a member's term incentive, likewise.
func termScheduleOf(member *snapshot.Figures) []exact.Fen {
	if rows := member.List(policy.TermInstalments); len(rows) > 0 {
		return amountsOf(rows, policy.TermInstalmentAmount)
	}
	return []exact.Fen{member.Fen(policy.TermIncentive)}
}

func amountsOf(rows []*snapshot.Figures, name string) []exact.Fen {
	schedule := make([]exact.Fen, max(1, len(rows)))
	for i, row := range rows {
		schedule[i] = row.Fen(name)
	}
	// A few fen, rounded up time and again, can leave the last instalment below zero.
	for i := len(schedule) - 1; i > 0 && schedule[i] < 0; i-- {
		schedule[i-1], schedule[i] = schedule[i-1]+schedule[i], 0
	}
	return schedule
}

// accountable reports whether a person's figures add up and none is negative,
// which a company's own policy might get wrong.
func (b *builder) accountable(p *Person, figures *snapshot.Figures, under *policy.Policy) bool {
	parts, held, schedule := partsOf(figures, under), figures.Fen(policy.Held), scheduleOf(figures)
	negative := func(item policy.PayItem) bool { return figures.Fen(item.Name) < 0 }
	if slices.ContainsFunc(under.PayItems, negative) || min(parts.Basic, parts.Allowance, parts.Award, held, schedule[0]) < 0 || sum(schedule)+held != parts.Performance {
		b.unaccountable(p)
		return false
	}
	return true
}

func (b *builder) unaccountable(p *Person) {
	b.problems.Add(b.file.Company.Pos, "unaccountable", lang.F("%s的薪酬无法入账", "the pay of %s cannot be entered in the ledger", p.Name),
		lang.T("请检查办法的规则：各项薪酬不得为负，各期兑现额与 held 之和应等于 performance。",
			"Check the policy's rules: no part of pay may be negative, and the instalments and held must add up to performance."))
}
