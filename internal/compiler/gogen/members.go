package gogen

import (
	"go/types"
	"slices"

	"github.com/blocktui/blocktui/internal/compiler/ir"
	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/names/fields"
)

// typeFacts keeps what has been found out about types, since a template asks the same few things again and again.
type typeFacts struct {
	instances  *types.Context // makes equal instances of a generic type one pointer, so that they share the rest
	selected   map[selection]selected
	fieldLists map[types.Type][]*types.Var
	matched    map[fieldKey]*types.Var
	notProps   map[fieldKey]fields.Reason
}

func newTypeFacts() typeFacts {
	return typeFacts{
		instances: types.NewContext(), selected: map[selection]selected{}, fieldLists: map[types.Type][]*types.Var{},
		matched: map[fieldKey]*types.Var{}, notProps: map[fieldKey]fields.Reason{},
	}
}

type fieldKey struct {
	owner types.Type
	name  string
}

// member returns the field or method of an addressable t that the package can see, or nil.
func (g *generator) member(t types.Type, name string) types.Object {
	return g.lookUp(selection{t, name, true}).object
}

// selection is a name after a dot.
type selection struct {
	owner       types.Type
	name        string
	addressable bool // the owner is
}

// selected is what a selection finds.
type selected struct {
	object   types.Object // nil if there is none
	promoted bool         // it belongs to an embedded field
	indirect bool         // the way to it leads through a pointer
}

func (g *generator) lookUp(s selection) selected {
	found, ok := g.selected[s]
	if !ok {
		object, path, indirect := types.LookupFieldOrMethod(s.owner, s.addressable, g.Types, s.name)
		found = selected{object, len(path) > 1, indirect}
		g.selected[s] = found
	}
	return found
}

// members lists what member can find, to suggest one.
func (g *generator) members(t types.Type) (names []string) {
	t = pointee(t)
	for _, receiver := range []types.Type{t, types.NewPointer(t)} {
		for method := range types.NewMethodSet(receiver).Methods() {
			if g.visible(method.Obj()) {
				names = append(names, method.Obj().Name())
			}
		}
	}
	for _, field := range g.fields(t) {
		names = append(names, field.Name())
	}
	return names
}

func (g *generator) visible(o types.Object) bool {
	return o.Exported() || o.Pkg().Path() == g.Types.Path()
}

// fields lists the visible fields of a struct, then those of the structs that it embeds by value.
func (g *generator) fields(t types.Type) []*types.Var {
	fields, ok := g.fieldLists[t]
	if !ok {
		fields = slices.Clip(g.listFields(t))
		g.fieldLists[t] = fields
	}
	return fields
}

func (g *generator) listFields(t types.Type) (fields []*types.Var) {
	of, ok := t.Underlying().(*types.Struct)
	if !ok {
		return nil
	}
	var promoted []*types.Var
	for field := range of.Fields() {
		if g.visible(field) && field.Name() != "_" {
			fields = append(fields, field)
		}
		if field.Embedded() {
			promoted = append(promoted, g.fields(field.Type())...)
		}
	}
	return append(fields, promoted...)
}

// field returns the field of a struct that a template's name stands for, or nil.
func (g *generator) field(of types.Type, name string) *types.Var {
	key := fieldKey{of, name}
	field, ok := g.matched[key]
	if ok {
		return field
	}
	fields := g.fields(of)
	if i := ir.Match(name, mapped(fields, (*types.Var).Name)); i >= 0 {
		field = fields[i]
	}
	g.matched[key] = field
	return field
}

func (g *generator) mustField(of types.Type, name string, at int) *types.Var {
	field := g.field(of, name)
	if field == nil {
		cure := source.DidYouMean(name, mapped(g.fields(of), (*types.Var).Name), "")
		panic(g.file.Errorf(at, "%s has no field %s", g.describe(of), name).WithCure(cure))
	}
	return field
}
