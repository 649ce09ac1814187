package docx

import (
	"math"
	"strings"

	"nianxin/internal/doc"
	"nianxin/internal/lang"
)

const (
	tableSize    = 9 // points
	smallestSize = 6
	cellMargin   = 4 * point
)

// layout is how a table fills the width of the page.
type layout struct {
	width   twips
	size    float64 // of its type
	columns []column
}

type column struct {
	width twips
	point doc.Point
}

// layOut gives each column the least that it needs, in smaller type if it
// must, and then shares out what is left.
func layOut(t *doc.Table, e lang.Edition, width twips) layout {
	const generosity = 1.1 // of the estimates, to Times New Roman
	extents := t.Extents(e)
	var least float64
	for _, x := range extents {
		least += max(x.Least, 1)
	}
	room := max(width-2*cellMargin*twips(len(extents)), point).points()
	g := layout{size: min(max(math.Floor(2*generosity*room/least)/2, smallestSize), tableSize)}
	for i, ems := range share(extents, room/g.size) {
		c := column{twips(ems*g.size*float64(point)) + 2*cellMargin, t.Point(i, e)}
		g.columns, g.width = append(g.columns, c), g.width+c.width
	}
	return g
}

// share widens all columns at the same pace, each until it needs no more, so
// that short cells stop wrapping before long ones do.
func share(extents []doc.Extent, ems float64) []float64 {
	const step, ease = 0.25, 1.2 // ease leaves room for a wider font
	widths, sum := make([]float64, len(extents)), 0.0
	for i, x := range extents {
		widths[i] = max(x.Least, 1)
		sum += widths[i]
	}
	for grew := true; grew && sum < ems; {
		grew = false
		for i, x := range extents {
			if widths[i] < ease*x.Most && sum < ems {
				widths[i], sum, grew = widths[i]+step, sum+step, true
			}
		}
	}
	for i := range widths {
		widths[i] *= ems / sum
	}
	return widths
}

// height estimates how tall a row is.
func (g layout) height(row doc.Row, e lang.Edition) twips {
	var tallest float64
	for i, c := range g.columns {
		var lines float64
		for _, side := range row.Cell(i).Sides(e) {
			for line := range strings.Lines(side.Text.String()) {
				lines += math.Ceil(doc.Ems(line) * g.size / max(c.width-2*cellMargin, point).points())
			}
		}
		tallest = max(tallest, lines)
	}
	return twips(tallest) * tableLine
}
