// Package media reads and evaluates the conditions of @media rules.
package media

import (
	"slices"
	"strings"

	"github.com/blocktui/blocktui/internal/frame/style/css"
)

// Screen is what a query can ask about.
type Screen struct {
	Width, Height int // in cells
	Dark          bool
}

// Query reports whether a condition holds on a screen.
type Query func(Screen) bool

// Parse reads a comma-separated list of queries, which holds if any of them does.
func Parse(tokens []css.Token) (Query, *css.Error) {
	parts, err := css.Split(tokens, ",")
	if err != nil {
		return nil, err
	}
	queries := make([]Query, len(parts))
	for i, part := range parts {
		queries[i], err = condition(part)
		if err != nil {
			return nil, err
		}
	}
	return anyOf(queries), nil
}

func anyOf(queries []Query) Query {
	return func(s Screen) bool { return slices.ContainsFunc(queries, func(q Query) bool { return q(s) }) }
}

func allOf(queries []Query) Query {
	return func(s Screen) bool { return !slices.ContainsFunc(queries, func(q Query) bool { return !q(s) }) }
}

func not(q Query) Query { return func(s Screen) bool { return !q(s) } }

// condition reads terms joined by "and" or by "or". A leading "not" covers them all.
func condition(tokens []css.Token) (Query, *css.Error) {
	negated := tokens[0].Is("not")
	if len(tokens) > 1 && (negated || tokens[0].Is("only")) {
		tokens = tokens[1:]
	}
	var terms []Query
	joiner := ""
	for i := 0; ; i += 2 {
		negate := i > 0 && i+1 < len(tokens) && tokens[i].Is("not")
		if negate {
			i++
		}
		q, err := term(tokens[i])
		if err != nil {
			return nil, err
		}
		if negate {
			q = not(q)
		}
		terms = append(terms, q)
		if i+1 == len(tokens) {
			break
		}
		word := tokens[i+1].Name(css.Ident)
		if word != "and" && word != "or" || joiner != "" && word != joiner || i+2 == len(tokens) {
			return nil, tokens[i+1].Unexpected().Hint("join conditions with and, or with or; use parentheses to mix them")
		}
		joiner = word
	}
	q := allOf(terms)
	if joiner == "or" {
		q = anyOf(terms)
	}
	if negated {
		q = not(q)
	}
	return q, nil
}

func term(t css.Token) (Query, *css.Error) {
	switch {
	case t.Is("all") || t.Is("screen") || t.Is("print"):
		holds := !t.Is("print")
		return func(Screen) bool { return holds }, nil
	case t.Kind != css.Function || t.Text != "" || len(t.Args) == 0:
		return nil, t.Errorf("%s is not a media query", t.Quote()).Hint("write a condition such as (width < 80)")
	case t.Args[0].Kind == css.Function || t.Args[0].Is("not"):
		return condition(t.Args)
	case len(t.Args) == 3 && t.Args[1].Is(":"):
		return feature(t.Args[0], t.Args[2])
	}
	return comparisons(t)
}

var features = []string{"width", "min-width", "max-width", "height", "min-height", "max-height", "prefers-color-scheme"}

func unknown(name css.Token) *css.Error {
	return name.Errorf("unknown media feature %s", name.Quote()).
		Hint("use width, height or prefers-color-scheme").Suggest(name.Text, features)
}

// feature reads the form "name: value".
func feature(name, value css.Token) (Query, *css.Error) {
	text := name.Name(css.Ident)
	switch {
	case !slices.Contains(features, text):
		return nil, unknown(name)
	case strings.HasPrefix(text, "min-"):
		return compare(text[4:], ">=", value)
	case strings.HasPrefix(text, "max-"):
		return compare(text[4:], "<=", value)
	case text != "prefers-color-scheme":
		return compare(text, "=", value)
	case !value.Is("dark") && !value.Is("light"):
		return nil, value.Errorf("unknown colour scheme %s", value.Quote()).Hint("use dark or light")
	}
	dark := value.Is("dark")
	return func(s Screen) bool { return s.Dark == dark }, nil
}

// mirrored gives the operator that says the same with its sides swapped.
var mirrored = map[string]string{"<": ">", "<=": ">=", ">": "<", ">=": "<=", "=": "="}

// comparisons reads the range syntax: "width < 80", "40 <= width < 80".
func comparisons(group css.Token) (Query, *css.Error) {
	var queries []Query
	malformed := group.Errorf("%s is not a media query", group.Quote()).Hint("write a condition such as (width < 80)")
	for rest := group.Args; len(rest) > 1 || queries == nil; {
		left, operator := rest[0], ""
		for rest = rest[1:]; len(rest) > 0 && rest[0].Kind == css.Delim && len(operator) < 2; rest = rest[1:] {
			operator += rest[0].Text
		}
		if mirrored[operator] == "" || len(rest) == 0 || len(queries) == 2 {
			return nil, malformed
		}
		name, value := left, rest[0]
		if name.Kind != css.Ident {
			name, value, operator = value, name, mirrored[operator]
		}
		if !name.Is("width") && !name.Is("height") {
			return nil, unknown(name)
		}
		q, err := compare(name.Name(css.Ident), operator, value)
		if err != nil {
			return nil, err
		}
		queries = append(queries, q)
	}
	return allOf(queries), nil
}

func compare(side, operator string, value css.Token) (Query, *css.Error) {
	limit, err := value.Cells()
	less, equal, greater := strings.Contains(operator, "<"), strings.Contains(operator, "="), strings.Contains(operator, ">")
	return func(s Screen) bool {
		size := float64(s.Width)
		if side == "height" {
			size = float64(s.Height)
		}
		return less && size < limit || equal && size == limit || greater && size > limit
	}, err
}
