package selector

import (
	"slices"
	"unicode"
	"unicode/utf8"

	"github.com/blocktui/blocktui/internal/frame/style/css"
)

// Parse reads a comma-separated list of selectors.
func Parse(tokens []css.Token) ([]Selector, *css.Error) {
	return parseList(tokens, context{}, (*parser).chain)
}

// reader reads one selector of a list.
type reader func(*parser, []css.Token) *css.Error

func parseList(tokens []css.Token, in context, read reader) ([]Selector, *css.Error) {
	parts, err := css.Split(tokens, ",")
	if err != nil {
		return nil, err
	}
	selectors := make([]Selector, len(parts))
	for i, part := range parts {
		p := parser{context: in}
		if err := read(&p, part); err != nil {
			return nil, err
		}
		selectors[i] = p.finish(part[0], part[len(part)-1])
	}
	return selectors, nil
}

// context is what a selector is written inside.
type context struct {
	parent         *List // what & stands for, or nil
	confinement    confinement
	inGroup, inHas bool
}

// parser builds one selector, from left to right.
type parser struct {
	context
	compounds      []Compound
	specificity    Specificity
	pseudo         Pseudo
	combinator     css.Token // one that waits for its compound
	deep           int       // the number of compounds before the first :deep(), or 0
	global         int       // the number of compounds up to the end of the last :global(), or 0
	anchoredInside bool
}

func (p *parser) last() *Compound { return &p.compounds[len(p.compounds)-1] }

func (p *parser) finish(first, last css.Token) Selector {
	s := Selector{Compounds: p.compounds, Specificity: p.specificity, Pseudo: p.pseudo}
	s.Offset, s.Length = int(first.Offset), int(last.Offset+last.Length-first.Offset)
	slices.Reverse(s.Compounds)
	switch {
	case p.anchoredInside:
		s.Anchor = Inside
	case p.deep > 0:
		s.Anchor = len(p.compounds) - p.deep
	case p.global == len(p.compounds) || s.Compounds[0].Root:
		s.Anchor = Global
	}
	if s.Pseudo == PseudoPlaceholder {
		s.selectPlaceholder()
	}
	return s
}

func (p *parser) chain(tokens []css.Token) *css.Error {
	for len(tokens) > 0 {
		var err *css.Error
		switch t := tokens[0]; {
		case p.pseudo != NoPseudo:
			return afterPseudoElement(t)
		case combines(t):
			if combines(p.combinator) || len(p.compounds) == 0 || len(tokens) == 1 {
				return t.Errorf("%s needs a selector on each side", t.Quote())
			}
			p.combinator, tokens = t, tokens[1:]
		case (p.combinator.Is("+") || p.combinator.Is("~")) && p.deep == len(p.compounds):
			return p.combinator.Errorf("%s cannot lead into :deep()", p.combinator.Quote()).Hint("write both siblings inside it")
		case escapes(tokens) && !p.inGroup:
			tokens, err = p.escape(tokens)
		default:
			p.startCompound()
			tokens, err = p.extend(tokens)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func afterPseudoElement(t css.Token) *css.Error {
	return t.Errorf("nothing can follow a pseudo-element").Hint("put it last, as in .a:hover::before")
}

func combines(t css.Token) bool { return t.Is(">") || t.Is("+") || t.Is("~") }

func (p *parser) startCompound() {
	next := Compound{Child: p.combinator.Is(">"), Adjacent: p.combinator.Is("+")}
	if p.combinator.Is("~") {
		next = p.foldSiblings()
	}
	p.compounds = append(p.compounds, next)
	p.combinator = css.Token{}
}

// escapes reports whether tokens start with :deep() or :global().
func escapes(tokens []css.Token) bool {
	return len(tokens) > 1 && tokens[0].Is(":") &&
		(tokens[1].Name(css.Function) == "deep" || tokens[1].Name(css.Function) == "global")
}

func (p *parser) escape(tokens []css.Token) ([]css.Token, *css.Error) {
	function, rest := tokens[1], tokens[2:]
	if len(function.Args) == 0 {
		return nil, function.Errorf(":%s() needs a selector", function.Text)
	}
	deep := function.Name(css.Function) == "deep"
	if deep && p.deep == 0 {
		if len(p.compounds) == 0 {
			p.compounds = append(p.compounds, Compound{Implied: true})
		}
		p.deep = len(p.compounds)
	}
	if err := p.chain(function.Args); err != nil {
		return nil, err
	}
	if !deep {
		p.global = len(p.compounds)
	}
	if endsCompound(rest) {
		return rest, nil
	}
	if rest[0].Kind == css.Ident {
		return nil, rest[0].Unexpected()
	}
	return p.extend(rest)
}

func endsCompound(tokens []css.Token) bool {
	return len(tokens) == 0 || tokens[0].Spaced || combines(tokens[0]) || escapes(tokens)
}

// extend adds the simple selectors at the start of tokens to the last compound, and returns the rest.
func (p *parser) extend(tokens []css.Token) ([]css.Token, *css.Error) {
	for first := true; first || !endsCompound(tokens); first = false {
		used, err := p.simple(tokens, first)
		if err != nil {
			return nil, err
		}
		tokens = tokens[used:]
	}
	return tokens, nil
}

// simple adds one simple selector, and returns how many tokens it has.
func (p *parser) simple(tokens []css.Token, first bool) (used int, err *css.Error) {
	c, t := p.last(), tokens[0]
	joined := func(i int) bool { return len(tokens) > i && !tokens[i].Spaced }
	var weight Specificity
	used = 1
	switch {
	case p.pseudo != NoPseudo:
		err = afterPseudoElement(t)
	case first && t.Is("*"):
	case first && t.Kind == css.Ident:
		c.Type, weight, err = t.Name(css.Ident), typeWeight, checkType(t)
	case t.Kind == css.Hash:
		c.IDs, weight = append(c.IDs, t.Text), idWeight
	case t.Kind == css.Brackets:
		var attribute Attribute
		attribute, err = parseAttribute(t)
		c.Attributes, weight = append(c.Attributes, attribute), classWeight
	case t.Is("&") && joined(1) && tokens[1].Kind == css.Ident:
		err = tokens[1].Errorf("& cannot be joined to a name").Hint("write the class in full")
	case t.Is("&"):
		p.addParent()
	case joined(1) && t.Is(".") && tokens[1].Kind == css.Ident:
		c.Classes, weight, used = append(c.Classes, tokens[1].Text), classWeight, 2
	case joined(1) && joined(2) && t.Is(":") && tokens[1].Is(":"):
		used, err = 3, p.pseudoElement(tokens[2])
	case joined(1) && t.Is(":"):
		used, err = 2, p.pseudoClass(tokens[1])
	default:
		err = unsupported(t)
	}
	p.specificity = p.specificity.plus(weight)
	return used, err
}

var tags = []string{"box", "text", "span"}

// checkType refuses a name that can be neither an element nor a component, since it is most likely HTML or a slip.
func checkType(t css.Token) *css.Error {
	if initial, _ := utf8.DecodeRuneInString(t.Text); !unicode.IsLower(initial) || slices.Contains(tags, t.Name(css.Ident)) {
		return nil
	}
	err := t.Errorf("unknown element %s", t.Quote())
	switch t.Text {
	case "html", "body":
		return err.Hint("use :root")
	case "div":
		return err.Hint("use box")
	case "input", "textarea":
		return err.Hint("use Input or TextArea")
	case "p":
		return err.Hint("use text")
	}
	return err.Hint("elements are box, text and span; a component starts with a capital, a class with a dot").
		Suggest(t.Text, tags)
}

func unsupported(t css.Token) *css.Error {
	if t.Is("/") {
		return t.Unexpected().Hint("write a comment as /* this */")
	}
	return t.Errorf("unexpected %s in a selector", t.Quote())
}
