package gogen

import (
	"errors"
	"go/ast"
	"go/constant"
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
	checked   map[ast.Expr]operand    // what go/types has been asked
	spelled   map[string]string       // the conditionals as they were written, by their code
	inLiteral int                     // how many func literals are open
}

// noFiles serves because positions are offsets in the template, not in a file of Go's.
var noFiles = token.NewFileSet()

func (g *generator) errorf(at token.Pos, format string, args ...any) *source.Error {
	return g.file.Errorf(expr.Offset(at), format, args...)
}

// written returns n as it stands in the template.
func (g *generator) written(n ast.Node) string { return expr.Written(g.file, n) }

// operand is what is known of an expression. It is a types.TypeAndValue that can be made outside go/types.
type operand struct {
	Type  types.Type
	Value constant.Value // nil unless it is a constant

	isValue, addressable, assignable bool
	hasOk                            bool // it may stand on the right of v, ok :=
}

// check returns what is known of a translated expression, or fails.
func (g *generator) check(x ast.Expr) operand {
	if result, ok := g.checked[x]; ok {
		return result
	}
	if result, ok := g.checkPlain(x); ok {
		return result
	}
	g.checked[x] = g.checkFully(x)
	return g.checked[x]
}

// object returns what a name in the generated code means, unless it is one of Go's own.
func (g *generator) object(name string) types.Object {
	if object := g.objects[name]; object != nil {
		return object
	}
	return g.Types.Scope().Lookup(name)
}

// checkFully returns what go/types makes of x, in a scope of just the names that x uses.
func (g *generator) checkFully(x ast.Expr) operand {
	scratch := types.NewPackage(g.Types.Path(), g.Types.Name())
	expr.Names(x, func(name *ast.Ident) {
		object := g.object(name.Name)
		if imported, ok := object.(*types.PkgName); ok {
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
	found := info.Types[x]
	if found.Type == nil || !valid(found.Type) {
		panic(g.unknownType(x))
	}
	return operand{found.Type, found.Value, found.IsValue(), found.Addressable(), found.Assignable(), found.HasOk()}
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
	// These are in the code that was checked and not in the template. A string is matched only to be passed over.
	added := regexp.MustCompile(`"(?:\\.|[^"\\])*"|\.Get\(\)|\b(?:` + g.receiver + `|` + g.Types.Name() + `)\.`)
	// The longest go first, as one conditional or func may lie within another.
	for _, code := range slices.SortedFunc(maps.Keys(g.spelled), func(a, b string) int { return len(b) - len(a) }) {
		fault.Msg = strings.ReplaceAll(fault.Msg, code, syntax.Condense(g.spelled[code]))
	}
	cause := added.ReplaceAllStringFunc(fault.Msg, func(match string) string {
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
	if !result.isValue {
		panic(g.errorf(x.Pos(), "%s is not a value", types.ExprString(x)))
	}
	return types.Default(result.Type)
}

// targetName starts the name of a func that stands for a place of some type.
const targetName = "§"

// mustAssign fails unless x can be assigned to a t. What names the place.
func (g *generator) mustAssign(x ast.Expr, t types.Type, what string) {
	if g.check(x).plainlyFits(t) {
		return
	}
	name := targetName + what
	g.objects[name] = types.NewFunc(token.NoPos, g.Types, name, takes(t))
	g.check(&ast.CallExpr{Fun: &ast.Ident{NamePos: x.Pos(), Name: name}, Args: []ast.Expr{x}, Rparen: x.Pos()})
}

// opaque returns finished code as an expression that can be checked as a part of others.
func (g *generator) opaque(code string, t types.Type, at token.Pos) ast.Expr {
	g.objects[code] = types.NewVar(token.NoPos, g.Types, code, t)
	return &ast.Ident{NamePos: at, Name: code}
}
