package layout

import (
	"slices"

	"nianxin/internal/chart"
	"nianxin/internal/doc"
	"nianxin/internal/lang"
	"nianxin/internal/typeset"
)

// tabulator sets one table's rows at a chosen size.
type tabulator struct {
	*grid
	table       *doc.Table
	width, size float64
	widths      []float64 // in ems
}

// cellLines is a cell broken into lines.
type cellLines struct {
	lines []typeset.Line
	first int // how many are of the first language
	x     float64
}

const (
	tallRow      = 10        // a row of more lines may be split between pages
	shortTable   = 0.33      // of a page: a shorter one is never split
	heavy, light = 0.8, 0.35 // the widths of rules
)

func (s *setter) table(t *doc.Table) strips {
	tb := tabulator{grid: s.grid(t), table: t, width: s.width}
	tb.size, _ = tb.grid.size(s.width)
	tb.widths = tb.grid.widths(s.width / tb.size)

	head := tb.heading()
	var rows strips
	for i, row := range t.Rows {
		set := tb.row(i).anchor(row.Anchor)
		// Neither a total nor the last row is alone at the head of a page, nor
		// a band or the first row at its foot.
		if len(rows) > 0 && (row.Kind == doc.Total || i == len(t.Rows)-1) {
			rows.last().keep = true
		}
		set.last().keep = i < len(t.Rows)-1 && (row.Kind == doc.Band || i == 0)
		rows = append(rows, set...)
	}
	if rows.height() < shortTable*s.height && len(rows) > 0 {
		rows[:len(rows)-1].bind()
	}
	if len(rows) > 0 {
		resume := slices.Concat(s.continued(t.Caption, t.Unit), head).join()
		if resume.height > s.height/2 {
			resume = s.continued(doc.Passage{}, t.Unit).join()
		}
		for _, row := range rows {
			row.resume = resume
		}
	}
	set := slices.Concat(s.caption(t.Caption, t.Unit, captionStyle()), head, rows)
	set.last().keep = false
	for i, note := range t.Notes {
		lines := s.passage(note, noteStyle()).spaced(1, 0)
		if i == 0 && len(lines) > 0 {
			set.last().keep, lines[0].before = true, 4
		}
		set = append(set, lines...)
	}
	return set.spaced(max(set[0].before, 9), 13).anchor(t.Anchor)
}

// continued says that a table goes on from the page before.
func (s *setter) continued(caption, unit doc.Passage) strips {
	st := noteStyle()
	st.align, st.after = typeset.Left, 3
	words := lang.T("续表", "Table continued")
	if len(caption.Sides(s.edition)) > 0 {
		words = lang.T(caption.ZH.String()+"（续表）", caption.EN.String()+" (continued)")
	}
	line := plain(s.oneLine(doc.Plain(words), "　"))
	return s.caption(doc.Passage{ZH: line, EN: line}, unit, st)
}

// heading is the top rule, and the heading row if there is one.
func (tb *tabulator) heading() strips {
	set := strips{{}}
	if tb.head != nil {
		set = tb.strips(tb.cells(tb.head, true), true)
		for _, s := range set {
			s.Rects = slices.Insert(s.Rects, 0, tb.background(s, tint))
		}
		end := set.last()
		end.rule(0, end.height-light, tb.width, end.height-light, 0.5, navy)
	}
	set[0].rule(0, 0, tb.width, 0, heavy, navy)
	return set.bind()
}

func (tb *tabulator) row(i int) (set strips) {
	rows := tb.table.Rows
	if spans(rows[i]) {
		c := tb.rows[i][0].lines(typeset.Measure{Width: tb.width/tb.size - 2*tb.padding()})
		c.x = tb.padding() * tb.size
		set = tb.strips([]cellLines{c}, false)
		for _, s := range set {
			s.Rects = slices.Insert(s.Rects, 0, tb.background(s, paleTint))
		}
	} else {
		set = tb.strips(tb.cells(tb.rows[i], false), false)
	}
	weight, colour := light, hairline
	switch {
	case i == len(rows)-1:
		weight, colour = heavy, navy
	case rows[i+1].Kind == doc.Total:
		colour = slate
	}
	end := set.last()
	end.rule(0, end.height, tb.width, end.height, weight, colour)
	return set
}

func (c cell) lines(m typeset.Measure) (set cellLines) {
	width := m.Width + 0.002 // a cell as wide as its text must hold it, after rounding
	for i, side := range c {
		m.Width = width / sideScale(i)
		if set.lines = append(set.lines, side.Lines(m)...); i == 0 {
			set.first = len(set.lines)
		}
	}
	return set
}

func (tb *tabulator) cells(row []cell, heading bool) []cellLines {
	set := make([]cellLines, len(row))
	x := tb.padding()
	for i, cell := range row {
		m := typeset.Measure{Width: tb.widths[i], Balance: heading}
		switch align(tb.table, i) {
		case doc.Centre:
			m.Align, m.Balance = typeset.Centre, true
		case doc.Decimal:
			m.Align = typeset.Right
			if fraction, ok := cell.fraction(); ok && !heading {
				m.Width -= tb.columns[i].fraction - fraction
			}
		}
		set[i] = cell.lines(m)
		set[i].x = x * tb.size
		x += tb.widths[i] + 2*tb.padding()
	}
	return set
}

// strips makes one strip of a row, or one for each line of a tall row. Every
// cell has the same leading, so a cut across the row passes between lines.
func (tb *tabulator) strips(cells []cellLines, heading bool) strips {
	depth := 1
	for _, c := range cells {
		depth = max(depth, len(c.lines))
	}
	// A row of a few lines is set close and centred; a longer one reads as prose.
	margin, leading, step, brief := 0.38*tb.size, 1.36*tb.size, depth, heading || depth <= 4
	if !brief {
		leading = 1.5 * tb.size
	}
	if depth > tallRow {
		step = 1
	}
	var set strips
	for from := 0; from < depth; from += step {
		s := &strip{}
		if from == 0 {
			s.height = margin
		}
		for _, c := range cells {
			top := s.height
			if step == depth && brief {
				top += float64(depth-len(c.lines)) * leading / 2
			}
			for n := from; n < min(from+step, len(c.lines)); n++ {
				p := pen{size: tb.size, leading: leading, colour: black}
				y := top + float64(n-from)*leading + p.baseline()
				if n >= c.first {
					p.size, p.colour, y = translated*tb.size, quiet, y-0.1*tb.size
				} else if heading {
					p.colour = navy
				}
				s.write(c.lines[n], c.x, y, p)
			}
		}
		s.height += float64(step) * leading
		set = append(set, s)
	}
	set.last().height += margin
	for i := 1; i < len(cells) && tb.crowded(); i++ {
		x := cells[i].x - tb.padding()*tb.size
		for _, s := range set {
			s.rule(x, 0, x, s.height, light, hairline)
		}
	}
	set.guard()
	return set
}

func (tb *tabulator) background(s *strip, c chart.Colour) chart.Rect {
	return chart.Rect{W: tb.width, H: s.height, Fill: c}
}
