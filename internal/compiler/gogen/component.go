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
	"github.com/blocktui/blocktui/vnode"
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
		panic(g.file.Errorf(at, "package %s has no component %s", qualifier, name).WithCure(source.DidYouMean(name, g.componentsIn(pkg), "")))
	}
	if t := g.findComponent(e.Tag); t != nil {
		return t
	}
	known := slices.Concat(g.componentsIn(g.Types), builtinComponents, g.componentsIn(g.Imports[widgetsPath]), slices.Collect(maps.Keys(heavyWidgets)))
	cure := syntax.TagCure(e.Tag, known)
	if _, isType := g.Types.Scope().Lookup(e.Tag).(*types.TypeName); isType {
		cure = e.Tag + " is not a struct with a Render method or a template"
	}
	panic(g.file.Errorf(e.Pos, "unknown component <%s>", e.Tag).WithCure(cure))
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
			tags = append(tags, strings.ToUpper(name[:1])+name[1:])
		}
	}
	return tags
}

// construct returns the statements that make a component in the variable child, and what passes through to its root.
func (g *generator) construct(e *ir.Element, child string) (string, passed) {
	t := g.instantiate(e, g.resolve(e))
	var (
		rest   = passed{component: t, models: g.textModels(e, t)}
		fields []string
		later  strings.Builder // what a composite literal cannot set
	)
	if g.row != nil && e.Flag.Has(vnode.FlagDynamicSlots) && !g.skipsUpdate(e, t) {
		g.row.unfit = true
	}
	set := func(field *types.Var, code string) {
		if _, path, _ := types.LookupFieldOrMethod(t, true, g.Types, field.Name()); len(path) > 1 {
			later.WriteString(child + "." + field.Name() + " = " + code + "\n")
		} else {
			fields = append(fields, field.Name()+": "+code)
		}
	}
	isTransition := types.Identical(t, g.tuiType("Transition"))
	if isTransition || e.Tag == "TransitionGroup" && types.Identical(t, g.tuiType(e.Tag)) {
		e.CheckTransition(g.file)
	}
	if isTransition && e.FollowsContent() {
		fields = append(fields, "Auto: true")
	}
	for _, p := range e.Props {
		switch field := g.field(t, p.Name); {
		case field == nil:
			rest.props = append(rest.props, p)
		case !slices.Contains(rest.models, p):
			g.attempt(func() { set(field, g.propValue(e, p, t, field)) })
		}
	}
	for _, l := range e.Listeners {
		switch field := g.eventOf(t, l); {
		case field == nil:
			rest.listeners = append(rest.listeners, l)
		case !hasListener(rest.models, l):
			g.attempt(func() { set(field, g.eventField(l, field.Type().Underlying().(*types.Signature))) })
		}
	}
	for _, n := range e.Slots {
		g.attempt(func() {
			if slot, ok := n.(*ir.Slot); ok && slot.Dynamic == nil {
				set(g.slot(e, t, slot))
				return
			}
			defer g.release(len(g.variables))
			g.declare("", child, types.NewPointer(t)) // so that the variable of a loop over slots does not hide it
			later.WriteString(g.slotStatement(e, t, child, n))
		})
	}
	return child + " := &" + literal(g.typeString(t), fields) + "\n" + later.String(), rest
}

// eventOf returns the field that takes a listener, or nil if it passes through.
func (g *generator) eventOf(component types.Type, l *ir.Listener) *types.Var {
	if l.Dynamic != nil || l.Modifiers != "" {
		return nil
	}
	if field := g.field(component, l.Name()); field != nil && isEvent(field) {
		return field
	}
	return nil
}

func isEvent(field *types.Var) bool {
	_, isFunc := field.Type().Underlying().(*types.Signature)
	return isFunc && vnode.IsListener(ir.Spelling(field.Name()))
}

// propNames lists the props that any template can give a component.
func (g *generator) propNames(component types.Type) []string {
	return g.spellings(component, func(field *types.Var) bool {
		return field.Exported() && !isEvent(field) && !field.Embedded() && whyNotProp(component, field) == ""
	})
}

// spellings lists, as a template writes them, the fields that keep accepts.
func (g *generator) spellings(of types.Type, keep func(*types.Var) bool) (names []string) {
	for _, field := range g.fields(of) {
		if keep(field) {
			names = append(names, ir.Spelling(field.Name()))
		}
	}
	return names
}
