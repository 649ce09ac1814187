package paper

import (
	"path/filepath"
	"strings"

	"nianxin/internal/diag"
	"nianxin/internal/lang"
)

// place names a line or a cell without its file's folder.
func place(pos diag.Pos) string {
	if pos.File == "" {
		return ""
	}
	return diag.Pos{File: filepath.Base(pos.File), Line: pos.Line, Cell: pos.Cell}.String()
}

func problemTasks(problems diag.List) []Task {
	var tasks []Task
	for _, p := range problems {
		tasks = append(tasks, Task{Place: place(p.Pos), What: withoutFolder(p.Message, p.File), Remedy: withoutFolder(p.Hint, p.File)})
	}
	return tasks
}

// withoutFolder shortens the paths that a message quotes: that of the file or
// folder at fault, and those of its neighbours.
func withoutFolder(text lang.Text, file string) lang.Text {
	dir := filepath.Dir(file)
	if dir == filepath.Dir(dir) {
		return text
	}
	dir += string(filepath.Separator)
	return lang.T(strings.ReplaceAll(text.ZH, dir, ""), strings.ReplaceAll(text.EN, dir, ""))
}
