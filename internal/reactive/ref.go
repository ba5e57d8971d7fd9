package reactive

import (
	"sync"

	"github.com/blocktui/blocktui/internal/reactive/same"
)

// Ref is a value that computations can depend on. The zero value is ready to use.
type Ref[T any] struct {
	signal   Signal
	writing  sync.Mutex // spans an Update, whose function may still call Get
	mu       sync.Mutex
	value    T
	selector selector // nil until Holds is used; guarded by mu
}

// Get returns the value, and makes the running computation depend on it.
func (r *Ref[T]) Get() T {
	r.signal.Track() // first, so that no write falls between the read and the link
	r.mu.Lock()
	defer r.mu.Unlock()
	return r.value
}

// Set stores the value.
func (r *Ref[T]) Set(value T) {
	r.writing.Lock()
	defer r.writing.Unlock()
	r.store(value, same.Containers)
}

// Update stores what change makes of the value, with no other write in between.
func (r *Ref[T]) Update(change func(T) T) {
	r.writing.Lock()
	defer r.writing.Unlock()
	r.store(change(r.value), same.ContainersAndPointers)
}

func (r *Ref[T]) store(value T, reach same.Reach) {
	outcome := same.Compare(&r.value, value, reach)
	if outcome == same.Equal {
		return
	}
	r.mu.Lock()
	if r.selector == nil {
		r.value = value
	} else {
		before := r.selector.signalAt(&r.value)
		r.value = value
		answersChanged(before, r.selector.signalAt(&r.value), &r.signal)
	}
	r.mu.Unlock()
	r.signal.Notify(outcome == same.Shared)
}
