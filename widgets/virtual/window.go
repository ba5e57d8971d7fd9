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
	kept     *row // stays mounted out of view
	made     int  // rows so far, which gives each its key
	fragment vnode.Node
}

// A row is built by an effect of its own, and skipped by the window's patches.
type row struct {
	index   int
	node    vnode.Node
	content part
}

// Setup is called from the widget's Setup.
func (w *Window) Setup(rows Rows) {
	w.rows, w.mounted, w.kept = rows, nil, nil
	w.Viewport.Setup(w.renderRows)
}

// Mounted returns the indexes of the rows in view: from first up to end.
func (w *Window) Mounted() (first, end int) { return w.first, w.first + len(w.mounted) }

// Refresh builds every mounted row again.
func (w *Window) Refresh() {
	w.inView.rerender()
	for _, r := range w.mounted {
		r.content.rerender()
	}
	if w.kept != nil {
		w.kept.content.rerender()
	}
}

// RefreshRow builds a row again, if it is mounted.
func (w *Window) RefreshRow(index int) {
	if r := w.rowAt(index); r != nil {
		r.content.rerender()
	}
}

// Keep holds a mounted row, in place of the last that it held, so that its elements outlive scrolling.
// Call it when the focus enters the row. A negative index holds none.
func (w *Window) Keep(index int) {
	if r := w.rowAt(index); r != w.kept {
		w.kept = r
		w.inView.rerender()
	}
}

// MoveKept gives the elements of the row that Keep holds to another index, where its item has gone.
func (w *Window) MoveKept(index int) {
	r := w.kept
	if r == nil || r.index == index {
		return
	}
	if w.shows(r.index) {
		w.mounted[r.index-w.first] = w.newRow(r.index)
	}
	if w.shows(index) {
		w.mounted[index-w.first] = r
	}
	r.index = index
	r.content.rerender()
	w.inView.rerender()
}

func (w *Window) shows(index int) bool { return index >= w.first && index < w.first+len(w.mounted) }

// rowAt returns a mounted row, or nil.
func (w *Window) rowAt(index int) *row {
	switch {
	case w.shows(index):
		return w.mounted[index-w.first]
	case w.kept != nil && w.kept.index == index:
		return w.kept
	}
	return nil
}

func (w *Window) renderRows() tui.Node {
	first, end := 0, 0
	top := w.Top()
	if bottom := min(top+w.Height(), w.extent.Get().Y); top < bottom {
		first, end = w.rows.IndexAt(top), w.rows.IndexAt(bottom-1)+1
	}
	w.slide(first, end)
	if w.kept != nil && w.kept.index > w.lastIndex() {
		w.kept = nil
	}
	// The patcher keeps no node that is not retained, so this one can be used again.
	w.fragment.Shape, w.fragment.Children = vnode.ShapeFragment, w.fragment.Children[:0]
	if w.kept != nil && w.kept.index < first {
		w.fragment.Children = append(w.fragment.Children, &w.kept.node)
	}
	for _, r := range w.mounted {
		w.fragment.Children = append(w.fragment.Children, &r.node)
	}
	if w.kept != nil && w.kept.index >= end {
		w.fragment.Children = append(w.fragment.Children, &w.kept.node)
	}
	return &w.fragment
}

func (w *Window) lastIndex() int {
	if lines := w.extent.Get().Y; lines > 0 {
		return w.rows.IndexAt(lines - 1)
	}
	return -1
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
		w.mounted = slices.Insert(w.mounted, 0, w.enter(index))
	}
	for index := keepTo; index < end; index++ {
		w.mounted = append(w.mounted, w.enter(index))
	}
	w.first = first
}

// enter returns the row for an index that comes into view.
func (w *Window) enter(index int) *row {
	if w.kept != nil && w.kept.index == index {
		return w.kept
	}
	return w.newRow(index)
}

func (w *Window) newRow(index int) *row {
	w.made++
	r := &row{index: index}
	r.content.build = func() tui.Node { return w.rows.Row(r.index).Style("top: " + strconv.Itoa(w.rows.LineOf(r.index))) }
	r.node = vnode.Node{Shape: vnode.ShapeComponent | vnode.ShapeRetained, Key: vnode.KeyOf(w.made), Component: r.content.view()}
	return r
}
