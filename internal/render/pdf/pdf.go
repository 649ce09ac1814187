// Package pdf writes a document as a PDF/A-2b file (ISO 19005-2), the form of
// PDF that is meant for archives.
//
// Package layout has placed every glyph by the time that fpdf is called. That
// library writes the pages and the properties. Its own text flow is not used,
// because it drops a Chinese character at each line break. The pages' contents,
// the fonts, links, bookmarks and what PDF/A asks for are then added to its file.
package pdf

import (
	"bytes"
	"fmt"

	"codeberg.org/go-pdf/fpdf"

	"nianxin/internal/render/doc"
	"nianxin/internal/render/pdf/layout"
	"nianxin/internal/render/typeface"
)

// Writer writes documents in one set of fonts. It keeps nothing from one to the
// next, and is safe for concurrent use.
type Writer struct {
	fonts typeface.Set
}

// NewWriter returns a writer. The zero Set is the built-in fonts.
func NewWriter(fonts typeface.Set) *Writer { return &Writer{fonts} }

// Write returns the document's PDF, which depends on nothing but the document
// and the fonts. A character that no font has is a *typeface.MissingError.
func (w *Writer) Write(d *doc.Document) ([]byte, error) {
	faces := w.fonts.Open()
	book, err := layout.Set(d, faces)
	if err != nil {
		return nil, err
	}
	about, used := propertiesOf(d), &fonts{faces: faces}
	if err := doc.CheckText(about.title + about.author); err != nil {
		return nil, err
	}
	file, err := drawPages(book, about, &painter{fonts: used})
	if err != nil {
		return nil, fmt.Errorf("writing %s.pdf: %w", d.Name, err)
	}
	used.embed(file)
	addCatalogue(file, about)
	addLinks(file, book)
	addBookmarks(file, book)
	return file.close(), nil
}

func drawPages(book *layout.Book, about properties, p *painter) (*objects, error) {
	file := fpdf.New("P", "pt", "A4", "")
	// The pages are filled afterwards, because fpdf would build a compressor of over a megabyte for each.
	file.SetCompression(false)
	about.giveTo(file)
	for _, page := range book.Pages {
		file.AddPageFormat("P", fpdf.SizeType{Wd: page.Width, Ht: page.Height})
	}
	var out bytes.Buffer
	if err := file.Output(&out); err != nil {
		return nil, err
	}
	o, err := reopen(out.Bytes())
	if err != nil {
		return nil, err
	}
	for i, page := range book.Pages {
		o.list[contentObject(i+1)] = stream("", p.page(page))
	}
	return o, nil
}
