package selector

import (
	"slices"
	"unicode"
	"unicode/utf8"

	"github.com/blocktui/blocktui/internal/frame/style/css"
)

// Parse reads a comma-separated list of selectors.
func Parse(tokens []css.Token) ([]Selector, *css.Error) {
	parts, err := css.Split(tokens, ",")
	if err != nil {
		return nil, err
	}
	selectors := make([]Selector, len(parts))
	for i, part := range parts {
		var p parser
		if err := p.chain(part); err != nil {
			return nil, err
		}
		selectors[i] = p.finish(part[0], part[len(part)-1])
	}
	return selectors, nil
}

// parser builds one selector, from left to right.
type parser struct {
	compounds   []Compound
	specificity Specificity
	combinator  css.Token // a ">" or "+" that waits for its compound
	deep        int       // the number of compounds before the first :deep(), or 0
	global      int       // the number of compounds up to the end of the last :global(), or 0
}

func (p *parser) finish(first, last css.Token) Selector {
	s := Selector{Compounds: p.compounds, Specificity: p.specificity}
	s.Offset, s.Length = int(first.Offset), int(last.Offset+last.Length-first.Offset)
	slices.Reverse(s.Compounds)
	switch {
	case p.deep > 0:
		s.Anchor = len(p.compounds) - p.deep
	case p.global == len(p.compounds) || s.Compounds[0].Root:
		s.Anchor = Global
	}
	return s
}

func (p *parser) chain(tokens []css.Token) *css.Error {
	for len(tokens) > 0 {
		var err *css.Error
		switch t := tokens[0]; {
		case combines(t):
			if combines(p.combinator) || len(p.compounds) == 0 || len(tokens) == 1 {
				return t.Errorf("%s needs a selector on each side", t.Quote())
			}
			p.combinator, tokens = t, tokens[1:]
		case p.combinator.Is("+") && p.deep == len(p.compounds):
			return p.combinator.Errorf(`"+" cannot lead into :deep()`).Hint("write both siblings inside it")
		case escapes(tokens):
			tokens, err = p.escape(tokens)
		default:
			p.compounds = append(p.compounds, Compound{Child: p.combinator.Is(">"), Adjacent: p.combinator.Is("+")})
			p.combinator = css.Token{}
			tokens, err = p.extend(tokens)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func combines(t css.Token) bool { return t.Is(">") || t.Is("+") }

// extend adds the conditions at the start of tokens to the last compound.
func (p *parser) extend(tokens []css.Token) ([]css.Token, *css.Error) {
	weight, rest, err := p.compounds[len(p.compounds)-1].read(tokens)
	p.specificity += weight
	return rest, err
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

// read adds the simple selectors at the start of tokens, and returns their weight and the rest.
func (c *Compound) read(tokens []css.Token) (Specificity, []css.Token, *css.Error) {
	var total Specificity
	for first := true; first || !endsCompound(tokens); first = false {
		t, used := tokens[0], 1
		var weight Specificity
		var err *css.Error
		switch named := len(tokens) > 1 && !tokens[1].Spaced; {
		case first && t.Is("*"):
		case first && t.Kind == css.Ident:
			c.Type, weight, err = t.Name(css.Ident), typeWeight, checkType(t)
		case t.Kind == css.Hash:
			c.IDs, weight = append(c.IDs, t.Text), idWeight
		case named && t.Is(".") && tokens[1].Kind == css.Ident:
			c.Classes, weight, used = append(c.Classes, tokens[1].Text), classWeight, 2
		case named && t.Is(":"):
			weight, err = c.pseudoClass(tokens[1])
			used = 2
		default:
			err = unsupported(t)
		}
		if err != nil {
			return 0, nil, err
		}
		total, tokens = total+weight, tokens[used:]
	}
	return total, tokens, nil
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
	case "p":
		return err.Hint("use text")
	}
	return err.Hint("elements are box, text and span; a component starts with a capital, a class with a dot").Suggest(t.Text, tags)
}

func unsupported(t css.Token) *css.Error {
	switch {
	case t.Is("~"):
		return t.Errorf("the sibling combinator %s is not supported", t.Quote()).Hint("use +, :not(:first-child), or a class")
	case t.Kind == css.Brackets:
		return t.Errorf("attribute selectors are not supported").Hint("use a class, :disabled or :checked")
	case t.Is("/"):
		return t.Unexpected().Hint("write a comment as /* this */")
	}
	return t.Errorf("unexpected %s in a selector", t.Quote())
}
