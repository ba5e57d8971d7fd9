package widgets

import (
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/internal/column"
)

// feedRow is what a Feed keeps for a mounted row.
type feedRow[T any] struct {
	key   string // its item's, if items have any
	shown tui.Ref[FeedRow[T]]
}

// feedRows is a Feed as its column sees it, which keeps those methods out of the widget's own.
type feedRows[T any] Feed[T]

// NewRow implements [column.Owner].
func (r *feedRows[T]) NewRow(index int) (*feedRow[T], tui.Node) {
	f := (*Feed[T])(r)
	row := new(feedRow[T])
	f.fill(row, index)
	return row, tui.Func(func() tui.Node {
		look, shown := f.state.look.Get(), row.shown.Get()
		if look.row == nil {
			return shown.Marked(rowText(look.text, shown.Item)).Class("feed-row")
		}
		return tui.Box(rowContent(look.row(shown), look.key, shown.Item)).Class("feed-row")
	})
}

// Arranged implements [column.Owner].
func (r *feedRows[T]) Arranged() {
	r.state.overflows.Set(r.column.MaxTop() > 0)
	(*Feed[T])(r).revealMatch()
}

// fill gives a row the item at an index, which may have been changed in place.
func (f *Feed[T]) fill(row *feedRow[T], index int) {
	item := f.items.at(index)
	if f.ItemKey != nil {
		row.key = f.ItemKey(item)
	}
	row.shown.Update(func(FeedRow[T]) FeedRow[T] { return FeedRow[T]{item, index, f.Find, f.matchIn(index)} })
}

// update answers edits of the items or, with none, a change of any of them.
func (f *Feed[T]) update(edits []tui.ListEdit[T]) {
	rows := f.column.Rows()
	var shifts []column.Shift
	if edits == nil {
		shifts = f.shiftsByKey(rows)
		f.recount(rows, shifts)
	} else {
		shifts = shiftsByEdits(rows, edits)
		f.countEdits(edits)
	}
	for i, row := range rows {
		_, fate := followEdits(edits, row.Index)
		isSame := edits != nil && fate == itemKept && shifts[i].Index == row.Index
		if !shifts[i].Gone && !isSame {
			f.fill(row.State, shifts[i].Index)
		}
	}
	f.state.empty.Set(f.items.len() == 0)
	if f.items.len() == 0 {
		f.state.overflows.Set(false)
	}
	f.column.Renumber(f.items.len(), shifts)
	f.column.Arrange()
	f.showMatches()
}

func shiftsByEdits[T any](rows []*column.Mounted[*feedRow[T]], edits []tui.ListEdit[T]) []column.Shift {
	shifts := make([]column.Shift, len(rows))
	for i, row := range rows {
		shift := column.Shift{Index: row.Index}
		for step, e := range edits {
			isSwapped := e.Kind == tui.EditSwap && (shift.Index == e.At || shift.Index == e.To)
			isMoved := e.Kind == tui.EditMove && shift.Index == e.At
			shift.Moved = shift.Moved || isSwapped || isMoved
			index, fate := followEdits(edits[step:step+1], shift.Index)
			shift.Index = index
			shift.Gone = shift.Gone || fate == itemDeleted
		}
		shifts[i] = shift
	}
	return shifts
}

// shiftsByKey finds the mounted rows among new items. Without keys each stays at its index.
func (f *Feed[T]) shiftsByKey(rows []*column.Mounted[*feedRow[T]]) []column.Shift {
	count := f.items.len()
	shifts := make([]column.Shift, len(rows))
	// Most changes leave all the rows where they were, or add and drop items only before them.
	for _, by := range []int{0, count - f.column.Count()} {
		found := true
		for i, row := range rows {
			index := row.Index + by
			shifts[i] = column.Shift{Index: index, Gone: index < 0 || index >= count}
			found = found && (f.ItemKey == nil || !shifts[i].Gone && f.ItemKey(f.items.at(index)) == row.State.key)
		}
		if found {
			return shifts
		}
	}
	sought := make(map[string]int, len(rows))
	for i, row := range rows {
		sought[row.State.key] = i
		shifts[i] = column.Shift{Index: row.Index, Gone: true}
	}
	for index := 0; index < count && len(sought) > 0; index++ {
		key := f.ItemKey(f.items.at(index))
		if i, ok := sought[key]; ok {
			shifts[i] = column.Shift{Index: index}
			delete(sought, key)
		}
	}
	// A row that now comes after the next one has left its place.
	for i := range len(shifts) - 1 {
		shifts[i].Moved = !shifts[i+1].Gone && shifts[i].Index > shifts[i+1].Index
	}
	return shifts
}
