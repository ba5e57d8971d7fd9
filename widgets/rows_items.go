package widgets

import "github.com/blocktui/blocktui/tui"

// rowItems is the items of a List, a Table or a Feed: those of its Source if it has one, and else its Items.
// They change only when its watcher runs, so other goroutines may edit the source at any time.
type rowItems[T any] struct {
	slice  []T
	source *tui.ListRef[T]
	cursor tui.ListCursor[T]
}

// watch is called from Setup, and takes in the first items. Later it calls changed
// with the edits of the source or, when any item may be different, with none.
func (r *rowItems[T]) watch(ctx *tui.Context, items *[]T, source **tui.ListRef[T], changed func([]tui.ListEdit[T])) {
	*r = rowItems[T]{}
	type reading struct {
		slice  []T
		source *tui.ListRef[T]
		edits  []tui.ListEdit[T]
	}
	tui.Watch(ctx, func() reading {
		r.source = *source
		if r.source == nil {
			r.slice, r.cursor = *items, tui.ListCursor[T]{}
			return reading{slice: r.slice}
		}
		r.slice = nil
		return reading{source: r.source, edits: r.cursor.Edits(r.source)}
	}, func(now, _ reading) {
		switch {
		case now.source == nil, len(now.edits) > 0 && now.edits[0].Kind == tui.EditReset:
			changed(nil)
		case len(now.edits) > 0:
			changed(now.edits)
		}
	})
}

func (r *rowItems[T]) len() int {
	if r.source != nil {
		return r.cursor.Len()
	}
	return len(r.slice)
}

func (r *rowItems[T]) at(index int) T {
	if r.source != nil {
		return r.cursor.At(index)
	}
	return r.slice[index]
}

// pointer is at for reflection, and spares a copy where it can.
func (r *rowItems[T]) pointer(index int) *T {
	if r.source != nil {
		return new(r.cursor.At(index))
	}
	return &r.slice[index]
}

// all returns the items, which are not to be changed. Those of a source are copied.
func (r *rowItems[T]) all() []T {
	if r.source == nil {
		return r.slice
	}
	items := make([]T, r.cursor.Len())
	for index, item := range r.cursor.All() {
		items[index] = item
	}
	return items
}

// itemFate is what edits did to an item, from least to most.
type itemFate uint8

const (
	itemKept itemFate = iota
	itemReplaced
	itemDeleted
)

// followEdits returns the index that an item has after edits. For a deleted one, it is that of the gap.
func followEdits[T any](edits []tui.ListEdit[T], index int) (now int, fate itemFate) {
	for i := range edits {
		switch e := &edits[i]; {
		case e.Kind == tui.EditReplace && index == e.At:
			fate = max(fate, itemReplaced)
		case e.Kind == tui.EditInsert && index >= e.At:
			index += len(e.Items)
		case e.Kind == tui.EditDelete && index >= e.To:
			index -= e.To - e.At
		case e.Kind == tui.EditDelete && index >= e.At:
			index, fate = e.At, itemDeleted
		case e.Kind == tui.EditSwap && (index == e.At || index == e.To):
			index = e.At + e.To - index
		case e.Kind == tui.EditMove:
			index = followMove(e.At, e.To, index)
		}
	}
	return index, fate
}

func followMove(from, to, index int) int {
	switch {
	case index == from:
		return to
	case from < index && index <= to:
		return index - 1
	case to <= index && index < from:
		return index + 1
	}
	return index
}

// asSplices tells edits as the simplest kind of change, in which some items from an index on give way to others.
func asSplices[T any](edits []tui.ListEdit[T], splice func(index, removed, inserted int)) {
	for _, e := range edits {
		switch e.Kind {
		case tui.EditReplace:
			splice(e.At, 1, 1)
		case tui.EditInsert:
			splice(e.At, 0, len(e.Items))
		case tui.EditDelete:
			splice(e.At, e.To-e.At, 0)
		case tui.EditSwap:
			splice(e.At, 1, 1)
			splice(e.To, 1, 1)
		case tui.EditMove:
			splice(e.At, 1, 0)
			splice(e.To, 0, 1)
		}
	}
}
