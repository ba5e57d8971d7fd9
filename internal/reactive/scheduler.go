package reactive

import (
	"container/heap"
	"fmt"

	"github.com/blocktui/blocktui/internal/reactive/goroutine"
)

// MaxRuns is how often an effect may run in one frame.
const MaxRuns = 100

// Scheduler runs one app's effects. Any goroutine may dirty them; only one at a
// time may call Frame and Flush.
type Scheduler struct {
	// Parallel lets the effects collect without waiting for those of other schedulers. Set it before any does.
	Parallel bool

	wake    func()
	created uint32
	tracers []func(Job, []Cause)

	// Guarded by graph.
	queue    effectQueue
	deferred []*Effect // for the next frame, unless their place has changed since
	held     []*Effect // until Release
	holds    func(Job) bool
	frame    uint32
	worker   *Worker // the one in Frame, if any
	// chain counts the effects that led, one triggering the next, to the running one.
	chain, longestChain uint8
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
	w := Enter()
	defer w.Leave()
	graph.Lock()
	s.frame++
	s.worker = w
	graph.Unlock()
	defer s.endFrame()
	fn()
}

func (s *Scheduler) endFrame() {
	graph.Lock()
	defer graph.Unlock()
	s.worker = nil
	s.chain, s.longestChain = 0, 0
	for _, e := range s.deferred {
		if e.place == nextFrame {
			s.push(e, 1)
		}
	}
	clear(s.deferred)
	s.deferred = s.deferred[:0]
}

// Flush runs the waiting effects by rank until none is left, and reports
// whether there were any. It is called within Frame.
func (s *Scheduler) Flush() (worked bool) {
	for {
		next := s.next()
		if next.effect == nil {
			return worked
		}
		worked = true
		if next.changed {
			s.run(next)
		}
	}
}

// due is an effect that has been taken from the queue.
type due struct {
	effect                    *Effect
	changed, mutated, looping bool
}

func (s *Scheduler) next() due {
	graph.Lock()
	defer graph.Unlock()
	if len(s.queue) == 0 {
		s.chain = s.longestChain // a hook may answer any of them
		return due{}
	}
	e := heap.Pop(&s.queue).(*Effect)
	e.place = nowhere
	if s.keepsBack(e) {
		return due{effect: e}
	}
	if e.frame != s.frame {
		e.frame, e.runs = s.frame, 0
	}
	e.runs = min(e.runs, MaxRuns) + 1
	s.chain, s.longestChain = e.chain, max(s.longestChain, e.chain)
	// Many runs alone are no loop: a hundred children may each tell their parent something.
	looping := e.runs > MaxRuns && e.chain > MaxRuns
	changed, mutated := e.observer.takeChange(s.refresh)
	return due{e, changed, mutated, looping}
}

// refresh brings up to date a computed value that an effect read. Its function counts as
// part of a render, so it runs in a turn; but no turn is held while another goroutine runs it.
func (s *Scheduler) refresh(d *derivation) {
	w := s.worker
	d.await(w)
	if d.current() {
		return
	}
	unlocked(func() {
		s.inTurn(w, func() {
			graph.Lock()
			defer graph.Unlock()
			d.refresh(w)
		})
	})
}

func (s *Scheduler) inTurn(w *Worker, fn func()) {
	if s.Parallel {
		fn()
	} else {
		w.inTurn(fn)
	}
}

func (s *Scheduler) run(d due) {
	job := d.effect.job
	if d.looping {
		job.Fail(fmt.Errorf("it ran %d times in one frame: it writes a ref that it also reads", MaxRuns))
		return
	}
	if s.Traced() {
		s.Announce(job, d.effect.LastCauses())
	}
	job.Run(d.mutated)
}

// enqueue finds a place for an effect that is out of date. Only the frame's own
// writes, through links that were not overheard, can run it twice in that frame.
func (s *Scheduler) enqueue(e *Effect, spare bool) {
	ranInThisFrame := s.worker != nil && e.frame == s.frame
	switch {
	case e.place == thisFrame:
		return
	case !ranInThisFrame || !spare && s.worker.id.Load() == goroutine.ID():
		s.push(e, min(s.chain, MaxRuns)+1)
	case e.place == nextFrame:
		return
	default:
		e.place = nextFrame
		s.deferred = append(s.deferred, e)
	}
	s.wake()
}

func (s *Scheduler) push(e *Effect, chain uint8) {
	e.place, e.chain = thisFrame, chain
	heap.Push(&s.queue, e)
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
