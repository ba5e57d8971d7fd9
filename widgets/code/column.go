package code

import (
	"fmt"
	"image"
	"strconv"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/vnode"
)

// A column is as tall as all the rows, and mounts those that the boxes around it leave in view.
type column struct {
	rows    *rows
	element tui.Element // scrolls sideways
	content tui.Element

	first, end int
	nodes      map[int]*vnode.Node
	revealed   image.Rectangle // the rows last asked for
}

func (c *column) setUp(r *rows) {
	c.rows = r
	c.first, c.end, c.nodes = 0, 0, map[int]*vnode.Node{}
}

func (c *column) render() *tui.Tag {
	size := c.rows.measure()
	width := size.X
	if c.rows.wraps() {
		width = 0
	}
	content := tui.Box(tui.Func(c.renderRows)).Class("code-rows").Ref(&c.content)
	content.Style(fmt.Sprintf("width: %d; height: %d", width, size.Y))
	return tui.Box(content, tui.Box().Class("code-sizer").Style(askFor(size.X))).Class("fit").Ref(&c.element).Key("fit")
}

func (c *column) renderRows() tui.Node {
	first, end := 0, 0
	inView := c.content.InView()
	if count := c.rows.lines.Source.Len(); !inView.Empty() {
		end = min(c.rows.IndexAt(inView.Max.Y-1)+1, count)
		first = min(c.rows.IndexAt(inView.Min.Y), end)
	}
	for index := range c.nodes {
		if index < first || index >= end {
			delete(c.nodes, index)
		}
	}
	c.first, c.end = first, end
	fragment := &vnode.Node{Shape: vnode.ShapeFragment}
	for index := first; index < end; index++ {
		if c.nodes[index] == nil {
			c.nodes[index] = c.rows.Row(index).Style("top: " + strconv.Itoa(c.rows.LineOf(index))).Key(index).VNode()
			c.nodes[index].Shape |= vnode.ShapeRetained
		}
		fragment.Children = append(fragment.Children, c.nodes[index])
	}
	return fragment
}

// pans reports whether there is more to the side. It is reactive.
func (c *column) pans() bool { return c.element.MaxScroll().X > 0 }

// Top implements port.
func (c *column) Top() int { return c.content.InView().Min.Y }

// Height implements port. Out of view it is 1, which is enough to be scrolled to.
func (c *column) Height() int { return max(c.content.InView().Dy(), min(c.element.Size().Y, 1)) }

// Mounted implements port.
func (c *column) Mounted() (first, end int) { return c.first, c.end }

// Refresh implements port.
func (c *column) Refresh() {
	clear(c.nodes)
	c.RefreshRow(0)
}

// RefreshRow implements port.
func (c *column) RefreshRow(index int) {
	delete(c.nodes, index)
	c.rows.ctx.Rerender()
}

// Reveal implements port.
func (c *column) Reveal(start, end int) {
	left := c.element.Scroll().X
	c.revealed = image.Rect(left, max(start, 0), left+1, end)
	c.content.Reveal(c.revealed)
}

// RevealColumns implements port.
func (c *column) RevealColumns(start, end int) {
	c.content.Reveal(image.Rect(start, c.revealed.Min.Y, max(end, start+1), c.revealed.Max.Y))
}
