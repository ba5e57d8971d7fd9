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

	open             model[bool]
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
	m.open.bind(ctx, &m.Open, &m.OnOpenChange)
	tui.Provide(ctx, m)
	m.stack(m.open.get())
	tui.Watch(ctx, m.open.get, func(open, _ bool) { m.stack(open) })
	ctx.OnUnmounted(func() { m.stack(false) })
}

// stack puts a modal that opens over all the others, wherever it is in the tree.
func (m *Modal) stack(open bool) {
	levels := tui.Shared[modalLevels](m.ctx)
	*levels = slices.DeleteFunc(*levels, func(level int) bool { return level == m.level })
	if m.level, m.before = 0, nil; !open {
		return
	}
	if m.level, m.before = 1, m.ctx.Bindings(); len(*levels) > 0 {
		m.level += slices.Max(*levels)
	}
	*levels = append(*levels, m.level)
}

// Render implements [tui.Node].
func (m *Modal) Render() tui.Node {
	if !m.open.get() {
		return nil
	}
	dialog := tui.Box(m.Content, tui.If(m.Footer != nil, tui.Box(m.Footer).Class("modal-footer"))).
		Class("modal-dialog").Ref(&m.dialog).Title(m.Title).Trap().Role("dialog").Label(m.Title)
	if m.Width > 0 {
		dialog.Style(fmt.Sprint("min-width: 0; width: ", m.Width))
	}
	backdrop := tui.Box(dialog, &overlayRoom{Lines: m.lines}).Class("modal").Ref(&m.backdrop).Style(fmt.Sprint("z-index: ", 1000+m.level))
	if size, room := m.backdrop.Size(), m.ctx.Size().Y-m.margins(); size.X > 0 && size.Y < room {
		backdrop.Style(fmt.Sprint("--modal-room: ", room)) // an inline app can grow to the terminal's height
	}
	if m.Persistent {
		backdrop.Bind("esc", "", func() {}) // or it would close a modal around this one
	} else {
		backdrop.Bind("esc", "Close", m.dismiss)
	}
	// Closing waits for the release, which would otherwise be a click on what is beneath.
	return backdrop.
		On("mousedown.capture", func(*tui.Event) { m.pressedOutside = false }).
		On("mousedown.self", func(*tui.Event) { m.pressedOutside = true }).
		On("click.self", func(*tui.Event) {
			if m.pressedOutside && !m.Persistent {
				m.dismiss()
			}
		}).
		On("mousedown", (*tui.Event).Stop).On("click", (*tui.Event).Stop).
		On("dblclick", (*tui.Event).Stop).On("wheel", (*tui.Event).Stop)
}

func (m *Modal) margins() int { return m.backdrop.Padding().Top + m.backdrop.Padding().Bottom }

func (m *Modal) lines() int { return outerHeight(&m.dialog) + m.margins() }

func (m *Modal) dismiss() {
	m.open.set(false)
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
