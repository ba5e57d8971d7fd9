package widgets

import (
	"image"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/virtual"
)

// menuRow is one item of a menu, with its submenu. A move of the highlight renders only the two rows concerned.
type menuRow struct {
	List  *menuList
	Index int
	Item  MenuItem

	element tui.Element
}

func (r *menuRow) Setup(ctx *tui.Context) {
	tui.Watch(ctx, r.highlighted, func(highlighted, _ bool) {
		if highlighted && r.List.byKey {
			r.element.ScrollIntoView()
		}
	})
}

func (r *menuRow) highlighted() bool { return tui.Holds(&r.List.cursor, r.Index) }

func (r *menuRow) expanded() bool { return r.Item.branches() && tui.Holds(&r.List.expanded, r.Index) }

func (r *menuRow) label() string { return virtual.OneLine(r.Item.Label) }

func (r *menuRow) hint() string {
	return either(r.Item.branches(), "▸", virtual.OneLine(r.Item.Hint))
}

func (r *menuRow) state() string { return either(r.Item.branches(), "submenu", "") }

// anchor takes in the borders around the row, so that a submenu's first item is level with it.
func (r *menuRow) anchor() image.Rectangle { return r.element.Bounds().Inset(-1) }

func (*menuRow) Styles() string {
	return `@layer widgets {
	.menu-item { flex: none; flex-direction: row; padding-right: 1; white-space: pre; user-select: none }
	.menu-mark { flex: none; width: 2 }
	.menu-label { flex: auto; min-width: 0; overflow: hidden; text-overflow: ellipsis }
	.menu-hint { flex: none; padding-left: 2 }
	.menu-item:not(.selected) > .menu-hint, .menu-item:disabled { color: var(--muted) }
	.menu-item.selected { color: var(--on-selection); background: var(--selection) }
}`
}
