package element

import (
	"image"
	"testing"
)

func TestScrollingLooksOnlyAtTheStickyBoxesInView(t *testing.T) {
	tree := NewTree(20, 10, Options{})
	list := add(tree.Root(), "box", "flex: 1; overflow-y: auto", "")
	var headers []*Element
	for range 5000 {
		section := add(list, "box", "flex: none; height: 5", "")
		headers = append(headers, add(section, "text", "position: sticky; top: 0", "head"))
	}
	tree.layOutNow()
	tree.examined = 0
	list.ScrollTo(image.Pt(0, 10_002))
	tree.layOutNow()
	if tree.examined > 3*leafSize {
		t.Errorf("it looked at %d elements", tree.examined)
	}
	for i, want := range map[int]int{0: 4 - 10_002, 2000: 0, 2001: 3} {
		if got := headers[i].Bounds().Min.Y; got != want {
			t.Errorf("header %d is in row %d, want %d", i, got, want)
		}
	}
}
