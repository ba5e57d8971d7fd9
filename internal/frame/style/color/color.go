// Package color reads CSS colours, with the terminal's own added, and mixes them.
package color

import (
	"fmt"
	"math"

	"github.com/blocktui/blocktui/internal/frame/cell"
)

// Color is a cell's colour with an opacity. The zero value is transparent.
type Color struct {
	Base  cell.Color
	Alpha uint8 // 255 is opaque
}

// Default is the terminal's own colour: its text colour for text, its background for a background.
var Default = Color{Alpha: math.MaxUint8}

func opaque(base cell.Color) Color { return Color{base, math.MaxUint8} }

// Mix returns the colour that lies the given part, from 0 to 1, of the way from
// a to b. It mixes premultiplied sRGB, so that mixing with transparent only
// fades a colour, and a palette colour then stays one. The terminal's default
// colour has no known channels: a mix with it is the heavier of the two.
func Mix(a, b Color, part float64) Color {
	part = min(max(part, 0), 1)
	weightA, weightB := float64(a.Alpha)*(1-part), float64(b.Alpha)*part
	alpha := uint8(math.Round(weightA + weightB))
	switch {
	case alpha == 0:
		return Color{}
	case weightA == 0 || weightB == 0 || a.Base == b.Base || a.Base == Default.Base || b.Base == Default.Base:
		if weightA > weightB {
			return Color{a.Base, alpha}
		}
		return Color{b.Base, alpha}
	}
	channel := func(x, y uint8) uint8 {
		return uint8(math.Round((float64(x)*weightA + float64(y)*weightB) / (weightA + weightB)))
	}
	r1, g1, b1 := a.Base.Channels()
	r2, g2, b2 := b.Base.Channels()
	return Color{cell.RGB(channel(r1, r2), channel(g1, g2), channel(b1, b2)), alpha}
}

// String returns the colour as CSS.
func (c Color) String() string {
	index, inPalette := c.Base.Index()
	r, g, b := c.Base.Channels()
	switch {
	case c.Alpha == 0:
		return "transparent"
	case c == Default:
		return "default"
	case c.Alpha < math.MaxUint8 && (inPalette || c.Base == Default.Base):
		return fmt.Sprintf("color-mix(in srgb, %v %.1f%%, transparent)", opaque(c.Base), float64(c.Alpha)/2.55)
	case c.Alpha < math.MaxUint8:
		return fmt.Sprintf("#%02x%02x%02x%02x", r, g, b, c.Alpha)
	case inPalette && int(index) < len(ansiNames):
		return ansiNames[index]
	case inPalette:
		return fmt.Sprintf("ansi(%d)", index)
	}
	return fmt.Sprintf("#%02x%02x%02x", r, g, b)
}

// Value is a colour as written. It may depend on currentcolor.
type Value struct {
	fixed   Color
	current bool
	mix     *mix
}

// mix is a color-mix() whose weights came to total, at most 1.
type mix struct {
	a, b        Value
	part, total float64
}

// Resolve returns the colour, given the value of currentcolor.
func (v Value) Resolve(current Color) Color {
	switch {
	case v.current:
		return current
	case v.mix != nil:
		return Mix(Color{}, Mix(v.mix.a.Resolve(current), v.mix.b.Resolve(current), v.mix.part), v.mix.total)
	}
	return v.fixed
}
