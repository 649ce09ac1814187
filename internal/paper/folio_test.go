package paper_test

import (
	"testing"

	"nianxin/internal/paper"
)

func folioOf(t *testing.T, in paper.Input, opts paper.Options) paper.Folio {
	t.Helper()
	folio, err := paper.NewFolio(in, opts)
	if err != nil {
		t.Fatal(err)
	}
	return folio
}

func composeAll(in paper.Input, opts paper.Options) ([]paper.Paper, error) {
	folio, err := paper.NewFolio(in, opts)
	if err != nil {
		return nil, err
	}
	return folio.Papers()
}
