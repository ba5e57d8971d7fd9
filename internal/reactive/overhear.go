package reactive

import (
	"math"
	"slices"
	"sync/atomic"
)

var (
	running []*observer // on all goroutines; guarded by graph
	// listening sums them up for reads that take no lock: zero for none, the number of its run for one, or several.
	listening atomic.Uint64
)

const several = math.MaxUint64

func (o *observer) startListening() {
	o.forgetOverheard()
	running = append(running, o)
	sumUpListening()
}

func (o *observer) stopListening() {
	last := len(running) - 1
	if running[last] != o {
		running[slices.Index(running, o)] = running[last]
	}
	running[last] = nil
	running = running[:last]
	sumUpListening()
}

func sumUpListening() {
	switch len(running) {
	case 0:
		listening.Store(0)
	case 1:
		listening.Store(running[0].run)
	default:
		listening.Store(several)
	}
}

// overhear credits a read on an unknown goroutine to each observer that it may be helping.
func (s *Signal) overhear() {
	graph.Lock()
	defer graph.Unlock()
	for _, o := range running {
		// A goroutine that waits for a computed value is not helping to work it out.
		if s.derived != nil && o == &s.derived.observer {
			continue
		}
		rare := o.needRare()
		if rare.overheard == nil {
			rare.overheard = map[*Signal]*link{}
		}
		if rare.overheard[s] == nil {
			rare.overheard[s] = &link{observer: o}
			s.addReader(rare.overheard[s])
		}
	}
}

func (o *observer) forgetOverheard() {
	if o.rare == nil {
		return
	}
	for _, l := range o.rare.overheard {
		l.remove()
	}
	o.rare.overheard = nil
}

func (l *link) overheard() bool {
	rare := l.observer.rare
	return rare != nil && rare.overheard[l.signal] == l
}
