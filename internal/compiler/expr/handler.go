package expr

import (
	"go/ast"
	"go/parser"
	"go/token"
	"strings"

	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/compiler/syntax"
)

// Event is what $event is called in a handler's Go syntax. It has the same
// length, so that positions hold.
const Event = "_event"

// Handler is the value of an @event.
type Handler struct {
	Pos  int
	Text string
	// Func is set if the value names or makes a function, which then gets the event.
	Func ast.Expr
	// Body holds the statements to run; if Func is set, just that.
	Body *ast.BlockStmt
	// Description is the // comment at its end, which tells users what a key does.
	Description string
}

// Emits reports whether a call is of a name such as OnClose. As a statement, it
// does nothing while the name is nil, since a parent need not listen for an event.
func Emits(call *ast.CallExpr) bool {
	name, ok := call.Fun.(*ast.Ident)
	if !ok {
		return false
	}
	event, ok := strings.CutPrefix(name.Name, "On")
	return ok && token.IsExported(event)
}

// HandlerPrefix and HandlerSuffix make a handler's statements a Go file.
const (
	HandlerPrefix = "package p;func _(){"
	HandlerSuffix = "\n}"
)

// ParseHandler reads a function or a list of statements, which may be empty.
func ParseHandler(file *source.File, code syntax.Fragment) *Handler {
	code, description := cutComment(trim(code))
	h := &Handler{Pos: code.Pos, Text: code.Text, Description: description}
	code.Text = RenameEvent(code.Text, "$event", Event)
	h.Body = parseStatements(file, code)
	if len(h.Body.List) == 1 {
		if only, ok := h.Body.List[0].(*ast.ExprStmt); ok {
			if _, literal := only.X.(*ast.FuncLit); literal || Assignable(only.X) {
				h.Func = only.X
			}
		}
	}
	return h
}

func parseStatements(file *source.File, code syntax.Fragment) *ast.BlockStmt {
	if path := parsePath(code); path != nil {
		return &ast.BlockStmt{Lbrace: path.Pos(), List: []ast.Stmt{&ast.ExprStmt{X: path}}, Rbrace: path.End()}
	}
	parsed := parseGo(file, code, len(HandlerPrefix), func(text string) (*ast.File, error) {
		files := fileSetAt(code.Pos - len(HandlerPrefix))
		return parser.ParseFile(files, "", HandlerPrefix+text+HandlerSuffix, parser.SkipObjectResolution)
	})
	body := parsed.Decls[0].(*ast.FuncDecl).Body
	if len(parsed.Decls) > 1 {
		source.Fail(file.Errorf(Offset(body.Rbrace), "bad expression: unexpected '}'"))
	}
	checkSyntax(file, body)
	return body
}

// cutComment takes a // comment off the last line of code.
func cutComment(code syntax.Fragment) (rest syntax.Fragment, comment string) {
	if !strings.Contains(code.Text, "//") {
		return code, ""
	}
	for t := range Tokens(code.Text) {
		if t.Kind == token.COMMENT && strings.HasPrefix(t.Text, "//") && t.At+len(t.Text) == len(code.Text) {
			return slice(code, 0, t.At), strings.TrimSpace(t.Text[len("//"):])
		}
	}
	return code, ""
}

// RenameEvent replaces from by to, which is as long, wherever it is a whole
// word outside the literals of code.
func RenameEvent(code, from, to string) string {
	if !strings.Contains(code, from) {
		return code
	}
	out := []byte(code)
	inWord := func(i int) bool {
		if i < 0 || i >= len(code) {
			return false
		}
		c := code[i]
		return c == '_' || c >= 0x80 || c >= '0' && c <= '9' || c|0x20 >= 'a' && c|0x20 <= 'z'
	}
	var quote byte
	for i := 0; i < len(code); i++ {
		switch c := code[i]; {
		case quote != 0 && c == quote:
			quote = 0
		case quote != 0 && quote != '`' && c == '\\':
			i++
		case quote != 0:
		case c == '"' || c == '\'' || c == '`':
			quote = c
		case code[i:min(i+len(from), len(code))] == from && !inWord(i-1) && !inWord(i+len(from)):
			copy(out[i:], to)
		}
	}
	return string(out)
}
