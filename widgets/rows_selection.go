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
	value     Model[int]
	given     int // the value when it was last reconciled
	index     int // what shows as selected, or -1
	preferred int
	key       string
	keyed     bool  // key is that of a selected item
	likely    []int // the indexes that may have the key
	anywhere  bool  // any other may too
	notice    rowNotice[T]
}

func (s *rowSelection[T]) bind(ctx *tui.Context, value *int, onChange *func(int)) {
	s.value.Bind(ctx, value, onChange)
	s.given, s.index, s.keyed, s.notice = *value, *value, false, rowNotice[T]{}
}

// loseTrack says that the selected item may now be anywhere.
func (s *rowSelection[T]) loseTrack() { s.anywhere = true }

// follow works out where edits may have left the selected key: with its item, or with one that they brought.
func (s *rowSelection[T]) follow(edits []tui.ListEdit[T], key func(T) string) {
	if !s.keyed || key == nil {
		return
	}
	const most = 8 // there are more only where many items share a key
	for i, edit := range edits {
		kept := s.likely[:0]
		for _, before := range s.likely {
			if index, fate := followEdits(edits[i:i+1], before); fate == itemKept {
				kept = append(kept, index)
			}
		}
		for offset, item := range edit.Items {
			if len(kept) < most && key(item) == s.key {
				kept = append(kept, edit.At+offset)
			}
		}
		s.likely = kept
	}
}

// locate returns the index of the item with the selected key, or else first, which it tries first.
func (s *rowSelection[T]) locate(items *rowItems[T], key func(T) string, first int) int {
	hasKey := func(index int) bool { return index >= 0 && index < items.len() && key(items.at(index)) == s.key }
	if hasKey(first) {
		return first
	}
	if i := slices.IndexFunc(s.likely, hasKey); i >= 0 {
		return s.likely[i]
	}
	for index := 0; s.anywhere && index < items.len(); index++ {
		if hasKey(index) {
			return index
		}
	}
	return first
}

// reconcile brings index up to date with the value and the items, and asks for it if
// it is not the value. It reports whether a new value moved the selection.
func (s *rowSelection[T]) reconcile(items *rowItems[T], key func(T) string) (moved bool) {
	value := s.value.Get()
	moved = value != s.given && value != s.index
	index := cmp.Or(s.preferred, value)
	s.preferred = 0
	if !moved && s.keyed && key != nil {
		index = s.locate(items, key, index)
	}
	s.given, s.index = value, max(min(index, items.len()-1), -1)
	s.likely, s.anywhere = append(s.likely[:0], s.index), false
	if items.len() == 0 {
		s.keyed = s.keyed && !moved // a filter that matches nothing loses no selection
		return moved
	}
	s.keyed = s.index >= 0 && key != nil
	if s.keyed {
		s.key = key(items.at(s.index))
	}
	if s.index >= 0 && s.index != value {
		s.value.Set(s.index)
	}
	return moved
}

// prefer makes the next reconcile select an index in place of the value.
func (s *rowSelection[T]) prefer(index int) { s.preferred, s.keyed = index, false }

// announce tells onSelect of the item at index, unless that is the one it last heard of.
func (s *rowSelection[T]) announce(onSelect func(T), items *rowItems[T], index int, key func(T) string) {
	switch {
	case onSelect == nil || index < 0:
		s.notice = rowNotice[T]{}
	case key != nil:
		s.notice.send(onSelect, items.at(index), rowNotice[T]{key: key(items.at(index))})
	default:
		s.notice.send(onSelect, items.at(index), rowNotice[T]{index: index, item: items.at(index)})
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
