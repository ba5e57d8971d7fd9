// Package expr parses the code in a template: Go expressions, the {name: value}
// and [a, b] forms of bindings, handlers, loop headers and slot parameters.
// Every function stops with source.Fail on an error.
package expr

import (
	"go/ast"
	"go/token"
	"slices"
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
func Names(node ast.Node, visit func(*ast.Ident)) {
	ast.Inspect(node, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.SelectorExpr:
			Names(n.X, visit)
			return false
		case *ast.Ident:
			visit(n)
		}
		return true
	})
}

// Constant reports whether e is made of literals alone. It goes by syntax, so
// that it gives one answer with and without the package's types.
func (e *Expr) Constant() bool {
	if e.Kind != Go {
		return e.Kind != Choice && !slices.ContainsFunc(e.Items, func(item Item) bool { return !item.Value.Constant() })
	}
	constant := true
	e.Inspect(func(n ast.Node) bool {
		switch n := n.(type) {
		case nil, *ast.BasicLit, *ast.ParenExpr, *ast.BinaryExpr, *ast.UnaryExpr:
		case *ast.Ident:
			constant = constant && (n.Name == "true" || n.Name == "false")
		default:
			constant = false
		}
		return constant
	})
	return constant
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
