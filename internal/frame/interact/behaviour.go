package interact

import (
	"container/list"
	"image"

	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/internal/frame/element"
	"github.com/blocktui/blocktui/internal/reactive"
)

// behaviour is what the router knows of an element. Most elements have none.
type behaviour struct {
	router    *Router
	element   *element.Element
	owner     *block.Instance
	listeners []listener
	handles   []namedHandle
	keyedAt   *list.Element
	globalAt  *list.Element
	traits
	hadFocus *element.Element // what had the focus inside it when it was removed
	opener   *element.Element // what had the focus before it trapped that, while it is put away
	order    *reactive.Signal // of its children, once one has been asked for its index
}

// traits is the part of a behaviour that a static element can have.
type traits struct {
	focusable, autofocus, trap bool
	hasCaret, restsCursor      bool
	caret                      image.Point // where the cursor goes while the element has the focus
	data                       *[]datum
	Semantics
}

// Semantics is what an element means, for those who cannot see it.
type Semantics struct {
	Role, Label, Value, State string
	Live                      bool // its text is announced when it appears or changes
}

// SemanticsOf returns the meaning that e's props give it.
func SemanticsOf(e *element.Element) Semantics {
	if b := behaviourOf(e); b != nil {
		return b.Semantics
	}
	return Semantics{}
}

func behaviourOf(e *element.Element) *behaviour {
	b, _ := e.Watcher().(*behaviour)
	return b
}

func (r *Router) need(e *element.Element) *behaviour {
	if e.Watcher() == nil {
		e.SetWatcher(&behaviour{router: r, element: e})
	}
	return behaviourOf(e)
}

// Resized tells the element's handles and listeners of its new size.
func (b *behaviour) Resized(*element.Element) { b.geometryChanged(Resize) }

// Scrolled tells the element's handles and listeners of its new offset.
func (b *behaviour) Scrolled(*element.Element) { b.geometryChanged(Scroll) }

func (b *behaviour) geometryChanged(kind Kind) {
	b.fitDrawing()
	for _, h := range b.handles {
		h.measure()
	}
	if b.listensFor(kind) {
		b.router.notify(b.element, &Event{Kind: kind})
	}
}
