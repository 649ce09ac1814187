package xlsx

import (
	"bytes"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

func (b *book) writeSheet(out io.Writer, s *Sheet, first bool) error {
	if area := s.area(); area.To.Row >= maxRows || area.To.Column >= maxColumns {
		return fmt.Errorf("a sheet has at most %d rows and %d columns", maxRows, maxColumns)
	}
	w := newPart(`<worksheet` + mainNamespace + `><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>`)
	fmt.Fprintf(w, `<dimension ref="%s"/>`, s.area())
	s.writeView(w, first)
	w.WriteString(`<sheetData>`)
	var merged []Range
	for row, cells := range s.Rows {
		fmt.Fprintf(w, `<row r="%d" ht="%g" customHeight="1">`, row+1, s.height(cells))
		for column := 0; column < len(cells); {
			c, at := cells[column], Ref{row, column}
			if err := b.writeCell(w, at, c); err != nil {
				return fmt.Errorf("cell %s: %w", at, err)
			}
			if c.Span > 1 {
				merged = append(merged, Range{at, Ref{row, column + c.Span - 1}})
			}
			for column++; column < at.Column+c.Span; column++ {
				if column < len(cells) && (cells[column].Value.text != "" || cells[column].Formula != "") {
					return fmt.Errorf("cell %s is hidden by the span of %s", Ref{row, column}, at)
				}
				b.openCell(w, Ref{row, column}, style{look: c.Look}) // carries on the border
				w.WriteString(`/>`)
			}
		}
		w.WriteString(`</row>`)
		if _, err := w.WriteTo(out); err != nil {
			return err
		}
	}
	w.WriteString(`</sheetData>`)
	if len(merged) > 0 {
		w.WriteString(`<mergeCells>`)
		for _, r := range merged {
			fmt.Fprintf(w, `<mergeCell ref="%s"/>`, r)
		}
		w.WriteString(`</mergeCells>`)
	}
	for i, h := range s.Highlights {
		fmt.Fprintf(w, `<conditionalFormatting sqref="%s"><cfRule type="expression" dxfId="0" priority="%d"><formula>%s</formula></cfRule></conditionalFormatting>`,
			h.Cells, i+1, escape(h.When))
	}
	s.writeDropdowns(w)
	s.writePage(w)
	w.WriteString(`</worksheet>`)
	_, err := w.WriteTo(out)
	return err
}

func (b *book) openCell(w *bytes.Buffer, at Ref, s style) {
	w.WriteString(`<c r="`)
	w.WriteString(columnName(at.Column))
	writeInt(w, at.Row+1)
	w.WriteString(`" s="`)
	writeInt(w, intern(b.styles, &b.styleOrder, s))
	w.WriteByte('"')
}

func writeInt(w *bytes.Buffer, n int) { w.Write(strconv.AppendInt(w.AvailableBuffer(), int64(n), 10)) }

func (b *book) writeCell(w *bytes.Buffer, at Ref, c Cell) error {
	v := c.Value
	if utf8.RuneCountInString(c.Formula) > maxFormula || utf8.RuneCountInString(v.text) > maxText {
		return fmt.Errorf("a cell holds at most %d characters of text or %d of formula", maxText, maxFormula)
	}
	if !utf8.ValidString(v.text) {
		return fmt.Errorf("%q is not UTF-8", v.text)
	}
	typed := c.Formula == "" && v.kind == text && v.text != ""
	b.openCell(w, at, style{c.Look, c.Format, c.Span > 1, v.kind == text, typed && strings.ContainsAny(v.text[:1], "=+-@'")})
	switch {
	case typed:
		w.WriteString(` t="s"><v>`)
		writeInt(w, intern(b.strings, &b.stringOrder, v.text))
		w.WriteString(`</v></c>`)
		return nil
	case c.Formula == "" && v.text == "":
		w.WriteString(`/>`)
		return nil
	}
	w.WriteString([...]string{blank: `>`, number: `>`, text: ` t="str">`, boolean: ` t="b">`}[v.kind])
	if c.Formula != "" {
		w.WriteString(`<f>`)
		w.WriteString(escape(c.Formula))
		w.WriteString(`</f>`)
	}
	if v.kind != blank {
		w.WriteString(`<v>`)
		w.WriteString(escape(v.text))
		w.WriteString(`</v>`)
	}
	w.WriteString(`</c>`)
	return nil
}

// area is the cells in use.
func (s *Sheet) area() Range {
	last := Ref{Row: max(len(s.Rows)-1, 0)}
	for _, cells := range s.Rows {
		for column, c := range cells {
			last.Column = max(last.Column, column+max(c.Span, 1)-1)
		}
	}
	return Range{To: last}
}

func (s *Sheet) writeDropdowns(w *bytes.Buffer) {
	var lists bytes.Buffer
	for _, d := range s.Dropdowns {
		list := strings.Join(d.Choices, ",")
		awkward := slices.ContainsFunc(d.Choices, func(choice string) bool { return strings.ContainsAny(choice, `,"`) })
		if list != "" && !awkward && utf8.RuneCountInString(list) <= 255 {
			fmt.Fprintf(&lists, `<dataValidation type="list" allowBlank="1" showErrorMessage="%s" sqref="%s"><formula1>"%s"</formula1></dataValidation>`,
				bit(!d.Open), d.Cells, escape(list))
		}
	}
	if lists.Len() > 0 {
		fmt.Fprintf(w, `<dataValidations>%s</dataValidations>`, &lists)
	}
}
