package paint

import (
	"testing"

	"github.com/blocktui/blocktui/internal/frame/cell"
)

func TestOtherCharactersAreSwappedInWithoutPainting(t *testing.T) {
	value := txt("", "1000")
	s := show(t, 8, 1, value)
	// Painting would take this mark off.
	s.last.Grid.Row(0)[3].Style.Attr = cell.Italic
	s.SetText(value.Element, "1001")
	s.frame().expect("1001").expectCost(0, 1).expectStyle(3, 0, cell.Style{Attr: cell.Italic})
}

func TestATextIsNotSwappedInThroughWhatComesToCoverIt(t *testing.T) {
	const over = "position: absolute; top: 0; left: 2; width: 2; height: 1; "
	for name, c := range map[string]struct {
		cover *node
		want  string
	}{
		"a fill":   {box(over + "background: navy"), "33"},
		"a text":   {txt(over, "ab"), "33ab"},
		"a border": {box(over + "border-top: single"), "33──"},
	} {
		t.Run(name, func(t *testing.T) {
			value := txt("", "1111")
			s := show(t, 8, 1, value)
			s.SetText(value.Element, "2222")
			s.frame().expect("2222")
			s.append(s.Root(), c.cover)
			s.frame()
			s.SetText(value.Element, "3333")
			s.frame().expect(c.want)
		})
	}
}

func TestAScrollDoesNotUncoverATextBehindIt(t *testing.T) {
	behind, front := txt("", "11"), txt("flex: none", "aa")
	scroller := box("position: absolute; inset: 0; background: navy; overflow: auto; scrollbar-width: none",
		box("flex: none; height: 1"), front, box("flex: none; height: 9"))
	s := show(t, 8, 3, behind, scroller)
	s.SetText(front.Element, "bb")
	s.frame().expect("", "bb")
	scroller.ScrollTo(down(1))
	s.frame().expect("bb")
	s.SetText(behind.Element, "22")
	s.frame().expect("bb")
}
