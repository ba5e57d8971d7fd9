package style

import (
	"slices"

	"github.com/blocktui/blocktui/internal/frame/style/css"
	"github.com/blocktui/blocktui/internal/frame/style/media"
	"github.com/blocktui/blocktui/internal/frame/style/selector"
)

// Error is a fault in a style, with its place, cause and likely cure.
type Error = css.Error

// Sheet is a parsed stylesheet. It never changes, so apps on any goroutine may share it.
type Sheet struct {
	source string
	rules  []rule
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

// Parse reads a stylesheet. The error, if any, is the first, and is an *Error.
func Parse(source string) (*Sheet, error) {
	source, err := css.Decode(source)
	if err != nil {
		return nil, err
	}
	p := sheetParser{scanner: css.NewScanner(source), sheet: &Sheet{source: source}, layers: map[layer]int{}}
	if err := p.rules(css.Token{}, enclosure{}, 0); err != nil {
		return nil, err.Locate(source)
	}
	return p.sheet, nil
}

type sheetParser struct {
	scanner *css.Scanner
	sheet   *Sheet
	layers  map[layer]int
	scratch []declaration
}

func unclosed(open css.Token) *Error { return open.Errorf("this block is not closed").Hint("add }") }

// rules reads to the end of the block that open began or, at depth 0, of the source.
func (p *sheetParser) rules(open css.Token, in enclosure, depth int) *Error {
	if depth > css.MaxDepth {
		return open.Errorf("blocks are nested deeper than the limit of 1,000 levels")
	}
	for {
		tokens, end, err := p.scanner.Statement()
		switch {
		case err != nil:
		case len(tokens) > 0 && tokens[0].Kind == css.AtKeyword:
			err = p.atRule(tokens, end, in, depth)
		case len(tokens) > 0 && end.Is("{"):
			err = p.styleRule(tokens, end, in)
		case len(tokens) > 0:
			err = tokens[0].Errorf("expected a rule, not %s", tokens[0].Quote()).Hint("write selector { property: value }")
		case end.Kind == css.End && depth > 0:
			err = unclosed(open)
		case end.Kind == css.End || end.Is("}") && depth > 0:
			return nil
		case !end.Is(";"):
			err = end.Unexpected()
		}
		if err != nil {
			return err
		}
	}
}

func (p *sheetParser) styleRule(prelude []css.Token, open css.Token, in enclosure) *Error {
	selectors, err := selector.Parse(prelude)
	if err != nil {
		return err
	}
	p.scratch = p.scratch[:0]
	for {
		tokens, end, err := p.scanner.Statement()
		switch {
		case err != nil:
			return err
		case end.Is("{"):
			return end.Errorf("a rule cannot be nested in another").Hint("close the one before with }, and write the selector in full")
		case len(tokens) > 0:
			d, err := parseDeclaration(tokens)
			if err != nil {
				return err
			}
			p.scratch = append(p.scratch, d)
		}
		if end.Kind == css.End {
			return unclosed(open)
		}
		if end.Is("}") {
			p.sheet.rules = append(p.sheet.rules, rule{selectors, slices.Clone(p.scratch), in})
			return nil
		}
	}
}

func (p *sheetParser) atRule(tokens []css.Token, end css.Token, in enclosure, depth int) *Error {
	keyword, prelude := tokens[0], tokens[1:]
	switch keyword.Name(css.AtKeyword) {
	case "media":
		if len(prelude) == 0 || !end.Is("{") {
			return keyword.Errorf("@media needs a condition and a block").Hint("write @media (width < 80) { ... }")
		}
		query, err := media.Parse(prelude)
		if err != nil {
			return err
		}
		p.sheet.conditions = append(p.sheet.conditions, condition{in.condition, query})
		return p.rules(end, enclosure{in.layer, len(p.sheet.conditions)}, depth+1)
	case "layer":
		return p.layerRule(keyword, prelude, end, in, depth)
	case "charset": // editors add it; the bytes have been decoded by now
		if end.Is(";") {
			return nil
		}
		return end.Unexpected()
	}
	return keyword.Errorf("unknown at-rule %s", keyword.Quote()).
		Hint("only @media and @layer are supported").Suggest("@"+keyword.Text, []string{"@media", "@layer"})
}

func (p *sheetParser) layerRule(keyword css.Token, prelude []css.Token, end css.Token, in enclosure, depth int) *Error {
	paths, err := css.Split(prelude, ",")
	if err != nil {
		return err
	}
	if statement := end.Is(";") && len(paths) > 0; !statement && (!end.Is("{") || len(paths) > 1) {
		return keyword.Errorf("malformed @layer").Hint("write @layer a, b; or @layer a { ... }")
	}
	inner, levels := in, 1
	if len(paths) == 0 {
		inner.layer = p.layer(layer{outer: in.layer})
	}
	for _, path := range paths {
		if levels = (len(path) + 1) / 2; depth+levels > css.MaxDepth {
			return path[0].Errorf("layers are nested deeper than the limit of 1,000 levels")
		}
		if inner.layer, err = p.layerPath(path, in.layer); err != nil {
			return err
		}
	}
	if end.Is(";") {
		return nil
	}
	return p.rules(end, inner, depth+levels)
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
