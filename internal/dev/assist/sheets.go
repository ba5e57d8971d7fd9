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
	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/compiler/syntax"
)

// mostEntries bounds the search of a module for stylesheets.
const mostEntries = 20_000

func isSheet(name string) bool { return strings.EqualFold(filepath.Ext(name), ".css") }

// isGivenToApp reports whether a stylesheet lies beside a template or code that imports
// blocktui, or such code in a folder above it names it.
func (w *Workspace) isGivenToApp(sheet string) bool {
	if !filepath.IsAbs(sheet) {
		return false
	}
	root, inModule := moduleOf(filepath.Dir(sheet))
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
		return bytes.Contains(code, []byte(`"`+expr.Module+"/")) && (beside || names(string(code), sheet))
	})
}

// names reports whether Go code holds a sheet's path, or embeds it by a pattern that ends in .css.
func names(code, sheet string) bool {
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

// mention is a name in a statement of some CSS.
type mention struct {
	Location
	name      string
	statement statement
}

// mentions returns the names that pick finds in the document's own CSS, and then in the app's other sheets.
func (d *Document) mentions(pick func(statement) []syntax.Fragment) (found []mention) {
	search := func(file *source.File, text syntax.Fragment) {
		for _, s := range scanCSS(text, false) {
			for _, name := range pick(s) {
				found = append(found, mention{Location{file, spanOf(name)}, name.Text, s})
			}
		}
	}
	if d.isTemplate() {
		search(d.File, d.section("style"))
	} else {
		search(d.File, syntax.Fragment{Text: d.File.Text})
	}
	root, inModule := moduleOf(filepath.Dir(d.path))
	if !inModule || !filepath.IsAbs(d.path) {
		return found
	}
	for _, path := range d.workspace.appSheets(root) {
		if file, err := d.workspace.read(path); err == nil && path != d.path {
			search(file, syntax.Fragment{Text: file.Text})
		}
	}
	return found
}
