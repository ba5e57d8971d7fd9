package habit

import (
	"go/ast"
	"go/token"
	"reflect"

	"github.com/blocktui/blocktui/internal/compiler/expr"
)

// ShownCharacter warns that x, which is shown as text, is a byte or a rune.
func (l *Log) ShownCharacter(x *expr.Expr, typeName string) {
	cure := "write string(" + x.Text + "), or int(" + x.Text + ") for the number"
	l.Warn(x.Pos, cure, "%s is a %s, which shows as a number", x.Text, typeName)
}

// Operand is what a back end knows of the type of an operation's left side.
type Operand struct {
	Type string // as an error shows it
	Kind reflect.Kind
}

// NeedsOperand reports whether the type of its left side decides if x is a habit.
func NeedsOperand(x *ast.BinaryExpr) bool { return percentageOf(x) != nil || comparesWithCharacter(x) }

// CheckOperation looks at an operation for which [NeedsOperand] holds.
func (l *Log) CheckOperation(x *ast.BinaryExpr, left Operand) {
	isInteger := left.Kind >= reflect.Int && left.Kind <= reflect.Uintptr
	isFloat := left.Kind == reflect.Float32 || left.Kind == reflect.Float64
	if quotient := percentageOf(x); quotient != nil && isInteger {
		cure := "write " + l.written(quotient.X) + "*100/" + l.written(quotient.Y)
		l.Warn(expr.Offset(quotient.OpPos), cure, "this division of integers drops its fraction before it is multiplied")
	}
	// Any other type of integer may well hold characters.
	if comparesWithCharacter(x) && (left.Type == "int" || isFloat) {
		const format = "%s is a character's number in Go, and %s is %s"
		l.Warn(expr.Offset(x.Y.Pos()), "remove the quotes", format, l.written(x.Y), l.written(x.X), left.Type)
	}
}

// percentageOf returns the a / b of a / b * 100, or nil.
func percentageOf(x *ast.BinaryExpr) *ast.BinaryExpr {
	factor := literalOf(x.Y, token.INT)
	if x.Op != token.MUL || factor == nil || factor.Value != "100" {
		return nil
	}
	quotient, ok := ast.Unparen(x.X).(*ast.BinaryExpr)
	if !ok || quotient.Op != token.QUO || literalOf(quotient.Y, token.INT) != nil {
		return nil
	}
	return quotient
}

func comparesWithCharacter(x *ast.BinaryExpr) bool {
	return expr.IsComparison(x.Op) && literalOf(x.Y, token.CHAR) != nil
}
