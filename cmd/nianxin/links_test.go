package main

import (
	"io/fs"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"
)

func TestEveryRelativeLinkInTheDocsResolves(t *testing.T) {
	project := os.DirFS("../..")
	link := regexp.MustCompile(`\]\(([^):\s]+)\)`) // an address on the web has a colon
	for _, pattern := range []string{"*.md", "docs/*.md", "docs/*/*.md", "*/README.md"} {
		pages, err := fs.Glob(project, pattern)
		if err != nil || len(pages) == 0 {
			t.Fatalf("nothing matches %s: %v", pattern, err)
		}
		for _, page := range pages {
			for _, match := range link.FindAllStringSubmatch(read(t, project, page), -1) {
				file, fragment, _ := strings.Cut(match[1], "#")
				target := page
				if file != "" {
					target = path.Join(path.Dir(page), file)
				}
				if _, err := fs.Stat(project, target); err != nil {
					t.Errorf("%s links to %s: %v", page, match[1], err)
				} else if fragment != "" && !slices.Contains(anchors(read(t, project, target)), fragment) {
					t.Errorf("%s links to %s, and there is no such heading", page, match[1])
				}
			}
		}
	}
}

// anchors names a page's headings as the usual Markdown viewers do.
func anchors(page string) (names []string) {
	punctuation := regexp.MustCompile(`[^\pL\pN _-]`)
	for _, heading := range regexp.MustCompile(`(?m)^#+ (.*)`).FindAllStringSubmatch(page, -1) {
		names = append(names, strings.ReplaceAll(punctuation.ReplaceAllString(strings.ToLower(heading[1]), ""), " ", "-"))
	}
	return names
}

func read(t *testing.T, project fs.FS, name string) string {
	t.Helper()
	data, err := fs.ReadFile(project, name)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}
