package expr

import (
	"go/scanner"
	"go/token"
	"iter"
	"strings"

	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/compiler/syntax"
)

// Token is one of Go's tokens.
type Token struct {
	Kind token.Token
	At   int    // its offset in the code
	Text string // as go/scanner gives it: empty for an operator
}

// Tokens returns the tokens and comments of code that need not parse.
func Tokens(code string) iter.Seq[Token] {
	return func(yield func(Token) bool) {
		var s scanner.Scanner
		unit := token.NewFileSet().AddFile("", -1, len(code))
		s.Init(unit, []byte(code), nil, scanner.ScanComments)
		for {
			pos, kind, text := s.Scan()
			if kind == token.EOF || !yield(Token{kind, unit.Offset(pos), text}) {
				return
			}
		}
	}
}

// Opens reports whether a token is (, [ or {.
func Opens(tok token.Token) bool {
	return tok == token.LPAREN || tok == token.LBRACK || tok == token.LBRACE
}

// Closes reports whether a token is ), ] or }.
func Closes(tok token.Token) bool {
	return tok == token.RPAREN || tok == token.RBRACK || tok == token.RBRACE
}

// maxChain is how many operators may follow each other with no comma or
// semicolon. So long a chain is far past the limit on nesting, and go/parser
// would take long to say so.
const maxChain = 10 * source.MaxDepth

// needsScan reports whether code may hold a conditional, or anything that scan refuses.
func needsScan(code string) bool {
	return len(code) > source.MaxDepth || strings.ContainsAny(code, "?$/")
}

// scan calls visit with each token of code and its offset in the file.
// It refuses deep nesting before go/parser spends time on it, and comments,
// which neither the generated code nor the formatted template could keep in place.
func scan(file *source.File, code syntax.Fragment, visit func(tok token.Token, at int)) {
	var depth, chain int
	for t := range Tokens(code.Text) {
		at := code.Pos + t.At
		switch {
		case t.Kind == token.COMMENT:
			source.Fail(file.Errorf(at, "an expression cannot hold a comment").WithCure("use <!-- --> beside the element"))
		case t.Kind == token.ILLEGAL && code.Text[t.At] == '$':
			failDollar(file, syntax.Fragment{Pos: at, Text: code.Text[t.At:]})
		case Opens(t.Kind):
			depth++
		case Closes(t.Kind):
			depth--
		case t.Kind == token.COMMA || t.Kind == token.SEMICOLON:
			chain = 0
		}
		if t.Kind.IsOperator() || isQuestion(file, t.Kind, at) {
			chain++
		}
		if depth > source.MaxDepth || chain > maxChain {
			failDepth(file, at)
		}
		visit(t.Kind, at)
	}
}

func failDollar(file *source.File, rest syntax.Fragment) {
	name, cure := dollarCure(rest.Text)
	if name != "$event" { // that one is only out of place, which the parser says
		source.Fail(file.Errorf(rest.Pos, "there is no %s", name).WithCure(cure))
	}
}
