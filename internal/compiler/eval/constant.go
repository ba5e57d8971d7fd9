package eval

import (
	"go/ast"
	"go/constant"
	"go/token"
)

// maxBits is the precision that Go's compiler gives an integer constant.
const maxBits = 512

func isNumeric(c constant.Value) bool { return c.Kind() == constant.Int || c.Kind() == constant.Float }

func (e Env) constantUnary(x *ast.UnaryExpr, v Value) Value {
	if !isNumeric(v.untyped) || x.Op == token.TILDE || x.Op == token.XOR && v.untyped.Kind() != constant.Int {
		panic(e.undefined(x.OpPos, x.Op, v))
	}
	v.untyped = constant.UnaryOp(x.Op, v.untyped, 0)
	return v
}

func (e Env) constantBinary(x *ast.BinaryExpr, left, right Value) Value {
	a, b, op := left.untyped, right.untyped, x.Op
	numbers, integers := isNumeric(a) && isNumeric(b), a.Kind() == constant.Int && b.Kind() == constant.Int
	if !numbers && a.Kind() != b.Kind() {
		panic(e.errorf(x.OpPos, "mismatched types %s and %s in %s", left.describe(), right.describe(), e.text(x)))
	}
	ordered := numbers || a.Kind() == constant.String
	defined := integers
	switch op {
	case token.EQL, token.NEQ, token.LSS, token.LEQ, token.GTR, token.GEQ:
		defined = ordered || op == token.EQL || op == token.NEQ
		if defined {
			return Untyped(constant.MakeBool(constant.Compare(a, op, b)))
		}
	case token.ADD:
		defined = ordered
	case token.SUB, token.MUL, token.QUO:
		defined = numbers
	}
	switch {
	case !defined:
		panic(e.undefined(x.OpPos, op, left))
	case (op == token.QUO || op == token.REM) && constant.Sign(b) == 0:
		panic(e.errorf(x.Y.Pos(), "division by zero"))
	case op == token.QUO && integers:
		op = token.QUO_ASSIGN // go/constant's name for integer division
	}
	return e.bounded(x, Value{untyped: constant.BinaryOp(a, op, b), isRune: integers && (left.isRune || right.isRune)})
}

func (e Env) constantShift(x *ast.BinaryExpr, v Value, count uint64) Value {
	whole := constant.ToInt(v.untyped)
	if whole.Kind() != constant.Int {
		panic(e.undefined(x.OpPos, x.Op, v))
	}
	v.untyped = constant.Shift(whole, x.Op, uint(min(count, 2*maxBits)))
	return e.bounded(x, v)
}

func (e Env) bounded(x *ast.BinaryExpr, v Value) Value {
	if kind := v.untyped.Kind(); kind == constant.Unknown || kind == constant.Int && constant.BitLen(v.untyped) > maxBits {
		panic(e.errorf(x.OpPos, "the constant is too large"))
	}
	return v
}
