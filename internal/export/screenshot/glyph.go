package screenshot

import (
	"fmt"
	"image"
	"image/color"
	"image/draw"
	"strings"
	"sync"
	"unicode/utf8"

	"golang.org/x/image/font"
	"golang.org/x/image/font/gofont/gomono"
	"golang.org/x/image/font/gofont/gomonobold"
	"golang.org/x/image/font/gofont/gomonobolditalic"
	"golang.org/x/image/font/gofont/gomonoitalic"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/math/fixed"
	"golang.org/x/image/vector"
	"golang.org/x/text/unicode/norm"

	"github.com/blocktui/blocktui/internal/frame/cell"
)

var fonts = sync.OnceValue(func() map[cell.Attr]*opentype.Font {
	return map[cell.Attr]*opentype.Font{
		0:                       must(opentype.Parse(gomono.TTF)),
		cell.Bold:               must(opentype.Parse(gomonobold.TTF)),
		cell.Italic:             must(opentype.Parse(gomonoitalic.TTF)),
		cell.Bold | cell.Italic: must(opentype.Parse(gomonobolditalic.TTF)),
	}
})

// must is for the fonts, which are compiled in.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// glyph is all that decides which pixels of a cell have ink.
type glyph struct {
	cluster string
	width   int
	attr    cell.Attr
}

func glyphOf(c cell.Cell) glyph {
	return glyph{c.Text, int(c.Width), c.Style.Attr & (cell.Bold | cell.Italic)}
}

// letter returns the font's character for a cluster, if it has one.
func letter(cluster string) (r rune, ok bool) {
	const presentations = "\ufe0e\ufe0f"
	composed := norm.NFC.String(strings.TrimRight(cluster, presentations))
	r, size := utf8.DecodeRuneInString(composed)
	index, err := fonts()[0].GlyphIndex(nil, r)
	return r, size == len(composed) && err == nil && index != 0
}

// mask returns the glyph's ink, with the cell's corner at the origin.
func (g glyph) mask() *image.Alpha {
	box := image.Rect(0, 0, g.width*cellWidth, cellHeight)
	centred := (box.Dx() - cellWidth) / 2
	if s, ok := shapeOf(g.cluster); ok {
		return s.mask(box, centred)
	}
	if r, ok := letter(g.cluster); ok {
		mask := image.NewAlpha(box.Inset(-cellWidth / 2)) // italics and accents overhang
		write(mask, g.attr, fontSize, image.Pt(centred, baseline), string(r))
		return mask
	}
	return standIn(box, g.cluster)
}

func (s shape) mask(box image.Rectangle, left int) *image.Alpha {
	mask, path := image.NewAlpha(box), vector.NewRasterizer(box.Dx(), box.Dy())
	for _, corners := range s.outline {
		path.MoveTo(float32(corners[0].x)+float32(left), float32(corners[0].y))
		for _, p := range corners[1:] {
			path.LineTo(float32(p.x)+float32(left), float32(p.y))
		}
		path.ClosePath()
	}
	path.Draw(mask, box, image.NewUniform(color.Alpha{uint8(s.opacity * 0xff)}), image.Point{})
	return mask
}

// standIn is a frame around the code of the cluster's first character.
func standIn(box image.Rectangle, cluster string) *image.Alpha {
	mask, frame := image.NewAlpha(box), image.Rect(0, 2, box.Dx()-1, cellHeight-2)
	draw.Draw(mask, frame, image.NewUniform(color.Alpha{0xa0}), image.Point{}, draw.Src)
	draw.Draw(mask, frame.Inset(1), image.Transparent, image.Point{}, draw.Src)
	r, _ := utf8.DecodeRuneInString(cluster)
	code := fmt.Sprintf("%04X", r)
	if len(code) > 4 {
		code = fmt.Sprintf("%06X", r)
	}
	half := len(code) / 2
	advance := min(6, (frame.Dx()-2)/half)
	left, size := (frame.Dx()-half*advance+1)/2, float64(advance)*fontSize/cellWidth
	write(mask, cell.Bold, size, image.Pt(left, 11), code[:half])
	write(mask, cell.Bold, size, image.Pt(left, 19), code[half:])
	return mask
}

func write(mask *image.Alpha, attr cell.Attr, size float64, at image.Point, text string) {
	face := must(opentype.NewFace(fonts()[attr], &opentype.FaceOptions{Size: size, DPI: 72}))
	(&font.Drawer{Dst: mask, Src: image.Opaque, Face: face, Dot: fixed.P(at.X, at.Y)}).DrawString(text)
}

// Missing returns the clusters of a grid for which a PNG has only a stand-in, each once.
func Missing(grid *cell.Grid) (clusters []string) {
	seen := map[string]bool{"": true}
	for y := range grid.Bounds().Dy() {
		for _, c := range grid.Row(y) {
			if seen[c.Text] {
				continue
			}
			seen[c.Text] = true
			_, drawn := shapeOf(c.Text)
			if _, written := letter(c.Text); !drawn && !written {
				clusters = append(clusters, c.Text)
			}
		}
	}
	return clusters
}
