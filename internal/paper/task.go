package paper

import (
	"path/filepath"
	"slices"
	"strings"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/pay"
	"nianxin/internal/engine/policy"
)

// Task is something for the officer to attend to.
type Task struct {
	Place   string // a file's base name and line, so that no output depends on where the folder is
	What    lang.Text
	Remedy  lang.Text // of a problem, or of a finding that no answer settles
	Article lang.Text // of a finding
	Breach  bool
	Entry   string // what to write: a key, or a line under answers
}

func openTasks(r *pay.Result) []Task {
	var tasks []Task
	for _, f := range r.OpenFindings() {
		if !f.Mend.IsZero() {
			tasks = append(tasks, Task{Place: place(f.Pos), What: lang.F("%s%s", "%s %s", f.TextWithHint(), f.Mend), Remedy: f.Mend})
			continue
		}
		tasks = append(tasks, Task{Place: place(f.Pos), What: f.TextWithHint(), Article: f.Check.Article, Breach: f.Check.Severity == policy.Breach, Entry: r.AnswerLine(f)})
	}
	return tasks
}

// missingTasks lists each blank once. That of an answer is an open finding already.
func missingTasks(papers []Paper) []Task {
	var tasks []Task
	for _, p := range papers {
		for _, gap := range p.Gaps {
			task := Task{Place: place(gap.Pos), What: gap.Label, Entry: gap.Key}
			if !strings.HasPrefix(gap.Key, "answer.") && !slices.Contains(tasks, task) {
				tasks = append(tasks, task)
			}
		}
	}
	return tasks
}

func problemTasks(problems diag.List) []Task {
	var tasks []Task
	for _, p := range problems {
		tasks = append(tasks, Task{Place: place(p.Pos), What: withoutFolder(p.Message, p.File), Remedy: withoutFolder(p.Hint, p.File)})
	}
	return tasks
}

// place names a line or a cell without its file's folder.
func place(pos diag.Pos) string {
	if pos.File == "" {
		return ""
	}
	return diag.Pos{File: filepath.Base(pos.File), Line: pos.Line, Cell: pos.Cell}.String()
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
