package layout

import (
	"math"

	"nianxin/internal/doc"
	"nianxin/internal/typeset"
)

// grid is a table's text, shaped and measured in ems of the table's type.
type grid struct {
	head    []cell // nil if there is no heading row
	rows    [][]cell
	columns []column
	sheet   sheet // upright, unless it cannot fit so
}

// cell is the sides of a passage, one above the other.
type cell []typeset.Text

// translated is the size of English under Chinese, as a share of the table's.
const translated = 0.88

func sideScale(i int) float64 {
	if i > 0 {
		return translated
	}
	return 1
}

// column is what a column's content asks for, from least to most.
type column struct {
	least    float64 // any narrower, and a word or a number is split
	decent   float64 // any narrower, and it is hard to read
	body     float64 // no cell needs a second line
	all      float64 // nor does the heading
	weight   float64 // its claim on spare room
	whole    float64 // the widest whole part of its figures
	fraction float64 // the widest decimal part
}

// crowded tables have less room between columns, and a rule instead.
func (g *grid) crowded() bool { return len(g.columns) > 7 }

// padding is the space at each side of a cell.
func (g *grid) padding() float64 {
	if g.crowded() {
		return 0.45
	}
	return 0.6
}

func (s *setter) grid(t *doc.Table) *grid {
	if g := s.grids[t]; g != nil {
		return g
	}
	g := &grid{columns: make([]column, len(t.Columns))}
	s.grids[t] = g
	headed := false
	for _, c := range t.Columns {
		g.head = append(g.head, s.cell(c.Heading, hei, song))
		headed = headed || len(g.head[len(g.head)-1]) > 0
	}
	for _, row := range t.Rows {
		font, under := song, song
		if row.Kind != doc.Detail {
			font = hei
		}
		cells := make([]cell, len(row.Cells))
		for i, p := range row.Cells {
			cells[i] = s.cell(p, font, under)
		}
		for len(g.columns) < len(cells) {
			g.columns, g.head = append(g.columns, column{}), append(g.head, nil)
		}
		g.rows = append(g.rows, cells)
	}
	for i := range g.columns {
		g.measure(t, i)
	}
	if !headed {
		g.head = nil
	}
	if _, ok := g.size(measure); !ok {
		g.sheet = landscape
	}
	return g
}

func (s *setter) cell(p doc.Passage, font, under typeset.Font) cell {
	var c cell
	for _, side := range p.Sides(s.edition) {
		c, font = append(c, s.Shape(side.Text, side.Lang, font)), under
	}
	return c
}

func (c cell) widths() (least, most float64) {
	for i, side := range c {
		word, line := side.Widths()
		least, most = max(least, word*sideScale(i)), max(most, line*sideScale(i))
	}
	return least, most
}

// fraction is that of a cell that holds one figure.
func (c cell) fraction() (float64, bool) {
	if len(c) != 1 {
		return 0, false
	}
	return c[0].Fraction()
}

// spans reports whether the row is one cell across all columns.
func spans(row doc.Row) bool { return row.Kind == doc.Band && len(row.Cells) == 1 }

func align(t *doc.Table, column int) doc.Align {
	if column < len(t.Columns) {
		return t.Columns[column].Align
	}
	return doc.Left
}

func (g *grid) measure(t *doc.Table, i int) {
	const (
		longWord = 16 // a word wider than this, such as a digest, may be split
		prose    = 13 // a column this wide serves for text of any length
		name     = 5  // a cell as short as this is not worth a second line
	)
	c := &g.columns[i]
	var sum, cells float64
	for r, row := range g.rows {
		if spans(t.Rows[r]) || i >= len(row) || len(row[i]) == 0 {
			continue
		}
		least, most := row[i].widths()
		if fraction, ok := row[i].fraction(); ok && align(t, i) == doc.Decimal {
			c.whole, c.fraction = max(c.whole, most-fraction), max(c.fraction, fraction)
		}
		c.least, c.body = max(c.least, min(least, longWord)), max(c.body, most)
		sum, cells = sum+most, cells+1
	}
	c.least = max(c.least, c.whole+c.fraction, 1)
	c.body = max(c.body, c.least)
	c.weight = math.Sqrt((c.body + sum/max(cells, 1)) / 2)
	word, heading := g.head[i].widths()
	c.least = max(c.least, min(word, longWord))
	c.decent = max(c.least, min(c.body, max(name, 2.2*c.weight), prose), min(heading, 2), min(heading/3.5, prose))
	c.body = max(c.body, c.decent)
	c.all = max(c.body, heading)
}

// ask is a width for each column.
type ask func(*column) float64

// total is the table's width in ems if each column is given what it asks.
func (g *grid) total(width ask) (sum float64) {
	for i := range g.columns {
		sum += width(&g.columns[i]) + 2*g.padding()
	}
	return sum
}

func least(c *column) float64  { return c.least }
func decent(c *column) float64 { return c.decent }
func body(c *column) float64   { return c.body }
func all(c *column) float64    { return c.all }

// size returns the largest type at which the table reads well in the width. If
// there is none, it returns one that at least splits no word, within reason.
func (g *grid) size(width float64) (size float64, ok bool) {
	const largest, small, smallest = 9, 7.5, 5
	for size = largest; size >= small; size -= 0.5 {
		if g.total(decent)*size <= width {
			return size, true
		}
	}
	return max(smallest, min(small-0.5, math.Floor(10*width/g.total(least))/10)), false
}

// widths shares out the room, in ems and without padding. Every column gets
// each of its needs in turn, until the room runs out.
func (g *grid) widths(room float64) []float64 {
	stages := []struct{ need, claim ask }{
		{least, least},
		{decent, func(c *column) float64 { return c.decent - c.least }},
		// Short cells stay on one line, and long ones do not grow tall.
		{body, func(c *column) float64 { return c.weight }},
		{all, func(*column) float64 { return 1 }},
	}
	given := ask(func(*column) float64 { return 0 })
	for _, stage := range stages {
		if g.total(stage.need) > room {
			given = g.ration(room, given, stage.need, stage.claim)
			break
		}
		given = stage.need
	}
	widths := make([]float64, len(g.columns))
	spare := (room - g.total(given)) / float64(len(widths))
	for i := range widths {
		widths[i] = given(&g.columns[i]) + spare
	}
	return widths
}

// ration fills the room by raising each column from what it has towards what
// it needs, in proportion to its claim.
func (g *grid) ration(room float64, has, needs, claim ask) ask {
	at := func(level float64) ask {
		return func(c *column) float64 { return min(needs(c), has(c)+level*claim(c)) }
	}
	low, high := 0.0, room
	for range 24 {
		if level := (low + high) / 2; g.total(at(level)) <= room {
			low = level
		} else {
			high = level
		}
	}
	return at(low)
}
