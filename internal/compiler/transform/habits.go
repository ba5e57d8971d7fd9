package transform

import (
	"go/ast"
	"go/constant"
	"go/token"
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/syntax"
)

// These are habits of JavaScript that are valid here too, with another meaning. Those that
// only types can tell are in package gogen.

// maxWarnings is how many are kept for one template.
const maxWarnings = 100

func (t *transformer) warn(at int, cure, format string, args ...any) {
	if t.warned[at] || len(t.warned) == maxWarnings {
		return
	}
	if t.warned == nil {
		t.warned = map[int]bool{}
	}
	t.warned[at] = true
	t.out.Warnings = append(t.out.Warnings, t.file.Warnf(at, format, args...).WithCure(cure))
}

var placeholder = regexp.MustCompile(`\$\{\s*[\pL_(][^{}]*\}`)

// warnOfHabits looks at all of some code.
func (t *transformer) warnOfHabits(code ast.Node) {
	ast.PreorderStack(code, nil, func(n ast.Node, around []ast.Node) bool {
		switch n := n.(type) {
		case *ast.BasicLit:
			t.warnOfPlaceholder(n)
		case *ast.BinaryExpr:
			t.warnOfTruncation(n)
			if n.Op == token.ADD && !takesRunes(around) {
				t.warnOfAddedRune(n.X)
				t.warnOfAddedRune(n.Y)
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

func (t *transformer) warnOfPlaceholder(literal *ast.BasicLit) {
	if literal.Value[0] != '`' {
		return
	}
	if found := placeholder.FindStringIndex(literal.Value); found != nil {
		written := literal.Value[found[0]:found[1]]
		value := strings.TrimSpace(written[len("${") : len(written)-len("}")])
		cure := "write fmt.Sprintf(`…%v…`, " + value + "); to show it as it is, use double quotes"
		t.warn(expr.Offset(literal.Pos())+found[0], cure, "Go does not fill in %s", written)
	}
}

func literalOf(x ast.Expr, kind token.Token) *ast.BasicLit {
	if literal, ok := ast.Unparen(x).(*ast.BasicLit); ok && literal.Kind == kind {
		return literal
	}
	return nil
}

func (t *transformer) warnOfTruncation(x *ast.BinaryExpr) {
	left, right := literalOf(x.X, token.INT), literalOf(x.Y, token.INT)
	if x.Op != token.QUO || left == nil || right == nil {
		return
	}
	a, errA := strconv.Atoi(left.Value)
	b, errB := strconv.Atoi(right.Value)
	if errA == nil && errB == nil && 0 < a && a < b {
		t.warn(expr.Offset(x.Pos()), "write "+left.Value+".0/"+right.Value, "%d/%d is 0, since Go divides integers", a, b)
	}
}

// warnOfAddedRune lets a letter or a digit pass, since 'a' + i is a way to count in Go.
func (t *transformer) warnOfAddedRune(operand ast.Expr) {
	if literal := literalOf(operand, token.CHAR); literal != nil {
		if r := runeOf(literal); !unicode.IsLetter(r) && !unicode.IsDigit(r) {
			t.warnOfRune(literal, true)
		}
	}
}

func runeOf(literal *ast.BasicLit) rune {
	number, _ := constant.Int64Val(constant.MakeFromLiteral(literal.Value, literal.Kind, 0))
	return rune(number)
}

func (t *transformer) warnOfRune(literal *ast.BasicLit, added bool) {
	r := runeOf(literal)
	text := strconv.Quote(string(r))
	if strconv.CanBackquote(string(r)) {
		text = "`" + string(r) + "`"
	}
	cure := "a Go string takes backquotes: " + text
	if added {
		cure = "to join text, write fmt.Sprint(…) + " + text
	}
	t.warn(expr.Offset(literal.Pos()), cure, "%s is the number %d in Go", literal.Value, r)
}

// warnOfShownRunes looks at a value that is shown as text. It may be nil.
func (t *transformer) warnOfShownRunes(shown *expr.Expr) {
	if shown != nil && shown.Kind == expr.Go {
		t.warnOfRunesIn(shown.Go, false)
	}
}

func (t *transformer) warnOfRunesIn(x ast.Expr, added bool) {
	if literal := literalOf(x, token.CHAR); literal != nil {
		t.warnOfRune(literal, added)
	} else if c, ok := expr.AsConditional(x); ok {
		t.warnOfRunesIn(c.Then, added)
		t.warnOfRunesIn(c.Else, added)
	} else if sum, ok := ast.Unparen(x).(*ast.BinaryExpr); ok && sum.Op == token.ADD {
		t.warnOfRunesIn(sum.X, true)
		t.warnOfRunesIn(sum.Y, true)
	}
}

// warnOfRepeatedKey finds @key.g.g. The keys of a listener are alternatives, until a "then" or a binding's name.
func (t *transformer) warnOfRepeatedKey(attr *syntax.Attr) {
	if attr.Dynamic || attr.Arg.Text != "key" {
		return
	}
	for i := 1; i < len(attr.Modifiers); i++ {
		key := attr.Modifiers[i]
		followsSequence := i > 1 && attr.Modifiers[i-2].Text == "then"
		startsSequence := i+1 < len(attr.Modifiers) && attr.Modifiers[i+1].Text == "then"
		if key.Text == attr.Modifiers[i-1].Text && !followsSequence && !startsSequence {
			cure := "for a sequence, write @key." + key.Text + ".then." + key.Text
			t.warn(key.Pos, cure, "%s runs on a single %s", attr.Name, key.Text)
		}
	}
}

// warnOfMissingColon finds a class or a key that is written as code, but is not bound.
func (t *transformer) warnOfMissingColon(from *syntax.Element, attr *syntax.Attr) {
	if attr.Directive != "" {
		return
	}
	value := strings.TrimSpace(attr.Value.Text)
	isCode := strings.HasPrefix(value, "{") || strings.HasPrefix(value, "[") || strings.Contains(value, " ? ")
	if attr.Name == "class" && isCode || attr.Name == "key" && from.Directive("for") != nil {
		t.warn(attr.Pos, "did you mean :"+attr.Name+"?", "this %s is plain text, and is not worked out", attr.Name)
	}
}
