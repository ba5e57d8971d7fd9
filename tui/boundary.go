package tui

import (
	"errors"

	"github.com/blocktui/blocktui/internal/reactive"
)

// ErrorBoundary catches the panics of the renders, handlers, hooks, timers and
// tasks inside its content, and the errors that tasks there return. It then
// unmounts the content and shows the failure.
type ErrorBoundary struct {
	Content  Node
	Fallback Slot[Failure] // the default shows the error's message
	OnError  func(error)

	failure Ref[error]
}

// Failure is what an [ErrorBoundary] caught.
type Failure struct {
	Err error // [PanicStack] gives its stack
	// Retry mounts the content afresh.
	Retry func()
}

// PanicStack returns the stack at the panic that err came from, or "" if it came from
// none. Err is one that a boundary caught, or that [Run] returned.
func PanicStack(err error) string {
	if failure, ok := errors.AsType[*reactive.PanicError](err); ok {
		return string(failure.Stack)
	}
	return ""
}

// Render implements [Node].
func (b *ErrorBoundary) Render() Node {
	err := b.failure.Get()
	switch {
	case err == nil:
		return &guarded{b, b.Content}
	case b.Fallback != nil:
		return b.Fallback(Failure{err, func() { b.failure.Set(nil) }})
	}
	return Text(err.Error()).Style("color: var(--error); border: round; padding: 0 1").Role("alert").Live()
}

// guarded catches for the content alone, so that a failing fallback goes further out.
type guarded struct {
	boundary *ErrorBoundary
	content  Node
}

func (g *guarded) Setup(ctx *Context) {
	ctx.instance.OnError(func(err error) bool {
		b := g.boundary
		if b.failure.Get() == nil {
			b.failure.Set(err)
		}
		if b.OnError != nil {
			b.OnError(err)
		}
		return true
	})
}

// Render gives the content an instance of its own, which its listeners belong to.
func (g *guarded) Render() Node {
	content := g.content
	return Func(func() Node { return content })
}
