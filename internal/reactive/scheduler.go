package reactive

import (
	"container/heap"
	"fmt"
)

// MaxRuns is how often an effect may run in one frame.
const MaxRuns = 100

// Scheduler runs one app's effects. Any goroutine may dirty them; only one at a
// time may call Frame and Flush.
type Scheduler struct {
	wake    func()
	created uint64
	tracers []func(Job, []Cause)

	// Guarded by graph.
	queue    effectQueue
	deferred []*Effect // dirtied from outside after they ran in this frame
	frame    uint64
	inFrame  bool
	// chain counts the effects that led, one triggering the next, to the running one.
	chain, longestChain int
}

// NewScheduler returns a scheduler that calls wake when it has new work. Wake
// must not block or touch anything reactive.
func NewScheduler(wake func()) *Scheduler { return &Scheduler{wake: wake} }

// Pending reports whether any effect is waiting to run.
func (s *Scheduler) Pending() bool {
	graph.Lock()
	defer graph.Unlock()
	return len(s.queue) > 0
}

// Frame runs fn, which may Flush several times. Writes that fn makes are served
// within it. Those of other goroutines run an effect once at most, so that a
// flood cannot keep a frame from ending.
func (s *Scheduler) Frame(fn func()) {
	graph.Lock()
	s.frame++
	s.inFrame = true
	graph.Unlock()
	defer s.endFrame()
	duringFrame(fn)
}

func (s *Scheduler) endFrame() {
	graph.Lock()
	defer graph.Unlock()
	s.inFrame, s.chain, s.longestChain = false, 0, 0
	for _, e := range s.deferred {
		e.chain = 1
		heap.Push(&s.queue, e)
	}
	clear(s.deferred)
	s.deferred = s.deferred[:0]
}

// Flush runs the waiting effects by rank until none is left, and reports
// whether there were any. It is called within Frame.
func (s *Scheduler) Flush() (worked bool) {
	for e := s.next(); e != nil; e = s.next() {
		worked = true
		changed, mutated := e.observer.settle()
		switch {
		case !changed:
		case !e.looping:
			for _, trace := range s.tracers {
				trace(e.job, e.lastCauses())
			}
			e.job.Run(mutated)
		default:
			e.job.Fail(fmt.Errorf("it ran %d times in one frame: it writes a ref that it also reads", MaxRuns))
		}
	}
	return worked
}

func (s *Scheduler) next() *Effect {
	graph.Lock()
	defer graph.Unlock()
	if len(s.queue) == 0 {
		s.chain = s.longestChain // a hook may answer any of them
		return nil
	}
	e := heap.Pop(&s.queue).(*Effect)
	if e.frame != s.frame {
		e.frame, e.runs = s.frame, 0
	}
	e.runs++
	e.queued = false
	// Many runs alone are no loop: a hundred children may each tell their parent something.
	e.looping = e.runs > MaxRuns && e.chain > MaxRuns
	s.chain, s.longestChain = e.chain, max(s.longestChain, e.chain)
	return e
}

func (s *Scheduler) enqueue(e *Effect) {
	if e.queued {
		return
	}
	e.queued, e.chain = true, s.chain+1
	if s.inFrame && e.frame == s.frame && !calledWithin(frameLandmark) {
		s.deferred = append(s.deferred, e)
	} else {
		heap.Push(&s.queue, e)
	}
	s.wake()
}

type effectQueue []*Effect

func (q effectQueue) Len() int      { return len(q) }
func (q effectQueue) Swap(i, j int) { q[i], q[j] = q[j], q[i] }
func (q *effectQueue) Push(e any)   { *q = append(*q, e.(*Effect)) }

func (q effectQueue) Less(i, j int) bool {
	if q[i].rank != q[j].rank {
		return q[i].rank < q[j].rank
	}
	return q[i].serial < q[j].serial
}

func (q *effectQueue) Pop() any {
	last := len(*q) - 1
	e := (*q)[last]
	(*q)[last], *q = nil, (*q)[:last]
	return e
}
