package child

import (
	"io"
	"sync"
)

const (
	// mostInput leaves room for the largest paste, and for keys behind it.
	mostInput   = 17 << 20
	mostReplies = 64 << 10
)

// queue holds input until the command reads it, so that one that does not cannot block the app.
type queue struct {
	mu      sync.Mutex
	changed sync.Cond
	waiting []byte
	writing int // bytes that have left waiting and are not yet written
	closed  bool
}

func newQueue() *queue {
	q := new(queue)
	q.changed.L = &q.mu
	return q
}

// add takes all of text, or none if more than limit bytes would then be unread.
func (q *queue) add(text string, limit int) bool {
	q.mu.Lock()
	defer q.mu.Unlock()
	if q.writing+len(q.waiting)+len(text) > limit {
		return false
	}
	if text != "" && !q.closed {
		q.waiting = append(q.waiting, text...)
		q.changed.Signal()
	}
	return true
}

func (q *queue) close() {
	q.mu.Lock()
	defer q.mu.Unlock()
	q.closed = true
	q.waiting = nil
	q.changed.Signal()
}

// next waits for input. It returns nil once the queue is closed.
func (q *queue) next() []byte {
	q.mu.Lock()
	defer q.mu.Unlock()
	q.writing = 0
	for len(q.waiting) == 0 && !q.closed {
		q.changed.Wait()
	}
	taken := q.waiting
	q.waiting = nil
	q.writing = len(taken)
	return taken
}

func (q *queue) drainTo(w io.Writer) {
	for input := q.next(); input != nil; input = q.next() {
		_, _ = w.Write(input) // it fails only when nothing is left to read it
	}
}
