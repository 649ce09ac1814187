package workbook

import (
	"nianxin/internal/lang"
	"nianxin/internal/xlsx"
)

// WriteTables returns an .xlsx file of tables alone.
func WriteTables(edition lang.Edition, marks []lang.Text, tables ...Table) ([]byte, error) {
	b := &book{wording: wording{edition: edition, first: edition.Langs()[0]}, marks: marks}
	sheets := make([]*xlsx.Sheet, len(tables))
	for i, t := range tables {
		sheets[i] = b.paste(t)
	}
	return xlsx.Write(sheets...)
}
