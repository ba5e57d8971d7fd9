package gogen

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"

	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/ir"
)

// ref returns what receives an element or, if component is set, may receive that.
func (g *generator) ref(e *ir.Element, component types.Type) string {
	target := e.Ref.Target
	place, t := g.raw(target.Go)
	if t == nil {
		t = g.valueType(place)
	}
	if types.Identical(pointee(t), g.tuiType("Element")) {
		place = pointerTo(place, t)
		return g.store(target, g.mark(types.ExprString(place), target.Pos), g.check(place).Type)
	}
	_, t = unwrap(place, t)
	if !e.Component || component != nil && !types.AssignableTo(types.NewPointer(component), t) {
		wanted := "tui.Element"
		if component != nil {
			wanted += " or *" + g.describe(component)
		}
		panic(g.file.Errorf(target.Pos, "%s is %s, and this ref needs %s", target.Text, g.describe(t), wanted))
	}
	return g.later(func() string { return g.componentRef(e, t) })
}

// componentRef returns the func that stores a component in its ref's place, which is of type t.
func (g *generator) componentRef(e *ir.Element, t types.Type) string {
	target := e.Ref.Target
	defer g.release(len(g.variables))
	view, held := g.declare("", "view", g.tuiType("Node")), g.declare(expr.Event, "component", t)
	store := g.assign(target.Go, token.ASSIGN, &ast.Ident{NamePos: target.Go.Pos(), Name: expr.Event}, false)
	set := fmt.Sprintf("func(%s %s) {\n%s, _ := %[1]s.(%[4]s)\n%s}", view.goName, g.tui("Node"), held.goName, g.typeString(t), store)
	return g.cached(e.Ref.Cache, "any", call(g.block("ComponentRef"), set))
}
