package widgets

import (
	"slices"

	"github.com/blocktui/blocktui/tui"
)

// menuList is the rows of one open menu or submenu.
type menuList struct {
	Menu        *Menu
	Parent      *menuList           // nil for the top one
	Holder      *tui.Ref[*menuList] // holds this list while it is mounted
	Items       []MenuItem
	Highlighted bool // it starts on its first item

	items    tui.Ref[[]MenuItem] // Items, for those outside that must follow them
	cursor   tui.Ref[int]        // -1 for none
	expanded tui.Ref[int]        // the item whose submenu is open, or -1
	submenu  tui.Ref[*menuList]
	byKey    bool // a key made the last move, and not the pointer
}

func (l *menuList) Setup(ctx *tui.Context) {
	l.items.Set(l.Items)
	l.cursor.Set(-1)
	l.expanded.Set(-1)
	if l.Highlighted {
		l.moveTo(slices.IndexFunc(l.Items, MenuItem.usable))
	}
	l.Holder.Set(l)
	ctx.OnUnmounted(func() {
		if l.Holder.Get() == l {
			l.Holder.Set(nil)
		}
	})
	tui.Watch(ctx, func() []MenuItem { return l.Items }, l.itemsChanged)
}

// itemsChanged keeps the highlight on its command, so that Enter does not run one that has slid under it.
func (l *menuList) itemsChanged(now, before []MenuItem) {
	l.items.Set(now)
	at := l.cursor.Get()
	if at < 0 || at >= len(before) {
		return
	}
	isSame := func(item MenuItem) bool { return item.usable() && item.Label == before[at].Label }
	if isSame(l.item(at)) {
		return
	}
	l.cursor.Set(slices.IndexFunc(now, isSame))
	if l.expanded.Get() >= 0 {
		l.expanded.Set(l.cursor.Get())
	}
}

// item returns one that cannot be used for an index out of range.
func (l *menuList) item(index int) MenuItem {
	if index < 0 || index >= len(l.Items) {
		return MenuItem{Disabled: true}
	}
	return l.Items[index]
}

func (l *menuList) moveTo(index int) {
	if index >= 0 {
		l.byKey = true
		l.cursor.Set(index)
		l.expanded.Set(-1)
	}
}

func (l *menuList) hover(index int) {
	if l.item(index).usable() {
		l.byKey = false
		l.cursor.Set(index)
		l.expanded.Set(index)
	}
}

func (l *menuList) activate(index int, byKey bool) {
	item := l.item(index)
	switch {
	case !item.usable():
	case !item.branches():
		l.Menu.choose(item)
	case byKey && l.submenu.Get() != nil:
		l.submenu.Get().moveTo(slices.IndexFunc(item.Items, MenuItem.usable))
	default:
		l.hover(index)
		l.byKey = byKey
	}
}

func (l *menuList) Render() tui.Node {
	return tui.For(l.Items, func(item MenuItem, index int) tui.Node {
		if item.Separator {
			return tui.Box().Class("menu-separator")
		}
		return &menuRow{List: l, Index: index, Item: item}
	})
}

func (*menuList) Styles() string {
	return `@layer widgets { .menu-separator { flex: none; border-top: single var(--border) } }`
}
