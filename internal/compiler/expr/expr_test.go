package expr_test

import (
	"go/ast"
	"go/types"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/compiler/syntax"
	"github.com/blocktui/blocktui/internal/testkit/compilertest"
)

func whole(file *source.File) syntax.Fragment { return syntax.Fragment{Text: file.Text} }

func shape(e *expr.Expr) string {
	var items []string
	for _, item := range e.Items {
		items = append(items, item.Key+"="+shape(item.Value))
	}
	inside := "(" + strings.Join(items, " ") + ")"
	return [...]string{e.Text, "list" + inside, "map" + inside, "choice" + inside}[e.Kind]
}

// grouping shows every operation in brackets.
func grouping(x ast.Expr) string {
	if c, ok := expr.AsConditional(x); ok {
		return "(" + grouping(c.If) + " ? " + grouping(c.Then) + " : " + grouping(c.Else) + ")"
	}
	switch x := x.(type) {
	case *ast.BinaryExpr:
		return "(" + grouping(x.X) + x.Op.String() + grouping(x.Y) + ")"
	case *ast.SliceExpr:
		return grouping(x.X) + "[" + grouping(x.Low) + ":" + grouping(x.High) + "]"
	}
	return types.ExprString(x)
}

func TestAConditionalBindsLoosestAndGroupsFromTheRight(t *testing.T) {
	for code, want := range map[string]string{
		"a || b == 1 ? c + d*e : f | g": "((a||(b==1)) ? (c+(d*e)) : (f|g))",
		"a?b:c?d:e":                     "(a ? b : (c ? d : e))",
		"a ? b ? c : d : e":             "(a ? (b ? c : d) : e)",
		"(a ? 1 : 2) * -b - c - d":      "((((a ? 1 : 2)*-b)-c)-d)",
		"s[a ? 1 : 2 : 3]":              "s[(a ? 1 : 2):3]",
		"a\n  ? `?:`\n  : b.type":       "(a ? `?:` : b.type)",
		"a?.5:-1":                       "(a ? .5 : -1)",
	} {
		file := compilertest.File(t, code)
		if got := grouping(expr.ParseBinding(file, whole(file)).Go); got != want {
			t.Errorf("%s: got %s, want %s", code, got, want)
		}
	}
}

func TestListsAndMapsAreToldFromGo(t *testing.T) {
	for code, want := range map[string]string{
		"[]":                              "list()",
		"[a, f(b, c), ]":                  "list(=a =f(b, c))",
		"{a: b ? c : d, e: f}":            "map(a=b ? c : d e=f)",
		"a ? [b] : c ? d : {e: f}":        "choice(=a =list(=b) =choice(=c =d =map(e=f)))",
		"[a ? {b: c} : d, e]":             "list(=choice(=a =map(b=c) =d) =e)",
		"[]int{1}":                        "[]int{1}",
		"[2]int{1, 2}[0]":                 "[2]int{1, 2}[0]",
		"{a-b: c[1:], 'd e': [f], g}":     "map(a-b=c[1:] d e=list(=f) g=g)",
		"{\n\"a\": T{B: 1},\n--x: `,`\n}": "map(a=T{B: 1} --x=`,`)",
	} {
		file := compilertest.File(t, code)
		if got := shape(expr.ParseBinding(file, whole(file))); got != want {
			t.Errorf("%s: got %s, want %s", code, got, want)
		}
	}
}

func TestAHandlerKeepsItsPositionsAndDescription(t *testing.T) {
	file := compilertest.File(t, `  a = "$event//"; f($event) // Save it`)
	h := expr.ParseHandler(file, whole(file))
	argument := h.Body.List[1].(*ast.ExprStmt).X.(*ast.CallExpr).Args[0].(*ast.Ident)
	literal := h.Body.List[0].(*ast.AssignStmt).Rhs[0].(*ast.BasicLit)
	isEvent := argument.Name == expr.Event && expr.Offset(argument.Pos()) == 20
	if h.Description != "Save it" || h.Func != nil || literal.Value != `"$event//"` || !isEvent {
		t.Errorf("got %+v, %+v and %+v", h, literal, argument)
	}
}

func TestBadExpressions(t *testing.T) {
	for marked, want := range map[string]string{
		"a +‸":           "it ends too soon",
		"a.type + b ‸c":  "unexpected c",
		"a ‸type":        "unexpected 'type'",
		"‸$event.Key":    "only a handler has $event",
		"a ‸b":           "unexpected b",
		"a ‸? b":         "this ? has no : after it",
		"f(a ‸? b, c)":   "this ? has no : after it",
		"a ‸?? b":        "Go has no ?? operator",
		"a‸?.b":          "Go has no ?. operator",
		"a ? b :‸":       "it ends too soon",
		"a ? b ‸= 1 : c": "write if a",
		"‸$emit(`a`)":    "there is no $emit (an event is a func field",
		"a + ‸$refs.b":   "there is no $refs",
		strings.Repeat("a?[b,c]:", 1000) + "a‸?b:c": "limit of 1,000 levels",
		"a ==‸= b":                          "Go compares with ==",
		"a ‸= b":                            "did you mean ==?",
		"a == ‸'bc'":                        "backquotes",
		"a &amp‸;&amp; b":                   "takes no entities",
		"‸{{ a }}":                          "remove the {{ }}",
		"a ‸/* b */":                        "cannot hold a comment",
		"[a, ‸, b]":                         "an expression is missing",
		"{‸1 + 2}":                          "needs a name",
		strings.Repeat("(", 1000) + "‸(a":   "limit of 1,000 levels",
		strings.Repeat("!", 10_000) + "‸!a": "limit of 1,000 levels",
		"‸a" + strings.Repeat("+a", 1100):   "limit of 1,000 levels",
	} {
		file := compilertest.File(t, compilertest.Unmarked(marked))
		compilertest.Fault(t, marked, source.Catch(func() { expr.ParseBinding(file, whole(file)) }), want)
	}
}

func TestImports(t *testing.T) {
	for _, code := range []string{"\"os\"\n x \"a/b\" // why", "import \"os\"\nimport x \"a/b\"", "import (\n\"os\"\nx \"a/b\"\n)"} {
		file := compilertest.File(t, code)
		got := expr.ParseImports(file, whole(file))
		if len(got) != 2 || got[0].Path != "os" || got[1].Name != "x" || got[1].Pos != strings.Index(code, "x") {
			t.Errorf("%s: got %v", code, got)
		}
	}
	for marked, want := range map[string]string{
		"‸\"./...\"":                "is not an import path",
		"‸. \"os\"":                 "cannot import a package as .",
		"import \"os\"\n‸var a = 1": "holds only imports",
	} {
		file := compilertest.File(t, compilertest.Unmarked(marked))
		compilertest.Fault(t, marked, source.Catch(func() { expr.ParseImports(file, whole(file)) }), want)
	}
}

func FuzzParsers(f *testing.F) {
	for _, seed := range []string{
		"{a: [b, 1.5], 'c': d.e(f...)}", "(a, b) in c[1:]", "if a { b = $event } // c", "x \"os\"", "func(a int) { return }",
		"a ? [b] : c[d?1:2:3]",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		file, err := source.Decode("t.tui", []byte(text))
		if err != nil {
			return
		}
		// Each may fail, but only through Fail.
		code := whole(file)
		_ = source.Catch(func() { expr.ParseHandler(file, code) })
		_ = source.Catch(func() { expr.ParseLoop(file, code) })
		_ = source.Catch(func() { expr.ParseParams(file, code) })
		_ = source.Catch(func() { expr.ParseImports(file, code) })
		_ = source.Catch(func() {
			if e := expr.ParseBinding(file, code); !strings.HasPrefix(file.Text[e.Pos:], e.Text) {
				t.Errorf("%q is not at %d", e.Text, e.Pos)
			}
		})
	})
}
