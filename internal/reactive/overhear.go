package reactive

import (
	"slices"
	"sync/atomic"
)

var (
	running      []*observer  // on all goroutines; guarded by graph
	runningCount atomic.Int32 // its length, for reads that take no lock
)

func (o *observer) startListening() {
	o.forgetOverheard()
	running = append(running, o)
	runningCount.Add(1)
}

func (o *observer) stopListening() {
	at := slices.Index(running, o)
	running = slices.Delete(running, at, at+1)
	runningCount.Add(-1)
}

// overhear credits a read on an unknown goroutine to each observer that it may be helping.
func (s *Signal) overhear() {
	graph.Lock()
	defer graph.Unlock()
	for _, o := range running {
		// A goroutine that waits for a computed value is not helping to work it out.
		if o.overheard[s] != nil || s.derived != nil && o == &s.derived.observer {
			continue
		}
		if o.overheard == nil {
			o.overheard = map[*Signal]*link{}
		}
		o.overheard[s] = &link{observer: o}
		s.addReader(o.overheard[s])
	}
}

func (o *observer) forgetOverheard() {
	if o.overheard == nil {
		return
	}
	for _, l := range o.overheard {
		l.remove()
	}
	o.overheard = nil
}

func (l *link) overheard() bool {
	links := l.observer.overheard
	return links != nil && links[l.signal] == l
}
