// Package expr parses the code in a template: Go expressions, the {name: value}
// and [a, b] forms of bindings, handlers, loop headers and slot parameters.
// Every function stops with source.Fail on an error.
package expr

import (
	"go/ast"
	"go/token"
	"slices"

	"github.com/blocktui/blocktui/internal/compiler/source"
)

// Expr is a Go expression, a list or a map.
type Expr struct {
	Pos  int
	Text string // as written, without the space around it

	Kind  Kind
	Go    ast.Expr // of a Go expression
	Items []Item   // of a list or a map
}

// Kind is the form of an Expr.
type Kind uint8

// The forms of an Expr.
const (
	Go   Kind = iota
	List      // [a, b]
	Map       // {name: value}
	// Choice is a ? b : c with a list or a map in a branch. Its Items are those three.
	Choice
)

// Item is a member of a list or a map.
type Item struct {
	Key    string // empty in a list
	KeyPos int
	Value  *Expr
}

// shift is the distance from an offset in the file to the token.Pos of the same
// place. It leaves room for the Go that is put before a handler to parse it.
const shift = 64

// Offset returns the offset in the template of a position in its Go syntax.
func Offset(pos token.Pos) int { return int(pos) - shift }

// Pos is the inverse of Offset.
func Pos(offset int) token.Pos { return token.Pos(offset + shift) }

// Written returns some Go syntax as it stands in the template.
func Written(file *source.File, n ast.Node) string {
	start := min(max(Offset(n.Pos()), 0), len(file.Text))
	end := min(max(Offset(n.End()), start), len(file.Text))
	return file.Text[start:end]
}

// Inspect visits the Go syntax within e, as ast.Inspect does.
func (e *Expr) Inspect(visit func(ast.Node) bool) {
	if e.Kind == Go {
		ast.Inspect(e.Go, visit)
	}
	for _, item := range e.Items {
		item.Value.Inspect(visit)
	}
}

// Names calls visit for each name that node may look up: every identifier but
// those after a dot.
func Names(node ast.Node, visit func(*ast.Ident)) { ast.Walk(nameVisitor(visit), node) }

type nameVisitor func(*ast.Ident)

func (visit nameVisitor) Visit(n ast.Node) ast.Visitor {
	switch n := n.(type) {
	case *ast.SelectorExpr:
		ast.Walk(visit, n.X)
		return nil
	case *ast.Ident:
		visit(n)
	}
	return visit
}

// Constant reports whether e is made of literals alone. It goes by syntax, so
// that it gives one answer with and without the package's types.
func (e *Expr) Constant() bool {
	if e.Kind != Go {
		return e.Kind != Choice && !slices.ContainsFunc(e.Items, func(item Item) bool { return !item.Value.Constant() })
	}
	return isConstant(e.Go)
}

func isConstant(x ast.Expr) bool {
	switch x := ast.Unparen(x).(type) {
	case *ast.BasicLit:
		return true
	case *ast.Ident:
		return x.Name == "true" || x.Name == "false"
	case *ast.UnaryExpr:
		return isConstant(x.X)
	case *ast.BinaryExpr:
		return isConstant(x.Y) && isConstant(x.X)
	}
	return false
}

// Assignable reports whether x has the form of something that can be assigned to.
func Assignable(x ast.Expr) bool {
	switch ast.Unparen(x).(type) {
	case *ast.Ident, *ast.SelectorExpr, *ast.IndexExpr, *ast.StarExpr:
		return true
	}
	return false
}

// Unsliced returns the x of x[a:b], since a write to one is a write to the other.
func Unsliced(x ast.Expr) ast.Expr {
	if part, ok := ast.Unparen(x).(*ast.SliceExpr); ok {
		return Unsliced(part.X)
	}
	return x
}

// Operator returns the + of +=, and so on for every assignment that has an operator.
func Operator(assign token.Token) token.Token { return assign - token.ADD_ASSIGN + token.ADD }
