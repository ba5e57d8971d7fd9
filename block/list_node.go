package block

import (
	"reflect"

	"github.com/blocktui/blocktui/internal/reactive"
	"github.com/blocktui/blocktui/vnode"
)

// listRows stands in a fragment's Component for the rows of a list that tells its edits.
type listRows struct {
	list     any           // for its identity
	captured any           // what the rows use that is neither a ref nor a prop
	owner    *Instance     // whose props they read; nil for the instance that shows them
	source   *vnode.Source // nil for a hand-written render

	start  func(listStarter, *listRows)
	follow func() reactive.Edits
	build  func(b *Builder, items reactive.Edits, at int, index func() int) *vnode.Node
}

// Render makes it a view, as Component must be. Nothing calls it.
func (*listRows) Render() vnode.View { return nil }

func newListRows[T any](list reactive.Followable[T], captured any, row func(*Builder, T, func() int) *vnode.Node) *listRows {
	return &listRows{
		list: list, captured: captured,
		start:  listStarter.startList,
		follow: func() reactive.Edits { return reactive.Follow(list) },
		build: func(b *Builder, items reactive.Edits, at int, index func() int) *vnode.Node {
			return row(b, items.(reactive.Follower[T]).At(at), index)
		},
	}
}

// List returns the fragment of a loop over a *tui.ListRef, which then follows the list's
// edits. Row builds a block, with the builder that it is given, as an effect of its own.
// Captured is the outer loop and slot variables that it uses: a change renders every row.
func List[T any](
	b *Builder, site int, flag vnode.PatchFlag, list reactive.Followable[T], captured any,
	row func(b *Builder, item T, index func() int) *vnode.Node,
) *vnode.Node {
	switch {
	case isNilPointer(list):
		return b.For(site, vnode.Node{Flag: flag}, func() {})
	case b.buildsRowsAtOnce():
		return b.For(site, vnode.Node{Flag: flag}, func() {
			items := reactive.Follow(list)
			items.Steps()
			for i := range items.Len() {
				b.Row(row(b, items.At(i), func() int { return i }))
			}
		})
	}
	rows := newListRows(list, captured, row)
	rows.owner, rows.source = b.owner, b.source
	return b.unbuiltRows(site, flag, rows)
}

// ListOf is [List] for a render that has no builder. Another row func renders every row.
func ListOf[T any](list reactive.Followable[T], row func(item T, index func() int) vnode.View) vnode.View {
	fragment := &vnode.Node{Shape: vnode.ShapeFragment}
	if !isNilPointer(list) {
		fragment.Component = newListRows(list, row, func(_ *Builder, item T, index func() int) *vnode.Node {
			return NodeOf(row(item, index))
		})
	}
	return Func(func() vnode.View { return fragment }) // its rows need an instance, even as an app's root
}

func isNilPointer[T any](list reactive.Followable[T]) bool {
	v := reflect.ValueOf(list)
	return !v.IsValid() || v.Kind() == reflect.Pointer && v.IsNil()
}
