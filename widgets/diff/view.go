package diff

import (
	"fmt"
	"sort"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/internal/patch"
	"github.com/blocktui/blocktui/widgets/virtual"
)

const panStep = 8

// view is a document's rows in a window, and where the user is in them.
type view struct {
	ctx     *tui.Context
	window  virtual.Window
	doc     *patch.Document
	shape   shape
	layout  layout
	painter painter

	current int             // the index of the row that a key last went to, or patch.None
	place   tui.Ref[string] // which that is, for a screen reader
}

func (v *view) setUp(ctx *tui.Context, doc *patch.Document, s shape, l looks) {
	v.ctx, v.shape = ctx, s
	v.painter = painter{ruler: ctx.Ruler(), looks: l, width: func() int { return v.window.Element.Size().X }}
	v.window.Setup(v)
	v.show(doc, false)
}

// show replaces the document. Another version of the same one stays where it was scrolled to.
func (v *view) show(doc *patch.Document, sameSubject bool) {
	v.doc = doc
	v.painter.load(doc)
	v.arrange()
	if !sameSubject {
		v.painter.left = 0
		v.window.Rewind()
	}
}

// reshape keeps the line at the top there.
func (v *view) reshape(s shape) {
	before := v.layout
	top, _ := before.at(v.window.Top())
	sameFolds := s.context == v.shape.context
	v.shape = s
	v.arrange()
	if sameFolds {
		for i, f := range before.folds {
			v.layout.folds[i].open = f.open
		}
		v.refold(0)
	}
	if top < len(before.rows) {
		line := max(before.rows[top].left, before.rows[top].right)
		v.window.ScrollTo(v.layout.positionOf(int(v.layout.rowOf[line])))
	}
}

func (v *view) redraw(l looks) {
	v.painter.looks = l
	v.painter.load(v.doc)
	v.refresh()
}

func (v *view) arrange() {
	v.layout = newLayout(v.doc, v.shape)
	v.current = patch.None
	v.place.Set("")
	v.refresh()
}

func (v *view) refresh() {
	v.window.SetExtent(0, v.layout.height())
	v.window.Refresh()
	v.ctx.Rerender()
}

// IndexAt implements [virtual.Rows].
func (*view) IndexAt(line int) int { return line }

// LineOf implements [virtual.Rows].
func (*view) LineOf(position int) int { return position }

// Row implements [virtual.Rows].
func (v *view) Row(position int) *tui.Tag {
	index, closed := v.layout.at(position)
	if index >= len(v.layout.rows) { // it is about to be unmounted
		return tui.Box()
	}
	if closed != patch.None {
		f := v.layout.folds[closed]
		return tui.Box(v.painter.fold(f.end-f.first)).Class("diff-row").On("click", func(*tui.Event) { v.unfold(closed) })
	}
	return v.painter.row(v.layout.rows[index], v.shape.sideBySide).ClassIf(index == v.current, "current")
}

// allRows is for a frame that is printed, and so cannot be scrolled.
func (v *view) allRows() tui.Node {
	rows := make([]tui.Node, v.layout.height())
	for position := range rows {
		rows[position] = v.Row(position)
	}
	return tui.Group(rows...)
}

func (v *view) inView(position int) bool {
	return position >= v.window.Top() && position < v.window.Top()+v.window.Height()
}

// step goes to the next or the previous of some stops: from the last that it went to while that is in view, or else from the top.
func (v *view) step(stops []int, way int) {
	if len(stops) == 0 {
		return
	}
	from, _ := v.layout.at(v.window.Top())
	next := sort.SearchInts(stops, from)
	if v.current != patch.None && v.inView(v.layout.positionOf(v.current)) {
		next = sort.SearchInts(stops, v.current+max(way, 0))
	}
	if way < 0 {
		next--
	}
	if next < 0 || next == len(stops) {
		return
	}
	if v.current != patch.None {
		v.window.RefreshRow(v.layout.positionOf(v.current))
	}
	v.current = stops[next]
	position := v.layout.positionOf(v.current)
	v.window.RefreshRow(position)
	v.window.ScrollTo(position - v.lead(v.current))
	v.place.Set(v.describe(next, len(stops)))
}

// lead returns how many rows above a stop belong in view with it.
func (v *view) lead(index int) int {
	switch v.lineAt(index).Kind {
	case patch.Title:
		return 0
	case patch.Header: // the first of a file comes with that file's name
		start := index
		if start > 0 && v.lineAt(start-1).Kind == patch.Note {
			start--
		}
		if start > 0 && v.lineAt(start-1).Kind == patch.Title {
			start--
		}
		return index - start
	}
	return min(defaultContext+1, v.window.Height()/2)
}

func (v *view) lineAt(index int) *patch.Line {
	r := v.layout.rows[index]
	return &v.doc.Lines[max(r.left, r.right)]
}

func (v *view) describe(stop, count int) string {
	switch line := v.lineAt(v.current); line.Kind {
	case patch.Title:
		return fmt.Sprintf("file %d of %d, %s", stop+1, count, line.Text)
	case patch.Prose:
		return fmt.Sprintf("line %d, where the patch breaks", line.New)
	}
	return fmt.Sprintf("hunk %d of %d", stop+1, count)
}

func (v *view) refold(from int) {
	v.layout.recount(from)
	v.refresh()
}

func (v *view) unfold(fold int) {
	v.layout.folds[fold].open = true
	v.refold(fold)
}

// unfoldInView opens the first fold in view, or else leaves the key to the app.
func (v *view) unfoldInView(event *tui.Event) {
	for position := v.window.Top(); v.inView(position); position++ {
		if _, closed := v.layout.at(position); closed != patch.None {
			v.unfold(closed)
			return
		}
	}
	event.Pass()
}

// toggleFolds opens them all, or closes them if all are open.
func (v *view) toggleFolds() {
	top, closed := v.layout.at(v.window.Top())
	offset := 0
	if closed != patch.None { // what follows the fold is what the user was reading
		top, offset = v.layout.folds[closed].end, 1
	}
	open := v.layout.height() < len(v.layout.rows)
	for i := range v.layout.folds {
		v.layout.folds[i].open = open
	}
	v.refold(0)
	v.window.ScrollTo(v.layout.positionOf(top) - offset)
}

// pan slides the text under the line numbers, as far as the rows in view need, and reports whether it moved.
func (v *view) pan(columns int) bool {
	p := &v.painter
	hidden := 0
	for position := v.window.Top(); v.inView(position) && position < v.layout.height(); position++ {
		if index, closed := v.layout.at(position); closed == patch.None {
			hidden = max(hidden, p.overflow(v.layout.rows[index], v.shape.sideBySide))
		}
	}
	left := max(min(p.left+columns, max(hidden, p.left)), 0)
	if left == p.left {
		return false
	}
	p.left = left
	v.window.Refresh()
	return true
}

func (v *view) panByKey(event *tui.Event) {
	columns := panStep
	if event.Binding == "scroll:left" {
		columns = -panStep
	}
	if !v.pan(columns) {
		event.Pass()
	}
}

func (v *view) panByWheel(event *tui.Event) {
	if event.Delta.X != 0 && v.pan(event.Delta.X*panStep) {
		event.Prevent()
	}
}
