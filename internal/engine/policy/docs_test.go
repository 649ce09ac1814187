package policy_test

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"nianxin/internal/base/lang"
	"nianxin/internal/engine/formula"
	"nianxin/internal/engine/policy"
)

var update = flag.Bool("update", false, "rewrite the stored messages and the generated parts of docs/policies")

// A policy's page has its readings and its inputs, and may have its findings,
// between <!-- readings --> and <!-- /readings -->, and so on.
func TestPolicyPagesAreCurrent(t *testing.T) {
	for _, id := range policy.BuiltIns() {
		t.Run(id, func(t *testing.T) {
			p, path := builtIn(t, id), "../../../docs/policies/"+id+".md"
			page := readFile(t, path)
			fresh := fill(t, fill(t, page, "readings", readingsList(p)), "inputs", inputsTable(p))
			if strings.Contains(page, "<!-- findings -->") {
				fresh = fill(t, fresh, "findings", findingsTable(p))
			}
			if fresh == page {
				return
			}
			if !*update {
				t.Fatalf("%s is out of date; run go test ./internal/engine/policy -run PolicyPages -update", path)
			}
			if err := os.WriteFile(path, []byte(fresh), 0o644); err != nil {
				t.Fatal(err)
			}
		})
	}
}

// One Chinese page has every policy's own inputs and its readings.
func TestChinesePolicyPageIsCurrent(t *testing.T) {
	const path = "../../../docs/policies/inputs.zh.md"
	plain := strings.NewReplacer("\u00a0", " ", "|", `\|`).Replace
	var b strings.Builder
	for _, id := range policy.BuiltIns() {
		p := builtIn(t, id)
		fmt.Fprintf(&b, "\n## %s\n\n%s。逐条对照见[英文页面](%[1]s.md)。\n\n| 键名 | 名称 | 条款 | 说明 |\n|---|---|---|---|\n", id, p.Title.ZH)
		for _, d := range p.Defs {
			if d.Input != nil && !strings.HasPrefix(d.Pos.File, "format/") {
				fmt.Fprintf(&b, "| `%s` | %s | %s | %s |\n", d.Name, d.Label.ZH, plain(d.Article.ZH), plain(notesInChinese(d)))
			}
		}
		b.WriteString("\n条文未明确之处，程序按以下理解计算：\n\n")
		for _, reading := range usedReadings(p) {
			fmt.Fprintf(&b, "- %s\n", plain(reading.Text.ZH))
		}
	}
	compare(t, path, fill(t, readFile(t, path), "policies", b.String()))
}

func notesInChinese(d *policy.Def) string {
	notes := d.Input.Hint.ZH
	var labels []string
	for _, c := range d.Choices {
		labels = append(labels, c.Label.ZH)
	}
	if labels != nil {
		notes += "可填：" + strings.Join(labels, "、") + "。"
	}
	if v := d.Input.Default; v != nil {
		notes += "不填为" + v.Display().ZH + "。"
	}
	return notes
}

func TestReferenceListsEveryFunction(t *testing.T) {
	const path = "../../../docs/formulas.md"
	table := "| Function | Gives |\n|---|---|\n"
	for _, f := range formula.Functions() {
		table += fmt.Sprintf("| `%s` | %s |\n", strings.ReplaceAll(f.Usage, " / ", "`, `"), f.Doc)
	}
	compare(t, path, fill(t, readFile(t, path), "functions", table))
}

func builtIn(t *testing.T, id string) *policy.Policy {
	t.Helper()
	p, err := policy.BuiltIn(id)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func readFile(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func fill(t *testing.T, page, part, text string) string {
	t.Helper()
	open, shut := "<!-- "+part+" -->", "<!-- /"+part+" -->"
	before, rest, _ := strings.Cut(page, open)
	_, after, found := strings.Cut(rest, shut)
	if !found {
		t.Fatalf("the page has no %s followed by %s", open, shut)
	}
	return before + open + "\n" + text + shut + after
}

func cell(text lang.Text) string {
	return strings.NewReplacer("\u00a0", " ", "|", `\|`).Replace(text.EN)
}

func readingsList(p *policy.Policy) string {
	var b strings.Builder
	for _, reading := range usedReadings(p) {
		fmt.Fprintf(&b, "- `%s`: %s\n", reading.ID, cell(reading.Text))
	}
	return b.String()
}

func usedReadings(p *policy.Policy) []*policy.Reading {
	return slices.DeleteFunc(slices.Clone(p.Readings), func(reading *policy.Reading) bool {
		return !slices.ContainsFunc(p.Defs, func(d *policy.Def) bool { return slices.Contains(d.Readings, reading) })
	})
}

// inputsTable lists the keys that the policy adds to those of every year file.
func inputsTable(p *policy.Policy) string {
	var b strings.Builder
	b.WriteString("| Key | What it is | Article | Written as |\n|---|---|---|---|\n")
	for _, d := range p.Defs {
		if d.Input == nil || strings.HasPrefix(d.Pos.File, "format/") {
			continue
		}
		what := d.Label.ZH + " · " + cell(d.Label)
		if hint := cell(d.Input.Hint); hint != "" {
			what += ". " + hint
		}
		fmt.Fprintf(&b, "| `%s` | %s | %s | %s |\n", d.Name, what, cell(d.Article), writtenAs(d))
	}
	return b.String()
}

func writtenAs(d *policy.Def) string {
	var words []string
	for _, c := range d.Choices {
		words = append(words, c.Word)
	}
	how := string(d.Kind)
	switch {
	case d.Input.Row != nil:
		how = "list of `" + d.Input.Row.Name + "`"
	case d.Kind == "":
		how = string(d.Input.Shape)
	case d.Kind == formula.Flag:
		how = "yes or no"
	case d.Kind == formula.Choice:
		how = strings.Join(words, ", ")
	}
	if d.Input.Shape == policy.Many {
		how = "list of " + how
	}
	if v := d.Input.Default; v != nil {
		how += "; " + cell(v.Display()) + " if absent"
	}
	return how
}

func findingsTable(p *policy.Policy) string {
	var b strings.Builder
	b.WriteString("| Finding | Level | Article | Requirement |\n|---|---|---|---|\n")
	for _, c := range p.Checks {
		if c.Severity != policy.Refusal && !c.Article.IsZero() {
			fmt.Fprintf(&b, "| `%s` | %s | %s | %s |\n", c.ID, c.Severity, cell(c.Article), cell(c.Label))
		}
	}
	return b.String()
}

func TestGuidesQuoteTheirExamplesFaithfully(t *testing.T) {
	examples, _ := filepath.Glob("../../../docs/example/*.yaml")
	recipes, _ := filepath.Glob("../../../docs/example/recipes/*.yaml")
	var files string
	for _, path := range append(examples, recipes...) {
		files += readFile(t, path)
	}
	quotesOf := func(guide string) (quotes []string) {
		for _, rest := range strings.Split(readFile(t, "../../../docs/"+guide), "```yaml\n")[1:] {
			quote, _, _ := strings.Cut(rest, "```")
			quotes = append(quotes, quote)
		}
		return quotes
	}
	quotes := quotesOf("writing-a-policy.md")
	if len(quotes) == 0 || !slices.Equal(quotes, quotesOf("writing-a-policy.zh.md")) {
		t.Error("the two guides do not quote the same lines")
	}
	for _, quote := range quotes {
		if !strings.Contains(files, quote) {
			t.Errorf("docs/example does not have these lines:\n%s", quote)
		}
	}
}
