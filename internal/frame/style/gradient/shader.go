package gradient

import (
	"image"
	"math"
	"sort"

	"github.com/blocktui/blocktui/internal/frame/style/color"
)

// Shader is a gradient fitted to a box.
type Shader struct {
	box     image.Rectangle
	dx, dy  float64 // the direction of its line
	length  float64
	repeats bool
	marks   []mark
}

// A mark is a stop at its distance along the line.
type mark struct {
	at     float64
	color  color.Color
	isHint bool
}

// Fit returns the gradient over a box, given the value of currentcolor.
func (g *Linear) Fit(box image.Rectangle, current color.Color) Shader {
	width, height := float64(box.Dx()), float64(box.Dy())
	angle := g.angle
	if g.towards != (image.Point{}) { // the other two corners are then halfway along (§3.1.1)
		angle = math.Atan2(float64(g.towards.X)*height, -float64(g.towards.Y)*width)
	}
	sin, cos := math.Sincos(angle)
	s := Shader{box: box, dx: sin, dy: -cos, repeats: g.repeats, marks: make([]mark, len(g.stops))}
	s.length = math.Abs(width*sin) + math.Abs(height*cos)
	s.place(g.stops, current)
	return s
}

// place puts the stops in order, and spreads out those without a place of their own (§3.4.3).
func (s *Shader) place(stops []stop, current color.Color) {
	last := 0 // the latest with a place
	for i, stop := range stops {
		m := &s.marks[i]
		*m = mark{stop.share*s.length + stop.cells, stop.color.Resolve(current), stop.isHint}
		switch {
		case i == 0:
			continue
		case !stop.placed && i < len(stops)-1:
			continue
		case !stop.placed:
			m.at = s.length
		}
		from := s.marks[last].at
		m.at = max(m.at, from)
		for j := last + 1; j < i; j++ {
			s.marks[j].at = from + (m.at-from)*float64(j-last)/float64(i-last)
		}
		last = i
	}
}

// noise keeps a cell whose middle is on a hard edge from falling to either side by rounding.
const noise = 1e-9

// At returns the colour at the middle of a cell.
func (s *Shader) At(p image.Point) color.Color {
	x := float64(2*p.X+1-s.box.Min.X-s.box.Max.X) / 2
	y := float64(2*p.Y+1-s.box.Min.Y-s.box.Max.Y) / 2
	at := x*s.dx + y*s.dy + s.length/2 + noise
	first, last := s.marks[0], s.marks[len(s.marks)-1]
	if period := last.at - first.at; s.repeats && period > 0 {
		at -= period * math.Floor((at-first.at)/period)
	}
	next := sort.Search(len(s.marks), func(i int) bool { return s.marks[i].at > at })
	switch {
	case next == 0:
		return first.color
	case next == len(s.marks):
		return last.color
	case s.marks[next].isHint:
		return hinted(s.marks[next-1:], at)
	case s.marks[next-1].isHint:
		return hinted(s.marks[next-2:], at)
	}
	from, to := s.marks[next-1], s.marks[next]
	return color.Mix(from.color, to.color, (at-from.at)/(to.at-from.at))
}

// hinted mixes the first and the third mark so that they are even at the second (§3.4.2).
func hinted(marks []mark, at float64) color.Color {
	from, hint, to := marks[0], marks[1], marks[2]
	span := to.at - from.at
	if hint.at == to.at {
		return from.color
	}
	power := math.Log(0.5) / math.Log((hint.at-from.at)/span)
	return color.Mix(from.color, to.color, math.Pow((at-from.at)/span, power))
}
