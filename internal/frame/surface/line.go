package surface

import (
	"image"
	"math"

	"github.com/blocktui/blocktui/internal/frame/cell"
)

// Line lights the dots from one to another, both included. It takes no longer for ends that are far outside.
func (s *Surface) Line(dots Dots, from, to image.Point, color cell.Color) {
	size := s.DotsSize(dots)
	// A steep line is a shallow one with x and y exchanged.
	steep := math.Abs(float64(to.Y)-float64(from.Y)) > math.Abs(float64(to.X)-float64(from.X))
	turn := func(p image.Point) image.Point {
		if steep {
			return image.Pt(p.Y, p.X)
		}
		return p
	}
	from, to, size = turn(from), turn(to), turn(size)
	if from.X > to.X {
		from, to = to, from
	}
	rise := float64(to.Y) - float64(from.Y)
	run := max(float64(to.X)-float64(from.X), 1)
	// Floats are exact for small numbers, so the line is measured from the end that is nearer.
	near := from
	if math.Abs(float64(to.X)) < math.Abs(float64(from.X)) {
		near = to
	}
	for x := max(from.X, 0); x <= min(to.X, size.X-1); x++ {
		y := float64(near.Y) + math.Floor((float64(x)-float64(near.X))*rise/run+0.5)
		if y >= 0 && y < float64(size.Y) {
			s.Point(dots, turn(image.Pt(x, int(y))), color)
		}
	}
}
