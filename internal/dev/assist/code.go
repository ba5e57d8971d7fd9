package assist

import (
	"cmp"
	"go/token"
	"slices"
	"strings"

	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/syntax"
)

// goToken is a token of code that need not parse.
type goToken struct {
	syntax.Fragment
	kind token.Token
}

func (t goToken) isName() bool { return t.kind == token.IDENT || t.kind.IsKeyword() }
func (t goToken) isText() bool { return t.kind == token.STRING || t.kind == token.CHAR }
func (t goToken) opens() bool  { return expr.Opens(t.kind) }
func (t goToken) closes() bool { return expr.Closes(t.kind) }

// unfinished reports whether the token would go on past its end: a comment, or a string with no closing quote.
func (t goToken) unfinished() bool {
	if t.isText() {
		return len(t.Text) == 1 || t.Text[0] != t.Text[len(t.Text)-1]
	}
	return t.kind == token.COMMENT && !strings.HasSuffix(t.Text, "*/")
}

func scanCode(code syntax.Fragment) (tokens []goToken) {
	// With its dollar gone, $event is a name to Go too.
	for t := range expr.Tokens(strings.ReplaceAll(code.Text, "$", "_")) {
		if t.Kind == token.SEMICOLON && t.Text == "\n" {
			continue
		}
		end := min(t.At+len(cmp.Or(t.Text, t.Kind.String())), len(code.Text))
		tokens = append(tokens, goToken{syntax.Fragment{Pos: code.Pos + t.At, Text: code.Text[t.At:end]}, t.Kind})
	}
	return tokens
}

// operandStart returns the index at which the operand that ends the tokens begins, as a in a.b(c)[d].
func operandStart(tokens []goToken) int {
	i := len(tokens)
	for i > 0 {
		switch last := tokens[i-1]; {
		case last.closes():
			i = openerOf(tokens[:i])
			if i > 1 && tokens[i-1].kind == token.PERIOD { // a type assertion
				i--
			}
		case last.isName() && i > 1 && tokens[i-2].kind == token.PERIOD:
			i -= 2
		case last.kind == token.IDENT || last.isText():
			return i - 1
		default:
			return i
		}
	}
	return i
}

// openerOf returns the index of the bracket that the last token closes.
func openerOf(tokens []goToken) int {
	depth := 0
	for i, t := range slices.Backward(tokens) {
		if t.closes() {
			depth++
		} else if t.opens() {
			depth--
		}
		if depth == 0 {
			return i
		}
	}
	return 0
}

// openBrackets returns the indexes of the brackets that are not yet closed, outermost first.
func openBrackets(tokens []goToken) (open []int) {
	for i, t := range tokens {
		if t.opens() {
			open = append(open, i)
		} else if t.closes() && len(open) > 0 {
			open = open[:len(open)-1]
		}
	}
	return open
}

// expectsKey reports whether the name of a {name: value} comes after the tokens.
func expectsKey(tokens []goToken) bool {
	open := openBrackets(tokens)
	if len(open) == 0 {
		return false
	}
	brace, last := open[len(open)-1], tokens[len(tokens)-1]
	isComposite := brace > 0 && (tokens[brace-1].isName() || tokens[brace-1].closes())
	return tokens[brace].Text == "{" && !isComposite && (last.Text == "{" || last.Text == ",")
}

// between returns the text from the first of some tokens to the last.
func (d *Document) between(tokens []goToken) syntax.Fragment {
	if len(tokens) == 0 {
		return syntax.Fragment{}
	}
	start := tokens[0].Pos
	return syntax.Fragment{Pos: start, Text: d.File.Text[start:spanOf(tokens[len(tokens)-1].Fragment).End]}
}
