package app

import (
	"time"

	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/internal/frame/element"
)

// dialogPatience is the longest that all the keys of one read wait for tasks.
const dialogPatience = 20 * time.Millisecond

// dialogWait holds back a key that came in the same read as one that started a task,
// because the task may be about to open the dialog that this key answers.
type dialogWait struct {
	// As they were before the last event.
	tasks   int
	focused *element.Element

	deadline time.Time // zero until the first wait
}

func (w *dialogWait) note(a *App) {
	w.tasks = a.Tasks()
	w.focused = a.Router.Focused()
}

func (w *dialogWait) mayOpen(a *App) bool {
	return a.Tasks() > w.tasks && a.Router.Focused() == w.focused
}

// await serves the new tasks until the focus moves, they end, or the time is up.
func (w *dialogWait) await(a *App, next tcell.Event) {
	if !isTyped(next) || !w.mayOpen(a) {
		return
	}
	if w.deadline.IsZero() {
		w.deadline = time.Now().Add(dialogPatience)
	}
	late := time.After(time.Until(w.deadline))
	work := make(chan struct{}, 1)
	work <- struct{}{} // some may have come already
	a.awaitingWork.Store(&work)
	defer a.awaitingWork.Store(nil)
	for w.mayOpen(a) && time.Now().Before(w.deadline) {
		select {
		case <-work:
			a.inbox.run()
			a.update()
		case <-late:
			return
		case <-a.Done():
			return
		}
	}
}
