package reactive

type state uint8

const (
	clean   state = iota
	suspect       // a computed value that it read may have changed
	dirty
	stopped
)

// lastRun numbers the runs of all observers. It is guarded by graph.
var lastRun uint64

// observer is the reading side of an effect or a computed value.
type observer struct {
	// While it is collecting, these belong to its worker, so that a read which the
	// last run also made takes no lock.
	links []*link // in the order read
	run   uint64
	used  int32 // how many of links this run has read

	// The rest is guarded by graph.
	state      state
	collecting bool
	checking   bool // it is asking its computed values whether they changed
	// mutated is set when a source changed in place, so that a slice, map or
	// pointer that looks the same may hold something else.
	mutated bool
	owner   owner
	rare    *rareState // nil until it has any
}

// rareState is what most observers never need.
type rareState struct {
	overheard map[*Signal]*link
	causes    causes
}

func (o *observer) needRare() *rareState {
	if o.rare == nil {
		o.rare = new(rareState)
	}
	return o.rare
}

// owner is an effect or a computed value.
type owner interface {
	// marked is called, with graph held, for each change that reaches the observer.
	marked(c change, wasClean bool)
}

func (o *observer) mark(c change) {
	if o.state == stopped {
		return
	}
	wasClean := o.state == clean
	o.state = max(o.state, c.to)
	o.mutated = o.mutated || c.mutated
	o.owner.marked(c, wasClean)
}

// collect runs fn on w and makes its reads the observer's dependencies. It reports
// whether a computed value that fn read turned out to have changed in place.
func (o *observer) collect(w *Worker, fn func()) (mutated bool) {
	graph.Lock()
	lastRun++
	o.run, o.used = lastRun, 0
	o.collecting = true
	o.startListening()
	graph.Unlock()
	outer := w.current
	w.current = o
	defer func() {
		w.current = outer
		mutated = o.endCollecting()
	}()
	fn()
	return false
}

func (o *observer) endCollecting() (mutated bool) {
	graph.Lock()
	defer graph.Unlock()
	o.collecting = false
	o.stopListening()
	if o.state == stopped {
		o.dropAll()
		return false
	}
	o.dropUnused()
	mutated = o.mutated
	if o.state == clean {
		o.mutated = false
	}
	return mutated
}

// depend reuses the last run's link where the reads come in the same order.
func (o *observer) depend(s *Signal) {
	if s.readIn.Load() == o.run {
		return
	}
	s.readIn.Store(o.run)
	if int(o.used) == len(o.links) || o.links[o.used].signal != s {
		o.relink(s)
	}
	o.used++
}

// relink points the link at o.used to s. What it pointed to gets another if it is read
// later, so a list whose reads have all shifted by a row allocates nothing.
func (o *observer) relink(s *Signal) {
	graph.Lock()
	defer graph.Unlock()
	if int(o.used) == len(o.links) {
		o.links = append(o.links, &link{observer: o})
	} else {
		o.links[o.used].remove()
	}
	s.addReader(o.links[o.used])
}

func (o *observer) dropUnused() {
	unused := o.links[o.used:]
	for _, l := range unused {
		l.remove()
	}
	clear(unused)
	o.links = o.links[:o.used]
}

func (o *observer) dropAll() {
	o.used = 0
	o.dropUnused()
	o.forgetOverheard()
}

// stop lets go of the observer's sources: now, or when the run under way ends.
func (o *observer) stop() {
	graph.Lock()
	defer graph.Unlock()
	o.state = stopped
	if !o.collecting {
		o.dropAll()
	}
}

// takeChange makes the observer clean, and reports whether it must run again. The
// caller holds graph, which refresh may let go of for a while.
func (o *observer) takeChange(refresh func(*derivation)) (changed, mutated bool) {
	if o.state == suspect {
		o.checkSources(refresh)
	}
	if o.state != dirty {
		return false, false
	}
	if o.rare != nil {
		c := &o.rare.causes
		c.last, c.pending = c.pending, nil
	}
	mutated = o.mutated
	o.state, o.mutated = clean, false
	return true, mutated
}

// checkSources refreshes the computed values that the observer read, in order, until
// one differs. Later ones may not be valid to evaluate any more.
func (o *observer) checkSources(refresh func(*derivation)) {
	o.state = clean // so that a write during the check is not lost
	o.checking = true
	defer func() { o.checking = false }()
	for i := 0; i < len(o.links) && o.state < dirty; i++ {
		if d := o.links[i].signal.derived; d != nil {
			refresh(d)
		}
	}
}
