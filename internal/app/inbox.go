package app

import "sync"

// inbox holds the functions that other goroutines want run in a turn.
type inbox struct {
	mu             sync.Mutex
	waiting, spare []func()
}

// Post runs fn in the app's next turn, unless the app has ended. It is safe on
// any goroutine, and never blocks.
func (a *App) Post(fn func()) {
	if a.Ended() {
		return
	}
	a.inbox.mu.Lock()
	a.inbox.waiting = append(a.inbox.waiting, fn)
	a.inbox.mu.Unlock()
	a.wake()
}

func (in *inbox) pending() bool {
	in.mu.Lock()
	defer in.mu.Unlock()
	return len(in.waiting) > 0
}

func (in *inbox) run() {
	in.mu.Lock()
	due := in.waiting
	in.waiting = in.spare
	in.spare = nil
	in.mu.Unlock()
	for _, fn := range due {
		fn()
	}
	clear(due)
	in.spare = due[:0]
}
