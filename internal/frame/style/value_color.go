package style

import (
	"github.com/blocktui/blocktui/internal/frame/style/color"
	"github.com/blocktui/blocktui/internal/frame/style/css"
)

// colour returns a property whose value is one colour.
func colour(at func(*Computed) *Color) *property {
	p := field(syntax[Color]{
		format:  Color.String,
		animate: blending(func(a, b Color, progress float64) (Color, bool) { return color.Mix(a, b, progress), true }),
	}, at)
	p.parse = one(func(t css.Token) (setter, *Error) {
		value, err := color.Parse(t)
		// While color itself is being set, c.Color is still the parent's, as CSS wants.
		return func(c *Computed) { *at(c) = value.Resolve(c.Color) }, err
	})
	return p
}

// startsCurrent gives a colour property the initial value currentcolor.
func startsCurrent(p *property) *property {
	p.initial, _ = p.parse(keyword("currentcolor")) // a keyword that always parses
	return p
}

func scrollbarColors() *property {
	p := field(syntax[ScrollbarColors]{format: func(s ScrollbarColors) string {
		if !s.Set {
			return "auto"
		}
		return s.Thumb.String() + " " + s.Track.String()
	}}, func(c *Computed) *ScrollbarColors { return &c.Scrollbar })
	p.parse = func(tokens []css.Token) (setter, *Error) {
		if len(tokens) == 1 && tokens[0].Is("auto") {
			return p.reset, nil
		}
		if len(tokens) != 2 {
			return nil, spanOf(tokens).Errorf("expected two colours or auto").Hint("the thumb's comes first, then the track's")
		}
		thumb, err := color.Parse(tokens[0])
		if err != nil {
			return nil, err
		}
		track, err := color.Parse(tokens[1])
		return func(c *Computed) {
			c.Scrollbar = ScrollbarColors{thumb.Resolve(c.Color), track.Resolve(c.Color), true}
		}, err
	}
	return p
}
