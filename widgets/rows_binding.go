package widgets

import (
	"reflect"

	"github.com/blocktui/blocktui/tui"
)

// mostTellsInAFrame ends the circle in which a parent answers each new item with a render that builds its items afresh.
const mostTellsInAFrame = 2

// rowBinding keeps SelectedKey and SelectedItem in step with the selected row.
type rowBinding[T any] struct {
	source rowSource[T]

	// What the parent last heard of.
	selected bool
	key      string
	item     T
	tells    int // of the item with that key, in this frame

	asked int // the position whose key was last asked for, which spares a search
}

func (b *rowBinding[T]) setup(ctx *tui.Context, source rowSource[T]) {
	*b = rowBinding[T]{source: source, asked: -1}
	ctx.OnFrame(func(tui.Stats) { b.tells = 0 })
	tui.Watch(ctx, func() T { return *source.props().selectedItem }, func(item, _ T) {
		switch kind := reflect.ValueOf(item).Kind(); {
		case sameItem(item, b.item):
		case !isZero(&item), kind >= reflect.Bool && kind <= reflect.Complex128:
			source.wantItem(item)
		default:
			source.wantKey("")
		}
	})
	tui.Watch(ctx, func() string { return source.props().selectedKey }, func(key, _ string) {
		if key != b.key {
			source.wantKey(key)
		}
	})
}

// wantFirst asks for the row that the first props name.
func (b *rowBinding[T]) wantFirst() {
	switch props := b.source.props(); {
	case props.selectedKey != "":
		b.source.wantKey(props.selectedKey)
	case !isZero(props.selectedItem):
		b.source.wantItem(*props.selectedItem)
	}
}

// ask hands a row's key to a parent that holds the selected one, and reports whether the move is now up to it.
func (b *rowBinding[T]) ask(position int) bool {
	props := b.source.props()
	if props.onKey == nil || props.selectedKey == "" {
		return false
	}
	key, wasAsked := b.source.keyAt(position), b.asked >= 0
	isNew := key != props.selectedKey && key != ""
	if isNew || wasAsked {
		b.asked = position
		props.onKey(key)
	}
	return isNew
}

// tell reports the row at a position, or with a negative one none, if the parent does not know of it.
func (b *rowBinding[T]) tell(position int) {
	props := b.source.props()
	b.asked = -1
	if !props.bindsSelection() && isZero(props.selectedItem) {
		*b = rowBinding[T]{source: b.source, asked: -1}
		return
	}
	var key string
	var item T
	if position >= 0 {
		key, item = b.source.keyAt(position), b.source.itemAt(position)
	}
	isOther := key != b.key || b.selected != (position >= 0)
	b.key, b.selected = key, position >= 0
	if isOther && key != props.selectedKey {
		emit(props.onKey, key)
	}
	if isOther || b.tells < mostTellsInAFrame && !sameItem(item, b.item) {
		b.item = item
		b.tells++
		emit(props.onItem, item)
	}
}

// forget makes the next tell answer a parent that has named another row, even if the selection stays where it is.
func (b *rowBinding[T]) forget(hasRows bool) {
	if hasRows {
		b.selected = false
	}
}

func isZero[T any](item *T) bool { return reflect.ValueOf(item).Elem().IsZero() }

// sameItem compares pointers by address, since the parent may act on what it is given, and all else by content.
func sameItem[T any](a, b T) bool {
	if reflect.ValueOf(a).Kind() == reflect.Pointer {
		return any(a) == any(b)
	}
	return reflect.DeepEqual(a, b)
}
