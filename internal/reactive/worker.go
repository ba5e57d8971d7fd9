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
	sync.Mutex
	byID map[int64]*Worker
	// recent spares most reads the lock. An entry may be out of date, which its id shows.
	recent [256]atomic.Pointer[Worker]
	pool   sync.Pool
}{byID: map[int64]*Worker{}}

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
	workers.Lock()
	delete(workers.byID, w.id.Swap(0))
	workers.Unlock()
	workers.pool.Put(w)
}

func recentWorker(id int64) *atomic.Pointer[Worker] {
	return &workers.recent[uint64(id)%uint64(len(workers.recent))]
}

// findWorker returns nil for a goroutine that has not entered.
func findWorker(id int64) *Worker {
	recent := recentWorker(id)
	if w := recent.Load(); w != nil && w.id.Load() == id {
		return w
	}
	workers.Lock()
	w := workers.byID[id]
	workers.Unlock()
	if w != nil {
		recent.Store(w)
	}
	return w
}

func addWorker(id int64) *Worker {
	w, ok := workers.pool.Get().(*Worker)
	if !ok {
		w = new(Worker)
	}
	w.id.Store(id)
	workers.Lock()
	workers.byID[id] = w
	workers.Unlock()
	recentWorker(id).Store(w)
	return w
}

// waitsFor reports whether w is other, or cannot go on until other does. The caller holds graph.
func (w *Worker) waitsFor(other *Worker) bool {
	for w != nil && w != other && w.waitingFor != nil {
		w = w.waitingFor.evaluator
	}
	return w == other
}
