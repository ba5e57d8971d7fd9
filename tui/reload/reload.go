// Package reload is called by the code that "blocktui dev" adds to an app's build,
// which cannot import the library's internal packages. Apps have no use for it, and
// a normal build does not link it.
package reload

import (
	"reflect"

	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/internal/compiler/eval"
	"github.com/blocktui/blocktui/internal/dev/live"
	"github.com/blocktui/blocktui/internal/dev/wire"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/vnode"
)

// Names maps names to what they stand for: a value, a [reflect.Type], the
// go/constant value of an untyped constant, or a [Variable].
type Names map[string]any

// Variable returns the entry in [Names] for the variable at an address.
func Variable[T any](address *T) any { return eval.Place(reflect.ValueOf(address).Elem()) }

// Method lets templates call an unexported method. Bind returns it as a method value.
func Method[T any](name string, bind func(*T) any) { eval.RevealMethod(name, bind) }

// Package is a Go package that has templates.
type Package struct {
	Path      string // as reflection gives it
	Names     Names
	Imports   map[string]Names // those that its templates name, by path
	Templates []Template
}

// Template is a .tui file.
type Template struct {
	File       string
	Source     *vnode.Source // of its generated code
	Components []tui.Node    // a pointer to each struct that this code mounts
}

// Register makes a package's templates replaceable, and lets them reach its unexported fields.
func Register(p Package) {
	eval.RevealFields(p.Path)
	registered := &live.Package{Path: p.Path, Names: eval.Package(p.Names), Imports: map[string]eval.Package{}}
	for path, names := range p.Imports {
		registered.Imports[path] = eval.Package(names)
	}
	for _, t := range p.Templates {
		registered.Register(t.File, t.Source, t.Components)
	}
}

// Render returns the newest version of the template whose generated code has this source.
func Render(source *vnode.Source, component tui.Node, generated block.Template) tui.Node {
	return live.Render(source, component, generated)
}

// Start follows the edits that "blocktui dev" sends. It does nothing in a process that was started otherwise.
func Start() {
	if end := wire.Inherit(); end != nil {
		live.Serve(end)
	}
}
