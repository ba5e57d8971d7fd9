package gogen

import (
	"errors"
	"go/ast"
	"go/token"
	"go/types"
	"reflect"
	"slices"

	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/source"
)

// These are the habits of JavaScript that only types can tell. Package transform finds the others.

// addOnce appends a fault unless there is one at its place. Some code is translated twice, as a v-model's is.
func addOnce(faults []error, fault error) []error {
	added, _ := errors.AsType[*source.Error](fault)
	isTwin := func(other error) bool {
		known, ok := errors.AsType[*source.Error](other)
		return ok && known.File == added.File && known.Line == added.Line && known.Column == added.Column
	}
	if slices.ContainsFunc(faults, isTwin) {
		return faults
	}
	return append(faults, fault)
}

// maxWarnings is how many are kept for one template.
const maxWarnings = 100

func (g *generator) warn(at int, cure, format string, args ...any) {
	if len(g.warnings) < maxWarnings {
		g.warnings = addOnce(g.warnings, g.file.Warnf(at, format, args...).WithCure(cure))
	}
}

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
		cure := "write string(" + x.Text + "), or int(" + x.Text + ") for the number"
		g.warn(x.Pos, cure, "%s is a %s, which shows as a number", x.Text, basic.Name())
	}
}

// warnOfOperation looks at an operation as it was written, and as it is translated.
func (g *generator) warnOfOperation(written, translated *ast.BinaryExpr) {
	switch {
	case written.Op == token.MUL && isLiteral(written.Y, token.INT) && g.written(ast.Unparen(written.Y)) == "100":
		quotient, ok := ast.Unparen(written.X).(*ast.BinaryExpr)
		isShare := ok && quotient.Op == token.QUO && !isLiteral(quotient.Y, token.INT)
		if isShare && kindOf(g.valueType(translated.X)) == reflect.Int {
			cure := "write " + g.written(quotient.X) + "*100/" + g.written(quotient.Y)
			g.warn(expr.Offset(quotient.OpPos), cure, "this division of integers drops its fraction before it is multiplied")
		}
	case expr.IsComparison(written.Op) && isLiteral(written.Y, token.CHAR):
		if t := g.valueType(translated.X); t == types.Typ[types.Int] || kindOf(t) == reflect.Float64 {
			const format = "%s is a character's number in Go, and %s is %s"
			at := expr.Offset(written.Y.Pos())
			g.warn(at, "remove the quotes", format, g.written(written.Y), g.written(written.X), g.describe(t))
		}
	}
}

func isLiteral(x ast.Expr, kind token.Token) bool {
	literal, ok := ast.Unparen(x).(*ast.BasicLit)
	return ok && literal.Kind == kind
}
