package widgets

import "github.com/blocktui/blocktui/tui"

// call calls a listener, if there is one.
func call(listener func()) {
	if listener != nil {
		listener()
	}
}

// emit is call for a listener that takes a value.
func emit[T any](listener func(T), value T) {
	if listener != nil {
		listener(value)
	}
}

// takeEvent keeps an event from all other listeners, and from its default action.
func takeEvent(event *tui.Event) {
	event.Stop()
	event.Prevent()
}
