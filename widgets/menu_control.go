package widgets

import (
	"strings"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/internal/find"
)

// menuControl has the focus while a menu is open, and takes the keys for it and for all its submenus.
type menuControl struct {
	Menu  *Menu
	Items []MenuItem
	Label string

	top tui.Ref[*menuList]
}

// active returns the innermost list in which an item is highlighted, or else the top one. It is reactive.
func (c *menuControl) active() *menuList {
	list := c.top.Get()
	for list != nil && list.submenu.Get() != nil && list.submenu.Get().cursor.Get() >= 0 {
		list = list.submenu.Get()
	}
	return list
}

func (c *menuControl) spoken() string {
	list := c.active()
	if list == nil {
		return ""
	}
	return describeMenuItem(list.items.Get(), list.cursor.Get())
}

func (c *menuControl) move(event *tui.Event) {
	list := c.active()
	from, by := list.cursor.Get(), 1
	switch event.Binding {
	case "menu:up":
		by = -1
	case "menu:first":
		from = -1
	case "menu:last":
		from, by = -1, -1
	}
	list.moveTo(nextMenuItem(list.Items, from, by, MenuItem.usable))
}

// jump goes to the next item that starts with what a key types.
func (c *menuControl) jump(event *tui.Event) {
	typed := find.Fold(event.Text)
	if typed == "" {
		return
	}
	takeEvent(event)
	list := c.active()
	list.moveTo(nextMenuItem(list.Items, list.cursor.Get(), 1, func(item MenuItem) bool {
		return item.usable() && strings.HasPrefix(find.Fold(item.Label), typed)
	}))
}

func (c *menuControl) choose() {
	list := c.active()
	list.activate(list.cursor.Get(), true)
}

func (c *menuControl) right() {
	list := c.active()
	if list.item(list.cursor.Get()).branches() {
		c.choose()
	} else if c.Menu.Bar {
		c.Menu.bar.step(1, hasMenu)
	}
}

func (c *menuControl) left() {
	if !c.closeSubmenu() && c.Menu.Bar {
		c.Menu.bar.step(-1, hasMenu)
	}
}

func (c *menuControl) escape() {
	if !c.closeSubmenu() {
		c.Menu.close()
	}
}

// closeSubmenu closes the innermost one, and reports whether there was any.
func (c *menuControl) closeSubmenu() bool {
	list := c.active()
	if list.submenu.Get() == nil {
		list = list.Parent
	}
	if list != nil {
		list.expanded.Set(-1)
	}
	return list != nil
}

func (*menuControl) Styles() string { return `@layer widgets { .menu { flex: none } }` }
