package element

import (
	"fmt"
	"image"
	"runtime"
	"slices"
	"testing"
	"time"
	"weak"

	"github.com/blocktui/blocktui/internal/frame/style"
)

// add appends a new element to parent.
func add(parent *Element, tag, style, text string) *Element {
	t := parent.tree
	e := t.Create(tag, nil)
	t.SetStyle(e, style)
	t.SetText(e, text)
	t.Insert(e, parent, parent.LastChild())
	return e
}

func (t *Tree) layOutNow() Result { return t.Layout(time.Time{}) }

func TestBoxesAreListedInDocumentOrder(t *testing.T) {
	tree := NewTree(10, 4, Options{})
	list := add(tree.Root(), "box", "height: 2; overflow: hidden", "")
	add(add(list, "text", "order: 1; height: 3; flex-shrink: 0", "a"), "span", "", "b")
	add(list, "#text", "", "c")
	add(add(list, "box", "display: none", ""), "text", "", "d")
	add(list, "text", "position: fixed; right: 0; bottom: 0", "e")
	list.ScrollTo(image.Pt(0, 2))
	tree.layOutNow()

	var got []string
	for e, bounds := range tree.Boxes() {
		got = append(got, fmt.Sprint(e.Tag(), bounds))
		if e.Bounds() != bounds {
			t.Errorf("%s: Bounds is %v, listed as %v", e.Tag(), e.Bounds(), bounds)
		}
	}
	want := []string{"box(0,0)-(10,2)", "text(0,-1)-(10,2)", "box(0,0)-(0,0)", "text(0,0)-(0,0)", "text(9,3)-(10,4)"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestHitTestReachesTheSpan(t *testing.T) {
	tree := NewTree(8, 5, Options{})
	text := add(tree.Root(), "text", "padding-left: 1", "one ")
	span := add(text, "span", "", "")
	add(span, "#text", "", "日 three")
	add(tree.Root(), "box", "position: fixed; inset: 0; pointer-events: none", "")
	tree.layOutNow()
	for p, want := range map[image.Point]*Element{
		{0, 0}: text, {4, 0}: text, {6, 0}: span, {7, 0}: text, {1, 1}: span, {0, 2}: tree.Root(), {8, 0}: nil, {0, -1}: nil,
	} {
		if got := tree.HitTest(p).Element; got != want {
			t.Errorf("%v: hit %p, want %p", p, got, want)
		}
	}
	if got := span.Bounds(); got != image.Rect(1, 0, 7, 2) {
		t.Errorf("the span's bounds are %v", got)
	}
}

func TestSearchSkipsWhatIsElsewhere(t *testing.T) {
	tree := NewTree(10, 10, Options{})
	list := add(tree.Root(), "box", "overflow: hidden", "")
	var rows []*Element
	for range 20000 {
		rows = append(rows, add(list, "text", "flex-shrink: 0", "x"))
	}
	list.ScrollTo(image.Pt(0, 12345))
	tree.layOutNow()
	expectHit := func(p image.Point, want *Element, examined int) {
		t.Helper()
		tree.examined = 0
		if got := tree.HitTest(p).Element; got != want || tree.examined > examined {
			t.Errorf("hit %p, want %p, and examined %d children", got, want, tree.examined)
		}
	}
	expectHit(image.Pt(0, 1), rows[12346], 1+leafSize)

	// One child that moves far is refitted, and the index is not built again.
	tree.SetStyle(rows[19999], "flex-shrink: 0; top: -7653")
	tree.layOutNow()
	if stale := countStale(list.index().Root); stale > 16 {
		t.Errorf("%d nodes of the index are stale", stale)
	}
	expectHit(image.Pt(0, 1), rows[19999], 1+2*leafSize)
}

func countStale(n *indexNode) (stale int) {
	if !n.Summary.fresh {
		stale++
	}
	for _, part := range n.Parts {
		stale += countStale(part)
	}
	return stale
}

type watchLog []string

func (w *watchLog) Resized(e *Element) { *w = append(*w, fmt.Sprint("size ", e.ViewportSize())) }

func (w *watchLog) Scrolled(e *Element) { *w = append(*w, fmt.Sprint("offset ", e.ScrollOffset())) }

func TestWatcherHearsOfSizeAndScroll(t *testing.T) {
	tree := NewTree(10, 2, Options{})
	list := add(tree.Root(), "text", "overflow: hidden", "1\n2\n3\n4")
	var log watchLog
	list.SetWatcher(&log)
	expect := func(want ...string) {
		t.Helper()
		if tree.layOutNow(); !slices.Equal(log, want) {
			t.Errorf("heard %q, want %q", log, want)
		}
		log = nil
	}
	expect("size (10,2)")
	tree.SetStyle(list, "overflow: hidden; left: 1")
	expect()
	list.ScrollTo(image.Pt(0, 9))
	expect("offset (0,2)")
	tree.Resize(10, 3)
	expect("size (10,3)", "offset (0,1)")
}

func TestWhoMayScroll(t *testing.T) {
	tree := NewTree(3, 2, Options{})
	e := add(tree.Root(), "text", "overflow: hidden auto; white-space: pre", "long\n2\n3")
	tree.layOutNow()
	if horizontally, vertically := e.Scrollable(); horizontally || !vertically {
		t.Errorf("got %v and %v", horizontally, vertically)
	}
}

func TestConnectedDisplayedShown(t *testing.T) {
	tree := NewTree(3, 2, Options{})
	parent := add(tree.Root(), "box", "", "")
	e := add(parent, "text", "", "x")
	expect := func(want [3]bool) {
		t.Helper()
		if tree.layOutNow(); [3]bool{e.Connected(), e.Displayed(), e.Shown()} != want {
			t.Errorf("got %v %v %v, want %v", e.Connected(), e.Displayed(), e.Shown(), want)
		}
	}
	expect([3]bool{true, true, true})
	tree.SetStyle(parent, "visibility: hidden")
	expect([3]bool{true, true, false})
	tree.SetHidden(parent, true)
	expect([3]bool{true, false, false})
	tree.Remove(parent)
	expect([3]bool{})
}

func TestPropsAndOwnersMeetSelectors(t *testing.T) {
	tree := NewTree(3, 2, Options{})
	e := add(tree.Root(), "box", "", "own text")
	child := add(e, "text", "", "x")
	e.SetID("7")
	e.SetState(style.Disabled, true)
	e.SetState(style.Checked, false)
	tree.AddOwner(e, "Button", nil)
	selector, err := style.ParseSelector("Button:disabled:not(:checked) > text:first-child")
	if err != nil {
		t.Fatal(err)
	}
	if clone := tree.Clone(e); !child.Matches(selector) || !clone.FirstChild().Matches(selector) || clone.ID() != "7" {
		t.Error("the element or its clone does not match")
	}
	e.SetState(style.Disabled, false)
	if child.Matches(selector) {
		t.Error("it still matches")
	}
}

func TestDroppedElementsAreLetGo(t *testing.T) {
	tree := NewTree(9, 9, Options{})
	for range 2 * leafSize {
		add(tree.Root(), "box", "", "")
	}
	e := add(tree.Root(), "box", "overflow: auto", "")
	add(add(e, "text", "", "a"), "span", "", "b")
	tree.layOutNow()
	tree.HitTest(image.Point{})
	e.ScrollIntoView()
	tree.Remove(e)
	dropped := weak.Make(e)
	tree.layOutNow()
	tree.HitTest(image.Point{})
	if runtime.GC(); dropped.Value() != nil {
		t.Error("the tree keeps a removed element alive")
	}
	runtime.KeepAlive(tree)
}

func TestTransitionsFollowTheClockOfLayout(t *testing.T) {
	const style = "height: 3; padding: 1; transition: width 1s linear; width: "
	tree, start := NewTree(20, 3, Options{}), time.Unix(1, 0)
	e := add(tree.Root(), "box", style+"4", "")
	tree.Layout(start)
	tree.SetStyle(e, style+"12")
	tree.Layout(start)
	halfway := start.Add(time.Second / 2)
	if !tree.Layout(halfway).Moving || e.ContentBounds() != image.Rect(1, 1, 7, 2) || e.TransitionLeft(halfway) != time.Second/2 {
		t.Errorf("halfway, the content is at %v with %v to go", e.ContentBounds(), e.TransitionLeft(halfway))
	}
	if tree.Layout(start.Add(time.Second)).Moving || e.Bounds().Dx() != 12 {
		t.Errorf("at the end, it moves or is at %v", e.Bounds())
	}
}

func TestATextKeepsItsWordsWhenItIsGivenANaturalSize(t *testing.T) {
	tree := NewTree(10, 4, Options{})
	text := add(tree.Root(), "text", "", "one\ntwo")
	text.SetNaturalSize(nil)
	tree.layOutNow()
	if text.Text() != "one\ntwo" || text.Bounds().Dy() != 2 {
		t.Errorf("it has the text %q in %v", text.Text(), text.Bounds())
	}
}
