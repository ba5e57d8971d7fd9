package screenshot

import (
	"math"
	"slices"
	"unicode/utf8"
)

type point struct{ x, y float64 }

// outline is polygons in a cell's pixels. Clockwise ones are filled, and the others are holes.
type outline [][]point

// shape is a character drawn without a font.
type shape struct {
	outline
	opacity float64
}

// shapeOf returns the shape for a cluster, if it has one.
func shapeOf(cluster string) (s shape, ok bool) {
	r, size := utf8.DecodeRuneInString(cluster)
	const asText = "\ufe0e"
	if rest := cluster[size:]; r < utf8.RuneSelf || rest != "" && rest != asText {
		return shape{}, false
	}
	switch {
	case r >= '─' && r <= '╿':
		return shape{boxDrawing(r), 1}, true
	case r >= '░' && r <= '▓':
		return shape{rectangle(0, 0, cellWidth, cellHeight), float64(r-'░'+1) / 4}, true
	case r >= '▀' && r <= '▟':
		return shape{blockElement(r), 1}, true
	case r >= '\u2800' && r <= '⣿':
		return shape{braille(r), 1}, true
	}
	symbol, ok := symbols()[r]
	return shape{symbol, 1}, ok
}

func join(parts ...outline) outline { return slices.Concat(parts...) }

// polygon returns the area inside corners, given as x, y pairs in either direction.
func polygon(xy ...float64) outline {
	var corners []point
	for pair := range slices.Chunk(xy, 2) {
		corners = append(corners, point{pair[0], pair[1]})
	}
	area := 0.0
	for i, a := range corners {
		b := corners[(i+1)%len(corners)]
		area += a.x*b.y - b.x*a.y
	}
	if area < 0 {
		slices.Reverse(corners)
	}
	return outline{corners}
}

func rectangle(left, top, right, bottom float64) outline {
	return polygon(left, top, right, top, right, bottom, left, bottom)
}

// arc returns x, y pairs along a circle, between angles in turns clockwise from three o'clock.
func arc(centre point, radius, from, to float64) (xy []float64) {
	steps := math.Ceil(math.Abs(to-from) * (8 + 3*radius))
	for i := 0.0; i <= steps; i++ {
		sin, cos := math.Sincos(2 * math.Pi * (from + (to-from)*i/steps))
		xy = append(xy, centre.x+radius*cos, centre.y+radius*sin)
	}
	return xy
}

func disc(centre point, radius float64) outline { return polygon(arc(centre, radius, 0, 1)...) }

// stroke returns a line with round ends through x, y pairs.
func stroke(width float64, xy ...float64) (o outline) {
	for i := 0; i+3 < len(xy); i += 2 {
		a, b := point{xy[i], xy[i+1]}, point{xy[i+2], xy[i+3]}
		heading := math.Atan2(b.y-a.y, b.x-a.x) / (2 * math.Pi)
		ends := append(arc(b, width/2, heading-0.25, heading+0.25), arc(a, width/2, heading+0.25, heading+0.75)...)
		o = append(o, polygon(ends...)...)
	}
	return o
}

// mapped returns the outline with each corner moved. Move must not mirror it.
func (o outline) mapped(move func(point) point) (moved outline) {
	for _, corners := range o {
		corners = slices.Clone(corners)
		for i, p := range corners {
			corners[i] = move(p)
		}
		moved = append(moved, corners)
	}
	return moved
}

// without returns the outline with a hole, which must lie inside it.
func (o outline) without(hole outline) outline {
	hole = hole.mapped(func(p point) point { return p })
	for _, corners := range hole {
		slices.Reverse(corners)
	}
	return join(o, hole)
}
