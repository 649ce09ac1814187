package pdf

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"slices"
	"strconv"
)

// objects is a file from fpdf, taken apart so that it can be added to. fpdf has
// its own way to import objects, but writes them in a random order.
//
// Each object stands at its number, without the lines that open and close it.
// Number 0 is never used. fpdf's last two are the properties and the catalogue.
type objects struct {
	list                  [][]byte
	properties, catalogue int
}

// fpdf numbers the page tree and the pages' shared resources first, and then
// each page and its content.
const pageTreeObject, resourcesObject = 1, 2

func pageObject(page int) int    { return 1 + 2*page }
func contentObject(page int) int { return pageObject(page) + 1 }

func reopen(file []byte) (*objects, error) {
	unfamiliar := errors.New("fpdf wrote an unfamiliar cross-reference table")
	end := bytes.LastIndex(file, []byte("\nxref\n")) + 1
	_, table, _ := bytes.Cut(file[end:], []byte("65535 f \n"))
	table, _, _ = bytes.Cut(table, []byte("trailer"))
	var starts []int
	for entry := range bytes.Lines(table) {
		digits, _, _ := bytes.Cut(entry, []byte(" "))
		start, err := strconv.Atoi(string(digits))
		if err != nil || start >= end {
			return nil, unfamiliar
		}
		starts = append(starts, start)
	}
	if len(starts) < pageObject(1) {
		return nil, unfamiliar
	}

	o := &objects{list: [][]byte{nil}, properties: len(starts) - 1, catalogue: len(starts)}
	inOrder := append(slices.Sorted(slices.Values(starts)), end)
	for _, start := range starts {
		place, _ := slices.BinarySearch(inOrder, start)
		_, object, _ := bytes.Cut(file[start:inOrder[place+1]], []byte(" obj\n"))
		o.add(bytes.TrimSuffix(object, []byte("\nendobj\n")))
	}
	return o, nil
}

// add appends an object, and returns its number.
func (o *objects) add(object []byte) int {
	o.list = append(o.list, object)
	return len(o.list) - 1
}

func (o *objects) addf(format string, args ...any) int {
	return o.add(fmt.Appendf(nil, format, args...))
}

// extend puts more entries into object n, which is a dictionary.
func (o *objects) extend(n int, format string, args ...any) {
	open := slices.Clip(bytes.TrimSuffix(o.list[n], []byte(">>")))
	o.list[n] = fmt.Appendf(open, " "+format+">>", args...)
}

// close returns the finished file. Its identifier is a digest of its objects,
// so that the same paper always has the same one.
func (o *objects) close() []byte {
	size := 512
	for _, object := range o.list {
		size += len(object) + 48
	}
	// The comment of four bytes above 127 marks the file as binary.
	file := append(make([]byte, 0, size), "%PDF-1.7\n%\xE2\xE3\xCF\xD3\n"...)
	index := []byte("0000000000 65535 f \n")
	for i, object := range o.list[1:] {
		index = fmt.Appendf(index, "%010d 00000 n \n", len(file))
		file = fmt.Appendf(file, "%d 0 obj\n", i+1)
		file = append(append(file, object...), "\nendobj\n"...)
	}
	id := sha256.Sum256(file)
	return fmt.Appendf(file, "xref\n0 %d\n%strailer\n<</Size %[1]d /Root %[3]d 0 R /Info %d 0 R /ID [<%X> <%[5]X>]>>\nstartxref\n%d\n%%%%EOF\n",
		len(o.list), index, o.catalogue, o.properties, id[:16], len(file))
}
