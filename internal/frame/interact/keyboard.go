package interact

import (
	"container/list"
	"iter"
	"slices"
	"strings"

	"github.com/blocktui/blocktui/internal/term/key"
)

// Press routes a key. It returns the name that the key went by, and whether anything took it.
// [Router.BreakSequence] comes first.
func (r *Router) Press(press key.Press) (name string, taken bool) {
	if r.sequence != nil {
		return r.continueSequence(press), true
	}
	name = r.nameFor(press)
	if !slices.Contains(scrollingKeys, name) {
		r.clearSelection()
	}
	event := r.keyEvent(name, press.Exact)
	for b, during := range r.keyRoute() {
		if b.waitsAfter(event, during) {
			r.startSequence(event, b, during)
			return name, true
		}
		b.deliverKey(event, during)
		if event.Stopped {
			break
		}
	}
	return name, event.Prevented
}

func (r *Router) keyEvent(name, exact string) *Event {
	return &Event{
		Kind: Key, Key: name, ExactKey: exact, Text: key.Text(name), target: r.focus.element,
		Ctrl: strings.Contains(name, "ctrl+"), Alt: strings.Contains(name, "alt+"), Shift: strings.Contains(name, "shift+"),
	}
}

func (b *behaviour) deliverKey(event *Event, during phase) {
	if during != byDefault || !event.Prevented {
		b.deliver(event, during)
	}
}

// scrollingKeys leave selected text as it is.
var scrollingKeys = []string{"up", "down", "pageup", "pagedown", "home", "end"}

// nameFor returns the best of a key's names that a listener on its route asks for, or else its usual one.
func (r *Router) nameFor(press key.Press) string {
	for _, name := range press.Choices {
		event := Event{Kind: Key, Key: name, Text: key.Text(name), target: r.focus.element}
		for b, during := range r.keyRoute() {
			if during == byDefault && name != press.Exact {
				continue
			}
			if b.asksFor(&event, during) || b.waitsAfter(&event, during) {
				return name
			}
		}
	}
	return press.Name
}

// asksFor reports whether a listener names the event's key.
func (b *behaviour) asksFor(event *Event, during phase) bool {
	return slices.ContainsFunc(b.listeners, func(l listener) bool {
		return l.namesKeys() && l.accepts(event, b.element) && b.phaseOf(&l, event) == during
	})
}

// phaseOf returns when a listener hears an event. A binding for a character is put off if it would
// capture that from a text field, or if the user of its component listens for the same one.
func (b *behaviour) phaseOf(l *listener, event *Event) phase {
	switch {
	case event.Kind != Key || event.Text == "" || !l.namesKeys():
		return l.phase
	case l.phase == capturing && b.element != event.target && b.router.inTextField():
		return afterField
	case l.phase == bubbling && b.isOverridden(l, event.Key):
		return overridden
	}
	return l.phase
}

// isOverridden reports whether l is a component's named binding for a character
// that the user of the component also listens for, on the component's tag.
func (b *behaviour) isOverridden(l *listener, name string) bool {
	if b.hasCaret || key.Text(name) == "" || l.bindingOf(name) == "" {
		return false
	}
	return slices.ContainsFunc(b.listeners, func(outer listener) bool {
		return outer.depth > l.depth && outer.phase == bubbling && !outer.spent && slices.Contains(outer.keys, name)
	})
}

// inTextField reports whether the focused element has a caret, and so types characters.
func (r *Router) inTextField() bool {
	focused := r.focus.element
	return focused != nil && behaviourOf(focused) != nil && behaviourOf(focused).hasCaret
}

// keyRoute yields the listeners that a key meets, in order: those around the focused element,
// the global ones, and the defaults. With no focus, every one that is shown counts as
// global. An open trap shuts out all but its own content and its ancestors.
func (r *Router) keyRoute() iter.Seq2[*behaviour, phase] {
	return func(yield func(*behaviour, phase) bool) {
		var buffer [16]*behaviour
		path := r.path(buffer[:0], r.focus.element)
		if r.focus.element == nil {
			path = r.appendKeyed(path, &r.keyed)
		}
		inward := func(during phase) bool {
			for _, b := range slices.Backward(path) {
				if !yield(b, during) {
					return false
				}
			}
			return true
		}
		if !inward(capturing) {
			return
		}
		for i, b := range path {
			if !yield(b, bubbling) || !yield(b, overridden) {
				return
			}
			if i == 0 && r.inTextField() && !inward(afterField) {
				return
			}
		}
		for _, b := range r.appendKeyed(buffer[:0], &r.global) {
			if !yield(b, anywhere) {
				return
			}
		}
		yield(r.defaults(), byDefault)
	}
}

// appendKeyed appends the key listeners in reach, newest first: so inner ones
// come before those around them.
func (r *Router) appendKeyed(path []*behaviour, from *list.List) []*behaviour {
	for item := from.Back(); item != nil; item = item.Prev() {
		if b := item.Value.(*behaviour); r.inReach(b.element) {
			path = append(path, b)
		}
	}
	return path
}

func isGlobal(l listener) bool { return l.phase == anywhere }

// Paste routes pasted text as one event.
func (r *Router) Paste(text string) {
	r.abandonSequence()
	target := r.focus.element
	if target == nil {
		target = r.tree.Root().FirstChild()
	}
	r.bubble(target, &Event{Kind: Paste, Text: text})
}
