package format

import (
	"go/scanner"
	"go/token"
	"strings"

	"github.com/blocktui/blocktui/internal/compiler/syntax"
)

// maskConditionals returns code with || for each ? and its :, since gofmt lays that operator
// out as they should be. Written holds what each || of the result stands for.
func maskConditionals(code string) (masked string, written []string) {
	var (
		out       strings.Builder
		done      int
		questions = []int{0} // for each open bracket, how many wait for a colon
	)
	mask := func(at int) {
		before := strings.TrimRight(code[done:at], syntax.Space)
		out.WriteString(before + " || ")
		if strings.Contains(code[done+len(before):at], "\n") {
			out.WriteString("\n") // Go breaks a line after an operator
		}
		written = append(written, code[at:at+1])
		done = at + 1
	}
	eachToken(code, func(tok token.Token, at int) {
		last := len(questions) - 1
		switch {
		case tok == token.ILLEGAL && code[at] == '?':
			questions[last]++
			mask(at)
		case tok == token.COLON && questions[last] > 0:
			questions[last]--
			mask(at)
		case tok == token.LOR:
			written = append(written, "||")
		case tok == token.LPAREN || tok == token.LBRACK || tok == token.LBRACE:
			questions = append(questions, 0)
		case tok == token.RPAREN || tok == token.RBRACK || tok == token.RBRACE:
			questions = questions[:max(last, 1)]
		}
	})
	return out.String() + code[done:], written
}

func unmaskConditionals(formatted string, written []string) string {
	var (
		out  strings.Builder
		done int
	)
	eachToken(formatted, func(tok token.Token, at int) {
		if tok == token.LOR {
			out.WriteString(formatted[done:at] + written[0])
			written, done = written[1:], at+len("||")
		}
	})
	return out.String() + formatted[done:]
}

func eachToken(code string, visit func(tok token.Token, at int)) {
	var s scanner.Scanner
	unit := token.NewFileSet().AddFile("", -1, len(code))
	s.Init(unit, []byte(code), nil, 0)
	for pos, tok, _ := s.Scan(); tok != token.EOF; pos, tok, _ = s.Scan() {
		visit(tok, unit.Offset(pos))
	}
}
