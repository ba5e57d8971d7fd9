package reactive

import "slices"

// Cause is a write that made an effect run.
type Cause struct {
	Written *Signal
	Through *Signal // the computed value that the effect read, or nil if it read Written itself
	Edit    string  // what was done, if Written is a list's
}

// maxCauses bounds what an observer remembers, as one may read any number of refs.
const maxCauses = 16

// tracers counts those who want causes. It is guarded by graph.
var tracers int

// causes is an observer's memory of why it is dirty, and of why it last ran.
type causes struct{ pending, last []Cause }

// Traceable is embedded by the owner of a scheduler, and lets tools reach that for [Trace].
type Traceable struct{ scheduler *Scheduler }

func (t Traceable) traced() *Scheduler { return t.scheduler }

// Traceable returns what s's owner embeds.
func (s *Scheduler) Traceable() Traceable { return Traceable{s} }

// Trace calls running before each job of owner's scheduler, with the writes that led to it.
// Call stop when the scheduler is done with, so that effects no longer remember causes.
func Trace(owner interface{ traced() *Scheduler }, running func(Job, []Cause)) (stop func()) {
	s := owner.traced()
	s.tracers = append(s.tracers, running)
	add := func(n int) {
		graph.Lock()
		defer graph.Unlock()
		tracers += n
	}
	add(1)
	return func() { add(-1) }
}

// Traced reports whether a tracer listens.
func (s *Scheduler) Traced() bool { return len(s.tracers) > 0 }

// Announce tells the tracers of work that one effect does in place of another.
func (s *Scheduler) Announce(job Job, causes []Cause) {
	for _, trace := range s.tracers {
		trace(job, causes)
	}
}

// LastCauses returns the traced writes that led to the effect's latest run.
func (e *Effect) LastCauses() []Cause {
	graph.Lock()
	defer graph.Unlock()
	if e.observer.rare == nil {
		return nil
	}
	return e.observer.rare.causes.last
}

// blame notes that s made o dirty. For a computed value, the writes behind it count.
func (o *observer) blame(s *Signal) {
	c := &o.needRare().causes
	add := func(cause Cause) {
		if len(c.pending) < maxCauses && !slices.Contains(c.pending, cause) {
			c.pending = append(c.pending, cause)
		}
	}
	if s.derived == nil || s.derived.observer.rare == nil {
		add(Cause{Written: s})
		return
	}
	for _, cause := range s.derived.observer.rare.causes.last {
		add(Cause{Written: cause.Written, Through: s})
	}
}
