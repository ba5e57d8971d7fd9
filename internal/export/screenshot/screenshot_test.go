package screenshot

import (
	"bytes"
	"encoding/xml"
	"image"
	"image/color"
	"image/png"
	"io"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/unicode/runenames"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/frame/text"
)

var (
	white, black = color.RGBA{0xff, 0xff, 0xff, 0xff}, color.RGBA{0, 0, 0, 0xff}
	whiteOnBlack = cell.Style{Fg: cell.RGB(0xff, 0xff, 0xff), Bg: cell.RGB(0, 0, 0)}
)

func gridOf(style cell.Style, rows ...string) *cell.Grid {
	grid := cell.NewGrid(text.Metrics{}.Width(strings.Join(rows, "\n")), len(rows))
	for y, row := range rows {
		for c := range (text.Metrics{}).Clusters(row) {
			for i := range c.Width {
				grid.Row(y)[c.Column+i] = cell.Cell{Style: style}
			}
			grid.Row(y)[c.Column] = cell.Cell{Text: c.Text, Style: style, Width: uint8(c.Width)}
		}
	}
	return grid
}

// ink counts the pixels of an area that are not black.
func ink(img *image.RGBA, area image.Rectangle) (pixels int) {
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			if img.RGBAAt(x, y) != black {
				pixels++
			}
		}
	}
	return pixels
}

// namedArms reads the weight of each side's line from a name such as "BOX DRAWINGS DOWN LIGHT AND RIGHT HEAVY".
func namedArms(name string) (pixels [4]int) {
	sides := map[string][]int{"LEFT": {0}, "UP": {1}, "RIGHT": {2}, "DOWN": {3}, "HORIZONTAL": {0, 2}, "VERTICAL": {1, 3}}
	weights, weight := map[string]int{"LIGHT": 2, "SINGLE": 2, "HEAVY": 4, "DOUBLE": 4}, 0
	for part := range strings.SplitSeq(name, " AND ") {
		for word := range strings.FieldsSeq(part) {
			if weights[word] != 0 {
				weight = weights[word]
			}
		}
		for word := range strings.FieldsSeq(part) {
			for _, side := range sides[word] {
				pixels[side] = weight
			}
		}
	}
	return pixels
}

func TestLinesReachTheSidesThatUnicodeNames(t *testing.T) {
	edges := [4]image.Rectangle{
		image.Rect(0, 0, 1, cellHeight), image.Rect(0, 0, cellWidth, 1),
		image.Rect(cellWidth-1, 0, cellWidth, cellHeight), image.Rect(0, cellHeight-1, cellWidth, cellHeight),
	}
	for r := '─'; r <= '╿'; r++ {
		name := runenames.Name(r)
		if strings.Contains(name, "DASH") || strings.Contains(name, "DIAGONAL") {
			continue
		}
		img := raster(gridOf(whiteOnBlack, string(r)))
		for side, want := range namedArms(name) {
			got := ink(img, edges[side])
			if strings.Contains(name, "ARC") && got == want+1 {
				continue // the curve's smoothing
			}
			if got != want {
				t.Errorf("%c has %d pixels on side %d, want %d", r, got, side, want)
			}
		}
	}
}

func TestBlocksAndBrailleCoverTheirPartOfTheCell(t *testing.T) {
	whole := image.Rect(0, 0, cellWidth, cellHeight)
	for cluster, area := range map[string]image.Rectangle{
		"█": whole, "▒": whole, "▀": image.Rect(0, 0, 12, 12), "▂": image.Rect(0, 18, 12, 24), "▎": image.Rect(0, 0, 3, 24),
		"▐": image.Rect(6, 0, 12, 24), "▝": image.Rect(6, 0, 12, 12), "▖": image.Rect(0, 12, 6, 24),
	} {
		if img, want := raster(gridOf(whiteOnBlack, cluster)), area.Dx()*area.Dy(); ink(img, area) != want ||
			ink(img, whole) != want {
			t.Errorf("%s does not cover exactly %v", cluster, area)
		}
	}
	for cluster, dot := range map[string]image.Point{"⠁": {0, 0}, "⠄": {0, 2}, "⠐": {1, 1}, "⡀": {0, 3}, "⢀": {1, 3}} {
		img, area := raster(gridOf(whiteOnBlack, cluster)), image.Rect(0, 0, 6, 6).Add(dot.Mul(6))
		if ink(img, area) == 0 || ink(img, area) != ink(img, whole) {
			t.Errorf("%s is not one dot in %v", cluster, area)
		}
	}
}

func TestEachAttributeShows(t *testing.T) {
	seen := map[string]cell.Attr{}
	for attr := range cell.Reverse << 1 {
		style := whiteOnBlack
		style.Attr = attr
		grid := gridOf(style, "a")
		for _, picture := range []string{string(raster(grid).Pix), svgOf(t, grid)} {
			if other, ok := seen[picture]; ok {
				t.Errorf("attributes %06b look like %06b", attr, other)
			}
			seen[picture] = attr
		}
	}
}

func TestPNGHasAStandInForWhatTheFontLacks(t *testing.T) {
	grid := gridOf(whiteOnBlack, "日é e\u0301Ж✓⣿╬👍🏽日")
	if got, want := Missing(grid), []string{"日", "👍🏽"}; !slices.Equal(got, want) {
		t.Errorf("Missing = %q, want %q", got, want)
	}
	img := raster(gridOf(whiteOnBlack, "日█"))
	if ink(img, image.Rect(0, 0, 12, 24)) == 0 || ink(img, image.Rect(12, 0, 24, 24)) == 0 || img.RGBAAt(24, 0) != white {
		t.Error("the stand-in does not take two cells, with the next character after it")
	}
}

func TestPNGSize(t *testing.T) {
	var out bytes.Buffer
	if err := PNG(&out, cell.NewGrid(3, 2)); err != nil {
		t.Fatal(err)
	}
	if config, err := png.DecodeConfig(&out); err != nil || config.Width != 36 || config.Height != 48 {
		t.Errorf("got %dx%d, %v", config.Width, config.Height, err)
	}
	for _, grid := range []*cell.Grid{cell.NewGrid(0, 5), cell.NewGrid(1001, 100)} {
		if err := PNG(io.Discard, grid); err == nil || !strings.Contains(err.Error(), "1 to 100000 cells") {
			t.Errorf("%v: got %v", grid.Bounds(), err)
		}
	}
}

func svgOf(t *testing.T, grid *cell.Grid) string {
	t.Helper()
	var out strings.Builder
	if err := SVG(&out, grid); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestSVGKeepsTextAsTextAtItsColumns(t *testing.T) {
	const hostile = `</text><script>"&amp;" ]]>`
	style := cell.Style{Link: cell.NewLink("https://example.com/")}
	source := svgOf(t, gridOf(style, "  "+hostile, "│日x\uffff", "a b   c "))
	type run struct {
		X      int    `xml:"x,attr"`
		Length int    `xml:"textLength,attr"`
		Text   string `xml:",chardata"`
	}
	var parsed struct {
		Runs []run `xml:"text"`
	}
	if err := xml.Unmarshal([]byte(source), &parsed); err != nil {
		t.Fatal(err)
	}
	want := []run{{24, 12 * len(hostile), hostile}, {24, 0, "日"}, {36, 12, "x"}, {54, 0, "\ufffd"}, {0, 36, "a b"}, {72, 12, "c"}}
	if !slices.Equal(parsed.Runs, want) {
		t.Errorf("got %v, want %v", parsed.Runs, want)
	}
	if strings.Contains(source, "<script") || strings.Contains(source, "example.com") {
		t.Errorf("the picture holds markup or a link:\n%s", source)
	}
}
