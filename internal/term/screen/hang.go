package screen

import (
	"time"

	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/internal/term/key"
	"github.com/blocktui/blocktui/internal/term/tty"
)

const (
	// stallTime is how long the app may take over some events before it counts as stalled.
	stallTime = time.Second
	// stalledLimit is the queue's limit meanwhile. It is high, so that a moving mouse does not hide Ctrl+C.
	stalledLimit = 1 << 14
)

// hangWatch notices a user who presses Ctrl+C twice at an app that has stalled. The queue's lock guards it.
type hangWatch struct {
	alarm   tty.Alarm
	running bool // the alarm is set, or has rung
	stalled bool
	hung    chan struct{}
	told    bool // hung is closed
}

func (w *hangWatch) start() {
	w.running = true
	w.stalled = false
	w.alarm.Set(stallTime)
}

func (w *hangWatch) stop() {
	w.running = false
	w.stalled = false
	w.alarm.Set(0)
}

// Hung is closed when Ctrl+C has been pressed twice, and the app has stalled before it answered either.
func (q *queue) Hung() <-chan struct{} { return q.watch.hung }

// expectDelivery starts the watch before the first events, since an app can hang as it starts.
func (q *queue) expectDelivery() {
	q.mu.Lock()
	defer q.mu.Unlock()
	q.watch.start()
}

// stall reports whether the app is still at what the alarm was set for.
func (q *queue) stall() bool {
	q.mu.Lock()
	defer q.mu.Unlock()
	q.watch.stalled = q.watch.running
	q.checkHang()
	q.changed.Broadcast()
	return q.watch.stalled
}

// checkHang is called with the lock held.
func (q *queue) checkHang() {
	w := &q.watch
	if w.stalled && !w.told && interrupts(q.delivering)+interrupts(q.events) >= 2 {
		w.told = true
		close(w.hung)
	}
}

func interrupts(events []tcell.Event) (count int) {
	for _, event := range events {
		if press, _ := key.Of(event); press.Name == "ctrl+c" {
			count++
		}
	}
	return count
}

// relieveReader has another goroutine read the terminal, since the one that did may be inside the stalled handler.
func (s *Screen) relieveReader() {
	session := s.reader.session.Load()
	if session != nil && !session.ended.Load() && s.stall() {
		go s.readLoop(session)
	}
}
