package reactive

// Job is what an effect does.
type Job interface {
	// Run is called when something that the effect collected has changed.
	// Mutated says that it may have changed in place.
	Run(mutated bool)
	// Fail is called in place of Run when the effect keeps triggering itself.
	Fail(error)
}

// Effect runs a job again when what it read changes.
type Effect struct {
	observer observer
	job      Job
	rank     int
	serial   uint64

	// Guarded by graph.
	queued  bool
	frame   uint64
	runs    int // in that frame
	chain   int
	looping bool
}

// NewEffect returns an effect that depends on nothing yet. Effects run by rank,
// lowest first, and then in the order that they were made.
func (s *Scheduler) NewEffect(rank int, job Job) *Effect {
	s.created++
	e := &Effect{job: job, rank: rank, serial: s.created}
	e.observer.stale = func() { s.enqueue(e) }
	return e
}

// Collect runs fn, and makes what it reads the effect's dependencies.
func (e *Effect) Collect(fn func()) {
	exclusively(func() { e.observer.collect(fn) })
}

// Invalidate makes the effect run as though a dependency had changed.
func (e *Effect) Invalidate(mutated bool) {
	graph.Lock()
	e.observer.mark(dirty, mutated)
	graph.Unlock()
}

// Stop ends the effect and lets go of its dependencies.
func (e *Effect) Stop() { e.observer.stop() }
