package eval

import (
	"go/ast"
	"reflect"

	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/habit"
)

// WarnOfShownCharacter looks at the value of x, which is shown as text.
// It finds only a byte of a string, since reflection cannot tell a rune from an int32.
func (e Env) WarnOfShownCharacter(x *expr.Expr, value any) {
	if _, isByte := value.(byte); !isByte || e.Habits == nil {
		return
	}
	if index, ok := ast.Unparen(x.Go).(*ast.IndexExpr); ok {
		if of, known := e.guess(index.X); known && of.Kind() == reflect.String {
			e.Habits.ShownCharacter(x, "byte")
		}
	}
}

func (e Env) warnOfOperation(x *ast.BinaryExpr, left Value) {
	if e.Habits == nil || !habit.NeedsOperand(x) {
		return
	}
	left = left.concrete()
	if left.IsValid() {
		e.Habits.CheckOperation(x, habit.Operand{Type: left.describe(), Kind: left.Kind()})
	}
}
