package habit

import (
	"go/ast"
	"go/constant"
	"go/token"
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"github.com/blocktui/blocktui/internal/compiler/expr"
)

var placeholder = regexp.MustCompile(`\$\{\s*[\pL_(][^{}]*\}`)

// CheckCode looks at all of an expression or a handler.
func (l *Log) CheckCode(code ast.Node) {
	if !strings.ContainsAny(l.written(code), "`/'") { // each habit has one of these
		return
	}
	ast.PreorderStack(code, nil, func(n ast.Node, around []ast.Node) bool {
		switch n := n.(type) {
		case *ast.BasicLit:
			l.warnOfPlaceholder(n)
		case *ast.BinaryExpr:
			l.warnOfTruncation(n)
			if n.Op == token.ADD && !takesRunes(around) {
				l.warnOfAddedRune(n.X)
				l.warnOfAddedRune(n.Y)
			}
		}
		return true
	})
}

// takesRunes reports whether a sum lies in a call or an index, where a rune may well be meant as a number.
func takesRunes(around []ast.Node) bool {
	for _, n := range around {
		switch n.(type) {
		case *ast.CallExpr, *ast.IndexExpr:
			return true
		}
	}
	return false
}

func (l *Log) warnOfPlaceholder(literal *ast.BasicLit) {
	if literal.Value[0] != '`' {
		return
	}
	if found := placeholder.FindStringIndex(literal.Value); found != nil {
		written := literal.Value[found[0]:found[1]]
		value := strings.TrimSpace(written[len("${") : len(written)-len("}")])
		cure := "write fmt.Sprintf(`…%v…`, " + value + "); to show it as it is, use double quotes"
		l.Warn(expr.Offset(literal.Pos())+found[0], cure, "Go does not fill in %s", written)
	}
}

func literalOf(x ast.Expr, kind token.Token) *ast.BasicLit {
	if literal, ok := ast.Unparen(x).(*ast.BasicLit); ok && literal.Kind == kind {
		return literal
	}
	return nil
}

func (l *Log) warnOfTruncation(x *ast.BinaryExpr) {
	left, right := literalOf(x.X, token.INT), literalOf(x.Y, token.INT)
	if x.Op != token.QUO || left == nil || right == nil {
		return
	}
	a, errA := strconv.Atoi(left.Value)
	b, errB := strconv.Atoi(right.Value)
	if errA == nil && errB == nil && 0 < a && a < b {
		l.Warn(expr.Offset(x.Pos()), "write "+left.Value+".0/"+right.Value, "%d/%d is 0, since Go divides integers", a, b)
	}
}

// warnOfAddedRune lets a letter or a digit pass, since 'a' + i is a way to count in Go.
func (l *Log) warnOfAddedRune(operand ast.Expr) {
	if literal := literalOf(operand, token.CHAR); literal != nil {
		if r := runeOf(literal); !unicode.IsLetter(r) && !unicode.IsDigit(r) {
			l.warnOfRune(literal, true)
		}
	}
}

func runeOf(literal *ast.BasicLit) rune {
	number, _ := constant.Int64Val(constant.MakeFromLiteral(literal.Value, literal.Kind, 0))
	return rune(number)
}

func (l *Log) warnOfRune(literal *ast.BasicLit, added bool) {
	r := runeOf(literal)
	text := strconv.Quote(string(r))
	if strconv.CanBackquote(string(r)) {
		text = "`" + string(r) + "`"
	}
	cure := "a Go string takes backquotes: " + text
	if added {
		cure = "to join text, write fmt.Sprint(…) + " + text
	}
	l.Warn(expr.Offset(literal.Pos()), cure, "%s is the number %d in Go", literal.Value, r)
}

// CheckShown looks at a value that is shown as text. It may be nil.
func (l *Log) CheckShown(shown *expr.Expr) {
	if shown != nil && shown.Kind == expr.Go {
		l.warnOfRunesIn(shown.Go, false)
	}
}

func (l *Log) warnOfRunesIn(x ast.Expr, added bool) {
	if literal := literalOf(x, token.CHAR); literal != nil {
		l.warnOfRune(literal, added)
	} else if c, ok := expr.AsConditional(x); ok {
		l.warnOfRunesIn(c.Then, added)
		l.warnOfRunesIn(c.Else, added)
	} else if sum, ok := ast.Unparen(x).(*ast.BinaryExpr); ok && sum.Op == token.ADD {
		l.warnOfRunesIn(sum.X, true)
		l.warnOfRunesIn(sum.Y, true)
	}
}

func (l *Log) written(n ast.Node) string { return expr.Written(l.file, n) }
