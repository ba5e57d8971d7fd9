package gogen

import (
	"go/ast"
	"go/types"
	"reflect"

	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/habit"
)

// warnOfShownCharacter finds a character of a string that is shown, which gives its number.
func (g *generator) warnOfShownCharacter(x *expr.Expr, t types.Type) {
	basic, ok := t.(*types.Basic)
	if !ok || x.Kind != expr.Go {
		return
	}
	isCharacter := false
	switch written := ast.Unparen(x.Go).(type) {
	case *ast.Ident, *ast.SelectorExpr:
		isCharacter = basic.Name() == "rune"
	case *ast.IndexExpr:
		ofString := basic.Kind() == types.Byte && kindOf(g.valueType(g.translate(written.X))) == reflect.String
		isCharacter = basic.Name() == "rune" || ofString
	}
	if isCharacter {
		g.habits.ShownCharacter(x, basic.Name())
	}
}

// warnOfOperation looks at an operation as it was written. Left is its left side, translated.
func (g *generator) warnOfOperation(written *ast.BinaryExpr, left ast.Expr) {
	if habit.NeedsOperand(written) {
		t := g.valueType(left)
		g.habits.CheckOperation(written, habit.Operand{Type: g.describe(t), Kind: kindOf(t)})
	}
}
