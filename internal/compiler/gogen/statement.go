package gogen

import (
	"go/ast"
	"go/token"
	"go/types"
	"reflect"
	"slices"
	"strings"

	"github.com/blocktui/blocktui/internal/compiler/expr"
)

// writingBuiltins change their first argument in place.
var writingBuiltins = []string{"delete", "clear", "copy"}

// statements returns the lines of a block in a function with the given signature.
func (g *generator) statements(block []ast.Stmt, of *types.Signature) string {
	defer g.release(len(g.variables))
	var out strings.Builder
	for _, s := range block {
		out.WriteString(g.statement(s, of))
	}
	return out.String()
}

// line returns one line of code that points to s.
func (g *generator) line(code string, s ast.Node) string {
	return g.mark(code, expr.Offset(s.Pos())) + "\n"
}

func (g *generator) statement(s ast.Stmt, of *types.Signature) string {
	switch s := s.(type) {
	case *ast.BlockStmt:
		return "{\n" + g.statements(s.List, of) + "}\n"
	case *ast.IfStmt:
		return g.ifStatement(s, of)
	case *ast.ReturnStmt:
		if len(s.Results) == 0 {
			return "return\n"
		}
		return "return " + g.line(g.results(s, of), s.Results[0])
	case *ast.ExprStmt:
		if c, ok := expr.AsConditional(s.X); ok {
			return g.ifStatement(c.Statement(), of)
		}
		written, ok := ast.Unparen(s.X).(*ast.CallExpr)
		if !ok {
			panic(g.errorf(s.Pos(), "%s does nothing", g.written(s)).WithCure("a handler calls or assigns"))
		}
		called, _ := g.raw(written)
		code := g.line(types.ExprString(called), s)
		switch function := called.(*ast.CallExpr).Fun; {
		case slices.Contains(writingBuiltins, types.ExprString(function)) && g.outer(types.ExprString(function)).Pkg() == nil:
			return code + g.notify(expr.Unsliced(written.Args[0]))
		case expr.Emits(written) && g.mayBeNil(function):
			return "if " + types.ExprString(function) + " != nil {\n" + code + "}\n"
		}
		return code
	case *ast.IncDecStmt:
		op := map[token.Token]token.Token{token.INC: token.ADD_ASSIGN, token.DEC: token.SUB_ASSIGN}[s.Tok]
		return g.assign(s.X, op, &ast.BasicLit{ValuePos: s.TokPos, Kind: token.INT, Value: "1"}, true)
	case *ast.AssignStmt:
		if s.Tok != token.DEFINE && len(s.Lhs) == 1 && len(s.Rhs) == 1 && !isBlank(s.Lhs[0]) {
			return g.assign(s.Lhs[0], s.Tok, s.Rhs[0], true)
		}
		return g.assignMany(s)
	}
	return ""
}

func isBlank(x ast.Expr) bool {
	name, ok := x.(*ast.Ident)
	return ok && name.Name == "_"
}

func (g *generator) ifStatement(s *ast.IfStmt, of *types.Signature) string {
	defer g.release(len(g.variables))
	var first string
	if s.Init != nil {
		first = g.statement(s.Init, of)
	}
	code := "if " + g.condition(g.standalone(s.Cond)) + " " + g.statement(s.Body, of)
	if s.Else != nil {
		code = strings.TrimSuffix(code, "\n") + " else " + g.statement(s.Else, of)
	}
	if first != "" { // an assignment to a ref may take several lines
		code = "{\n" + first + code + "}\n"
	}
	return code
}

func (g *generator) results(s *ast.ReturnStmt, of *types.Signature) string {
	var values []string
	for i, result := range s.Results {
		if len(s.Results) != of.Results().Len() {
			if _, isCall := result.(*ast.CallExpr); !isCall || len(s.Results) > 1 || of.Results().Len() == 0 {
				panic(g.errorf(s.Pos(), "this function returns %d values, not %d", of.Results().Len(), len(s.Results)))
			}
			return types.ExprString(g.translate(result))
		}
		values = append(values, types.ExprString(g.assignable(result, of.Results().At(i).Type(), "the result")))
	}
	return strings.Join(values, ", ")
}

// assignable translates x, and fails unless it can be assigned to a t.
func (g *generator) assignable(x ast.Expr, t types.Type, what string) ast.Expr {
	translated := g.translateFor(x, t)
	g.mustAssign(translated, t, what)
	return translated
}

// assignMany returns a declaration, or an assignment of several values. Those go
// through variables of their own, since any of the places may be in a ref.
func (g *generator) assignMany(s *ast.AssignStmt) string {
	values := mapped(s.Rhs, g.translate)
	kinds := g.valueTypes(values, len(s.Lhs))
	if len(kinds) != len(s.Lhs) || s.Tok != token.DEFINE && s.Tok != token.ASSIGN {
		panic(g.errorf(s.TokPos, "cannot assign %d values to %d places with %s", len(kinds), len(s.Lhs), s.Tok))
	}
	var names []string
	operator, stores := " = ", ""
	for i, target := range s.Lhs {
		name, _ := target.(*ast.Ident)
		switch {
		case isBlank(target):
			names = append(names, "_")
			continue
		case s.Tok == token.ASSIGN:
			value := g.declare(targetName, "value", kinds[i])
			names = append(names, value.goName)
			stores += g.assign(target, token.ASSIGN, &ast.Ident{NamePos: target.Pos(), Name: targetName}, true)
		case name == nil:
			panic(g.errorf(target.Pos(), "cannot declare %s", g.written(target)))
		default:
			names = append(names, g.declare(name.Name, name.Name, kinds[i]).goName)
		}
		operator = " := "
	}
	return g.line(strings.Join(names, ", ")+operator+strings.Join(mapped(values, types.ExprString), ", "), s) + stores
}

// valueTypes returns the types of the right side of an assignment to some places.
func (g *generator) valueTypes(values []ast.Expr, places int) (kinds []types.Type) {
	if len(values) > 1 || places == 1 {
		return mapped(values, g.valueType)
	}
	result := g.check(values[0])
	if tuple, ok := result.Type.(*types.Tuple); ok {
		for v := range tuple.Variables() {
			kinds = append(kinds, v.Type())
		}
		return kinds
	}
	kinds = append(kinds, result.Type)
	if result.hasOk {
		kinds = append(kinds, types.Typ[types.Bool])
	}
	return kinds
}

// condition returns x, which must be a bool.
func (g *generator) condition(x *expr.Expr) string {
	if x.Kind != expr.Go {
		panic(g.file.Errorf(x.Pos, "a condition must be a bool, not a list or a map"))
	}
	code, t := g.value(x)
	if kind := kindOf(t); kind != reflect.Bool {
		cure := expr.ConditionCure(x.Text, kind)
		if kind == reflect.Func {
			cure = "call it, or " + cure
		}
		panic(g.file.Errorf(x.Pos, "a condition must be a bool, and %s is %s", x.Text, g.describe(t)).WithCure(cure))
	}
	if _, plain := types.Unalias(t).(*types.Basic); !plain {
		return call("bool", code)
	}
	return code
}
