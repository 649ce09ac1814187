package archive

import (
	"archive/zip"
	"bytes"
	"io"
	"io/fs"
	"strings"
	"testing"
	"testing/iotest"
	"time"
)

func TestZipRoundTrip(t *testing.T) {
	files := []File{
		{Name: "附件/𠮷 审计报告.txt", Data: bytes.Repeat([]byte("年薪"), 5000)},
		{Name: "empty"},
		{Name: "a.txt", Data: []byte("x")},
	}
	data, err := Zip(files)
	if err != nil {
		t.Fatal(err)
	}
	if again, _ := Zip(files); !bytes.Equal(data, again) {
		t.Error("a second run gave other bytes")
	}
	if len(data) > 1000 {
		t.Errorf("%d bytes: the long file was not compressed", len(data))
	}
	r, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil || len(r.File) != len(files) {
		t.Fatalf("reading it back: %v", err)
	}
	for i, f := range r.File {
		member, err := f.Open()
		if err != nil {
			t.Fatal(err)
		}
		got, err := io.ReadAll(member)
		if err != nil || f.Name != files[i].Name || !bytes.Equal(got, files[i].Data) {
			t.Errorf("member %d is %q with %d bytes (%v)", i, f.Name, len(got), err)
		}
		if f.Flags&utf8Names == 0 || !f.Modified.Equal(time.Date(1980, 1, 1, 0, 0, 0, 0, time.UTC)) {
			t.Errorf("%s has flags %#x and date %v", f.Name, f.Flags, f.Modified)
		}
	}
}

func TestAMemberWrittenInPiecesIsPackedWhole(t *testing.T) {
	member, err := Deflate("a.txt", func(w io.Writer) error {
		_, err := io.Copy(w, iotest.OneByteReader(strings.NewReader("年薪")))
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	data, _ := Zip([]File{member})
	r, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		t.Fatal(err)
	}
	if got, err := fs.ReadFile(r, "a.txt"); err != nil || string(got) != "年薪" {
		t.Errorf("it reads %q (%v)", got, err)
	}
}

func TestZipRefusesBadNames(t *testing.T) {
	for _, name := range []string{"", ".", "../a", "/a", `a\b`, "a/", "\xff", "taken"} {
		if _, err := Zip([]File{{Name: "taken"}, {Name: name}}); err == nil {
			t.Errorf("%q was accepted", name)
		}
	}
}
