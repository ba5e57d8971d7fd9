package find

import (
	"slices"
	"sort"
)

// Tally counts the matches in the rows of a list, and keeps one of them current.
type Tally struct {
	rows  []tallied // those that have matches, in order
	total int

	at     int // the current match is in rows[at]
	nth    int // and has so many before it there,
	before int // and so many in other rows

	reported [2]int
}

type tallied struct{ row, count int }

// Reset forgets all matches.
func (t *Tally) Reset() { *t = Tally{reported: t.reported} }

func (t *Tally) search(row int) int {
	return sort.Search(len(t.rows), func(i int) bool { return t.rows[i].row >= row })
}

// Count returns how many matches a row has.
func (t *Tally) Count(row int) int {
	if i := t.search(row); i < len(t.rows) && t.rows[i].row == row {
		return t.rows[i].count
	}
	return 0
}

// Set says how many matches a row has now.
func (t *Tally) Set(row, count int) {
	if count == 0 {
		t.Clear(row, row+1)
		return
	}
	i := t.search(row)
	if i == len(t.rows) || t.rows[i].row != row {
		if i <= t.at && len(t.rows) > 0 {
			t.at++
		}
		t.rows = slices.Insert(t.rows, i, tallied{row: row})
	}
	more := count - t.rows[i].count
	t.rows[i].count = count
	t.total += more
	if i < t.at {
		t.before += more
	}
	t.nth = min(t.nth, t.rows[t.at].count-1)
}

// Recount asks again for the count of each row that has matches, and goes back to the first match.
func (t *Tally) Recount(count func(row int) int) {
	earlier := t.rows
	t.Reset()
	for _, tallied := range earlier {
		t.Set(tallied.row, count(tallied.row))
	}
}

// Clear forgets the matches of the rows from one up to another. If the current one goes, the next takes over.
func (t *Tally) Clear(from, to int) {
	first, end := t.search(from), t.search(to)
	if first == end {
		return
	}
	for i := first; i < end; i++ {
		t.total -= t.rows[i].count
		if i < t.at {
			t.before -= t.rows[i].count
		}
	}
	if t.at >= end {
		t.at -= end - first
	} else if t.at >= first {
		t.at, t.nth = first, 0
	}
	if first == 0 {
		t.rows = t.rows[end:] // a full log drops a line for each that it gets
	} else {
		t.rows = slices.Delete(t.rows, first, end)
	}
	if t.at == len(t.rows) {
		t.at, t.before = 0, 0
	}
}

// Shift renumbers the rows from one on, after an insertion or a deletion.
func (t *Tally) Shift(from, by int) {
	for i := t.search(from); i < len(t.rows); i++ {
		t.rows[i].row += by
	}
}

// Seek makes a row's nth match current or, if it has none, the next after it. Past the last comes the first.
func (t *Tally) Seek(row, nth int) {
	t.at, t.nth, t.before = t.search(row), 0, 0
	if t.at == len(t.rows) {
		t.at = 0
		return
	}
	if t.rows[t.at].row == row {
		t.nth = min(nth, t.rows[t.at].count-1)
	}
	for _, earlier := range t.rows[:t.at] {
		t.before += earlier.count
	}
}

// Next makes the next match current. Past the last comes the first.
func (t *Tally) Next() {
	switch {
	case t.total == 0:
	case t.nth+1 < t.rows[t.at].count:
		t.nth++
	case t.at+1 < len(t.rows):
		t.before += t.rows[t.at].count
		t.at, t.nth = t.at+1, 0
	default:
		t.at, t.nth, t.before = 0, 0, 0
	}
}

// Previous is Next in the other direction.
func (t *Tally) Previous() {
	if t.nth > 0 {
		t.nth--
		return
	}
	if t.total == 0 {
		return
	}
	if t.at == 0 {
		t.at, t.before = len(t.rows), t.total
	}
	t.at--
	t.before -= t.rows[t.at].count
	t.nth = t.rows[t.at].count - 1
}

// Current returns the row of the current match, and how many come before it in that row. With no match both are -1.
func (t *Tally) Current() (row, nth int) {
	if t.total == 0 {
		return -1, -1
	}
	return t.rows[t.at].row, t.nth
}

// CurrentIn returns which match of a row is the current one, or -1.
func (t *Tally) CurrentIn(row int) int {
	if current, nth := t.Current(); current == row {
		return nth
	}
	return -1
}

// Report tells a listener the current match, from 1, and the count, if either has changed.
func (t *Tally) Report(onFind func(current, count int)) {
	now := [2]int{min(t.before+t.nth+1, t.total), t.total}
	if now != t.reported && onFind != nil {
		t.reported = now
		onFind(now[0], now[1])
	}
}
