package paint

import (
	"image"
	"testing"
)

// prepend puts a new row first in a list.
func (s *screen) prepend(list *node, text string) {
	row := txt("flex-shrink: 0", text)
	s.append(list.Element, row)
	s.Insert(row.Element, list.Element, nil)
}

func TestScrollAnchoring(t *testing.T) {
	const plain = "overflow: auto; scrollbar-width: none;"
	for name, c := range map[string]struct {
		style  string
		offset int
		change func(s *screen, list *node)
		top    string
	}{
		"a row comes above": {"", 5, func(s *screen, list *node) { s.prepend(list, "new") }, "row 5"},
		"not at the top":    {"", 0, func(s *screen, list *node) { s.prepend(list, "new") }, "new"},
		"not if turned off": {"overflow-anchor: none", 5, func(s *screen, list *node) { s.prepend(list, "new") }, "row 4"},
		"a row goes above":  {"", 5, func(s *screen, list *node) { s.Remove(list.children[0].Element) }, "row 5"},
		"the anchor goes":   {"", 5, func(s *screen, list *node) { s.Remove(list.children[5].Element) }, "row 4"},
		"the anchor is moved": {"", 5, func(s *screen, list *node) {
			s.Insert(list.children[5].Element, list.Element, list.LastChild())
		}, "row 4"},
		"the anchor is restyled": {"", 5, func(s *screen, list *node) {
			s.SetStyle(list.children[5].Element, "margin-top: 1")
		}, ""},
		"a row above is restyled": {"", 5, func(s *screen, list *node) {
			s.SetStyle(list.children[4].Element, "margin-top: 1")
		}, "row 5"},
		"a row opts out": {"", 5, func(s *screen, list *node) {
			s.SetStyle(list.children[5].Element, "overflow-anchor: none")
			s.SetText(list.children[5].Element, "a\nb")
		}, "b"},
		"code scrolls too": {"", 5, func(s *screen, list *node) {
			s.prepend(list, "new")
			list.ScrollTo(down(6))
		}, "row 5"},
		"the user scrolls too": {"", 5, func(s *screen, list *node) {
			s.prepend(list, "new")
			list.ScrollBy(down(1))
		}, "row 6"},
		"much goes above, near the end": {"overflow-anchor: end", 35, func(s *screen, list *node) {
			for _, row := range list.children[:20] {
				s.Remove(row.Element)
			}
		}, "row 35"},
		"the newest grows in reverse": {"flex-direction: column-reverse", -5, func(s *screen, list *node) {
			s.SetText(list.children[0].Element, "a\nb\nc")
		}, "row 7"},
	} {
		t.Run(name, func(t *testing.T) {
			list := box(plain+c.style, rows(40)...)
			s := show(t, 8, 3, list)
			list.ScrollTo(down(c.offset))
			c.change(s.frame(), list)
			if got := s.frame().last.Grid.Lines()[0]; got != c.top {
				t.Errorf("the first line is %q, want %q", got, c.top)
			}
		})
	}
}

func TestTheAnchorMayLieDeepAndOutlastsAResize(t *testing.T) {
	for _, inner := range []string{"", "flex: none; overflow: hidden auto"} {
		long := txt("", "one two three")
		list := box("overflow: auto; scrollbar-width: none", box(inner, append([]*node{long}, rows(9)...)...))
		s := show(t, 20, 2, list)
		list.ScrollTo(down(3))
		s.frame().Resize(6, 2)
		s.frame().expect("row 2", "row 3")
	}
}

func TestFollowingTheEnd(t *testing.T) {
	list := box("overflow: auto; scrollbar-width: none; overflow-anchor: end", rows(3)...)
	s := show(t, 8, 2, list).expect("row 1", "row 2")
	s.append(list.Element, txt("", "a"))
	s.frame().expect("row 2", "a").expectCost(3, 8)

	list.ScrollBy(down(-1))
	s.append(list.Element, txt("", "b"))
	s.frame().expect("row 1", "row 2")
	s.prepend(list, "first")
	s.frame().expect("row 1", "row 2")

	list.ScrollBy(down(9))
	s.frame().append(list.Element, txt("", "c"))
	s.frame().expect("b", "c").Resize(8, 1)
	s.frame().expect("c")

	list.ScrollTo(down(0))
	s.append(list.Element, txt("", "d"))
	s.frame().expect("first")
}

func TestTextsAndRowsFollowTheirEnds(t *testing.T) {
	const follows = "overflow: hidden; overflow-anchor: end; height: 1;"
	log, strip := txt(follows, "1"), box(follows+"flex-direction: row", rows(1)...)
	s := show(t, 8, 2, log, strip)
	s.SetText(log.Element, "1\n2")
	s.append(strip.Element, txt("flex-shrink: 0", " and more"))
	s.frame().expect("2", "and more")
}

func TestBoundsCountAScrollThatIsYetToShow(t *testing.T) {
	list := box("overflow: hidden", rows(9)...)
	show(t, 8, 2, list)
	list.ScrollTo(down(4))
	row, want := list.children[5], image.Rect(0, 1, 8, 2)
	if row.Bounds() != want || row.VisibleBounds() != want {
		t.Errorf("the row is at %v, of which %v shows, want %v", row.Bounds(), row.VisibleBounds(), want)
	}
}
