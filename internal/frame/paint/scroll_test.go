package paint

import (
	"fmt"
	"image"
	"math"
	"slices"
	"testing"

	"github.com/blocktui/blocktui/internal/frame/cell"
)

func TestScrollbars(t *testing.T) {
	list := box("height: 5; border: single; overflow: auto", rows(9)...)
	s := show(t, 8, 5, list).expect("┌──────┐", "│row 0 █", "│row 1 │", "│row 2 │", "└──────┘")
	list.ScrollTo(down(math.MaxInt))
	s.frame().expect("┌──────┐", "│row 6 │", "│row 7 │", "│row 8 █", "└──────┘")

	hit := s.HitTest(image.Pt(7, 1))
	if bar := hit.Scrollbar; hit.Element != list.Element || !bar.Vertical || bar.Thumb != image.Rect(7, 3, 8, 4) ||
		bar.OffsetAt(-9) != 0 || bar.OffsetAt(2) != 3 || bar.OffsetAt(9) != 6 {
		t.Errorf("hit %+v", hit)
	}

	wide := txt("height: 3; overflow: auto; white-space: pre", "日本語日本\nb\nc\nd")
	s = show(t, 5, 3, wide).expect("日本█", "b   │", "━━──")
	wide.ScrollTo(image.Pt(5, -1))
	s.frame().expect(" 日 █", "    │", "──━━")
}

func TestOffsetIsClampedWhenContentShrinks(t *testing.T) {
	list := box("height: 2; overflow: hidden", rows(5)...)
	s := show(t, 5, 2, list)
	list.ScrollTo(down(3))
	s.frame()
	s.Remove(list.children[4].Element)
	s.frame().expect("row 2", "row 3")
	s.append(list.Element, txt("", "new"))
	s.frame().expect("row 2", "row 3")
}

func TestOffsetSurvivesHidingAndDetaching(t *testing.T) {
	list := box("height: 1; overflow: hidden", rows(5)...)
	s := show(t, 5, 1, list)
	list.ScrollTo(down(3))
	s.frame()
	s.SetHidden(list.Element, true)
	s.frame().expect()
	s.SetHidden(list.Element, false)
	s.frame().expect("row 3")
	s.Remove(list.Element)
	s.frame().expect()
	s.Insert(list.Element, s.Root(), nil)
	s.frame().expect("row 3")
}

func TestReversedBoxScrollsBackwards(t *testing.T) {
	list := box("height: 2; overflow: hidden; flex-direction: column-reverse", rows(5)...)
	s := show(t, 5, 2, list).expect("row 1", "row 0")
	list.ScrollTo(down(-99))
	s.frame().expect("row 4", "row 3")
}

func TestScrollIntoViewGoesThroughEveryAncestor(t *testing.T) {
	word := span("", "here")
	inner := box("height: 2; overflow: hidden; flex-shrink: 0", append(rows(4), txt("white-space: pre", "far away ", word))...)
	outer := box("height: 3; overflow: hidden", append(rows(5), inner)...)
	s := show(t, 6, 3, outer)
	word.ScrollIntoView()
	s.frame().expect("row 4", "", "y here")
	outer.children[4].ScrollIntoView()
	s.frame().expectCost(0, 0)
	outer.children[1].ScrollIntoView()
	s.frame().expect("row 1", "row 2", "row 3")
}

func TestScrollingShiftsWhereThatIsSafe(t *testing.T) {
	const over = "position: absolute; "
	for name, c := range map[string]struct {
		list          string
		before, after *node
		shifts        bool
	}{
		"alone":                  {"", box(""), box(""), true},
		"on an even background":  {"", box(over + "inset: 0; background: red"), box(""), true},
		"under an even backdrop": {"", box(""), box(over + "inset: 0; background: #0008"), true},
		"opaque over text":       {"background: red", txt(over+"top: 2", "beneath it"), box(""), true},
		"clear over text":        {"", txt(over+"top: 2", "beneath it"), box(""), false},
		"on half a background":   {"", box(over + "inset: 2 0 0 0; background: red"), box(""), false},
		"under a popup":          {"", box(""), txt(over+"top: 1", "popup"), false},
		"under a border":         {"", box(""), box(over + "inset: 1; border: single"), false},
	} {
		t.Run(name, func(t *testing.T) {
			list := box("height: 4; overflow: auto; scrollbar-width: none; "+c.list, rows(9)...)
			s := show(t, 10, 5, c.before, list, c.after)
			list.ScrollTo(down(1))
			want, painted := []cell.Shift{{Area: image.Rect(0, 0, 10, 4), Lines: 1}}, 10
			if !c.shifts {
				want, painted = nil, 40
			}
			if got := s.frame().expectCost(0, painted).last.Shifts; !slices.Equal(got, want) {
				t.Errorf("the shifts are %v, want %v", got, want)
			}
		})
	}
}

// A virtualList mounts only the rows in view, placed in a very tall spacer.
type virtualList struct {
	*screen
	list, spacer *node
	top, height  int
}

func newVirtualList(t testing.TB, width, height, top int) *virtualList {
	v := &virtualList{spacer: box("height: 5000000; flex-shrink: 0"), top: top, height: height}
	v.list = box("overflow: auto; flex-grow: 1", v.spacer)
	v.screen = show(t, width, height, v.list)
	for i := range height {
		v.mount(top + i)
	}
	v.list.ScrollTo(down(top))
	v.frame()
	return v
}

func (v *virtualList) mount(row int) {
	v.append(v.spacer.Element, txt(fmt.Sprintf("position: absolute; left: 0; right: 0; top: %d", row), fmt.Sprint(row)))
}

func (v *virtualList) advance() {
	v.Remove(v.spacer.FirstChild())
	v.mount(v.top + v.height)
	v.top++
	v.list.ScrollTo(down(v.top))
}

func TestVirtualListPaintsOnlyTheRowThatEnters(t *testing.T) {
	v := newVirtualList(t, 10, 3, 4000000)
	v.advance()
	v.frame().expect("4000001  │", "4000002  │", "4000003  █").expectCost(1, 9) // only the row is laid out

	// A list may also learn of the scroll from one Layout, and fill in for the next.
	v.list.ScrollTo(down(v.top + 1))
	v.Layout(start)
	v.advance()
	v.frame().expect("4000002  │", "4000003  │", "4000004  █").expectCost(1, 9)
}
