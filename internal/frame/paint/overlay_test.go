package paint

import (
	"testing"

	"github.com/blocktui/blocktui/internal/frame/cell"
)

func TestHighlightsAreReversed(t *testing.T) {
	s := show(t, 9, 1, txt("color: red", "a日", span("text-decoration: reverse", "b")))
	s.Highlight([]cell.Span{{Y: 0, Start: 0, End: 2}, {Y: 7, Start: -1, End: 99}})
	s.frame().expect("a日b").expectStyle(2, 0, cell.Style{Fg: red, Attr: cell.Reverse})
	s.Highlight([]cell.Span{{Y: 0, Start: 0, End: 3}})
	s.frame()
	s.Highlight([]cell.Span{{Y: 0, Start: 0, End: 4}})
	s.frame().expectCost(0, 1).expectStyle(3, 0, cell.Style{Fg: red})
	s.Highlight(nil)
	s.frame().expectCost(0, 4).expectStyle(0, 0, cell.Style{Fg: red})
}

func (s *screen) expectTinted(want int) {
	s.Helper()
	got := 0
	for y := range s.last.Grid.Bounds().Dy() {
		for _, c := range s.last.Grid.Row(y) {
			if c.Style.Bg != 0 {
				got++
			}
		}
	}
	if got != want || s.Flashing() != (want > 0) {
		s.Errorf("%d cells are tinted, want %d; flashing is %v", got, want, s.Flashing())
	}
}

func TestFlashTintsUntilCleared(t *testing.T) {
	list := box("height: 3; overflow: hidden", rows(9)...)
	s := show(t, 6, 3, list)
	s.Flash(true)
	s.frame().expectTinted(0)
	s.SetText(list.children[1].Element, "row x")
	s.frame().expectTinted(1)
	list.ScrollTo(down(1))
	s.frame().expect("row x", "row 2", "row 3").expectTinted(1 + 6)
	s.ClearFlash()
	s.SetText(list.children[2].Element, "row y")
	s.frame().expectTinted(1)
	s.Flash(false)
	s.SetText(list.children[2].Element, "raw z")
	s.frame().expectTinted(0)
}
