package eval

import (
	"go/ast"
	"go/constant"
	"go/token"
	"reflect"
	"slices"

	"github.com/blocktui/blocktui/internal/compiler/expr"
)

// Handle runs a handler for an event of func type t, and returns its results.
func (e Env) Handle(h *expr.Handler, t reflect.Type, args []reflect.Value) []reflect.Value {
	if len(args) > 0 {
		e = e.With(expr.Event, args[0])
	}
	if h.Func != nil {
		return e.forward(h.Func, t, args)
	}
	if len(h.Body.List) == 1 && t.NumOut() == 1 {
		if only, ok := h.Body.List[0].(*ast.ExprStmt); ok {
			return []reflect.Value{e.evalAs(only.X, t.Out(0))}
		}
	}
	return e.body(h.Body, t)
}

// forward calls the function that a handler names, with as many of the event's
// arguments as it takes. A nil one is an optional callback that was not given.
func (e Env) forward(x ast.Expr, t reflect.Type, args []reflect.Value) []reflect.Value {
	var fn Value
	if literal, ok := x.(*ast.FuncLit); ok {
		params := slices.Collect(t.Ins())
		taken := params[:min(literal.Type.Params.NumFields(), len(params))]
		fn.Value = e.function(literal, reflect.FuncOf(taken, e.fieldTypes(literal.Type.Results), false))
	} else {
		fn = e.eval(x).concrete()
	}
	if fn.Kind() != reflect.Func {
		panic(e.errorf(x.Pos(), "a handler is a function or a statement, and %s is %s", e.text(x), fn.describe()))
	}
	if fn.IsNil() {
		return zeroResults(t)
	}
	count := fn.Type().NumIn()
	if fn.Type().IsVariadic() {
		count--
	}
	if count > len(args) || t.NumOut() > 0 && fn.Type().NumOut() != t.NumOut() {
		panic(e.errorf(x.Pos(), "%s is a %s, and the event needs a %s", e.text(x), typeName(fn.Type()), typeName(t)))
	}
	passed := make([]reflect.Value, count)
	for i := range passed {
		passed[i] = e.Assign(Value{Value: args[i]}, fn.Type().In(i), expr.Offset(x.Pos()), "the event's value")
	}
	results := e.invoke(fn.Value, passed, false, x)[:t.NumOut()]
	for i, result := range results {
		results[i] = e.Assign(Value{Value: result}, t.Out(i), expr.Offset(x.Pos()), "the handler's result")
	}
	return results
}

func zeroResults(t reflect.Type) (results []reflect.Value) {
	for out := range t.Outs() {
		results = append(results, reflect.Zero(out))
	}
	return results
}

// function makes a func literal a value of type t. It trusts t over the types
// written in the literal, which the interpreter may not know.
func (e Env) function(x *ast.FuncLit, t reflect.Type) reflect.Value {
	if x.Type.Params.NumFields() != t.NumIn() || x.Type.Results.NumFields() != t.NumOut() {
		panic(e.errorf(x.Pos(), "cannot use %s as %s", e.text(x.Type), typeName(t)))
	}
	if t.NumOut() > 0 && len(x.Type.Results.List[0].Names) > 0 {
		panic(e.unsupported(x.Type.Results.Pos(), "the interpreter cannot run a func with named results"))
	}
	return reflect.MakeFunc(t, func(args []reflect.Value) []reflect.Value {
		inner := e
		for _, field := range x.Type.Params.List {
			for _, name := range field.Names {
				inner, args = inner.define(name.Name, args[0]), args[1:]
			}
		}
		return inner.body(x.Body, t)
	})
}

func (e Env) define(name string, value reflect.Value) Env {
	e.vars = &variable{name: name, value: copyOf(value), outer: e.vars}
	return e
}

func (e Env) body(block *ast.BlockStmt, t reflect.Type) []reflect.Value {
	results, returned := e.run(block, t)
	if !returned && t.NumOut() > 0 {
		panic(e.errorf(block.Rbrace, "missing return"))
	}
	return results
}

// unheard reports whether a call emits an event that has no listener.
func (e Env) unheard(call *ast.CallExpr) bool {
	if !expr.Emits(call) {
		return false
	}
	listener := e.eval(call.Fun).concrete()
	return listener.Kind() == reflect.Func && listener.IsNil()
}

// run executes a statement of a function of type t.
func (e *Env) run(s ast.Stmt, t reflect.Type) (results []reflect.Value, returned bool) {
	switch s := s.(type) {
	case *ast.BlockStmt:
		inner := *e
		for i := 0; i < len(s.List) && !returned; i++ {
			results, returned = inner.run(s.List[i], t)
		}
	case *ast.IfStmt:
		inner := *e
		inner.run(s.Init, t)
		if inner.condition(s.Cond) {
			return inner.run(s.Body, t)
		}
		return inner.run(s.Else, t)
	case *ast.ReturnStmt:
		if len(s.Results) != t.NumOut() {
			panic(e.errorf(s.Pos(), "this function returns %d values, not %d", t.NumOut(), len(s.Results)))
		}
		for i, result := range s.Results {
			results = append(results, e.evalAs(result, t.Out(i)))
		}
		return results, true
	case *ast.ExprStmt:
		if c, ok := expr.AsConditional(s.X); ok {
			return e.run(c.Statement(), t)
		}
		call, ok := ast.Unparen(s.X).(*ast.CallExpr)
		if !ok {
			panic(e.errorf(s.Pos(), "%s does nothing", e.text(s)).WithCure("a handler calls or assigns"))
		}
		if !e.unheard(call) {
			e.call(call)
		}
	case *ast.IncDecStmt:
		op := map[token.Token]token.Token{token.INC: token.ADD, token.DEC: token.SUB}[s.Tok]
		e.modify(&ast.BinaryExpr{X: s.X, OpPos: s.TokPos, Op: op, Y: s.X}, Untyped(constant.MakeInt64(1)))
	case *ast.AssignStmt:
		e.assignment(s)
	}
	return results, returned
}
