package widgets

import (
	"reflect"
	"slices"

	"github.com/blocktui/blocktui/tui"
)

// choice is the value of a widget that picks one of its items.
type choice[T any] struct {
	value   Model[T]
	index   *tui.Computed[int] // of the value among the items, or -1
	control Control
}

func (c *choice[T]) setup(ctx *tui.Context, items *[]T, value *T, onChange *func(T), disabled *bool) {
	c.value.Bind(ctx, value, onChange)
	c.index = tui.NewComputed(ctx, func() int { return indexOfChoice(*items, c.value.Get()) })
	c.control.Join(ctx, disabled, func() bool { return c.index.Get() < 0 }, nil)
}

// choose asks for an item, unless it is the value already.
func (c *choice[T]) choose(items []T, index int) {
	if index != c.index.Get() {
		c.value.Set(items[index])
	}
}

// indexOfChoice compares as == does, and by content where == would panic, as on objects from JSON.
func indexOfChoice[T any](items []T, value T) int {
	boxed := any(value)
	if boxed == nil || reflect.ValueOf(boxed).Comparable() {
		return slices.IndexFunc(items, func(item T) bool { return any(item) == boxed })
	}
	return slices.IndexFunc(items, func(item T) bool { return reflect.DeepEqual(item, boxed) })
}
