// Package archive writes zip files whose bytes depend on their contents alone.
package archive

import (
	"archive/zip"
	"bytes"
	"fmt"
	"hash/crc32"
	"io"
	"io/fs"
	"strings"
	"sync"

	"github.com/klauspost/compress/flate"
)

// File is one member of an archive. Its name is a relative path with slashes.
type File struct {
	Name string
	Data []byte // nil if the member came from Deflate

	deflated *deflated
}

// deflated is a member's compressed data, with what a reader checks it by.
type deflated struct {
	data []byte
	crc  uint32
	size int
}

const (
	utf8Names    = 0x800    // without this flag Windows reads names in the local code page
	firstDOSDate = 1<<5 | 1 // 1 January 1980
	zipVersion   = 20       // 2.0, which brought deflate
)

// The standard library's compressor takes over twice as long as this one.
// A compressor costs more to make than a small file costs to compress.
var compressors = sync.Pool{New: func() any {
	w, _ := flate.NewWriter(nil, flate.BestSpeed) // fails only for an unknown level
	return w
}}

// Deflate returns a member that is compressed as it is written, and so is never in memory whole.
func Deflate(name string, write func(io.Writer) error) (File, error) {
	var packed bytes.Buffer
	w := deflating{compressors.Get().(*flate.Writer), &deflated{}}
	defer compressors.Put(w.compressor)
	w.compressor.Reset(&packed)
	if err := write(w); err != nil {
		return File{}, err
	}
	err := w.compressor.Close()
	w.member.data = packed.Bytes()
	return File{Name: name, deflated: w.member}, err
}

type deflating struct {
	compressor *flate.Writer
	member     *deflated
}

func (w deflating) Write(data []byte) (int, error) {
	w.member.crc = crc32.Update(w.member.crc, crc32.IEEETable, data)
	w.member.size += len(data)
	return w.compressor.Write(data)
}

// Zip packs the files in the order given. It refuses a name that is repeated
// or that would unpack outside the folder.
func Zip(files []File) ([]byte, error) {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	seen := make(map[string]bool, len(files))
	for _, f := range files {
		if !fs.ValidPath(f.Name) || f.Name == "." || strings.Contains(f.Name, `\`) {
			return nil, fmt.Errorf("archive: %q is not a path inside the archive", f.Name)
		}
		if seen[f.Name] {
			return nil, fmt.Errorf("archive: two files are named %q", f.Name)
		}
		seen[f.Name] = true
		if err := add(archive, f); err != nil {
			return nil, err
		}
	}
	if err := archive.Close(); err != nil {
		return nil, err
	}
	return out.Bytes(), nil
}

// compressed returns a member's data with its method. What compression does not shrink is stored as it is.
func (f File) compressed() (*deflated, uint16, error) {
	if f.deflated != nil {
		return f.deflated, zip.Deflate, nil
	}
	packed, err := Deflate(f.Name, func(w io.Writer) error {
		_, err := w.Write(f.Data)
		return err
	})
	if err == nil && len(packed.deflated.data) >= len(f.Data) {
		return &deflated{f.Data, packed.deflated.crc, len(f.Data)}, zip.Store, nil
	}
	return packed.deflated, zip.Deflate, err
}

// add puts a member's sizes before its data, where every reader finds them.
func add(archive *zip.Writer, f File) error {
	member, method, err := f.compressed()
	if err != nil {
		return err
	}
	header := &zip.FileHeader{
		Name: f.Name, Method: method, Flags: utf8Names, CreatorVersion: zipVersion, ReaderVersion: zipVersion,
		CRC32: member.crc, CompressedSize64: uint64(len(member.data)), UncompressedSize64: uint64(member.size),
	}
	//lint:ignore SA1019 CreateRaw reads only this field, and it knows no time zone.
	header.ModifiedDate = firstDOSDate
	header.SetMode(0o600)
	w, err := archive.CreateRaw(header)
	if err != nil {
		return err
	}
	_, err = w.Write(member.data)
	return err
}
