package reactive

import "github.com/blocktui/blocktui/internal/reactive/same"

// Computed is a value derived from others. It is evaluated when it is read, and
// kept until one of them changes.
type Computed[T any] struct {
	signal   Signal
	observer observer
	compute  func() T
	busy     bool // guarded by tracking

	// Written with both tracking and graph held.
	value   T
	failure error
	settled bool // false while a refresh is under way
}

// NewComputed returns the value that compute derives.
func NewComputed[T any](compute func() T) *Computed[T] {
	c := &Computed[T]{compute: compute}
	c.signal.derived = c
	c.observer.state = dirty
	c.observer.stale = func() { c.signal.mark(suspect, false) }
	return c
}

// Get returns the current value. It never waits for a render on another
// goroutine: it computes the value afresh instead, and keeps nothing.
func (c *Computed[T]) Get() T {
	c.signal.Track()
	value, state, failure := c.cached()
	if state == stopped {
		return c.compute()
	}
	if state != clean {
		if !tryExclusively(c.update) {
			return c.compute()
		}
		value, _, failure = c.cached()
	}
	if failure != nil {
		panic(failure)
	}
	return value
}

// Stop lets go of the values that c read. After it, each Get computes afresh.
func (c *Computed[T]) Stop() {
	c.signal.Notify(false) // readers that outlive c must come to depend on its sources
	c.observer.stop()
}

func (c *Computed[T]) cached() (T, state, error) {
	graph.Lock()
	defer graph.Unlock()
	if !c.settled {
		return c.value, max(c.observer.state, dirty), nil
	}
	return c.value, c.observer.state, c.failure
}

func (c *Computed[T]) reader() *observer { return &c.observer }

func (c *Computed[T]) refresh() {
	if _, state, _ := c.cached(); state != clean {
		exclusively(func() {
			if !c.busy {
				c.update()
			}
		})
	}
}

func (c *Computed[T]) update() {
	if c.busy {
		panic("a computed value reads itself")
	}
	c.busy = true
	graph.Lock()
	c.settled = false
	graph.Unlock()

	value, failure := c.value, c.failure
	changed, mutated := c.observer.settle()
	if changed {
		// A panic is kept as the result, so that its readers run again when its cause goes.
		failure = Guard(func() { c.observer.collect(func() { value = c.compute() }) })
		mutated = mutated && same.Shares(value, value, same.ContainersAndPointers)
		changed = mutated || failure != nil || c.failure != nil || !same.Value(value, c.value)
	}

	graph.Lock()
	c.value, c.failure, c.settled, c.busy = value, failure, true, false
	if changed {
		c.signal.confirmChange(mutated)
	}
	graph.Unlock()
}

// confirmChange makes dirty the readers that were waiting to hear. A clean
// reader is the one now running, which gets the new value.
func (s *Signal) confirmChange(mutated bool) {
	for l := s.readers; l != nil; l = l.next {
		o := l.observer
		if o.state == suspect || o.state == clean && o.checking {
			o.state = dirty
		}
		if tracers > 0 && o.state == dirty {
			o.blame(s)
		}
		o.mutated = o.mutated || mutated
	}
}
