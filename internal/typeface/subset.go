package typeface

import (
	"encoding/binary"
	"maps"
	"math/bits"
	"slices"
)

// Subset gathers glyphs into a small TrueType font. They may come from several
// faces, if those divide the em alike. The zero value is empty.
type Subset struct {
	units    int
	codes    map[uint16]GlyphID
	numbers  map[source]GlyphID
	sources  []source
	outlines [][]byte
}

type source struct {
	face *Face
	id   GlyphID
}

// maxCodes keeps the character map within the 64 KiB that its format allows.
const maxCodes = 8000

// Add puts a glyph under a code. It refuses if another has the code, the subset
// is full, or the face has another number of units to the em.
func (s *Subset) Add(code uint16, f *Face, id GlyphID) bool {
	if s.codes == nil {
		*s = Subset{units: f.units, codes: map[uint16]GlyphID{}, numbers: map[source]GlyphID{}}
		s.sources, s.outlines = []source{{f, 0}}, [][]byte{nil}
	}
	if held, ok := s.codes[code]; ok {
		return s.sources[held] == source{f, id}
	}
	if f.units != s.units || len(s.codes) == maxCodes {
		return false
	}
	s.codes[code] = s.number(source{f, id})
	return true
}

// Codes lists the codes taken, in order.
func (s *Subset) Codes() []uint16 { return slices.Sorted(maps.Keys(s.codes)) }

func (s *Subset) number(g source) GlyphID {
	n, ok := s.numbers[g]
	if ok {
		return n
	}
	n = GlyphID(len(s.sources))
	s.numbers[g], s.sources, s.outlines = n, append(s.sources, g), append(s.outlines, nil)
	outline, _ := g.face.outline(g.id)
	bare := unhinted(outline, func(part GlyphID) GlyphID { return s.number(source{g.face, part}) })
	s.outlines[n] = bare
	return n
}

// TrueType returns the font file.
func (s *Subset) TrueType() []byte {
	size := 0
	for _, outline := range s.outlines {
		size += len(outline) + 3
	}
	glyf := make([]byte, 0, size)
	var loca, hmtx []byte
	widest := 0
	for i, g := range s.sources {
		loca = binary.BigEndian.AppendUint32(loca, uint32(len(glyf)))
		glyf = pad(append(glyf, s.outlines[i]...))
		hmtx = words(hmtx, g.face.advance(g.id), g.face.bearing(g.id))
		widest = max(widest, g.face.advance(g.id))
	}
	loca = binary.BigEndian.AppendUint32(loca, uint32(len(glyf)))

	// Every subset claims the Chinese em square as its height, so that a
	// viewer selects mixed text as one even line.
	em, n := s.units, len(s.sources)
	ascent, descent := em*88/100, -em*12/100
	const points, contours, parts, depth = 4096, 512, 64, 8 // generous limits for any one glyph
	return assemble(map[string][]byte{
		"cmap": s.characterMap(), "glyf": glyf, "loca": loca, "hmtx": hmtx,
		"head": words(nil, 1, 0, 1, 0, 0, 0, 0x5F0F, 0x3CF5, 3, em, 0, 0, 0, 0, 0, 0, 0, 0, -em, -em/2, max(widest, em), em*5/4, 0, 6, 2, 1, 0),
		"hhea": words(nil, 1, 0, ascent, descent, 0, widest, 0, 0, widest, 1, 0, 0, 0, 0, 0, 0, 0, n),
		"maxp": words(nil, 1, 0, n, points, contours, points, contours, 1, 0, 0, 0, 0, 0, 0, parts, depth),
		"name": words(nil, 0, 1, 18, 3, 1, 0x409, 6, 12, 0, 'S', 'u', 'b', 's', 'e', 't'),
		"post": words(nil, 3, 0, 0, 0, -em/10, em/20, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0),
	})
}

// characterMap writes format 4, with a segment for each code.
func (s *Subset) characterMap() []byte {
	codes := append(s.Codes(), 0xFFFF)
	n := len(codes)
	log := bits.Len(uint(n)) - 1
	var ends, deltas []byte
	for _, code := range codes {
		ends, deltas = words(ends, int(code)), words(deltas, int(s.codes[code])-int(code))
	}
	header := words(nil, 0, 1, 3, 1, 0, 12, 4, 16+8*n, 0, 2*n, 2<<log, log, 2*n-2<<log)
	return slices.Concat(header, ends, []byte{0, 0}, ends, deltas, make([]byte, 2*n))
}

// assemble leaves the checksums at zero: the PDF library works them out when
// it embeds the font.
func assemble(tables map[string][]byte) []byte {
	n, size := len(tables), 0
	for _, t := range tables {
		size += len(t) + 3
	}
	log := bits.Len(uint(n)) - 1
	file := make([]byte, 12+16*n, 12+16*n+size)
	words(file[:0], 1, 0, n, 16<<log, log, 16*n-16<<log)
	for i, tag := range slices.Sorted(maps.Keys(tables)) {
		entry := file[12+16*i:]
		copy(entry, tag)
		binary.BigEndian.PutUint32(entry[8:], uint32(len(file)))
		binary.BigEndian.PutUint32(entry[12:], uint32(len(tables[tag])))
		file = pad(append(file, tables[tag]...))
	}
	return file
}

func words(b []byte, values ...int) []byte {
	for _, v := range values {
		b = binary.BigEndian.AppendUint16(b, uint16(v))
	}
	return b
}

func pad(b []byte) []byte { return append(b, make([]byte, -len(b)&3)...) }
