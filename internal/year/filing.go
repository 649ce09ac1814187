package year

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/working"
	"nianxin/internal/render/compose"
)

// Filing is what the company sends to its parent.
type Filing struct {
	Request bool      // a 请示 before the board decides, and not a 报告 after
	Article lang.Text // the policy's filing clause, if it has one
	Leaders *Group    // those whom the parent oversees; nil in a filing of targets

	year *Year
}

// Filing is nil if the year has nothing to file.
func (y *Year) Filing() *Filing {
	form := y.result.Policy.Papers.Filing
	f := &Filing{year: y, Request: form.Request, Article: form.Article}
	switch {
	case !form.Stated && !y.scope.Figure("company.parent").Known():
		return nil // neither the policy nor the company speaks of a parent
	case !y.HasResults() && form.Targets && !y.result.Provisional():
		f.Request = true
	case y.HasResults() && y.HasLedger():
		if form.Targets {
			f.Article = lang.Text{} // the clause is about the targets
		}
		if f.Leaders = y.leaders(); len(f.Leaders.People) == 0 {
			return nil
		}
	default:
		return nil
	}
	return f
}

// Parent is the company's, or else the policy's, or else a blank.
func (f *Filing) Parent() compose.Value {
	named := f.year.scope.Figure("company.parent")
	if parent := cmp.Or(named.Value().Text, f.year.result.Policy.Papers.Filing.Parent); !parent.IsZero() {
		return parent
	}
	return fact(named)
}

// cite names the policy before a citation of it.
func (y *Year) cite(article lang.Text) lang.Text {
	if namesItsSource(article) {
		return article
	}
	return lang.F("《%s》%s", "%[2]s of the %[1]s", y.Policy, article)
}

func namesItsSource(article lang.Text) bool {
	return !strings.HasPrefix(article.ZH, "第") && !strings.HasPrefix(article.ZH, "附")
}

// Cite names the policy before a citation of it, which a reader of the letter
// could otherwise take for one of the letter's own annexes.
func (f *Filing) Cite(article lang.Text) lang.Text {
	if namesItsSource(article) || len(f.Leaders.Assessed()) == 0 { // The letter then gives the policy no short name.
		return f.year.cite(article)
	}
	return lang.F("《%s》%s", "the Policy, %[2]s", f.year.ShortPolicy(), article)
}

// Headline is one of the assessment's results, with a label fit for the middle of a sentence.
type Headline struct {
	Label, Value lang.Text
	Rounded      bool
}

// Headlines returns the company's scores, grades and coefficients for the year and the term,
// and how many people had each grade.
func (f *Filing) Headlines() (headlines []Headline) {
	for _, d := range f.results() {
		switch figure := f.year.scope.Figure(d.Name); {
		case d.Level.List != nil:
			if tally := f.tally(d); !tally.IsZero() {
				headlines = append(headlines, Headline{Label: d.Label.MidSentence(), Value: tally})
			}
		case figure.Applies():
			brief := working.Brief(figure.Value())
			bare := lang.T(strings.TrimPrefix(brief.ZH, "≈"), strings.TrimPrefix(brief.EN, "≈"))
			if score := figure.Value(); bare != brief && score.Num.Cmp(exact.Int(10)) > 0 { // A letter gives a score to two places.
				score.Num = exact.Round(score.Num, 2)
				bare = score.Display()
			}
			headlines = append(headlines, Headline{d.Label.MidSentence(), bare, bare != brief})
		}
	}
	return headlines
}

// results returns the scores, grades and coefficients that the policy reports or, as inputs, exhibits.
func (f *Filing) results() (results []*policy.Def) {
	var candidates []*policy.Def
	for _, layout := range f.year.result.Policy.Papers.Presentation {
		candidates = append(candidates, layout.Figures...)
	}
	for _, d := range append(candidates, f.year.result.Policy.Company.Reported()...) {
		kind := d.Name[strings.LastIndex(d.Name, ".")+1:]
		if d.Rule != nil {
			kind = strings.TrimPrefix(d.Rule.Report, "term_")
		}
		ofCompany := d.Level.List == nil && (kind == "score" || kind == "grade" || kind == "coefficient")
		listed := slices.ContainsFunc(results, func(r *policy.Def) bool { return r.Label.ZH == d.Label.ZH && r.Level == d.Level })
		if (ofCompany || kind == "grade") && !listed {
			results = append(results, d)
		}
	}
	return results
}

// tally says how many leaders had each value of a grade.
func (f *Filing) tally(grade *policy.Def) lang.Text {
	counts := map[lang.Text]int{}
	for _, s := range slices.Concat(f.Leaders.People, f.Leaders.Members.without(f.Leaders.People)).scopes() {
		if s.Level == grade.Level && s.Figure(grade.Name).Applies() {
			counts[s.Figure(grade.Name).Value().Display()]++
		}
	}
	var parts []lang.Text
	for _, value := range slices.SortedFunc(maps.Keys(counts), func(a, b lang.Text) int { return strings.Compare(a.ZH, b.ZH) }) {
		parts = append(parts, lang.F("%s的%d人", "%s for %d", value, counts[value]))
	}
	return lang.List(parts)
}

// PartsRounded reports whether the leaders' kinds of pay, printed in 万元, seem not to add up.
func (f *Filing) PartsRounded() bool { return f.Leaders.partsRounded() }

// Clawback returns the year's decisions on everyone's approved pay.
func (f *Filing) Clawback() Clawback {
	return f.year.clawback(AtParent, func(string) bool { return true })
}

// Events returns the stops, releases, cuts and recoveries among those.
func (f *Filing) Events() (d Decisions) {
	for _, e := range f.year.ledger.Events {
		if f.year.firstToKnow(AtParent, e.Authority) == f.year.Year {
			d.Events = append(d.Events, e)
		}
	}
	return d
}

// OwedByRestatement reports whether all that is owed back is what this year's restatements made repayable.
func (f *Filing) OwedByRestatement() bool {
	owed := f.year.Books().Total.OwedBack
	for _, r := range f.Clawback().Revisions {
		owed -= r.OwedBack.Fen()
	}
	return owed == 0
}

// Files names the company's attached files, in the order in which the packet numbers them.
func (f *Filing) Files() []lang.Text {
	var names []lang.Text
	for _, row := range f.year.scope.Rows("filing.attachments") {
		names = append(names, row.Figure("attachment.name").Value().Text)
	}
	return names
}

// Targets returns the tables that are filed beforehand, with the figures known by then.
func (f *Filing) Targets() []working.Exhibit {
	return working.Exhibits(f.year.result, working.OfTargets, f.year.Everyone.People.scopes(), working.UnlinkedCell)
}
