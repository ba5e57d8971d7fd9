// Package reactive tracks which computations read which values, and runs them
// again when those values change.
//
// Go has no goroutine-local storage, so one tracked computation runs at a time
// in the process and every read is credited to it. A read from another goroutine
// can therefore cause a spare run, but never a missed one.
package reactive

import (
	"sync"
	"sync/atomic"
)

var (
	// graph guards every link and state. No user code runs under it.
	graph sync.Mutex
	// tracking is held for as long as a tracked computation runs.
	tracking sync.Mutex
	active   atomic.Pointer[observer]
	lastRun  uint64
)

type state uint8

const (
	clean   state = iota
	suspect       // a computed value that it read may have changed
	dirty
	stopped
)

// Signal is something that computations can depend on. The zero value is ready to use.
type Signal struct {
	readers *link
	readIn  uint64  // the run that read it last, so that a second read adds no link
	derived derived // the computed value that this is the signal of, if any
}

type derived interface {
	refresh()
	reader() *observer
}

// observer is the reading side of an effect or a computed value.
type observer struct {
	links []*link // in the order read
	used  int     // how many of links the current run has confirmed
	run   uint64
	state state
	// mutated is set when a source changed in place, so that a slice, map or
	// pointer that looks the same may hold something else.
	mutated bool
	// checking is set while settle asks whether its computed values changed.
	checking bool
	// stale is called, with graph held, when the observer stops being clean.
	stale func()
	// causes is nil unless a write has been traced.
	causes *causes
}

type link struct {
	signal     *Signal
	observer   *observer
	prev, next *link
	// overheard is set if another goroutine read the computed value behind signal.
	// It may belong to another app, so the observer must not evaluate it.
	overheard bool
}

// Track makes the running computation, if there is one, depend on s.
func (s *Signal) Track() {
	if active.Load() == nil {
		return
	}
	graph.Lock()
	if o := active.Load(); o != nil && s.readIn != o.run && o.state != stopped {
		s.readIn = o.run
		o.depend(s)
	}
	graph.Unlock()
}

// Notify marks what depends on s as out of date. Mutated says that the value
// behind s was changed in place.
func (s *Signal) Notify(mutated bool) {
	graph.Lock()
	s.mark(dirty, mutated)
	graph.Unlock()
}

func (s *Signal) mark(to state, mutated bool) {
	for l := s.readers; l != nil; l = l.next {
		if tracers > 0 && to == dirty {
			l.observer.blame(s)
		}
		l.observer.mark(to, mutated)
	}
}

func (o *observer) mark(to state, mutated bool) {
	was := o.state
	o.state, o.mutated = max(was, to), o.mutated || mutated
	if was == clean {
		o.stale()
	}
}

// depend reuses the last run's link where the reads come in the same order.
func (o *observer) depend(s *Signal) {
	if o.used == len(o.links) || o.links[o.used].signal != s {
		l := &link{signal: s, observer: o, next: s.readers, overheard: s.derived != nil}
		if l.next != nil {
			l.next.prev = l
		}
		s.readers = l
		o.links = append(o.links, l)
		o.links[o.used], o.links[len(o.links)-1] = l, o.links[o.used]
	}
	if l := o.links[o.used]; l.overheard {
		l.overheard = !calledWithin(trackingLandmark)
	}
	o.used++
}

func (o *observer) dropUnused() {
	for _, l := range o.links[o.used:] {
		if l.prev != nil {
			l.prev.next = l.next
		} else {
			l.signal.readers = l.next
		}
		if l.next != nil {
			l.next.prev = l.prev
		}
	}
	clear(o.links[o.used:])
	o.links = o.links[:o.used]
}

func (o *observer) stop() {
	graph.Lock()
	o.state, o.used = stopped, 0
	o.dropUnused()
	graph.Unlock()
}

// collect runs fn and makes its reads the observer's dependencies. The caller holds tracking.
func (o *observer) collect(fn func()) {
	graph.Lock()
	lastRun++
	o.run, o.used = lastRun, 0
	outer := active.Swap(o)
	graph.Unlock()
	defer func() {
		graph.Lock()
		active.Store(outer)
		o.dropUnused()
		graph.Unlock()
	}()
	fn()
}

// settle makes the observer clean, and reports whether it must run again. A
// suspect one refreshes the computed values that it read, in order, until one
// differs: later ones may not be valid to evaluate any more.
func (o *observer) settle() (changed, mutated bool) {
	graph.Lock()
	defer graph.Unlock()
	if o.state == suspect {
		// Clean from here on, so that a write during the check queues it again.
		o.state = clean
		for i := 0; i < len(o.links) && o.state < dirty; i++ {
			if l := o.links[i]; l.overheard {
				o.state = dirty
			} else if d := l.signal.derived; d != nil {
				o.checking = true
				graph.Unlock()
				d.refresh()
				graph.Lock()
				o.checking = false
			}
		}
	}
	if o.state != dirty {
		return false, false
	}
	if c := o.causes; c != nil {
		c.last, c.pending = c.pending, nil
	}
	mutated = o.mutated
	o.state, o.mutated = clean, false
	return true, mutated
}

// exclusively runs fn with tracking held. A caller that already holds it just goes on.
func exclusively(fn func()) {
	if !tryExclusively(fn) {
		tracking.Lock()
		defer tracking.Unlock()
		whileTracking(fn)
	}
}

// tryExclusively is exclusively, unless that would wait for another goroutine.
func tryExclusively(fn func()) bool {
	switch {
	case tracking.TryLock():
		defer tracking.Unlock()
		whileTracking(fn)
	case calledWithin(trackingLandmark):
		fn()
	default:
		return false
	}
	return true
}
