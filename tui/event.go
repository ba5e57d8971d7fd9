package tui

import (
	"image"

	"github.com/blocktui/blocktui/internal/frame/interact"
)

// MouseButton is a button of the mouse, or zero for none.
type MouseButton uint8

// The buttons.
const (
	LeftButton   = MouseButton(interact.Left)
	MiddleButton = MouseButton(interact.Middle)
	RightButton  = MouseButton(interact.Right)
)

// Event is something that happened to an element. The fields that do not concern its type are zero.
type Event struct {
	// Type is key, paste, focus, blur, focusin, focusout, click, dblclick,
	// mousedown, mouseup, mousemove, mouseenter, mouseleave, drag, wheel, scroll or resize.
	Type string
	// Key is a key's name, such as "a", "A", "space", "enter" or "ctrl+shift+left". A key that older
	// terminals send as another, as they do Shift+Enter as Enter, has that other's name here
	// unless a listener on its way names it. For a sequence it is all the keys, as in "g g".
	Key string
	// ExactKey is the key's name as closely as the terminal told it, whatever the listeners name.
	ExactKey string
	// Binding is the name that the listener gives the key, such as "list:down" in "key.down.j.list:down".
	// A listener with several names tells them apart by this, since a keymap may change their keys.
	Binding string
	// Text is what a key types, or what was pasted.
	Text string

	// At is the pointer's cell in the content of the listener's element, scrolling included.
	At image.Point
	// Screen is the pointer's cell on the screen.
	Screen image.Point
	// Delta is a wheel's notches, or how far a drag is from its start.
	Delta  image.Point
	Button MouseButton
	// Clicks is 1 for a single press or click, 2 for a double one, and so on.
	Clicks int

	Ctrl, Alt, Shift bool

	stopped, prevented bool
}

// Stop keeps the event from further listeners.
func (e *Event) Stop() { e.stopped = true }

// Prevent cancels what the event does by default, such as Tab's move of the focus.
func (e *Event) Prevent() { e.prevented = true }

// Pass lets the event go on as though unheard. A listener for named keys takes
// them, as Stop and Prevent do, unless it calls Pass.
func (e *Event) Pass() { e.stopped, e.prevented = false, false }

// Listener is the value of an element's listener prop, such as "onKey.ctrl+s".
type Listener struct {
	Handle func(*Event)
	// Description makes a key listener a [Binding], which help and the command palette show.
	Description string
}

// handler is a Listener as the router sees it.
type handler struct{ listener Listener }

// handlerOf is an [interact.HandlerReader].
func handlerOf(value any) (interact.Handler, bool) {
	var listener Listener
	switch value := value.(type) {
	case nil:
	case Listener:
		listener = value
	case func(*Event):
		listener.Handle = value
	default:
		return nil, false
	}
	if listener.Handle == nil {
		return nil, true
	}
	return handler{listener}, true
}

func (h handler) Description() string { return h.listener.Description }

func (h handler) Handle(in *interact.Event) {
	event := &Event{
		Type: string(in.Kind), Key: in.Key, ExactKey: in.ExactKey, Binding: in.Binding, Text: in.Text,
		At: in.Local, Screen: in.Screen, Delta: in.Delta, Button: MouseButton(in.Button), Clicks: in.Clicks,
		Ctrl: in.Ctrl, Alt: in.Alt, Shift: in.Shift, stopped: in.Stopped, prevented: in.Prevented,
	}
	h.listener.Handle(event)
	in.Stopped, in.Prevented = event.stopped, event.prevented
}
