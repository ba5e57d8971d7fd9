package widgets

import (
	"fmt"
	"image"

	"github.com/blocktui/blocktui/tui"
)

// popoverPanel is an open popover or menu. It is laid out once to learn its size, and then moved, all in one frame.
type popoverPanel struct {
	Anchor       func() image.Rectangle
	Side         PopoverSide
	Align        PopoverAlign
	Title, Label string
	KeepFocus    bool
	Menu         bool // its content says what it is, and comes up to the border
	Nested       bool // it belongs to another panel, whose backdrop serves both
	OnClose      func()
	// OnOutside hears of a click or a move of the pointer on the backdrop. A click closes the panel unless it returns true.
	OnOutside func(*tui.Event) (taken bool)
	Content   tui.Node

	ctx   *tui.Context
	level overlayLevel
	panel tui.Element
	at    tui.Ref[image.Point]
}

func (p *popoverPanel) Setup(ctx *tui.Context) {
	p.ctx = ctx
	p.level.raise(ctx)
	ctx.OnUnmounted(func() { p.level.leave(ctx) })
	ctx.OnMounted(p.place)
	ctx.OnUpdated(p.place)
	ctx.OnFrame(func(tui.Stats) { p.place() }) // any frame may have moved the anchor
}

func (p *popoverPanel) place() {
	place := popupPlace{anchor: p.Anchor(), size: p.panel.Bounds().Size(), side: p.Side, align: p.Align, screen: p.ctx.Size()}
	p.at.Set(place.bounds().Min)
}

func (p *popoverPanel) backdropStyle() string { return fmt.Sprint("z-index: ", p.level.zIndex()) }

func (p *popoverPanel) panelStyle() string {
	p.panel.Size() // a new size places it again
	at := p.at.Get()
	return fmt.Sprintf("z-index: %d; left: %d; top: %d; --popover-room: %d", p.level.zIndex(), at.X, at.Y, p.ctx.Size().Y)
}

func (p *popoverPanel) role() string { return either(p.Menu, "", "dialog") }

func (p *popoverPanel) lines() int { return p.at.Get().Y + outerHeight(&p.panel) }

func (p *popoverPanel) outside(event *tui.Event) {
	taken := p.OnOutside != nil && p.OnOutside(event)
	if !taken && event.Type != "mousemove" {
		call(p.OnClose)
	}
}

// press keeps a click from taking the focus from the anchor.
func (p *popoverPanel) press(event *tui.Event) {
	if p.KeepFocus {
		event.Prevent()
	}
}

func (*popoverPanel) Styles() string {
	return `@layer widgets {
	.popover-backdrop { position: fixed; inset: 0; user-select: none }
	.popover {
		position: fixed; width: max-content; max-width: 100%; max-height: var(--popover-room); overflow: auto; padding: 0 1;
		border: round var(--focus); border-title-color: var(--text); color: var(--text); background: var(--surface);
	}
	.popover.menu-popover { padding: 0; overflow: hidden auto }
	@media (height < 3) { .popover { border: none } }
}`
}
