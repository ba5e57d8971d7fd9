package virtual

import (
	"slices"
	"strconv"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/vnode"
)

// Rows is what a window shows. Lines are counted from the top of the content.
type Rows interface {
	// Row builds a row. It runs again when a ref that it reads changes.
	Row(index int) *tui.Tag
	// IndexAt returns the row that covers a line.
	IndexAt(line int) int
	// LineOf returns a row's first line.
	LineOf(index int) int
}

// Window shows rows whose places are known before they are mounted. It must not be copied.
type Window struct {
	Viewport

	rows     Rows
	first    int // the index of mounted[0]
	mounted  []*row
	fragment vnode.Node
}

// A row is built by an effect of its own, and skipped by the window's patches.
type row struct {
	node    vnode.Node
	content part
}

// Setup is called from the widget's Setup.
func (w *Window) Setup(rows Rows) {
	w.rows, w.mounted = rows, nil
	w.Viewport.Setup(w.renderRows)
}

// Mounted returns the indexes of the rows that are mounted: from first up to end.
func (w *Window) Mounted() (first, end int) { return w.first, w.first + len(w.mounted) }

// Refresh builds every mounted row again.
func (w *Window) Refresh() {
	w.inView.rerender()
	for _, r := range w.mounted {
		r.content.rerender()
	}
}

// RefreshRow builds a row again, if it is mounted.
func (w *Window) RefreshRow(index int) {
	if i := index - w.first; i >= 0 && i < len(w.mounted) {
		w.mounted[i].content.rerender()
	}
}

func (w *Window) renderRows() tui.Node {
	first, end := 0, 0
	top := w.Top()
	if bottom := min(top+w.Height(), w.extent.Get().Y); top < bottom {
		first, end = w.rows.IndexAt(top), w.rows.IndexAt(bottom-1)+1
	}
	w.slide(first, end)
	// The patcher keeps no node that is not retained, so this one can be used again.
	w.fragment.Shape, w.fragment.Children = vnode.ShapeFragment, w.fragment.Children[:0]
	for _, r := range w.mounted {
		w.fragment.Children = append(w.fragment.Children, &r.node)
	}
	return &w.fragment
}

// slide makes mounted hold the rows from first up to end.
func (w *Window) slide(first, end int) {
	keepFrom, keepTo := max(first, w.first), min(end, w.first+len(w.mounted))
	if keepFrom >= keepTo {
		clear(w.mounted)
		w.mounted, keepFrom, keepTo = w.mounted[:0], first, first
	} else {
		w.mounted = slices.Delete(w.mounted, keepTo-w.first, len(w.mounted))
		w.mounted = slices.Delete(w.mounted, 0, keepFrom-w.first)
	}
	for index := keepFrom - 1; index >= first; index-- {
		w.mounted = slices.Insert(w.mounted, 0, w.newRow(index))
	}
	for index := keepTo; index < end; index++ {
		w.mounted = append(w.mounted, w.newRow(index))
	}
	w.first = first
}

func (w *Window) newRow(index int) *row {
	r := new(row)
	r.content.build = func() tui.Node { return w.rows.Row(index).Style("top: " + strconv.Itoa(w.rows.LineOf(index))) }
	r.node = vnode.Node{Shape: vnode.ShapeComponent | vnode.ShapeRetained, Key: vnode.KeyOf(index), Component: r.content.view()}
	return r
}
