package eval

import (
	"go/ast"
	"go/constant"
	"go/token"
	"math"
	"reflect"
	"strings"
	"sync"

	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/names/spelling"
)

// As returns x as a value of type t. A list or a map takes that type, as a
// composite literal would.
func (e Env) As(x *expr.Expr, t reflect.Type) reflect.Value {
	x = e.Branch(x)
	if x.Kind == expr.Go {
		return e.evalAs(x.Go, t)
	}
	v := reflect.New(t).Elem()
	switch kind := t.Kind(); {
	case kind == reflect.Interface && t.NumMethod() == 0:
		v.Set(e.Reflected(x))
	case x.Kind == expr.List && kind == reflect.Slice:
		v.Set(reflect.MakeSlice(t, len(x.Items), len(x.Items)))
		for i, item := range x.Items {
			v.Index(i).Set(e.As(item.Value, t.Elem()))
		}
	case x.Kind == expr.Map && kind == reflect.Map && t.Key().Kind() == reflect.String:
		v.Set(reflect.MakeMapWithSize(t, len(x.Items)))
		for _, item := range x.Items {
			v.SetMapIndex(reflect.ValueOf(item.Key).Convert(t.Key()), e.As(item.Value, t.Elem()))
		}
	case x.Kind == expr.Map && kind == reflect.Struct:
		for _, item := range x.Items {
			field := e.Field(v, item.Key, item.KeyPos)
			field.Set(e.As(item.Value, field.Type()))
		}
	default:
		panic(e.File.Errorf(x.Pos, "cannot use %s as %s", x.Text, typeName(t)))
	}
	return v
}

// Field returns the field of a struct that a template's name stands for.
func (e Env) Field(of reflect.Value, name string, at int) reflect.Value {
	field, exported := FindField(of, name)
	if field.IsValid() && exported {
		return field
	}
	for _, f := range visibleFields(of.Type()) {
		if spelling.Same(name, f.Name) {
			if revealed, ok := revealedField(of, f); ok {
				return revealed
			}
		}
	}
	if field.IsValid() {
		panic(e.unexported(&ast.Ident{NamePos: expr.Pos(at), Name: name}))
	}
	panic(e.File.Errorf(at, "%s has no field %s", typeName(of.Type()), name).WithCure(source.DidYouMean(name, members(of), "")))
}

// FindField is Field for one that may be missing or unexported.
func FindField(of reflect.Value, name string) (field reflect.Value, exported bool) {
	for _, f := range visibleFields(of.Type()) {
		if spelling.Same(name, f.Name) {
			if found, err := of.FieldByIndexErr(f.Index); err == nil {
				field = found
				if f.IsExported() {
					return field, true
				}
			}
		}
	}
	return field, false
}

var fieldCache sync.Map

func visibleFields(t reflect.Type) []reflect.StructField {
	fields, ok := fieldCache.Load(t)
	if !ok {
		fields, _ = fieldCache.LoadOrStore(t, reflect.VisibleFields(t))
	}
	return fields.([]reflect.StructField)
}

// evalAs leaves a ref wrapped where t is a pointer to one.
func (e Env) evalAs(x ast.Expr, t reflect.Type) reflect.Value {
	if literal, ok := x.(*ast.FuncLit); ok && t.Kind() == reflect.Func {
		return e.function(literal, t)
	}
	if c, ok := expr.AsConditional(x); ok {
		return e.conditionalAs(c, t)
	}
	return e.rawAs(e.raw(x), x, t)
}

// rawAs returns v, the value of x while still wrapped, as a t.
func (e Env) rawAs(v Value, x ast.Expr, t reflect.Type) reflect.Value {
	if t.Kind() == reflect.Pointer && IsRef(t) {
		v.Value, _ = refPointer(v.Value)
	} else if !takesAddress(x) {
		v = e.unwrap(v, x)
	}
	if list, ok := ListPointer(v.Value); ok && t.Kind() == reflect.Pointer {
		v.Value = list
	}
	return e.Assign(v, t, expr.Offset(x.Pos()), e.text(x))
}

// Assign returns v as a t, or fails at an offset if Go would not assign it. What says what v is.
func (e Env) Assign(v Value, t reflect.Type, at int, what string) reflect.Value {
	if assigned, ok := e.assignable(v, t); ok {
		return assigned
	}
	err := e.File.Errorf(at, "cannot use %s (%s) as %s", what, v.describe(), typeName(t))
	if v.untyped != nil && isNumber(t.Kind()) && isNumber(v.defaultType().Kind()) {
		err.Cause = "the constant " + what + " does not fit " + typeName(t)
	}
	if v.isRune && t.Kind() == reflect.String {
		err.Cure = "a Go string takes `backquotes` or double quotes"
	}
	panic(err)
}

func (e Env) assignable(v Value, t reflect.Type) (reflect.Value, bool) {
	if v.untyped != nil {
		if t.Kind() != reflect.Interface {
			return represent(v.untyped, t)
		}
		typed, ok := represent(v.untyped, v.defaultType())
		v = Value{Value: typed}
		if !ok {
			return typed, false
		}
	}
	to := reflect.New(t).Elem()
	switch long, isLong := longInteger(v.Value); {
	case isLong && t == anyType:
		to.Set(reflect.ValueOf(long))
		return to, true
	case isLong && isInteger(t.Kind()):
		return exactly(long, t)
	}
	v = v.concrete()
	switch {
	case v.meta != nil:
		return to, false
	case !v.IsValid():
		return to, nillable(t.Kind()) || e.Loose()
	case v.Type().AssignableTo(t):
		to.Set(v.Value)
		return to, true
	}
	return to, e.Loose() && e.adapt(v.Value, to)
}

// exactly returns a long integer as a t with all its digits, if they fit.
func exactly(long source.LongInteger, t reflect.Type) (reflect.Value, bool) {
	digits, negative := strings.CutPrefix(long.Digits, "-")
	whole := constant.MakeFromLiteral(digits, token.INT, 0)
	if negative {
		whole = constant.UnaryOp(token.SUB, whole, 0)
	}
	return represent(whole, t)
}

func nillable(k reflect.Kind) bool {
	return k >= reflect.Chan && k <= reflect.Slice || k == reflect.UnsafePointer
}

// adapt fills to from JSON data, which has no types of its own to match.
func (e Env) adapt(from, to reflect.Value) bool {
	set := func(to, from reflect.Value) bool {
		v, ok := e.assignable(Value{Value: from}, to.Type())
		if ok {
			to.Set(v)
		}
		return ok
	}
	ok := true
	switch t := to.Type(); {
	case isNumber(from.Kind()) && isNumber(t.Kind()):
		to.Set(from.Convert(t))
		return to.CanFloat() || to.Convert(from.Type()).Equal(from)
	case from.Kind() == t.Kind() && (t.Kind() == reflect.String || t.Kind() == reflect.Bool):
		to.Set(from.Convert(t))
	case from.Kind() == reflect.Slice && t.Kind() == reflect.Slice:
		to.Set(reflect.MakeSlice(t, from.Len(), from.Len()))
		for i := 0; ok && i < from.Len(); i++ {
			ok = set(to.Index(i), from.Index(i))
		}
	case from.Type() == objectType && t.Kind() == reflect.Struct:
		for key, value := range from.Seq2() {
			field, exported := FindField(to, key.String())
			ok = ok && exported && set(field, value)
		}
	default:
		return false
	}
	return ok
}

// represent gives an untyped constant a type, if it fits.
func represent(c constant.Value, t reflect.Type) (reflect.Value, bool) {
	v := reflect.New(t).Elem()
	whole, number := constant.ToInt(c), constant.ToFloat(c)
	switch {
	case t.Kind() == reflect.Bool && c.Kind() == constant.Bool:
		v.SetBool(constant.BoolVal(c))
	case t.Kind() == reflect.String && c.Kind() == constant.String:
		v.SetString(constant.StringVal(c))
	case v.CanInt() && whole.Kind() == constant.Int:
		n, exact := constant.Int64Val(whole)
		v.SetInt(n)
		return v, exact && !v.OverflowInt(n)
	case v.CanUint() && whole.Kind() == constant.Int:
		n, exact := constant.Uint64Val(whole)
		v.SetUint(n)
		return v, exact && constant.Compare(whole, token.GEQ, constant.MakeInt64(0)) && !v.OverflowUint(n)
	case v.CanFloat() && number.Kind() == constant.Float:
		f, _ := constant.Float64Val(number)
		v.SetFloat(f)
		return v, !math.IsInf(f, 0) && !v.OverflowFloat(f)
	default:
		return v, false
	}
	return v, true
}

// conversion runs T(x).
func (e Env) conversion(x *ast.CallExpr, t reflect.Type) Value {
	if len(x.Args) != 1 {
		panic(e.errorf(x.Lparen, "a conversion to %s takes one value", typeName(t)))
	}
	arg := x.Args[0]
	v := e.eval(arg)
	if _, long := longInteger(v.Value); long && (isInteger(t.Kind()) || t == anyType) {
		return Value{Value: e.Assign(v, t, expr.Offset(arg.Pos()), e.text(arg))}
	}
	v = v.concrete()
	if v.isNil() || v.untyped != nil && isNumber(t.Kind()) {
		return Value{Value: e.Assign(v, t, expr.Offset(arg.Pos()), e.text(arg))}
	}
	from := e.typed(v, arg)
	if !from.CanConvert(t) {
		panic(e.errorf(arg.Pos(), "cannot convert %s (%s) to %s", e.text(arg), v.describe(), typeName(t)))
	}
	return Value{Value: from.Convert(t)}
}
