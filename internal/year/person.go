package year

import (
	"slices"
	"strings"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
)

// Person is someone in the year's file, or who served earlier in the term.
type Person struct {
	facts
	Pay
	ID       string
	Name     lang.Text
	Position lang.Text // the posts held in the year, in turn
	Posts    []Post    // held in the year
	Months   int       // paid in the year, wholly or in part; MonthsPaid is exact

	SpecialAward Amount // within performance pay, or as Award beside it
	Deduction    Amount // taken off for their own fault

	Manager, Director bool // held such a role in the year
	Reported          bool // held a role that the annual report lists: those, a supervisor or core technical staff
	Former            bool // held no post at the end of the year

	career     career // with the posts of other years
	group      string
	member     *pay.Scope // nil unless they served in a term that ends this year
	inTerm     bool
	eligible   bool
	lastMonths formula.Value
}

func (y *Year) newPerson(s *pay.Scope) *Person {
	p := &Person{facts: facts{s}, ID: s.ID, Name: s.Name, Months: s.Count(policy.Months)}
	p.takePosts(y)
	of := func(name string) Amount { return y.payable(s.Figure(name)) }
	p.Pay = Pay{
		Basic: of(policy.Basic), Performance: of(policy.Performance), Annual: of(policy.Annual),
		Award: of(policy.Award), Allowance: of(policy.Allowance), Items: y.amountsOf(s, y.items), Held: of(policy.Held),
		Prepaid: of(policy.Prepaid), Settlement: of(policy.Settlement), BasicSettlement: of(policy.BasicSettlement),
	}
	p.Total = linkedSum(p.ResultAnchor(), append([]Amount{p.Annual, p.Award, p.Allowance}, y.amountsOf(s, y.result.Policy.PayItems)...)...)
	for _, row := range s.Rows(policy.Instalments) {
		p.Instalments = append(p.Instalments, y.payable(row.Figure(policy.InstalmentAmount)))
	}
	p.Payable = exact.Sum(p.Instalments...)
	p.Deduction, p.SpecialAward = of(policy.Deduction), p.Award
	if p.Award.IsZero() {
		p.SpecialAward = of(policy.SpecialAward)
	}
	p.LastYear, p.lastMonths = y.lastYearOf(s)
	if p.likeLastYear() {
		p.Change = change(p.LastYear, p.Total)
	}
	return p
}

// lastYearOf returns a person's total pay last year, and the months that it was for.
func (y *Year) lastYearOf(s *pay.Scope) (Amount, formula.Value) {
	annual := s.Amount("person.last_year.annual")
	months := s.Figure("person.last_year.months").Value()
	record := y.result.History[y.LastYear]
	if record == nil || record.People[strings.ToLower(s.ID)] == nil {
		return annual, months
	}
	figures := record.People[strings.ToLower(s.ID)].Figures
	// A total alone may include contributions, and so is not like pay that is known by its parts.
	wasUnsplit := !figures[policy.Unsplit].Value().Amount().IsZero()
	if wasUnsplit && s.Fen(policy.Annual) != 0 || s.Fen(policy.Unsplit) != 0 && !annual.IsZero() {
		return Amount{}, formula.Value{}
	}
	if known, ok := figures[policy.Months]; ok {
		months = known.Value()
	}
	if figures[policy.TotalAlone].Value().Yes {
		months = formula.Value{}
	}
	total := exact.Sum(annual, figures[policy.Award].Value().Amount(), figures[policy.Allowance].Value().Amount())
	for _, item := range y.result.Policy.PayItems {
		total = exact.Sum(total, figures[item.Name].Value().Amount())
	}
	return y.lastYearPayable(s.ID, total), months
}

// MonthsPaid prints the months paid, which have a fraction under a policy that counts days.
// It is empty for someone who is Undated.
func (p *Person) MonthsPaid() lang.Text {
	if p.Undated() {
		return lang.Text{}
	}
	return p.scope.Figure(policy.Months).Value().InProse()
}

// Undated reports whether their pay is a total alone, for which no months are counted.
func (p *Person) Undated() bool { return p.scope.Yes(policy.TotalAlone) }

// likeLastYear reports whether they were paid for the same months in both years,
// and are not known to have changed their main role.
func (p *Person) likeLastYear() bool {
	return !p.Undated() && !p.changedRole() && p.lastMonths.Num != nil && p.lastMonths.Equal(p.scope.Figure(policy.Months).Value())
}

func (p *Person) changedRole() bool {
	unchanged := p.scope.Figure(policy.MainRoleUnchanged)
	return unchanged.Known() && !unchanged.Value().Yes
}

// Served reports whether the person held a post, or was paid, in the year.
func (p *Person) Served() bool { return len(p.Posts) > 0 || !p.Total.IsZero() }

// Executive reports whether they were paid for a post in the company, and not only an allowance.
func (p *Person) Executive() bool {
	return p.scope.Count(policy.ExecutiveMonths) > 0 && !p.unpaidForPosts()
}

// unpaidForPosts reports whether their pay, allowances apart, is known to be nothing,
// and not because any was taken away. So it is for someone whom a shareholder pays.
func (p *Person) unpaidForPosts() bool {
	moved := func(name string) bool { return p.scope.Fen(name) != 0 }
	return p.scope.Figure(policy.Annual).Known() && p.Total.Fen() == p.Allowance.Fen() && p.TermIncentive.IsZero() &&
		!slices.ContainsFunc([]string{policy.Annual, policy.Award, policy.Unsplit, policy.PerformanceStandard, policy.PerformanceBeforePenalties, policy.Deduction, policy.Prepaid, policy.BasicSettlement}, moved)
}

// InTerm reports whether they served in a term that ends this year, other than unpaid.
// Someone who left before the year counts only if the policy covered them, or they have an incentive.
func (p *Person) InTerm() bool { return p.inTerm }

// WithoutLinks is the person for a reader who does not have the calculation sheet.
func (p Person) WithoutLinks() *Person {
	p.Pay, p.Deduction, p.SpecialAward = p.Pay.Unlinked(), p.Deduction.Unlinked(), p.SpecialAward.Unlinked()
	return &p
}

// gatherPeople sorts everyone into their groups.
func (y *Year) gatherPeople() {
	y.items, y.byID = shownItems(y.result), map[string]*Person{}
	add := func(p *Person) {
		y.all = append(y.all, p)
		y.byID[strings.ToLower(p.ID)] = p
	}
	for _, s := range y.result.People() {
		add(y.newPerson(s))
	}
	for _, m := range y.result.Members() {
		if y.Person(m.ID) == nil {
			add(&Person{facts: facts{m}, ID: m.ID, Name: m.Name, Former: true, Pay: Pay{Items: make([]Amount, len(y.PayItems()))}})
		}
		p := y.Person(m.ID)
		if len(p.Posts) == 0 {
			p.recallRole(y.result)
		}
		p.member, p.TermIncentive = m, y.payable(m.Figure(policy.TermIncentive))
		p.TermInstalments = y.termInstalmentsOf(m)
		p.eligible = !p.TermIncentive.IsZero() || y.isEligible(m)
		p.inTerm = p.eligible || !y.result.NeverPaid(m) && (p.Served() || !y.result.NeverCovered(m))
	}
	group := func(key string) *Group {
		g := y.newGroup(key, y.all.where(func(p *Person) bool { return p.group == key }))
		g.keys = []string{key}
		return g
	}
	y.Everyone = y.newGroup(everyone, y.all)
	y.Managers, y.Directors, y.PartyOfficers = group(managers), group(directors), group(partyOfficers)
	y.Others = group(others)
}

// All returns everyone in the year's file, and then those who served only earlier in the term.
func (y *Year) All() People { return y.all }

// Person is nil for someone who is in neither the year nor its term.
func (y *Year) Person(id string) *Person { return y.byID[strings.ToLower(id)] }
