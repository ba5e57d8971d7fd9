package style

import (
	"math"
	"slices"
	"time"

	"github.com/blocktui/blocktui/internal/frame/style/css"
	"github.com/blocktui/blocktui/internal/frame/style/easing"
)

// animationLists holds its lists as transitionLists does.
type animationLists struct {
	names             *[]string
	durations, delays *[]time.Duration
	curves            *[]easing.Curve
	counts            *[]float64
	directions        *[]playDirection
	fills             *[]fillMode
	paused            *[]bool
	scope             *Scope // of the rule that names them
}

func animationOf(c *Computed) *animationLists { return &effectsOf(c).animation }

// playDirection is the value of animation-direction.
type playDirection struct{ reverse, alternate bool }

// fillMode is the value of animation-fill-mode.
type fillMode struct{ backwards, forwards bool }

var (
	playDirections = words[playDirection]{
		{"normal", playDirection{}}, {"reverse", playDirection{reverse: true}},
		{"alternate", playDirection{alternate: true}}, {"alternate-reverse", playDirection{true, true}},
	}
	fillModes = words[fillMode]{
		{"none", fillMode{}}, {"forwards", fillMode{forwards: true}},
		{"backwards", fillMode{backwards: true}}, {"both", fillMode{true, true}},
	}
	playStates = words[bool]{{"running", false}, {"paused", true}}

	animationNames = list(parseAnimationName, formatAnimationName, "")
	iterations     = list(parseIterations, formatIterations, 1)
)

// listOf returns the syntax of a list of the words, whose zero value is the initial one.
func listOf[T comparable](w words[T]) syntax[*[]T] {
	var initial T
	return list(w.parse, w.nameOf, initial)
}

func parseAnimationName(t css.Token) (string, *Error) {
	switch {
	case t.Is("none"):
		return "", nil
	case t.Kind == css.String || t.Kind == css.Ident && !wideKeywords.has(t):
		return t.Text, nil
	}
	return "", t.Errorf("expected the name of some @keyframes, not %s", t.Quote())
}

func formatAnimationName(name string) string {
	if name == "" {
		return "none"
	}
	return css.Escape(name)
}

func parseIterations(t css.Token) (float64, *Error) {
	if t.Is("infinite") {
		return math.Inf(1), nil
	}
	count, err := parseFactor(t)
	if err != nil {
		return 0, err.Hint("or write infinite").Suggest(t.Text, []string{"infinite"})
	}
	return count, nil
}

func formatIterations(count float64) string {
	if math.IsInf(count, 1) {
		return "infinite"
	}
	return formatNumber(count)
}

// splitAnimation turns a list of animations into a list for each longhand. A word goes to
// the first longhand that can read it and is still free, and the name comes last (CSS Animations 1 §4.9).
func splitAnimation(tokens []css.Token, longhands []*property) ([][]css.Token, *Error) {
	animations, err := css.Split(tokens, ",")
	lists := make([][]css.Token, len(longhands))
	for i, animation := range animations {
		values := slices.Concat(number("1"), number("0"), number("0"),
			keyword("ease"), keyword("normal"), keyword("none"), keyword("running"), keyword("none"))
		given := make([]bool, len(longhands))
		for _, t := range animation {
			takes := func(p *property) bool { return !given[p.index-longhands[0].index] && reads(p, t) }
			part := slices.IndexFunc(longhands, takes)
			if part < 0 {
				return nil, strayInAnimation(t)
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

func strayInAnimation(t css.Token) *Error {
	if _, err := easing.Parse(t); err != nil && (t.Kind == css.Function || err.Guesses()) {
		return err
	}
	keywords := []string{"infinite", "reverse", "alternate", "alternate-reverse", "forwards", "backwards", "both", "paused"}
	return t.Unexpected().Hint("write a name and a time such as 1s, and a comma between animations").Suggest(t.Text, keywords)
}
