package paper

import (
	"os"
	"strings"
	"testing"

	"nianxin/internal/render/compose"
)

func TestTheCommandsPageHasEveryPaper(t *testing.T) {
	page, err := os.ReadFile("../../docs/commands.md")
	if err != nil {
		t.Fatal(err)
	}
	kinds, err := Kinds(compose.BuiltIn())
	if err != nil {
		t.Fatal(err)
	}
	for _, k := range kinds {
		name := k.Name
		if k.PerPerson() {
			name += "/<id>"
		}
		if !strings.Contains(string(page), "`"+name+"`") {
			t.Errorf("docs/commands.md lacks the paper %s", name)
		}
	}
}
