package eval

import (
	"go/ast"
	"reflect"
	"slices"
	"sync"

	"github.com/blocktui/blocktui/internal/compiler/source"
)

// methodFuncs holds the func for each methodKey, so that a prop gets the same one on every render.
var methodFuncs sync.Map

// methodExpression returns T.Method: a func that takes the receiver first.
func (e Env) methodExpression(t reflect.Type, x *ast.SelectorExpr) Value {
	key := methodKey{t, x.Sel.Name}
	if made, ok := methodFuncs.Load(key); ok {
		return Value{Value: made.(reflect.Value)}
	}
	bound := boundMethodType(key)
	if bound == nil {
		var names []string
		for method := range t.Methods() {
			names = append(names, method.Name)
		}
		err := e.unsupported(x.Sel.Pos(), "the interpreter knows no method %s", e.text(x))
		panic(err.WithCure(source.DidYouMean(key.name, names, "export it, or generate the template")))
	}
	params := slices.Insert(slices.Collect(bound.Ins()), 0, t)
	signature := reflect.FuncOf(params, slices.Collect(bound.Outs()), bound.IsVariadic())
	made := reflect.MakeFunc(signature, func(args []reflect.Value) []reflect.Value {
		method, _ := member(args[0], key.name)
		if bound.IsVariadic() {
			return method.CallSlice(args[1:])
		}
		return method.Call(args[1:])
	})
	methodFuncs.Store(key, made)
	return Value{Value: made}
}

// boundMethodType returns the type of a method without its receiver, or nil if it cannot be seen.
func boundMethodType(key methodKey) reflect.Type {
	t := key.receiver
	if method, ok := t.MethodByName(key.name); ok && method.IsExported() {
		if t.Kind() == reflect.Interface {
			return method.Type
		}
		return reflect.Zero(t).Method(method.Index).Type()
	}
	if t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	if method, ok := revealedMethod(reflect.New(t), key.name); ok {
		return method.Type()
	}
	return nil
}
