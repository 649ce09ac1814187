// Package rulebook sets a policy out for someone who checks it against its
// text: in the order of the articles, with each rule in words and a worked example.
package rulebook

import (
	"slices"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/working"
)

// Rulebook is what the template of a policy sees.
type Rulebook struct {
	Title    lang.Text
	Articles []*Article
	Readings []lang.Text // the choices that the text leaves open, and how they were made
	Shared   *Article    // the shared rules that the policy's own use, and the shared checks

	MonthRule           string
	MonthsArticle       lang.Text
	Payment             []lang.Text // sentences on when each part of pay is paid
	Recovery            policy.Recovery
	OverpaymentMultiple lang.Text   // empty if it is 1
	Unpaid              []lang.Text // amounts that are worked out and never paid
	HasExamples         bool
}

// Article is all that cites one article first.
type Article struct {
	Heading    lang.Text
	Parameters []Entry
	Inputs     []Entry
	Tables     []Table
	Rules      []Rule
	Checks     []Check
}

// Entry is a parameter with its value, or an input with the values that it takes.
type Entry struct{ Label, Article, Per, Value lang.Text }

// Remark is whose figure it is, and its article.
func (e Entry) Remark() lang.Text {
	return lang.Join(slices.DeleteFunc([]lang.Text{e.Per, e.Article}, lang.Text.IsZero), lang.T("；", "; "))
}

// Table is a table of bands.
type Table struct {
	Label, Article lang.Text
	Rows           []Entry
}

// Rule is a rule in words.
type Rule struct {
	Entry
	When, Otherwise lang.Text // empty where the rule has none
	Rounded         bool      // to the fen
	Example         lang.Text // empty if no example reaches the rule
}

// Check is a requirement, and the condition under which a year has a finding.
type Check struct {
	Entry
	Applies lang.Text
	Level   policy.Severity
}

// scopeRule is the shared rule that says whom a policy covers, which its reader must check.
const scopeRule = "post_in_policy"

// New sets the policy out. Each rule's example comes from one of the years.
func New(p *policy.Policy, years []*pay.Result) *Rulebook {
	b := &Rulebook{
		Title: p.Title, Shared: &Article{}, Recovery: p.Recovery, HasExamples: len(years) > 0,
		MonthRule: string(p.MonthRule), MonthsArticle: p.Def("post.months").Article, Payment: pay.PaymentTerms(p),
	}
	g, worked := glossary{p}, workedExamples(years)
	inOrderOfCitation := func(a, b *policy.Def) int { return compareItems(a.Article, b.Article) }
	for _, d := range slices.SortedStableFunc(slices.Values(p.Defs), inOrderOfCitation) {
		switch {
		case d.Kind == "": // a group or a list, whose inputs are shown
		case !d.BuiltIn():
			b.articleOf(d.Article).add(d, g, worked[d.Name])
		case d.Rule.CanApply() && (usedByOwnRule(p, d) || d.Name == scopeRule):
			b.Shared.add(d, g, worked[d.Name])
		}
	}
	for _, c := range p.Checks {
		switch {
		case !c.AsRule.BuiltIn():
			a := b.articleOf(c.Article)
			a.Checks = append(a.Checks, Check{Entry{c.Label, c.Article, per(c.Per), c.When.Describe(g)}, g.describe(c.Applies), c.Severity})
		case c.Severity != policy.Refusal && !c.Article.IsZero():
			b.Shared.Checks = append(b.Shared.Checks, Check{Entry: Entry{Label: c.Label, Article: c.Article}, Level: c.Severity})
		}
	}
	for _, reading := range p.Readings {
		if slices.ContainsFunc(p.Defs, func(d *policy.Def) bool { return slices.Contains(d.Readings, reading) }) || !policy.IsShared("readings", reading.ID) {
			b.Readings = append(b.Readings, reading.Text)
		}
	}
	for _, d := range p.Unpaid {
		b.Unpaid = append(b.Unpaid, d.Label)
	}
	if times := p.Recovery.OverpaymentMultiple; times.Cmp(exact.Int(1)) != 0 {
		b.OverpaymentMultiple = formula.Num(times).Display()
	}
	sortArticles(b.Articles)
	return b
}

func usedByOwnRule(p *policy.Policy, shared *policy.Def) bool {
	return slices.ContainsFunc(p.Defs, func(d *policy.Def) bool { return !d.BuiltIn() && d.Rule != nil && d.Rule.Uses(shared) })
}

func (a *Article) add(d *policy.Def, g glossary, example lang.Text) {
	e := Entry{Label: d.Label, Article: d.Article, Per: per(d.Level)}
	switch {
	case d.Parameter != nil:
		e.Value = inProse(*d.Parameter)
		a.Parameters = append(a.Parameters, e)
	case d.Bands != nil:
		table := Table{Label: d.Label, Article: d.Article}
		for _, band := range d.Bands.Rows {
			table.Rows = append(table.Rows, Entry{Label: band.Around(lang.Same("x")), Value: band.Value.Display()})
		}
		a.Tables = append(a.Tables, table)
	case d.Rule != nil:
		e.Value = g.describe(d.Rule.Formula)
		a.Rules = append(a.Rules, Rule{e, g.describe(d.Rule.When), g.describe(d.Rule.Otherwise), d.Kind == formula.Money, example})
	default:
		e.Value = valuesOf(d)
		a.Inputs = append(a.Inputs, e)
	}
}

// per says whose figure it is. It is empty for the company's.
func per(level *policy.Level) lang.Text {
	switch level.Name {
	case policy.CompanyLevel:
		return lang.Text{}
	case policy.PersonLevel:
		return lang.T("每人", "per person")
	case policy.PostLevel:
		return lang.T("每个岗位", "per post")
	case policy.MemberLevel:
		return lang.T("任期内每人", "per person in the term")
	}
	return lang.F("“%s”中每项", "for each of %s", level.List.Label)
}

// valuesOf says what an input may be, as far as its declaration limits that.
func valuesOf(d *policy.Def) lang.Text {
	var limits, choices []lang.Text
	for _, c := range d.Choices {
		choices = append(choices, c.Label)
	}
	if len(choices) > 0 {
		limits = append(limits, lang.Join(choices, lang.T("、", ", ")))
	}
	if x := d.Input.Min; x != nil {
		limits = append(limits, lang.F("不低于%s", "at least %s", formula.Value{Kind: d.Kind, Num: x}.InProse()))
	}
	if x := d.Input.Max; x != nil {
		limits = append(limits, lang.F("不高于%s", "at most %s", formula.Value{Kind: d.Kind, Num: x}.InProse()))
	}
	if v := d.Input.Default; v != nil {
		limits = append(limits, lang.F("不填为%s", "%s if blank", inProse(*v)))
	}
	return lang.Join(limits, lang.T("；", "; "))
}

// inProse keeps all the places of a number, which Value.InProse would cut.
func inProse(v formula.Value) lang.Text {
	if v.IsYuan() && exact.Round(v.Num, 2).Cmp(v.Num) == 0 {
		return v.InProse()
	}
	return v.Display()
}

// workedExamples returns, by each rule's name, the working that shows most of it: the
// first with a result other than zero, or else the first.
func workedExamples(years []*pay.Result) map[string]lang.Text {
	chosen := map[string]*pay.Figure{}
	telling := func(f *pay.Figure) bool {
		return f.Value().Yes || f.Value().Word != "" || f.Value().Num != nil && f.Value().Num.Sign() != 0
	}
	for _, year := range years {
		for s := range year.Company.All() {
			for _, f := range s.Scalars() {
				if earlier := chosen[f.Def.Name]; f.Origin == pay.Calculated && (earlier == nil || !telling(earlier) && telling(f)) {
					chosen[f.Def.Name] = f
				}
			}
		}
	}
	texts := map[string]lang.Text{}
	for name, f := range chosen {
		texts[name] = working.Example(f)
	}
	return texts
}

// glossary gives formulas the policy's labels.
type glossary struct{ policy *policy.Policy }

func (g glossary) Label(name string) lang.Text { return g.policy.Def(name).Label }

func (g glossary) Choice(name, word string) lang.Text {
	if choice, ok := g.policy.Def(name).Choice(word); ok {
		return choice.Display()
	}
	return lang.Same(word)
}

func (g glossary) describe(e *formula.Expr) lang.Text {
	if e == nil {
		return lang.Text{}
	}
	return e.Describe(g)
}
