package style

import (
	"strconv"

	"github.com/blocktui/blocktui/internal/frame/style/css"
	"github.com/blocktui/blocktui/layout"
)

func between(a, b, progress float64) float64 { return a + (b-a)*progress }

func formatNumber(n float64) string { return strconv.FormatFloat(n, 'f', -1, 64) }

// formatShort is formatNumber for a number that was stored as a float32.
func formatShort(n float64) string { return strconv.FormatFloat(n, 'f', -1, 32) }

var (
	factor = syntax[float64]{
		parse:   one(parseFactor),
		format:  formatNumber,
		animate: blending(func(a, b, progress float64) (float64, bool) { return max(between(a, b, progress), 0), true }),
	}
	shrink = syntax[layout.Shrink]{
		parse: one(func(t css.Token) (layout.Shrink, *Error) {
			n, err := parseFactor(t)
			return layout.ShrinkBy(n), err
		}),
		format: func(s layout.Shrink) string { return formatNumber(s.Factor()) },
	}
	order   = syntax[int]{parse: one(parseInteger), format: strconv.Itoa}
	opacity = syntax[float32]{
		parse:  one(parseOpacity),
		format: func(n float32) string { return formatShort(float64(n)) },
		animate: blending(func(a, b float32, progress float64) (float32, bool) {
			return float32(min(max(between(float64(a), float64(b), progress), 0), 1)), true
		}),
	}
	zIndex = syntax[ZIndex]{
		parse: one(func(t css.Token) (ZIndex, *Error) {
			if t.Is("auto") {
				return ZIndex{}, nil
			}
			level, err := parseInteger(t)
			return ZIndex{int32(level), true}, err
		}),
		format: func(z ZIndex) string {
			if !z.Set {
				return "auto"
			}
			return strconv.Itoa(int(z.Level))
		},
	}
)

// plain returns the value of a number without a unit, or of a calc() that comes to one.
func plain(t css.Token) (float64, bool) {
	if t.Name(css.Function) == "calc" {
		sum, err := calculate(t)
		return sum.cells, err == nil && !sum.relative
	}
	n, unit, ok := t.Number()
	return n, ok && unit == ""
}

func parseFactor(t css.Token) (float64, *Error) {
	n, ok := plain(t)
	if !ok || n < 0 {
		return 0, t.Errorf("expected a number that is not negative, not %s", t.Quote())
	}
	return n, nil
}

func parseInteger(t css.Token) (int, *Error) {
	n, ok := plain(t)
	if !ok || n != float64(int(n)) {
		return 0, t.Errorf("expected a whole number, not %s", t.Quote())
	}
	return int(n), nil
}

func parseOpacity(t css.Token) (float32, *Error) {
	n, ok := plain(t)
	if percent, unit, _ := t.Number(); unit == "%" {
		n, ok = percent/100, true
	}
	if !ok {
		return 0, t.Errorf("expected a number from 0 to 1 or a percentage, not %s", t.Quote())
	}
	return float32(min(max(n, 0), 1)), nil
}

// borderWidth returns the width of one side. It counts only where the side has a style.
func borderWidth(at func(*layout.Style) *uint8) *property {
	p := box(syntax[uint8]{parse: one(parseBorderWidth), format: func(n uint8) string { return strconv.Itoa(int(n)) }}, at)
	p.initial = func(c *Computed) { *at(c.Layout) = 1 }
	return p
}

func parseBorderWidth(t css.Token) (uint8, *Error) {
	n, err := t.Cells()
	if err == nil && n != 0 && n != 1 {
		err = t.Errorf("a border is one cell wide, not %s", t.Quote()).Hint("for a thicker line, use the style heavy")
	}
	return uint8(n), err
}
