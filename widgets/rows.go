package widgets

import (
	"strconv"
	"strings"

	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/virtual"
)

// rowRules returns the look that List, Table and Tree share, for the one with that
// class. What is in a selected row gives up its colours, to leave one legible bar.
func rowRules(class string) string {
	return virtual.Rules + strings.ReplaceAll(`
	.NAME { flex: auto; user-select: none }
	.NAME:disabled { color: var(--muted) }
	.NAME-row { text-overflow: ellipsis; overflow: hidden }
	.NAME-row:hover { background: var(--surface) }
	.NAME-row.selected { color: var(--on-selection); background: var(--selection) }
	.NAME:focus .NAME-row.selected { color: var(--on-primary); background: var(--primary); font-weight: bold }
	.NAME-row.selected :deep(*) { color: inherit !important; background: transparent !important }
	.NAME-empty { color: var(--muted); margin: auto; flex: none }`, "NAME", class)
}

// rowOwner is a widget whose rows a rowCursor moves over. A position is a row's place on the screen.
type rowOwner interface {
	renderRow(position int) *tui.Tag
	// choose asks for a row to be selected.
	choose(position int)
	activate(position int)
}

// rowCursor is a virtual column of equally tall rows, of which one may be selected.
type rowCursor struct {
	window    virtual.Window
	owner     rowOwner
	count     int
	width     int
	rowHeight int
	at        int  // the selected position, or -1
	unseen    bool // the selection is to be revealed once there is a size
}

func (c *rowCursor) setup(ctx *tui.Context, owner rowOwner) {
	c.owner, c.count, c.rowHeight, c.at = owner, 0, 1, -1
	c.window.Setup(c)
	tui.Watch(ctx, c.window.Height, func(_, before int) {
		if c.unseen || c.inView(before) {
			c.reveal()
		}
	})
}

// Row implements [virtual.Rows].
func (c *rowCursor) Row(position int) *tui.Tag {
	height := "height: 1"
	if c.rowHeight > 1 {
		height = "height: " + strconv.Itoa(c.rowHeight)
	}
	return c.owner.renderRow(position).ClassIf(position == c.at, "selected").Style(height)
}

// IndexAt implements [virtual.Rows].
func (c *rowCursor) IndexAt(line int) int { return line / c.rowHeight }

// LineOf implements [virtual.Rows].
func (c *rowCursor) LineOf(position int) int { return position * c.rowHeight }

// reset says that every row may have changed.
func (c *rowCursor) reset(count int) {
	c.resize(count)
	c.window.Refresh()
}

// resize says how many rows there are, and builds none again.
func (c *rowCursor) resize(count int) {
	c.count = count
	c.window.SetExtent(c.width, count*c.rowHeight)
}

// moveTo shows a position as selected.
func (c *rowCursor) moveTo(position int) {
	if position != c.at {
		c.window.RefreshRow(c.at)
		c.window.RefreshRow(position)
		c.at = position
	}
}

// shown reports whether the selected row is in view.
func (c *rowCursor) shown() bool { return c.inView(c.window.Height()) }

// inView reports whether the selected row is among so many lines from the top.
func (c *rowCursor) inView(lines int) bool {
	top := c.window.Top()
	return c.at >= 0 && c.LineOf(c.at+1) > top && c.LineOf(c.at) < top+lines
}

func (c *rowCursor) reveal() {
	c.unseen = c.window.Height() == 0
	if !c.unseen && c.at >= 0 {
		c.window.Reveal(c.LineOf(c.at), c.LineOf(c.at+1))
	}
}

// scroller returns the element that holds the rows, or empty if there are none.
func (c *rowCursor) scroller(empty tui.Node, emptyClass string) *tui.Tag {
	return c.window.Scroller(tui.Box(
		c.window.Content().On("mousedown", c.onPress).On("dblclick", c.onDoubleClick),
		tui.If(c.count == 0 && empty != nil, tui.Box(empty).Class(emptyClass)),
	))
}

// listen makes the widget's root take the focus and the keys. An Enter that
// would do nothing is left to the app, or to a form.
func (c *rowCursor) listen(root *tui.Tag, activates bool) *tui.Tag {
	if c.at < 0 {
		root.Cursor() // there is no selected row to show the focus
	}
	if activates {
		root.On("key.enter", c.onKey)
	}
	return root.Focusable().On("key.up.k.down.j.pageup.pagedown.home.end", c.onKey)
}

func (c *rowCursor) onKey(e *tui.Event) {
	if c.count == 0 || e.Key == "enter" && c.at < 0 {
		e.Pass()
		return
	}
	page := max(c.window.Height()/c.rowHeight-1, 1)
	switch e.Key {
	case "up", "k":
		c.goTo(c.at - 1)
	case "down", "j":
		c.goTo(c.at + 1)
	case "pageup":
		c.goTo(c.at - page)
	case "pagedown":
		c.goTo(c.at + page)
	case "home":
		c.goTo(0)
	case "end":
		c.goTo(c.count - 1)
	case "enter":
		c.reveal()
		c.owner.activate(c.at)
	}
}

func (c *rowCursor) goTo(position int) {
	if position = min(max(position, 0), c.count-1); position == c.at {
		c.reveal()
	} else {
		c.owner.choose(position)
	}
}

// under returns the position that the pointer is over.
func (c *rowCursor) under(e *tui.Event) (position int, ok bool) {
	position = c.IndexAt(e.At.Y)
	top := c.window.Top() // the padding shows no rows
	return position, e.At.Y >= top && e.At.Y < top+c.window.Height() && position < c.count
}

func (c *rowCursor) onPress(e *tui.Event) {
	if position, ok := c.under(e); ok {
		c.goTo(position)
	}
}

func (c *rowCursor) onDoubleClick(e *tui.Event) {
	if position, ok := c.under(e); ok {
		c.owner.activate(position)
	}
}

// place says where the selection is, for a screen reader.
func (c *rowCursor) place() string {
	if c.at < 0 {
		return strconv.Itoa(c.count) + " rows"
	}
	return strconv.Itoa(c.at+1) + " of " + strconv.Itoa(c.count)
}

// rowText returns what text makes of an item or, with no text, the item as a template prints it.
func rowText[T any](text func(T) string, item T) string {
	if text != nil {
		return text(item)
	}
	return block.Display(item)
}

// rowContent keys a slot's content by its item. Rows are patched in place, and a
// component in one must not pass its state to the next item that stands there.
func rowContent[T any](content tui.Node, key func(T) string, item T) tui.Node {
	if key == nil {
		return content
	}
	return tui.Use(content).Key(key(item))
}
