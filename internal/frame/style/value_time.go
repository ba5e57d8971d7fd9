package style

import (
	"math"
	"slices"
	"strings"
	"time"

	"github.com/blocktui/blocktui/internal/frame/style/css"
	"github.com/blocktui/blocktui/internal/frame/style/easing"
)

// The two keywords of transition-property.
var (
	allProperties = &property{name: "all"}
	noProperty    = &property{name: "none"}
)

var (
	transitionProperties = list(parseTransitionProperty, func(p *property) string { return p.name }, allProperties)
	durations            = list(parseDuration, formatTime, 0)
	delays               = list(parseTime, formatTime, 0)
	curves               = list(easing.Parse, easing.Curve.String, easing.Ease)
)

// list returns the syntax of a comma-separated list. Nil stands for the one value initial.
//
//go:noinline
func list[T any](parse func(css.Token) (T, *Error), format func(T) string, initial T) syntax[*[]T] {
	return syntax[*[]T]{
		parse: func(tokens []css.Token) (*[]T, *Error) {
			parts, err := css.Split(tokens, ",")
			values := make([]T, len(parts))
			for i := 0; i < len(parts) && err == nil; i++ {
				values[i], err = one(parse)(parts[i])
			}
			return &values, err
		},
		format: func(values *[]T) string {
			if values == nil {
				return format(initial)
			}
			texts := make([]string, len(*values))
			for i, value := range *values {
				texts[i] = format(value)
			}
			return strings.Join(texts, ", ")
		},
	}
}

func parseTransitionProperty(t css.Token) (*property, *Error) {
	switch p := propertyNamed[t.Name(css.Ident)]; {
	case t.Is("all"):
		return allProperties, nil
	case t.Is("none"):
		return noProperty, nil
	case p == nil && !t.IsVariable():
		return nil, unknownProperty(t)
	case p == nil || !slices.ContainsFunc(p.longhands, func(l *property) bool { return l.blend != nil }):
		return nil, t.Errorf("%s cannot make a transition", t.Quote()).Hint("colours, opacity, sizes and offsets can")
	default:
		return p, nil
	}
}

func parseTime(t css.Token) (time.Duration, *Error) {
	switch n, unit, ok := t.Number(); {
	case unit == "s":
		return time.Duration(math.Round(n * float64(time.Second))), nil
	case unit == "ms" || ok && unit == "" && n == 0:
		return time.Duration(math.Round(n * float64(time.Millisecond))), nil
	}
	return 0, t.Errorf("expected a time, not %s", t.Quote()).Hint("write 200ms or 0.2s")
}

func parseDuration(t css.Token) (time.Duration, *Error) {
	d, err := parseTime(t)
	if d < 0 {
		err = t.Errorf("%s is negative", t.Quote())
	}
	return d, err
}

func formatTime(d time.Duration) string { return formatNumber(d.Seconds()) + "s" }
