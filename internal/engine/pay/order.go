package pay

import (
	"slices"

	"nianxin/internal/base/lang"
	"nianxin/internal/engine/policy"
)

const (
	boardDate        = "procedure.board.date"
	parentDate       = "procedure.parent.date"
	shareholdersDate = "procedure.shareholders.date"
	filingDate       = "filing.date"
	proposalDate     = "proposal.date"
)

// checkOrder reports each of the season's dates that is later than one which it should
// precede, unless another finding already says that it is out of order.
func (c *calculation) checkOrder() {
	if c.TargetsOnly() {
		return
	}
	order := seasonOrder(c.Policy)
	for _, d := range c.Policy.Company.Defs {
		late := c.typedDate(d.Name)
		if late == nil || order[d.Name] == nil {
			continue
		}
		var overtaken []lang.Text
		reported := false
		for _, name := range order[d.Name] {
			if f := c.typedDate(name); f != nil && f.Value().Time().Before(late.Value().Time()) {
				reported = reported || c.compared(late, f)
				overtaken = append(overtaken, lang.F("%s（%s）", "“%s” (%s)", f.Def.Label, f.Value().Display()))
			}
		}
		if overtaken == nil || reported {
			continue
		}
		why := lang.T("按办法的程序，它应在前。", "In the policy's procedure it comes first.")
		if d.Name == filingDate {
			why = lang.T("报送的文件是请示，应在上级单位审核和董事会审议之前成文。", "The filing is a request, and precedes the parent's review and the board.")
		}
		const id = "steps-out-of-order"
		finding := c.note(c.Company, late.Pos(), policy.Explain, id, lang.T("各项程序依次进行", "The steps are taken in order"),
			lang.F("%s为%s，晚于%s；%s请核对日期。", "“%s” is %s, which is after %s. %s Check the dates.", d.Label, late.Value().Display(), lang.List(overtaken), why))
		finding.Check.Key = id + "." + d.Name
	}
}

// seasonOrder gives each date of the season those that must not be earlier. The
// policy's steps up to the board's are in order. Those after it need only follow it.
func seasonOrder(p *policy.Policy) map[string][]string {
	var steps []string
	for _, step := range p.Papers.Procedure {
		steps = append(steps, step.Record.Name+".date")
	}
	order := map[string][]string{proposalDate: {boardDate}}
	board := slices.Index(steps, boardDate)
	for i, step := range steps[:board+1] {
		order[step] = slices.Clone(steps[i+1:])
		if i < board { // The proposals report it.
			order[step] = append(order[step], proposalDate)
		}
	}
	if p.Papers.Filing.Request {
		order[filingDate] = []string{parentDate, boardDate, shareholdersDate}
	}
	return order
}

func (c *calculation) typedDate(name string) *Figure {
	if d := c.Policy.Def(name); d != nil {
		if f := c.Company.figures[d.Index]; f != nil && f.Origin == Entered {
			return f
		}
	}
	return nil
}

// compared reports whether the order of two dates is another finding's concern.
func (c *calculation) compared(first, second *Figure) bool {
	return slices.Contains(second.Def.Input.NotBefore, first.Def.Name) || slices.ContainsFunc(c.Findings, func(f *Finding) bool {
		read := func(date *Figure) bool {
			return slices.ContainsFunc(f.grounds, func(r read) bool { return r.figure == date })
		}
		return read(first) && read(second)
	})
}
