package assist

import (
	"go/token"
	"slices"

	lex "github.com/tdewolff/parse/v2/css"

	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/syntax"
)

// Token is a piece of text to highlight.
type Token struct {
	Span
	Kind Kind
}

// Tokens returns the document's tokens in order. They go by syntax alone, so they never wait for the package to load.
func (d *Document) Tokens() []Token {
	h := &highlighter{d: d}
	switch {
	case d.isTemplate():
		h.nodes(d.outline().Nodes, true)
	case d.isAppSheet():
		h.css(syntax.Fragment{Text: d.File.Text}, false)
	}
	slices.SortStableFunc(h.tokens, func(a, b Token) int { return a.Pos - b.Pos })
	return h.tokens
}

type highlighter struct {
	d         *Document
	tokens    []Token
	variables []string // of the loops and slots around
}

func (h *highlighter) add(kind Kind, text syntax.Fragment) {
	if text.Text != "" {
		h.tokens = append(h.tokens, Token{spanOf(text), kind})
	}
}

func (h *highlighter) nodes(nodes []syntax.Node, sections bool) {
	for _, n := range nodes {
		switch n := n.(type) {
		case *syntax.Comment:
			h.tokens = append(h.tokens, Token{n.Span, Comment})
		case *syntax.Interpolation:
			h.add(Operator, syntax.Fragment{Pos: n.Pos, Text: "{{"})
			h.code(n.Code)
			end := spanOf(n.Code).End
			h.add(Operator, syntax.Fragment{Pos: end, Text: h.d.File.Text[end:n.End]})
		case *syntax.Element:
			h.element(n, sections)
		}
	}
}

func (h *highlighter) element(e *syntax.Element, isSection bool) {
	kind := Tag
	if syntax.IsComponent(e.Tag) {
		kind = Type
	}
	h.add(kind, syntax.Fragment{Pos: e.Pos + len("<"), Text: e.Tag})
	if end := h.d.outline().Tags[e].End; end.End > 0 {
		h.add(kind, syntax.Fragment{Pos: end.Pos + len("</"), Text: e.Tag})
	}
	outer := len(h.variables)
	h.declare(e)
	for _, attr := range e.Attrs {
		h.attr(attr)
	}
	switch {
	case isSection && e.Tag == "style" && len(e.Children) > 0:
		h.css(e.Raw(), false)
	case isSection && e.Tag == "import" && len(e.Children) > 0:
		h.code(e.Raw())
	default:
		h.nodes(e.Children, false)
	}
	h.variables = h.variables[:outer]
}

func (h *highlighter) declare(e *syntax.Element) {
	if attr := e.Directive("for"); attr != nil {
		if loop := parsed(h.d, expr.ParseLoop, attr.Value); loop != nil {
			h.variables = append(h.variables, loop.Value.Name, loop.Index.Name)
		}
	}
	if attr := e.Directive("slot"); attr != nil && attr.HasValue {
		if params := parsed(h.d, expr.ParseParams, attr.Value); params != nil {
			h.variables = append(h.variables, params.Whole.Name)
			for _, field := range params.Fields {
				h.variables = append(h.variables, field.Var.Name)
			}
		}
	}
}

func (h *highlighter) attr(attr *syntax.Attr) {
	name := syntax.Fragment{Pos: attr.Pos, Text: attr.Name}
	switch {
	case attr.Dynamic:
		h.add(Keyword, upTo(name, attr.Arg.Pos))
		h.code(attr.Arg)
	case attr.Directive == "on":
		h.add(Event, name)
	case attr.Directive == "" || attr.Directive == "bind":
		h.add(Property, name)
	default:
		h.add(Keyword, name)
	}
	switch valueKind(attr) {
	case inCode:
		h.code(attr.Value)
	case inInlineStyle:
		h.css(attr.Value, true)
	default:
		h.add(String, attr.Value)
	}
}

func (h *highlighter) code(code syntax.Fragment) {
	tokens := scanCode(code)
	for i, t := range tokens {
		selected := i > 0 && tokens[i-1].kind == token.PERIOD
		next := ""
		if i+1 < len(tokens) {
			next = tokens[i+1].Text
		}
		switch {
		case t.kind == token.COMMENT:
			h.add(Comment, t.Fragment)
		case t.isText():
			h.add(String, t.Fragment)
		case t.kind == token.IDENT || t.isName() && selected:
			h.add(h.nameKind(t.Text, selected, next), t.Fragment)
		case t.kind.IsKeyword():
			h.add(Keyword, t.Fragment)
		case t.kind.IsLiteral():
			h.add(Number, t.Fragment)
		case !t.opens() && !t.closes() && !slices.Contains([]string{".", ",", ";", ":"}, t.Text):
			h.add(Operator, t.Fragment)
		}
	}
}

func (h *highlighter) nameKind(name string, selected bool, next string) Kind {
	switch {
	case !selected && (name == "$event" || slices.Contains(h.variables, name)):
		return Variable
	case !selected && slices.Contains([]string{"true", "false", "nil", "in"}, name):
		return Keyword
	case !selected && next == "." && slices.Contains(expr.Implicit, name):
		return Package
	case next == "(":
		return Method
	}
	return Field
}

func (h *highlighter) css(text syntax.Fragment, inline bool) {
	for _, s := range scanCSS(text, inline) {
		for _, comment := range s.comments {
			h.add(Comment, comment.Fragment)
		}
		for i, t := range s.tokens {
			if kind, ok := cssKind(s, i); ok {
				h.add(kind, t.Fragment)
			}
		}
	}
}

func cssKind(s statement, i int) (kind Kind, ok bool) {
	switch s.tokens[i].kind {
	case lex.AtKeywordToken:
		return Keyword, true
	case lex.StringToken:
		return String, true
	case lex.NumberToken, lex.PercentageToken, lex.DimensionToken, lex.HashToken:
		return Number, true
	case lex.CustomPropertyNameToken:
		return Variable, true
	case lex.FunctionToken:
		return Function, true
	case lex.IdentToken:
	default:
		return 0, false
	}
	switch {
	case !s.isSelector() && i == 0:
		return Property, true
	case !s.isSelector():
		return Value, true
	case i > 0 && s.tokens[i-1].Text == ".":
		return Class, true
	case i > 0 && s.tokens[i-1].Text == ":":
		return Keyword, true
	}
	return Tag, true
}
