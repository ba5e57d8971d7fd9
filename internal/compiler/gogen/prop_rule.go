package gogen

import (
	"go/types"

	"github.com/blocktui/blocktui/internal/names/fields"
)

// whyNotProp returns the reason that the renderer will not update a component's field, if there is one.
func (g *generator) whyNotProp(component types.Type, field *types.Var) fields.Reason {
	key := fieldKey{component, field.Name()}
	reason, ok := g.notProps[key]
	if !ok {
		reason = fields.Why(ruledType{component}, field.Name())
		g.notProps[key] = reason
	}
	return reason
}

// ruledType is a type as the rule for props sees it.
type ruledType struct{ t types.Type }

func (r ruledType) PkgPath() string {
	if named, ok := types.Unalias(r.t).(*types.Named); ok && named.Obj().Pkg() != nil {
		return named.Obj().Pkg().Path()
	}
	return ""
}

func (r ruledType) Fields() (declared []fields.Declared) {
	if of, ok := r.t.Underlying().(*types.Struct); ok {
		for f := range of.Fields() {
			declared = append(declared, fields.Declared{Name: f.Name(), Embedded: f.Embedded(), Type: ruledType{f.Type()}})
		}
	}
	return declared
}

func (r ruledType) ArrayElem() fields.Type {
	if of, ok := r.t.Underlying().(*types.Array); ok {
		return ruledType{of.Elem()}
	}
	return nil
}
