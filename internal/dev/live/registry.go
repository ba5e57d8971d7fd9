package live

import (
	"path"
	"reflect"
	"slices"
	"strings"

	"github.com/blocktui/blocktui/internal/compiler/eval"
	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/interp"
	"github.com/blocktui/blocktui/internal/compiler/ir"
	"github.com/blocktui/blocktui/internal/compiler/stock"
	"github.com/blocktui/blocktui/internal/names/spelling"
	"github.com/blocktui/blocktui/vnode"
)

// Package is what the templates of one Go package can reach.
type Package struct {
	Path    string
	Names   eval.Package
	Imports map[string]eval.Package // by path
}

// The templates in the build. They are written before main starts, and only read afterwards.
var (
	bySource = map[*vnode.Source]*template{}
	byPath   = map[string]*template{}
)

// Register makes the template in a file replaceable. Source is that of its generated
// code, and components are pointers to the structs that this code mounts.
func (p *Package) Register(file string, source *vnode.Source, components []vnode.View) {
	t := &template{pkg: p, scope: source.Scope}
	for _, component := range components {
		t.components = append(t.components, reflect.TypeOf(component).Elem())
	}
	bySource[source], byPath[file] = t, t
}

// options resolves a new version's tags as the generator would, as far as the build has their types.
func (t *template) options(compiled *ir.Template) interp.Options {
	known, components := stock.Components(), stock.Components()
	for _, e := range compiled.Components {
		names, name := t.pkg.Names, e.Tag
		reaches := func(from string) bool { return from == t.pkg.Path || strings.HasPrefix(from, expr.Module+"/widgets") }
		if qualifier, rest, ok := strings.Cut(e.Tag, "."); ok {
			path := importPath(compiled, qualifier)
			names, name, reaches = t.pkg.Imports[path], rest, func(from string) bool { return from == path }
		}
		if declared := findComponent(names, name); declared != nil {
			components[e.Tag] = []reflect.Type{declared}
			continue
		}
		// A generic component keeps its state only as the same instance, so those in the build come first.
		mounted := slices.DeleteFunc(slices.Clone(t.components), func(c reflect.Type) bool {
			base, _, _ := strings.Cut(c.Name(), "[")
			return !spelling.Same(base, name) || !reaches(c.PkgPath())
		})
		if len(mounted) > 0 {
			components[e.Tag] = append(mounted, known[e.Tag]...)
		}
	}
	return interp.Options{Names: t.pkg.Names, Packages: t.pkg.Imports, Components: components, Scope: t.scope}
}

func importPath(compiled *ir.Template, qualifier string) string {
	for _, imported := range compiled.Imports {
		if imported.Name == qualifier || imported.Name == "" && path.Base(imported.Path) == qualifier {
			return imported.Path
		}
	}
	return qualifier
}

func findComponent(names eval.Package, tag string) (found reflect.Type) {
	for name, value := range names {
		t, ok := value.(reflect.Type)
		isStruct := ok && t.Kind() == reflect.Struct
		if isStruct && spelling.Same(name, tag) && reflect.PointerTo(t).Implements(reflect.TypeFor[vnode.View]()) {
			found = t
			if name == tag {
				break
			}
		}
	}
	return found
}
