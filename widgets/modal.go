package widgets

import (
	"errors"
	"fmt"
	"image"

	"github.com/blocktui/blocktui/tui"
)

// Modal shows a dialog over the dimmed screen, and keeps the focus inside it
// until it closes. Its content is mounted only while it is open.
type Modal struct {
	Open         bool
	OnOpenChange func(bool)
	OnClose      func() // the user has dismissed it
	Title        string
	Width        int  // the default fits the content
	Persistent   bool // neither Esc nor a click outside closes it
	Content      tui.Node
	Footer       tui.Node // a row at the bottom right, for buttons

	open             Model[bool]
	ctx              *tui.Context
	level            overlayLevel
	before           []tui.Binding // those that were active when it opened
	pressedOutside   bool
	footer           modalFooter
	backdrop, dialog tui.Element
}

// Setup is called by the app.
func (m *Modal) Setup(ctx *tui.Context) {
	m.ctx = ctx
	m.open.Bind(ctx, &m.Open, &m.OnOpenChange)
	tui.Provide(ctx, m)
	m.setOpen(m.open.Get())
	tui.Watch(ctx, m.open.Get, func(open, _ bool) { m.setOpen(open) })
	tui.Watch(ctx, ctx.Size, func(_, _ image.Point) { m.footer.unpin() })
	tui.Watch(ctx, func() bool { return m.Footer != nil }, func(_, _ bool) { m.footer.unpin() })
	ctx.OnMounted(m.placeFooter)
	ctx.OnUpdated(m.placeFooter)
	ctx.OnUnmounted(func() { m.setOpen(false) })
}

func (m *Modal) setOpen(open bool) {
	m.level.leave(m.ctx)
	m.before = nil
	m.footer.unpin()
	m.footer.rewound = false
	if open {
		m.level.raise(m.ctx)
		m.before = m.ctx.Bindings()
	}
}

func (m *Modal) shows() bool { return m.open.Get() && !m.ctx.Leaving() }

// placeFooter waits for an inline app to grow as far as it can.
func (m *Modal) placeFooter() {
	full := max(m.lines(), m.backdrop.Bounds().Dy()) >= m.ctx.Size().Y
	m.footer.follow(&m.dialog, full)
}

func (m *Modal) dialogStyle() string {
	if m.Footer != nil { // a change in these must lead to placeFooter
		m.dialog.Size()
		m.dialog.MaxScroll()
	}
	if m.Width <= 0 {
		return m.footer.dialogStyle()
	}
	return fmt.Sprintf("min-width: 0; width: %d; %s", m.Width, m.footer.dialogStyle())
}

func (m *Modal) backdropStyle() string {
	style := fmt.Sprint("z-index: ", m.level.zIndex())
	size, room := m.backdrop.Size(), m.ctx.Size().Y-m.margins()
	if size.X > 0 && size.Y < room {
		style += fmt.Sprint("; --modal-room: ", room) // an inline app can grow to the terminal's height
	}
	return style
}

// escape returns the listener for Esc, which help offers only if it closes the dialog.
// A persistent one takes the key too, or that would close a modal around it.
func (m *Modal) escape() map[string]any {
	listener := tui.Listener{Handle: func(*tui.Event) {}}
	if !m.Persistent {
		listener = tui.Listener{Handle: func(*tui.Event) { m.dismiss() }, Description: "Close"}
	}
	return map[string]any{"onKey.esc.modal:close": listener}
}

func (m *Modal) press() { m.pressedOutside = false }

func (m *Modal) pressOutside() { m.pressedOutside = true }

// releaseOutside is what closes, since a release after that would be a click on what is beneath.
func (m *Modal) releaseOutside() {
	if m.pressedOutside && !m.Persistent {
		m.dismiss()
	}
}

func (m *Modal) margins() int { return m.backdrop.Padding().Top + m.backdrop.Padding().Bottom }

func (m *Modal) lines() int { return outerHeight(&m.dialog) + m.footer.height() + m.margins() }

func (m *Modal) dismiss() {
	m.open.Set(false)
	call(m.OnClose)
	warnIfStuck(m.ctx, func() bool { return m.Open && m.OnOpenChange == nil && m.OnClose != nil })
}

var errStuck = errors.New("it has closed itself, but Open is still true after OnClose, so it will not show again " +
	"(bind it with v-model:open or OnOpenChange, or give each dialog a key of its own)")

// warnIfStuck asks stuck once the parent has answered a dismissal.
func warnIfStuck(ctx *tui.Context, stuck func() bool) {
	ctx.Post(func() {
		if stuck() {
			ctx.Warn(errStuck)
		}
	})
}

// Styles returns the widget's stylesheet.
func (*Modal) Styles() string {
	return `@layer widgets {
	.modal {
		position: fixed; inset: 0; align-items: center; justify-content: center; padding: 1 2; user-select: none;
		--modal-footer: 0;
		background: color-mix(in srgb, var(--background) 65%, transparent);
	}
	.modal-dialog {
		flex: none; min-width: 30; max-width: 100%; max-height: var(--modal-room, 100%); overflow: auto; padding: 1 2;
		border: round var(--primary); border-title-color: var(--text); background: var(--surface); color: var(--text);
		font-weight: normal; font-style: normal; text-decoration: none; text-align: left;
		white-space: pre-wrap; user-select: text;
	}
	.modal-footer { flex: none; flex-flow: row wrap; justify-content: end; column-gap: 2; margin-top: 1 }
	.modal-dialog.pinned {
		max-height: calc(var(--modal-room, 100%) - var(--modal-footer));
		margin-bottom: var(--modal-footer); border-bottom: none;
	}
	.modal-dialog.pinned > .modal-footer {
		position: fixed; margin: 0; padding: inherit; padding-block: 1 0; border: inherit; border-top: none;
		border-bottom: round var(--primary); background: inherit;
	}
	@media (height < 8) { .modal-dialog.pinned > .modal-footer { padding-top: 0 } }
	@media (width < 50) { .modal { padding-inline: 0 } .modal-dialog { min-width: 0; padding-inline: 1 } }
	@media (height < 16) { .modal, .modal-dialog { padding-block: 0 } }
}`
}
