package year

import (
	"slices"
	"strings"

	"nianxin/internal/base/exact"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/working"
	"nianxin/internal/render/compose"
)

// Sheet is the working behind the year's figures. It is set out on first use.
func (y *Year) Sheet() *working.Sheet { return y.sheet() }

// OwnWorking is the part of the working that one executive may see.
func (y *Year) OwnWorking(p *Person) *working.Own {
	if !p.Served() {
		return y.secrets().Own(nil, p.member)
	}
	return y.secrets().Own(p.scope, p.member)
}

// linkedFigure is a figure that leads to its row of the sheet.
type linkedFigure struct {
	year   *Year
	figure *pay.Figure
}

func (l linkedFigure) Link() lang.Link    { return l.year.Sheet().Link(l.figure) }
func (l linkedFigure) Printed() lang.Text { return working.Brief(l.figure.Value()) }

// linkedAmount is a figure to the fen, which leads to its row of the sheet.
func (y *Year) linkedAmount(f *pay.Figure) Amount {
	if !f.Known() {
		return Amount{}
	}
	return f.Value().Amount().LinkedTo(linkedFigure{y, f})
}

// linkedTotal leads a total to the row in which the sheet has it to the fen.
func linkedTotal(total Amount, anchor, tip string) Amount {
	if total.IsZero() {
		return total
	}
	return total.LinkedTo(lang.Link{Paper: working.SheetPaper, Anchor: anchor, Tip: lang.Same(tip + total.Fen().Grouped())})
}

// linkedSum adds up a person's amounts. If only one is anything, its working is the sum's.
func linkedSum(anchor string, parts ...Amount) Amount {
	total := exact.Sum(parts...)
	if parts = slices.DeleteFunc(parts, Amount.IsZero); len(parts) == 1 {
		return parts[0]
	}
	var terms []string
	for _, part := range parts {
		terms = append(terms, part.Fen().Grouped())
	}
	return linkedTotal(total, anchor, strings.Join(terms, " + ")+" = ")
}

// ResultAnchor names the person's row among the sheet's results.
func (p *Person) ResultAnchor() string { return working.ResultAnchor(p.scope) }

// PaymentAnchor names the person's row among the sheet's instalments.
func (p *Person) PaymentAnchor() string { return working.PaymentAnchor(p.scope) }

// ResultAnchor names the group's total among the sheet's results.
func (g *Group) ResultAnchor() string { return g.Key + "-in-summary" }

// PaymentAnchor names the group's total among the sheet's instalments.
func (g *Group) PaymentAnchor() string { return g.Key + "-in-schedule" }

// Exhibits returns the year's assessment, with the group's people in the personal tables.
func (g *Group) Exhibits() []working.Exhibit {
	return working.Exhibits(g.Year.result, working.OfYear, g.People.scopes(), g.cells(g.People))
}

// TermExhibits returns the assessment of the term that ends this year.
func (g *Group) TermExhibits() []working.Exhibit {
	return working.Exhibits(g.Year.result, working.OfTerm, g.Members.scopes(), g.cells(g.Members))
}

// cells prints the figures of the assessment, without those of the company's
// that bear only on the pay of others than these people, such as the deputies' pool.
func (g *Group) cells(people People) func(*pay.Figure) compose.Value {
	theirs, anyones := working.Behind(people.scopes()), working.Behind(g.Year.all.scopes())
	return func(f *pay.Figure) compose.Value {
		if f.Scope.Parent == nil && anyones[f] && !theirs[f] {
			return nil
		}
		return g.Year.linkedCell(f)
	}
}

func (y *Year) linkedCell(f *pay.Figure) compose.Value {
	switch {
	case f.Value().IsYuan():
		return y.linkedAmount(f).Wan()
	case f.Def.Rule == nil:
		return working.Brief(f.Value())
	}
	return linkedFigure{y, f}
}
