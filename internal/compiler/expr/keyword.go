package expr

import (
	"go/ast"
	"go/token"
	"slices"
)

// A key of JSON data may be one of Go's keywords, as in item.type. Code that Go
// cannot parse is therefore tried again with such words disguised as names.

// usedKeywords are those that a template's Go has a use for. They are names only after a dot.
var usedKeywords = []token.Token{
	token.FUNC, token.MAP, token.CHAN, token.STRUCT, token.INTERFACE, token.IF, token.ELSE, token.RETURN,
}

// word is a name or a keyword.
type word struct {
	at     int
	text   string
	masked bool
}

func words(code string) (found []word) {
	var before token.Token
	for t := range Tokens(code) {
		if t.Kind == token.IDENT || t.Kind.IsKeyword() {
			mayBeKey := before == token.PERIOD || !slices.Contains(usedKeywords, t.Kind)
			found = append(found, word{t.At, t.Text, t.Kind.IsKeyword() && mayBeKey})
		}
		before = t.Kind
	}
	return found
}

// MaskKeywords returns code with a name of the same length for each keyword that may be a key.
func MaskKeywords(code string) string {
	out := []byte(code)
	for _, w := range words(code) {
		if w.masked {
			out[w.at] = '_'
		}
	}
	return string(out)
}

// UnmaskKeywords undoes [MaskKeywords] on code that has been formatted since.
func UnmaskKeywords(formatted, original string) string {
	out, written := []byte(formatted), words(original)
	for i, w := range words(formatted) {
		copy(out[w.at:], written[i].text)
	}
	return string(out)
}

// unmaskNames gives each name in root its spelling in code, which starts at an offset in the file.
func unmaskNames(root ast.Node, code string, offset int) {
	ast.Inspect(root, func(n ast.Node) bool {
		if name, ok := n.(*ast.Ident); ok {
			if at := Offset(name.Pos()) - offset; at >= 0 && at+len(name.Name) <= len(code) {
				name.Name = code[at : at+len(name.Name)]
			}
		}
		return true
	})
}
