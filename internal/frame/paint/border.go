package paint

import (
	"image"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/frame/element"
	"github.com/blocktui/blocktui/internal/frame/style"
	"github.com/blocktui/blocktui/internal/frame/text"
	"github.com/blocktui/blocktui/layout"
)

// lineAttrs is the attributes that suit lines as well as letters.
const lineAttrs = cell.Reverse | cell.Dim

// glyphs is the characters of a border style, and of a scrollbar on it.
type glyphs struct {
	horizontal, vertical           string
	corners                        [4]string // top left, top right, bottom left, bottom right
	horizontalThumb, verticalThumb string
}

var borderGlyphs = [...]glyphs{
	style.BorderNone:   {"─", "│", [4]string{}, "━", "█"},
	style.BorderSingle: {"─", "│", [4]string{"┌", "┐", "└", "┘"}, "━", "█"},
	style.BorderRound:  {"─", "│", [4]string{"╭", "╮", "╰", "╯"}, "━", "█"},
	style.BorderDouble: {"═", "║", [4]string{"╔", "╗", "╚", "╝"}, "█", "█"},
	style.BorderHeavy:  {"━", "┃", [4]string{"┏", "┓", "┗", "┛"}, "█", "█"},
	style.BorderASCII:  {"-", "|", [4]string{"+", "+", "+", "+"}, "#", "#"},
}

// mixedCorners joins a horizontal and a vertical side of different weights, where Unicode can.
var mixedCorners = map[[2]string][4]string{
	{"═", "│"}: {"╒", "╕", "╘", "╛"},
	{"─", "║"}: {"╓", "╖", "╙", "╜"},
	{"━", "│"}: {"┍", "┑", "┕", "┙"},
	{"─", "┃"}: {"┎", "┒", "┖", "┚"},
}

func cornerGlyph(horizontal, vertical style.BorderStyle, corner int) string {
	if horizontal != vertical {
		if corners, ok := mixedCorners[[2]string{borderGlyphs[horizontal].horizontal, borderGlyphs[vertical].vertical}]; ok {
			return corners[corner]
		}
	}
	return borderGlyphs[horizontal].corners[corner]
}

func (c *canvas) drawBorder(it *element.Item) {
	look, r := it.Element.Computed(), it.Rect
	if look.Layout.Border == (layout.Sides[uint8]{}) || c.area.In(r.Inset(1)) {
		return
	}
	draw := func(part image.Rectangle, glyph string, edge style.Edge) {
		if edge.Style != style.BorderNone && edge.Color.Alpha > 0 {
			c.repeat(part.Intersect(it.Clip), glyph, pen{color: edge.Color, attr: look.Attr & lineAttrs})
		}
	}
	sides, xs := [2]style.Edge{look.Border.Left, look.Border.Right}, [2]int{r.Min.X, r.Max.X - 1}
	ends, ys := [2]style.Edge{look.Border.Top, look.Border.Bottom}, [2]int{r.Min.Y, r.Max.Y - 1}
	for i, side := range sides {
		draw(image.Rect(xs[i], r.Min.Y, xs[i]+1, r.Max.Y), borderGlyphs[side.Style].vertical, side)
	}
	for i, end := range ends {
		draw(image.Rect(r.Min.X, ys[i], r.Max.X, ys[i]+1), borderGlyphs[end.Style].horizontal, end)
		for j, side := range sides {
			if side.Style != style.BorderNone {
				draw(image.Rect(xs[j], ys[i], xs[j]+1, ys[i]+1), cornerGlyph(end.Style, side.Style, 2*i+j), end)
			}
		}
	}
	if look.Border.Top.Style != style.BorderNone && it.Element.Title() != "" && r.Min.Y >= c.area.Min.Y {
		c.drawTitle(it)
	}
}

// drawTitle draws "─ Title ─" between the top corners. Where that does not fit, the
// lines give way first, then the end of the title.
func (c *canvas) drawTitle(it *element.Item) {
	look, title := it.Element.Computed(), it.Element.Title()
	width := 0
	for cluster := range c.metrics.Glyphs(title) {
		width += titlePiece(cluster).Width
		if width > it.Rect.Dx() {
			break
		}
	}
	const spaces, lines = 2, 2
	x, room := it.Rect.Min.X+1, it.Rect.Dx()-2-spaces
	if room >= width+lines {
		x, room = x+1, room-lines
	}
	x += look.TitleAlign.Offset(room - width)
	ellipsis := c.ellipsis()
	cut := width > room
	if cut {
		room -= ellipsis.Width
	}
	if room < 1 {
		return
	}
	write := func(piece text.Piece) {
		c.write(image.Pt(x, it.Rect.Min.Y), &piece, it.Clip, pen{color: look.TitleColor, attr: look.Attr, stroke: look.Stroke})
		x += piece.Width
	}
	write(space)
	for cluster := range c.metrics.Glyphs(title) {
		piece := titlePiece(cluster)
		room -= piece.Width
		if room < 0 {
			break
		}
		write(piece)
	}
	if cut {
		write(ellipsis)
	}
	write(space)
}

var space = text.Piece{Text: " ", Width: 1}

// titlePiece keeps a title on its one line: a tab or a line end is a space.
func titlePiece(cluster text.Cluster) text.Piece {
	if cluster.Blank {
		return space
	}
	return text.Piece{Text: cluster.Text, Width: cluster.Width}
}

func (c *canvas) drawScrollbars(it *element.Item) {
	look := it.Element.Computed()
	if !look.Layout.Clips() {
		return
	}
	for _, bar := range it.Scrollbars() {
		edge := look.Border.Bottom
		line, block := borderGlyphs[edge.Style].horizontal, borderGlyphs[edge.Style].horizontalThumb
		if bar.Vertical {
			edge = look.Border.Right
			line, block = borderGlyphs[edge.Style].vertical, borderGlyphs[edge.Style].verticalThumb
		}
		track := pen{color: edge.Color, attr: look.Attr & lineAttrs}
		thumb := track
		switch {
		case look.Scrollbar.Set:
			track.color, thumb.color = look.Scrollbar.Track, look.Scrollbar.Thumb
		case edge.Style == style.BorderNone:
			track.color, thumb.color = look.Color, look.Color
			track.attr |= cell.Dim
		case edge.Color.Alpha == 0:
			thumb.color = look.Color
		}
		if track.color.Alpha > 0 {
			c.repeat(bar.Track.Intersect(it.Clip), line, track)
		}
		if thumb.color.Alpha > 0 {
			c.repeat(bar.Thumb.Intersect(bar.Track).Intersect(it.Clip), block, thumb)
		}
	}
}
