package tui

import (
	"image"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/frame/interact"
	"github.com/blocktui/blocktui/internal/frame/surface"
)

// Surface is a grid of cells to draw on. Make it a field, and show it with the Canvas widget or
// [Tag.Surface]. It has the size of that element's content box, and no cells before the first layout.
// What is drawn stays, as far as a new size has room for it. What falls outside is left out.
//
// Drawing needs no render: the next frame paints the cells that have ended up different.
// It is for code that the app runs, and must not be copied or shared between apps.
type Surface struct{ drawing interact.Drawing }

// Surface shows s in the element's content box, over its background and under its children.
func (t *Tag) Surface(s *Surface) *Tag {
	if s == nil {
		return t
	}
	return t.prop(interact.SurfaceProp, &s.drawing)
}

// Pen is how the cells of a [Surface] look. The zero value gives them the element's style.
type Pen struct {
	Color, Background Color

	Bold, Dim, Italic, Underline, Strike, Reverse bool
}

func (p *Pen) ink() surface.Ink {
	attr := attrIf(p.Bold, cell.Bold) | attrIf(p.Dim, cell.Dim) | attrIf(p.Italic, cell.Italic)
	attr |= attrIf(p.Underline, cell.Underline) | attrIf(p.Strike, cell.Strike) | attrIf(p.Reverse, cell.Reverse)
	return surface.Ink{Fg: p.Color.color, Bg: p.Background.color, Attr: attr}
}

func attrIf(on bool, attr cell.Attr) cell.Attr {
	if on {
		return attr
	}
	return 0
}

// Size returns the size in cells. It is reactive.
func (s *Surface) Size() image.Point { return s.drawing.Fitted.Get() }

// Set puts one character in a cell, and in the next if it is wide. A control shows as its picture.
// The empty string empties the cell, so that what lies beneath shows.
func (s *Surface) Set(x, y int, character string, pen Pen) { s.drawing.Set(x, y, character, pen.ink()) }

// Fill is Set for each cell of an area.
func (s *Surface) Fill(area image.Rectangle, character string, pen Pen) {
	s.drawing.Fill(area, character, pen.ink())
}

// Text writes text as a text element shows it, but without wrapping. Each line starts
// at column x. It returns the width of the widest.
func (s *Surface) Text(x, y int, text string, pen Pen) (width int) {
	return s.drawing.Text(x, y, text, pen.ink())
}

// Clear empties every cell.
func (s *Surface) Clear() { s.drawing.Clear() }

// Braille returns the surface as dots, two across and four down in a cell.
// The dots of a cell all have the colour that was given last.
func (s *Surface) Braille() Plot { return Plot{s, surface.Braille} }

// HalfBlocks returns the surface as square dots, two down in a cell, each with a colour of its own.
func (s *Surface) HalfBlocks() Plot { return Plot{s, surface.HalfBlocks} }

// Plot is a [Surface] as a grid of dots, counted from the top left. A dot replaces any text in its cell.
type Plot struct {
	surface *Surface
	dots    surface.Dots
}

// Size returns the size in dots. It is reactive.
func (p Plot) Size() image.Point {
	p.surface.Size()
	return p.surface.drawing.DotsSize(p.dots)
}

// Point lights a dot.
func (p Plot) Point(x, y int, color Color) {
	p.surface.drawing.Point(p.dots, image.Pt(x, y), color.color)
}

// Line lights the dots from one to another, both included.
func (p Plot) Line(x0, y0, x1, y1 int, color Color) {
	p.surface.drawing.Line(p.dots, image.Pt(x0, y0), image.Pt(x1, y1), color.color)
}

// Erase puts a dot out.
func (p Plot) Erase(x, y int) { p.surface.drawing.Erase(p.dots, image.Pt(x, y)) }
