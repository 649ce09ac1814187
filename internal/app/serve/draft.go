package serve

import (
	"bytes"
	"cmp"
	"errors"
	"net/http"
	"slices"
	"strconv"

	"nianxin/internal/app/serve/form"
	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
	"nianxin/internal/read/edit"
	"nianxin/internal/read/source"
	"nianxin/internal/year"
)

// draft is a year as it stands on the pages: its file, and the edits that have
// not been saved. It lasts as long as the server, so edits outlive a page.
type draft struct {
	folder string // the company's name in addresses
	number int
	path   string

	data []byte // the file as it was last read or saved
	file *edit.File

	// revision changes whenever a path may have come to mean another row. An edit
	// from a page of an earlier revision is refused.
	revision int

	company *year.Company // it remembers the earlier years from one keystroke to the next
	policy  *policy.Policy
	sealed  bool

	saved    *year.Year  // the figures of the file, or nil if it cannot be calculated
	lastGood *pay.Result // the latest calculation that succeeded

	// lacking is the fields that the papers lacked when they were last composed,
	// which was at the revision lackingAt.
	lacking   []edit.Path
	lackingAt int

	edition lang.Edition    // of the last build
	shown   map[string]bool // the optional inputs that have been asked for, by name
	pasted  *pastedTable    // the last, while it has columns that were not entered
	clashes []string        // edits that gave way to a change made elsewhere
}

// yearHandler answers a request about one year.
type yearHandler func(http.ResponseWriter, *http.Request, *draft) error

// withDraft finds the year of an address. For all but a keystroke it reads the folder afresh.
func (s *Server) withDraft(h yearHandler) handler {
	return func(w http.ResponseWriter, r *http.Request) error {
		number, err := strconv.Atoi(r.PathValue("year"))
		if err != nil {
			return errNoPage
		}
		key := r.PathValue("company") + "/" + strconv.Itoa(number)
		d := s.drafts[key]
		if d == nil {
			d = &draft{folder: r.PathValue("company"), number: number, shown: map[string]bool{}}
		}
		if d.file == nil || r.PostFormValue("do") != "type" {
			if err := s.refresh(d); err != nil {
				return err
			}
		}
		s.drafts[key] = d
		return h(w, r, d)
	}
}

// refresh reads the company's folder again, and carries the edits over to the
// year's file if that has been changed elsewhere.
func (s *Server) refresh(d *draft) error {
	dir, err := s.workspace.companyDir(d.folder)
	if err != nil {
		return err
	}
	company, err := s.workspace.open(dir)
	if err != nil {
		return err
	}
	path := cmp.Or(company.Years[d.number], company.Sealed[d.number])
	if path == "" {
		return errNoPage
	}
	d.path, d.company, d.sealed = path, company, company.Sealed[d.number] != ""
	figures, uncalculated := company.FiguresAt(path)
	if slices.ContainsFunc(company.Known(), func(later int) bool { return later > d.number && company.Sealed[later] != "" }) {
		// To compare it with that later record, the company has just remembered the year as saved.
		if d.company, err = year.Open(dir); err != nil {
			return err
		}
	}
	d.saved = nil
	if uncalculated == nil {
		d.saved = year.New(figures)
	}
	if d.sealed {
		if d.file != nil && d.file.Changed() {
			s.tell(warning, lang.T("此年度已在别处封存，页面上未保存的修改不再有效。", "This year has been sealed elsewhere, so the unsaved changes no longer apply."))
		}
		return d.showSealed(figures.Result, uncalculated)
	}
	data, err := s.workspace.read(path)
	if err != nil {
		return err
	}
	if err := s.follow(d, data); err != nil {
		return err
	}
	p, err := company.PolicyOf(path, d.file.Root())
	if err != nil {
		return err
	}
	d.policy = p
	form.UseKeys(d.file, p)
	return nil
}

// showSealed fills the forms with the inputs of the figures that count.
func (d *draft) showSealed(figures *pay.Result, err error) error {
	if err != nil {
		return err
	}
	d.policy, d.data = figures.Policy, nil
	d.file, err = edit.Open(d.path, source.Encode(figures.File.Root))
	return err
}

// follow brings the draft up to the file's present contents.
func (s *Server) follow(d *draft, data []byte) error {
	if d.data != nil && bytes.Equal(d.data, data) {
		return nil
	}
	if d.file == nil || !d.file.Changed() {
		return d.start(data)
	}
	merged, clashes, err := d.file.Reopen(data)
	if err != nil {
		return err
	}
	before := &form.Year{Policy: d.policy, Root: d.file.Root(), Lang: s.lang}
	for _, clash := range clashes {
		d.clashes = append(d.clashes, before.Describe(clash.Path, clash.Mine))
	}
	d.file, d.data = merged, data
	d.revision++
	s.tell(warning, lang.T("此年度的文件已在别处修改，现已载入，您尚未保存的修改也保留着。请核对后再保存。",
		"This year's file was changed elsewhere. It has been loaded, with your unsaved changes on top. Look it over, and then save."))
	return nil
}

// start takes the file as it is, without any edits.
func (d *draft) start(data []byte) error {
	file, err := edit.Open(d.path, data)
	if err != nil {
		return err
	}
	if d.policy != nil {
		form.UseKeys(file, d.policy)
	}
	if d.file == nil || !edit.Equal(file.Root(), d.file.Root()) {
		d.revision++
	}
	d.file, d.data, d.clashes = file, data, nil
	return nil
}

// save writes the edits, unless the file has changed since the page was shown.
func (s *Server) save(d *draft) error {
	if !d.file.Changed() {
		return nil
	}
	data, err := d.file.Bytes()
	if err != nil {
		return err
	}
	if err := s.workspace.replace(d.path, d.data, data); errors.Is(err, errChanged) {
		return errStale
	} else if err != nil {
		return err
	}
	return d.start(data)
}

// writable refuses a change to a sealed year, or one asked for by a page that is out of date.
func (d *draft) writable(r *http.Request) error {
	switch {
	case d.sealed:
		return diag.New(diag.Pos{}, "sealed", lang.F("%d年已封存，不能修改", "%d is sealed, and cannot be changed", d.number),
			lang.T("如需更正，请在以后年度的“任期与追索”中填写追溯重述。", "Enter a correction as a restatement, under Term and recovery in a later year."))
	case r.PostFormValue("revision") != strconv.Itoa(d.revision):
		return errStale
	}
	return nil
}

var errStale error = diag.New(diag.Pos{}, "stale-page", lang.T("内容已在别处改变，刚才的操作没有执行", "the year has changed elsewhere, so that was not done"),
	lang.T("页面已更新，请核对后再做一次。", "The page is now up to date. Look it over, and try again."))

func (d *draft) editor() form.Editor { return form.Editor{Policy: d.policy, File: d.file} }

// yearLink returns the address of one of the year's pages.
func (s *Server) yearLink(d *draft, steps ...string) string {
	return s.link(append([]string{"year", d.folder, strconv.Itoa(d.number)}, steps...)...)
}
