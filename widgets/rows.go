package widgets

import (
	"reflect"
	"strconv"
	"strings"

	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/internal/find"
	"github.com/blocktui/blocktui/widgets/virtual"
)

// rowRules returns the look that List, Table and Tree share, for the one with that class.
func rowRules(class string) string {
	return virtual.Rules + find.Rules + strings.ReplaceAll(`
	.NAME { flex: auto; user-select: none }
	.NAME:disabled { color: var(--muted) }
	.NAME-row { text-overflow: ellipsis; overflow: hidden }
	.NAME-row:hover { background: var(--surface) }
	.NAME-row.checked { color: var(--accent); font-weight: bold }
	.NAME-row.muted { color: var(--muted) }
	.NAME-row.primary { color: var(--primary) }
	.NAME-row.accent { color: var(--accent) }
	.NAME-row.success { color: var(--success) }
	.NAME-row.warning { color: var(--warning) }
	.NAME-row.error { color: var(--error) }
	.NAME-row.selected { color: var(--on-selection); background: var(--selection) }
	.NAME:focus .NAME-row.selected { color: var(--on-primary); background: var(--primary); font-weight: bold }
	.row-check { flex: none }
	.NAME-empty { color: var(--muted); margin: auto; flex: none }`, "NAME", class)
}

// selectedRowRule makes what is in a selected row give up its colours, to leave one legible bar. It
// stands outside any layer and has no specificity, which makes it the weakest of important rules.
func selectedRowRule(class string) string {
	return `
:where(.` + class + `-row.selected) :deep(*) { color: inherit !important; background: transparent !important }`
}

const (
	rowKeys = "key.up.k.list:up.down.j.list:down.pageup.list:page-up.pagedown.list:page-down" +
		".home.list:first.end.list:last"
	activateKey = "key.enter.list:activate"
)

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
	kept      int  // the position whose elements outlive scrolling, or -1
	unseen    bool // the selection is to be revealed once there is a size
	untouched bool // no one has moved the selection from the top row, so the view stays at the top

	// pressed, if set, hears of a press on a row first. It reports whether that was to check the row.
	pressed  func(e *tui.Event, position int) bool
	checking bool // the last press was

	menu menuLink
}

func (c *rowCursor) setup(ctx *tui.Context, owner rowOwner) {
	c.owner, c.count, c.rowHeight, c.at = owner, 0, 1, -1
	c.kept, c.untouched, c.checking = -1, false, false
	c.menu.subject, _ = tui.Inject[*menuSubject](ctx)
	c.window.Setup(c)
	tui.Watch(ctx, c.window.Height, func(_, before int) {
		if c.unseen || c.inView(c.at, before) {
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

// refreshWhere builds again the rows in view that have changed.
func (c *rowCursor) refreshWhere(changed func(position int) bool) {
	first, end := c.window.Mounted()
	for position := first; position < min(end, c.count); position++ {
		if changed(position) {
			c.window.RefreshRow(position)
		}
	}
	if c.kept >= 0 && c.kept < c.count && changed(c.kept) {
		c.window.RefreshRow(c.kept)
	}
}

// keep holds the elements of the row at a position, or with -1, of none.
func (c *rowCursor) keep(position int) {
	c.kept = position
	c.window.Keep(position)
}

// moveKept follows the kept row's item. If the row has the focus, it stays in view.
func (c *rowCursor) moveKept(position int, focused bool) {
	if position == c.kept {
		return
	}
	wasInView := c.inView(c.kept, c.window.Height())
	c.kept = position
	c.window.MoveKept(position)
	if focused && wasInView {
		c.window.Reveal(c.LineOf(position), c.LineOf(position+1))
	}
}

// staysAtTop reports whether the view is to stay at the top, whatever becomes of the selected item.
func (c *rowCursor) staysAtTop() bool {
	c.untouched = c.untouched && c.window.Top() == 0
	return c.untouched
}

// belowView reports whether a position is past the rows that show at the top.
func (c *rowCursor) belowView(position int) bool {
	return c.window.Height() > 0 && position > 0 && c.LineOf(position+1) > c.window.Height()
}

// shown reports whether the selected row is in view.
func (c *rowCursor) shown() bool { return c.inView(c.at, c.window.Height()) }

// inView reports whether a row is among so many lines from the top.
func (c *rowCursor) inView(position, lines int) bool {
	top := c.window.Top()
	return position >= 0 && c.LineOf(position+1) > top && c.LineOf(position) < top+lines
}

func (c *rowCursor) reveal() {
	c.unseen = c.window.Height() == 0
	if !c.unseen && c.at >= 0 {
		c.window.Reveal(c.LineOf(c.at), c.LineOf(c.at+1))
	}
}

// scroller returns the element that holds the rows, or empty if there are none.
func (c *rowCursor) scroller(empty tui.Node, emptyClass string, more ...tui.Node) *tui.Tag {
	return c.window.Scroller(tui.Box(append([]tui.Node{
		c.window.Content().On("mousedown", c.onPress).On("dblclick", c.onDoubleClick).Ref(&c.menu.content),
		tui.If(c.count == 0 && empty != nil, tui.Box(empty).Class(emptyClass)),
	}, more...)...))
}

// listen makes the widget's root take the focus and the keys. An Enter that
// would do nothing is left to the app, or to a form.
func (c *rowCursor) listen(root *tui.Tag, activates bool) *tui.Tag {
	if c.at < 0 {
		root.Cursor() // there is no selected row to show the focus
	}
	if activates {
		root.On(activateKey, c.onKey)
	}
	c.offerToMenu(root)
	return root.Focusable().On(rowKeys, c.onKey)
}

func (c *rowCursor) onKey(e *tui.Event) {
	if c.count == 0 || e.Binding == "list:activate" && c.at < 0 {
		e.Pass()
		return
	}
	c.step(e.Binding)
}

// step does what the binding with a name does.
func (c *rowCursor) step(binding string) {
	if c.count == 0 {
		return
	}
	page := max(c.window.Height()/c.rowHeight-1, 1)
	switch binding {
	case "list:up":
		c.goTo(c.at - 1)
	case "list:down":
		c.goTo(c.at + 1)
	case "list:page-up":
		c.goTo(c.at - page)
	case "list:page-down":
		c.goTo(c.at + page)
	case "list:first":
		c.goTo(0)
	case "list:last":
		c.goTo(c.count - 1)
	case "list:activate":
		c.goTo(c.at)
		c.owner.activate(c.at)
	}
}

func (c *rowCursor) goTo(position int) {
	c.untouched = false
	position = min(max(position, 0), c.count-1)
	if position == c.at {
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
		c.checking = c.pressed != nil && c.pressed(e, position)
		c.goTo(position)
	}
}

func (c *rowCursor) onDoubleClick(e *tui.Event) {
	if position, ok := c.under(e); ok && !c.checking {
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
	if v := reflect.ValueOf(item); v.Kind() == reflect.Pointer && !v.IsNil() && isRef(v.Type().Elem()) {
		return block.Display(unwrapped(v).Interface())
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
