package paint

import (
	"image"
	"math"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/frame/element"
	"github.com/blocktui/blocktui/internal/frame/style"
)

// A palette guesses the terminal's default colours, which blending needs the channels of.
type palette struct{ defaultText, defaultBackground cell.Color }

func paletteFor(dark bool) palette {
	if dark {
		return palette{cell.RGB(0xe5, 0xe5, 0xe5), cell.RGB(0, 0, 0)}
	}
	return palette{cell.RGB(0, 0, 0), cell.RGB(0xff, 0xff, 0xff)}
}

func (p palette) foreground(c cell.Color) cell.Color {
	if c == 0 {
		return p.defaultText
	}
	return c
}

func (p palette) background(c cell.Color) cell.Color {
	if c == 0 {
		return p.defaultBackground
	}
	return c
}

// mix returns over, at the given opacity, on under. Neither may be the default colour.
func mix(under, over cell.Color, alpha uint8) cell.Color {
	if under == over {
		return under
	}
	channel := func(a, b uint8) uint8 {
		return uint8((int(a)*int(opaque-alpha) + int(b)*int(alpha) + opaque/2) / opaque)
	}
	r1, g1, b1 := under.Channels()
	r2, g2, b2 := over.Channels()
	return cell.RGB(channel(r1, r2), channel(g1, g2), channel(b1, b2))
}

// mixBackgrounds is mix for colours that may be the default, which stays so under itself.
func (p palette) mixBackgrounds(under, over cell.Color, alpha uint8) cell.Color {
	if under == over {
		return under
	}
	return mix(p.background(under), p.background(over), alpha)
}

// isBlank reports whether nothing in the cell shows its text colour.
func isBlank(c *cell.Cell) bool {
	return c.Text == " " && c.Style.Attr&(cell.Reverse|cell.Underline|cell.Strike) == 0
}

// veil lays a translucent colour over a cell, and over its text.
func (p palette) veil(c *cell.Cell, color style.Color) {
	c.DropTile() // the terminal cannot tint pixels
	c.Style.Bg = p.mixBackgrounds(c.Style.Bg, color.Base, color.Alpha)
	if !isBlank(c) {
		c.Style.Fg = mix(p.foreground(c.Style.Fg), p.background(color.Base), color.Alpha)
	}
	if line := c.Style.Stroke.Color(); line != 0 {
		c.Style.Stroke = c.Style.Stroke.WithColor(mix(line, p.background(color.Base), color.Alpha))
	}
}

func toAlpha(opacity float32) uint8 { return uint8(math.Round(float64(opacity) * opaque)) }

// drawGroup draws an element with its descendants, and then fades the result as
// one into what lay beneath, as CSS's opacity does.
func (c *canvas) drawGroup(items []element.Item) {
	alpha := toAlpha(items[0].Element.Computed().Opacity)
	if alpha == 0 {
		return
	}
	var r image.Rectangle
	for i := range items {
		r = r.Union(items[i].Rect.Intersect(items[i].Clip)).Union(items[i].TextBounds())
	}
	r = r.Intersect(c.area)
	start := len(c.beneath)
	for y := r.Min.Y; y < r.Max.Y; y++ {
		c.beneath = append(c.beneath, c.grid.Row(y)[r.Min.X:r.Max.X]...)
	}
	c.drawItem(&items[0])
	c.drawItems(items[1:])
	for y := r.Min.Y; y < r.Max.Y; y++ {
		row, beneath := c.grid.Row(y)[r.Min.X:r.Max.X], c.beneath[start+(y-r.Min.Y)*r.Dx():]
		for x := range row {
			if row[x] != beneath[x] {
				row[x] = c.fade(beneath[x], row[x], alpha)
			}
		}
	}
	c.beneath = c.beneath[:start]
}

// fade returns over, at the given opacity, on under. A cell holds one glyph: that
// of over, unless it has none.
func (p palette) fade(under, over cell.Cell, alpha uint8) cell.Cell {
	under.Style, over.Style = p.unreversed(under.Style), p.unreversed(over.Style)
	faded := over
	switch {
	case isBlank(&over) && isBlank(&under):
	case isBlank(&over):
		faded = under
		faded.Style.Fg = mix(p.foreground(under.Style.Fg), p.background(over.Style.Bg), alpha)
	case over.Text == under.Text && !isBlank(&under):
		faded.Style.Fg = mix(p.foreground(under.Style.Fg), p.foreground(over.Style.Fg), alpha)
	default:
		faded.Style.Fg = mix(p.background(under.Style.Bg), p.foreground(over.Style.Fg), alpha)
	}
	if line := over.Style.Stroke.Color(); line != 0 {
		faded.Style.Stroke = over.Style.Stroke.WithColor(mix(p.background(under.Style.Bg), line, alpha))
	}
	faded.Style.Bg = p.mixBackgrounds(under.Style.Bg, over.Style.Bg, alpha)
	faded.DropTile()
	return faded
}

// unreversed returns a style that looks like s, without reverse video.
func (p palette) unreversed(s cell.Style) cell.Style {
	if s.Attr&cell.Reverse != 0 {
		s.Fg, s.Bg, s.Attr = p.background(s.Bg), p.foreground(s.Fg), s.Attr&^cell.Reverse
	}
	return s
}
