package gogen

import (
	"go/token"
	"go/types"
	"maps"
	"slices"
	"strings"

	"github.com/blocktui/blocktui/internal/compiler/ir"
	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/compiler/syntax"
	"github.com/blocktui/blocktui/internal/names/spelling"
)

// builtinComponents are in package tui.
var builtinComponents = []string{"Teleport", "KeepAlive", "Suspense", "ErrorBoundary", "Transition", "TransitionGroup", "Freeze"}

// resolve returns the type that a tag names: the package's own, then tui's, then a stock widget.
func (g *generator) resolve(e *ir.Element) types.Type {
	at := e.Pos + len("<")
	if qualifier, name, ok := strings.Cut(e.Tag, "."); ok {
		pkg := g.packages[qualifier]
		if pkg == nil {
			cure := source.DidYouMean(qualifier, slices.Collect(maps.Keys(g.packages)), "name its package in <import>")
			panic(g.file.Errorf(at, "unknown package %s in <%s>", qualifier, e.Tag).WithCure(cure))
		}
		if t := g.asComponent(pkg.Scope().Lookup(name)); t != nil {
			return t
		}
		cure := source.DidYouMean(name, g.componentsIn(pkg), "")
		panic(g.file.Errorf(at, "package %s has no component %s", qualifier, name).WithCure(cure))
	}
	if t := g.findComponent(e.Tag); t != nil {
		return t
	}
	cure := syntax.TagCure(e.Tag, g.bareTags())
	if _, isType := g.Types.Scope().Lookup(e.Tag).(*types.TypeName); isType {
		cure = e.Tag + " is not a struct with a Render method or a template"
	}
	panic(g.file.Errorf(e.Pos, "unknown component <%s>", e.Tag).WithCure(cure))
}

// bareTags returns the tags of the components that need no package's name.
func (g *generator) bareTags() []string {
	tags := slices.Concat(g.componentsIn(g.Types), builtinComponents, g.componentsIn(g.Imports[widgetsPath]))
	return append(tags, slices.Sorted(maps.Keys(heavyWidgets))...)
}

func (g *generator) findComponent(tag string) types.Type {
	candidates := []types.Object{g.Types.Scope().Lookup(tag)}
	if candidates[0] == nil || g.asComponent(candidates[0]) == nil {
		for _, name := range g.unexportedTypes() {
			if spelling.Same(name, tag) {
				candidates = append(candidates, g.Types.Scope().Lookup(name))
			}
		}
	}
	if slices.Contains(builtinComponents, tag) {
		candidates = append(candidates, g.Imports[tuiPath].Scope().Lookup(tag))
	}
	for _, path := range []string{widgetsPath, heavyWidgets[tag]} {
		if pkg := g.Imports[path]; pkg != nil {
			candidates = append(candidates, pkg.Scope().Lookup(tag))
		}
	}
	for _, candidate := range candidates {
		if t := g.asComponent(candidate); t != nil {
			return t
		}
	}
	return nil
}

func (p *Package) unexportedTypes() []string {
	if p.unexported == nil {
		p.unexported = slices.DeleteFunc(p.Types.Scope().Names(), func(name string) bool {
			_, isType := p.Types.Scope().Lookup(name).(*types.TypeName)
			return !isType || token.IsExported(name)
		})
	}
	return p.unexported
}

// asComponent returns the type that object names, if it is a struct that renders.
func (g *generator) asComponent(object types.Object) types.Type {
	name, ok := object.(*types.TypeName)
	if !ok {
		return nil
	}
	_, isStruct := name.Type().Underlying().(*types.Struct)
	if _, renders := g.member(name.Type(), "Render").(*types.Func); !isStruct || !renders {
		return nil
	}
	return name.Type()
}

func (g *generator) componentsIn(pkg *types.Package) (tags []string) {
	if pkg == nil {
		return nil
	}
	for _, name := range pkg.Scope().Names() {
		if object := pkg.Scope().Lookup(name); g.asComponent(object) != nil && g.visible(object) {
			tags = append(tags, spelling.Capitalised(name))
		}
	}
	return tags
}
