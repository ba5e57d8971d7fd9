package app

import (
	"sync"

	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/internal/term/key"
	"github.com/blocktui/blocktui/internal/term/screen"
)

// typeahead holds what was read from a terminal too late for one app, for the next
// app on that terminal. There is no safe way to put input back into the terminal itself.
type typeahead struct {
	mu     sync.Mutex
	events []tcell.Event
}

// localTypeahead is that of the process's own terminal.
var localTypeahead typeahead

// keep takes the keys and pastes among events. The rest were about a screen that has gone.
func (t *typeahead) keep(events []tcell.Event) {
	t.mu.Lock()
	defer t.mu.Unlock()
	for _, event := range events {
		if isTyped(event) {
			t.events = append(t.events, event)
		}
	}
}

func isTyped(event tcell.Event) bool {
	switch event.(type) {
	case *tcell.EventKey, *key.Press, *screen.Paste:
		return true
	}
	return false
}

func (t *typeahead) take() []tcell.Event {
	t.mu.Lock()
	defer t.mu.Unlock()
	events := t.events
	t.events = nil
	return events
}

func (a *App) typeahead() *typeahead {
	switch {
	case a.claim != nil:
		return &localTypeahead
	case a.config.Remote != nil:
		return &a.config.Remote.typeahead
	}
	return new(typeahead) // a screen of the caller's own serves one app
}

// handleTypeahead comes between the first frame and the terminal's own events.
func (a *App) handleTypeahead() {
	if events := a.typeahead().take(); len(events) > 0 {
		a.Handle(events)
	}
}

// keepTypeahead follows the terminal's return, once no handler runs.
func (a *App) keepTypeahead() {
	undelivered := a.terminal.TakeUndelivered()
	a.typeahead().keep(append(a.unhandled, undelivered...))
}
