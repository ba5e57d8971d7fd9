// Package eval runs a template's expressions and handlers by reflection, with
// Go's semantics. Every function stops with source.Fail on an error.
package eval

import (
	"cmp"
	"errors"
	"go/ast"
	"go/token"
	"maps"
	"reflect"
	"slices"

	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/habit"
	"github.com/blocktui/blocktui/internal/compiler/source"
)

// ErrNeedsCompiler marks an error that generated code might not have: a name
// that reflection cannot see, or a form of Go that only the compiler runs.
var ErrNeedsCompiler = errors.New("the interpreter cannot serve this template")

// Package maps the names in a package to their values. A type is given as its
// reflect.Type, and an untyped constant as a constant.Value.
type Package map[string]any

// World is what stays the same through all of a template's evaluation.
type World struct {
	File *source.File
	// Names are looked up after the data's. A member may be a Package.
	Names Package
	// Data is a pointer to a struct, a struct, or a map with string keys.
	Data reflect.Value
	// Cures replaces the guess at what an unknown name at a position should have been.
	Cures map[token.Pos]string
	// Habits, if set, is told of those that show only in the types of values.
	Habits *habit.Log
	// Changed, if set, is called after an assignment that no ref has noticed.
	Changed func()
}

// Env is a World and the variables in scope. It is a small value, never changed.
type Env struct {
	*World
	vars *variable
	list *expr.Loop // the innermost loop over a ListRef
}

type variable struct {
	name  string
	value reflect.Value
	outer *variable
	// shared is set for a loop's or a slot's variable, which cannot be assigned to.
	shared bool
	// current, if set, gives the value: a row's index, which changes with no render.
	current func() int
}

func (v *variable) get() reflect.Value {
	if v.current != nil {
		return reflect.ValueOf(v.current())
	}
	return v.value
}

// With returns e with a loop's or a slot's variable added.
func (e Env) With(name string, value reflect.Value) Env {
	if name != "" && name != "_" {
		e.vars = &variable{name: name, value: value, outer: e.vars, shared: true}
	}
	return e
}

func (e Env) variable(name string) *variable {
	v := e.vars
	for v != nil && v.name != name {
		v = v.outer
	}
	return v
}

// Loose reports whether the data is a map. Its numbers are float64 whatever they
// stand for, so whole ones may then be used as integers.
func (w *World) Loose() bool { return w.Data.Kind() == reflect.Map }

// Constant returns the value of an expression made of literals, in its default type.
func Constant(file *source.File, x *expr.Expr) any {
	return Env{World: &World{File: file}}.Any(x)
}

func (e Env) errorf(at token.Pos, format string, args ...any) *source.Error {
	return e.File.Errorf(expr.Offset(at), format, args...)
}

func (e Env) unsupported(at token.Pos, format string, args ...any) *source.Error {
	err := e.errorf(at, format, args...)
	err.Err = ErrNeedsCompiler
	return err
}

// text returns n as it stands in the template.
func (e Env) text(n ast.Node) string { return expr.Written(e.File, n) }

// lookup finds a name: among the variables, then in the data, then among the
// registered names, the implicit packages and Go's own.
func (e Env) lookup(name string) (Value, bool) {
	if v := e.variable(name); v != nil {
		return Value{Value: v.get()}, true
	}
	if e.Data.IsValid() {
		if v, ok := member(e.Data, name); ok {
			return Value{Value: v}, true
		}
		if hasUnexported(e.Data.Type(), name) {
			return Value{}, false
		}
	}
	for _, names := range [...]Package{e.Names, implicit, universe} {
		if found, ok := names[name]; ok {
			return valueOf(found), true
		}
	}
	return Value{}, false
}

// Resolve fails unless the name is known.
func (e Env) Resolve(name *ast.Ident) Value {
	if v, ok := e.lookup(name.Name); ok {
		return v
	}
	known := slices.Concat(members(e.Data), slices.Collect(maps.Keys(e.Names)), expr.Implicit)
	for v := e.vars; v != nil; v = v.outer {
		known = append(known, v.name)
	}
	cure := func(otherwise string) string {
		return cmp.Or(e.Cures[name.Pos()], expr.NameCure(name.Name), source.DidYouMean(name.Name, known, otherwise))
	}
	switch {
	case name.Name == expr.Event:
		panic(e.errorf(name.Pos(), "this event has no value for $event"))
	case e.Loose():
		panic(e.errorf(name.Pos(), "the data has no key %s", name.Name).WithCure(cure("")))
	case hasUnexported(e.Data.Type(), name.Name):
		panic(e.unexported(name))
	case slices.Contains(compiledBuiltins, name.Name):
		err := e.unsupported(name.Pos(), "the interpreter cannot run %s", name.Name)
		panic(err.WithCure("move it into a method, or generate the template"))
	}
	panic(e.unsupported(name.Pos(), "%s has no field or method %s", typeName(e.Data.Type()), name.Name).
		WithCure(cure("the interpreter sees only exported members and registered names")))
}

// Check is Resolve for a name that is not being run: it also fails for a package of which nothing is known.
func (e Env) Check(name *ast.Ident) {
	if pkg, ok := e.Resolve(name).meta.(Package); ok && pkg == nil {
		err := e.unsupported(name.Pos(), "the interpreter knows no package %s", name.Name)
		panic(err.WithCure("register it, or generate the template"))
	}
}

func (e Env) unexported(name *ast.Ident) *source.Error {
	return e.unsupported(name.Pos(), "%s is not exported, so the interpreter cannot see it", name.Name).
		WithCure("export it, or generate the template")
}
