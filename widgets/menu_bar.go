package widgets

import (
	"slices"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/virtual"
)

// menuBar is the row of titles of a [Menu] with Bar.
type menuBar struct {
	menu    *Menu
	index   tui.Ref[int]
	titles  map[int]*tui.Element
	hovered bool // the pointer has brought the open menu, so the click that may follow must not close it
}

const menuBarKeys = "key.left.menu:left.right.menu:right.down.menu:drop.enter.space.menu:choose"

func (b *menuBar) setup(menu *Menu) { b.menu, b.titles = menu, map[int]*tui.Element{} }

// current returns the index of the highlighted title, or -1 if none can be used.
func (b *menuBar) current() int {
	items, index := b.menu.Items, b.index.Get()
	if index < len(items) && items[index].usable() {
		return index
	}
	return slices.IndexFunc(items, MenuItem.usable)
}

func (b *menuBar) item() MenuItem {
	if index := b.current(); index >= 0 {
		return b.menu.Items[index]
	}
	return MenuItem{}
}

func (b *menuBar) title(index int) *tui.Element {
	if b.titles[index] == nil {
		b.titles[index] = new(tui.Element)
	}
	return b.titles[index]
}

func (b *menuBar) render(panel tui.Node) *tui.Tag {
	m, current := b.menu, b.current()
	titles := tui.For(m.Items, func(item MenuItem, index int) tui.Node {
		label := either(item.Separator, "│", virtual.OneLine(item.Label))
		return tui.Text(label).Class("menu-title").ClassIf(index == current, "current").Ref(b.title(index)).
			Disabled(!item.usable()).On("click", func(*tui.Event) { b.activate(index) })
	})
	bar := tui.Box(titles, panel).Class("menu-bar").ClassIf(panel != nil, "open").Focusable().Disabled(m.Disabled)
	bar.Role("menubar").Label(m.Label).Value(describeMenuItem(m.Items, current))
	// A click leaves the focus where it is, since that is what the commands are for.
	return bar.On("mousedown", (*tui.Event).Prevent).On(menuBarKeys, b.key).Bind("f10.menu:bar.global", "Menu bar", b.openFirst)
}

func (b *menuBar) key(event *tui.Event) {
	switch event.Binding {
	case "menu:left":
		b.step(-1, MenuItem.usable)
	case "menu:right":
		b.step(1, MenuItem.usable)
	case "menu:drop":
		b.menu.show()
	default:
		b.activate(b.current())
	}
}

func (b *menuBar) step(by int, fits func(MenuItem) bool) {
	if index := nextMenuItem(b.menu.Items, b.current(), by, fits); index >= 0 {
		b.index.Set(index)
	}
}

func hasMenu(item MenuItem) bool { return item.usable() && item.branches() }

func (b *menuBar) openFirst() { b.activate(slices.IndexFunc(b.menu.Items, hasMenu)) }

func (b *menuBar) activate(index int) {
	if index < 0 {
		return
	}
	b.index.Set(index)
	b.hovered = false
	if item := b.menu.Items[index]; item.branches() {
		b.menu.show()
	} else {
		b.menu.choose(item)
	}
}

// point lets the titles answer the pointer through the backdrop of the open menu.
func (b *menuBar) point(event *tui.Event) (taken bool) {
	index := b.titleUnder(event)
	switch {
	case index < 0:
	case event.Type == "click" && (index != b.current() || b.hovered):
		b.activate(index)
		return true
	case event.Type == "mousemove" && index != b.current() && b.menu.Items[index].branches():
		b.index.Set(index)
		b.hovered = true
	}
	return false
}

func (b *menuBar) titleUnder(event *tui.Event) int {
	for index, item := range b.menu.Items {
		if item.usable() && event.Screen.In(b.title(index).VisibleBounds()) {
			return index
		}
	}
	return -1
}
