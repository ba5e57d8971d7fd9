package eval

import (
	"go/ast"
	"go/constant"
	"go/token"
	"math"
	"reflect"

	"github.com/blocktui/blocktui/internal/compiler/expr"
)

// builtin is the name of one of Go's built-in functions.
type builtin string

var universe = Package{
	"true": constant.MakeBool(true), "false": constant.MakeBool(false), "nil": nil,

	"len": builtin("len"), "cap": builtin("cap"), "min": builtin("min"), "max": builtin("max"),
	"append": builtin("append"), "delete": builtin("delete"), "clear": builtin("clear"), "copy": builtin("copy"),

	"any": anyType, "error": reflect.TypeFor[error](), "bool": boolType, "string": stringType,
	"int": intType, "int8": reflect.TypeFor[int8](), "int16": reflect.TypeFor[int16](),
	"int32": reflect.TypeFor[int32](), "int64": reflect.TypeFor[int64](), "rune": reflect.TypeFor[rune](),
	"uint": reflect.TypeFor[uint](), "uint8": reflect.TypeFor[uint8](), "uint16": reflect.TypeFor[uint16](),
	"uint32": reflect.TypeFor[uint32](), "uint64": reflect.TypeFor[uint64](), "byte": reflect.TypeFor[byte](),
	"float32": reflect.TypeFor[float32](), "float64": floatType,
}

// compiledBuiltins are those that only generated code runs.
var compiledBuiltins = []string{"make", "new", "close", "complex", "real", "imag", "panic", "recover", "print", "println"}

func (e Env) builtin(name builtin, x *ast.CallExpr) []Value {
	want := map[builtin]int{"len": 1, "cap": 1, "clear": 1, "delete": 2, "copy": 2}[name]
	if len(x.Args) == 0 || want != 0 && len(x.Args) != want {
		panic(e.errorf(x.Rparen, "wrong number of arguments for %s", name))
	}
	first := e.eval(x.Args[0]).concrete()
	if list, ok := ListPointer(first.Value); ok && name == "len" {
		return []Value{{Value: e.callList(list, "Len", x.Args[0])}}
	}
	switch kind := first.Kind(); {
	case name == "min" || name == "max":
		return []Value{e.extreme(x, first, name == "max")}
	case name == "len" && first.untyped != nil && first.untyped.Kind() == constant.String:
		return []Value{valueOf(len(constant.StringVal(first.untyped)))}
	case name == "len" && first.isNil() && e.Loose():
		return []Value{valueOf(0)} // encoding/json writes a nil slice as null
	case name == "len" && hasLength(kind):
		return []Value{valueOf(first.Len())}
	case name == "cap" && (kind == reflect.Slice || kind == reflect.Array || kind == reflect.Chan):
		return []Value{valueOf(first.Cap())}
	case name == "append" && kind == reflect.Slice:
		return []Value{{Value: e.appendTo(first.Value, x)}}
	case name == "delete" && kind == reflect.Map:
		first.SetMapIndex(e.key(first.Value, x.Args[1]), reflect.Value{})
		e.changedInPlace(x.Args[0])
		return nil
	case name == "clear" && (kind == reflect.Map || kind == reflect.Slice):
		first.Clear()
		e.changedInPlace(x.Args[0])
		return nil
	case name == "copy" && kind == reflect.Slice:
		copied := reflect.Copy(first.Value, e.copySource(first.Type(), x.Args[1]))
		e.changedInPlace(x.Args[0])
		return []Value{valueOf(copied)}
	}
	panic(e.errorf(x.Args[0].Pos(), "%s does not take %s (%s)", name, e.text(x.Args[0]), first.describe()))
}

func (e Env) changedInPlace(x ast.Expr) {
	x = expr.Unsliced(x)
	e.notify(e.enter(e.locate(x, false), x), x, false)
}

// copySource returns x as what copy or append may take members from for a list of type t.
func (e Env) copySource(t reflect.Type, x ast.Expr) reflect.Value {
	v := e.eval(x)
	if text := Concrete(e.typed(v, x)); text.Kind() == reflect.String && t.Elem() == reflect.TypeFor[byte]() {
		return reflect.ValueOf([]byte(text.String()))
	}
	return e.Assign(v, reflect.SliceOf(t.Elem()), expr.Offset(x.Pos()), e.text(x))
}

func (e Env) appendTo(list reflect.Value, x *ast.CallExpr) reflect.Value {
	for i, arg := range x.Args[1:] {
		if x.Ellipsis.IsValid() && i == len(x.Args)-2 {
			return reflect.AppendSlice(list, e.copySource(list.Type(), arg))
		}
		list = reflect.Append(list, e.evalAs(arg, list.Type().Elem()))
	}
	return list
}

// extreme runs min or max. The result has the type that the operands share.
func (e Env) extreme(x *ast.CallExpr, best Value, greatest bool) Value {
	for i, arg := range x.Args[1:] {
		compare := &ast.BinaryExpr{X: x.Args[i], OpPos: arg.Pos(), Op: token.GTR, Y: arg}
		if greatest {
			compare.Op = token.LSS
		}
		next := e.eval(arg).concrete()
		if best.untyped == nil || next.untyped == nil {
			a, b := e.match(compare, best, next)
			best, next = Value{Value: a}, Value{Value: b}
		} else if isNumeric(best.untyped) && isNumeric(next.untyped) && best.untyped.Kind() != next.untyped.Kind() {
			best, next = Untyped(constant.ToFloat(best.untyped)), Untyped(constant.ToFloat(next.untyped))
		}
		isNaN := next.CanFloat() && math.IsNaN(next.Float())
		if e.typed(e.operate(compare, best, next), x).Bool() || isNaN {
			best = next
		}
	}
	return best
}

func hasLength(kind reflect.Kind) bool {
	return kind == reflect.String || kind == reflect.Slice || kind == reflect.Array || kind == reflect.Map || kind == reflect.Chan
}
