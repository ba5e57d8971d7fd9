package expr

import (
	"go/scanner"
	"go/token"

	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/compiler/syntax"
)

// maxChain is how many operators may follow each other with no comma or
// semicolon. So long a chain is far past the limit on nesting, and go/parser
// would take long to say so.
const maxChain = 10 * source.MaxDepth

// scan calls visit, if it is set, with each token of code and its offset in the
// file. It refuses deep nesting before go/parser spends time on it, and comments,
// which neither the generated code nor the formatted template could keep in place.
func scan(file *source.File, code syntax.Fragment, visit func(tok token.Token, at int)) {
	var (
		s            scanner.Scanner
		depth, chain int
	)
	unit := token.NewFileSet().AddFile("", -1, len(code.Text))
	s.Init(unit, []byte(code.Text), nil, scanner.ScanComments)
	for pos, tok, _ := s.Scan(); tok != token.EOF; pos, tok, _ = s.Scan() {
		at := code.Pos + unit.Offset(pos)
		switch tok {
		case token.COMMENT:
			source.Fail(file.Errorf(at, "an expression cannot hold a comment").WithCure("use <!-- --> beside the element"))
		case token.LPAREN, token.LBRACK, token.LBRACE:
			depth++
		case token.RPAREN, token.RBRACK, token.RBRACE:
			depth--
		case token.COMMA, token.SEMICOLON:
			chain = 0
		}
		if tok == token.ILLEGAL && code.Text[unit.Offset(pos)] == '$' {
			failDollar(file, syntax.Fragment{Pos: at, Text: code.Text[unit.Offset(pos):]})
		}
		if tok.IsOperator() || isQuestion(file, tok, at) {
			chain++
		}
		if depth > source.MaxDepth || chain > maxChain {
			failDepth(file, at)
		}
		if visit != nil {
			visit(tok, at)
		}
	}
}

func failDollar(file *source.File, rest syntax.Fragment) {
	name, cure := dollarCure(rest.Text)
	if name != "$event" { // that one is only out of place, which the parser says
		source.Fail(file.Errorf(rest.Pos, "there is no %s", name).WithCure(cure))
	}
}
