package layout

import (
	"image"
	"strings"
	"testing"
	"unsafe"
)

// A scene is a tree that has been laid out once, 80 by 24.
type scene struct {
	*testing.T
	engine Engine
	root   *element
}

func start(t *testing.T, kids ...*element) *scene {
	s := &scene{T: t, root: box("", kids...)}
	s.layout()
	return s
}

func (s *scene) layout() int { return s.engine.Layout(&s.root.Box, 80, 24) }

// costs lays the scene out, and checks how many boxes that laid out, and at most how many visits it made.
func (s *scene) costs(laidOut, visits int) {
	s.Helper()
	if got := s.layout(); got != laidOut || s.engine.visited > visits {
		s.Errorf("laid out %d boxes in %d visits, want %d in at most %d", got, s.engine.visited, laidOut, visits)
	}
}

func expect[T comparable](t testing.TB, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s is %v, want %v", what, got, want)
	}
}

// list returns a box with n lines of text.
func list(css string, n int) *element {
	parent := box(css)
	for i := range n {
		line := newElement(nil)
		line.write("item 7")
		parent.insert(line, i)
	}
	return parent
}

func TestSameMeasureLaysOutNothing(t *testing.T) {
	for _, css := range []string{"", "overflow: auto", "align-items: center", "flex-direction: row; flex-wrap: wrap", "display: grid"} {
		rows := list(css, 10_000)
		s, row := start(t, rows), rows.kids[5_000]
		row.changes = 0
		row.write("item 8")
		s.costs(0, 6)
		expect(t, css+": reports", row.changes, 0)
		expect(t, css+": allocations", testing.AllocsPerRun(10, func() { row.write("item 9"); s.layout() }), 0)
	}
}

func TestStretchedTextMayGrowWithinItsLine(t *testing.T) {
	rows := list("overflow: auto", 1000)
	s := start(t, rows)
	rows.kids[5].write("item 7 with more to say")
	s.costs(0, 6)
}

func TestGrowthStaysInsideAFixedPanel(t *testing.T) {
	for _, css := range []string{"", "flex-direction: row", "display: grid", "align-items: start"} {
		label := text("", "short")
		s := start(t, box(css, list("", 3), box("width: 20; height: 8; border: single", label), list("", 3)))
		label.write("a line so long that it wraps twice or more")
		s.costs(2, 12) // the label and the panel
		expect(t, "height", label.Rect().Dy(), 3)
	}
}

func TestChangeStopsAtTheFirstBoxWhoseSizeHolds(t *testing.T) {
	rows, value := list("", 100_000), text("", "9")
	rows.insert(box("flex-direction: row", value, text("", "ms")), 500)
	s := start(t, rows)
	value.write("10")
	s.costs(2, 14) // the value and its row
	expect(t, "the unit", rows.kids[500].kids[1].Rect(), image.Rect(2, 0, 4, 1))

	long := false
	expect(t, "allocations", testing.AllocsPerRun(10, func() {
		long = !long
		value.write(map[bool]string{true: "100", false: "1"}[long])
		s.layout()
	}), 0)
}

func TestMovedRowsKeepTheirLayout(t *testing.T) {
	rows := box("")
	for i := range 100 {
		rows.insert(box("flex-direction: row", text("flex-grow: 1", "name"), text("", "value")), i)
	}
	s := start(t, rows)
	row, name := rows.kids[1], rows.kids[1].kids[0]
	name.text.measured, name.changes = 0, 0
	rows.insert(row, 98)
	s.costs(1, 310) // the list, looking at each row but into none
	expect(t, "the row", row.Rect(), image.Rect(0, 98, 80, 99))
	expect(t, "measurements", name.text.measured, 0)
	expect(t, "reports", name.changes, 0)
}

func TestAbsoluteChildLeavesItsSiblingsAlone(t *testing.T) {
	for _, css := range []string{"", "overflow: auto", "overflow: hidden; border: single", "display: grid"} {
		for _, position := range []string{"absolute", "fixed"} {
			rows := list(css, 10_000)
			s, popup := start(t, rows), text("position: "+position+"; top: 2; left: 3", "hello")
			rows.insert(popup, 5000)
			s.costs(1, 12)
			popup.write("hello again")
			s.costs(1, 12)
			popup.remove()
			s.costs(0, 8)
		}
	}
}

func TestOverhangingPopupLeavesOtherRowsAlone(t *testing.T) {
	rows, row := list("overflow: auto", 10_000), box("", text("", "menu"))
	rows.insert(row, 3)
	s, popup := start(t, rows), list("position: absolute; top: 1", 2)
	row.insert(popup, 1)
	s.costs(3, 40)
	popup.remove()
	s.costs(0, 8)
}

func TestRelativeOffsetLaysOutNothing(t *testing.T) {
	rows := list("overflow: hidden", 10_000)
	s := start(t, rows)
	rows.kids[3].SetStyle(parseStyle("left: 4"))
	s.costs(0, 6)
	expect(t, "the row", rows.kids[3].Rect(), image.Rect(4, 3, 84, 4))
}

func TestNoOpsCostNothing(t *testing.T) {
	const css = "display: grid; grid-template-columns: [a] 1fr 2fr"
	rows := list(css, 10)
	s := start(t, rows)
	rows.SetStyle(parseStyle(css))
	rows.InsertAfter(&rows.kids[1].Box, &rows.kids[0].Box)
	s.costs(0, 2)
	rows.insert(box("display: none"), 4)
	s.costs(0, 6)
}

func TestHiddenSubtreeKeepsItsLayout(t *testing.T) {
	tab := box("", list("", 1000))
	s := start(t, tab)
	tab.SetStyle(parseStyle("display: none"))
	s.costs(1, 6)
	expect(t, "the hidden box", tab.Rect(), image.Rectangle{})
	tab.SetStyle(nil)
	s.costs(2, 12)
}

func TestOnlyAFractionalMoveRoundsAgain(t *testing.T) {
	spacer, rows := box("height: 1; flex-shrink: 0"), list("", 1000)
	s := start(t, spacer, rows)
	spacer.SetStyle(parseStyle("height: 2; flex-shrink: 0"))
	s.costs(2, 10)
	spacer.SetStyle(parseStyle("height: 2.5; flex-shrink: 0"))
	s.costs(2, 1010)
	expect(t, "the first row", rows.kids[0].onScreen(), image.Rect(0, 3, 80, 4))
}

func TestResizingLeavesNoOldQuestionsBehind(t *testing.T) {
	rows := list("", 1000)
	s := start(t, rows)
	for width := 1; width <= 80; width++ {
		rows.kids[0].write(strings.Repeat("x", 1+width%2))
		s.engine.Layout(&s.root.Box, width, 24)
	}
	for _, e := range s.root.all() {
		if len(e.memos()) > 2 {
			t.Fatalf("a box keeps %d memos", len(e.memos()))
		}
	}
	rows.kids[9].write("this would wrap differently in a narrower window")
	s.costs(0, 6)
}

func TestBoxIsSmall(t *testing.T) {
	if size := unsafe.Sizeof(Box{}); size > 176 {
		t.Errorf("a Box takes %d bytes", size)
	}
}
