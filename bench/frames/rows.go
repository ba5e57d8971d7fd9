package frames

import (
	"fmt"

	"github.com/blocktui/blocktui/tui"
)

// Item is one row of a keyed list.
type Item struct {
	ID    int
	Label string
}

// Store is the state of a keyed list.
type Store struct {
	Items    tui.Ref[[]Item]
	Selected tui.Ref[int]
	lastID   int
}

// Rows shows every item of a store as real elements.
type Rows struct{ *Store }

// MemoRows is Rows with v-memo on each row.
type MemoRows struct{ *Store }

// Make returns n items that the store has not had before.
func (s *Store) Make(n int) []Item {
	items := make([]Item, n)
	for i := range items {
		s.lastID++
		items[i] = Item{s.lastID, fmt.Sprint("item number ", s.lastID)}
	}
	return items
}
