package ledger

import (
	"math/big"
	"slices"

	"nianxin/internal/base/exact"
)

// A balance is the money of one item that is in one state. While the ledger is being
// built, all that is payable is NotYetDue; Due is told apart at the end.
type balance struct {
	item  *Item
	state State
}

type balances []balance

// balancesOf lists the items' money state by state, each in the items' order,
// except that what was paid last comes back first.
func balancesOf(items []*Item, states ...State) balances {
	var all balances
	for _, state := range states {
		start := len(all)
		for _, item := range items {
			if item.States.In(state) > 0 {
				all = append(all, balance{item, state})
			}
		}
		if state == Paid {
			slices.Reverse(all[start:])
		}
	}
	return all
}

func (ps balances) amounts() []exact.Fen {
	amounts := make([]exact.Fen, len(ps))
	for i, p := range ps {
		amounts[i] = p.item.States.In(p.state)
	}
	return amounts
}

func (ps balances) total() exact.Fen { return sum(ps.amounts()) }

// inTurn divides an amount, as far as the balances cover it, by using up one after another.
func (ps balances) inTurn(amount exact.Fen) []exact.Fen {
	parts := ps.amounts()
	for i := range parts {
		parts[i] = min(parts[i], amount)
		amount -= parts[i]
	}
	return parts
}

// proRata divides an amount, which the balances can cover, by their sizes.
func (ps balances) proRata(amount exact.Fen) []exact.Fen { return apportion(amount, ps.amounts()) }

// byInstalment divides an amount, which the balances can cover, between instalments
// by their sizes, and within each in turn. A prepayment is part of the first, so
// none of it is asked back while the rest of that instalment is unpaid.
func (ps balances) byInstalment(amount exact.Fen) []exact.Fen {
	place := func(p balance) int { return max(0, p.item.Due-p.item.account.Year-1) }
	parts := ps.amounts()
	var sizes []exact.Fen
	for i, p := range ps {
		for len(sizes) <= place(p) {
			sizes = append(sizes, 0)
		}
		sizes[place(p)] += parts[i]
	}
	left := apportion(amount, sizes)
	for i, p := range ps {
		parts[i] = min(parts[i], left[place(p)])
		left[place(p)] -= parts[i]
	}
	return parts
}

// move is the one way in which money changes its state.
func (item *Item) move(amount exact.Fen, from, to State) {
	*item.States.at(from) -= amount
	*item.States.at(to) += amount
}

// takeBack removes each part from its balance: unpaid money is forfeited, and paid
// money is owed back under the decision of that number.
func (ps balances) takeBack(parts []exact.Fen, afterYearEnd bool, decision int) (forfeited, owed exact.Fen) {
	for i, p := range ps {
		if p.state == Paid {
			p.item.move(parts[i], Paid, OwedBack)
			p.item.claims = append(p.item.claims, claim{decision, parts[i]})
			owed += parts[i]
		} else {
			p.item.move(parts[i], p.state, Forfeited)
			forfeited += parts[i]
			if afterYearEnd {
				p.item.takenLater += parts[i]
			}
		}
	}
	return forfeited, owed
}

// apportion divides an amount by weights. It rounds the running total, so that,
// unlike a pool's shares, no part is ever more than a weight that covers it.
func apportion(amount exact.Fen, weights []exact.Fen) []exact.Fen {
	parts, whole := make([]exact.Fen, len(weights)), sum(weights)
	var weighed, given exact.Fen
	for i, weight := range weights {
		weighed += weight
		if weight != 0 {
			parts[i] = times(amount, big.NewRat(int64(weighed), int64(whole))) - given
			given += parts[i]
		}
	}
	return parts
}

func times(amount exact.Fen, factor *big.Rat) exact.Fen {
	return exact.ToFen(exact.Mul(amount.Yuan(), factor))
}

func sum(amounts []exact.Fen) (total exact.Fen) {
	for _, amount := range amounts {
		total += amount
	}
	return total
}

// of returns the account's items of some kinds, the earliest due first.
func (a *Account) of(kinds ...Kind) []*Item {
	items := filter(a.Items, func(item *Item) bool { return slices.Contains(kinds, item.Kind) })
	slices.SortStableFunc(items, func(a, b *Item) int {
		if a.Due == 0 || b.Due == 0 {
			return b.Due - a.Due // undated ones last
		}
		return a.Due - b.Due
	})
	return items
}

func filter[T any](items []T, keep func(T) bool) []T {
	return slices.DeleteFunc(slices.Clone(items), func(item T) bool { return !keep(item) })
}
