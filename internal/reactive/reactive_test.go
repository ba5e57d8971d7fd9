package reactive

import (
	"errors"
	"slices"
	"sync"
	"testing"
)

// probe is an effect that collects body each time.
type probe struct {
	*Effect
	body    func()
	runs    int
	mutated bool
	failure error
}

func (p *probe) Run(mutated bool) { p.runs, p.mutated = p.runs+1, mutated; p.Collect(p.body) }
func (p *probe) Fail(err error)   { p.failure = err }

func watch(s *Scheduler, rank int, body func()) *probe {
	p := &probe{body: body}
	p.Effect = s.NewEffect(rank, p)
	p.Collect(body)
	return p
}

func newScheduler() *Scheduler { return NewScheduler(func() {}) }
func frame(s *Scheduler)       { s.Frame(func() { s.Flush() }) }

func wantRuns(t *testing.T, s *Scheduler, p *probe, want int) {
	t.Helper()
	if frame(s); p.runs != want {
		t.Fatalf("ran %d times, want %d", p.runs, want)
	}
}

func TestWritesMakeOneRun(t *testing.T) {
	var n Ref[int]
	wakes := 0
	s := NewScheduler(func() { wakes++ })
	p := watch(s, 0, func() { n.Get() })
	for i := range 1000 {
		n.Set(i)
	}
	wantRuns(t, s, p, 1)
	n.Set(999)
	wantRuns(t, s, p, 1)
	if wakes != 1 {
		t.Errorf("woke %d times", wakes)
	}
}

func TestOnlyTheLastRunsReadsCount(t *testing.T) {
	var useB Ref[bool]
	var a, b Ref[int]
	s := newScheduler()
	p := watch(s, 0, func() {
		if useB.Get() {
			b.Get()
		} else {
			a.Get()
		}
	})
	b.Set(1)
	wantRuns(t, s, p, 0)
	useB.Set(true)
	wantRuns(t, s, p, 1)
	a.Set(1)
	wantRuns(t, s, p, 1)
	p.Stop()
	b.Set(2)
	wantRuns(t, s, p, 1)
	if a.signal.readers != nil || b.signal.readers != nil || useB.signal.readers != nil {
		t.Error("a stopped effect is still linked")
	}
}

func TestEffectsRunByRank(t *testing.T) {
	var n Ref[int]
	var order []int
	s := newScheduler()
	for _, rank := range []int{2, 0, 1} {
		watch(s, rank, func() { n.Get(); order = append(order, rank) })
	}
	order = nil
	n.Set(1)
	if frame(s); !slices.Equal(order, []int{0, 1, 2}) {
		t.Errorf("order is %v", order)
	}
}

func TestAChangeInPlaceIsSeen(t *testing.T) {
	var items Ref[[]int]
	items.Set([]int{1})
	through := NewComputed(items.Get)
	s := newScheduler()
	p := watch(s, 0, func() { through.Get() })
	items.Update(func(v []int) []int { v[0] = 2; return v })
	if wantRuns(t, s, p, 1); !p.mutated {
		t.Error("the run was not told of the mutation")
	}
	items.Set([]int{3})
	if wantRuns(t, s, p, 2); p.mutated {
		t.Error("a new slice is no mutation")
	}
}

func TestComputedIsLazyCachedAndCutsOff(t *testing.T) {
	var n Ref[int]
	computes := 0
	even := NewComputed(func() bool { computes++; return n.Get()%2 == 0 })
	label := NewComputed(func() string { return map[bool]string{true: "even", false: "odd"}[even.Get()] })
	if computes != 0 {
		t.Fatal("computed before it was read")
	}
	s := newScheduler()
	p := watch(s, 0, func() { label.Get(); label.Get() })
	n.Set(2)
	wantRuns(t, s, p, 0)
	n.Set(3)
	if got := label.Get(); got != "odd" { // as a handler would read it
		t.Errorf("got %q", got)
	}
	if wantRuns(t, s, p, 1); computes != 3 {
		t.Errorf("computed %d times, want 3", computes)
	}
}

func TestAGuardedComputedIsNotEvaluated(t *testing.T) {
	var items Ref[[]int]
	items.Set([]int{1})
	some := NewComputed(func() bool { return len(items.Get()) > 0 })
	evaluated := 0
	first := NewComputed(func() int { evaluated++; return items.Get()[0] })
	s := newScheduler()
	p := watch(s, 0, func() { _ = some.Get() && first.Get() > 0 })
	items.Set(nil)
	if wantRuns(t, s, p, 1); evaluated != 1 {
		t.Errorf("evaluated %d times", evaluated)
	}
}

func TestAComputedRecoversFromAPanic(t *testing.T) {
	var divisor Ref[int]
	quotient := NewComputed(func() int { return 6 / divisor.Get() })
	var got int
	var failure error
	s := newScheduler()
	p := watch(s, 0, func() { failure = Guard(func() { got = quotient.Get() }) })
	if _, ok := errors.AsType[*PanicError](failure); !ok {
		t.Fatalf("failure is %v", failure)
	}
	divisor.Set(2)
	if wantRuns(t, s, p, 1); got != 3 || failure != nil {
		t.Errorf("got %d, %v", got, failure)
	}
}

func TestAComputedThatReadsItselfPanics(t *testing.T) {
	var c *Computed[int]
	c = NewComputed(func() int { return c.Get() })
	if err := Guard(func() { c.Get() }); err == nil || err.Error() != "panic: a computed value reads itself" {
		t.Errorf("got %v", err)
	}
}

func TestAHelperOfARenderMayEvaluateAComputedValue(t *testing.T) {
	var n Ref[int]
	double := NewComputed(func() int { return 2 * n.Get() })
	n.Set(4)
	got := make(chan int)
	watch(newScheduler(), 0, func() {
		go func() { got <- double.Get() }()
		if value := <-got; value != 8 {
			t.Errorf("got %d", value)
		}
	})
}

func TestASelfTriggerIsStopped(t *testing.T) {
	var n Ref[int]
	s := newScheduler()
	p := watch(s, 0, func() { n.Set(n.Get() + 1) })
	if wantRuns(t, s, p, MaxRuns); p.failure == nil {
		t.Error("no failure")
	}
}

func TestManyChildrenMayTellTheirParent(t *testing.T) {
	var tick, told Ref[int]
	s := newScheduler()
	parent := watch(s, 0, func() { told.Get() })
	for range 3 * MaxRuns {
		watch(s, 1, func() { tick.Get(); told.Update(func(n int) int { return n + 1 }) })
	}
	frame(s)
	tick.Set(1)
	if frame(s); parent.failure != nil {
		t.Error(parent.failure)
	}
}

func TestAnotherGoroutinesWriteWaitsForTheNextFrame(t *testing.T) {
	var n Ref[int]
	s := newScheduler()
	p := watch(s, 0, func() {
		value := n.Get()
		var wg sync.WaitGroup
		wg.Go(func() { n.Set(value + 1) })
		wg.Wait()
	})
	for want := 1; want < 3*MaxRuns; want++ {
		wantRuns(t, s, p, want)
	}
}

func TestAppsShareRefsAndComputedValues(t *testing.T) {
	const writers, writes = 4, 2000
	var n Ref[int]
	double := NewComputed(func() int { return 2 * n.Get() })
	written := make(chan struct{})
	var apps, writing sync.WaitGroup
	for range 4 {
		apps.Go(func() {
			woken := make(chan struct{}, 1)
			s := NewScheduler(func() {
				select {
				case woken <- struct{}{}:
				default:
				}
			})
			shown := 0
			p := watch(s, 0, func() { shown = double.Get() })
			for running := true; running; frame(s) {
				select {
				case <-woken:
					double.Get()
				case <-written:
					running = false
				}
			}
			if shown != 2*writers*writes || p.failure != nil {
				t.Errorf("shows %d, failure %v", shown, p.failure)
			}
		})
	}
	for range writers {
		writing.Go(func() {
			for range writes {
				n.Update(func(v int) int { return v + 1 })
			}
		})
	}
	writing.Wait()
	close(written)
	apps.Wait()
}

// An unknown goroutine's read is credited to whichever app is rendering. That app must not
// come to evaluate the value, whose function reads the first app's plain fields.
func TestAnAppNeverEvaluatesAValueThatOnlyAnotherRead(t *testing.T) {
	var n Ref[int]
	evaluations := 0
	double := NewComputed(func() int { evaluations++; return 2 * n.Get() })
	double.Get()
	s := newScheduler()
	var once sync.Once
	watch(s, 0, func() {
		once.Do(func() {
			var handler sync.WaitGroup
			handler.Go(func() { double.Get() })
			handler.Wait()
		})
	})
	n.Set(1)
	if frame(s); evaluations != 1 {
		t.Errorf("evaluated %d times, want 1", evaluations)
	}
}
