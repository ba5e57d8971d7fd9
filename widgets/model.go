package widgets

import "github.com/blocktui/blocktui/tui"

// model is a widget's value: its parent's if that listens for changes, and otherwise its own.
type model[T any] struct {
	prop     *T
	onChange *func(T)
	own      tui.Ref[T]
}

// bind is called from Setup with the widget's Value and OnChange fields.
func (m *model[T]) bind(ctx *tui.Context, prop *T, onChange *func(T)) {
	m.prop, m.onChange = prop, onChange
	m.own.Set(*prop)
	tui.Watch(ctx, func() T { return *prop }, func(now, _ T) { m.own.Set(now) })
}

func (m *model[T]) get() T {
	if *m.onChange != nil {
		return *m.prop
	}
	return m.own.Get()
}

func (m *model[T]) set(value T) {
	if *m.onChange != nil {
		(*m.onChange)(value)
	} else {
		m.own.Set(value)
	}
}

// emit calls a listener, if there is one.
func emit[T any](listener func(T), value T) {
	if listener != nil {
		listener(value)
	}
}
