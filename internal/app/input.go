package app

import (
	"fmt"

	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/internal/term/key"
	"github.com/blocktui/blocktui/internal/term/screen"
)

// Handle answers a batch of the terminal's events with one frame. It takes the turn, and calls must not overlap.
func (a *App) Handle(events []tcell.Event) {
	handled := 0
	defer func() { a.unhandled = append(a.unhandled, events[handled:]...) }()
	a.Do(func() {
		var dialog dialogWait
		for i, event := range events {
			// Each event must meet the tree as the ones before it left it.
			if i > 0 || a.renderer.Pending() {
				a.update()
			}
			if i > 0 {
				a.runPosted()
				dialog.await(a, event)
			}
			if a.Ended() {
				return
			}
			handled++
			dialog.note(a)
			if !a.coverTakes(event) {
				a.handle(event)
			}
		}
	})
}

func (a *App) runPosted() {
	if a.inbox.pending() {
		a.inbox.run()
		a.update()
	}
}

func (a *App) handle(event tcell.Event) {
	switch event := event.(type) {
	case *tcell.EventKey, *key.Press:
		a.press(event)
	case *tcell.EventMouse:
		if event.Buttons()&(tcell.ButtonPrimary|tcell.ButtonSecondary) != 0 {
			a.Router.StopTyping()
		}
		a.Router.Point(event)
	case *tcell.EventResize:
		a.resize(event.Size())
	case *screen.Paste:
		if event.Err != nil {
			a.Warn(event.Err)
		} else {
			a.prompted = true
			a.Router.Paste(event.Text)
		}
	case *screen.Background:
		a.setDark(event.Dark)
	case *tcell.EventFocus:
		a.Window.Blurred.Set(!event.Focused)
	case *screen.Learned:
		a.Window.Abilities.Set(event.Abilities)
	case *screen.Gone:
		a.Fail(fmt.Errorf("%w: %w", ErrTerminalGone, event.Err))
	}
}

func (a *App) press(event tcell.Event) {
	press, ok := key.Of(event)
	if !ok {
		return
	}
	a.prompted = true
	a.Router.NoteKey(press.Name)
	if a.Router.BreakSequence(press) {
		a.update()
	}
	if name, taken := a.Router.Press(press); !taken {
		a.defaultKey(name)
	}
}

// defaultKey does what a terminal's user expects of a key that nothing took.
func (a *App) defaultKey(name string) {
	switch {
	case name == "ctrl+c":
		a.stop(errCtrlC)
	case name == "ctrl+z" && a.claim != nil:
		a.claim.Stop()
	case name == "ctrl+l" && a.narrator != nil:
		a.narrator.Forget()
	case name == "ctrl+l" && a.terminal != nil:
		a.terminal.Sync()
	}
}
