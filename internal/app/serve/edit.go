package serve

import (
	"net/http"
	"net/url"
	"strconv"
	"strings"

	"nianxin/internal/read/edit"
)

// edit does what the page's script asks of a draft. Typing is answered with the
// new totals. After anything else the script loads the page again, and goes to
// the row named in the header Nianxin-Row if there is one.
func (s *Server) edit(w http.ResponseWriter, r *http.Request, d *draft) error {
	if err := d.writable(r); err != nil {
		return err
	}
	path, value := edit.ParsePath(r.PostFormValue("path")), r.PostFormValue("value")
	switch editor := d.editor(); r.PostFormValue("do") {
	case "type":
		return s.typeInto(w, d, path, value)
	case "add":
		row, err := editor.Add(path, value)
		w.Header().Set("Nianxin-Row", url.PathEscape(row.String()))
		return err
	case "add-rows":
		row, err := editor.AddRows(value)
		w.Header().Set("Nianxin-Row", url.PathEscape(row.String()))
		return err
	case "remove":
		d.revision++
		return editor.Remove(path)
	case "paste":
		line, _ := strconv.Atoi(r.PostFormValue("line"))
		return s.paste(d, path, line, strings.Fields(r.PostFormValue("columns")), value)
	case "place-column":
		return s.placeColumn(d, r.PostFormValue("path"), value)
	case "leave-columns":
		d.pasted = nil
	case "show":
		d.shown[value] = true
	case "drop-blanks":
		editor.DropBlanks()
	case "set-roster":
		return editor.SetRoster(value)
	case "leave-roster":
		return s.leaveRoster(d)
	case "discard":
		d.pasted = nil
		return d.start(d.data)
	case "save":
		return s.save(d)
	default:
		return errNoPage
	}
	return nil
}

func (s *Server) typeInto(w http.ResponseWriter, d *draft, path edit.Path, value string) error {
	if err := d.editor().Type(path, value); err != nil {
		return err
	}
	if name := d.editor().InputAt(path); name != "" && value == "" {
		d.shown[name] = true // An emptied field stays in sight.
	}
	v, _ := d.calculateWith(d.company.Glance)
	return s.render(w, http.StatusOK, "typed", &yearFrame{Changed: d.file.Changed(), Totals: s.totals(v)})
}
