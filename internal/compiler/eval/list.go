package eval

import (
	"go/ast"
	"go/token"
	"reflect"

	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/reactive"
)

// isList reports whether t is a tui.ListRef, or points to one.
func isList(t reflect.Type) bool {
	if t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	return t.Kind() == reflect.Struct && expr.IsListRef(t.PkgPath(), t.Name())
}

// ListPointer returns a pointer to the tui.ListRef that v is or points to.
func ListPointer(v reflect.Value) (reflect.Value, bool) {
	v = Concrete(v)
	if !v.IsValid() || !isList(v.Type()) {
		return v, false
	}
	return pointerTo(v), true
}

// InList returns e within a row of a loop over a ListRef. Index is called each time that the row uses it.
func (e Env) InList(loop *expr.Loop, item reflect.Value, index func() int) Env {
	e.list = loop
	if name := loop.Index.Name; name != "" && name != "_" {
		e.vars = &variable{name: name, value: reflect.ValueOf(0), current: index, outer: e.vars, shared: true}
	}
	return e.With(loop.Value.Name, item)
}

// Variable returns the value of a variable that is in scope, or nil.
func (e Env) Variable(name string) any {
	if v := e.variable(name); v != nil && v.value.IsValid() {
		return v.get().Interface()
	}
	return nil
}

// compareKey evaluates x, in which key is a row's own. If the other side is a ref, the row depends only on the answer.
func (e Env) compareKey(x *ast.BinaryExpr, key ast.Expr) Value {
	var own, other Value
	otherSide := x.X
	if key == x.X { // either way, the left side runs first
		otherSide = x.Y
		own = e.eval(x.X)
		other = e.raw(x.Y)
	} else {
		other = e.raw(x.X)
		own = e.eval(x.Y)
	}
	ref, isRef := refPointer(other.Value)
	if isRef && !ref.IsNil() && !takesAddress(otherSide) && own.IsValid() {
		if holds, ok := reactive.HoldsAny(ref.Interface(), own.Interface()); ok {
			return valueOf(holds == (x.Op == token.EQL))
		}
	}
	if !takesAddress(otherSide) {
		other = e.unwrap(other, otherSide)
	}
	if key == x.X {
		return e.operate(x, own, other)
	}
	return e.operate(x, other, own)
}

// callList calls a method of a ListRef that x uses.
func (e Env) callList(list reflect.Value, method string, x ast.Expr, args ...reflect.Value) reflect.Value {
	if list.IsNil() {
		panic(e.errorf(x.Pos(), "%s is a nil list", e.text(x)))
	}
	return e.invoke(list.MethodByName(method), args, false, x)[0]
}
