// Package code is a viewer for source code. It stands apart from package widgets
// so that only the apps that use it link a highlighter.
package code

import (
	"cmp"
	"strconv"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/internal/find"
	"github.com/blocktui/blocktui/widgets/internal/highlight"
	"github.com/blocktui/blocktui/widgets/virtual"
)

// Code shows source code in the theme's colours. It mounts and highlights only what is near the view.
type Code struct {
	Source string
	// Language is a name or an extension that chroma knows, such as "go" or "py".
	// Without one, Filename decides. Any other language shows as plain text.
	Language    string
	Filename    string // a new one also scrolls back to the top
	LineNumbers bool
	Line        int // a line to mark and scroll to, counted from 1
	TabWidth    int // 8 by default
	Label       string
	Disabled    bool

	Wrap      bool // break long lines, which otherwise scroll sideways
	FitHeight bool // be as tall as the code, and leave scrolling to a box around it

	Find string // text to mark, whatever its case and accents
	// Match is the current match of Find, counted from 1. With 0 the widget keeps
	// its own, and with less there is none, so that nothing is scrolled to.
	Match  int
	OnFind func(current, count int) // either has changed; current is from 1, or 0 for none

	rows  rows
	sizer tui.Element
}

// Setup is called by the app.
func (c *Code) Setup(ctx *tui.Context) { c.rows.setUp(ctx, c) }

// Focus gives the widget the focus. With FitHeight it takes that only while it has a use for keys.
func (c *Code) Focus() {
	if c.FitHeight {
		c.rows.column.element.Focus()
	} else {
		c.rows.window.Element.Focus()
	}
}

// FindNext goes to the next match of Find. After the last comes the first.
func (c *Code) FindNext() { c.rows.stepMatch(1) }

// FindPrevious goes to the match before the current one.
func (c *Code) FindPrevious() { c.rows.stepMatch(-1) }

// Render implements [tui.Node].
func (c *Code) Render() tui.Node {
	r := &c.rows
	var root *tui.Tag
	if c.FitHeight {
		root = r.column.render()
		if r.column.pans() || r.search.Steps() {
			root.Focusable().Cursor()
		}
	} else {
		w := &r.window
		root = w.Scroller(tui.Box(w.Content(), tui.Func(c.renderSizer)))
		root.Focusable().Cursor().On(virtual.ScrollKeys, w.ScrollByKey).On("wheel", w.PanByWheel)
	}
	r.search.BindKeys(root, c.FindNext, c.FindPrevious)
	return root.Class("code").Role("code").Label(cmp.Or(c.Label, c.Filename)).Disabled(c.Disabled)
}

// renderSizer asks for the width of the longest line. It shows only in a dialog, so elsewhere no line is measured for it.
func (c *Code) renderSizer() tui.Node {
	sizer := tui.Box().Class("code-sizer").Ref(&c.sizer)
	if c.sizer.Shown() {
		sizer.Style(askFor(c.rows.measure().X))
	}
	return sizer
}

// askFor returns the style of a grid that is as wide as it is given room to be, up to a width.
func askFor(width int) string { return "grid-template-columns: minmax(0, " + strconv.Itoa(width) + ")" }

// Styles returns the widget's stylesheet.
func (*Code) Styles() string {
	return `@layer widgets {` + virtual.Rules + highlight.Rules + find.Rules + `
	.code { flex: auto }
	.code.fit { flex: none; overflow: auto hidden; scrollbar-color: var(--muted) var(--border) }
	.code:focus, .code.fit:focus { scrollbar-color: var(--focus) var(--border) }
	.code:disabled, .code:disabled span { color: var(--muted) }
	.code-sizer { display: none; flex: none }
	.modal-dialog .code-sizer, .code.fit > .code-sizer { display: grid }
	.code-rows { flex: none; min-width: 100% }
	.code-rows > * { position: absolute; left: 0; right: 0; white-space: pre }
	.code-line.wrapped { flex-direction: row }
	.code-line.wrapped > * { flex: none }
	.code-text { white-space: pre-wrap; overflow-wrap: anywhere }
	.code-line-number { color: var(--muted); user-select: none }
	.code:focus .code-line-number { font-weight: bold }
	.code-line.marked { color: var(--on-selection); background: var(--selection) }
	.code-line.marked span, .code-line.marked text { color: inherit }
}`
}
