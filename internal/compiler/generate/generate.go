// Package generate writes the Go files for the templates in some packages. It
// loads their types, whatever state the generated files are in, and hands each
// template to package gogen.
package generate

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/blocktui/blocktui/internal/compiler/gogen"
	"github.com/blocktui/blocktui/internal/compiler/source"
)

// Options says what to generate.
type Options struct {
	// Dir is where Patterns are resolved, as by the go command. Both default to ".".
	Dir      string
	Patterns []string
	// Env is the go command's environment. Nil stands for this process's.
	Env []string
	// Check changes no file, and gives an error for each that is stale.
	Check bool
}

// Result lists the files that were changed, and what was warned of.
type Result struct {
	Written  []string
	Removed  []string // generated from templates that are gone
	Warnings []error
}

// ErrStale marks the errors of a check that finds a file out of date.
var ErrStale = errors.New("a generated file is out of date")

// Run brings generated files up to date. A template with an error keeps its old
// file, and stops no other; the error joins them all.
func Run(options Options) (Result, error) {
	r := &run{Options: options}
	waves, err := r.find()
	if err != nil {
		return r.result, err
	}
	// A package's types include the Render methods of those it imports, so those go first.
	for _, wave := range waves {
		imports, err := loadImports(r.Options, needsOf(wave))
		if err != nil {
			return r.result, err
		}
		for _, pkg := range wave {
			r.generate(pkg, imports)
		}
	}
	return r.result, errors.Join(r.errors...)
}

func needsOf(wave []*unit) (paths []string) {
	for _, u := range wave {
		paths = append(paths, u.needs...)
	}
	return paths
}

type run struct {
	Options
	result Result
	errors []error
}

func (r *run) fail(err error) {
	if err != nil {
		r.errors = append(r.errors, err)
	}
}

// generate writes the files of one package.
func (r *run) generate(u *unit, imported *imports) {
	owners, ownerless := u.findOwners()
	for _, t := range u.templates {
		r.fail(ownerless[t.path])
	}
	pkg, faults := u.checkWithStubs(imported, owners)
	generator := &gogen.Package{Types: pkg, Imports: imported.types}
	for _, o := range owners {
		if o.compiled == nil {
			continue
		}
		component, err := o.component(pkg)
		if err == nil {
			o.code, err = generator.Generate(o.compiled, component, buildLine(o.file))
		}
		r.fail(err)
		if errors.Is(err, gogen.ErrBrokenPackage) {
			for _, fault := range faults {
				r.fail(fault)
			}
			faults = nil
		}
	}
	r.result.Warnings = append(r.result.Warnings, generator.Warnings...)
	r.verify(u, imported, owners)
	for _, o := range owners {
		if o.code != nil {
			r.write(o.template, o.code)
		}
	}
}

// shown returns a path as the user would write it.
func shown(path string) string {
	if here, err := os.Getwd(); err == nil {
		if relative, err := filepath.Rel(here, path); err == nil && filepath.IsLocal(relative) {
			return relative
		}
	}
	return path
}

func fileError(path, cure, format string, args ...any) *source.Error {
	return &source.Error{File: shown(path), Line: 1, Column: 1, Cause: fmt.Sprintf(format, args...), Cure: cure}
}

func (r *run) stale(path, format string, args ...any) {
	err := fileError(path, "run go generate", format, args...)
	err.Err = ErrStale
	r.fail(err)
}

func (r *run) write(t *template, code []byte) {
	old, err := os.ReadFile(t.output)
	switch {
	case err == nil && bytes.Equal(bytes.ReplaceAll(old, []byte("\r\n"), []byte("\n")), code): // git may check it out with CRLF
	case r.Check && errors.Is(err, fs.ErrNotExist):
		r.stale(t.path, "%s is missing", filepath.Base(t.output))
	case r.Check:
		r.stale(t.path, "%s is stale", filepath.Base(t.output))
	default:
		if err := source.WriteFile(t.output, code); err != nil {
			r.fail(err)
			return
		}
		r.result.Written = append(r.result.Written, shown(t.output))
	}
}

func (r *run) removeOrphan(path string) {
	if r.Check {
		r.stale(path, "its template is gone")
	} else if err := os.Remove(path); err != nil {
		r.fail(err)
	} else {
		r.result.Removed = append(r.result.Removed, shown(path))
	}
}
