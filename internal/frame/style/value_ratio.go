package style

import (
	"math"
	"slices"

	"github.com/blocktui/blocktui/internal/frame/style/css"
)

// aspectRatio is a width divided by a height, or 0 for auto.
var aspectRatio = syntax[float64]{
	parse: parseRatio,
	format: func(ratio float64) string {
		if ratio == 0 {
			return "auto"
		}
		return formatNumber(ratio)
	},
	animate: blending(func(a, b, progress float64) (float64, bool) { // by logarithms (CSS Values 4 §5.7.1)
		if a == 0 || b == 0 {
			return b, false
		}
		return bound(math.Exp(between(math.Log(a), math.Log(b), progress))), true
	}),
}

// parseRatio passes over an auto beside a ratio, since no element has a natural one to prefer.
func parseRatio(tokens []css.Token) (float64, *Error) {
	all := spanOf(tokens)
	tokens = slices.DeleteFunc(slices.Clone(tokens), func(t css.Token) bool { return t.Is("auto") })
	if len(tokens) == 0 {
		return 0, nil
	}
	width, okWidth := plain(tokens[0])
	height, okHeight := 1.0, len(tokens) == 1
	if len(tokens) == 3 && tokens[1].Is("/") {
		height, okHeight = plain(tokens[2])
	}
	switch {
	case !okWidth || !okHeight || width < 0 || height < 0:
		return 0, all.Errorf("expected auto or a ratio").Hint("write columns / rows, as in 4 / 1")
	case height == 0:
		return 0, nil
	}
	return bound(width / height), nil
}
