package serve

import (
	"cmp"
	"net/http"
	"path/filepath"
	"strings"

	"nianxin/internal/app/serve/form"
	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/roster"
	"nianxin/internal/read/edit"
	"nianxin/internal/read/sheet"
	"nianxin/internal/read/source"
)

// readBack is what was taken from a roster, with the forms that change how it is read.
type readBack struct {
	*roster.ReadBack
	Path     string
	Name     string
	Columns  []form.RosterColumn
	Settings *form.Field
	Doubts   []form.Doubt
	Remarks  []notice
}

// readBack returns nil if the year's people are in its own file.
func (s *Server) readBack(v *review) *readBack {
	if v.roster() == "" {
		return nil
	}
	back := &readBack{Name: v.roster(), Path: filepath.Join(v.company.Dir, v.roster()), ReadBack: &roster.ReadBack{}}
	if table := v.company.Roster(v.path); table != nil {
		back.ReadBack, back.Doubts = table.ReadBack, v.forms.Doubts(table)
		for _, remark := range table.ReadBack.Remarks {
			back.Remarks = append(back.Remarks, notice{Tone: warning, Place: remark.Cell, Text: remark.Message.In(s.lang)})
		}
	}
	back.Columns, back.Settings = v.forms.Roster(back.ReadBack, back.Doubts)
	return back
}

// uploadRoster stores a spreadsheet in the company's folder, and takes the year's people from it.
func (s *Server) uploadRoster(_ http.ResponseWriter, r *http.Request, d *draft) error {
	name, data, err := upload(r, "file")
	if err := cmp.Or(d.writable(r), err); err != nil {
		return err
	}
	if ext := strings.ToLower(filepath.Ext(name)); ext != ".xlsx" && ext != ".csv" {
		return diag.New(diag.Pos{File: name}, "usage", lang.T("名册须是 .xlsx 或 .csv 文件", "a roster is an .xlsx or a .csv file"),
			lang.T("请在 Excel 或 WPS 中另存为 .xlsx。", "Save it from Excel as .xlsx."))
	}
	if _, err := sheet.Read(name, data); err != nil {
		return err
	}
	stored, err := s.workspace.keep(d.company.Dir, name, data)
	if err != nil {
		return err
	}
	d.revision++
	d.pasted = nil
	if d.file.Root().Get("roster") != nil {
		s.tell(warning, lang.T("此前为名册所作的选择仍然有效。行、列有变动的，请核对各列的“读作”和“不读取的行”。",
			"What was chosen for the earlier roster still applies. If rows or columns have moved, check Read as and Rows to leave out."))
	}
	return d.file.Set(edit.Path{"people"}, &source.Node{Kind: source.Scalar, Text: stored})
}

// leaveRoster writes what the roster has into the year's own file. The spreadsheet stays where it is.
func (s *Server) leaveRoster(d *draft) error {
	d.offer()
	if d.roster() == "" {
		return errStale
	}
	inputs, _ := d.company.Read(d.path) // Its faults will show at their fields.
	table := d.company.Roster(d.path)
	if table == nil || inputs == nil || len(inputs.Root.Get("people").Items) == 0 {
		d.file.Remove(edit.Path{"people"}) // Nobody can be read from it, so the pages start empty.
		d.file.Remove(edit.Path{"roster"})
		return nil
	}
	if len(table.Doubts) > 0 {
		return diag.New(diag.Pos{}, "roster-doubts", lang.T("名册还有待确认的内容", "something in the roster is still to be confirmed"),
			lang.T("请先处理“名册”中列出的各项，以免遗漏。", "Settle what is listed under Roster first, so that nothing is left behind."))
	}
	d.revision++
	d.file.Remove(edit.Path{"roster"})
	if results := (edit.Path{"term", "people"}); results.In(inputs.Root) != nil {
		if err := d.file.Set(results, results.In(inputs.Root)); err != nil {
			return err
		}
	}
	return d.file.Set(edit.Path{"people"}, inputs.Root.Get("people"))
}
