package reactive

import (
	"sync"
	"sync/atomic"

	"github.com/blocktui/blocktui/internal/reactive/goroutine"
)

// Worker is a goroutine whose reads are its own. Only that goroutine uses it, except where noted.
type Worker struct {
	id        atomic.Int64 // zero while it is in the pool
	entries   int          // calls of Enter that have not left
	current   *observer    // what its reads are credited to, if anything
	hasTurn   bool
	evaluates int // how many computed values it is in the middle of

	waitingFor *derivation // guarded by graph
}

var workers = struct {
	// slots holds most workers, each at its id's place, where it is found with no lock.
	slots [256]atomic.Pointer[Worker]
	pool  sync.Pool

	sync.Mutex
	displaced map[int64]*Worker // those whose slot was taken
}{displaced: map[int64]*Worker{}}

// Enter makes the calling goroutine a worker until it leaves. Calls may nest.
func Enter() *Worker {
	id := goroutine.ID()
	w := findWorker(id)
	if w == nil {
		w = addWorker(id)
	}
	w.entries++
	return w
}

// Leave undoes one [Enter].
func (w *Worker) Leave() {
	w.entries--
	if w.entries > 0 {
		return
	}
	id := w.id.Swap(0)
	if !slotOf(id).CompareAndSwap(w, nil) {
		workers.Lock()
		delete(workers.displaced, id)
		workers.Unlock()
	}
	workers.pool.Put(w)
}

func slotOf(id int64) *atomic.Pointer[Worker] {
	return &workers.slots[uint64(id)%uint64(len(workers.slots))]
}

// findWorker returns nil for a goroutine that has not entered.
func findWorker(id int64) *Worker {
	if w := slotOf(id).Load(); w != nil && w.id.Load() == id {
		return w
	}
	return findDisplaced(id)
}

func findDisplaced(id int64) *Worker {
	workers.Lock()
	defer workers.Unlock()
	return workers.displaced[id]
}

func addWorker(id int64) *Worker {
	w, ok := workers.pool.Get().(*Worker)
	if !ok {
		w = new(Worker)
	}
	w.id.Store(id)
	if !slotOf(id).CompareAndSwap(nil, w) {
		workers.Lock()
		workers.displaced[id] = w
		workers.Unlock()
	}
	return w
}

// waitsFor reports whether w is other, or cannot go on until other does. The caller holds graph.
func (w *Worker) waitsFor(other *Worker) bool {
	for w != nil && w != other && w.waitingFor != nil {
		w = w.waitingFor.evaluator
	}
	return w == other
}
