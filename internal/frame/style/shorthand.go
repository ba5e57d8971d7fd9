package style

import (
	"slices"

	"github.com/blocktui/blocktui/internal/frame/style/css"
	"github.com/blocktui/blocktui/internal/frame/style/easing"
	"github.com/blocktui/blocktui/internal/frame/style/gradient"
)

// splitter shares out a shorthand's tokens among its longhands, which then read them.
// A longhand that gets none returns to its initial value.
type splitter func(tokens []css.Token, longhands []*property) ([][]css.Token, *Error)

func keyword(name string) []css.Token { return []css.Token{{Kind: css.Ident, Text: name}} }

func number(text string) []css.Token { return []css.Token{{Kind: css.Number, Text: text}} }

func alias(tokens []css.Token, _ []*property) ([][]css.Token, *Error) {
	return [][]css.Token{tokens}, nil
}

// bySide gives a token to each longhand. One that is left out repeats its opposite, or else the first.
func bySide(tokens []css.Token, longhands []*property) ([][]css.Token, *Error) {
	if len(tokens) > len(longhands) {
		return nil, tokens[len(longhands)].Errorf("more than %d values", len(longhands))
	}
	parts := make([][]css.Token, len(longhands))
	for i := range parts {
		if i < len(tokens) {
			parts[i] = tokens[i : i+1]
		} else {
			parts[i] = parts[max(i-2, 0)]
		}
	}
	return parts, nil
}

// anyOrder gives each token to the first free longhand that can read it.
func anyOrder(tokens []css.Token, longhands []*property) ([][]css.Token, *Error) {
	parts := make([][]css.Token, len(longhands))
tokens:
	for i, t := range tokens {
		var failure *Error
		for j, p := range longhands {
			if parts[j] != nil {
				continue
			}
			_, err := p.parse(tokens[i : i+1])
			if err == nil {
				parts[j] = tokens[i : i+1]
				continue tokens
			}
			if failure == nil || err.Guesses() && !failure.Guesses() {
				failure = err
			}
		}
		if failure == nil {
			failure = t.Unexpected()
		}
		return nil, failure
	}
	return parts, nil
}

// splitBorder serves any number of sides, each with a width, a style and a colour.
func splitBorder(tokens []css.Token, longhands []*property) ([][]css.Token, *Error) {
	const width, style, colour = 0, 1, 2
	parts := make([][]css.Token, 3)
	hasStyle := slices.ContainsFunc(tokens, borderStyles.has)
	for i, t := range tokens {
		part := colour
		switch {
		case t.Kind == css.Number:
			part = width
		case borderStyles.has(t):
			part = style
		case !hasStyle && t.Kind == css.Ident && !reads(longhands[colour], t): // more likely a misspelt style
			part, hasStyle = style, true
		}
		if parts[part] != nil {
			return nil, t.Unexpected().Hint("a border has one style and one colour")
		}
		parts[part] = tokens[i : i+1]
	}
	return slices.Repeat(parts, len(longhands)/len(parts)), nil
}

func reads(p *property, t css.Token) bool {
	_, err := p.parse([]css.Token{t})
	return err == nil
}

// splitBackground reads a colour and an image, in either order.
func splitBackground(tokens []css.Token, _ []*property) ([][]css.Token, *Error) {
	const colour, image = 0, 1
	parts := make([][]css.Token, 2)
	for _, t := range tokens {
		part := colour
		if t.Is("none") || gradient.Is(t) {
			part = image
		}
		if t.Is(",") {
			return nil, t.Errorf("a background has one layer").Hint("put the others on boxes of their own")
		}
		parts[part] = append(parts[part], t)
	}
	return parts, nil
}

// splitFlex reads "grow shrink basis". A bare number could be a factor or cells: it is a factor while one is free.
func splitFlex(tokens []css.Token, _ []*property) ([][]css.Token, *Error) {
	if len(tokens) == 1 && tokens[0].Is("none") {
		return [][]css.Token{number("0"), number("0"), nil}, nil
	}
	parts, factors := [][]css.Token{number("1"), number("1"), number("0%")}, 0
	hasBasis := false
	for i, t := range tokens {
		switch _, bare := plain(t); {
		case bare && factors < 2:
			parts[factors] = tokens[i : i+1]
			factors++
		case !hasBasis:
			parts[2], hasBasis = tokens[i:i+1], true
		default:
			return nil, t.Unexpected().Hint("write flex: grow shrink basis")
		}
	}
	return parts, nil
}

// splitPlace reads an alignment for each axis, or one for both.
func splitPlace(tokens []css.Token, _ []*property) ([][]css.Token, *Error) {
	end := 1
	if qualifies(tokens[0]) {
		end = 2
	}
	if end >= len(tokens) {
		return [][]css.Token{tokens, tokens}, nil
	}
	return [][]css.Token{tokens[:end], tokens[end:]}, nil
}

// splitLines reads grid lines between slashes. One that is left out repeats its opposite, if that is a name.
func splitLines(tokens []css.Token, longhands []*property) ([][]css.Token, *Error) {
	parts, err := css.Split(tokens, "/")
	if err != nil {
		return nil, err
	}
	if len(parts) > len(longhands) {
		return nil, parts[len(longhands)][0].Errorf("more than %d lines", len(longhands))
	}
	for i := len(parts); i < len(longhands); i++ {
		opposite := parts[max(i-2, 0)]
		if len(opposite) != 1 || !isLineName(opposite[0]) {
			opposite = nil
		}
		parts = append(parts, opposite)
	}
	return parts, nil
}

// splitTemplate reads "rows / columns", in which the rows may be strings of areas, each with a size after it.
func splitTemplate(tokens []css.Token, _ []*property) ([][]css.Token, *Error) {
	halves, err := css.Split(tokens, "/")
	if err != nil {
		return nil, err
	}
	isString := func(t css.Token) bool { return t.Kind == css.String }
	hasAreas := slices.ContainsFunc(halves[0], isString)
	switch {
	case len(tokens) == 1 && tokens[0].Is("none"):
		return make([][]css.Token, 3), nil
	case len(halves) > 2 || len(halves) == 1 && !hasAreas:
		return nil, spanOf(tokens).Errorf("expected rows / columns")
	}
	halves = append(halves, nil)
	if !hasAreas {
		return [][]css.Token{halves[0], halves[1], nil}, nil
	}
	var rows, areas []css.Token
	for i, t := range halves[0] {
		switch {
		case isString(t):
			areas = append(areas, t)
			if rest := halves[0][i+1:]; len(rest) == 0 || isString(rest[0]) || rest[0].Kind == css.Brackets {
				rows = append(rows, keyword("auto")...)
			}
		case t.Kind == css.Brackets || i > 0 && isString(halves[0][i-1]):
			rows = append(rows, t)
		default:
			return nil, t.Unexpected().Hint("a row's size goes after its string")
		}
	}
	return [][]css.Token{rows, halves[1], areas}, nil
}

// splitGrid reads what grid-template does, or the same with "auto-flow" before the tracks of one axis.
func splitGrid(tokens []css.Token, _ []*property) ([][]css.Token, *Error) {
	const autoRows, autoFlow = 3, 5
	if !slices.ContainsFunc(tokens, func(t css.Token) bool { return t.Is("auto-flow") }) {
		parts, err := splitTemplate(tokens, nil)
		return append(parts, nil, nil, nil), err
	}
	halves, err := css.Split(tokens, "/")
	if err != nil || len(halves) != 2 {
		return nil, spanOf(tokens).Errorf("expected rows / columns")
	}
	parts := make([][]css.Token, 6)
	for axis, half := range halves {
		var flow []css.Token
		for ; len(half) > 0 && (half[0].Is("auto-flow") || half[0].Is("dense")); half = half[1:] {
			word := half[0]
			if word.Is("auto-flow") {
				word.Text = flowAxes[axis].name
			}
			flow = append(flow, word)
		}
		if flow == nil {
			parts[axis] = half
		} else {
			parts[autoRows+axis], parts[autoFlow] = half, append(parts[autoFlow], flow...)
		}
	}
	return parts, nil
}

// splitTransition turns a list of transitions into a list for each longhand.
func splitTransition(tokens []css.Token, _ []*property) ([][]css.Token, *Error) {
	const name, duration, delay, curve = 0, 1, 2, 3
	transitions, err := css.Split(tokens, ",")
	lists := make([][]css.Token, 4)
	for i, transition := range transitions {
		values := slices.Concat(keyword("all"), number("0"), number("0"), keyword("ease"))
		var given [4]bool
		for _, t := range transition {
			part := name
			switch {
			case t.Kind == css.Number && given[duration]:
				part = delay
			case t.Kind == css.Number:
				part = duration
			case given[name] || t.Kind == css.Function || easing.IsKeyword(t):
				part = curve
			}
			if given[part] {
				return nil, t.Unexpected().Hint("put a comma between transitions")
			}
			values[part], given[part] = t, true
		}
		for part, value := range values {
			if i > 0 {
				lists[part] = append(lists[part], css.Token{Kind: css.Delim, Text: ","})
			}
			lists[part] = append(lists[part], value)
		}
	}
	return lists, err
}
