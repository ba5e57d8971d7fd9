package reactive

import (
	"sync"
	"sync/atomic"
)

// The renders of all apps take turns unless an app opts out, because a program
// may share plain state between them.
var (
	renderTurn sync.Mutex
	turnHolder atomic.Pointer[Worker]
	// turnNews wakes the workers in takeOrBorrowTurn.
	turnNews = sync.NewCond(&graph)
)

// inTurn runs fn while no other worker is in its turn. Calls may nest.
func (w *Worker) inTurn(fn func()) {
	if w.hasTurn {
		fn()
		return
	}
	borrowed := false
	if w.evaluates == 0 {
		renderTurn.Lock()
	} else if !renderTurn.TryLock() {
		borrowed = w.takeOrBorrowTurn()
	}
	if !borrowed {
		turnHolder.Store(w)
	}
	w.hasTurn = true
	defer w.endTurn(borrowed)
	fn()
}

func (w *Worker) endTurn(borrowed bool) {
	w.hasTurn = false
	if !borrowed {
		turnHolder.Store(nil)
		renderTurn.Unlock()
	}
}

// takeOrBorrowTurn is for a computed value that renders something. The holder of
// the turn may come to wait for that very value. It can then do nothing else, so
// w goes ahead in its place.
func (w *Worker) takeOrBorrowTurn() (borrowed bool) {
	taken := false
	go func() {
		renderTurn.Lock()
		graph.Lock()
		defer graph.Unlock()
		if borrowed {
			renderTurn.Unlock()
			return
		}
		taken = true
		turnNews.Broadcast()
	}()
	graph.Lock()
	defer graph.Unlock()
	for !taken && !turnHolder.Load().waitsFor(w) {
		turnNews.Wait()
	}
	borrowed = !taken
	return borrowed
}
