package template

import (
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"

	"github.com/blocktui/blocktui/internal/compiler/interp"
	"github.com/blocktui/blocktui/internal/compiler/syntax"
	"github.com/blocktui/blocktui/tui"
)

// Option makes something known to a template.
type Option func(*registry) error

type registry struct{ interp.Options }

// Names maps names to what they stand for: values, funcs, pointers to refs, and
// types, each given as its [reflect.Type].
type Names map[string]any

// WithNames registers names that a generated template would find in its package.
func WithNames(names Names) Option {
	return func(r *registry) error {
		maps.Copy(r.Names, names)
		return nil
	}
}

// WithPackage registers the names in a package, for a template that lists path in its <import>.
func WithPackage(path string, names Names) Option {
	return func(r *registry) error {
		r.Packages[path] = maps.Clone(map[string]any(names))
		return nil
	}
}

// WithComponent makes a tag, such as "Card" or "ui.Card", stand for the type of
// example, which is a pointer to a struct. Register a generic component once for
// each instance, such as &widgets.List[Todo]{}: the last that suits the props is used.
func WithComponent(tag string, example tui.Node) Option {
	return func(r *registry) error {
		t := reflect.TypeOf(example)
		switch {
		case !syntax.IsComponent(tag):
			return fmt.Errorf("template: %q cannot be a component's tag, which is Name or pkg.Name", tag)
		case t == nil || t.Kind() != reflect.Pointer || t.Elem().Kind() != reflect.Struct:
			return fmt.Errorf("template: <%s> needs a pointer to a struct, not %T", tag, example)
		}
		// Of the types under one tag, only instances of one generic type can stand in for each other.
		others := slices.DeleteFunc(r.Components[tag], func(other reflect.Type) bool { return origin(other) != origin(t.Elem()) })
		r.Components[tag] = slices.Insert(others, 0, t.Elem())
		return nil
	}
}

func origin(t reflect.Type) string {
	name, _, _ := strings.Cut(t.Name(), "[")
	return t.PkgPath() + "." + name
}
