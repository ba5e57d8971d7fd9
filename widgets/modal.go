package widgets

import (
	"fmt"
	"slices"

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
	level            int           // its place among the open modals, from 1
	before           []tui.Binding // those that were active when it opened
	pressedOutside   bool
	backdrop, dialog tui.Element
}

// modalLevels is the levels of an app's open modals, lowest first.
type modalLevels []int

// Setup is called by the app.
func (m *Modal) Setup(ctx *tui.Context) {
	m.ctx = ctx
	m.open.Bind(ctx, &m.Open, &m.OnOpenChange)
	tui.Provide(ctx, m)
	m.stack(m.open.Get())
	tui.Watch(ctx, m.open.Get, func(open, _ bool) { m.stack(open) })
	ctx.OnUnmounted(func() { m.stack(false) })
}

// stack puts a modal that opens over all the others, wherever it is in the tree.
func (m *Modal) stack(open bool) {
	levels := tui.Shared[modalLevels](m.ctx)
	*levels = slices.DeleteFunc(*levels, func(level int) bool { return level == m.level })
	m.level, m.before = 0, nil
	if !open {
		return
	}
	m.level, m.before = 1, m.ctx.Bindings()
	if len(*levels) > 0 {
		m.level += slices.Max(*levels)
	}
	*levels = append(*levels, m.level)
}

func (m *Modal) dialogStyle() string {
	if m.Width <= 0 {
		return ""
	}
	return fmt.Sprint("min-width: 0; width: ", m.Width)
}

func (m *Modal) backdropStyle() string {
	style := fmt.Sprint("z-index: ", 1000+m.level)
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
	return map[string]any{"onKey.esc": listener}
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

func (m *Modal) lines() int { return outerHeight(&m.dialog) + m.margins() }

func (m *Modal) dismiss() {
	m.open.Set(false)
	if m.OnClose != nil {
		m.OnClose()
	}
}

// Styles returns the widget's stylesheet.
func (*Modal) Styles() string {
	return `@layer widgets {
	.modal {
		position: fixed; inset: 0; align-items: center; justify-content: center; padding: 1 2; user-select: none;
		background: color-mix(in srgb, var(--background) 65%, transparent);
	}
	.modal-dialog {
		flex: none; min-width: 30; max-width: 100%; max-height: var(--modal-room, 100%); overflow: auto; padding: 1 2;
		border: round var(--primary); border-title-color: var(--text); background: var(--surface); color: var(--text);
		font-weight: normal; font-style: normal; text-decoration: none; text-align: left; white-space: pre-wrap; user-select: text;
	}
	.modal-footer { flex: none; flex-flow: row wrap; justify-content: end; column-gap: 2; margin-top: 1 }
	@media (width < 50) { .modal { padding-inline: 0 } .modal-dialog { min-width: 0; padding-inline: 1 } }
	@media (height < 16) { .modal, .modal-dialog { padding-block: 0 } }
}`
}
