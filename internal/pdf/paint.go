package pdf

import (
	"encoding/hex"
	"math"
	"strconv"

	"codeberg.org/go-pdf/fpdf"

	"nianxin/internal/chart"
	"nianxin/internal/pdf/layout"
	"nianxin/internal/typeset"
)

// painter writes the operators that draw pages.
type painter struct {
	file  *fpdf.Fpdf
	fonts *fonts
	ops   []byte // not yet handed to fpdf

	height float64 // of the page; PDF measures from its foot
	subset int     // the font in force, or -1
	ink    chart.Colour
}

func (p *painter) page(page *layout.Page) {
	p.height, p.subset, p.ink = page.Height, -1, chart.Colour{}
	p.op("0 J") // rules end square at their ends
	p.art(&page.Body)
	p.op("/Artifact BMC") // not to be read aloud
	p.art(&page.Margins)
	p.op("EMC")
	p.flush()
}

func (p *painter) art(a *layout.Art) {
	for _, r := range a.Rects {
		p.fill(r.Fill)
		p.op("re f", r.X, p.height-r.Y-r.H, r.W, r.H)
	}
	for i, r := range a.Rules {
		if i == 0 || r.Colour != a.Rules[i-1].Colour || r.Width != a.Rules[i-1].Width {
			p.colour("RG", r.Colour)
			p.op("w", r.Width)
		}
		p.op("m", r.X1, p.height-r.Y1)
		p.op("l S", r.X2, p.height-r.Y2)
	}
	for i := range a.Texts {
		text := &a.Texts[i]
		p.fill(text.Colour)
		for rest := text.Glyphs; len(rest) > 0; {
			rest = p.run(text, rest)
		}
	}
}

// run draws as many glyphs as one operator can, and returns the rest.
func (p *painter) run(text *layout.Text, glyphs []typeset.Glyph) []typeset.Glyph {
	first := &glyphs[0]
	subset, thick, alias := p.fonts.codes[keyOf(first)].subset, first.Slot.Thickened(), first.Rune > lastPlain
	if subset != p.subset {
		p.flush()
		p.file.SetFont(family(subset), "", 1) // the size is in the text matrix
		p.subset = subset
	}
	if alias {
		p.op("/Span <</ActualText <" + hex.EncodeToString([]byte(textString(string(first.Rune)))) + ">>> BDC")
	}
	if thick {
		p.colour("RG", text.Colour)
		p.op("w 1 j 2 Tr", 0.026*text.Size)
	}
	p.ops = append(p.ops, "BT "...)
	p.op("Tm", text.Size, 0, 0, text.Size, text.X+text.Size*float64(first.X)/typeset.Em, p.height-text.Y)
	p.ops = append(p.ops, "[("...)
	n, at := 0, first.X
	for ; n < len(glyphs); n++ {
		g := &glyphs[n]
		c := p.fonts.codes[keyOf(g)]
		if n > 0 && (c.subset != subset || g.Slot.Thickened() != thick || alias || g.Rune > lastPlain) {
			break
		}
		if g.X != at {
			p.ops = append(strconv.AppendInt(append(p.ops, ')'), int64(at-g.X), 10), '(')
		}
		p.ops = escape(escape(p.ops, byte(c.value>>8)), byte(c.value))
		at = g.X + g.Advance
	}
	p.op(")]TJ ET")
	if thick {
		p.op("0 Tr")
	}
	if alias {
		p.op("EMC")
	}
	return glyphs[n:]
}

func escape(ops []byte, b byte) []byte {
	switch b {
	case '(', ')', '\\':
		return append(ops, '\\', b)
	case '\r':
		return append(ops, '\\', 'r')
	}
	return append(ops, b)
}

func (p *painter) fill(c chart.Colour) {
	if c != p.ink {
		p.ink = c
		p.colour("rg", c)
	}
}

func (p *painter) colour(operator string, c chart.Colour) {
	p.op(operator, float64(c.R)/255, float64(c.G)/255, float64(c.B)/255)
}

// op writes an operator after its operands, which it rounds to three places.
func (p *painter) op(operator string, operands ...float64) {
	for _, v := range operands {
		n := int64(math.Round(v * 1000))
		if n < 0 {
			p.ops, n = append(p.ops, '-'), -n
		}
		p.ops = strconv.AppendInt(p.ops, n/1000, 10)
		if n %= 1000; n != 0 {
			p.ops = append(p.ops, '.', byte('0'+n/100), byte('0'+n/10%10), byte('0'+n%10))
		}
		p.ops = append(p.ops, ' ')
	}
	p.ops = append(append(p.ops, operator...), '\n')
}

func (p *painter) flush() {
	p.file.RawWriteStr(string(p.ops))
	p.ops = p.ops[:0]
}
