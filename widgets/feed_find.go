package widgets

import (
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/internal/column"
	"github.com/blocktui/blocktui/widgets/internal/find"
)

// FindNext goes to the next match of Find. After the last comes the first.
func (f *Feed[T]) FindNext() {
	f.ask(func() {
		f.state.tally.Next()
		f.goToMatch()
	})
}

// FindPrevious goes to the match before the current one.
func (f *Feed[T]) FindPrevious() {
	f.ask(func() {
		f.state.tally.Previous()
		f.goToMatch()
	})
}

// startSearch looks for a new Find, from the top of the view on.
func (f *Feed[T]) startSearch() {
	s := &f.state
	earlier := s.query
	s.query = find.New(f.Find)
	if s.query.Narrows(earlier) {
		s.tally.Recount(func(index int) int { return s.query.Count(rowText(f.Text, f.items.at(index))) })
	} else {
		f.recount(nil, nil)
	}
	s.tally.Seek(f.column.TopIndex(), 0)
	f.goToMatch()
}

func (f *Feed[T]) recountAndShow() {
	f.recount(nil, nil)
	f.showMatches()
}

// recount counts the matches of all items again. The current one stays with its row, if shifts say where that went.
func (f *Feed[T]) recount(rows []*column.Mounted[*feedRow[T]], shifts []column.Shift) {
	s := &f.state
	current, nth := s.tally.Current()
	s.tally.Reset()
	if s.query.Empty() {
		return
	}
	f.count(0, f.items.all())
	for i, row := range rows {
		if row.Index == current {
			current = shifts[i].Index
			break
		}
	}
	s.tally.Seek(current, nth)
}

func (f *Feed[T]) count(first int, items []T) {
	for offset, item := range items {
		f.state.tally.Set(first+offset, f.state.query.Count(rowText(f.Text, item)))
	}
}

func (f *Feed[T]) countEdits(edits []tui.ListEdit[T]) {
	if f.state.query.Empty() {
		return
	}
	tally := &f.state.tally
	for _, e := range edits {
		switch e.Kind {
		case tui.EditReplace:
			f.count(e.At, e.Items)
		case tui.EditInsert:
			tally.Shift(e.At, len(e.Items))
			f.count(e.At, e.Items)
		case tui.EditDelete:
			tally.Clear(e.At, e.To)
			tally.Shift(e.To, e.At-e.To)
		case tui.EditSwap:
			first, second := tally.Count(e.At), tally.Count(e.To)
			tally.Set(e.At, second)
			tally.Set(e.To, first)
		case tui.EditMove:
			moved := tally.Count(e.At)
			tally.Clear(e.At, e.At+1)
			tally.Shift(e.At+1, -1)
			tally.Shift(e.To, 1)
			tally.Set(e.To, moved)
		}
	}
}

// matchIn returns the Match of a row.
func (f *Feed[T]) matchIn(index int) int {
	if nth := f.state.tally.CurrentIn(index); nth >= 0 {
		return nth + 1
	}
	return -1
}

// showMatches tells the rows and the parent what has changed in the search.
func (f *Feed[T]) showMatches() {
	for _, row := range f.column.Rows() {
		if shown := row.State.shown.Get(); shown.Find != f.Find || shown.Match != f.matchIn(row.Index) {
			f.fill(row.State, row.Index)
		}
	}
	f.state.tally.Report(f.OnFind)
}

func (f *Feed[T]) goToMatch() {
	f.showMatches()
	index, _ := f.state.tally.Current()
	f.state.revealing = index >= 0
	switch {
	case index < 0:
	case f.column.Row(index) == nil:
		f.column.GoTo(index, 0)
	default:
		f.column.Hold()
		f.column.Arrange()
	}
}

// revealMatch scrolls to the current match, once its row has a size. Where the row is not just
// the item's text, the line is an estimate, so the match goes to the middle of the view.
func (f *Feed[T]) revealMatch() {
	s := &f.state
	index, nth := s.tally.Current()
	wanted := s.revealing && index >= 0
	s.revealing = false
	if !wanted {
		return
	}
	row := f.column.Row(index)
	if row == nil {
		s.revealing = true
		f.column.GoTo(index, 0)
		return
	}
	text, size := rowText(f.Text, f.items.at(index)), row.Size()
	matches, lines := s.query.Matches(text), s.ruler.Wrap(text, size.Width)
	if nth >= len(matches) {
		return // the text has changed, and no edit has said so
	}
	textLine := find.LineAt(lines, matches[nth].Start)
	line := (2*textLine + 1) * size.Height / (2 * len(lines)) // as far down the row as that line's middle is in the text
	isWhole := f.column.Shows(row, 0) && f.column.Shows(row, size.Height-1)
	switch {
	case !isWhole && size.Height <= f.column.Height():
		f.column.GoTo(index, 0)
	case !f.column.Shows(row, line):
		f.column.GoTo(index, line-f.column.Height()/2)
	}
}
