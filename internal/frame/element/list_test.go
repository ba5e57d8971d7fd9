package element

import (
	"image"
	"testing"
	"unsafe"
)

func TestAChangeInALongListTouchesFewRows(t *testing.T) {
	tree := NewTree(20, 10, Options{})
	status := add(tree.Root(), "text", "", "status")
	list := add(tree.Root(), "box", "overflow: auto", "")
	var rows []*Element
	for range 10_000 {
		rows = append(rows, add(list, "text", "", "x"))
	}
	list.ScrollTo(image.Pt(0, 5000))
	tree.layOutNow()
	tree.HitTest(image.Point{})
	for name, change := range map[string]func(){
		"grow":   func() { tree.SetText(rows[3], "x\ny") },
		"insert": func() { tree.Insert(add(list, "text", "", "new"), list, nil) },
		"remove": func() { tree.Remove(rows[70]) },
		"move":   func() { tree.Insert(rows[1], list, rows[9998]) },
		"float":  func() { add(list, "text", "position: absolute", "popup") },
		"beside": func() { tree.SetText(status, "status\nin two lines") },
	} {
		held := make([]smallRect, len(rows))
		for i, row := range rows {
			held[i] = row.held
		}
		change()
		tree.examined = 0
		result := tree.layOutNow()
		stale := countStale(list.index().Root)
		hit := tree.HitTest(list.Bounds().Min).Element
		touched := 0
		for i, row := range rows {
			if row.held != held[i] {
				touched++
			}
		}
		if result.Restyled > 1 || result.LaidOut > 4 || touched > 6*leafSize || stale > 30 || tree.examined > 6*leafSize {
			t.Errorf("%s: %+v, %d rows moved singly, %d examined, %d stale nodes", name, result, touched, tree.examined, stale)
		}
		if hit != rows[5000] {
			t.Errorf("%s: the view has moved", name)
		}
	}
}

func TestRowsSlideInAListThatWasLongOnlyBetweenTwoLayouts(t *testing.T) {
	tree := NewTree(20, 40, Options{})
	var rows []*Element
	for range leafSize + 2 {
		rows = append(rows, add(tree.Root(), "text", "", "x"))
	}
	for _, row := range rows[1:6] {
		tree.Remove(row)
	}
	tree.layOutNow()
	tree.SetText(rows[0], "x\ny")
	tree.layOutNow()
	for i, row := range rows[6:] {
		if at := image.Pt(0, 2+i); row.Bounds().Min != at || tree.HitTest(at).Element != row {
			t.Errorf("row %d is at %v, want %v", i, row.Bounds().Min, at)
		}
	}
}

// Each limit is one of the allocator's size classes, so a byte more costs dozens.
func TestAnElementIsSmall(t *testing.T) {
	if element, text := unsafe.Sizeof(Element{}), unsafe.Sizeof(words{}); element > 320 || text > 64 {
		t.Errorf("an element takes %d bytes, and its text %d more", element, text)
	}
}
