package assist

import (
	"bytes"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/gomodule"
	"github.com/blocktui/blocktui/internal/compiler/source"
)

// mostEntries bounds the search of a module for stylesheets.
const mostEntries = 20_000

func isSheet(name string) bool { return strings.EqualFold(filepath.Ext(name), ".css") }

// isGivenToApp reports whether a stylesheet is an app's. It is if it lies beside a template, or beside code that
// imports blocktui, or if such code in a folder above names it.
func (w *Workspace) isGivenToApp(sheet string) bool {
	if !filepath.IsAbs(sheet) {
		return false
	}
	root, inModule := gomodule.Root(filepath.Dir(sheet))
	for dir := filepath.Dir(sheet); ; dir = filepath.Dir(dir) {
		relative := filepath.ToSlash(strings.TrimLeft(sheet[len(dir):], `/\`))
		if usesSheet(dir, relative) {
			return true
		}
		if !inModule || dir == root {
			return false
		}
	}
}

func usesSheet(dir, sheet string) bool {
	beside := !strings.Contains(sheet, "/")
	entries, _ := os.ReadDir(dir) // a folder that cannot be read uses nothing
	return slices.ContainsFunc(entries, func(entry fs.DirEntry) bool {
		if !strings.HasSuffix(entry.Name(), ".go") {
			return beside && source.IsTemplate(entry.Name())
		}
		code, _ := source.ReadAtMost(filepath.Join(dir, entry.Name()), source.MaxSize)
		return bytes.Contains(code, []byte(`"`+expr.Module+"/")) && (beside || namesSheet(string(code), sheet))
	})
}

// namesSheet reports whether Go code holds a sheet's path, or embeds it by a pattern that ends in .css.
func namesSheet(code, sheet string) bool {
	for line := range strings.Lines(code) {
		patterns, embeds := strings.CutPrefix(strings.TrimSpace(line), "//go:embed ")
		matches := func(pattern string) bool {
			matched, _ := path.Match(pattern, sheet) // the go command reports a bad pattern
			return matched && isSheet(pattern)
		}
		if strings.Contains(line, sheet) || embeds && slices.ContainsFunc(strings.Fields(patterns), matches) {
			return true
		}
	}
	return false
}

// appSheets returns the paths of the stylesheets that the apps of a module are given.
func (w *Workspace) appSheets(root string) []string {
	if sheets, known := w.sheets[root]; known {
		return sheets
	}
	var sheets []string
	visited := 0
	_ = filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error { // what cannot be read is passed over
		visited++
		switch {
		case visited > mostEntries:
			return fs.SkipAll
		case err != nil:
		case entry.IsDir() && path != root && isOutsideApp(entry.Name()):
			return fs.SkipDir
		case !entry.IsDir() && isSheet(path) && w.isGivenToApp(path):
			sheets = append(sheets, path)
		}
		return nil
	})
	w.sheets[root] = sheets
	return sheets
}

func isOutsideApp(folder string) bool {
	return folder[0] == '.' || folder[0] == '_' || folder == "testdata" || folder == "vendor" || folder == "node_modules"
}
