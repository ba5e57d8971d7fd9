package eval

import (
	"cmp"
	"go/ast"
	"go/token"
	"math"
	"reflect"

	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/source"
)

func (e Env) unary(x *ast.UnaryExpr) Value {
	switch x.Op {
	case token.AND:
		v := e.typed(e.raw(x.X), x.X)
		if _, literal := ast.Unparen(x.X).(*ast.CompositeLit); !v.CanAddr() && !literal {
			panic(e.errorf(x.Pos(), "cannot take the address of %s", e.text(x.X)))
		}
		return Value{Value: v.Addr()}
	case token.NOT:
		return valueOf(!e.condition(x.X))
	case token.ARROW:
		panic(e.unsupported(x.Pos(), "the interpreter cannot receive from a channel"))
	}
	v := e.eval(x.X).concrete()
	if v.untyped != nil {
		return e.constantUnary(x, v)
	}
	if !isNumber(v.Kind()) || x.Op == token.TILDE || x.Op == token.XOR && !isInteger(v.Kind()) {
		panic(e.undefined(x.OpPos, x.Op, v))
	}
	switch {
	case x.Op == token.ADD:
		return v
	case v.CanFloat():
		return converted(-v.Float(), v.Type())
	case x.Op == token.SUB:
		return converted(-bits(v.Value), v.Type())
	}
	return converted(^bits(v.Value), v.Type())
}

func converted[T any](value T, t reflect.Type) Value {
	return Value{Value: reflect.ValueOf(value).Convert(t)}
}

func bits(v reflect.Value) uint64 {
	if v.CanInt() {
		return uint64(v.Int())
	}
	return v.Uint()
}

func (e Env) undefined(at token.Pos, op token.Token, on Value) *source.Error {
	return e.errorf(at, "operator %s is not defined on %s", op, on.describe())
}

func (e Env) binary(x *ast.BinaryExpr) Value {
	if c, ok := expr.AsConditional(x); ok {
		return e.conditional(c)
	}
	switch x.Op {
	case token.LAND:
		return valueOf(e.condition(x.X) && e.condition(x.Y))
	case token.LOR:
		return valueOf(e.condition(x.X) || e.condition(x.Y))
	}
	if key := e.list.KeySide(x); key != nil {
		return e.compareKey(x, key)
	}
	return e.operate(x, e.eval(x.X), e.eval(x.Y))
}

// operate applies the operator of x to its operands' values.
func (e Env) operate(x *ast.BinaryExpr, left, right Value) Value {
	e.warnOfOperation(x, left)
	switch {
	case left.meta != nil || right.meta != nil:
		panic(e.undefined(x.OpPos, x.Op, Value{meta: true}))
	case x.Op == token.SHL || x.Op == token.SHR:
		return e.shift(x, left.concrete(), right.concrete())
	case left.untyped != nil && right.untyped != nil:
		return e.constantBinary(x, left, right)
	case x.Op == token.EQL || x.Op == token.NEQ:
		return valueOf(e.equal(x, left, right) == (x.Op == token.EQL))
	}
	a, b := e.match(x, left.concrete(), right.concrete())
	var result any
	switch {
	case a.CanInt():
		result = integerOp(e, x, a.Int(), b.Int())
	case a.CanUint():
		result = integerOp(e, x, a.Uint(), b.Uint())
	case a.CanFloat() && x.Op == token.REM && e.Loose() && isWhole(a.Float()) && isWhole(b.Float()):
		result = integerOp(e, x, int64(a.Float()), int64(b.Float()))
	case a.CanFloat():
		result = numberOp(x.Op, a.Float(), b.Float())
	case a.Kind() == reflect.String:
		result = orderedOp(x.Op, a.String(), b.String())
	}
	switch result.(type) {
	case nil:
		panic(e.undefined(x.OpPos, x.Op, Value{Value: a}))
	case bool:
		return valueOf(result)
	}
	return converted(result, a.Type())
}

func isWhole(f float64) bool { return f == math.Trunc(f) && math.Abs(f) < 1<<63 }

// match gives two operands one type.
func (e Env) match(x *ast.BinaryExpr, left, right Value) (a, b reflect.Value) {
	a, b = left.Value, right.Value
	ok := true
	switch {
	case left.isNil() || right.isNil():
		ok = false
	case left.untyped != nil:
		a, ok = represent(left.untyped, b.Type())
	case right.untyped != nil:
		b, ok = represent(right.untyped, a.Type())
	case a.Type() == b.Type():
	case e.Loose() && isNumber(a.Kind()) && isNumber(b.Kind()):
		// A named type such as time.Duration keeps its meaning.
		t := floatType
		for _, v := range [...]reflect.Value{a, b} {
			if v.Type().PkgPath() != "" {
				t = v.Type()
			}
		}
		a, b = a.Convert(t), b.Convert(t)
	default:
		ok = a.Type().AssignableTo(b.Type())
	}
	if !ok {
		err := e.errorf(x.OpPos, "mismatched types %s and %s in %s", left.describe(), right.describe(), e.text(x))
		if left.isRune || right.isRune {
			err.Cure = "a Go string takes `backquotes` or double quotes"
		}
		panic(err)
	}
	return a, b
}

func (e Env) equal(x *ast.BinaryExpr, left, right Value) bool {
	if left.isNil() {
		left, right = right, left
	}
	boxed := left.Kind() == reflect.Interface || right.Kind() == reflect.Interface
	switch l, r := left.concrete(), right.concrete(); {
	case right.isNil() && nillable(left.Kind()):
		return left.IsNil()
	case l.isNil() || r.isNil():
		if boxed || e.Loose() {
			return l.isNil() && r.isNil()
		}
	case boxed && !e.Loose():
		left, right = Value{Value: e.typed(l, x.X)}, Value{Value: e.typed(r, x.Y)}
		if left.Type() != right.Type() {
			return false
		}
	}
	a, b := e.match(x, left.concrete(), right.concrete())
	if !a.Comparable() || !b.Comparable() {
		panic(e.undefined(x.OpPos, x.Op, Value{Value: a}))
	}
	return a.Equal(b.Convert(a.Type()))
}

// Each of the following returns nil for an operator that its type lacks.

func orderedOp[T cmp.Ordered](op token.Token, a, b T) any {
	switch op {
	case token.ADD:
		return a + b
	case token.LSS:
		return a < b
	case token.LEQ:
		return a <= b
	case token.GTR:
		return a > b
	case token.GEQ:
		return a >= b
	}
	return nil
}

func numberOp[T int64 | uint64 | float64](op token.Token, a, b T) any {
	switch op {
	case token.SUB:
		return a - b
	case token.MUL:
		return a * b
	case token.QUO:
		return a / b
	}
	return orderedOp(op, a, b)
}

func integerOp[T int64 | uint64](e Env, x *ast.BinaryExpr, a, b T) any {
	if b == 0 && (x.Op == token.QUO || x.Op == token.REM) {
		panic(e.errorf(x.Y.Pos(), "division by zero"))
	}
	switch x.Op {
	case token.REM:
		return a % b
	case token.AND:
		return a & b
	case token.OR:
		return a | b
	case token.XOR:
		return a ^ b
	case token.AND_NOT:
		return a &^ b
	}
	return numberOp(x.Op, a, b)
}

func (e Env) shift(x *ast.BinaryExpr, left, right Value) Value {
	count := right.Value
	if !isInteger(count.Kind()) {
		count = e.Assign(right, intType, expr.Offset(x.Y.Pos()), e.text(x.Y))
	}
	if count.CanInt() && count.Int() < 0 {
		panic(e.errorf(x.Y.Pos(), "the shift count %s is negative", e.text(x.Y)))
	}
	n := bits(count)
	if left.untyped != nil && right.untyped != nil {
		return e.constantShift(x, left, n)
	}
	v := left.Value
	if !isInteger(v.Kind()) {
		v = e.Assign(left, intType, expr.Offset(x.X.Pos()), e.text(x.X))
	}
	switch {
	case x.Op == token.SHL:
		return converted(bits(v)<<n, v.Type())
	case v.CanInt():
		return converted(v.Int()>>n, v.Type())
	}
	return converted(v.Uint()>>n, v.Type())
}
