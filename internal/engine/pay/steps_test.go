package pay_test

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/snapshot"
)

func TestAWorkingMadeAfterwardsComesToItsFigure(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		head, people := deputies(t)
		for s := range mustCalculate(t, head+strings.Join(people, "")).Company.All() {
			for _, f := range s.Scalars() {
				if f.Origin != pay.Calculated && f.Origin != pay.Inapplicable {
					continue
				}
				again := *f.Step().Value
				if f.Def.Kind == formula.Money {
					again.Num = again.Amount().Fen().Yuan()
				}
				if !again.Equal(f.Value()) {
					t.Fatalf("%s is %s, and its working gives %s", f.Def.Name, f.Value(), again)
				}
			}
		}
	})
}

func TestAGlanceHasEveryFigureOfTheCalculation(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		head, people := deputies(t)
		full := mustCalculate(t, head+strings.Join(people, ""))
		glance, err := pay.Glance(full.File, full.History)
		if err != nil {
			t.Fatal(err)
		}
		if differences := snapshot.Compare(snapshot.Of(full), snapshot.Of(glance), full.Policy); len(differences) > 0 {
			t.Fatalf("%s differs", differences[0].Subject.EN)
		}
	})
}
