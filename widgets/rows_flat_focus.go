package widgets

import "github.com/blocktui/blocktui/tui"

// focusedItem is the item whose row last had the focus inside it. That row keeps its elements,
// also after the focus has left for a popup or a dialog that the row opened.
type focusedItem[T any] struct {
	index  int // or -1
	trail  itemTrail[T]
	visit  int   // counts the rows that have had it
	inside bool  // the focus is still there
	left   []int // items that the focus has kept from the filter, and has since left
}

func (i *focusedItem[T]) holds(index int) bool { return i.inside && index == i.index }

func (i *focusedItem[T]) follow(items *rowItems[T], edits []tui.ListEdit[T], reset bool, key func(T) string) {
	for n, before := range i.left {
		index, _ := followEdits(edits, before)
		i.left[n] = min(index, items.len()-1)
	}
	if reset || items.len() == 0 {
		i.left = nil
	}
	if i.index < 0 {
		return
	}
	index, fate := followEdits(edits, i.index)
	found := fate != itemDeleted && index < items.len()
	if i.trail.keyed && key != nil {
		i.trail.follow(edits, reset, key)
		index, found = i.trail.locate(items, key, index)
	}
	if !found {
		index, i.inside = -1, false
	}
	i.index = index
	i.trail.rest(items, key, index)
}

func (i *focusedItem[T]) takeLeft() []int {
	left := i.left
	i.left = nil
	return left
}

// listen gives the widget's root its keys and its state.
func (f *flatRows[T]) listen(root *tui.Tag, activates bool, state string) *tui.Tag {
	return f.set.listen(root, activates, state).On("focus", func(*tui.Event) { f.release() })
}

// watchFocus is for a row that may hold something focusable.
func (f *flatRows[T]) watchFocus(row *tui.Tag, position int) *tui.Tag {
	return row.On("focusin", func(*tui.Event) { f.enter(position) }).On("focusout", func(*tui.Event) { f.leave() })
}

func (f *flatRows[T]) enter(position int) {
	if position >= f.cursor.count {
		return
	}
	index := f.order.index(position)
	if index != f.focus.index {
		f.focus.visit++
	}
	f.focus.index, f.focus.inside = index, true
	f.focus.trail.rest(&f.items, f.props().itemKey, f.focus.index)
	f.cursor.keep(position)
}

func (f *flatRows[T]) leave() {
	if f.focus.inside && f.keeper() != nil {
		f.focus.left = append(f.focus.left, f.focus.index)
		f.note(changedByEdits)
	}
	f.focus.inside = false
}

// release lets the row's elements go when they next leave the view.
func (f *flatRows[T]) release() {
	f.leave()
	f.focus.index = -1
	f.cursor.keep(-1)
}

// showFocus moves the kept row to where its item now is.
func (f *flatRows[T]) showFocus() {
	if f.cursor.kept < 0 || f.order.waiting {
		return
	}
	position := f.order.rows.Position(f.focus.index)
	if position < 0 {
		f.release()
		return
	}
	f.cursor.moveKept(position, f.focus.inside)
}
