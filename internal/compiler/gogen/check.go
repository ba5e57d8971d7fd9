package gogen

import (
	"errors"
	"go/ast"
	"go/token"
	"go/types"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/compiler/syntax"
)

// checker puts translated expressions to go/types, one at a time.
type checker struct {
	objects   map[string]types.Object // what each name in the generated code means, besides the package's own
	checked   map[ast.Expr]types.TypeAndValue
	spelled   map[string]string // the conditionals as they were written, by their code
	inLiteral int               // how many func literals are open
}

// noFiles serves because positions are offsets in the template, not in a file of Go's.
var noFiles = token.NewFileSet()

func (g *generator) errorf(at token.Pos, format string, args ...any) *source.Error {
	return g.file.Errorf(expr.Offset(at), format, args...)
}

// written returns n as it stands in the template.
func (g *generator) written(n ast.Node) string {
	text := g.file.Text
	start := min(expr.Offset(n.Pos()), len(text))
	return text[start:max(start, min(expr.Offset(n.End()), len(text)))]
}

// check returns what go/types makes of x, in a scope of just the names that x uses.
func (g *generator) check(x ast.Expr) types.TypeAndValue {
	if result, ok := g.checked[x]; ok {
		return result
	}
	scratch := types.NewPackage(g.Types.Path(), g.Types.Name())
	expr.Names(x, func(name *ast.Ident) {
		object := g.objects[name.Name]
		switch imported := object.(type) {
		case nil:
			object = g.Types.Scope().Lookup(name.Name)
		case *types.PkgName:
			object = types.NewPkgName(token.NoPos, scratch, name.Name, imported.Imported())
		}
		if object != nil {
			scratch.Scope().Insert(object)
		}
	})
	info := &types.Info{Types: map[ast.Expr]types.TypeAndValue{}}
	err := types.CheckExpr(noFiles, scratch, token.NoPos, x, info)
	if fault, ok := errors.AsType[types.Error](err); ok {
		panic(g.typeError(fault))
	}
	result := info.Types[x]
	if result.Type == nil || !valid(result.Type) {
		panic(g.unknownType(x))
	}
	g.checked[x] = result
	return result
}

// ErrBrokenPackage marks an error that comes of one in the package's Go code.
var ErrBrokenPackage = errors.New("the package has errors")

func (g *generator) unknownType(x ast.Node) *source.Error {
	err := g.errorf(x.Pos(), "the type of this is not known, because of an error in the Go code")
	err.Err = ErrBrokenPackage
	return err
}

func valid(t types.Type) bool { return t.Underlying() != types.Typ[types.Invalid] }

// typeError words one of go/types' errors as the template would.
func (g *generator) typeError(fault types.Error) *source.Error {
	ours := regexp.MustCompile(`"(?:\\.|[^"\\])*"|\.Get\(\)|\b(?:` + g.receiver + `|` + g.Types.Name() + `)\.`)
	// The longest go first, as one conditional or func may lie within another.
	for _, code := range slices.SortedFunc(maps.Keys(g.spelled), func(a, b string) int { return len(b) - len(a) }) {
		fault.Msg = strings.ReplaceAll(fault.Msg, code, syntax.Condense(g.spelled[code]))
	}
	cause := ours.ReplaceAllStringFunc(fault.Msg, func(match string) string {
		if match[0] == '"' {
			return match
		}
		return ""
	})
	cause, _, _ = strings.Cut(strings.ReplaceAll(cause, " value in argument to "+targetName, " for "), "\n")
	err := g.errorf(fault.Pos, "%s", strings.TrimPrefix(cause, "invalid operation: "))
	if strings.Contains(cause, "untyped rune") && strings.Contains(cause, "string") {
		err.Cure = expr.StringCure
	}
	return err
}

// valueType returns the type of x, which must be one value. A constant's is its default type.
func (g *generator) valueType(x ast.Expr) types.Type {
	result := g.check(x)
	if tuple, ok := result.Type.(*types.Tuple); ok {
		panic(g.errorf(x.Pos(), "this call gives %d values where one is needed", tuple.Len()))
	}
	if !result.IsValue() {
		panic(g.errorf(x.Pos(), "%s is not a value", types.ExprString(x)))
	}
	return types.Default(result.Type)
}

// targetName starts the name of a func that stands for a place of some type.
const targetName = "§"

// mustAssign fails unless x can be assigned to a t. What names the place.
func (g *generator) mustAssign(x ast.Expr, t types.Type, what string) {
	if result := g.check(x); result.Value == nil && result.IsValue() && types.Identical(result.Type, t) {
		return
	}
	name := targetName + what
	params := types.NewTuple(types.NewParam(token.NoPos, g.Types, "", t))
	g.objects[name] = types.NewFunc(token.NoPos, g.Types, name, types.NewSignatureType(nil, nil, nil, params, nil, false))
	g.check(&ast.CallExpr{Fun: &ast.Ident{NamePos: x.Pos(), Name: name}, Args: []ast.Expr{x}, Rparen: x.Pos()})
}

// opaque returns finished code as an expression that can be checked as a part of others.
func (g *generator) opaque(code string, t types.Type, at token.Pos) ast.Expr {
	g.objects[code] = types.NewVar(token.NoPos, g.Types, code, t)
	return &ast.Ident{NamePos: at, Name: code}
}
