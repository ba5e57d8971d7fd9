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
	observer  observer
	scheduler *Scheduler
	job       Job
	serial    uint32
	rank      int32

	// Guarded by graph.
	frame uint32 // in which it last ran
	runs  uint8  // in that frame; counted no further than a loop needs
	chain uint8  // how many effects led to it, each triggering the next; counted likewise
	place place
}

// place is where an effect waits to run.
type place uint8

const (
	nowhere place = iota
	thisFrame
	nextFrame
)

// NewEffect returns an effect that depends on nothing yet. Effects run by rank,
// lowest first, and then in the order that they were made.
func (s *Scheduler) NewEffect(rank int, job Job) *Effect {
	e := new(Effect)
	s.InitEffect(e, rank, job)
	return e
}

// InitEffect is [Scheduler.NewEffect] for an effect that is part of something else.
func (s *Scheduler) InitEffect(e *Effect, rank int, job Job) {
	s.created++
	*e = Effect{scheduler: s, job: job, rank: int32(rank), serial: s.created}
	e.observer.owner = e
}

// Collect runs fn, and makes what it reads the effect's dependencies. It reports
// whether a computed value that fn read turned out to have changed in place.
func (e *Effect) Collect(fn func()) (mutated bool) {
	w := e.scheduler.worker // during a frame, only its own goroutine collects
	if w == nil {
		w = Enter()
		defer w.Leave()
	}
	e.scheduler.inTurn(w, func() { mutated = e.observer.collect(w, fn) })
	return mutated
}

// Invalidate makes the effect run as though a dependency had changed.
func (e *Effect) Invalidate(mutated bool) {
	graph.Lock()
	e.observer.mark(change{to: dirty, mutated: mutated})
	graph.Unlock()
}

// Absorb takes the effect's pending change, for a caller that is about to do its job for it.
func (e *Effect) Absorb() (mutated bool) {
	graph.Lock()
	defer graph.Unlock()
	if e.observer.state == suspect {
		e.observer.state = dirty
	}
	_, mutated = e.observer.takeChange(nil)
	return mutated
}

// Stop ends the effect and lets go of its dependencies.
func (e *Effect) Stop() { e.observer.stop() }

func (e *Effect) marked(c change, wasClean bool) {
	// One that was put off is brought forward if its own frame turns out to need it.
	if wasClean || e.place == nextFrame && c.to == dirty {
		e.scheduler.enqueue(e, c.spare)
	}
}
