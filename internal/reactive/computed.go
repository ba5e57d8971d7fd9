package reactive

import (
	"errors"

	"github.com/blocktui/blocktui/internal/reactive/same"
)

var errComputeExited = errors.New("a computed value's function ended its goroutine")

// Computed is a value derived from others. It is evaluated when it is read, and
// kept until one of them changes.
type Computed[T any] struct {
	derivation derivation
	compute    func() T

	// Guarded by graph. A panic is kept as the result, so that its readers run again when its cause goes.
	value   T
	failure error
}

// NewComputed returns the value that compute derives.
func NewComputed[T any](compute func() T) *Computed[T] {
	c := &Computed[T]{compute: compute}
	d := &c.derivation
	d.signal.derived = d
	d.observer = observer{state: dirty, owner: d}
	d.evaluate = c.evaluate
	d.idle.L = &graph
	return c
}

// Get returns the current value. If another goroutine is working it out, Get waits for that.
func (c *Computed[T]) Get() T {
	c.derivation.signal.Track()
	value, kept := c.result()
	if !kept {
		return c.compute()
	}
	return value
}

func (c *Computed[T]) result() (value T, kept bool) {
	d := &c.derivation
	graph.Lock()
	defer graph.Unlock()
	if !d.current() {
		w := Enter()
		defer w.Leave()
		if !d.refresh(w) {
			panic("a computed value reads itself")
		}
	}
	if d.observer.state == stopped {
		return value, false
	}
	if c.failure != nil {
		panic(c.failure)
	}
	return c.value, true
}

// Stop lets go of the values that c read. After it, each Get computes afresh.
func (c *Computed[T]) Stop() {
	c.derivation.observer.stop()
	c.derivation.signal.Notify(false) // readers that outlive c must come to depend on its sources
}

func (c *Computed[T]) evaluate(w *Worker, mutated bool) {
	d := &c.derivation
	value, failure, changed := c.value, errComputeExited, true
	defer func() {
		changed = changed || c.failure != nil
		c.value, c.failure = value, failure
		if changed {
			d.signal.confirmChange(mutated)
		}
	}()
	unlocked(func() {
		failure = Guard(func() { mutated = d.observer.collect(w, func() { value = c.compute() }) || mutated })
		mutated = mutated && same.Shares(value, value, same.ContainersAndPointers)
		changed = mutated || failure != nil || !same.Value(value, c.value)
	})
}
