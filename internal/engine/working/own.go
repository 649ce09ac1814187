package working

import (
	"cmp"
	"slices"

	"nianxin/internal/base/lang"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
	"nianxin/internal/render/compose"
)

// Own is an executive's own working, in which the company's figures are only
// quoted, and withheld where they would give a colleague's pay away.
type Own struct {
	Pay, Term               *Section // either may be nil
	PayOutline, TermOutline []Entry  // the same in brief
	Readings                []lang.Text
	NoPerformance           *Ground   // why performance pay is nothing; nil unless a condition made it so
	NoIncentive             *Ground   // likewise of the tenure incentive
	Exhibits                []Exhibit // the company's assessment and their own, for the year and the term
}

// Own returns the working of someone who served in the year as person, and in
// the term that it ends as member. Either of them may be nil.
func (s *Secrets) Own(person, member *pay.Scope) *Own {
	var ofYear, ofTerm []*pay.Figure
	if person != nil {
		ofYear = payRoots(person)
	}
	if member != nil {
		ofTerm = []*pay.Figure{member.Figure(policy.TermIncentive)}
	}
	reader := newReader(s, cmp.Or(person, member).ID, slices.Concat(ofYear, ofTerm))
	b := newBuilder(s.result.Policy, map[*pay.Figure]string{}, reader)
	own := &Own{}
	if person != nil {
		own.Pay = b.section(ofYear, []*pay.Scope{person})
		own.PayOutline = b.outline(own.Pay)
		if person.Yes(policy.Covered) {
			own.NoPerformance = reader.whyNothing(person.Figure(policy.Performance))
			own.Exhibits = Exhibits(s.result, OfYear, []*pay.Scope{person}, reader.cell)
		}
	}
	if member != nil {
		own.Term = b.section(ofTerm, []*pay.Scope{member})
		own.TermOutline = b.outline(own.Term)
		own.NoIncentive = reader.whyNothing(member.Figure(policy.TermIncentive))
		if member.Figure(policy.TermCeiling).Applies() {
			own.Exhibits = append(own.Exhibits, Exhibits(s.result, OfTerm, []*pay.Scope{member}, reader.cell)...)
		}
	}
	for i := range own.Exhibits {
		own.Exhibits[i].Own = true
	}
	own.Readings = b.readings(s.result)
	return own
}

// cell prints a figure of an assessment table, unless the reader may not see it.
func (r *reader) cell(f *pay.Figure) compose.Value {
	isPoolOrStandard := f.Def.Rule != nil && f.Value().IsYuan() && f.Scope.Parent == nil
	if isPoolOrStandard || r.withholds(f) {
		return nil
	}
	return UnlinkedCell(f)
}

// Calculates reports whether the outlines show any arithmetic, and do not merely list amounts.
func (o *Own) Calculates() bool { return calculates(o.PayOutline) || o.CalculatesTerm() }

// CalculatesTerm reports whether the outline of the tenure incentive does.
func (o *Own) CalculatesTerm() bool { return calculates(o.TermOutline) }

func calculates(entries []Entry) bool {
	return slices.ContainsFunc(entries, func(e Entry) bool { return !e.How.IsZero() })
}
