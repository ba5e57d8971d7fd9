package expr

import (
	"errors"
	"go/ast"
	"go/parser"
	"go/scanner"
	"go/token"
	"slices"
	"strings"

	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/compiler/syntax"
)

// Parse reads a Go expression.
func Parse(file *source.File, code syntax.Fragment) *Expr {
	code = trim(code)
	e := &Expr{Pos: code.Pos, Text: code.Text}
	if code.Text == "" {
		source.Fail(file.Errorf(code.Pos, "an expression is missing"))
	}
	e.Go = parsePath(code)
	if e.Go == nil {
		e.Go = parseGo(file, code, 0, func(text string) (ast.Expr, error) {
			return parser.ParseExprFrom(fileSetAt(code.Pos), "", text, parser.SkipObjectResolution)
		})
		checkSyntax(file, e.Go)
	}
	return e
}

// parsePath returns a name or a.b.c, as most expressions are, for far less than go/parser takes to start.
// It returns nil for any other code.
func parsePath(code syntax.Fragment) (path ast.Expr) {
	if strings.Count(code.Text, ".") >= source.MaxDepth {
		return nil
	}
	at := code.Pos
	for word := range strings.SplitSeq(code.Text, ".") {
		if !token.IsIdentifier(word) {
			return nil
		}
		name := &ast.Ident{NamePos: Pos(at), Name: word}
		if path == nil {
			path = name
		} else {
			path = &ast.SelectorExpr{X: path, Sel: name}
		}
		at += len(word) + len(".")
	}
	return path
}

// parseGo returns what parse makes of code, before which it puts prefix bytes.
func parseGo[N ast.Node](file *source.File, code syntax.Fragment, prefix int, parse func(string) (N, error)) N {
	marks := conditionalMarks(file, code)
	if len(marks) == 0 {
		return parsePlain(file, code, code.Text, prefix, parse)
	}
	root := parsePlain(file, code, maskMarks(code, marks), prefix, parse)
	regroup(file, root, marks)
	return root
}

// parsePlain is parseGo for text, which is code without its conditionals.
func parsePlain[N ast.Node](file *source.File, code syntax.Fragment, text string, prefix int, parse func(string) (N, error)) N {
	root, err := parse(text)
	if err == nil {
		return root
	}
	root, maskedErr := parse(MaskKeywords(text))
	if maskedErr != nil {
		// The reading that gets further is the one that was meant.
		at, _ := firstFault(err)
		if maskedAt, _ := firstFault(maskedErr); maskedAt > at {
			err = maskedErr
		}
		failGo(file, code, prefix, err)
	}
	unmaskNames(root, code.Text, code.Pos)
	return root
}

// fileSetAt returns a set whose next file starts at the position of offset, so
// that the syntax parsed into it carries the template's own positions.
func fileSetAt(offset int) *token.FileSet {
	set := token.NewFileSet()
	set.AddFile("", int(Pos(offset))-1, 0)
	return set
}

func trim(code syntax.Fragment) syntax.Fragment {
	text := strings.TrimLeft(code.Text, syntax.Space)
	return syntax.Fragment{Pos: code.Pos + len(code.Text) - len(text), Text: strings.TrimRight(text, syntax.Space)}
}

func slice(code syntax.Fragment, from, to int) syntax.Fragment {
	return trim(syntax.Fragment{Pos: code.Pos + from, Text: code.Text[from:to]})
}

func firstFault(err error) (at int, cause string) {
	if list, ok := errors.AsType[scanner.ErrorList](err); ok {
		return list[0].Pos.Offset, list[0].Msg
	}
	return 0, err.Error()
}

// failGo reports the first of go/parser's errors in code, which had prefix bytes put before it.
func failGo(file *source.File, code syntax.Fragment, prefix int, err error) {
	at, cause := firstFault(err)
	at = max(at-prefix, 0)
	if at >= len(code.Text) {
		at, cause = len(code.Text), "it ends too soon"
	}
	cause = strings.Replace(cause, "expected 'EOF', found", "unexpected", 1)
	if at < len(code.Text) {
		cause = strings.Replace(cause, "'|'", "'"+code.Text[at:at+1]+"'", 1) // it may stand for a part of a conditional
	}
	source.Fail(file.Errorf(code.Pos+at, "bad expression: %s", cause).WithCure(goCure(code.Text, at)))
}

// goCure recognises the habits of JavaScript and HTML.
func goCure(code string, at int) string {
	holdsAny := func(parts ...string) bool {
		return slices.ContainsFunc(parts, func(part string) bool { return strings.Contains(code, part) })
	}
	switch rest := code[at:]; {
	case strings.HasPrefix(rest, "'"):
		return StringCure
	case strings.HasPrefix(rest, "$event"):
		return "only a handler has $event"
	case holdsAny("===", "!=="):
		return "Go compares with == and !="
	case strings.Contains(code, "=>"):
		return "write a statement, or func(e Type) { … }"
	case holdsAny("&amp;", "&lt;", "&gt;", "&quot;"):
		return "an expression takes no entities; write the character itself"
	case strings.HasPrefix(code, "{{"):
		return "a directive's value is an expression already; remove the {{ }}"
	case strings.Contains(code, "?"):
		return conditionalCure
	case strings.HasPrefix(rest, "="):
		return "did you mean ==?"
	case strings.HasPrefix(code, "{") || strings.HasPrefix(code, "["):
		return "{name: value} and [a, b] stand alone in a binding"
	}
	return ""
}

// checkSyntax refuses what neither back end serves, and syntax so deep that a
// back end could not walk it.
func checkSyntax(file *source.File, root ast.Node) {
	depth := 0
	ast.Inspect(root, func(n ast.Node) bool {
		if n == nil {
			depth--
			return true
		}
		depth++
		if depth > source.MaxDepth+1 {
			failDepth(file, Offset(n.Pos()))
		}
		switch n.(type) {
		case *ast.ExprStmt, *ast.AssignStmt, *ast.IncDecStmt, *ast.IfStmt, *ast.BlockStmt, *ast.ReturnStmt, *ast.EmptyStmt:
		case ast.Stmt:
			source.Fail(file.Errorf(Offset(n.Pos()), "a template takes only calls, assignments, if and return").
				WithCure("move this statement into a method"))
		}
		return true
	})
}

func failDepth(file *source.File, at int) {
	source.Fail(file.Errorf(at, "the expression nests deeper than the limit of 1,000 levels"))
}
