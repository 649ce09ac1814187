package ledger

import (
	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/policy"
)

// Account is one person's pay for one earning year.
type Account struct {
	Year    int     `json:"year"`
	Items   []*Item `json:"items"`
	States  States  `json:"states"`
	Opening bool    `json:"opening,omitempty"` // stated as opening balances, so only part of that year's pay
	Closed  bool    `json:"closed"`            // nothing is outstanding, and nothing changed in the ledger's year

	// Rejected says that the board or the shareholders voted this pay down, and that no later approval is recorded.
	Rejected bool `json:"rejected,omitempty"`

	person          *Person
	policy          *policy.Policy // under which it was earned
	earned          Earned
	held            exact.Fen // in a term's last year, all that was held over the term, as last restated
	heldKept        exact.Fen // the part of that held pay which was still payable when the term ended
	heldRestated    exact.Fen // what restatements have added to this year's held pay since its term ended
	forShareholders bool      // only they can approve it after a rejection
	approvedIn      int       // the year whose file records its approval after a rejection
	lastChanged     int       // the last year in which anything happened to it

	heldInto  *Account  // whose term incentive this year's held pay went into
	split     heldSplit // of this year's held pay, once its term has ended
	termSplit heldSplit // in a term's last year, of all that the incentive was last divided by

	// uncovered is the part of a restated fall that could not be taken, because
	// earlier decisions had already taken that pay.
	uncovered map[Kind]exact.Fen
}

// Item is a sum that is paid at one time. Its states add up to its amount.
type Item struct {
	Kind     Kind      `json:"kind"`
	Label    lang.Text `json:"label"`
	Due      int       `json:"due,omitempty"`      // the year; 0 for held pay and for debts that have no date
	Restated int       `json:"restated,omitempty"` // the year of the restatement that added it
	Amount   exact.Fen `json:"amount"`
	States   States    `json:"states"`
	Assumed  bool      `json:"assumed"` // its payment or return follows the schedule, and no file records it

	// PaidLate is what was paid after the year Due, as what was stopped and released may be.
	PaidLate []AmountDue `json:"paid_late,omitempty"`

	account           *Account
	claims            []claim   // what decisions have made owed back, in order
	recorded          int       // the last year whose file records its payment or return, in place of the schedule
	waiting           bool      // it falls due in the year being posted, and an event comes first
	cutByEvents       exact.Fen // the part of Forfeited that events took
	recoveredByEvents exact.Fen // the part of OwedBack and Recovered that events took
	heldLost          exact.Fen // of held pay whose term has ended, what had been forfeited by then
	takenLater        exact.Fen // the part of Forfeited that was decided after the ledger's year
	addedLater        bool      // the restatement that added it is dated after the ledger's year
}

// UnpaidAtYearEnd is what was unpaid on the last day of the ledger's year, before the decisions that are dated later.
func (item *Item) UnpaidAtYearEnd() exact.Fen {
	if item.addedLater {
		return 0
	}
	return item.States.Unpaid() + item.takenLater
}

// Withheld is the part of the item that has been cut, recovered or forfeited.
// Held pay that a term incentive merely falls short of is not, since the
// incentive's own amount shows that.
func (item *Item) Withheld() exact.Fen {
	if item.Kind == Held && item.States.Converted > 0 {
		return item.heldLost
	}
	return item.States.Forfeited + item.States.OwedBack + item.States.Recovered
}

// Kind says what an item is.
type Kind string

// The kinds of item. The last three are debts to the company, and not pay.
const (
	Basic           Kind = "basic"
	BasicSettlement Kind = "basic_settlement"
	Allowance       Kind = "allowance"
	Prepaid         Kind = "prepaid"    // as far as the first instalment covers it
	Instalment      Kind = "instalment" // the first is net of what was prepaid
	Held            Kind = "held"
	Award           Kind = "award"
	TermIncentive   Kind = "term_incentive"
	ExcessBasic     Kind = "excess_basic"
	ExcessPrepaid   Kind = "excess_prepaid"
	Surcharge       Kind = "surcharge" // what a policy recovers beyond an overpayment itself
)

// IsPay reports whether the kind is something earned.
func (k Kind) IsPay() bool { return k != ExcessBasic && k != ExcessPrepaid && k != Surcharge }

// Label names the kind.
func (k Kind) Label() lang.Text { return kindLabels[k] }

var kindLabels = map[Kind]lang.Text{
	Basic:           lang.T("基本年薪", "Basic pay"),
	BasicSettlement: lang.T("基本年薪清算补发", "Balance of basic pay"),
	Allowance:       lang.T("津贴", "Allowance"),
	Prepaid:         lang.T("预发绩效", "Prepaid"),
	Instalment:      lang.T("绩效年薪", "Performance pay"),
	Held:            lang.T("留待任期兑现", "Held until the term ends"),
	Award:           lang.T("专项奖励", "Award"),
	TermIncentive:   lang.T("任期激励", "Tenure incentive"),
	ExcessBasic:     lang.T("多发的基本年薪", "Excess basic pay"),
	ExcessPrepaid:   lang.T("多预发的绩效", "Excess prepayment"),
	Surcharge:       lang.T("加倍扣罚", "Penalty for overpayment"),
}

// State says where money is.
type State string

// The states.
const (
	Paid       State = "paid"        // and kept
	Due        State = "due"         // payable in the coming year, or overdue
	NotYetDue  State = "not_yet_due" // payable later, or held
	Stopped    State = "stopped"     // until it is released or cut
	Unapproved State = "unapproved"  // unpaid, and voted down
	Forfeited  State = "forfeited"
	OwedBack   State = "owed_back"
	Recovered  State = "recovered"
	Converted  State = "converted" // held pay that is now counted in a term incentive
)

// AllStates lists the states in the order of a table's columns.
func AllStates() []State {
	return []State{Paid, Due, NotYetDue, Unapproved, Stopped, Forfeited, OwedBack, Recovered, Converted}
}

// Label names the state.
func (s State) Label() lang.Text { return stateLabels[s] }

var stateLabels = map[State]lang.Text{
	Paid:       lang.T("已付", "Paid"),
	Due:        lang.T("应付", "Due"),
	NotYetDue:  lang.T("未到期", "Not yet due"),
	Stopped:    lang.T("止付", "Stopped"),
	Unapproved: lang.T("未获批准", "Not approved"),
	Forfeited:  lang.T("扣发", "Forfeited"),
	OwedBack:   lang.T("应退回", "Owed back"),
	Recovered:  lang.T("已追回", "Recovered"),
	Converted:  lang.T("转入任期激励", "Into tenure incentive"),
}

// States is an amount by state.
type States struct {
	Paid      exact.Fen `json:"paid"`
	Due       exact.Fen `json:"due"`
	NotYetDue exact.Fen `json:"not_yet_due"`
	Stopped   exact.Fen `json:"stopped"`
	Forfeited exact.Fen `json:"forfeited"`
	OwedBack  exact.Fen `json:"owed_back"`
	Recovered exact.Fen `json:"recovered"`
	Converted exact.Fen `json:"converted"`

	Unapproved exact.Fen `json:"unapproved,omitempty"`
}

// In returns the amount in one state.
func (s States) In(state State) exact.Fen { return *s.at(state) }

// Total counts all the money once: Converted is left to the term incentive.
func (s States) Total() exact.Fen {
	return s.Paid + s.Unpaid() + s.Forfeited + s.OwedBack + s.Recovered
}

// Unpaid is what may still be paid.
func (s States) Unpaid() exact.Fen { return s.Due + s.NotYetDue + s.Unapproved + s.Stopped }

// Settled reports whether nothing is outstanding either way.
func (s States) Settled() bool { return s.Unpaid() == 0 && s.OwedBack == 0 }

func (s *States) at(state State) *exact.Fen {
	switch state {
	case Paid:
		return &s.Paid
	case Due:
		return &s.Due
	case NotYetDue:
		return &s.NotYetDue
	case Unapproved:
		return &s.Unapproved
	case Stopped:
		return &s.Stopped
	case Forfeited:
		return &s.Forfeited
	case OwedBack:
		return &s.OwedBack
	case Recovered:
		return &s.Recovered
	}
	return &s.Converted
}

// Add adds the amounts of other, state by state.
func (s *States) Add(other States) {
	for _, state := range AllStates() {
		*s.at(state) += other.In(state)
	}
}
