package generate

import (
	"errors"
	"fmt"
	"go/parser"
	"go/token"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/tools/go/packages"

	"github.com/blocktui/blocktui/internal/compiler/gomodule"
	"github.com/blocktui/blocktui/internal/compiler/source"
)

func isCode(path string) bool {
	return strings.HasSuffix(path, ".go") && !strings.HasSuffix(path, "_test.go") && !strings.HasSuffix(path, "_tui.go")
}

// stampOf returns text that changes when a template comes or goes, or a Go file is saved. It is never empty.
func stampOf(dir string) (string, error) {
	entries, err := os.ReadDir(dir)
	var stamp strings.Builder
	fmt.Fprintln(&stamp, dir)
	for _, entry := range entries {
		if source.IsTemplate(entry.Name()) {
			fmt.Fprintln(&stamp, entry.Name())
		}
		if !isCode(entry.Name()) {
			continue
		}
		if info, err := os.Stat(filepath.Join(dir, entry.Name())); err == nil {
			fmt.Fprintln(&stamp, entry.Name(), info.Size(), info.ModTime().UnixNano())
		}
	}
	return stamp.String(), err
}

// list asks the go command for the package's files, if any has been saved, made or removed.
func (d *Draft) list() error {
	stamp, err := stampOf(d.dir)
	if err != nil {
		return err
	}
	if stamp == d.stamp {
		return d.listErr
	}
	d.stamp = stamp
	d.unit, d.listErr = nil, nil
	found, err := gomodule.Load(&packages.Config{Dir: d.dir, Mode: packages.NeedName | packages.NeedFiles}, ".")
	switch {
	case err != nil:
		d.listErr = err
	case len(found) == 0:
		d.listErr = errors.New("the template is in no Go module (run go mod init)")
	default:
		d.listed = found[0]
	}
	return d.listErr
}

// parse keeps as much of each file as go/parser can make of it.
func (d *Draft) parse(unsaved map[string]string) {
	d.unsaved = unsaved
	d.faults, d.checked = nil, nil
	d.unit = &unit{path: d.listed.PkgPath, files: token.NewFileSet(), excluded: d.listed.IgnoredFiles}
	entries, _ := os.ReadDir(d.dir) // list has just read it
	for _, entry := range entries {
		if source.IsTemplate(entry.Name()) && !entry.IsDir() {
			d.addTemplate(filepath.Join(d.dir, entry.Name()))
		}
	}
	for _, path := range d.codePaths() {
		var text any // go/parser reads the file for nil
		if edited, ok := unsaved[path]; ok {
			text = edited
		}
		file, err := parser.ParseFile(d.unit.files, path, text, parser.ParseComments|parser.SkipObjectResolution)
		if err != nil {
			d.faults = append(d.faults, err)
		}
		if file != nil && file.Name.Name != "" {
			d.unit.addCode(file)
		}
	}
}

// codePaths returns the package's files by the folder's own path, which the go command may spell another way.
func (d *Draft) codePaths() []string {
	inFolder := func(files []string) (paths []string) {
		for _, file := range files {
			paths = append(paths, filepath.Join(d.dir, filepath.Base(file)))
		}
		return paths
	}
	paths, ignored := inFolder(d.listed.GoFiles), inFolder(d.listed.IgnoredFiles)
	for path := range d.unsaved {
		if !slices.Contains(ignored, path) {
			paths = append(paths, path)
		}
	}
	slices.Sort(paths)
	return slices.DeleteFunc(slices.Compact(paths), func(path string) bool { return !isCode(path) && hasHeader(path) })
}

func (d *Draft) addTemplate(path string) {
	if !slices.ContainsFunc(d.unit.templates, func(t *template) bool { return t.path == path }) {
		d.unit.templates = append(d.unit.templates, &template{path: path})
		d.checked = nil
	}
}
