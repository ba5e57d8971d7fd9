package paint

import (
	"slices"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/frame/element"
)

// drawScreen draws the canvas's area from nothing.
func (c *canvas) drawScreen(items []element.Item) {
	if !slices.ContainsFunc(items, func(it element.Item) bool { return it.Group > 0 }) {
		for i := range slices.Backward(items) {
			if c.isHiddenBy(&items[i]) {
				c.drawItems(items[i:])
				return
			}
		}
	}
	c.wipe(c.area, cell.Style{})
	c.drawItems(items)
}

func (c *canvas) isHiddenBy(it *element.Item) bool {
	look := it.Element.Computed()
	return look.Background.Alpha == opaque && !look.Invisible && c.area.In(it.Rect) && c.area.In(it.Clip)
}

func (c *canvas) drawItems(items []element.Item) {
	for i := 0; i < len(items); {
		if n := items[i].Group; n > 0 {
			c.drawGroup(items[i : i+n])
			i += n
		} else {
			c.drawItem(&items[i])
			i++
		}
	}
}

func (c *canvas) drawItem(it *element.Item) {
	look := it.Element.Computed()
	if box := it.Rect.Intersect(it.Clip); !look.Invisible && box.Overlaps(c.area) {
		c.fill(box, look.Background)
		if look.HasGradient() {
			c.fillGradient(look, it.Rect, box, opaque)
		}
		if look.Attr&cell.Reverse != 0 && it.Element.Fills() {
			c.repeat(box, " ", pen{color: look.Color, attr: cell.Reverse})
		}
		if it.Element.Draws() {
			c.drawSurface(it)
		}
		c.drawBorder(it)
		c.drawScrollbars(it)
	}
	c.drawText(it)
}
