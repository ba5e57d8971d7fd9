package widgets

import "github.com/blocktui/blocktui/tui"

// Result is embedded in a screen, and lets that screen hand a T to the caller of [PushFor].
type Result[T any] struct{ visit *screenVisit[T] }

// screenVisit is one opening of a screen that has a result.
type screenVisit[T any] struct {
	close    func()
	value    T
	returned bool
}

// Return closes the screen, and any that cover it, with a value for its opener. Only the first call counts.
func (r *Result[T]) Return(value T) {
	visit := r.visit
	if visit == nil || visit.returned {
		return
	}
	visit.value, visit.returned = value, true
	visit.close()
}

func (r *Result[T]) opened(closeScreen func()) { r.visit = &screenVisit[T]{close: closeScreen} }

func (r *Result[T]) result() *Result[T] { return r } //nolint:unused // PushFor calls it through a generic interface

// ResultScreen is a component that embeds a [Result].
type ResultScreen[T any] interface {
	tui.Node
	result() *Result[T]
}

// PushFor pushes a screen, and calls done once that has closed and the one beneath shows again.
// If it was popped or replaced with no call of [Result.Return], ok is false.
func PushFor[T any](screens *Screens, screen ResultScreen[T], done func(value T, ok bool)) {
	var visit *screenVisit[T] // this one, although the same component may be opened again before done is due
	screens.open(screen, screens.Depth(), func() {
		if done != nil {
			done(visit.value, visit.returned)
		}
	})
	visit = screen.result().visit
}
