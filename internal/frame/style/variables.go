package style

import (
	"maps"
	"slices"
	"strconv"

	"github.com/blocktui/blocktui/internal/frame/style/css"
)

// variables is the custom properties that one element sets, over those that it inherits.
type variables struct {
	variablesKey
	own  map[string]variable
	size int
}

// variablesKey decides the values: they follow from the inherited ones and the text of the declarations.
type variablesKey struct {
	outer *variables
	text  string
}

// variable is a custom property's value, with no var() left in it.
type variable struct {
	tokens []css.Token
	size   int
	valid  bool
	// limit is the one that left it without a value, if any did.
	limit limit
}

// limit is a bound that var() can run into.
type limit uint8

const (
	sizeLimit limit = iota + 1
	depthLimit
)

func (l limit) errorAt(name css.Token) *Error {
	if l == depthLimit {
		return name.Errorf("%s goes through more than the limit of 1,000 var() references", name.Quote()).
			Hint("shorten the chain of custom properties")
	}
	return name.Errorf("%s makes the value longer than the limit of 256 KiB", name.Quote()).
		Hint("shorten it, or the custom properties that it repeats")
}

// maxExpansion bounds the text that var() may bring into one value, or into all of an
// element's custom properties, since a few lines can double it again and again.
const maxExpansion = 256 << 10

func (v *variables) lookup(name string) variable {
	for ; v != nil; v = v.outer {
		if value, ok := v.own[name]; ok {
			return value
		}
	}
	return variable{}
}

// names returns those of all the custom properties that have a value, in order.
func (v *variables) names() []string {
	valid := map[string]bool{}
	for ; v != nil; v = v.outer {
		for name, value := range v.own {
			if _, hidden := valid[name]; !hidden {
				valid[name] = value.valid
			}
		}
	}
	maps.DeleteFunc(valid, func(_ string, ok bool) bool { return !ok })
	return slices.Sorted(maps.Keys(valid))
}

func (v *variables) sameAs(w *variables) bool {
	return v == w || v != nil && w != nil && v.variablesKey == w.variablesKey
}

// variablesOf returns outer with the given custom properties, weakest first, set on top.
func (t *Tree) variablesOf(outer *variables, declarations []*declaration) *variables {
	if len(declarations) == 0 {
		return outer
	}
	text := t.key[:0]
	for _, d := range declarations {
		text = appendSized(appendSized(text, d.late.name), d.late.text)
	}
	t.key = text
	key := variablesKey{outer, string(text)}
	v, ok := t.variables.entries[key]
	if !ok {
		v = newVariables(key, declarations)
		t.variables.put(key, v, v.size)
	}
	return v
}

func appendSized(key []byte, text string) []byte {
	return append(append(strconv.AppendInt(key, int64(len(text)), 10), ':'), text...)
}

func newVariables(key variablesKey, declarations []*declaration) *variables {
	v := &variables{variablesKey: key, own: map[string]variable{}}
	x := expander{variables: v, pending: map[string]*declaration{}, cyclic: map[string]bool{}}
	for _, d := range declarations {
		x.pending[d.late.name] = d
	}
	for _, d := range declarations {
		x.value(d.late.name)
	}
	v.size = len(key.text) + 16*x.spent
	return v
}

// expander replaces each var() by its value.
type expander struct {
	variables *variables
	spent     int
	reached   limit // by the last expansion that failed
	// While an element's own custom properties are worked out, these track the ones to do and those under way.
	pending map[string]*declaration
	stack   []string
	cyclic  map[string]bool
}

// value returns a custom property, which it first works out if it is pending.
func (x *expander) value(name string) variable {
	d := x.pending[name]
	if d == nil {
		return x.variables.lookup(name)
	}
	if start := slices.Index(x.stack, name); start >= 0 {
		for _, member := range x.stack[start:] {
			x.cyclic[member] = true
		}
		return variable{}
	}
	var value variable
	switch {
	case d.keyword == inheritKeyword || d.keyword == unsetKeyword:
		value = x.variables.outer.lookup(name)
	case d.keyword != 0:
	case len(x.stack) == css.MaxDepth:
		value.limit = depthLimit
	default:
		x.stack = append(x.stack, name)
		tokens, err := x.expand(d.late.tokens)
		x.stack = x.stack[:len(x.stack)-1]
		if err == nil && !x.cyclic[name] {
			value = variable{tokens: tokens, size: sizeOf(tokens), valid: true}
		} else if err != nil {
			value.limit = x.reached
		}
	}
	x.variables.own[name] = value
	delete(x.pending, name)
	return value
}

func sizeOf(tokens []css.Token) (size int) {
	for _, t := range tokens {
		size += 1 + len(t.Text) + sizeOf(t.Args)
	}
	return size
}

func isVar(t css.Token) bool { return t.Name(css.Function) == "var" }

func (x *expander) expand(tokens []css.Token) ([]css.Token, *Error) {
	expanded := make([]css.Token, 0, len(tokens))
	for _, t := range tokens {
		var err *Error
		if start := len(expanded); isVar(t) {
			var value []css.Token
			value, err = x.substitute(t)
			expanded = append(expanded, value...)
			if len(value) > 0 {
				expanded[start].Spaced = true // or it would read as one token with the one before
			}
		} else {
			t.Args, err = x.expand(t.Args)
			expanded = append(expanded, t)
		}
		if err != nil {
			return nil, err
		}
	}
	return expanded, nil
}

func (x *expander) substitute(call css.Token) ([]css.Token, *Error) {
	name := call.Args[0]
	switch value := x.value(name.Text); {
	case !value.valid && len(call.Args) > 1:
		return x.expand(call.Args[2:])
	case value.limit != 0:
		x.reached = value.limit
		return nil, value.limit.errorAt(name)
	case !value.valid:
		x.reached = 0
		err := name.Errorf("%s has no value", name.Quote()).Hint("it is not set, or refers to itself")
		if x.pending == nil {
			err = err.Suggest(name.Text, x.variables.names())
		}
		return nil, err
	case x.spent+value.size > maxExpansion:
		x.reached = sizeLimit
		return nil, sizeLimit.errorAt(name)
	default:
		x.spent += value.size
		return value.tokens, nil
	}
}

// checkVariables reports whether tokens hold a var(), and checks the form of each.
func checkVariables(tokens []css.Token) (found bool, err *Error) {
	for _, t := range tokens {
		if isVar(t) && (len(t.Args) == 0 || !t.Args[0].IsVariable() || len(t.Args) > 1 && !t.Args[1].Is(",")) {
			return false, t.Errorf("%s does not name a custom property", t.Quote()).
				Hint("write var(--name) or var(--name, fallback)")
		}
		inside, err := checkVariables(t.Args)
		if err != nil {
			return false, err
		}
		found = found || inside || isVar(t)
	}
	return found, nil
}
