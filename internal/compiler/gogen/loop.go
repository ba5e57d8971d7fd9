package gogen

import (
	"go/types"
	"reflect"

	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/ir"
)

// loop returns a for statement around what body gives.
func (g *generator) loop(n *ir.For, body func() string) string {
	over, indexType, valueType := g.rangeOf(n.Source)
	defer g.release(len(g.variables))
	counted := indexType == nil
	if counted {
		indexType = valueType
	}
	index, value := g.share(n.Index, "i", indexType), g.share(n.Value, "n", valueType)
	g.rememberRowKey(n, index)
	statements := body()

	var declared string
	switch {
	case counted && index.used():
		declared, statements = value.use()+" := ", index.goName+" := "+value.goName+"\n"+statements
	case counted && value.used():
		declared = value.goName + " := "
	case value.used():
		declared = index.declaredName() + ", " + value.goName + " := "
	case index.used():
		declared = index.goName + " := "
	}
	return "for " + declared + "range " + over + " {\n" + statements + "}\n"
}

// rememberRowKey lets a memo inside the loop, whose variables are in scope, tell its rows apart.
func (g *generator) rememberRowKey(n *ir.For, index *variable) {
	scope := len(g.variables)
	g.rows[n] = func() string {
		if n.Key != nil {
			return g.rowKey(n, scope)
		}
		return call(g.vnode("KeyOf"), index.use())
	}
}

// rowKey returns the key of a loop's row from further inside it, where other
// variables may hide those that the key uses.
func (g *generator) rowKey(n *ir.For, scope int) string {
	inner := g.variables
	defer func() { g.variables = inner }()
	g.variables = inner[:scope:scope]
	return g.key(n.Key)
}

// rangeOf returns what a loop ranges over and the types of its variables. A count has no index.
func (g *generator) rangeOf(source *expr.Expr) (code string, index, value types.Type) {
	code, t := g.value(source)
	if source.Kind == expr.List {
		t = types.NewSlice(g.commonType(source))
		code = g.valueAs(source, t, "")
	}
	integer := types.Typ[types.Int]
	if item, isList := listItem(t); isList {
		return code + ".All()", integer, item
	}
	if of, ok := pointee(t).Underlying().(*types.Array); ok {
		if holdsRef(of.Elem()) {
			return call(g.block("Pointers"), "("+code+")[:]"), integer, types.NewPointer(of.Elem())
		}
		return code, integer, of.Elem()
	}
	switch of := t.Underlying().(type) {
	case *types.Slice:
		if holdsRef(of.Elem()) {
			return call(g.block("Pointers"), code), integer, types.NewPointer(of.Elem())
		}
		return code, integer, of.Elem()
	case *types.Map:
		if kind := kindOf(of.Key()); kind == reflect.String || kind == reflect.Int || kind == reflect.Float64 {
			return call(g.block("Sorted"), code), of.Key(), of.Elem()
		}
		panic(g.file.Errorf(source.Pos, "the keys of %s have no order", source.Text).WithCure("range over a sorted slice"))
	case *types.Signature:
		switch yields := yielded(of); yields.Len() {
		case 1:
			return call(g.block("Numbered"), code), integer, yields.At(0).Type()
		case 2:
			return code, yields.At(0).Type(), yields.At(1).Type()
		}
	}
	switch kindOf(t) {
	case reflect.Int:
		return code, nil, t
	case reflect.String:
		return code, integer, types.Universe.Lookup("rune").Type()
	}
	err := g.file.Errorf(source.Pos, "v-for cannot range over %s (%s)", source.Text, g.describe(t))
	if kindOf(t) == reflect.Func {
		err.Cure = "call it: " + source.Text + "()"
	}
	panic(err)
}

// yielded returns what an iterator yields, or nil if fn is not one.
func yielded(fn *types.Signature) *types.Tuple {
	if fn.Params().Len() == 1 && fn.Results().Len() == 0 {
		if yield, ok := fn.Params().At(0).Type().Underlying().(*types.Signature); ok {
			return yield.Params()
		}
	}
	return nil
}

// commonType returns the type that all of a list's members have, or else any.
func (g *generator) commonType(list *expr.Expr) types.Type {
	common := anyType
	for i, item := range list.Items {
		_, t := g.value(item.Value)
		if t == types.Typ[types.UntypedNil] || i > 0 && !types.Identical(t, common) {
			return anyType
		}
		common = t
	}
	return common
}
