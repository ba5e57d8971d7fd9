package tui

import (
	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/internal/reactive"
)

// Ref holds a piece of state. A render, computed value or watcher that reads it
// runs again when it changes. The zero value is ready to use, and must not be
// copied afterwards.
//
// Its methods are safe on any goroutine, never wait for an app, and are harmless
// after one has ended. Several apps may share a ref. Only code that the app runs
// may change a slice or map in place; another goroutine must store a new one.
type Ref[T any] struct{ ref[T] }

// ref is embedded so that the interpreter can reach it, under a name that adds nothing to the API.
type ref[T any] = reactive.Ref[T]

// NewRef returns a ref that holds value.
func NewRef[T any](value T) *Ref[T] {
	r := new(Ref[T])
	r.Set(value)
	return r
}

// Get returns the value.
func (r *Ref[T]) Get() T { return r.ref.Get() }

// Set stores a value. One that equals the old changes nothing, but a slice or a
// map always counts as new, since it may have been changed in place.
func (r *Ref[T]) Set(value T) { r.ref.Set(value) }

// Update stores what change makes of the value, with no other write in between.
// It may change what a pointer points to. It must not write the same ref.
func (r *Ref[T]) Update(change func(T) T) { r.ref.Update(change) }

// Holds reports whether r's value equals key. A render that asks depends only on the
// answer: of many rows that each ask about their own key, a write wakes two at most.
func Holds[T comparable](r *Ref[T], key T) bool { return reactive.Holds(&r.ref, key) }

// Computed is a value derived from refs and props. It is worked out when it is
// read and kept until one of them changes. Its readers run again only if it differs.
type Computed[T any] struct{ computed *reactive.Computed[T] }

// NewComputed returns the value that compute derives, which must change nothing.
// Ctx is the component that it belongs to, or nil for one that lasts as long as its refs.
func NewComputed[T any](ctx *Context, compute func() T) *Computed[T] {
	if ctx == nil {
		return &Computed[T]{reactive.NewComputed(compute)}
	}
	computed := reactive.NewComputed(func() T {
		ctx.instance.TrackProps()
		return compute()
	})
	ctx.instance.On(block.Unmounted, computed.Stop)
	return &Computed[T]{computed}
}

// Get returns the value. It is safe on any goroutine, if what it is computed from is.
// While another goroutine is working the value out, Get waits for its result.
func (c *Computed[T]) Get() T {
	if c == nil || c.computed == nil {
		panic("a tui.Computed was read before it was made (set it with tui.NewComputed in Setup)")
	}
	return c.computed.Get()
}
