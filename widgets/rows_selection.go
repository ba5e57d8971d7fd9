package widgets

import (
	"reflect"
	"slices"

	"github.com/blocktui/blocktui/tui"
)

// itemTrail finds the item with a key after edits, mostly without a search.
type itemTrail[T any] struct {
	key      string
	keyed    bool  // there is such a key
	likely   []int // the indexes that may have the key
	anywhere bool  // any other may too
}

// rest puts the trail on the item at an index. Key may be nil.
func (t *itemTrail[T]) rest(items *rowItems[T], key func(T) string, index int) {
	t.likely, t.anywhere, t.keyed = append(t.likely[:0], index), false, index >= 0 && key != nil
	if t.keyed {
		t.key = key(items.at(index))
	}
}

// follow works out where edits may have left the key: with its item, or with one that they brought.
// Reset says that it may be anywhere.
func (t *itemTrail[T]) follow(edits []tui.ListEdit[T], reset bool, key func(T) string) {
	t.anywhere = t.anywhere || reset
	if !t.keyed || key == nil {
		return
	}
	const most = 8 // there are more only where many items share a key
	for i, edit := range edits {
		kept := t.likely[:0]
		for _, before := range t.likely {
			if index, fate := followEdits(edits[i:i+1], before); fate == itemKept {
				kept = append(kept, index)
			}
		}
		for offset, item := range edit.Items {
			if len(kept) < most && key(item) == t.key {
				kept = append(kept, edit.At+offset)
			}
		}
		t.likely = kept
	}
}

// locate returns the index of the item with the key, or else first, which it tries first.
func (t *itemTrail[T]) locate(items *rowItems[T], key func(T) string, first int) (index int, found bool) {
	hasKey := func(index int) bool { return index >= 0 && index < items.len() && key(items.at(index)) == t.key }
	if hasKey(first) {
		return first, true
	}
	if i := slices.IndexFunc(t.likely, hasKey); i >= 0 {
		return t.likely[i], true
	}
	for index := 0; t.anywhere && index < items.len(); index++ {
		if hasKey(index) {
			return index, true
		}
	}
	return first, false
}

// rowSelection is the index of the selected item of a List or a Table. It stays
// with that item's key when the items change.
type rowSelection[T any] struct {
	value    Model[int]
	given    int // the value when it was last looked at
	index    int // what shows as selected, or -1
	trail    itemTrail[T]
	wanted   itemTrail[T] // of a key that the parent has named, until its row shows or the user moves
	wantsTop bool
	notice   rowNotice[T]
}

func (s *rowSelection[T]) bind(ctx *tui.Context, value *int, onChange *func(int)) {
	s.value.Bind(ctx, value, onChange)
	s.given, s.index, s.wantsTop = *value, *value, false
	s.trail, s.wanted, s.notice = itemTrail[T]{}, itemTrail[T]{}, rowNotice[T]{}
}

// selectionFate is what became of the selection.
type selectionFate uint8

const (
	selectionKept  selectionFate = iota
	selectionMoved               // by a new value
	selectionLost                // its item has gone
)

// find returns the index that the value and the items make the selected one, or -1.
func (s *rowSelection[T]) find(items *rowItems[T], key func(T) string) (index int, fate selectionFate) {
	index = s.value.Get()
	isNew := index != s.given && index != s.index
	s.given = index
	switch {
	case isNew:
		fate, s.trail.keyed = selectionMoved, false
	case s.trail.keyed && key != nil:
		var found bool
		index, found = s.trail.locate(items, key, index)
		if !found {
			fate = selectionLost
		}
	}
	return max(min(index, items.len()-1), -1), fate
}

// settle selects an index, and asks for it if it is not the value.
func (s *rowSelection[T]) settle(items *rowItems[T], key func(T) string, index int) {
	s.index = index
	s.trail.rest(items, key, index)
	if index >= 0 && index != s.value.Get() {
		s.value.Set(index)
	}
}

// suspend selects nothing while no row shows, and keeps the key: a filter that matches nothing loses no selection.
// Index is where its item is, if anywhere.
func (s *rowSelection[T]) suspend(index int) {
	s.index = -1
	s.trail.likely, s.trail.anywhere = append(s.trail.likely[:0], index), false
}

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
