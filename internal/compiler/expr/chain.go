package expr

import (
	"go/ast"
	"go/token"

	"github.com/blocktui/blocktui/internal/compiler/source"
)

// chain is operands with an operator between each two, in the order written.
type chain struct {
	file      *source.File
	operands  []ast.Expr
	operators []operator
}

type operator struct {
	token token.Token
	at    token.Pos
}

func (c *chain) add(x ast.Expr, pending map[token.Pos]token.Token) {
	binary, ok := x.(*ast.BinaryExpr)
	if !ok {
		c.operands = append(c.operands, x)
		return
	}
	c.add(binary.X, pending)
	op := operator{binary.Op, binary.OpPos}
	if written, marked := pending[op.at]; marked && op.token == token.OR {
		op.token = written
		delete(pending, op.at)
	}
	c.operators = append(c.operators, op)
	c.add(binary.Y, pending)
}

func (c *chain) takeOperator() operator {
	op := c.operators[0]
	c.operators = c.operators[1:]
	return op
}

func (c *chain) sees(tok token.Token) bool {
	return len(c.operators) > 0 && c.operators[0].token == tok
}

// conditional binds more loosely than any of Go's operators, and groups from the right.
func (c *chain) conditional() ast.Expr {
	condition := c.binary(token.LowestPrec + 1)
	if !c.sees(question) {
		return condition
	}
	mark := c.takeOperator()
	then := c.conditional()
	if !c.sees(token.COLON) {
		failMark(c.file, Offset(mark.at))
	}
	colon := c.takeOperator()
	branches := &ast.BinaryExpr{X: then, OpPos: colon.at, Op: token.COLON, Y: c.conditional()}
	return &ast.BinaryExpr{X: condition, OpPos: mark.at, Op: question, Y: branches}
}

// binary takes operands for as long as their operators have at least some precedence.
func (c *chain) binary(least int) ast.Expr {
	left := c.operands[0]
	c.operands = c.operands[1:]
	for len(c.operators) > 0 && c.operators[0].token.Precedence() >= least {
		op := c.takeOperator()
		left = &ast.BinaryExpr{X: left, OpPos: op.at, Op: op.token, Y: c.binary(op.token.Precedence() + 1)}
	}
	return left
}
