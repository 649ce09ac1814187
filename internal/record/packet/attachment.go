package packet

import (
	"fmt"
	"os"
	"path"
	"strings"

	"nianxin/internal/base/archive"
	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/base/outdir"
	"nianxin/internal/engine/pay"
)

// Attachments reads the files that a year attaches to its filing, and numbers
// them as the filing lists them. Each must lie inside dir, the company's
// folder, also where a link leads to it.
func Attachments(r *pay.Result, dir string) ([]archive.File, error) {
	rows := r.Company.Rows("filing.attachments")
	if len(rows) == 0 {
		return nil, nil
	}
	root, err := os.OpenRoot(dir)
	if err != nil {
		return nil, unreadable(diag.Pos{File: dir}, err)
	}
	defer root.Close()
	var problems diag.List
	var files []archive.File
	room := int64(maxSize)
	for i, row := range rows {
		entered := row.Figure("attachment.file")
		name := strings.ReplaceAll(entered.Value().Text.ZH, `\`, "/")
		data, err := attachment(root, name, entered.Pos(), room)
		if !problems.Take(err) {
			room -= int64(len(data))
			files = append(files, archive.File{Name: attachmentDir + "/" + outdir.ReadableName(fmt.Sprintf("%d-%s", i+1, path.Base(name))), Data: data})
		}
	}
	return files, problems.Err()
}

func attachment(root *os.Root, name string, pos diag.Pos, limit int64) ([]byte, error) {
	if info, err := root.Stat(name); err != nil || !info.Mode().IsRegular() {
		return nil, diag.New(pos, "bad-attachment", lang.F("公司文件夹内没有文件 %s", "there is no file %s inside the company's folder", name),
			lang.T("请把随附文件复制到年度文件所在的文件夹（或其子文件夹）中，并填写相对路径。", "Copy it into the folder of the year file, or one below it, and give its relative path."))
	}
	f, err := root.Open(name)
	if err != nil {
		return nil, unreadable(pos, err)
	}
	defer f.Close()
	return readAll(f, pos, limit)
}
