package screenshot

import (
	"bufio"
	"encoding/xml"
	"fmt"
	"image/color"
	"io"
	"math"
	"regexp"
	"strings"

	"github.com/blocktui/blocktui/internal/frame/cell"
)

const svgFonts = `ui-monospace, 'SF Mono', Menlo, 'DejaVu Sans Mono', Consolas, 'Liberation Mono', monospace`

// SVG writes a picture of the grid. Its text stays text, in the viewer's font but at exact columns.
func SVG(w io.Writer, grid *cell.Grid) error {
	s := svg{out: bufio.NewWriter(w), shapes: map[string]int{}}
	size := grid.Bounds().Size()
	s.printf(`<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" viewBox="0 0 %[1]d %[2]d" `+
		`font-family="%s" font-size="%d" style="font-variant-ligatures:none">`,
		size.X*cellWidth, size.Y*cellHeight, svgFonts, fontSize)
	s.printf(`<g shape-rendering="crispEdges">`)
	s.rect(0, 0, size.X*cellWidth, size.Y*cellHeight, lookOf(cell.Style{}).paper)
	for y := range size.Y {
		s.paper(y, grid.Row(y))
	}
	s.printf(`</g>`)
	for y := range size.Y {
		for x, run := range runs(grid.Row(y), styleOf) {
			s.ink(x, y, run)
		}
	}
	s.printf(`</svg>`)
	return s.out.Flush()
}

type svg struct {
	out    *bufio.Writer  // keeps the first error for Flush
	shapes map[string]int // the number of each cluster's shape, or zero if it is text
}

func (s *svg) printf(format string, args ...any) { fmt.Fprintf(s.out, format+"\n", args...) }

func (s *svg) rect(x, y, width, height int, fill color.RGBA) {
	s.printf(`<rect x="%d" y="%d" width="%d" height="%d" fill="%s"/>`, x, y, width, height, hex(fill))
}

func hex(c color.RGBA) string { return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B) }

func (s *svg) paper(y int, row []cell.Cell) {
	paperOf := func(c cell.Cell) color.RGBA { return lookOf(c.Style).paper }
	for x, run := range runs(row, paperOf) {
		if paper := paperOf(run[0]); paper != paperOf(cell.Cell{}) {
			s.rect(x*cellWidth, y*cellHeight, len(run)*cellWidth, cellHeight, paper)
		}
	}
}

// ink writes a run of cells in one style.
func (s *svg) ink(x, y int, run []cell.Cell) {
	look, left, top := lookOf(run[0].Style), x*cellWidth, y*cellHeight
	for _, rule := range look.rules() {
		s.rect(left, top+rule, len(run)*cellWidth, ruleHeight, look.ink)
	}
	// Only ASCII is sure to have one width in the viewer's font. Other clusters are placed one by one.
	isASCII := func(c cell.Cell) bool { return len(c.Text) == 1 }
	for start, part := range runs(run, isASCII) {
		if isASCII(part[0]) {
			s.ascii(left+start*cellWidth, top, part, look)
			continue
		}
		for i, c := range part {
			s.cluster(left+(start+i)*cellWidth, top, c, look)
		}
	}
}

// phrase is words with single spaces between them. Viewers differ on whether they keep any other spaces.
var phrase = regexp.MustCompile(`[^ ]+(?: [^ ]+)*`)

func (s *svg) ascii(left, top int, cells []cell.Cell, look look) {
	var all strings.Builder
	for _, c := range cells {
		all.WriteString(c.Text)
	}
	text := all.String()
	for _, at := range phrase.FindAllStringIndex(text, -1) {
		s.text(left+at[0]*cellWidth, top, fmt.Sprintf(`textLength="%d"`, (at[1]-at[0])*cellWidth), text[at[0]:at[1]], look)
	}
}

func (s *svg) cluster(left, top int, c cell.Cell, look look) {
	if c.Width == 0 {
		return
	}
	centre := left + int(c.Width)*cellWidth/2
	if id := s.define(c.Text); id != 0 {
		s.printf(`<use href="#s%d" x="%d" y="%d" fill="%s"/>`, id, centre-cellWidth/2, top, hex(look.ink))
	} else {
		s.text(centre, top, `text-anchor="middle"`, c.Text, look)
	}
}

func (s *svg) text(x, top int, attributes, text string, look look) {
	if look.attr&cell.Bold != 0 {
		attributes += ` font-weight="bold"`
	}
	if look.attr&cell.Italic != 0 {
		attributes += ` font-style="italic"`
	}
	var escaped strings.Builder
	_ = xml.EscapeText(&escaped, []byte(text)) // a Builder cannot fail
	s.printf(`<text x="%d" y="%d" fill="%s" %s>%s</text>`, x, top+baseline, hex(look.ink), attributes, &escaped)
}

// define writes a cluster's shape the first time that it is met, and returns its number.
func (s *svg) define(cluster string) (id int) {
	id, known := s.shapes[cluster]
	if known {
		return id
	}
	if shape, ok := shapeOf(cluster); ok {
		id = len(s.shapes) + 1
		data, rendering := shape.path()
		s.printf(`<defs><path id="s%d" d="%s" fill-opacity="%g" shape-rendering="%s"/></defs>`,
			id, data, shape.opacity, rendering)
	}
	s.shapes[cluster] = id
	return id
}

// path returns SVG path data. Rectangles get crisp edges, or a scaled picture would show seams between cells.
func (o outline) path() (data, rendering string) {
	var d strings.Builder
	rendering = "crispEdges"
	round := func(v float64) float64 { return float64(int(math.Round(v*100))) / 100 }
	for _, corners := range o {
		separator := "M"
		for i, p := range corners {
			fmt.Fprintf(&d, "%s%g,%g", separator, round(p.x), round(p.y))
			separator = " "
			if next := corners[(i+1)%len(corners)]; next.x != p.x && next.y != p.y {
				rendering = "auto"
			}
		}
		d.WriteString("Z")
	}
	return d.String(), rendering
}
