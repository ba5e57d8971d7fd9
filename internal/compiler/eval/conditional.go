package eval

import (
	"go/ast"
	"go/constant"
	"go/token"
	"reflect"

	"github.com/blocktui/blocktui/internal/compiler/expr"
)

// taken returns the branch of c that its condition picks, and the other one.
func (e Env) taken(c expr.Conditional) (branch, other ast.Expr) {
	if e.condition(c.If) {
		return c.Then, c.Else
	}
	return c.Else, c.Then
}

// Branch returns x, or if it is a choice the branch that holds.
func (e Env) Branch(x *expr.Expr) *expr.Expr {
	for x.Kind == expr.Choice {
		if e.Bool(x.Items[0].Value) {
			x = x.Items[1].Value
		} else {
			x = x.Items[2].Value
		}
	}
	return x
}

// conditional runs one branch, and gives its value the type that the two have in common.
func (e Env) conditional(c expr.Conditional) Value {
	branch, other := e.taken(c)
	v := e.eval(branch)
	unseen, known := e.guess(other)
	if !known {
		return v
	}
	shared, ok := e.share(v, unseen)
	if ok {
		return shared
	}
	// JSON's values have no types of their own to disagree on.
	if e.Loose() {
		return v
	}
	if branch == c.Else {
		v, unseen = unseen, v
	}
	err := e.errorf(c.Question, "the branches of ?: have mismatched types %s and %s", v.describe(), unseen.describe())
	panic(err.WithCure(expr.BranchesCure(v.isRune || unseen.isRune)))
}

// conditionalAs returns the value of c for a place of type t, which each branch may suit in a way of its own.
func (e Env) conditionalAs(c expr.Conditional, t reflect.Type) reflect.Value {
	branch, other := e.taken(c)
	if own, known := e.guess(branch); known && own.untyped != nil && t.Kind() == reflect.Interface {
		unseen, known := e.guess(other)
		if shared, ok := e.share(e.eval(branch), unseen); known && ok {
			return e.rawAs(shared, branch, t)
		}
	}
	return e.evalAs(branch, t)
}

// share returns v in the type that it has in common with another value, as Go's operators find it.
func (e Env) share(v, other Value) (Value, bool) {
	switch {
	case v.untyped != nil && other.untyped != nil:
		if !isNumeric(v.untyped) || !isNumeric(other.untyped) {
			return v, v.untyped.Kind() == other.untyped.Kind()
		}
		if other.untyped.Kind() == constant.Float {
			v.untyped = constant.ToFloat(v.untyped)
		}
		v.isRune = v.untyped.Kind() == constant.Int && (v.isRune || other.isRune)
		return v, true
	case !other.IsValid():
		_, ok := e.assignableTo(other, v)
		return v, ok
	case v.IsValid() && (v.Type() == other.Type() || e.Loose()):
		return v, true
	}
	if shared, ok := e.assignableTo(v, other); ok {
		return shared, true
	}
	return v, v.IsValid() && other.Type().AssignableTo(v.Type())
}

// assignableTo returns v in the type of another value.
func (e Env) assignableTo(v, other Value) (Value, bool) {
	if !other.IsValid() || v.isNil() && !nillable(other.Kind()) {
		return v, false
	}
	assigned, ok := e.assignable(v, other.Type())
	return Value{Value: assigned}, ok
}

// guess returns a value of the type that x would have, without running any of it. It knows the
// forms whose type follows from a name's: the interpreter finds other mistakes only as it runs them.
func (e Env) guess(x ast.Expr) (v Value, known bool) {
	v, known = e.guessRaw(x)
	if known && v.IsValid() && IsRef(v.Type()) {
		get, _ := pointerTo(v.Value).Type().MethodByName("Get")
		v = zeroOf(get.Type.Out(0))
	}
	// JSON keeps every value in an interface.
	if e.Loose() {
		v = v.concrete()
	}
	return v, known && v.meta == nil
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
	if known && of.IsValid() && IsRef(of.Type()) {
		get, _ := pointerTo(of.Value).Type().MethodByName("Get")
		of = zeroOf(get.Type.Out(0))
	}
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
