package widgets

import (
	"cmp"
	"slices"

	"github.com/blocktui/blocktui/tui"
)

// rowSelection is the index of the selected item of a List or a Table. It stays
// with that item's key when the items change.
type rowSelection[T any] struct {
	value     model[int]
	given     int // the value when it was last settled
	index     int // what shows as selected, or -1
	preferred int
	key       string
	keyed     bool // key is that of a selected item
}

func (s *rowSelection[T]) bind(ctx *tui.Context, value *int, onChange *func(int)) {
	s.value.bind(ctx, value, onChange)
	s.given, s.index, s.keyed = *value, *value, false
}

// settle brings index up to date with the value and the items, and asks for it if
// it is not the value. It reports whether a new value moved the selection.
func (s *rowSelection[T]) settle(items []T, key func(T) string) (moved bool) {
	value := s.value.get()
	moved = value != s.given && value != s.index
	index := cmp.Or(s.preferred, value)
	s.preferred = 0
	isSelected := func(item T) bool { return key(item) == s.key }
	if !moved && s.keyed && key != nil && (uint(index) >= uint(len(items)) || !isSelected(items[index])) {
		if found := slices.IndexFunc(items, isSelected); found >= 0 {
			index = found
		}
	}
	s.given, s.index = value, max(min(index, len(items)-1), -1)
	if len(items) == 0 {
		s.keyed = s.keyed && !moved // a filter that matches nothing loses no selection
		return moved
	}
	if s.keyed = s.index >= 0 && key != nil; s.keyed {
		s.key = key(items[s.index])
	}
	if s.index >= 0 && s.index != value {
		s.value.set(s.index)
	}
	return moved
}

// prefer makes the next settle select an index in place of the value.
func (s *rowSelection[T]) prefer(index int) { s.preferred, s.keyed = index, false }
