package ansi

import "github.com/blocktui/blocktui/internal/frame/cell"

const (
	black, white, brightBlack, brightWhite = 0, 7, 8, 15

	// Below this spread between its channels a colour counts as grey.
	leastChroma = 40
	// Text whose contrast ratio falls below this is given another colour.
	leastContrast = 1.8
	// A link of this many bytes fits a short control string, even if each must be escaped.
	longestShortLink = 80
)

// Reduce returns the nearest style that the terminal can show, with text that
// stays as legible as it was.
func (p *Profile) Reduce(style cell.Style) cell.Style {
	reduced := style
	if !p.Xterm || p.ShortStrings && len(style.Link.URL()) > longestShortLink {
		reduced.Link = cell.Link{}
	}
	if style.Stroke != 0 {
		reduced.Stroke = p.reduceStroke(style.Stroke)
	}
	switch p.Colors {
	case TrueColor:
	case 0:
		reduced.Fg, reduced.Bg = 0, 0
		if highlights(style.Bg) {
			reduced.Attr |= cell.Reverse
		}
	default:
		reduced.Fg, reduced.Bg = p.nearest(style.Fg), p.nearest(style.Bg)
		if reduced.Fg != style.Fg || reduced.Bg != style.Bg {
			reduced.Fg = p.legible(reduced, style)
		}
		if p.Colors <= 16 && p.boldFades(reduced) {
			reduced.Attr &^= cell.Bold
		}
	}
	reduced.Attr &= p.Attrs
	return reduced
}

func (p *Profile) reduceStroke(stroke cell.Stroke) cell.Stroke {
	switch {
	case !p.StyledUnderlines:
		return 0
	case p.Colors == 0:
		return stroke.WithColor(0)
	case p.Colors == TrueColor:
		return stroke
	}
	return stroke.WithColor(p.nearest(stroke.Color()))
}

// highlights tells a background that marks something out, such as a selection,
// from the near black or near white of a page.
func highlights(bg cell.Color) bool {
	r, g, b := bg.Channels()
	low, high := min(r, g, b), max(r, g, b)
	return bg != 0 && (high-low >= leastChroma || high > 80 && low < 208)
}

func (p *Profile) nearest(color cell.Color) cell.Color {
	index, indexed := color.Index()
	switch {
	case color == 0 || indexed && int(index) < p.Colors:
		return color
	case p.Colors == 256:
		return nearestOf256(color)
	case !indexed || index > brightWhite:
		index = nearestOf16(color)
	}
	if p.Colors == 8 {
		if index == brightBlack && !p.Light {
			index = white // black would be lost in the background
		}
		index %= 8
	}
	return cell.Palette(index)
}

// nearestOf256 leaves out the first 16 entries, which users change.
func nearestOf256(color cell.Color) cell.Color {
	r, g, b := color.Channels()
	cube := cell.Palette(16 + 36*cubeLevel(r) + 6*cubeLevel(g) + cubeLevel(b))
	mean := (int(r) + int(g) + int(b)) / 3
	grey := cell.Palette(232 + uint8(min(max(mean-3, 0)/10, 23)))
	if distance(color, grey) < distance(color, cube) {
		return grey
	}
	return keepingLead(color, cube)
}

// keepingLead raises the level of a channel that clearly leads in color, if rounding has let another
// draw level. The cube's first step is so wide that a dark blue would turn teal, or a brown olive.
func keepingLead(color, cube cell.Color) cell.Color {
	const clearLead = 24
	r, g, b := color.Channels()
	channels := [...]uint8{r, g, b}
	index, _ := cube.Index()
	for i, step := range [...]uint8{36, 6, 1} {
		rival := max(channels[(i+1)%3], channels[(i+2)%3])
		leads := int(channels[i])-int(rival) >= clearLead
		if leads && cubeLevel(channels[i]) == 1 && cubeLevel(rival) == 1 {
			return cell.Palette(index + step)
		}
	}
	return cube
}

// cubeLevel picks among the cube's levels: 0, then 95 to 255 in steps of 40.
func cubeLevel(channel uint8) uint8 {
	if channel < 48 {
		return 0
	}
	return max((channel-35)/40, 1)
}

func distance(a, b cell.Color) int {
	ar, ag, ab := a.Channels()
	br, bg, bb := b.Channels()
	dr, dg, db := int(ar)-int(br), int(ag)-int(bg), int(ab)-int(bb)
	return dr*dr + dg*dg + db*db
}

// nearestOf16 keeps the hue, since by distance alone most soft colours are grey.
func nearestOf16(color cell.Color) (index uint8) {
	r, g, b := color.Channels()
	low, high := min(r, g, b), max(r, g, b)
	if high-low < leastChroma {
		switch {
		case high < 64:
			return black
		case high < 176:
			return brightBlack
		case high < 240:
			return white
		}
		return brightWhite
	}
	for bit, channel := range [...]uint8{r, g, b} {
		if channel > low+(high-low)/2 {
			index |= 1 << bit
		}
	}
	if high > 230 {
		index += 8
	}
	return index
}

// legible returns a foreground for reduced that has not sunk into its background.
func (p *Profile) legible(reduced, original cell.Style) cell.Color {
	// Text that was meant to be faint may stay so, within a margin for rounding.
	if p.contrast(reduced) >= min(leastContrast, 1+(p.contrast(original)-1)/2) {
		return reduced.Fg
	}
	if reduced.Bg == 0 {
		return 0
	}
	if IsDark(reduced.Bg) {
		return p.nearest(cell.RGB(255, 255, 255))
	}
	return p.nearest(cell.RGB(0, 0, 0))
}

// boldFades reports whether bold text would sink into its background on the
// many terminals that show it in the bright form of its colour.
func (p *Profile) boldFades(style cell.Style) bool {
	index, indexed := style.Fg.Index()
	if style.Attr&cell.Bold == 0 || !indexed || index >= brightBlack {
		return false
	}
	bright := style
	bright.Fg = cell.Palette(index + brightBlack)
	return p.contrast(bright) < p.contrast(style) && (index == black || p.contrast(bright) < leastContrast)
}

// contrast is WCAG's ratio, from 1 to 21.
func (p *Profile) contrast(style cell.Style) float64 {
	fg, bg := 1.0, 0.0
	if p.Light {
		fg, bg = bg, fg
	}
	if style.Fg != 0 {
		fg = luminance(style.Fg)
	}
	if style.Bg != 0 {
		bg = luminance(style.Bg)
	}
	return (max(fg, bg) + 0.05) / (min(fg, bg) + 0.05)
}

// luminance takes sRGB's curve for a square, which is near enough to judge legibility.
func luminance(color cell.Color) float64 {
	red, green, blue := color.Channels()
	r, g, b := float64(red), float64(green), float64(blue)
	return (0.2126*r*r + 0.7152*g*g + 0.0722*b*b) / (255 * 255)
}

// IsDark reports whether light text suits a background of this colour.
func IsDark(color cell.Color) bool { return luminance(color) < 0.21 }
