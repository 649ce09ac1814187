package main

import (
	"cmp"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"slices"
	"strings"
	"testing"

	"nianxin/internal/engine/policy"
)

// groups are the folders of internal. Each may import only itself and those before it.
var groups = []string{"base", "read", "render", "engine", "ledger", "record", "year", "paper", "app"}

// eachSource parses the program's own Go files in internal, without their tests.
func eachSource(t *testing.T, visit func(path string, file *ast.File)) {
	project := os.DirFS("../..")
	err := fs.WalkDir(project, "internal", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, read(t, project, path), parser.SkipObjectResolution)
		if err == nil {
			visit(path, file)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
}

func TestImportsRunOneWay(t *testing.T) {
	eachSource(t, func(path string, file *ast.File) {
		own := strings.Split(path, "/")[1]
		if !slices.Contains(groups, own) {
			t.Errorf("%s is in no group", path)
		}
		for _, spec := range file.Imports {
			name, internal := strings.CutPrefix(strings.Trim(spec.Path.Value, `"`), "nianxin/internal/")
			group, _, _ := strings.Cut(name, "/")
			// The ledger takes typed input, and so reads no file.
			if internal && (slices.Index(groups, group) > slices.Index(groups, own) || own == "ledger" && group == "read") {
				t.Errorf("%s imports %s", path, name)
			}
		}
	})
}

func TestTheProgramAsksOnlyForNamesThatEveryPolicyHas(t *testing.T) {
	var policies []*policy.Policy
	for _, id := range policy.BuiltIns() {
		p, err := policy.BuiltIn(id)
		if err != nil {
			t.Fatal(err)
		}
		policies = append(policies, p)
	}
	lookups, asked := []string{"Figure", "Yes", "Fen", "Amount", "Count", "Rows"}, 0
	eachSource(t, func(path string, file *ast.File) {
		for node := range ast.Preorder(file) {
			call, _ := node.(*ast.CallExpr)
			if call == nil || len(call.Args) != 1 {
				continue
			}
			method, _ := call.Fun.(*ast.SelectorExpr)
			literal, _ := call.Args[0].(*ast.BasicLit)
			if method == nil || literal == nil || literal.Kind != token.STRING || !slices.Contains(lookups, method.Sel.Name) {
				continue
			}
			asked++
			name := strings.Trim(literal.Value, `"`)
			if slices.ContainsFunc(policies, func(p *policy.Policy) bool { return p.Def(name) == nil || p.Def(name).Input == nil }) {
				t.Errorf("%s asks for %s, which is no input of every year file; a rule belongs in policy.Contract", path, name)
			}
		}
	})
	if asked == 0 {
		t.Error("no lookup was found")
	}
}

func TestTheContractIsDocumented(t *testing.T) {
	page := read(t, os.DirFS("../.."), "docs/contract.md")
	for _, obligation := range policy.Contract {
		for _, name := range obligation.Names {
			row := fmt.Sprintf("| `%s` | %s | %s |", name, obligation.Level, cmp.Or(string(obligation.Kind), "any number"))
			if !strings.Contains(page, row) {
				t.Errorf("docs/contract.md has no row %s", row)
			}
		}
	}
}
