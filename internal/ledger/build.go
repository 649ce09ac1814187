package ledger

import (
	"cmp"
	"maps"
	"slices"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/snapshot"
	"nianxin/internal/engine/yearfile"
)

// builder is a Ledger in the making.
type builder struct {
	*Ledger
	problems diag.List

	now     int                 // the year being posted
	file    *yearfile.File      // of that year; nil if it has none
	posted  map[int]*postedYear // the years posted so far
	all     []*Person           // in order of appearance
	serving []*Person           // in the latest year that has results

	lastResults *postedYear           // that year
	restated    snapshot.Restatements // those posted so far
	misconduct  []misconduct          // whose term has not ended

	fallingDue map[int][]*Item // by the year in which they fall due
	excess     []*Item         // paid in advance beyond what was earned, and not yet back
	deposits   []*Item         // held, and yet to be returned by themselves
	awaiting   []*Restatement  // of years whose term has not ended
	decided    map[entryKey]diag.Pos

	rejections  []Rejection
	paidThrough int // the last year that assumes even rejected pay to have been paid, or 0

	lastInFormat1 int                    // the latest year that is sealed in format 1, or 0
	beforePayment map[*yearfile.Row]bool // the events that come before this year's payment
}

// Build returns the ledger as at the last of a company's years, which are in
// order. A fault that lies in no file is reported against dir.
func Build(dir string, approved []*snapshot.Year, rejections []Rejection) (*Ledger, error) {
	return build(dir, approved, rejections, 0)
}

func build(dir string, approved []*snapshot.Year, rejections []Rejection, paidThrough int) (*Ledger, error) {
	last := approved[len(approved)-1]
	b := &builder{
		Ledger: &Ledger{
			Format: 1, Company: last.File.Company.Value("company.name").Text, Year: last.File.Year, First: approved[0].File.Year,
			Sealed: []int{}, Missing: []int{}, Events: []*Event{}, Restatements: []*Restatement{}, byID: map[string]*Person{},
		},
		posted: map[int]*postedYear{}, fallingDue: map[int][]*Item{}, decided: map[entryKey]diag.Pos{},
		rejections: rejections, paidThrough: paidThrough,
	}
	years := map[int]*snapshot.Year{}
	for _, y := range approved {
		years[y.File.Year] = y
		b.problems.Take(y.RestatementFaults)
		if y.SealedFormat == 1 {
			b.lastInFormat1 = y.File.Year
		}
	}
	// Posting stops at a faulty year, since later ones would only be wrong because of it.
	for b.now = b.First; b.now <= b.Year && len(b.problems) == 0; b.now++ {
		b.post(years[b.now])
		// A year may have been sealed before an earlier one's rejection was entered, and recover that pay.
		if y := years[b.now]; len(b.problems) > 0 && len(rejections) > 0 && y != nil && y.SealedFormat != 0 && paidThrough < b.now {
			return build(dir, approved, rejections, b.now)
		}
	}
	if len(b.problems) == 0 {
		b.now = b.Year
		b.refuseGaps(dir)
		b.remarkOnRestatements()
	}
	if len(b.problems) > 0 {
		return nil, b.problems.Err()
	}
	b.forfeitLeaversHeldPay()
	b.remarkOnMovedPay()
	b.close()
	b.remarkOnEarlyDates()
	b.remarkOnOtherYears()
	b.remarkOnOrder()
	b.remarkOnEarlyRepayments()
	b.remarkOnRises()
	b.remarkOnCeilings()
	b.remarkOnReversals()
	b.remarkOnTerms()
	b.remarkOnLeavers()
	b.remarkOnOverlaps()
	b.remarkOnStandards()
	b.remarkOnLossYear()
	b.remarkOnRejections()
	return b.Ledger, nil
}

// postedYear is a year that has been posted, and what later decisions have made of it.
type postedYear struct {
	*snapshot.Year                // as approved
	latest         *snapshot.Year // as last restated
	termEnd        *postedYear    // the last year of its term, once that has ended

	// Only the last year of a term has these.
	members    []*snapshot.Figures // with their latest incentives
	reassessed *pay.Result         // the calculation of those, unless they are the approved ones
	misconduct []misconduct        // that they allow for
}

// post enters one year. Decisions are taken when the year's payments have been
// made, except those that they stop, and may lead to more in the same year.
func (b *builder) post(y *snapshot.Year) {
	b.file = nil
	if y != nil {
		b.file = y.File
		if y.SealedFormat != 0 {
			b.Sealed = append(b.Sealed, b.now)
		}
	}
	for _, row := range b.rows("opening_balances") {
		b.open(row)
	}
	months := map[*Person]*Months{}
	if y == nil || y.TargetsOnly() {
		b.Missing = append(b.Missing, b.now)
		if b.now == b.Year {
			b.plan(y, months)
		}
	} else {
		b.lastResults = &postedYear{Year: y, latest: y, members: y.Figures.Rows["term.people"]}
		b.posted[b.now] = b.lastResults
		b.serving = nil
		for _, figures := range y.Figures.Rows["people"] {
			p := b.person(figures.ID, figures.Name)
			months[p] = b.earn(p, figures)
			b.serving = append(b.serving, p)
			if departs(figures) {
				p.leftIn = b.now
			}
		}
		b.endTerm(b.posted[b.now])
	}

	b.enterRejections()
	b.enterApprovals(b.now)
	recorded := b.recordPayments()
	waiting := b.assumePayments(b.delayedByEvents())
	b.takeDecisions(y)
	b.convertHeld()
	b.returnDeposits()
	b.forfeitForMisconduct()
	b.finishPayments(recorded, waiting)

	for _, row := range b.rows("repayments") {
		b.recordRepayment(row, months)
	}
	b.assumeReturns(months)
	b.enterApprovals(b.now + 1)
	if b.now == b.Year {
		for p, table := range months {
			p.Months = table.totalled()
		}
	}
}

// refuseGaps reports each earlier year whose pay would otherwise count as nothing.
func (b *builder) refuseGaps(dir string) {
	for _, year := range b.Missing {
		if year < b.Year && !slices.ContainsFunc(b.all, func(p *Person) bool { return p.accounts[year] != nil }) {
			b.problems.Add(diag.Pos{File: dir}, "missing-year", lang.F("缺少%d年的考核结果，台账无法连续记账", "there are no results for %d, so the ledger cannot be carried through it", year),
				lang.F("请放入%d年的年度文件或封存记录；没有的，请在以后年度文件的 opening_balances 下填写该年的薪酬。",
					"Put the file or the sealed record of %d in the folder, or state that year's pay under opening_balances in a later year's file.", year))
		}
	}
}

func (b *builder) rows(list string) []*yearfile.Row {
	if b.file == nil {
		return nil
	}
	return b.file.Company.Rows(list)
}

// person returns the person with that id, adding them if need be, under their latest name.
func (b *builder) person(id string, name lang.Text) *Person {
	p := b.Person(id)
	if p == nil {
		p = &Person{ID: id, Accounts: []*Account{}, Payments: []Payment{}, accounts: map[int]*Account{}}
		b.byID[fold(id)] = p
		b.all = append(b.all, p)
	}
	p.Name = cmp.Or(name, p.Name)
	return p
}

// account returns the person's account for a year, which it opens if need be.
func (b *builder) account(p *Person, year int) *Account {
	a := p.accounts[year]
	if a == nil {
		a = &Account{Year: year, Items: []*Item{}, person: p, policy: b.file.Policy, uncovered: map[Kind]exact.Fen{}}
		if y := b.posted[year]; y != nil {
			a.policy = y.File.Policy
		}
		p.accounts[year] = a
		p.Accounts = append(p.Accounts, a)
	}
	return a
}

// add enters a new item with all its money in one state. One of no amount is
// returned, but not entered.
func (b *builder) add(a *Account, kind Kind, due int, amount exact.Fen, state State) *Item {
	item := &Item{Kind: kind, Label: a.label(kind), Due: due, Amount: amount, account: a}
	*item.States.at(state) = amount
	if amount == 0 {
		return item
	}
	a.Items = append(a.Items, item)
	a.lastChanged = b.now
	switch {
	case kind == Held && a.policy.HeldReturn.ByItself():
		b.deposits = append(b.deposits, item)
	case kind == Held:
		a.person.held = append(a.person.held, item)
	case kind == ExcessBasic || kind == ExcessPrepaid:
		b.excess = append(b.excess, item)
	case state == NotYetDue:
		b.fallingDue[due] = append(b.fallingDue[due], item)
	}
	return item
}

// findAccount returns the account that a row names by its person and year, or reports why not.
func (b *builder) findAccount(row *yearfile.Row) *Account {
	id, year := field(row, "person"), field(row, "year")
	p := b.findPerson(id.Value.Word, id.Pos)
	if p == nil {
		return nil
	}
	a := p.accounts[year.Value.Int()]
	if a == nil {
		b.problems.Add(year.Pos, "unknown-year", lang.F("台账中没有%s%d年度的薪酬", "the ledger has no pay of %s for %d", p.Name, year.Value.Int()),
			lang.T("year 是薪酬的所属年度，不晚于本年。没有该年文件的，请在 opening_balances 下填写期初余额。",
				"year is the year that the pay was earned for, and no later than this one. If that year has no file, state its pay under opening_balances."))
		return nil
	}
	a.lastChanged = b.now
	return a
}

func (b *builder) findPerson(id string, pos diag.Pos) *Person {
	p := b.Person(id)
	if p == nil {
		b.problems.Add(pos, "unknown-person", lang.F("台账中没有编号为 %s 的人员", "the ledger has nobody with the id %s", id),
			policy.Suggest(id, slices.Sorted(maps.Keys(b.byID))))
	}
	return p
}
