package expr

import (
	"go/ast"
	"go/token"
	"strings"

	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/compiler/syntax"
)

// Go has no a ? b : c. So go/parser is given a | b | c, and each chain of operators is then
// grouped again. The result is a ? (b : c) in two binary expressions, which ast.Inspect can walk.
// A "mark" is the offset of such a ? or of its colon.

// question is the operator of the outer binary expression.
const question = token.ILLEGAL

// Conditional is If ? Then : Else.
type Conditional struct {
	If, Then, Else ast.Expr
	Question       token.Pos
}

// AsConditional returns the parts of x, if it is a conditional, in brackets or not.
func AsConditional(x ast.Expr) (Conditional, bool) {
	outer, ok := ast.Unparen(x).(*ast.BinaryExpr)
	if !ok || outer.Op != question {
		return Conditional{}, false
	}
	branches := outer.Y.(*ast.BinaryExpr)
	return Conditional{outer.X, branches.X, branches.Y, outer.OpPos}, true
}

// Statement returns the if statement that a conditional stands for when its value is not used.
func (c Conditional) Statement() *ast.IfStmt {
	run := func(x ast.Expr) *ast.BlockStmt {
		if name, ok := x.(*ast.Ident); ok && name.Name == "nil" {
			return &ast.BlockStmt{Lbrace: x.Pos(), Rbrace: x.End()}
		}
		return &ast.BlockStmt{Lbrace: x.Pos(), List: []ast.Stmt{&ast.ExprStmt{X: x}}, Rbrace: x.End()}
	}
	return &ast.IfStmt{If: c.If.Pos(), Cond: c.If, Body: run(c.Then), Else: run(c.Else)}
}

// IsComparison reports whether op gives a bool, whatever its operands are.
func IsComparison(op token.Token) bool { return op.Precedence() == token.EQL.Precedence() }

// conditionalMarks returns the offsets in the file of each ? in code, and of the : that belongs to it.
func conditionalMarks(file *source.File, code syntax.Fragment) (marks []int) {
	if !needsScan(code.Text) {
		return nil
	}
	type level struct{ questions []int } // those of one pair of brackets that have no colon yet
	levels := []level{{}}
	requireColons := func(l level) {
		if len(l.questions) > 0 {
			failQuestion(file, l.questions[0])
		}
	}
	scan(file, code, func(tok token.Token, at int) {
		inner := &levels[len(levels)-1]
		switch {
		case isQuestion(file, tok, at):
			inner.questions = append(inner.questions, at)
			marks = append(marks, at)
		case tok == token.COLON && len(inner.questions) > 0:
			inner.questions = inner.questions[:len(inner.questions)-1]
			marks = append(marks, at)
		case Opens(tok):
			levels = append(levels, level{})
		case Closes(tok) && len(levels) > 1:
			requireColons(*inner)
			levels = levels[:len(levels)-1]
		case tok == token.COMMA:
			requireColons(*inner)
		}
	})
	for _, l := range levels {
		requireColons(l)
	}
	return marks
}

func isQuestion(file *source.File, tok token.Token, at int) bool {
	return tok == token.ILLEGAL && file.Text[at] == '?'
}

func failQuestion(file *source.File, at int) {
	switch rest := file.Text[at:]; {
	case strings.HasPrefix(rest, "??"):
		source.Fail(file.Errorf(at, "Go has no ?? operator").WithCure("write a != nil ? a : b"))
	case strings.HasPrefix(rest, "?."):
		source.Fail(file.Errorf(at, "Go has no ?. operator").WithCure("write a != nil ? a.B : c, or guard it with v-if"))
	}
	source.Fail(file.Errorf(at, "this ? has no : after it").WithCure("write condition ? a : b"))
}

// maskMarks returns code as Go, with a | for each mark. A line that starts with one is joined to the line before.
func maskMarks(code syntax.Fragment, marks []int) string {
	masked := []byte(code.Text)
	for _, at := range marks {
		at -= code.Pos
		masked[at] = '|'
		for i := at - 1; i >= 0 && strings.IndexByte(syntax.Space, masked[i]) >= 0; i-- {
			masked[i] = ' '
		}
	}
	return string(masked)
}

// regroup turns the operators that stand for marks back into conditionals, throughout root.
func regroup(file *source.File, root ast.Node, marks []int) {
	pending := map[token.Pos]token.Token{}
	for _, at := range marks {
		pending[Pos(at)] = question
		if file.Text[at] == ':' {
			pending[Pos(at)] = token.COLON
		}
	}
	var visit func(n ast.Node) bool
	visit = func(n ast.Node) bool {
		top, ok := n.(*ast.BinaryExpr)
		if !ok {
			return true
		}
		c := chain{file: file}
		c.add(top, pending)
		for _, operand := range c.operands {
			ast.Inspect(operand, visit)
		}
		*top = *c.conditional().(*ast.BinaryExpr)
		if len(c.operators) > 0 {
			failMark(file, Offset(c.operators[0].at))
		}
		return false
	}
	ast.Inspect(root, visit)
	for _, at := range marks {
		if _, missed := pending[Pos(at)]; missed {
			failMark(file, at)
		}
	}
}

func failMark(file *source.File, at int) {
	source.Fail(file.Errorf(at, "bad expression: unexpected %c", file.Text[at]).WithCure(conditionalCure))
}

const conditionalCure = "each part of a ? b : c is a value; to choose between assignments, write if a { … } else { … }"
