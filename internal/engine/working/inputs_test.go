package working_test

import (
	"testing"

	"nianxin/internal/engine/working"
	"nianxin/internal/year"
)

func TestAnActualThatIsWorkedOutIsNotShownAsInapplicable(t *testing.T) {
	figures, err := year.Load("../../../inputs/cas-it/2025.yaml")
	if err != nil {
		t.Fatal(err)
	}
	for _, list := range working.NewSheet(figures.Result).Pay.Lists {
		for i, column := range list.Columns {
			if column.Label.EN == "Actual" && list.Rows[0].Name.EN == "Revenue" && list.Rows[0].Cells[i] != nil {
				return
			}
		}
	}
	t.Error("the sheet's table of indicators has no actual for revenue")
}
