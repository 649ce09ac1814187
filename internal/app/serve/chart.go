package serve

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"nianxin/internal/base/exact"
)

// The plot's edges in the drawing, which is 960 by 300.
const (
	plotLeft, plotRight = 56, 850
	plotTop, plotBottom = 12, 272
)

// lineChart shows each person's pay across the values of a trial.
type lineChart struct {
	Levels []chartLabel // of pay, in 万元
	Values []chartLabel // of the input
	Marks  []int        // where findings come or go
	Lines  []chartLine
}

type chartLabel struct {
	Text string
	At   int
}

type chartLine struct {
	Name   chartLabel
	Points string
	Colour int
}

// newLineChart returns nil if there is nothing to draw.
func newLineChart(names []string, lines []trialLine) *lineChart {
	var highest exact.Fen
	for _, line := range lines {
		for _, amount := range line.Pay {
			highest = max(highest, amount.Fen())
		}
	}
	if highest == 0 || len(lines) < 2 {
		return nil
	}
	const wan, mostLevels, mostValues, colours = exact.Fen(10_000_00), 6, 11, 6
	level := wan
	for i := 0; level*mostLevels < highest; i++ {
		level = level * []exact.Fen{4, 5, 4}[i%3] / 2 // 1, 2, 5, 10 and so on
	}
	top := (highest + level - 1) / level * level
	x := func(line int) int { return plotLeft + line*(plotRight-plotLeft)/(len(lines)-1) }
	y := func(pay exact.Fen) int { return plotBottom - int(pay/(top/1000))*(plotBottom-plotTop)/1000 }

	c := &lineChart{}
	for pay := exact.Fen(0); pay <= top; pay += level {
		c.Levels = append(c.Levels, chartLabel{fmt.Sprint(int64(pay / wan)), y(pay)})
	}
	for i, line := range lines {
		if len(lines) <= mostValues || i%2 == 0 {
			c.Values = append(c.Values, chartLabel{line.Value, x(i)})
		}
		if i > 0 && len(line.Come)+len(line.Go)+len(line.Turns) > 0 {
			c.Marks = append(c.Marks, x(i))
		}
	}
	for person, name := range names {
		drawn := chartLine{Name: chartLabel{Text: name}}
		var points []string
		for i, line := range lines {
			if line.Pay != nil {
				drawn.Name.At = y(line.Pay[person].Fen())
				points = append(points, fmt.Sprint(x(i), ",", drawn.Name.At))
			}
		}
		drawn.Points = strings.Join(points, " ")
		c.Lines = append(c.Lines, drawn)
	}
	c.spreadNames()
	for i := range c.Lines {
		c.Lines[i].Colour = i % colours // Neighbours differ.
	}
	return c
}

// spreadNames moves apart the names of lines that end close together.
func (c *lineChart) spreadNames() {
	const height = 15
	slices.SortStableFunc(c.Lines, func(a, b chartLine) int { return cmp.Compare(a.Name.At, b.Name.At) })
	for i := 1; i < len(c.Lines); i++ {
		c.Lines[i].Name.At = max(c.Lines[i].Name.At, c.Lines[i-1].Name.At+height)
	}
	lowest := plotBottom
	for i := range slices.Backward(c.Lines) {
		c.Lines[i].Name.At = min(c.Lines[i].Name.At, lowest)
		lowest = c.Lines[i].Name.At - height
	}
}
