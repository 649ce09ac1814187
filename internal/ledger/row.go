package ledger

import (
	"cmp"
	"strconv"
	"time"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/yearfile"
)

// Authority says why something was decided, under which article, and by whom.
type Authority struct {
	Decided   int       `json:"decided"` // the year whose file records it
	Date      string    `json:"date,omitempty"`
	Reason    lang.Text `json:"reason"`
	Article   lang.Text `json:"article"` // the policy's, unless the file names one
	DecidedBy lang.Text `json:"decided_by"`

	When  lang.Text `json:"-"` // the date as it is printed; empty if there is none
	Cited bool      `json:"-"` // the file names the article, so the decision is known to rest on it
}

// DatedAfter reports whether the decision has a date, and that is after the end of a year.
func (a Authority) DatedAfter(year int) bool { return a.Date >= strconv.Itoa(year+1) }

func (b *builder) authority(row *yearfile.Row, article lang.Text) Authority {
	a := Authority{
		Decided: b.now, Reason: field(row, "reason").Value.Text, DecidedBy: field(row, "decided_by").Value.Text,
		Article: cmp.Or(policy.Cite(field(row, "article").Value.Text), article), Cited: given(row, "article"),
	}
	if given(row, "date") {
		date := field(row, "date").Value
		a.Date = date.Time().Format(time.DateOnly)
		a.When = date.Display()
	}
	return a
}

// field returns one of a row's keys. If it is absent, it has only the row's place.
func field(row *yearfile.Row, key string) *yearfile.Entry {
	return cmp.Or(row.Entry(row.Level.Name+"."+key), &yearfile.Entry{Pos: row.Pos})
}

func given(row *yearfile.Row, key string) bool { return field(row, key).Node != nil }

func amountOf(row *yearfile.Row) exact.Fen { return exact.ToFen(field(row, "amount").Value.Num) }

// kindsOf returns the kinds of item that a row's item key stands for.
func kindsOf(row *yearfile.Row) []Kind {
	switch word := field(row, "item").Value.Word; word {
	case "performance":
		return []Kind{Instalment, Prepaid, Held}
	case "basic":
		return []Kind{Basic, BasicSettlement}
	default:
		return []Kind{Kind(word)}
	}
}

// itemsOf returns the items that a row picks by its item and due keys.
func itemsOf(a *Account, row *yearfile.Row) []*Item {
	return filter(a.of(kindsOf(row)...), func(item *Item) bool { return !given(row, "due") || item.Due == field(row, "due").Value.Int() })
}

// subject names the pay that a row is about, before a message.
func subject(a *Account, row *yearfile.Row) lang.Text {
	what := lang.F("%s%d年度%s", "%s, %d, %s", a.person.Name, a.Year, a.label(kindsOf(row)[0]))
	if given(row, "due") {
		return lang.F("%s（%d年到期）", "%s due in %d", what, field(row, "due").Value.Int())
	}
	return what
}
