package cell

// Color is the terminal's default colour (the zero value), an entry of its
// 256-colour palette, or an RGB colour.
type Color uint32

const (
	paletteKind Color = 1 << 24
	rgbKind     Color = 1 << 25
)

// Palette returns an entry of the terminal's palette; 0 to 15 are the ANSI colours.
func Palette(index uint8) Color { return paletteKind | Color(index) }

// RGB returns a true colour.
func RGB(r, g, b uint8) Color { return rgbKind | Color(r)<<16 | Color(g)<<8 | Color(b) }

// Index returns the colour's place in the palette, if it is a palette colour.
func (c Color) Index() (index uint8, ok bool) { return uint8(c), c&paletteKind != 0 }

// Channels returns the colour's red, green and blue. A palette colour gives
// xterm's stock values, and the default colour gives black.
func (c Color) Channels() (r, g, b uint8) {
	if index, ok := c.Index(); ok {
		c = xtermColor(index)
	}
	return uint8(c >> 16), uint8(c >> 8), uint8(c)
}

var ansiColors = [16]Color{
	0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5,
	0x7f7f7f, 0xff0000, 0x00ff00, 0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff,
}

func xtermColor(index uint8) Color {
	const firstCube, firstGrey = 16, 232
	switch {
	case index < firstCube:
		return ansiColors[index]
	case index < firstGrey:
		levels, i := [6]uint8{0, 95, 135, 175, 215, 255}, index-firstCube
		return RGB(levels[i/36], levels[i/6%6], levels[i%6])
	default:
		grey := 8 + 10*(index-firstGrey)
		return RGB(grey, grey, grey)
	}
}
