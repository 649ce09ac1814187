package pay

import (
	"slices"

	"nianxin/internal/engine/formula"
)

// ingredients returns f and the figures of the same person that its value is made
// of. Unlike the record of reads, it leaves out what only chose a branch, and what
// lost a MAX or a MIN. It does not look behind a figure that is whole.
func ingredients(f *Figure, whole func(*Figure) bool) []*Figure {
	var found orderedSet[*Figure]
	var visit func(step *formula.Step)
	visit = func(step *formula.Step) {
		if g, ok := step.Operand.(*Figure); ok && g.Scope.Owner() != nil && foldID(g.Scope.Owner().ID) == foldID(f.Scope.Owner().ID) {
			found.add(g)
		}
		extreme := step.Expr != nil && slices.Contains([]string{"MAX", "MIN"}, string(step.Expr.Op))
		for _, arg := range step.Args {
			if !extreme || arg.Value == nil || arg.Value.Num == nil || arg.Value.Num.Cmp(step.Value.Num) == 0 {
				visit(arg)
			}
		}
	}
	found.add(f)
	for i := 0; i < len(found.items); i++ {
		if g := found.items[i]; !whole(g) && g.Step() != nil {
			visit(g.Step())
		}
	}
	return found.items
}
