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
	t, spread := callee.Type(), x.Ellipsis.IsValid()
	fixed := t.NumIn()
	if t.IsVariadic() && !spread {
		fixed--
	}
	if len(x.Args) < fixed || len(x.Args) > fixed && fixed == t.NumIn() || spread && !t.IsVariadic() {
		panic(e.errorf(x.Rparen, "wrong number of arguments for %s, which is a %s", e.text(x.Fun), typeName(t)))
	}
	args := make([]reflect.Value, len(x.Args))
	for i, arg := range x.Args {
		if i < fixed {
			args[i] = e.evalAs(arg, t.In(i))
		} else {
			args[i] = e.evalAs(arg, t.In(fixed).Elem())
		}
	}
	var results []Value
	for _, result := range e.invoke(callee.Value, args, spread, x.Fun) {
		results = append(results, Value{Value: result})
	}
	return results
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
