// Package markdown is a viewer for Markdown. It stands apart from package widgets
// so that only the apps that use it link a parser and a highlighter.
package markdown

import (
	"image"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/internal/highlight"
)

// Markdown shows CommonMark with GitHub's tables, task lists, strikethrough and
// bare links. HTML and control characters show as text. It is as tall as its
// content if it can be; otherwise it scrolls, and takes the focus.
type Markdown struct {
	Source   string
	ShowURLs bool // write each link's destination after its text
	Label    string
	Disabled bool
	OnLink   func(destination string) // a link was clicked

	root tui.Element
	view *view
}

// Setup is called by the app.
func (m *Markdown) Setup(ctx *tui.Context) { m.view = newView(ctx, m.follow) }

func (m *Markdown) follow(destination string) {
	if m.OnLink != nil {
		m.OnLink(destination)
	}
}

// Render implements [tui.Node].
func (m *Markdown) Render() tui.Node {
	m.view.setSource(m.Source, options{showURLs: m.ShowURLs})
	root := tui.Box(m.view.render()...).Class("markdown").Ref(&m.root).Role("document").Label(m.Label).Disabled(m.Disabled)
	if m.root.MaxScroll().Y > 0 {
		// The other keys that scroll are every container's.
		root.Focusable().Cursor().Bind("j", "", func() { m.scroll(1) }).Bind("k", "", func() { m.scroll(-1) })
	}
	return root
}

func (m *Markdown) scroll(lines int) { m.root.ScrollTo(m.root.Scroll().Add(image.Pt(0, lines))) }

// Styles returns the widget's stylesheet.
func (*Markdown) Styles() string {
	return `@layer widgets {` + highlight.Rules + `
	.markdown { flex: auto; overflow: hidden auto; scrollbar-color: var(--muted) var(--border) }
	.markdown:focus { scrollbar-color: var(--focus) var(--border) }
	.markdown:disabled { color: var(--muted) }
	.md-blocks { flex: none; gap: 1 }
	.md-blocks.tight { gap: 0 }
	.md-spacer.above, .md-probes { overflow-anchor: none }
	.md-probes { display: grid; flex: none; align-self: stretch; height: 0; overflow: hidden; visibility: hidden }
	.md-probe { position: absolute; top: 0; left: 0; right: 0 }
	.md-line { min-height: 1 }
	.md-heading { font-weight: bold }
	.md-h1 { color: var(--primary); border-bottom: heavy var(--primary) }
	.md-h2 { color: var(--primary); border-bottom: single var(--border) }
	.md-h3 { color: var(--accent) }
	.md-h5, .md-h6 { font-style: italic }
	.md-quote { border-left: heavy var(--border); padding-left: 1; font-style: italic }
	.md-rule { border-top: single var(--border) }
	.md-item { flex-direction: row; gap: 1 }
	.md-item > .md-blocks { flex: auto; min-width: 0 }
	.md-marker { flex: none; white-space: pre; color: var(--primary) }
	.md-code-block { background: var(--surface); padding: 0 2 }
	.md-html, .md-url { color: var(--muted) }
	.md-table { align-self: flex-start; max-width: 100%; flex: none; overflow: auto hidden }
	.md-row { flex-direction: row; gap: 2 }
	.md-header { font-weight: bold; border-bottom: single var(--border) }
	.md-right { text-align: right }
	.md-center { text-align: center }
	.md-strong { font-weight: bold }
	.md-emphasis { font-style: italic }
	.md-deleted { text-decoration: line-through }
	.md-code { color: var(--accent); background: var(--surface) }
	.md-link { color: var(--primary); text-decoration: underline }
	.md-link.md-deleted { text-decoration: underline line-through }
}`
}
