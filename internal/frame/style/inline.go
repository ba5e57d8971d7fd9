package style

import "github.com/blocktui/blocktui/internal/frame/style/css"

// Inline is a parsed style attribute.
type Inline struct {
	source       string
	declarations []declaration
	errors       Errors
}

// ParseInline reads a style attribute. If there is an error, it is an Errors;
// the Inline then holds the declarations that were good.
func ParseInline(source string) (*Inline, error) {
	inline := parseInline(source)
	if len(inline.errors) > 0 {
		return inline, inline.errors.locate(inline.source)
	}
	return inline, nil
}

func parseInline(source string) *Inline {
	decoded, err := css.Decode(source)
	if err != nil {
		return &Inline{source: source, errors: Errors{err}}
	}
	inline := &Inline{source: decoded}
	scanner := css.NewScanner(decoded)
	for more := true; more && len(inline.errors) < maxErrors; more = scanner.Recover() {
		if err := inline.read(scanner); err != nil {
			inline.errors = append(inline.errors, err)
		}
	}
	return inline
}

func (in *Inline) read(scanner *css.Scanner) *Error {
	tokens, end, err := scanner.Statement()
	switch {
	case err != nil:
		return err
	case end.Is("{") || end.Is("}"):
		return end.Unexpected().Hint("an inline style has declarations only")
	case len(tokens) == 0:
		return nil
	}
	d, err := parseDeclaration(tokens)
	if err == nil {
		in.declarations = append(in.declarations, d)
	}
	return err
}

// inlineOf returns n's inline style, and reports its errors if it is new.
func (t *Tree) inlineOf(n *Node) *Inline {
	inline, ok := t.inlines.entries[n.Inline()]
	if !ok {
		inline = parseInline(n.Inline())
		t.inlines.put(n.Inline(), inline, 16*len(n.Inline()))
		for _, err := range inline.errors {
			t.reportOnce(Problem{Node: n, Err: err}, inline.source)
		}
	}
	return inline
}
