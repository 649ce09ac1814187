// Package year is the one model of a company's year. It alone decides which
// figures count, who is what, every total and the loss test. The papers, the
// commands and package calc present what it says.
//
// Templates see these types, so their exported fields and methods are a promise
// to everyone who has written a template: add to them, and take none away.
package year

import (
	"cmp"
	"strings"
	"sync"
	"time"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/working"
	"nianxin/internal/ledger"
)

// Amount is a sum of money, as the papers state it.
type Amount = exact.Amount

// Year is a company's year. Its methods change nothing, so goroutines may share it.
type Year struct {
	facts
	Year, LastYear, NextYear int

	Company   lang.Text
	Committee lang.Text            // the pay committee, if the company or its policy has its own name for it
	PartyBody lang.Text            // likewise
	Policy    lang.Text            // its title
	Wording   map[string]lang.Text // the policy's account of itself: structure, assessment, payment and term

	// Everyone who served in the year is in exactly one of the three groups.
	Everyone, Managers, Directors, PartyOfficers *Group
	Others                                       *Group // supervisors, core technical and other staff, whose pay no proposal covers

	figures Figures
	result  *pay.Result
	ledger  *ledger.Ledger     // nil if the year has no results
	all     People             // in the file's order, then those who served only earlier in the term
	byID    map[string]*Person // in lower case
	items   []policy.PayItem   // that the tables have
	sheet   func() *working.Sheet
	secrets func() *working.Secrets
	loss    func() *Loss
	season  func() *season
	asAt    map[SeasonStep]func() *Year
}

// New returns the model of the year whose figures count.
func New(f Figures) *Year {
	r := f.Result
	text := func(name string) lang.Text { return r.Company.Figure(name).Value().Text }
	y := &Year{
		facts: facts{r.Company}, Year: r.Year, LastYear: r.Year - 1, NextYear: r.Year + 1,
		Company: text("company.name"), Committee: text("company.committee"), PartyBody: cmp.Or(text("company.party_body"), r.Policy.Papers.PartyBody),
		Policy: r.Policy.Title, Wording: r.Wording, figures: f, result: r, ledger: f.Ledger,
		sheet:   sync.OnceValue(func() *working.Sheet { return working.NewSheet(r) }),
		secrets: sync.OnceValue(func() *working.Secrets { return working.NewSecrets(r) }),
	}
	if !y.WithoutCommittee() {
		y.Committee = cmp.Or(y.Committee, r.Policy.Papers.Committee)
	}
	y.loss = sync.OnceValue(y.newLoss)
	y.gatherPeople()
	y.PartyBody = cmp.Or(y.ownPartyBody(), y.PartyBody)
	y.season = sync.OnceValue(y.readSeason)
	y.asAt = map[SeasonStep]func() *Year{}
	for _, step := range append(SeasonSteps(), AtReport, AtAnnouncement) {
		y.asAt[step] = sync.OnceValue(func() *Year { return y.postAsAt(step) })
	}
	return y
}

// Figures returns what the year was made from.
func (y *Year) Figures() Figures { return y.figures }

// HasResults is false of a file that only states the year's targets.
func (y *Year) HasResults() bool { return !y.result.TargetsOnly() }

// HasLedger reports whether the year has a ledger, as every year with results does.
func (y *Year) HasLedger() bool { return y.ledger != nil }

// End is the year's last day.
func (y *Year) End() time.Time { return time.Date(y.Year, time.December, 31, 0, 0, 0, 0, time.UTC) }

// ShortPolicy is what Chinese text calls the policy once it has been named: the
// last word of its title for a kind of document, such as 办法 or 制度.
func (y *Year) ShortPolicy() string {
	short, last := "薪酬制度", -1
	for _, kind := range []string{"办法", "制度", "规定", "细则", "规则", "方案"} {
		if i := strings.LastIndex(y.Policy.ZH, kind); i > last {
			short, last = kind, i
		}
	}
	return short
}

// BeforePolicy reports whether the policy took effect only after the year, so
// that pay was worked out by reference to it, and not under it.
func (y *Year) BeforePolicy() bool { return y.policyStartsAfter(y.Year) }

func (y *Year) policyStartsAfter(year int) bool {
	first := y.scope.Figure(policy.EffectiveYear).Value().Num
	return first != nil && first.Cmp(exact.Int(year)) > 0
}

// Exchange is where the company is listed: "shenzhen" or "shanghai".
func (y *Year) Exchange() string {
	return cmp.Or(y.scope.Figure("company.exchange").Value().Word, y.result.Policy.Papers.Exchange)
}
