package gogen

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"strconv"
	"strings"

	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/ir"
)

// cached returns code that makes value, a typ, once for each instance, if index says so.
func (g *generator) cached(index ir.Cache, typ, value string) string {
	if index == 0 {
		return value
	}
	return call(g.block("Cached"), g.builder, strconv.Itoa(int(index)), "func() "+typ+" {\nreturn "+value+"\n}")
}

// elementListener returns the value of a listener's prop on an element.
func (g *generator) elementListener(l *ir.Listener) string {
	listener := g.tuiType("Listener")
	fields := []string{"Handle: " + g.handler(l, g.member(listener, "Handle").Type().Underlying().(*types.Signature))}
	if description := l.Description(); description != "" {
		fields = slices.Insert(fields, 0, "Description: "+strconv.Quote(description))
	}
	return g.cached(l.Cache, "any", g.tui("Listener")+"{"+strings.Join(fields, ", ")+"}")
}

// eventField returns the value of a component's On… field.
func (g *generator) eventField(l *ir.Listener, event *types.Signature) string {
	return g.cached(l.Cache, g.funcTypeString(event, nil), g.handler(l, event))
}

// funcType is an event's signature, with names for its parameters.
type funcType struct {
	event *types.Signature
	names string
}

// funcTypeString keeps its answers, since most handlers are for the same few events.
func (g *generator) funcTypeString(event *types.Signature, names []string) string {
	key := funcType{event, strings.Join(names, ",")}
	if g.funcTypes[key] == "" {
		g.funcTypes[key] = g.typeString(unnamed(event, names))
	}
	return g.funcTypes[key]
}

// unnamed returns the signature with the given names for its parameters, or none.
func unnamed(signature *types.Signature, names []string) *types.Signature {
	rename := func(tuple *types.Tuple, names []string) *types.Tuple {
		vars := make([]*types.Var, tuple.Len())
		for i := range vars {
			var name string
			if names != nil {
				name = names[i]
			}
			vars[i] = types.NewParam(token.NoPos, nil, name, tuple.At(i).Type())
		}
		return types.NewTuple(vars...)
	}
	params, results := rename(signature.Params(), names), rename(signature.Results(), nil)
	return types.NewSignatureType(nil, nil, nil, params, results, signature.Variadic())
}

// handler returns a func with the event's signature that runs the listener's handlers.
func (g *generator) handler(l *ir.Listener, event *types.Signature) string {
	return g.later(func() string { return g.handlerFunc(l, event) })
}

func (g *generator) handlerFunc(l *ir.Listener, event *types.Signature) string {
	defer g.release(len(g.variables))
	var params []*variable
	for param := range event.Params().Variables() {
		name := ""
		if len(params) == 0 {
			name = expr.Event
		}
		params = append(params, g.share(expr.Var{}, "event", param.Type()))
		params[len(params)-1].name = name
	}
	if only := l.Handlers[0]; len(l.Handlers) == 1 && only.Func != nil {
		fn, signature := g.callback(only)
		usesEvent := len(params) > 0 && params[0].used()
		if g.isFixed(fn) && types.Identical(signature, event) && !usesEvent {
			return g.mark(types.ExprString(fn), only.Pos)
		}
	}
	var body strings.Builder
	for _, h := range l.Handlers {
		body.WriteString(g.handlerBody(h, event, params))
	}
	return g.funcTypeString(event, mapped(params, (*variable).declaredName)) + " {\n" + body.String() + "}"
}

func (g *generator) handlerBody(h *expr.Handler, event *types.Signature, params []*variable) string {
	if h.Func != nil {
		return g.forward(h, event, params)
	}
	if len(h.Body.List) == 1 && event.Results().Len() == 1 {
		if only, ok := h.Body.List[0].(*ast.ExprStmt); ok {
			return g.statement(&ast.ReturnStmt{Return: only.Pos(), Results: []ast.Expr{only.X}}, event)
		}
	}
	return g.statements(h.Body.List, event)
}

// callback returns the function that a handler names or makes.
func (g *generator) callback(h *expr.Handler) (ast.Expr, *types.Signature) {
	fn := g.translate(h.Func)
	t := g.valueType(fn)
	signature, ok := t.Underlying().(*types.Signature)
	if !ok {
		panic(g.file.Errorf(h.Pos, "a handler is a function or a statement, and %s is %s", h.Text, g.describe(t)))
	}
	return fn, signature
}

// isFixed reports whether fn is the same whenever it is read. A field or a
// variable is not: a cached handler must read it when the event comes.
func (g *generator) isFixed(fn ast.Expr) bool {
	switch fn := fn.(type) {
	case *ast.Ident:
		_, declared := g.outer(fn.Name).(*types.Func)
		return declared || strings.HasPrefix(fn.Name, "func(")
	case *ast.SelectorExpr:
		owner, _ := fn.X.(*ast.Ident)
		found := g.lookUp(selection{g.self, fn.Sel.Name, true})
		if method, ok := found.object.(*types.Func); ok && owner != nil && owner.Name == g.receiver {
			return !found.promoted && isPointer(method.Signature().Recv().Type())
		}
	}
	return false
}

// forward calls the function that a handler names, with as many of the event's
// arguments as it takes. A nil one is an optional callback that was not given.
func (g *generator) forward(h *expr.Handler, event *types.Signature, params []*variable) string {
	fn, signature := g.callback(h)
	count := signature.Params().Len()
	if signature.Variadic() {
		count--
	}
	fits := count <= len(params) && (event.Results().Len() == 0 || types.Identical(event.Results(), signature.Results()))
	var args []string
	for i := 0; fits && i < count; i++ {
		fits = types.AssignableTo(params[i].typ, signature.Params().At(i).Type())
		args = append(args, params[i].use())
	}
	if !fits {
		given, needed := g.describe(unnamed(signature, nil)), g.describe(unnamed(event, nil))
		panic(g.file.Errorf(h.Pos, "%s is a %s, and the event needs a %s", h.Text, given, needed).
			WithCure("change its parameters, or call it with arguments"))
	}
	name := types.ExprString(fn)
	code := g.mark(call(name, args...), h.Pos) + "\n"
	if event.Results().Len() > 0 {
		code = "return " + code
	}
	if !g.mayBeNil(fn) {
		return code
	}
	code = "if " + name + " != nil {\n" + code + "}\n"
	if event.Results().Len() > 0 {
		code += "return " + strings.Join(mapped(slices.Collect(event.Results().Variables()), func(v *types.Var) string {
			return "*new(" + g.typeString(v.Type()) + ")"
		}), ", ") + "\n"
	}
	return code
}

// mayBeNil tells a variable of a func type from a method or a function.
func (g *generator) mayBeNil(fn ast.Expr) bool {
	selected, ok := ast.Unparen(fn).(*ast.SelectorExpr)
	switch {
	case !ok:
		return !g.isFixed(fn)
	case g.isPackage(selected.X):
		return g.check(fn).addressable
	}
	_, isMethod := g.member(g.check(selected.X).Type, selected.Sel.Name).(*types.Func)
	return !isMethod
}
