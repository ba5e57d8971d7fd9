package gogen

import (
	"go/types"

	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/ir"
)

// checkListProp fails if a slice is given to a prop that takes a ListRef, or the reverse, and
// another prop of the component takes it. Table's items and source are such a pair.
func (g *generator) checkListProp(component types.Type, field *types.Var, p *ir.Prop) {
	wanted := listForm(field.Type())
	if wanted == "" || p.Value.Kind != expr.Go {
		return
	}
	given := listForm(g.valueType(g.translateFor(p.Value.Go, field.Type())))
	if given == "" || given == wanted {
		return
	}
	for _, other := range g.fields(component) {
		if other.Exported() && listForm(other.Type()) == given && types.Identical(itemOf(other.Type()), itemOf(field.Type())) {
			panic(g.file.Errorf(p.Pos, "%s takes a %s, and %s is a %s", p.Name, wanted, p.Value.Text, given).
				WithCure("bind it as :" + ir.Spelling(other.Name())))
		}
	}
}

// listForm names the kind of list that t is, if it is one.
func listForm(t types.Type) string {
	if _, ok := listItem(t); ok {
		return "ListRef"
	}
	if _, ok := t.Underlying().(*types.Slice); ok {
		return "slice"
	}
	return ""
}

// itemOf returns the type of the items in a slice or a ListRef.
func itemOf(list types.Type) types.Type {
	if item, ok := listItem(list); ok {
		return item
	}
	return list.Underlying().(*types.Slice).Elem()
}
