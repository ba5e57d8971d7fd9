package tui

import (
	"iter"

	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/internal/reactive"
)

// ListRef holds a list, and passes each edit on to whatever shows it. So a change costs
// the same however long the list is, where a [Ref] to a slice has every row looked at again.
//
// The zero value is an empty list, and must not be copied afterwards. It is as safe as a
// Ref. An index out of range panics, as a slice's does, and leaves the list as it was.
type ListRef[T any] struct{ list[T] }

// list is embedded so that package block can follow it, under a name that adds nothing to the API.
type list[T any] = reactive.List[T]

// ForList returns a row for each item of a list, as [For] does for a slice, and then follows
// the list's edits. Each row renders alone when a ref that it read changes. Index gives its
// place: only a row that asks while it renders is rendered again when it shifts.
//
// All rows render when the component gets new props or calls [Context.Rerender], and when it
// gives ForList another func. A component that renders often should keep the node in a field.
func ForList[T any](items *ListRef[T], row func(item T, index func() int) Node) Node {
	return block.ListOf(items, row)
}

// Len returns the number of items. A render that reads only this runs again only when it changes.
func (l *ListRef[T]) Len() int { return l.list.Len() }

// At returns an item. A render that calls it runs again after any edit.
func (l *ListRef[T]) At(i int) T { return l.list.At(i) }

// All returns the indexes and items, as they are when the loop starts. The loop may edit the list.
func (l *ListRef[T]) All() iter.Seq2[int, T] { return l.list.All() }

// Set replaces the whole list with a copy of items.
func (l *ListRef[T]) Set(items []T) { l.list.Set(items) }

// SetAt replaces one item. One that equals the old changes nothing, unless it has a
// pointer, slice or map, whose content may have been changed in place.
func (l *ListRef[T]) SetAt(i int, item T) { l.list.SetAt(i, item) }

// Append adds items at the end.
func (l *ListRef[T]) Append(items ...T) { l.list.Append(items...) }

// Insert adds items so that the first has index i, which may be the length.
func (l *ListRef[T]) Insert(i int, items ...T) { l.list.Insert(i, items...) }

// Delete removes the items from i up to, but not including, j.
func (l *ListRef[T]) Delete(i, j int) { l.list.Delete(i, j) }

// Swap exchanges two items.
func (l *ListRef[T]) Swap(i, j int) { l.list.Swap(i, j) }

// Move takes the item at from out, and puts it back so that its index is to.
func (l *ListRef[T]) Move(from, to int) { l.list.Move(from, to) }

// EditKind says what a [ListEdit] did.
type EditKind uint8

// The kinds of edit, each with the fields that it uses.
const (
	EditReset   = EditKind(reactive.Reset)   // the whole list is new: read it from the cursor
	EditReplace = EditKind(reactive.Replace) // Items[0] took the place of the item at At
	EditInsert  = EditKind(reactive.Insert)  // Items were added, the first at At
	EditDelete  = EditKind(reactive.Delete)  // the items from At up to To went
	EditSwap    = EditKind(reactive.Swap)    // the items at At and To changed places; At is the lower
	EditMove    = EditKind(reactive.Move)    // the item at At is now at To
)

// ListEdit is one change to a [ListRef]. Its indexes are those of the list as the edits before it left it.
type ListEdit[T any] struct {
	Kind   EditKind
	At, To int
	Items  []T // never to be changed
}

// ListCursor follows the edits of a [ListRef], for a component that keeps something of
// its own in step with one, such as a sorted order. The zero value is ready to use, and
// none needs closing. Only one goroutine at a time may use it.
type ListCursor[T any] struct{ cursor reactive.Cursor[T] }

// Edits returns the edits since the last call. The first call for a list gives one
// [EditReset], and so does one that has fallen far behind. It is reactive.
func (c *ListCursor[T]) Edits(l *ListRef[T]) []ListEdit[T] {
	var edits []ListEdit[T]
	for _, e := range c.cursor.Read(&l.list) {
		edits = append(edits, ListEdit[T]{EditKind(e.Kind), e.At, e.To, e.Items})
	}
	return edits
}

// Len returns the length of the list as the last call of Edits left it. Like At and All,
// it is not reactive, and no later edit changes it.
func (c *ListCursor[T]) Len() int { return c.cursor.Items.Len() }

// At returns an item of the list as the last call of Edits left it.
func (c *ListCursor[T]) At(i int) T { return c.cursor.At(i) }

// All returns the indexes and items of the list as the last call of Edits left it.
func (c *ListCursor[T]) All() iter.Seq2[int, T] { return c.cursor.Items.All() }
