package expr

import (
	"errors"
	"go/parser"
	"go/scanner"
	"go/token"
	"strconv"
	"strings"

	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/compiler/syntax"
)

// Import is one package of the <import> section.
type Import struct {
	Pos  int
	Name string // empty unless one was written
	Path string
}

// Implicit lists the packages that a template may use with no import.
var Implicit = []string{"fmt", "strconv", "strings", "time"}

// ImportsFile returns the content of an <import> section as a Go file, and the
// number of bytes put before it. The word import is optional there.
func ImportsFile(text string) (code string, prefix int) {
	var s scanner.Scanner
	s.Init(token.NewFileSet().AddFile("", -1, len(text)), []byte(text), nil, 0)
	head, tail := "package p\n", "\n"
	if _, first, _ := s.Scan(); first != token.IMPORT {
		head, tail = "package p\nimport (\n", "\n)\n"
	}
	return head + text + tail, len(head)
}

// ParseImports reads the content of an <import> section.
func ParseImports(file *source.File, code syntax.Fragment) []Import {
	const cure = `write one package a line: "path", or name "path"`
	text, prefix := ImportsFile(code.Text)
	parsed, err := parser.ParseFile(fileSetAt(code.Pos-prefix), "", text, parser.SkipObjectResolution)
	if list, ok := errors.AsType[scanner.ErrorList](err); ok {
		at := min(list[0].Pos.Offset-prefix, len(code.Text))
		source.Fail(file.Errorf(code.Pos+at, "bad import: %s", list[0].Msg).WithCure(cure))
	}
	for _, decl := range parsed.Decls {
		if at := Offset(decl.Pos()); at >= code.Pos && !strings.HasPrefix(file.Text[at:], "import") {
			source.Fail(file.Errorf(at, "<import> holds only imports").WithCure("Go code goes in a .go file"))
		}
	}
	imports := make([]Import, len(parsed.Imports))
	for i, spec := range parsed.Imports {
		path, err := strconv.Unquote(spec.Path.Value)
		imports[i] = Import{Pos: Offset(spec.Pos()), Path: path}
		if err != nil || !isImportPath(path) {
			source.Fail(file.Errorf(imports[i].Pos, "%s is not an import path", spec.Path.Value).WithCure(cure))
		}
		if spec.Name != nil {
			imports[i].Name = spec.Name.Name
			if spec.Name.Name == "." || spec.Name.Name == "_" {
				source.Fail(file.Errorf(imports[i].Pos, "a template cannot import a package as %s", spec.Name).WithCure(cure))
			}
		}
	}
	return imports
}

// isImportPath refuses what the go command would take for a flag, a folder, a query or a pattern.
func isImportPath(path string) bool {
	if path == "" || path[0] == '-' || path[0] == '.' {
		return false
	}
	return !strings.ContainsAny(path, " \t\n=") && !strings.Contains(path, "...")
}
