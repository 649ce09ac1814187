package year

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"time"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
	"nianxin/internal/ledger"
	"nianxin/internal/render/compose"
)

// Notice is what one executive's statement says besides their amounts.
type Notice struct {
	Date compose.Value // a blank if the file has none, which the statement then does without

	// Standing is how far their pay had been decided by that date: "board" or
	// "shareholders" if that body had given the last approval, "awaits_shareholders"
	// if the board had sent it on, "rejected" by the board, "refused" by the
	// shareholders, and otherwise "pending".
	Standing string

	// ChangedSince says that a later decision has changed the amounts which that body approved.
	ChangedSince bool

	FromHeld Amount // of the tenure incentive, what the term's years already count as performance pay
	Stopped  Amount // of their pay for any year

	Reasons []Clause // the policy's, for pay that it withholds, caps or cuts
	OnTerm  bool     // one of those is about the tenure incentive
	Penalty Amount   // what it withholds of performance pay, where it has no sentence for that

	// What they must give back. The policy may take some of it from next year's basic pay, if they stay.
	FromBasic, ToRepay Amount
	Debts              []Coming // what makes up ToRepay
	Repaid             Amount   // what they gave back during the year

	ObjectBy *Objection // nil if neither the policy nor the file sets a day
}

// NoticeTo returns the notice for one of the year's people.
func (y *Year) NoticeTo(p *Person) *Notice {
	date := statementDate(y.scope)
	n := &Notice{Date: fact(date), Standing: y.standingOf(p, date), FromHeld: y.fromHeld(p)}
	n.Stopped = exact.BlankIfZero(y.accountOf(p).States.Stopped)
	y.addReasons(n, p)
	if step, approved := map[string]SeasonStep{boardBody: AtBoard, shareholdersBody: AtShareholders}[n.Standing]; approved {
		n.ChangedSince = p.differsFrom(y.AsAt(step).Person(p.ID).Pay)
	}
	if s := p.scope; n.Reasons == nil {
		due := s.Fen(policy.PerformanceBeforePenalties) + s.Fen(policy.StatedPerformance) - s.Fen(policy.Deduction)
		n.Penalty = exact.BlankIfZero(max(0, due-s.Fen(policy.Performance)))
	}
	if day := y.scope.Figure("statement.object_by"); day.Known() {
		n.ObjectBy = &Objection{Deadline: fact(day)}
	} else if p.Eligible() || p.Served() && p.scope.Yes(policy.Covered) { // The policy's deadline binds nobody else.
		n.ObjectBy = y.Objection()
	}
	y.addDebts(n, p)
	return n
}

// AdjustmentTo returns the notice for one of the Adjusted: its date, and what they must give back.
func (y *Year) AdjustmentTo(p *Person) *Notice {
	n := &Notice{Date: fact(statementDate(y.scope))}
	y.addDebts(n, p)
	return n
}

// Adjusted returns everyone whose pay one of this year's decisions changes. Of
// those who left before the year, only the id and the name are known.
func (y *Year) Adjusted() (people People) {
	if !y.HasLedger() {
		return nil
	}
	for _, account := range y.ledger.People {
		p := cmp.Or(y.Person(account.ID), &Person{ID: account.ID, Name: account.Name, Former: true})
		if !y.DecisionsAbout(p).IsZero() {
			people = append(people, p)
		}
	}
	return people
}

func (y *Year) addDebts(n *Notice, p *Person) {
	n.Repaid = exact.BlankIfZero(y.accountOf(p).In(y.Year).Paid.Returned)
	for _, a := range y.accountOf(p).Accounts {
		for _, item := range a.Items {
			owed := exact.BlankIfZero(item.States.OwedBack)
			switch {
			case owed.IsZero():
			case item.OutOfBasic() && p.staysThrough(y.NextYear):
				n.FromBasic = exact.Sum(n.FromBasic, owed)
			default:
				n.ToRepay = exact.Sum(n.ToRepay, owed)
				debt := y.coming(item, a.Year, owed.Fen())
				if item.OutOfBasic() && !p.Former { // Their last months' pay is not in this year's file.
					debt.Label = lang.F("%s（从%d年基本年薪中扣回的部分，无需再退）", "%s (you need not repay any part that is taken from your basic pay in %d)", debt.Label, y.NextYear)
				}
				n.Debts = append(n.Debts, debt)
			}
		}
	}
}

// staysThrough reports whether, as far as the file says, a person has a post with basic pay at the end of a year.
func (p *Person) staysThrough(year int) bool {
	end := time.Date(year, time.December, 31, 0, 0, 0, 0, time.UTC)
	return !p.Former && slices.ContainsFunc(p.career, func(post Post) bool { return post.heldOn(end) && !post.hasClass(policy.Class.Outside) })
}

// statementDate returns the figure that dates the statements, which may be unknown.
func statementDate(company *pay.Scope) *pay.Figure {
	if date := company.Figure("statement.date"); date.Known() {
		return date
	}
	return company.Figure("procedure.feedback.date")
}

// objectionRemarks reports statements that are dated after the last day to object to them.
func objectionRemarks(r *pay.Result) []pay.Remark {
	date, deadline := r.Company.Figure("statement.date"), r.Company.Figure("statement.object_by")
	if !deadline.Known() {
		deadline = r.Company.Figure(policy.ObjectionDeadline)
	}
	if !date.Known() || !deadline.Known() || !date.Value().Time().After(deadline.Value().Time()) {
		return nil
	}
	const id = "objection-before-the-statement"
	check := &policy.Check{Key: id, ID: id, Severity: policy.Explain, Label: lang.T("异议期限不早于通知书的日期", "The last day to object is not before the statements")}
	return []pay.Remark{{Check: check, Pos: date.Pos(), Message: lang.F(
		"通知书的日期为%s，其所载的异议期限%s已过。请在 statement.object_by 填写新的期限，或答复说明。",
		"The statements are dated %s, after their last day to object, %s. Enter a new one as statement.object_by, or give the reason.", date.Value().Display(), deadline.Value().Display())}}
}

// statementRemarks names the events of which the statements, being dated earlier, tell nobody.
func statementRemarks(r *pay.Result, l *ledger.Ledger) (remarks []pay.Remark) {
	date := statementDate(r.Company)
	if !date.Known() {
		return nil
	}
	const id = "decided-after-the-statement"
	check := &policy.Check{Key: id, ID: id, Severity: policy.Note, Label: lang.T("通知书列明本年的各项决定", "The statements tell of the year's decisions")}
	for _, e := range l.Events {
		if e.Decided == r.Year && !e.ByPolicy && e.Date > date.Value().Time().Format(time.DateOnly) {
			remarks = append(remarks, pay.Remark{Check: check, Person: e.Person, Name: e.Name, Pos: date.Pos(), Message: lang.F(
				"通知书的日期为%s，未反映%s的决定。如需重新出具，请在 statement.date 填写新的日期。",
				"The statement is dated %s, and so leaves out the decision of %s. To issue it again, enter the new day as statement.date.", date.Value().Display(), e.When)})
		}
	}
	return remarks
}

func (y *Year) standingOf(p *Person, date *pay.Figure) string {
	hadMet := func(body string) bool {
		met := y.scope.Figure("procedure." + body + ".date")
		return met.Known() && (!date.Known() || !met.Value().Time().After(date.Value().Time()))
	}
	p = y.Person(p.ID) // as the votes have them
	i := slices.IndexFunc(y.Matters(), func(m *Matter) bool { return m.All.has(p) })
	if i < 0 || !hadMet(boardBody) {
		return "pending"
	}
	m := y.Matters()[i]
	if !hadMet(shareholdersBody) {
		return m.standingOf(p, "")
	}
	return m.standingOf(p, m.Shareholders.on(p))
}

// standingOf is a person's Standing after the board's vote, and any of the shareholders.
func (m *Matter) standingOf(p *Person, shareholders Result) string {
	switch board := m.Board.on(p); {
	case board == Rejected:
		return "rejected"
	case board == Passed && !m.OfDirectors():
		return boardBody
	case shareholders == Passed:
		return shareholdersBody
	case shareholders == Rejected:
		return "refused"
	case shareholders == "" && (board == Passed || board == Referred):
		return "awaits_shareholders"
	}
	return "pending"
}

func (y *Year) addReasons(n *Notice, p *Person) {
	for _, clause := range y.result.Policy.Papers.Withheld {
		for _, s := range (People{p}).scopes() {
			if s.Level != clause.Per {
				continue
			}
			for _, reason := range y.say(s, clause) {
				if strings.HasPrefix(reason.Article.ZH, "附") { // A statement has an annex of its own.
					reason.Article = y.cite(reason.Article)
				}
				n.Reasons = append(n.Reasons, reason)
				n.OnTerm = n.OnTerm || s == p.member
			}
		}
	}
}

// Coming is a sum that is still to be paid, to someone or by them.
type Coming struct {
	Kind    ledger.Kind
	Label   lang.Text
	Awaits  lang.Text // when it is to be paid, if it has no Year
	For     int       // the year for which it was earned
	Period  lang.Text // that year, or the term if it is the incentive for the one that ends now
	Year    int       // in which it is to be paid; 0 if it waits for the end of the term
	Stopped bool
	Amount  exact.Fen

	Unapproved bool // it is of an earlier year, and was voted down
}

func (y *Year) coming(item *ledger.Item, earned int, amount exact.Fen) Coming {
	c := Coming{Kind: item.Kind, Label: item.Label, Awaits: item.Awaits(), For: earned, Period: lang.Same(strconv.Itoa(earned)), Amount: amount}
	if from := y.scope.Figure("term.from"); item.Kind == ledger.TermIncentive && earned == y.Year && from.Known() {
		c.Period = lang.F("%d—%d", "%d–%d", from.Value().Int(), earned)
	}
	return c
}

// DueNextYear adds up what of ToCome is to be paid in the coming year.
func (y *Year) DueNextYear(p *Person) (due exact.Fen) {
	for _, c := range y.ToCome(p) {
		if c.Year == y.NextYear {
			due += c.Amount
		}
	}
	return due
}

// ToCome returns all that the ledger has yet to pay a person, the soonest first.
func (y *Year) ToCome(p *Person) []Coming {
	var dated, undated, stopped []Coming
	for _, a := range y.accountOf(p).Accounts {
		for _, item := range a.Items {
			switch unpaid := y.coming(item, a.Year, item.States.Unpaid()-item.States.Stopped); {
			case unpaid.Amount == 0:
			case a.Rejected && a.Year < y.Year: // The Standing speaks for this year's, as of the statement's date.
				unpaid.Unapproved = true
				stopped = append(stopped, unpaid)
			case item.Due == 0:
				undated = append(undated, unpaid)
			default:
				unpaid.Year = max(item.Due, y.NextYear)
				dated = append(dated, unpaid)
			}
			if item.States.Stopped != 0 {
				held := y.coming(item, a.Year, item.States.Stopped)
				held.Stopped = true
				stopped = append(stopped, held)
			}
		}
	}
	slices.SortStableFunc(dated, func(a, b Coming) int { return cmp.Or(a.Year-b.Year, b.For-a.For) })
	return slices.Concat(dated, undated, stopped)
}
