package gogen

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"github.com/blocktui/blocktui/internal/compiler/expr"
)

// branches is a conditional, with those in its branches, while it is translated.
type branches struct {
	g      *generator
	wanted types.Type
	values []ast.Expr
	types  []types.Type
}

// conditional translates a ? b : c into a func that is called at once, so that only one branch runs.
// Wanted is the type of the place that it is for. Beside is the type of the other operand, if it is one of two. Each may be nil.
func (g *generator) conditional(x ast.Expr, wanted, beside types.Type) ast.Expr {
	b := &branches{g: g, wanted: wanted}
	g.inLiteral++
	body := b.statements(x)
	g.inLiteral--

	c, _ := expr.AsConditional(x)
	t := b.resultType(c.Question, beside)
	for _, value := range b.values {
		g.mustAssign(value, t, "this branch")
	}
	code := "func() " + g.typeString(t) + " {\n" + body + "}()"
	g.spelled[code] = g.written(x)
	return g.opaque(code, t, x.Pos())
}

func (b *branches) statements(x ast.Expr) string {
	g := b.g
	if c, ok := expr.AsConditional(x); ok {
		return "if " + g.condition(g.standalone(c.If)) + " {\n" + b.statements(c.Then) + "}\n" + b.statements(c.Else)
	}
	value := g.translateFor(x, b.wanted)
	if t := g.valueType(value); isState(t) {
		value = pointerTo(value, t) // a list must not be copied
	}
	b.values = append(b.values, value)
	b.types = append(b.types, g.check(value).Type)
	return "return " + types.ExprString(value) + "\n"
}

// standalone returns a part of an expression as one of its own.
func (g *generator) standalone(x ast.Expr) *expr.Expr {
	return &expr.Expr{Pos: expr.Offset(x.Pos()), Text: g.written(x), Go: x}
}

func (b *branches) resultType(at token.Pos, beside types.Type) types.Type {
	common, other := b.types[0], types.Type(nil)
	for _, t := range b.types[1:] {
		shared := sharedType(common, t)
		if shared == nil {
			other = t
			break
		}
		common = shared
	}
	// In an interface, 1 beside 2.5 is a float too, but nil beside a pointer stays nil.
	sharesBasicType := other == nil && isBasic(common.Underlying())
	switch {
	case b.suitWanted() && (!sharesBasicType || !types.IsInterface(b.wanted)):
		return b.wanted
	case other != nil:
		isRune := common == types.Typ[types.UntypedRune] || other == types.Typ[types.UntypedRune]
		err := b.g.errorf(at, "the branches of ?: have mismatched types %s and %s", b.g.describe(common), b.g.describe(other))
		panic(err.WithCure(expr.BranchesCure(isRune)))
	case common == types.Typ[types.UntypedNil]:
		panic(b.g.errorf(at, "every branch of ?: is nil"))
	case isUntyped(common) && beside != nil && !types.IsInterface(beside) && sharedType(common, beside) != nil:
		common = sharedType(common, beside)
	}
	return types.Default(common)
}

// suitWanted reports whether every branch can be assigned to the place.
func (b *branches) suitWanted() bool {
	param, isParam := b.wanted.(*types.TypeParam)
	isUninferred := isParam && b.g.objects[param.Obj().Name()] != param.Obj() // it is a callee's, and not the component's
	if b.wanted == nil || isUninferred {
		return false
	}
	return !slices.ContainsFunc(b.types, func(t types.Type) bool { return !types.AssignableTo(t, b.wanted) })
}

// sharedType returns the type that Go gives two operands, or nil if they do not match.
func sharedType(a, b types.Type) types.Type {
	switch {
	case types.Identical(a, b):
		return a
	case isUntyped(a) && isUntyped(b):
		x, y := a.(*types.Basic), b.(*types.Basic)
		if !isNumber(x) || !isNumber(y) {
			return nil
		}
		return types.Typ[max(x.Kind(), y.Kind())]
	case !isUntyped(b) && types.AssignableTo(a, b):
		return b
	case !isUntyped(a) && types.AssignableTo(b, a):
		return a
	}
	return nil
}

func isUntyped(t types.Type) bool {
	basic, ok := t.(*types.Basic)
	return ok && basic.Info()&types.IsUntyped != 0
}

func isNumber(t types.Type) bool { return hasInfo(t, types.IsInteger|types.IsFloat) }

// operands translates the two sides of x. A conditional between constants takes the other side's type, as a constant would.
func (g *generator) operands(x *ast.BinaryExpr) (left, right ast.Expr, leftType, rightType types.Type) {
	typeOf := func(x ast.Expr, t types.Type) types.Type {
		x, _ = unwrap(x, t)
		return g.check(x).Type
	}
	_, leftChooses := expr.AsConditional(x.X)
	_, rightChooses := expr.AsConditional(x.Y)
	switch {
	case x.Op == token.SHL || x.Op == token.SHR || !leftChooses && !rightChooses:
		left, leftType = g.raw(x.X)
		right, rightType = g.raw(x.Y)
	case rightChooses:
		left, leftType = g.raw(x.X)
		right = g.conditional(x.Y, nil, typeOf(left, leftType))
	default:
		right, rightType = g.raw(x.Y)
		left = g.conditional(x.X, nil, typeOf(right, rightType))
	}
	return left, right, leftType, rightType
}

// choiceAs returns a choice among lists and maps for a place of type t.
func (g *generator) choiceAs(x *expr.Expr, t types.Type, what string) string {
	body := ""
	for ; x.Kind == expr.Choice; x = x.Items[2].Value {
		body += "if " + g.condition(x.Items[0].Value) + " {\nreturn " + g.valueAs(x.Items[1].Value, t, what) + "\n}\n"
	}
	return "func() " + g.typeString(t) + " {\n" + body + "return " + g.valueAs(x, t, what) + "\n}()"
}

// ownType returns the type of a list, a map or a choice among them, where no place gives it one.
func ownType(x *expr.Expr) types.Type {
	switch x.Kind {
	case expr.List:
		return types.NewSlice(anyType)
	case expr.Map:
		return types.NewMap(stringType, anyType)
	case expr.Choice:
		if t := ownType(x.Items[1].Value); types.Identical(t, ownType(x.Items[2].Value)) {
			return t
		}
	}
	return anyType
}
