// Package diff is a viewer for patches, and for the changes between two texts. It stands
// apart from package widgets so that only the apps that use it link a highlighter.
package diff

import (
	"cmp"
	"strings"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/internal/highlight"
	"github.com/blocktui/blocktui/widgets/internal/patch"
	"github.com/blocktui/blocktui/widgets/virtual"
)

const (
	defaultContext  = 3
	defaultTabWidth = 8
)

// Diff shows a patch, or what changed from one text to another. It mounts and highlights only what is in view.
type Diff struct {
	// Patch is a unified diff, as git or diff -u writes it. While it is empty, Old and New are compared.
	Patch    string
	Old, New string
	Filename string // the title of Old and New, and their language
	Language string // a name or an extension that chroma knows, in place of what the files' names say

	SideBySide bool
	// Context is how many unchanged lines show around a change; more are folded.
	// The default is 3, and with less than 0 nothing is folded.
	Context  int
	TabWidth int // 8 by default
	Label    string
	Disabled bool

	view view
}

// source is the props that make the document.
type source struct{ patch, old, new, filename string }

// shape is the props that make its rows.
type shape struct {
	sideBySide bool
	context    int
}

// looks is the props that only draw them.
type looks struct {
	language string
	tabWidth int
}

// Setup is called by the app.
func (d *Diff) Setup(ctx *tui.Context) {
	v := &d.view
	v.setUp(ctx, d.source().read(), d.shape(), d.looks())
	tui.Watch(ctx, d.source, func(now, before source) { v.show(now.read(), now.subject() == before.subject()) })
	tui.Watch(ctx, d.shape, func(now, _ shape) { v.reshape(now) })
	tui.Watch(ctx, d.looks, func(now, _ looks) { v.redraw(now) })
}

func (d *Diff) source() source { return source{d.Patch, d.Old, d.New, d.Filename} }

func (d *Diff) shape() shape { return shape{d.SideBySide, cmp.Or(d.Context, defaultContext)} }

func (d *Diff) looks() looks { return looks{d.Language, cmp.Or(max(d.TabWidth, 0), defaultTabWidth)} }

func (s source) read() *patch.Document {
	if s.patch != "" {
		return patch.Parse(s.patch)
	}
	return patch.Compare(s.old, s.new, s.filename)
}

// subject is the same for two versions of one diff: a patch's first line names its commit or its first file.
func (s source) subject() [2]string {
	firstLine, _, _ := strings.Cut(s.patch, "\n")
	return [2]string{firstLine, s.filename}
}

// Focus gives the widget the focus.
func (d *Diff) Focus() { d.view.window.Element.Focus() }

// NextHunk scrolls to the next group of changes, and marks it.
func (d *Diff) NextHunk() { d.view.step(d.view.layout.hunks, 1) }

// PreviousHunk scrolls to the group of changes before, and marks it.
func (d *Diff) PreviousHunk() { d.view.step(d.view.layout.hunks, -1) }

// NextFile scrolls to the next file's name, and marks it.
func (d *Diff) NextFile() { d.view.step(d.view.layout.files, 1) }

// PreviousFile scrolls to the name of the file before, and marks it.
func (d *Diff) PreviousFile() { d.view.step(d.view.layout.files, -1) }

// Render implements [tui.Node].
func (d *Diff) Render() tui.Node {
	v := &d.view
	var fault tui.Node
	if v.doc.Fault != nil {
		fault = tui.Text("✗ " + v.doc.Fault.Error()).Class("diff-fault").Live()
	}
	if v.ctx.Printing() {
		return tui.Box(fault, v.allRows()).Class("diff printed")
	}
	rows := v.window.Scroller(tui.Box(v.window.Content())).Class("diff-rows").Focusable().Cursor().
		Role("document").Label(cmp.Or(d.Label, d.Filename, "Diff")).Value(v.place.Get()).
		On(virtual.PanKeys, v.panByKey).On("wheel", v.panByWheel).On(virtual.VerticalKeys, v.window.ScrollByKey)
	d.bindKeys(rows)
	sizer := tui.Box().Class("diff-sizer").ClassIf(d.SideBySide, "wide")
	colours := v.ctx.Abilities().Colors
	return tui.Box(fault, sizer, rows).Class("diff").ClassIf(colours == 8 || colours == 16, "untinted").Disabled(d.Disabled)
}

// bindKeys leaves out the keys that this diff has no use for, so that help does too.
func (d *Diff) bindKeys(rows *tui.Tag) {
	v := &d.view
	if len(v.layout.hunks) > 0 {
		rows.Bind("n.diff:next-hunk", "Next hunk", d.NextHunk)
		rows.Bind("N.p.diff:previous-hunk", "Previous hunk", d.PreviousHunk)
	}
	if len(v.layout.files) > 1 {
		rows.Bind("].diff:next-file", "Next file", d.NextFile)
		rows.Bind("[.diff:previous-file", "Previous file", d.PreviousFile)
	}
	if len(v.layout.folds) > 0 {
		rows.On("key.enter.diff:unfold", v.unfoldInView)
		rows.Bind("z.diff:fold-all", "Fold or unfold", v.toggleFolds)
	}
}

// Styles returns the widget's stylesheet.
func (*Diff) Styles() string {
	return `@layer widgets {` + virtual.Rules + highlight.Rules + `
	.diff, .diff-rows { flex: auto; min-width: 0; min-height: 0 }
	.diff-rows:focus { scrollbar-color: var(--focus) var(--border) }
	.diff:disabled text, .diff:disabled span { color: var(--muted) }
	.diff-sizer { flex: none; display: grid; grid-template-columns: minmax(0, 80) }
	.diff-sizer.wide { grid-template-columns: minmax(0, 160) }
	.diff-fault { flex: none; color: var(--error); font-weight: bold }

	.diff-row, .diff-line { flex-direction: row }
	.diff-line { flex: 1 1 0; min-width: 0; overflow: hidden }
	.diff-line + .diff-line { border-left: single var(--border) }
	.diff-gutter { flex: none; white-space: pre; color: var(--muted); user-select: none }
	.diff-clip { flex: 1 1 0; min-width: 0; overflow: hidden }
	.diff-text { white-space: pre; overflow: hidden; text-overflow: ellipsis }
	.diff.printed .diff-text { white-space: pre-wrap; min-height: 1 }

	.diff-line.title { background: var(--panel); font-weight: bold }
	.diff-line.note, .diff-ending { color: var(--muted); font-style: italic }
	.diff-line.header, .diff-line.fold { color: var(--primary) }
	.diff-line.fold, .diff-ending { user-select: none }
	.diff-line.fold:hover .diff-text { text-decoration: underline }
	.diff-line.removed > .diff-gutter { color: var(--error); font-weight: bold }
	.diff-line.added > .diff-gutter { color: var(--success); font-weight: bold }
	.diff-line.removed { background: color-mix(in srgb, var(--error) 15%, transparent) }
	.diff-line.added { background: color-mix(in srgb, var(--success) 15%, transparent) }
	.diff-word { color: var(--text); font-weight: bold; text-decoration: underline }
	.removed .diff-word { background: color-mix(in srgb, var(--error) 30%, transparent) }
	.added .diff-word { background: color-mix(in srgb, var(--success) 30%, transparent) }
	/* The nearest of 16 colours to a tint is a glaring one. */
	.diff.untinted .removed, .diff.untinted .added, .diff.untinted .diff-word { background: transparent }
	.diff-line.broken { color: var(--error); font-weight: bold }
	.diff-row.current > .diff-line:where(.title, .header), .diff-row.current > .diff-line > .diff-gutter {
		color: var(--on-selection); background: var(--selection);
	}
}`
}
