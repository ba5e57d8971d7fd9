package style

import (
	"sort"

	"github.com/blocktui/blocktui/internal/frame/style/css"
	"github.com/blocktui/blocktui/internal/frame/style/media"
	"github.com/blocktui/blocktui/internal/frame/style/selector"
)

// Error is a fault in a style, with its place, cause and likely cure.
type Error = css.Error

// Sheet is a parsed stylesheet. It never changes, so apps on any goroutine may share it.
type Sheet struct {
	source    string
	rules     []rule
	keyframes []*keyframes
	// Layers and conditions are known by their number, from 1. Number 0 is none.
	layers     []layer
	conditions []condition
}

type rule struct {
	selectors    []selector.Selector
	declarations []declaration
	enclosure
}

// enclosure is the innermost @layer and @media around something.
type enclosure struct{ layer, condition int }

type layer struct {
	outer int
	name  string // empty if anonymous
}

type condition struct {
	outer int
	query media.Query
}

// Parse reads a stylesheet. The error, if any, is an Errors.
func Parse(source string) (*Sheet, error) {
	source, err := css.Decode(source)
	if err != nil {
		return nil, Errors{err}
	}
	p := sheetParser{scanner: css.NewScanner(source), sheet: &Sheet{source: source}, layers: map[layer]int{}}
	p.rules(block{})
	if len(p.errors) > 0 {
		sort.SliceStable(p.errors, func(i, j int) bool { return p.errors[i].Offset < p.errors[j].Offset })
		return nil, p.errors.locate(source)
	}
	return p.sheet, nil
}

type sheetParser struct {
	scanner  *css.Scanner
	sheet    *Sheet
	layers   map[layer]int
	errors   Errors
	repeated int // see maxRepeated
	stopped  bool
	// misread says that a fault may have swallowed a brace, so that braces which do not pair are no news.
	misread bool
}

// block is the inside of a pair of braces or, at depth 0, the whole source.
type block struct {
	enclosure
	open  css.Token
	depth int
	rule  *styleRule // the innermost around it, or nil
}

func (b block) inner(open css.Token) block {
	b.open = open
	b.depth++
	return b
}

func (p *sheetParser) fail(err *Error) {
	if err != nil && !p.stopped {
		p.errors = append(p.errors, err)
		p.stopped = len(p.errors) == maxErrors
	}
}

// statements calls read for each statement up to the end of a block. If one ends in "{", read must read that block too.
func (p *sheetParser) statements(in block, read func(tokens []css.Token, end css.Token)) {
	if in.depth > css.MaxDepth {
		p.fail(in.open.Errorf("blocks are nested deeper than the limit of 1,000 levels"))
		p.stopped = true
	}
	for !p.stopped {
		tokens, end, err := p.scanner.Statement()
		switch {
		case err != nil:
			p.fail(err)
			p.misread = true
			end = p.scanner.SkipStatement()
			p.skipBlock(in, end)
		case len(tokens) > 0:
			read(tokens, end)
		case end.Is("{"):
			p.fail(end.Unexpected())
			p.skipBlock(in, end)
		}
		if p.ends(in, end) {
			return
		}
	}
}

// ends reports whether the end of a statement is also that of the block.
func (p *sheetParser) ends(in block, end css.Token) bool {
	switch {
	case p.misread:
	case end.Kind == css.End && in.depth > 0:
		p.fail(in.open.Errorf("this block is not closed").Hint("add }"))
		p.misread = true
	case end.Is("}") && in.depth == 0:
		p.fail(end.Unexpected())
	}
	return end.Kind == css.End || end.Is("}") && in.depth > 0
}

// skipBlock passes over the block, if any, that a faulty statement opens.
func (p *sheetParser) skipBlock(in block, end css.Token) {
	if end.Is("{") {
		inner := in.inner(end)
		p.statements(inner, func(_ []css.Token, end css.Token) { p.skipBlock(inner, end) })
	}
}

// rules reads a block of rules and, inside a style rule, of declarations.
func (p *sheetParser) rules(in block) {
	var declarations []declaration
	p.statements(in, func(tokens []css.Token, end css.Token) {
		if end.Is("{") { // what is nested comes later in the cascade than the declarations so far
			p.addRule(in, declarations)
			declarations = nil
		}
		switch {
		case tokens[0].Kind == css.AtKeyword:
			if err := p.atRule(tokens, end, in); err != nil {
				p.fail(err)
				p.skipBlock(in, end)
			}
		case end.Is("{"):
			p.styleRule(tokens, in.inner(end))
		case in.rule == nil:
			p.fail(tokens[0].Errorf("expected a rule, not %s", tokens[0].Quote()).Hint("write selector { property: value }"))
		default:
			d, err := in.rule.declaration(tokens)
			p.fail(err)
			declarations = append(declarations, d)
		}
	})
	p.addRule(in, declarations)
}

// atRule reads the rule's block, unless it returns an error.
func (p *sheetParser) atRule(tokens []css.Token, end css.Token, in block) *Error {
	keyword, prelude := tokens[0], tokens[1:]
	switch keyword.Name(css.AtKeyword) {
	case "media":
		if len(prelude) == 0 || !end.Is("{") {
			return keyword.Errorf("@media needs a condition and a block").Hint("write @media (width < 80) { ... }")
		}
		query, err := media.Parse(prelude)
		p.fail(err)
		p.sheet.conditions = append(p.sheet.conditions, condition{in.condition, query})
		in.condition = len(p.sheet.conditions)
		p.rules(in.inner(end))
		return nil
	case "layer":
		return p.layerRule(keyword, prelude, end, in)
	case "keyframes":
		return p.keyframesRule(keyword, prelude, end, in)
	case "charset": // editors add it; the bytes have been decoded by now
		if end.Is(";") {
			return nil
		}
		return end.Unexpected()
	}
	return keyword.Errorf("unknown at-rule %s", keyword.Quote()).
		Hint("only @media, @layer and @keyframes are supported").
		Suggest("@"+keyword.Text, []string{"@media", "@layer", "@keyframes"})
}

func (p *sheetParser) layerRule(keyword css.Token, prelude []css.Token, end css.Token, in block) *Error {
	paths, err := css.Split(prelude, ",")
	if err != nil {
		return err
	}
	if statement := end.Is(";") && len(paths) > 0; !statement && (!end.Is("{") || len(paths) > 1) {
		return keyword.Errorf("malformed @layer").Hint("write @layer a, b; or @layer a { ... }")
	}
	inner := in.inner(end)
	if len(paths) == 0 {
		inner.layer = p.layer(layer{outer: in.layer})
	}
	for _, path := range paths {
		inner.depth = in.depth + (len(path)+1)/2
		if inner.depth > css.MaxDepth {
			return path[0].Errorf("layers are nested deeper than the limit of 1,000 levels")
		}
		inner.layer, err = p.layerPath(path, in.layer)
		if err != nil {
			return err
		}
	}
	if end.Is("{") {
		p.rules(inner)
	}
	return nil
}

// layerPath returns the number of the layer that a dotted name leads to from outer.
func (p *sheetParser) layerPath(path []css.Token, outer int) (int, *Error) {
	parts, err := css.Split(path, ".")
	for _, part := range parts {
		if last := part[len(part)-1]; len(part) > 1 || last.Kind != css.Ident {
			return 0, last.Errorf("unexpected %s in a layer's name", last.Quote())
		}
		outer = p.layer(layer{outer, part[0].Text})
	}
	return outer, err
}

func (p *sheetParser) layer(l layer) int {
	if p.layers[l] == 0 || l.name == "" {
		p.sheet.layers = append(p.sheet.layers, l)
		p.layers[l] = len(p.sheet.layers)
	}
	return p.layers[l]
}
