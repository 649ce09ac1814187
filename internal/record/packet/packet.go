// Package packet makes and checks filing.zip: the papers, the company's attached
// files, all that the figures came from, and a SHA-256 sum of each.
package packet

import (
	"bytes"
	"fmt"
	"path"
	"slices"
	"strings"

	"nianxin/internal/base/archive"
	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/base/outdir"
	"nianxin/internal/engine/pay"
	"nianxin/internal/record/seal"
)

// The packet's layout. Stored packets must keep verifying, so it never changes.
const (
	attachmentDir = "随附文件"
	recordName    = "数据/计算记录.json"
	policyName    = "数据/薪酬办法.yaml"
	inputsName    = "数据/%d.yaml"
)

// Make packs a year's papers and attachments with its record. A paper's name is
// its title and its extension, and may hold any character.
func Make(r *pay.Result, papers, attachments []archive.File) ([]byte, error) {
	record, err := NewRecord(r)
	if err != nil {
		return nil, err
	}
	return record.Pack(papers, attachments)
}

// Record is the part of a packet that its figures came from. It can be made
// before the papers are ready.
type Record struct {
	files       []archive.File
	attachments diag.Pos // where the year lists them
}

// NewRecord is the first half of Make.
func NewRecord(r *pay.Result) (Record, error) {
	record, err := seal.Make(r)
	if err != nil {
		return Record{}, err
	}
	return Record{append(readable(record), archive.File{Name: recordName, Data: record.Bytes()}), r.Company.Figure("filing.attachments").Pos()}, nil
}

// Pack is the second half of Make.
func (r Record) Pack(papers, attachments []archive.File) ([]byte, error) {
	files := slices.Concat(named(papers), attachments, r.files)
	files = append(files, manifest(files))
	size := 0
	for _, f := range files {
		size += len(f.Data)
	}
	if size > maxSize-maxSize/100 || len(files) > maxFiles { // leaving room for the zip's own bytes
		return nil, tooLarge(r.attachments)
	}
	return archive.Zip(files)
}

// named gives the papers names that every system can open, and numbers any
// that Windows would take for the same.
func named(papers []archive.File) []archive.File {
	files, taken := slices.Clone(papers), map[string]bool{}
	for i, f := range files {
		name, extension := outdir.ReadableName(f.Name), path.Ext(f.Name)
		for n := 2; taken[strings.ToUpper(name)]; n++ {
			name = outdir.ReadableName(fmt.Sprintf("%s (%d)%s", strings.TrimSuffix(f.Name, extension), n, extension))
		}
		taken[strings.ToUpper(name)] = true
		files[i].Name = name
	}
	return files
}

// readable repeats the record's inputs and policy as files that a reviewer can open.
func readable(record *seal.Record) []archive.File {
	return []archive.File{
		{Name: fmt.Sprintf(inputsName, record.Year), Data: []byte(record.Inputs)},
		{Name: policyName, Data: []byte(record.Policy)},
	}
}

// Verify checks every sum of a packet, and works its figures out again from the
// packet alone. The faults name each file that was changed and each figure that
// differs; err is for a packet that is beyond the limits.
func Verify(name string, data []byte) (record *seal.Record, faults diag.List, err error) {
	files, faults, err := unpack(name, data)
	if files == nil {
		return nil, faults, err
	}
	if faults = append(faults, checkSums(name, files)...); len(faults) > 0 {
		return nil, faults, nil
	}
	if files[recordName] == nil {
		return nil, diag.List{damaged(name, recordName, lang.T("缺少计算记录", "the record of the calculation is missing"))}, nil
	}
	if record, err = seal.Verify(name+":"+recordName, files[recordName]); err != nil {
		return nil, diag.From(err), nil
	}
	for _, f := range readable(record) {
		if !bytes.Equal(files[f.Name], f.Data) {
			faults = append(faults, damaged(name, f.Name, lang.T("与计算记录所依据的内容不同", "it is not what the figures were worked out from")))
		}
	}
	return record, faults, nil
}
