package format

import (
	"bytes"
	"go/ast"
	goformat "go/format"
	"go/parser"
	"go/scanner"
	"go/token"
	"strings"

	"github.com/blocktui/blocktui/internal/compiler/expr"
)

// listWidth is how long a list or a map may be and still go on one line.
const listWidth = 80

// binding returns an expression as gofmt writes it. Lines after the first are indented by tabs.
func binding(e *expr.Expr) string {
	if _, isName := e.Go.(*ast.Ident); isName {
		return e.Text
	}
	if e.Kind == expr.Go {
		return gofmt("package p\n\nvar _ = ", e.Text, "\n")
	}
	if e.Kind == expr.Choice {
		return binding(e.Items[0].Value) + " ? " + binding(e.Items[1].Value) + " : " + binding(e.Items[2].Value)
	}
	items := make([]string, len(e.Items))
	for i, item := range e.Items {
		items[i] = binding(item.Value)
		if e.Kind == expr.Map && item.KeyPos != item.Value.Pos {
			items[i] = expr.QuoteKey(item.Key) + ": " + items[i]
		}
	}
	open, end := e.Text[:1], e.Text[len(e.Text)-1:]
	if line := strings.Join(items, ", "); len(line) <= listWidth && !strings.Contains(line, "\n") {
		return open + line + end
	}
	return open + eachLine("\n"+strings.Join(items, ",\n")+",", func(line string) string { return "\t" + line }) + "\n" + end
}

func handler(h *expr.Handler) string {
	text := expr.RenameEvent(h.Text, "$event", expr.Event)
	if text != "" {
		text = gofmt("package p\n\nfunc _() {\n", text, "\n}\n")
	}
	if strings.Contains(h.Text, "$event") {
		text = expr.RenameEvent(text, expr.Event, "$event")
	}
	if h.Description != "" {
		text = strings.TrimSpace(text + " // " + h.Description)
	}
	return text
}

// gofmt formats code as the part of a file between head and tail. Code that was
// written on one line stays on one.
func gofmt(head, code, tail string) string {
	masked, marks := maskConditionals(code)
	text, found := strings.CutPrefix(unmaskConditionals(gofmtFile(head, masked, tail), marks), strings.TrimSpace(head))
	if !found {
		return eachLine(code, func(line string) string { return strings.TrimLeft(line, " \t") })
	}
	text = strings.TrimSuffix(text, tail)
	if strings.HasSuffix(head, "\n") {
		text = eachLine(text, func(line string) string { return strings.TrimPrefix(line, "\t") })
	}
	text = strings.TrimSpace(text)
	if strings.Contains(code, "\n") {
		return text
	}
	lines := strings.Split(text, "\n")
	for i := 1; i < len(lines); i++ {
		lines[i] = strings.TrimLeft(lines[i], "\t")
		if strings.HasSuffix(lines[i-1], "{") || strings.HasPrefix(lines[i], "}") {
			lines[i] = " " + lines[i]
		} else {
			lines[i] = "; " + lines[i]
		}
	}
	return strings.Join(lines, "")
}

// gofmtFile returns the whole file, or "" if gofmt cannot keep its meaning.
func gofmtFile(head, code, tail string) string {
	if formatted := gofmtChecked(head + code + tail); formatted != "" {
		return formatted
	}
	return expr.UnmaskKeywords(gofmtChecked(head+expr.MaskKeywords(code)+tail), head+code+tail)
}

// gofmtChecked guards against gofmt dropping brackets that count, as those of func()()[0].
func gofmtChecked(file string) string {
	formatted, err := goformat.Source([]byte(file))
	if err == nil && strings.Count(file, "(") != bytes.Count(formatted, []byte("(")) {
		_, err = parser.ParseFile(token.NewFileSet(), "", formatted, parser.SkipObjectResolution)
	}
	if err != nil {
		return ""
	}
	return string(formatted)
}

// eachLine changes every line of Go code but the first and those that start inside a raw string.
func eachLine(code string, change func(string) string) string {
	if !strings.Contains(code, "\n") {
		return code
	}
	var s scanner.Scanner
	unit := token.NewFileSet().AddFile("", -1, len(code))
	s.Init(unit, []byte(code), nil, 0)
	inString := map[int]bool{}
	for pos, tok, text := s.Scan(); tok != token.EOF; pos, tok, text = s.Scan() {
		if tok == token.STRING {
			for i := range strings.Count(text, "\n") {
				inString[unit.Line(pos)+i] = true
			}
		}
	}
	lines := strings.Split(code, "\n")
	for i := 1; i < len(lines); i++ {
		if lines[i] != "" && !inString[i] {
			lines[i] = change(lines[i])
		}
	}
	return strings.Join(lines, "\n")
}

// reindent moves code that spans lines to a depth in the template.
func reindent(code string, depth int) string {
	// An attribute's name and quote are not Go, and would upset the scan for strings.
	start := 0
	if !strings.HasPrefix(code, "{{") {
		start = strings.Index(code, "=") + len(`="`)
	}
	return code[:start] + eachLine(code[start:], func(line string) string {
		rest := strings.TrimLeft(line, "\t")
		return strings.Repeat(indent, depth+len(line)-len(rest)) + rest
	})
}
