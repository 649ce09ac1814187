package ledger

import (
	"math/big"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
)

// Event is a decision about pay that has been approved.
type Event struct {
	Person string    `json:"person"`
	Name   lang.Text `json:"name"`
	For    int       `json:"for_year"` // the earning year
	Action Action    `json:"action"`
	Kind   Kind      `json:"kind"`            // Instalment stands for all performance pay
	Label  lang.Text `json:"-"`               // of the kind, as the policy names it
	Share  string    `json:"share,omitempty"` // such as 30%, if it was decided as one
	Amount exact.Fen `json:"amount"`
	Held   exact.Fen `json:"held,omitempty"` // the part of the amount that is held pay
	Authority
	Taken

	Repaid exact.Fen `json:"repaid,omitempty"` // what came back in the year of the decision

	// ByPolicy marks what the policy itself takes, as a consequence of the decision.
	ByPolicy bool `json:"by_policy,omitempty"`

	// PaidBefore is what a stop or a cut left alone, because it fell due in the
	// year of the decision and is assumed to have been paid by then.
	PaidBefore exact.Fen `json:"assumed_paid_before,omitempty"`

	falseAccounts bool // that is its ground

	// The rest is known only of an event that was decided as a share.
	ShareOf exact.Fen `json:"-"` // the amount that the share is of
	Basis   Basis     `json:"-"` // what that amount is: unpaid, unstopped, stopped, paid or whole
	Due     int       `json:"-"` // the year of the one instalment that the share is of, or 0

	sharePos diag.Pos
	rate     *big.Rat
	moved    movedPay
}

// Basis says which money of an item a share is of.
type Basis string

// The bases.
const (
	OfUnpaid    Basis = "unpaid"
	OfUnstopped Basis = "unstopped" // unpaid, less what was stopped already
	OfStopped   Basis = "stopped"
	OfPaid      Basis = "paid"
	OfWhole     Basis = "whole" // paid or not
)

// HeldInIncentive is the held pay that a share leaves out, because it has gone into a tenure incentive.
func (e *Event) HeldInIncentive() exact.Fen { return e.movedInto(TermIncentive) }

// HeldReturned is the held pay that a share leaves out, because it has been returned.
func (e *Event) HeldReturned() exact.Fen { return e.movedInto(Held) }

func (e *Event) movedInto(kind Kind) exact.Fen {
	if e.moved.kind != kind {
		return 0
	}
	return e.moved.amount
}

// Share is how an event's share came to its amount.
type Share struct {
	Base, Amount exact.Fen
	Rate         string
}

// Shares returns the shares that events were given as, by where each is entered.
func Shares(l *Ledger) map[diag.Pos]Share {
	shares := map[diag.Pos]Share{}
	for _, e := range l.Events {
		if e.ShareOf != 0 {
			shares[e.sharePos] = Share{e.ShareOf, e.Amount, e.Share}
		}
	}
	return shares
}

// Taken says how an amount was taken from a person.
type Taken struct {
	Forfeited exact.Fen `json:"forfeited"` // out of what was unpaid
	OwedBack  exact.Fen `json:"owed_back"` // out of what was paid
	Surcharge exact.Fen `json:"surcharge"` // on top, where the policy recovers an overpayment more than once
}

// Action is what an event does.
type Action string

// The actions.
const (
	Stop    Action = "stop"
	Release Action = "release"
	Cut     Action = "cut"
	Recover Action = "recover"
)

// Label names the action.
func (a Action) Label() lang.Text { return actionLabels[a] }

var actionLabels = map[Action]lang.Text{
	Stop: lang.T("止付", "Stop"), Release: lang.T("解除止付", "Release"), Cut: lang.T("扣减", "Cut"), Recover: lang.T("追回", "Recover"),
}

// Item is the event's Kind, by the name that templates use. It is "further" for
// any pay item of a policy's own, which Label then names.
func (e *Event) Item() string {
	if e.Kind.isFurther() {
		return "further"
	}
	return string(e.Kind)
}
