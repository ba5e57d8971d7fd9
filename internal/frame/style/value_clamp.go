package style

import (
	"fmt"

	"github.com/blocktui/blocktui/internal/frame/style/css"
	"github.com/blocktui/blocktui/layout"
)

// maxCompared bounds the lengths in one min() or max(), which every layout compares again.
const maxCompared = 100

// compares reports whether t is min(), max() or clamp().
func compares(t css.Token) bool {
	name := t.Name(css.Function)
	return name == "min" || name == "max" || name == "clamp"
}

func parseComparison(t css.Token) (layout.Length, *Error) {
	var none layout.Length
	parts, err := css.Split(t.Args, ",")
	name := t.Name(css.Function)
	switch {
	case err != nil:
		return none, err
	case name == "clamp" && len(parts) != 3:
		return none, t.Errorf("clamp() needs three lengths").Hint("write clamp(least, preferred, most)")
	case len(parts) == 0 || len(parts) > maxCompared:
		return none, t.Errorf("%s() needs from 1 to %d lengths", name, maxCompared)
	}
	values := make([]layout.Length, len(parts))
	for i, part := range parts {
		values[i], err = parseCompared(part)
		if err != nil {
			return none, err
		}
	}
	if name == "clamp" {
		return layout.Clamp(values[0], values[1], values[2]), nil
	}
	result := values[0]
	for _, value := range values[1:] {
		if name == "min" {
			result = layout.Clamp(none, result, value)
		} else {
			result = layout.Clamp(value, result, none)
		}
	}
	return result, nil
}

// parseCompared reads one argument, which is a sum without its calc().
func parseCompared(tokens []css.Token) (layout.Length, *Error) {
	if len(tokens) == 1 && compares(tokens[0]) {
		return parseComparison(tokens[0])
	}
	group := spanOf(tokens)
	group.Args = tokens
	if len(tokens)%2 == 0 {
		return layout.Length{}, group.Errorf("expected a comma or an operator between lengths").
			Hint("+ and - need a space on each side")
	}
	s, err := calculate(group)
	return lengths{negative: true}.length(s), err
}

// comparedSum is a comparison inside a sum, where it must come to a number.
func comparedSum(t css.Token) (sum, *Error) {
	length, err := parseComparison(t)
	s, ok := lengths{}.sum(length)
	if err == nil && !ok {
		err = t.Errorf("%s holds a percentage, so it cannot be part of a sum", t.Quote()).Hint("move the sum inside it")
	}
	return s, err
}

// formatClamp writes a length that layout.Clamp made, or returns false.
func formatClamp(length layout.Length) (string, bool) {
	var none layout.Length
	format := lengths{}.format
	switch least, preferred, most, ok := length.Clamped(); {
	case !ok:
		return "", false
	case least == none:
		return fmt.Sprintf("min(%s, %s)", format(preferred), format(most)), true
	case most == none:
		return fmt.Sprintf("max(%s, %s)", format(preferred), format(least)), true
	default:
		return fmt.Sprintf("clamp(%s, %s, %s)", format(least), format(preferred), format(most)), true
	}
}
