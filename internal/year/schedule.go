package year

import (
	"math/big"
	"slices"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
)

// Due is one instalment of the policy's schedule.
type Due struct {
	Year  int
	Share lang.Text
}

// Schedule lists the years in which performance pay falls due.
func (y *Year) Schedule() []Due {
	var schedule []Due
	for _, p := range y.result.People()[:min(1, len(y.result.People()))] {
		for _, row := range p.Rows(policy.Instalments) {
			schedule = append(schedule, Due{row.Year, row.Figure("instalment.share").Value().Display()})
		}
	}
	return schedule
}

// Instalment is a part of one person's performance pay.
type Instalment struct {
	Due
	Amount Amount
}

// ScheduleOf returns the instalments of someone's pay, or none if nothing is payable.
func (y *Year) ScheduleOf(p Pay) []Instalment {
	if p.Payable.IsZero() {
		return nil
	}
	var schedule []Instalment
	for i, due := range y.Schedule() {
		schedule = append(schedule, Instalment{due, p.Instalments[i]})
	}
	return schedule
}

// PaidAtOnce reports whether all performance pay falls due together, with
// nothing held, prepaid or to be settled.
func (g *Group) PaidAtOnce() bool {
	return len(g.Instalments) == 1 && !slices.ContainsFunc(g.People, func(p *Person) bool {
		return p.Settles() || !p.Held.IsZero() || !p.BasicSettlement.IsZero()
	})
}

// Undeferred returns those whom the policy pays in one sum although it defers
// others' performance pay, and who have nothing else to settle.
func (g *Group) Undeferred() *Group { return g.part((*Person).undeferred) }

// Scheduled returns the rest of the group.
func (g *Group) Scheduled() *Group {
	return g.part(func(p *Person) bool { return !p.undeferred() })
}

func (p *Person) undeferred() bool {
	rows := p.scope.Rows(policy.Instalments)
	if len(rows) < 2 || p.Payable.IsZero() || p.Settles() || !p.Held.IsZero() || !p.BasicSettlement.IsZero() {
		return false
	}
	return !slices.ContainsFunc(rows[1:], func(row *pay.Scope) bool { return row.Fen(policy.InstalmentAmount) != 0 })
}

// OffSchedule returns those whose first instalment is more than its share,
// because some or all of their performance pay is not deferred.
func (g *Group) OffSchedule() People {
	return g.Settled().where(func(p *Person) bool {
		rows := p.scope.Rows(policy.Instalments)
		if len(rows) < 2 {
			return false
		}
		var whole exact.Fen
		for _, row := range rows {
			whole += row.Fen(policy.InstalmentAmount)
		}
		share := new(big.Rat).Mul(big.NewRat(int64(whole), 100), rows[0].Figure("instalment.share").Value().Num)
		return rows[0].Fen(policy.InstalmentAmount) > exact.ToFen(share)+1 // A fen may be rounding.
	})
}
