package screen

import (
	"slices"
	"sync"

	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/internal/term/tty"
)

// queueLimit is how many events may wait before input is held back.
const queueLimit = 256

// queue passes events to the app. Whichever goroutine has events calls the
// handler, so that a key is read, handled and drawn with no hand-over.
type queue struct {
	mu         sync.Mutex
	changed    sync.Cond
	events     []tcell.Event
	delivering []tcell.Event // those that handle has now
	spare      []tcell.Event
	handle     func([]tcell.Event)
	busy       bool // some goroutine is delivering, and will go on until events is empty
	closed     bool
	watch      hangWatch
}

func (q *queue) initQueue(alarm tty.Alarm) {
	q.changed.L = &q.mu
	q.watch = hangWatch{alarm: alarm, hung: make(chan struct{})}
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
	q.checkHang()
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
			defer q.mu.Unlock()
			q.deliver()
		}()
	}
}

// add appends input, which the next dispatch or wake delivers.
func (q *queue) add(events []tcell.Event) {
	q.mu.Lock()
	defer q.mu.Unlock()
	q.events = append(q.events, events...)
	q.checkHang()
}

// dispatch delivers on the calling goroutine if it can. Otherwise it waits while
// the app is far behind, so that a flood of input stays in the terminal.
func (q *queue) dispatch() {
	q.mu.Lock()
	defer q.mu.Unlock()
	if q.handle != nil && !q.busy {
		q.busy = true
		q.deliver()
	}
	q.changed.Broadcast()
	for q.full() && !q.closed {
		q.changed.Wait()
	}
}

func (q *queue) full() bool {
	if q.watch.stalled {
		return len(q.events) >= stalledLimit
	}
	return len(q.events) >= queueLimit
}

// deliver is called with the lock held. It cleans up in deferred calls, since a handler may end its goroutine.
func (q *queue) deliver() {
	defer func() {
		q.busy = false
		q.changed.Broadcast()
	}()
	for len(q.events) > 0 && !q.closed {
		q.delivering = q.events
		q.events = q.spare
		q.spare = nil
		q.changed.Broadcast()
		q.watch.start()
		q.callHandler()
		q.watch.stop()
		clear(q.delivering)
		q.spare = q.delivering[:0]
		q.delivering = nil
	}
}

// callHandler lets go of the lock while the handler runs.
func (q *queue) callHandler() {
	handle, batch := q.handle, q.delivering
	q.mu.Unlock()
	defer q.mu.Lock()
	handle(batch)
}

// closeQueue ends delivery. Input that is still added waits for TakeUndelivered.
func (q *queue) closeQueue() {
	q.mu.Lock()
	defer q.mu.Unlock()
	q.closed = true
	q.watch.alarm.Close()
	q.changed.Broadcast()
}

// TakeUndelivered returns the events that came too late. It follows Fini, and waits for the handler to return.
func (q *queue) TakeUndelivered() []tcell.Event {
	q.mu.Lock()
	defer q.mu.Unlock()
	for q.busy {
		q.changed.Wait()
	}
	events := q.events
	q.events = nil
	return events
}
