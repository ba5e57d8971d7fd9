package reactive

import (
	"runtime"
	"slices"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/blocktui/blocktui/internal/reactive/goroutine"
)

// elsewhere runs fn on a goroutine that the package does not know, and waits for it.
func elsewhere(fn func()) {
	var wg sync.WaitGroup
	wg.Go(fn)
	wg.Wait()
}

// asWorker runs fn as a handler or a task runs.
func asWorker(fn func()) func() {
	return func() {
		defer Enter().Leave()
		fn()
	}
}

// untilWaiting returns once some worker waits for a computed value.
func untilWaiting(d *derivation) {
	for {
		graph.Lock()
		workers.Lock()
		waiting := false
		for i := range workers.slots {
			w := workers.slots[i].Load()
			waiting = waiting || w != nil && w.waitingFor == d
		}
		for _, w := range workers.displaced {
			waiting = waiting || w.waitingFor == d
		}
		workers.Unlock()
		graph.Unlock()
		if waiting {
			return
		}
		runtime.Gosched()
	}
}

func TestAWorkersReadIsNeverCreditedToARender(t *testing.T) {
	var n Ref[int]
	s := newScheduler()
	p := watch(s, 0, func() { elsewhere(asWorker(func() { n.Get() })) })
	n.Set(1)
	wantRuns(t, s, p, 0)
}

func TestWorkersThatShareASlotAreToldApart(t *testing.T) {
	var entered, done sync.WaitGroup
	entered.Add(3 * len(workers.slots))
	for range 3 * len(workers.slots) {
		done.Go(func() {
			w := Enter()
			entered.Done()
			entered.Wait()
			found := findWorker(goroutine.ID())
			w.Leave()
			if found != w || findWorker(goroutine.ID()) != nil {
				t.Error("a worker was not found, or was found after it left")
			}
		})
	}
	done.Wait()
}

func TestAHelpersReadIsNeverMissed(t *testing.T) {
	var direct, behind, inside Ref[int]
	derived := NewComputed(behind.Get)
	helped := NewComputed(func() (n int) {
		elsewhere(func() { n = inside.Get() })
		return n
	})
	s := newScheduler()
	p := watch(s, 0, func() {
		elsewhere(func() { _, _ = direct.Get(), derived.Get() })
		helped.Get()
	})
	for i, ref := range []*Ref[int]{&direct, &behind, &inside} {
		ref.Set(1)
		wantRuns(t, s, p, i+1)
	}
}

func TestAnOverheardReadCausesOneRunAFrame(t *testing.T) {
	var n Ref[int]
	overhearing := NewComputed(func() *int {
		elsewhere(func() { n.Get() })
		return new(int) // so that each evaluation is a change
	})
	for name, read := range map[string]func(){
		"by the effect":         func() { elsewhere(func() { n.Get() }) },
		"by its computed value": func() { overhearing.Get() },
	} {
		s := newScheduler()
		p := watch(s, 0, read)
		n.Set(n.Get() + 1)
		s.Frame(func() {
			for s.Flush() {
				n.Set(n.Get() + 1) // as a hook would
			}
		})
		if p.runs != 1 || p.failure != nil || !s.Pending() {
			t.Errorf("%s: ran %d times (%v), and another run is pending: %v", name, p.runs, p.failure, s.Pending())
		}
		p.Stop()
	}
}

func TestAnotherAppsWatchersCauseOneRunAFrame(t *testing.T) {
	var shared, tick Ref[int]
	writer := newScheduler()
	writer.Parallel = true
	watch(writer, 0, func() { shared.Set(tick.Get()) })
	viewer := newScheduler()
	p := watch(viewer, 0, func() {
		shared.Get()
		elsewhere(func() {
			tick.Update(func(n int) int { return n + 1 })
			asWorker(func() { frame(writer) })()
		})
	})
	for want := 1; want < 3*MaxRuns; want++ {
		wantRuns(t, viewer, p, want)
	}
}

func TestAFramesOwnWriteBringsForwardARunThatWasPutOff(t *testing.T) {
	var theirs, ours Ref[int]
	s := newScheduler()
	shown := 0
	p := watch(s, 0, func() { shown = theirs.Get() + ours.Get() })
	p.Invalidate(false)
	s.Frame(func() {
		s.Flush()
		elsewhere(func() { theirs.Set(1) })
		ours.Set(2)
		s.Flush()
	})
	if shown != 3 || s.Pending() {
		t.Errorf("the frame shows %d, and has work left: %v", shown, s.Pending())
	}
}

// gate holds up a function until it is opened.
type gate struct{ reached, open chan struct{} }

func newGate() gate { return gate{make(chan struct{}), make(chan struct{})} }

func (g gate) pass() {
	close(g.reached)
	<-g.open
}

func TestASlowComputedValueIsEvaluatedOnceAndHoldsUpOnlyItsReaders(t *testing.T) {
	var n Ref[int]
	var evaluations atomic.Int32
	g := newGate()
	slow := NewComputed(func() int {
		if evaluations.Add(1) == 2 {
			g.pass()
		}
		return n.Get()
	})
	reader, shown := newScheduler(), 0
	watch(reader, 0, func() { shown = slow.Get() })
	n.Set(5)
	var wg sync.WaitGroup
	wg.Go(asWorker(func() { slow.Get() }))
	<-g.reached
	wg.Go(func() { frame(reader) })
	untilWaiting(&slow.derivation)

	watch(newScheduler(), 0, func() {}) // another app's render, which would hang here
	close(g.open)
	wg.Wait()
	if shown != 5 || evaluations.Load() != 2 {
		t.Errorf("the reader shows %d, after %d evaluations", shown, evaluations.Load())
	}
}

func TestRendersTakeTurnsUnlessOneIsParallel(t *testing.T) {
	plain := 0 // the race detector watches it
	var wg sync.WaitGroup
	for range 4 {
		wg.Go(func() {
			for range 200 {
				watch(newScheduler(), 0, func() {
					seen := plain
					runtime.Gosched()
					plain = seen + 1
				})
			}
		})
	}
	wg.Wait()
	if plain != 800 {
		t.Errorf("renders overlapped: %d of 800 counted", plain)
	}

	for _, slowIsParallel := range []bool{false, true} {
		slow, quick, g := newScheduler(), newScheduler(), newGate()
		slow.Parallel, quick.Parallel = slowIsParallel, !slowIsParallel
		wg.Go(func() { watch(slow, 0, g.pass) })
		<-g.reached
		watch(quick, 0, func() {}) // would hang
		close(g.open)
		wg.Wait()
	}
}

func TestAComputedValueThatRendersBorrowsTheTurnOfItsReader(t *testing.T) {
	g := newGate()
	preview := NewComputed(func() (text string) {
		g.pass()
		watch(newScheduler(), 0, func() { text = "rendered" })
		return text
	})
	var wg sync.WaitGroup
	wg.Go(asWorker(func() { preview.Get() }))
	<-g.reached
	shown := ""
	wg.Go(func() { watch(newScheduler(), 0, func() { shown = preview.Get() }) })
	untilWaiting(&preview.derivation)
	close(g.open)
	wg.Wait()
	if shown != "rendered" {
		t.Errorf("the reader shows %q", shown)
	}
}

func TestAComputedValueThatReadsItselfPanicsWhileAnotherAppRenders(t *testing.T) {
	g := newGate()
	var wg sync.WaitGroup
	wg.Go(func() { watch(newScheduler(), 0, g.pass) })
	<-g.reached
	TestAComputedThatReadsItselfPanics(t)
	close(g.open)
	wg.Wait()
}

func TestACircleAcrossGoroutinesPanicsOnBoth(t *testing.T) {
	var started, done sync.WaitGroup
	started.Add(2)
	var values [2]*Computed[int]
	for i := range values {
		begin := sync.OnceFunc(started.Done)
		values[i] = NewComputed(func() int {
			begin()
			started.Wait()
			return values[1-i].Get()
		})
	}
	for _, value := range values {
		done.Go(asWorker(func() {
			if err := Guard(func() { value.Get() }); err == nil || err.Error() != "panic: a computed value reads itself" {
				t.Errorf("got %v", err)
			}
		}))
	}
	done.Wait()
}

func TestAComputedValueThatEndsItsGoroutineLeavesNoReaderWaiting(t *testing.T) {
	exiting := NewComputed(func() int {
		runtime.Goexit()
		return 0
	})
	elsewhere(func() { exiting.Get() })
	if err := Guard(func() { exiting.Get() }); err == nil {
		t.Error("the next reader got a value")
	}
}

func TestHoldsWakesOnlyThoseWhoseAnswerChanges(t *testing.T) {
	var chosen Ref[int]
	s := newScheduler()
	var probes []*probe
	for key := range 100 {
		probes = append(probes, watch(s, 0, func() { Holds(&chosen, key) }))
	}
	chosen.Set(40)
	frame(s)
	for key, p := range probes {
		if woken := key == 0 || key == 40; (p.runs == 1) != woken {
			t.Errorf("the reader of %d ran %d times", key, p.runs)
		}
		p.Stop()
	}
	for key := range 1000 {
		Holds(&chosen, -key)
	}
	if kept := len(chosen.selector.(*signalsBy[int]).signals); kept > 20 {
		t.Errorf("%d keys are kept with no reader", kept)
	}

	var anything Ref[any]
	p := watch(s, 0, func() { Holds[any](&anything, 1) })
	anything.Set([]int{1}) // which no map could take as a key
	wantRuns(t, s, p, 1)
}

func TestHoldsFollowsARefThatAGrowingSliceHasMoved(t *testing.T) {
	refs := make([]Ref[int], 1)
	Holds(&refs[0], 1)
	refs = slices.Grow(refs, 100)
	s := newScheduler()
	p := watch(s, 0, func() { Holds(&refs[0], 1) })
	refs[0].Set(1)
	wantRuns(t, s, p, 1)
}
