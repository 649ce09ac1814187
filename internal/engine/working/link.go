package working

import (
	"cmp"
	"strconv"

	"nianxin/internal/base/lang"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
)

// anchorOf names a row by its scope and what it says of it. Ids are users'
// words, so a scope goes by its place in the file.
func anchorOf(s *pay.Scope, what string) string {
	if s.Parent == nil {
		return what
	}
	return anchorOf(s.Parent, s.Level.Name+strconv.Itoa(s.Index+1)+"-"+what)
}

// SheetPaper is the name of the paper that prints the Sheet.
const SheetPaper = "calculation-sheet"

// ResultAnchor names a person's row among the sheet's results.
func ResultAnchor(person *pay.Scope) string { return anchorOf(person, "in-summary") }

// PaymentAnchor names a person's row among the sheet's instalments.
func PaymentAnchor(person *pay.Scope) string { return anchorOf(person, "in-schedule") }

// Link leads to the row that states a figure. A person's amount that needs no
// working, such as a pay of nothing, leads to their row in a summary.
func (s *Sheet) Link(f *pay.Figure) lang.Link {
	anchor := cmp.Or(s.rows[f], s.rows[f.Line()])
	switch owner := f.Scope.Owner(); {
	case owner != nil && f.Value().Num != nil && f.Value().Num.Sign() == 0 && (anchor == "" || f.Scope.Level.Name == policy.InstalmentLevel):
		return lang.Link{}
	case f.Scope.Level.Name == policy.InstalmentLevel, anchor == "" && f.Def.Name == policy.Settlement:
		anchor = PaymentAnchor(owner)
	case isWholePay(f):
		anchor = ResultAnchor(owner)
	case anchor == "":
		return lang.Link{}
	}
	return lang.Link{Paper: SheetPaper, Anchor: anchor, Tip: tip(f)}
}

// tip is the working in one line: that of the first step that does any arithmetic.
func tip(f *pay.Figure) lang.Text {
	result := f.Value().Display()
	for g := f; g.Step() != nil; {
		if numbers := g.Step().Numbers(); numbers != result {
			return lang.F("%s = %s = %s", "%s = %s = %s", g.Step().Formula(), numbers, result)
		}
		next, isCopy := g.Step().Copy().(*pay.Figure)
		if !isCopy {
			break
		}
		g = next
	}
	return lang.F("%s = %s", "%s = %s", f.Caption(), result)
}
