// Package template runs .tui templates without generating code, for those that
// are loaded or edited while a program runs. They build the same block trees as
// generated ones, but are slower, and see only exported fields and methods and
// the names that are registered with them.
package template

import (
	"github.com/blocktui/blocktui/internal/compiler/eval"
	"github.com/blocktui/blocktui/internal/compiler/interp"
	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/compiler/stock"
	"github.com/blocktui/blocktui/internal/compiler/transform"
	"github.com/blocktui/blocktui/tui"
)

// Error is a fault at a place in a template. It has the fields File, Line,
// Column, Cause, Cure and Excerpt, and prints as "file:line:column: cause (cure)"
// with the source line beneath.
type Error = source.Error

// ErrNeedsCompiler is in the chain of an [Error] that generated code might not
// have had: an unexported or unregistered name, or a form of Go that the
// interpreter does not run.
var ErrNeedsCompiler = eval.ErrNeedsCompiler

// Template is a parsed .tui file. Any number of components and apps may share one.
type Template struct{ program *interp.Program }

// Parse compiles the text of a .tui file. Name is the file that its errors cite.
func Parse(name, text string, options ...Option) (*Template, error) {
	file, err := source.Decode(name, []byte(text))
	if err != nil {
		return nil, err
	}
	return compile(file, options)
}

// ParseFile is [Parse] for the file at path.
func ParseFile(path string, options ...Option) (*Template, error) {
	file, err := source.Read(path)
	if err != nil {
		return nil, err
	}
	return compile(file, options)
}

// Must returns t, or panics with err. It is for templates in a program's own source.
func Must(t *Template, err error) *Template {
	if err != nil {
		panic(err)
	}
	return t
}

func compile(file *source.File, options []Option) (*Template, error) {
	r := registry{Options: interp.Options{
		Names: eval.Package{}, Packages: map[string]eval.Package{}, Components: stock.Components(),
	}}
	for _, option := range options {
		if err := option(&r); err != nil {
			return nil, err
		}
	}
	compiled, err := transform.Compile(file)
	if err != nil {
		return nil, err
	}
	program, err := interp.New(compiled, r.Options)
	if err != nil {
		return nil, err
	}
	return &Template{program}, nil
}

// Render returns the template on data: a pointer to a struct, a struct, or a map
// with string keys. A component's Render method can return it, or it can be run
// as it is. A fault in an expression is an [Error] that goes to the nearest
// error boundary, or else ends the app.
func (t *Template) Render(data any) tui.Node { return t.program.Render(data) }

// Check reports a name that the template uses and cannot find in data or among
// the registered names, even in a branch that no render has taken yet.
func (t *Template) Check(data any) error { return t.program.Check(data) }

// Warnings returns an [Error] for each form in the template that runs, but is almost
// surely a habit of JavaScript, such as N + '%'. Those that depend on a value's type
// are there once a render has come upon them.
func (t *Template) Warnings() []error { return t.program.Warnings() }
