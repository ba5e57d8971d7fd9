package expr

import (
	"go/ast"
	"go/token"
	"strings"
)

// Module is the import path of blocktui.
const Module = "github.com/blocktui/blocktui"

// IsRef reports whether the named type is one that unwraps itself in a template.
func IsRef(pkgPath, name string) bool {
	return IsPlainRef(pkgPath, name) || isFromTui(pkgPath, name, "Computed")
}

// IsPlainRef reports whether the named type is tui.Ref.
func IsPlainRef(pkgPath, name string) bool { return isFromTui(pkgPath, name, "Ref") }

// IsListRef reports whether the named type is tui.ListRef.
func IsListRef(pkgPath, name string) bool { return isFromTui(pkgPath, name, "ListRef") }

func isFromTui(pkgPath, name, wanted string) bool {
	name, _, _ = strings.Cut(name, "[")
	return name == wanted && pkgPath == Module+"/tui"
}

// KeySide returns the operand of x that differs from row to row, if x is == or != and
// its other operand is the same for all rows. Otherwise, and for a nil loop, it returns nil.
func (l *Loop) KeySide(x *ast.BinaryExpr) ast.Expr {
	if l == nil || x.Op != token.EQL && x.Op != token.NEQ {
		return nil
	}
	switch left, right := l.isUsedIn(x.X), l.isUsedIn(x.Y); {
	case left && !right:
		return x.X
	case right && !left:
		return x.Y
	}
	return nil
}

func (l *Loop) isUsedIn(x ast.Expr) (used bool) {
	Names(x, func(name *ast.Ident) { used = used || name.Name == l.Value.Name || name.Name == l.Index.Name })
	return used
}
