package reactive

import (
	"sync"
	"sync/atomic"

	"github.com/blocktui/blocktui/internal/reactive/goroutine"
)

// graph guards every link and state. No user code runs under it.
var graph sync.Mutex

// Signal is something that computations can depend on. The zero value is ready to use.
type Signal struct {
	readers *link
	readIn  atomic.Uint64 // the run that read it last, so that a second read adds no link
	derived *derivation   // the computed value that this is the signal of, if any
}

type link struct {
	signal     *Signal
	observer   *observer
	prev, next *link // among the signal's readers
}

// change is the news that a write sends along the links.
type change struct {
	to      state
	mutated bool // the value was changed in place
	spare   bool // it came through an overheard link
}

// Track makes the running computation, if there is one, depend on s.
func (s *Signal) Track() {
	// Whoever asks, there is nothing to do if no computation runs, or if the only one has read s already.
	if run := listening.Load(); run != 0 && run != s.readIn.Load() {
		s.credit()
	}
}

func (s *Signal) credit() {
	switch w := findWorker(goroutine.ID()); {
	case w == nil:
		s.overhear()
	case w.current != nil:
		w.current.depend(s)
	}
}

// Notify marks what depends on s as out of date. Mutated says that the value
// behind s was changed in place.
func (s *Signal) Notify(mutated bool) {
	graph.Lock()
	s.mark(change{to: dirty, mutated: mutated}, s)
	graph.Unlock()
}

// mark tells the readers of s. Written is the signal that a tracer should name.
func (s *Signal) mark(c change, written *Signal) {
	for l := s.readers; l != nil; l = l.next {
		heard := c
		if l.overheard() {
			// The observer runs again and does not ask a computed value whether it
			// changed: that may be another app's, and read that app's plain fields.
			heard.to, heard.spare = dirty, true
		}
		if tracers > 0 && heard.to == dirty {
			l.observer.blame(written)
		}
		l.observer.mark(heard)
	}
}

// confirmChange makes dirty the readers that were waiting to hear whether a computed
// value changed. Any other reader is running, and has yet to get the value.
func (s *Signal) confirmChange(mutated bool) {
	for l := s.readers; l != nil; l = l.next {
		o := l.observer
		waiting := o.state == suspect || o.state == clean && o.checking
		if waiting && !l.overheard() {
			o.state = dirty
		}
		if tracers > 0 && o.state == dirty {
			o.blame(s)
		}
		o.mutated = o.mutated || mutated
	}
}

func (s *Signal) addReader(l *link) {
	l.signal, l.prev, l.next = s, nil, s.readers
	if l.next != nil {
		l.next.prev = l
	}
	s.readers = l
}

func (l *link) remove() {
	if l.prev != nil {
		l.prev.next = l.next
	} else {
		l.signal.readers = l.next
	}
	if l.next != nil {
		l.next.prev = l.prev
	}
}
