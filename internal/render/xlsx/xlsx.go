// Package xlsx writes spreadsheets for Excel 2016, WPS and LibreOffice. The same
// sheets always give the same bytes.
//
// It writes the XML parts itself. The usual library, excelize, stores no value
// with a formula, so previews and Protected View would show blanks; and merely
// importing it adds some 5 ms to every start of the program.
package xlsx

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode/utf16"

	"nianxin/internal/base/archive"
)

// The limits of Excel 2016. Write refuses what would pass them.
const (
	maxFormula = 8192 // characters
	MaxName    = 31   // characters in a sheet's name
	maxText    = 32767
	maxColumns = 1 << 14
	maxRows    = 1 << 20
)

// Sheet is one tab. Rows and columns count from 0. It prints on A4, one page
// wide unless PagesWide says more, with the frozen rows and columns on every page.
type Sheet struct {
	Name       string
	Widths     []float64 // of the columns, in digits; a Chinese character takes two. A long number widens its column.
	Rows       [][]Cell
	Frozen     Ref // the first cell that scrolls
	Landscape  bool
	PagesWide  int
	Header     string // printed at the top of every page
	Gridlines  bool   // for a sheet that is filled in beyond its styled cells
	Dropdowns  []Dropdown
	Highlights []Highlight
}

// Add appends a row, and returns its number.
func (s *Sheet) Add(cells ...Cell) int {
	s.Rows = append(s.Rows, cells)
	return len(s.Rows) - 1
}

// Dropdown offers a list in some cells. Excel cannot hold a list of over 255
// characters or with a comma in a choice; such a list is not offered.
type Dropdown struct {
	Cells   Range
	Choices []string
	Open    bool // other entries are accepted too
}

// Highlight turns cells red while a formula holds. The formula is written for
// the first cell, as if it were then copied to the others.
type Highlight struct {
	Cells Range
	When  string
}

// Write returns the .xlsx file.
func Write(sheets ...*Sheet) ([]byte, error) {
	if err := checkNames(sheets); err != nil {
		return nil, err
	}
	b := book{strings: map[string]int{}, styles: map[style]int{{}: 0}, styleOrder: []style{{}}}
	files := []archive.File{
		{Name: "[Content_Types].xml", Data: contentTypes(len(sheets))},
		{Name: "_rels/.rels", Data: []byte(packageRelations)},
		{Name: "xl/workbook.xml", Data: workbookPart(sheets)},
		{Name: "xl/_rels/workbook.xml.rels", Data: workbookRelations(len(sheets))},
	}
	for i, s := range sheets {
		sheet, err := archive.Deflate(fmt.Sprintf("xl/worksheets/sheet%d.xml", i+1), func(w io.Writer) error { return b.writeSheet(w, s, i == 0) })
		if err != nil {
			return nil, fmt.Errorf("xlsx: sheet %q: %w", s.Name, err)
		}
		files = append(files, sheet)
	}
	return archive.Zip(append(files,
		archive.File{Name: "xl/styles.xml", Data: stylesPart(b.styleOrder)},
		archive.File{Name: "xl/sharedStrings.xml", Data: stringsPart(b.stringOrder)}))
}

// book numbers the texts and styles that the sheets share.
type book struct {
	strings     map[string]int
	stringOrder []string
	styles      map[style]int
	styleOrder  []style
}

// intern returns the position of key in order, adding it the first time.
func intern[K comparable](index map[K]int, order *[]K, key K) int {
	n, ok := index[key]
	if !ok {
		n = len(*order)
		index[key] = n
		*order = append(*order, key)
	}
	return n
}

func checkNames(sheets []*Sheet) error {
	if len(sheets) == 0 {
		return fmt.Errorf("xlsx: there is no sheet")
	}
	var taken []string
	for _, s := range sheets {
		if s.Name != SheetName(s.Name, taken) {
			return fmt.Errorf("xlsx: %q is repeated, or cannot be the name of a sheet", s.Name)
		}
		taken = append(taken, s.Name)
	}
	return nil
}

// SheetName returns the nearest to name that Excel allows and that is not taken.
func SheetName(name string, taken []string) string {
	letters := []rune(strings.Map(func(r rune) rune {
		if r < ' ' || strings.ContainsRune(`\/?*[]:'`, r) {
			return ' '
		}
		return r
	}, name))
	for n, suffix := 2, ""; ; n++ {
		for len(utf16.Encode(letters))+len(suffix) > MaxName {
			letters = letters[:len(letters)-1]
		}
		name := strings.TrimSpace(string(letters) + suffix)
		same := func(other string) bool { return strings.EqualFold(name, other) }
		if name != "" && !same("History") && !slices.ContainsFunc(taken, same) { // Excel keeps "History" for itself
			return name
		}
		suffix = fmt.Sprintf(" %d", n)
	}
}
