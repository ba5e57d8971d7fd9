package eval

import (
	"go/ast"
	"go/constant"
	"go/token"
	"reflect"

	"github.com/blocktui/blocktui/internal/compiler/expr"
)

// Reflected returns the value of x in its own type: a list is a []any, and a map
// a map[string]any. It is the zero Value for nil.
func (e Env) Reflected(x *expr.Expr) reflect.Value {
	x = e.Branch(x)
	switch x.Kind {
	case expr.List:
		return e.As(x, listType)
	case expr.Map:
		return e.As(x, objectType)
	}
	return e.typed(e.eval(x.Go), x.Go)
}

// Any is Reflected as an interface.
func (e Env) Any(x *expr.Expr) any {
	if v := e.Reflected(x); v.IsValid() {
		return v.Interface()
	}
	return nil
}

// Bool returns the value of a condition.
func (e Env) Bool(x *expr.Expr) bool {
	if x.Kind != expr.Go {
		panic(e.File.Errorf(x.Pos, "a condition must be a bool, not a list or a map"))
	}
	return e.condition(x.Go)
}

func (e Env) condition(x ast.Expr) bool {
	v := e.eval(x)
	on := Concrete(e.typed(v, x))
	if on.Kind() != reflect.Bool {
		err := e.errorf(x.Pos(), "a condition must be a bool, and %s is %s", e.text(x), v.describe())
		panic(err.WithCure(expr.ConditionCure(e.text(x), on.Kind())))
	}
	return on.Bool()
}

// eval returns the value of x, unwrapped if it is a ref.
func (e Env) eval(x ast.Expr) Value {
	if takesAddress(x) {
		return e.raw(x)
	}
	return e.unwrap(e.raw(x), x)
}

func takesAddress(x ast.Expr) bool {
	address, ok := ast.Unparen(x).(*ast.UnaryExpr)
	return ok && address.Op == token.AND
}

func (e Env) unwrap(v Value, x ast.Expr) Value {
	ref, ok := refPointer(v.Value)
	if !ok {
		return v
	}
	if ref.IsNil() {
		panic(e.errorf(x.Pos(), "%s is a nil %s", e.text(x), v.describe()).WithCure("give it a value in Setup"))
	}
	return Value{Value: e.invoke(ref.MethodByName("Get"), nil, false, x)[0]}
}

// typed gives a constant its default type.
func (e Env) typed(v Value, x ast.Expr) reflect.Value {
	switch {
	case v.meta != nil:
		panic(e.errorf(x.Pos(), "%s is not a value", e.text(x)))
	case v.untyped != nil:
		return e.Assign(v, v.defaultType(), expr.Offset(x.Pos()), e.text(x))
	}
	return v.Value
}

func (e Env) raw(x ast.Expr) Value {
	switch x := x.(type) {
	case *ast.Ident:
		return e.Resolve(x)
	case *ast.BasicLit:
		return e.literal(x)
	case *ast.ParenExpr:
		return e.raw(x.X)
	case *ast.SelectorExpr:
		return e.selector(x)
	case *ast.IndexExpr:
		return e.index(x)
	case *ast.SliceExpr:
		return e.slice(x)
	case *ast.UnaryExpr:
		return e.unary(x)
	case *ast.BinaryExpr:
		return e.binary(x)
	case *ast.StarExpr:
		return e.dereference(x)
	case *ast.TypeAssertExpr:
		return e.assert(x)
	case *ast.CompositeLit:
		return Value{Value: e.composite(x, nil)}
	case *ast.FuncLit:
		return Value{Value: e.function(x, e.typeOf(x.Type))}
	case *ast.ArrayType, *ast.MapType, *ast.FuncType, *ast.InterfaceType:
		return Value{meta: e.typeOf(x)}
	case *ast.CallExpr:
		results := e.call(x)
		if len(results) != 1 {
			panic(e.errorf(x.Pos(), "%s gives %d values where one is needed", e.text(x), len(results)))
		}
		return results[0]
	}
	panic(e.unsupported(x.Pos(), "the interpreter cannot run %s", e.text(x)))
}

// maxLiteral is the longest number that Go's own compiler takes.
const maxLiteral = 10000

func (e Env) literal(x *ast.BasicLit) Value {
	if x.Kind == token.STRING || len(x.Value) <= maxLiteral {
		if c := constant.MakeFromLiteral(x.Value, x.Kind, 0); c.Kind() != constant.Unknown {
			return Value{untyped: c, isRune: x.Kind == token.CHAR}
		}
	}
	panic(e.errorf(x.Pos(), "the number is too large"))
}

func (e Env) dereference(x *ast.StarExpr) Value {
	v := e.raw(x.X).concrete()
	if t, ok := v.meta.(reflect.Type); ok {
		return Value{meta: reflect.PointerTo(t)}
	}
	v = e.unwrap(v, x.X).concrete()
	switch {
	case v.Kind() != reflect.Pointer:
		panic(e.errorf(x.Pos(), "%s is %s, not a pointer", e.text(x.X), v.describe()))
	case v.IsNil():
		panic(e.errorf(x.Pos(), "%s is nil", e.text(x.X)).WithCure("guard it with v-if"))
	}
	return Value{Value: v.Elem()}
}

func (e Env) assert(x *ast.TypeAssertExpr) Value {
	v, t, holds := e.assertion(x)
	if !holds {
		panic(e.errorf(x.Pos(), "%s is %s, not %s", e.text(x.X), Describe(v), e.text(x.Type)))
	}
	return Value{Value: v.Convert(t)}
}

// assertion returns the two sides of x, and whether it holds.
func (e Env) assertion(x *ast.TypeAssertExpr) (v reflect.Value, t reflect.Type, holds bool) {
	if x.Type == nil {
		panic(e.errorf(x.Lparen, ".(type) needs a switch"))
	}
	v, t = Concrete(e.typed(e.eval(x.X), x.X)), e.typeOf(x.Type)
	return v, t, v.IsValid() && (v.Type() == t || t.Kind() == reflect.Interface && v.Type().Implements(t))
}
