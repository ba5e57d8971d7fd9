package eval

import (
	"go/ast"
	"go/constant"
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
	// In an interface, a constant takes the type that it shares with the other branch: 1 beside 2.5 is a float.
	own, known := e.guess(branch)
	if !known || own.untyped == nil || t.Kind() != reflect.Interface {
		return e.evalAs(branch, t)
	}
	unseen, known := e.guess(other)
	if _, shares := e.share(own, unseen); !known || !shares {
		return e.evalAs(branch, t)
	}
	v := e.eval(branch)
	if shared, ok := e.share(v, unseen); ok {
		v = shared
	}
	return e.rawAs(v, branch, t)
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
