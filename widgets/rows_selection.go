package widgets

import (
	"cmp"
	"reflect"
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
	notice    rowNotice[T]
}

func (s *rowSelection[T]) bind(ctx *tui.Context, value *int, onChange *func(int)) {
	s.value.bind(ctx, value, onChange)
	s.given, s.index, s.keyed, s.notice = *value, *value, false, rowNotice[T]{}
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

// announce tells onSelect of the item at index, unless that is the one it last heard of.
func (s *rowSelection[T]) announce(onSelect func(T), items []T, index int, key func(T) string) {
	switch {
	case onSelect == nil || index < 0:
		s.notice = rowNotice[T]{}
	case key != nil:
		s.notice.send(onSelect, items[index], rowNotice[T]{key: key(items[index])})
	default:
		s.notice.send(onSelect, items[index], rowNotice[T]{index: index, item: items[index]})
	}
}

// rowNotice identifies the item that OnSelect last heard of: by its key or, with none, by its place and content.
type rowNotice[T any] struct {
	sent  bool
	key   string
	index int
	item  T
}

func (n *rowNotice[T]) send(onSelect func(T), item T, next rowNotice[T]) {
	// By content, since a parent that OnSelect makes render may build its items afresh.
	if !n.sent || n.key != next.key || n.index != next.index || !reflect.DeepEqual(n.item, next.item) {
		*n = next
		n.sent = true
		emit(onSelect, item)
	}
}
