package paint

import (
	"image"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/frame/damage"
	"github.com/blocktui/blocktui/internal/frame/element"
	"github.com/blocktui/blocktui/internal/frame/style"
)

var flashTint = style.Color{Base: cell.RGB(0xff, 0x2d, 0x95), Alpha: 0x70}

// overlay is what lies over the tree: highlights, and the repaint flash.
type overlay struct {
	spans        []cell.Span
	spansChanged bool
	highlighted  damage.Set // as the grid has them
	next         damage.Set // scratch

	flash, tinting, clearTint bool
	tinted                    damage.Set
	scratch                   []cell.Span
}

func (o *overlay) resize(size image.Point) {
	o.highlighted.Resize(size)
	o.tinted.Resize(size)
	o.next.Resize(size)
	o.spansChanged, o.tinting = true, false
}

// inUse reports whether any cell has something over it, or is about to.
func (o *overlay) inUse() bool { return len(o.spans) > 0 || o.spansChanged || o.flash || o.tinting }

// update follows the frame's shifts, and adds to its damage what the overlay changes.
func (o *overlay) update(shifts []cell.Shift, damaged *damage.Set) {
	for _, shift := range shifts {
		o.tinted.Shift(shift)
		o.highlighted.Shift(shift)
	}
	cleared := o.scratch[:0]
	if o.clearTint {
		o.scratch = o.tinted.AppendSpans(o.scratch[:0])
		cleared, o.clearTint, o.tinting = o.scratch, false, false
		o.tinted.Clear()
	}
	if o.flash {
		o.scratch = damaged.AppendSpans(cleared) // cleared stays as it is, in front
		o.tinting = o.tinting || len(o.scratch) > len(cleared)
		addSpans(&o.tinted, o.scratch[len(cleared):])
	}
	addSpans(damaged, cleared)
	if o.spansChanged || len(shifts) > 0 && len(o.spans) > 0 {
		o.moveHighlights(damaged)
	}
}

// moveHighlights damages the cells that gain or lose a highlight.
func (o *overlay) moveHighlights(damaged *damage.Set) {
	o.spansChanged = false
	o.next.Clear()
	addSpans(&o.next, o.spans)
	damaged.AddDifference(&o.highlighted, &o.next)
	o.highlighted, o.next = o.next, o.highlighted
}

func addSpans(set *damage.Set, spans []cell.Span) {
	for _, s := range spans {
		set.Add(image.Rectangle{image.Pt(s.Start, s.Y), image.Pt(s.End, s.Y+1)})
	}
}

// draw takes the items of the canvas's area, if they may have a ::selection.
func (o *overlay) draw(c *canvas, items []element.Item) {
	if len(o.spans) == 0 && !o.tinting {
		return
	}
	for y := c.area.Min.Y; y < c.area.Max.Y; y++ {
		row := c.grid.Row(y)
		for x := c.area.Min.X; x < c.area.Max.X; x++ {
			at := &row[x]
			if o.highlighted.Has(x, y) {
				c.highlight(at, element.SelectionAt(items, image.Pt(x, y)))
			}
			if o.tinted.Has(x, y) {
				c.veil(at, flashTint)
			}
		}
	}
}

func (c *canvas) highlight(at *cell.Cell, look style.Selection) {
	if look == (style.Selection{}) {
		if isBlank(at) && at.Style.Fg == 0 {
			at.Style.Fg = c.rootText // a fill has no text colour of its own to reverse
		}
		at.Style.Attr ^= cell.Reverse
		return
	}
	at.Style = c.unreversed(at.Style)
	switch fill := look.Background; fill.Alpha {
	case 0:
	case opaque:
		at.Style.Bg = fill.Base
	default:
		at.Style.Bg = c.mixBackgrounds(at.Style.Bg, fill.Base, fill.Alpha)
	}
	if look.Color.Alpha > 0 {
		c.put(at, at.Text, at.Width, pen{look.Color, at.Style.Attr, at.Style.Link, at.Style.Stroke})
	}
}
