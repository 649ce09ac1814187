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
// must, and shares the rest among those whose text would wrap.
func layOut(t *doc.Table, e lang.Edition, width twips) layout {
	const slack = 1.1 // the estimates are this generous to Times New Roman
	extents := t.Extents(e)
	var least, most float64
	for i := range extents {
		x := &extents[i]
		x.Least = max(x.Least, 1) + 0.1
		x.Most = max(x.Most+0.1, x.Least)
		least, most = least+x.Least, most+x.Most
	}
	room := max(width-2*cellMargin*twips(len(extents)), point).points()
	g := layout{size: min(max(math.Floor(2*slack*room/least)/2, smallestSize), tableSize)}
	ems := room / g.size
	for i, x := range extents {
		var share float64
		switch {
		case ems <= least:
			share = x.Least * ems / least
		case ems < most:
			share = x.Least + (x.Most-x.Least)*(ems-least)/(most-least)
		default:
			share = x.Most * ems / most
		}
		c := column{twips(share*g.size*float64(point)) + 2*cellMargin, t.Point(i, e)}
		g.columns, g.width = append(g.columns, c), g.width+c.width
	}
	return g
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
