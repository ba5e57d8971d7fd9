package inspector

import (
	"strings"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets"
)

// panel is what the inspector shows. It renders from copies, and never reads the app.
type panel struct {
	toggle string
	tree   *outline

	open, active, onTop, full tui.Ref[bool]
	rows                      tui.Ref[[]row]
	selected                  tui.Ref[int]
	details                   tui.Ref[[]line]
	frame                     tui.Ref[frameReport]
}

func (p *panel) Render() tui.Node {
	if !p.open.Get() {
		return nil
	}
	flip := func(r *tui.Ref[bool]) func() { return func() { r.Set(!r.Get()) } }
	return tui.Box(
		tui.Box(tui.Func(p.renderTree), tui.Func(p.renderDetails)).Class("panes"),
		tui.Func(p.renderFrame),
		tui.Text(p.hint()).Class("hint"),
	).Class("inspector").ClassIf(p.onTop.Get(), "top").ClassIf(p.full.Get(), "full").ClassIf(p.active.Get(), "active").
		Bind("d.global", "", flip(&p.onTop)).
		Bind("z.global", "", flip(&p.full))
}

func (p *panel) hint() string {
	closing := " · " + strings.ToUpper(p.toggle[:1]) + p.toggle[1:] + " close"
	if !p.active.Get() {
		return " Inspector · the app has the keys; click here to inspect" + closing
	}
	return " Inspector · click to pick · Esc use the app · d dock · z zoom" + closing
}

func (p *panel) renderTree() tui.Node {
	list := &widgets.List[row]{
		Items: p.rows.Get(), Value: p.selected.Get(), Row: renderRow, Label: "Tree", Text: rowName,
		OnChange: func(index int) {
			p.tree.choose(index)
			p.selected.Set(index)
		},
		OnActivate: func(row) { p.tree.flip() },
	}
	return tui.Use(list).Class("pane tree").Title("Tree").Autofocus().
		Bind("left.h", "", func() { p.tree.fold(false) }).
		Bind("right.l", "", func() { p.tree.fold(true) })
}

func rowName(r row) string { return r.name }

func renderRow(item widgets.ListRow[row]) tui.Node {
	r, mark := item.Item, "  "
	if r.branch && r.open {
		mark = "▾ "
	} else if r.branch {
		mark = "▸ "
	}
	return tui.Text(strings.Repeat(" ", r.depth)+mark,
		tui.Span(r.name).ClassIf(r.component, "component"),
		tui.If(r.flags != "", tui.Span(" "+r.flags).Class("flags")),
		tui.If(r.text != "", tui.Span(" "+r.text).Class("quiet")),
	).Class("row")
}

func (p *panel) renderDetails() tui.Node {
	// The key starts each node's details at their top.
	lines := tui.Box(tui.For(p.details.Get(), renderLine)).Key(p.selected.Get())
	return lines.Class("pane").Title("Element").Focusable()
}

func (p *panel) renderFrame() tui.Node {
	frame := p.frame.Get()
	return tui.Box(
		tui.Box(tui.For(frame.counts, renderLine)).Class("counts"),
		tui.For(frame.causes, renderLine),
	).Class("pane frame").Title(frame.title).Focusable()
}

func renderLine(l line, _ int) tui.Node {
	if l.label == "" {
		return tui.Text(l.text).Class("line quiet")
	}
	return tui.Text("", tui.Span(l.label).Class("label").ClassIf(l.heading, "heading"), tui.Span(" "+l.text)).Class("line")
}

func (*panel) Styles() string {
	return `
.inspector { position: fixed; left: 0; right: 0; bottom: 0; height: 60% }
.inspector.top { top: 0; bottom: auto }
.inspector.full { height: 100% }
.panes { flex-direction: row; flex: 1; min-height: 0 }
.pane { flex: 1; min-width: 0; border: round var(--border); overflow: hidden auto }
.active .pane:focus { border-color: var(--focus) }
.frame { flex: none; height: 30%; min-height: 6 }
.counts { flex-direction: row; flex-wrap: wrap; column-gap: 2; flex: none }
.line { flex: none }
.row { white-space: pre; overflow: hidden; text-overflow: ellipsis }
.label { color: var(--primary) }
.heading, .component { color: var(--accent); font-weight: bold }
.flags { color: var(--warning) }
.quiet { color: var(--muted) }
.hint { flex: none; white-space: pre; overflow: hidden; color: var(--muted) }
.active .hint { color: var(--text); text-decoration: reverse }`
}
