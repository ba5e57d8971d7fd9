package widgets

import "github.com/blocktui/blocktui/tui"

// Model is the value of a widget that v-model can bind: its parent's if that listens
// for changes, and otherwise its own. Make it a field of the widget, and do not copy it.
type Model[T any] struct {
	prop     *T
	onChange *func(T)
	own      tui.Ref[T]
}

// Bind is called from Setup, with the addresses of the widget's Value and OnChange fields.
func (m *Model[T]) Bind(ctx *tui.Context, value *T, onChange *func(T)) {
	m.prop, m.onChange = value, onChange
	m.own.Set(*value)
	tui.Watch(ctx, func() T { return *value }, func(now, _ T) { m.own.Set(now) })
}

// Get returns the value to show. It is reactive for the widget's own render, watchers and computed values.
func (m *Model[T]) Get() T {
	if m.isParents() {
		return *m.prop
	}
	return m.own.Get()
}

// Set asks for a new value. A parent that listens may refuse or rewrite it, and Get has its answer in the next render.
func (m *Model[T]) Set(value T) {
	if m.isParents() {
		(*m.onChange)(value)
	} else {
		m.own.Set(value)
	}
}

func (m *Model[T]) isParents() bool { return m.onChange != nil && *m.onChange != nil }
