// Package markdown is a viewer for Markdown. It stands apart from package widgets
// so that only the apps that use it link a parser and a highlighter.
//
// The code has a few words of its own. A document keeps its source as a tree of blocks. Its tail
// is the part that more text could still change; the rest is settled. A view builds nodes for the
// blocks and, in a long document, only for those in a window of rows around what is in view.
package markdown

import (
	"image"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/internal/find"
	"github.com/blocktui/blocktui/widgets/internal/highlight"
	"github.com/blocktui/blocktui/widgets/virtual"
)

// Markdown shows CommonMark with GitHub's tables, task lists, strikethrough, footnotes
// and bare links. Control characters show as text, and so does HTML unless GitHub is set.
// It is as tall as its content if it can be; otherwise it scrolls, and takes the focus.
//
// A Source that grows costs only its open tail, and of a long one only the blocks near the view are mounted.
type Markdown struct {
	Source   string
	ShowURLs bool // write each link's destination after its text
	Label    string
	Disabled bool
	OnLink   func(destination string) // a link was clicked

	GitHub       bool                // read common HTML, details, alerts and front matter as GitHub does
	KeepLineEnds bool                // a line end in a paragraph starts a line, and is not a space
	TabWidth     int                 // in code blocks; 8 by default
	CodeHeader   tui.Slot[CodeBlock] // a row above each code block

	Line int    // a line of Source to scroll to, counted from 1
	Find string // text to mark, whatever its case and accents
	// Match is the current match of Find, counted from 1. With 0 the widget keeps
	// its own, and with less there is none, so that nothing is scrolled to.
	Match  int
	OnFind func(current, count int) // either has changed; current is from 1, or 0 for none

	root tui.Element
	view *view
}

// Setup is called by the app.
func (m *Markdown) Setup(ctx *tui.Context) { m.view = newView(ctx, m) }

// Focus gives the widget the focus, which it takes only while it has a use for keys.
func (m *Markdown) Focus() { m.root.Focus() }

// FindNext goes to the next match of Find. After the last comes the first.
func (m *Markdown) FindNext() { m.stepMatch(1) }

// FindPrevious goes to the match before the current one.
func (m *Markdown) FindPrevious() { m.stepMatch(-1) }

func (m *Markdown) stepMatch(by int) {
	if m.view != nil {
		m.view.finder.Step(by)
		m.view.ctx.Rerender()
	}
}

func (m *Markdown) follow(destination string) {
	if m.OnLink != nil {
		m.OnLink(destination)
	}
}

func (m *Markdown) options() options {
	return options{
		showURLs: m.ShowURLs, keepLineEnds: m.KeepLineEnds, github: m.GitHub,
		tabWidth: m.TabWidth, codeHeaders: m.CodeHeader != nil,
	}
}

// Render implements [tui.Node].
func (m *Markdown) Render() tui.Node {
	m.view.setSource(m.Source, m.options())
	m.view.setGoals(m.Find, m.Match, m.Line)
	root := tui.Box(m.view.render()...).Class("markdown").Ref(&m.root).Role("document").Label(m.Label).Disabled(m.Disabled)
	scrolls, pans := m.root.MaxScroll().Y > 0, m.view.hasWideTable()
	if scrolls || pans || m.view.finder.Steps() {
		root.Focusable().Cursor()
	}
	if scrolls {
		// The other keys that scroll are every container's.
		root.On("key.up.k.scroll:up.down.j.scroll:down", m.scrollByKey)
	}
	if pans {
		root.On(virtual.PanKeys, m.view.panTables)
	}
	m.view.finder.BindKeys(root, m.FindNext, m.FindPrevious)
	return root
}

// scrollByKey takes a letter and scrolls by a line. It passes on an arrow, which then scrolls as in any container.
func (m *Markdown) scrollByKey(event *tui.Event) {
	switch {
	case event.Text == "":
		event.Pass()
	case event.Binding == "scroll:up":
		m.root.ScrollTo(m.root.Scroll().Sub(image.Pt(0, 1)))
	default:
		m.root.ScrollTo(m.root.Scroll().Add(image.Pt(0, 1)))
	}
}

// Styles returns the widget's stylesheet.
func (*Markdown) Styles() string {
	return `@layer widgets {` + highlight.Rules + find.Rules + `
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
	.md-alert { --md-alert: var(--primary); border-color: var(--md-alert); font-style: normal }
	.md-tip { --md-alert: var(--success) }
	.md-important { --md-alert: var(--accent) }
	.md-warning { --md-alert: var(--warning) }
	.md-caution { --md-alert: var(--error) }
	.md-alert-title { color: var(--md-alert); font-weight: bold }
	.md-summary:focus { text-decoration: reverse }
	.md-footnotes { border-top: single var(--border) }
	.md-citation { color: var(--primary) }
	.md-rule { border-top: single var(--border) }
	.md-item { flex-direction: row; gap: 1 }
	.md-item > .md-blocks { flex: auto; min-width: 0 }
	.md-marker { flex: none; white-space: pre; color: var(--primary) }
	.md-code-block { background: var(--surface); padding: 0 2 }
	.md-code-header { flex: none; flex-direction: row; height: 1; padding: 0 2; background: var(--surface) }
	.md-html, .md-url { color: var(--muted) }
	.md-table { align-self: flex-start; max-width: 100%; flex: none; overflow: auto hidden }
	.md-bands { align-self: stretch; gap: 1 }
	.md-row { flex-direction: row; gap: 2 }
	.md-header { font-weight: bold; border-bottom: single var(--border) }
	.md-right { text-align: right }
	.md-center { text-align: center }
	.md-strong { font-weight: bold }
	.md-emphasis { font-style: italic }
	.md-deleted { text-decoration: line-through }
	.md-inserted { text-decoration: underline }
	.md-code { color: var(--accent); background: var(--surface) }
	.md-link { color: var(--primary); text-decoration: underline }
	.md-link.md-deleted { text-decoration: underline line-through }
}`
}
