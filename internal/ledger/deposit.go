package ledger

import (
	"slices"

	"nianxin/internal/base/lang"
)

// isHeld reports whether the item is held pay that has no due year yet.
func (item *Item) isHeld() bool { return item.Kind == Held && item.Due == 0 }

// Awaits says when held pay that has no due year is to be paid, under the policy that held it.
func (item *Item) Awaits() lang.Text {
	switch returned := item.account.policy.HeldReturn; {
	case returned.AtTermEnd && returned.OnLeaving:
		return lang.T("任期结束或离任的次年", "The year after the term ends or you leave")
	case returned.AtTermEnd:
		return lang.T("任期结束的次年", "The year after the term ends")
	case returned.OnLeaving:
		return lang.T("离任的次年", "The year after you leave")
	}
	return lang.T("任期考核后", "After the term")
}

// returnDeposits makes held pay fall due next year, where its policy returns it
// by itself and the occasion has come. It follows the year's events, which can
// therefore still stop or cut it.
func (b *builder) returnDeposits() {
	b.deposits = slices.DeleteFunc(b.deposits, func(item *Item) bool {
		a := item.account
		returned := a.policy.HeldReturn.AtTermEnd && b.termEndedSince(a.Year) || a.policy.HeldReturn.OnLeaving && b.hasLeftPolicy(a.person)
		if returned {
			item.Due = b.now + 1
			b.fallingDue[item.Due] = append(b.fallingDue[item.Due], item)
		}
		return returned
	})
}

// hasLeftPolicy reports whether a person is out of office, or has kept only posts that the policy does not cover.
func (b *builder) hasLeftPolicy(p *Person) bool {
	return b.hasLeft(p) || b.lastResults != nil && p.leftIn == b.lastResults.File.Year
}

func (b *builder) termEndedSince(year int) bool {
	for ; year <= b.now; year++ {
		if y := b.posted[year]; y != nil && y.termEnd == y {
			return true
		}
	}
	return false
}
