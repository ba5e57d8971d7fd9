package screen

import (
	"slices"
	"sync"

	"github.com/gdamore/tcell/v2"
)

// queueLimit is how many events may wait before input is held back.
const queueLimit = 256

// queue passes events to the app. Whichever goroutine has events calls the
// handler, so that a key is read, handled and drawn with no hand-over.
type queue struct {
	mu      sync.Mutex
	changed sync.Cond
	events  []tcell.Event
	spare   []tcell.Event
	handle  func([]tcell.Event)
	busy    bool // some goroutine is delivering, and will go on until events is empty
	closed  bool
}

// Deliver sends all events to handle, mostly on the goroutine that reads them.
func (q *queue) Deliver(handle func([]tcell.Event)) {
	q.mu.Lock()
	defer q.mu.Unlock()
	q.handle = handle
	q.wake()
}

// post adds one of the screen's own events, which are never refused. Only the newest size waits.
func (q *queue) post(event tcell.Event) {
	q.mu.Lock()
	defer q.mu.Unlock()
	if isResize(event) {
		q.events = slices.DeleteFunc(q.events, isResize)
	}
	q.events = append(q.events, event)
	q.wake()
}

func isResize(event tcell.Event) bool {
	_, ok := event.(*tcell.EventResize)
	return ok
}

// wake sees that events are delivered, but not by the caller, which may hold locks.
func (q *queue) wake() {
	if q.handle != nil && !q.busy && len(q.events) > 0 {
		q.busy = true
		go func() {
			q.mu.Lock()
			q.deliver()
			q.mu.Unlock()
		}()
	}
}

// add appends input, which the next dispatch or wake delivers.
func (q *queue) add(events []tcell.Event) {
	q.mu.Lock()
	defer q.mu.Unlock()
	q.events = append(q.events, events...)
}

// dispatch delivers on the calling goroutine if it can. Otherwise it waits while
// the app is far behind, so that a flood of input stays in the terminal.
func (q *queue) dispatch() {
	q.mu.Lock()
	if q.handle != nil && !q.busy {
		q.busy = true
		q.deliver()
	}
	q.changed.Broadcast()
	for len(q.events) >= queueLimit && !q.closed {
		q.changed.Wait()
	}
	q.mu.Unlock()
}

// deliver is called with the lock held, and lets go of it while the handler runs.
func (q *queue) deliver() {
	for len(q.events) > 0 && !q.closed {
		batch, handle := q.events, q.handle
		q.events, q.spare = q.spare, nil
		q.changed.Broadcast()
		q.mu.Unlock()
		handle(batch)
		clear(batch)
		q.mu.Lock()
		q.spare = batch[:0]
	}
	q.busy = false
}

func (q *queue) closeQueue() {
	q.mu.Lock()
	defer q.mu.Unlock()
	q.closed, q.events = true, nil
	q.changed.Broadcast()
}
