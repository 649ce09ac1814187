package change

import (
	"slices"
	"strings"

	"nianxin/internal/base/exact"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/yearfile"
)

// years are the two whose inputs are mixed.
type years struct {
	last, now *pay.Result
	causes    map[string]Cause // by the input's name
	served    []string         // see servedAmounts
}

func newYears(last, now *pay.Result) years {
	return years{last, now, sortInputs(now.Policy), servedAmounts(now.Policy)}
}

// mixture is a year that has this year's inputs in the replaced groups, and last
// year's in the others.
type mixture struct {
	years
	replaced []Cause
	policy   *policy.Policy
	rates    map[string]rates // see otherRates
	// A grade from one year can call for a rate that only that year gives. Such an
	// input is borrowed from whichever year has it.
	borrowed map[ownInput]bool
}

// ownInput is an input of one person, or of the company if person is empty.
type ownInput struct{ person, name string }

// average recalculates with some groups replaced. It returns false if the
// policy gives that mixture no result.
func (y years) average(replaced []Cause) (exact.Fen, bool) {
	m := mixture{years: y, replaced: replaced, borrowed: map[ownInput]bool{}}
	rules, frame := m.from(Policy), m.from(Base)
	m.policy = rules.Policy
	m.rates = m.otherRates()
	for {
		file := *frame.File
		file.Policy, file.Pins = rules.Policy, rules.File.Pins
		file.Company = m.row(m.policy.Company, y.last.File.Company, y.now.File.Company, holder{})
		average, missing := pay.Suppose(&file, frame.History, policy.AveragePerformance)
		if average != nil {
			return average.Value().Amount().Fen(), true
		}
		if !m.borrow(missing) {
			return 0, false
		}
	}
}

// from returns the year that supplies a group.
func (m mixture) from(cause Cause) *pay.Result {
	if slices.Contains(m.replaced, cause) {
		return m.now
	}
	return m.last
}

// borrow reports whether any of the missing inputs had not been tried yet.
func (m mixture) borrow(missing []*pay.Figure) bool {
	before := len(m.borrowed)
	for _, f := range missing {
		person := ""
		if owner := f.Scope.Owner(); owner != nil {
			person = strings.ToLower(owner.ID)
		}
		m.borrowed[ownInput{person, f.Def.Name}] = true
	}
	return len(m.borrowed) > before
}

// holder is the person to whom a row belongs. The company's has none.
type holder struct {
	id    string
	moved bool // their posts, or their months in them, are not last year's
}

// row mixes the two years' rows of the company, of one person or of one post.
func (m mixture) row(level *policy.Level, last, now *yearfile.Row, who holder) *yearfile.Row {
	row := &yearfile.Row{Level: level, Key: now.Key, Pos: now.Pos, Entries: map[*policy.Def]*yearfile.Entry{}}
	before, after := byName(last), byName(now)
	for _, d := range level.Defs {
		if d.Input == nil {
			continue
		}
		old, current := before[d.Name], after[d.Name]
		switch {
		case old == nil && current == nil:
		case d.Name == "people":
			row.Entries[d] = &yearfile.Entry{Rows: m.people(d.Input.Row, last.Rows(d.Name), now.Rows(d.Name))}
		case d.Name == policy.Posts && samePosts(old.Rows, current.Rows, "post.roles"):
			posts := &yearfile.Entry{}
			for i := range current.Rows {
				posts.Rows = append(posts.Rows, m.row(d.Input.Row, old.Rows[i], current.Rows[i], who))
			}
			row.Entries[d] = posts
		default:
			if e := m.choose(d, old, current, who); e != nil {
				row.Entries[d] = m.entry(d, e)
			}
		}
	}
	return row
}

// choose returns last year's entry or this year's, either of which may be nil.
func (m mixture) choose(d *policy.Def, old, current *yearfile.Entry, who holder) *yearfile.Entry {
	cause := m.causes[d.Name]
	// An amount for the months served stays with them, to be repriced, and a new post is assessed in its own way.
	withMonths := slices.Contains(m.served, d.Name) || cause == Stated && isYuan(d) && !d.Input.Standing
	if d.Name == policy.Posts || who.moved && (withMonths || (cause == Stated || cause == Personal) && (old == nil || current == nil)) {
		cause = Team
	}
	chosen, other := old, current
	if m.from(cause) == m.now {
		chosen, other = current, old
	}
	if chosen == nil && m.borrowed[ownInput{who.id, d.Name}] {
		return other
	}
	return chosen
}

// people lists those of one year, and mixes the inputs of whoever is in both.
func (m mixture) people(level *policy.Level, last, now []*yearfile.Row) []*yearfile.Row {
	listed := last
	if m.from(Team) == m.now {
		listed = now
	}
	var rows []*yearfile.Row
	for _, person := range listed {
		id := strings.ToLower(person.Value("person.id").Word)
		old, current := m.last.Person(id), m.now.Person(id)
		before, after, moved := person, person, true
		if old != nil && current != nil {
			before, after = old.Row, current.Row
			moved = !samePosts(before.Rows(policy.Posts), after.Rows(policy.Posts), "post.roles", "post.months")
		}
		row := m.row(level, before, after, holder{id, moved})
		if moved {
			m.reprice(row, id)
		}
		rows = append(rows, row)
	}
	return rows
}

// samePosts reports whether two lists of posts agree, one by one, in the named inputs.
func samePosts(last, now []*yearfile.Row, names ...string) bool {
	return slices.EqualFunc(last, now, func(a, b *yearfile.Row) bool {
		return !slices.ContainsFunc(names, func(name string) bool { return !a.Value(name).Equal(b.Value(name)) })
	})
}

// entry returns e for the mixture's policy, which need not be the one that read it.
func (m mixture) entry(d *policy.Def, e *yearfile.Entry) *yearfile.Entry {
	if d.Input.Row == nil {
		return e
	}
	list := *e
	list.Rows = nil
	for _, row := range e.Rows {
		list.Rows = append(list.Rows, m.row(d.Input.Row, row, row, holder{}))
	}
	return &list
}

func byName(row *yearfile.Row) map[string]*yearfile.Entry {
	entries := make(map[string]*yearfile.Entry, len(row.Entries))
	for d, e := range row.Entries {
		entries[d.Name] = e
	}
	return entries
}
