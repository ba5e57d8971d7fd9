package screen

import (
	"unicode/utf8"

	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/internal/term/input"
)

func (a *adapter) Deliver(handle func([]tcell.Event)) {
	a.queue.Deliver(handle)
	go func() {
		for event := a.nextEvent(); event != nil; event = a.nextEvent() {
			a.post(event) // another goroutine delivers it, so that this one sees Ctrl+C while a handler hangs
		}
	}()
}

// nextEvent returns the next event in the vocabulary of Terminal.
func (a *adapter) nextEvent() tcell.Event {
	for {
		switch event := a.PollEvent().(type) {
		case *tcell.EventPaste:
			if event.Start() {
				return a.collectPaste()
			}
		case *tcell.EventError:
			return &Gone{EventTime: input.Now(), Err: event}
		case *tcell.EventResize:
			a.resized.Store(true)
			return event
		default:
			return event
		}
	}
}

// collectPaste turns the keys between tcell's two markers back into text.
func (a *adapter) collectPaste() tcell.Event {
	var (
		paste   input.PasteBuffer
		encoded [utf8.UTFMax]byte
	)
	for {
		switch event := a.PollEvent().(type) {
		case nil:
			return nil
		case *tcell.EventError:
			return &Gone{EventTime: input.Now(), Err: event}
		case *tcell.EventPaste:
			if event.End() {
				return paste.Take()
			}
		case *tcell.EventKey:
			if r, ok := typedRune(event); ok {
				paste.Add(utf8.AppendRune(encoded[:0], r))
			}
		case *tcell.EventResize:
			a.resized.Store(true)
			defer func() { _ = a.PostEvent(event) }() // it follows the paste, if there is room
		}
	}
}

func typedRune(event *tcell.EventKey) (rune, bool) {
	switch key := event.Key(); {
	case key == tcell.KeyRune:
		return event.Rune(), true
	case key < ' ':
		return rune(key), true
	case key >= tcell.KeyCtrlSpace && key <= tcell.KeyCtrlUnderscore:
		return rune(key - tcell.KeyCtrlSpace), true
	}
	return 0, false
}
