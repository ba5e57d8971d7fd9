package widgets

import "github.com/blocktui/blocktui/tui"

// rowChanges is a set of things that have changed since the last update.
type rowChanges uint16

const (
	changedItems   rowChanges = 1 << iota // any of them
	changedByEdits                        // those that the edits and the watchers name
	changedLook                           // of every row
	changedSort
	changedWords // of the filter
	changedTexts // that the filter looks in
	changedWhere
	changedSelection
)

func (c rowChanges) has(some rowChanges) bool { return c&some != 0 }

// noteChanges notes a change whenever read gives a new value.
func noteChanges[V any](ctx *tui.Context, note func(rowChanges), change rowChanges, read func() V) {
	tui.Watch(ctx, read, func(_, _ V) { note(change) })
}

// changeOf returns what the news from [rowItems.watch] means.
func changeOf[T any](edits []tui.ListEdit[T]) rowChanges {
	if edits == nil {
		return changedItems
	}
	return changedByEdits
}
