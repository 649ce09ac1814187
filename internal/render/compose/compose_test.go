package compose_test

import (
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"sync"
	"testing"

	"golang.org/x/text/encoding/simplifiedchinese"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/render/compose"
	"nianxin/internal/render/doc"
	"nianxin/internal/render/doc/doctest"
	"nianxin/templates"
)

func folderOf(t *testing.T, files map[string]string) string {
	t.Helper()
	dir := t.TempDir()
	for name, text := range files {
		path := filepath.Join(dir, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

// try composes a template, which takes the place of the statement's.
func try(t *testing.T, template string, data any) (*compose.Paper, error) {
	t.Helper()
	set, err := compose.Open(folderOf(t, map[string]string{"statement.md": template}), lang.Bilingual)
	if err != nil {
		t.Fatal(err)
	}
	return set.Compose("statement", data)
}

func must(t *testing.T, template string, data any) *compose.Paper {
	t.Helper()
	p, err := try(t, template, data)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func read(p *compose.Paper) string {
	p.Edition = lang.Bilingual
	return strings.Join(doctest.Text(p.Document), "¦")
}

func TestWording(t *testing.T) {
	data := map[string]any{"Name": lang.T("甲", "Jia"), "None": lang.Text{}, "Own": lang.T("因故。", ""), "Three": []int{1, 2, 3}}
	for _, c := range []struct{ name, template, want string }{
		{"a value takes its side's language", "{{.Name}}好 // Hello {{.Name}}", "甲好¦Hello Jia"},
		{"words without a divider serve both", "{{.Name}}", "甲¦Jia"},
		{"a side may be left out", "壹元整 //", "壹元整"},
		{"lines join by script", "上\n下\nA\nB\n{{.Name}}\n// up\ndown\n{{.Name}}", "上下A B甲¦up down Jia"},
		{"an address is no divider", "见 https://a.example // See https://a.example", "见 https://a.example¦See https://a.example"},
		{"a line can be broken", "a\\\nb{{br}}c", "a\nb\nc"},
		{"lines of logic leave no trace", "a\n{{if .None}}\nb\n{{end}}\n  {{if not .None}}\n  c\n  {{end}}\nd", "a c d"},
		{"sections count what is printed", "## A\n{{if .None}}\n## B\n{{end}}\n## C\n### D\n#### E\n## [plain] F\n## G\n### H",
			"一、A¦I. A¦二、C¦II. C¦（一）D¦(1) D¦1. E¦F¦三、G¦III. G¦（一）H¦(1) H"},
		{"items count what is printed", "{{range .Three}}\n1. x\n{{end}}", "1.¦x¦2.¦x¦3.¦x"},
		{"a sentence ends once", "{{sentence .Own}}{{sentence .Name}}{{clause .Own}} //", "因故。甲。因故"},
		{"marks can be escaped", `\[a] \* \| 0.6~0.9 and 0~10% _b_ <b>`, "[a] * | 0.6~0.9 and 0~10% _b_ <b>"},
		{"a paragraph can be written sentence by sentence", "甲。 // A.\n{{if .None}}\n[more] 乙。 // B.\n{{end}}\n[more] 丙。 // C.", "甲。丙。¦A. C."},
		{"so can an item", "1. 甲。 // A.\n[more] 乙。 // B.\n1. d\n\n## x\n[more] 丙。 // C.", "1.¦甲。乙。¦A. B.¦2.¦d¦一、x¦I. x¦丙。¦C."},
		{"so can a row's last cell", "| a | b |\n|---|---|\n| c | |\n[more] 甲。 // A.\n[more] 乙。\n// B.\n| d | e |", "a¦b¦c¦甲。乙。¦A. B.¦d¦e"},
		{"an empty note is started by its first sentence", "a\n[note]\n[more] b\n[more] c", "a¦b c"},
		{"a define is the file's own", `{{template "working" .}}{{define "working"}}x{{end}}`, "x"},
	} {
		t.Run(c.name, func(t *testing.T) {
			if got := read(must(t, c.template, data)); got != c.want {
				t.Errorf("got %q, want %q", got, c.want)
			}
		})
	}
}

func TestStrongTextBesideChinese(t *testing.T) {
	got := must(t, "金额为**85%**的部分 //", nil).Blocks[0].(*doc.Paragraph).Text.ZH
	if want := (doc.Inline{{Text: "金额为"}, {Text: "85%", Strong: true}, {Text: "的部分"}}); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestValuesStayText(t *testing.T) {
	for _, hostile := range []string{"a|b", "a*b*c **d**", "2025. x", "<b>x</b> &amp;", "{{.}}", "# x", "[note] x", "a // b", "a\n\n- b", `a\`, "\x010\x02", "\x1ex"} {
		p := must(t, "{{.}}\n\n# {{.}}\n\n- {{.}}\n\n| {{.}} | b |\n|---|---|\n| {{.}} | c |", hostile)
		if got, want := read(p), fmt.Sprintf("%[1]s¦%[1]s¦•¦%[1]s¦%[1]s¦b¦%[1]s¦c", hostile); got != want || len(p.Blocks) != 4 {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestTable(t *testing.T) {
	got := must(t, `[table] {{anchor "t"}}C
[unit] U
| A | [optional] B | [optional] C |
|:-:|---|--:|
| [band] b |
| {{anchor "r"}}x | | 1 |
| [total] t | 0 | 1 |
[note] N`, nil).Blocks
	p := func(s string) doc.Passage { return doc.Plain(lang.Same(s)) }
	want := []doc.Block{&doc.Table{
		Anchor: "t", Caption: p("C"), Unit: p("U"), Notes: []doc.Passage{p("N")},
		Columns: []doc.Column{{Heading: p("A"), Align: doc.Centre}, {Heading: p("C"), Align: doc.Decimal}},
		Rows: []doc.Row{
			{Kind: doc.Band, Cells: []doc.Passage{p("b")}},
			{Anchor: "r", Cells: []doc.Passage{p("x"), p("1")}},
			{Kind: doc.Total, Cells: []doc.Passage{p("t"), p("1")}},
		},
	}}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, want %+v", got[0], want[0])
	}
}

type bar int64

func (b bar) Printed() lang.Text { return lang.Same(fmt.Sprint(int64(b))) }
func (b bar) Size() int64        { return int64(b) }

func TestChart(t *testing.T) {
	f := must(t, "[stacked] C\n| | A | B | [total] |\n|-|-|-|-|\n| x | {{.}} | | 7 |", bar(7)).Blocks[0].(*doc.Figure)
	want := []doc.Category{{Label: lang.Same("x"), Values: []doc.Datum{{Size: 7, Label: "7"}, {}}, Total: "7"}}
	if f.Form != doc.Stacked || len(f.Series) != 2 || !reflect.DeepEqual(f.Categories, want) {
		t.Errorf("got %+v", f)
	}
}

func TestGapsAreShownAndListed(t *testing.T) {
	gap := compose.Gap{Label: lang.T("日期", "Date"), Key: "date", Pos: diag.Pos{File: "f", Line: 3}}
	p := must(t, "{{.}}\n\n| a |\n|-|\n| {{sentence .}} |", gap)
	if got, want := read(p), "【待补充：日期】¦[to be supplied: Date]¦a¦【待补充】¦[to be supplied]"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	if !slices.Equal(p.Gaps, []compose.Gap{gap}) || !p.Blocks[0].(*doc.Paragraph).Text.ZH[0].Missing {
		t.Errorf("the gap is not listed once and highlighted: %v", p.Gaps)
	}
	if p := must(t, "a{{with .}}{{.}}{{end}}", gap); len(p.Gaps) > 0 {
		t.Error("an optional fact counts as a gap")
	}
}

func TestALoneAnnexHasNoNumber(t *testing.T) {
	p := must(t, "# T\n\n[annex] Only", nil)
	if heading := p.Blocks[1].(*doc.Annex).Heading().ZH.String(); heading != "附件\u2003Only" {
		t.Errorf("the annex is headed %q", heading)
	}
}

func TestLetterWithAPaperAsAnnex(t *testing.T) {
	inner := must(t, "[centre] Issuer\n\n# Inner\n\n## {{anchor \"a\"}}{{.}}", compose.Gap{Key: "k"})
	p := must(t, "[letter] M\n[number] N\n# T\n## S\n{{link \"statement\" \"see\"}}\n[attachment] A\n[end]\n[contents] C\n[annex] {{.}}\n[annex] Other\n## S", inner)
	letter, annex, heading := p.Blocks[0].(*doc.Letter), p.Blocks[2].(*doc.Annex), p.Blocks[3].(*doc.Heading)
	if letter.Title.ZH.String() != "T" || letter.Number.ZH.String() != "N" || len(letter.Body) != 2 || len(letter.Attachments) != 1 {
		t.Errorf("letter: %+v", letter)
	}
	if link := letter.Body[1].(*doc.Paragraph).Text.ZH[0].Link; link != (lang.Link{Anchor: annex.Anchor}) {
		t.Errorf("the link to the annex is %+v", link)
	}
	if annex.Heading().ZH.String() != "附件1\u2003Inner" || heading.Anchor != "statement--a" || len(p.Gaps) != 1 {
		t.Errorf("annex %v, anchor %q, gaps %v", annex.Heading(), heading.Anchor, p.Gaps)
	}
	if last := p.Blocks[5].(*doc.Heading).Text.ZH.String(); last != "一、S" {
		t.Errorf("the second annex starts with %q", last)
	}
}

func TestMistakesHaveTheirLine(t *testing.T) {
	for mistake, code := range map[string]string{
		"{{.Nothing}}":                      "template",
		"{{nothing}}":                       "template",
		"{{.}}":                             "template",
		`{{term "nothing"}}`:                "unknown-term",
		`{{template "parts/nothing"}}`:      "unknown-template",
		"只有中文":                              "template-language",
		"a // b // c":                       "template-language",
		"**a":                               "template-syntax",
		"##### a":                           "template-syntax",
		"-":                                 "template-syntax",
		"[letter] a":                        "template-syntax",
		"[nothing] a":                       "unknown-tag",
		"[table] a":                         "template-table",
		"| a | b |\n| c | d |":              "template-table",
		"| a |\n|-|\n| b | c |":             "template-table",
		"[bars]\n| | a |\n|-|-|\n| b | 1 |": "template-chart",
	} {
		_, err := try(t, "{{if true}}\nfine\n{{end}}\n\n"+mistake, struct{}{})
		line := 5
		if strings.Contains(mistake, "|-|") {
			line += strings.Count(mistake, "\n")
		}
		if p := diag.From(err); len(p) != 1 || p[0].Code != code || p[0].Line != line || filepath.Base(p[0].File) != "statement.md" {
			t.Errorf("%q: got %v, want %s on line %d", mistake, err, code, line)
		}
	}
}

func TestOverriding(t *testing.T) {
	gbk, err := simplifiedchinese.GBK.NewEncoder().String("{{term \"draft\"}}稿{{term \"total\"}} //\r\n")
	if err != nil {
		t.Fatal(err)
	}
	set, err := compose.Open(folderOf(t, map[string]string{
		"statement.md": `{{template "parts/head" .}}`, "parts/head.md": gbk, "style.css": "p{}", ".DS_Store": "\x00",
		"glossary.yaml": "draft: {zh: 送审, en: For review}",
	}), lang.Bilingual)
	if err != nil {
		t.Fatal(err)
	}
	var group sync.WaitGroup
	for range 4 {
		group.Go(func() {
			if p, err := set.Compose("statement", nil); err != nil || read(p) != "送审稿合计" {
				t.Errorf("got %v, %v", p, err)
			}
		})
	}
	group.Wait()
	if set.CSS() != "p{}" || compose.BuiltIn().CSS() == "p{}" {
		t.Error("the stylesheet is not replaced in that set alone")
	}
}

func TestAFileThatReplacesNothingIsRefused(t *testing.T) {
	_, err := compose.Open(folderOf(t, map[string]string{"statment.md": "a"}), lang.Bilingual)
	if p := diag.From(err); len(p) != 1 || p[0].Code != "unknown-template" {
		t.Errorf("got %v", err)
	}
	if _, err := compose.Open(filepath.Join(t.TempDir(), "absent"), lang.Bilingual); err == nil {
		t.Error("a folder that is not there was accepted")
	}
}

// A user's copy of an exported part is taken to be in use.
func TestEveryExportedPartIsUsed(t *testing.T) {
	var all []byte
	for _, name := range compose.Names() {
		text, err := templates.Files.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		all = append(all, text...)
	}
	for _, name := range compose.Names() {
		if part := strings.TrimSuffix(name, ".md"); strings.HasPrefix(name, "parts/") && !strings.Contains(string(all), `template "`+part+`"`) {
			t.Errorf("no paper uses %s: move it to templates/retired/parts if it was released, or else delete it", name)
		}
	}
}

func TestAPapersNameReplacesNoTerm(t *testing.T) {
	const own = "---\nname: {zh: 津贴明细表, en: Allowance schedule}\nreaders: finance\nstep: afterwards\n---\n# 津贴明细表 // Allowance schedule\n"
	set, err := compose.Open(folderOf(t, map[string]string{"allowance.md": own}), lang.Bilingual)
	if err != nil {
		t.Fatal(err)
	}
	if term, err := set.Term("allowance"); err != nil || term.ZH != "津贴" {
		t.Errorf("the term is %s (%v)", term.ZH, err)
	}
	glossary, err := os.ReadFile("../../../templates/glossary.yaml")
	if err != nil {
		t.Fatal(err)
	}
	for _, paper := range compose.BuiltIn().Papers() {
		if strings.Contains(string(glossary), "\n"+paper+":") {
			t.Errorf("%s.md would reword every paper that uses the term of that name", paper)
		}
	}
}
