package gogen

import (
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"
)

// Starting go/types costs far more than checking a small expression, and a template has thousands of
// those. So the plain forms are worked out here: variables, members, calls, and operators on basic types.
// These functions only ever accept. Whatever is wrong or in doubt goes to go/types, which words the error.

// checkPlain returns what go/types would make of x, if x is plainly right.
func (g *generator) checkPlain(x ast.Expr) (result operand, ok bool) {
	switch x := x.(type) {
	case *ast.BasicLit:
		result, ok = plainLiteral(x)
	case *ast.Ident:
		if v, isVariable := g.object(x.Name).(*types.Var); isVariable {
			result, ok = variableOf(v.Type()), true
		}
	case *ast.ParenExpr:
		result, ok = g.plainValue(x.X)
	case *ast.SelectorExpr:
		result, ok = g.plainMember(x)
	case *ast.CallExpr:
		result, ok = g.plainCall(x)
	case *ast.UnaryExpr:
		result, ok = g.plainNegation(x)
	case *ast.BinaryExpr:
		result, ok = g.plainOperation(x)
	}
	return result, ok && valid(result.Type)
}

func (g *generator) plainValue(x ast.Expr) (operand, bool) {
	result, ok := g.checkPlain(x)
	return result, ok && result.isValue
}

func valueOf(t types.Type) operand { return operand{Type: t, isValue: true} }

func variableOf(t types.Type) operand {
	return operand{Type: t, isValue: true, addressable: true, assignable: true}
}

// maxPlainDigits keeps a plain integer within 32 bits.
const maxPlainDigits = 9

func plainLiteral(x *ast.BasicLit) (result operand, ok bool) {
	switch {
	case x.Kind == token.STRING:
		result = valueOf(types.Typ[types.UntypedString])
	case x.Kind == token.INT && len(x.Value) <= maxPlainDigits:
		result = valueOf(types.Typ[types.UntypedInt])
	default:
		return result, false
	}
	result.Value = constant.MakeFromLiteral(x.Value, x.Kind, 0)
	return result, result.Value.Kind() != constant.Unknown
}

func (g *generator) plainMember(x *ast.SelectorExpr) (operand, bool) {
	owner, ok := g.plainValue(x.X)
	if !ok {
		return operand{}, false
	}
	found := g.lookUp(selection{owner.Type, x.Sel.Name, owner.addressable})
	switch member := found.object.(type) {
	case *types.Var:
		if owner.addressable || found.indirect {
			return variableOf(member.Type()), true
		}
		return valueOf(member.Type()), true
	case *types.Func:
		method := member.Signature()
		return valueOf(types.NewSignatureType(nil, nil, nil, method.Params(), method.Results(), method.Variadic())), true
	}
	return operand{}, false
}

func (g *generator) plainCall(x *ast.CallExpr) (operand, bool) {
	if x.Ellipsis.IsValid() {
		return operand{}, false
	}
	if name, ok := x.Fun.(*ast.Ident); ok && name.Name == "len" && g.object("len") == nil {
		return g.plainLength(x)
	}
	callee, ok := g.plainValue(x.Fun)
	signature, isFunc := callee.Type.(*types.Signature)
	if !ok || !isFunc || signature.Variadic() || signature.Params().Len() != len(x.Args) {
		return operand{}, false
	}
	for i, arg := range x.Args {
		if given, ok := g.plainValue(arg); !ok || !given.plainlyFits(signature.Params().At(i).Type()) {
			return operand{}, false
		}
	}
	if signature.Results().Len() == 1 {
		return valueOf(signature.Results().At(0).Type()), true
	}
	return operand{Type: (*types.Tuple)(nil)}, signature.Results().Len() == 0
}

func (g *generator) plainLength(x *ast.CallExpr) (operand, bool) {
	if len(x.Args) != 1 {
		return operand{}, false
	}
	of, ok := g.plainValue(x.Args[0])
	if !ok {
		return operand{}, false
	}
	switch of.Type.Underlying().(type) {
	case *types.Slice, *types.Map:
		return valueOf(types.Typ[types.Int]), true
	}
	return operand{}, false
}

func (g *generator) plainNegation(x *ast.UnaryExpr) (operand, bool) {
	if x.Op != token.NOT {
		return operand{}, false
	}
	negated, ok := g.plainValue(x.X)
	return valueOf(negated.Type), ok && hasInfo(negated.Type, types.IsBoolean)
}

// plainOperation leaves out constant arithmetic, and operators that a constant can make wrong, as 0 does a division.
func (g *generator) plainOperation(x *ast.BinaryExpr) (operand, bool) {
	var needed types.BasicInfo
	compares := false
	switch x.Op {
	case token.EQL, token.NEQ:
		needed, compares = types.IsOrdered|types.IsBoolean, true
	case token.LSS, token.LEQ, token.GTR, token.GEQ:
		needed, compares = types.IsOrdered, true
	case token.ADD:
		needed = types.IsOrdered
	case token.SUB, token.MUL:
		needed = types.IsNumeric
	case token.LAND, token.LOR:
		needed = types.IsBoolean
	default:
		return operand{}, false
	}
	left, ok := g.plainValue(x.X)
	if !ok {
		return operand{}, false
	}
	right, ok := g.plainValue(x.Y)
	if isUntyped(left.Type) {
		left, right = right, left
	}
	if !ok || left.Value != nil || !hasInfo(left.Type, needed) || !right.plainlyFits(left.Type) {
		return operand{}, false
	}
	if compares {
		return valueOf(types.Typ[types.UntypedBool]), true
	}
	return valueOf(left.Type), true
}

// plainlyFits reports whether o can surely be assigned to a t. False means only that go/types must say.
func (o operand) plainlyFits(t types.Type) bool {
	switch {
	case !o.isValue:
		return false
	case o.Type == types.Typ[types.UntypedBool]:
		return hasInfo(t, types.IsBoolean)
	case o.Type == types.Typ[types.UntypedString]:
		return hasInfo(t, types.IsString)
	case o.Type == types.Typ[types.UntypedInt] && o.Value != nil:
		return holdsInteger(t, o.Value)
	}
	return o.Value == nil && types.Identical(o.Type, t)
}

func holdsInteger(t types.Type, value constant.Value) bool {
	basic, ok := t.Underlying().(*types.Basic)
	if !ok || basic.Info()&types.IsNumeric == 0 || constant.Sign(value) < 0 {
		return false
	}
	bits := 31
	switch basic.Kind() {
	case types.Int8, types.Uint8, types.Int16, types.Uint16:
		bits = 7
	}
	return constant.BitLen(value) <= bits
}

// hasInfo reports whether t is a basic type with one of some properties.
func hasInfo(t types.Type, info types.BasicInfo) bool {
	basic, ok := t.Underlying().(*types.Basic)
	return ok && basic.Info()&info != 0
}
