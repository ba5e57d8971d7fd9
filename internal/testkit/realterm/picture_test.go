//go:build terminals && linux

package realterm

import (
	"fmt"
	"image"
	"image/color"
	"os/exec"
	"slices"
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets"
	"github.com/blocktui/blocktui/widgets/picture"
)

// The test card is red above and blue below, with green stripes that are too fine for half blocks.
var (
	cardCells  = image.Pt(30, 10)
	cardRed    = color.RGBA{0xff, 0, 0, 0xff}
	cardBlue   = color.RGBA{0, 0, 0xff, 0xff}
	cardGreen  = color.RGBA{0, 0xff, 0, 0xff}
	cardColors = []color.RGBA{cardRed, cardBlue, cardGreen}
)

const cardLeft, cardFirstRow = 4, 2

var pictureTerminals = []kind{{name: "kitty", start: startKitty}, {name: "xterm", start: startSixelXterm}}

func startSixelXterm(w *window) {
	w.launch(exec.Command("xterm", "-ti", "vt340", "-tn", "xterm-256color", "-geometry", geometry, "-e", "./program"))
}

// testCard has six pixels across for each cell, and two of them are green.
func testCard() image.Image {
	card := image.NewRGBA(image.Rect(0, 0, 6*cardCells.X, 12*cardCells.Y))
	for y := range card.Rect.Dy() {
		for x := range card.Rect.Dx() {
			switch {
			case x%6 == 2 || x%6 == 3:
				card.SetRGBA(x, y, cardGreen)
			case y < card.Rect.Dy()/2:
				card.SetRGBA(x, y, cardRed)
			default:
				card.SetRGBA(x, y, cardBlue)
			}
		}
	}
	return card
}

func runPicture(args []string) error {
	var options []tui.Option
	if slices.Contains(args, "inline") {
		options = append(options, tui.WithInline())
	}
	return tui.Run(&album{card: testCard()}, options...)
}

type album struct {
	card                 image.Image
	ctx                  *tui.Context
	view                 tui.Element
	gone, covered, modal tui.Ref[bool]
}

func (a *album) Setup(ctx *tui.Context) { a.ctx = ctx }

func (a *album) Render() tui.Node {
	size := fmt.Sprintf("width: %d; height: %d; margin-left: %d", cardCells.X, cardCells.Y, cardLeft)
	card := tui.Use(&picture.Image{Source: a.card}).Style("flex: none; object-fit: fill; " + size)
	view := tui.Box(tui.Text("above"), tui.If(!a.gone.Get(), card), tui.Text("below").Style("flex: none; height: 50"))
	view.Ref(&a.view).Style("height: 14; overflow: auto")
	cover := tui.Text("a note").Style("position: absolute; left: 10; top: 4; width: 10; height: 2; background: #444")
	scroll := func(rows int) func() { return func() { a.view.ScrollTo(image.Pt(0, rows)) } }
	toggle := func(r *tui.Ref[bool]) func() { return func() { r.Set(!r.Get()) } }
	modal := &widgets.Modal{Open: a.modal.Get(), Title: "Over", Content: tui.Text("a dialog"), OnClose: toggle(&a.modal)}
	root := tui.Box(tui.Text("title"), view, tui.If(a.covered.Get(), cover), modal)
	root.Bind("0.global", "", scroll(0)).Bind("1.global", "", scroll(7)).Bind("2.global", "", scroll(20))
	root.Bind("c.global", "", toggle(&a.covered)).Bind("m.global", "", toggle(&a.modal)).Bind("u.global", "", toggle(&a.gone))
	return root.Bind("q.global", "", a.ctx.Quit)
}

func isNear(a, b color.RGBA) bool {
	near := func(x, y uint8) bool { return max(x, y)-min(x, y) < 48 }
	return near(a.R, b.R) && near(a.G, b.G) && near(a.B, b.B)
}

// colorsIn returns which of the card's colours are in the middle rows of a cell.
func (w *window) colorsIn(shot *image.RGBA, at image.Point) (found []color.RGBA) {
	border := w.pixels.Sub(image.Pt(w.cell.X*firstSize.X, w.cell.Y*firstSize.Y)).Div(2)
	corner := image.Pt(at.X*w.cell.X, at.Y*w.cell.Y).Add(border)
	for _, want := range cardColors {
		has := false
		for y := 2; y < w.cell.Y-2; y++ {
			for x := 1; x < w.cell.X-1; x++ {
				has = has || isNear(shot.RGBAAt(corner.X+x, corner.Y+y), want)
			}
		}
		if has {
			found = append(found, want)
		}
	}
	return found
}

// awaitCard checks every cell of the window. The card is scrolled by some rows, and shows in just the wanted cells.
func (w *window) awaitCard(name string, scrolled int, wanted func(cell image.Point) bool) {
	w.t.Helper()
	card := image.Rectangle{Max: cardCells}.Add(image.Pt(cardLeft, cardFirstRow-scrolled))
	w.awaitPixels(name, func(shot *image.RGBA) string {
		for i := range firstSize.X * firstSize.Y {
			at := image.Pt(i%firstSize.X, i/firstSize.X)
			var want []color.RGBA
			switch {
			case !at.In(card) || at.Y == 0 || !wanted(at):
			case at.Y < card.Min.Y+cardCells.Y/2:
				want = []color.RGBA{cardRed, cardGreen}
			default:
				want = []color.RGBA{cardBlue, cardGreen}
			}
			if got := w.colorsIn(shot, at); !slices.Equal(got, want) {
				return fmt.Sprintf("the cell at %v has the colours %v, want %v", at, got, want)
			}
		}
		return ""
	})
}

func everywhere(image.Point) bool { return true }

func nowhere(image.Point) bool { return false }

func inEachWithPixels(t *testing.T, check func(*testing.T, kind)) {
	t.Parallel()
	for _, kind := range pictureTerminals {
		t.Run(kind.name, func(t *testing.T) {
			t.Parallel()
			check(t, kind)
		})
	}
}

func TestAPictureShowsInPixelsAndGoesWithItsCells(t *testing.T) {
	inEachWithPixels(t, func(t *testing.T, kind kind) {
		w := open(t, kind, "picture")
		w.awaitCard("shown", 0, everywhere)
		w.press("1")
		w.awaitCard("clipped", 7, everywhere)
		w.press("2")
		w.awaitCard("scrolled-away", 20, nowhere)
		w.press("0", "c")
		w.awaitCard("covered", 0, func(at image.Point) bool { return !at.In(image.Rect(10, 4, 20, 6)) })
		w.press("c")
		w.awaitCard("uncovered", 0, everywhere)
		w.press("u")
		w.awaitCard("unmounted", 0, nowhere)
		w.press("u")
		w.awaitCard("mounted", 0, everywhere)
		w.press("m")
		w.awaitPixels("under-modal", func(shot *image.RGBA) string {
			if slices.Contains(w.colorsIn(shot, image.Pt(cardLeft+cardCells.X-2, 11)), cardGreen) {
				return "the picture is over the dialog"
			}
			return ""
		})
		w.press("Escape")
		w.awaitCard("closed", 0, everywhere)
		w.press("q")
		w.expectRestored()
		w.awaitCard("ended", 0, nowhere)
	})
}

func TestAnInlinePictureLeavesOnlyCells(t *testing.T) {
	inEachWithPixels(t, func(t *testing.T, kind kind) {
		w := open(t, kind, "picture", "inline")
		w.awaitCard("shown", 0, everywhere)
		w.press("1")
		w.awaitCard("clipped", 7, everywhere)
		w.press("q")
		w.expectRestored()
		// Half blocks blend the stripes, so none of the card's own colours is left.
		w.awaitCard("ended", 7, nowhere)
		kept := w.screenshot().RGBAAt((cardLeft+2)*w.cell.X, 2*w.cell.Y)
		if kept.R > 48 || kept.B < 128 {
			t.Errorf("the frame that stays has %v in the picture's place, want a blend of blue and green", kept)
		}
	})
}
