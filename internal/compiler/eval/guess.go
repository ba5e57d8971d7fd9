package eval

import (
	"go/ast"
	"go/constant"
	"go/token"
	"reflect"

	"github.com/blocktui/blocktui/internal/compiler/expr"
)

// guess returns a value of the type that x would have, without running any of it. It knows the
// forms whose type follows from a name's: the interpreter finds other mistakes only as it runs them.
func (e Env) guess(x ast.Expr) (v Value, known bool) {
	v, known = e.guessRaw(x)
	v = guessUnwrapped(v)
	// JSON keeps every value in an interface.
	if e.Loose() {
		v = v.concrete()
	}
	return v, known && v.meta == nil
}

// guessUnwrapped returns v, or if it is a ref a zero value of the type that it holds. It does not read the ref.
func guessUnwrapped(v Value) Value {
	if !v.IsValid() || !IsRef(v.Type()) {
		return v
	}
	get, _ := pointerTo(v.Value).Type().MethodByName("Get")
	return zeroOf(get.Type.Out(0))
}

func zeroOf(t reflect.Type) Value { return Value{Value: reflect.New(t).Elem()} }

func (e Env) guessRaw(x ast.Expr) (v Value, known bool) {
	switch x := ast.Unparen(x).(type) {
	case *ast.BasicLit:
		return e.literal(x), true
	case *ast.Ident:
		if variable := e.variable(x.Name); variable != nil {
			return Value{Value: variable.value}, true
		}
		return e.lookup(x.Name)
	case *ast.SelectorExpr:
		return e.guessMember(x)
	case *ast.IndexExpr:
		of, known := e.guess(x.X)
		if kind := of.Kind(); known && (kind == reflect.Slice || kind == reflect.Array || kind == reflect.Map) {
			return zeroOf(of.Type().Elem()), of.Type().Elem() != anyType || !e.Loose()
		}
	case *ast.CallExpr:
		return e.guessResult(x)
	case *ast.UnaryExpr:
		if x.Op != token.AND && x.Op != token.ARROW {
			return e.guess(x.X)
		}
	case *ast.BinaryExpr:
		return e.guessOperation(x)
	}
	return Value{}, false
}

func (e Env) guessMember(x *ast.SelectorExpr) (Value, bool) {
	of, known := e.guessRaw(x.X)
	if pkg, ok := of.meta.(Package); ok {
		found, ok := pkg[x.Sel.Name]
		return valueOf(found), ok
	}
	of = guessUnwrapped(of)
	if of.Kind() == reflect.Pointer && of.IsNil() {
		of = zeroOf(of.Type().Elem())
	}
	found, ok := member(of.Value, x.Sel.Name)
	return Value{Value: found}, known && ok
}

func (e Env) guessResult(x *ast.CallExpr) (Value, bool) {
	callee, known := e.guessRaw(x.Fun)
	if t, converts := callee.meta.(reflect.Type); converts {
		return zeroOf(t), true
	}
	if callee.meta == builtin("len") || callee.meta == builtin("cap") {
		return zeroOf(intType), true
	}
	if known && callee.Kind() == reflect.Func && callee.Type().NumOut() == 1 {
		return zeroOf(callee.Type().Out(0)), true
	}
	return Value{}, false
}

func (e Env) guessOperation(x *ast.BinaryExpr) (Value, bool) {
	left, right := x.X, x.Y
	if c, ok := expr.AsConditional(x); ok {
		left, right = c.Then, c.Else
	} else if expr.IsComparison(x.Op) {
		return Untyped(constant.MakeBool(false)), true
	}
	a, knowsLeft := e.guess(left)
	if x.Op == token.SHL || x.Op == token.SHR {
		return a, knowsLeft
	}
	b, knowsRight := e.guess(right)
	if !knowsLeft || !knowsRight {
		return Value{}, false
	}
	return e.share(a, b)
}
