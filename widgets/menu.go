package widgets

import (
	"cmp"
	"image"

	"github.com/blocktui/blocktui/tui"
)

// Menu offers commands in a popover. With Bar it is a menu bar, with Content it is the context menu of that,
// and with only a Label it is a button. With none of those it takes no room, and opens only through Open.
type Menu struct {
	Items   []MenuItem
	Bar     bool
	Label   string // the button's text; otherwise for screen readers
	Content tui.Node
	// At is the cell of the screen where keys or Open show a context menu. By default that is beside
	// the selected row of a List, Table or Tree with the focus, and otherwise at the content's corner.
	At           image.Point
	Open         bool
	OnOpenChange func(bool)
	OnRun        func(MenuItem) // after the item's own Run
	Disabled     bool           // it does not open; Content still works

	open    Model[bool]
	ctx     *tui.Context
	root    tui.Element
	bar     menuBar
	pointer tui.Ref[image.Rectangle] // the cell that was clicked; empty if the menu was opened in another way
	subject menuSubject
	pending *MenuItem
}

// Setup is called by the app.
func (m *Menu) Setup(ctx *tui.Context) {
	m.ctx = ctx
	m.open.Bind(ctx, &m.Open, &m.OnOpenChange)
	m.bar.setup(m)
	tui.Provide(ctx, &m.subject)
	ctx.OnDeactivated(m.close)
	ctx.OnUnmounted(m.runPending) // a parent may remove a menu that closes
}

// Render implements [tui.Node].
func (m *Menu) Render() tui.Node {
	var panel tui.Node
	open := m.isOpen()
	if open {
		panel = m.panel()
	}
	switch {
	case m.Bar:
		return m.bar.render(panel).Ref(&m.root)
	case m.Content != nil:
		return m.area(panel).Ref(&m.root)
	case m.Label != "":
		button := &Button{Label: m.Label + " ▾", Disabled: m.Disabled, OnPress: m.show}
		trigger := tui.Use(button).Label(m.Label).State(either(open, "expanded", "has menu")).Bind("down.menu:drop", "", m.show)
		return tui.Box(trigger, panel).Class("menu-button").Ref(&m.root)
	}
	return tui.Box(panel).Class("menu-point").Ref(&m.root)
}

// area returns the box whose context menu this is.
func (m *Menu) area(panel tui.Node) *tui.Tag {
	area := tui.Box(m.Content, panel).Class("menu-area").On("focusin.capture", m.subject.forget)
	if m.Disabled || len(m.Items) == 0 {
		return area
	}
	return area.Bind("shift+f10.menu:context", "Menu", m.show).On("click.right.stop", func(event *tui.Event) {
		m.pointer.Set(cellAt(event.Screen))
		m.open.Set(true)
	})
}

func (m *Menu) panel() tui.Node {
	panel := &popoverPanel{Anchor: m.anchor, Menu: true, OnClose: m.close}
	panel.Content = &menuControl{Menu: m, Items: m.offered(), Label: m.Label}
	if m.Bar {
		panel.OnOutside = m.bar.point
		panel.Content = tui.Use(&menuControl{Menu: m, Items: m.offered(), Label: m.bar.item().Label}).Key(m.bar.current())
	}
	return &tui.Teleport{Content: panel}
}

// offered returns the items of the panel.
func (m *Menu) offered() []MenuItem {
	if m.Bar {
		return m.bar.item().Items
	}
	return m.Items
}

func (m *Menu) isOpen() bool {
	return m.open.Get() && !m.Disabled && len(m.offered()) > 0 && m.root.Shown()
}

func (m *Menu) anchor() image.Rectangle {
	switch {
	case m.Bar:
		return m.bar.title(m.bar.current()).Bounds()
	case !m.pointer.Get().Empty():
		return m.pointer.Get()
	case m.Content != nil && m.At == (image.Point{}):
		return cmp.Or(m.subject.bounds(), cellAt(m.root.VisibleBounds().Min))
	case m.Content != nil:
		return cellAt(m.At)
	case m.Label != "":
		return m.root.Bounds()
	}
	return cellAt(m.At)
}

func (m *Menu) show() {
	if len(m.offered()) > 0 {
		m.open.Set(true)
	}
}

func (m *Menu) close() {
	m.pointer.Set(image.Rectangle{})
	if m.open.Get() {
		m.open.Set(false)
	}
}

// choose runs an item once the focus is back where it was before the menu opened.
func (m *Menu) choose(item MenuItem) {
	m.pending = &item
	m.close()
	m.ctx.Post(m.runPending)
}

func (m *Menu) runPending() {
	item := m.pending
	m.pending = nil
	if item != nil {
		call(item.Run)
		emit(m.OnRun, *item)
	}
}

// Styles returns the widget's stylesheet.
func (*Menu) Styles() string {
	return `@layer widgets {
	.menu-area { flex: auto; min-width: 0; min-height: 0 }
	.menu-button { flex: none; width: fit-content }
	.menu-point { position: absolute }
	.menu-bar { flex: none; flex-flow: row wrap; background: var(--panel); user-select: none }
	.menu-title { padding: 0 1; white-space: pre }
	.menu-title:hover { text-decoration: underline }
	.menu-bar:focus > .menu-title.current, .menu-bar.open > .menu-title.current {
		color: var(--on-selection); background: var(--selection); font-weight: bold;
	}
	.menu-title:disabled, .menu-bar:disabled > .menu-title { color: var(--muted); text-decoration: none }
}`
}
