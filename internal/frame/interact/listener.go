package interact

import (
	"container/list"
	"fmt"
	"slices"

	"github.com/blocktui/blocktui/internal/frame/element"
	"github.com/blocktui/blocktui/internal/reactive/splice"
)

type listener struct {
	*filter
	name    string
	handler Handler
	spent   bool
}

func (l *listener) accepts(event *Event, on *element.Element) bool {
	if l.kind != event.Kind || !l.isLive(event, on) {
		return false
	}
	button := l.button
	if button == NoButton && (l.kind == Click || l.kind == DoubleClick) {
		button = Left
	}
	keyFits := slices.Contains(l.keys, event.Key) || !l.namesKeys() && !isSequence(event.Key)
	buttonFits := button == NoButton || button == event.Button
	modifiersFit := (!l.ctrl || event.Ctrl) && (!l.alt || event.Alt) && (!l.shift || event.Shift)
	return keyFits && buttonFits && modifiersFit
}

// isLive reports whether "once" and "self" let the listener hear an event.
func (l *listener) isLive(event *Event, on *element.Element) bool {
	return !l.spent && (!l.self || on == event.target)
}

func (b *behaviour) setListener(name string, value any) {
	at := slices.IndexFunc(b.listeners, func(l listener) bool { return l.name == name })
	handler, ok := b.router.handlerOf(value)
	if !ok {
		b.router.surface.Warn(fmt.Errorf("%s: %s is a %T, which cannot be a listener", b.owner.Name(), name, value))
	}
	switch {
	case handler != nil && at >= 0:
		old := b.listeners[at].handler
		b.listeners[at].handler = handler
		follows := b.router.gaining == b
		if follows {
			b.moveLast(at)
		}
		if !follows && old.Description() == handler.Description() {
			return
		}
	case at >= 0:
		b.listeners = slices.Delete(b.listeners, at, at+1)
	case handler != nil:
		f, err := b.router.filterFor(name)
		if err != nil {
			b.router.surface.Warn(fmt.Errorf("%s: %w", b.owner.Name(), err))
			return
		}
		b.warnOfKeylessBindings(f)
		b.listeners = append(b.listeners, listener{filter: f, name: name, handler: handler})
		b.moveLast(len(b.listeners) - 1)
		if b.element.Connected() { // one that is being mounted gets all its listeners in order
			b.router.gaining = b
		}
	}
	b.listenersChanged()
}

// moveLast puts a listener after the others of its tag, and before those of the tags of the components around it.
// A patch sets listeners in the order of their props, so those that it sets after a new one belong after that.
// Listeners then run in the order of a fresh mount, whenever each was added.
func (b *behaviour) moveLast(at int) {
	moved := b.listeners[at]
	b.listeners = slices.Delete(b.listeners, at, at+1)
	to := slices.IndexFunc(b.listeners, func(l listener) bool { return l.depth > moved.depth })
	if to < 0 {
		to = len(b.listeners)
	}
	b.listeners = splice.Insert(b.listeners, to, moved)
}

func (b *behaviour) listensFor(kind Kind) bool {
	return slices.ContainsFunc(b.listeners, func(l listener) bool { return l.kind == kind })
}

// listenersChanged keeps the router's lists of key listeners right.
func (b *behaviour) listenersChanged() {
	r := b.router
	keyed := b.listensFor(Key)
	if keyed || b.keyedAt != nil {
		r.bindingsStale = true
	}
	b.keyedAt = b.list(&r.keyed, b.keyedAt, keyed)
	b.globalAt = b.list(&r.global, b.globalAt, slices.ContainsFunc(b.listeners, isGlobal))
}

// list puts b in a list or takes it out, and returns its place there.
func (b *behaviour) list(in *list.List, at *list.Element, belongs bool) *list.Element {
	switch {
	case belongs && at == nil:
		return in.PushBack(b)
	case !belongs && at != nil:
		in.Remove(at)
		return nil
	}
	return at
}
