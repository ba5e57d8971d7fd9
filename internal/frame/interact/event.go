package interact

import (
	"image"
	"slices"

	"github.com/blocktui/blocktui/internal/frame/element"
	"github.com/blocktui/blocktui/internal/frame/style"
)

// Kind is the name of an event.
type Kind string

// The events.
const (
	Key         Kind = "key"
	Paste       Kind = "paste"
	Focus       Kind = "focus"
	Blur        Kind = "blur"
	FocusIn     Kind = "focusin"
	FocusOut    Kind = "focusout"
	Click       Kind = "click"
	DoubleClick Kind = "dblclick"
	MouseDown   Kind = "mousedown"
	MouseUp     Kind = "mouseup"
	MouseMove   Kind = "mousemove"
	MouseEnter  Kind = "mouseenter"
	MouseLeave  Kind = "mouseleave"
	Drag        Kind = "drag"
	Wheel       Kind = "wheel"
	Scroll      Kind = "scroll"
	Resize      Kind = "resize"
)

var kinds = []Kind{
	Key, Paste, Focus, Blur, FocusIn, FocusOut, Click, DoubleClick, MouseDown, MouseUp, MouseMove,
	MouseEnter, MouseLeave, Drag, Wheel, Scroll, Resize,
}

// Button is a mouse button.
type Button uint8

// The buttons.
const (
	NoButton Button = iota
	Left
	Middle
	Right
)

// Event is something that happened to an element.
type Event struct {
	Kind                Kind
	Key, ExactKey, Text string
	Binding             string // the name that the running listener gives the key

	Screen image.Point
	Local  image.Point // in the content of the element whose listener runs
	Delta  image.Point // of a wheel, or of a drag since its start
	Button Button
	Clicks int

	Ctrl, Alt, Shift   bool
	Stopped, Prevented bool

	target  *element.Element
	pointed bool // it has a position
}

// Handler is the value of a listener prop.
type Handler interface {
	Handle(*Event)
	// Description says what a key binding does, or is empty.
	Description() string
}

// A HandlerReader turns the value of a listener prop into a handler, which is nil
// if the value is empty. It reports whether a listener can have that type.
type HandlerReader func(value any) (Handler, bool)

// bubble sends an event down to target through the capturing listeners, and back
// up through the others. A disabled element hears nothing, nor does anything in it.
func (r *Router) bubble(target *element.Element, event *Event) {
	event.target = target
	var buffer [16]*behaviour
	path := r.path(buffer[:0], target)
	for _, b := range slices.Backward(path) {
		b.deliver(event, capturing)
	}
	for _, b := range path {
		b.deliver(event, bubbling)
	}
}

// path appends the listening elements from target outward.
func (r *Router) path(path []*behaviour, target *element.Element) []*behaviour {
	for e := target; e != nil; e = e.Parent() {
		if e.State()&style.Disabled != 0 {
			path = path[:0]
		} else if b := behaviourOf(e); b != nil && len(b.listeners) > 0 {
			path = append(path, b)
		}
	}
	return path
}

// notify sends an event that does not bubble.
func (r *Router) notify(target *element.Element, event *Event) {
	if b := behaviourOf(target); b != nil {
		event.target = target
		b.deliver(event, capturing)
		b.deliver(event, bubbling)
	}
}

type phase uint8

const (
	bubbling phase = iota
	capturing
	anywhere   // for global listeners, once the focused path has passed on a key
	afterField // for capturing listeners of a character, once a text field has passed on it
	overridden // for a component's bindings, once the listeners on its tag have passed on a character
	byDefault  // for what a key does if no listener prevents it
)

func (b *behaviour) deliver(event *Event, during phase) {
	// By index, since a listener may cause a patch of its own element.
	for i := 0; i < len(b.listeners) && !event.Stopped; i++ {
		l := &b.listeners[i]
		if !l.accepts(event, b.element) || b.phaseOf(l, event) != during {
			continue
		}
		l.spent = l.once
		// A binding takes its key, unless its handler passes it on.
		event.Stopped = l.stop || l.namesKeys()
		event.Prevented = event.Prevented || l.prevent || l.namesKeys()
		event.Binding = l.bindingOf(event.Key)
		if event.pointed {
			event.Local = contentPoint(b.element, event.Screen)
		}
		b.router.needsLayout = true
		b.call(l.handler, event)
	}
}

// call runs a handler as its component's code. An element at the app's root has no component.
func (b *behaviour) call(handler Handler, event *Event) {
	if b.owner != nil {
		b.owner.Guard(func() { handler.Handle(event) })
	} else {
		handler.Handle(event)
	}
}
