package gallery

import (
	"image"
	"image/color"
	"math"
	"sync"

	"github.com/blocktui/blocktui/tui"
)

// Drawings shows the widgets that have cells and pixels of their own.
type Drawings struct{ fractal image.Image }

// Setup is called by the app.
func (d *Drawings) Setup(*tui.Context) { d.fractal = mandelbrot() }

func drawRose(s *tui.Surface) {
	const petals, steps = 5, 240
	plot := s.Braille()
	centre := plot.Size().Div(2)
	radius := float64(min(centre.X, centre.Y) - 1)
	at := func(step int) image.Point {
		angle := math.Pi * float64(step) / steps
		reach := radius * math.Sin(petals*angle)
		return centre.Add(image.Pt(int(math.Round(reach*math.Cos(angle))), -int(math.Round(reach*math.Sin(angle)))))
	}
	for step := range steps {
		from, to := at(step), at(step+1)
		plot.Line(from.X, from.Y, to.X, to.Y, tui.Color{})
	}
}

var mandelbrot = sync.OnceValue(func() image.Image {
	const side, deepest = 200, 32
	picture := image.NewRGBA(image.Rect(0, 0, side, side))
	for y := range side {
		for x := range side {
			c := complex(2.8*float64(x)/side-2.1, 2.8*float64(y)/side-1.4)
			depth := 0
			for z := c; depth < deepest && real(z)*real(z)+imag(z)*imag(z) < 4; z = z*z + c {
				depth++
			}
			picture.SetRGBA(x, y, glow(depth%deepest)) // the set itself is dark
		}
	}
	return picture
})

// glow goes from a dark blue to a pale yellow.
func glow(depth int) color.RGBA {
	return color.RGBA{uint8(min(depth*depth, 255)), uint8(min(14*depth, 230)), uint8(min(40+30*depth, 200)), 255}
}
