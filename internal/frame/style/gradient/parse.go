// Package gradient reads linear-gradient(), and says what colour it gives each cell (CSS Images 3 §3).
package gradient

import (
	"image"
	"math"
	"slices"

	"github.com/blocktui/blocktui/internal/frame/style/color"
	"github.com/blocktui/blocktui/internal/frame/style/css"
)

// Linear is a gradient as written. It never changes.
type Linear struct {
	text    string
	towards image.Point // a side or a corner; zero if the angle counts
	angle   float64     // in radians, clockwise from the top
	repeats bool
	stops   []stop
}

// A stop is a colour on the gradient's line or, as a hint, the middle of the change between two.
type stop struct {
	color          color.Value
	share, cells   float64 // which add up to its place
	placed, isHint bool
}

// maxStops bounds the work of each repaint.
const maxStops = 1000

// String returns the gradient as CSS.
func (g *Linear) String() string { return g.text }

// Is reports whether t is meant as an image, even one that Parse refuses.
func Is(t css.Token) bool {
	return slices.Contains([]string{
		"linear-gradient", "repeating-linear-gradient", "radial-gradient", "conic-gradient", "url",
	}, t.Name(css.Function))
}

// Parse reads one gradient.
func Parse(t css.Token) (*Linear, *css.Error) {
	name := t.Name(css.Function)
	g := &Linear{text: css.Text(t), towards: image.Pt(0, 1), repeats: name == "repeating-linear-gradient"}
	if name != "linear-gradient" && !g.repeats {
		return nil, t.Errorf("%s is not an image that cells can show", t.Quote()).Hint("use linear-gradient() or none")
	}
	parts, err := css.Split(t.Args, ",")
	if len(parts) > 0 && startsLine(parts[0][0]) {
		err = g.readLine(parts[0])
		parts = parts[1:]
	}
	switch {
	case err != nil:
		return nil, err
	case len(parts) == 0:
		return nil, t.Errorf("%s() needs colours", name).Hint("write linear-gradient(to right, red, blue)")
	case len(parts) > maxStops:
		return nil, t.Errorf("a gradient has more than the limit of 1,000 stops")
	}
	for i, part := range parts {
		mayHint := i > 0 && i < len(parts)-1 && !g.stops[len(g.stops)-1].isHint
		if err := g.readStop(part, mayHint); err != nil {
			return nil, err
		}
	}
	return g, nil
}

func startsLine(t css.Token) bool { return t.Is("to") || t.Is("in") || t.Kind == css.Number }

// readLine reads the direction. A colour space before or after it makes no difference, as in color-mix().
func (g *Linear) readLine(tokens []css.Token) *css.Error {
	if in := slices.IndexFunc(tokens, func(t css.Token) bool { return t.Is("in") }); in >= 0 {
		if in+1 == len(tokens) || !color.IsSpace(tokens[in+1]) {
			return tokens[in].Errorf(`"in" needs a colour space`).Hint("write in srgb")
		}
		tokens = slices.Concat(tokens[:in], tokens[in+2:])
	}
	if len(tokens) == 0 {
		return nil
	}
	g.towards = image.Point{}
	turns, isAngle := color.Turns(tokens[0])
	switch {
	case isAngle && len(tokens) == 1:
		g.angle = 2 * math.Pi * turns
		return nil
	case !tokens[0].Is("to") || len(tokens) == 1:
		return badDirection(tokens[len(tokens)-1])
	}
	for _, t := range tokens[1:] {
		switch {
		case t.Is("left") && g.towards.X == 0:
			g.towards.X = -1
		case t.Is("right") && g.towards.X == 0:
			g.towards.X = 1
		case t.Is("top") && g.towards.Y == 0:
			g.towards.Y = -1
		case t.Is("bottom") && g.towards.Y == 0:
			g.towards.Y = 1
		default:
			return badDirection(t)
		}
	}
	return nil
}

func badDirection(t css.Token) *css.Error {
	return t.Errorf("unexpected %s in a gradient's direction", t.Quote()).Hint("write to right, to top left or 45deg")
}

// readStop reads a colour with up to two places, or a hint.
func (g *Linear) readStop(tokens []css.Token, mayHint bool) (err *css.Error) {
	s, places := stop{isHint: mayHint && len(tokens) == 1 && tokens[0].Kind == css.Number}, tokens
	if !s.isHint {
		s.color, err = color.Parse(tokens[0])
		places = tokens[1:]
	}
	switch {
	case err != nil:
		return err
	case len(places) > 2:
		return places[2].Unexpected().Hint("put a comma between stops")
	case len(places) == 0:
		g.stops = append(g.stops, s)
	}
	for _, t := range places {
		s.placed, s.share, s.cells = true, 0, 0
		if percent, unit, _ := t.Number(); unit == "%" {
			s.share = percent / 100
		} else {
			s.cells, err = t.Cells()
		}
		if err != nil {
			return err
		}
		g.stops = append(g.stops, s)
	}
	return nil
}
