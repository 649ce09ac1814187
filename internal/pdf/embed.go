package pdf

import (
	"strconv"
	"unicode/utf8"

	"codeberg.org/go-pdf/fpdf"

	"nianxin/internal/pdf/layout"
	"nianxin/internal/typeface"
	"nianxin/internal/typeset"
)

// fonts are the subsets that one file embeds.
//
// fpdf spends milliseconds on each font however small it is, so faces share
// subsets: regular Chinese and English in one, bold in another. A glyph's code
// is its character, which is what makes the text searchable; where two faces
// want one code, the later goes to the next subset that has it free.
type fonts struct {
	subsets []typeface.Subset
	codes   map[glyphKey]code
}

// glyphKey is a character and the slot of its face.
type glyphKey uint32

func keyOf(g *typeset.Glyph) glyphKey { return glyphKey(g.Slot)<<24 | glyphKey(g.Rune) }

// code is where a glyph is among the subsets.
type code struct {
	subset int
	value  uint16
}

// A character beyond 16 bits makes fpdf panic. It gets a code from the private
// use area, and the page says which character that stands for.
const (
	lastPlain    = 0xFFFD
	firstPrivate = 0xE000
	privateCodes = 0x1900
)

func family(subset int) string { return "nianxin" + strconv.Itoa(subset) }

func embed(file *fpdf.Fpdf, faces *typeface.Case, book *layout.Book) *fonts {
	f := &fonts{codes: make(map[glyphKey]code, 1024)}
	for _, page := range book.Pages {
		for _, texts := range [...][]layout.Text{page.Body.Texts, page.Margins.Texts} {
			for _, text := range texts {
				for i := range text.Glyphs {
					f.add(&text.Glyphs[i], faces)
				}
			}
		}
	}
	used := make([][]byte, len(f.subsets))
	for i := range f.subsets {
		for _, value := range f.subsets[i].Codes() {
			used[i] = utf8.AppendRune(used[i], rune(value))
		}
		if used[i] != nil {
			file.AddUTF8FontFromBytes(family(i), "", f.subsets[i].TrueType())
		}
	}
	// fpdf embeds only the glyphs that have passed through Text, which can
	// neither kern nor justify. They pass through it here, on a template that
	// is never placed, and the painter writes the real text operators.
	file.CreateTemplate(func(scratch *fpdf.Tpl) {
		for i, characters := range used {
			if characters != nil {
				scratch.SetFont(family(i), "", 1)
				scratch.Text(0, 0, string(characters))
			}
		}
	})
	return f
}

func (f *fonts) add(g *typeset.Glyph, faces *typeface.Case) {
	if _, ok := f.codes[keyOf(g)]; ok {
		return
	}
	c := code{value: uint16(g.Rune)}
	if g.Rune > lastPlain {
		c.value = uint16(firstPrivate + g.Rune%privateCodes)
	}
	if role := g.Slot.Role(); role == typeface.Hei || role == typeface.LatinBold {
		c.subset = 1
	}
	for ; ; c.subset++ {
		for len(f.subsets) <= c.subset {
			f.subsets = append(f.subsets, typeface.Subset{})
		}
		if f.subsets[c.subset].Add(c.value, faces[g.Slot], g.ID) {
			f.codes[keyOf(g)] = c
			return
		}
	}
}
