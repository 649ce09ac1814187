package produce

import (
	"cmp"
	"context"
	"slices"

	"golang.org/x/sync/errgroup"

	"nianxin/internal/base/archive"
	"nianxin/internal/base/lang"
	"nianxin/internal/base/outdir"
	"nianxin/internal/paper"
	"nianxin/internal/paper/workbook"
	"nianxin/internal/record/packet"
	"nianxin/internal/render/doc"
	"nianxin/internal/render/docx"
	"nianxin/internal/render/html"
)

// Format is a kind of file, and its extension.
type Format string

// The formats. A new one needs a writer, and a case in Builder.Write.
const (
	PDF   Format = "pdf"
	Word  Format = "docx"
	HTML  Format = "html"
	Excel Format = "xlsx" // the workbook, not a form of each paper
)

// Formats lists them all, the best to file first.
func Formats() []Format { return []Format{PDF, Word, HTML, Excel} }

// The files of a year that are not papers.
const (
	IndexName    = "index.html"
	resultsName  = "results.json"
	workbookName = "workbook.xlsx"
	PacketName   = "filing.zip"
)

// Write renders one paper.
func (b *Builder) Write(d *doc.Document, format Format) ([]byte, error) {
	switch format {
	case PDF:
		return b.pdf.Write(d)
	case Word:
		return docx.Write(d)
	}
	return html.Write(d, b.Templates.CSS())
}

// largeYear is the head count above which a paper about everyone takes so much
// memory that only one is made at a time.
const largeYear = 200

// rendering makes the files of one year. Each paper goes to the workers as soon
// as it is composed, and each file is saved as soon as it is made. So the memory
// holds only a few at once, and those that go into the packet.
type rendering struct {
	*Builder
	year    *Year
	ctx     context.Context
	workers errgroup.Group
	save    func(outdir.File) error

	names  []string        // of the files so far
	filed  []*archive.File // the papers for the packet, which the workers fill in
	filing bool            // there is one to send
	record *packet.Record  // nil if there is to be no packet
}

func newRendering(ctx context.Context, b *Builder, y *Year, workers int, save func(outdir.File) error) *rendering {
	r := &rendering{Builder: b, year: y, ctx: ctx, save: save}
	r.workers.SetLimit(workers)
	return r
}

// start gives a worker a job. If the job is about everyone in a large year, it
// also waits for it.
func (r *rendering) start(aboutEveryone bool, job func() error) {
	done := make(chan struct{})
	r.workers.Go(func() error {
		defer close(done)
		if err := r.ctx.Err(); err != nil {
			return err
		}
		return job()
	})
	if aboutEveryone && len(r.year.Result.People()) > largeYear {
		<-done
	}
}

// startFile has a worker make a file and save it.
func (r *rendering) startFile(name string, aboutEveryone bool, create func() ([]byte, error)) {
	r.names = append(r.names, name)
	r.start(aboutEveryone, func() error {
		data, err := create()
		if err != nil {
			return err
		}
		return r.save(outdir.File{Name: name, Data: data})
	})
}

// papers composes and saves the year's papers, its workbook and its results. It
// leaves the year with its Gaps, and with Papers that are emptied of their text.
func (r *rendering) papers() error {
	y := r.year
	composeFault := y.composer.EachPaper(func(p paper.Paper) error {
		if len(y.Papers) == 0 { // The workbook takes longest, and so is started first.
			if err := r.startWorkbook(p.Document.Marks); err != nil {
				return err
			}
		}
		r.startRecord()
		r.startPaper(p)
		r.filing = r.filing || p.Audience == paper.Parent && p.Enclosed
		kept, emptied := p, *p.Document
		emptied.Blocks = nil
		kept.Document = &emptied
		y.Papers = append(y.Papers, kept)
		return r.ctx.Err()
	})
	r.startRecord()
	r.startFile(resultsName, true, y.Result.IndentedJSON)
	writeFault := r.workers.Wait()
	return cmp.Or(composeFault, r.finish(y), r.locate(y, writeFault), r.ctx.Err())
}

func (r *rendering) startPaper(p paper.Paper) {
	for rank, format := range r.paperFormats() {
		extension := "." + string(format)
		var filed *archive.File
		if p.Enclosed && rank == 0 {
			filed = &archive.File{Name: p.Document.Title.In(r.Edition.Langs()[0]) + extension}
			r.filed = append(r.filed, filed)
		}
		r.startFile(p.Document.Name+extension, !p.PerPerson(), func() ([]byte, error) {
			data, err := r.Write(p.Document, format)
			if filed != nil {
				filed.Data = data
			}
			return data, err
		})
	}
}

func (r *rendering) startWorkbook(marks []lang.Text) error {
	if !slices.Contains(r.Formats, Excel) || r.year.Result.TargetsOnly() {
		return nil
	}
	excerpts, err := r.year.composer.Pasteable()
	if err != nil {
		return err
	}
	tables := make([]workbook.Table, len(excerpts))
	for i, excerpt := range excerpts {
		tables[i] = workbook.Table(excerpt)
	}
	r.startFile(workbookName, true, func() ([]byte, error) { return workbook.Write(r.year.Result, r.Edition, marks, tables) })
	return nil
}

// startRecord begins the packet, once the filing, which is the largest paper, has
// been let go. A trial has none: it is not what the company's files say.
func (r *rendering) startRecord() {
	if !r.filing || r.record != nil || len(r.paperFormats()) == 0 || r.year.Result.Trial() {
		return
	}
	r.record = new(packet.Record)
	filed := r.year.composer.FiledRecord()
	r.start(true, func() (err error) {
		*r.record, err = packet.NewRecord(filed)
		return err
	})
}

// packetAndIndex saves the two files that need all the others.
func (r *rendering) packetAndIndex() error {
	y := r.year
	built := paper.BuildOutput{Papers: y.Papers, Warnings: y.Warnings}
	if r.Edition != lang.Chinese {
		built.Untranslated = y.Untranslated
	}
	if r.record != nil {
		var papers []archive.File
		for _, f := range r.filed {
			papers = append(papers, *f)
		}
		zip, err := r.record.Pack(papers, y.attachments)
		if err != nil {
			return err
		}
		if err := r.save(outdir.File{Name: PacketName, Data: zip}); err != nil {
			return err
		}
		r.names = append(r.names, PacketName)
		built.Digest = packet.Digest(zip)
	}
	built.Files = r.names
	index, err := y.composer.Index(built)
	if err != nil {
		return err
	}
	page, err := r.Write(index, HTML)
	if err != nil {
		return err
	}
	r.names = append(r.names, IndexName)
	return r.save(outdir.File{Name: IndexName, Data: page})
}

func (b *Builder) paperFormats() []Format {
	return slices.DeleteFunc(Formats(), func(f Format) bool { return f == Excel || !slices.Contains(b.Formats, f) })
}
