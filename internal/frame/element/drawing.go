package element

import (
	"image"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/frame/surface"
	"github.com/blocktui/blocktui/layout"
)

// Drawing is a [surface.Surface]. As an interface, it keeps that code out of an app that draws nothing.
type Drawing interface {
	Row(y int) []surface.Cell
	Picture() surface.Picture
	Watch(surface.Viewer)
	Flush()
}

// A viewer shows a drawing in an element's content box.
type viewer struct {
	element  *Element
	drawing  Drawing
	content  image.Rectangle // where the screen has it, from the element's corner
	natural  layout.Content
	watching bool
}

func (e *Element) viewer() *viewer {
	if e.extra == nil {
		return nil
	}
	return e.extra.viewer
}

// Draws reports whether e has a drawing.
func (e *Element) Draws() bool { return e.viewer() != nil }

// Drawing returns what SetDrawing gave e, or nil.
func (e *Element) Drawing() Drawing {
	if !e.Draws() {
		return nil
	}
	return e.viewer().drawing
}

// SetDrawing shows a drawing, or none, over e's background. It takes no part in layout, and does not scroll.
func (e *Element) SetDrawing(d Drawing) {
	if d == e.Drawing() {
		return
	}
	e.needExtra().viewer = nil
	if d != nil {
		e.extra.viewer = &viewer{element: e, drawing: d}
	}
	e.damage(e.ownRect())
}

// SetNaturalSize has layout measure a box by what it draws, in place of its children. Nil undoes that.
// A text is always measured by its words.
func (e *Element) SetNaturalSize(content layout.Content) {
	if e.is(holdsText) {
		return
	}
	if e.Draws() {
		e.viewer().natural = content
	}
	e.box.SetContent(content)
}

// drawLike shows in a clone what the original draws.
func (e *Element) drawLike(original *Element) {
	if v := original.viewer(); v != nil {
		e.needExtra().viewer = &viewer{element: e, drawing: v.drawing}
		e.SetNaturalSize(v.natural)
	}
}

// PlaceDrawing follows a change to the content box of e, which has a drawing.
func (e *Element) PlaceDrawing() {
	v := e.viewer()
	if content := e.contentBox(); content != v.content {
		v.content = content
		e.damage(e.ownRect())
	}
}

// Drawing returns the item's drawing for painting, and where on the screen it is.
func (it *Item) Drawing() (Drawing, image.Rectangle) {
	v := it.Element.viewer()
	if !v.watching {
		v.drawing.Watch(v)
		v.watching = true
	}
	return v.drawing, v.content.Add(it.Rect.Min)
}

// Expect implements [surface.Viewer].
func (v *viewer) Expect() {
	tree := v.element.tree
	tree.drawn = append(tree.drawn, v.drawing)
}

// Redraw implements [surface.Viewer].
func (v *viewer) Redraw(changes []cell.Span) {
	e := v.element
	visible := e.onScreen(v.content)
	corner := e.unclipped(v.content).Min
	for _, span := range changes {
		cells := image.Rect(span.Start, span.Y, span.End, span.Y+1)
		e.tree.damage.Add(cells.Add(corner).Intersect(visible))
	}
}

// Gone implements [surface.Viewer].
func (v *viewer) Gone() bool {
	v.watching = v.element.viewer() == v && v.element.Connected()
	return !v.watching
}
