package expr

import (
	"go/scanner"
	"go/token"
	"strings"

	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/compiler/syntax"
)

// mark is a bracket, comma or colon, with the number of brackets around it.
type mark struct {
	token token.Token
	at    int // in the fragment
	depth int
}

// scan returns the marks in code that are inside no more than one bracket. It
// refuses deep nesting before go/parser spends time on it, and comments, which
// neither the generated code nor the formatted template could keep in place.
func scan(file *source.File, code syntax.Fragment) []mark {
	var (
		s     scanner.Scanner
		marks []mark
		depth int
	)
	unit := token.NewFileSet().AddFile("", -1, len(code.Text))
	s.Init(unit, []byte(code.Text), nil, scanner.ScanComments)
	for {
		pos, tok, literal := s.Scan()
		at := unit.Offset(pos)
		around := depth
		switch tok {
		case token.EOF:
			return marks
		case token.COMMENT:
			source.Fail(file.Errorf(code.Pos+at, "an expression cannot hold a comment").WithCure("use <!-- --> beside the element"))
		case token.ILLEGAL:
			if strings.HasPrefix(literal, "\uFEFF") {
				source.Fail(file.Errorf(code.Pos+at, "a stray byte-order mark").WithCure("remove it"))
			}
			continue
		case token.LPAREN, token.LBRACK, token.LBRACE:
			if depth++; depth > source.MaxDepth {
				failDepth(file, code.Pos+at)
			}
		case token.RPAREN, token.RBRACK, token.RBRACE:
			depth--
			around = depth
		case token.COMMA, token.COLON:
		default:
			continue
		}
		if around <= 1 {
			marks = append(marks, mark{tok, at, around})
		}
	}
}
