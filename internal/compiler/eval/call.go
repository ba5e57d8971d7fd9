package eval

import (
	"go/ast"
	"reflect"

	"github.com/blocktui/blocktui/internal/compiler/source"
)

func (e Env) call(x *ast.CallExpr) []Value {
	callee := e.eval(x.Fun).concrete()
	switch meta := callee.meta.(type) {
	case reflect.Type:
		return []Value{e.conversion(x, meta)}
	case builtin:
		return e.builtin(meta, x)
	}
	if callee.Kind() != reflect.Func {
		panic(e.errorf(x.Pos(), "cannot call %s (%s)", e.text(x.Fun), callee.describe()))
	}
	var results []Value
	for _, result := range e.invoke(callee.Value, e.arguments(x, callee.Type()), x.Ellipsis.IsValid(), x.Fun) {
		results = append(results, Value{Value: result})
	}
	return results
}

// arguments returns those of a call to a func of type t.
func (e Env) arguments(x *ast.CallExpr, t reflect.Type) []reflect.Value {
	count, spread := len(x.Args), x.Ellipsis.IsValid()
	argument := func(i int, as reflect.Type) reflect.Value { return e.evalAs(x.Args[i], as) }
	// In f(g()), all of g's results are f's arguments.
	if count == 1 && !spread && (t.NumIn() > 1 || t.IsVariadic()) {
		if inner, ok := ast.Unparen(x.Args[0]).(*ast.CallExpr); ok {
			results := e.call(inner)
			count = len(results)
			if count == 0 {
				panic(e.errorf(inner.Pos(), "%s gives 0 values where one is needed", e.text(inner)))
			}
			argument = func(i int, as reflect.Type) reflect.Value { return e.rawAs(results[i], inner, as) }
		}
	}
	fixed := t.NumIn()
	if t.IsVariadic() && !spread {
		fixed--
	}
	if count < fixed || count > fixed && fixed == t.NumIn() || spread && !t.IsVariadic() {
		panic(e.errorf(x.Rparen, "wrong number of arguments for %s, which is a %s", e.text(x.Fun), typeName(t)))
	}
	args := make([]reflect.Value, count)
	for i := range args {
		if i < fixed {
			args[i] = argument(i, t.In(i))
		} else {
			args[i] = argument(i, t.In(fixed).Elem())
		}
	}
	return args
}

// invoke calls the program's own code, and gives a panic in it the position of callee.
func (e Env) invoke(fn reflect.Value, args []reflect.Value, spread bool, callee ast.Expr) []reflect.Value {
	if fn.IsNil() {
		panic(e.errorf(callee.Pos(), "%s is nil", e.text(callee)))
	}
	defer func() {
		switch caught := recover().(type) {
		case nil:
		case *source.Error:
			panic(caught)
		default:
			err := e.errorf(callee.Pos(), "%s panicked: %v", e.text(callee), caught)
			err.Err, _ = caught.(error)
			panic(err)
		}
	}()
	if spread {
		return fn.CallSlice(args)
	}
	return fn.Call(args)
}
