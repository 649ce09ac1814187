package change

import (
	"cmp"
	"math/big"
	"slices"
	"strings"

	"nianxin/internal/base/exact"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/yearfile"
)

// servedAmounts names the inputs that are pay for the months served, and that no rule
// prorates. Each is a rate times some months, and only the months are a change in office.
func servedAmounts(p *policy.Policy) []string {
	var names []string
	for _, stage := range []string{policy.PerformanceAssessed, policy.StatedPerformance} {
		parts := numbersIn(p.Def(stage))
		for _, d := range parts {
			personal := d.Level.Name == policy.PersonLevel || d.Level.Name == policy.PostLevel
			if d.Input == nil || !isYuan(d) || !personal || d.Input.Standing || d.Input.From != "" || slices.Contains(names, d.Name) {
				continue
			}
			if !slices.ContainsFunc(parts, func(rule *policy.Def) bool { return prorates(rule, d) }) {
				names = append(names, d.Name)
			}
		}
	}
	return names
}

func isYuan(d *policy.Def) bool { return d.Kind == formula.Money || d.Kind == formula.Amount }

// numbersIn returns d and the numbers that it is made from, leaving out what is behind a flag.
func numbersIn(d *policy.Def) []*policy.Def {
	found := []*policy.Def{d}
	for i := 0; i < len(found); i++ {
		for _, used := range found[i].Operands() {
			if used.Kind.Numeric() && !slices.Contains(found, used) {
				found = append(found, used)
			}
		}
	}
	return found
}

// prorates reports whether a rule puts an amount together with a length of service.
func prorates(rule, amount *policy.Def) bool {
	isService := func(d *policy.Def) bool { return d.Input != nil && d.Input.Derived && d.Level.Name == policy.PostLevel }
	measuresService := func(d *policy.Def) bool {
		return d.Kind.Numeric() && !isYuan(d) && slices.ContainsFunc(numbersIn(d), isService)
	}
	return slices.ContainsFunc(rule.Operands(), measuresService) && slices.Contains(numbersIn(rule), amount)
}

// earning is some pay, and the months that it was for.
type earning struct{ pay, months *big.Rat }

func (e earning) plus(other earning) earning {
	return earning{exact.Add(cmp.Or(e.pay, new(big.Rat)), other.pay), exact.Add(cmp.Or(e.months, new(big.Rat)), other.months)}
}

// over returns what the same rate gives for other months.
func (e earning) over(months *big.Rat) *big.Rat { return exact.Div(exact.Mul(e.pay, months), e.months) }

// seat is one person in one main role.
type seat struct{ person, role string }

// holding is a row that may have a served amount: a post's, or a person's for all their posts.
type holding struct {
	row    *yearfile.Row
	role   string
	months *big.Rat
}

// holdingsOf returns a person's posts that have a paid month, and then the person.
// Someone whose main role changed in the year has none for the whole of it.
func holdingsOf(person *yearfile.Row) []holding {
	var all []holding
	whole := holding{row: person, months: new(big.Rat)}
	for _, post := range person.Rows(policy.Posts) {
		h := holding{post, post.Value("post.main_role").Word, post.Value("post.months").Num}
		if h.months == nil || h.months.Sign() == 0 {
			continue
		}
		if len(all) == 0 || whole.role == h.role {
			whole.role = h.role
		} else {
			whole.role = ""
		}
		whole.months = exact.Add(whole.months, h.months)
		all = append(all, h)
	}
	if len(all) == 0 {
		return nil
	}
	return append(all, whole)
}

// earningsOf adds up, for each seat, what some inputs give in a year.
func earningsOf(r *pay.Result, names []string, counts func(*pay.Scope) bool) map[seat]earning {
	earnings := map[seat]earning{}
	for _, p := range r.People() {
		for _, h := range holdingsOf(p.Row) {
			if scope := scopeOf(p, h.row); counts(scope) {
				if amount := h.sum(names); amount != nil {
					at := seat{strings.ToLower(p.ID), h.role}
					earnings[at] = earnings[at].plus(earning{amount, h.months})
				}
			}
		}
	}
	return earnings
}

func scopeOf(person *pay.Scope, row *yearfile.Row) *pay.Scope {
	for _, post := range person.Rows(policy.Posts) {
		if post.Row == row {
			return post
		}
	}
	return person
}

// sum is nil if the row has none of the inputs.
func (h holding) sum(names []string) (total *big.Rat) {
	for d, e := range h.row.Entries {
		if slices.Contains(names, d.Name) && e.Value.Num != nil {
			total = exact.Add(cmp.Or(total, new(big.Rat)), e.Value.Num)
		}
	}
	return total
}

func inAverage(s *pay.Scope) bool {
	return s.Yes(policy.InAverage) && !s.Yes(policy.PostOutsideAverage)
}

// commonFactor is how the rates of pay moved from one year to the other, for those
// who kept their posts; or, if nobody did, for those who served in both.
func commonFactor(from, to map[seat]earning) *big.Rat {
	for _, years := range [][2]map[seat]earning{{from, to}, {byPerson(from), byPerson(to)}} {
		before, after := new(big.Rat), new(big.Rat)
		for at, old := range years[0] {
			if current, ok := years[1][at]; ok {
				before.Add(before, old.pay)
				after.Add(after, current.over(old.months))
			}
		}
		if before.Sign() > 0 {
			return exact.Div(after, before)
		}
	}
	return exact.Int(1)
}

func byPerson(earnings map[seat]earning) map[seat]earning {
	merged := map[seat]earning{}
	for at, e := range earnings {
		at.role = ""
		merged[at] = merged[at].plus(e)
	}
	return merged
}

// rates are what one served amount comes to in the year that does not supply the posts.
type rates struct {
	own    map[seat]earning
	factor *big.Rat // for a seat that the year lacks
}

// otherRates returns the rates of each served amount that the mixture takes from
// one year while it takes the posts from the other.
func (m mixture) otherRates() map[string]rates {
	found := map[string]rates{}
	for _, name := range m.served {
		from, to := m.from(Team), m.from(m.causes[name])
		if from == to {
			continue
		}
		alike := slices.DeleteFunc(slices.Clone(m.served), func(other string) bool { return m.causes[other] != m.causes[name] })
		found[name] = rates{
			own:    earningsOf(to, []string{name}, func(*pay.Scope) bool { return true }),
			factor: commonFactor(earningsOf(from, alike, inAverage), earningsOf(to, alike, inAverage)),
		}
	}
	return found
}

// reprice puts the served amounts of someone who joined, left or moved at the other
// year's rates. The row is the mixture's own, but its entries are a year's.
func (m mixture) reprice(person *yearfile.Row, id string) {
	for _, h := range holdingsOf(person) {
		for d, e := range h.row.Entries {
			other, ok := m.rates[d.Name]
			if !ok || e.Value.Num == nil {
				continue
			}
			repriced := *e
			repriced.Value.Num = exact.Mul(e.Value.Num, other.factor)
			if own, ok := other.own[seat{id, h.role}]; ok {
				repriced.Value.Num = own.over(h.months)
			}
			h.row.Entries[d] = &repriced
		}
	}
}
